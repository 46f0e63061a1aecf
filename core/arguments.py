"""Checks of the arguments of the library's public classes."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .maths import is_number
from .messages import InputError, tr


def finite_number(name: str, value: Any) -> float:
    if not (is_number(value) and math.isfinite(value)):
        raise InputError(tr("{parameter} must be a finite number.").format(parameter=name))
    return float(value)


def positive_number(name: str, value: Any) -> float:
    if finite_number(name, value) <= 0:
        raise InputError(tr("{parameter} must be greater than 0.").format(parameter=name))
    return float(value)


def require_finite_numbers(name: str, values: Any, shape: tuple[int, ...]) -> None:
    """For a pair, a triple or a matrix."""
    items = np.array(values, object)
    if items.shape != shape or not all(is_number(item) and math.isfinite(item) for item in items.flat):
        message = tr("{parameter} must be {count} finite numbers.")
        raise InputError(message.format(parameter=name, count=" × ".join(map(str, shape))))

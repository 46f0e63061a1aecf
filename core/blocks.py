"""Applies a formula block by block, so that its intermediate results stay in the processor's cache."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .maths import Array, Formula
from .messages import InputError, tr

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# Points in a block. Not a power of two, at which the arrays would compete for the same lines of the cache.
BLOCK = 12424


def in_blocks(formula: Formula, first: ArrayLike, second: ArrayLike) -> tuple[Any, ...]:
    """Apply a function of two 1-D arrays to anything that broadcasts. Scalars give scalars."""
    x, y = _broadcast(_floats(first), _floats(second))
    shape, size = x.shape, x.size
    x, y = x.reshape(-1), y.reshape(-1)
    outputs: list[Any] = []
    with np.errstate(all="ignore"):
        # An empty input still makes one call, which gives the number and types of the outputs.
        for start in range(0, max(size, 1), BLOCK):
            block = slice(start, start + BLOCK)
            results = formula(x[block], y[block])
            if not outputs:
                outputs = [np.empty(size, result.dtype) for result in results]
            for output, result in zip(outputs, results):
                output[block] = result
    if shape == ():
        return tuple(output.item() for output in outputs)
    return tuple(output.reshape(shape) for output in outputs)


def _floats(values: Any) -> Array:
    try:
        if hasattr(values, "filled"):  # a masked array: what lies under the mask is not data
            return values.astype(float).filled(np.nan)
        return np.asarray(values, float)
    except (TypeError, ValueError) as error:
        raise InputError(tr("Coordinates must be numbers, or arrays of numbers.")) from error


def _broadcast(first: Array, second: Array) -> Any:
    try:
        return np.broadcast_arrays(first, second)
    except ValueError as error:
        message = tr("The two arrays of coordinates have the shapes {first} and {second}. Give them the same shape.")
        raise InputError(message.format(first=first.shape, second=second.shape)) from error

"""Keeps "-0" out of reports and files."""

from __future__ import annotations

from .maths import Values


def without_negative_zero(values: Values) -> Values:
    """In floating point, -0.0 + 0.0 is 0.0, and every other value stays as it is."""
    return values + 0.0

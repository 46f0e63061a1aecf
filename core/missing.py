"""NaN stands for "no value", and must reach every result that depends on it."""

from __future__ import annotations

from typing import Any

from .maths import Values


def nan_where_missing(values: Any, source: Values) -> Values:
    """`values`, with NaN wherever `source` is not finite. A single value is repeated in the shape of `source`.

    >>> nan_where_missing(20, 117.0), nan_where_missing(20, float("nan"))
    (20.0, nan)
    """
    # Zero times NaN is NaN. Unlike `np.where`, this leaves a plain float plain, and fast.
    return values + 0.0 * source

"""Finds blunders by their standardised residuals.

The worst point is taken out again and again, and each time the fall of the square sum is tested (Pope, 1976).
The last step that is significant decides, since one blunder can hide another (Rosner, 1983).
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..maths import Array, Mask
from ..messages import InputError
from .adjustment import Adjustment

# The chance that a clean set is accused: of one blunder, and of each further one.
_FIRST, _FURTHER = 0.02, 0.0002
_PATIENCE, _MOST = 5, 100  # steps without a finding; steps in all


def find_blunders(fit: Callable[[Array], Adjustment], weights: Array, axes: slice, tolerance: float) -> Mask:
    """`fit` adjusts with the given weights. A blunder also misses the fit of the others by over the tolerance."""
    weights, removed = weights.copy(), list[int]()
    adjustment = clean = fit(weights)
    count, found = int(adjustment.weights[:, axes].any(axis=1).sum()), 0
    while len(removed) < min((count - 1) // 2, _MOST, found + _PATIENCE) and adjustment.square_sum(axes) > 0:
        worst = int(adjustment.gains(axes).argmax())
        weights[worst] = 0
        try:
            rest = fit(weights)
        except InputError:  # the others do not determine the model
            break
        left, lost = rest.redundancy(axes), adjustment.redundancy(axes) - rest.redundancy(axes)
        if min(left, lost) < 0.5:
            break
        chance = beta_tail(rest.square_sum(axes) / adjustment.square_sum(axes), left / 2, lost / 2)
        if chance * (count - len(removed)) < (_FURTHER if removed else _FIRST):
            found, clean = len(removed) + 1, rest
        removed.append(worst)
        adjustment = rest
    return np.isin(np.arange(len(weights)), removed[:found]) & (
        np.linalg.norm(clean.residuals[:, axes], axis=1) > tolerance
    )


def beta_tail(x: float, a: float, b: float) -> float:
    """The regularised incomplete beta function, by its hypergeometric series (DLMF 8.17.8).

    >>> round(beta_tail(0.5, 3, 1), 12)
    0.125
    """
    if not 0 < x < 1:
        return float(x > 0)
    if x > (a + 1) / (a + b + 2):
        return 1 - beta_tail(1 - x, b, a)
    n = np.arange(200 + 20 * int(a + b))
    series = 1 + float(np.cumprod(x * (a + b + n) / (a + 1 + n)).sum())
    return (
        series
        / a
        * math.exp(a * math.log(x) + b * math.log1p(-x) + math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b))
    )

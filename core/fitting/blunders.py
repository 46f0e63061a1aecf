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

# Significance levels, the chance that a clean set is accused: of one blunder, and of each further one.
_FIRST_LEVEL, _FURTHER_LEVEL = 0.02, 0.0002
_MOST_STEPS = 100
_MOST_STEPS_WITHOUT_FINDING = 5


def find_blunders(adjusted: Callable[[Array], Adjustment], weights: Array, axes: slice, tolerance: float) -> Mask:
    """`adjusted` fits with the given weights. A blunder also misses the fit of the others by over the tolerance."""
    weights = weights.copy()
    current = without_blunders = adjusted(weights)
    point_count = int(np.count_nonzero(current.weights[:, axes].any(axis=1)))
    most_removed = min((point_count - 1) // 2, _MOST_STEPS)  # the majority must stay
    removed: list[int] = []
    blunder_count = 0
    while len(removed) < min(most_removed, blunder_count + _MOST_STEPS_WITHOUT_FINDING):
        if current.square_sum(axes) == 0:
            break
        worst = int(current.standardised_squares(axes).argmax())
        weights[worst] = 0
        try:
            without_worst = adjusted(weights)
        except InputError:  # the others do not determine the model
            break
        redundancy_left = without_worst.redundancy(axes)
        redundancy_lost = current.redundancy(axes) - redundancy_left
        if min(redundancy_left, redundancy_lost) < 0.5:
            break
        share_left = without_worst.square_sum(axes) / current.square_sum(axes)
        chance = beta_tail(share_left, redundancy_left / 2, redundancy_lost / 2)
        # Any of the points could have been the worst (Bonferroni).
        if chance * (point_count - len(removed)) < (_FURTHER_LEVEL if removed else _FIRST_LEVEL):
            blunder_count, without_blunders = len(removed) + 1, without_worst
        removed.append(worst)
        current = without_worst
    is_significant = np.isin(np.arange(len(weights)), removed[:blunder_count])
    return is_significant & (np.linalg.norm(without_blunders.residuals[:, axes], axis=1) > tolerance)


def beta_tail(x: float, a: float, b: float) -> float:
    """The regularised incomplete beta function, by its hypergeometric series (DLMF 8.17.8).

    >>> round(beta_tail(0.5, 3, 1), 12)
    0.125
    """
    if not 0 < x < 1:
        return 1.0 if x >= 1 else 0.0
    if x > (a + 1) / (a + b + 2):
        return 1 - beta_tail(1 - x, b, a)
    n = np.arange(200 + 20 * int(a + b))
    series = 1 + float(np.cumprod(x * (a + b + n) / (a + 1 + n)).sum())
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return series / a * math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta)

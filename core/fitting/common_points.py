"""Points that are known in two systems."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..maths import Array, Mask
from ..messages import InputError, tr
from .mistakes import listed
from .models import MOST_POINTS

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


class CommonPoints:
    """`source` and `target` have a row for each point: east, north and perhaps height. NaN is a missing value.

    `sigmas` are standard deviations in metres. Points marked in `checks` are not fitted, only compared.
    """

    def __init__(
        self,
        source: ArrayLike,
        target: ArrayLike,
        names: Sequence[str] | None = None,
        sigmas: ArrayLike | None = None,
        checks: ArrayLike | None = None,
    ) -> None:
        self.source, self.target = _three_rows(source), _three_rows(target)
        count = self.source.shape[1]
        self.names = [str(number + 1) for number in range(count)] if names is None else list(names)
        if not count == self.target.shape[1] == len(self.names):
            raise InputError(tr("Both sides, and the names, must have one row for each point."))
        self.matched: Mask = np.isfinite((self.source + self.target)[:2].sum(axis=0))
        self.checks: Mask = self.matched & np.asarray(False if checks is None else checks, bool)
        self.fitted: Mask = self.matched & ~self.checks
        if np.count_nonzero(self.matched) > MOST_POINTS:
            message = tr("There are more than {limit} common points. Choose an even spread of them.")
            raise InputError(message.format(limit=MOST_POINTS))
        self.has_sigmas = sigmas is not None
        deviations = np.broadcast_to(np.asarray(1 if sigmas is None else sigmas, float), count)
        unusable = self.fitted & ~((deviations > 1e-9) & (deviations < 1e9))
        if unusable.any():
            message = tr("These points have no standard deviation greater than 0: {names}. Give one for every point.")
            raise InputError(message.format(names=listed(self.names, unusable)))
        self.weights: Array = self.fitted / np.where(self.fitted, deviations, 1) ** 2

    def repeats(self) -> Mask:
        """The fitted points that stand where an earlier one stands, on either side."""
        repeats, places = np.zeros(len(self.names), bool), np.flatnonzero(self.fitted)
        for side in (self.source, self.target):
            firsts = np.unique(side[0, places] + 1j * side[1, places], return_index=True)[1]
            repeats[np.delete(places, firsts)] = True
        return repeats

    def namesakes(self) -> Mask:
        counts = Counter(name for name, is_matched in zip(self.names, self.matched) if is_matched)
        return self.matched & np.array([counts[name] > 1 for name in self.names], bool)


def _three_rows(points: ArrayLike) -> Array:
    table = np.array(points, float, ndmin=2)
    if table.ndim != 2 or table.shape[1] not in (2, 3):
        raise InputError(tr("Each point needs east, north and perhaps a height."))
    rows = np.vstack([table.T, np.full((3 - table.shape[1], len(table)), np.nan)])
    return np.where(np.isfinite(rows), rows, np.nan)

"""Finds the few heights that stand far apart from all the others, in bounded memory."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..maths import Array

_LOWEST, _BINS = -12_000, 22_000  # whole metres
_KEPT, _FEWEST = 10, 6
_GAP, _SHARE = 100, 0.05  # metres of empty gap at least; the strays' largest share


class StrayHeights:
    def __init__(self) -> None:
        self._counts = np.zeros(_BINS, int)
        self._extremes: list[tuple[float, str]] = []

    def add(self, heights: Array, name_of: Callable[[int], str]) -> None:
        known = np.flatnonzero(np.isfinite(heights))
        self._counts += np.bincount(np.clip(heights[known] - _LOWEST, 0, _BINS - 1).astype(int), minlength=_BINS)
        order = known[np.argsort(heights[known])].tolist()
        ends = sorted(
            {*self._extremes, *((float(heights[place]), name_of(place)) for place in {*order[:_KEPT], *order[-_KEPT:]})}
        )
        self._extremes = sorted({*ends[:_KEPT], *ends[-_KEPT:]})

    def found(self) -> list[tuple[float, str]]:
        """Their heights and names. The gap must also be thrice the range of the others."""
        total, filled = int(self._counts.sum()), np.flatnonzero(self._counts)
        if total < _FEWEST:
            return []
        few, below = max(1, int(_SHARE * total)), np.cumsum(self._counts)
        low, high = (int(np.searchsorted(below, rank)) for rank in (few + 1, total - few))
        steps = np.flatnonzero(np.diff(filled) > max(_GAP, 3 * (high - low)))
        bottom = max((filled[step + 1] for step in steps if filled[step + 1] <= low), default=0) + _LOWEST
        top = min((filled[step] for step in steps if filled[step] >= high), default=_BINS) + _LOWEST + 1
        return [(height, name) for height, name in self._extremes if not bottom <= height <= top]

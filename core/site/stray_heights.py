"""Finds the few heights that stand far apart from all the others, in bounded memory."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..maths import Array

_LOWEST, _BINS = -12_000, 22_000  # a histogram in whole metres
_NAMED = 10  # of the lowest heights, and of the highest
_FEWEST_HEIGHTS = 6
_LARGEST_SHARE = 0.05  # of all heights, that can be strays at either end
_SMALLEST_GAP = 100  # metres between a stray and the others
_GAP_PER_RANGE = 3  # and so many times the others' range


class StrayHeights:
    def __init__(self) -> None:
        self._histogram = np.zeros(_BINS, int)
        self._extremes: list[tuple[float, str]] = []

    def add(self, heights: Array, name_of: Callable[[int], str]) -> None:
        """`name_of` is given an index into the heights."""
        known = np.flatnonzero(np.isfinite(heights))
        self._histogram += np.bincount(np.clip(heights[known] - _LOWEST, 0, _BINS - 1).astype(int), minlength=_BINS)
        order = known[np.argsort(heights[known])].tolist()
        named = [(float(heights[index]), name_of(index)) for index in {*order[:_NAMED], *order[-_NAMED:]}]
        candidates = sorted({*self._extremes, *named})
        self._extremes = sorted({*candidates[:_NAMED], *candidates[-_NAMED:]})

    def found(self) -> list[tuple[float, str]]:
        """Their heights and names."""
        total = int(self._histogram.sum())
        if total < _FEWEST_HEIGHTS:
            return []
        # The bins between which all but the outermost few heights lie.
        few, cumulative = max(1, int(_LARGEST_SHARE * total)), np.cumsum(self._histogram)
        low, high = np.searchsorted(cumulative, [few + 1, total - few]).tolist()
        filled = np.flatnonzero(self._histogram)
        is_gap = np.diff(filled) > max(_SMALLEST_GAP, _GAP_PER_RANGE * (high - low))
        below_gaps, above_gaps = filled[:-1][is_gap], filled[1:][is_gap]
        bottom = _LOWEST + max(above_gaps[above_gaps <= low], default=0)
        top = _LOWEST + min(below_gaps[below_gaps >= high], default=_BINS) + 1
        return [(height, name) for height, name in self._extremes if not bottom <= height <= top]

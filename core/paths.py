"""The lines and rings of many features, as flat arrays."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .maths import Array, Integers, Mask
from .missing import nan_where_missing


class Paths(NamedTuple):
    """`path` has an entry for each vertex, in order; the other arrays have one for each path."""

    path: Integers
    owner: Integers  # the index of its feature
    part: Integers  # from 0 within the feature
    ring: Integers  # 0 for a line or an outer ring; holes from 1
    is_ring: Mask

    @property
    def vertex_owner(self) -> Integers:
        return self.owner[self.path]

    @property
    def edges(self) -> Integers:
        """The vertices at which an edge starts."""
        return np.flatnonzero(self.path[:-1] == self.path[1:])

    def firsts(self) -> Integers:
        """Each path's first vertex, and one past the last vertex of all."""
        return np.searchsorted(self.path, np.arange(len(self.owner) + 1))

    def total(self, path: Integers, values: Array) -> Array:
        """For each path, the sum of the values that belong to it."""
        return np.bincount(path, values, len(self.owner)).astype(float)

    def net(self, areas: Array, count: int) -> Array:
        """From each ring's area to each feature's, less its holes; NaN if it has no ring."""
        signed = np.where(self.ring > 0, -np.abs(areas), np.abs(areas))
        # A line has no area, but one that could not be computed leaves its feature without a result.
        sums = np.bincount(self.owner, np.where(self.is_ring, signed, nan_where_missing(0.0, areas)), count)
        ring_counts = np.bincount(self.owner[self.is_ring], minlength=count)
        return np.where(ring_counts > 0, sums, np.nan)

    def divided(self, points: Array, steps: Integers) -> tuple[Paths, Array]:
        """With each edge in so many equal steps. `points` has a row for each axis."""
        counts = np.ones(len(self.path), int)
        counts[self.edges] = steps
        start = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(len(start)) - (np.cumsum(counts) - counts)[start]) / counts[start]
        way = points[:, np.minimum(start + 1, len(counts) - 1)] - points[:, start]
        return self._replace(path=self.path[start]), points[:, start] + np.where(share > 0, share * way, 0)


def indices_within(groups: Integers) -> Integers:
    """For sorted numbers: 0, 1, 2, … within each run of equal ones."""
    return np.arange(len(groups)) - np.searchsorted(groups, groups)

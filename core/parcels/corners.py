"""The numbered corners of parcels. All follows from the rounded coordinates, so that a checker can recompute it."""

from __future__ import annotations

import math

import numpy as np

from ..maths import Array, ComplexArray
from ..paths import Paths


class Corners:
    """Arrays have an entry for each corner, in the order of their numbers. No ring repeats its first.

    `sense` is -1 for a grid whose axes point west and south.
    """

    def __init__(self, paths: Paths, east: Array, north: Array, decimals: int, sense: float = 1) -> None:
        self._steps, self._sense = 10.0**decimals, sense
        # In whole steps, so that differences are exact.
        z = np.rint(east * self._steps) + 1j * np.rint(north * self._steps)
        is_new = np.append(True, (np.diff(z) != 0) | (np.diff(paths.path) != 0))[: len(z)]
        self.vertex, self.paths = np.flatnonzero(is_new), paths._replace(path=paths.path[is_new])
        firsts = self.paths.firsts()
        is_long = np.diff(firsts) > 1
        lasts = firsts[1:][is_long] - 1
        closing = lasts[z[self.vertex[lasts]] == z[self.vertex[firsts[:-1][is_long]]]]
        self.is_closed = paths.is_ring | np.isin(np.arange(len(paths.owner)), self.paths.path[closing])
        self.vertex, self.paths = (
            np.delete(self.vertex, closing),
            paths._replace(path=np.delete(self.paths.path, closing)),
        )
        self._z: ComplexArray = z[self.vertex]

    def arrange(self, from_north_west: bool, clockwise: bool) -> None:
        """Rings only. If `clockwise`, holes run the other way. North-west is nearest that corner of the ring's box."""
        path, firsts = self.paths.path, self.paths.firsts()
        first, size, start = firsts[path], np.diff(firsts)[path], np.zeros(len(self.paths.owner), int)
        if from_north_west and len(path):
            z, present = self._z * self._sense, np.unique(path)
            west, top = np.zeros((2, len(start)))
            west[present], top[present] = (
                np.minimum.reduceat(z.real, firsts[present]),
                np.maximum.reduceat(z.imag, firsts[present]),
            )
            order = np.lexsort((-z.imag, (z.real - west[path]) ** 2 + (z.imag - top[path]) ** 2, path))
            start[present] = (order[firsts[present]] - firsts[present]) * self.paths.is_ring[present]
        is_reversed = clockwise & self.paths.is_ring & ((self.ring_areas() > 0) == (self.paths.ring == 0))
        order = first + (start[path] + np.where(is_reversed[path], -1, 1) * (np.arange(len(path)) - first)) % size
        self.vertex, self._z = self.vertex[order], self._z[order]

    @property
    def east(self) -> Array:
        return self._z.real / self._steps + 0.0

    @property
    def north(self) -> Array:
        return self._z.imag / self._steps + 0.0

    def keys(self) -> list[tuple[float, float]]:
        """The same for corners that coincide."""
        return list(zip(self._z.real.tolist(), self._z.imag.tolist()))

    def sides(self) -> tuple[Array, Array]:
        """The length and the bearing to the next corner; NaN at the end of an open line."""
        way = self._to_next() * self._sense
        return np.abs(way) / self._steps, np.degrees(np.arctan2(way.real, way.imag)) % 360 % 360

    def ring_areas(self) -> Array:
        """Positive for a ring that runs anticlockwise."""
        z = self._z - self._z[self.paths.firsts()[self.paths.path]]
        return self.paths.total(self.paths.path, np.nan_to_num((z.conj() * self._to_next()).imag)) / (
            2 * self._steps**2
        )

    def _to_next(self) -> ComplexArray:
        path, firsts = self.paths.path, self.paths.firsts()
        following = np.arange(1, len(path) + 1)
        is_last = following == firsts[path + 1]
        way = self._z[np.where(is_last, firsts[path], following)] - self._z
        return np.where(is_last & ~self.is_closed[path], complex(math.nan, math.nan), way)

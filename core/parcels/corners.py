"""The numbered corners of parcels. All follows from the rounded coordinates, so that a checker can recompute it."""

from __future__ import annotations

import math

import numpy as np

from ..maths import Array, ComplexArray, Integers
from ..negative_zero import without_negative_zero
from ..paths import Paths


class Corners:
    """Arrays have an entry for each corner, in the order of their numbers. No ring repeats its first.

    `sense` is -1 for a grid whose axes point west and south.
    """

    def __init__(self, paths: Paths, east: Array, north: Array, decimals: int, sense: float = 1) -> None:
        self._steps = 10.0**decimals
        self._sense = sense
        # In whole steps, so that differences are exact.
        z = np.rint(east * self._steps) + 1j * np.rint(north * self._steps)
        distinct = _without_repeats(paths.path, z)
        closing = _closing_vertices(paths._replace(path=paths.path[distinct]), z[distinct])
        self.is_closed = paths.is_ring | np.isin(np.arange(len(paths.owner)), paths.path[distinct[closing]])
        self.vertex = np.delete(distinct, closing)  # each corner's index among the given vertices
        self.paths = paths._replace(path=paths.path[self.vertex])
        self._z: ComplexArray = z[self.vertex]

    def arrange(self, from_north_west: bool, clockwise: bool) -> None:
        """Rings only. If `clockwise`, holes run the other side. North-west is nearest that corner of the ring's box."""
        path, firsts = self.paths.path, self.paths.firsts()
        start = np.zeros(len(self.paths.owner), int)
        if from_north_west and len(path):
            start = np.where(self.paths.is_ring, self._north_west_corners(), 0)
        direction = np.ones(len(self.paths.owner), int)
        if clockwise:
            is_anticlockwise, is_outer = self.ring_areas() > 0, self.paths.ring == 0
            direction[self.paths.is_ring & np.where(is_outer, is_anticlockwise, ~is_anticlockwise)] = -1
        first, size = firsts[path], np.diff(firsts)[path]
        number = np.arange(len(path)) - first
        order = first + (start[path] + direction[path] * number) % size
        self.vertex, self._z = self.vertex[order], self._z[order]

    def _north_west_corners(self) -> Integers:
        """For each path, that corner's index within it. Of two that are as near, the northern one counts."""
        path, count = self.paths.path, len(self.paths.owner)
        z = self._z * self._sense
        present = np.unique(path)
        firsts = self.paths.firsts()[present]
        west, north = np.zeros(count), np.zeros(count)
        west[present] = np.minimum.reduceat(z.real, firsts)
        north[present] = np.maximum.reduceat(z.imag, firsts)
        distance_squared = (z.real - west[path]) ** 2 + (z.imag - north[path]) ** 2
        nearest_first = np.lexsort((-z.imag, distance_squared, path))
        indices = np.zeros(count, int)
        indices[present] = nearest_first[firsts] - firsts
        return indices

    @property
    def east(self) -> Array:
        return without_negative_zero(self._z.real / self._steps)

    @property
    def north(self) -> Array:
        return without_negative_zero(self._z.imag / self._steps)

    def keys(self) -> list[tuple[float, float]]:
        """The same for corners that coincide."""
        return list(zip(self._z.real.tolist(), self._z.imag.tolist()))

    def sides(self) -> tuple[Array, Array]:
        """The length and the bearing to the next corner; NaN at the end of an open line."""
        side = self._to_next() * self._sense
        bearing = np.degrees(np.arctan2(side.real, side.imag)) % 360
        bearing[bearing == 360] = 0  # from a tiny negative angle
        return np.abs(side) / self._steps, bearing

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
        side = self._z[np.where(is_last, firsts[path], following)] - self._z
        return np.where(is_last & ~self.is_closed[path], complex(math.nan, math.nan), side)


def _without_repeats(path: Integers, z: ComplexArray) -> Integers:
    """The vertices that start a path, or differ from the one before."""
    is_new = np.ones(len(z), bool)
    is_new[1:] = (np.diff(z) != 0) | (np.diff(path) != 0)
    return np.flatnonzero(is_new)


def _closing_vertices(paths: Paths, z: ComplexArray) -> Integers:
    """The last vertices that repeat the first of their path."""
    bounds = paths.firsts()
    has_several = np.diff(bounds) > 1
    firsts, lasts = bounds[:-1][has_several], bounds[1:][has_several] - 1
    return lasts[z[lasts] == z[firsts]]

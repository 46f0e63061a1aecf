"""Finds a standard projection that holds a limit along a stretch of a line. It is asked hundreds of times.

A flat model, in which the scale is 1 + d²/2R² at a distance d from the projection's line, shows where to start.
The true distortions are then linearised, and their spread is made least.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import RADIAN, Array, wrap_longitude
from ..projection import TransverseMercator
from .fit_standard import MINUTE_STEPS, oblique_beside, with_rounded
from .goal import Goal
from .minimax import GOLDEN, golden_minimum
from .projections import Lambert, Oblique, Standard, Transverse
from .samples import Points, distortion

_AZIMUTHS = np.radians(np.arange(-90.0, 90.0, 1.5))
_BINS = 80


class ZoneFit:
    """`reach` is how far, in metres, the projection's line may be from the stretch's middle."""

    def __init__(self, ellipsoid: Ellipsoid, points: Points, limit: float, reach: float) -> None:
        self._ellipsoid, self._points, self._limit, self._reach = ellipsoid, points, limit, reach
        self._middle = [float(values.min() + values.max()) / 2 for values in points[:2]]
        self.radius = float(ellipsoid.gaussian_radius(self._middle[1]))
        self._plane = TransverseMercator(ellipsoid, float(wrap_longitude(self._middle[0])), self._middle[1])
        self._goal = Goal(points)

    def holding(self, any_kind: bool) -> Standard | None:
        """The simplest kind that can hold the limit, with scale factor 1."""
        kinds = [self._transverse, self._lambert, self._oblique] if any_kind else [self._transverse]
        return next((grid for kind in kinds for grid in kind() if self.spread(grid) <= self._limit), None)

    def values(self, grid: Standard) -> Array:
        return distortion(grid, self._ellipsoid, *self._points)

    def spread(self, grid: Standard) -> float:
        """The worst distortion with the best scale factor."""
        values = self.values(grid)
        return self._goal.spread(values) / (1 + self._goal.centre(values) / 1e6)

    def tidied(self, grid: Standard, limit: float) -> tuple[Standard, float]:
        """With round angles, and a round projection height H where that holds: the scale factor is 1 + H/R."""
        allowed = min((2 * limit + self.spread(grid)) / 3, self.spread(grid) + 0.03 * limit)
        for name in ("azimuth", "latitude", "longitude")[0 if isinstance(grid, Oblique) else 1 :]:
            rounded = (with_rounded(grid, name, step) for step in MINUTE_STEPS)
            grid = next((one for one in rounded if self.spread(one) <= allowed), grid)
        if isinstance(grid, Oblique):
            grid = replace(grid, grid_bearing=grid.azimuth)
        values = self.values(grid)
        exact = (1 / (1 + self._goal.centre(values) / 1e6) - 1) * self.radius
        for step in (10, 5, 1, 0.1, 0.001):
            height = round(step * round(exact / step), 3) + 0.0
            scale = round(1 + height / self.radius, 10)
            if np.abs(scale * (values + 1e6) - 1e6).max() <= min(limit, allowed + 0.05 * limit):
                break
        return replace(grid, scale_factor=scale), height

    def _transverse(self) -> Iterator[Standard]:
        lon, lat = self._middle
        degrees = 1 / (self.radius * RADIAN * max(math.cos(lat * RADIAN), 0.1))
        yield self._settled(
            lambda offset, _: Transverse(self._ellipsoid, float(wrap_longitude(lon + offset * degrees)), 0.0), 0, 0, 0
        )

    def _lambert(self) -> Iterator[Standard]:
        lon, lat = float(wrap_longitude(self._middle[0])), self._middle[1]
        if 5 < abs(lat) < 80:
            yield self._settled(
                lambda offset, _: Lambert(self._ellipsoid, lon, lat + offset / self.radius / RADIAN), 0, 0, 0
            )

    def _oblique(self) -> Iterator[Standard]:
        for offset, azimuth in self._valleys() if abs(self._middle[1]) < 80 else []:
            yield self._settled(partial(oblique_beside, self._plane), offset, azimuth, 2.0)

    def _valleys(self) -> list[tuple[float, float]]:
        """Offsets and azimuths at which the flat model comes near the limit."""
        lon, lat, height = self._points
        parts = np.array_split(np.arange(len(lon)), min(_BINS, len(lon)))
        kept = [0, -1, *(part[pick(height[part])] for part in parts for pick in (np.argmin, np.argmax))]
        east, north = self._plane.forward(lon[kept], lat[kept])
        across = np.outer(np.cos(_AZIMUTHS), east) - np.outer(np.sin(_AZIMUTHS), north)
        bowl = 1e6 * (across**2 / (2 * self.radius**2) - height[kept] / self.radius)

        def spreads(offsets: Array) -> Array:
            return np.ptp(bowl - 1e6 * across * offsets[:, None] / self.radius**2, axis=1) / 2

        low, high = np.full(len(across), -self._reach), np.full(len(across), self._reach)
        for _ in range(16):
            left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
            is_left = spreads(left) <= spreads(right)
            low, high = np.where(is_left, low, left), np.where(is_left, right, high)
        best = spreads(low)
        before, after = np.roll(best, 1), np.roll(best, -1)
        # Between two azimuths a valley can be deeper, by up to its steeper side.
        is_near = (best <= before) & (best <= after) & (2 * best - np.maximum(before, after) < 1.1 * self._limit + 1)
        places = sorted(np.flatnonzero(is_near).tolist(), key=lambda place: best[place])[:3]
        return [(float(low[place]), math.degrees(_AZIMUTHS[place])) for place in places]

    def _settled(
        self, grid_at: Callable[[float, float], Standard], offset: float, azimuth: float, turn: float
    ) -> Standard:
        """`turn` is how far, in degrees, the first round may change the azimuth."""
        for _ in range(3):
            values = self.values(grid_at(offset, azimuth))
            by_offset = (self.values(grid_at(offset + 100, azimuth)) - values) / 100
            by_azimuth = (self.values(grid_at(offset, azimuth + 0.01)) - values) / 0.01 if turn else 0 * values
            if not np.isfinite(values + by_offset + by_azimuth).all():
                break
            shift, change = _least_spread(
                values, by_offset, by_azimuth, (-self._reach - offset, self._reach - offset), turn
            )
            offset, azimuth, turn = offset + shift, azimuth + change, turn / 2
        return grid_at(offset, azimuth)


def _least_spread(
    values: Array, one: Array, other: Array, bounds: tuple[float, float], turn: float
) -> tuple[float, float]:
    """The multiples of `one` and `other` that leave the values' range least. It is convex in both."""

    def best_at(change: float) -> tuple[float, Array]:
        moved, (low, high) = values + change * other, bounds
        for _ in range(22):  # bisection on the range's slope
            middle = (low + high) / 2
            now = moved + middle * one
            low, high = (low, middle) if one[now.argmax()] > one[now.argmin()] else (middle, high)
        return middle, now

    change = golden_minimum(lambda change: float(np.ptp(best_at(change)[1])), -turn, turn, 13)[0] if turn else 0.0
    return best_at(change)[0], change

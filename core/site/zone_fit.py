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
from ..negative_zero import without_negative_zero
from ..projection import TransverseMercator
from .fit_standard import MINUTE_STEPS, oblique_beside, with_rounded
from .minimax import GOLDEN, golden_minimum
from .objective import Objective
from .projections import Lambert, Oblique, Standard, Transverse
from .samples import Points, distortion

_AZIMUTHS = np.radians(np.arange(-90.0, 90.0, 1.5))
_BINS = 80


class ZoneFit:
    """`reach` is how far, in metres, the projection's line may be from the stretch's middle."""

    def __init__(self, ellipsoid: Ellipsoid, points: Points, limit: float, reach: float) -> None:
        self._ellipsoid = ellipsoid
        self._points = points
        self._limit = limit
        self._reach = reach
        # The stretch's middle. A line across 180° has longitudes beyond it.
        self._lon = float(points.lon.min() + points.lon.max()) / 2
        self._lat = float(points.lat.min() + points.lat.max()) / 2
        self.radius = float(ellipsoid.gaussian_radius(self._lat))
        self._plane = TransverseMercator(ellipsoid, float(wrap_longitude(self._lon)), self._lat)
        self._objective = Objective(points)

    def holding(self, any_kind: bool) -> Standard | None:
        """The simplest kind that can hold the limit, with scale factor 1."""
        return next((grid for grid in self._candidates(any_kind) if self.spread(grid) <= self._limit), None)

    def distortion(self, grid: Standard) -> Array:
        return distortion(grid, self._ellipsoid, *self._points)

    def spread(self, grid: Standard) -> float:
        """The worst distortion with the best scale factor."""
        values = self.distortion(grid)
        return self._objective.spread(values) / (1 + self._objective.centre(values) / 1e6)

    def rounded(self, grid: Standard, limit: float) -> tuple[Standard, float]:
        """With round angles, and a round projection height H where that holds: the scale factor is 1 + H/R."""
        allowed = min((2 * limit + self.spread(grid)) / 3, self.spread(grid) + 0.03 * limit)
        angles = ["azimuth", "latitude", "longitude"] if isinstance(grid, Oblique) else ["latitude", "longitude"]
        for angle in angles:
            rounded = (with_rounded(grid, angle, step) for step in MINUTE_STEPS)
            grid = next((one for one in rounded if self.spread(one) <= allowed), grid)
        if isinstance(grid, Oblique):
            grid = replace(grid, grid_bearing=grid.azimuth)
        values = self.distortion(grid)
        exact = (1 / (1 + self._objective.centre(values) / 1e6) - 1) * self.radius
        for step in (10, 5, 1, 0.1, 0.001):
            height = without_negative_zero(float(round(step * round(exact / step), 3)))
            scale = round(1 + height / self.radius, 10)
            if np.abs(scale * (values + 1e6) - 1e6).max() <= min(limit, allowed + 0.05 * limit):
                break
        return replace(grid, scale_factor=scale), height

    def _candidates(self, any_kind: bool) -> Iterator[Standard]:
        """The best of each kind, simplest first."""
        yield self._refined(self._transverse)
        if not any_kind or abs(self._lat) >= 80:
            return
        if abs(self._lat) > 5:
            yield self._refined(self._lambert)
        for offset, azimuth in self._local_minima():
            yield self._refined(partial(oblique_beside, self._plane), offset, azimuth, turn=2.0)

    def _transverse(self, offset: float, _azimuth: float) -> Standard:
        degrees_per_metre = 1 / (self.radius * RADIAN * max(math.cos(self._lat * RADIAN), 0.1))
        return Transverse(self._ellipsoid, float(wrap_longitude(self._lon + offset * degrees_per_metre)), 0.0)

    def _lambert(self, offset: float, _azimuth: float) -> Standard:
        return Lambert(self._ellipsoid, float(wrap_longitude(self._lon)), self._lat + offset / self.radius / RADIAN)

    def _local_minima(self) -> list[tuple[float, float]]:
        """Offsets and azimuths at which the flat model comes near the limit."""
        lon, lat, height = self._points
        parts = np.array_split(np.arange(len(lon)), min(_BINS, len(lon)))
        kept = [0, -1, *(part[pick(height[part])] for part in parts for pick in (np.argmin, np.argmax))]
        east, north = self._plane.forward(lon[kept], lat[kept])
        across = np.outer(np.cos(_AZIMUTHS), east) - np.outer(np.sin(_AZIMUTHS), north)
        centred_model = 1e6 * (across**2 / (2 * self.radius**2) - height[kept] / self.radius)

        def spreads(offsets: Array) -> Array:
            return np.ptp(centred_model - 1e6 * across * offsets[:, None] / self.radius**2, axis=1) / 2

        low, high = np.full(len(across), -self._reach), np.full(len(across), self._reach)
        for _ in range(16):
            left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
            is_left = spreads(left) <= spreads(right)
            low, high = np.where(is_left, low, left), np.where(is_left, right, high)
        best = spreads(low)
        before, after = np.roll(best, 1), np.roll(best, -1)
        # Between two azimuths a minimum can be deeper, by up to its steeper side.
        is_near = (best <= before) & (best <= after) & (2 * best - np.maximum(before, after) < 1.1 * self._limit + 1)
        deepest = sorted(np.flatnonzero(is_near).tolist(), key=lambda index: best[index])[:3]
        return [(float(low[index]), math.degrees(_AZIMUTHS[index])) for index in deepest]

    def _refined(
        self, grid_at: Callable[[float, float], Standard], offset: float = 0, azimuth: float = 0, turn: float = 0
    ) -> Standard:
        """`turn` is how far, in degrees, the first round may change the azimuth."""
        for _ in range(3):
            values = self.distortion(grid_at(offset, azimuth))
            by_offset = (self.distortion(grid_at(offset + 100, azimuth)) - values) / 100
            if turn:
                by_azimuth = (self.distortion(grid_at(offset, azimuth + 0.01)) - values) / 0.01
            else:
                by_azimuth = np.zeros_like(values)
            if not np.isfinite(values + by_offset + by_azimuth).all():
                break
            shift, change = _least_spread(
                values, by_offset, by_azimuth, (-self._reach - offset, self._reach - offset), turn
            )
            offset += shift
            azimuth += change
            turn /= 2
        return grid_at(offset, azimuth)


def _least_spread(
    values: Array, by_offset: Array, by_azimuth: Array, bounds: tuple[float, float], turn: float
) -> tuple[float, float]:
    """The changes of offset and azimuth that leave the values' range least. It is convex in both."""

    def best_shift(change: float) -> tuple[float, float]:
        """With the range that it leaves. By bisection on the range's slope."""
        turned = values + change * by_azimuth
        low, high = bounds
        for _ in range(22):
            shift = (low + high) / 2
            shifted = turned + shift * by_offset
            if by_offset[shifted.argmax()] > by_offset[shifted.argmin()]:
                high = shift
            else:
                low = shift
        return shift, float(np.ptp(shifted))

    change = 0.0
    if turn:
        change, _ = golden_minimum(lambda tried: best_shift(tried)[1], -turn, turn, 13)
    shift, _ = best_shift(change)
    return shift, change

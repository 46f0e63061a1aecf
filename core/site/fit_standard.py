"""Fits the standard projections to a site, with tidy parameters.

Each has a line of least scale. The search moves that line until the distortions spread least, and
the scale factor then centres them on zero.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import Callable, TypeVar

import numpy as np

from ..maths import RADIAN, wrap_meridian
from .minimax import golden_minimum
from .projections import Lambert, Oblique, Standard, Transverse
from .samples import Points, Site, distortion

# The line stays this near, in metres, so that the scale changes by about 10 ppm per km at most.
_FARTHEST = 400_000
# In ppm per metre: the line leaves the site's middle only where that gains something.
_TAMING = 5e-7
_TIDY_COST = 0.04  # ppm that rounding one parameter may cost
# Round both as decimals and as minutes and seconds.
_ANGLE_STEPS = (1, 0.5, 0.25, 0.05, 0.01, 0.0025, 0.0005)

_S = TypeVar("_S", bound=Standard)


class StandardFit:
    def __init__(self, site: Site, points: Points) -> None:
        self._site, self._points, self._ellipsoid = site, points, site.ellipsoid
        self._radius = float(site.ellipsoid.gaussian_radius(site.middle[1]))

    def worst(self, grid: Standard) -> float:
        return float(np.nan_to_num(np.abs(distortion(grid, self._ellipsoid, *self._points)), nan=np.inf).max())

    def gauss_kruger(self) -> tuple[Transverse, float]:
        """With its projection height H, in whole metres: the scale factor is 1 + H/R."""
        grid = self.transverse()
        exact = (self._centred(grid).scale_factor - 1) * self._radius

        def at(height: float) -> Transverse:
            return replace(grid, scale_factor=round(1 + height / self._radius, 9))

        heights = [float(step * round(exact / step)) for step in (100, 10, 1)]
        height = next(height for height in heights if self.worst(at(height)) <= self.worst(at(heights[-1])) + 0.1)
        return at(height), height

    def transverse(self) -> Transverse:
        lon, lat = self._site.middle
        degrees = 1 / (self._radius * RADIAN * max(math.cos(lat * RADIAN), 0.1))
        grid, _ = self._best_offset(lambda offset: Transverse(self._ellipsoid, lon + offset * degrees, 0.0))
        return self._tidied(grid, "longitude")

    def lambert(self) -> Lambert | None:
        lon, lat = self._site.middle
        if abs(lat) > 85:
            return None
        grid, _ = self._best_offset(
            lambda offset: Lambert(self._ellipsoid, lon, lat + offset / self._radius / RADIAN or 1e-9)
        )
        # At the equator the cone becomes a cylinder, which few programs accept.
        return self._tidied(grid, "longitude", "latitude") if abs(grid.latitude) > 1 else None

    def oblique(self) -> Oblique:
        def best_along(azimuth: float) -> tuple[Oblique, float]:
            self._site.poll()
            return self._best_offset(lambda offset: self._oblique_at(azimuth, offset))

        valleys = [
            golden_minimum(lambda a: best_along(a)[1], start - 2, start + 2, 10) for start in self._likely_azimuths()
        ]
        grid = self._tidied(
            best_along(min(valleys, key=lambda valley: valley[1])[0])[0], "azimuth", "longitude", "latitude"
        )
        # Due east, programs switch to the Swiss formulas, which have no grid angle.
        azimuth = min(max(grid.azimuth, -89.99), 89.99)
        return replace(grid, azimuth=azimuth, grid_bearing=azimuth)

    def _oblique_at(self, azimuth: float, offset: float) -> Oblique:
        """Its line passes `offset` metres to the right of the site's middle."""
        place = cmath.rect(offset, -azimuth * RADIAN)
        lon, lat = self._site.plane.inverse(place.real, place.imag)
        true_azimuth = (azimuth + self._site.plane.factors(lon, lat)[1] + 90) % 180 - 90
        return Oblique(self._ellipsoid, lon, lat, azimuth=true_azimuth)

    def _likely_azimuths(self) -> list[float]:
        """The three deepest valleys of a flat model, in which the scale is 1 + d²/2R²."""
        east, north = self._site.plane.forward(self._points.lon, self._points.lat)
        lift = self._points.height / self._radius

        def spread(azimuth: float) -> float:
            across = east * math.cos(azimuth * RADIAN) - north * math.sin(azimuth * RADIAN)
            model = lambda offset: float(np.ptp((across - offset) ** 2 / (2 * self._radius**2) - lift))  # noqa: E731
            return golden_minimum(model, -_FARTHEST, _FARTHEST, 22)[1]

        azimuths = np.arange(-90.0, 90.0)
        spreads = np.array([spread(azimuth) for azimuth in azimuths.tolist()])
        valleys = np.flatnonzero((spreads <= np.roll(spreads, 1)) & (spreads <= np.roll(spreads, -1)))
        return [float(azimuths[i]) for i in valleys[np.argsort(spreads[valleys], kind="stable")[:3]]]

    def _best_offset(self, grid_at: Callable[[float], _S]) -> tuple[_S, float]:
        offset, cost = golden_minimum(
            lambda d: self._half_spread(grid_at(d)) + _TAMING * abs(d), -_FARTHEST, _FARTHEST, 24
        )
        return grid_at(offset), cost

    def _half_spread(self, grid: Standard) -> float:
        spread = float(np.ptp(distortion(grid, self._ellipsoid, *self._points))) / 2
        return spread if math.isfinite(spread) else math.inf

    def _centred(self, grid: _S) -> _S:
        values = distortion(grid, self._ellipsoid, *self._points)
        return replace(grid, scale_factor=grid.scale_factor / (1 + float(values.min() + values.max()) / 2e6))

    def _tidied(self, grid: _S, *angles: str) -> _S:
        """Rounds each angle as coarsely as costs next to nothing, and then the scale factor."""
        for name in angles:
            allowed = self._half_spread(grid) + _TIDY_COST
            for step in _ANGLE_STEPS:
                value = round(step * round(getattr(grid, name) / step), 4) + 0.0
                changes: dict[str, float] = {name: round(float(wrap_meridian(value)), 4) + 0.0}
                tidy = replace(grid, **changes)  # type: ignore[arg-type]
                if self._half_spread(tidy) <= allowed:
                    break
            grid = tidy
        return replace(grid, scale_factor=round(self._centred(grid).scale_factor, 7))

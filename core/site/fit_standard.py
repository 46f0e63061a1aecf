"""Fits the standard projections to a site, with tidy parameters.

Each has a line of least scale. The search moves that line until the distortions spread least, and
the scale factor then centres them on zero.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import Any, Callable, TypeVar

import numpy as np

from ..maths import RADIAN, wrap_meridian
from ..messages import InputError
from ..projection import TransverseMercator
from .goal import Goal
from .minimax import golden_minimum
from .projections import Lambert, Oblique, Standard, Transverse
from .samples import Site, distortion

# The line stays this near, in metres, so that the scale changes by about 10 ppm per km at most.
_FARTHEST = 400_000
# In ppm per metre: the line leaves the site's middle only where that gains something.
_TAMING = 5e-7
_TIDY_COST = 0.04  # ppm that rounding one parameter may cost
_TIDY_SHARE = 0.0001  # or this share of an RMS, which has a flat minimum; but no less than a twentieth of that cost
# Round both as decimals and as minutes and seconds.
_ANGLE_STEPS = (1, 0.5, 0.25, 0.05, 0.01, 0.0025, 0.0005)
MINUTE_STEPS = (1, 1 / 2, 1 / 4, 1 / 12, 1 / 60, 1 / 360, 1 / 3600)

_S = TypeVar("_S", bound=Standard)


class StandardFit:
    def __init__(self, site: Site, goal: Goal) -> None:
        self._site, self._goal, self._points, self._ellipsoid = site, goal, goal.points, site.ellipsoid
        self._radius = site.radius

    def cost(self, grid: Standard) -> float:
        return self._goal.cost(distortion(grid, self._ellipsoid, *self._points))

    def gauss_kruger(self, is_centred: bool = False) -> tuple[Transverse, float]:
        """With its projection height H, in whole metres: the scale factor is 1 + H/R."""
        middle = Transverse(self._ellipsoid, self._site.middle[0], 0.0)
        grid = self._tidied(middle, "longitude") if is_centred else self.transverse()
        exact = (self._centred(grid).scale_factor - 1) * self._radius

        def at(height: float) -> Transverse:
            return replace(grid, scale_factor=round(1 + height / self._radius, 9))

        heights = [float(step * round(exact / step)) for step in (100, 10, 1)]
        height = next(height for height in heights if self.cost(at(height)) <= self.cost(at(heights[-1])) + 0.1)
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

    def oblique(self) -> Oblique | None:
        """None so near a pole that its line could pass over it."""
        try:
            return self._best_oblique()
        except ValueError as error:
            if isinstance(error, InputError):
                raise
            return None

    def _best_oblique(self) -> Oblique:
        def best_along(azimuth: float) -> tuple[Oblique, float]:
            self._site.poll()
            return self._best_offset(lambda offset: oblique_beside(self._site.plane, offset, azimuth))

        valleys = [
            golden_minimum(lambda a: best_along(a)[1], start - 2, start + 2, 10) for start in self._likely_azimuths()
        ]
        grid = self._tidied(
            best_along(min(valleys, key=lambda valley: valley[1])[0])[0], "azimuth", "longitude", "latitude"
        )
        # Due east, programs switch to the Swiss formulas, which have no grid angle.
        azimuth = min(max(grid.azimuth, -89.99), 89.99)
        return replace(grid, azimuth=azimuth, grid_bearing=azimuth)

    def _likely_azimuths(self) -> list[float]:
        """The three deepest valleys of a flat model, in which the scale is 1 + d²/2R²."""
        east, north = self._site.plane.forward(self._points.lon, self._points.lat)
        lift = self._points.height / self._radius

        def spread(azimuth: float) -> float:
            across = east * math.cos(azimuth * RADIAN) - north * math.sin(azimuth * RADIAN)
            model = lambda offset: self._goal.spread((across - offset) ** 2 / (2 * self._radius**2) - lift)  # noqa: E731
            return golden_minimum(model, -_FARTHEST, _FARTHEST, 22)[1]

        azimuths = np.arange(-90.0, 90.0)
        spreads = np.array([spread(azimuth) for azimuth in azimuths.tolist()])
        valleys = np.flatnonzero((spreads <= np.roll(spreads, 1)) & (spreads <= np.roll(spreads, -1)))
        return [float(azimuths[i]) for i in valleys[np.argsort(spreads[valleys], kind="stable")[:3]]]

    def _best_offset(self, grid_at: Callable[[float], _S]) -> tuple[_S, float]:
        taming = _TAMING if self._goal.weights is None else _TAMING / 10  # an RMS changes less
        offset, cost = golden_minimum(lambda d: self._spread(grid_at(d)) + taming * abs(d), -_FARTHEST, _FARTHEST, 24)
        return grid_at(offset), cost

    def _spread(self, grid: Standard) -> float:
        return self._goal.spread(distortion(grid, self._ellipsoid, *self._points))

    def _centred(self, grid: _S) -> _S:
        values = distortion(grid, self._ellipsoid, *self._points)
        return replace(grid, scale_factor=grid.scale_factor / (1 + self._goal.centre(values) / 1e6))

    def _allowed(self, cost: float) -> float:
        return cost + (_TIDY_COST if self._goal.weights is None else max(_TIDY_SHARE * cost, _TIDY_COST / 20))

    def _tidied(self, grid: _S, *angles: str) -> _S:
        """Rounds each angle as coarsely as costs next to nothing, and then the scale factor."""
        is_minimax = self._goal.weights is None
        for name in angles:
            allowed = self._allowed(self._spread(grid))
            for step in _ANGLE_STEPS if is_minimax else MINUTE_STEPS:
                tidy = with_rounded(grid, name, step, 4 if is_minimax else 12)
                if self._spread(tidy) <= allowed:
                    break
            grid = tidy
        exact = self._centred(grid)
        short = [
            replace(grid, scale_factor=round(exact.scale_factor, digits))
            for digits in ((7,) if is_minimax else (4, 5, 6, 7))
        ]
        return next((one for one in short if self.cost(one) <= self.cost(exact) + _TIDY_COST / 2), short[-1])


def oblique_beside(plane: TransverseMercator, offset: float, azimuth: float) -> Oblique:
    """Its line passes `offset` metres to the right of the plane's origin."""
    place = cmath.rect(offset, -azimuth * RADIAN)
    lon, lat = plane.inverse(place.real, place.imag)
    true_azimuth = (azimuth + plane.factors(lon, lat)[1] + 90) % 180 - 90
    return Oblique(plane.ellipsoid, lon, lat, azimuth=true_azimuth)


def with_rounded(grid: _S, angle: str, step: float, decimals: int = 12) -> _S:
    value = round(step * round(getattr(grid, angle) / step), decimals) + 0.0
    changes: dict[str, Any] = {angle: round(float(wrap_meridian(value)), decimals) + 0.0}
    return replace(grid, **changes)

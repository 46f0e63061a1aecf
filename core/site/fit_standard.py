"""Fits the standard projections to a site, with round parameters.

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
from ..negative_zero import without_negative_zero
from ..projection import TransverseMercator
from .minimax import golden_minimum
from .objective import Objective
from .projections import Lambert, Oblique, Standard, Transverse
from .samples import Site, distortion

# The line stays this near, in metres, so that the scale changes by about 10 ppm per km at most.
_LARGEST_OFFSET = 400_000
# In ppm per metre: the line leaves the site's middle only where that gains something.
_OFFSET_PENALTY = 5e-7
_ROUNDING_COST = 0.04  # ppm that rounding one parameter may cost
_ROUNDING_SHARE = 0.0001  # or this share of an RMS, which has a flat minimum; but no less than a twentieth of that cost
# Round both as decimals and as minutes and seconds.
_ANGLE_STEPS = (1, 0.5, 0.25, 0.05, 0.01, 0.0025, 0.0005)
MINUTE_STEPS = (1, 1 / 2, 1 / 4, 1 / 12, 1 / 60, 1 / 360, 1 / 3600)

_S = TypeVar("_S", bound=Standard)


class StandardFit:
    def __init__(self, site: Site, objective: Objective) -> None:
        self._site = site
        self._objective = objective
        self._points = objective.points
        self._ellipsoid = site.ellipsoid
        self._radius = site.radius

    def cost(self, grid: Standard) -> float:
        return self._objective.cost(distortion(grid, self._ellipsoid, *self._points))

    def gauss_kruger(self, is_centred: bool = False) -> tuple[Transverse, float]:
        """With its projection height H, in whole metres: the scale factor is 1 + H/R."""
        middle = Transverse(self._ellipsoid, self._site.middle[0], 0.0)
        grid = self._rounded(middle, "longitude") if is_centred else self.transverse()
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
        return self._rounded(grid, "longitude")

    def lambert(self) -> Lambert | None:
        lon, lat = self._site.middle
        if abs(lat) > 85:
            return None

        def cone_at(offset: float) -> Lambert:
            parallel = lat + offset / self._radius / RADIAN
            return Lambert(self._ellipsoid, lon, parallel if parallel != 0 else 1e-9)  # 0 would divide by zero

        grid, _ = self._best_offset(cone_at)
        # At the equator the cone becomes a cylinder, which few programs accept.
        return self._rounded(grid, "longitude", "latitude") if abs(grid.latitude) > 1 else None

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

        minima = [
            golden_minimum(lambda a: best_along(a)[1], start - 2, start + 2, 10) for start in self._likely_azimuths()
        ]
        best_azimuth, _ = min(minima, key=lambda minimum: minimum[1])
        grid, _ = best_along(best_azimuth)
        grid = self._rounded(grid, "azimuth", "longitude", "latitude")
        # Due east, programs switch to the Swiss formulas, which have no grid angle.
        azimuth = min(max(grid.azimuth, -89.99), 89.99)
        return replace(grid, azimuth=azimuth, grid_bearing=azimuth)

    def _likely_azimuths(self) -> list[float]:
        """The three deepest local minima of a flat model, in which the scale is 1 + d²/2R²."""
        east, north = self._site.plane.forward(self._points.lon, self._points.lat)
        height_ratio = self._points.height / self._radius

        def spread(azimuth: float) -> float:
            across = east * math.cos(azimuth * RADIAN) - north * math.sin(azimuth * RADIAN)

            def model(offset: float) -> float:
                return self._objective.spread((across - offset) ** 2 / (2 * self._radius**2) - height_ratio)

            return golden_minimum(model, -_LARGEST_OFFSET, _LARGEST_OFFSET, 22)[1]

        azimuths = np.arange(-90.0, 90.0)
        spreads = np.array([spread(azimuth) for azimuth in azimuths.tolist()])
        minima = np.flatnonzero((spreads <= np.roll(spreads, 1)) & (spreads <= np.roll(spreads, -1)))
        return [float(azimuths[i]) for i in minima[np.argsort(spreads[minima], kind="stable")[:3]]]

    def _best_offset(self, grid_at: Callable[[float], _S]) -> tuple[_S, float]:
        penalty = _OFFSET_PENALTY if self._objective.is_minimax else _OFFSET_PENALTY / 10  # an RMS changes less
        offset, cost = golden_minimum(
            lambda d: self._spread(grid_at(d)) + penalty * abs(d), -_LARGEST_OFFSET, _LARGEST_OFFSET, 24
        )
        return grid_at(offset), cost

    def _spread(self, grid: Standard) -> float:
        return self._objective.spread(distortion(grid, self._ellipsoid, *self._points))

    def _centred(self, grid: _S) -> _S:
        values = distortion(grid, self._ellipsoid, *self._points)
        return replace(grid, scale_factor=grid.scale_factor / (1 + self._objective.centre(values) / 1e6))

    def _rounded(self, grid: _S, *angles: str) -> _S:
        """Rounds each angle as coarsely as costs next to nothing, and then the scale factor."""
        for angle in angles:
            grid = self._with_round_angle(grid, angle)
        return self._with_round_scale(grid)

    def _with_round_angle(self, grid: _S, angle: str) -> _S:
        spread = self._spread(grid)
        if self._objective.is_minimax:
            allowed = spread + _ROUNDING_COST
            candidates = [with_rounded(grid, angle, step, decimals=4) for step in _ANGLE_STEPS]
        else:
            allowed = spread + max(_ROUNDING_SHARE * spread, _ROUNDING_COST / 20)
            candidates = [with_rounded(grid, angle, step) for step in MINUTE_STEPS]
        return next((one for one in candidates if self._spread(one) <= allowed), candidates[-1])

    def _with_round_scale(self, grid: _S) -> _S:
        exact = self._centred(grid)
        allowed = self.cost(exact) + _ROUNDING_COST / 2
        decimals = (7,) if self._objective.is_minimax else (4, 5, 6, 7)
        candidates = [replace(grid, scale_factor=round(exact.scale_factor, count)) for count in decimals]
        return next((one for one in candidates if self.cost(one) <= allowed), candidates[-1])


def oblique_beside(plane: TransverseMercator, offset: float, azimuth: float) -> Oblique:
    """Its line passes `offset` metres to the right of the plane's origin."""
    foot = cmath.rect(offset, -azimuth * RADIAN)
    lon, lat = plane.inverse(foot.real, foot.imag)
    true_azimuth = (azimuth + plane.factors(lon, lat)[1] + 90) % 180 - 90
    return Oblique(plane.ellipsoid, lon, lat, azimuth=true_azimuth)


def with_rounded(grid: _S, angle: str, step: float, decimals: int = 12) -> _S:
    value = round(step * round(getattr(grid, angle) / step), decimals)
    changes: dict[str, Any] = {angle: without_negative_zero(round(float(wrap_meridian(value)), decimals))}
    return replace(grid, **changes)

"""From a site and a choice of shape to its grid."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..maths import RADIAN
from ..projection import TransverseMercator
from .fit_standard import StandardFit
from .kristensen import PolynomialGrid, fit_polynomial
from .projections import Oblique, Standard, Transverse
from .samples import Points, Site, distortion

_AS_GOOD = 0.15  # ppm by which a simpler projection may be worse
_SETTLED = 0.02  # ppm by which the whole site may be worse than the points that were fitted to
_MODULUS = 100_000


class Shape(IntEnum):
    STRIP = 0
    ROUND = 1
    GAUSS_KRUGER = 2
    STANDARD = 3
    POLYNOMIAL = 4


@dataclass(frozen=True)
class Placement:
    """Where the grid is pinned to the base grid. An origin of None is chosen to suit the shape."""

    base: TransverseMercator
    centre: complex
    origin_east: float | None = None
    origin_north: float | None = None
    rotation: float = 0.0


class Design(NamedTuple):
    shape: Shape
    grid: Standard | PolynomialGrid
    least: float  # the distortion's range over the site, in ppm
    greatest: float
    projection_height: float | None = None

    @property
    def worst(self) -> float:
        return max(-self.least, self.greatest)


def round_centre(site: Site, base: TransverseMercator) -> complex:
    """The middle of the site in the base grid, to 100 m; on a site of 20 km or more, to 1 km."""
    low, high = site.box(base)
    step = 1000 if max(high - low) >= 20_000 else 100
    return complex(*(np.round((low + high) / 2 / step) * step))


def design(site: Site, shape: Shape, placement: Placement) -> Design:
    points = site.outline
    # A large site is fitted to some of its points. Those that then turn out worst join them.
    for _ in range(3):
        grid, height = _fitted(site, shape, placement, points)
        result = Design(shape, grid, *site.distortion_range(grid), height)
        fitted = np.abs(distortion(grid, site.ellipsoid, *points)).max()
        if shape in (Shape.STRIP, Shape.ROUND) or not result.worst > fitted + _SETTLED:
            break
        worst = site.extremes(lambda some: [distortion(grid, site.ellipsoid, *some)])  # noqa: B023
        points = Points(*np.hstack([points, worst]))
    return result


def _fitted(
    site: Site, shape: Shape, placement: Placement, points: Points
) -> tuple[Standard | PolynomialGrid, float | None]:
    fit = StandardFit(site, points)
    if shape == Shape.GAUSS_KRUGER:
        transverse, height = fit.gauss_kruger()
        return _placed(transverse, site, placement), height
    if shape == Shape.STANDARD:
        # Only the oblique Mercator can be turned.
        simple = [] if placement.rotation else [fit.transverse(), fit.lambert()]
        candidates = [grid for grid in (*simple, fit.oblique()) if grid]
        best = min(map(fit.worst, candidates))
        return _placed(next(grid for grid in candidates if fit.worst(grid) <= best + _AS_GOOD), site, placement), None
    origin = complex(
        placement.centre.real % _MODULUS if placement.origin_east is None else placement.origin_east,
        placement.centre.imag % _MODULUS if placement.origin_north is None else placement.origin_north,
    )
    grid = PolynomialGrid.kristensen(
        placement.base, placement.centre, origin, placement.rotation, site.middle_height, shape != Shape.STRIP
    )
    return fit_polynomial(grid, points) if shape == Shape.POLYNOMIAL else grid, None


def _placed(grid: Standard, site: Site, placement: Placement) -> Standard:
    """With its rotation and false origin."""
    base, centre = placement.base, placement.centre
    lon, lat = base.inverse(centre.real, centre.imag)
    if placement.rotation and isinstance(grid, Oblique):
        east, north = grid.forward(*base.inverse(np.full(2, centre.real), centre.imag + np.array([-10, 10])))
        base_north = 90 - cmath.phase(complex(east[1] - east[0], north[1] - north[0])) / RADIAN
        grid = replace(
            grid, grid_bearing=round((grid.grid_bearing - base_north - placement.rotation + 180) % 360 - 180, 6)
        )
    if isinstance(grid, Transverse):
        false_origin = [500_000.0, 0.0]  # as in Gauss-Krüger zones
    else:  # positive coordinates, with room around the site
        false_origin = [
            max(math.ceil(0.5 - np.min(axis) / _MODULUS), 0) * float(_MODULUS)
            for axis in grid.forward(*site.outline[:2])
        ]
    for axis, (wanted, bare) in enumerate(zip((placement.origin_east, placement.origin_north), grid.forward(lon, lat))):
        if wanted is not None:
            false_origin[axis] = round(wanted - float(bare), 4)
    return replace(grid, false_easting=false_origin[0], false_northing=false_origin[1])

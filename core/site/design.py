"""From a site and a choice of shape to its grid."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple, Union

import numpy as np

from ..maths import RADIAN
from ..messages import InputError, tr
from ..projection import TransverseMercator
from .corridor import CorridorGrid, fit_corridor
from .fit_standard import StandardFit
from .goal import Goal
from .kristensen import PolynomialGrid, fit_polynomial
from .projections import Oblique, SiteGrid, Standard, Transverse
from .samples import Points, Site, distortion

_AS_GOOD, _AS_GOOD_RMS = 0.15, 0.01  # ppm by which a simpler projection may be worse
_SETTLED = 0.02  # ppm by which the whole site may be worse than the points that were fitted to
_MODULUS = 100_000
_CELLS = 100  # across the site, for least squares

AnyGrid = Union[Standard, PolynomialGrid, CorridorGrid]


class Shape(IntEnum):
    STRIP = 0
    ROUND = 1
    GAUSS_KRUGER = 2
    STANDARD = 3
    POLYNOMIAL = 4
    CORRIDOR = 5


@dataclass(frozen=True)
class Placement:
    """Where the grid is pinned to the base grid. An origin of None is chosen to suit the shape."""

    base: TransverseMercator
    centre: complex
    origin_east: float | None = None
    origin_north: float | None = None
    rotation: float = 0.0
    corridor: float = 2000.0  # metres either side of a line


class Design(NamedTuple):
    grid: AnyGrid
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


def design(site: Site, shape: Shape, placement: Placement, least_squares: bool = False) -> Design:
    grid: AnyGrid
    if shape == Shape.CORRIDOR:
        grid = _pinned(
            fit_corridor(site, placement.base, placement.centre, placement.corridor, least_squares), site, placement
        )
        return Design(grid, *site.distortion_range(grid))
    if least_squares:
        grid, height = _fitted(site, shape, placement, Goal(*site.means(_CELLS)))
        return Design(grid, *site.distortion_range(grid), height)
    points = site.outline
    # A large site is fitted to some of its points. Those that then turn out worst join them.
    for _ in range(3):
        grid, height = _fitted(site, shape, placement, Goal(points))
        result = Design(grid, *site.distortion_range(grid), height)
        fitted = np.abs(distortion(grid, site.ellipsoid, *points)).max()
        if shape in (Shape.STRIP, Shape.ROUND) or not result.worst > fitted + _SETTLED:
            break
        worst = site.extremes(lambda some: [distortion(grid, site.ellipsoid, *some)])  # noqa: B023
        points = Points(*np.hstack([points, worst]))
    return result


def centred_gauss_kruger(site: Site) -> Design:
    """The plain alternative to any fit: a meridian through the site."""
    grid, height = StandardFit(site, Goal(site.outline)).gauss_kruger(is_centred=True)
    return Design(grid, *site.distortion_range(grid), height)


def _fitted(
    site: Site, shape: Shape, placement: Placement, goal: Goal
) -> tuple[Standard | PolynomialGrid, float | None]:
    fit = StandardFit(site, goal)
    if shape == Shape.GAUSS_KRUGER:
        transverse, height = fit.gauss_kruger()
        return _placed(transverse, site, placement), height
    if shape == Shape.STANDARD:
        # Only the oblique Mercator can be turned.
        simple = [] if placement.rotation else [fit.transverse(), fit.lambert()]
        candidates = [grid for grid in (*simple, fit.oblique()) if grid]
        if not candidates:
            raise InputError(tr("So near a pole no standard projection can be turned. Set ROTATION to 0."))
        allowed = min(map(fit.cost, candidates)) + (_AS_GOOD if goal.weights is None else _AS_GOOD_RMS)
        return _placed(next(grid for grid in candidates if fit.cost(grid) <= allowed), site, placement), None
    origin = complex(
        placement.centre.real % _MODULUS if placement.origin_east is None else placement.origin_east,
        placement.centre.imag % _MODULUS if placement.origin_north is None else placement.origin_north,
    )
    grid = PolynomialGrid.kristensen(
        placement.base, placement.centre, origin, placement.rotation, site.middle_height, shape != Shape.STRIP
    )
    return fit_polynomial(grid, goal) if shape == Shape.POLYNOMIAL else grid, None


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
    false_origin = false_origin_for(grid, site.outline)
    for axis, (wanted, bare) in enumerate(zip((placement.origin_east, placement.origin_north), grid.forward(lon, lat))):
        if wanted is not None:
            false_origin[axis] = round(wanted - float(bare), 4)
    return replace(grid, false_easting=false_origin[0], false_northing=false_origin[1])


def _pinned(grid: CorridorGrid, site: Site, placement: Placement) -> CorridorGrid:
    turn = cmath.rect(1, placement.rotation * RADIAN - cmath.phase(grid.coefficients[0]))
    grid = replace(grid, coefficients=tuple(turn * value for value in grid.coefficients))
    wanted = placement.origin_east, placement.origin_north
    east, north = (
        usual if given is None else given for given, usual in zip(wanted, false_origin_for(grid, site.outline))
    )
    return replace(grid, origin=complex(east, north))


def false_origin_for(grid: SiteGrid, points: Points) -> list[float]:
    """As in Gauss-Krüger zones; for other kinds, one that keeps the coordinates positive, with room around the site."""
    if isinstance(grid, Transverse):
        return [500_000.0, 0.0]
    return [
        max(math.ceil(0.5 - np.min(axis) / _MODULUS), 0) * float(_MODULUS)
        for axis in grid.forward(points.lon, points.lat)
    ]

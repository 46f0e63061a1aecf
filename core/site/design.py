"""From a site and a choice of shape to its grid."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple, Union

import numpy as np

from ..maths import RADIAN, Array
from ..messages import InputError, tr
from ..projection import TransverseMercator
from .corridor import CorridorGrid, domain_of, fit_corridor, track_of
from .domain import Domain
from .fit_standard import StandardFit
from .kristensen import PolynomialGrid, fit_polynomial
from .objective import Objective
from .projections import Oblique, SiteGrid, Standard, Transverse
from .samples import Points, Site, distortion

# In ppm: by how much a simpler projection may be worse, in its worst distortion or in its RMS.
_SIMPLER_TOLERANCE, _SIMPLER_TOLERANCE_RMS = 0.15, 0.01
_CONVERGED = 0.02  # ppm by which the whole site may be worse than the points that were fitted to
_FALSE_ORIGIN_STEP = 100_000  # metres
_CELLS = 100  # across the site, for least squares

AnyGrid = Union[Standard, PolynomialGrid, CorridorGrid]


class GridShape(IntEnum):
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

    def origin_or(self, east: float, north: float) -> complex:
        """The centre's local coordinates: those that were given, or else these."""
        return complex(
            east if self.origin_east is None else self.origin_east,
            north if self.origin_north is None else self.origin_north,
        )


class Design(NamedTuple):
    grid: AnyGrid
    least: float  # the distortion's range over the site, in ppm
    greatest: float
    projection_height: float | None = None
    domain: Domain | None = None  # of a corridor

    @property
    def worst(self) -> float:
        return max(-self.least, self.greatest)


def round_centre(site: Site, base: TransverseMercator) -> complex:
    """The middle of the site in the base grid, to 100 m; on a site of 20 km or more, to 1 km."""
    low, high = site.box(base)
    step = 1000 if max(high - low) >= 20_000 else 100
    return complex(*(np.round((low + high) / 2 / step) * step))


def design(site: Site, shape: GridShape, placement: Placement, least_squares: bool = False) -> Design:
    grid: AnyGrid
    if shape == GridShape.CORRIDOR:
        corridor = fit_corridor(site, placement.base, placement.centre, placement.corridor, least_squares)
        grid = _placed_corridor(corridor, site, placement)
        return Design(grid, *site.distortion_range(grid), domain=domain_of(grid, track_of(site), placement.corridor))
    if least_squares:
        grid, height = _fitted(site, shape, placement, Objective(*site.means(_CELLS)))
        return Design(grid, *site.distortion_range(grid), height)
    points = site.outline
    # A large site is fitted to some of its points. Those that then turn out worst join them.
    for _ in range(3):
        grid, height = _fitted(site, shape, placement, Objective(points))
        result = Design(grid, *site.distortion_range(grid), height)
        fitted = np.abs(distortion(grid, site.ellipsoid, *points)).max()
        if shape in (GridShape.STRIP, GridShape.ROUND) or not result.worst > fitted + _CONVERGED:
            break
        worst = site.extremes(lambda some: [distortion(grid, site.ellipsoid, *some)])  # noqa: B023
        points = Points(*np.hstack([points, worst]))
    return result


def centred_gauss_kruger(site: Site) -> Design:
    """The plain alternative to any fit: a meridian through the site."""
    grid, height = StandardFit(site, Objective(site.outline)).gauss_kruger(is_centred=True)
    return Design(grid, *site.distortion_range(grid), height)


def _fitted(
    site: Site, shape: GridShape, placement: Placement, objective: Objective
) -> tuple[Standard | PolynomialGrid, float | None]:
    """The grid, and its projection height if it is a Gauss-Krüger grid."""
    if shape == GridShape.GAUSS_KRUGER:
        transverse, height = StandardFit(site, objective).gauss_kruger()
        return _placed_standard(transverse, site, placement), height
    if shape == GridShape.STANDARD:
        best = _best_standard(site, objective, is_turned=placement.rotation != 0)
        return _placed_standard(best, site, placement), None
    centre = placement.centre
    origin = placement.origin_or(centre.real % _FALSE_ORIGIN_STEP, centre.imag % _FALSE_ORIGIN_STEP)
    grid = PolynomialGrid.kristensen(
        placement.base, centre, origin, placement.rotation, site.middle_height, is_round=shape != GridShape.STRIP
    )
    if shape == GridShape.POLYNOMIAL:
        grid = fit_polynomial(grid, objective)
    return grid, None


def _best_standard(site: Site, objective: Objective, is_turned: bool) -> Standard:
    """The simplest projection among those that are about as good as the best."""
    fit = StandardFit(site, objective)
    # Only the oblique Mercator can be turned.
    simple = [] if is_turned else [fit.transverse(), fit.lambert()]
    candidates = [grid for grid in (*simple, fit.oblique()) if grid is not None]
    if not candidates:
        raise InputError(tr('So near a pole no standard projection can be turned. Set "Rotation" (ROTATION) to 0.'))
    tolerance = _SIMPLER_TOLERANCE if objective.is_minimax else _SIMPLER_TOLERANCE_RMS
    allowed = min(map(fit.cost, candidates)) + tolerance
    return next(grid for grid in candidates if fit.cost(grid) <= allowed)


def _placed_standard(grid: Standard, site: Site, placement: Placement) -> Standard:
    """With its rotation and false origin."""
    base, centre = placement.base, placement.centre
    if placement.rotation and isinstance(grid, Oblique):
        # The bearing that the base grid's north has in this grid, over 20 m at the centre.
        east, north = grid.forward(*base.inverse(np.full(2, centre.real), centre.imag + np.array([-10, 10])))
        base_north = 90 - cmath.phase(complex(east[1] - east[0], north[1] - north[0])) / RADIAN
        bearing = grid.grid_bearing - base_north - placement.rotation
        grid = replace(grid, grid_bearing=round((bearing + 180) % 360 - 180, 6))
    false_easting, false_northing = false_origin_for(grid, site.outline)
    centre_east, centre_north = grid.forward(*base.inverse(centre.real, centre.imag))
    if placement.origin_east is not None:
        false_easting = round(placement.origin_east - float(centre_east), 4)
    if placement.origin_north is not None:
        false_northing = round(placement.origin_north - float(centre_north), 4)
    return replace(grid, false_easting=false_easting, false_northing=false_northing)


def _placed_corridor(grid: CorridorGrid, site: Site, placement: Placement) -> CorridorGrid:
    """With its rotation and origin."""
    turn = cmath.rect(1, placement.rotation * RADIAN - cmath.phase(grid.coefficients[0]))
    grid = replace(grid, coefficients=tuple(turn * value for value in grid.coefficients))
    return replace(grid, origin=placement.origin_or(*false_origin_for(grid, site.outline)))


def false_origin_for(grid: SiteGrid, points: Points) -> tuple[float, float]:
    """As in Gauss-Krüger zones; for other kinds, one that keeps the coordinates positive, with room around the site."""
    if isinstance(grid, Transverse):
        return 500_000.0, 0.0
    east, north = grid.forward(points.lon, points.lat)
    return _round_offset(east), _round_offset(north)


def _round_offset(coordinates: Array) -> float:
    """The fewest whole steps that lift all the coordinates to half a step or more."""
    steps = math.ceil(0.5 - np.min(coordinates) / _FALSE_ORIGIN_STEP)
    return float(max(steps, 0) * _FALSE_ORIGIN_STEP)

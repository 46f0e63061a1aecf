"""Which CRSs are grids that surveyors work in, and which zone system they belong to."""

from __future__ import annotations

import math
import re

from qgis.core import QgsCoordinateReferenceSystem

from ....core.grids.grid import Grid
from ....core.grids.zones import GK3, GK6, NTM, UTM, Zoning
from ....core.maths import SCALARS
from ....core.transformations.systems import PROJECTED
from .definitions import area_of, parts_of_crs, reference_from, wkt_of
from .frames import kind_of
from .grids import grid_of

# By EPSG's names: the projections that keep lengths true over a zone, a country or a site.
_SURVEY_METHODS = re.compile(
    "Transverse Mercator|Lambert Conic (Near-)?Conformal|Oblique Mercator|Oblique Stereographic|Cassini|Krovak"
    "|New Zealand Map Grid|Colombia Urban|Guam Projection|Local Orthographic"
)
_WIDEST_CONE = 8  # degrees between the standard parallels; midway, lengths are then 2.4 m per km too short
_SAME_ANGLE = 1e-9  # degrees


def is_survey_grid(crs: QgsCoordinateReferenceSystem) -> bool:
    """True of zones and of national and site grids. False of maps of a continent or the world."""
    if kind_of(crs) != PROJECTED:
        return False
    reference = reference_from(wkt_of(crs))
    definition = parts_of_crs(reference).horizontal
    if definition.get("type") == "DerivedProjectedCRS":  # a site grid, laid over another grid
        return True
    method = definition.get("conversion", {}).get("method", {}).get("name", "")
    if not _SURVEY_METHODS.search(method):
        return False
    if "2SP" in method:
        first, second = (reference.GetNormProjParm(f"standard_parallel_{number}", 0.0) for number in (1, 2))
        return bool(abs(first - second) <= _WIDEST_CONE)
    # A CRS of the user's own may have taken its area from its datum.
    is_registered = crs.authid().startswith(("EPSG:", "ESRI:"))
    return not (is_registered and area_of(reference).half_width >= 180)


def is_gauss_kruger_or_ntm(crs: QgsCoordinateReferenceSystem) -> bool:
    """A transverse Mercator in metres, with scale 1 on its central meridian."""
    grid = grid_of(crs) if is_survey_grid(crs) else None
    return grid is not None and _is_in_metres(grid) and grid.zoning.scale_factor == 1


def central_meridian_of(grid: Grid) -> float:
    """For the grid of a CRS, which has one zone."""
    return float(grid.central_meridian(float(grid.zoning.numbers()[0])))


def has_own_meridian_form(grid: Grid) -> bool:
    """Whether it is what the choice "Own central meridian" gives: Gauss-Krüger without a prefix."""
    return _has_origin_of(grid, GK6, 0.0) and not grid.zoning.has_prefix


def zones_like(grid: Grid) -> dict[Zoning, float]:
    """For the grid of a CRS: the zones with its projection and false origin. A prefix, if it has one, must fit."""
    meridian = central_meridian_of(grid)
    zones: dict[Zoning, float] = {}
    latitude = -1.0 if grid.zoning.false_northing(0.0) > NTM.false_northing(0.0) else 1.0
    for zoning in (GK3, GK6, NTM, UTM):
        zone = float(zoning.zone_of(meridian, latitude, SCALARS))
        has_meridian = abs(math.remainder(zoning.meridian(zone) - meridian, 360)) < _SAME_ANGLE
        has_other_prefix = grid.zoning.has_prefix and not (zoning.has_prefix and zone == grid.fixed_zone)
        if has_meridian and not has_other_prefix and _has_origin_of(grid, zoning, zone):
            zones[zoning] = zone
    return zones


def _has_origin_of(grid: Grid, zoning: Zoning, zone: float) -> bool:
    own = grid.zoning
    return bool(
        _is_in_metres(grid)
        and own.scale_factor == zoning.scale_factor
        and abs(own.origin_latitude - zoning.origin_latitude) < _SAME_ANGLE
        and own.false_easting == zoning.false_easting
        and own.false_northing(0.0) == zoning.false_northing(zone)
    )


def _is_in_metres(grid: Grid) -> bool:
    return (grid.east_unit, grid.north_unit) == (1, 1)

"""Finds the EPSG code whose coordinates are exactly a grid's. It matches by definition, never by name."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from osgeo import osr

from ....core.area import Area
from ....core.grids.grid import Grid
from ....core.grids.zones import GK3, UTM, GaussKruger, SingleZone
from ....core.maths import wrap_longitude
from ....core.messages import tr
from ..bridge.compat import gdal_errors
from .datums import Datum, is_on
from .definitions import reference_from
from .grids import grid_from

# Degrees by which a zone's central meridian may miss its area of use, as at the edge of a country.
_MARGIN = 12


class _EpsgRecord(NamedTuple):
    code: int
    name: str
    middle: float  # of its area of use, in longitude
    half_width: float


@lru_cache(maxsize=1024)
def epsg_code(datum: Datum, grid: Grid, zone: float) -> int | None:
    matches = [entry for entry in _near(grid, zone) if _same(grid, zone, _grid_on(datum, entry.code))]
    if not matches:
        return None

    def rank(entry: _EpsgRecord) -> tuple[bool, bool, int]:
        """EPSG has twins that differ only in name or axis order: take the one that users of this grid know."""
        is_named_3_degree = "3-degree" in entry.name
        is_north_first = bool(_reference(entry.code).EPSGTreatsAsNorthingEasting())
        has_unusual_name = is_named_3_degree != (grid.zoning is GK3)
        has_unusual_axes = is_north_first if grid.zoning is UTM else not is_north_first
        return has_unusual_name, has_unusual_axes, entry.code

    return min(matches, key=rank).code


def look_alike_warning(datum: Datum, grid: Grid, zone: float) -> str:
    """Where a country's zones have Gauss-Krüger's meridians and eastings, but another scale or origin."""
    zoning = grid.zoning
    is_plain = isinstance(zoning, GaussKruger) or zoning == SingleZone(zoning.meridian(zone))
    if not (is_plain and datum.frame and grid.is_transverse):
        return ""
    grid = Grid(grid.ellipsoid, zoning)
    # The name only spares us from reading thousands of definitions.
    named = [entry for entry in _near(grid, zone) if entry.name.startswith(f"{datum.base['name']} / ")]
    others = [(entry, other) for entry in named if (other := _grid_on(datum, entry.code))]
    alike = [(entry, other) for entry, other in others if _has_same_eastings(grid, zone, other)]
    if any(_same(grid, zone, other) for _, other in alike):
        return ""
    message = tr(
        "EPSG has no such grid on {datum}, but has a look-alike: {crs}, with scale {scale:.10g} and false northing "
        "{northing:.10g} m. Their coordinates differ by hundreds of metres or more. If that one is meant, give it "
        "as the grid's CRS."
    )
    for entry, other in alike:
        if other.zoning.scale_factor != UTM.scale_factor:  # everybody knows that UTM is another grid
            values = {"scale": other.zoning.scale_factor, "northing": other.zoning.false_northing(0.0)}
            return message.format(datum=datum.name, crs=f"{entry.name} (EPSG:{entry.code})", **values)
    return ""


def _near(grid: Grid, zone: float) -> list[_EpsgRecord]:
    meridian = float(grid.central_meridian(zone))
    records = _transverse_mercator_records()
    return [one for one in records if abs(math.remainder(meridian - one.middle, 360)) < one.half_width + _MARGIN]


def _has_same_eastings(grid: Grid, zone: float, other: Grid) -> bool:
    own = other.zoning.numbers()[0]
    return bool(
        abs(wrap_longitude(grid.zoning.meridian(zone) - other.zoning.meridian(own))) < 1e-9
        and grid.false_easting(zone) == other.false_easting(own)
    )


def _same(grid: Grid, zone: float, other: Grid | None) -> bool:
    if other is None:
        return False
    own = other.zoning.numbers()[0]
    # Each tolerance amounts to less than a micrometre on the ground.
    return bool(
        abs(wrap_longitude(grid.zoning.meridian(zone) - other.zoning.meridian(own))) < 1e-11
        and abs(grid.zoning.origin_latitude - other.zoning.origin_latitude) < 1e-11
        and abs(grid.zoning.scale_factor - other.zoning.scale_factor) < 1e-13
        and abs(grid.false_easting(zone) - other.false_easting(own)) < 1e-6
        and abs(grid.zoning.false_northing(zone) - other.zoning.false_northing(own)) < 1e-6
        and abs(grid.east_unit - other.east_unit) + abs(grid.north_unit - other.north_unit) < 1e-13
    )


@lru_cache(maxsize=8192)
def _grid_on(datum: Datum, code: int) -> Grid | None:
    """None if that CRS is on another datum."""
    reference = _reference(code)
    return grid_from(reference, datum, "") if is_on(reference, datum) else None


@lru_cache(maxsize=1)
def _transverse_mercator_records() -> list[_EpsgRecord]:
    """EPSG's live transverse Mercator CRSs."""
    records = []
    with gdal_errors(osr):
        for info in osr.GetCRSInfoListFromDatabase("EPSG"):
            if not info.deprecated and (info.projection_method or "").startswith("Transverse Mercator"):
                area = Area(west=info.west_lon_degree, east=info.east_lon_degree)
                records.append(_EpsgRecord(int(info.code), info.name, area.centre[0], area.half_width))
    return records


def _reference(code: int) -> osr.SpatialReference:
    return reference_from(f"EPSG:{code}")

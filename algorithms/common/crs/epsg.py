"""Finds the EPSG code whose coordinates are exactly a grid's. It matches by definition, never by name."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from osgeo import osr

from ....core.area import Area
from ....core.grids.grid import Grid
from ....core.grids.zones import GK3, UTM
from ....core.maths import wrap_longitude
from ..bridge.compat import gdal_errors
from .datums import Datum, is_on
from .definitions import reference_from
from .grids import grid_from

# Degrees by which a zone's central meridian may miss its area of use, as at the edge of a country.
_MARGIN = 12


class _Entry(NamedTuple):
    code: int
    name: str
    middle: float  # of its area of use, in longitude
    half_width: float


@lru_cache(maxsize=1024)
def epsg_code(datum: Datum, grid: Grid, zone: float) -> int | None:
    meridian = float(grid.central_meridian(zone))
    matches = [
        entry
        for entry in _entries()
        if abs((meridian - entry.middle + 180) % 360 - 180) < entry.half_width + _MARGIN
        and _same(grid, zone, _grid_on(datum, entry.code))
    ]
    # EPSG has twins that differ only in name or axis order: take the one that users of this grid know.
    matches.sort(
        key=lambda entry: (
            ("3-degree" in entry.name) != (grid.zoning is GK3),
            _reference(entry.code).EPSGTreatsAsNorthingEasting() == (grid.zoning is UTM),
            entry.code,
        )
    )
    return matches[0].code if matches else None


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
def _entries() -> list[_Entry]:
    """EPSG's live transverse Mercator CRSs."""
    with gdal_errors(osr):
        return [
            _Entry(int(info.code), info.name, area.centre[0], area.half_width)
            for info in osr.GetCRSInfoListFromDatabase("EPSG")
            if not info.deprecated and (info.projection_method or "").startswith("Transverse Mercator")
            for area in [Area(west=info.west_lon_degree, east=info.east_lon_degree)]
        ]


def _reference(code: int) -> osr.SpatialReference:
    return reference_from(f"EPSG:{code}")

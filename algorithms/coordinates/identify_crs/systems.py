"""The CRSs that are tried for a place."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ....core.area import Area
from ....core.grids.zones import GK3, PREFIX
from ....core.identifying.repairs import Repair, repairs_for, zone_prefixes
from ....core.maths import wrap_longitude
from ....core.messages import InputError, tr
from ....core.projection import TransverseMercator
from ....core.transformations.systems import GEOGRAPHIC, PROJECTED
from ...common.bridge.compat import gdal_errors
from ...common.bridge.transform import make_transform, transformed
from ...common.crs.datums import AREA_MARGIN, Datum, datum_of
from ...common.crs.definitions import is_geographic, label_of, parts_of_crs, reference_from, unit_length
from ...common.crs.frames import kind_of
from ...common.crs.grids import grid_from
from ...common.crs.making import conversion, crs_on, projected_wkt

# Degrees of longitude by which a zone is used outside its area: Norway maps all the country in UTM zone 33.
_ZONE_MARGIN = 14


class Origin(IntEnum):
    """Of twins, the one that comes first here is shown."""

    EPSG = 0
    LAYER = 1  # the CRS of the input or of the reference
    ZONE = 2  # a Gauss-Krüger zone that EPSG lacks
    OWN_MERIDIAN = 3


@dataclass(eq=False)
class CandidateCrs:
    datum: Datum
    origin: Origin
    name: str
    unit: float | None = 1.0  # in metres; None for angles
    projection: TransverseMercator | None = None  # if it is one in metres: much faster than asking QGIS
    definition: str | QgsCoordinateReferenceSystem = ""  # empty for one of our own making
    area: Area = field(default_factory=Area)
    counts_backwards: bool = False  # to the west and south, which people undo by reversing both signs

    @cached_property
    def crs(self) -> QgsCoordinateReferenceSystem:
        if self.definition != "" or self.projection is None:
            return QgsCoordinateReferenceSystem(self.definition)
        meridian, easting = self.projection.central_meridian, self.projection.false_easting
        # Not the translated name: QGIS 3.22 would garble it.
        name = f"{self.datum.base['name']} / Gauss-Kruger, meridian {meridian:.10g}"
        return crs_on(
            self.datum, projected_wkt(self.datum, name, conversion(self.datum, "tmerc", meridian, x_0=easting))
        )

    @cached_property
    def _transforms(self) -> tuple[QgsCoordinateTransform, QgsCoordinateTransform]:
        return make_transform(self.datum.crs, self.crs), make_transform(self.crs, self.datum.crs)

    def coordinates(self, positions: Any) -> Any:
        """From longitude + i latitude on its datum, to x + iy."""
        if self.projection:
            x, y = self.projection.forward(positions.real, positions.imag)
        else:
            x, y = transformed(self._transforms[0], *self.datum.from_greenwich(positions.real, positions.imag))
        return x + 1j * y

    def positions(self, points: Any) -> Any:
        if self.projection:
            lon, lat = self.projection.inverse(points.real, points.imag)
        else:
            lon, lat = self.datum.to_greenwich(*transformed(self._transforms[1], points.real, points.imag))
        return np.where((np.abs(lat) <= 90) & (np.abs(lon) <= 360), lon + 1j * lat, np.nan)

    def repairs(self) -> list[Repair]:
        if self.projection and (prefixes := zone_prefixes(self.projection)):
            return repairs_for(self.unit, prefixes, int(self.projection.false_easting // PREFIX))
        repairs = repairs_for(self.unit, set())
        return repairs + [repair._replace(reverses_signs=True) for repair in repairs if self.counts_backwards]

    @property
    def is_gauss_kruger(self) -> bool:
        projection = self.projection
        return bool(projection and projection.scale_factor == 1 and zone_prefixes(projection))


def gauss_kruger(datum: Datum, origin: Origin, name: str, meridian: float, prefix: int = 0) -> CandidateCrs:
    easting = prefix * PREFIX + GK3.false_easting
    projection = TransverseMercator(datum.ellipsoid, float(wrap_longitude(meridian)), false_easting=easting)
    return CandidateCrs(datum, origin, f"{datum.base['name']} / {name}", projection=projection)


def of_layer(crs: QgsCoordinateReferenceSystem) -> CandidateCrs | None:
    """None if it has no place on the Earth."""
    with suppress(InputError):
        if kind_of(crs) in (GEOGRAPHIC, PROJECTED):
            unit = None if is_geographic(crs) else unit_length(crs)
            return CandidateCrs(datum_of(crs), Origin.LAYER, label_of(crs), unit, definition=crs)
    return None


def epsg_candidates(area: Area) -> list[CandidateCrs]:
    """The projected CRSs that are used there, and the geographic ones below them."""
    datums: dict[int, Datum] = {}
    found = []
    for record in _projected_records():
        if not _overlap(record.area, area, _ZONE_MARGIN if record.is_zone else AREA_MARGIN, AREA_MARGIN):
            continue
        reference = reference_from(f"EPSG:{record.code}")
        part = parts_of_crs(reference).horizontal
        if len(part["coordinate_system"]["axis"]) != 2:
            continue
        base = part["base_crs"]["id"]["code"]
        if base not in datums:
            datums[base] = datum_of(QgsCoordinateReferenceSystem(f"EPSG:{base}"))
        if is_used_in(datums[base], area):
            name, unit = f"{record.name} (EPSG:{record.code})", reference.GetLinearUnits()
            projection = _projection(reference, datums[base])
            system = CandidateCrs(datums[base], Origin.EPSG, name, unit, projection, f"EPSG:{record.code}", record.area)
            directions = {axis["direction"] for axis in part["coordinate_system"]["axis"]}
            system.counts_backwards = directions == {"west", "south"}
            found.append(system)
    used = {code: datum for code, datum in datums.items() if is_used_in(datum, area)}
    return found + [
        CandidateCrs(datum, Origin.EPSG, datum.name, None, None, f"EPSG:{code}", datum.area)
        for code, datum in used.items()
    ]


def zone_candidates(datum: Datum, area: Area) -> list[CandidateCrs]:
    """The 3° and 6° zones there and their neighbours, with and without a prefix."""
    found = []
    reach = min(area.half_width, 30) + 6
    for third in range(round((area.centre[0] - reach) / 3), round((area.centre[0] + reach) / 3) + 1):
        meridian, zone = float(wrap_longitude(3.0 * third)), (third - 1) % 120 + 1
        name = tr("Gauss-Krüger, central meridian {meridian:g}°").format(meridian=meridian)
        found.append(gauss_kruger(datum, Origin.ZONE, name, meridian))
        for prefix in (zone, (zone + 1) // 2) if zone % 2 else (zone,):
            with_prefix = tr("{name}, prefix {prefix}").format(name=name, prefix=prefix)
            found.append(gauss_kruger(datum, Origin.ZONE, with_prefix, meridian, prefix))
    return found


def is_used_in(datum: Datum, area: Area) -> bool:
    return _overlap(datum.area, area, AREA_MARGIN / 2, AREA_MARGIN / 2)


def _overlap(one: Area, other: Area, lon_margin: float, lat_margin: float) -> bool:
    if one.south > other.north + lat_margin or other.south > one.north + lat_margin:
        return False
    apart = abs((one.west + one.half_width - other.west - other.half_width + 180) % 360 - 180)
    return apart <= one.half_width + other.half_width + lon_margin


def _projection(reference: osr.SpatialReference, datum: Datum) -> TransverseMercator | None:
    grid = grid_from(reference, datum, "")
    if grid is None or (grid.east_unit, grid.north_unit) != (1, 1):
        return None
    zoning, zone = grid.zoning, grid.zoning.numbers()[0]
    origin = float(grid.false_easting(zone)), float(zoning.false_northing(zone))
    meridian = float(grid.central_meridian(zone))
    return TransverseMercator(datum.ellipsoid, meridian, zoning.origin_latitude, zoning.scale_factor, *origin)


class _ProjectedRecord(NamedTuple):
    code: int
    name: str
    area: Area
    is_zone: bool


@lru_cache(maxsize=1)
def _projected_records() -> list[_ProjectedRecord]:
    records = []
    with gdal_errors(osr):
        for info in osr.GetCRSInfoListFromDatabase("EPSG"):
            # A whole system of zones is no CRS that a layer can have.
            if not info.deprecated and info.projection_method and "Zoned" not in info.projection_method:
                area = Area(info.west_lon_degree, info.south_lat_degree, info.east_lon_degree, info.north_lat_degree)
                is_zone = info.projection_method == "Transverse Mercator"
                records.append(_ProjectedRecord(int(info.code), info.name, area, is_zone))
    return sorted(records)

"""Makes every CRS that we hand over, and has QGIS check it.

A CRS is put together as PROJJSON, since GDAL's setters drop a datum's own shift and its area of use.
"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core.grids.grid import Grid
from ....core.maths import Array, metres_apart, wrap_longitude
from ....core.transformations.conversions import Projection
from ..bridge.compat import or_none
from ..bridge.transform import drawing_transform, make_transform, transformed
from .datums import Datum, wgs84
from .definitions import Json, at_epoch, parts_of_crs, reference_from, unit_length, wkt_from

CLOSE = 0.00095  # metres: a millimetre, less what may lie between the checked points
_LONGITUDE_LATITUDE = {
    "subtype": "ellipsoidal",
    "axis": [
        {"name": "Longitude", "abbreviation": "lon", "direction": "east", "unit": "degree"},
        {"name": "Latitude", "abbreviation": "lat", "direction": "north", "unit": "degree"},
    ],
}
_EAST_NORTH: Json = {
    "subtype": "Cartesian",
    "axis": [
        {"name": "Easting", "abbreviation": "E", "direction": "east", "unit": "metre"},
        {"name": "Northing", "abbreviation": "N", "direction": "north", "unit": "metre"},
    ],
}


def conversion(datum: Datum, projection: str, longitude: float, **parameters: float) -> Json:
    """A projection by PROJ's names, in degrees and metres. `longitude` counts from Greenwich."""
    parameters["lonc" if projection == "omerc" else "lon_0"] = float(wrap_longitude(longitude - datum.prime_meridian))
    text = " ".join(f"+{name}={float(value)!r}" for name, value in parameters.items())
    return dict(parts_of_crs(reference_from(f"+proj={projection} {text} +ellps=GRS80")).horizontal["conversion"])


def transverse_mercator_conversion(datum: Datum, projection: Projection) -> Json:
    return conversion(
        datum,
        "tmerc",
        projection.central_meridian,
        lat_0=projection.origin_latitude,
        k=projection.scale_factor,
        x_0=projection.false_easting,
        y_0=projection.false_northing,
    )


def projected_wkt(datum: Datum, name: str, projection: Json, then: Json | None = None, unit: Json | None = None) -> str:
    """Axes east and north. `then` is a further conversion, within the plane, which may end in another `unit`."""
    definition = {
        "type": "ProjectedCRS",
        "name": name,
        "base_crs": _base_in_plan(datum),
        "conversion": {"name": name, **projection} if "id" in projection else {**projection, "name": name},
        "coordinate_system": _EAST_NORTH,
    }
    if then:
        definition = {**definition, "type": "DerivedProjectedCRS", "base_crs": definition, "conversion": then}
    if unit:
        definition["coordinate_system"] = {
            **_EAST_NORTH,
            "axis": [axis | {"unit": unit} for axis in _EAST_NORTH["axis"]],
        }
    return _wkt_on(datum, definition)


def derived_geographic_wkt(datum: Datum, name: str, then: Json) -> str:
    """In degrees. `then` is a conversion from the datum's own longitude and latitude."""
    definition = {"type": "DerivedGeographicCRS", "name": name, "base_crs": _base_in_plan(datum), "conversion": then}
    return _wkt_on(datum, definition | {"coordinate_system": _LONGITUDE_LATITUDE})


def with_conversion_name(wkt: str, name: str) -> str:
    """Of the last conversion, which leads to the CRS's own coordinates."""
    before, keyword, rest = wkt.rpartition('CONVERSION["')
    return before + keyword + name + rest[rest.index('",METHOD[') :]


def _base_in_plan(datum: Datum) -> Json:
    base = {**datum.base}
    if len(base["coordinate_system"]["axis"]) > 2:
        base["coordinate_system"] = {**base["coordinate_system"], "axis": base["coordinate_system"]["axis"][:2]}
        base.pop("id", None)
    return base


def _wkt_on(datum: Datum, definition: Json) -> str:
    """The area of use makes QGIS pick the same datum shifts as for the layer."""
    definition = definition | datum.usage
    return wkt_from(reference_from({**datum.binding, "source_crs": definition} if datum.binding else definition))


def crs_on(datum: Datum, wkt: str) -> QgsCoordinateReferenceSystem:
    """With the datum's epoch, which WKT does not hold."""
    return at_epoch(QgsCoordinateReferenceSystem.fromWkt(wkt), datum.epoch)


def crs_of_zone(datum: Datum, grid: Grid, zone: float, name: str) -> QgsCoordinateReferenceSystem:
    """With the grid's projection and false origin."""
    projection = conversion(
        datum,
        "tmerc",
        grid.central_meridian(zone),
        lat_0=grid.zoning.origin_latitude,
        k=grid.zoning.scale_factor,
        x_0=grid.false_easting(zone),
        y_0=grid.zoning.false_northing(zone),
    )
    if not name.isascii():  # QGIS 3.22 would garble it
        name = f"Transverse Mercator, meridian {grid.central_meridian(zone):.10g}"
    return crs_on(datum, projected_wkt(datum, name, projection))


def handover_error(
    crs: QgsCoordinateReferenceSystem,
    datum: Datum,
    positions: tuple[Array, Array],
    coordinates: tuple[Array, Array],
    context: QgsCoordinateTransformContext | None = None,
) -> float:
    """How far QGIS puts these coordinates of the CRS from these positions on the datum, at worst, in metres."""
    x, y = transformed(make_transform(datum.crs, datum.origin), *datum.from_greenwich(*positions))
    return separation(datum.origin, (x, y), crs, coordinates, context)


def separation(
    one: QgsCoordinateReferenceSystem,
    in_one: tuple[Array, Array],
    other: QgsCoordinateReferenceSystem,
    in_other: tuple[Array, Array],
    context: QgsCoordinateTransformContext | None = None,
) -> float:
    """The farthest that QGIS sets the same points of two CRSs apart, in metres: directly, and through WGS 84.

    Between two CRSs alone a lost datum does not show, since QGIS then shifts nothing.
    """
    if not other.isValid():
        return np.inf
    misses = []
    for start, given, end, expected in ((one, in_one, other, in_other), (other, in_other, one, in_one)):
        found = transformed(make_transform(start, end), *given)
        misses.append(np.hypot(*np.subtract(found, expected)) * unit_length(end))
    lon, lat = transformed(drawing_transform(one, wgs84(), context), *in_one)
    other_lon, other_lat = transformed(drawing_transform(other, wgs84(), context), *in_other)
    apart = metres_apart(lon, lat, other_lon, other_lat)
    misses.append(np.where(np.isnan(lon), 0, apart))  # not every datum has a way to WGS 84
    return float(np.nan_to_num(misses, nan=np.inf, posinf=np.inf).max(initial=0))


def prj_texts(wkt: str) -> list[str]:
    """The dialects that a .prj file can have, the most widely read first. Esri's has no shift to WGS 84."""
    texts = [or_none(reference_from(wkt).ExportToWkt, [f"FORMAT={dialect}"]) for dialect in ("WKT1_ESRI", "WKT1_GDAL")]
    return [text for text in texts if text and isinstance(text, str)]

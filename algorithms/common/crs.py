"""What a CRS is made of: its datum and, for a transverse Mercator, its grid."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.area import Area
from ...core.ellipsoid import Ellipsoid
from ...core.grid import Grid
from ...core.messages import InputError, tr
from ...core.numeric import Values, wrap_longitude
from ...core.zones import SingleZone
from .compat import gdal_errors

_TRANSVERSE_MERCATOR = ("Transverse Mercator", "Transverse Mercator (South Orientated)", "Transverse Mercator 3D")
_PARAMETERS = ("central_meridian", "latitude_of_origin", "scale_factor", "false_easting", "false_northing")


@dataclass(frozen=True)
class Datum:
    """A geographic CRS. Positions on it are handled in degrees from Greenwich."""

    crs: QgsCoordinateReferenceSystem = field(compare=False)
    name: str = field(compare=False)
    ellipsoid: Ellipsoid
    area: Area = field(compare=False)
    prime_meridian: float
    degrees_per_unit: float
    frame: str
    shift_to_wgs84: tuple[float, ...] | None  # all that tells two nameless datums apart

    def to_greenwich(self, x: Values, y: Values) -> tuple[Values, Values]:
        return x * self.degrees_per_unit + self.prime_meridian, y * self.degrees_per_unit

    def from_greenwich(self, lon: Values, lat: Values) -> tuple[Values, Values]:
        return wrap_longitude(lon - self.prime_meridian) / self.degrees_per_unit, lat / self.degrees_per_unit


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def label_of(crs: QgsCoordinateReferenceSystem) -> str:
    name = crs.description() or reference_from(wkt_of(crs)).GetName()
    return f"{name} ({crs.authid()})" if crs.authid() else str(name)


def reference_from(definition: str) -> osr.SpatialReference:
    """GDAL's view of a CRS given as WKT or PROJJSON."""
    with gdal_errors(osr):
        reference = osr.SpatialReference()
        reference.SetFromUserInput(definition)
        return reference


def wkt_from(reference: osr.SpatialReference) -> str:
    return str(reference.ExportToWkt(["FORMAT=WKT2_2018", "MULTILINE=NO"]))


def crs_from(reference: osr.SpatialReference) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(wkt_from(reference))


def horizontal_part(reference: osr.SpatialReference) -> dict[str, Any]:
    """As PROJJSON, without a vertical CRS or a shift to WGS 84 around it."""
    part: dict[str, Any] = json.loads(reference.ExportToPROJJSON())
    while "components" in part or "source_crs" in part:
        part = part["components"][0] if "components" in part else part["source_crs"]
    return part


def datum_of(crs: QgsCoordinateReferenceSystem) -> Datum:
    if not crs.isValid():
        raise InputError(
            tr("The layer has no CRS, so its positions mean nothing yet. Set one in Layer Properties > Source.")
        )
    return _datum(wkt_of(crs))


@lru_cache(maxsize=64)
def _datum(wkt: str) -> Datum:
    reference = reference_from(wkt)
    if not (reference.IsGeographic() or reference.IsProjected()):
        raise InputError(
            tr("The CRS {name} is neither geographic nor projected. Reproject the layer, or set its true CRS.").format(
                name=reference.GetName()
            )
        )
    part = horizontal_part(reference)
    if "base_crs" in part and reference.IsGeographic():  # a rotated pole, whose own latitudes are not the ellipsoid's
        base = reference_from(json.dumps({**part["base_crs"], "type": "GeographicCRS"}))
    else:
        base = reference.CloneGeogCS()
    crs = crs_from(base)
    known = reference_from(wkt_of(crs))  # as QGIS identified it, with its area of use
    use = known.GetAreaOfUse()
    area = Area(use.west_lon_degree, use.south_lat_degree, use.east_lon_degree, use.north_lat_degree) if use else Area()
    ellipsoid = Ellipsoid(base.GetSemiMajor(), base.GetInvFlattening())
    frame = _frame(known)
    meridian = _degrees(frame.get("prime_meridian", {}).get("longitude", 0))
    unit = round(math.degrees(base.GetAngularUnits()), 12)
    shift = tuple(base.GetTOWGS84()) if base.HasTOWGS84() and not crs.authid() else None
    return Datum(crs, label_of(crs), ellipsoid, area, meridian, unit, frame["name"], shift)


def is_on(reference: osr.SpatialReference, datum: Datum) -> bool:
    """For a CRS from EPSG, where a datum's name identifies it."""
    return bool(
        reference.GetSemiMajor() == datum.ellipsoid.semi_major_axis and _frame(reference)["name"] == datum.frame
    )


def _frame(reference: osr.SpatialReference) -> dict[str, Any]:
    part = horizontal_part(reference)
    geographic = part.get("base_crs", part)
    frame = geographic.get("datum") or geographic["datum_ensemble"]
    return {**frame, "name": frame["name"].removesuffix(" ensemble")}


def _degrees(angle: float | dict[str, Any]) -> float:
    if not isinstance(angle, dict):
        return float(angle)
    unit = angle["unit"]
    return float(angle["value"] if unit == "degree" else math.degrees(angle["value"] * unit["conversion_factor"]))


def heights_are_metres(crs: QgsCoordinateReferenceSystem) -> bool:
    """By its vertical CRS if it has one; else heights tend to share the unit of the plane."""
    # Older QGIS drops the vertical part from its WKT.
    reference = reference_from(crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs))
    if reference.IsCompound():
        return bool(reference.GetTargetLinearUnits("VERT_CS") == 1)
    return bool(not reference.IsProjected() or reference.GetLinearUnits() == 1)


def grid_of(crs: QgsCoordinateReferenceSystem) -> Grid | None:
    """None unless the CRS is a transverse Mercator."""
    return grid_from(reference_from(wkt_of(crs)), datum_of(crs), label_of(crs))


def grid_from(reference: osr.SpatialReference, datum: Datum, title: str) -> Grid | None:
    part = horizontal_part(reference)
    if part.get("conversion", {}).get("method", {}).get("name") not in _TRANSVERSE_MERCATOR:
        return None
    meridian, latitude, scale, easting, northing = (
        reference.GetNormProjParm(name, float(name == "scale_factor")) for name in _PARAMETERS
    )
    zoning = SingleZone.from_parameters(meridian + datum.prime_meridian, latitude, scale, easting, northing, title)
    directions = [axis["direction"] for axis in part["coordinate_system"]["axis"]]
    unit = reference.GetLinearUnits()
    return Grid(
        datum.ellipsoid,
        zoning,
        east_unit=-unit if "west" in directions else unit,
        north_unit=-unit if "south" in directions else unit,
    )


def transverse_mercator(crs: QgsCoordinateReferenceSystem, parameter: str) -> Grid:
    grid = grid_of(crs)
    if grid is None:
        raise InputError(
            tr(
                "{parameter}: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger, UTM or similar one."
            ).format(parameter=parameter, crs=label_of(crs))
        )
    return grid


def projected_on(datum: Datum, name: str) -> osr.SpatialReference:
    """A projected CRS in metres, still to be given its projection."""
    reference = reference_from(wkt_of(datum.crs))
    reference.SetProjCS(name)
    return reference


def crs_of_zone(datum: Datum, grid: Grid, zone: float, name: str) -> QgsCoordinateReferenceSystem:
    """A CRS in metres, axes east and north, with the grid's projection and false origin."""
    zoning, reference = grid.zoning, projected_on(datum, name)
    reference.SetTM(
        zoning.origin_latitude,
        float(wrap_longitude(grid.central_meridian(zone) - datum.prime_meridian)),
        zoning.scale_factor,
        float(grid.false_easting(zone)),
        float(zoning.false_northing(zone)),
    )
    return crs_from(reference)

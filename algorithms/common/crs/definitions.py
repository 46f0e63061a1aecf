"""A CRS in the forms that QGIS and GDAL take: objects, texts and PROJJSON."""

from __future__ import annotations

import json
import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ..bridge.compat import gdal_errors, or_none
from .local_names import local_name

Json = dict[str, Any]
_OWN_SHIFT = re.compile(r"\+?(towgs84|nadgrids)=", re.IGNORECASE)
_PROJ_STRING = re.compile(r"\s*(?:proj4?:)?\s*(\+.*)", re.IGNORECASE | re.DOTALL)
EQUATOR_RADIUS = 6378137.0  # metres; `unit_length` measures an angle on this circle


class Parts(NamedTuple):
    horizontal: Json
    vertical: Json | None
    binding: Json | None  # the CRS's own shift to WGS 84: a BoundCRS without its source


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def epoch_of(crs: QgsCoordinateReferenceSystem) -> float | None:
    return None if math.isnan(crs.coordinateEpoch()) else float(crs.coordinateEpoch())


def at_epoch(crs: QgsCoordinateReferenceSystem, epoch: float | None) -> QgsCoordinateReferenceSystem:
    copy = QgsCoordinateReferenceSystem(crs)
    if epoch != epoch_of(crs):
        copy.setCoordinateEpoch(math.nan if epoch is None else epoch)
    return copy


def label_of(crs: QgsCoordinateReferenceSystem) -> str:
    name = crs.description() or reference_from(wkt_of(crs)).GetName()
    if name in (None, "", "unknown"):
        return str(crs.toProj()).replace(" +no_defs", "").replace(" +type=crs", "")
    return f"{local_name(name)} ({crs.authid()})" if crs.authid() else str(name)


def is_own_crs(crs: QgsCoordinateReferenceSystem) -> bool:
    """No authority, such as EPSG, has a code for it."""
    return not crs.authid() or bool(crs.authid().startswith("USER:"))


def proj_string_in(text: str) -> str:
    match = _PROJ_STRING.fullmatch(text)
    return match[1] if match else ""


def names_own_shift(text: str) -> bool:
    return bool(_OWN_SHIFT.search(text))


def crs_from_text(text: str) -> QgsCoordinateReferenceSystem:
    """QGIS would take a PROJ string for any EPSG code with the same projection, and drop its own shift."""
    if proj_string_in(text) and names_own_shift(text):
        reference = reference_from(proj_string_in(text))
        return crs_from(reference) if reference.GetName() else QgsCoordinateReferenceSystem()
    return QgsCoordinateReferenceSystem(text)


def reference_from(definition: str | Json) -> osr.SpatialReference:
    """GDAL's view of a CRS."""
    with gdal_errors(osr):
        reference = osr.SpatialReference()
    or_none(reference.SetFromUserInput, definition if isinstance(definition, str) else json.dumps(definition))
    return reference


def wkt_from(reference: osr.SpatialReference) -> str:
    return str(or_none(reference.ExportToWkt, ["FORMAT=WKT2_2018", "MULTILINE=NO"]) or "")


def crs_from(reference: osr.SpatialReference) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(wkt_from(reference))


def parts_of_crs(reference: osr.SpatialReference) -> Parts:
    part: Json = json.loads(reference.ExportToPROJJSON())
    vertical = binding = None
    while "components" in part or "source_crs" in part:
        if "components" in part:
            part, vertical = part["components"][:2]
            vertical = vertical.get("source_crs", vertical)
        else:
            part, binding = part["source_crs"], {key: part[key] for key in ("type", "target_crs", "transformation")}
    return Parts(part, vertical, binding)


def area_of(reference: osr.SpatialReference) -> Area:
    """The whole Earth if it states none."""
    use = reference.GetAreaOfUse()
    if use is None or use.west_lon_degree < -180:
        return Area()
    return Area(use.west_lon_degree, use.south_lat_degree, use.east_lon_degree, use.north_lat_degree)


def is_geographic(crs: QgsCoordinateReferenceSystem) -> bool:
    """QGIS denies it of a CRS with its own shift to WGS 84."""
    return bool(crs.isValid()) and _units(wkt_of(crs))[0]


def unit_length(crs: QgsCoordinateReferenceSystem) -> float:
    """In metres; for an angle, along the equator. QGIS knows only the commoner units."""
    return _units(wkt_of(crs))[1] if crs.isValid() else 1.0


@lru_cache(maxsize=64)
def _units(wkt: str) -> tuple[bool, float]:
    reference = reference_from(wkt)
    if reference.IsGeographic():
        return True, reference.GetAngularUnits() * EQUATOR_RADIUS
    return False, reference.GetLinearUnits()

"""A CRS in the forms that QGIS and GDAL take: objects, WKT and PROJJSON."""

from __future__ import annotations

import json
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ..bridge.compat import gdal_errors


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

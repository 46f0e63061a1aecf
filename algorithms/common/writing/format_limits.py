"""What a file format has silently done to an output."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsFields, QgsVectorLayer

from ....core.messages import tr
from ..bridge.open_layers import close_readers, opened_layer
from ..crs.definitions import at_epoch, epoch_of, reference_from, wkt_of
from ..crs.making import CLOSE, prj_texts, separation
from ..crs.site_units import is_same_unit, stated_site_unit, unit_name
from ..html.lengths import length_text
from .destination import Destination

_ONLY_WGS84 = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")  # they reproject, as they should
DRAWINGS = (".dxf", ".dgn")


def holds_only_degrees(destination: Destination) -> bool:
    """QGIS 3.22 adds .json to the name of a GeoJSON sequence."""
    return destination.file.lower().removesuffix(".json").endswith(_ONLY_WGS84)


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    """Not so a site system, with or without a unit."""
    return bool(crs.isValid()) and not reference_from(wkt_of(crs)).IsLocal()


def format_warnings(
    destination: Destination, uri: str, crs: QgsCoordinateReferenceSystem, needs_geometry: bool
) -> list[str]:
    warnings = []
    if destination.suffix in (".tab", ".mif"):
        warnings.append(
            tr("MapInfo files store NULL as 0, and may round the geometries and change their CRS. Prefer a GeoPackage.")
        )
    if destination.suffix == ".fgb":
        warnings.append(tr("FlatGeobuf files store the features in another order."))
    if not is_on_earth(crs) and destination.suffix in (".geojson", ".json"):
        warnings.append(
            tr("GeoJSON without a CRS opens as WGS 84, which these coordinates are not. Prefer a GeoPackage.")
        )
    if is_on_earth(crs) and destination.path and destination.suffix == ".shp" and _file_crs_error(uri, crs) > CLOSE:
        _mend_prj(destination.path.with_suffix(".prj"), uri, crs)
    with opened_layer(uri) as layer:
        if needs_geometry and not layer.isSpatial():
            warnings.append(tr("This format has no geometries, and they are the result. Write a GeoPackage."))
        if not holds_only_degrees(destination):
            warnings += crs_warnings(layer, crs)
    return warnings


def field_warnings(destination: Destination, fields: QgsFields) -> list[str]:
    """GDAL puts the field Layer into a DXF file. It takes some others too, such as Text, and drops them."""
    kept = ["layer"] if destination.suffix == ".dxf" else []
    lost = [name for name in fields.names() if name.lower() not in kept]
    if destination.suffix not in DRAWINGS or not lost:
        return []
    message = tr(
        "A drawing holds no fields, so these are lost, and a text becomes a bare point: {fields}. Write a GeoPackage, "
        "label it, then use Project > Import/Export."
    )
    return [message.format(fields=", ".join(lost))]


def crs_warnings(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> list[str]:
    """For a layer that was written in `crs`, as it opens again."""
    if not is_on_earth(crs):
        return _site_unit_warnings(layer, crs)
    error = _crs_error(layer, crs)
    if error > CLOSE:
        message = tr(
            "This format could not store all of the layer's CRS, so it will open {place}. Assign the CRS after "
            "opening it, or choose another format."
        )
        far = tr("{error} off").format(error=length_text(error))
        return [message.format(place=far if math.isfinite(error) else tr("in the wrong place, or in none"))]
    if layer.isSpatial() and epoch_of(crs) not in (None, epoch_of(layer.crs())):
        message = tr("This format could not store the coordinate epoch {epoch:g}. Set it after opening the layer.")
        return [message.format(epoch=epoch_of(crs))]
    return []


def _site_unit_warnings(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> list[str]:
    """A site system that states no unit is in metres."""
    unit = stated_site_unit(crs)
    if unit is None or is_same_unit(unit, stated_site_unit(layer.crs()) or 1.0):
        return []
    message = tr(
        "This format could not store the site system's unit ({unit}), so other tools will not know it. Write a "
        "GeoPackage or a shapefile."
    )
    return [message.format(unit=unit_name(unit))]


def _mend_prj(file: Path, uri: str, crs: QgsCoordinateReferenceSystem) -> None:
    """GDAL writes Esri's dialect, which has no shift to WGS 84. Its own has, and QGIS reads that too."""
    if not file.is_file():
        return
    original = file.read_bytes()
    for text in prj_texts(wkt_of(crs))[1:]:
        file.write_text(text, encoding="utf-8")
        if _file_crs_error(uri, crs) <= CLOSE:
            return
    file.write_bytes(original)


def _file_crs_error(uri: str, crs: QgsCoordinateReferenceSystem) -> float:
    with opened_layer(uri) as layer:
        return _crs_error(layer, crs)


def _crs_error(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> float:
    """In metres, at its first vertex."""
    if not (layer.isValid() and layer.isSpatial()) or (layer.crs().isValid() and wkt_of(layer.crs()) == wkt_of(crs)):
        return 0.0
    geometries = [feature.geometry() for feature in layer.getFeatures(QgsFeatureRequest().setLimit(100))]
    close_readers(layer)
    vertex = next((geometry.vertexAt(0) for geometry in geometries if not geometry.isEmpty()), None)
    if vertex is None:
        return 0.0
    point = np.array([vertex.x()]), np.array([vertex.y()])
    return separation(at_epoch(crs, None), point, at_epoch(layer.crs(), None), point)

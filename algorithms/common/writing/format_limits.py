"""What a file format has silently done to an output."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsVectorLayer

from ....core.messages import tr
from ..crs.definitions import at_epoch, epoch_of, wkt_of
from ..crs.making import CLOSE, prj_texts, separation
from ..html.lengths import length_text
from .destination import Destination

ONLY_WGS84 = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")  # they reproject, as they should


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
    if needs_geometry and not QgsVectorLayer(uri, "", "ogr").isSpatial():
        warnings.append(tr("This format has no geometries, and they are the result. Write a GeoPackage."))
    if not crs.isValid() and destination.suffix in (".geojson", ".json"):
        warnings.append(
            tr("GeoJSON without a CRS opens as WGS 84, which these coordinates are not. Prefer a GeoPackage.")
        )
    if crs.isValid() and destination.path and destination.suffix not in ONLY_WGS84:
        if destination.suffix == ".shp" and _crs_error(QgsVectorLayer(uri, "", "ogr"), crs) > CLOSE:
            _mend_prj(destination.path.with_suffix(".prj"), uri, crs)
        warnings += crs_warnings(QgsVectorLayer(uri, "", "ogr"), crs)
    return warnings


def crs_warnings(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> list[str]:
    """For a layer that was written in `crs`, as it opens again."""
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


def _mend_prj(file: Path, uri: str, crs: QgsCoordinateReferenceSystem) -> None:
    """GDAL writes Esri's dialect, which has no shift to WGS 84. Its own has, and QGIS reads that too."""
    if not file.is_file():
        return
    original = file.read_bytes()
    for text in prj_texts(wkt_of(crs))[1:]:
        file.write_text(text, encoding="utf-8")
        if _crs_error(QgsVectorLayer(uri, "", "ogr"), crs) <= CLOSE:
            return
    file.write_bytes(original)


def _crs_error(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> float:
    """In metres, at its first vertex."""
    features = layer.getFeatures(QgsFeatureRequest().setLimit(100)) if layer.isValid() and layer.isSpatial() else []
    vertex = next((feature.geometry().vertexAt(0) for feature in features if not feature.geometry().isEmpty()), None)
    if vertex is None or (layer.crs().isValid() and wkt_of(layer.crs()) == wkt_of(crs)):
        return 0.0
    point = np.array([vertex.x()]), np.array([vertex.y()])
    return separation(at_epoch(crs, None), point, at_epoch(layer.crs(), None), point)

"""What a file format has silently done to an output."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsVectorLayer

from ....core.messages import tr
from ..bridge.transform import make_transform, transformed
from .destination import Destination

_REPROJECTING = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")  # to WGS 84, as they should


def format_warnings(destination: Destination, uri: str, crs: QgsCoordinateReferenceSystem) -> list[str]:
    if destination.suffix in (".tab", ".mif"):
        return [
            tr("MapInfo files store NULL as 0, and may round the geometries and change their CRS. Prefer a GeoPackage.")
        ]
    warnings = []
    if destination.suffix == ".fgb":
        warnings.append(tr("FlatGeobuf files store the features in another order."))
    # Every format that has a CRS can hold an EPSG code.
    is_at_risk = (
        crs.isValid() and not crs.authid().startswith("EPSG:") and destination.suffix not in ("", *_REPROJECTING)
    )
    if is_at_risk and not _keeps_crs(QgsVectorLayer(uri, "", "ogr"), crs):
        warnings.append(
            tr(
                "This format could not store the layer's CRS, so the file will open in the wrong place, or in none. "
                "Assign the CRS after opening it."
            )
        )
    return warnings


def _keeps_crs(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> bool:
    features = layer.getFeatures(QgsFeatureRequest().setLimit(100)) if layer.isValid() else []
    vertex = next((feature.geometry().vertexAt(0) for feature in features if not feature.geometry().isEmpty()), None)
    if vertex is None or layer.crs() == crs:
        return True
    x, y = transformed(make_transform(crs, layer.crs()), np.array([vertex.x()]), np.array([vertex.y()]))
    return bool(np.hypot(x - vertex.x(), y - vertex.y())[0] < (1e-8 if crs.isGeographic() else 0.001))

"""Arcs in a format that has only straight lines."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ....core.messages import tr
from .destination import Destination
from .format_limits import DRAWINGS, holds_only_degrees

_WITHOUT_ARCS = (".shp", ".geojson", ".json", ".tab", ".mif", *DRAWINGS)


class CurveLimits:
    """GDAL would cut the arcs in silence, and makes no shapefile for curves with Z."""

    def __init__(self, destination: Destination, wkb_type: Any) -> None:
        is_straight = destination.suffix in _WITHOUT_ARCS or holds_only_degrees(destination)
        is_mixed = QgsWkbTypes.geometryType(wkb_type) == QgsWkbTypes.GeometryType.UnknownGeometry
        self._is_needed = is_straight and (is_mixed or QgsWkbTypes.isCurvedType(wkb_type))
        self.wkb_type = QgsWkbTypes.linearType(wkb_type) if self._is_needed else wkb_type
        self._cut_count = 0

    def storable(self, features: list[QgsFeature]) -> list[QgsFeature]:
        return [self._straightened(feature) for feature in features] if self._is_needed else features

    def _straightened(self, feature: QgsFeature) -> QgsFeature:
        geometry = feature.geometry()
        if geometry.isNull():
            return feature
        shape = geometry.constGet()
        if not (shape.hasCurvedSegments() or QgsWkbTypes.isCurvedType(shape.wkbType())):
            return feature
        self._cut_count += shape.hasCurvedSegments()
        copy = QgsFeature(feature)
        copy.setGeometry(QgsGeometry() if geometry.isEmpty() else QgsGeometry(shape.segmentize()))
        return copy

    def warnings(self) -> list[str]:
        message = tr(
            "This format has no arcs, so those of {count} feature(s) were cut into short straight lines. Write a "
            "GeoPackage to keep them."
        )
        return [message.format(count=self._cut_count)] if self._cut_count else []

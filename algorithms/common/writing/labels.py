"""Labels for an output layer."""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)


def label_by(layer: QgsVectorLayer, field: str, is_expression: bool = False) -> None:
    buffer, text, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    buffer.setEnabled(True)
    text.setBuffer(buffer)
    settings.fieldName, settings.isExpression, settings.dist = field, is_expression, 1
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)

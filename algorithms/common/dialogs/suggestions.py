"""Defaults that a dialog takes from the chosen layer or from the project. A script never gets them."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QObject

from ..bridge.compat import is_null
from .declare import Parameter, Suggestion

_SAMPLED_FEATURES = 200
_OTHER_HEIGHTS = ("HEIGHT", "HEIGHT_FIELD", "DEM")


class Suggester(QObject):
    """Keeps a dialog's suggestions up to date. A value that the user has chosen is left alone."""

    def __init__(self, window: QObject, wrappers: dict[str, Any]) -> None:
        """`wrappers` hold the dialog's widgets, by their parameters' names."""
        super().__init__(window)
        self._wrappers = wrappers
        definitions = [wrapper.parameterDefinition() for wrapper in wrappers.values()]
        self._parameters = [one for one in definitions if one.metadata().get("suggestion")]
        self._suggested = {one.name(): self._value(one.name()) for one in self._parameters}
        for name in ("INPUT", "TARGET", *_OTHER_HEIGHTS):
            if name in wrappers and self._parameters:
                wrappers[name].widgetValueHasChanged.connect(self._update)
        self._update()

    def _value(self, name: str) -> Any:
        value = self._wrappers[name].parameterValue() if name in self._wrappers else None
        return None if is_null(value) or value == "" else value

    def _update(self, changed: object = None) -> None:
        context = QgsProcessingContext()  # it owns, and closes, a file that is not in the project
        context.setProject(QgsProject.instance())
        for parameter in self._parameters:
            layer_name = next(iter(parameter.dependsOnOtherParameters()), "INPUT")
            name, suggestion = parameter.name(), self._suggestion(parameter, self._layer(layer_name, context))
            value = self._value(name)
            # QGIS empties a field's picker when its layer changes.
            was_emptied = value is None and changed is self._wrappers.get(layer_name) and parameter.type() == "field"
            if value != suggestion and (value == self._suggested[name] or was_emptied):
                self._wrappers[name].setParameterValue("" if suggestion is None else suggestion, context)
            self._suggested[name] = suggestion

    def _suggestion(self, parameter: Parameter, layer: QgsVectorLayer | None) -> Any:
        rule, project = Suggestion(parameter.metadata()["suggestion"]), QgsProject.instance()
        if rule is Suggestion.PROJECT_TITLE:
            return project.title() or None
        if rule is Suggestion.PROJECT_AUTHOR:
            return project.metadata().author() or None
        if layer is None:
            return parameter.defaultValue()
        if rule is Suggestion.HAS_HEIGHTS:
            return not any(map(self._value, _OTHER_HEIGHTS)) and _has_heights(layer)
        if rule is Suggestion.MIDDLE_MERIDIAN:
            return _middle_meridian(layer)
        if rule is Suggestion.FIELD_OF_TABLE and layer.isSpatial():
            return None
        fields = {name.casefold(): name for name in layer.fields().names()}
        return next((fields[name] for name in parameter.metadata()["usual_names"] if name in fields), None)

    def _layer(self, name: str, context: QgsProcessingContext) -> QgsVectorLayer | None:
        value = self._value(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, context)
        return value if isinstance(value, QgsVectorLayer) else None


def _first_geometries(layer: QgsVectorLayer) -> list[QgsGeometry]:
    request = QgsFeatureRequest().setNoAttributes().setLimit(_SAMPLED_FEATURES)
    return [feature.geometry() for feature in layer.getFeatures(request) if not feature.geometry().isEmpty()]


def _has_heights(layer: QgsVectorLayer) -> bool:
    """A drawing without heights has a Z of 0 everywhere."""
    if not QgsWkbTypes.hasZ(layer.wkbType()):
        return False
    return any(abs(vertex.z()) > 0 for geometry in _first_geometries(layer) for vertex in geometry.vertices())


def _middle_meridian(layer: QgsVectorLayer) -> float:
    """In whole degrees; 0 for a layer with no place on the Earth."""
    to_degrees = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance())
    if not to_degrees.isValid() or not layer.extent().isFinite():
        return 0.0
    try:
        extent = to_degrees.transformBoundingBox(layer.extent())
        if extent.width() <= 180:
            return float(round(extent.center().x()))
        # It may lie across the antimeridian, so take the mean direction.
        centres = [to_degrees.transform(geometry.boundingBox().center()) for geometry in _first_geometries(layer)]
    except QgsCsException:
        return 0.0
    angles = [math.radians(centre.x()) for centre in centres]
    return float(round(math.degrees(math.atan2(sum(map(math.sin, angles)), sum(map(math.cos, angles))))))

"""The tools that usually follow a run, for the button "Next" of its message."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ..algorithms.common.dialogs.announcer import Outcome

_AFTER_A_TRANSFORMATION = ("applytransformation", "transformraster", "transformdrawing", "transformationcrs")
_MAKE_NEW_COORDINATES = ("applytransformation", "convertheights", "importpoints", "importboundaries", "pointsfromgk")
_FOR_GEOMETRY = {
    QgsWkbTypes.GeometryType.PointGeometry: ("exportpoints", "addgkcoordinates"),
    QgsWkbTypes.GeometryType.LineGeometry: ("addlinereductions", "splitalignment"),
    QgsWkbTypes.GeometryType.PolygonGeometry: ("exportboundaries", "boundarypoints", "addareas"),
}


class NextTool(NamedTuple):
    tool: str
    parameters: dict[str, Any]


def next_tools(outcome: Outcome) -> list[NextTool]:
    """None after a run that failed."""
    if outcome.error or outcome.log.passed is False:
        return []
    if file := outcome.results.get("TRANSFORMATION"):
        return [NextTool(f"gk:{tool}", {"TRANSFORMATION": file}) for tool in _AFTER_A_TRANSFORMATION]
    layer = _loaded_result(outcome) if outcome.tool.removeprefix("gk:") in _MAKE_NEW_COORDINATES else None
    if layer is None:
        return []
    return [NextTool(f"gk:{tool}", {"INPUT": layer.id()}) for tool in _FOR_GEOMETRY.get(layer.geometryType(), ())]


def _loaded_result(outcome: Outcome) -> QgsVectorLayer | None:
    """A temporary result is named by its layer's id, and a file by its path."""
    result = str(outcome.results.get("OUTPUT"))
    layers = [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    return next((layer for layer in layers if result in (layer.id(), layer.source().partition("|")[0])), None)

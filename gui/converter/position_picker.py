"""The map tool that takes one position from the map."""

from __future__ import annotations

from qgis.core import Qgis, QgsPointLocator, QgsProject, QgsSnappingConfig
from qgis.gui import QgsMapCanvas, QgsMapCanvasSnappingUtils, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import Qt, pyqtSignal

from .conversion import MapPoint


class PositionPicker(QgsMapTool):
    """It snaps as the project says. If snapping is off there, it snaps to the vertices of all layers."""

    picked = pyqtSignal(object)  # a MapPoint

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._indicator = QgsSnapIndicator(canvas)
        self._own_snapping = QgsMapCanvasSnappingUtils(canvas, self)
        config = QgsSnappingConfig(QgsProject.instance())
        config.setEnabled(True)
        config.setMode((Qgis if hasattr(Qgis, "SnappingMode") else QgsSnappingConfig).SnappingMode.AllLayers)
        self._own_snapping.setConfig(config)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        self._indicator.setMatch(self._snapped(event, may_skip_indexing=True))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        match = self._snapped(event, may_skip_indexing=False)
        if match.hasVertex() and match.layer() is not None:
            # As the layer has it, without the map's own projection and datum shift.
            vertex = match.layer().getFeature(match.featureId()).geometry().vertexAt(match.vertexIndex())
            if not vertex.isEmpty():
                self.picked.emit(MapPoint(match.layer().crs(), vertex.x(), vertex.y(), vertex.z()))
                return
        point = match.point() if match.isValid() else event.mapPoint()
        self.picked.emit(MapPoint(self.canvas().mapSettings().destinationCrs(), point.x(), point.y()))

    def deactivate(self) -> None:
        self._indicator.setMatch(QgsPointLocator.Match())
        super().deactivate()

    def _snapped(self, event: QgsMapMouseEvent, may_skip_indexing: bool) -> QgsPointLocator.Match:
        of_project = self.canvas().snappingUtils()
        snapping = of_project if of_project.config().enabled() else self._own_snapping
        return snapping.snapToMap(event.mapPoint(), None, may_skip_indexing)

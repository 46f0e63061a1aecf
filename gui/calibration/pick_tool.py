"""The map tool that fills the table's empty positions, one click for each."""

from __future__ import annotations

from qgis.core import Qgis, QgsPointLocator, QgsProject, QgsSnappingConfig, QgsTolerance
from qgis.gui import QgsMapCanvas, QgsMapCanvasSnappingUtils, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from ...core.messages import InputError, tr
from .picked_point import clicked_point, snapped_point, with_picked
from .session import CalibrationSession
from .table_model import column_of
from .table_view import PairTableView
from .work import SIDES, SOURCE

_REACH = 12  # pixels


class PairPickTool(QgsMapTool):
    """It snaps to the vertices of all visible layers, whatever the project's own snapping is."""

    def __init__(self, canvas: QgsMapCanvas, session: CalibrationSession, table: PairTableView) -> None:
        super().__init__(canvas)
        self._session, self._table = session, table
        self._snapping: QgsMapCanvasSnappingUtils | None = None
        self._indicator: QgsSnapIndicator | None = None
        self._earlier_tool: QgsMapTool | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    def begin(self) -> None:
        self._earlier_tool = self.canvas().mapTool()
        self.canvas().setMapTool(self)

    def end(self) -> None:
        """Gives the map back to the tool that had it."""
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            self._session.clear_notice()
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self.canvas().setMapTool(self._earlier_tool)

    def activate(self) -> None:
        super().activate()
        self._snapping, self._indicator = QgsMapCanvasSnappingUtils(self.canvas()), QgsSnapIndicator(self.canvas())
        self._snapping.setConfig(_vertex_snapping())
        self._session.tell(self._go_to_next())

    def deactivate(self) -> None:
        self._snapping = self._indicator = None
        super().deactivate()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._snapping is not None and self._indicator is not None:
            self._indicator.setMatch(self._snapping.snapToMap(event.originalMapPoint(), None, True))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton or self._snapping is None:
            self.end()
            return
        place, map_crs = event.originalMapPoint(), self.canvas().mapSettings().destinationCrs()
        match: QgsPointLocator.Match = self._snapping.snapToMap(place)
        point = snapped_point(match) if match.hasVertex() and match.layer() else clicked_point(place, map_crs)
        try:
            work, notes = with_picked(self._session.work, *self._next_empty(), point)
        except InputError as error:
            self._session.warn(str(error))
            return
        if self._session.change(work):
            (self._session.warn if notes else self._session.tell)(" ".join([*notes, self._go_to_next()]))

    def _next_empty(self) -> tuple[int, int]:
        """Its row and side, from the table's present row on. The row below the last is always empty."""
        work, first = self._session.work, max(self._table.currentIndex().row(), 0)
        places = ((row, side) for row in range(first, len(work.pairs)) for side in SIDES)
        return next(
            ((row, side) for row, side in places if not work.pairs[row].has_position(side)), (len(work.pairs), SOURCE)
        )

    def _go_to_next(self) -> str:
        """Selects its cell, and says what to click."""
        row, side = self._next_empty()
        self._table.setCurrentIndex(self._table.model().index(row, column_of(side)))
        messages = tr('Click the "From" position of point {name}.'), tr('Click the "To" position of point {name}.')
        return f"{messages[side].format(name=self._session.work.pair(row).name or row + 1)} {tr('A right click ends.')}"


def _vertex_snapping() -> QgsSnappingConfig:
    config = QgsSnappingConfig(QgsProject.instance())
    config.setEnabled(True)
    if hasattr(Qgis, "SnappingMode"):  # since 3.26
        config.setMode(Qgis.SnappingMode.AllLayers)
        config.setTypeFlag(Qgis.SnappingType.Vertex)
    else:
        config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
        config.setTypeFlag(QgsSnappingConfig.SnappingTypes.VertexFlag)
    config.setTolerance(_REACH)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    return config

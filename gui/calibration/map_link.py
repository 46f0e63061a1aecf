"""Keeps the panel's arrows and its map tool on the canvas while the panel is open."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QAbstractButton, QStackedWidget

from .arrows import ResidualArrows
from .pick_tool import PairPickTool
from .session import CalibrationSession
from .table_view import PairTableView

_MARGIN = 1.8  # the view over the points' extent: a message may cover its top


class MapLink(QObject):
    def __init__(
        self, canvas: QgsMapCanvas, session: CalibrationSession, table: PairTableView, pick_button: QAbstractButton
    ) -> None:
        super().__init__(session)
        self._canvas, self._session, self._button = canvas, session, pick_button
        self.arrows, self._tool = ResidualArrows(canvas), PairPickTool(canvas, session, table)
        self._is_zoom_wanted = False
        pick_button.setCheckable(True)
        pick_button.clicked.connect(self._set_picking)
        self._tool.deactivated.connect(self._release_button)
        canvas.destinationCrsChanged.connect(self._follow_crs)
        session.result_changed.connect(self._show_fit)
        session.work_changed.connect(self._forget_zoom)
        session.project_changed.connect(self._stop_picking)

    def set_shown(self, is_shown: bool) -> None:
        self.arrows.setVisible(is_shown)
        pages = self._canvas.parentWidget()
        if is_shown and isinstance(pages, QStackedWidget):  # QGIS's welcome page hides the map until there is a layer
            pages.setCurrentWidget(self._canvas)
        if not is_shown:
            self._stop_picking()

    def zoom_to_points(self) -> None:
        """As soon as they are fitted."""
        self._is_zoom_wanted = self._session.result is None
        if (extent := self.arrows.extent()) is not None:
            extent.scale(_MARGIN)
            self._canvas.setExtent(extent)
            self._canvas.refresh()

    def remove(self) -> None:
        self._stop_picking()
        self._canvas.destinationCrsChanged.disconnect(self._follow_crs)
        self._canvas.scene().removeItem(self.arrows)
        sip.delete(self.arrows)
        sip.delete(self._tool)

    def _show_fit(self) -> None:
        self.arrows.show_fit(self._session.fit)
        if self._is_zoom_wanted and self._session.result is not None:
            self.zoom_to_points()

    def _forget_zoom(self) -> None:
        self._is_zoom_wanted = False

    def _follow_crs(self) -> None:
        self.arrows.follow_crs()

    def _set_picking(self, is_on: bool) -> None:
        if is_on:
            self._tool.begin()
        else:
            self._stop_picking()

    def _stop_picking(self) -> None:
        self._tool.end()

    def _release_button(self) -> None:
        self._button.setChecked(False)

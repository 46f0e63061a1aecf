"""The Calibration dock: it lays out its parts, and joins them."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QMenu, QScrollArea, QToolButton, QVBoxLayout, QWidget

from ...core.messages import tr
from .crs_choice import SideCrsChoice
from .fit_options import FitOptions
from .loading import PointLoader
from .map_link import MapLink
from .menus import add_entry
from .result_buttons import ResultButtons
from .session import CalibrationSession
from .table_view import PairTableView
from .verdict import VerdictBox
from .work import SIDES, SOURCE, TARGET


class CalibrationPanel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Calibration"), iface.mainWindow())
        self.setObjectName("GkCalibration")
        self._iface, self._is_sized = iface, False
        self.session = session = CalibrationSession(iface.messageBar(), self)
        self._loader, self.table = PointLoader(session, self), PairTableView(session)
        self.crs_choices = [SideCrsChoice(), SideCrsChoice()]
        self.options, self.verdict = FitOptions(session), VerdictBox(session)
        self.buttons = ResultButtons(session, self._finish_editing)
        pick = QToolButton()
        pick.setText(tr("Pick"))
        pick.setToolTip(tr("Pick points on the map, with snapping"))
        self.map = MapLink(iface.mapCanvas(), session, self.table, pick)
        self._lay_out(self._top_row(pick))

        self.table.table_pasted.connect(self._loader.paste)
        self._loader.loaded.connect(self.map.zoom_to_points)
        for side in SIDES:
            self.crs_choices[side].chosen.connect(partial(self._loader.set_crs, side))
        session.work_changed.connect(self._show_work)
        self.visibilityChanged.connect(self.map.set_shown)
        QgsProject.instance().writeProject.connect(self._finish_editing)  # what is being typed is saved too
        session.read_project()
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)

    def present(self) -> None:
        self.setUserVisible(True)
        if not self._is_sized:
            self._is_sized = True
            height = self.widget().widget().sizeHint().height() + self.fontMetrics().height() + 10  # with the title
            self._iface.mainWindow().resizeDocks([self], [height], Qt.Orientation.Vertical)

    def unload(self) -> None:
        QgsProject.instance().writeProject.disconnect(self._finish_editing)
        self.visibilityChanged.disconnect(self.map.set_shown)
        self._iface.removeDockWidget(self)  # first, since that ends the typing in a cell, which changes the work
        self.buttons.abandon_runs()
        self.session.stop()
        self.map.remove()
        self.deleteLater()

    def load_file(self, path: str | Path, source_crs: Any = None, target_crs: Any = None) -> None:
        """A CRS is an object, or a code such as "EPSG:4526". With None, that side keeps the one that it has."""
        work = self.session.work
        for side, crs in zip(SIDES, (source_crs, target_crs)):
            if crs is not None:
                work = work.with_crs(side, QgsCoordinateReferenceSystem(crs))
        self._loader.load_file(Path(path), work)

    def load_layers(self, source: QgsVectorLayer, target: QgsVectorLayer) -> None:
        self._loader.load_layers(source, target)

    def _top_row(self, pick: QToolButton) -> QHBoxLayout:
        loader, session, row = self._loader, self.session, QHBoxLayout()
        self._undo = _button(tr("Undo"), session.undo, "/mActionUndo.svg")
        self._redo = _button(tr("Redo"), session.redo, "/mActionRedo.svg")
        self.columns = QToolButton()
        self.columns.setText(tr("Columns"))
        self.columns.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.columns.setMenu(QMenu(self.columns))
        self.columns.menu().aboutToShow.connect(self._fill_columns_menu)
        for widget in (
            _button(tr("File…"), loader.ask_for_file),
            _button(tr("Paste"), loader.paste),
            _button(tr("Layers…"), loader.ask_for_layers),
            pick,
            self.columns,
            _button(tr("Remove the selected rows"), self.table.remove_rows, "/mActionDeleteSelected.svg"),
            self._undo,
            self._redo,
            _button(tr("Zoom to the points"), self.map.zoom_to_points, "/mActionZoomToLayer.svg"),
        ):
            row.addWidget(widget)
        for title, choice in zip((tr("From"), tr("To")), self.crs_choices):
            row.addSpacing(4)
            row.addWidget(QLabel(title))
            row.addWidget(choice, 1)
        return row

    def _lay_out(self, top_row: QHBoxLayout) -> None:
        content, last_row = QWidget(), QHBoxLayout()
        last_row.addWidget(self.verdict, 1)
        last_row.addWidget(self.buttons)
        layout = QVBoxLayout(content)
        layout.setContentsMargins(3, 0, 3, 0)
        layout.setSpacing(3)
        layout.addLayout(top_row)
        layout.addWidget(self.options)
        layout.addWidget(self.table, 1)
        layout.addLayout(last_row)
        area = QScrollArea()  # so that the dock never makes QGIS's window larger than the screen
        area.setFrameShape(QScrollArea.Shape.NoFrame)
        area.setWidgetResizable(True)
        area.setWidget(content)
        self.setWidget(area)

    def _fill_columns_menu(self) -> None:
        menu, work, change = self.columns.menu(), self.session.work, self.session.change
        menu.clear()
        loader = self._loader
        add_entry(menu, tr("Choose the file's columns…"), loader.correct_columns).setEnabled(loader.has_columns)
        add_entry(menu, tr('Exchange north and east of "From"'), lambda: change(work.with_axes_exchanged(SOURCE)))
        add_entry(menu, tr('Exchange north and east of "To"'), lambda: change(work.with_axes_exchanged(TARGET)))
        add_entry(menu, tr('Exchange "From" and "To", with their CRSs'), lambda: change(work.with_sides_exchanged()))

    def _show_work(self) -> None:
        work = self.session.work
        self.setWindowTitle(f"{tr('Calibration')} – {work.name}" if work.name else tr("Calibration"))
        for side in SIDES:
            self.crs_choices[side].show_crs(work.side(side).crs)
        self._undo.setEnabled(bool(self.session.earlier))
        self._redo.setEnabled(bool(self.session.later))

    def _finish_editing(self) -> None:
        self.table.finish_editing()
        self.options.tolerance.interpretText()


def _button(title: str, action: Callable[[], None], icon: str = "") -> QToolButton:
    """With an icon, the title is only its tool tip."""
    button = QToolButton()
    button.setText(title)
    button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # a click then ends the typing in a cell
    button.clicked.connect(lambda: action())
    if icon:
        button.setIcon(QgsApplication.getThemeIcon(icon))
        button.setToolTip(title)
        button.setAutoRaise(True)
    return button

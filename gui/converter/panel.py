"""Plugins > GK Tools > Converter."""

from __future__ import annotations

import math
from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLocale, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
    QDockWidget,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.common.crs.datums import datum_of
from ...algorithms.common.crs.definitions import label_of
from ...algorithms.common.crs.frames import datum_below, kind_of
from ...algorithms.common.crs.site_units import is_same_unit, stated_site_unit
from ...core.messages import InputError, tr
from ...core.transformations.systems import GEOGRAPHIC, PROJECTED, SITE
from ..doubts_label import AMBER, BLUE, RED, DoubtsLabel
from ..file_names import ask_what_to_open
from ..map_marks import MapMarks
from ..saved_transformations import SavedTransformations
from ..system_chooser import ANGLES, ZONE_SYSTEMS, SystemChoice, SystemChooser, SystemKind, datum_crs_of
from ..widgets import narrow
from .conversion import ConvertedPosition, MapPoint, Through, choice_of, convert
from .places import FoundPlace
from .position_picker import PositionPicker
from .sheet_numbers import SCALES, FoundSheet
from .typed_position import TypedPosition
from .wording import axis_titles, cells_of, facts_of, result_cells, sheet_of, understanding_of

_KINDS = [*ANGLES, *ZONE_SYSTEMS, SystemKind.MERIDIAN, SystemKind.CRS]
_SERIES = [(system, scale) for system, scales in SCALES.items() for scale in scales]
_SERIES_SETTING = "gk_tools/converter_sheets"
_PAUSE = 250  # milliseconds after the last key


class ConverterPanel(QDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Converter"), iface.mainWindow())
        self.setObjectName("gk_converter")
        self._iface, self._canvas = iface, iface.mapCanvas()
        self.conversion: ConvertedPosition | None = None  # None while the result would be stale
        self._marks = MapMarks(self._canvas, self)
        self._picker: PositionPicker | None = None
        self._tool_before: Any = None
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._convert)
        self._make_widgets()
        self._lay_out()
        self.source.choose(SystemChoice(SystemKind.DEGREES, datum_crs_of(QgsProject.instance().crs())))
        self.target.choose(SystemChoice(SystemKind.GK3))
        QgsProject.instance().transformContextChanged.connect(self._outdate)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        self._convert()

    def present(self) -> None:
        self.show()
        self.raise_()
        self.text_edit.setFocus()

    def unload(self) -> None:
        self._pause.stop()
        self._set_picking(False)
        self._marks.unload()
        QgsProject.instance().transformContextChanged.disconnect(self._outdate)
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def closeEvent(self, event: Any) -> None:
        self._set_picking(False)
        self._marks.clear()
        super().closeEvent(event)

    def show_place(self, place: FoundPlace) -> None:
        """From the locator bar."""
        self.through_box.choose(None)
        self.source.choose(place.system)
        if place.system.is_grid or self.target.choice().kind is SystemKind.DEGREES:
            self.target.choose(SystemChoice(SystemKind.DEGREES if place.system.is_grid else SystemKind.GK3))
        if place.sheet is not None:
            self.series_box.setCurrentIndex(_SERIES.index((place.sheet.system, place.sheet.scale)))
        self.text_edit.setText(place.text)
        self._convert()
        self._go_there(place.sheet)

    def _make_widgets(self) -> None:
        self.source, self.target = SystemChooser(_KINDS), SystemChooser(_KINDS)
        self.target.datum_box.setItemText(0, tr("The same"))
        self.text_edit = QLineEdit()
        self.text_edit.setClearButtonEnabled(True)
        self.text_edit.setPlaceholderText(tr("North, east and perhaps a height"))
        self.through_box = SavedTransformations(tr("No transformation"))
        narrow(self.through_box)
        self.browse_button = QToolButton()
        self.browse_button.setText("…")
        self.browse_button.setToolTip(tr("Transformation file"))
        self.backwards_switch = QCheckBox(tr("Backwards"))
        self.backwards_switch.hide()
        self.understood, self.result, self.facts = (_selectable_label() for _ in range(3))
        self.doubts = DoubtsLabel()
        self.series_box = narrow(QComboBox(), 12)
        for system, scale in _SERIES:
            self.series_box.addItem(f"{'GB/T' if system == 'gb' else tr('Soviet')} 1:{scale}")
        usual = _SERIES.index(("gb", 10_000))
        self.series_box.setCurrentIndex(QgsSettings().value(_SERIES_SETTING, usual, int) % len(_SERIES))
        self.pick_button, self.go_button = QPushButton(tr("Pick on the map")), QPushButton(tr("Go there"))
        self.copy_button, self.exchange_button = QPushButton(tr("Copy")), QPushButton(tr("Exchange"))
        self.pick_button.setCheckable(True)
        self.copy_button.setToolTip(tr("Copies the result, for a spreadsheet's cells."))
        self.exchange_button.setToolTip(tr("Exchanges From and To, and converts the result back."))

        for signal in (self.source.changed, self.target.changed, self.text_edit.textChanged):
            signal.connect(self._outdate)
        self.text_edit.returnPressed.connect(self._convert)
        self.through_box.currentIndexChanged.connect(self._take_transformation)
        self.backwards_switch.clicked.connect(self._take_transformation)
        self.browse_button.clicked.connect(self._browse)
        self.series_box.activated.connect(self._take_series)
        self.pick_button.clicked.connect(self._set_picking)
        self.go_button.clicked.connect(lambda: self._go_there(None))
        self.copy_button.clicked.connect(self._copy)
        self.exchange_button.clicked.connect(self._exchange)

    def _lay_out(self) -> None:
        form = QGridLayout()
        form.setColumnStretch(1, 1)
        through = _side_by_side(self.through_box, self.browse_button)
        rows = {
            0: (tr("From"), self.source),
            2: (tr("Through"), through),
            3: ("", self.backwards_switch),
            4: (tr("To"), self.target),
        }
        form.addWidget(self.text_edit, 1, 0, 1, 2)
        for row, (title, widget) in rows.items():
            if title:
                label = QLabel(title)
                label.setMinimumHeight(self.through_box.sizeHint().height())
                form.addWidget(label, row, 0, Qt.AlignmentFlag.AlignTop)
            form.addWidget(widget, row, 1)
        buttons = QGridLayout()
        for index, button in enumerate((self.pick_button, self.go_button, self.exchange_button, self.copy_button)):
            buttons.addWidget(button, *divmod(index, 2))
        self._sheet_row = _side_by_side(QLabel(tr("Sheet system")), self.series_box)

        # Only the result scrolls, and its doubts come before its other figures.
        answer, scroll = QWidget(), QScrollArea()
        lower = QVBoxLayout(answer)
        lower.setContentsMargins(0, 0, 0, 0)
        for widget in (self.understood, self.result, self.doubts, self.facts, self._sheet_row):
            lower.addWidget(widget)
        lower.addStretch(1)
        scroll.setWidget(answer)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        content = QWidget()
        content.setMinimumWidth(21 * self.fontMetrics().height())
        layout = QVBoxLayout(content)
        layout.addLayout(form)
        layout.addWidget(scroll, 1)
        layout.addLayout(buttons)
        self.setWidget(content)

    def _through(self) -> Through | None:
        path = self.through_box.path()
        return None if path is None else Through(path, self.backwards_switch.isChecked())

    def _browse(self) -> None:
        if (path := ask_what_to_open(self, f"{tr('Transformation file')} (*.json)")) is not None:
            self.through_box.choose(path)

    def _take_transformation(self, *_: Any) -> None:
        """Its own two systems become From and To."""
        through = self._through()
        self.backwards_switch.setVisible(through is not None)
        try:
            ends = None if through is None else through.ends()
        except InputError:  # the conversion says why
            ends = None
        for index, chooser in enumerate((self.source, self.target)):
            if ends is not None:
                title = label_of(ends[index]) if ends[index].isValid() else tr("Site system")
                chooser.offer([SystemKind.STATED, *_KINDS], title)
                chooser.choose(SystemChoice(SystemKind.STATED))
                continue
            was_stated = chooser.choice().kind is SystemKind.STATED
            chooser.offer(_KINDS)
            if was_stated:
                chooser.choose(SystemChoice(SystemKind.CRS))
        self._outdate()

    def _take_series(self, index: int) -> None:
        QgsSettings().setValue(_SERIES_SETTING, index)
        self._show()

    def _outdate(self, *_: Any) -> None:
        self.conversion = None
        self._marks.clear()
        self._show()
        self._pause.start(_PAUSE)

    def _convert(self) -> None:
        self._pause.stop()
        source, target, text = self.source.choice(), self.target.choice(), self.text_edit.text()
        questions = {tr("From"): source.question(needs_datum=True), tr("To"): target.question(needs_datum=False)}
        is_ready = text.strip() and not any(questions.values())
        self.conversion = convert(text, source, target, self._through()) if is_ready else None
        self._show()
        if not is_ready:
            self.doubts.say([(BLUE, f"{side}: {question}") for side, question in questions.items() if question])

    def _show(self) -> None:
        conversion = self.conversion or ConvertedPosition(self.source.choice(), self.target.choice())
        cells = result_cells(conversion)
        self.understood.setText(escape(understanding_of(conversion)))
        self.result.setText(_table(list(zip(axis_titles(conversion.target.kind), cells)), "<big><b>{}</b></big>"))
        sheet = sheet_of(conversion, *_SERIES[self.series_box.currentIndex()])
        self.facts.setText(_table(facts_of(conversion) + ([(tr("Map sheet"), sheet)] if sheet else []), "{}"))
        self._sheet_row.setVisible(bool(sheet))
        lines = [(RED, conversion.error), *((AMBER, text) for text in conversion.warnings)]
        self.doubts.say([*lines, *((BLUE, text) for text in conversion.remarks)])
        for label in (self.understood, self.result, self.facts):
            label.setVisible(bool(label.text()))
        self.copy_button.setEnabled(bool(cells))
        self.go_button.setEnabled(bool(conversion.points))

    def _copy(self) -> None:
        if self.conversion is not None:
            mark = QLocale.system().decimalPoint()  # the one that a spreadsheet expects
            QApplication.clipboard().setText("\t".join(result_cells(self.conversion)).replace(".", mark))

    def _exchange(self) -> None:
        if self._pause.isActive():
            self._convert()
        source, target, conversion = self.source.choice(), self.target.choice(), self.conversion
        cells = [] if conversion is None else result_cells(conversion)
        if conversion is not None and cells:
            if target.lacks_datum and conversion.datum is not None:
                target = target._replace(crs=conversion.datum.crs)
            if target.kind in (SystemKind.NTM, SystemKind.UTM) and conversion.facts is not None:
                target = target._replace(zone=str(conversion.facts.zone))  # their eastings do not tell it
        elif target.lacks_datum and self._through() is None and source.crs is not None:
            target = target._replace(crs=datum_crs_of(source.crs))
        if source.crs is not None and source.crs == target.crs and source.kind is not SystemKind.CRS:
            source = source._replace(crs=None)  # "The same" follows a later change of the other datum
        if self._through() is not None:
            self.backwards_switch.toggle()
            self._take_transformation()
        self.source.choose(target)
        self.target.choose(source)
        if cells:  # otherwise the text may have been meant for the other side
            self.text_edit.setText("  ".join(cells))
        self._convert()

    def _go_there(self, sheet: FoundSheet | None) -> None:
        if self.conversion is None or not self.conversion.points:
            return
        point = _best_for_map(self.conversion.points, self._canvas.mapSettings().destinationCrs())
        try:
            if sheet is None or self.conversion.source.crs is None:
                self._marks.go_to(point.crs, [(point.x, point.y)])
            else:
                datum = datum_of(self.conversion.source.crs)
                self._marks.go_to(datum.crs, zip(*datum.from_greenwich(*_outline(sheet))), is_outline=True)
        except InputError as error:
            self.doubts.say([(RED, str(error)), *self.doubts.lines])

    def _set_picking(self, is_on: bool) -> None:
        if is_on and self._picker is None:
            self._tool_before, self._picker = self._canvas.mapTool(), PositionPicker(self._canvas)
            self._picker.picked.connect(self._take_point)
            self._picker.deactivated.connect(self._forget_picker)
            self._canvas.setMapTool(self._picker)
        elif not is_on and self._picker is not None:
            self._canvas.unsetMapTool(self._picker)
            if self._tool_before is not None and not sip.isdeleted(self._tool_before):
                self._canvas.setMapTool(self._tool_before)

    def _forget_picker(self) -> None:
        if self._picker is not None:
            self._picker.deleteLater()
        self._picker = None
        self.pick_button.setChecked(False)

    def _take_point(self, point: MapPoint) -> None:
        """From becomes the point's own CRS, so that no datum shift is hidden in the text."""
        choice, x, y, through = choice_of(point.crs), point.x, point.y, self._through()
        if choice.kind is SystemKind.DEGREES:
            x, y = map(float, datum_of(point.crs).to_greenwich(np.array(x), np.array(y)))
        elif choice.kind is not SystemKind.CRS:
            if not (through and self.source.offers(SystemKind.STATED) and _is_same_site(point.crs, through.ends()[0])):
                self.text_edit.clear()
                self._pause.stop()
                message = tr('That point has no CRS. Under "Through", choose a transformation from its site system.')
                self.doubts.say([(RED, message)])
                return
            choice = SystemChoice(SystemKind.STATED)
        height = None if point.z is None or math.isnan(point.z) else point.z
        self.source.choose(choice)
        cells = cells_of(TypedPosition(y, x, height), choice.kind)
        # The letters keep the order from being doubted.
        labels = ("lat", "lon", "H") if choice.kind is SystemKind.DEGREES else ("N", "E", "H")
        self.text_edit.setText("  ".join(f"{label} {cell}" for label, cell in zip(labels, cells)))
        self._convert()


def _is_same_site(crs: Any, other: Any) -> bool:
    """As far as their kinds and units tell."""
    return kind_of(crs) == kind_of(other) == SITE and is_same_unit(
        stated_site_unit(crs) or 1, stated_site_unit(other) or 1
    )


def _best_for_map(points: list[MapPoint], map_crs: Any) -> MapPoint:
    """One on the map's own datum, so that QGIS adds no shift of its own."""

    def rank(point: MapPoint) -> tuple[bool, bool]:
        kind = kind_of(point.crs)
        if SITE in (kind, kind_of(map_crs)):
            return kind == kind_of(map_crs), kind == PROJECTED
        is_flat = kind in (PROJECTED, GEOGRAPHIC)
        return is_flat and datum_below(point.crs).is_like(datum_below(map_crs)), is_flat

    return max(points, key=rank)


def _outline(sheet: FoundSheet) -> Any:
    """Rows of longitude and latitude, dense enough for the edges to bend on the map."""
    west, south, east, north = sheet.box
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return np.vstack([np.linspace(start, end, 17) for start, end in zip(corners, corners[1:])]).T


def _table(rows: list[tuple[str, str]], style: str) -> str:
    cells = (
        f'<tr><td valign="middle">{escape(title)}&nbsp;&nbsp;</td><td>{style.format(escape(value))}</td></tr>'
        for title, value in rows
    )
    return f"<table>{''.join(cells)}</table>" if rows else ""


def _selectable_label() -> QLabel:
    label = QLabel()
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.RichText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _side_by_side(first: QWidget, second: QWidget) -> QWidget:
    pair = QWidget()
    layout = QHBoxLayout(pair)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in (first, second):
        layout.addWidget(widget, int(isinstance(widget, QComboBox)))
    return pair

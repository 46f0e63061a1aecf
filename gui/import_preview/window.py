"""Plugins > GK Tools > Import points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessing, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFileDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.common.crs.definitions import is_geographic
from ...algorithms.common.dialogs.announcer import Outcome
from ...algorithms.common.dialogs.point_file_parameters import point_file_filter
from ...algorithms.common.running.options import IN_GRID
from ...algorithms.files.import_points.preview import FilePreview
from ...core.files.base.coordinates import Coordinates
from ...core.files.points.number_kinds import NumberKind
from ...core.messages import InputError, tr
from ..doubts_label import AMBER, BLUE, GREEN, RED, DoubtsLabel
from ..file_names import last_folder, remember_folder
from ..map_marks import MapMarks
from ..outcome_message import clear_outcome, show_outcomes
from ..running import run_tool
from ..system_chooser import SystemChoice, SystemChooser, SystemKind
from ..tool_dialogs import open_tool
from ..widgets import narrow, push_button
from .reading_task import TOOL, ReadingTask
from .rows_table import RowsTable, role_titles
from .wording import error_in_words, file_in_words, landing_in_words, suggested_system, where_parameters_are

_COORDINATES = {
    SystemKind.DEGREES: Coordinates.DEGREES,
    SystemKind.PACKED: Coordinates.PACKED,
    SystemKind.SITE: Coordinates.SITE,
    SystemKind.GEOCENTRIC: Coordinates.GEOCENTRIC,
}
_ENCODINGS = ("UTF-8", "GBK", "Windows-1251", "Windows-1252", "Windows-1250", "CP866", "Big5", "EUC-KR", "Shift_JIS")
_UNSTATED_KINDS = [kind for kind in SystemKind if kind is not SystemKind.STATED]
_PAUSE = 150  # milliseconds after a change, so that typing does not start a reading for each key


class ImportPreview(QDialog):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self.path: Path | None = None
        self.preview = FilePreview()
        self._waiting: list[Path] = []
        self._task: ReadingTask | None = None
        self._reading_number = 0  # what an earlier reading tells is stale
        self._chosen_roles: list[str] | None = None
        self._suggestion: tuple[SystemKind, str] | None = None  # None until the file has been looked at
        self._is_importing = self._is_preview_current = False
        self._main_bar = iface.messageBar()
        self._marks = MapMarks(iface.mapCanvas(), self)
        self._pause, self._opening = QTimer(self), QTimer(self)
        for timer, action in ((self._pause, self._read), (self._opening, self._ask_if_empty)):
            timer.setSingleShot(True)
            timer.timeout.connect(action)
        self._file_dialog: QFileDialog | None = None
        self.setWindowTitle(tr("Import points"))
        self.setAcceptDrops(True)
        self._make_widgets()
        self._lay_out()
        self.resize(760, 560)
        self.move(iface.mainWindow().pos() + QPoint(10, 100))  # beside most of the map
        self.load_files([])

    def present(self) -> None:
        self.show()
        self.raise_()
        self.activateWindow()
        self._opening.start(0)  # the caller may be about to give a file

    def load_file(self, path: str | Path) -> None:
        self.load_files([path])

    def load_files(self, paths: Sequence[str | Path]) -> None:
        """They are shown one after the other. Nothing that was chosen for one file holds for the next."""
        self.path, self._waiting = Path(paths[0]) if paths else None, list(map(Path, paths[1:]))
        self.preview, self._chosen_roles, self._suggestion = FilePreview(), None, None
        self.file_label.setText(self.path.name if self.path else tr("Choose point files, or drop them here."))
        self.file_label.setToolTip(str(self.path or ""))
        self.skip_button.setText(tr("Next file ({count} more)").format(count=len(self._waiting)))
        self.skip_button.setVisible(bool(self._waiting))
        self.system.offer(_UNSTATED_KINDS)
        self.system.choose(SystemChoice(SystemKind.NOT_CHOSEN))
        for box in (self.encoding_box, self.sheet_box, self.order_box):
            box.setCurrentIndex(0)
        for switch in self.shape_switches.values():
            switch.setChecked(True)
        self.table.empty()
        self._show_options()
        self._read_again()

    def unload(self) -> None:
        self.close()
        self.load_files([])
        self._opening.stop()
        self._marks.unload()
        self.deleteLater()

    def done(self, result: int) -> None:
        if self._file_dialog is not None:
            self._file_dialog.reject()
        self.load_files([])
        self.bar.clearWidgets()
        super().done(result)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files_in(event):
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would let the file manager remove them
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self._take_files(_files_in(event))

    def parameters(self, for_project: bool = False) -> dict[str, Any]:
        """Of "Import survey points"."""
        choice, coordinates = self._choice(), self._coordinates()
        texts = {
            "COLUMNS": self._columns(),
            "ENCODING": self.encoding_box.currentData(),
            "SHEET": self.sheet_box.currentData(),
        }
        shapes = [name for name in self.preview.shape_parameters if self.shape_switches[name].isChecked()]
        return {
            "FILE": str(self.path),
            "COORDINATES": int(coordinates),
            "PLACE": IN_GRID if coordinates == Coordinates.GRID else 0,
            **choice.parameters(),
            **{name: text for name, text in texts.items() if text},
            **{name: _new_layer() if for_project else "memory:" for name in ("OUTPUT", *shapes)},
        }

    def _make_widgets(self) -> None:
        self.bar, self.table, self.doubts = QgsMessageBar(), RowsTable(), DoubtsLabel()
        self.bar.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.file_label, self.file_summary = QLabel(), QLabel()
        for label in (self.file_label, self.file_summary):
            label.setTextFormat(Qt.TextFormat.PlainText)
        self.file_label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.file_label.setStyleSheet("font-weight: bold")
        self.file_summary.setWordWrap(True)
        self.system = SystemChooser(_UNSTATED_KINDS, in_one_row=True)
        self.encoding_box = _box({tr("Encoding: detect it"): "", **{name: name for name in _ENCODINGS}})
        self.sheet_box = narrow(_box({tr("Sheet: the one with points"): ""}), 20)
        orders = {tr("Axis order: detect it"): "", tr("North first"): "north,east", tr("East first"): "east,north"}
        self.order_box = _box(orders)
        self.shape_switches = {"LINES": QCheckBox(tr("Lines")), "POLYGONS": QCheckBox(tr("Polygons"))}
        self.columns_box = narrow(QComboBox(), 30)

        self.file_button = push_button(tr("File…"), self._ask_for_files)
        self.skip_button = push_button("", lambda: self.load_files(self._waiting))
        self.show_button = push_button(tr("Show"), self._show_on_map)
        self.show_button.setToolTip(tr("Marks on the map where the points will land."))
        self.dialog_button = push_button(tr("All options…"), lambda: open_tool(TOOL, self.parameters(for_project=True)))
        self.import_button = push_button(tr("Import"), self._import)

        self.table.roles_chosen.connect(lambda: self._take_roles(self.table.roles))
        self.columns_box.activated.connect(self._take_column_option)
        self.sheet_box.activated.connect(self._take_sheet)
        self.system.changed.connect(self._read_again)
        for box in (self.encoding_box, self.order_box):
            box.activated.connect(self._read_again)
        for switch in self.shape_switches.values():
            switch.clicked.connect(self._read_again)

    def _lay_out(self) -> None:
        doubts = QScrollArea()
        doubts.setWidget(self.doubts)
        doubts.setWidgetResizable(True)
        doubts.setFrameShape(QFrame.Shape.NoFrame)
        doubts.setMinimumHeight(6 * self.fontMetrics().height())
        buttons = [self.show_button, self.import_button, push_button(tr("Close"), self.close)]
        layout = QVBoxLayout(self)
        layout.addWidget(self.bar)
        layout.addLayout(_row([self.file_button], self.file_label, [self.sheet_box, self.encoding_box]))
        layout.addWidget(self.file_summary)
        layout.addWidget(self.table, 2)
        layout.addWidget(self.columns_box)
        layout.addLayout(_row([QLabel(tr("System"))], self.system, []))
        layout.addLayout(_row([self.order_box, *self.shape_switches.values()], QWidget(), []))
        layout.addWidget(doubts, 1)
        layout.addLayout(_row([self.dialog_button, self.skip_button], QWidget(), buttons))

    def _ask_if_empty(self) -> None:
        if self.path is None and self.isVisible():
            self._ask_for_files()

    def _ask_for_files(self) -> None:
        if self._file_dialog is not None:
            return
        filters = f"{point_file_filter()};;{tr('All files')} (*)"
        dialog = self._file_dialog = QFileDialog(self, tr("Point files"), str(last_folder()), filters)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
        dialog.setOption(QFileDialog.Option.HideNameFilterDetails)  # the endings would be wider than the screen
        dialog.finished.connect(self._end_asking)
        dialog.open()

    def _end_asking(self, is_accepted: int) -> None:
        dialog, self._file_dialog = self._file_dialog, None
        if dialog is not None:
            self._take_files(dialog.selectedFiles() if is_accepted else [])
            dialog.deleteLater()

    def _take_files(self, names: list[str]) -> None:
        if names:
            remember_folder(Path(names[0]))
            self.bar.clearWidgets()
            self.load_files(names)

    def _take_roles(self, roles: list[str]) -> None:
        self._chosen_roles = list(roles)
        self._read_again()

    def _take_column_option(self, index: int) -> None:
        if index:
            self._take_roles(_roles_in(self.columns_box.itemData(index)))

    def _take_sheet(self) -> None:
        self._chosen_roles = self._suggestion = None
        self.system.choose(SystemChoice(SystemKind.NOT_CHOSEN))
        self._read_again()

    def _choice(self) -> SystemChoice:
        choice = self.system.choice()
        is_in_degrees = choice.kind is SystemKind.CRS and choice.crs is not None and is_geographic(choice.crs)
        return choice._replace(kind=SystemKind.DEGREES) if is_in_degrees else choice

    def _coordinates(self) -> Coordinates:
        return _COORDINATES.get(self._choice().kind, Coordinates.GRID)

    def _columns(self) -> str:
        if self._chosen_roles is None:
            return str(self.order_box.currentData())
        return ",".join(role or "-" for role in self._chosen_roles)

    def _question(self) -> str:
        """What must be chosen before the whole file can be read."""
        choice = self._choice()
        if self._chosen_roles is not None and not {"north", "east"} <= set(self._chosen_roles):
            titles = role_titles(self._coordinates())
            return tr('Choose "{north}" and "{east}" over their columns.').format_map(titles)
        if choice.kind is SystemKind.NOT_CHOSEN:
            return tr("Choose the system.")
        if choice.kind is SystemKind.STATED and choice.crs is None and not self.preview.stated_crs:
            return tr("Choose the datum.")
        return choice.question(needs_datum=not self.preview.stated_crs)

    def _read_again(self, *_: Any) -> None:
        """What was said of the earlier settings goes at once."""
        self._reading_number += 1
        self._is_preview_current = False
        self.file_summary.setText(file_in_words(replace(self.preview, is_whole=False)))
        if self._task is not None and not sip.isdeleted(self._task):
            self._task.cancel()
        self._task = None
        self._marks.clear()
        self._pause.stop()
        self.show_button.setEnabled(False)
        self.import_button.setEnabled(False)
        self.dialog_button.setEnabled(self.path is not None)
        self.doubts.say([(BLUE, tr("Reading the file…"))] if self.path else [])
        if self.path is not None:
            self._pause.start(_PAUSE if self._suggestion else 0)

    def _read(self) -> None:
        is_system_chosen = self._suggestion is not None and not self._question()
        self._task = ReadingTask(self.parameters(), is_system_chosen)
        self._task.told.connect(partial(self._take_preview, self._reading_number))
        self._task.start()

    def _take_preview(self, reading_number: int, preview: FilePreview) -> None:
        if reading_number != self._reading_number:
            return
        self.preview = preview
        self._show_options()
        if self._suggestion is None and preview.numbers is not None:
            self._suggest_system()
            self._read()
            return
        self._is_preview_current = True
        self.file_summary.setText(file_in_words(preview))
        self.table.show_rows(preview, self._chosen_roles or preview.roles, self._coordinates())
        self.doubts.say(self._doubts())
        self.show_button.setEnabled(preview.landing is not None)
        self._enable_import()

    def _enable_import(self) -> None:
        preview = self.preview
        is_readable = self._is_preview_current and not (preview.error or self._question())
        gives_nothing = preview.is_whole and preview.landing is None
        self.import_button.setEnabled(is_readable and not gives_nothing and not self._is_importing)

    def _suggest_system(self) -> None:
        preview = self.preview
        self._suggestion = suggested_system(preview)
        title = tr("As the file says: {crs}").format(crs=preview.stated_crs) if preview.states_grid else ""
        says_grid = preview.states_grid or preview.numbers is NumberKind.WITH_ZONES
        self.system.offer(list(SystemKind) if says_grid else _UNSTATED_KINDS, title, not preview.stated_crs)
        if self.system.choice().kind is SystemKind.NOT_CHOSEN:
            self.system.choose(SystemChoice(self._suggestion[0]))

    def _show_options(self) -> None:
        """Those that this file has."""
        preview = self.preview
        if preview.sheets != [self.sheet_box.itemData(index) for index in range(1, self.sheet_box.count())]:
            while self.sheet_box.count() > 1:
                self.sheet_box.removeItem(1)
            for name in preview.sheets:
                self.sheet_box.addItem(name, name)
        self.sheet_box.setVisible(len(preview.sheets) > 1)
        self.encoding_box.setVisible(self.path is not None and not preview.sheets)
        self.order_box.setVisible(preview.has_open_order)
        self.system.setEnabled(preview.numbers is not None)
        self.system.datum_box.setItemText(0, tr("As the file says") if preview.stated_crs else tr("Not chosen"))
        for name, switch in self.shape_switches.items():
            switch.setVisible(name in preview.shape_parameters)

        titles = role_titles(self._coordinates())
        self.columns_box.clear()
        self.columns_box.addItem(tr("Choose how the columns are read…"))
        for option in preview.column_options or ():
            self.columns_box.addItem(", ".join(titles[role] if role else "–" for role in _roles_in(option)), option)
        self.columns_box.setVisible(preview.is_table and bool(preview.column_options))

    def _doubts(self) -> list[tuple[str, str]]:
        preview, question = self.preview, self._question() if self._suggestion else ""
        kind, reason = self._suggestion or (None, "")
        lines = [error_in_words(preview)]
        if preview.is_whole:
            colour = RED if preview.landing is None else BLUE if preview.warnings else GREEN
            lines.append((colour, landing_in_words(preview.landing)))
        elif not (preview.error or question):
            lines.append((BLUE, tr("Reading the rest of the file. There may be more warnings.")))
        lines += [(AMBER, warning) for warning in preview.warnings]
        reason = reason if kind is self._choice().kind else ""
        lines.append((BLUE, reason if kind is SystemKind.NOT_CHOSEN and reason else f"{question} {reason}".strip()))
        lines += [(BLUE, remark) for remark in preview.remarks]
        return [*lines, (BLUE, where_parameters_are([text for _, text in lines]))]

    def _show_on_map(self) -> None:
        if (landing := self.preview.landing) is not None:
            try:
                self._marks.go_to(QgsCoordinateReferenceSystem(landing.crs), landing.marks.T.tolist())
                self._marks.bring_out_from_under(self)
            except InputError as error:
                self.doubts.say([(RED, str(error)), *self.doubts.lines])

    def _import(self) -> None:
        self._is_importing = True
        self.import_button.setEnabled(False)
        self._marks.clear()
        clear_outcome(self.bar)
        done = partial(self._end_import, self._reading_number, self.file_label.text())
        run_tool(TOOL, self.parameters(for_project=True), None, done)

    def _end_import(self, reading_number: int, file_name: str, outcome: Outcome) -> None:
        """The message names its file, since the next one is shown below it."""
        self._is_importing = False
        if sip.isdeleted(self):
            return
        show_outcomes(self.bar if self.isVisible() else self._main_bar, [outcome], f"({file_name})")
        if reading_number == self._reading_number and not outcome.error:
            self.load_files(self._waiting)
        else:
            self._enable_import()


def _new_layer() -> QgsProcessingOutputLayerDefinition:
    return QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, QgsProject.instance())


def _roles_in(columns: str) -> list[str]:
    roles = {"lat": "north", "lon": "east", **{role: role for role in role_titles(Coordinates.GRID)}}
    return [roles.get(word, "") for word in columns.split(",")]


def _files_in(event: QDropEvent) -> list[str]:
    return [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]


def _box(entries: dict[str, str]) -> QComboBox:
    box = QComboBox()
    for title, value in entries.items():
        box.addItem(title, value)
    return box


def _row(left: Sequence[QWidget], stretched: QWidget, right: Sequence[QWidget]) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in (*left, stretched, *right):
        row.addWidget(widget, int(widget is stretched))
    return row

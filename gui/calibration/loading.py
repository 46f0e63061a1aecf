"""Brings points into the table from a file, the clipboard or two layers, and asks only what they do not tell."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QInputDialog, QMessageBox, QWidget

from ...algorithms.common.crs.definitions import label_of
from ...algorithms.common.dialogs.point_file_parameters import point_file_filter
from ...algorithms.common.reading.workbook import SeveralSheets
from ...algorithms.transformations.fit.file_sides import columns_of_both_sides, likely_words
from ...core.files.base.reader import Reader
from ...core.files.column_titles import roles_of
from ...core.files.tables.given_columns import words_of
from ...core.files.tables.sample import TableSample
from ...core.messages import InputError, tr
from ..file_names import as_file_name, ask_what_to_open
from .columns_dialog import PairColumnsDialog, words_for
from .layers_dialog import PairLayersDialog, point_layers
from .reading import TITLE_JOINT, FileChoice, column_titles, reader_of, with_file, with_layers
from .session import CalibrationSession
from .tool_input import not_written_error
from .work import EMPTY, NORTH, SIDES, SOURCE, TARGET, Work


class _LastFile(NamedTuple):
    choice: FileChoice
    reader: Reader
    before: Work
    after: Work


class PointLoader(QObject):
    loaded = pyqtSignal()

    def __init__(self, session: CalibrationSession, window: QWidget) -> None:
        super().__init__(window)
        self._session, self._window = session, window
        self._last: _LastFile | None = None
        session.project_changed.connect(self._forget_file)

    @property
    def has_columns(self) -> bool:
        return self._last is not None and bool(_sides_from(self._last, self._session.work))

    def ask_for_file(self) -> None:
        if path := ask_what_to_open(self._window, f"{point_file_filter()};;* (*)"):
            self.load_file(path, self._session.work)

    def load_file(self, path: Path, work: Work) -> None:
        """Into that work, which has the CRSs."""
        with self._telling_of_errors():
            choice = FileChoice(path)
            try:
                reader = reader_of(choice)
            except SeveralSheets as error:
                sheet, is_chosen = QInputDialog.getItem(self._window, path.name, tr("Sheet"), error.names, 0, False)
                if not is_chosen:
                    return
                choice = choice._replace(sheet=sheet)
                reader = reader_of(choice)
            self._read_as_it_tells(work, choice, reader)

    def paste(self) -> None:
        with self._telling_of_errors():
            text = QApplication.clipboard().text()
            if not text.strip():
                raise InputError(tr("The clipboard holds no text. Copy the cells in your spreadsheet first."))
            path = Path(QgsProcessingUtils.generateTempFilename("pasted.txt"))
            path = path.with_name(f"{as_file_name(tr('Pasted points'))}.txt")
            try:
                path.write_bytes(f"{text}\n".encode("utf-8-sig", "replace"))
            except OSError as error:
                raise not_written_error(path, error) from error
            self.load_file(path, self._session.work)

    def correct_columns(self) -> None:
        if (last := self._last) is not None:
            with self._telling_of_errors():
                work = self._session.work
                pairs = work.pairs
                for side in _sides_from(last, work):
                    pairs = tuple(pair.with_cells(side, EMPTY) for pair in pairs)
                without_file = work._replace(pairs=pairs, reading_warnings=last.before.reading_warnings)
                self._read_after_asking(without_file, last.choice, reader_of(last.choice), _words_taken(last, work))

    def ask_for_layers(self) -> None:
        layers = point_layers()
        if len(layers) < len(SIDES):
            self._session.warn(tr("The project needs two point layers. Add them first, or open a file here."))
            return
        dialog = PairLayersDialog(layers, self._window)
        if dialog.exec():
            fields = dialog.name_field(SOURCE), dialog.name_field(TARGET)
            self.load_layers(dialog.layer(SOURCE), dialog.layer(TARGET), fields)
        dialog.deleteLater()

    def load_layers(self, source: QgsVectorLayer, target: QgsVectorLayer, fields: tuple[str, str] = ("", "")) -> None:
        with self._telling_of_errors():
            self._take(with_layers(self._session.work, (source, target), fields), None)

    def set_crs(self, side: int, crs: QgsCoordinateReferenceSystem) -> None:
        """The numbers are never reprojected."""
        work = self._session.work.with_crs(side, crs)
        if work == self._session.work:
            return
        self._session.change(self._as_file_reads_now(work))
        if work.has_positions(side):
            message = tr("The numbers were not reprojected. They are now read as coordinates in {crs}.")
            self._session.tell(message.format(crs=label_of(crs) if crs.isValid() else tr("a site system")))

    def _as_file_reads_now(self, work: Work) -> Work:
        """How a file is read depends on the CRS: angles, a title that says "west", heights in another unit."""
        last = self._last
        if last is None or last.choice.side is not None or _points_in(work) != _points_in(last.after):
            return work
        with suppress(InputError, OSError):
            if _points_in(with_file(last.after, last.choice, last.reader)) == _points_in(work):  # the file is the same
                read = with_file(work, last.choice, last.reader)
                if len(read.pairs) == len(work.pairs):
                    pairs = zip(work.pairs, read.pairs)
                    switched = (new._replace(is_used=old.is_used, is_check=old.is_check) for old, new in pairs)
                    self._last = last._replace(after=read)
                    return work._replace(pairs=tuple(switched), reading_warnings=read.reading_warnings)
        return work

    def _read_as_it_tells(self, work: Work, choice: FileChoice, reader: Reader) -> None:
        if _names_both_sides(reader):
            self._read(work, choice, reader)
        elif reader.table is not None and _may_have_both_sides(reader.table):
            self._read_after_asking(work, choice, reader, likely_words(reader) or _in_usual_order(reader.table))
        elif (side := self._side_for(work, choice.path)) is not None:
            try:
                self._read(work, choice._replace(side=side), reader)
            except InputError:
                if reader.table is None:
                    raise
                self._read_after_asking(work, choice, reader, _in_usual_order(reader.table, side))

    def _read_after_asking(self, work: Work, choice: FileChoice, reader: Reader, words: list[str]) -> None:
        if reader.table is not None:
            dialog = PairColumnsDialog(reader.table, words, self._window)
            is_accepted = dialog.exec()
            dialog.deleteLater()
            if is_accepted:
                columns, side = dialog.choice()
                self._read(work, choice._replace(columns=columns, side=side), reader)

    def _side_for(self, work: Work, path: Path) -> int | None:
        """The one that is still empty; else the user says."""
        empty_sides = [side for side in SIDES if not work.has_positions(side)]
        if len(empty_sides) == 1:
            return empty_sides[0]
        box = QMessageBox(self._window)
        box.setWindowTitle(path.name)
        box.setText(tr("These points are in one system. Is it the one to transform from, or to?"))
        buttons = [box.addButton(title, QMessageBox.ButtonRole.AcceptRole) for title in (tr("From"), tr("To"))]
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.exec()
        side = next((side for side in SIDES if box.clickedButton() is buttons[side]), None)
        box.deleteLater()
        return side

    def _read(self, work: Work, choice: FileChoice, reader: Reader) -> None:
        read = with_file(work, choice, reader)
        self._take(read, _LastFile(choice, reader, work, read))

    def _take(self, work: Work, last: _LastFile | None) -> None:
        if self._session.change(work):
            self._last = last
            self.loaded.emit()

    def _forget_file(self) -> None:
        self._last = None

    @contextmanager
    def _telling_of_errors(self) -> Iterator[None]:
        try:
            yield
        except (InputError, OSError) as error:
            self._session.warn(tr("The table was not changed. {reason}").format(reason=error))


def _points_in(work: Work) -> list[object]:
    return [(pair.name, pair.source, pair.target) for pair in work.pairs]


def _names_both_sides(reader: Reader) -> bool:
    try:
        columns_of_both_sides(reader, "")
    except InputError:
        return False
    return True


def _number_columns(table: TableSample) -> list[int]:
    """Without a first column of whole numbers that name the points."""
    numbers = [index for index in range(table.column_count) if table.is_numeric(index)]
    if numbers[:1] != [0] or table.has_decimals(0):
        return numbers
    has_names = len(numbers) % 2 == 1 or any(map(table.has_decimals, numbers))
    return numbers[1:] if has_names else numbers


def _may_have_both_sides(table: TableSample) -> bool:
    return len(_number_columns(table)) >= 4


def _in_usual_order(table: TableSample, only_side: int | None = None) -> list[str]:
    """A guess at the columns, for the user to check."""
    numbers = _number_columns(table)
    sides = SIDES if only_side is None else (only_side,)
    axis_count = 3 if len(numbers) >= 3 * len(sides) else 2
    named = {0: "name", **dict(zip(numbers, [word for side in sides for word in words_for(side)[:axis_count]]))}
    return [named.get(index, "-") for index in range(table.column_count)]


def _sides_from(last: _LastFile, work: Work) -> list[int]:
    """Those that still have that file's columns, also after an exchange."""
    titles = set(column_titles(last.reader))
    sides = [side for side in SIDES if set(work.side(side).titles[NORTH].split(TITLE_JOINT)) <= titles]
    return [last.choice.side] if last.choice.side in sides else sides


def _words_taken(last: _LastFile, work: Work) -> list[str]:
    """COLUMNS, as the table has them now."""
    titles = column_titles(last.reader)
    word_of = {
        title: word
        for side in _sides_from(last, work)
        for word, joined in zip(words_for(side), work.side(side).titles)
        for title in joined.split(TITLE_JOINT)
    }
    words, roles = [word_of.get(title, "-") for title in titles], words_of(last.choice.columns) or roles_of(titles)
    name_index = roles.index("name") if "name" in roles else 0
    if words[name_index] == "-":
        words[name_index] = "name"
    return words

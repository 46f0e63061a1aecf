"""The table on the screen, with a spreadsheet's keys."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.PyQt.QtCore import QEvent, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QApplication, QTableView

from ...core.files.tables.rows import is_numeric
from ...core.messages import tr
from .session import CalibrationSession
from .table_model import D_NORTH, FIRST_COORDINATE, NAME, STATUS, PairTableModel, with_text

_ROWS_IN_VIEW = 8
_ROWS_MEASURED = 4  # for the columns' widths
_SMALLEST_FONT = 8  # points
_PADDING, _WIDEST_TITLE = 10, 160  # pixels


class PairTableView(QTableView):
    table_pasted = pyqtSignal()  # the clipboard holds a whole table, whose columns must be found

    def __init__(self, session: CalibrationSession) -> None:
        super().__init__()
        self._session = session
        self.setModel(PairTableModel(session, self))
        font = self.font()
        font.setPointSizeF(max(font.pointSizeF() - 1, _SMALLEST_FONT))  # so that all columns fit a small screen
        self.setFont(font)
        self.setWordWrap(False)
        self.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 3)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        session.project_changed.connect(self.reset)  # what is being typed must not reach the next project
        session.work_changed.connect(self._fit_columns)
        session.result_changed.connect(self._fit_residual_columns)
        # The model's `dataChanged` would also reset the cell in which the user is typing.
        session.result_changed.connect(self.viewport().update)

    def sizeHint(self) -> QSize:
        header = 2 * self.fontMetrics().height() + _PADDING
        rows = _ROWS_IN_VIEW * self.verticalHeader().defaultSectionSize()
        return QSize(600, header + rows + self.horizontalScrollBar().sizeHint().height())

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self._action_for(event):
            event.accept()  # or QGIS would paste or delete features
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if action := self._action_for(event):
            action()
        else:
            super().keyPressEvent(event)

    def finish_editing(self) -> None:
        """Takes what is being typed."""
        if self.state() == QTableView.State.EditingState:
            self.currentChanged(self.currentIndex(), self.currentIndex())

    def remove_rows(self) -> None:
        rows = {row for part in self.selectionModel().selection() for row in range(part.top(), part.bottom() + 1)}
        if not rows:
            self._session.tell(tr("Select the rows first."))
            return
        self.clearSelection()
        self._session.change(self._session.work.without_rows(rows))

    def _action_for(self, event: QKeyEvent) -> Callable[[], None] | None:
        actions = [
            (QKeySequence.StandardKey.Paste, self._paste),
            (QKeySequence.StandardKey.Copy, self._copy),
            (QKeySequence.StandardKey.Delete, self._delete),
            (QKeySequence.StandardKey.Undo, self._session.undo),
            (QKeySequence.StandardKey.Redo, self._session.redo),
        ]
        return next((action for key, action in actions if event.matches(key)), None)

    def _paste(self) -> None:
        """At the present cell, unless the cells come with their titles."""
        lines = QApplication.clipboard().text().rstrip("\r\n").splitlines()
        rows, work, index = [line.split("\t") for line in lines], self._session.work, self.currentIndex()
        has_titles = len(rows) > 1 and len(rows[0]) > 1 and not any(map(is_numeric, rows[0]))
        is_in_cell = index.isValid() and NAME <= index.column() < D_NORTH
        is_whole_table = not work.pairs and index.column() <= NAME
        if has_titles or is_whole_table or not is_in_cell or not rows:
            self.table_pasted.emit()
            return
        if any(any(cells[D_NORTH - index.column() :]) for cells in rows):
            self._session.warn(tr("The copied cells are too wide for this place. Select a cell farther left."))
            return
        pairs = []
        for row, cells in enumerate(rows, index.row()):
            pair = work.pair(row)
            for column, text in enumerate(cells, index.column()):
                pair = with_text(pair, column, text)
            pairs.append(pair)
        self._session.change(work.with_pairs(index.row(), pairs))

    def _copy(self) -> None:
        rows: dict[int, list[str]] = {}
        for index in sorted(self.selectedIndexes()):
            if index.column() >= NAME and index.row() < len(self._session.work.pairs):
                rows.setdefault(index.row(), []).append(" ".join(index.data(Qt.ItemDataRole.EditRole).split()))
        QApplication.clipboard().setText("\n".join("\t".join(cells) for cells in rows.values()))

    def _delete(self) -> None:
        """Whole rows are removed, and single cells emptied."""
        parts = list(self.selectionModel().selection())
        if parts and all(part.width() == STATUS + 1 for part in parts):
            self.remove_rows()
            return
        pairs = list(self._session.work.pairs)
        for index in self.selectedIndexes():
            if index.row() < len(pairs):
                pairs[index.row()] = with_text(pairs[index.row()], index.column(), "")
        self._session.change(self._session.work._replace(pairs=tuple(pairs)))

    def _fit_columns(self) -> None:
        """By the texts' widths: Qt's own way asks for every role of a thousand rows."""
        model, count = self.model(), len(self._session.work.pairs)
        rows = {*range(min(count, _ROWS_MEASURED)), max(count - 1, 0)}
        for column in range(STATUS + 1):
            texts = []
            if column == STATUS:
                texts.append(tr("check point"))
            elif column >= D_NORTH:
                texts.append("+0.000")
            elif column >= NAME:
                texts += [model.index(row, column).data() or "" for row in rows]
                texts += ["000000.000"] if not count and column >= FIRST_COORDINATE else []
            width = max((self.fontMetrics().horizontalAdvance(text[:24]) for text in texts), default=0) + _PADDING
            self.setColumnWidth(column, max(width, min(self.horizontalHeader().sectionSizeHint(column), _WIDEST_TITLE)))

    def _fit_residual_columns(self) -> None:
        """A number that is cut short would be another number."""
        if (fit := self._session.fit) is not None:
            sizes = np.abs(np.vstack([fit.residuals, fit.leave_one_out_errors]))
            width = self.fontMetrics().horizontalAdvance(f"+{sizes[np.isfinite(sizes)].max(initial=0):.3f}") + _PADDING
            for column in range(D_NORTH, STATUS):
                self.setColumnWidth(column, max(width, self.columnWidth(column)))

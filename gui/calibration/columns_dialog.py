"""Asks which column of a table is which."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLabel,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...core.files.tables.rows import padded
from ...core.files.tables.sample import TableSample
from ...core.messages import tr
from .work import SIDES, TARGET

_ROWS_SHOWN = 8
_PREFIXES = "", "target_"


def _coordinate_titles() -> list[str]:
    return [tr("From north"), tr("From east"), tr("From height"), tr("To north"), tr("To east"), tr("To height")]


def words_for(side: int) -> list[str]:
    """Those of COLUMNS for north, east and height."""
    return [_PREFIXES[side] + axis for axis in ("north", "east", "height")]


class PairColumnsDialog(QDialog):
    def __init__(self, table: TableSample, words: list[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Columns"))
        rows, count = table.data[:_ROWS_SHOWN], table.column_count
        grid = QTableWidget(len(rows) + 1, count)
        grid.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        grid.verticalHeader().hide()
        titles = padded(table.titles, count)
        grid.setHorizontalHeaderLabels([title or str(number) for number, title in enumerate(titles, 1)])
        self.roles = [self._role_choice(word) for word in padded(words, count)[:count]]
        for column, role in enumerate(self.roles):
            grid.setCellWidget(0, column, role)
            for row, values in enumerate(rows, 1):
                grid.setItem(row, column, QTableWidgetItem(padded(values.cells, count)[column]))
        grid.resizeColumnsToContents()
        self._hint = QLabel()
        self._hint.setWordWrap(True)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self._hint, grid, self._buttons):
            layout.addWidget(widget)
        self.resize(860, 400)
        self._check()

    def choice(self) -> tuple[str, int | None]:
        """COLUMNS, and the side if only one was chosen."""
        words, sides = self._words(), self._sides()
        if len(sides) == len(SIDES):
            return ",".join(words), None
        return ",".join(word.removeprefix(_PREFIXES[TARGET]) for word in words), sides[0]

    def _role_choice(self, word: str) -> QComboBox:
        role = QComboBox()
        role.addItem(tr("not used"), "-")
        role.addItem(tr("Name"), "name")
        for title, one in zip(_coordinate_titles(), (one for side in SIDES for one in words_for(side))):
            role.addItem(title, one)
        role.setCurrentIndex(max(role.findData(word), 0))
        role.currentIndexChanged.connect(self._check)
        return role

    def _words(self) -> list[str]:
        return [role.currentData() for role in self.roles]

    def _sides(self) -> list[int]:
        return [side for side in SIDES if set(words_for(side)) & set(self._words())]

    def _check(self) -> None:
        words, sides = self._words(), self._sides()
        is_whole = bool(sides) and all(set(words_for(side)[:2]) <= set(words) for side in sides)
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_whole)
        if is_whole:
            self._hint.setText(tr("Check which columns are northings, and which side each belongs to."))
        else:
            self._hint.setText(tr("Choose a north and an east column for one side, or for both."))

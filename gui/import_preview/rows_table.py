"""The first rows as read, with a role to choose over each column."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QComboBox, QHeaderView, QLabel, QTableWidget, QTableWidgetItem

from ...algorithms.files.import_points.preview import FilePreview
from ...core.files.base.coordinates import Coordinates
from ...core.files.tables.rows import padded
from ...core.messages import tr
from ..doubts_label import AMBER

_AXES = {"north", "east"}
_LONGEST_CELL = 40  # characters


def role_titles(coordinates: Coordinates) -> dict[str, str]:
    north, east, height = tr("Northing"), tr("Easting"), tr("Height")
    if coordinates.are_angles:
        north, east = tr("Latitude"), tr("Longitude")
    elif coordinates == Coordinates.GEOCENTRIC:
        north, east, height = "Y", "X", "Z"
    titles = {"name": tr("Name"), "code": tr("Code"), "north": north, "east": east, "height": height}
    return {**titles, "zone": tr("Zone"), "": tr("Keep as text")}


class RowsTable(QTableWidget):
    """Its header has the file's titles, its first row the roles, and its side the numbers of the lines."""

    roles_chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.roles: list[str] = []
        self._are_angles = False
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def empty(self) -> None:
        self.roles = []
        self.setRowCount(0)
        self.setColumnCount(0)

    def show_rows(self, preview: FilePreview, roles: list[str], coordinates: Coordinates) -> None:
        scrolled = self.horizontalScrollBar().value()
        self.empty()
        if not preview.rows:
            return
        count = max(len(roles), *(len(row.cells) for row in preview.rows))
        self.roles, self._are_angles = padded(roles, count), coordinates.are_angles
        self.setColumnCount(count)
        self.setRowCount(len(preview.rows) + 1)
        self.setHorizontalHeaderLabels(padded(preview.titles, count))
        self.horizontalHeader().setVisible(any(preview.titles))
        self.setVerticalHeaderLabels(["", *(str(row.line) for row in preview.rows)])
        for index, row in enumerate(preview.rows, 1):
            for column, cell in enumerate(padded(row.cells, count)):
                self.setItem(index, column, _item(cell, preview.problems.get(row.line, "")))
        for column, role in enumerate(self.roles):
            titles = role_titles(coordinates)
            self.setCellWidget(0, column, self._box(column, titles) if preview.is_table else _fixed_role(titles[role]))
        self.resizeColumnsToContents()
        self.horizontalScrollBar().setValue(scrolled)

    def _box(self, column: int, titles: dict[str, str]) -> QComboBox:
        box = QComboBox()
        for role, title in titles.items():
            box.addItem(title, role)
        box.setCurrentIndex(box.findData(self.roles[column]))
        box.activated.connect(partial(self._choose, column))
        return box

    def _choose(self, column: int, index: int) -> None:
        """The column that had the role gets this one's. Only an angle may have several: degrees, minutes, seconds."""
        old, new = self.roles[column], self.cellWidget(0, column).itemData(index)
        exchanges_axes = {old, new} == _AXES and self.roles.count(old) == self.roles.count(new)
        is_further_part = self._are_angles and new in _AXES and not exchanges_axes
        if new and not is_further_part:
            self.roles = [{new: old, old: new}.get(role, role) if role else role for role in self.roles]
        self.roles[column] = new
        for other, role in enumerate(self.roles):
            box = self.cellWidget(0, other)
            box.setCurrentIndex(box.findData(role))
        self.roles_chosen.emit()


def _fixed_role(title: str) -> QLabel:
    label = QLabel(title)
    label.setStyleSheet("font-weight: bold; padding: 3px")
    return label


def _item(cell: str, problem: str) -> QTableWidgetItem:
    item = QTableWidgetItem(cell if len(cell) <= _LONGEST_CELL else cell[:_LONGEST_CELL] + "…")
    if problem:
        item.setBackground(QColor(AMBER))
        item.setForeground(QColor("black"))
        item.setToolTip(problem)
    return item

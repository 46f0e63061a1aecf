"""The table of point pairs, with their residuals. Its last row is empty, for typing."""

from __future__ import annotations

import math
import re
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from qgis.PyQt.QtGui import QColor

from ...algorithms.common.crs.frames import kind_of
from ...core.messages import tr
from ...core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, SITE
from .session import CalibrationSession
from .work import AXES, HEIGHT, SIDES, PointPair

USE, CHECK, NAME, FIRST_COORDINATE = range(4)
D_NORTH, D_EAST, D_HEIGHT, LEFT_OUT, STATUS = range(FIRST_COORDINATE + 6, FIRST_COORDINATE + 11)
_RED, _GREY, _LIGHT_RED = QColor("#d32f2f"), QColor("#8a8a8a"), QColor(211, 47, 47, 40)
_PLAIN_NUMBER = re.compile(r"-?\d+\.\d+")
_NO_PARENT = QModelIndex()


def column_of(side: int, axis: int = 0) -> int:
    return FIRST_COORDINATE + len(AXES) * side + axis


def with_text(pair: PointPair, column: int, text: str) -> PointPair:
    """Other columns than the name and the coordinates stay as they are."""
    text = " ".join(text.split())
    if column == NAME:
        return pair._replace(name=text)
    if not FIRST_COORDINATE <= column < D_NORTH:
        return pair
    side, axis = divmod(column - FIRST_COORDINATE, len(AXES))
    return pair.with_cells(side, (text if index == axis else cell for index, cell in enumerate(pair.cells(side))))


class PairTableModel(QAbstractTableModel):
    def __init__(self, session: CalibrationSession, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._row_count, self._kinds = session, 1, [SITE, SITE]
        self._status_words = {"blunder": tr("blunder"), "check": tr("check point"), "off": tr("left out")}
        self._value_for = {
            Qt.ItemDataRole.DisplayRole: self._shown_text,
            Qt.ItemDataRole.EditRole: self._text,
            Qt.ItemDataRole.CheckStateRole: self._switch,
            Qt.ItemDataRole.ForegroundRole: self._colour,
            Qt.ItemDataRole.BackgroundRole: self._background,
            Qt.ItemDataRole.TextAlignmentRole: self._alignment,
        }
        session.work_changed.connect(self._follow_work)

    def rowCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 0 if parent.isValid() else self._row_count

    def columnCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 0 if parent.isValid() else STATUS + 1

    def flags(self, index: QModelIndex) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if index.column() in (USE, CHECK):
            return flags | Qt.ItemFlag.ItemIsUserCheckable
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() < D_NORTH else flags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return str(section + 1) if role == Qt.ItemDataRole.DisplayRole else None
        if role == Qt.ItemDataRole.DisplayRole:
            return self._titles()[section]
        if role != Qt.ItemDataRole.ToolTipRole:
            return None
        if section == CHECK:
            return tr("A check point is not fitted, only compared.")
        if section == LEFT_OUT:
            return tr("Error when left out (m)")
        return tr("Residuals: computed minus given (m)") if D_NORTH <= section <= D_HEIGHT else None

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        value_for = self._value_for.get(role)
        if value_for is None or not 0 <= index.row() < len(self._session.work.pairs):
            return None
        return value_for(index.row(), index.column())

    def setData(self, index: QModelIndex, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        work, row, column = self._session.work, index.row(), index.column()
        pair = work.pair(row)
        if role == Qt.ItemDataRole.CheckStateRole:
            is_on = Qt.CheckState(value) == Qt.CheckState.Checked
            if column == USE:
                changed = pair._replace(is_used=is_on)
            else:
                changed = pair._replace(is_check=is_on, is_used=pair.is_used or is_on)
        else:
            changed = with_text(pair, column, str(value or ""))
        return changed == pair or self._session.change(work.with_pairs(row, [changed]))

    def _titles(self) -> list[str]:
        sources = [title for side in SIDES for title in self._session.work.side(side).titles]
        coordinates = [f"{side} {axis}" for side in (tr("From"), tr("To")) for axis in "NEH"]
        for side in SIDES:
            if self._kinds[side] == GEOCENTRIC:
                for axis, letter in enumerate("YXZ"):
                    coordinates[len(AXES) * side + axis] += f" ({letter})"
        coordinates = [f"{title}\n{source}" if source else title for title, source in zip(coordinates, sources)]
        residuals = ["dY", "dX", "dZ"] if self._kinds[1] == GEOCENTRIC else ["dN", "dE", "dH"]
        return [tr("Use"), tr("Check"), tr("Name"), *coordinates, *residuals, tr("If left out"), tr("Status")]

    def _follow_work(self) -> None:
        work = self._session.work
        self._kinds, count = [kind_of(work.side(side).crs) for side in SIDES], len(work.pairs) + 1
        if count > self._row_count:
            self.beginInsertRows(_NO_PARENT, self._row_count, count - 1)
            self._row_count = count
            self.endInsertRows()
        elif count < self._row_count:
            self.beginRemoveRows(_NO_PARENT, count, self._row_count - 1)
            self._row_count = count
            self.endRemoveRows()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, STATUS)

    def _text(self, row: int, column: int) -> str:
        pair = self._session.work.pairs[row]
        if column < D_NORTH:
            return ("", "", pair.name, *pair.source, *pair.target)[column]
        if column == STATUS:
            return self._status_text(row)
        value = self._residual(row, column)
        sign = "" if column == LEFT_OUT else "+"
        return f"{round(value, 3) + 0.0:{sign}.3f}" if math.isfinite(value) else ""

    def _shown_text(self, row: int, column: int) -> str:
        """Plain numbers to the millimetre. The editor shows every digit."""
        text = self._text(row, column)
        if not (FIRST_COORDINATE <= column < D_NORTH and _PLAIN_NUMBER.fullmatch(text)):
            return text
        side, axis = divmod(column - FIRST_COORDINATE, len(AXES))
        return f"{float(text):.{8 if self._kinds[side] == GEOGRAPHIC and axis != HEIGHT else 3}f}"

    def _residual(self, row: int, column: int) -> float:
        result = self._session.result
        if result is None or result.fit is None or result.residuals is None or result.status[row] == "unmatched":
            return math.nan
        if column == LEFT_OUT:
            return float(result.fit.leave_one_out_errors[row])
        return float(result.residuals[{D_NORTH: 1, D_EAST: 0, D_HEIGHT: 2}[column], row])

    def _status(self, row: int) -> str:
        result = self._session.result
        return result.status[row] if result and result.status else ""

    def _status_text(self, row: int) -> str:
        if not self._session.work.pairs[row].has_both_sides:
            return tr("no partner")
        return tr("unreadable") if self._status(row) == "unmatched" else self._status_words.get(self._status(row), "")

    def _switch(self, row: int, column: int) -> Qt.CheckState | None:
        if column not in (USE, CHECK):
            return None
        pair = self._session.work.pairs[row]
        return Qt.CheckState.Checked if (pair.is_used if column == USE else pair.is_check) else Qt.CheckState.Unchecked

    def _colour(self, row: int, column: int) -> QColor | None:
        pair = self._session.work.pairs[row]
        if self._is_unreadable(row, column) or self._status(row) == "blunder":
            return _RED
        if not (pair.is_used and pair.has_both_sides):
            return _GREY
        return _RED if self._exceeds_tolerance(row, column) else None

    def _background(self, row: int, column: int) -> QColor | None:
        return _LIGHT_RED if self._is_unreadable(row, column) or self._status(row) == "blunder" else None

    def _is_unreadable(self, row: int, column: int) -> bool:
        result = self._session.result
        if result is None or result.is_unreadable is None or not FIRST_COORDINATE <= column < D_NORTH:
            return False
        return bool(result.is_unreadable[row].flat[column - FIRST_COORDINATE])

    def _exceeds_tolerance(self, row: int, column: int) -> bool:
        fit = self._session.fit
        if fit is None:
            return False
        if column == D_HEIGHT:
            return bool(abs(fit.residuals[2, row]) > fit.tolerance)
        if column == LEFT_OUT:
            return fit.spreads and bool(fit.leave_one_out_errors[row] > fit.tolerance)
        return column in (D_NORTH, D_EAST) and bool(fit.errors[row] > fit.tolerance)

    def _alignment(self, _: int, column: int) -> Any:
        if not FIRST_COORDINATE <= column < STATUS:
            return None
        flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return int(getattr(flags, "value", flags))  # Qt 5's have no `value`

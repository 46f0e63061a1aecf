"""Map sheets by GB/T 13989-2012 and by the Soviet system. The south and west edges belong to a sheet."""

from __future__ import annotations

import math

from ..area import Area
from ..messages import InputError, tr

SHEET_SYSTEMS = ("gb", "soviet")
NORTHERN_END = 60  # degrees: beyond it sheets are merged
_EDGE_TOLERANCE = 1e-10  # degrees by which a point on an edge may have been rounded
# Into how many parts each side of a 1:1,000,000 sheet is cut.
_PARTS = {
    "gb": {
        1_000_000: 1,
        500_000: 2,
        250_000: 4,
        100_000: 12,
        50_000: 24,
        25_000: 48,
        10_000: 96,
        5000: 192,
        2000: 576,
        1000: 1152,
        500: 2304,
    },
    "soviet": {
        1_000_000: 1,
        500_000: 2,
        200_000: 6,
        100_000: 12,
        50_000: 24,
        25_000: 48,
        10_000: 96,
        5000: 192,
        2000: 576,
    },
}
_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


class SheetSeries:
    """The sheets of one scale. Rows count from the equator and columns from 180°, both from 0."""

    def __init__(self, system: str, scale: float) -> None:
        if system not in SHEET_SYSTEMS:
            raise InputError(tr("Unknown sheet system {value}. Use 'gb' or 'soviet'.").format(value=system))
        if scale not in _PARTS[system]:
            message = tr("This system has no sheets of 1:{scale:.10g}. Choose from: {scales}.")
            raise InputError(message.format(scale=scale, scales=", ".join(map(str, _PARTS[system]))))
        self._system = system
        self._scale = int(scale)
        self.parts = _PARTS[system][self._scale]
        self.row_count = NORTHERN_END // 4 * self.parts
        self.column_count = 60 * self.parts

    def row(self, lat: float) -> int:
        return math.floor((lat + _EDGE_TOLERANCE) * self.parts / 4)

    def column(self, lon: float) -> int:
        """Not wrapped: it may pass `column_count`."""
        return math.floor((lon + 180 + _EDGE_TOLERANCE) * self.parts / 6)

    def covering(self, area: Area) -> tuple[range, range]:
        """Rows from the north, and columns. A sheet that only touches the area is left out."""
        east = area.west + 2 * area.half_width
        south_row, west_column = self.row(area.south), self.column(area.west)
        north_row = max(self.row(area.north - 2 * _EDGE_TOLERANCE), south_row)
        east_column = max(self.column(east - 2 * _EDGE_TOLERANCE), west_column)
        rows = range(min(north_row, self.row_count - 1), max(south_row, 0) - 1, -1)
        columns = range(west_column, min(east_column + 1, west_column + self.column_count))
        return rows, columns

    def box(self, row: int, column: int) -> Area:
        column %= self.column_count
        return Area(
            6 * column / self.parts - 180,
            4 * row / self.parts,
            6 * (column + 1) / self.parts - 180,
            4 * (row + 1) / self.parts,
        )

    def name_at(self, lon: float, lat: float) -> str | None:
        row = self.row(lat)
        return self.name(row, self.column(lon)) if 0 <= row < self.row_count else None

    def name(self, row: int, column: int) -> str:
        belt, up = divmod(row, self.parts)
        number, across = divmod(column % self.column_count, self.parts)
        letter, down = chr(ord("A") + belt), self.parts - 1 - up
        if self._system == "soviet":
            return "-".join([letter, f"{number + 1:02}", *self._soviet(down, across)])
        if self.parts == 1:
            return f"{letter}{number + 1:02}"
        code = "ABCDEFGHIJK"[list(_PARTS["gb"]).index(self._scale)]
        digits = 4 if self.parts > 999 else 3
        return f"{letter}{number + 1:02}{code}{down + 1:0{digits}}{across + 1:0{digits}}"

    def _soviet(self, down: int, across: int) -> list[str]:
        def index(parts: int, side: int) -> int:
            """Of the sheet with so many parts, among the side × side that make the next larger one."""
            size = self.parts // parts
            return down // size % side * side + across // size % side

        if self._scale == 1_000_000:
            return []
        if self._scale == 500_000:
            return ["АБВГ"[index(2, 2)]]
        if self._scale == 200_000:
            tens, units = divmod(index(6, 6) + 1, 10)
            return ["X" * tens + _ROMAN_UNITS[units]]
        names = [f"{index(12, 12) + 1:03}"]
        if self._scale <= 5000:
            names.append(f"({index(192, 16) + 1:03})")
            if self._scale == 2000:
                names.append("абвгдежзи"[index(576, 3)])
            return names
        for parts, letters in ((24, "АБВГ"), (48, "абвг"), (96, "1234")):
            if parts <= self.parts:
                names.append(letters[index(parts, 2)])
        return names


def no_sheets() -> str:
    return tr(
        "No sheets are given south of the equator, where these systems have none, or north of 60°, where printed "
        "sheets are merged in ways on which sources differ."
    )

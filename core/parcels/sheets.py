"""Map sheets by GB/T 13989-2012 and by the Soviet system. The south and west edges belong to a sheet."""

from __future__ import annotations

import math

from ..area import Area
from ..messages import InputError, tr

SHEET_SYSTEMS = ("gb", "soviet")
NORTHERN_END = 60  # degrees: beyond it sheets are merged
_EDGE = 1e-10  # degrees by which a point on an edge may have been rounded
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
        self._system, self._scale, self.parts = system, int(scale), _PARTS[system][int(scale)]
        self.row_count, self.column_count = NORTHERN_END // 4 * self.parts, 60 * self.parts

    def row(self, lat: float) -> int:
        return math.floor((lat + _EDGE) * self.parts / 4)

    def column(self, lon: float) -> int:
        """Not wrapped: it may pass `column_count`."""
        return math.floor((lon + 180 + _EDGE) * self.parts / 6)

    def covering(self, area: Area) -> tuple[range, range]:
        """Rows from the north, and columns. A sheet that only touches the area is left out."""
        east = area.west + 2 * area.half_width
        south, west = self.row(area.south), self.column(area.west)
        north, last = max(self.row(area.north - 2 * _EDGE), south), max(self.column(east - 2 * _EDGE), west)
        return range(min(north, self.row_count - 1), max(south, 0) - 1, -1), range(
            west, min(last + 1, west + self.column_count)
        )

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
        (belt, up), (number, across) = divmod(row, self.parts), divmod(column % self.column_count, self.parts)
        letter, down = chr(ord("A") + belt), self.parts - 1 - up
        if self._system == "soviet":
            return "-".join([letter, f"{number + 1:02}", *self._soviet(down, across)])
        if self.parts == 1:
            return f"{letter}{number + 1:02}"
        code, digits = "ABCDEFGHIJK"[list(_PARTS["gb"]).index(self._scale)], 4 if self.parts > 999 else 3
        return f"{letter}{number + 1:02}{code}{down + 1:0{digits}}{across + 1:0{digits}}"

    def _soviet(self, down: int, across: int) -> list[str]:
        def place(parts: int, side: int) -> int:
            """Of the sheet with so many parts, among the side × side that make the next larger one."""
            size = self.parts // parts
            return down // size % side * side + across // size % side

        if self.parts < 12:
            tens, units = divmod(place(self.parts, self.parts) + 1, 10)
            return {1: [], 2: ["АБВГ"[(units - 1) % 4]], 6: ["X" * tens + _ROMAN_UNITS[units]]}[self.parts]
        names = [f"{place(12, 12) + 1:03}"]
        if self.parts >= 192:
            return [*names, f"({place(192, 16) + 1:03})", *(["абвгдежзи"[place(576, 3)]] if self.parts == 576 else [])]
        return names + [
            letters[place(parts, 2)]
            for parts, letters in ((24, "АБВГ"), (48, "абвг"), (96, "1234"))
            if parts <= self.parts
        ]


def no_sheets() -> str:
    return tr(
        "No sheets are given south of the equator, where these systems have none, or north of 60°, where printed "
        "sheets are merged in ways on which sources differ."
    )

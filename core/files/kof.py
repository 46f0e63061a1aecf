"""Norwegian KOF files: fixed columns, in which the records numbered 05 are points."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..messages import InputError, tr
from .cells import Row, is_numeric, with_cut_marked
from .source import Source, is_east_first, raw_observations
from .text import TextFile

COLUMNS = ((4, 14), (15, 23), (24, 36), (37, 48), (49, 57))  # name, code, north, east, height
# From KOF's number of a coordinate system to EPSG's: NGO 1948, UTM on EUREF89, ED50 and WGS 84, and NTM.
SYSTEMS = {
    number: number + offset
    for first, last, offset in ((1, 8, 27390), (19, 26, 25810), (31, 36, 23000), (59, 66, 32570), (205, 230, 4900))
    for number in range(first, last + 1)
}
_RECORD = re.compile(r"\s?(\d\d)([\s_]|$)")
_SETTINGS = re.compile(r"\s?01\s.*\$(\d)")


def is_kof(lines: list[tuple[int, str]], suffix: str) -> bool:
    has_records = any(_kind(text) in ("03", "05") for _, text in lines)
    return any(_SETTINGS.match(text) for _, text in lines) or (suffix == ".kof" and has_records)


class Kof(Source):
    format = "KOF"
    roles = ("name", "code", "north", "east", "height", "")
    titles = ("", "", "", "", "", "remark")

    def __init__(self, text: TextFile, sample: list[tuple[int, str]]) -> None:
        super().__init__()
        self._text, self.line_count = text, text.line_count
        self._east_first: bool | None = None  # by COLUMNS
        self.notes.append(text.describe())
        headers = [line for _, line in text.lines() if line[:4].strip() == "01"]
        self._stated_orders = {match[1] == "2" for match in map(_SETTINGS.match, headers) if match}
        self._read_system({" " + line.lstrip() for line in headers})
        if not self.sample():
            if any(_kind(line) == "03" for _, line in sample):
                raise raw_observations("KOF")
            raise InputError(tr("The {kind} file holds no points.").format(kind="KOF"))

    def _read_system(self, headers: set[str]) -> None:
        numbers = sorted({int(line[30:38]) for line in headers if line[30:38].strip().isdecimal()} - {0})
        if len(numbers) > 1:
            message = tr(
                "The KOF file has parts in several coordinate systems ({numbers}). Divide it at its 01 records."
            )
            raise InputError(message.format(numbers=", ".join(map(str, numbers))))
        if numbers and numbers[0] not in SYSTEMS:
            message = tr(
                "The KOF file names coordinate system {number}, which is not known here. Check your choice of grid."
            )
            self.warnings.append(message.format(number=numbers[0]))
        self.crs = f"EPSG:{SYSTEMS[numbers[0]]}" if numbers and numbers[0] in SYSTEMS else ""

    def take_columns(self, columns: str) -> None:
        self._east_first = is_east_first(columns)
        if self._stated_orders - {self._east_first}:
            self.warnings.append(tr("The KOF file states another order of the axes than COLUMNS, which was used."))

    def rows(self) -> Iterator[Row]:
        east_first, self.skipped = False, 0
        for number, text in self._text.lines():
            kind = _kind(text)
            if settings := _SETTINGS.match(text):
                east_first = settings[1] == "2"
            elif kind == "05":
                cells = _cells(text)
                if not cells[5] and 1 + len(text.strip()) not in (end for _, end in COLUMNS):
                    cells[2:5] = with_cut_marked(cells[2:5], text)
                if east_first if self._east_first is None else self._east_first:
                    cells[2], cells[3] = cells[3], cells[2]
                yield Row(number, cells, text)
            elif kind or text.lstrip().startswith("-"):  # a minus switches a record off
                self.skipped += kind != "00"
            elif text.strip():
                yield Row(number, [text.strip()], text)


def _kind(text: str) -> str:
    match = _RECORD.match(text.lstrip())
    return match[1] if match else ""


def _cells(text: str) -> list[str]:
    line = (" " + text.lstrip()).ljust(58)
    cells = [line[start:end].strip() for start, end in COLUMNS]
    coordinates = [(cell, line[end - 1]) for cell, (_, end) in zip(cells[2:4], COLUMNS[2:4]) if cell]
    # With a coordinate missing, the other must end where its column does.
    is_whole = len(coordinates) == 2 or (len(coordinates) == 1 and coordinates[0][1] != " ")
    if (
        all(line[end] == " " for _, end in COLUMNS)
        and not any(" " in cell for cell in cells[2:])
        and is_whole
        and all(is_numeric(cell) for cell, _ in coordinates)
    ):
        return [*cells, line[58:].strip()]
    # The columns have slipped, as when a name's letters take two bytes. Only coordinates have decimals.
    words = text.split()[1:]
    start = next((place for place, word in enumerate(words[1:], 1) if re.fullmatch(r"-?\d+[.,]\d+", word)), len(words))
    name, code = (" ".join(words[: start - 1]), words[start - 1]) if start > 1 else (" ".join(words[:start]), "")
    # After a spoiled first coordinate, the height must not move up into the second's place.
    numbers = [*words[start:], "", "", ""] if start < 3 else ["", "", ""]
    return [name, code, *numbers[:3], " ".join(numbers[3:]).strip()]

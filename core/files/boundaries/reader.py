"""Reads China's land-boundary TXT: a header, then a line for each parcel and one for each of its corners."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Callable

from ...messages import InputError, tr
from ...number_text import parse_number
from ..tables.rows import Row, padded, without_empty_end
from ..text.text_file import NumberedLine, TextFile, first_bytes
from .header import ATTRIBUTES_SECTION, PARCELS_SECTION, PROJECT_SECTION, BoundaryHeader, section_of
from .parcel import FIGURE_INDEX, LINE_FIGURE, POLYGON_FIGURE, VALUE_COUNT, CornerRow, Parcel, with_corners

MOST_CORNERS = 1_000_000  # of one parcel
_PARCEL_MARKS = ("@", "＠")  # end a parcel's line
_NUMBER_INDEX = 2  # in a parcel's line
_CORNER_CELLS = 4  # name, ring, northing and easting; a height may follow


def is_boundary_text(lines: list[NumberedLine]) -> bool:
    return any(section_of(text) in (PARCELS_SECTION, ATTRIBUTES_SECTION) for _, text in lines)


def open_text(path: Path, encoding: str, check_cancelled: Callable[[], None]) -> TextFile:
    """A section's title in GBK settles the encoding, which the file's few names might not."""
    start = first_bytes(path)
    titles = (PARCELS_SECTION, ATTRIBUTES_SECTION, PROJECT_SECTION)
    if not encoding and any(title.encode("gbk") in start for title in titles):
        encoding = "gb18030"
    return TextFile(path, encoding, check_cancelled)


class BoundaryFile:
    def __init__(self, text: TextFile) -> None:
        self._text = text
        self.line_count = text.line_count
        self.header = BoundaryHeader()
        self._first_data_line = self._read_header()

    def _read_header(self) -> int:
        """Returns the number of the line after it."""
        for number, line in self._text.lines():
            if section_of(line) == PARCELS_SECTION:
                return number + 1
            if line.rstrip(" ,，").endswith(_PARCEL_MARKS):
                return number
            self.header.add(number, line)
        message = tr(
            'This is no land-boundary file: it has no [地块坐标]. For a list of points use "Import survey points".'
        )
        raise InputError(message)

    def parcels(self) -> Iterator[Parcel]:
        parcel: Parcel | None = None
        corners: list[CornerRow] = []
        for row in self._data_rows():
            position = _position_in(row)
            if parcel is None or _starts_next_parcel(row, position, parcel, corners):
                if parcel is not None:
                    yield with_corners(parcel, corners)
                parcel, corners = _new_parcel(row), []
                if _is_marked(row) or position is None:
                    continue
            if position is None or len(row.cells) > _CORNER_CELLS + 1 or not row.cells[1].isdecimal():
                message = tr("Line {line} is not a name, a ring's number and two coordinates: {text}")
                parcel = parcel._replace(damage=parcel.damage or message.format(line=row.line, text=row.text[:80]))
                continue
            name, ring, _, easting, *more = row.cells
            corners.append(CornerRow(row.line, name, ring, position, len(easting), bool(more)))
            if len(corners) > MOST_CORNERS:
                message = tr("The parcel of line {line} has over {limit} corners.")
                raise InputError(message.format(line=parcel.line, limit=MOST_CORNERS))
        if parcel is not None:
            yield with_corners(parcel, corners, ends_the_file=True)

    def _data_rows(self) -> Iterator[Row]:
        """Without empty lines, and without the headers of files that were joined."""
        for number, text in self._text.lines():
            cells = _cells(text)
            if number < self._first_data_line or not cells:
                continue
            if _is_header_line(text, cells):
                self.header.refuse_other_system(number, text)
            else:
                yield Row(number, cells, text)


def _cells(text: str) -> list[str]:
    """Full-width commas divide only a line that has no others, and tabs only one that has neither."""
    delimiter = ","
    if "," not in text:
        delimiter = "，" if "，" in text else "\t"
    return without_empty_end([cell.strip() for cell in text.split(delimiter)])


def _is_header_line(text: str, cells: list[str]) -> bool:
    if cells[0].startswith("转换参数"):  # the transformation's parameters, which have commas between them
        return True
    return len(cells) < _CORNER_CELLS and bool(section_of(text) or re.search("[=：]", cells[0]))


def _position_in(row: Row) -> tuple[float, float] | None:
    if len(row.cells) < _CORNER_CELLS:
        return None
    north, east = parse_number(row.cells[2]), parse_number(row.cells[3])
    return None if math.isnan(north) or math.isnan(east) else (north, east)


def _is_marked(row: Row) -> bool:
    return row.cells[-1].endswith(_PARCEL_MARKS)


def _starts_next_parcel(
    row: Row, position: tuple[float, float] | None, parcel: Parcel, corners: list[CornerRow]
) -> bool:
    """Also if its mark is missing, so that its corners do not spoil the parcel before it."""
    if _is_marked(row):
        return True
    if position is not None:
        return False
    has_all_corners = bool(corners) and parcel.stated_count == str(len(corners))
    return len(row.cells) > _CORNER_CELLS or has_all_corners


def _new_parcel(row: Row) -> Parcel:
    if _is_marked(row):
        values, damage = [*row.cells[:-1], row.cells[-1][:-1]], ""
    else:
        values = row.cells if len(row.cells) > _CORNER_CELLS else []
        damage = tr("Line {line} should start a parcel, and end with @.").format(line=row.line)
    values, warnings = padded(values, VALUE_COUNT), {}
    late = _places_late(values)
    if late == 1:
        message = tr("Line {line} has 面 one place late, so its values may be shifted by a comma in a name.")
        warnings["comma"] = message.format(line=row.line)
    elif late:
        # Some offices put a district's code and name before the parcel's number.
        inserted = values[_NUMBER_INDEX : _NUMBER_INDEX + late]
        values = [*padded([*values[:_NUMBER_INDEX], *values[_NUMBER_INDEX + late :]], VALUE_COUNT), *inserted]
        message = tr(
            "Line {line} has more values than the standard's. The two before {figure} were taken as the parcel's "
            "number and name. The others are in the field more."
        )
        warnings["comma"] = message.format(line=row.line, figure=values[FIGURE_INDEX])
    return Parcel(row.line, values, [], warnings, damage)


def _places_late(values: list[str]) -> int:
    """Of the value that says "polygon" or "line"."""
    after_name = values[FIGURE_INDEX:]
    return next((places for places, value in enumerate(after_name) if value in (POLYGON_FIGURE, LINE_FIGURE)), 0)

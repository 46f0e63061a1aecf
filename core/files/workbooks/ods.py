"""OpenDocument spreadsheets (ODF 1.2, section 9.1). All sheets are in one part, so their cells are held."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ..base.xml_stream import XmlHandler
from ..tables.rows import MOST_COLUMNS
from ..text.text_file import LONGEST_LINE
from .archive import Archive, without_prefixes
from .sheet import (
    LAST_ROW,
    MOST_CELLS,
    Sheet,
    check_sheet_count,
    number_text,
    time_text,
    too_many_cells_error,
    unreadable_error,
)

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+\.?\d*)S)?")
_CELLS_PER_ROW = 5  # that a shorter row counts as, since the row itself takes memory
_MOST_BLANKS = 20  # that are kept of a run, which one small element may make of any length
_BLANKS = {"s": " ", "tab": "\t", "line-break": "\n"}


class _EqualRows(NamedTuple):
    numbers: range
    cells: list[str]


def ods_sheets(archive: Archive) -> list[Sheet]:
    archive.tag_counts([CONTENT])
    handler = _Tables()
    archive.parse(CONTENT, handler)
    return [Sheet(name, rows[-1].numbers[-1] if rows else 0, partial(_rows, rows)) for name, rows in handler.tables]


def _rows(rows: list[_EqualRows]) -> Iterator[tuple[int, list[str]]]:
    return ((number, cells) for numbers, cells in rows for number in numbers)


class _Tables(XmlHandler):
    """One element may stand for a million equal rows or cells, most often empty ones."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[tuple[str, list[_EqualRows]]] = []
        self._open_tags = [""]
        self._cell_count = self._column = 0
        self._row = _EqualRows(range(1, 1), [])
        self._cell_attributes: dict[str, str] = {}
        self._text = ""
        self._is_in_text = False

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        parent = self._open_tags[-1]
        self._open_tags.append(tag)
        if tag in _CELLS:
            self._cell_attributes, self._text = without_prefixes(attributes), ""
        elif tag == "p" and parent in _CELLS:  # not those of a comment or a drawing
            self._is_in_text = True
            self.text("\n" if self._text else "")
        elif tag in _BLANKS:
            self.text(_BLANKS[tag] * min(_count(without_prefixes(attributes), "c"), _MOST_BLANKS))
        elif tag == "table-row":
            first, count = self._row.numbers.stop, _count(without_prefixes(attributes), "number-rows-repeated")
            self._row, self._column = _EqualRows(range(first, first + count), []), 0
        elif tag == "table":
            self.tables.append((without_prefixes(attributes).get("name", ""), []))
            check_sheet_count(len(self.tables))
            self._row = _EqualRows(range(1, 1), [])

    def text(self, text: str) -> None:
        if self._is_in_text and len(self._text) <= LONGEST_LINE:
            self._text += text

    def end(self, tag: str) -> None:
        self._open_tags.pop()
        if tag == "p":
            self._is_in_text = False
        elif tag in _CELLS:
            self._add_cell()
        elif tag == "table-row" and self._row.cells:
            self._cell_count += len(self._row.numbers) * max(len(self._row.cells), _CELLS_PER_ROW)
            if self._cell_count > MOST_CELLS:
                raise too_many_cells_error()
            if self._row.numbers.stop > LAST_ROW:
                raise unreadable_error()
            self.tables[-1][1].append(self._row)

    def _add_cell(self) -> None:
        cells, first = self._row.cells, min(self._column, MOST_COLUMNS)  # one too many is enough to refuse the sheet
        self._column += _count(self._cell_attributes, "number-columns-repeated")
        if value := self._value():
            cells += [""] * (first - len(cells))
            cells += [value] * (min(self._column, MOST_COLUMNS + 1) - len(cells))

    def _value(self) -> str:
        attributes = self._cell_attributes
        if duration := _DURATION.fullmatch(attributes.get("time-value", "")):
            days, hours, minutes, seconds = (float(part or 0) for part in duration.groups()[1:])
            total = 24 * days + hours + minutes / 60 + seconds / 3600
            return time_text(-total if duration[1] else total) or self._text
        if "value" in attributes and attributes.get("value-type") not in ("string", "error"):
            return number_text(attributes["value"])
        return attributes.get("date-value") or self._text or attributes.get("string-value", "")


def _count(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes.get(name, 1)), 1)

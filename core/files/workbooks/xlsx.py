"""Excel's XLSX (ECMA-376). A sheet streams; the texts that cells share are held."""

from __future__ import annotations

import posixpath
from collections.abc import Iterator
from datetime import datetime
from functools import cache, partial
from typing import Callable

from ...number_text import parse_number
from ..base.xml_stream import XmlHandler
from ..tables.rows import MOST_COLUMNS
from ..text.text_file import LONGEST_LINE
from .archive import Archive, without_prefixes
from .sheet import (
    LAST_ROW,
    Sheet,
    check_sheet_count,
    date_text,
    is_date_format,
    is_time_format,
    number_text,
    time_text,
    unreadable_error,
)

_WORKBOOK, _RELATIONSHIPS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_MOST_LISTED = 100_000  # sheets or styles; Excel allows 65,490 styles
_USUAL_TAGS_PER_ROW = 20

_Styles = dict[str, Callable[[float], str]]  # how a number of days is written, by the number of its style


def xlsx_sheets(archive: Archive) -> list[Sheet]:
    archive.tag_counts([_WORKBOOK, _RELATIONSHIPS])
    relationships = _listed(archive, _RELATIONSHIPS, ("Relationships", "Relationship"))[0]
    paths = {one.get("Id"): _path_of(one) for one in relationships}
    by_type = {one.get("Type", "").rpartition("/")[2]: _path_of(one) for one in relationships}
    listed, properties = _listed(archive, _WORKBOOK, ("sheets", "sheet"), ("workbook", "workbookPr"))
    check_sheet_count(len(listed))
    counts_from_1904 = any(one.get("date1904") in ("1", "true") for one in properties)
    epoch = datetime(1904, 1, 1) if counts_from_1904 else datetime(1899, 12, 30)
    named = [(one.get("name", ""), paths.get(one.get("id"), "")) for one in listed]
    named = [(name, path) for name, path in named if path]  # a module of macros has no part
    shared = {kind: by_type[kind] for kind in ("sharedStrings", "styles") if archive.has(by_type.get(kind, ""))}
    tag_counts = archive.tag_counts([*(path for _, path in named), *shared.values()])

    strings = _SharedStrings()
    if "sharedStrings" in shared:
        archive.parse(shared["sharedStrings"], strings)
    styles = _date_and_time_styles(archive, shared["styles"], epoch) if "styles" in shared else {}
    return [
        Sheet(name, tag_count // _USUAL_TAGS_PER_ROW, partial(_rows, archive, path, strings.texts, styles))
        for (name, path), tag_count in zip(named, tag_counts)
    ]


def _path_of(relationship: dict[str, str]) -> str:
    return posixpath.normpath(posixpath.join("xl", relationship.get("Target", ""))).lstrip("/")


def _date_and_time_styles(archive: Archive, part: str, epoch: datetime) -> _Styles:
    formats, styles = _listed(archive, part, ("numFmts", "numFmt"), ("cellXfs", "xf"))
    codes = {_format_number(one): one.get("formatCode", "") for one in formats}
    found: _Styles = {}
    for index, style in enumerate(styles):
        if is_time_format(_format_number(style), codes):
            found[str(index)] = lambda days: time_text(24 * days) or date_text(days, epoch)
        elif is_date_format(_format_number(style), codes):
            found[str(index)] = lambda days: date_text(days, epoch)
    return found


def _format_number(attributes: dict[str, str]) -> int:
    text = attributes.get("numFmtId", "")
    return int(text[:9]) if text.isdecimal() else 0


def _rows(archive: Archive, part: str, strings: list[str], styles: _Styles) -> Iterator[tuple[int, list[str]]]:
    handler = _Cells(strings, styles)
    for _ in archive.parse_in_steps(part, handler):
        yield from handler.numbered_rows
        handler.numbered_rows.clear()


def _listed(archive: Archive, part: str, *kinds: tuple[str, str]) -> list[list[dict[str, str]]]:
    """For each pair of a parent's tag and a child's: the attributes of such children."""
    handler = _Lists(kinds)
    archive.parse(part, handler)
    return list(handler.found.values())


class _Lists(XmlHandler):
    def __init__(self, kinds: tuple[tuple[str, str], ...]) -> None:
        super().__init__()
        self.found: dict[tuple[str, str], list[dict[str, str]]] = {kind: [] for kind in kinds}
        self._open_tags = [""]

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        found = self.found.get((self._open_tags[-1], tag))
        self._open_tags.append(tag)
        if found is not None:
            found.append(without_prefixes(attributes))
            if len(found) > _MOST_LISTED:
                raise unreadable_error()

    def text(self, text: str) -> None:
        pass

    def end(self, tag: str) -> None:
        self._open_tags.pop()


class _Texts(XmlHandler):
    """Gathers values (v) and pieces of text (t), without the pronunciation (rPh) that Japanese text has."""

    def __init__(self) -> None:
        super().__init__()
        self._text = ""
        self._is_in_text = self._is_in_pronunciation = False

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self._is_in_pronunciation |= tag == "rPh"
        self._is_in_text = tag in ("v", "t") and not self._is_in_pronunciation

    def text(self, text: str) -> None:
        if self._is_in_text and len(self._text) <= LONGEST_LINE:
            self._text += text

    def end(self, tag: str) -> None:
        self._is_in_text = False
        self._is_in_pronunciation &= tag != "rPh"


class _SharedStrings(_Texts):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.texts.append(self._text)
            self._text = ""


class _Cells(_Texts):
    def __init__(self, strings: list[str], styles: _Styles) -> None:
        super().__init__()
        self.numbered_rows: list[tuple[int, list[str]]] = []
        self._strings, self._styles = strings, styles
        self._row_number, self._column = 0, -1
        self._cells: list[str] = []
        self._cell_attributes: dict[str, str] = {}

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        if tag == "c":
            self._cell_attributes, self._text = attributes, ""
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = _column_index(letters) if letters else self._column + 1
        elif tag == "row":
            self._row_number, self._column, self._cells = int(attributes.get("r", self._row_number + 1)), -1, []
            if not 0 < self._row_number < LAST_ROW:
                raise unreadable_error()
        else:
            super().start(tag, attributes, line)

    def end(self, tag: str) -> None:
        if tag == "c":
            if self._text:
                column = min(self._column, MOST_COLUMNS)  # one too many is enough to refuse the sheet
                self._cells += [""] * (column + 1 - len(self._cells))
                self._cells[column] = self._value()
        elif tag == "row":
            self.numbered_rows.append((self._row_number, self._cells))
        else:
            super().end(tag)

    def _value(self) -> str:
        kind = self._cell_attributes.get("t", "n")
        if kind == "s":
            return self._strings[int(self._text)]
        if kind != "n":
            return self._text
        if as_text := self._styles.get(self._cell_attributes.get("s", "0")):
            return as_text(parse_number(self._text)) or number_text(self._text)
        return number_text(self._text)


@cache
def _column_index(letters: str) -> int:
    """0 for A, and 26 for AA."""
    if len(letters) > 3 or not (letters.isascii() and letters.isalpha()):
        raise unreadable_error()
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper()))) - 1

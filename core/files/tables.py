"""Tables whose columns have to be detected: delimited text, and the sheets of workbooks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Callable

from ..messages import tr
from .cells import SPACES, WIDE, Row, delimiter_of, rows_of, trimmed
from .headers import PAIRS, roles_of
from .source import Source, raw_observations
from .table import Table
from .text import SAMPLE_ROWS, TextFile

_EPSG = re.compile(r"EPSG\W{0,3}(\d{4,5})\b", re.IGNORECASE)
_ANGLE = re.compile(r"\b(hz|ha|horizontal angle|zenith)\b|水平角|天顶距|горизонтальный угол", re.IGNORECASE)
_DISTANCE = re.compile(r"\b(sd|hd|dist(ance)?)\b|斜距|平距|расстояние", re.IGNORECASE)
_NOT_PLAIN = re.compile(r"""["'(\[\x0b\x0c\x1c-\x1f]""")


class _Tabular(Source):
    table: Table

    def _open(self, rows: list[Row], delimiter: str) -> None:
        table = self.table = Table(rows, delimiter)
        above = " ".join(" ".join(row.cells) for row in rows if row.line < table.first_line)
        if (
            _ANGLE.search(above)
            and _DISTANCE.search(above)
            and not any(set(pair) <= set(roles_of(table.titles)) for pair in PAIRS)
        ):
            raise raw_observations("CSV")
        codes = set(_EPSG.findall(above))
        self.crs = f"EPSG:{codes.pop()}" if len(codes) == 1 else ""

    def _data(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Files that were joined repeat their header."""
        first, header = self.table.first_line, self.table.header and self.table.header.cells
        return (row for row in rows if row.line >= first and row.cells != header)


class DelimitedText(_Tabular):
    def __init__(self, text: TextFile, sample: list[tuple[int, str]]) -> None:
        super().__init__()
        self._text, self._delimiter, self.line_count = text, delimiter_of(sample), text.line_count
        self.is_cass = text.path.suffix.lower() == ".dat"
        width = Table(list(rows_of(sample, self._delimiter)), self._delimiter).width
        self._open(list(rows_of(sample, self._delimiter, width)), self._delimiter)
        name = {"\t": tr("tabs"), SPACES: tr("spaces")}.get(self._delimiter, f'"{self._delimiter}"')
        self.notes += [text.describe(), tr("Delimiter: {delimiter}.").format(delimiter=name)]

    def rows(self) -> Iterator[Row]:
        if self._text.has_quotes:  # a cell may span lines
            return self._data(rows_of(self._text.lines(), self._delimiter, self.table.width))
        return self._data(chain.from_iterable(self._split(first, lines) for first, lines in self._text.chunks()))

    def _split(self, first: int, lines: list[str]) -> Iterable[Row]:
        """Plain lines need none of `rows_of`'s care."""
        whole, delimiter = "".join(lines), self._delimiter
        if delimiter == SPACES and whole.isascii() and not _NOT_PLAIN.search(whole):
            cells = [line.split() for line in lines]
        elif delimiter == SPACES or any(wide in whole for wide in WIDE.get(delimiter, "")):
            return rows_of(enumerate(lines, first), delimiter, self.table.width)
        elif re.search(rf"[^\S{re.escape(delimiter)}]", whole):
            cells = [trimmed([cell.strip() for cell in line.split(delimiter)]) for line in lines]
        else:
            cells = [line.rstrip(delimiter).split(delimiter) for line in lines]
        return (Row(number, some, line) for number, (some, line) in enumerate(zip(cells, lines), first) if any(some))


class Sheet(_Tabular):
    """`cells` gives the numbered rows anew each time that it is called."""

    def __init__(self, cells: Callable[[], Iterator[tuple[int, list[str]]]], line_count: int) -> None:
        super().__init__()
        self._cells, self.line_count = cells, line_count
        self._open(list(islice(self._all_rows(), SAMPLE_ROWS)), "\t")

    def _all_rows(self) -> Iterator[Row]:
        rows = (Row(line, trimmed([cell.strip() for cell in cells]), "\t".join(cells)) for line, cells in self._cells())
        return (row for row in rows if row.cells)

    def rows(self) -> Iterator[Row]:
        return self._data(self._all_rows())

"""Tables whose columns have to be detected: delimited text, and the sheets of workbooks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, repeat
from typing import Callable

import numpy as np

from ..messages import InputError, tr
from .cells import SPACES, WIDE, Row, delimiter_of, rows_of, trimmed
from .headers import PAIRS, hints_at_height, roles_of
from .source import Rows, Source, batched, raw_observations
from .table import MOST_COLUMNS, Table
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
        titles = (cell for row in rows if row.line < table.first_line and len(row.cells) > 2 for cell in row.cells)
        self.height_title = next(filter(hints_at_height, titles), "")
        start = table.header.line if table.header else table.first_line
        self.preamble = " ; ".join(" ".join(row.cells) for row in rows if row.line < start)
        codes = set(_EPSG.findall(above))
        if len(codes) > 1:
            message = tr("The file names several CRSs ({codes}), so none was compared with your choice. Check it.")
            self.warnings.append(message.format(codes=", ".join(f"EPSG:{code}" for code in sorted(codes))))
        self.crs = f"EPSG:{codes.pop()}" if len(codes) == 1 else ""

    def _data(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Files that were joined repeat their header."""
        first, header = self.table.first_line, self.table.header and self.table.header.cells
        for row in rows:
            if row.line >= first and row.cells != header:
                if header and row.cells[0] in header and sorted(row.cells) == sorted(header):
                    message = tr("Line {line} is a header with the columns in another order. Divide the file there.")
                    raise InputError(message.format(line=row.line))
                yield row


class DelimitedText(_Tabular):
    def __init__(self, text: TextFile, sample: list[tuple[int, str]]) -> None:
        super().__init__()
        self._text, self._delimiter, self.line_count = text, delimiter_of(sample), text.line_count
        self.is_cass, self.ends_open = text.path.suffix.lower() == ".dat", text.ends_open
        width = Table(list(rows_of(sample, self._delimiter)), self._delimiter).width
        self._open(list(rows_of(sample, self._delimiter, width)), self._delimiter)
        name = {"\t": tr("tabs"), SPACES: tr("spaces")}.get(self._delimiter, f'"{self._delimiter}"')
        self.notes += [text.describe(), tr("Delimiter: {delimiter}.").format(delimiter=name)]

    def rows(self) -> Iterator[Row]:
        return self._data(rows_of(self._text.lines(), self._delimiter, self.table.width))

    def batches(self) -> Iterator[Rows]:
        if self._text.has_quotes:  # a cell may span lines
            yield from super().batches()
            return
        for first, lines in self._text.chunks():
            regular = self._regular(first, lines)
            rows = rows_of(enumerate(lines, first), self._delimiter, self.table.width)
            yield from [regular] if regular else batched(self._data(rows))

    def _regular(self, first: int, lines: list[str]) -> Rows | None:
        """Lines that all have the same number of plain cells are split at one go."""
        table, delimiter = self.table, self._delimiter
        first, lines = max(first, table.first_line), lines[max(table.first_line - first, 0) :]
        whole = delimiter.join(lines)
        if delimiter == SPACES:
            if not whole.isascii() or _NOT_PLAIN.search(whole):
                return None
            widths, cells = {len(line.split()) for line in lines}, whole.split()
        else:
            if not whole.isascii() and any(wide in whole for wide in WIDE.get(delimiter, "")):
                return None
            widths, cells = (
                {count + 1 for count in set(map(str.count, lines, repeat(delimiter)))},
                whole.split(delimiter),
            )
            if " " in whole or not whole.replace(delimiter, "").isprintable():
                cells = list(map(str.strip, cells))
        width = widths.pop() if len(widths) == 1 else 0
        columns: list[Sequence[str]] = [cells[place::width] for place in range(min(width, MOST_COLUMNS))]
        while columns and not any(columns[-1]):
            columns.pop()
        # Empty rows and repeated headers have to be passed over.
        if not any(map(all, columns)) or (table.header and not set(table.header.cells).isdisjoint(columns[0])):
            return None

        def row(place: int) -> Row:
            return Row(first + place, trimmed([column[place] for column in columns]), lines[place])

        return Rows(range(first, first + len(lines)), lines, columns, np.full(len(lines), len(columns)), row)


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

"""Delimited text, such as CSV. Any order of columns is read; PNEZD and tables of degrees are written."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...angles import degrees_to_ddmmss
from ...messages import InputError, tr
from ..base.input_file import InputFile
from ..base.table_reader import TableReader
from ..base.writer import OutputSettings, SurveyPoint, Writer, fixed_point
from ..boundaries.reader import is_boundary_text
from ..tables.fast_splitting import split_regular_lines
from ..tables.rows import Row, RowBatch, batched
from ..tables.sample import TableSample
from ..tables.splitting import SPACES, detect_delimiter, split_rows

_NEEDS_QUOTES = re.compile(r'[,;|"，、；｜]')
# Decimals beyond those of metres that make an angle at least as fine on the ground: 1° is 111 km, and 1″ is 31 m.
_MORE_FOR_DEGREES, _MORE_FOR_SECONDS = 6, 2


def is_any_text(file: InputFile) -> bool:
    """A table has no signature. Its reader refuses what has no rows of numbers."""
    return True


class DelimitedReader(TableReader):
    def __init__(self, file: InputFile) -> None:
        lines = file.first_lines
        if is_boundary_text(lines):
            message = tr(
                'This is a land-boundary file of parcels. Use "Import land-boundary file" (gk:importboundaries).'
            )
            raise InputError(message)
        self._text = file.text
        delimiter = detect_delimiter(lines)
        # The rows are split twice: only their usual width tells whether a full-width comma divides cells.
        width = TableSample(list(split_rows(lines, delimiter)), delimiter).width
        super().__init__(list(split_rows(lines, delimiter, width)), delimiter, self._text.line_count)
        delimiter_name = {"\t": tr("tabs"), SPACES: tr("spaces")}.get(delimiter, f'"{delimiter}"')
        self.notes += [self._text.describe(), tr("Delimiter: {delimiter}.").format(delimiter=delimiter_name)]

    def rows(self) -> Iterator[Row]:
        self._start_pass()
        return self._data_rows(split_rows(self._text.lines(), self.table.delimiter, self.table.width))

    def batches(self) -> Iterator[RowBatch]:
        if self._text.has_quotes:  # a cell may span lines
            yield from super().batches()
            return
        self._start_pass()
        for first_number, lines in self._text.chunks():
            batch = self._regular_batch(first_number, lines)
            if batch is not None:
                yield batch
            else:
                rows = split_rows(enumerate(lines, first_number), self.table.delimiter, self.table.width)
                yield from batched(self._data_rows(rows))

    def may_be_cut_in(self, line: int) -> bool:
        return self._text.lacks_last_line_break and line == self.line_count

    def _regular_batch(self, first_number: int, lines: list[str]) -> RowBatch | None:
        """None if the lines have to be read one by one."""
        table = self.table
        lines_above_data = max(table.first_data_line - first_number, 0)
        batch = split_regular_lines(first_number + lines_above_data, lines[lines_above_data:], table.delimiter)
        if batch is None or table.header is None:
            return batch
        may_repeat_header = not set(table.header.cells).isdisjoint(batch.columns[0])
        if table.column_numbers is not None and "1" in batch.columns[0]:
            may_repeat_header = True
        return None if may_repeat_header else batch


class _CsvWriter(Writer):
    def _line(self, point: SurveyPoint, numbers: list[str]) -> str:
        return ",".join([self._cell(point.name), *numbers, self._cell(point.code)])

    def _cell(self, text: str) -> str:
        text = self._guarded(text)
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


class PnezdWriter(_CsvWriter):
    def point_line(self, point: SurveyPoint) -> str:
        return self._line(point, self._north_east_height(point))


class DegreesWriter(_CsvWriter):
    takes_degrees = True

    def first_lines(self, settings: OutputSettings) -> list[str]:
        return ["name,latitude,longitude,height,code"]

    def point_line(self, point: SurveyPoint) -> str:
        height = fixed_point(point.height, self.decimals)
        return self._line(point, [self._angle(point.north), self._angle(point.east), height])

    def _angle(self, degrees: float) -> str:
        return fixed_point(degrees, self.decimals + _MORE_FOR_DEGREES)


class PackedDegreesWriter(DegreesWriter):
    def first_lines(self, settings: OutputSettings) -> list[str]:
        return ["name,latitude (DD.MMSS),longitude (DD.MMSS),height,code"]

    def _angle(self, degrees: float) -> str:
        return degrees_to_ddmmss(degrees, self.decimals + _MORE_FOR_SECONDS)

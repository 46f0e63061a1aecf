"""Readers of tables, whose columns have to be detected."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Callable

from ...messages import InputError, tr
from ..column_titles import hints_at_height, names_coordinates
from ..tables.axis_order import RateLayout
from ..tables.column_detection import detect_layout
from ..tables.data_shape import has_digit
from ..tables.geocentric import geocentric_layout
from ..tables.given_columns import given_layout
from ..tables.layout import Layout
from ..tables.one_shape import UnknownFormat, require_any_shape, require_one_shape
from ..tables.raw_records import has_directions_and_zeniths, refuse_nmea
from ..tables.rows import Row, without_empty_end
from ..tables.sample import TableSample
from ..text.text_file import SAMPLE_ROWS
from .coordinates import Coordinates
from .metadata import FileMetadata
from .reader import Reader, raw_observations_error
from .skipped import LineKind, Skipped

_EPSG_CODE = re.compile(r"EPSG\W{0,3}(\d{4,5})\b", re.IGNORECASE)
_ANGLE_TITLE = re.compile(r"\b(hz|ha|horizontal angle|zenith)\b|水平角|天顶距|горизонтальный угол", re.IGNORECASE)
_DISTANCE_TITLE = re.compile(r"\b(sd|hd|dist(ance)?)\b|斜距|平距|расстояние", re.IGNORECASE)


class TableReader(Reader):
    """`first_rows` are the file's, from its top: the preamble and the header too."""

    table: TableSample
    may_be_cass = False

    def __init__(self, first_rows: list[Row], delimiter: str, line_count: int) -> None:
        super().__init__(line_count)
        self.table = TableSample(first_rows, delimiter)
        self._columns = ""
        self._rows_above_data = rows_above_data = [row for row in first_rows if row.line < self.table.first_data_line]
        text_above_data = " ".join(" ".join(row.cells) for row in rows_above_data)
        self._refuse_observations(text_above_data)
        require_any_shape(self.table, first_rows)
        self.metadata = FileMetadata(
            crs=self._only_epsg_code(text_above_data),
            preamble=self._preamble(rows_above_data),
            height_title=_height_title(rows_above_data),
        )

    def use_columns(self, columns: str) -> None:
        self._columns = columns

    def layout(self, coordinates: Coordinates, rate: RateLayout) -> Layout:
        if coordinates == Coordinates.GEOCENTRIC:
            return geocentric_layout(self.table, self._columns)
        if self._columns:
            layout = given_layout(self._columns, self.table, coordinates.are_angles)
        else:
            layout = detect_layout(self.table, coordinates.are_angles, rate, self.may_be_cass)
        if not self._columns or all(map(self.table.is_numeric, layout.coordinate_indices)):
            require_one_shape(self.table, layout.coordinate_indices)
        return layout

    def describe(self, layout: Layout) -> str:
        message = tr("Header line: {header}. First point: line {first}. Columns: {columns}.")
        header_line = self.table.header.line if self.table.header else "–"
        return message.format(header=header_line, first=self.table.first_data_line, columns=layout.describe())

    def first_rows(self) -> list[Row]:
        return self.table.data

    def _start_pass(self) -> None:
        self.skipped = Skipped()
        headings = self.table.header, self.table.column_numbers
        for row in self._rows_above_data:
            could_be_point = row not in headings and self.table.shape.could_be_point(row)
            self.skipped.add(LineKind.POSSIBLE_POINT if could_be_point else LineKind.HEADER, row.line, row.text)

    def _data_rows(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Without the preamble and the header, which files that were joined repeat."""
        first_data_line = self.table.first_data_line
        header = self.table.header.cells if self.table.header else []
        for row in rows:
            if row.line < first_data_line:
                continue
            if self.table.repeats_heading(row):
                self.skipped.add(LineKind.HEADER, row.line)
                continue
            if row.cells[0] in header and sorted(row.cells) == sorted(header):
                message = tr("Line {line} is a header with the columns in another order. Divide the file there.")
                raise InputError(message.format(line=row.line))
            yield row

    def _refuse_observations(self, text_above_data: str) -> None:
        refuse_nmea(self.table)
        are_observations = _names_observations(text_above_data) or has_directions_and_zeniths(self.table)
        if are_observations and not names_coordinates(self.table.titles):
            raise raw_observations_error("CSV")
        # An instrument's report has tables of angles between its tables of points.
        for row in self.table.rows:
            if not has_digit(row.text) and _names_observations(row.text):
                raise UnknownFormat(self.table.data[0], row)

    def _only_epsg_code(self, text_above_data: str) -> str:
        codes = [f"EPSG:{code}" for code in sorted(set(_EPSG_CODE.findall(text_above_data)))]
        if len(codes) > 1:
            message = tr("The file names several CRSs ({codes}), so none was compared with your choice. Check it.")
            self.warnings.append(message.format(codes=", ".join(codes)))
        return codes[0] if len(codes) == 1 else ""

    def _preamble(self, rows_above_data: list[Row]) -> str:
        header = self.table.header
        rows = [row for row in rows_above_data if header is None or row.line < header.line]
        return " ; ".join(" ".join(row.cells) for row in rows)


def _names_observations(text: str) -> bool:
    return bool(_ANGLE_TITLE.search(text) and _DISTANCE_TITLE.search(text))


def _height_title(rows_above_data: list[Row]) -> str:
    cells = (cell for row in rows_above_data if len(row.cells) > 2 for cell in row.cells)
    return next(filter(hints_at_height, cells), "")


class SheetReader(TableReader):
    """A workbook's sheet. `numbered_cells` gives its rows, with their numbers, anew each time that it is called."""

    def __init__(self, numbered_cells: Callable[[], Iterator[tuple[int, list[str]]]], line_count: int) -> None:
        self._numbered_cells = numbered_cells
        super().__init__(list(islice(self._filled_rows(), SAMPLE_ROWS)), "\t", line_count)

    def rows(self) -> Iterator[Row]:
        self._start_pass()
        return self._data_rows(self._filled_rows())

    def _filled_rows(self) -> Iterator[Row]:
        for number, raw_cells in self._numbered_cells():
            cells = without_empty_end([cell.strip() for cell in raw_cells])
            if cells:
                yield Row(number, cells, "\t".join(raw_cells))

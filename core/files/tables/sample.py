"""The first rows of a table: a preamble, perhaps a header, and then data."""

from __future__ import annotations

from collections import Counter
from itertools import zip_longest

from ...messages import InputError, tr
from ...number_text import parse_number
from ..column_titles import joined_titles, names_coordinates, role_of
from ..majority import is_majority
from .data_shape import DataShape, has_digit
from .rows import MOST_COLUMNS, Row, has_two_numbers, is_numeric
from .splitting import SPACES

_LONGEST_UNIT = 5  # characters of a cell in a row of units, below the header


class TableSample:
    """Finds the header, and the line in which the data begins."""

    def __init__(self, rows: list[Row], delimiter: str) -> None:
        self.delimiter = delimiter
        numeric_rows = _rows_with_two_numbers(rows)
        # On a tie the later row counts, since a preamble with a date in it comes first.
        self.width = Counter(len(row.cells) for row in reversed(numeric_rows)).most_common(1)[0][0]
        self.width_with_empty_cells = self._width_with_empty_cells(numeric_rows)
        usual_rows = [row for row in numeric_rows if len(row.cells) == self.width]
        self.shape = DataShape(usual_rows, delimiter)

        rows_above = [row for row in rows if row.line < usual_rows[-1].line]
        self.header = self._find_header(rows_above)
        self.titles = self._titles(rows_above)
        self.column_numbers = self._find_column_numbers(rows_above)
        self.first_data_line = self._find_first_data_row(rows_above, usual_rows[-1]).line
        self.rows = [row for row in rows if row.line >= self.first_data_line and not self.repeats_heading(row)]
        self.data = [row for row in self.rows if has_two_numbers(row.cells)]
        if self.column_count > MOST_COLUMNS:
            message = tr("The file has more than {limit} columns, so it is no point list.")
            raise InputError(message.format(limit=MOST_COLUMNS))

    @property
    def column_count(self) -> int:
        """`width` is the usual number of cells in a row of data. The header may name more."""
        return max(self.width, len(self.titles))

    @property
    def may_split_numbers(self) -> bool:
        """Commas and spaces also occur inside numbers."""
        return self.delimiter in (",", SPACES)

    def column(self, index: int) -> list[str]:
        """Its cells that are not empty."""
        return [row.cells[index] for row in self.data if index < len(row.cells) and row.cells[index]]

    def is_numeric(self, index: int) -> bool:
        return is_majority(map(is_numeric, self.column(index)))

    def has_only_integers(self, index: int) -> bool:
        return all(cell.lstrip("+-").isdigit() for cell in self.column(index))

    def has_decimals(self, index: int) -> bool:
        """Whether a number in it is no whole one. A name such as 20b among the numbers does not count."""
        return any(is_numeric(cell) and not cell.lstrip("+-").isdigit() for cell in self.column(index))

    def has_numbers_beyond_header(self) -> bool:
        return self.header is not None and any(map(self.is_numeric, range(len(self.titles), self.width)))

    def repeats_heading(self, row: Row) -> bool:
        """As each page of a catalogue does, and each of several files that were joined."""
        return any(heading is not None and row.cells == heading.cells for heading in (self.header, self.column_numbers))

    def _width_with_empty_cells(self, numeric_rows: list[Row]) -> int:
        if self.delimiter == SPACES:
            return self.width
        return min(row.text.count(self.delimiter) for row in numeric_rows) + 1

    def _find_header(self, rows: list[Row]) -> Row | None:
        """The row that names two coordinates; else a full row of words just above the data."""
        row_of_words = None
        for index, row in enumerate(rows):
            if not has_two_numbers(row.cells) and names_coordinates(row.cells[:MOST_COLUMNS]):
                return None if any(map(self.shape.is_surely_data, rows[:index])) else row
        for row in rows:
            if self.shape.may_be_data(row) or _counts_columns(row):
                break
            row_of_words = row if self._is_full_row_of_words(row) else None
        return row_of_words

    def _titles(self, rows_above: list[Row]) -> list[str]:
        if self.header is None:
            return []
        if self.delimiter != SPACES:
            return _with_upper_titles(self.header, [row for row in rows_above if row.line == self.header.line - 1])
        if len(self.header.cells) > self.width:
            return joined_titles(self.header.cells[:MOST_COLUMNS], self.width)
        return self.header.cells

    def _find_column_numbers(self, rows_above: list[Row]) -> Row | None:
        """Printed tables number their columns in the row below the titles."""
        if self.header is None:
            return None
        row = next((row for row in rows_above if row.line > self.header.line and any(map(has_digit, row.cells))), None)
        return row if row is not None and len(row.cells) >= self.width and _counts_columns(row) else None

    def _find_first_data_row(self, rows_above: list[Row], usual_row: Row) -> Row:
        """A first row with a typing error in it must not pass for part of the preamble."""
        if self.header is None:
            return next(filter(self.shape.may_be_data, rows_above), usual_row)
        last_heading = self.column_numbers or self.header
        below_header = (row for row in rows_above if row.line > last_heading.line)
        return next(filter(self._may_be_data_below_header, below_header), usual_row)

    def _is_full_row_of_words(self, row: Row) -> bool:
        return len(row.cells) >= self.width and not has_digit(row.cells[0]) and not any(map(is_numeric, row.cells))

    def _may_be_data_below_header(self, row: Row) -> bool:
        """Unlike a row of units."""
        if any(map(has_digit, row.cells)):
            return True
        return len(row.cells) >= self.width and max(map(len, row.cells)) > _LONGEST_UNIT


def _with_upper_titles(header: Row, row_above: list[Row]) -> list[str]:
    """A header may have two rows, as where "Coordinates" stands over X and Y. The upper one fills the lower's gaps."""
    if not row_above or not any(map(role_of, row_above[0].cells[:MOST_COLUMNS])):
        return header.cells
    pairs = list(zip_longest(header.cells, row_above[0].cells, fillvalue=""))
    has_gap = any(not lower for lower in header.cells)
    return [lower or upper for lower, upper in pairs] if has_gap else header.cells


def _counts_columns(row: Row) -> bool:
    return len(row.cells) > 2 and [parse_number(cell) for cell in row.cells] == list(range(1, len(row.cells) + 1))


def _rows_with_two_numbers(rows: list[Row]) -> list[Row]:
    found = [row for row in rows if has_two_numbers(row.cells)]
    if not found:
        message = tr(
            "No row with two coordinates was found at the start of the file, and its format is not known. Have the "
            "instrument or program export coordinates as CSV: one point in each line."
        )
        raise InputError(message)
    return found

"""The first rows of a table: a preamble, perhaps a header, and then data."""

from __future__ import annotations

from collections import Counter

from ...messages import InputError, tr
from ...number_text import parse_number
from ..column_titles import joined_titles, names_coordinates
from ..majority import is_majority
from .rows import MOST_COLUMNS, Row, has_two_numbers, is_numeric
from .splitting import SPACES

# Lengths in characters, by which data is told from the lines above it.
_LONGEST_UNIT = 5  # a cell in a row of units, below the header
_LONGEST_YEAR = 4
_LONGEST_DATE = 8  # as in 20260501
_MOST_DIGITS_IN_PREAMBLE = 10  # in all the numbers of a line as wide as the data


class TableSample:
    """Finds the header, and the line in which the data begins."""

    def __init__(self, rows: list[Row], delimiter: str) -> None:
        self.delimiter = delimiter
        numeric_rows = _rows_with_two_numbers(rows)
        # On a tie the later row counts, since a preamble with a date in it comes first.
        self.width = Counter(len(row.cells) for row in reversed(numeric_rows)).most_common(1)[0][0]
        self.width_with_empty_cells = self._width_with_empty_cells(numeric_rows)
        typical_row = [row for row in numeric_rows if len(row.cells) == self.width][-1]
        self._typical_values = [parse_number(cell) for cell in typical_row.cells[:MOST_COLUMNS]]

        rows_above = [row for row in rows if row.line < typical_row.line]
        self.header = self._find_header(rows_above)
        self.titles = self._titles()
        self.first_data_line = self._find_first_data_row(rows_above, typical_row).line
        self.data = [row for row in numeric_rows if row.line >= self.first_data_line]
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

    def typical_magnitude(self, index: int) -> float:
        return abs(self._typical_values[index]) if index < len(self._typical_values) else 0.0

    def has_numbers_beyond_header(self) -> bool:
        return self.header is not None and any(map(self.is_numeric, range(len(self.titles), self.width)))

    def _width_with_empty_cells(self, numeric_rows: list[Row]) -> int:
        if self.delimiter == SPACES:
            return self.width
        return min(row.text.count(self.delimiter) for row in numeric_rows) + 1

    def _find_header(self, rows: list[Row]) -> Row | None:
        """The row that names two coordinates; else a full row of words just above the data."""
        row_of_words = None
        for row in rows:
            if self._is_surely_data(row):
                break
            if not has_two_numbers(row.cells) and names_coordinates(row.cells[:MOST_COLUMNS]):
                return row
            if self._may_be_data(row):
                break
            row_of_words = row if self._is_full_row_of_words(row) else None
        return row_of_words

    def _titles(self) -> list[str]:
        if self.header is None:
            return []
        if self.delimiter == SPACES and len(self.header.cells) > self.width:
            return joined_titles(self.header.cells[:MOST_COLUMNS], self.width)
        return self.header.cells

    def _find_first_data_row(self, rows_above: list[Row], typical_row: Row) -> Row:
        """A first row with a typing error in it must not pass for part of the preamble."""
        if self.header is None:
            return next(filter(self._may_be_data, rows_above), typical_row)
        below_header = (row for row in rows_above if row.line > self.header.line)
        return next(filter(self._may_be_data_below_header, below_header), typical_row)

    def _is_full_row_of_words(self, row: Row) -> bool:
        return len(row.cells) >= self.width and not _has_digit(row.cells[0]) and not any(map(is_numeric, row.cells))

    def _is_surely_data(self, row: Row) -> bool:
        if len(row.cells) != self.width or not has_two_numbers(row.cells):
            return False
        return sum(len(cell) for cell in row.cells if is_numeric(cell)) > _MOST_DIGITS_IN_PREAMBLE

    def _may_be_data_below_header(self, row: Row) -> bool:
        """Unlike a row of units."""
        if any(map(_has_digit, row.cells)):
            return True
        return len(row.cells) >= self.width and max(map(len, row.cells)) > _LONGEST_UNIT

    def _may_be_data(self, row: Row) -> bool:
        """Unlike a line of the preamble. The fewer cells it has, the more like a coordinate its numbers must be."""
        longest_number = max((len(cell) for cell in row.cells if is_numeric(cell)), default=0)
        is_nearly_full = len(row.cells) >= max(self.width - 1, 2)
        if longest_number > _LONGEST_DATE:
            return is_nearly_full or self._has_typical_value(row)
        cells_with_digits = [cell for cell in row.cells if _has_digit(cell)]
        if not is_nearly_full or len(cells_with_digits) < 2:
            return False
        if len(row.cells) == self.width:
            return longest_number > 0
        return longest_number > _LONGEST_YEAR

    def _has_typical_value(self, row: Row) -> bool:
        """Whether a number is within 5 % of one in the data."""
        if row.cells[0].lower() == "a":  # the ellipsoid's axis, which is like a northing
            return False
        values = [parse_number(cell) for cell in row.cells[:MOST_COLUMNS]]
        return any(abs(value - typical) < 0.05 * abs(typical) for value in values for typical in self._typical_values)


def _rows_with_two_numbers(rows: list[Row]) -> list[Row]:
    found = [row for row in rows if has_two_numbers(row.cells)]
    if not found:
        message = tr(
            "No row with two coordinates was found at the start of the file. It needs one point per line, "
            "with commas, semicolons, tabs or spaces between the columns."
        )
        raise InputError(message)
    return found


def _has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))

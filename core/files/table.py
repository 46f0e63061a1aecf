"""The first rows of a file: titles, perhaps a header, and then data."""

from __future__ import annotations

from collections import Counter

from ..messages import InputError, tr
from ..number_text import parse_number
from .cells import SPACES, Row, is_data, is_numeric
from .headers import PAIRS, joined_titles, roles_of

MOST_COLUMNS = 500


class Table:
    def __init__(self, rows: list[Row], delimiter: str) -> None:
        self.delimiter = delimiter
        data = [row for row in rows if is_data(row)]
        if not data:
            raise InputError(
                tr(
                    "No row with two coordinates was found at the start of the file. It needs one point per line, "
                    "with commas, semicolons, tabs or spaces between the columns."
                )
            )
        # On a tie the later row counts, since a title with a date in it comes first.
        self.width = Counter(len(row.cells) for row in reversed(data)).most_common(1)[0][0]
        typical = [row for row in data if len(row.cells) == self.width][-1]
        self._typical = [parse_number(cell) for cell in typical.cells[:MOST_COLUMNS]]
        self.width_with_empty_cells = (
            self.width if delimiter == SPACES else min(row.text.count(delimiter) for row in data) + 1
        )
        self.header = self._header([row for row in rows if row.line < typical.line])
        after = [row for row in rows if not self.header or row.line > self.header.line]
        self.first_line = next(row.line for row in after if row is typical or self._could_be_data(row))
        self.data = [row for row in data if row.line >= self.first_line]
        self.titles = self.header.cells if self.header else []
        if delimiter == SPACES and len(self.titles) > self.width:
            self.titles = joined_titles(self.titles[:MOST_COLUMNS], self.width)
        if max(self.width, len(self.titles)) > MOST_COLUMNS:
            message = tr("The file has more than {limit} columns, so it is no point list.")
            raise InputError(message.format(limit=MOST_COLUMNS))

    def column(self, place: int) -> list[str]:
        """Its cells that are not empty."""
        return [row.cells[place] for row in self.data if place < len(row.cells) and row.cells[place]]

    def is_numeric(self, place: int) -> bool:
        cells = self.column(place)
        return 2 * sum(map(is_numeric, cells)) > len(cells)

    def typical(self, place: int) -> float:
        """The size of a number in that column."""
        return abs(self._typical[place]) if place < len(self._typical) else 0.0

    def is_whole(self, place: int) -> bool:
        return all(cell.lstrip("+-").isdigit() for cell in self.column(place))

    def outgrows_header(self) -> bool:
        """Whether numbers may have been torn apart: commas and spaces also occur inside them."""
        untitled = range(len(self.titles), self.width)
        return bool(self.header) and self.delimiter in (",", SPACES) and any(map(self.is_numeric, untitled))

    def _header(self, rows: list[Row]) -> Row | None:
        """The row that names two coordinates; else a full row of words just above the data."""
        words = None
        for row in rows:
            if is_data(row) and len(row.cells) == self.width and sum(map(len, filter(is_numeric, row.cells))) > 10:
                break
            roles = set(roles_of(row.cells[:MOST_COLUMNS]))
            if not is_data(row) and any(set(pair) <= roles for pair in PAIRS):
                return row
            if self._could_be_data(row, has_header=False):
                break
            is_words = len(row.cells) >= self.width and not any(map(str.isdigit, row.cells[0]))
            words = row if is_words and not any(map(is_numeric, row.cells)) else None
        return words

    def _could_be_data(self, row: Row, has_header: bool = True) -> bool:
        """A first row with a slip in it must not pass for a title."""
        with_digits = sum(any(map(str.isdigit, cell)) for cell in row.cells)
        if has_header and self.header:
            return with_digits > 0 or (
                len(row.cells) >= self.width and max(map(len, row.cells)) > 5
            )  # not a row of units
        longest = max(map(len, filter(is_numeric, row.cells)), default=0)
        is_wide = len(row.cells) >= max(self.width - 1, 2)
        return (longest > 8 and (is_wide or self._resembles_data(row))) or (
            with_digits >= 2 and is_wide and longest > (0 if len(row.cells) == self.width else 4)
        )

    def _resembles_data(self, row: Row) -> bool:
        """Unlike the ellipsoid's axis in a title line."""
        values = [parse_number(cell) for cell in row.cells[:MOST_COLUMNS]]
        return row.cells[0].lower() != "a" and any(
            abs(one - other) < 0.05 * abs(other) for one in values for other in self._typical
        )

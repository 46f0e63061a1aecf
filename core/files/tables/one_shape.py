"""Lines of different shapes are no table. Read as one, an unknown format would give angles and codes as coordinates."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import combinations

from ...messages import InputError, tr
from .data_shape import has_digit
from .rows import Row, is_numeric, padded
from .sample import TableSample
from .splitting import SPACES

# A table may have some spoiled rows: fewer than this many, or than this share.
_FEW_ODD_ROWS, _SMALL_SHARE = 3, 0.3
_MOST_COLUMNS_TRIED = 12


class UnknownFormat(InputError):
    def __init__(self, usual: Row, odd: Row) -> None:
        message = tr(
            "The format of this file is not known, and it is no table: its lines differ in shape, as line {one} "
            '("{one_text}") and line {other} ("{other_text}") do. Have the instrument or program export coordinates, '
            "as CSV or LandXML."
        )
        texts = {"one_text": usual.text.strip()[:50], "other_text": odd.text.strip()[:50]}
        super().__init__(message.format(one=usual.line, other=odd.line, **texts))


def require_any_shape(table: TableSample) -> None:
    """Some two columns must hold numbers in nearly all rows."""
    columns = [index for index in range(table.width) if table.is_numeric(index)][:_MOST_COLUMNS_TRIED]
    odd_rows = min((_odd_rows(table, pair) for pair in combinations(columns, 2)), key=len, default=table.data[1:])
    _refuse_if_many(table, odd_rows)


def require_one_shape(table: TableSample, coordinate_columns: list[int]) -> None:
    _refuse_if_many(table, _odd_rows(table, coordinate_columns))


def _odd_rows(table: TableSample, columns: Iterable[int]) -> list[Row]:
    """Those with words in these columns, or without these columns. A line without digits is only a title."""
    indices = list(columns)

    def is_odd(row: Row) -> bool:
        cell_count = len(row.cells) if table.delimiter == SPACES else row.text.count(table.delimiter) + 1
        cells = [padded(row.cells, index + 1)[index] for index in indices]
        return max(cell_count, len(row.cells)) <= max(indices) or any(map(_is_a_word, cells))

    return [row for row in table.rows if has_digit(row.text) and is_odd(row)]


def _is_a_word(cell: str) -> bool:
    """A hemisphere, or a sign for no value such as a dash or N/A, may stand where a number does."""
    return not is_numeric(cell) and cell.upper() not in ("N", "S", "E", "W", "N/A", "NA", "NAN", "NULL", "?", "-", "")


def _refuse_if_many(table: TableSample, odd_rows: list[Row]) -> None:
    if len(odd_rows) >= max(_FEW_ODD_ROWS, _SMALL_SHARE * len(table.rows)):
        usual = next((row for row in table.data if row not in odd_rows), table.data[0])
        raise UnknownFormat(usual, next((row for row in odd_rows if row != usual), usual))

"""Lines of different shapes are no table. Read as one, an unknown format would give angles and codes as coordinates."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from itertools import combinations

from ...messages import InputError, tr
from ..column_titles import names_coordinates
from .data_shape import has_digit
from .rows import Row, is_numeric, padded
from .sample import TableSample
from .splitting import SPACES

# A table may have some spoiled rows: fewer than this many, or than this share.
_FEW_ODD_ROWS, _SMALL_SHARE = 3, 0.3
_MOST_COLUMNS_TRIED = 12
_TAG = re.compile(r"[A-Z]{1,4}|F[12]")


class UnknownFormat(InputError):
    def __init__(self, usual: Row, odd: Row) -> None:
        message = tr(
            "The format of this file is not known, and it is no table: its lines differ in shape, as line {one} "
            '("{one_text}") and line {other} ("{other_text}") do. Have the instrument or program export coordinates, '
            "as CSV or LandXML."
        )
        texts = {"one_text": usual.text.strip()[:50], "other_text": odd.text.strip()[:50]}
        super().__init__(message.format(one=usual.line, other=odd.line, **texts))


def require_any_shape(table: TableSample, first_rows: list[Row]) -> None:
    """Some two columns must hold numbers in nearly all rows. `first_rows` are the file's, from its top."""
    columns = [index for index in range(table.width) if table.is_numeric(index)][:_MOST_COLUMNS_TRIED]
    odd_rows = min((_odd_rows(table, pair) for pair in combinations(columns, 2)), key=len, default=table.data[1:])
    _refuse_if_many(table, odd_rows)
    if table.header is None or not names_coordinates(table.titles):
        _refuse_tagged_records(table, first_rows)


def _refuse_tagged_records(table: TableSample, first_rows: list[Row]) -> None:
    """Such as ST for a station and SS for a shot. In a table that starts with codes, all codes have one shape."""
    tagged = [row for row in first_rows if _TAG.fullmatch(row.cells[0]) and len(row.cells) > 2 and has_digit(row.text)]
    counts = Counter(row.cells[0] for row in tagged)
    if len(tagged) < 0.8 * len(table.data) or len(counts) > len(tagged) / 3:
        return
    usual = next(row for row in tagged if row.cells[0] == counts.most_common(1)[0][0])
    columns = [index for index in range(table.width) if table.is_numeric(index) and not table.has_only_integers(index)]

    def lacks_numbers(row: Row) -> bool:
        """A point may lack its height, but not more."""
        cells = padded(row.cells, table.width)
        return len([index for index in columns if not is_numeric(cells[index])]) > 1

    for tag in counts:
        rows = [row for row in tagged if row.cells[0] == tag]
        if all(map(lacks_numbers, rows)):
            raise UnknownFormat(usual, rows[0])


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

"""What the rows of data look like, by which other lines are told from them."""

from __future__ import annotations

import math
import re
from statistics import median

from ...number_text import parse_number
from ..majority import is_majority
from .rows import CELLS_EXAMINED, Row, is_numeric, padded
from .splitting import SPACES

_MOST_DIGITS_IN_PREAMBLE = 10  # in all the numbers of a line as wide as the data
_LONGEST_YEAR = 4  # characters
_LONGEST_DATE = 8  # as in 20260501
_SAME_SIZE = 10  # numbers are of a size if neither is over this many times the other
_LEAST_TELLING_SIZE = 100
_NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?![\w.])")


class DataShape:
    """`rows` are those that have the usual number of cells."""

    def __init__(self, rows: list[Row], delimiter: str) -> None:
        self._width, self._delimiter = len(rows[0].cells), delimiter
        # The median size of the numbers in each column that has mostly numbers. NaN for angles in words or signs.
        self._sizes: dict[int, float] = {}
        for index in range(min(self._width, CELLS_EXAMINED)):
            cells = [row.cells[index] for row in rows if row.cells[index]]
            if is_majority(map(is_numeric, cells)):
                sizes = [size for size in map(_size_of, cells) if not math.isnan(size)]
                self._sizes[index] = median(sizes) if sizes else math.nan
        self._pairs = [(index, index + 1) for index in self._sizes if index + 1 in self._sizes]

    def size_in(self, index: int) -> float:
        return self._sizes.get(index, 0.0)

    def is_surely_data(self, row: Row) -> bool:
        digit_count = sum(len(cell) for cell in row.cells if is_numeric(cell))
        return (
            len(row.cells) == self._width and self._has_numbers_as_data(row) and digit_count > _MOST_DIGITS_IN_PREAMBLE
        )

    def may_be_data(self, row: Row) -> bool:
        """Unlike a line of the preamble."""
        return self._has_numbers_as_data(row) or self._may_be_spoiled_data(row)

    def could_be_point(self, row: Row) -> bool:
        """For a line that is skipped: whether it has numbers where the data has, or two of the data's sizes."""
        cells = padded(row.cells, self._width)
        if any(is_numeric(cells[one]) and is_numeric(cells[other]) for one, other in self._pairs):
            return True
        if not self._pairs:
            return False
        largest = max(self._pairs, key=lambda pair: min(self._sizes[index] for index in pair))
        sizes = [abs(float(number)) for number in _NUMBER.findall(row.text)[:CELLS_EXAMINED]]
        wanted = [self._sizes[index] for index in largest]
        return any(all(map(_is_near, pair, wanted)) for pair in zip(sizes, sizes[1:]))

    def _has_numbers_as_data(self, row: Row) -> bool:
        """In all the data's columns of numbers, or in two neighbours. In a short row those must look like the data."""
        cells = padded(row.cells, self._width)
        numeric = {index for index in self._sizes if is_numeric(cells[index])}
        if len(numeric) > 1 and numeric == self._sizes.keys():
            return True
        has_all_cells = self._delimiter != SPACES and row.text.count(self._delimiter) >= self._width - 1
        telling = numeric if has_all_cells else {index for index in numeric if self._is_like_data(cells[index], index)}
        return any(telling.issuperset(pair) for pair in self._pairs)

    def _is_like_data(self, cell: str, index: int) -> bool:
        """It has decimals, or the data's size. Small whole numbers are in any date."""
        size, usual = _size_of(cell), self._sizes[index]
        return "." in cell or (usual > _LEAST_TELLING_SIZE and usual / _SAME_SIZE <= size <= usual * _SAME_SIZE)

    def _may_be_spoiled_data(self, row: Row) -> bool:
        """The fewer cells it has, the more like a coordinate its numbers must be."""
        longest_number = max((len(cell) for cell in row.cells if is_numeric(cell)), default=0)
        is_nearly_full = len(row.cells) >= max(self._width - 1, 2)
        if longest_number > _LONGEST_DATE:
            return is_nearly_full or self._has_usual_value(row)
        cells_with_digits = [cell for cell in row.cells if has_digit(cell)]
        if not is_nearly_full or len(cells_with_digits) < 2:
            return False
        return longest_number > (0 if len(row.cells) == self._width else _LONGEST_YEAR)

    def _has_usual_value(self, row: Row) -> bool:
        if row.cells[0].lower() == "a":  # the ellipsoid's axis, which is like a northing
            return False
        sizes = map(_size_of, row.cells[:CELLS_EXAMINED])
        return any(_is_near(size, usual) for size in sizes for usual in self._sizes.values())


def has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def _size_of(cell: str) -> float:
    return abs(parse_number(cell))


def _is_near(size: float, usual: float) -> bool:
    return abs(size - usual) < 0.05 * usual

"""Rows of cells, one by one and in batches."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest
from typing import Callable, NamedTuple

import numpy as np

from ...angles import parse_angle
from ...maths import Integers
from ...messages import InputError
from ...number_text import parse_number

MOST_COLUMNS = 500
CELLS_EXAMINED = 100  # of a row, to tell what kind of row it is
_ROWS_PER_BATCH = 2048
_POINT_NAME = re.compile(r"[A-Za-zØ]?\s?\d+(-\d+)?[A-Za-z]?")


class Row(NamedTuple):
    line: int
    cells: list[str]
    text: str  # as the file has it


class RowBatch(NamedTuple):
    """Many rows, by column."""

    lines: Sequence[int]
    texts: Sequence[str]
    columns: list[Sequence[str]]
    cell_counts: Integers  # each row has at most that many
    row: Callable[[int], Row]  # by its index in the batch

    @classmethod
    def of(cls, rows: list[Row]) -> RowBatch:
        lines, cells, texts = zip(*rows)
        columns: list[Sequence[str]] = list(islice(zip_longest(*cells, fillvalue=""), MOST_COLUMNS))
        cell_counts = np.fromiter(map(len, cells), int, len(rows))
        return cls(lines, texts, columns, cell_counts, rows.__getitem__)


def batched(rows: Iterator[Row]) -> Iterator[RowBatch]:
    while batch := list(islice(rows, _ROWS_PER_BATCH)):
        yield RowBatch.of(batch)


def is_numeric(cell: str) -> bool:
    """A number or an angle. Names such as N1 or 2-3 could be read as angles, but are not meant so."""
    if not math.isnan(parse_number(cell)):
        return True
    if _POINT_NAME.fullmatch(cell):
        return False
    try:
        return math.isfinite(parse_angle(cell))
    except InputError:
        return False


def has_two_numbers(cells: list[str]) -> bool:
    """The least that a row of data has."""
    numbers = filter(is_numeric, cells[:CELLS_EXAMINED])
    return len(list(islice(numbers, 2))) == 2


def without_empty_end(cells: list[str]) -> list[str]:
    """The same list, without the empty cells at its end."""
    while cells and not cells[-1]:
        cells.pop()
    return cells


def padded(cells: Sequence[str], count: int) -> list[str]:
    """With empty cells at the end, if there are fewer than `count`."""
    return [*cells, *[""] * (count - len(cells))]

"""Many regular lines into columns at one go. The cells are those that `split_rows` gives line by line."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import repeat

import numpy as np

from .rows import MOST_COLUMNS, Row, RowBatch, without_empty_end
from .splitting import FULL_WIDTH_FORMS, SPACES

# Quotes and brackets may hold a cell together, and `str.split` would take the control characters for blanks.
_NEEDS_CARE = re.compile(r"""["'(\[\x0b\x0c\x1c-\x1f]""")


def split_regular_lines(first_number: int, lines: list[str], delimiter: str) -> RowBatch | None:
    """None unless all lines have the same number of plain cells, and none is empty. They must have no quotes."""
    split = _split_at_spaces(lines) if delimiter == SPACES else _split_at(delimiter, lines)
    if split is None:
        return None
    cells, widths = split
    if len(widths) != 1:
        return None
    width = widths.pop()
    columns: list[Sequence[str]] = [cells[index::width] for index in range(min(width, MOST_COLUMNS))]
    while columns and not any(columns[-1]):
        columns.pop()
    has_a_full_column = any(all(column) for column in columns)
    if not has_a_full_column:  # so a row may be empty
        return None

    def row(index: int) -> Row:
        return Row(first_number + index, without_empty_end([column[index] for column in columns]), lines[index])

    numbers = range(first_number, first_number + len(lines))
    return RowBatch(numbers, lines, columns, np.full(len(lines), len(columns)), row)


def _split_at_spaces(lines: list[str]) -> tuple[list[str], set[int]] | None:
    """The cells of all lines in one list, and the numbers of cells that lines have."""
    text = " ".join(lines)
    if not text.isascii() or _NEEDS_CARE.search(text):
        return None
    return text.split(), {len(line.split()) for line in lines}


def _split_at(delimiter: str, lines: list[str]) -> tuple[list[str], set[int]] | None:
    text = delimiter.join(lines)
    if any(full_width in text for full_width in FULL_WIDTH_FORMS.get(delimiter, "")):
        return None
    cells = text.split(delimiter)
    has_blanks = " " in text or not text.replace(delimiter, "").isprintable()
    if has_blanks:
        cells = list(map(str.strip, cells))
    delimiter_counts = set(map(str.count, lines, repeat(delimiter)))
    return cells, {count + 1 for count in delimiter_counts}

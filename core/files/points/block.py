"""Many rows of a point file, read column by column. Only the irregular ones are read one by one."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...findings import Finding
from ...grids.zone_cells import with_band
from ...maths import Array, Integers, Mask
from ...number_text import parse_number
from ..base.coordinates import Coordinates
from ..tables.formula_guard import unguarded
from ..tables.layout import Layout
from ..tables.rows import RowBatch
from ..tables.sample import TableSample
from ..tables.splitting import SPACES
from .parsed_row import parse_row
from .ragged_rows import checked_for_shifted_cells

_WITHOUT_PLAIN_CHARACTERS = str.maketrans("", "", "0123456789+-.,")
_INITIALS_OF_SOUTH = ("S", "南", "Ю")


class PointBlock:
    """Each attribute has one value for each row; `extras` has such a list for each of the layout's extra columns.

    With a `table`, the rows are also compared with its usual row.
    """

    def __init__(self, batch: RowBatch, layout: Layout, coordinates: Coordinates, table: TableSample | None) -> None:
        self.line: Integers = np.array(batch.lines)
        self.text = batch.texts
        self.name = _cells(batch, layout.indices["name"])
        self.code = _cells(batch, layout.indices["code"])
        if table is not None:
            self.name, self.code = unguarded(self.name), unguarded(self.code)
        self.extras = [_cells(batch, [index]) for index in layout.extra_indices]
        self.is_south = self._says_south(layout)
        self.zone = self._zone_cells(_cells(batch, layout.indices["zone"]), layout)

        self.north_text = _cells(batch, layout.indices["north"])
        self.east_text = _cells(batch, layout.indices["east"])
        self.height_text = _cells(batch, layout.indices["height"])
        self.north = _plain_numbers(self.north_text)
        self.east = _plain_numbers(self.east_text)
        self.height = _plain_numbers(self.height_text)
        self.problem = [""] * len(self)
        self.cause = [""] * len(self)

        is_irregular = self._lacks_plain_numbers(layout, coordinates)
        if table is not None:
            is_irregular |= _is_ragged(batch, layout, table)
        for index in np.flatnonzero(is_irregular).tolist():
            row = batch.row(index)
            parsed = parse_row(row, layout, coordinates)
            if table is not None:
                parsed = checked_for_shifted_cells(parsed, row, layout, table)
            self.north[index], self.east[index], self.height[index] = parsed.north, parsed.east, parsed.height
            self.problem[index], self.cause[index] = parsed.problem, parsed.cause

    def __len__(self) -> int:
        return len(self.line)

    def findings(self) -> list[Finding]:
        """One for each cause, in the words of its first row."""
        if not any(self.cause):
            return []
        # From the last row upward, so that the first row's words are those that stay.
        problems = {cause: problem for cause, problem in zip(reversed(self.cause), reversed(self.problem)) if cause}
        causes = np.array(self.cause)
        return [Finding(causes == cause, problem, key=cause) for cause, problem in problems.items()]

    def _says_south(self, layout: Layout) -> Mask:
        column = layout.hemisphere_column()
        if column is None:
            return np.zeros(len(self), bool)
        return np.array([cell[:1].upper() in _INITIALS_OF_SOUTH for cell in self.extras[column]], bool)

    def _zone_cells(self, cells: Sequence[str], layout: Layout) -> Sequence[str]:
        """With the band or the hemisphere that a column of its own gives."""
        band_column = layout.band_column()
        if band_column is not None:
            cells = list(map(with_band, cells, self.extras[band_column]))
        if self.is_south.any():
            cells = [f"-{cell}" if south and cell.isdigit() else cell for cell, south in zip(cells, self.is_south)]
        return cells

    def _lacks_plain_numbers(self, layout: Layout, coordinates: Coordinates) -> Mask:
        if coordinates == Coordinates.PACKED or (coordinates.are_angles and any(layout.hemispheres.values())):
            return np.ones(len(self), bool)
        has_height_text = np.fromiter(map(bool, self.height_text), bool, len(self))
        is_lacking = np.isnan(self.north) | np.isnan(self.east) | (np.isnan(self.height) & has_height_text)
        if coordinates.are_angles:
            is_lacking |= (np.abs(self.north) > 90) | (np.abs(self.east) > 360)
        return is_lacking


def _cells(batch: RowBatch, indices: list[int]) -> Sequence[str]:
    """Each row's cells in those columns, joined by spaces. Empty texts for a column that the batch lacks."""
    empty = ("",) * len(batch.lines)
    columns = [batch.columns[index] if index < len(batch.columns) else empty for index in indices]
    if not columns:
        return empty
    return columns[0] if len(columns) == 1 else [" ".join(cells) for cells in zip(*columns)]


def _is_ragged(batch: RowBatch, layout: Layout, table: TableSample) -> Mask:
    is_long = batch.cell_counts > len(layout.roles)
    if table.delimiter == SPACES:
        return is_long | (batch.cell_counts < table.width)
    return is_long


def _plain_numbers(cells: Sequence[str]) -> Array:
    """NaN for all but digits with a sign and one decimal mark."""
    text = "".join(cells)
    if text.translate(_WITHOUT_PLAIN_CHARACTERS):
        cells = ["" if cell.translate(_WITHOUT_PLAIN_CHARACTERS) else cell for cell in cells]
    if "," in text:
        cells = [cell.replace(",", ".") for cell in cells]
    filled = cells if all(cells) else [cell or "nan" for cell in cells]
    try:
        numbers = np.fromiter(map(float, filled), float, len(filled))
    except ValueError:
        numbers = np.array([parse_number(cell) if cell.count(".") < 2 else math.nan for cell in cells])
    return np.where(np.isinf(numbers), np.nan, numbers)

"""Many rows of a point file, read column by column. Only the odd ones are read one by one."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..findings import Finding
from ..grids.zone_cells import with_band
from ..maths import Array, Integers
from ..number_text import parse_number
from .cells import SPACES
from .formula_guard import unguarded
from .layout import Layout
from .record import Coordinates, record_of
from .slips import checked_for_slips
from .source import Rows
from .table import Table

_PLAIN_CHARACTERS = str.maketrans("", "", "0123456789+-.,")


class Block:
    """It has a list or an array for each of a row's values; `others` has one for each other column."""

    def __init__(self, rows: Rows, layout: Layout, coordinates: Coordinates, table: Table | None) -> None:
        self.text, width, count = rows.texts, len(layout.roles), len(rows.lines)
        columns = rows.columns + [("",) * count] * (width - len(rows.columns))

        def column(role: str) -> Sequence[str]:
            parts = [columns[place] for place in layout.places[role]] or [("",) * count]
            return parts[0] if len(parts) == 1 else [" ".join(some) for some in zip(*parts)]

        self.line: Integers = np.array(rows.lines)
        self.name, self.code, self.zone = column("name"), column("code"), column("zone")
        if table is not None:
            self.name, self.code = unguarded(self.name), unguarded(self.code)
        self.north_text, self.east_text, heights = column("north"), column("east"), column("height")
        self.north, self.east, self.height = map(_plain_numbers, (self.north_text, self.east_text, heights))
        self.others = [columns[place] for place in layout.others]
        band, hemisphere = layout.stated_band(), layout.stated_hemisphere()
        if band is not None:
            self.zone = list(map(with_band, self.zone, self.others[band]))
        self.is_south = np.zeros(count, bool)  # by a column of its own
        if hemisphere is not None:
            self.is_south[:] = [cell[:1].upper() in ("S", "南", "Ю") for cell in self.others[hemisphere]]
            self.zone = [
                f"-{cell}" if south and cell.isdigit() else cell for cell, south in zip(self.zone, self.is_south)
            ]
        self.problem, self.cause = [""] * count, [""] * count

        odd = np.isnan(self.north + self.east) | (np.isnan(self.height) & np.fromiter(map(bool, heights), bool, count))
        if table is not None:
            odd |= (rows.sizes > width) | ((rows.sizes < table.width) & (table.delimiter == SPACES))
        if coordinates.are_angles:
            is_decimal = coordinates == Coordinates.DEGREES and not any(layout.hemispheres.values())
            odd |= (not is_decimal) | (np.abs(self.north) > 90) | (np.abs(self.east) > 360)
        for place in np.flatnonzero(odd).tolist():
            row = rows.row(place)
            record = record_of(row, layout, coordinates)
            record = record if table is None else checked_for_slips(record, row, layout, table)
            self.north[place], self.east[place], self.height[place] = record.north, record.east, record.height
            self.problem[place], self.cause[place] = record.problem, record.cause

    def findings(self) -> list[Finding]:
        causes = np.array(self.cause if any(self.cause) else [])
        first = {cause: problem for cause, problem in zip(self.cause[::-1], self.problem[::-1]) if cause}
        return [Finding(causes == cause, problem, key=cause) for cause, problem in first.items()]


def _plain_numbers(cells: Sequence[str]) -> Array:
    """NaN for all but digits with a sign and one decimal mark."""
    whole = "".join(cells)
    if whole.translate(_PLAIN_CHARACTERS):
        cells = ["" if cell.translate(_PLAIN_CHARACTERS) else cell for cell in cells]
    if "," in whole:
        cells = [cell.replace(",", ".") for cell in cells]
    try:
        numbers = np.fromiter(map(float, cells if all(cells) else [cell or "nan" for cell in cells]), float, len(cells))
    except ValueError:
        numbers = np.array([parse_number(cell) if cell.count(".") < 2 else math.nan for cell in cells])
    return np.where(np.isinf(numbers), np.nan, numbers)

"""A piece of a geoid grid, as a step of a transformation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Optional

import numpy as np

from ..lattices import bilinear
from ..maths import Array
from ..messages import InputError, tr
from .step import Pair, Step

_EDGE = 1e-6  # of a cell: round-off at the edge of the grid


@dataclass(frozen=True)
class GeoidGrid(Step):
    """From ellipsoidal to levelled heights, H = h − N, at positions in degrees. Where it has no N, H is NaN."""

    name: str
    south_west: Pair  # longitude and latitude of the first node
    spacing: Pair  # degrees between nodes, to the east and to the north
    # N in metres: rows from the south, each from the west. Python 3.9 evaluates this to read a file.
    rows: tuple[tuple[Optional[float], ...], ...]  # noqa: UP045

    def __post_init__(self) -> None:
        is_rectangle = len(self.rows) > 1 and len({len(row) for row in self.rows}) == 1 and len(self.rows[0]) > 1
        if not (is_rectangle and min(self.spacing) > 0):
            raise InputError(tr("A geoid grid needs two or more rows of one length, and a spacing greater than 0."))

    @classmethod
    def of(cls, name: str, south_west: Pair, spacing: Pair, values: Array) -> GeoidGrid:
        """`values` have NaN for no data. A hundredth of a millimetre is kept."""
        rows = np.where(np.isnan(values), None, np.round(values, 5).astype(object))  # type: ignore[call-overload]
        return cls(name, south_west, spacing, tuple(map(tuple, rows.tolist())))

    @cached_property
    def _values(self) -> Array:
        return np.array(self.rows, float)

    @property
    def changes_heights(self) -> bool:
        return True

    @property
    def is_vertical(self) -> bool:
        return True

    def geoid_heights(self, points: Array) -> Array:
        (west, south), (east_step, north_step) = self.south_west, self.spacing
        slack = _EDGE * east_step
        cells = np.array([((points[0] - west + slack) % 360 - slack) / east_step, (points[1] - south) / north_step])
        last = np.array(self._values.shape[::-1])[:, None] - 1
        is_inside = ((cells >= -_EDGE) & (cells <= last + _EDGE)).all(axis=0)
        column, row = corner = np.clip(np.where(is_inside, cells, 0).astype(int), 0, last - 1)
        corners = [self._values[row + up, column + right] for up in (0, 1) for right in (0, 1)]
        return np.where(is_inside, bilinear(corners, cells - corner), np.nan)

    def forward(self, points: Array) -> Array:
        return np.array([points[0], points[1], points[2] - self.geoid_heights(points)])

    def inverse(self, points: Array) -> Array:
        return np.array([points[0], points[1], points[2] + self.geoid_heights(points)])

    def proj(self) -> None:
        return None

"""A datum shift on a regular grid. Positions and shifts are two rows, in seconds of arc to the east and the north."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ....core.area import Area
from ....core.lattices import bilinear, square_lattice
from ....core.maths import Array, metres_apart, wrap_longitude
from ....core.messages import InputError, tr
from ....core.transformations.shift_grids import ShiftGrid
from ....core.transformations.step import Step, through

SECONDS = 3600  # in a degree
# Round ones, the coarsest first.
SPACINGS = (3600, 1800, 1200, 900, 600, 360, 300, 180, 120, 90, 60, 45, 30, 20, 15, 10, 6, 5, 3, 2, 1, 0.5, 0.25, 0.125)
_NODES_AT_ONCE = 20_000


class GridLayout(NamedTuple):
    west: float
    south: float
    spacing: float
    columns: int
    rows: int

    @classmethod
    def covering(cls, area: Area, spacing: float) -> GridLayout:
        """Its nodes are multiples of the spacing. Across 180° its longitudes run on."""
        west, south = (math.floor(edge * SECONDS / spacing) for edge in (area.west, area.south))
        east, north = (math.ceil(edge * SECONDS / spacing) for edge in (area.west + 2 * area.half_width, area.north))
        return cls(west * spacing, south * spacing, spacing, max(east - west, 1) + 1, max(north - south, 1) + 1)

    @property
    def nodes(self) -> int:
        return self.columns * self.rows


class ShiftSampler:
    def __init__(self, steps: Sequence[Step]) -> None:
        """`steps` lead from degrees on one datum to degrees on the other."""
        self._steps = steps

    def shifts(self, positions: Array) -> Array:
        lon, lat = wrap_longitude(positions[0] / SECONDS), positions[1] / SECONDS
        new_lon, new_lat, _ = through(self._steps, np.array([lon, lat, np.zeros(len(lon))]))
        if not np.isfinite(new_lon + new_lat).all():
            raise InputError(tr("The transformation has no result in a part of that extent. Choose a smaller one."))
        return np.array([wrap_longitude(new_lon - lon), new_lat - lat]) * SECONDS

    def error_of(self, shifts: Array, positions: Array) -> float:
        """The farthest that those shifts are from the true ones, in metres."""
        one, other = (positions + shifts) / SECONDS, (positions + self.shifts(positions)) / SECONDS
        return float(np.nan_to_num(metres_apart(one[0], one[1], other[0], other[1]), nan=np.inf).max())

    def error_of_spacing(self, layout: GridLayout, probes: Array) -> float:
        """At the probes, and all over the cells that they lie in. It needs only those cells' corners."""
        origin = np.array([[layout.west], [layout.south]])
        cells = np.minimum((probes - origin) // layout.spacing, [[layout.columns - 2], [layout.rows - 2]])
        corners = origin + cells * layout.spacing
        offsets = square_lattice(0, 0, layout.spacing, 2, 2).T
        at_corners = [self.shifts(corners + offset[:, None]) for offset in offsets]
        stored = [shifts.astype(np.float32) for shifts in at_corners]
        middles = [np.array([[east], [north]]) for east, north in ((0.5, 0.5), (0, 0.5), (1, 0.5), (0.5, 0), (0.5, 1))]
        return max(
            self.error_of(bilinear(stored, fractions), corners + fractions * layout.spacing)
            for fractions in ((probes - corners) / layout.spacing, *middles)
        )

    def grid(self, layout: GridLayout, progress: Callable[[float], None]) -> ShiftGrid:
        west, south, spacing, columns, rows = layout
        shifts, step = np.empty((2, rows, columns), np.float32), max(_NODES_AT_ONCE // columns, 1)
        for row in range(0, rows, step):
            positions = square_lattice(west, south + row * spacing, spacing, columns, min(step, rows - row))
            shifts[:, row : row + step] = self.shifts(positions).reshape(2, -1, columns)
            progress(row / rows)
        return ShiftGrid(west, south, spacing, shifts)

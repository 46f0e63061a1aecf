"""Grids of shifts in longitude and latitude, and their NTv2 file.

The format is that of D. Junkins and S. Farley, "NTv2 Developer's Guide", Geodetic Survey Division, Canada, 1995.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO, NamedTuple

import numpy as np

from ..ellipsoid import Ellipsoid
from ..lattices import bilinear
from ..maths import Array, Integers

_UNKNOWN_ACCURACY = -1.0


@dataclass(frozen=True, eq=False)
class ShiftGrid:
    """All in seconds of arc, counted to the east and the north."""

    west: float
    south: float
    spacing: float
    shifts: Array  # east and north; rows from the south; columns from the west. In single precision, as files are
    parent: int | None = None  # the index of the grid that this one refines

    @property
    def east(self) -> float:
        return float(self.west + self.spacing * (self.shifts.shape[2] - 1))

    @property
    def north(self) -> float:
        return float(self.south + self.spacing * (self.shifts.shape[1] - 1))

    def cells_of(self, positions: Array) -> tuple[Integers, Integers]:
        """The column and the row of each position's cell. `positions` are two rows, within the grid."""
        _, rows, columns = self.shifts.shape
        column, row = np.floor((positions - [[self.west], [self.south]]) / self.spacing).astype(int)
        return np.clip(column, 0, columns - 2), np.clip(row, 0, rows - 2)

    def interpolated(self, positions: Array) -> Array:
        column, row = self.cells_of(positions)
        corners = [self.shifts[:, row + up, column + right] for up in (0, 1) for right in (0, 1)]
        return bilinear(corners, (positions - [[self.west], [self.south]]) / self.spacing - [column, row])


class GridDatum(NamedTuple):
    name: str  # the file keeps 8 ASCII characters of it
    ellipsoid: Ellipsoid


def write_ntv2(file: IO[bytes], grids: Sequence[ShiftGrid], source: GridDatum, target: GridDatum) -> None:
    """Each parent comes before its children."""
    header = {"NUM_OREC": 11, "NUM_SREC": 11, "NUM_FILE": len(grids), "GS_TYPE": "SECONDS", "VERSION": "NTv2.0"}
    file.write(_records(**header, SYSTEM_F=source.name, SYSTEM_T=target.name))
    for side, ellipsoid in (("F", source.ellipsoid), ("T", target.ellipsoid)):
        major = float(ellipsoid.semi_major_axis)
        file.write(_records(**{f"MAJOR_{side}": major, f"MINOR_{side}": major * (1 - ellipsoid.flattening)}))
    for index, grid in enumerate(grids):
        parent = "NONE" if grid.parent is None else _grid_name(grid.parent)
        file.write(_records(SUB_NAME=_grid_name(index), PARENT=parent, CREATED="", UPDATED=""))
        # NTv2 counts longitude, and its shift, to the west. Its rows start in the east.
        file.write(_records(S_LAT=float(grid.south), N_LAT=grid.north, E_LONG=-grid.east, W_LONG=-float(grid.west)))
        file.write(_records(LAT_INC=float(grid.spacing), LONG_INC=float(grid.spacing), GS_COUNT=grid.shifts[0].size))
        for east, north in grid.shifts[:, :, ::-1].transpose(1, 0, 2):
            accuracy = np.full(len(east), _UNKNOWN_ACCURACY)
            file.write(np.column_stack([north, -east, accuracy, accuracy]).astype("<f4").tobytes())
    file.write(_records(END=0))


def _grid_name(index: int) -> str:
    return f"G{index:07d}"


def _records(**values: object) -> bytes:
    """Each has 8 bytes of name and 8 of value."""
    return b"".join(_text(name) + _value(value) for name, value in values.items())


def _value(value: object) -> bytes:
    if isinstance(value, str):
        return _text(value)
    return struct.pack("<d", value) if isinstance(value, float) else struct.pack("<i4x", value)


def _text(text: str) -> bytes:
    return text.encode("ascii", "ignore")[:8].ljust(8)

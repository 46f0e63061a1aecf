"""The kinds of coordinates that a point file may hold."""

from __future__ import annotations

from enum import IntEnum


class Coordinates(IntEnum):
    """The values are the option numbers of the parameter COORDINATES."""

    GRID = 0
    DEGREES = 1
    PACKED = 2  # DD.MMSS
    SITE = 3
    GEOCENTRIC = 4

    @property
    def are_angles(self) -> bool:
        return self in (Coordinates.DEGREES, Coordinates.PACKED)

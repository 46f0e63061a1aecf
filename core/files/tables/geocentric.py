"""The columns of geocentric X, Y and Z."""

from __future__ import annotations

import math

from ...messages import InputError, tr
from ..majority import is_majority
from .column_detection import layout_around, magnitude_of
from .given_columns import given_layout, words_of
from .layout import Layout
from .sample import TableSample

_ROLE_OF_AXIS = {"x": "east", "y": "north", "z": "height"}
_LEAST_RADIUS, _GREATEST_RADIUS = 6_340_000, 6_400_000  # metres from the Earth's centre to its surface
_HIGHEST_SUMMIT = 9000  # metres


def geocentric_start(table: TableSample) -> int | None:
    """The first of three columns whose numbers are as far from zero as the Earth's surface is from its centre."""
    for start in range(table.width - 2):
        if is_majority(_is_geocentric(row.cells[start : start + 3]) for row in table.data):
            return start
    return None


def _is_geocentric(cells: list[str]) -> bool:
    if len(cells) < 3:
        return False
    x, y, z = map(magnitude_of, cells)
    # A northing of 6370 km with its easting and height has the right radius too.
    return _LEAST_RADIUS < math.hypot(x, y, z) < _GREATEST_RADIUS and z > _HIGHEST_SUMMIT


def geocentric_layout(table: TableSample, columns: str) -> Layout:
    """X, Y and Z take the roles of east, north and height."""
    if columns:
        words = [_ROLE_OF_AXIS.get(word.lower(), word) for word in words_of(columns)]
        return given_layout(",".join(words), table, are_angles=False)
    start = geocentric_start(table)
    if start is None:
        raise InputError(
            tr('No three columns hold geocentric coordinates. Name them in "Columns" (COLUMNS), such as name,x,y,z.')
        )
    layout = layout_around(start, table)
    axes = [title.strip()[:1].lower() for title in layout.titles[start : start + 3]]
    if set(axes) != set(_ROLE_OF_AXIS):
        axes = ["x", "y", "z"]
    roles = ["" if role == "height" else role for role in layout.roles]
    roles[start : start + 3] = [_ROLE_OF_AXIS[axis] for axis in axes]
    return Layout(roles, table.titles)

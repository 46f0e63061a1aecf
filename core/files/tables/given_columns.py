"""Which column is which, as the user says in the parameter COLUMNS."""

from __future__ import annotations

import re

from ...messages import InputError, tr
from .layout import ROLES, Layout
from .rows import padded
from .sample import TableSample

_ROLE_OF_WORD = {
    **{role: role for role in ROLES},
    "lat": "north",
    "latitude": "north",
    "northing": "north",
    "lon": "east",
    "longitude": "east",
    "easting": "east",
}
_SEPARATOR = re.compile("[,;，；]")


def words_of(columns: str) -> list[str]:
    if _SEPARATOR.search(columns):
        return [word.strip() for word in _SEPARATOR.split(columns)]
    return columns.split()


def given_layout(columns: str, table: TableSample, are_angles: bool) -> Layout:
    """Any other word names a column to keep; a role given several times joins those columns."""
    words = words_of(columns)
    roles = _given_roles(columns, are_angles)
    count = max(len(words), table.column_count)
    titles = padded(table.titles, count)
    for index, word in enumerate(words):
        if not roles[index] and word not in ("", "-"):
            titles[index] = word
    layout = Layout(padded(roles, count), titles)
    unnamed = range(len(words), table.width)
    if are_angles and any(map(table.is_numeric, unnamed)) and has_whole_degrees(layout, table):
        raise unclear_angles_error()
    return layout


def is_east_first(columns: str) -> bool:
    roles = _given_roles(columns, are_angles=False)
    return roles.index("east") < roles.index("north")


def _given_roles(columns: str, are_angles: bool) -> list[str]:
    words = [word.lower() for word in words_of(columns)]
    if not are_angles and ("north" in words or "northing" in words):
        # Beside grid coordinates, a latitude and a longitude are columns to keep.
        words = ["" if word.startswith(("lat", "lon")) else word for word in words]
    roles = [_ROLE_OF_WORD.get(word, "") for word in words]
    if "north" not in roles or "east" not in roles:
        message = tr(
            "COLUMNS must name north and east (or lat and lon), as in name,code,east,north,height. X and Y would "
            "not say which is which."
        )
        raise InputError(message)
    return roles


def has_whole_degrees(layout: Layout, table: TableSample) -> bool:
    """Whole degrees, where further numbers follow, are likely to be followed by their minutes."""
    angles = (layout.indices["north"], layout.indices["east"])
    return any(len(indices) == 1 and table.has_only_integers(indices[0]) for indices in angles)


def unclear_angles_error() -> InputError:
    message = tr(
        "It is not clear which columns hold the angles. Name them in COLUMNS: for degrees, minutes and "
        "seconds in columns of their own, name,lat,lat,lat,lon,lon,lon."
    )
    return InputError(message)

"""Which column is which, as the user says in the parameter COLUMNS."""

from __future__ import annotations

import re

from ...messages import InputError, tr
from ..column_titles import roles_of
from .layout import ROLES, Layout, UnclearColumns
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
    roles = given_roles(words, are_angles)
    count = max(len(words), table.column_count)
    titles = padded(table.titles, count)
    kept = [
        index for index, word in enumerate(words) if word.lower() not in (*_ROLE_OF_WORD, "", "-") or not roles[index]
    ]
    for index in kept:
        if words[index] not in ("", "-"):
            titles[index] = words[index]
    # A word such as "elevation" gives its role, and is a field of that name too.
    also_extra = tuple(index for index in kept if roles[index] not in ("", "north", "east"))
    layout = Layout(padded(roles, count), titles, also_extra)
    unnamed = range(len(words), table.width)
    if are_angles and any(map(table.is_numeric, unnamed)) and has_whole_degrees(layout, table):
        raise unclear_angles_error(table)
    return layout


def is_east_first(columns: str) -> bool:
    roles = given_roles(words_of(columns), are_angles=False)
    return roles.index("east") < roles.index("north")


def given_roles(words: list[str], are_angles: bool) -> list[str]:
    """A role that none of our own words gives may be given as in a header: "elevation", "点号" or "Hochwert"."""
    words = [word.lower() for word in words]
    if not are_angles and ("north" in words or "northing" in words):
        # Beside grid coordinates, a latitude and a longitude are columns to keep.
        words = ["" if word.startswith(("lat", "lon")) else word for word in words]
    roles = [_ROLE_OF_WORD.get(word, "") for word in words]
    for index, role in enumerate(_ROLE_OF_WORD.get(role, "") for role in roles_of(words)):
        if role not in roles and not roles[index]:
            roles[index] = role
    if "north" not in roles or "east" not in roles:
        message = tr(
            '"Columns" (COLUMNS) must name north and east (or lat and lon), as in name,code,east,north,height. X and '
            "Y would not say which is which."
        )
        raise InputError(message)
    return roles


def has_whole_degrees(layout: Layout, table: TableSample) -> bool:
    """Whole degrees, where further numbers follow, are likely to be followed by their minutes."""
    angles = (layout.indices["north"], layout.indices["east"])
    return any(len(indices) == 1 and table.has_only_integers(indices[0]) for indices in angles)


def unclear_angles_error(table: TableSample) -> InputError:
    names = [] if table.width in (4, 6) and table.is_numeric(0) else ["name"]
    angles = [["lat"] * parts + ["lon"] * parts for parts in (3, 2) if len(names) + 2 * parts <= table.width]
    options = [",".join([*names, *words, "height"][: table.width]) for words in angles[:1]]
    message = tr(
        'It is not clear which columns hold the angles. Name them in "Columns" (COLUMNS): for degrees, minutes and '
        "seconds in columns of their own, name,lat,lat,lat,lon,lon,lon."
    )
    return UnclearColumns(message, options)

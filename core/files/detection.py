"""Which column is which: from COLUMNS, from the header, or from the values."""

from __future__ import annotations

import re
from statistics import median
from typing import Callable

from ..messages import InputError, tr
from ..number_text import parse_number
from .cells import Row
from .headers import PAIRS, roles_of
from .layout import ROLES, Layout
from .table import Table

# How well two columns of rows do as northing and easting: 2 if they fit, 1 if they are possible, else 0.
Judge = Callable[[list[Row], Layout], int]

_GIVEN = {
    **{role: role for role in ROLES},
    "lat": "north",
    "latitude": "north",
    "northing": "north",
    "lon": "east",
    "longitude": "east",
    "easting": "east",
}


def given_layout(columns: str, table: Table, is_degrees: bool) -> Layout:
    """Any other word names a column to keep; a role given several times joins those columns."""
    words = [
        word.strip() for word in re.split("[,;，；]" if re.search("[,;，；]", columns) else r"\s+", columns.strip())
    ]
    roles = [_GIVEN.get(word.lower(), "") for word in words]
    if "north" not in roles or "east" not in roles:
        raise InputError(
            tr(
                "COLUMNS must name north and east (or lat and lon), as in name,code,east,north,height. X and Y would "
                "not say which is which."
            )
        )
    width = max(len(words), len(table.titles), table.width)
    titles = [*table.titles, *[""] * width]
    for place, word in enumerate(words):
        if not roles[place] and word not in ("", "-"):
            titles[place] = word
    layout = Layout(roles + [""] * (width - len(roles)), titles)
    if is_degrees and any(map(table.is_numeric, range(len(words), table.width))) and _has_split_angles(layout, table):
        raise _unclear_angles()
    return layout


def detected_layout(table: Table, is_degrees: bool, is_cass: bool, judge: Judge) -> Layout:
    if table.outgrows_header():
        message = tr(
            "The rows have more numbers than the header has titles, as with decimal commas between commas, or "
            "minutes and seconds in columns of their own. Mend the file, or name every column in COLUMNS."
        )
        raise InputError(message)
    layout = _without_hemispheres(table, is_degrees, is_cass, judge)
    roles = list(layout.roles)
    for role, letters in (("north", {"N", "S"}), ("east", {"E", "W"})) if is_degrees else ():
        for place in (place for place, other in enumerate(roles) if other in ("", "code")):
            if table.column(place) and {cell.upper() for cell in table.column(place)} <= letters:
                roles[place] = role
                break
    return Layout(roles, layout.titles)


def _without_hemispheres(table: Table, is_degrees: bool, is_cass: bool, judge: Judge) -> Layout:
    roles = roles_of(table.titles)
    pairs = [pair for pair in (PAIRS[2:] * is_degrees + PAIRS) if set(pair) <= set(roles)]
    if pairs:
        pair = pairs[0]
        if pair == ("lat", "lon") and not is_degrees:
            raise InputError(
                tr("The file holds latitude and longitude. Set COORDINATES to degrees, or to packed DD.MMSS.")
            )
        if max(map(roles.count, pair)) > 1:
            raise InputError(
                tr("The file has several pairs of coordinates. Say which to use in COLUMNS, such as name,north,east.")
            )
        names = dict(zip(pair, ("north", "east")))
        roles = [names.get(role, role if role in ("name", "code", "height", "zone") else "") for role in roles]
        if "name" not in roles and not roles[0]:
            roles[0] = "name"
        layout = Layout(roles + [""] * (table.width - len(roles)), table.titles)
        return _ordered(layout, table, judge) if pair == ("x", "y") else layout
    layout = _by_position(table, is_degrees, judge)
    if is_cass and not is_degrees and not table.header and layout.places["north"] == [2]:
        return layout.swapped()
    return _ordered(layout, table, judge)


def _ordered(layout: Layout, table: Table, judge: Judge) -> Layout:
    """The order of the axes, where only the values can tell it."""
    one, other = judge(table.data, layout), judge(table.data, layout.swapped())
    if one == other and one > 0:
        raise InputError(
            tr(
                "The coordinates make sense in either order, and X and Y mean opposite things to surveyors and to "
                "GIS. Set COLUMNS to {one} or to {other}."
            ).format(one=layout.describe(), other=layout.swapped().describe())
        )
    return layout.swapped() if other > one else layout


def _by_position(table: Table, is_degrees: bool, judge: Judge) -> Layout:
    """Name and code, two coordinates, and a height."""
    width = max(len(table.titles), table.width)
    starts = [place for place in range(width - 1) if table.is_numeric(place) and table.is_numeric(place + 1)]
    if not starts:
        raise InputError(
            tr(
                "No two neighbouring columns hold coordinates. Name the columns in COLUMNS, such as "
                "name,north,east,height."
            )
        )

    def merit(start: int) -> tuple[float, ...]:
        fractional = not table.is_whole(start) and not table.is_whole(start + 1)
        if is_degrees:
            return fractional, -start
        layout = _around(start, table, width)
        size = min(median(_size(cell) for cell in table.column(place)) for place in (start, start + 1))
        return size > 10_000, max(judge(table.data, layout), judge(table.data, layout.swapped())), fractional, size

    start = max(starts, key=merit)
    layout = _around(start, table, width)
    if is_degrees and len(starts) > 1 and (_has_split_angles(layout, table) or len(starts) > 4):
        raise _unclear_angles()
    return layout


def _has_split_angles(layout: Layout, table: Table) -> bool:
    """Whole degrees, where further numbers follow, are likely to be followed by their minutes."""
    return any(len(layout.places[role]) == 1 and table.is_whole(layout.places[role][0]) for role in ("north", "east"))


def _unclear_angles() -> InputError:
    return InputError(
        tr(
            "It is not clear which columns hold the angles. Name them in COLUMNS: for degrees, minutes and "
            "seconds in columns of their own, name,lat,lat,lat,lon,lon,lon."
        )
    )


def _size(cell: str) -> float:
    value = abs(parse_number(cell))
    return value if value == value else 0


def _around(start: int, table: Table, width: int) -> Layout:
    roles = [*["name", "code", *[""] * start][:start], "north", "east"]
    # Without a header, a height that most rows lack still has its column.
    for place in range(len(roles), max(width, start + 3 if table.column(start + 2) else 0)):
        if place == start + 2 and table.is_numeric(place):
            roles.append("height")
        else:
            free = [role for role in ("name", "code") if role not in roles and not table.header]
            roles.append(free[0] if free and table.column(place) and not table.is_numeric(place) else "")
    # What the header does say goes before a column's position.
    titled = {
        place: role for place, role in enumerate(roles_of(table.titles)) if role in ("name", "code", "height", "zone")
    }
    titled = {place: role for place, role in titled.items() if place not in (start, start + 1)}
    roles = [titled.get(place, "" if role in titled.values() else role) for place, role in enumerate(roles)]
    return Layout(roles, table.titles)

"""Which column is which: from COLUMNS, from the header, or from the values."""

from __future__ import annotations

import math
import re
from statistics import median
from typing import Callable

from ..messages import InputError, tr
from ..number_text import parse_number
from .headers import PAIRS, roles_of
from .layout import ROLES, Layout
from .table import Table

# How well two columns of rows do as northing and easting: 2 if they fit, 1 if they are possible, else 0.
Judge = Callable[[Layout], int]

_GIVEN = {
    **{role: role for role in ROLES},
    "lat": "north",
    "latitude": "north",
    "northing": "north",
    "lon": "east",
    "longitude": "east",
    "easting": "east",
}


def _words(columns: str) -> list[str]:
    return [
        word.strip() for word in re.split("[,;，；]" if re.search("[,;，；]", columns) else r"\s+", columns.strip())
    ]


def given_roles(columns: str, is_degrees: bool) -> list[str]:
    """Of COLUMNS. Beside north and east, a latitude and longitude are columns to keep."""
    words = [word.lower() for word in _words(columns)]
    has_both = not is_degrees and bool({"north", "northing"} & set(words))
    roles = ["" if has_both and word.startswith(("lat", "lon")) else _GIVEN.get(word, "") for word in words]
    if "north" not in roles or "east" not in roles:
        raise InputError(
            tr(
                "COLUMNS must name north and east (or lat and lon), as in name,code,east,north,height. X and Y would "
                "not say which is which."
            )
        )
    return roles


def given_layout(columns: str, table: Table, is_degrees: bool) -> Layout:
    """Any other word names a column to keep; a role given several times joins those columns."""
    words, roles = _words(columns), given_roles(columns, is_degrees)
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
            raise _several_pairs()
        names = dict(zip(pair, ("north", "east")))
        roles = [names.get(role, role if role in ("name", "code", "height", "zone") else "") for role in roles]
        if "name" not in roles and not roles[0]:
            roles[0] = "name"
        layout = Layout(roles + [""] * (table.width - len(roles)), table.titles)
        if pair != ("x", "y"):
            return layout
        _refuse_rivals(layout, table, is_degrees, judge)
        return ordered(layout, judge)
    layout = _by_position(table, is_degrees, judge)
    _refuse_rivals(layout, table, is_degrees, judge)
    if is_cass and not is_degrees and not table.header and layout.places["north"] == [2]:
        return layout.swapped()
    return ordered(layout, judge)


def _refuse_rivals(layout: Layout, table: Table, is_degrees: bool, judge: Judge) -> None:
    """Two more columns of large numbers that do as well, and that no title explains."""
    titled = [*roles_of(table.titles), *[""] * len(layout.roles)]
    free = [
        place
        for place, role in enumerate(layout.roles[: table.width])
        if role not in ("north", "east", "zone") and not titled[place] and table.is_numeric(place)
    ]
    large = [] if is_degrees else [place for place in free if median(map(_size, table.column(place))) > 10_000]
    for start in (place for place in large if place + 1 in large):
        rival = Layout([*[""] * start, "north", "east"], [])
        own, other = (max(judge(one), judge(one.swapped())) for one in (layout, rival))
        if other >= max(own, 1):
            raise _several_pairs()


def _several_pairs() -> InputError:
    return InputError(
        tr("The file has several pairs of coordinates. Say which to use in COLUMNS, such as name,north,east.")
    )


def geocentric_start(table: Table) -> int | None:
    """The first of three columns whose numbers are as far from zero as the Earth's surface is from its centre."""
    for start in range(table.width - 2):
        triples = [[_size(cell) for cell in row.cells[start : start + 3]] for row in table.data]
        # A northing of 6370 km with its easting and height would pass but for the last test.
        if 2 * sum(6.34e6 < math.hypot(*sizes) < 6.4e6 and min(sizes[2:], default=0) > 9000 for sizes in triples) > len(
            triples
        ):
            return start
    return None


def geocentric_layout(table: Table, columns: str) -> Layout:
    """X, Y and Z take the roles of east, north and height."""
    axes = {"x": "east", "y": "north", "z": "height"}
    if columns.strip():
        return given_layout(",".join(axes.get(word.lower(), word) for word in _words(columns)), table, False)
    start = geocentric_start(table)
    if start is None:
        raise InputError(tr("No three columns hold geocentric coordinates. Name them in COLUMNS, such as name,x,y,z."))
    layout = _around(start, table, max(len(table.titles), table.width))
    letters = [title.strip()[:1].lower() for title in layout.titles[start : start + 3]]
    roles = ["" if role == "height" else role for role in layout.roles]
    roles[start : start + 3] = [axes[letter] for letter in (letters if set(letters) == set(axes) else axes)]
    return Layout(roles, table.titles)


def ordered(layout: Layout, judge: Judge) -> Layout:
    """The order of the axes, where only the values can tell it."""
    one, other = judge(layout), judge(layout.swapped())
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
        return size > 10_000, max(judge(layout), judge(layout.swapped())), fractional, size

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
    # Without a header, a height or a code that most rows lack still has its column.
    last = start + 3 if table.column(start + 2) else 0
    if not table.header and start == 1:
        last = max(last, min(table.width_with_empty_cells, 5))
    for place in range(len(roles), max(width, last)):
        is_blank = not table.header and not table.column(place) and place < last
        if place == start + 2 and (table.is_numeric(place) or is_blank):
            roles.append("height")
        else:
            free = [role for role in ("name", "code") if role not in roles and not table.header]
            is_text = is_blank or (table.column(place) and not table.is_numeric(place))
            roles.append(free[0] if free and is_text else "")
    # What the header does say goes before a column's position.
    titled = {
        place: role for place, role in enumerate(roles_of(table.titles)) if role in ("name", "code", "height", "zone")
    }
    titled = {place: role for place, role in titled.items() if place not in (start, start + 1)}
    roles = [titled.get(place, "" if role in titled.values() else role) for place, role in enumerate(roles)]
    if not table.header and roles == ["name", "north", "east", "height", ""] and "." not in "".join(table.column(4)):
        return Layout([*roles[:4], "code"], [], also_kept=(4,))  # PNEZD with numbers for descriptions
    return Layout(roles, table.titles)

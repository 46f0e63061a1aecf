"""Which column is which, from the header or else from the values."""

from __future__ import annotations

import math
from statistics import median

from ...messages import InputError, tr
from ...number_text import parse_number
from ..column_titles import COORDINATE_PAIRS, roles_of
from ..majority import is_majority
from .axis_order import RateLayout, Rating, best_in_either_order, in_likelier_order
from .given_columns import has_whole_degrees, unclear_angles_error
from .layout import Layout, UnclearColumns
from .rows import padded
from .sample import TableSample

_ATTRIBUTE_ROLES = ("name", "code", "height", "zone")
_LARGEST_HEIGHT = 10_000  # metres; a column of larger numbers is likely to hold coordinates
_MOST_NUMERIC_PAIRS = 4  # neighbouring columns of numbers; more are likely to be degrees, minutes and seconds
_PNEZD_DESCRIPTION = 4  # the index of that column


def detect_layout(table: TableSample, are_angles: bool, rate: RateLayout, may_be_cass: bool) -> Layout:
    """`may_be_cass` lets a name, a code and two numbers without a header be read with the easting first."""
    if table.may_split_numbers and table.has_numbers_beyond_header():
        message = tr(
            "The rows have more numbers than the header has titles, as with decimal commas between commas, or minutes "
            'and seconds in columns of their own. Mend the file, or name every column in "Columns" (COLUMNS).'
        )
        raise InputError(message)
    pair = _titled_pair(table, are_angles)
    layout = _layout_by_titles(table, pair) if pair else _layout_by_values(table, are_angles, rate)
    if pair is None or pair == ("x", "y"):
        if not are_angles:
            _refuse_second_pair(layout, table, rate)
        is_cass = may_be_cass and not are_angles and table.header is None and layout.indices["north"] == [2]
        layout = layout.swapped() if is_cass else in_likelier_order(layout, rate)
    result = Layout(_with_hemisphere_columns(layout.roles, table) if are_angles else layout.roles, layout.titles)
    result.is_order_stated = layout.is_order_stated
    return result


def _titled_pair(table: TableSample, are_angles: bool) -> tuple[str, str] | None:
    """The roles by which the header names the northing and the easting."""
    roles = roles_of(table.titles)
    preferred = [("lat", "lon"), *COORDINATE_PAIRS] if are_angles else COORDINATE_PAIRS
    pair = next((pair for pair in preferred if set(roles).issuperset(pair)), None)
    if pair == ("lat", "lon") and not are_angles:
        raise InputError(
            tr(
                'The file holds latitude and longitude. Set "Coordinates" (COORDINATES) to degrees, or to packed '
                "DD.MMSS."
            )
        )
    if pair and any(roles.count(role) > 1 for role in pair):
        raise _several_pairs_error(table, are_angles)
    return pair


def _layout_by_titles(table: TableSample, pair: tuple[str, str]) -> Layout:
    used = {pair[0]: "north", pair[1]: "east", **{role: role for role in _ATTRIBUTE_ROLES}}
    roles = [used.get(role, "") for role in roles_of(table.titles)]
    if "name" not in roles and not roles[0]:
        roles[0] = "name"
    return Layout(padded(roles, table.width), table.titles)


def _layout_by_values(table: TableSample, are_angles: bool, rate: RateLayout) -> Layout:
    """Takes the two neighbouring columns that look most like coordinates."""
    starts = [
        index for index in range(table.column_count - 1) if table.is_numeric(index) and table.is_numeric(index + 1)
    ]
    if not starts:
        raise _no_neighbours_error(table)

    if not are_angles:
        return layout_around(_start_of_lengths(table, starts, rate), table)
    layout = layout_around(next((start for start in starts if _have_decimals(table, start)), starts[0]), table)
    if len(starts) > _MOST_NUMERIC_PAIRS or (len(starts) > 1 and has_whole_degrees(layout, table)):
        raise unclear_angles_error(table)
    return layout


def _start_of_lengths(table: TableSample, starts: list[int], rate: RateLayout) -> int:
    def size(start: int) -> float:
        return min(_median_magnitude(table, start), _median_magnitude(table, start + 1))

    def signs(start: int) -> tuple[bool, Rating, bool]:
        """The weightiest first."""
        rating = best_in_either_order(layout_around(start, table), rate)
        return size(start) > _LARGEST_HEIGHT, rating, _have_decimals(table, start)

    signs_of = {start: signs(start) for start in starts}
    best = [start for start in starts if signs_of[start] == max(signs_of.values())]
    is_large, _, have_decimals = signs_of[best[0]]
    if is_large:
        return max(best, key=size)
    if not have_decimals and len(set(decimal_columns(table)) - {best[0], best[0] + 1}) >= 2:
        raise _no_neighbours_error(table)  # the neighbours are numbers and codes
    # On a site, sizes tell little: a height may well be larger than a coordinate. But it comes after them, and a name
    # or a code that is a number comes before them.
    with_height = [start for start in best if table.is_numeric(start + 2)] or best
    if have_decimals:
        if with_height[:2] != [0, 1]:
            return with_height[0]
        # The first column may hold names, such as 1.1, or whole numbers with an odd one among them.
        return 1 if size(1) > 10 * size(0) or is_majority(map(str.isdigit, table.column(0))) else 0
    return max([start for start in with_height if start > 0] or best, key=size)


def _have_decimals(table: TableSample, start: int) -> bool:
    return table.has_decimals(start) and table.has_decimals(start + 1)


def decimal_columns(table: TableSample) -> list[int]:
    return [index for index in range(table.width) if table.is_numeric(index) and table.has_decimals(index)]


def _no_neighbours_error(table: TableSample) -> InputError:
    """The first columns with decimals may be the coordinates and the height."""
    decimal, options = decimal_columns(table), []
    for order in (("north", "east", "height"), ("east", "north", "height")) if 2 <= len(decimal) <= 3 else ():
        roles = {0: "name", **dict(zip(decimal, order))}
        options.append(",".join(roles.get(index, "-") for index in range(table.width)))
    message = tr(
        "No two neighbouring columns hold coordinates. If this is a table of points, name its columns in "
        '"Columns" (COLUMNS). Otherwise its format is not known: export the coordinates as CSV or LandXML.'
    )
    return UnclearColumns(message, options)


def layout_around(start: int, table: TableSample) -> Layout:
    """With the northing at index `start` and the easting next: a name and a code before them, and a height after."""
    roles = _roles_by_position(start, table)
    if table.header:
        return Layout(_with_titled_roles(roles, table), table.titles)
    if roles == ["name", "north", "east", "height", ""] and "." not in "".join(table.column(_PNEZD_DESCRIPTION)):
        # PNEZD with numbers for descriptions.
        return Layout(["name", "north", "east", "height", "code"], also_extra=(_PNEZD_DESCRIPTION,))
    return Layout(roles)


def _roles_by_position(start: int, table: TableSample) -> list[str]:
    roles = [*padded(["name", "code"], start)[:start], "north", "east"]
    height_index = start + 2
    # A height or a code that most rows lack still has its column.
    least_count = height_index + 1 if table.column(height_index) else 0
    if table.header is None and start == 1:
        least_count = max(least_count, min(table.width_with_empty_cells, _PNEZD_DESCRIPTION + 1))

    for index in range(height_index, max(table.column_count, least_count)):
        is_filled, is_numeric = bool(table.column(index)), table.is_numeric(index)
        is_left_blank = table.header is None and not is_filled and index < least_count
        is_text = is_filled and not is_numeric
        if index == height_index and (is_numeric or is_left_blank):
            roles.append("height")
        elif table.header is None and (is_text or is_left_blank):
            roles.append(next((role for role in ("name", "code") if role not in roles), ""))
        else:
            roles.append("")
    return roles


def _with_titled_roles(roles: list[str], table: TableSample) -> list[str]:
    """What the header does say goes before a column's position."""
    titled = {
        index: role
        for index, role in enumerate(roles_of(table.titles))
        if role in _ATTRIBUTE_ROLES and roles[index] not in ("north", "east")
    }
    roles = ["" if role in titled.values() else role for role in roles]
    for index, role in titled.items():
        roles[index] = role
    return roles


def _with_hemisphere_columns(roles: list[str], table: TableSample) -> list[str]:
    """A column of N and S becomes part of the latitude, and one of E and W part of the longitude."""
    roles = list(roles)
    for role, letters in (("north", {"N", "S"}), ("east", {"E", "W"})):
        for index, present_role in enumerate(roles):
            cells = {cell.upper() for cell in table.column(index)}
            if present_role in ("", "code") and cells and letters.issuperset(cells):
                roles[index] = role
                break
    return roles


def _refuse_second_pair(layout: Layout, table: TableSample, rate: RateLayout) -> None:
    """Two more columns of large numbers that do as well, and that no title explains."""
    titled_roles = padded(roles_of(table.titles), len(layout.roles))
    unexplained = [
        index
        for index, role in enumerate(layout.roles[: table.width])
        if role not in ("north", "east", "zone") and not titled_roles[index] and table.is_numeric(index)
    ]
    large = [index for index in unexplained if _median_magnitude(table, index) > _LARGEST_HEIGHT]
    for start in large:
        if start + 1 in large:
            second_pair = Layout([*padded([], start), "north", "east"])
            rating = best_in_either_order(second_pair, rate)
            if rating != Rating.IMPOSSIBLE and rating >= best_in_either_order(layout, rate):
                raise _several_pairs_error(table, are_angles=False)


def _several_pairs_error(table: TableSample, are_angles: bool) -> InputError:
    options = []
    for start in _coordinate_starts(table, are_angles):
        roles = padded(["name"] if start else [], table.width + 1)
        roles[start : start + 2] = ["north", "east"]
        # Each pair has its own height, which follows it.
        if table.is_numeric(start + 2) and _median_magnitude(table, start + 2) < _LARGEST_HEIGHT and not are_angles:
            roles[start + 2] = "height"
        roles = roles[: table.width]
        options += [",".join(role or "-" for role in one.roles) for one in (Layout(roles), Layout(roles).swapped())]
    return UnclearColumns(
        tr('The file has several pairs of coordinates. Say which to use in "Columns" (COLUMNS).'), options
    )


def _coordinate_starts(table: TableSample, are_angles: bool = False) -> list[int]:
    """The first column of each pair that may be coordinates: they have decimals, or are too large for a height."""

    def may_be_coordinate(index: int) -> bool:
        if not table.is_numeric(index):
            return False
        return not table.has_only_integers(index) if are_angles else _median_magnitude(table, index) > _LARGEST_HEIGHT

    starts: list[int] = []
    for index in range(table.width - 1):
        if index - 1 not in starts and may_be_coordinate(index) and may_be_coordinate(index + 1):
            starts.append(index)
    return starts


def magnitude_of(cell: str) -> float:
    """0 for what is no number."""
    value = parse_number(cell)
    return 0.0 if math.isnan(value) else abs(value)


def _median_magnitude(table: TableSample, index: int) -> float:
    return median(map(magnitude_of, table.column(index) or ["0"]))

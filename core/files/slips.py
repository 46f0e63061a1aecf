"""Rows with more or fewer cells than the others, whose values may have slipped into the wrong columns."""

from __future__ import annotations

import math

from ..messages import tr
from ..number_text import parse_number
from .cells import SPACES, Row, is_numeric
from .layout import Layout
from .record import Record
from .table import Table


def checked_for_slips(record: Record, row: Row, layout: Layout, table: Table) -> Record:
    width, places = len(layout.roles), layout.places
    if len(row.cells) > width:
        ends_in_text = not any(map(is_numeric, row.cells[width:])) and not record.cause
        if not ends_in_text and table.delimiter in (",", SPACES):
            return _refused(record, row, table)
        problem = tr("The row has more cells than the others. The last are kept only in the field raw.")
        return record if record.problem else record._replace(problem=problem, cause="long")
    if len(row.cells) < table.width and table.delimiter == SPACES:
        # Between spaces an empty cell leaves no trace, but for the wrong kind of number in its place.
        first = min(places["north"] + places["east"])
        if any(is_numeric(cell) and not cell.isdigit() for cell in row.cells[:first]):
            return _refused(record, row, table)
        if any(
            _is_far_smaller(row.cells[place : place + 1], table, place) for place in places["north"] + places["east"]
        ):
            return _refused(record, row, table)
        if any(cell.isdigit() for place in places["height"] for cell in row.cells[place : place + 1]):
            problem = tr("The row has fewer cells than the others, and its height may be a code. It was left empty.")
            return record if record.problem else record._replace(height=math.nan, problem=problem, cause="short")
    return record


def _is_far_smaller(cells: list[str], table: Table, place: int) -> bool:
    """As a height is that has moved up into a coordinate's column."""
    return (
        any(abs(parse_number(cell)) < min(table.typical(place) / 20, 9000) for cell in cells)
        and table.typical(place) > 1000
    )


def _refused(record: Record, row: Row, table: Table) -> Record:
    problem = tr("No point: the row has {count} cells and the others {usual}, so its columns are uncertain.")
    text = problem.format(count=len(row.cells), usual=table.width)
    return record._replace(north=math.nan, east=math.nan, height=math.nan, problem=text, cause="width")


def may_be_cut(row: Row, layout: Layout, table: Table) -> bool:
    """For a last row without a line break: whether it ends in a coordinate that is shorter than those above it."""
    place, cell = len(row.cells) - 1, row.cells[-1] if row.cells else ""
    if not (row.text.endswith(cell) and layout.roles[place : place + 1] in (["north"], ["east"], ["height"])):
        return False
    above = [one.cells[place] for one in table.data if one.line < row.line and place < len(one.cells)]
    (whole, decimals), usual = _digits(cell), [_digits(one) for one in above if is_numeric(one)]
    if not usual:
        return False
    least_whole, least_decimals = map(min, zip(*usual))
    # Spreadsheets drop trailing zeros, so there only a lack of all decimals tells.
    is_fixed = len({count for _, count in usual}) == 1
    return (decimals < least_decimals and (is_fixed or not decimals)) or (not decimals and whole < least_whole)


def _digits(number: str) -> tuple[int, int]:
    """Before and after the decimal mark."""
    whole, _, decimals = number.replace(",", ".").partition(".")
    return len(whole.lstrip("+-")), len(decimals)

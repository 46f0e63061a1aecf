"""Rows with more or fewer cells than the others, whose values may stand in the wrong columns."""

from __future__ import annotations

import math

from ...messages import tr
from ...number_text import parse_number
from ..tables.layout import Layout
from ..tables.rows import Row, is_numeric, padded
from ..tables.sample import TableSample
from ..tables.splitting import SPACES
from .parsed_row import ParsedRow

# Among coordinates above the first length, a number under the second that is this many times smaller is a height.
_LEAST_TELLING_COORDINATE, _HIGHEST_SUMMIT = 1000, 9000  # metres
_TIMES_SMALLER = 20


def checked_for_shifted_cells(parsed: ParsedRow, row: Row, layout: Layout, table: TableSample) -> ParsedRow:
    if len(row.cells) > len(layout.roles):
        return _checked_long_row(parsed, row, layout, table)
    if len(row.cells) < table.width and table.delimiter == SPACES:
        return _checked_short_row(parsed, row, layout, table)
    return parsed


def _checked_long_row(parsed: ParsedRow, row: Row, layout: Layout, table: TableSample) -> ParsedRow:
    has_surplus_numbers = any(map(is_numeric, row.cells[len(layout.roles) :]))
    if table.may_split_numbers and (has_surplus_numbers or parsed.problem):
        return _without_point(row, table)
    if parsed.problem:
        return parsed
    problem = tr("The row has more cells than the others. The last are kept only in the field raw.")
    return parsed._replace(problem=problem, cause="long")


def _checked_short_row(parsed: ParsedRow, row: Row, layout: Layout, table: TableSample) -> ParsedRow:
    """Between spaces an empty cell leaves no trace, but for the wrong kind of number in its column."""
    cells = padded(row.cells, len(layout.roles))
    coordinate_indices = layout.coordinate_indices
    has_coordinate_as_label = any(is_numeric(cell) and not cell.isdigit() for cell in cells[: min(coordinate_indices)])
    has_height_as_coordinate = any(
        _is_like_a_height(cells[index], table.shape.size_in(index)) for index in coordinate_indices
    )
    if has_coordinate_as_label or has_height_as_coordinate:
        return _without_point(row, table)
    if not parsed.problem and any(cells[index].isdigit() for index in layout.indices["height"]):
        problem = tr("The row has fewer cells than the others, and its height may be a code. It was left empty.")
        return parsed._replace(height=math.nan, problem=problem, cause="short")
    return parsed


def _is_like_a_height(cell: str, typical_coordinate: float) -> bool:
    limit = min(typical_coordinate / _TIMES_SMALLER, _HIGHEST_SUMMIT)
    return typical_coordinate > _LEAST_TELLING_COORDINATE and abs(parse_number(cell)) < limit


def _without_point(row: Row, table: TableSample) -> ParsedRow:
    message = tr("No point: the row has {count} cells and the others {usual}, so its columns are uncertain.")
    return ParsedRow(math.nan, math.nan, math.nan, message.format(count=len(row.cells), usual=table.width), "width")


def ends_in_cut_number(row: Row, layout: Layout, table: TableSample) -> bool:
    """For a last row without a line break: whether it ends in a coordinate that is shorter than those above it."""
    if not 0 < len(row.cells) <= len(layout.roles):
        return False
    index, cell = len(row.cells) - 1, row.cells[-1]
    if layout.roles[index] not in ("north", "east", "height") or not row.text.endswith(cell):
        return False
    cells_above = [other.cells[index] for other in table.data if other.line < row.line and index < len(other.cells)]
    usual = [_digit_counts(other) for other in cells_above if is_numeric(other)]
    if not usual:
        return False
    usual_whole_digits, usual_decimals = zip(*usual)
    whole_digits, decimals = _digit_counts(cell)
    if decimals == 0:
        return min(usual_decimals) > 0 or whole_digits < min(usual_whole_digits)
    # Spreadsheets drop trailing zeros, so fewer decimals tell only where all other rows have the same number.
    return len(set(usual_decimals)) == 1 and decimals < usual_decimals[0]


def _digit_counts(number: str) -> tuple[int, int]:
    """Before and after the decimal mark."""
    whole, _, decimals = number.replace(",", ".").partition(".")
    return len(whole.lstrip("+-")), len(decimals)

"""One row of a point file, as numbers."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...angles import parse_angle, split_hemisphere
from ...messages import InputError, tr
from ...number_text import parse_pair
from ..base.coordinates import Coordinates
from ..tables.layout import Layout
from ..tables.rows import Row, padded


class ParsedRow(NamedTuple):
    north: float  # or latitude; NaN in a bad row
    east: float
    height: float
    problem: str = ""
    cause: str = ""  # the same for all rows with that kind of problem


def parse_row(row: Row, layout: Layout, coordinates: Coordinates) -> ParsedRow:
    cells = padded(row.cells, len(layout.roles))
    north_text, east_text, height_text = (
        " ".join(cells[index] for index in layout.indices[role]) for role in ("north", "east", "height")
    )
    # The northing shows which decimal mark the row has.
    height = parse_pair(north_text, height_text)[1] if height_text else math.nan
    try:
        north, east = _position(north_text, east_text, coordinates, layout)
    except InputError as error:
        problem = tr("No point: {cause}").format(cause=error)
        return ParsedRow(math.nan, math.nan, height, problem, _without_values(str(error), north_text, east_text))
    if height_text and math.isnan(height):
        problem = tr("The height {value} is not a number, and was left empty.").format(value=height_text)
        return ParsedRow(north, east, height, problem, "height")
    return ParsedRow(north, east, height)


def _position(north_text: str, east_text: str, coordinates: Coordinates, layout: Layout) -> tuple[float, float]:
    if not north_text or not east_text:
        raise InputError(tr("a coordinate is missing."))
    if coordinates.are_angles:
        lat_text = _with_hemisphere(north_text, layout.hemispheres["north"])
        lon_text = _with_hemisphere(east_text, layout.hemispheres["east"])
        return _lat_lon(lat_text, lon_text, is_packed=coordinates == Coordinates.PACKED)
    north, east = parse_pair(north_text, east_text)
    for value, text in ((north, north_text), (east, east_text)):
        if math.isnan(value):
            raise InputError(tr("{value} is not a number.").format(value=text))
    return north, east


def _hemisphere_in(text: str) -> str:
    return split_hemisphere(text)[1]


def _with_hemisphere(text: str, letter_in_title: str) -> str:
    """A cell's own hemisphere goes before that of its column's title."""
    return text if _hemisphere_in(text) else f"{text} {letter_in_title}".strip()


def _lat_lon(lat_text: str, lon_text: str, is_packed: bool) -> tuple[float, float]:
    try:
        lat, lon = parse_angle(lat_text, is_packed), parse_angle(lon_text, is_packed)
    except InputError as error:
        advice = tr('Check "Coordinates" (COORDINATES).')
        raise InputError(f"{error} {advice}") from error
    has_wrong_letter = _hemisphere_in(lat_text) in ("east", "west") or _hemisphere_in(lon_text) in ("north", "south")
    if has_wrong_letter or abs(lat) > 90:
        message = tr('{value} is no latitude. Latitude and longitude look swapped: check "Columns" (COLUMNS).')
        raise InputError(message.format(value=lat_text))
    return lat, lon


def _without_values(message: str, *values: str) -> str:
    """What is left of a message without its row's values and any other numbers."""
    for value in filter(None, values):
        message = re.sub(rf"(?<!\S){re.escape(value)}(?!\S)", "", message, count=1)
    return re.sub(r"[\d.]+", "", message)

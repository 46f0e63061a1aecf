"""One row of a point file, read."""

from __future__ import annotations

import math
import re
from enum import IntEnum
from typing import NamedTuple

from ..angles import parse_angle, split_hemisphere
from ..messages import InputError, tr
from ..number_text import parse_pair
from .cells import Row
from .layout import Layout


class Coordinates(IntEnum):
    GRID = 0
    DEGREES = 1
    PACKED = 2
    SITE = 3
    GEOCENTRIC = 4

    @property
    def are_angles(self) -> bool:
        return self in (Coordinates.DEGREES, Coordinates.PACKED)


class Record(NamedTuple):
    north: float  # or latitude; NaN in a bad row
    east: float
    height: float
    problem: str = ""
    cause: str = ""  # the same for all rows with that kind of problem


def record_of(row: Row, layout: Layout, coordinates: Coordinates) -> Record:
    cells = row.cells + [""] * (len(layout.roles) - len(row.cells))

    def cell(role: str) -> str:
        places = layout.places[role]
        return cells[places[0]] if len(places) == 1 else " ".join(cells[place] for place in places)

    north_text, east_text, height_text = cell("north"), cell("east"), cell("height")
    height = parse_pair(north_text, height_text)[1] if height_text else math.nan
    problem = cause = ""
    if height_text and math.isnan(height):
        problem, cause = (
            tr("The height {value} is not a number, and was left empty.").format(value=height_text),
            "height",
        )
    try:
        north, east = _position(north_text, east_text, coordinates, layout)
    except InputError as error:
        north = east = math.nan
        problem = tr("No point: {cause}").format(cause=error)
        cause = re.sub(r"[\d.]+", "", _without(str(error), north_text, east_text))
    return Record(north, east, height, problem, cause)


def _position(north_text: str, east_text: str, coordinates: Coordinates, layout: Layout) -> tuple[float, float]:
    if not north_text or not east_text:
        raise InputError(tr("a coordinate is missing."))
    if not coordinates.are_angles:
        north, east = parse_pair(north_text, east_text)
        if math.isnan(north + east):
            raise InputError(
                tr("{value} is not a number.").format(value=north_text if math.isnan(north) else east_text)
            )
        return north, east
    north_text, east_text = (
        text if split_hemisphere(text)[1] else f"{text} {layout.hemispheres[role]}".strip()
        for role, text in (("north", north_text), ("east", east_text))
    )
    try:
        lat, lon = (parse_angle(text, coordinates == Coordinates.PACKED) for text in (north_text, east_text))
    except InputError as error:
        raise InputError(f"{error} {tr('Check COORDINATES.')}") from error
    crossed = split_hemisphere(north_text)[1] in ("east", "west") or split_hemisphere(east_text)[1] in (
        "north",
        "south",
    )
    if crossed or abs(lat) > 90:
        raise InputError(
            tr("{value} is no latitude. Latitude and longitude look swapped: check COLUMNS.").format(value=north_text)
        )
    return lat, lon


def _without(message: str, *values: str) -> str:
    for value in values:
        message = re.sub(rf"(?<!\S){re.escape(value)}(?!\S)", "", message, count=1) if value else message
    return message

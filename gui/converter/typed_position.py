"""Divides a typed position into its two coordinates and its height. `core` reads each of them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ...core.angles import angle_or_nan, parse_angle, split_hemisphere
from ...core.messages import InputError, tr
from ...core.number_text import normalised, parse_number, parse_pair

# The surest first. Commas and spaces also occur inside a number.
_SEPARATORS = [
    re.compile(pattern)
    for pattern in (
        r"\s*[;|\t\n]\s*",
        r"\s*[;|\t\n]\s*|\s*,\s+",
        r"\s*[;|]\s*|\s*,?\s+",
        r"\s*[;|,]\s*|\s+",
        r"\s*[;|,]\s*|\s+|(?<=[^\d\s.,+-])(?=\d)|(?<=[\d′'\"秒°])(?=[^\W\d])",
    )
]
_LABEL = re.compile(r"(north(?:ing)?|east(?:ing)?|lat(?:itude)?|lon(?:gitude)?|[xybl])\s*[=:]?\s*(?=[\d+-])", re.I)
_AXIS_OF_INITIALS = {"no": "north", "la": "north", "b": "north", "ea": "east", "lo": "east", "l": "east"}
_HEIGHT_LABEL = re.compile(r"^[hz]\s*[=:]?\s*", re.IGNORECASE)
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_LONGEST = 120  # characters
_MOST_WORDS = 20


class TypedPosition(NamedTuple):
    north: float  # or the latitude
    east: float
    height: float | None = None
    is_order_stated: bool = False  # by letters; otherwise north was taken to come first
    is_exchanged: bool = False  # east came first, as the values show

    def exchanged(self) -> TypedPosition:
        return self._replace(north=self.east, east=self.north, is_exchanged=True)


class _Coordinate(NamedTuple):
    text: str  # without a label
    axis: str  # "north", "east", "x", "y" or nothing


def read_position(text: str, are_angles: bool, packed: bool = False) -> TypedPosition:
    """It refuses a text that can be divided in two ways."""
    text = normalised(text).strip("()[],; ").replace("、", ";")
    for separator in _SEPARATORS if len(text) <= _LONGEST and len(text.split()) <= _MOST_WORDS else ():
        fields = separator.split(text)
        plain = _position(fields, are_angles, packed) if len(fields) in (2, 3) else None
        if plain is not None and (len(fields) == 3 or not are_angles or _may_pair(fields)):
            return plain
        readings = {parts: _position(parts, are_angles, packed) for parts in _divisions(text, separator)}
        possible = {parts: position for parts, position in readings.items() if position is not None}
        found = {position for parts, position in possible.items() if _are_alike(parts, are_angles)}
        found = found or {position for parts, position in possible.items() if not are_angles or _may_pair(parts)}
        if len(found) > 1:
            raise InputError(tr("This can be read in several ways. Put a semicolon between the coordinates."))
        if found:
            return found.pop()
    if not are_angles:
        raise InputError(tr("Type a northing and an easting, and perhaps a height: 4417953.2 20420287.1 50."))
    for field in _SEPARATORS[2].split(text)[:2]:
        if _NUMBER.match(field) and not abs(parse_number(field)) > 360:
            parse_angle(field, packed)  # it names the fault, such as 61 minutes
    raise InputError(tr("Type a latitude and a longitude, and perhaps a height: 39°53′31″N 116°04′05″E 50."))


def _divisions(text: str, separator: re.Pattern[str]) -> Iterator[tuple[str, ...]]:
    """Into two parts or three. A semicolon or a tab always divides."""
    cuts = [match.span() for match in separator.finditer(text)]
    for chosen in (*combinations(cuts, 1), *combinations(cuts, 2)):
        edges = [0, *(edge for cut in chosen for edge in cut), len(text)]
        parts = tuple(text[start:end] for start, end in zip(edges[::2], edges[1::2]))
        if not any(map(_SEPARATORS[0].search, parts)):
            yield parts


def _are_alike(parts: tuple[str, ...], are_angles: bool) -> bool:
    """People write both coordinates in one way."""
    if are_angles:
        return len(_NUMBER.findall(parts[0])) == len(_NUMBER.findall(parts[1]))
    return bool(re.search("[.,]", parts[0])) == bool(re.search("[.,]", parts[1]))


def _may_pair(parts: list[str] | tuple[str, ...]) -> bool:
    """Angles that are written differently need signs or letters to show where each ends."""
    return _are_alike(tuple(parts), are_angles=True) or all(re.search(r"[^\d\s.,+-]", part) for part in parts[:2])


def _position(parts: list[str] | tuple[str, ...], are_angles: bool, packed: bool) -> TypedPosition | None:
    first, second = (_coordinate(part, are_angles) for part in parts[:2])
    if are_angles:
        north, east = angle_or_nan(first.text, packed), angle_or_nan(second.text, packed)
    else:
        north, east = parse_pair(first.text, second.text)
    height = parse_number(_HEIGHT_LABEL.sub("", parts[2])) if len(parts) == 3 else None
    if math.isnan(north + east + (height or 0)) or (first.axis and first.axis == second.axis):
        return None
    is_stated = bool({first.axis, second.axis} & {"north", "east"})
    # X is the northing to surveyors, and the longitude to GIS.
    if first.axis in ("east", "x" if are_angles else "y") or second.axis == "north":
        north, east = east, north
    position = TypedPosition(north, east, height, is_stated)
    if are_angles and abs(north) > 90:
        return None if is_stated or abs(east) > 90 else position.exchanged()
    return position


def _coordinate(text: str, are_angles: bool) -> _Coordinate:
    if label := _LABEL.match(text):
        word = label[1].lower()
        return _Coordinate(text[label.end() :], _AXIS_OF_INITIALS.get(word[:2], word))
    text = re.sub(r"^([^\W\d])\s*[=:]\s*", r"\1 ", text)
    number, hemisphere = split_hemisphere(text)
    if are_angles:
        return _Coordinate(text, {"south": "north", "west": "east"}.get(hemisphere, hemisphere))
    return _Coordinate(number, hemisphere) if hemisphere in ("north", "east") else _Coordinate(text, "")

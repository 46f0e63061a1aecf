"""From a parcel's rings to polygons, and whether it is what its file says."""

from __future__ import annotations

import math
import re

import numpy as np

from ..maths import Array
from ..number_text import parse_number
from ..outlines import signed_area

_AREA_TOLERANCE = 0.003  # share by which a grid area and one on the ellipsoid may differ
_HECTARE, _MU = 1e4, 1e4 / 15  # m²
MOST_RINGS = 5000


def nested(rings: list[Array]) -> list[list[int]]:
    """Polygons, each an outer ring and its holes, by which ring lies in which. A ring has a row for each corner."""
    if len(rings) == 1:
        return [[0]]
    order = sorted(range(len(rings)), key=lambda index: -abs(signed_area(*rings[index].T)))
    lows, highs = (np.array([pick(rings[index], axis=0) for index in order]) for pick in (np.min, np.max))
    polygons: dict[int, list[int]] = {}
    for rank, index in enumerate(order):
        # The larger rings whose box holds this one, smallest first.
        around = np.flatnonzero(((lows[:rank] <= lows[rank]) & (highs[:rank] >= highs[rank])).all(axis=1))[::-1]
        parent = next((order[other] for other in around if _lies_in(rings[index], rings[order[other]])), None)
        if parent in polygons:
            polygons[parent].append(index)
        else:  # or an island in a hole
            polygons[index] = [index]
    return [[outer, *sorted(holes)] for outer, *holes in sorted(polygons.values())]


def _lies_in(ring: Array, other: Array) -> bool:
    """By the middles of some edges, since a corner may touch the other ring."""
    middles = (ring + np.roll(ring, 1, axis=0)) / 2
    tried = middles[:: len(ring) // 9 + 1]
    x, y = tried[:, :1], tried[:, 1:]
    (x1, y1), (x2, y2) = other.T, np.roll(other, 1, axis=0).T
    # A ray to the east from a point inside crosses an odd number of edges.
    spans_the_ray = (y1 <= y) != (y2 <= y)
    is_left_of_edge = (x - x1) * (y2 - y1) < (y - y1) * (x2 - x1)
    crosses = spans_the_ray & np.where(y2 > y1, is_left_of_edge, ~is_left_of_edge)
    is_inside = np.count_nonzero(crosses, axis=1) % 2 == 1
    return bool(np.count_nonzero(is_inside) > len(tried) / 2)


def stated_number(text: str) -> float:
    """NaN for none, as which 0 counts too."""
    return parse_number(re.sub("公顷|平方米|亩|ha$|m2$|m²$", "", text)) or math.nan


def agrees_in_area(text: str, area: float) -> bool:
    """A stated area may be in hectares, m² or mu."""
    stated = stated_number(text)
    if math.isnan(stated):
        return True
    decimals = min(len([letter for letter in text.partition(".")[2] if letter.isdigit()]), 20)
    rounding = 10.0**-decimals / (2 if decimals < 3 else 1)  # a long number may be cut, not rounded
    return any(abs(stated * unit - area) <= unit * rounding + _AREA_TOLERANCE * area for unit in _possible_units(text))


def _possible_units(text: str) -> list[float]:
    """In m²."""
    if "公顷" in text:
        return [_HECTARE]
    if "亩" in text:
        return [_MU]
    return [_HECTARE, 1.0]


def agrees_in_count(text: str, rings: list[list[tuple[float, float]]]) -> bool:
    """With the rows that close the rings, or without."""
    stated = stated_number(text)
    rows = sum(len(ring) for ring in rings)
    corners = rows - len([ring for ring in rings if ring[0] == ring[-1]])
    return math.isnan(stated) or stated in (corners, corners + len(rings), rows)

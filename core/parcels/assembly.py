"""From a parcel's rings to polygons, and whether it is what its file says."""

from __future__ import annotations

import math
import re

import numpy as np

from ..maths import Array
from ..number_text import parse_number
from ..outlines import signed_area

_OTHER_SURFACE = 0.003  # share by which a grid area and one on the ellipsoid may differ
MOST_RINGS = 5000


def nested(rings: list[Array]) -> list[list[int]]:
    """Polygons, each an outer ring and its holes, by which ring lies in which. A ring has a row for each corner."""
    if len(rings) == 1:
        return [[0]]
    order = sorted(range(len(rings)), key=lambda place: -abs(signed_area(*rings[place].T)))
    lows, highs = (np.array([pick(rings[place], axis=0) for place in order]) for pick in (np.min, np.max))
    polygons: dict[int, list[int]] = {}
    for rank, place in enumerate(order):
        around = np.flatnonzero(((lows[:rank] <= lows[rank]) & (highs[:rank] >= highs[rank])).all(axis=1))[::-1]
        parent = next((order[other] for other in around if _lies_in(rings[place], rings[order[other]])), None)
        if parent in polygons:
            polygons[parent].append(place)
        else:  # or an island in a hole
            polygons[place] = [place]
    return [[outer, *sorted(holes)] for outer, *holes in sorted(polygons.values())]


def _lies_in(ring: Array, other: Array) -> bool:
    """By the middles of some edges, since a corner may touch the other ring."""
    x, y = ((ring + np.roll(ring, 1, axis=0)) / 2)[:: len(ring) // 9 + 1].T[:, :, None]
    (x1, y1), (x2, y2) = other.T, np.roll(other, 1, axis=0).T
    crosses = ((y1 <= y) != (y2 <= y)) & (((x - x1) * (y2 - y1) < (y - y1) * (x2 - x1)) == (y2 > y1))
    return bool((crosses.sum(axis=1) % 2).mean() > 0.5)


def stated_number(text: str) -> float:
    """NaN for none, as which 0 counts too."""
    return parse_number(re.sub("公顷|平方米|亩|ha$|m2$|m²$", "", text)) or math.nan


def agrees_in_area(text: str, area: float) -> bool:
    """A stated area may be in hectares, m² or mu."""
    stated, decimals = stated_number(text), min(sum(map(str.isdigit, text.partition(".")[2])), 20)
    units = [1e4] if "公顷" in text else [1e4 / 15] if "亩" in text else [1e4, 1.0]
    rounding = 10.0**-decimals / (2 if decimals < 3 else 1)  # a long number may be cut, not rounded
    return math.isnan(stated) or any(
        abs(stated * unit - area) <= unit * rounding + _OTHER_SURFACE * area for unit in units
    )


def agrees_in_count(text: str, rings: list[list[tuple[float, float]]]) -> bool:
    """With the rows that close the rings, or without."""
    corners = sum(len(ring) - (ring[0] == ring[-1]) for ring in rings)
    return math.isnan(stated_number(text)) or stated_number(text) in (
        corners,
        corners + len(rings),
        sum(map(len, rings)),
    )

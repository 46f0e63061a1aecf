"""A line with chainage and heights, and the joining of its pieces."""

from __future__ import annotations

import math
from collections import deque
from itertools import product
from typing import Callable

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import Array
from ..messages import InputError, tr
from ..outlines import sag
from ..transformations.conversions import Geocentric
from .samples import Points

JOINED = 0.5  # metres within which two ends meet


class Alignment:
    """Its points must be so close together that a chord is as long as its arc."""

    def __init__(self, ellipsoid: Ellipsoid, points: Points) -> None:
        self.ellipsoid, self.points = ellipsoid, points._replace(lon=np.degrees(np.unwrap(np.radians(points.lon))))
        steps = np.linalg.norm(np.diff(on_ellipsoid(ellipsoid, points.lon, points.lat), axis=0), axis=1)
        self.chainage = np.append(0, np.cumsum(steps))
        self.length = float(self.chainage[-1])

    def between(self, start: float, end: float, values: Array) -> Array:
        """Of values at its points: those inside a stretch, and the ones at its ends."""
        inside = slice(np.searchsorted(self.chainage, start, "right"), np.searchsorted(self.chainage, end, "left"))
        first, last = np.interp([start, end], self.chainage, values)
        return np.concatenate([[first], values[inside], [last]])

    def first_reversal(self) -> float | None:
        """The chainage at which it turns by over 150°, as no track does."""
        steps = np.diff(on_ellipsoid(self.ellipsoid, self.points.lon, self.points.lat), axis=0)
        lengths = np.diff(self.chainage)
        kept = np.flatnonzero(lengths > JOINED)
        ways = steps[kept] / lengths[kept, None]
        turns = kept[1:][(ways[:-1] * ways[1:]).sum(axis=1) < math.cos(math.radians(150))]
        return float(self.chainage[turns[0]]) if len(turns) else None

    def stretch(self, start: float, end: float) -> Points:
        return Points(*(self.between(start, end, values) for values in self.points))


def on_ellipsoid(ellipsoid: Ellipsoid, lon: Array, lat: Array) -> Array:
    """A row of X, Y and Z for each position."""
    return Geocentric(ellipsoid).forward(np.array([lon, lat, 0 * lon])).T


def chained(pieces: list[Array], place_of: Callable[[int, int], str]) -> list[tuple[int, int]]:
    """Each piece's number and direction, 1 or -1, along the line. The first piece keeps its direction.

    A piece has a row of X, Y and Z for each point. `place_of` says in words where a piece's end, 0 or -1, is.
    """
    ends = np.array([piece[end] for piece in pieces for end in (0, -1)])
    cells: dict[tuple[int, ...], list[int]] = {}
    for index, key in enumerate(np.floor(ends / JOINED).astype(int).tolist()):
        cells.setdefault(tuple(key), []).append(index)
    partners: dict[int, int] = {}
    for index, (x, y, z) in enumerate(np.floor(ends / JOINED).astype(int).tolist()):
        near = (one for a, b, c in product((-1, 0, 1), repeat=3) for one in cells.get((x + a, y + b, z + c), ()))
        others = [one for one in near if one != index and math.dist(ends[one], ends[index]) <= JOINED]
        if len(others) > 1:
            raise _branch(place_of(index // 2, -(index % 2)))
        if others:
            partners[index] = others[0]
    order, seen = deque([(0, 1)]), {0}
    for end, way in ((1, 1), (0, -1)):
        while end in partners and partners[end] // 2 not in seen:
            number, entry = divmod(partners[end], 2)
            (order.append if way > 0 else order.appendleft)((number, way * (1 - 2 * entry)))
            seen.add(number)
            end = partners[end] ^ 1
    if len(seen) < len(pieces):
        raise _apart(pieces, seen, [index for index in range(len(ends)) if index not in partners], place_of)
    return list(order)


def _branch(place: str) -> InputError:
    return InputError(
        tr("The line branches at {place}. Select the features of one route, and run it for each.").format(place=place)
    )


def _apart(pieces: list[Array], seen: set[int], loose: list[int], place_of: Callable[[int, int], str]) -> InputError:
    """A loose end that lies on the other part is a branch; else the nearest one shows the gap."""
    parts = [[piece for number, piece in enumerate(pieces) if (number in seen) == is_seen] for is_seen in (True, False)]
    edges = [
        [np.concatenate([piece[some] for piece in part]) for some in (slice(-1), slice(1, None))] for part in parts
    ]

    def gap(index: int) -> float:
        start, end = edges[index // 2 in seen]
        return float(sag(start, pieces[index // 2][-(index % 2)], end).min())

    index = min(
        [*[one for one in loose if one // 2 in seen], *[one for one in loose if one // 2 not in seen][:20]] or [0],
        key=gap,
    )
    place = place_of(index // 2, -(index % 2))
    if gap(index) <= JOINED:
        return _branch(place)
    message = tr("The line has a gap of {gap} at {place}. Snap its ends together, or run it for each part.")
    return InputError(message.format(gap=f"{gap(index):.1f} m", place=place))

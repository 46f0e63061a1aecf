"""A layer as vertices and edges, and the search for the nearest of them."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..maths import Integers, Mask
from .ground import middle_of

_STRAY = 50  # times the distance from the middle within which most vertices lie
_CROWDED_CELL = 6
_MOST_PIECES = 200_000
_ROW = 2**31
_NEIGHBOUR_COLUMNS = np.array([-_ROW, 0, _ROW])


class Cloud(NamedTuple):
    points: Any
    is_joined: Mask  # to the next point, by an edge

    @classmethod
    def of_points(cls, points: Any) -> Cloud:
        points = np.unique(points)
        return cls(points, np.zeros(len(points), bool))

    def only(self, is_kept: Mask) -> Cloud:
        return Cloud(self.points[is_kept], (self.is_joined & np.roll(is_kept, -1))[is_kept])

    def without_strays(self, sound_share: float) -> Cloud:
        """Without what lies very far beyond that share of the points."""
        distances = np.abs(self.points - middle_of(self.points))
        usual = np.sort(distances)[int(sound_share * (len(distances) - 1))]
        return self.only(distances <= _STRAY * usual) if usual and len(distances) > 3 else self

    def at(self, stations: Any) -> Any:
        """Station 7.5 is half way from point 7 to point 8."""
        index = stations.astype(int)
        following = np.minimum(index + 1, len(self.points) - 1)
        return self.points[index] + (stations - index) * (self.points[following] - self.points[index])


def some_of(count: int, most: int) -> Integers:
    """Indices in rising order, the same in every run. At random, since a fixed step may follow a pattern."""
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(count).choice(count, most, replace=False))


def ranges(starts: Integers, ends: Integers) -> tuple[Integers, Integers]:
    """For all these ranges in a row: the number of the range, and the index within it."""
    counts = ends - starts
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (ends - np.cumsum(counts))[owner]


class Nearest(NamedTuple):
    distance: Any  # the index's `reach` where nothing is nearer
    point: Any
    station: Any
    normal: Any  # of the edge; 0 at a lone point


class CloudIndex:
    """Edges are cut into short pieces, which are sorted into square cells."""

    def __init__(self, cloud: Cloud) -> None:
        self.cloud, self.has_edges = cloud, bool(cloud.is_joined.any())
        edges = np.where(cloud.is_joined, np.roll(cloud.points, -1) - cloud.points, 0)
        lengths = np.abs(edges)
        self.reach = max(self._spacing(cloud.points), 2 * lengths.sum() / _MOST_PIECES)
        counts = np.maximum(np.ceil(2 * lengths / self.reach), 1).astype(int)
        owner, number = ranges(np.zeros_like(counts), counts)
        share, steps = number / counts[owner], (edges / counts)[owner]
        starts = cloud.points[owner] + share * edges[owner]
        keys = _cell_keys(starts + steps / 2, self.reach)
        order = np.argsort(keys)
        self._keys, self.starts, self._steps = keys[order], starts[order], steps[order]
        self._stations, self._shares = (owner + share)[order], 1 / counts[owner][order]

    @staticmethod
    def _spacing(points: Any) -> float:
        points = np.unique(points)
        size = max(np.ptp(points.real), np.ptp(points.imag), 1.0) * min(4 / len(points) ** 0.5, 1)
        while size > 0.1 and len(points) > _CROWDED_CELL * len(np.unique(_cell_keys(points, size))):
            size /= 1.5
        return float(size)

    def nearest(self, points: Any) -> Nearest:
        # The three cells of a column follow each other.
        keys = (_cell_keys(points, self.reach)[:, None] + _NEIGHBOUR_COLUMNS).ravel()
        asker, piece = ranges(np.searchsorted(self._keys, keys - 1), np.searchsorted(self._keys, keys + 1, "right"))
        asker //= len(_NEIGHBOUR_COLUMNS)
        arms, steps = points[asker] - self.starts[piece], self._steps[piece]
        share = np.zeros(len(arms))
        if self.has_edges:
            share = np.clip((arms * steps.conj()).real / np.maximum(np.abs(steps) ** 2, 1e-18), 0, 1)
            arms -= share * steps
        distances = np.abs(arms)
        found = Nearest(np.full(len(points), self.reach), points.copy(), np.zeros(len(points)), np.zeros_like(points))
        if len(asker):
            firsts = np.flatnonzero(np.diff(asker, prepend=-1))
            found.distance[asker[firsts]] = np.minimum(np.minimum.reduceat(distances, firsts), self.reach)
            best = np.flatnonzero(distances == found.distance[asker])
            asker, piece = asker[best], piece[best]
            found.point[asker] -= arms[best]
            found.station[asker] = self._stations[piece] + share[best] * self._shares[piece]
            found.normal[asker] = 1j * steps[best] / np.maximum(np.abs(steps[best]), 1e-18)
        return found


def _cell_keys(points: Any, size: float) -> Integers:
    return np.floor(points.real / size).astype(np.int64) * _ROW + np.floor(points.imag / size).astype(np.int64)

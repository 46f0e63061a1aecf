"""A line with chainage and heights, and the joining of its pieces."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product
from typing import Callable, NamedTuple

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import Array
from ..messages import InputError, tr
from ..outlines import sag
from ..transformations.conversions import Geocentric
from .samples import Points

JOIN_TOLERANCE = 0.5  # metres within which two ends meet
_SHARPEST_TURN = 150  # degrees
_MOST_ENDS_TRIED = 20  # of the pieces that are not connected, in the search for the gap


class Alignment:
    """Its points must be so close together that a chord is as long as its arc."""

    def __init__(self, ellipsoid: Ellipsoid, points: Points) -> None:
        self.ellipsoid = ellipsoid
        self.points = points._replace(lon=np.degrees(np.unwrap(np.radians(points.lon))))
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
        kept = np.flatnonzero(lengths > JOIN_TOLERANCE)
        directions = steps[kept] / lengths[kept, None]
        cosines = (directions[:-1] * directions[1:]).sum(axis=1)
        reversals = kept[1:][cosines < math.cos(math.radians(_SHARPEST_TURN))]
        return float(self.chainage[reversals[0]]) if len(reversals) else None

    def stretch(self, start: float, end: float) -> Points:
        return Points(*(self.between(start, end, values) for values in self.points))


def on_ellipsoid(ellipsoid: Ellipsoid, lon: Array, lat: Array) -> Array:
    """A row of X, Y and Z for each position."""
    return Geocentric(ellipsoid).forward(np.array([lon, lat, np.zeros_like(lon)])).T


class PieceEnd(NamedTuple):
    piece: int
    vertex: int  # 0 for the piece's first, -1 for its last

    def opposite(self) -> PieceEnd:
        return PieceEnd(self.piece, -1 if self.vertex == 0 else 0)


def chained(pieces: list[Array], describe: Callable[[PieceEnd], str]) -> list[tuple[int, int]]:
    """Each piece's number and direction, 1 or -1, along the line. The first piece keeps its direction.

    A piece has a row of X, Y and Z for each point. `describe` says in words where an end is.
    """
    ends = [PieceEnd(piece, vertex) for piece in range(len(pieces)) for vertex in (0, -1)]
    joints = _joints({end: pieces[end.piece][end.vertex] for end in ends}, describe)
    connected: set[int] = set()
    chain = _strand_through(0, joints, connected)
    if len(connected) < len(pieces):
        raise _disconnected_error(pieces, connected, [end for end in ends if end not in joints], describe)
    return chain


def strands(pieces: list[Array], heights: list[Array]) -> list[list[tuple[int, int]]]:
    """As `chained`, for a network: all its pieces, joined into lines.

    At a branch, a line goes on along the piece whose height differs most, so that no jump is passed over.
    """
    ends = [PieceEnd(piece, vertex) for piece in range(len(pieces)) for vertex in (0, -1)]
    positions = {end: pieces[end.piece][end.vertex] for end in ends}
    joints: dict[PieceEnd, PieceEnd] = {}
    for end, meeting in _meetings({end: xyz for end, xyz in positions.items() if np.isfinite(xyz).all()}):
        free = [other for other in meeting if other not in joints and other.piece != end.piece]
        if free and end not in joints:
            steps = [abs(heights[other.piece][other.vertex] - heights[end.piece][end.vertex]) for other in free]
            partner = free[steps.index(max(steps))]
            joints[end], joints[partner] = partner, end
    passed: set[int] = set()
    return [_strand_through(piece, joints, passed) for piece in range(len(pieces)) if piece not in passed]


def _strand_through(first: int, joints: dict[PieceEnd, PieceEnd], passed: set[int]) -> list[tuple[int, int]]:
    """Its pieces are added to `passed`."""
    passed.add(first)

    def walk(end: PieceEnd) -> list[tuple[int, int]]:
        """The pieces beyond that end, each with the direction in which it is passed."""
        beyond = []
        while end in joints and joints[end].piece not in passed:
            entry = joints[end]
            beyond.append((entry.piece, 1 if entry.vertex == 0 else -1))
            passed.add(entry.piece)
            end = entry.opposite()
        return beyond

    after = walk(PieceEnd(first, -1))
    before = [(piece, -direction) for piece, direction in reversed(walk(PieceEnd(first, 0)))]
    return [*before, (first, 1), *after]


def _joints(positions: dict[PieceEnd, Array], describe: Callable[[PieceEnd], str]) -> dict[PieceEnd, PieceEnd]:
    """For each end that meets another, that other."""
    joints = {}
    for end, meeting in _meetings(positions):
        if len(meeting) > 1:
            raise _branch_error(describe(end))
        if meeting:
            joints[end] = meeting[0]
    return joints


def _meetings(positions: dict[PieceEnd, Array]) -> Iterator[tuple[PieceEnd, list[PieceEnd]]]:
    """Each end, with the others that it meets. Only the neighbouring cells of a lattice are searched."""
    cell_of = {end: tuple(np.floor(xyz / JOIN_TOLERANCE).astype(int).tolist()) for end, xyz in positions.items()}
    ends_in: dict[tuple[int, ...], list[PieceEnd]] = {}
    for end, cell in cell_of.items():
        ends_in.setdefault(cell, []).append(end)
    for end, (x, y, z) in cell_of.items():
        cells = product((x - 1, x, x + 1), (y - 1, y, y + 1), (z - 1, z, z + 1))
        nearby = [other for cell in cells for other in ends_in.get(cell, ()) if other != end]
        yield end, [other for other in nearby if math.dist(positions[other], positions[end]) <= JOIN_TOLERANCE]


def _branch_error(position: str) -> InputError:
    message = tr("The line branches at {place}. Select the features of one route, and run it for each.")
    return InputError(message.format(place=position))


def _disconnected_error(
    pieces: list[Array], connected: set[int], loose: list[PieceEnd], describe: Callable[[PieceEnd], str]
) -> InputError:
    """A loose end that lies on the other part is a branch; else the nearest one shows the gap."""
    connected_edges = _edges([piece for number, piece in enumerate(pieces) if number in connected])
    other_edges = _edges([piece for number, piece in enumerate(pieces) if number not in connected])

    def gap(end: PieceEnd) -> float:
        starts, stops = other_edges if end.piece in connected else connected_edges
        return float(sag(starts, pieces[end.piece][end.vertex], stops).min())

    candidates = [end for end in loose if end.piece in connected]
    candidates += [end for end in loose if end.piece not in connected][:_MOST_ENDS_TRIED]
    nearest = min(candidates, key=gap, default=PieceEnd(0, 0))  # closed rings have no loose end
    if gap(nearest) <= JOIN_TOLERANCE:
        return _branch_error(describe(nearest))
    message = tr("The line has a gap of {gap} at {place}. Snap its ends together, or run it for each part.")
    return InputError(message.format(gap=f"{gap(nearest):.1f} m", place=describe(nearest)))


def _edges(pieces: list[Array]) -> tuple[Array, Array]:
    """Where each edge starts, and where it stops."""
    return np.concatenate([piece[:-1] for piece in pieces]), np.concatenate([piece[1:] for piece in pieces])

"""The paths of segments, joined into lines and rings."""

from __future__ import annotations

import math

import numpy as np

from ..maths import Array
from ..messages import tr
from .shape import Drawing, ShapeError, place_text


def distance_between(vertex: Array, other: Array) -> float:
    """In plan."""
    return math.hypot(vertex[0] - other[0], vertex[1] - other[1])


def line_of(pieces: list[Array], drawing: Drawing) -> list[Array]:
    """A new part starts after each gap."""
    parts: list[list[Array]] = []
    for piece in pieces:
        if parts:
            _warn_of_gap(parts[-1][-1][-1], piece[0], drawing)
        if parts and _meet(parts[-1][-1][-1], piece[0], drawing):
            parts[-1].append(piece)
        else:
            parts.append([piece])
    paths = [_joined(part, drawing) for part in parts]
    paths = [path for path in paths if (path[:, :2] != path[0, :2]).any()]
    if not paths:
        raise ShapeError(tr("a line needs two different points."))
    return paths


def rings_of(pieces: list[Array], drawing: Drawing) -> list[Array]:
    """A new ring starts where one has closed and the boundary goes on elsewhere. Other gaps are bridged."""
    rings: list[list[Array]] = []
    for piece in pieces:
        if not rings:
            rings.append([piece])
            continue
        start, end = rings[-1][0][0], rings[-1][-1][-1]
        if _meet(start, end, drawing) and not _meet(end, piece[0], drawing):
            rings.append([piece])
        else:
            _warn_of_gap(end, piece[0], drawing)
            rings[-1].append(piece)
    for ring in rings:
        _warn_of_gap(ring[-1][-1], ring[0][0], drawing)
    return [closed(_joined(ring, drawing), drawing) for ring in rings]


def closed(path: Array, drawing: Drawing) -> Array:
    corners = path[:-1] if _meet(path[0], path[-1], drawing) else path
    if len(corners) < 3:
        raise ShapeError(tr("a polygon needs three points."))
    return np.concatenate([corners, corners[:1]])


def in_one_direction(pieces: list[Array], drawing: Drawing) -> list[Array]:
    """Neighbouring parcels may share a side, which then runs backward in one of them."""
    turned: list[Array] = []
    for index, piece in enumerate(pieces):
        if index > 0:
            neighbours, own_end, other_end = [turned[-1][-1]], piece[0], piece[-1]
        else:
            neighbours, own_end, other_end = list(pieces[1][[0, -1]]) if len(pieces) > 1 else [], piece[-1], piece[0]
        meets_rightly = any(_meet(own_end, vertex, drawing) for vertex in neighbours)
        is_backward = not meets_rightly and any(_meet(other_end, vertex, drawing) for vertex in neighbours)
        turned.append(piece[::-1] if is_backward else piece)
    return turned


def _meet(vertex: Array, other: Array, drawing: Drawing) -> bool:
    return distance_between(vertex, other) <= drawing.misfit


def _warn_of_gap(end: Array, start: Array, drawing: Drawing) -> None:
    if _meet(end, start, drawing):
        return
    message = tr("There is a gap of {length} m after {place}. Close it in the program that made the file.")
    length = drawing.metres(distance_between(end, start))
    drawing.warn("gap", message.format(length=length, place=place_text(complex(end[1], end[0]))))


def _joined(pieces: list[Array], drawing: Drawing) -> Array:
    """A vertex that two pieces share comes once, with the height that either gives it."""
    kept = [pieces[0].copy()]
    for piece in pieces[1:]:
        end, start = kept[-1][-1], piece[0]
        is_shared = _meet(end, start, drawing) and not abs(end[2] - start[2]) > drawing.misfit
        if is_shared and math.isnan(end[2]):
            end[2] = start[2]
        kept.append(piece[1:].copy() if is_shared else piece.copy())
    return np.concatenate(kept)

"""Lines and rings as arrays: unwrapped, cut, densified and filled with points.

A path is an array with a row of x, y and perhaps Z and M for each vertex. For the cut, x is the longitude
from the central meridian. The projection is cut along the equator, from one branch point round the
far side to the other.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from .maths import Array, Mask

# Degrees, about a micrometre: puts a vertex of the equator on one side of the cut.
OFF_EQUATOR = 1e-11
_HALVINGS = 24

Mapping = Callable[[Array], Array]  # from rows of x, y to rows of x, y


def unwrapped(path: Array, keep_parallels: bool) -> Array:
    """Each edge takes the short way round; with `keep_parallels`, not one that spans the whole Earth."""
    steps = np.diff(path[:, 0])
    is_kept = np.abs(steps) < 180 + 1e-9
    if keep_parallels:
        is_kept |= np.abs(np.abs(steps) - 360) < 1e-9
    turns = np.where(is_kept, 0, np.rint(steps / 360))
    result = path.copy()
    result[1:, 0] -= 360 * np.cumsum(turns)
    return result


def subdivided(path: Array, longest: float) -> Array:
    """With even steps, none longer than `longest`."""
    counts = np.maximum(np.ceil(np.hypot(*np.diff(path[:, :2], axis=0).T) / longest), 1).astype(int)
    if (counts == 1).all():
        return path
    edge = np.repeat(np.arange(len(counts)), counts)
    fraction = (np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]) / counts[edge]
    return np.vstack([path[edge] + fraction[:, None] * (path[edge + 1] - path[edge]), path[-1:]])


def split_at_cut(path: Array, branch: float) -> list[Array]:
    """The pieces of a line between its crossings of the cut. What runs along the equator stays on its side."""
    side = np.sign(path[:, 1])
    if side.all() and (side == side[0]).all():
        return [path]
    known = np.flatnonzero(side)
    if known.size:
        # A vertex on the equator takes the side of the last one before it that is not, or else of the first.
        last_known = np.searchsorted(known, np.arange(len(side)), "right") - 1
        side = side[known[np.maximum(last_known, 0)]]
    path = path.copy()
    path[:, 1] = np.where(side < 0, -1, 1) * np.maximum(np.abs(path[:, 1]), OFF_EQUATOR)
    pieces, start, head = [], 0, path[:0]
    for edge in np.flatnonzero(side[:-1] != side[1:]).tolist():
        before, after = path[edge], path[edge + 1]
        crossing = before + (after - before) * before[1] / (before[1] - after[1])
        if abs((crossing[0] + 180) % 360 - 180) > branch:
            ends = np.array([crossing, crossing])
            ends[:, 1] = OFF_EQUATOR * side[edge : edge + 2]
            pieces.append(np.vstack([head, path[start : edge + 1], ends[:1]]))
            start, head = edge + 1, ends[1:]
    return [*pieces, np.vstack([head, path[start:]])]


def mapped(paths: list[Array], mapping: Mapping, is_bent: Callable[[Array, Array, Array], Mask]) -> list[Array]:
    """The paths' images. An edge is halved for as long as `is_bent(start, middle, end)` holds for its image."""
    if not paths:
        return []
    # Paths with and without Z or M may be mixed.
    width = max(path.shape[1] for path in paths)
    vertices = np.concatenate(
        [np.pad(path, [(0, 0), (0, width - path.shape[1])]) if path.shape[1] < width else path for path in paths]
    )
    owner = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    images = mapping(vertices[:, :2])
    edges = np.flatnonzero(owner[:-1] == owner[1:])
    for _ in range(_HALVINGS):
        middles = (vertices[edges] + vertices[edges + 1]) / 2
        middle_images = mapping(middles[:, :2])
        bent = is_bent(images[edges], middle_images, images[edges + 1])
        if not bent.any():
            break
        edges = edges[bent]
        vertices = np.insert(vertices, edges + 1, middles[bent], axis=0)
        images = np.insert(images, edges + 1, middle_images[bent], axis=0)
        owner = np.insert(owner, edges + 1, owner[edges])
        first_halves = edges + np.arange(len(edges))  # each new vertex has moved the later ones along
        edges = np.column_stack([first_halves, first_halves + 1]).ravel()
    vertices[:, :2] = images
    results = np.split(vertices, np.flatnonzero(np.diff(owner)) + 1)
    return [result[:, : path.shape[1]] for result, path in zip(results, paths)]


def sag(start: Array, middle: Array, end: Array) -> Array:
    """How far `middle` lies from the segment between the other two."""
    chord, offset = end - start, middle - start
    along = np.clip((chord * offset).sum(axis=1) / np.maximum((chord * chord).sum(axis=1), 1e-300), 0, 1)
    return np.linalg.norm(offset - along[:, None] * chord, axis=1)


def lattice_inside(rings: list[Array], step: float) -> Iterator[Array]:
    """The points of a square lattice that lie inside a polygon, a row at a time."""
    start, end = (np.concatenate([ring[part, :2] for ring in rings]) for part in (slice(-1), slice(1, None)))
    if not len(start):
        return
    for y in step * np.arange(np.ceil(start[:, 1].min() / step), start[:, 1].max() / step):
        crosses = (start[:, 1] <= y) != (end[:, 1] <= y)
        (x1, y1), (x2, y2) = start[crosses].T, end[crosses].T
        cuts = np.sort(x1 + (y - y1) / (y2 - y1) * (x2 - x1))
        if len(cuts):
            x = step * np.arange(np.ceil(cuts[0] / step), cuts[-1] / step)
            x = x[np.searchsorted(cuts, x) % 2 == 1]
            yield np.column_stack([x, np.full(len(x), y)])


def convex_hull(points: Array) -> list[int]:
    """The indices of its corners among two rows of x and y, anticlockwise (Andrew, 1979)."""
    x, y = points.tolist()
    order, hull = np.lexsort(points[::-1]).tolist(), []
    for sweep in (order, order[::-1]):
        half: list[int] = []
        for c in sweep:
            while len(half) > 1:
                a, b = half[-2:]
                if (x[b] - x[a]) * (y[c] - y[a]) > (y[b] - y[a]) * (x[c] - x[a]):
                    break
                half.pop()
            half.append(c)
        hull += half[:-1]
    return hull or order


def signed_area(x: Array, y: Array) -> float:
    """Of a ring, open or closed; positive if it runs anticlockwise. Counting from one vertex saves the digits."""
    x, y = x - x[0], y - y[0]
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2

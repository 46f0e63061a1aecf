"""Finds where a line's height jumps: where one edge is far steeper than the line before and after it.

A steep road or a rack railway climbs over many edges, so steepness alone is no sign.
"""

from __future__ import annotations

import numpy as np

from ..maths import Array, Integers

SMALLEST_JUMP = 30.0  # metres: about 5 ppm
_LARGE_JUMP = 150.0
_ROAD_GRADE, _RACK_GRADE, _WALL_GRADE = 0.1, 0.5, 2.0  # rise per length
_NEIGHBOURS = 4  # edges on either side
_FEWEST_NEIGHBOURS = 3
_STEEPER = 10  # times its neighbours
_LONGER = 3  # times its neighbours: a slope that was drawn as one straight edge
_SHORTEST_EDGE = 0.5  # metres


def jumps_along(lengths: Array, heights: Array) -> Integers:
    """The edges that jump. `lengths` are those of the edges, and `heights` those of the vertices, in metres."""
    rises = np.diff(heights)
    grades = rises / np.maximum(lengths, _SHORTEST_EDGE)

    def is_jump(edge: int) -> bool:
        is_large, grade = abs(rises[edge]) >= _LARGE_JUMP, abs(grades[edge])
        if is_large and grade > _WALL_GRADE:
            return True
        others = _neighbours(edge, len(grades))
        if len(others) < _FEWEST_NEIGHBOURS or not _stands_out(grades[edge], grades[others]):
            return False
        if grade > _RACK_GRADE:
            return True
        is_inside = 0 < edge < len(grades) - 1
        return bool(is_large and is_inside and lengths[edge] <= _LONGER * lengths[others].max())

    candidates = np.flatnonzero((np.abs(rises) >= SMALLEST_JUMP) & (np.abs(grades) > _ROAD_GRADE))
    return np.array([edge for edge in candidates.tolist() if is_jump(edge)], int)


def jumps_around(lengths: Array, heights: Array, above_plane: Array) -> Integers:
    """The same for a ring. The sides of a plot on a hillside are no jumps: they lie in the ring's plane."""
    return np.intersect1d(jumps_along(lengths, heights), jumps_along(lengths, above_plane))


def jumps_between(heights: Array) -> Integers:
    """The joints that jump, where each piece of a line has one height. Some step is usual there."""
    steps = np.diff(heights)
    large = np.flatnonzero(np.abs(steps) >= _LARGE_JUMP).tolist()
    return np.array([joint for joint in large if _stands_out(steps[joint], steps[_neighbours(joint, len(steps))])], int)


def _neighbours(index: int, count: int) -> list[int]:
    return [
        other for other in range(max(index - _NEIGHBOURS, 0), min(index + _NEIGHBOURS + 1, count)) if other != index
    ]


def _stands_out(value: float, others: Array) -> bool:
    """The steepest one in the opposite direction does not count: it may be the way back from a wrong height."""
    alike = np.sort(others[np.isfinite(others)] * np.sign(value))
    if len(alike) and alike[0] < 0:
        alike = alike[1:]
    return bool(abs(value) > _STEEPER * np.abs(alike).max(initial=0))

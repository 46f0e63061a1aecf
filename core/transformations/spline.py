"""Thin-plate splines: the least bent surfaces through given values (J. Duchon, 1977).

value = a + b·u + c·v + Σ wᵢ rᵢ² ln rᵢ²      u, v = (east, north − origin) / length;  rᵢ from node i
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..maths import Array
from ..messages import InputError, tr
from .step import Pair, Step, Triple

_DISTANCES_AT_ONCE = 200_000
# For the inverse, which is iterated.
_CONVERGED = 1e-6  # metres
_MOST_ITERATIONS = 30


@dataclass(frozen=True)
class Spline(Step):
    """Adds a spline to each of east, north and height."""

    origin: Pair
    length: float
    linear: tuple[Triple, Triple, Triple]  # a, b and c
    nodes: tuple[tuple[float, float, float, float, float], ...]  # u, v, and the three weights

    def __post_init__(self) -> None:
        if not (self.length > 0 and self.nodes):
            raise InputError(tr("A spline needs nodes, and a length greater than 0."))

    @cached_property
    def _table(self) -> Array:
        return np.array(self.nodes)

    @property
    def positions(self) -> Array:
        """Of the nodes: two rows, in metres."""
        return (self._table[:, :2] * self.length + self.origin).T

    @property
    def changes_heights(self) -> bool:
        return bool(self._table[:, 4].any() or np.array(self.linear)[:, 2].any())

    def offsets(self, points: Array) -> Array:
        positions = (points[:2].T - self.origin) / self.length
        result = np.column_stack([np.ones(len(positions)), positions]) @ np.array(self.linear)
        count = max(_DISTANCES_AT_ONCE // len(self.nodes), 1)
        for start in range(0, len(positions), count):
            some = slice(start, start + count)
            result[some] += kernel(positions[some], self._table) @ self._table[:, 2:]
        return result.T

    def forward(self, points: Array) -> Array:
        return points + self.offsets(points)

    def inverse(self, points: Array) -> Array:
        result, moving = points.copy(), np.flatnonzero(np.isfinite(points[0] + points[1]))
        for _ in range(_MOST_ITERATIONS):
            better = points[:, moving] - self.offsets(result[:, moving])
            change = np.hypot(*(better - result[:, moving])[:2])
            result[:, moving] = better
            moving = moving[~(change < _CONVERGED)]
            if not len(moving):
                break
        result[:, moving] = np.nan
        return result

    def proj(self) -> None:
        return None


def kernel(positions: Array, nodes: Array) -> Array:
    square = (positions[:, :1] - nodes[:, 0]) ** 2 + (positions[:, 1:2] - nodes[:, 1]) ** 2
    return square * np.log(square + 1e-300)

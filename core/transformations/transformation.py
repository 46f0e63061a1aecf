"""A transformation: invertible steps from one system to another."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..maths import Array, Mask
from .helmert import Helmert
from .step import Pair, Step, inverted, inverted_proj, through
from .systems import GEOCENTRIC, GEOGRAPHIC, System

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# A point is well outside the common points beyond this share of their span.
_REACH = 0.25
_SIDES = 16


@dataclass(frozen=True)
class Transformation:
    """Coordinates are east (or longitude, or X), north (or latitude, or Y) and height (or Z), as scalars or arrays.

    >>> from gk_tools.core import Plane
    >>> turned = Transformation((Plane.similarity((0, 0), (1000, 2000), rotation=90, scale=1),))
    >>> [round(value, 6) for value in turned.forward(0, 10, 55)]
    [1010.0, 2000.0, 55.0]
    """

    steps: tuple[Step, ...]
    source: System = field(default_factory=System)
    target: System = field(default_factory=System)
    description: str = ""
    area: tuple[Pair, ...] = ()  # the outline of the common points, in the source's footprint
    warning: str = ""  # to repeat whenever it is used

    def forward(self, east: ArrayLike, north: ArrayLike, height: ArrayLike = math.nan) -> tuple[Any, ...]:
        """NaN for a point that cannot be computed, and for the height of one that has none."""
        return _shaped(self.steps, east, north, height)

    def inverse(self, east: ArrayLike, north: ArrayLike, height: ArrayLike = math.nan) -> tuple[Any, ...]:
        return _shaped(inverted(self.steps), east, north, height)

    def pipeline(self) -> str:
        """For PROJ, with angles in degrees. Empty if PROJ has no operation for one of the steps."""
        kept: list[str] = []
        for steps in (step.proj() for step in self.steps):
            if steps is None:
                return ""
            for step in steps:
                kept = kept[:-1] if kept[-1:] == inverted_proj([step]) else [*kept, step]
        return pipeline_of(kept)

    def is_far_outside(self, points: Array) -> Mask:
        """Of the common points; for three rows in the source system."""
        if not self.area:
            return np.zeros(points.shape[1], bool)
        start, directions, limits = self._bounds
        reach = directions @ self.source.flattened(self.source.footprint(points), start)
        return (reach - limits).max(axis=0) > 0

    @cached_property
    def missing_height_error(self) -> float:
        """Metres in plan by which a point is off if it is taken at height 0, not at that of the common points."""
        for place, step in enumerate(self.steps):
            if (
                isinstance(step, Helmert)
                and step.source
                and step.target
                and self.area
                and self.source.kind != GEOCENTRIC
            ):
                lon, lat, _ = through(self.steps[:place], np.array([*self.area[0], 0.0])[:, None])[:, 0]
                low, high = step.forward(np.array([[lon, lon], [lat, lat], [0, step.usual_height]])).T
                return float(np.hypot(*System(GEOGRAPHIC).flattened(high, low)))
        return 0.0

    @cached_property
    def _bounds(self) -> tuple[Array, Array, Array]:
        corners, turns = np.array(self.area).T, np.arange(_SIDES) * 2 * math.pi / _SIDES
        directions = np.column_stack([np.cos(turns), np.sin(turns)])
        reach = directions @ self.source.flattened(corners, corners[:, 0])
        return corners[:, 0], directions, reach.max(axis=1, keepdims=True) + _REACH * np.ptp(reach, axis=1).max()


def pipeline_of(steps: list[str]) -> str:
    return " +step ".join(["+proj=pipeline", *(steps or ["+proj=noop"])])


def _shaped(steps: Sequence[Step], *coordinates: ArrayLike) -> tuple[Any, ...]:
    rows = np.array(np.broadcast_arrays(*coordinates), float)
    result = through(steps, rows.reshape(3, -1))
    result[:, ~np.isfinite(result[0] + result[1])] = np.nan
    return tuple(row if row.shape else float(row) for row in result.reshape(rows.shape))

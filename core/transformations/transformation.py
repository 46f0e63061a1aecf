"""A transformation: invertible steps from one system to another."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arguments import require_finite_numbers
from ..maths import Array, Mask
from ..messages import InputError, tr
from .helmert import Helmert
from .step import Pair, Step, inverted, inverted_proj, through
from .systems import GEOCENTRIC, GEOGRAPHIC, System

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# A point is well outside the common points beyond this share of their span.
_MARGIN = 0.25
_DIRECTIONS = 16  # in which their extent is measured


@dataclass(frozen=True)
class Transformation:
    """Steps from one system to another. A `Fit` makes one, and `load_transformation` reads one.

    Args:
        steps: Such as `Plane` and `Helmert`, in the order in which they act.
        source: The system that it starts from. By default a site system.
        target: The system that it leads to. By default a site system.
        description: Text for the log.
        area: The outline of the common points, as pairs in the source: east and north in its unit, or longitude
            and latitude in degrees. Empty if there were none.
        warning: Text that the plugin repeats whenever the transformation is used. A line that starts with "Z: "
            is repeated only where heights are passed on.

    Raises:
        InputError: If `steps` is not a sequence of steps, or a number of `area` is not finite.

    Example:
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

    def __post_init__(self) -> None:
        if not (isinstance(self.steps, Sequence) and all(isinstance(step, Step) for step in self.steps)):
            raise InputError(tr("The steps of a transformation must be a tuple of steps, such as Plane and Helmert."))
        if len(self.area):
            require_finite_numbers("area", self.area, (len(self.area), 2))

    def forward(self, east: ArrayLike, north: ArrayLike, height: ArrayLike = math.nan) -> tuple[Any, ...]:
        """From the source to the target. It takes numbers or arrays.

        Args:
            east: The easting or X in the source's unit, which is metres by default; or the longitude in degrees.
            north: The northing or Y in that unit; or the latitude in degrees.
            height: The height or Z, in the source's unit of height. NaN if there is none.

        Returns:
            The same three in the target. They are NaN for a point that cannot be computed, and the height is NaN
            for a point that had none.
        """
        return _applied(self.steps, east, north, height)

    def inverse(self, east: ArrayLike, north: ArrayLike, height: ArrayLike = math.nan) -> tuple[Any, ...]:
        """From the target to the source: the exact inverse of `forward`.

        Args:
            east: The easting or X in the target's unit, which is metres by default; or the longitude in degrees.
            north: The northing or Y in that unit; or the latitude in degrees.
            height: The height or Z, in the target's unit of height. NaN if there is none.

        Returns:
            The same three in the source, with NaN as in `forward`.
        """
        return _applied(inverted(self.steps), east, north, height)

    @property
    def changes_heights(self) -> bool:
        """Whether a point gets another height, and not only the same height in another unit."""
        return any(step.changes_heights for step in self.steps)

    def pipeline(self) -> str:
        """Returns it as a PROJ string, with angles in degrees. Empty if PROJ has no operation for one of the steps."""
        kept: list[str] = []
        for step in self.steps:
            proj_steps = step.proj()
            if proj_steps is None:
                return ""
            for proj_step in proj_steps:
                if kept and [kept[-1]] == inverted_proj([proj_step]):  # they undo each other
                    kept.pop()
                else:
                    kept.append(proj_step)
        return pipeline_of(kept)

    def is_far_outside(self, points: Array) -> Mask:
        """Whether points lie farther from the outline of the common points than a quarter of its span.

        Args:
            points: Three rows, of east, north and height, in the source's units.

        Returns:
            A truth value for each point. All are false without common points.
        """
        if not len(self.area):
            return np.zeros(points.shape[1], bool)
        origin, directions, limits = self._bounds
        distances = directions @ self.source.flattened(self.source.footprint(points), origin)
        return (distances - limits).max(axis=0) > 0

    @cached_property
    def missing_height_error(self) -> float:
        """Metres in plan by which a point is off if it is taken at height 0, not at that of the common points."""
        if not len(self.area) or self.source.kind == GEOCENTRIC:
            return 0.0
        corner = np.array([*self.area[0], 0.0])[:, None]
        for index, step in enumerate(self.steps):
            if isinstance(step, Helmert) and step.source and step.target:
                lon, lat, _ = through(self.steps[:index], corner)[:, 0]
                low, high = step.forward(np.array([[lon, lon], [lat, lat], [0, step.usual_height]])).T
                return float(np.hypot(*System(GEOGRAPHIC).flattened(high, low)))
        return 0.0

    @cached_property
    def _bounds(self) -> tuple[Array, Array, Array]:
        """An origin, unit vectors all round, and how far from the origin a point may lie along each."""
        corners, angles = np.array(self.area).T, np.arange(_DIRECTIONS) * 2 * math.pi / _DIRECTIONS
        origin, directions = corners[:, 0], np.column_stack([np.cos(angles), np.sin(angles)])
        distances = directions @ self.source.flattened(corners, origin)
        span = np.ptp(distances, axis=1).max()
        return origin, directions, distances.max(axis=1, keepdims=True) + _MARGIN * span


def pipeline_of(steps: list[str]) -> str:
    return " +step ".join(["+proj=pipeline", *(steps or ["+proj=noop"])])


def _applied(steps: Sequence[Step], *coordinates: ArrayLike) -> tuple[Any, ...]:
    """Numbers for numbers, and arrays of their shape for arrays."""
    try:
        rows = np.array(np.broadcast_arrays(*coordinates), float)
    except (TypeError, ValueError) as error:
        raise InputError(tr("Coordinates must be numbers, or arrays of numbers of one shape.")) from error
    result = through(steps, rows.reshape(3, -1))
    result[:, ~np.isfinite(result[0] + result[1])] = np.nan
    return tuple(row if row.shape else float(row) for row in result.reshape(rows.shape))

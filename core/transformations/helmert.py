"""The seven-parameter transformation, X′ = T + (1 + s) R X, by IOGP Guidance Note 7-2."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Optional

import numpy as np

from ..arguments import finite_number, require_finite_numbers
from ..ellipsoid import Ellipsoid
from ..maths import RADIAN, Array
from ..messages import InputError, tr
from .conversions import Geocentric
from .step import Step, Triple, inverted_proj, proj_step

SECOND = RADIAN / 3600
# What a `Helmert` does with heights.
TRANSFORMED, KEPT, IGNORED = "transformed", "kept", "ignored"


@dataclass(frozen=True)
class Helmert(Step):
    """Seven parameters, as a step of a `Transformation`.

    A side with an ellipsoid has longitude and latitude in degrees, and the ellipsoidal height in metres. A side
    without one has X, Y and Z in metres. A point without a height is taken at height 0, as in PROJ.

    Args:
        shift: Along X, Y and Z, in metres.
        rotation: About X, Y and Z, in seconds of arc, in the coordinate frame convention. For the position vector
            convention, change all three signs.
        scale_ppm: The scale difference, in parts per million.
        exact: Whether the rotation is exact. Otherwise it is the small-angle one, as in EPSG's methods and in
            controllers.
        source: The source's `Ellipsoid`, or None.
        target: The target's `Ellipsoid`, or None.
        heights: "transformed"; "kept", as levelled heights should be; or "ignored", which keeps them too, but
            computes every position at `usual_height`. The last two need both ellipsoids.
        usual_height: The mean height of the common points, in metres.

    Raises:
        InputError: If a number is not finite, the scale is not positive, or `heights` cannot be done.

    Example:
        >>> from gk_tools.core import Transformation
        >>> Transformation((Helmert(shift=(10, 20, 30)),)).forward(1000, 2000, 3000)
        (1010.0, 2020.0, 3030.0)
    """

    shift: Triple
    rotation: Triple = (0.0, 0.0, 0.0)  # seconds, in the coordinate frame convention
    scale_ppm: float = 0.0
    exact: bool = False  # otherwise R is the small-angle matrix, as in EPSG's methods and in controllers
    source: Optional[Ellipsoid] = None  # noqa: UP045  (Python 3.9 evaluates these to read a file)
    target: Optional[Ellipsoid] = None  # noqa: UP045
    heights: str = TRANSFORMED
    usual_height: float = 0.0

    def __post_init__(self) -> None:
        require_finite_numbers("shift", self.shift, (3,))
        require_finite_numbers("rotation", self.rotation, (3,))
        finite_number("scale_ppm", self.scale_ppm)
        finite_number("usual_height", self.usual_height)
        if not all(side is None or isinstance(side, Ellipsoid) for side in (self.source, self.target)):
            raise InputError(tr("The source and the target must each be an Ellipsoid, or None."))
        has_ellipsoids = self.source is not None and self.target is not None
        possible = (TRANSFORMED, KEPT, IGNORED) if has_ellipsoids else (TRANSFORMED,)
        if self.scale_ppm <= -1e6 or self.heights not in possible:
            raise InputError(tr("The scale must be positive, and heights can be kept only between two ellipsoids."))

    @cached_property
    def matrix(self) -> Array:
        """(1 + s) R, without unit."""
        return (1 + 1e-6 * self.scale_ppm) * rotation_matrix(self.rotation, self.exact)

    @property
    def changes_heights(self) -> bool:
        return self.heights == TRANSFORMED

    def forward(self, points: Array) -> Array:
        if self.source is None:
            return self._forward_in_space(points)
        result = self._forward_in_space(np.array([points[0], points[1], self._source_heights(points[2])]))
        if self.heights != TRANSFORMED:
            result[2] = points[2]
        elif self.target is not None:
            result[2, ~np.isfinite(points[2])] = np.nan
        return result

    def inverse(self, points: Array) -> Array:
        is_height_known = np.isfinite(points[2]) & (self.heights == TRANSFORMED)
        if self.source is None or self.target is None or is_height_known.all():
            return self._inverse_in_space(points)
        # The height on the target's side is the one that leads back to what `forward` would have used.
        wanted = self._source_heights(points[2])
        heights = np.where(is_height_known, points[2], wanted)
        for _ in range(3):
            result = self._inverse_in_space(np.array([points[0], points[1], heights]))
            heights = np.where(is_height_known, heights, heights + (wanted - result[2]) * (1 + 1e-6 * self.scale_ppm))
        result[2] = np.where(is_height_known, result[2], points[2])
        return result

    def proj(self) -> list[str]:
        steps = [self._proj_helmert()]
        if self.source is not None:
            steps = Geocentric(self.source).proj() + steps
        if self.target is not None:
            steps += inverted_proj(Geocentric(self.target).proj())
        if self.heights == IGNORED:
            steps.insert(0, proj_step("set", v_3=self.usual_height))
        return steps if self.heights == TRANSFORMED else ["+proj=push +v_3", *steps, "+proj=pop +v_3"]

    def _proj_helmert(self) -> str:
        (x, y, z), (rx, ry, rz) = self.shift, self.rotation
        if not (any(self.rotation) or self.scale_ppm):
            return proj_step("helmert", x=x, y=y, z=z)
        step = proj_step("helmert", x=x, y=y, z=z, rx=rx, ry=ry, rz=rz, s=self.scale_ppm)
        return f"{step} +convention=coordinate_frame +exact" if self.exact else f"{step} +convention=coordinate_frame"

    def _source_heights(self, heights: Array) -> Array:
        return np.full(len(heights), self.usual_height) if self.heights == IGNORED else np.nan_to_num(heights)

    def _forward_in_space(self, points: Array) -> Array:
        xyz = Geocentric(self.source).forward(points) if self.source else points
        xyz = self.matrix @ xyz + np.array(self.shift)[:, None]
        return Geocentric(self.target).inverse(xyz) if self.target else xyz

    def _inverse_in_space(self, points: Array) -> Array:
        """By the matrix's inverse: changing the signs would be off by 9 mm at 5″."""
        xyz = Geocentric(self.target).forward(points) if self.target else points
        xyz = np.linalg.inv(self.matrix) @ (xyz - np.array(self.shift)[:, None])
        return Geocentric(self.source).inverse(xyz) if self.source else xyz


def rotation_matrix(seconds: Sequence[float], exact: bool) -> Array:
    """The axes turn about X, then Y, then Z."""
    x, y, z = (angle * SECOND for angle in seconds)
    if not exact:
        return np.array([[1, z, -y], [-z, 1, x], [y, -x, 1]])
    about_x = np.array([[1, 0, 0], [0, math.cos(x), math.sin(x)], [0, -math.sin(x), math.cos(x)]])
    about_y = np.array([[math.cos(y), 0, -math.sin(y)], [0, 1, 0], [math.sin(y), 0, math.cos(y)]])
    about_z = np.array([[math.cos(z), math.sin(z), 0], [-math.sin(z), math.cos(z), 0], [0, 0, 1]])
    return about_z @ about_y @ about_x


def angles_of(matrix: Array) -> list[float]:
    """In seconds: what `rotation_matrix` would make this exact rotation from."""
    about_y = math.atan2(matrix[2, 0], math.hypot(matrix[0, 0], matrix[1, 0]))
    angles = math.atan2(-matrix[2, 1], matrix[2, 2]), about_y, math.atan2(-matrix[1, 0], matrix[0, 0])
    return [angle / SECOND for angle in angles]

"""The seven-parameter transformation, X′ = T + (1 + s) R X, by IOGP Guidance Note 7-2."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Optional

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import RADIAN, Array
from ..messages import InputError, tr
from .conversions import Geocentric
from .step import Step, Triple, inverted_proj, proj_step

SECOND = RADIAN / 3600
HEIGHTS = ("transformed", "kept", "ignored")


@dataclass(frozen=True)
class Helmert(Step):
    """A side with an ellipsoid has degrees and heights; one without has X, Y and Z.

    Parameters that were fitted to the plan alone say nothing of heights. Those are then "kept", or also
    "ignored" if the source had none: every point is then taken at `usual_height`, that of the common points.
    Otherwise a point without a height is taken at 0, as in PROJ.
    """

    shift: Triple
    rotation: Triple = (0.0, 0.0, 0.0)  # seconds, in the coordinate frame convention
    scale_ppm: float = 0.0
    exact: bool = False  # otherwise R is the small-angle matrix, as in EPSG's methods and in controllers
    source: Optional[Ellipsoid] = None  # noqa: UP045  (Python 3.9 evaluates these to read a file)
    target: Optional[Ellipsoid] = None  # noqa: UP045
    heights: str = "transformed"
    usual_height: float = 0.0

    def __post_init__(self) -> None:
        has_ellipsoids = self.source is not None and self.target is not None
        if self.scale_ppm <= -1e6 or self.heights not in (HEIGHTS if has_ellipsoids else HEIGHTS[:1]):
            raise InputError(tr("The scale must be positive, and heights can be kept only between two ellipsoids."))

    @cached_property
    def matrix(self) -> Array:
        return (1 + 1e-6 * self.scale_ppm) * rotation_matrix(self.rotation, self.exact)

    def forward(self, points: Array) -> Array:
        if self.source is None:
            return self._there(points)
        result = self._there(np.array([points[0], points[1], self._source_heights(points[2])]))
        if self.target is not None:
            result[2] = result[2] + 0 * points[2] if self.heights == "transformed" else points[2]
        return result

    def inverse(self, points: Array) -> Array:
        is_known = np.isfinite(points[2]) & (self.heights == "transformed")
        if self.source is None or self.target is None or is_known.all():
            return self._back(points)
        # The height on the target's side is the one that leads back to what `forward` would have used.
        wanted = self._source_heights(points[2])
        heights = np.where(is_known, points[2], wanted)
        for _ in range(3):
            result = self._back(np.array([points[0], points[1], heights]))
            heights = np.where(is_known, heights, heights + (wanted - result[2]) * (1 + 1e-6 * self.scale_ppm))
        result[2] = np.where(is_known, result[2], points[2])
        return result

    def proj(self) -> list[str]:
        values: dict[str, float] = dict(zip(("x", "y", "z"), self.shift))
        flags = ""
        if any(self.rotation) or self.scale_ppm:
            values.update(zip(("rx", "ry", "rz"), self.rotation), s=self.scale_ppm)
            flags = " +convention=coordinate_frame" + " +exact" * self.exact
        steps = [
            *(Geocentric(self.source).proj() if self.source else []),
            proj_step("helmert", **values) + flags,
            *(inverted_proj(Geocentric(self.target).proj()) if self.target else []),
        ]
        if self.heights == "ignored":
            steps = [proj_step("set", v_3=self.usual_height), *steps]
        return steps if self.heights == "transformed" else ["+proj=push +v_3", *steps, "+proj=pop +v_3"]

    def _source_heights(self, heights: Array) -> Array:
        return np.full(len(heights), self.usual_height) if self.heights == "ignored" else np.nan_to_num(heights)

    def _there(self, points: Array) -> Array:
        xyz = Geocentric(self.source).forward(points) if self.source else points
        xyz = self.matrix @ xyz + np.array(self.shift)[:, None]
        return Geocentric(self.target).inverse(xyz) if self.target else xyz

    def _back(self, points: Array) -> Array:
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

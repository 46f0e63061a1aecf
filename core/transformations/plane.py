"""Steps within a plane, in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..maths import RADIAN, Array
from ..messages import InputError, tr
from .step import Pair, Step, proj_step


@dataclass(frozen=True)
class Plane(Step):
    """target = target_origin + matrix · (source − source_origin), each as east and north."""

    source_origin: Pair
    target_origin: Pair
    matrix: tuple[Pair, Pair]

    def __post_init__(self) -> None:
        if not np.linalg.cond(self.matrix) < 1e9:
            raise InputError(tr("The transformation would flatten the plane into a line. Check the coordinates."))

    @classmethod
    def similarity(cls, source_origin: Pair, target_origin: Pair, rotation: float, scale: float) -> Plane:
        """`rotation`, in degrees, is added to every bearing."""
        cos, sin = scale * math.cos(rotation * RADIAN), scale * math.sin(rotation * RADIAN)
        return cls(source_origin, target_origin, ((cos, sin), (-sin, cos)))

    def forward(self, points: Array) -> Array:
        return _mapped(points, self.source_origin, np.array(self.matrix), self.target_origin)

    def inverse(self, points: Array) -> Array:
        return _mapped(points, self.target_origin, np.linalg.inv(self.matrix), self.source_origin)

    def proj(self) -> list[str]:
        (s11, s12), (s21, s22) = self.matrix
        east, north, _ = self.forward(np.zeros((3, 1)))[:, 0]
        return [proj_step("affine", xoff=east, yoff=north, s11=s11, s12=s12, s21=s21, s22=s22)]


def _mapped(points: Array, start: Pair, matrix: Array, end: Pair) -> Array:
    east, north = points[0] - start[0], points[1] - start[1]
    return np.array([*(row[0] * east + row[1] * north + offset for row, offset in zip(matrix, end)), points[2]])


@dataclass(frozen=True)
class HeightSurface(Step):
    """Adds a polynomial to the height: the factors of 1; e, n; e², en, n², in kilometres from the origin."""

    origin: Pair
    coefficients: tuple[float, ...]

    def __post_init__(self) -> None:
        if len(self.coefficients) not in (1, 3, 6):
            raise InputError(tr("A height surface has 1, 3 or 6 coefficients."))

    def rise(self, points: Array) -> Array:
        e, n = (points[0] - self.origin[0]) / 1000, (points[1] - self.origin[1]) / 1000
        return np.dot(self.coefficients, [1 + 0 * e, e, n, e * e, e * n, n * n][: len(self.coefficients)])

    def forward(self, points: Array) -> Array:
        return np.array([points[0], points[1], points[2] + self.rise(points)])

    def inverse(self, points: Array) -> Array:
        return np.array([points[0], points[1], points[2] - self.rise(points)])

    def proj(self) -> list[str] | None:
        if len(self.coefficients) > 3:
            return None
        _, east, north = (*self.coefficients, 0, 0)[:3]
        return [proj_step("affine", zoff=self.rise(np.zeros((3, 1)))[0], s31=east / 1000, s32=north / 1000)]

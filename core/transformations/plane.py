"""Steps within a plane, in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arguments import finite_number, positive_number, require_finite_numbers
from ..maths import RADIAN, Array
from ..messages import InputError, tr
from .step import Pair, Step, proj_step


@dataclass(frozen=True)
class Plane(Step):
    """target = target_origin + matrix · (source − source_origin), as a step of a `Transformation`. Heights stay.

    Args:
        source_origin: East and north in the source, in metres.
        target_origin: East and north of that point in the target, in metres.
        matrix: Two rows without unit, which give east and north from the source's east and north.

    Raises:
        InputError: If a number is not finite, or the matrix has no inverse.

    Example:
        >>> from gk_tools.core import Transformation
        >>> Transformation((Plane((0, 0), (1000, 2000), ((2, 0), (0, 2))),)).forward(1, 10, 55)
        (1002.0, 2020.0, 55.0)
    """

    source_origin: Pair
    target_origin: Pair
    matrix: tuple[Pair, Pair]

    def __post_init__(self) -> None:
        require_finite_numbers("source_origin", self.source_origin, (2,))
        require_finite_numbers("target_origin", self.target_origin, (2,))
        require_finite_numbers("matrix", self.matrix, (2, 2))
        if not np.linalg.cond(self.matrix) < 1e9:
            raise InputError(tr("The transformation would flatten the plane into a line. Check the coordinates."))

    @classmethod
    def similarity(cls, source_origin: Pair, target_origin: Pair, rotation: float, scale: float) -> Plane:
        """Four parameters.

        Args:
            source_origin: East and north of the point in the source about which it turns and scales, in metres.
            target_origin: East and north of that point in the target, in metres.
            rotation: In degrees. It is added to every bearing, so it is clockwise.
            scale: A factor, such as 1.000025.

        Returns:
            The step.

        Raises:
            InputError: If a number is not finite, or the scale is not positive.
        """
        angle, scale = finite_number("rotation", rotation) * RADIAN, positive_number("scale", scale)
        cos, sin = scale * math.cos(angle), scale * math.sin(angle)
        return cls(source_origin, target_origin, ((cos, sin), (-sin, cos)))

    @property
    def scale(self) -> float:
        """The factor by which lengths grow; for an affine matrix, their geometric mean."""
        return math.sqrt(abs(np.linalg.det(self.matrix)))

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
    new_east = matrix[0, 0] * east + matrix[0, 1] * north + end[0]
    new_north = matrix[1, 0] * east + matrix[1, 1] * north + end[1]
    return np.array([new_east, new_north, points[2]])


@dataclass(frozen=True)
class HeightSurface(Step):
    """Adds a polynomial to the height: the factors of 1; e, n; e², en, n², in kilometres from the origin."""

    origin: Pair
    coefficients: tuple[float, ...]

    def __post_init__(self) -> None:
        if len(self.coefficients) not in (1, 3, 6):
            raise InputError(tr("A height surface has 1, 3 or 6 coefficients."))

    @property
    def changes_heights(self) -> bool:
        return any(self.coefficients)

    @property
    def is_vertical(self) -> bool:
        return True

    def rise(self, points: Array) -> Array:
        e, n = (points[0] - self.origin[0]) / 1000, (points[1] - self.origin[1]) / 1000
        terms = [np.ones_like(e), e, n, e * e, e * n, n * n]
        return np.dot(self.coefficients, terms[: len(self.coefficients)])

    def forward(self, points: Array) -> Array:
        return np.array([points[0], points[1], points[2] + self.rise(points)])

    def inverse(self, points: Array) -> Array:
        return np.array([points[0], points[1], points[2] - self.rise(points)])

    def proj(self) -> list[str] | None:
        if not self.changes_heights:
            return []
        if len(self.coefficients) > 3:
            return None
        slope_east, slope_north = self.coefficients[1:] or (0.0, 0.0)
        rise_at_zero = self.rise(np.zeros((3, 1)))[0]
        return [proj_step("affine", zoff=rise_at_zero, s31=slope_east / 1000, s32=slope_north / 1000)]


# It changes nothing. It records that the heights, as the other steps leave them, are known to be right.
HEIGHTS_CONFIRMED = HeightSurface((0.0, 0.0), (0.0,))

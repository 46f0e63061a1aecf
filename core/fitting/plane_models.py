"""Solvers of the models in the plane. All count from the points' centroid, so zone prefixes cost no digits.

A model is its matrix, which acts on east and north. The first two unknowns are the shift of the centroid, and the
others are the matrix's.
"""

from __future__ import annotations

import cmath
import math
from typing import Callable

import numpy as np

from ..maths import Array, wrap_longitude
from ..transformations.plane import Plane
from ..transformations.step import pair_of
from .adjustment import adjust
from .fitted import Fitted, Observations


def fit_similarity(observations: Observations) -> Fitted:
    points = _Centred(observations)

    def matrix_from(unknowns: Array) -> Array:
        a, b = unknowns / points.radius
        return _conformal(a, b)

    return points.fit(2, matrix_from, points.rotation_and_scale)


def fit_rigid(observations: Observations) -> Fitted:
    points = _Centred(observations)

    def matrix_from(unknowns: Array) -> Array:
        # In millimetres at the radius, so that the derivative by differences is exact enough.
        angle = points.best_rotation + unknowns[0] / points.radius / 1000
        return _conformal(math.cos(angle), math.sin(angle))

    return points.fit(1, matrix_from, points.rotation_and_scale)


def fit_shift(observations: Observations) -> Fitted:
    points = _Centred(observations)
    return points.fit(0, lambda _: _conformal(1.0, 0.0), points.rotation_and_scale)


def fit_affine(observations: Observations) -> Fitted:
    points = _Centred(observations)

    def coefficients_of(matrix: Array) -> dict[str, float]:
        return {
            "east_by_east": matrix[0, 0],
            "east_by_north": matrix[0, 1],
            "north_by_east": matrix[1, 0],
            "north_by_north": matrix[1, 1],
        }

    return points.fit(4, lambda unknowns: (unknowns / points.radius).reshape(2, 2), coefficients_of)


def _conformal(a: float, b: float) -> Array:
    """With a = k cos θ and b = k sin θ, where θ is added to every bearing."""
    return np.array([[a, b], [-b, a]])


class _Centred:
    """The observations about their weighted centroids: a row of east and north for each point."""

    def __init__(self, observations: Observations) -> None:
        self._observations = observations
        is_used = observations.weights > 0
        weights = observations.weights[is_used]
        self._source_centroid = np.average(observations.source[:2, is_used], axis=1, weights=weights)
        self._target_centroid = np.average(observations.target[:2, is_used], axis=1, weights=weights)
        self._source = observations.source[:2].T - self._source_centroid
        self._target = observations.target[:2].T - self._target_centroid
        self.radius = max(float(np.abs(self._source[is_used]).max()), 1e-3)
        source, target = (side[is_used, 0] + 1j * side[is_used, 1] for side in (self._source, self._target))
        self.best_rotation = cmath.phase(np.sum(weights * source * target.conj()))  # radians, in closed form

    def rotation_and_scale(self, matrix: Array) -> dict[str, float]:
        a, b = matrix[0]
        # Counted from the best rotation, so that it does not jump at ±180°.
        rest = wrap_longitude(math.degrees(math.atan2(b, a) - self.best_rotation))
        return {"rotation": math.degrees(self.best_rotation) + rest, "scale": math.hypot(a, b)}

    def fit(
        self,
        matrix_unknowns: int,
        matrix_from: Callable[[Array], Array],
        parameters_of_matrix: Callable[[Array], dict[str, float]],
    ) -> Fitted:
        def residuals_of(unknowns: Array) -> Array:
            return unknowns[:2] + self._source @ matrix_from(unknowns[2:]).T - self._target

        def parameters_from(unknowns: Array) -> dict[str, float]:
            matrix, centroid_image = matrix_from(unknowns[2:]), self._target_centroid + unknowns[:2]
            shift_east, shift_north = centroid_image - matrix @ self._source_centroid
            moved_east, moved_north = centroid_image - self._source_centroid
            return {
                "shift_north": shift_north,
                "shift_east": shift_east,
                **parameters_of_matrix(matrix),
                "centre_north": self._source_centroid[1],
                "centre_east": self._source_centroid[0],
                "moved_north": moved_north,
                "moved_east": moved_east,
            }

        weights = self._observations.weights
        adjustment = adjust(residuals_of, np.zeros(2 + matrix_unknowns), np.column_stack([weights, weights]))
        east_row, north_row = matrix_from(adjustment.unknowns[2:])
        step = Plane(
            pair_of(self._source_centroid),
            pair_of(self._target_centroid + adjustment.unknowns[:2]),
            (pair_of(east_row), pair_of(north_row)),
        )
        return Fitted(step, self._observations, adjustment, parameters_from)

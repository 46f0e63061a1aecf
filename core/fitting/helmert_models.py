"""Solvers of three and seven parameters, with heights or without.

Without heights on both sides only east and north are observed. On a small area they hardly tell a tilt from a
shift, or a scale from a change of height, so a prior draws those gently towards what real datums have.

The unknowns are the shift of the centroid in metres and, for seven parameters, three rotations in seconds and
the scale difference in ppm.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import Array
from ..messages import tr
from ..transformations.conversions import Geocentric, local_axes
from ..transformations.helmert import IGNORED, KEPT, SECOND, TRANSFORMED, Helmert, angles_of, rotation_matrix
from .adjustment import Undetermined, adjust
from .fitted import Fitted, Observations

# The prior's standard deviations.
_TILT_SIGMA = 10 * SECOND
_RISE_SIGMA = 50.0  # metres
# A network's distortion is shared by neighbours, so more points than this say no more about the tilt.
_MOST_INDEPENDENT_POINTS = 10
_NAMES = ("shift_x", "shift_y", "shift_z", "rotation_x", "rotation_y", "rotation_z", "scale_ppm")


def fit_three_parameters(observations: Observations) -> Fitted:
    return _InSpace(observations, fewest_heights=1).fit(np.zeros(3), lambda _: np.eye(3), exact=False)


def fit_seven_parameters(observations: Observations, exact: bool = True) -> Fitted:
    """With the exact rotation, or else the small-angle one."""
    points = _InSpace(observations, fewest_heights=3)

    def matrix_from(unknowns: Array) -> Array:
        return (1 + 1e-6 * unknowns[6]) * rotation_matrix(unknowns[3:6].tolist(), exact)

    start = np.zeros(7)
    if exact:
        start[3:] = points.closed_form()
    return points.fit(start, matrix_from, exact)


class _InSpace:
    """The observations as X, Y and Z about their weighted centroids, a row for each point."""

    def __init__(self, observations: Observations, fewest_heights: int) -> None:
        self._observations = observations
        source, target, weights, (source_ellipsoid, target_ellipsoid) = observations
        self._is_used = weights > 0
        has_heights = np.isfinite(source[2]) & np.isfinite(target[2])
        if None in observations.ellipsoids and not has_heights[self._is_used].all():
            message = tr(
                "In a site system this model needs every point's height on both sides. Set the CRS, or choose a plane "
                "model."
            )
            raise Undetermined(message)
        self._usual_height = _usual_height(source[2, self._is_used], target[2, self._is_used])
        if np.count_nonzero(self._is_used & has_heights) >= fewest_heights:
            self._heights = TRANSFORMED
        else:
            self._heights = KEPT if np.isfinite(source[2, self._is_used]).any() else IGNORED
        self._is_height_observed = has_heights & (self._heights == TRANSFORMED)

        is_height_assumed = np.isnan(source[2]) | (self._heights == IGNORED)
        source_heights = np.where(is_height_assumed, self._usual_height, source[2])
        target_heights = np.where(self._is_height_observed, target[2], source_heights)
        self._source, self._source_centroid = self._centred(source, source_heights, source_ellipsoid)
        self._target, self._target_centroid = self._centred(target, target_heights, target_ellipsoid)

    def _centred(self, points: Array, heights: Array, ellipsoid: Ellipsoid | None) -> tuple[Array, Array]:
        if ellipsoid is not None:
            points = Geocentric(ellipsoid).forward(np.array([points[0], points[1], heights]))
        centroid = np.average(points.T[self._is_used], axis=0, weights=self._observations.weights[self._is_used])
        return points.T - centroid, centroid

    def _vertical(self) -> Array:
        return self._source_centroid / np.linalg.norm(self._source_centroid)

    def closed_form(self) -> list[float]:
        """Angles and scale to start from, at any rotation (Kabsch, 1976)."""
        source, target = self._source[self._is_used], self._target[self._is_used]
        covariance = target.T @ source
        if self._heights != TRANSFORMED:  # the vertical stays
            covariance = covariance + np.abs(covariance).max() * np.outer(self._vertical(), self._vertical())
        left, singular_values, right = np.linalg.svd(covariance)
        rotation = left @ np.diag([1, 1, np.sign(np.linalg.det(left @ right))]) @ right
        scale = math.sqrt(np.sum(target**2) / np.sum(source**2)) if singular_values[0] else 1.0
        return [*angles_of(rotation), 1e6 * (scale - 1)]

    def fit(self, start: Array, matrix_from: Callable[[Array], Array], exact: bool) -> Fitted:
        """The residuals are east, north and up; along X, Y and Z if the target has no ellipsoid."""
        _, target, weights, ellipsoids = self._observations
        if ellipsoids[1] is None:
            axes: Array = np.broadcast_to(np.eye(3), (len(weights), 3, 3))
        else:
            axes = local_axes(target[0], target[1])

        def residuals_of(unknowns: Array) -> Array:
            return np.einsum("nij,nj->ni", axes, unknowns[:3] + self._source @ matrix_from(unknowns).T - self._target)

        prior_weight = math.sqrt(max(np.count_nonzero(self._is_used) / _MOST_INDEPENDENT_POINTS, 1))

        def prior(unknowns: Array) -> Array:
            up = self._vertical()
            tilt, rise = np.cross(up, matrix_from(unknowns) @ up), unknowns[:3] @ up
            return prior_weight * np.append(tilt / _TILT_SIGMA, rise / _RISE_SIGMA)

        def parameters_from(unknowns: Array) -> dict[str, float]:
            shift = self._target_centroid + unknowns[:3] - matrix_from(unknowns) @ self._source_centroid
            return dict(zip(_NAMES, [*shift.tolist(), *unknowns[3:].tolist()]))

        axis_weights = np.column_stack([weights, weights, np.where(self._is_height_observed, weights, 0)])
        adjustment = adjust(residuals_of, start, axis_weights, None if self._heights == TRANSFORMED else prior)
        values = dict.fromkeys(_NAMES, 0.0) | parameters_from(adjustment.unknowns)
        step = Helmert(
            (values["shift_x"], values["shift_y"], values["shift_z"]),
            (values["rotation_x"], values["rotation_y"], values["rotation_z"]),
            values["scale_ppm"],
            exact,
            *ellipsoids,
            self._heights,
            self._usual_height,
        )
        return Fitted(step, self._observations, adjustment, parameters_from)


def _usual_height(source_heights: Array, target_heights: Array) -> float:
    """The mean of the source's heights, else of the target's, else 0."""
    for heights in (source_heights, target_heights):
        if np.isfinite(heights).any():
            return round(float(np.nanmean(heights)), 3)
    return 0.0

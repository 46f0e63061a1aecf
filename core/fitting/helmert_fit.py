"""Fits three or seven parameters, with heights or without.

Without heights on both sides only east and north are observed. On a small area they hardly tell a tilt from a
shift, or a scale from a change of height, so those are drawn gently towards what real datums have.
"""

from __future__ import annotations

import math

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import Array
from ..messages import tr
from ..transformations.conversions import Geocentric, local_axes
from ..transformations.helmert import SECOND, Helmert, angles_of, rotation_matrix
from .adjustment import Undetermined, adjust
from .models import FEWEST_POINTS
from .plane_fits import Fitted

_USUAL_TILT, _USUAL_RISE = 10 * SECOND, 50.0  # radians and metres


def fit_helmert(
    model: str,
    source: Array,
    target: Array,
    weights: Array,
    ellipsoids: tuple[Ellipsoid | None, Ellipsoid | None],
    exact: bool = True,
) -> Fitted:
    """Three rows each: degrees and heights on an ellipsoid, else Cartesian. Residuals are east, north and up."""
    used, has_heights = weights > 0, np.isfinite(source[2] + target[2])
    in_space = np.count_nonzero(used & has_heights) >= FEWEST_POINTS[model]
    if None in ellipsoids and not has_heights[used].all():
        message = tr(
            "In a site system this model needs every point's height on both sides. Set the CRS, or choose a plane "
            "model."
        )
        raise Undetermined(message)
    known = [side[2, used & np.isfinite(side[2])] for side in (source, target)]
    usual = next((round(float(some.mean()), 3) for some in known if len(some)), 0.0)
    heights = np.where(np.isnan(source[2]) | (not len(known[0])), usual, source[2])
    one = _cartesian(source, heights, ellipsoids[0])
    other = _cartesian(target, np.where(has_heights & in_space, target[2], heights), ellipsoids[1])
    axes = local_axes(target[0], target[1]) if ellipsoids[1] else np.broadcast_to(np.eye(3), (len(one), 3, 3))
    start, end = (np.average(side[used], axis=0, weights=weights[used]) for side in (one, other))
    one, other, is_seven = one - start, other - end, model == "seven"
    up = start / np.linalg.norm(start) if not in_space else start

    def matrix(unknowns: Array) -> Array:
        return (1 + 1e-6 * unknowns[6]) * rotation_matrix(unknowns[3:6].tolist(), exact) if is_seven else np.eye(3)

    def residuals(unknowns: Array) -> Array:
        return np.einsum("nij,nj->ni", axes, unknowns[:3] + one @ matrix(unknowns).T - other)

    def prior(unknowns: Array) -> Array:
        tilt = np.cross(up, matrix(unknowns) @ up) / _USUAL_TILT
        return np.append(tilt, unknowns[:3] @ up / _USUAL_RISE)

    def derive(unknowns: Array) -> dict[str, float]:
        shift = end + unknowns[:3] - matrix(unknowns) @ start
        names = ("shift_x", "shift_y", "shift_z", "rotation_x", "rotation_y", "rotation_z", "scale_ppm")
        return dict(zip(names, [*shift.tolist(), *unknowns[3:].tolist()]))

    first = np.zeros(7 if is_seven else 3)
    if is_seven and exact:
        first[3:] = _closed_form(one[used], other[used], None if in_space else up)
    axis_weights = np.column_stack([weights, weights, weights * (has_heights & in_space)])
    adjustment = adjust(residuals, first, axis_weights, None if in_space else prior)
    x, y, z, *rest = derive(adjustment.unknowns).values()
    rx, ry, rz, ppm = rest or [0.0] * 4
    mode = "transformed" if in_space else "kept" if len(known[0]) else "ignored"
    return Fitted(
        Helmert((x, y, z), (rx, ry, rz), ppm, exact and is_seven, *ellipsoids, mode, usual), adjustment, derive
    )


def _cartesian(points: Array, heights: Array, ellipsoid: Ellipsoid | None) -> Array:
    """A row for each point."""
    return (Geocentric(ellipsoid).forward(np.array([points[0], points[1], heights])) if ellipsoid else points).T


def _closed_form(one: Array, other: Array, up: Array | None) -> list[float]:
    """Angles and scale to start from, at any rotation (Kabsch, 1976). `up` is a direction that stays."""
    products = other.T @ one
    left, sizes, right = np.linalg.svd(products if up is None else products + np.abs(products).max() * np.outer(up, up))
    rotation = left @ np.diag([1, 1, np.sign(np.linalg.det(left @ right))]) @ right
    scale = math.sqrt(np.sum(other * other) / np.sum(one * one)) if sizes[0] else 1.0
    return [*angles_of(rotation), 1e6 * (scale - 1)]

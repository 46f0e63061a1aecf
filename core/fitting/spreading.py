"""Distributes a fit's residuals by thin-plate splines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..maths import Array, Mask
from ..messages import tr
from ..transformations.spline import Spline, kernel
from ..transformations.step import pair_of
from .adjustment import ALL_AXES, HEIGHT, PLAN, Undetermined

# Between two points, residuals that change faster than this would tear the plane.
_STEEPEST_GRADIENT = 0.1
_SAME_POINT = 0.001  # metres


def spread_residuals(computed: Array, given: Array, is_used: Mask, names: Sequence[str]) -> tuple[Spline, Array]:
    """The step that takes the used points to their given values, and their residuals if each is left out.

    All are three rows in metres. A height that is NaN takes no part.
    """
    used = np.flatnonzero(is_used)
    origin = computed[PLAN, used].mean(axis=1)
    length = float(np.ptp(computed[PLAN, used], axis=1).max())
    positions, offsets = (computed[PLAN].T - origin) / (length or 1), (given - computed).T
    nodes = used[_distinct(computed[PLAN, used].T, offsets[used], [names[index] for index in used])]
    height_nodes = nodes[np.isfinite(offsets[nodes, 2])]
    # One system of equations serves all axes that have the same nodes.
    systems = [(nodes, ALL_AXES)] if len(height_nodes) == len(nodes) else [(nodes, PLAN), (height_nodes, HEIGHT)]

    weights, linear, leave_one_out = np.zeros(offsets.shape), np.zeros((3, 3)), np.full(offsets.shape, np.nan)
    for members, axes in systems:
        if len(members):
            solved = _interpolate(positions[members], offsets[members, axes])
            weights[members, axes], linear[:, axes], leave_one_out[members, axes] = solved
    node_rows = np.column_stack([positions, weights])[nodes]
    return Spline(pair_of(origin), length, _as_tuples(linear), _as_tuples(node_rows)), leave_one_out.T


def _as_tuples(rows: Array) -> Any:
    return tuple(tuple(row) for row in rows.tolist())


def _interpolate(positions: Array, values: Array) -> tuple[Array, Array, Array]:
    """The nodes' weights, the linear part, and the leave-one-out residuals by Rippa's formula (1999)."""
    count, basis = len(positions), np.column_stack([np.ones(len(positions)), positions])
    if np.linalg.matrix_rank(basis, 1e-6) < 3:
        raise Undetermined(tr("Residuals can be spread only among three or more points that are not in a line."))
    inverse = np.linalg.inv(np.block([[kernel(positions, positions), basis], [basis.T, np.zeros((3, 3))]]))
    solution, diagonal = inverse[:, :count] @ values, np.diag(inverse)[:count, None]
    weights, linear = solution[:count], solution[count:]
    return weights, linear, -weights / np.where(diagonal > 1e-9, diagonal, np.nan)


def _distinct(positions: Array, offsets: Array, names: Sequence[str]) -> Mask:
    """A point that is listed twice counts once."""
    is_distinct = np.ones(len(positions), bool)
    for index in range(1, len(positions)):
        distances = np.hypot(*(positions[:index] - positions[index]).T)
        nearest = int(distances.argmin())
        difference = float(np.nanmax(np.abs(offsets[nearest] - offsets[index])))
        if difference > _STEEPEST_GRADIENT * distances[nearest] + 1e-5:
            message = tr(
                "The points {one} and {other} are {apart:.3f} m apart, but their residuals differ by {differ:.3f} m, "
                "which cannot be spread. Correct one of them, or leave it out."
            )
            raise Undetermined(
                message.format(one=names[nearest], other=names[index], apart=distances[nearest], differ=difference)
            )
        is_distinct[index] = distances[nearest] > _SAME_POINT
    return is_distinct

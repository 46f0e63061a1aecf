"""Distributes a fit's residuals by thin-plate splines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..maths import Array, Mask
from ..messages import tr
from ..transformations.spline import Spline, kernel
from .adjustment import Undetermined

# Between two points, residuals that change faster than this would tear the plane.
_STEEPEST = 0.1


def spread(computed: Array, given: Array, used: Mask, names: Sequence[str]) -> tuple[Spline, Array]:
    """The step that takes the used points to their given values, and their residuals if each is left out.

    All are three rows in metres. A height that is NaN takes no part.
    """
    origin, length = computed[:2, used].mean(axis=1), float(np.ptp(computed[:2, used], axis=1).max())
    places, offsets = (computed[:2].T - origin) / (length or 1), (given - computed).T
    nodes = np.flatnonzero(used)[
        _distinct(computed[:2, used].T, offsets[used], [names[n] for n in np.flatnonzero(used)])
    ]
    weights, linear, unseen = np.zeros((len(places), 3)), np.zeros((3, 3)), np.full((len(places), 3), np.nan)
    with_height = nodes[np.isfinite(offsets[nodes, 2])]
    parts = [(nodes, slice(3))] if len(with_height) == len(nodes) else [(nodes, slice(2)), (with_height, slice(2, 3))]
    for members, axes in parts:
        if len(members):
            weights[members, axes], linear[:, axes], unseen[members, axes] = _solved(
                places[members], offsets[members, axes]
            )
    table: Any = tuple(map(tuple, np.column_stack([places, weights])[nodes].tolist()))
    rows: Any = tuple(map(tuple, linear.tolist()))
    return Spline((float(origin[0]), float(origin[1])), length, rows, table), unseen.T


def _solved(places: Array, values: Array) -> tuple[Array, Array, Array]:
    """Weights, linear part, and the leave-one-out residuals by Rippa's formula (1999)."""
    count, basis = len(places), np.column_stack([np.ones(len(places)), places])
    if np.linalg.matrix_rank(basis, 1e-6) < 3:
        raise Undetermined(tr("Residuals can be spread only among three or more points that are not in a line."))
    inverse = np.linalg.inv(np.block([[kernel(places, places), basis], [basis.T, np.zeros((3, 3))]]))
    solution, diagonal = inverse[:, :count] @ values, np.diag(inverse)[:count, None]
    return solution[:count], solution[count:], -solution[:count] / np.where(diagonal > 1e-9, diagonal, np.nan)


def _distinct(places: Array, offsets: Array, names: Sequence[str]) -> Mask:
    """A point that is listed twice counts once."""
    keep = np.ones(len(places), bool)
    for index in range(1, len(places)):
        apart = np.hypot(*(places[:index] - places[index]).T)
        nearest = int(apart.argmin())
        differ = float(np.nanmax(np.abs(offsets[nearest] - offsets[index])))
        if differ > _STEEPEST * apart[nearest] + 1e-5:
            message = tr(
                "The points {one} and {other} are {apart:.3f} m apart, but their residuals differ by {differ:.3f} m, "
                "which cannot be spread. Correct one of them, or leave it out."
            )
            raise Undetermined(
                message.format(one=names[nearest], other=names[index], apart=apart[nearest], differ=differ)
            )
        keep[index] = apart[nearest] > 0.001
    return keep

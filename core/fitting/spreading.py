"""Distributes a fit's residuals by thin-plate splines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..maths import Array, Mask
from ..messages import InputError, tr
from ..transformations.spline import Spline, kernel
from ..transformations.step import pair_of
from .adjustment import ALL_AXES, HEIGHT, PLAN, Undetermined

# Between two points, residuals that change faster than this would tear the plane.
_STEEPEST_GRADIENT = 0.1
_SAME_POINT = 0.001  # metres
MOST_SPREAD_POINTS = 5000  # time grows with the cube of their number


class _Neighbours(NamedTuple):
    first: int
    second: int
    apart: float  # metres
    difference: float  # of their offsets, in metres

    @property
    def is_conflict(self) -> bool:
        return self.difference > _STEEPEST_GRADIENT * self.apart + 1e-5


class Spreading:
    """A row for each point, in metres: its east and north; and the offsets that take it to its given values.

    An offset in height that is NaN takes no part.
    """

    def __init__(self, positions: Array, offsets: Array, is_used: Mask) -> None:
        self._positions, self._offsets, self._used = positions, offsets, np.flatnonzero(is_used)
        if len(self._used) > MOST_SPREAD_POINTS:
            message = tr(
                "Residuals can be spread among {limit} points at most, and there are {count}. Choose an even spread "
                'of them, or untick "Spread the residuals" (SPREAD).'
            )
            raise InputError(message.format(limit=MOST_SPREAD_POINTS, count=len(self._used)))
        self._neighbours = [self._nearest_earlier(number) for number in range(1, len(self._used))]

    def _nearest_earlier(self, number: int) -> _Neighbours:
        earlier, index = self._used[:number], int(self._used[number])
        distances = np.hypot(*(self._positions[earlier] - self._positions[index]).T)
        nearest = int(earlier[distances.argmin()])
        difference = float(np.nanmax(np.abs(self._offsets[nearest] - self._offsets[index])))
        return _Neighbours(nearest, index, float(distances.min()), difference)

    def conflicting(self) -> Mask:
        """For each point, whether it disagrees with a close one. Nothing tells which of the two is wrong."""
        indices = [index for pair in self._neighbours if pair.is_conflict for index in (pair.first, pair.second)]
        return np.isin(np.arange(len(self._positions)), indices)

    def refuse_conflicts(self, names: Sequence[str]) -> None:
        one_pair = tr("{one} and {other} ({apart:.3f} m apart, differing by {differ:.3f} m)")
        pairs = [
            one_pair.format(one=names[pair.first], other=names[pair.second], apart=pair.apart, differ=pair.difference)
            for pair in self._neighbours
            if pair.is_conflict
        ]
        if pairs:
            message = tr(
                "{count} pair(s) of points are close together, but their residuals differ too much to be spread. "
                'Correct them, or tick "Leave blunders out of the fit" (DROP_BLUNDERS) to leave them out: {pairs}.'
            )
            raise InputError(message.format(count=len(pairs), pairs="; ".join(pairs)))

    def spline(self) -> tuple[Spline, Array]:
        """The step that takes the used points to their given values; and three rows of leave-one-out residuals."""
        offsets, twins = self._offsets, [pair for pair in self._neighbours if pair.apart <= _SAME_POINT]
        nodes = np.setdiff1d(self._used, [pair.second for pair in twins]).astype(int)
        origin = self._positions[self._used].mean(axis=0)
        length = float(np.ptp(self._positions[self._used], axis=0).max())
        positions = (self._positions - origin) / (length or 1)
        height_nodes = nodes[np.isfinite(offsets[nodes, 2])]
        # One system of equations serves all axes that have the same nodes.
        systems = [(nodes, ALL_AXES)] if len(height_nodes) == len(nodes) else [(nodes, PLAN), (height_nodes, HEIGHT)]

        weights, linear, leave_one_out = np.zeros(offsets.shape), np.zeros((3, 3)), np.full(offsets.shape, np.nan)
        for members, axes in systems:
            if len(members):
                solved = _interpolate(positions[members], offsets[members, axes])
                weights[members, axes], linear[:, axes], leave_one_out[members, axes] = solved
        for pair in twins:  # a point that is listed twice counts once, and is left out as one
            leave_one_out[pair.second] = leave_one_out[pair.first]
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

"""Weighted least squares for any model, and what it tells about each point."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..maths import Array, Mask
from ..messages import InputError, tr

# Axes of the residuals: east and north; up.
PLAN, HEIGHT = slice(2), slice(2, 3)
ALL_AXES = slice(None)

_MOST_ITERATIONS = 30
_CONVERGED = 1e-7  # metres by which the last iteration may move a point
_LEAST_NOISE = 1e-4  # metres: no survey is better
_LEAST_REDUNDANCY = 1e-9  # below it the other points say nothing about a point
_SINGULAR = 1e-9  # the smallest singular value over the largest

Function = Callable[[Array], Array]


class Undetermined(InputError):
    """The points do not fix all of the model's parameters."""


class Estimate(NamedTuple):
    value: float
    sigma: float  # its standard deviation; NaN without redundancy


@dataclass(frozen=True)
class Adjustment:
    """Arrays have a row for each point and a column for each axis. What is not in the fit has no weight."""

    unknowns: Array
    residuals: Array  # computed minus given
    weights: Array
    design: Array  # the residuals' derivatives by the unknowns, times the square roots of the weights
    cofactor_root: Array  # L in Q = L · Lᵀ

    @cached_property
    def redundancy_blocks(self) -> Array:
        """Each point's block of the redundancy matrix, I − A Q Aᵀ."""
        projected = self.design @ self.cofactor_root
        return _diagonal_blocks(self.weights > 0) - projected @ projected.transpose(0, 2, 1)

    @cached_property
    def weighted_residuals(self) -> Array:
        return np.where(self.weights > 0, self.residuals * np.sqrt(self.weights), 0)

    def redundancy(self, axes: slice = ALL_AXES) -> float:
        return float(np.trace(self.redundancy_blocks[:, axes, axes], axis1=1, axis2=2).sum())

    def square_sum(self, axes: slice = ALL_AXES) -> float:
        return float(np.sum(self.weighted_residuals[:, axes] ** 2))

    @property
    def sigma0(self) -> float:
        """The standard deviation of unit weight; NaN without redundancy."""
        redundancy = self.redundancy()
        return math.sqrt(self.square_sum() / redundancy) if redundancy > 0.01 else math.nan

    def leave_one_out(self, axes: slice = ALL_AXES) -> Array:
        """Each point's residuals in a fit without it, to first order. NaN if the others would not do."""
        is_unused = ~(self.weights[:, axes] > 0)
        blocks = self.redundancy_blocks[:, axes, axes] + _diagonal_blocks(is_unused)
        is_checked = np.linalg.eigvalsh(blocks)[:, 0] > _LEAST_REDUNDANCY
        result = np.full(is_unused.shape, np.nan)
        result[is_checked] = np.linalg.solve(blocks[is_checked], self.residuals[is_checked, axes, None])[:, :, 0]
        return result

    def standardised_squares(self, axes: slice) -> Array:
        """Each point's standardised residual, squared. By that much the square sum falls without the point."""
        residuals = self.weighted_residuals[:, axes]
        inverses = np.linalg.pinv(self.redundancy_blocks[:, axes, axes] + 1e-14 * np.eye(residuals.shape[1]))
        return np.einsum("ni,nij,nj->n", residuals, inverses, residuals)

    def estimates(self, quantities_from: Callable[[Array], dict[str, float]]) -> dict[str, Estimate]:
        """Quantities that follow from the unknowns, with standard deviations by the propagation of errors."""
        values = quantities_from(self.unknowns)
        step = 1e-3 * math.sqrt(self.weights.max())  # about a millimetre at the points
        variances = dict.fromkeys(values, 0.0)
        for direction in self.cofactor_root.T:
            for name, changed in quantities_from(self.unknowns + step * direction).items():
                variances[name] += ((changed - values[name]) / step) ** 2
        sigma0 = self.sigma0
        return {name: Estimate(float(values[name]), sigma0 * math.sqrt(variances[name])) for name in values}


def adjust(residuals_of: Function, start: Array, weights: Array, prior: Function | None = None) -> Adjustment:
    """By Gauss and Newton. A change of 1 in an unknown should move the points by a millimetre to a metre.

    `prior` gives what should be about 0 ± 1, for unknowns that the points hardly determine.
    """
    is_used, weight_roots = weights > 0, np.sqrt(weights)

    def weighted_residuals_of(unknowns: Array) -> Array:
        return np.where(is_used, residuals_of(unknowns), 0) * weight_roots

    # The prior counts for as much as the points' own noise allows, which is known only after a first round.
    least_noise = _LEAST_NOISE * float(weight_roots.max())
    unknowns, noise = start, least_noise
    for _ in range(_MOST_ITERATIONS):
        design = _derivatives(weighted_residuals_of, unknowns)
        rows, misclosures = design[is_used], weighted_residuals_of(unknowns)[is_used]
        if prior is not None:
            rows = np.vstack([rows, noise * _derivatives(prior, unknowns)])
            misclosures = np.append(misclosures, noise * prior(unknowns))
        cofactor_root = _cofactor_root(rows)
        correction = -cofactor_root @ ((rows @ cofactor_root).T @ misclosures)
        unknowns = unknowns + correction
        adjustment = Adjustment(unknowns, residuals_of(unknowns), weights, design, cofactor_root)
        if np.abs(design @ correction).max() < _CONVERGED * weight_roots.max():
            break
        if prior is not None:
            noise = float(np.fmax(adjustment.sigma0, least_noise))
    return adjustment


def rms(values: Array) -> float:
    """The root mean square; NaN of no values."""
    return float(np.sqrt(np.mean(np.square(values)))) if values.size else math.nan


def _diagonal_blocks(is_one: Mask) -> Array:
    """For each row a diagonal matrix, with 1 where the row is true."""
    return np.where(is_one[:, :, None], np.eye(is_one.shape[1]), 0.0)


def _derivatives(function: Function, unknowns: Array) -> Array:
    """By central differences, along a new last axis."""
    columns = [(function(unknowns + step) - function(unknowns - step)) / 2 for step in np.eye(len(unknowns))]
    return np.stack(columns, axis=-1)


def _cofactor_root(rows: Array) -> Array:
    if len(rows) >= rows.shape[1] and np.isfinite(rows).all():
        _, singular_values, directions = np.linalg.svd(rows, full_matrices=False)
        if singular_values[-1] > _SINGULAR * singular_values[0]:
            return directions.T / singular_values
    raise Undetermined(tr("The common points are too few, in one place or in a line."))

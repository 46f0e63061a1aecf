"""Weighted least squares for any model, and what it tells about each point."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..maths import Array
from ..messages import InputError, tr

_ITERATIONS, _SETTLED = 30, 1e-7  # metres
_UNCONTROLLED = 1e-9  # a redundancy below which the other points say nothing about a point

Function = Callable[[Array], Array]


class Undetermined(InputError):
    """The points do not fix all of the model's parameters."""


class Estimate(NamedTuple):
    value: float
    sigma: float  # NaN without redundancy


@dataclass(frozen=True)
class Adjustment:
    """Arrays have a row for each point and a column for each axis. What is not in the fit has no weight."""

    unknowns: Array
    residuals: Array  # computed minus given
    weights: Array
    design: Array  # the residuals' derivatives, times the weights' roots
    root: Array  # of the cofactor matrix: Q = root · rootᵀ

    @cached_property
    def redundancies(self) -> Array:
        """Each point's block of the redundancy matrix."""
        spread = self.design @ self.root
        return (self.weights > 0)[:, :, None] * np.eye(self.weights.shape[1]) - spread @ spread.transpose(0, 2, 1)

    @cached_property
    def weighted(self) -> Array:
        return np.where(self.weights > 0, self.residuals * np.sqrt(self.weights), 0)

    def redundancy(self, axes: slice = slice(None)) -> float:
        return float(np.trace(self.redundancies[:, axes, axes], axis1=1, axis2=2).sum())

    def square_sum(self, axes: slice = slice(None)) -> float:
        return float(np.sum(self.weighted[:, axes] ** 2))

    @property
    def sigma0(self) -> float:
        return math.sqrt(self.square_sum() / self.redundancy()) if self.redundancy() > 0.01 else math.nan

    def unseen(self, axes: slice) -> Array:
        """Each point's residuals in a fit without it, to first order. NaN if the others would not do."""
        used = self.weights[:, axes] > 0
        blocks = self.redundancies[:, axes, axes] + ~used[:, :, None] * np.eye(used.shape[1])
        controlled = np.linalg.eigvalsh(blocks)[:, 0] > _UNCONTROLLED
        result = np.full(used.shape, np.nan)
        result[controlled] = np.linalg.solve(blocks[controlled], self.residuals[controlled, axes, None])[:, :, 0]
        return result

    def gains(self, axes: slice) -> Array:
        """By how much the square sum falls without each point: its standardised residual, squared."""
        inverses = np.linalg.pinv(self.redundancies[:, axes, axes] + 1e-14 * np.eye(self.weighted[:, axes].shape[1]))
        return np.einsum("ni,nij,nj->n", self.weighted[:, axes], inverses, self.weighted[:, axes])

    def estimates(self, derive: Callable[[Array], dict[str, float]]) -> dict[str, Estimate]:
        """Quantities that follow from the unknowns, with their standard deviations."""
        values = derive(self.unknowns)
        step = 1e-3 * math.sqrt(self.weights.max())  # about a millimetre at the points
        changes = [
            np.subtract(list(derive(self.unknowns + step * way).values()), list(values.values())) for way in self.root.T
        ]
        sigmas = self.sigma0 * np.sqrt(np.sum(np.square(changes), axis=0)) / step
        return {name: Estimate(float(value), float(sigma)) for (name, value), sigma in zip(values.items(), sigmas)}


def adjust(residuals: Function, start: Array, weights: Array, prior: Function | None = None) -> Adjustment:
    """By Gauss and Newton. A change of 1 in an unknown should move the points by a millimetre to a metre.

    `prior` gives what should be about 0 ± 1, for unknowns that the points hardly determine.
    """
    used, roots = weights > 0, np.sqrt(weights)

    def weighted(unknowns: Array) -> Array:
        return np.where(used, residuals(unknowns), 0) * roots

    # The prior counts for as much as the points' own noise allows, which is known only after a first round.
    unknowns, noise = start, 1e-4 * float(roots.max())
    least_noise = noise
    for _ in range(_ITERATIONS):
        design = _derivatives(weighted, unknowns)
        rows, values = design[used], weighted(unknowns)[used]
        if prior is not None:
            rows, values = (
                np.vstack([rows, noise * _derivatives(prior, unknowns)]),
                np.append(values, noise * prior(unknowns)),
            )
        root = _cofactor_root(rows)
        change = -root @ ((rows @ root).T @ values)
        unknowns = unknowns + change
        adjustment = Adjustment(unknowns, residuals(unknowns), weights, design, root)
        if np.abs(design @ change).max() < _SETTLED * roots.max():
            break
        if prior is not None:
            noise = float(np.fmax(adjustment.sigma0, least_noise))
    return adjustment


def _derivatives(function: Function, unknowns: Array) -> Array:
    return np.stack([(function(unknowns + way) - function(unknowns - way)) / 2 for way in np.eye(len(unknowns))], -1)


def _cofactor_root(rows: Array) -> Array:
    if len(rows) >= rows.shape[1] and np.isfinite(rows).all():
        _, sizes, directions = np.linalg.svd(rows, full_matrices=False)
        if sizes[-1] > 1e-9 * sizes[0]:
            return directions.T / sizes
    raise Undetermined(tr("The common points are too few, in one place or in a line."))

"""Small optimisers. Each runs a fixed course, so a fit is deterministic."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np

from ..maths import Array

GOLDEN = (math.sqrt(5) - 1) / 2


class Constraints(NamedTuple):
    """matrix · x ≤ bounds. x = 0 must satisfy them."""

    matrix: Array
    bounds: Array


def golden_minimum(function: Callable[[float], float], low: float, high: float, steps: int) -> tuple[float, float]:
    """Where a function with one valley is least, and its value there."""
    left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(steps):
        if at_left <= at_right:
            high, right, at_right = right, left, at_left
            left = high - GOLDEN * (high - low)
            at_left = function(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + GOLDEN * (high - low)
            at_right = function(right)
    return (left, at_left) if at_left <= at_right else (right, at_right)


def linear_least_squares(
    design: Array, offset: Array, weights: Array, penalty: Array, constraints: Constraints | None = None
) -> Array:
    """The x that minimises the weighted mean of (design·x + offset)², plus Σ penalty·x².

    The penalty is raised until the constraints hold.
    """
    scaled = design * (weights / weights.sum())[:, None]
    for _ in range(200):
        solution = -np.linalg.lstsq(scaled.T @ design + np.diag(penalty), scaled.T @ offset, rcond=1e-15)[0]
        if constraints is None or (constraints.matrix @ solution <= constraints.bounds).all():
            break
        penalty = 1.3 * penalty
    return solution


def linear_minimax(
    design: Array, offset: Array, penalty: Array, constraints: Constraints | None = None, gap: float = 1e-4
) -> Array:
    """The x that minimises max|design·x + offset| + Σ penalty·x², to within `gap` of the true minimum.

    By Newton's method on a logarithmic barrier, with the maximum as a last unknown.
    """
    if constraints is None:
        constraints = Constraints(np.zeros((0, len(penalty))), np.zeros(0))
    ones, zeros = np.ones((len(offset), 1)), np.zeros((len(constraints.bounds), 1))
    matrix = np.block([[design, -ones], [-design, -ones], [constraints.matrix, zeros]])
    bounds = np.concatenate([-offset, offset, constraints.bounds])
    curvature = np.append(2 * penalty, 0)
    point = np.append(np.zeros(len(penalty)), 2 * np.abs(offset).max() + 1)

    def cost(at: Array, barrier: float) -> float:
        slack = bounds - matrix @ at
        if not slack.min() > 0:
            return math.inf
        return float(at[-1] + curvature @ at**2 / 2 - barrier * np.log(slack).sum())

    def step_size(start: Array, step: Array, gain: float, barrier: float) -> float:
        """A backtracking line search. 0 if no step gains enough."""
        present = cost(start, barrier)
        for halvings in range(40):
            size = 0.5**halvings
            if cost(start + size * step, barrier) <= present - size * gain / 4:
                return size
        return 0.0

    barrier = point[-1] / len(bounds)
    while barrier * len(bounds) > gap:
        for _ in range(50):
            scaled = matrix / (bounds - matrix @ point)[:, None]
            gradient = curvature * point + barrier * scaled.sum(axis=0)
            gradient[-1] += 1
            hessian = np.diag(curvature) + barrier * scaled.T @ scaled
            step = -np.linalg.lstsq(hessian, gradient, rcond=1e-15)[0]
            gain = -gradient @ step
            size = step_size(point, step, gain, barrier)
            point = point + size * step
            if gain < 0.01 * barrier or size == 0:
                break
        barrier /= 4
    return point[:-1]

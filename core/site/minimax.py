"""Small optimisers. Each runs a fixed course, so a fit is deterministic."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..maths import Array

GOLDEN = (math.sqrt(5) - 1) / 2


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
    design: Array, offset: Array, weights: Array, limits: Array, bounds: Array, penalty: Array
) -> Array:
    """As below, for the weighted mean square. The penalty is raised until the limits hold."""
    scaled = design * (weights / weights.sum())[:, None]
    for _ in range(200):
        solution = -np.linalg.lstsq(scaled.T @ design + np.diag(penalty), scaled.T @ offset, rcond=1e-15)[0]
        if (limits @ solution <= bounds).all():
            break
        penalty = 1.3 * penalty
    return solution


def linear_minimax(
    design: Array, offset: Array, limits: Array, bounds: Array, penalty: Array, gap: float = 1e-4
) -> Array:
    """The x that minimises max|design·x + offset| + Σ penalty·x², with limits·x ≤ bounds; x = 0 must satisfy them.

    By Newton's method on a logarithmic barrier, with the maximum as a last unknown.
    """
    ones = np.ones((len(offset), 1))
    rows = np.block([[design, -ones], [-design, -ones], [limits, np.zeros((len(bounds), 1))]])
    ends = np.concatenate([-offset, offset, bounds])
    curvature = np.append(2 * penalty, 0)
    point = np.append(np.zeros(len(penalty)), 2 * np.abs(offset).max() + 1)

    def cost(at: Array, weight: float) -> float:
        slack = ends - rows @ at
        return float(at[-1] + curvature @ at**2 / 2 - weight * np.log(slack).sum()) if slack.min() > 0 else math.inf

    weight = point[-1] / len(ends)
    while weight * len(ends) > gap:  # to the true minimum
        for _ in range(50):
            scaled = rows / (ends - rows @ point)[:, None]
            gradient = curvature * point + weight * scaled.sum(axis=0)
            gradient[-1] += 1
            step = -np.linalg.lstsq(np.diag(curvature) + weight * scaled.T @ scaled, gradient, rcond=1e-15)[0]
            gain, now = -gradient @ step, cost(point, weight)
            size = next(
                (0.5**n for n in range(40) if cost(point + 0.5**n * step, weight) <= now - 0.5**n * gain / 4), 0
            )
            point = point + size * step
            if gain < 0.01 * weight or not size:
                break
        weight /= 4
    return point[:-1]

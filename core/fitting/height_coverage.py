"""Whether the points that have heights determine the heights everywhere among the common points."""

from __future__ import annotations

import math

import numpy as np

from ..maths import Array
from ..transformations.helmert import Helmert
from ..transformations.plane import HeightSurface
from .fitted import Fitted
from .solution import Solution

_MOST_AMPLIFICATION = 5  # times a point's own error, from which a height is a guess


def are_heights_extrapolated(solution: Solution, tolerance: float) -> bool:
    if not solution.fits_heights:
        return False
    is_used = solution.weights > 0
    positions = solution.computed[:2, is_used]
    if solution.surface is not None:
        return _is_surface_uncertain(solution.surface, positions, tolerance)
    step = solution.main.step
    is_tilted = isinstance(step, Helmert) and any(step.rotation)
    with_heights = positions[:, np.isfinite(solution.residuals[2, is_used])]
    return is_tilted and _MOST_AMPLIFICATION * _span(with_heights) < _span(positions)


def _span(positions: Array) -> float:
    return float(np.ptp(positions, axis=1).max())


def _is_surface_uncertain(surface: Fitted, positions: Array, tolerance: float) -> bool:
    """At the points, in their middle or halfway there."""
    middle = positions.mean(axis=1, keepdims=True)
    probes = np.hstack([positions, (positions + middle) / 2, middle])
    adjustment = surface.adjustment

    def rise_from(unknowns: Array) -> Array:
        north, east, *coefficients = surface.parameters_from(unknowns).values()
        return HeightSurface((east, north), tuple(coefficients)).rise(probes)

    # The rise is linear in the unknowns, so this is its standard deviation for σ₀ = 1.
    cofactor = float(np.linalg.norm([rise_from(direction) for direction in adjustment.cofactor_root.T], axis=0).max())
    amplification = cofactor * math.sqrt(adjustment.weights[adjustment.weights > 0].mean())
    is_harmless = cofactor * adjustment.sigma0 <= tolerance / 2  # false without redundancy
    return amplification > _MOST_AMPLIFICATION and not is_harmless

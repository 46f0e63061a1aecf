"""Whether the points that have heights determine the heights everywhere among the common points."""

from __future__ import annotations

import math

import numpy as np

from ..maths import Array
from ..messages import tr
from ..transformations.helmert import Helmert
from ..transformations.plane import HeightSurface
from .solution import Solution

_LOOSE = 5  # times a point's own error, from which a surface is a guess


def height_coverage_warning(solution: Solution, tolerance: float) -> str:
    used = solution.weights > 0
    places, has_height = solution.computed[:2, used], np.isfinite(solution.residuals[2, used])
    if not solution.fits_heights:
        return ""
    if solution.surface is None:
        is_tilted = isinstance(solution.main.step, Helmert) and any(solution.main.step.rotation)
        is_loose = is_tilted and _LOOSE * np.ptp(places[:, has_height], axis=1).max() < np.ptp(places, axis=1).max()
    else:
        middle = places.mean(axis=1, keepdims=True)
        probes = np.hstack([places, (places + middle) / 2, middle])
        adjustment, derive = solution.surface.adjustment, solution.surface.derive

        def rise(unknowns: Array) -> Array:
            north, east, *coefficients = derive(unknowns).values()
            return HeightSurface((east, north), tuple(coefficients)).rise(probes)

        spread = float(np.linalg.norm([rise(way) for way in adjustment.root.T], axis=0).max())
        is_loose = spread * math.sqrt(adjustment.weights[adjustment.weights > 0].mean()) > _LOOSE
        is_loose &= not spread * adjustment.sigma0 <= tolerance / 2
    message = tr(
        "The points with heights do not determine the heights over the whole area: they lie in a ring, in rows or "
        "in one corner. Add heights in the middle and at the edges, or choose a simpler height model."
    )
    return message if is_loose else ""

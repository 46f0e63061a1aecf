"""Fits in the plane, and height surfaces. Everything counts from the points' centroid, so prefixes cost no digits."""

from __future__ import annotations

import cmath
import math
from typing import Callable, NamedTuple

import numpy as np

from ..maths import Array, wrap_longitude
from ..messages import tr
from ..transformations.plane import HeightSurface, Plane
from ..transformations.step import Pair, Step
from .adjustment import Adjustment, Estimate, Undetermined, adjust
from .models import HEIGHT_TERMS


class Fitted(NamedTuple):
    step: Step
    adjustment: Adjustment
    derive: Callable[[Array], dict[str, float]]  # the parameters that people quote, from the unknowns

    def parameters(self) -> dict[str, Estimate]:
        return self.adjustment.estimates(self.derive)


def fit_plane(model: str, source: Array, target: Array, weights: Array) -> Fitted:
    """`source` and `target` are three rows in metres; a point without weight is only carried along."""
    used = weights > 0
    start, end = (np.average(side[:2, used], axis=1, weights=weights[used]) for side in (source, target))
    one, other = source[:2].T - start, target[:2].T - end
    radius = max(float(np.abs(one[used]).max()), 1e-3)
    # The best rotation, in closed form, is where a rigid fit starts and ends.
    turn = cmath.phase(np.sum(weights[used] * (one[used] @ (1, 1j)) * (other[used] @ (1, -1j))))

    def matrix(unknowns: Array) -> Array:
        rest = unknowns[2:] / radius
        if model == "affine":
            return rest.reshape(2, 2)
        if model == "rigid":
            rest = np.array([math.cos(turn + rest[0] / 1000), math.sin(turn + rest[0] / 1000)])
        a, b = rest if len(rest) else (1, 0)
        return np.array([[a, b], [-b, a]])

    def derive(unknowns: Array) -> dict[str, float]:
        (a, b), (c, d) = linear = matrix(unknowns)
        east, north = end + unknowns[:2] - linear @ start
        values = {"shift_north": north, "shift_east": east}
        if model == "affine":
            values.update(east_by_east=a, east_by_north=b, north_by_east=c, north_by_north=d)
        else:
            values.update(
                rotation=math.degrees(turn) + wrap_longitude(math.degrees(math.atan2(b, a) - turn)),
                scale=math.hypot(a, b),
            )
        east, north = end + unknowns[:2] - start
        return {**values, "centre_north": start[1], "centre_east": start[0], "moved_north": north, "moved_east": east}

    count = {"shift": 2, "rigid": 3, "similarity": 4, "affine": 6}[model]
    adjustment = adjust(
        lambda x: x[:2] + one @ matrix(x).T - other, np.zeros(count), np.column_stack([weights, weights])
    )
    (a, b), (c, d) = matrix(adjustment.unknowns).tolist()
    return Fitted(Plane(_pair(start), _pair(end + adjustment.unknowns[:2]), ((a, b), (c, d))), adjustment, derive)


def fit_heights(model: str, computed: Array, given: Array, weights: Array) -> Fitted:
    """The surface that brings the heights of `computed`, three rows in metres, to those given."""
    weights = np.where(np.isnan(computed[2] + given), 0, weights)
    used, count = weights > 0, HEIGHT_TERMS[model]
    if not used.any():
        raise Undetermined(tr("No common point has a height on both sides."))
    origin = _pair(np.average(computed[:2, used], axis=1, weights=weights[used]))
    radius = max(float(np.abs(computed[:2, used].T - origin).max()) / 1000, 1e-6)
    units = radius ** -np.array([0.0, 1, 1, 2, 2, 2][:count])

    def surface(unknowns: Array) -> HeightSurface:
        return HeightSurface(origin, tuple((unknowns * units).tolist()))

    def derive(unknowns: Array) -> dict[str, float]:
        terms = dict(zip(("rise", "slope_east", "slope_north", "ee", "en", "nn"), surface(unknowns).coefficients))
        return {"origin_north": origin[1], "origin_east": origin[0], **terms}

    adjustment = adjust(lambda x: (surface(x).forward(computed)[2] - given)[:, None], np.zeros(count), weights[:, None])
    return Fitted(surface(adjustment.unknowns), adjustment, derive)


def _pair(values: Array) -> Pair:
    return float(values[0]), float(values[1])

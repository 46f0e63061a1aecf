"""The solver of the height models: a polynomial surface through the differences in height."""

from __future__ import annotations

import numpy as np

from ..maths import Array
from ..messages import tr
from ..transformations.plane import HeightSurface
from ..transformations.step import pair_of
from .adjustment import Undetermined, adjust
from .fitted import Fitted, Observations

# In the order of `HeightSurface.coefficients`, each with its degree in east and north.
TERMS = {"rise": 0, "slope_east": 1, "slope_north": 1, "ee": 2, "en": 2, "nn": 2}


def fit_height_surface(observations: Observations, terms: int) -> Fitted:
    """The surface that brings the source's heights to the target's. The source is in the target's plane already."""
    source, given_heights = observations.source, observations.target[2]
    weights = np.where(np.isnan(source[2]) | np.isnan(given_heights), 0, observations.weights)
    is_used = weights > 0
    if not is_used.any():
        raise Undetermined(tr("No common point has a height on both sides. Check the fields of the heights."))
    origin = pair_of(np.average(source[:2, is_used], axis=1, weights=weights[is_used]))
    radius_km = max(float(np.abs(source[:2, is_used].T - origin).max()) / 1000, 1e-6)
    # Each unknown is its term's rise in metres at that radius.
    coefficient_per_unknown = np.array([radius_km**-degree for degree in TERMS.values()])[:terms]

    def surface_from(unknowns: Array) -> HeightSurface:
        return HeightSurface(origin, tuple((unknowns * coefficient_per_unknown).tolist()))

    def residuals_of(unknowns: Array) -> Array:
        return (surface_from(unknowns).forward(source)[2] - given_heights)[:, None]

    def parameters_from(unknowns: Array) -> dict[str, float]:
        coefficients = dict(zip(TERMS, surface_from(unknowns).coefficients))
        return {"origin_north": origin[1], "origin_east": origin[0], **coefficients}

    adjustment = adjust(residuals_of, np.zeros(terms), weights[:, None])
    return Fitted(surface_from(adjustment.unknowns), observations, adjustment, parameters_from)

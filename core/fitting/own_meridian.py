"""The solver of the key of a local transverse Mercator: its meridian, false origin and perhaps its scale.

One side has degrees, and the other metres in that unknown projection. The model has no rotation, so the meridian
shows in the convergence. The unknowns are the image of the points' centre in metres, the meridian in thousandths of a
degree from a first guess, and the scale difference in ppm.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..maths import RADIAN, Array, mean_longitude, wrap_longitude
from ..messages import InputError, tr
from ..transformations.conversions import Projection
from ..transformations.heights import OTHER_UNIT
from ..transformations.step import Inverted
from .adjustment import Undetermined, adjust
from .blunders import beta_tail
from .fitted import Fitted, Observations

_FARTHEST_MERIDIAN = 10.0  # degrees from the points
_SCALE_LEVEL = 0.01  # the chance that noise alone is taken for a scale
_LEAST_GAIN = 0.0005  # metres by which a scale must move some point


def fit_own_meridian(observations: Observations) -> Fitted:
    """With the scale 1, unless another fits significantly better."""
    key = _Key(observations)
    fits = []
    for has_scale in (False, True):
        try:
            fits.append(key.best_fit(has_scale))
        except Undetermined:
            if has_scale and not fits:
                raise
    scale = fits[-1].parameters_from(fits[-1].adjustment.unknowns)["scale"]
    if not 1 / OTHER_UNIT < scale < OTHER_UNIT:
        message = tr(
            "The two sides' lengths differ by the factor {scale:.5g}, which no projection explains. Check the units."
        )
        raise Undetermined(message.format(scale=scale))
    return fits[-1] if _needs_scale(fits[0], fits[-1]) else fits[0]


def fit_with_meridian(observations: Observations, meridian: float, has_scale: bool) -> Fitted:
    return _Key(observations).fit(meridian, has_scale, is_meridian_fixed=True)


def _needs_scale(without: Fitted, scaled: Fitted) -> bool:
    """Fisher's test of the fall of the square sum."""
    before, after = without.adjustment, scaled.adjustment
    gain = np.abs(before.residuals - after.residuals)[after.weights > 0].max()
    if after.redundancy() < 0.5 or gain < _LEAST_GAIN:
        return False
    return beta_tail(after.square_sum() / before.square_sum(), after.redundancy() / 2, 0.5) < _SCALE_LEVEL


class _Key:
    def __init__(self, observations: Observations) -> None:
        self._observations, (source_ellipsoid, target_ellipsoid) = observations, observations.ellipsoids
        ellipsoid = source_ellipsoid or target_ellipsoid
        if ellipsoid is None or None not in observations.ellipsoids:
            raise Undetermined(tr("An own meridian needs one side with a CRS, and plane coordinates on the other."))
        self._ellipsoid, self._is_own_source = ellipsoid, source_ellipsoid is None
        sides = observations.source, observations.target
        self._plane, self._degrees = sides if self._is_own_source else sides[::-1]
        self._is_used = observations.weights > 0
        lon, lat, _ = self._degrees[:, self._is_used]
        self._centre = np.array([[mean_longitude(lon)], [lat.mean()], [0.0]])
        self._plane_centre = self._plane[:2, self._is_used].mean(axis=1)

    def best_fit(self, has_scale: bool) -> Fitted:
        offsets, rotation = self._likely_offsets()
        fits = []
        for offset in offsets:
            try:
                fits.append(self.fit(self._centre[0, 0] + offset, has_scale))
            except InputError:  # the iteration left the range of the projection
                continue
        fits = [fit for fit in fits if self._offset_of(fit) <= _FARTHEST_MERIDIAN]
        if not fits:
            message = tr(
                "No meridian within {limit:g}° fits these points: their axes are turned by {angle:.2f}° from true "
                "north. A turned site system needs a similarity."
            )
            raise Undetermined(message.format(limit=_FARTHEST_MERIDIAN, angle=abs(math.degrees(rotation))))
        return min(fits, key=lambda fit: fit.adjustment.square_sum())

    def _offset_of(self, fit: Fitted) -> float:
        meridian = fit.parameters_from(fit.adjustment.unknowns)["central_meridian"]
        return abs(wrap_longitude(meridian - self._centre[0, 0]))

    def _likely_offsets(self) -> tuple[list[float], float]:
        """Degrees from the centre to the meridian, by the convergence γ: tan γ = tan Δλ · sin φ. And γ in radians."""
        east, north, _ = Projection(self._ellipsoid, self._centre[0, 0]).forward(self._degrees[:, self._is_used])
        true_north, own = east + 1j * north, self._plane[0, self._is_used] + 1j * self._plane[1, self._is_used]
        if not np.ptp(east) + np.ptp(north) > 0:
            raise Undetermined(tr("The common points are too few, in one place or in a line."))
        convergence = cmath.phase(np.vdot(true_north - true_north.mean(), own - own.mean()))
        sine = math.sin(self._centre[1, 0] * RADIAN)
        if abs(convergence) > _FARTHEST_MERIDIAN * RADIAN * (abs(sine) + 0.01):
            return [], convergence
        if abs(sine) > 0.05:
            return [-math.degrees(math.atan(math.tan(convergence) / sine))], convergence
        # Near the equator there is hardly any convergence, and the meridian may lie on either side.
        return [-1.0, 1.0], convergence

    def fit(self, meridian: float, has_scale: bool, is_meridian_fixed: bool = False) -> Fitted:
        def projection_from(unknowns: Array) -> Projection:
            further = unknowns[2:].tolist()
            central = float(wrap_longitude(meridian + (0.0 if is_meridian_fixed else further.pop(0) / 1000)))
            scale = 1 + further.pop(0) / 1e6 if has_scale else 1.0
            natural = Projection(self._ellipsoid, central, scale_factor=scale).forward(self._centre)[:2, 0]
            return Projection(
                self._ellipsoid, central, 0.0, scale, *(self._plane_centre + unknowns[:2] - natural).tolist()
            )

        def residuals_of(unknowns: Array) -> Array:
            """They are computed minus given in the target, so those of a source have the other sign."""
            misses = (projection_from(unknowns).forward(self._degrees)[:2] - self._plane[:2]).T
            return -misses if self._is_own_source else misses

        def parameters_from(unknowns: Array) -> dict[str, float]:
            projection = projection_from(unknowns)
            return {
                # Counted from the first guess, so that it does not jump at ±180°.
                "central_meridian": meridian + float(wrap_longitude(projection.central_meridian - meridian)),
                "false_easting": projection.false_easting,
                "false_northing": projection.false_northing,
                "scale": projection.scale_factor,
            }

        weights, count = self._observations.weights, 2 + int(not is_meridian_fixed) + int(has_scale)
        with np.errstate(invalid="ignore"):
            adjustment = adjust(residuals_of, np.zeros(count), np.column_stack([weights, weights]))
        projection = projection_from(adjustment.unknowns)
        step = Inverted(projection) if self._is_own_source else projection
        return Fitted(step, self._observations, adjustment, parameters_from)

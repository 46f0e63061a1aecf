"""One choice of models, fitted with one choice of weights."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..crs_hint import with_crs_hint
from ..maths import Array
from ..messages import InputError, tr
from ..transformations.helmert import TRANSFORMED, Helmert
from ..transformations.plane import HEIGHTS_CONFIRMED
from ..transformations.step import Step, inverted, simplified, through
from .adjustment import HEIGHT, PLAN, rms
from .common_points import CommonPoints, listed
from .fitted import Fitted, Observations
from .height_models import fit_height_surface
from .models import HeightModel, Model
from .routes import Routes
from .spreading import Spreading


class ImpossiblePoints(InputError):
    """Some of the fitted points cannot be taken to where the model works."""


@dataclass(frozen=True)
class Solution:
    """Arrays have three rows, in metres in the target's plane, and a column for each point."""

    routes: Routes
    points: CommonPoints
    weights: Array
    main: Fitted  # the model's own part
    surface: Fitted | None  # the height model's part
    fits_heights: bool
    to_target_plane: tuple[Step, ...]  # from the source system
    computed: Array
    given: Array
    fitted_leave_one_out: Array  # the residuals that each fitted point would have if it were left out

    @property
    def steps(self) -> tuple[Step, ...]:
        """From the source system to the target system."""
        return simplified([*self.to_target_plane, *inverted(self.routes.target_to_plane)])

    @property
    def residuals(self) -> Array:
        return self.computed - self.given

    @property
    def leave_one_out(self) -> Array:
        """Each point's residuals in a fit without it. For a point that is not in the fit, these are its residuals."""
        return np.where(self.weights > 0, self.fitted_leave_one_out, self.residuals)

    def leave_one_out_rms(self, axes: slice) -> float:
        """Over the fitted points; NaN if one of them cannot be left out."""
        is_counted = (self.weights > 0) & np.isfinite(self.residuals[axes]).all(axis=0)
        return rms(np.linalg.norm(self.fitted_leave_one_out[axes, is_counted], axis=0))

    def with_surface(self, height_model: HeightModel) -> Solution:
        if not height_model.terms:
            return self
        surface = fit_height_surface(Observations(self.computed, self.given, self.weights), height_model.terms)
        leave_one_out = np.vstack([self.fitted_leave_one_out[PLAN], surface.adjustment.leave_one_out().T])
        return replace(self._followed_by(surface.step, leave_one_out), surface=surface, fits_heights=True)

    def with_heights_judged(self) -> Solution:
        """For heights that a geoid has changed. Where nothing is fitted, leaving a point out changes nothing."""
        if self.fits_heights or np.isnan(self.residuals[2]).all():
            return self
        leave_one_out = np.vstack([self.fitted_leave_one_out[PLAN], self.residuals[HEIGHT]])
        return replace(self, fits_heights=True, fitted_leave_one_out=leave_one_out)

    def with_heights_confirmed(self) -> Solution:
        return self._followed_by(HEIGHTS_CONFIRMED, self.fitted_leave_one_out)

    def with_spline(self) -> Solution:
        spreading = self.spreading()
        spreading.refuse_conflicts(self.points.names)
        return self._followed_by(*spreading.spline())

    def spreading(self) -> Spreading:
        offsets = self.given - self.computed
        if not self.fits_heights:
            offsets[HEIGHT] = np.nan
        return Spreading(self.computed[PLAN].T, offsets.T, self.weights > 0)

    @property
    def unfitted_height_difference(self) -> float:
        """The largest, in metres, among the fitted and the check points. NaN if heights are fitted, or unknown."""
        differences = np.abs(self.residuals[2, (self.weights > 0) | self.points.checks])
        return math.nan if self.fits_heights or np.isnan(differences).all() else float(np.nanmax(differences))

    def _followed_by(self, step: Step, leave_one_out: Array) -> Solution:
        return replace(
            self,
            to_target_plane=(*self.to_target_plane, step),
            computed=through([step], self.computed),
            fitted_leave_one_out=leave_one_out,
        )


def solve(routes: Routes, points: CommonPoints, model: Model, weights: Array) -> Solution:
    """The model alone, without a height surface or a spline."""
    observations = routes.observations(model, weights)
    if (impossible := (weights > 0) & observations.are_impossible()).any():
        message = tr("These points are impossible in their CRS: {names}. Check the CRS, the axes and the zone prefix.")
        raise ImpossiblePoints(with_crs_hint(message.format(names=listed(points.names, impossible))))
    main = model.solve(observations)
    helmert = main.step if isinstance(main.step, Helmert) else None
    fits_heights = helmert is not None and helmert.heights == TRANSFORMED
    to_target_plane = routes.source_to_target_plane(model, main.step)

    # A point without a height is taken at the height that the solver gave it.
    source, lacks_height = points.source.copy(), np.isnan(points.source[2])
    source[2, lacks_height] = helmert.usual_height if helmert else 0
    computed = through(to_target_plane, source)
    computed[2, lacks_height] = np.nan

    leave_one_out = np.full(computed.shape, np.nan)
    leave_one_out[PLAN] = main.adjustment.leave_one_out(PLAN).T
    if fits_heights:
        leave_one_out[HEIGHT] = main.adjustment.leave_one_out(HEIGHT).T
    given = through(routes.target_to_plane, points.target)
    return Solution(routes, points, weights, main, None, fits_heights, to_target_plane, computed, given, leave_one_out)

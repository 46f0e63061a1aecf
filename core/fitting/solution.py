"""One choice of models, fitted with one choice of weights."""

from __future__ import annotations

import math
from copy import copy

import numpy as np

from ..maths import Array
from ..transformations.helmert import Helmert
from ..transformations.step import Step, inverted, simplified, through
from .common_points import CommonPoints
from .plane_fits import Fitted, fit_heights
from .routes import Routes
from .spreading import spread

PLAN, HEIGHT = slice(2), slice(2, 3)


class Solution:
    """Arrays have a column for each point, in metres in the target's plane."""

    def __init__(self, routes: Routes, points: CommonPoints, model: str, weights: Array) -> None:
        self._routes, self._points, self.weights = routes, points, weights
        self.main = routes.solver(model)(weights)
        self.surface: Fitted | None = None
        self._steps = routes.to_target_plane(model, self.main.step)
        source, lacks_height = points.source.copy(), np.isnan(points.source[2])
        source[2, lacks_height] = (
            self.main.step.usual_height if isinstance(self.main.step, Helmert) else 0
        )  # as in the fit
        self.computed, self.given = through(self._steps, source), through(routes.target_plane, points.target)
        self.computed[2, lacks_height] = np.nan
        self.fits_heights = isinstance(self.main.step, Helmert) and self.main.step.heights == "transformed"
        # The residuals that each fitted point would have if it were left out.
        self._unseen = np.full(self.given.shape, np.nan)
        self._unseen[PLAN] = self.main.adjustment.unseen(PLAN).T
        if self.fits_heights:
            self._unseen[HEIGHT] = self.main.adjustment.unseen(HEIGHT).T

    def with_surface(self, height_model: str) -> Solution:
        if height_model == "none":
            return self
        surface = fit_heights(height_model, self.computed, self.given[2], self.weights)
        result = self._followed_by(surface.step)
        result.surface, result.fits_heights = surface, True
        result._unseen = np.vstack([self._unseen[PLAN], surface.adjustment.unseen(slice(1)).T])
        return result

    def with_spline(self) -> Solution:
        given = self.given if self.fits_heights else self.given * np.array([[1], [1], [np.nan]])
        spline, unseen = spread(self.computed, given, self.weights > 0, self._points.names)
        result = self._followed_by(spline)
        result._unseen = unseen
        return result

    def _followed_by(self, step: Step) -> Solution:
        result = copy(self)
        result._steps, result.computed = [*self._steps, step], through([step], self.computed)
        return result

    @property
    def steps(self) -> tuple[Step, ...]:
        return simplified([*self._steps, *inverted(self._routes.target_plane)])

    @property
    def residuals(self) -> Array:
        return self.computed - self.given

    @property
    def unseen(self) -> Array:
        """For a point that is not in the fit, these are its residuals."""
        return np.where(self.weights > 0, self._unseen, self.residuals)

    def unseen_rms(self, axes: slice) -> float:
        """Over the fitted points; NaN if one of them cannot be left out."""
        counted = (self.weights > 0) & np.isfinite(self.residuals[axes]).all(axis=0)
        return rms(np.linalg.norm(self._unseen[axes, counted], axis=0))


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.square(values)))) if values.size else math.nan

"""Fits common points as a run's parameters ask, and logs what is doubtful. The Calibration panel uses it too."""

from __future__ import annotations

from typing import Protocol

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.fitting.common_points import CommonPoints, listed
from ....core.fitting.fit import Fit
from ....core.fitting.models import HEIGHT_MODELS, MODELS
from ....core.maths import Array
from ....core.messages import tr
from ....core.transformations.systems import GEOCENTRIC, SITE, Frame
from ...common.crs.frames import Plausibility
from ...common.crs.vertical import height_unit
from ...common.running.run import Run
from ..units import open_height_unit
from .geoid_piece import GeoidForFit

_EARTH_RADII = 6.35e6, 6.39e6  # metres: the least and the greatest at the surface


class FittedSide(Protocol):
    crs: QgsCoordinateReferenceSystem
    frame: Frame
    north_title: str


class Fitter:
    """Make it in the main thread; `fit` then runs in any one thread."""

    def __init__(self, run: Run) -> None:
        self.run, self._tolerance = run, run.positive("TOLERANCE")
        self._geoid = GeoidForFit(run) if run.given("GEOID") else None

    def fit(self, points: CommonPoints, source: FittedSide, target: FittedSide) -> Fit:
        run, frames = self.run, (source.frame, target.frame)
        fit = Fit(
            points,
            model=MODELS[run.option("MODEL")].key,
            height_model=HEIGHT_MODELS[run.option("HEIGHT_MODEL")].key,
            tolerance=self._tolerance,
            drop_blunders=run.switch("DROP_BLUNDERS"),
            spread=run.switch("SPREAD"),
            frames=frames,
            poll=run.stop_if_cancelled,
            geoid=self._geoid.piece(points, frames) if self._geoid else None,
            ellipsoidal_side=self._geoid.ellipsoidal_side if self._geoid else None,
        )
        if self._geoid:
            self._geoid.warn_of_crss(fit)
        self._log(fit, source, target)
        return fit

    def _log(self, fit: Fit, source: FittedSide, target: FittedSide) -> None:
        run, points = self.run, fit.points
        for side, coordinates in ((source, points.source), (target, points.target)):
            if fit.solution.fits_heights and height_unit(side.crs) is None:
                self._tell_height_unit(side, is_doubtful=not fit.passed)
            if _has_x_as_northing(side, coordinates):
                message = tr(
                    "These look like geocentric coordinates, but the field {field} was given as the northing, which "
                    "is Y here. Give X as the easting and Y as the northing, and choose a geocentric CRS."
                )
                run.warn(message.format(field=side.north_title))
            stray = Plausibility(side.crs).finding(coordinates) if side.frame.ellipsoid else None
            if stray and stray.where.any():
                run.warn(f"{stray.message} [{listed(points.names, stray.where)}]")
        run.problems.report(run.feedback)
        for warning in fit.warnings:
            run.warn(warning)
        for note in fit.notes:
            run.feedback.pushInfo(note)
        run.feedback.push_verdict(f"{fit.title}. {fit.verdict}", fit.passed)

    def _tell_height_unit(self, side: FittedSide, is_doubtful: bool) -> None:
        tell = self.run.warn if is_doubtful else self.run.feedback.pushInfo
        tell(open_height_unit(side.frame))


def _has_x_as_northing(side: FittedSide, coordinates: Array) -> bool:
    """Surveyors call the northing X, and so are led to exchange a geocentric X and Y."""
    radii = np.linalg.norm(coordinates[:, np.isfinite(coordinates).all(axis=0)], axis=0)
    # A grid coordinate can have that length too, but no height is that large.
    is_on_earth = len(radii) > 0 and np.all((radii > _EARTH_RADII[0]) & (radii < _EARTH_RADII[1]))
    is_geocentric = is_on_earth and np.nanmax(np.abs(coordinates[2])) > 10_000
    return bool(is_geocentric and side.frame.system.kind in (SITE, GEOCENTRIC) and "x" in side.north_title.lower())

"""The work of "Fit transformation"."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsWkbTypes

from ....core.fitting.common_points import listed
from ....core.fitting.fit import Fit
from ....core.fitting.models import HEIGHT_MODELS, MODELS
from ....core.maths import Array
from ....core.messages import tr
from ....core.transformations.step import inverted, through
from ....core.transformations.systems import GEOCENTRIC, SITE
from ...common.bridge.wkb import points_at
from ...common.crs.frames import Plausibility, crs_of, from_geometry
from ...common.crs.vertical import height_unit
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from ...common.writing.output import Output
from ...common.writing.text_output import text_destination, title_block, write_text
from ..crs_output import crs_for_output
from ..handover import handed_over
from ..units import open_height_unit
from .geoid_piece import GeoidForFit
from .pairing import Side, common_points_input
from .report import fit_report
from .residual_style import ResidualStyle

_MOST_PROBES = 50
_EARTH_RADII = 6.35e6, 6.39e6  # metres: the least and the greatest at the surface


class FitJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._input = common_points_input(run)
        self._tolerance = run.positive("TOLERANCE")
        self._geoid = GeoidForFit(run) if run.given("GEOID") else None
        self._output, self._report = Output(run), text_destination(run, "REPORT")

    def execute(self) -> dict[str, Any]:
        run, (points, source, target) = self.run, self._input.paired()
        frames = source.frame, target.frame
        run.progress(10)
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
        run.progress(50)
        self._log(fit, source, target)
        stride = max(int(fit.used.sum()) // _MOST_PROBES, 1)
        probes = fit.points.source[:, fit.used][:, ::stride]
        crs_wkt, crs_note = crs_for_output(run, fit.transformation, frames)
        self._write(fit)
        results: dict[str, Any] = handed_over(run, fit.transformation, probes)
        if self._report:
            report = fit_report(fit, run.problems.notes(), results["PIPELINE"], crs_wkt, crs_note, title_block(run))
            results["REPORT"] = write_text(self._report, report)
        return {
            **results,
            "OUTPUT": self._output.id,
            "FAILED": int(np.count_nonzero(~points.matched)),
            "RMS": fit.rms,
            "CHECK_RMS": None if math.isnan(fit.check_rms) else fit.check_rms,
            "BLUNDERS": int(fit.blunders.sum()),
            "PASSED": fit.passed,
            "CENTRAL_MERIDIAN": fit.parameters()["central_meridian"].value if fit.request.model.is_projection else None,
            "CRS_WKT": crs_wkt,
        }

    def _log(self, fit: Fit, source: Side, target: Side) -> None:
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

    def _tell_height_unit(self, side: Side, is_doubtful: bool) -> None:
        tell = self.run.warn if is_doubtful else self.run.feedback.pushInfo
        tell(open_height_unit(side.frame))

    def _write(self, fit: Fit) -> None:
        columns = [
            Column("name", tr("Name"), Kind.TEXT),
            Column("fit_dn", tr("Residual north (m)"), shown_decimals=4),
            Column("fit_de", tr("Residual east (m)"), shown_decimals=4),
            Column("fit_dh", tr("Residual in height (m)"), shown_decimals=4),
            Column("fit_error", tr("Error in plan (m)"), shown_decimals=4),
            Column("fit_unseen", tr("Error when left out (m)"), shown_decimals=4),
            Column("fit_status", tr("Status"), Kind.TEXT),
        ]
        fields, crs = self._output.add_columns(QgsFields(), "", columns), crs_of(fit.transformation.target)
        east, north, height = fit.axis_residuals()
        lengths = (north, east, height, fit.errors, fit.leave_one_out_errors)
        rows = zip(fit.points.names, *(as_attributes(values, Kind.LENGTH) for values in lengths), fit.status)
        # A point that the target lacks is drawn where the fit puts it.
        computed = through(fit.transformation.steps, fit.points.source)
        positions = np.where(np.isnan(fit.points.target[0]), computed, fit.points.target)
        x, y, _ = through(inverted(from_geometry(crs)), positions)
        kind = QgsWkbTypes.Type.Point
        if fit.transformation.target.kind == GEOCENTRIC:  # QGIS cannot draw that
            kind, y = QgsWkbTypes.Type.NoGeometry, np.full(len(y), np.nan)
        else:
            self._output.style = ResidualStyle(fit, crs, self._output.names).apply
        with self._output.writing(fields, kind, crs):
            self._output.add_rows(rows, points_at(x, y))


def _has_x_as_northing(side: Side, coordinates: Array) -> bool:
    """Surveyors call the northing X, and so are led to exchange a geocentric X and Y."""
    radii = np.linalg.norm(coordinates[:, np.isfinite(coordinates).all(axis=0)], axis=0)
    # A grid coordinate can have that length too, but no height is that large.
    is_on_earth = len(radii) > 0 and np.all((radii > _EARTH_RADII[0]) & (radii < _EARTH_RADII[1]))
    is_geocentric = is_on_earth and np.nanmax(np.abs(coordinates[2])) > 10_000
    return bool(is_geocentric and side.frame.system.kind in (SITE, GEOCENTRIC) and "x" in side.north_title.lower())

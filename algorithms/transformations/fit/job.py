"""The work of "Fit transformation"."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsProcessingFeatureSourceDefinition, QgsWkbTypes

from ....core.fitting.common_points import CommonPoints
from ....core.fitting.fit import Fit
from ....core.fitting.mistakes import listed
from ....core.fitting.models import HEIGHT_MODELS, MODELS, SPATIAL
from ....core.messages import InputError, tr
from ....core.number_text import to_float
from ....core.transformations.step import inverted, through
from ....core.transformations.systems import GEOCENTRIC
from ...common.bridge.wkb import points_at
from ...common.crs.frames import Plausibility, crs_of, from_geometry
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from ...common.writing.output import Output
from ...common.writing.text_output import text_destination, write_text
from ..coordinates import warn_of_height_unit
from ..handover import handed_over
from ..site_crs import probes_around, site_system
from .report import fit_report
from .sides import Side, is_true, paired

_PROBES = 50


class FitJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        second = run.features("TARGET")
        self._source, self._target = (
            Side(run, "", run.source),
            Side(run, "TARGET_", run.source if second is None else second),
        )
        self._is_one_table = second is None or self._is_same_layer()
        if (
            self._is_one_table
            and self._source.fields[:2] == self._target.fields[:2]
            and not any(self._target.fields[2:] + self._source.fields[2:])
        ):
            message = tr("Source and target are the same coordinates. Choose {north} and {east}, or a second layer.")
            raise InputError(message.format(north=run.label("TARGET_NORTH_FIELD"), east=run.label("TARGET_EAST_FIELD")))
        if not self._is_one_table:
            for side, source in ((self._source, run.source), (self._target, second)):
                usual = [self._source.name_field or "", self._target.name_field or "", "name"]
                side.name_field = side.name_field or next(
                    (name for name in usual if name and source.fields().lookupField(name) >= 0), None
                )
                if not side.name_field:
                    message = tr("Two layers are matched by name. Choose {source} and {target}.")
                    raise InputError(
                        message.format(source=run.label("NAME_FIELD"), target=run.label("TARGET_NAME_FIELD"))
                    )
        elif not self._source.name_field and run.source.fields().lookupField("name") >= 0:
            self._source.name_field = self._target.name_field or "name"
        self._sigma, self._check = run.field("SIGMA_FIELD"), run.field("CHECK_FIELD")
        self._tolerance, self._output, self._report = (
            run.positive("TOLERANCE"),
            Output(run),
            text_destination(run, "REPORT"),
        )

    def _is_same_layer(self) -> bool:
        """Then each row has both sides, unless each side is a selection of its own."""
        values = [self.run.parameters[name] for name in ("INPUT", "TARGET")]
        if any(isinstance(value, QgsProcessingFeatureSourceDefinition) for value in values):
            return False
        one, other = (
            self.run.algorithm.parameterAsVectorLayer(self.run.parameters, name, self.run.context)
            for name in ("INPUT", "TARGET")
        )
        return one is not None and one is other

    def execute(self) -> dict[str, Any]:
        run, frames = self.run, (self._source.frame, self._target.frame)
        points = self._points()
        run.progress(10)
        models = MODELS[run.option("MODEL")], HEIGHT_MODELS[run.option("HEIGHT_MODEL")]
        fit = Fit(
            points,
            *models,
            self._tolerance,
            run.switch("DROP_BLUNDERS"),
            run.switch("SPREAD"),
            frames,
            run.stop_if_cancelled,
        )
        run.progress(50)
        self._log(fit)
        probes = fit.points.source[:, fit.used][:, :: max(int(fit.used.sum()) // _PROBES, 1)]
        site = site_system(fit.transformation, frames, probes_around(probes) if frames[0].is_plane else probes)
        if site.wkt:
            run.feedback.pushInfo(site.usage())
        self._write(fit)
        results: dict[str, Any] = handed_over(run, fit.transformation, probes)
        if self._report:
            results["REPORT"] = write_text(
                self._report, fit_report(fit, run.problems.notes(), results["PIPELINE"], site)
            )
        return {
            **results,
            "OUTPUT": self._output.id,
            "FAILED": int(np.count_nonzero(~points.matched)),
            "RMS": fit.rms,
            "CHECK_RMS": None if math.isnan(fit.check_rms) else fit.check_rms,
            "BLUNDERS": int(fit.blunders.sum()),
            "PASSED": fit.passed,
            "CRS_WKT": site.wkt,
        }

    def _points(self) -> CommonPoints:
        rows, other = self._source.read([field for field in (self._sigma, self._check) if field]), self._target.read()
        names, source, target = (
            (rows.names, rows.points, other.points) if self._is_one_table else paired(self.run, rows, other)
        )
        padding = [None] * (len(names) - len(rows.names))
        sigmas = [to_float(value) for value in rows.extras[self._sigma] + padding] if self._sigma else None
        checks = [is_true(self.run, value) for value in rows.extras[self._check] + padding] if self._check else None
        return CommonPoints(source.T, target.T, names, sigmas, checks)

    def _log(self, fit: Fit) -> None:
        run, points = self.run, fit.points
        if not points.matched.all():
            message = tr("Not used, for want of a partner or of a readable coordinate: {names}.")
            run.warn(message.format(names=listed(points.names, ~points.matched)))
        for side, coordinates in ((self._source, points.source), (self._target, points.target)):
            if np.isfinite(coordinates[2]).any() and (fit.model in SPATIAL or fit.height_model != "none"):
                warn_of_height_unit(run, side.crs)
            stray = Plausibility(side.crs).finding(coordinates) if side.frame.ellipsoid else None
            if stray and stray.where.any():
                run.warn(f"{stray.message} [{listed(points.names, stray.where)}]")
        for warning in fit.warnings:
            run.warn(warning)
        for note in fit.notes:
            run.feedback.pushInfo(note)
        (run.feedback.pushInfo if fit.passed else run.feedback.pushWarning)(f"{fit.title}. {fit.verdict}")

    def _write(self, fit: Fit) -> None:
        columns = [
            Column("name", tr("Name"), Kind.TEXT),
            Column("fit_dn", tr("Residual north (m)")),
            Column("fit_de", tr("Residual east (m)")),
            Column("fit_dh", tr("Residual in height (m)")),
            Column("fit_error", tr("Error in plan (m)")),
            Column("fit_unseen", tr("Error when left out (m)")),
            Column("fit_status", tr("Status"), Kind.TEXT),
        ]
        fields, crs = self._output.add_columns(QgsFields(), "", columns), crs_of(fit.transformation.target)
        self._output.label("name")
        computed = through(fit.transformation.steps, fit.points.source)
        places = through(
            inverted(from_geometry(crs)), np.where(np.isnan(fit.points.target[:1]), computed, fit.points.target)
        )
        east, north, height = fit.axis_residuals()
        numbers = [as_attributes(values, Kind.LENGTH) for values in (north, east, height, fit.errors, fit.unseen)]
        is_spatial = fit.transformation.target.kind != GEOCENTRIC
        geometries = points_at(places[0], places[1] if is_spatial else np.nan * places[1])
        with self._output.writing(fields, QgsWkbTypes.Type.Point if is_spatial else QgsWkbTypes.Type.NoGeometry, crs):
            self._output.add_rows(zip(fit.points.names, *numbers, fit.status), geometries)

"""The work of "Fit transformation"."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsWkbTypes

from ....core.fitting.fit import Fit
from ....core.messages import tr
from ....core.transformations.step import inverted, through
from ....core.transformations.systems import GEOCENTRIC
from ...common.bridge.wkb import points_at
from ...common.crs.frames import crs_of, from_geometry
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from ...common.writing.output import Output
from ...common.writing.text_output import text_destination, title_block, write_text
from ..crs_output import crs_for_output
from ..handover import handed_over
from .fitter import Fitter
from .pairing import common_points_input
from .report import fit_report
from .residual_style import ResidualStyle

_MOST_PROBES = 50


class FitJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._input = common_points_input(run)
        self._fitter = Fitter(run)
        self._output, self._report = Output(run), text_destination(run, "REPORT")

    def execute(self) -> dict[str, Any]:
        run, (points, source, target) = self.run, self._input.paired()
        frames = source.frame, target.frame
        run.progress(10)
        fit = self._fitter.fit(points, source, target)
        run.progress(50)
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

"""The work of "Local minimal-distortion grid"."""

from __future__ import annotations

from contextlib import closing
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.messages import InputError, tr
from ....core.site.corridor import beside
from ....core.site.design import Shape, design
from ....core.site.samples import Site, distortion
from ...common.crs.making import CLOSE
from ...common.html.lengths import length_text
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.heights import Heights
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ...common.writing.columns import Column
from ...common.writing.text_output import text_destination, write_text
from ..grid_crs import CrsMaker, SiteCrs, warn_of_route
from ..route import Route
from .colours import colour_by_distortion
from .placement import PlacementChoice
from .report import Subject, site_report
from .sampler import SiteSampler
from .summary import SiteSummary

_KINDS = QgsWkbTypes.GeometryType


class LocalGridJob(FieldJob):
    progress_start = 70

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._shape, self._limit = Shape(run.option("SHAPE")), run.positive("LIMIT")
        self._placement = PlacementChoice(run)
        if self._placement.rotation and self._shape == Shape.GAUSS_KRUGER:
            message = tr("A Gauss-Krüger grid cannot be turned. Set {parameter} to 0, or choose another shape.")
            raise InputError(message.format(parameter=run.label("ROTATION")))
        self._datum, self._heights = self._placement.datum, Heights(run)
        self._locator = run.locator(self._datum)
        self._least_squares, self._name = run.option("OBJECTIVE") == 1, run.text("NAME").strip()
        if self._least_squares and self._shape in (Shape.STRIP, Shape.ROUND):
            run.warn(
                tr("{parameter} is not used: this kind of grid is not fitted.").format(parameter=run.label("OBJECTIVE"))
            )
        self._sampler = SiteSampler(run, self._locator, self._heights, is_fine=self._shape == Shape.CORRIDOR)
        self._report, self._crs_file = text_destination(run, "REPORT"), text_destination(run, "CRS_FILE")
        self._input_name, self._kind = run.source.sourceName(), QgsWkbTypes.geometryType(run.source.wkbType())
        is_line = self._kind == _KINDS.LineGeometry or (self._kind, self._shape) == (
            _KINDS.PointGeometry,
            Shape.CORRIDOR,
        )
        self._route = Route(run, self._heights, self._datum) if is_line and self._report else None
        if (self._kind, self._shape) == (_KINDS.PointGeometry, Shape.CORRIDOR):
            run.warn(tr('A corridor is checked at these points only, not between them. "Points to path" makes a line.'))
        if not self._name.isascii():
            run.feedback.pushInfo(
                tr("Some versions of QGIS show ? for the letters of a CRS's name that are not ASCII.")
            )
        self.columns = [
            Column("north", tr("Local northing (m)")),
            Column("east", tr("Local easting (m)")),
            Column("ppm", tr("Distortion (mm/km)")),
            Column("worst", tr("Worst distortion on the feature (mm/km)"), optional=True),
        ]
        self.output.style = partial(colour_by_distortion, names=self.output.names, limit=self._limit)

    def begin(self) -> None:
        run, sampler = self.run, self._sampler
        self._heights.log()
        with closing(Site(self._datum.ellipsoid, run.stop_if_cancelled)) as site:
            for batch in self.batches(0, 40):
                sampler.add(site, batch)
            site.complete()
            sampler.warn_of_stray_heights()
            placement, base_name = self._placement.on(site)
            shapes = sorted({*(Shape if self._report else ()), self._shape} - ({Shape.CORRIDOR} - {self._shape}))
            designs = {}
            for shape in shapes:
                designs[shape] = design(site, shape, placement, self._least_squares)
                run.progress(40 + 30 * len(designs) / len(shapes))
            self._grid = designs[self._shape].grid
            is_corridor = self._shape == Shape.CORRIDOR
            checked = beside(site.outline, placement.base, placement.corridor) if is_corridor else site.outline
            self._maker = CrsMaker(self._grid, self._datum, checked)
            crs = self._maker.best(self._name or tr("Local grid"))
            notes = [self._heights.describe(), sampler.describe()]
            self._summary = SiteSummary(
                site,
                self._datum.name,
                placement,
                base_name,
                self._shape,
                designs,
                crs,
                self._limit,
                sampler.is_complete,
                notes,
                bool(self._report),
                self._kind == _KINDS.PolygonGeometry,
            )

    def compute(self, batch: Batch) -> Columns:
        lon, lat = self.run.locate(batch, self._locator)
        east, north = self._grid.forward(lon, lat)
        heights = self._heights.of_features(batch)
        self.run.problems.record(batch.ids, [self._heights.missing(np.isnan(heights) & ~np.isnan(lon))])
        ppm = distortion(self._grid, self._datum.ellipsoid, lon, lat, heights)
        worst = (
            np.abs(ppm) if self._sampler.are_points else self._sampler.worst(batch, self._grid, self._datum.ellipsoid)
        )
        return {"north": north, "east": east, "ppm": ppm, "worst": worst}

    def finish(self) -> dict[str, Any]:
        summary = self._summary
        summary.is_doubtful = self._heights.is_doubtful or self.run.problems.has_doubts()
        summary.log(self.run)
        warn_of_route(self.run, self._maker, summary.crs, self._datum)
        results = {"CRS_WKT": summary.crs.wkt, "MAX_PPM": summary.design.worst, "PASSED": summary.passed}
        results |= {"RMS_PPM": summary.rms, "SHARE_WITHIN": summary.share}
        if self._crs_file and summary.crs.wkt:
            results["CRS_FILE"] = write_text(self._crs_file, self._file_text(summary.crs))
        if path := self._report:
            results["REPORT"] = write_text(path, site_report(summary, self.run.problems, self._subject()))
        return results

    def _subject(self) -> Subject:
        try:
            line = self._route.read() if self._route else None
        except InputError:  # a network, or a line with gaps, has no chainage
            self.run.stop_if_cancelled()
            line = None
        return Subject(self._name, self._input_name, line)

    def _file_text(self, crs: SiteCrs) -> str:
        if not self._crs_file.lower().endswith(".prj"):
            return crs.wkt
        text, error = self._maker.prj_text(crs)
        if error > CLOSE:
            message = tr(
                "{parameter}: a .prj file cannot hold all of this CRS, so QGIS may place its data {error} off. "
                "Prefer a .wkt file."
            )
            self.run.warn(message.format(parameter=self.run.label("CRS_FILE"), error=length_text(error)))
        return text

"""The work of "Local minimal-distortion grid"."""

from __future__ import annotations

from contextlib import closing
from functools import partial
from typing import Any

import numpy as np

from ....core.messages import InputError, tr
from ....core.site.design import Shape, design
from ....core.site.samples import Site, distortion
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.heights import Heights
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ...common.writing.columns import Column
from ...common.writing.text_output import text_destination, write_text
from .colours import colour_by_distortion
from .grid_crs import site_crs
from .placement import PlacementChoice
from .report import site_report
from .sampler import SiteSampler
from .summary import SiteSummary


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
        self._report, self._crs_file = text_destination(run, "REPORT"), text_destination(run, "CRS_FILE")
        self.columns = [
            Column("north", tr("Local northing (m)")),
            Column("east", tr("Local easting (m)")),
            Column("ppm", tr("Distortion (mm/km)")),
        ]
        self.output.style = partial(colour_by_distortion, names=self.output.names, limit=self._limit)

    def begin(self) -> None:
        run, sampler = self.run, SiteSampler(self.run, self._locator, self._heights)
        self._heights.log()
        with closing(Site(self._datum.ellipsoid, run.stop_if_cancelled)) as site:
            for batch in self.batches(0, 40):
                sampler.add(site, batch)
            site.complete()
            placement, base_name = self._placement.on(site)
            shapes = list(Shape) if self._report else [self._shape]
            designs = {}
            for shape in shapes:
                designs[shape] = design(site, shape, placement)
                run.progress(40 + 30 * len(designs) / len(shapes))
            self._grid = designs[self._shape].grid
            crs = site_crs(self._grid, self._datum, site.outline, tr("Local grid"))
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
            )

    def compute(self, batch: Batch) -> Columns:
        lon, lat = self.run.locate(batch, self._locator)
        east, north = self._grid.forward(lon, lat)
        heights = self._heights.of_features(batch)
        self.run.problems.record(batch.ids, [self._heights.missing(np.isnan(heights) & ~np.isnan(lon))])
        return {"north": north, "east": east, "ppm": distortion(self._grid, self._datum.ellipsoid, lon, lat, heights)}

    def finish(self) -> dict[str, Any]:
        summary = self._summary
        summary.log(self.run.feedback)
        results = {"CRS_WKT": summary.crs.wkt, "MAX_PPM": summary.design.worst}
        if path := self._crs_file:
            results["CRS_FILE"] = write_text(path, summary.crs.file_text(path))
        if path := self._report:
            results["REPORT"] = write_text(path, site_report(summary, self.run.problems))
        return results

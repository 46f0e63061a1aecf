"""The work of "Local minimal-distortion grid"."""

from __future__ import annotations

from contextlib import closing
from functools import partial
from typing import Any

import numpy as np

from ....core.messages import InputError, tr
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
from .colours import colour_by_distortion
from .grid_crs import CrsMaker, SiteCrs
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
            self._maker = CrsMaker(self._grid, self._datum, site.outline)
            crs = self._maker.best(tr("Local grid"))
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
                self._heights.is_doubtful,
            )

    def compute(self, batch: Batch) -> Columns:
        lon, lat = self.run.locate(batch, self._locator)
        east, north = self._grid.forward(lon, lat)
        heights = self._heights.of_features(batch)
        self.run.problems.record(batch.ids, [self._heights.missing(np.isnan(heights) & ~np.isnan(lon))])
        return {"north": north, "east": east, "ppm": distortion(self._grid, self._datum.ellipsoid, lon, lat, heights)}

    def finish(self) -> dict[str, Any]:
        summary = self._summary
        summary.log(self.run)
        self._check_route(summary.crs)
        results = {"CRS_WKT": summary.crs.wkt, "MAX_PPM": summary.design.worst}
        if self._crs_file and summary.crs.wkt:
            results["CRS_FILE"] = write_text(self._crs_file, self._file_text(summary.crs))
        if path := self._report:
            results["REPORT"] = write_text(path, site_report(summary, self.run.problems))
        return results

    def _check_route(self, crs: SiteCrs) -> None:
        if not crs.wkt:
            return
        error = self._maker.error_of(crs.wkt, self.run.context.transformContext())
        if error > CLOSE:
            message = tr(
                "The project's datum shift for the layer's CRS does not hold for the new CRS, so through WGS 84 they "
                "are {error} apart. Choose the same shift for it in Project Properties > Transformations."
            )
            self.run.warn(message.format(error=length_text(error)))
        if self._datum.epoch is not None:
            message = tr("The grid is of epoch {epoch:g}, which WKT cannot hold. Set it wherever you use the CRS.")
            self.run.warn(message.format(epoch=self._datum.epoch))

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

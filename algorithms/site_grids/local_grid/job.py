"""The work of "Local minimal-distortion grid"."""

from __future__ import annotations

from contextlib import ExitStack, closing
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.site.design import Design, GridShape, Placement, design
from ....core.site.samples import Points, Site, distortion
from ...common.crs.making import CLOSE
from ...common.html.lengths import length_text
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.heights import Heights
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ...common.writing.columns import Column
from ...common.writing.text_output import text_destination, title_block, write_text
from ...common.writing.user_crss import save_user_crs
from ..grid_crs import SiteCrs, warn_of_datum_shift_and_epoch
from ..jumps import JumpSearch
from ..route import Route
from .advice import Adviser, Settings, crs_maker
from .colours import colour_by_distortion
from .placement import PlacementChoice
from .report import ReportSubject, site_report
from .sampler import SiteSampler
from .summary import SiteSummary, measure

_KINDS = QgsWkbTypes.GeometryType


class LocalGridJob(FieldJob):
    progress_start = 70

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._shape = GridShape(run.option("SHAPE"))
        self._limit = run.positive("LIMIT")
        self._least_squares = run.option("OBJECTIVE") == 1
        self._name = run.text("NAME").strip()
        self._kind = QgsWkbTypes.geometryType(run.source.wkbType())
        self._placement = PlacementChoice(run)
        self._check_choices()
        self._datum = self._placement.datum
        self._heights = Heights(run)
        self._locator = run.locator(self._datum)
        self._sampler = SiteSampler(run, self._locator, self._heights, is_fine=self._shape == GridShape.CORRIDOR)
        self._other_sampler = SiteSampler(run, self._locator, self._heights, is_fine=self._shape != GridShape.CORRIDOR)
        self._other_site: Site | None = None
        self._open_sites = ExitStack()
        self._report = text_destination(run, "REPORT")
        self._crs_file = text_destination(run, "CRS_FILE")
        is_line = self._kind == _KINDS.LineGeometry or self._is_corridor_of_points
        self._route = Route(run, self._heights, self._datum) if is_line and self._report else None
        self.columns = [
            Column("north", tr("Local northing (m)")),
            Column("east", tr("Local easting (m)")),
            Column("ppm", tr("Distortion (mm/km)")),
            Column("worst", tr("Worst distortion on the feature (mm/km)"), optional=True),
        ]
        self.output.style = partial(
            colour_by_distortion, names=self.output.names, limit=self._limit, are_points=self._sampler.are_points
        )

    @property
    def _is_corridor_of_points(self) -> bool:
        return self._shape == GridShape.CORRIDOR and self._kind == _KINDS.PointGeometry

    def _check_choices(self) -> None:
        run = self.run
        if self._placement.rotation and self._shape == GridShape.GAUSS_KRUGER:
            message = tr("A Gauss-Krüger grid cannot be turned. Set {parameter} to 0, or choose another shape.")
            raise InputError(message.format(parameter=run.label("ROTATION")))
        if self._least_squares and self._shape in (GridShape.STRIP, GridShape.ROUND):
            message = tr("{parameter} is not used: this kind of grid is not fitted.")
            run.warn(message.format(parameter=run.label("OBJECTIVE")))
        if self._is_corridor_of_points:
            run.warn(tr('A corridor is checked at these points only, not between them. "Points to path" makes a line.'))
        if not self._name.isascii():
            run.feedback.pushInfo(
                tr("Some versions of QGIS show ? for the letters of a CRS's name that are not ASCII.")
            )

    def begin(self) -> None:
        self._heights.log()
        with self._open_sites:
            site = self._read_site()
            placement, base_name = self._placement.on(site)
            designs = self._designs(site, placement)
            self._design = designs[self._shape]
            self._maker = crs_maker(site, placement, self._design, self._datum)
            self._summary = summary = SiteSummary(
                site=site,
                datum_name=self._datum.name,
                placement=placement,
                base_name=base_name,
                shape=self._shape,
                designs=designs,
                crs=self._maker.best(self._name or tr("Local grid")),
                measures=measure(site, placement, designs, self._shape, self._limit, bool(self._report)),
                limit=self._limit,
                is_complete=self._sampler.is_complete,
                notes=[self._heights.describe(), self._sampler.describe()],
                is_area=self._kind == _KINDS.PolygonGeometry,
            )
            if not summary.least_limit_met <= self._limit:
                adviser = Adviser(self.run, self._site_for, self._placement, self._kind == _KINDS.LineGeometry)
                given = Settings(self._shape, self._least_squares, placement.corridor)
                summary.advice = adviser.advice(given, summary.least_limit_met, summary.is_area)

    def _new_site(self) -> Site:
        return self._open_sites.enter_context(closing(Site(self._datum.ellipsoid, self.run.stop_if_cancelled)))

    def _read_site(self) -> Site:
        site, jumps = self._new_site(), JumpSearch(self.run, self._heights, self._locator, self._datum.ellipsoid)
        has_order = self._kind != _KINDS.PointGeometry or self._is_corridor_of_points
        for batch in self.batches(0, 40):
            self._sampler.add(site, batch)
            if has_order:
                jumps.add(batch)
        site.complete()
        self._sampler.warn_of_stray_heights()
        jumps.warn()
        return site

    def _site_for(self, shape: GridShape) -> Site:
        """A corridor is sampled more finely than the other shapes."""
        if self._sampler.are_points or (shape == GridShape.CORRIDOR) == (self._shape == GridShape.CORRIDOR):
            return self._summary.site
        if self._other_site is None:
            site = self._new_site()
            for batch in self.batches(self.progress_start, self.progress_start):
                self._other_sampler.fill(site, batch)
            site.complete()
            self._other_site = site
        return self._other_site

    def _designs(self, site: Site, placement: Placement) -> dict[GridShape, Design]:
        """A report compares the chosen shape with all the others but the corridor, which is slow to fit."""
        shapes = [self._shape]
        if self._report:
            shapes = [shape for shape in GridShape if shape != GridShape.CORRIDOR or shape == self._shape]
        designs = {}
        for shape in shapes:
            designs[shape] = design(site, shape, placement, self._least_squares)
            self.run.progress(40 + 30 * len(designs) / len(shapes))
        return designs

    def compute(self, batch: Batch) -> Columns:
        grid, ellipsoid = self._design.grid, self._datum.ellipsoid
        lon, lat = self.run.locate(batch, self._locator)
        if self._sampler.are_points:
            on_feature = Points(lon, lat, self._heights.of_features(batch))
        else:
            on_feature = self._sampler.on_features(batch)
            lon, lat = self._within_domain(lon, lat, on_feature)
        self.run.problems.record(batch.ids, [self._heights.missing(np.isnan(on_feature.height) & ~np.isnan(lon))])
        east, north = grid.forward(lon, lat)
        ppm = distortion(grid, ellipsoid, *on_feature)
        worst = np.abs(ppm)
        if not self._sampler.are_points:
            worst = np.fmax(worst, self._sampler.worst(batch, grid, ellipsoid))
        return {"north": north, "east": east, "ppm": ppm, "worst": worst}

    def _within_domain(self, lon: Array, lat: Array, on_feature: Points) -> tuple[Array, Array]:
        """A bent line's centroid can lie where its corridor has no coordinates. The point on the line stands in."""
        if self._design.domain is None:
            return lon, lat
        east, north = self._summary.placement.base.forward(lon, lat)
        is_inside = self._design.domain.contains(np.asarray(east + 1j * north))
        return np.where(is_inside, lon, on_feature.lon), np.where(is_inside, lat, on_feature.lat)

    def finish(self) -> dict[str, Any]:
        summary = self._summary
        summary.is_doubtful = self._heights.is_doubtful or self.run.problems.has_doubts()
        summary.log(self.run)
        warn_of_datum_shift_and_epoch(self.run, self._maker, summary.crs, self._datum)
        results = {"CRS_WKT": summary.crs.wkt, "MAX_PPM": summary.design.worst, "PASSED": summary.passed}
        results |= {"RMS_PPM": summary.statistics.rms, "SHARE_WITHIN": summary.statistics.share_within}
        if self._crs_file and summary.crs.wkt:
            results["CRS_FILE"] = write_text(self._crs_file, self._file_text(summary.crs))
        if summary.crs.wkt and self.run.switch("SAVE_CRS"):
            name = self._name or f"{tr('Local grid')}: {self.run.feedback.input_name}"
            self.run.afterwards(partial(save_user_crs, summary.crs.wkt, name, self.run.feedback))
        if path := self._report:
            results["REPORT"] = write_text(path, site_report(summary, self.run.problems, self._subject()))
        return results

    def _subject(self) -> ReportSubject:
        try:
            line = self._route.read() if self._route else None
        except InputError:  # a network, or a line with gaps, has no chainage
            self.run.stop_if_cancelled()
            line = None
        return ReportSubject(self._name, title_block(self.run), line)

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

"""The work of "Add GK coordinates"."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.area import Span
from ....core.messages import InputError, tr
from ...common.crs.survey_grids import is_gauss_kruger_or_ntm
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import read_grid_for_layer
from ...common.jobs.heights import Heights
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch
from ...common.running.run import Run
from .columns import coordinate_columns, extra_columns


class CoordinatesJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._projector = ZoneProjector(run, read_grid_for_layer(run, is_gauss_kruger_or_ntm))
        self._locator = run.locator(self._projector.datum)
        self._heights = Heights(run)
        surveyors = run.declares("NAMING") and run.option("NAMING") == 1
        self.columns = coordinate_columns(surveyors) + [
            extra_columns()[number] for number in sorted(set(run.options("EXTRAS")))
        ]

    def begin(self) -> None:
        self._wanted = {column.key for column in self.columns}
        if "comb" in self._wanted:
            self._heights.log()
        grid = self._projector.grid
        if "cm" in self._wanted and not grid.is_transverse:
            self.columns = [one._replace(optional=True) if one.key == "cm" else one for one in self.columns]
            self.run.feedback.pushInfo(tr("This grid has no central meridian, so that field is NULL."))
        if self.run.switch("ONE_ZONE") and grid.fixed_zone is None:
            self.progress_start, span = 30, Span()
            for batch in self.batches(0, self.progress_start):
                span.add(*self._locator.locate(*batch.positions()[:2])[:2])
            area = span.area()
            if area:
                zone = float(grid.zone_of(*np.array(area.centre)))
                if np.isnan(zone):
                    message = tr("{parameter}: the layer's centre is in no zone of this grid. Give a zone.")
                    raise InputError(message.format(parameter=self.run.label("ONE_ZONE")))
                self._projector.fix_zone(zone)

    def compute(self, batch: Batch) -> Columns:
        projector, grid = self._projector, self._projector.grid
        shift_needs_heights = self._locator.uses_z and not self._heights.is_default
        shift_heights = self._heights.of_features(batch) if shift_needs_heights else None
        lon, lat = self.run.locate(batch, self._locator, shift_heights)
        east, north, zone = projector.forward(batch.ids, lon, lat)
        columns = {"north": north, "east": east, "zone": projector.zone_field(zone), "cm": grid.central_meridian(zone)}
        if self._wanted & {"scale", "conv", "comb"}:
            columns["scale"], columns["conv"] = projector.factors(batch.ids, lon, lat, zone)
        if "epsg" in self._wanted:
            columns["epsg"] = projector.epsg(zone)
        if "comb" in self._wanted:
            heights = self._heights.of_features(batch)
            self.run.problems.record(batch.ids, [self._heights.missing(np.isnan(heights) & ~np.isnan(east))])
            columns["comb"] = columns["scale"] * grid.ellipsoid.height_factor(lat, heights)
        return columns

    def finish(self) -> dict[str, Any]:
        self._heights.review()
        self._projector.log_zones()
        return {}

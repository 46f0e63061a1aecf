"""The work of "Points from GK coordinates"."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.messages import tr
from ...common.crs.vertical import like_markers, unmarked, z_unit
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import read_grid
from ...common.jobs.imported_fields import is_imported
from ...common.jobs.placement import Placer
from ...common.jobs.stored_coordinates import StoredCoordinates
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind


class PointsJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        choice = read_grid(run)
        self._coordinates, self._height = StoredCoordinates(run, choice), run.field("HEIGHT_FIELD")
        self._placer = Placer(run, choice.datum, self._coordinates.projector)
        self.points_have_z = bool(self._height)
        self.columns = [Column("lat", tr("Latitude (°)"), Kind.FINE), Column("lon", tr("Longitude (°)"), Kind.FINE)]

    def begin(self) -> None:
        self._placer.choose_zone(map(self._coordinates.zones, self.batches(0, 0)))
        self.points_crs = self._placer.crs

    def compute(self, batch: Batch) -> Columns:
        found = self._coordinates.positions(batch)
        given = self._coordinates.numbers(batch) if self._placer.is_in_grid else (found.lon, found.lat)
        x, y = self._placer.place(batch.ids, found, given)
        columns = {"lat": found.lat, "lon": found.lon, "x": x, "y": y, "needed": x}
        if self._height:
            heights = batch.numbers(self._height)
            self.run.problems.record(batch.ids, [like_markers(heights)])
            if self._height == "height" and is_imported(self.run.source):  # that field is always in metres
                heights = np.where(np.isnan(unmarked(heights)), heights, heights / z_unit(self._placer.crs))
            columns["z"] = self.output.storable_z(batch.ids, x, heights)
        return columns

    def finish(self) -> dict[str, Any]:
        self._coordinates.log_zones()
        return {}

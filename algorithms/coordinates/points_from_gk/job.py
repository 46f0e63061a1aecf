"""The work of "Points from GK coordinates"."""

from __future__ import annotations

from typing import Any

from ....core.messages import tr
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import read_grid
from ...common.jobs.stored_coordinates import StoredCoordinates
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind


class PointsJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        choice = read_grid(run)
        self._datum, self._coordinates = choice.datum, StoredCoordinates(run, choice)
        self.points_crs = choice.datum.crs
        self.columns = [Column("lat", tr("Latitude (°)"), Kind.FINE), Column("lon", tr("Longitude (°)"), Kind.FINE)]

    def compute(self, batch: Batch) -> Columns:
        lon, lat, _, _ = self._coordinates.positions(batch)
        x, y = self._datum.from_greenwich(lon, lat)
        return {"lat": lat, "lon": lon, "x": x, "y": y}

    def finish(self) -> dict[str, Any]:
        self._coordinates.log_zones()
        return {}

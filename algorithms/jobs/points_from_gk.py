"""The work of "Points from GK coordinates"."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..common.batch import Batch
from ..common.field_job import Columns, FieldJob
from ..common.fields import Column, Kind
from ..common.grid_choice import read_grid
from ..common.grid_table import GridTable
from ..common.run import Run


class PointsJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        choice = read_grid(run)
        self._datum, self._coordinates = choice.datum, GridTable(run, choice)
        self.points_crs = choice.datum.crs
        self.columns = [Column("lat", tr("Latitude (°)"), Kind.FINE), Column("lon", tr("Longitude (°)"), Kind.FINE)]

    def compute(self, batch: Batch) -> Columns:
        lon, lat, _, _ = self._coordinates.positions(batch)
        x, y = self._datum.from_greenwich(lon, lat)
        return {"lat": lat, "lon": lon, "x": x, "y": y}

    def finish(self) -> dict[str, Any]:
        self._coordinates.log_zones()
        return {}

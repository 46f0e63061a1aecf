"""Points from GK coordinates."""

from __future__ import annotations

from typing import Any

from ..core.messages import tr
from .common import parameters as p
from .common.algorithm import Algorithm
from .common.batch import Batch
from .common.field_job import Columns, FieldJob
from .common.fields import Column, Kind
from .common.grid_choice import read_grid
from .common.grid_table import GridTable, table_parameters
from .common.run import Run


class _Job(FieldJob):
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


class PointsFromGk(Algorithm):
    ID = "pointsfromgk"
    JOB = _Job
    ICON = "points"
    TAGS = "inverse,table,spreadsheet,xy,latitude,longitude,高斯反算"

    def displayName(self) -> str:
        return tr("Points from GK coordinates")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes points, with latitude and longitude, from a table of northings and eastings."),
            tr(
                "Each row's zone comes from the zone that you give, a zone field, or its easting's prefix, so "
                "mixed zones work in one run."
            ),
            tr(
                "Each point is checked against the area where the datum is used. Nothing is repaired or guessed: "
                "the log explains swapped axes, 3° zones taken for 6°, a missing prefix, or degrees given as "
                "metres. An impossible row is kept, without a point."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        output_help = tr("The rows as points on the datum, with latitude and longitude from Greenwich.")
        return [
            *table_parameters(),
            p.prefix("gk_"),
            p.sink(tr("Points from coordinates"), output_help, kind=p.SourceType.TypeVectorPoint),
        ]

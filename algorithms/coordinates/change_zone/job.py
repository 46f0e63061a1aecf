"""The work of "Change GK zone"."""

from __future__ import annotations

from typing import Any

from ....core.messages import InputError, tr
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import own_datum, read_grid
from ...common.jobs.stored_coordinates import StoredCoordinates
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind


class ChangeZoneJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        target_datum = own_datum(run, "TARGET_")
        has_crs = run.source.sourceCrs().isValid()
        old = read_grid(run, fallback=None if has_crs else target_datum)
        if target_datum and not target_datum.is_like(old.datum):
            message = tr(
                "The new grid is on {target}, and the coordinates are on {source}. This tool never shifts a datum: "
                'use "Points from GK coordinates" and then "Add GK coordinates".'
            )
            raise InputError(message.format(target=target_datum.name, source=old.datum.name))
        self._coordinates = StoredCoordinates(run, old)
        self._projector = ZoneProjector(run, read_grid(run, "TARGET_", old.datum))
        self.columns = [
            Column("north", tr("New northing")),
            Column("east", tr("New easting")),
            Column("zone", tr("New zone"), Kind.INTEGER, optional=True),
        ]

    def compute(self, batch: Batch) -> Columns:
        lon, lat, _, _ = self._coordinates.positions(batch)
        east, north, zone = self._projector.forward(batch.ids, lon, lat)
        return {"north": north, "east": east, "zone": self._projector.zone_field(zone)}

    def finish(self) -> dict[str, Any]:
        self._coordinates.log_zones()
        self._projector.log_zones()
        return {}

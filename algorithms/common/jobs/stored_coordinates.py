"""Grid coordinates that are stored in a table's fields."""

from __future__ import annotations

import numpy as np

from ....core.grids.grid import Grid
from ....core.grids.unproject import Positions, Unprojector
from ....core.grids.zones import zone_number
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.number_text import number_pair
from ..bridge.compat import is_null
from ..reading.batch import Batch
from ..running.run import Run
from .grid_choice import GridChoice
from .zone_projector import ZoneProjector


def require_zone(run: Run, grid: Grid) -> None:
    if grid.zoning.has_zones and grid.zone is None and not grid.writes_prefix:
        message = tr("In this grid and form, eastings do not tell their zone. Give it in {parameter}.")
        raise InputError(message.format(parameter=run.label("ZONE")))


class StoredCoordinates:
    def __init__(self, run: Run, choice: GridChoice) -> None:
        self._run, self._grid, self._projector = run, choice.grid, ZoneProjector(run, choice)
        self._unprojector = Unprojector(choice.grid, choice.datum.area, choice.datum.name)
        self._north, self._east = run.field("NORTH_FIELD") or "", run.field("EAST_FIELD") or ""
        if not self._north or not self._east or self._north == self._east:
            message = tr("{north} and {east} must be two different fields.")
            raise InputError(message.format(north=run.label("NORTH_FIELD"), east=run.label("EAST_FIELD")))
        self._zone = run.field("ZONE_FIELD")
        if not self._zone:
            require_zone(run, choice.grid)
        elif choice.grid.zone is not None or not choice.grid.zoning.has_zones:
            message = tr("{parameter} is not used: all rows are in one given zone.")
            run.warn(message.format(parameter=run.label("ZONE_FIELD")))
            self._zone = None

    def positions(self, batch: Batch) -> Positions:
        pairs = zip(batch.values(self._east), batch.values(self._north))
        east, north = np.array([number_pair(*pair) for pair in pairs], float).T
        found = self._unprojector.positions(east, north, self._zones(batch, self._zone) if self._zone else None)
        self._run.problems.record(batch.ids, found.findings)
        self._projector.note(found.zone)
        return found

    def log_zones(self) -> None:
        self._projector.log_zones()

    def _zones(self, batch: Batch, field: str) -> Array:
        """NaN for an empty cell, which leaves it to the prefix."""
        values = batch.values(field)
        return np.array(
            [np.nan if is_null(value) or not str(value).strip() else zone_number(value) for value in values]
        )

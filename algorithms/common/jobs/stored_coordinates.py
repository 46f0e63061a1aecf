"""Grid coordinates that are stored in a table's fields."""

from __future__ import annotations

import numpy as np

from ....core.findings import Finding
from ....core.grids.grid import Grid
from ....core.grids.unproject import Positions, Unprojector
from ....core.grids.zone_cells import MeaningOfS, letter_of, outside_band, unclear_s, zone_numbers
from ....core.grids.zones import UTM
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.number_text import number_pair
from ..bridge.compat import text_of
from ..reading.batch import Batch
from ..running.run import Run
from .grid_choice import GridChoice
from .imported_fields import StaleFields
from .zone_projector import ZoneProjector


def require_zone(run: Run, grid: Grid) -> None:
    if grid.fixed_zone is None and not grid.writes_prefix:
        message = tr("In this grid and form, eastings do not tell their zone. Give it in {parameter}.")
        raise InputError(message.format(parameter=run.label("ZONE")))


class StoredCoordinates:
    def __init__(self, run: Run, choice: GridChoice) -> None:
        self._run, self._grid = run, choice.grid
        self.projector = ZoneProjector(run, choice)
        self._unprojector = Unprojector(choice.grid, choice.datum.area, choice.datum.name)
        self._east, self._north = run.field_pair()
        self._stale = StaleFields(run.source, self._east, self._north, choice.datum.crs)
        self._zone = run.field("ZONE_FIELD")
        self._meaning_of_s = MeaningOfS()
        self._sign_of_s = 0  # until the rows settle it
        if not self._zone:
            require_zone(run, choice.grid)
        elif choice.grid.fixed_zone is not None:
            message = tr("{parameter} is not used: all rows are in one given zone.")
            run.warn(message.format(parameter=run.label("ZONE_FIELD")))
            self._zone = None

    def positions(self, batch: Batch) -> Positions:
        east, north = self.numbers(batch)
        zones, findings = self._zones(batch, north)
        found = self._unprojector.positions(east, north, zones)
        if zones is not None and self._grid.zoning is UTM:
            findings.append(outside_band(self._cells(batch), found.lat))
        self._run.problems.record(
            batch.ids, [*found.findings, *findings, self._stale.finding(batch, found.lon, found.lat)]
        )
        self.projector.note(found.zone)
        return found

    def zones(self, batch: Batch) -> Array:
        """Without a word to the log."""
        east, north = self.numbers(batch)
        return self._unprojector.positions(east, north, self._zones(batch, north)[0]).zone

    def numbers(self, batch: Batch) -> tuple[Array, Array]:
        pairs = zip(batch.values(self._east), batch.values(self._north))
        east, north = np.array([number_pair(*pair) for pair in pairs], float).T
        return east, north

    def log_zones(self) -> None:
        self.projector.log_zones()

    def _cells(self, batch: Batch) -> list[str]:
        return [text_of(value) for value in batch.values(self._zone or "")]

    def _zones(self, batch: Batch, north: Array) -> tuple[Array | None, list[Finding]]:
        if not self._zone:
            return None, []
        cells = self._cells(batch)
        self._sign_of_s = self._sign_of_s or self._meaning_of_s.add(cells, north)
        is_unclear = not self._sign_of_s and self._grid.zoning is UTM
        unclear = np.array([is_unclear and letter_of(cell) == "S" for cell in cells])
        return zone_numbers(cells, self._grid.zoning, self._sign_of_s), [Finding(unclear, unclear_s())]

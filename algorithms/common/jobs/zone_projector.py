"""Puts positions on a grid for a run, and remembers the zones for the log."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.grids.grid import Easting
from ....core.maths import Array, Integers
from ....core.messages import tr
from ..crs.epsg import epsg_code, look_alike_warning
from ..running.run import Run
from .grid_choice import GridChoice


class ZoneProjector:
    def __init__(self, run: Run, choice: GridChoice) -> None:
        self._run = run
        self.grid, self.datum, self._crs = choice
        self._zones: set[float] = set()

    def fix_zone(self, zone: float) -> None:
        self.grid = replace(self.grid, zone=zone)

    def forward(self, ids: Integers, lon: Array, lat: Array, zone: Array | None = None) -> tuple[Array, Array, Array]:
        """Easting, northing and zone; all NaN where there is no result."""
        zone = self.grid.zone_of(lon, lat) if zone is None else zone
        east, north = self.grid.forward(lon, lat, zone)
        self._run.problems.record(ids, self.grid.review(lon, lat, zone, east))
        zone = zone + 0 * east
        self.note(zone)
        return east, north, zone

    def note(self, zone: Array) -> None:
        self._zones.update(np.unique(zone[~np.isnan(zone)]).tolist())

    def zone_field(self, zone: Array) -> Array:
        """NULL for a grid without zone numbers."""
        return np.where(zone == 0, np.nan, zone)

    def epsg(self, zone: Array) -> Array:
        codes = np.full(len(zone), np.nan)
        for number in np.unique(zone[~np.isnan(zone)]).tolist():
            self._run.stop_if_cancelled()
            codes[zone == number] = self.code(number) or np.nan
        return codes

    def log_zones(self) -> None:
        for zone in sorted(self._zones):
            if warning := look_alike_warning(self.datum, self.grid, zone):
                self._run.warn(warning)
        if self._zones and self.grid.zoning.has_zones:
            zones = ", ".join(f"{zone:g} ({self.grid.central_meridian(zone):g}°)" for zone in sorted(self._zones))
            message = tr("Zones of {grid} used, with their central meridians: {zones}.")
            self._run.feedback.pushInfo(message.format(grid=self.grid.zoning.name, zones=zones))

    def code(self, zone: float) -> int | None:
        authority, _, code = self._crs.authid().partition(":") if self._crs is not None else ("", "", "")
        if authority == "EPSG" and self.grid.style == Easting.GRID:
            return int(code)
        return epsg_code(self.datum, self.grid, zone)

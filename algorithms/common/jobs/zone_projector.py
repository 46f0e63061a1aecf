"""Puts positions on a grid for a run, and remembers the zones for the log."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.findings import Finding
from ....core.grids.grid import Easting
from ....core.grids.zones import PREFIX
from ....core.maths import Array, Integers
from ....core.messages import InputError, tr
from ....core.missing import nan_where_missing
from ..crs.definitions import at_epoch
from ..crs.epsg import epsg_code, look_alike_warning
from ..crs.locator import Locator
from ..crs.making import crs_of_zone
from ..reading.batch import Batch
from ..reading.centroids import centroids
from ..running.run import Run
from .grid_choice import GridChoice
from .scale_doubts import not_conformal


class ProjectedVertices(NamedTuple):
    lon: Array
    lat: Array
    east: Array
    north: Array
    zone: Array


class ZoneProjector:
    def __init__(self, run: Run, choice: GridChoice) -> None:
        self._run = run
        self.grid, self.datum, self._crs, self._expected_zone = choice
        self.zones: set[float] = set()

    def fix_zone(self, zone: float) -> None:
        self.grid = replace(self.grid, zone=zone)

    def forward(self, ids: Integers, lon: Array, lat: Array, zone: Array | None = None) -> tuple[Array, Array, Array]:
        """Easting, northing and zone; all NaN where there is no result."""
        zone = self.grid.zone_of(lon, lat) if zone is None else zone
        east, north = self.grid.forward(lon, lat, zone)
        self._run.problems.record(ids, self.grid.review(lon, lat, zone, east))
        zone = nan_where_missing(zone, east)
        self.note(zone)
        return east, north, zone

    def whole(self, batch: Batch, locator: Locator, points: Array, owner: Integers) -> ProjectedVertices:
        """The vertices of features, each feature in one zone: that of its centroid.

        `points` are three rows in the layer's CRS. What is in the grid already stays to the last bit.
        """
        lon, lat, findings = locator.locate(*points)
        self._run.problems.record(batch.ids[owner], findings)
        zone = self.grid.zone_of(lon, lat)
        first = np.searchsorted(owner, owner)
        # Only a feature across a boundary needs its centroid.
        across = np.unique(owner[zone != zone[first]])
        if len(across):
            x, y, _ = centroids([batch.geometries[index] for index in across.tolist()], batch.crs)
            zones = np.full(len(batch.ids), np.nan)
            zones[across] = self.grid.zone_of(*locator.locate(x, y)[:2])
            zone = np.where(np.isin(owner, across), zones[owner], zone)
        east, north, zone = self.forward(batch.ids[owner], lon, lat, zone)
        x, y = self.grid.as_xy(points[0], points[1])
        return ProjectedVertices(lon, lat, snapped(east, x), snapped(north, y), zone)

    def factors(self, ids: Integers, lon: Array, lat: Array, zone: Array) -> tuple[Array, Array]:
        """Scale and convergence."""
        scale, convergence = self.grid.factors(lon, lat, zone)
        self._run.problems.record(ids, [Finding(np.isnan(scale) & ~np.isnan(zone), not_conformal(self.grid))])
        return scale, convergence

    def crs(self, zone: float) -> QgsCoordinateReferenceSystem:
        """The CRS in which the grid's coordinates of that zone are x and y."""
        if self._crs is not None and self.grid.style == Easting.GRID:
            return self._crs
        code = None if self.datum.own_shift else self.code(zone)
        if code:
            return at_epoch(QgsCoordinateReferenceSystem(f"EPSG:{code}"), self.datum.epoch)
        if (self.grid.east_unit, self.grid.north_unit) != (1, 1):
            message = tr("No CRS has this grid's unit with that form of the easting. Change {parameter}.")
            raise InputError(message.format(parameter=self._run.label("EASTING")))
        number = f", {zone:g}" if self.grid.zoning.has_zones else ""
        return crs_of_zone(self.datum, self.grid, zone, self.grid.zoning.name + number)

    def note(self, zone: Array) -> None:
        self.zones.update(np.unique(zone[~np.isnan(zone)]).tolist())

    def only_zone(self, refusal: str) -> float | None:
        """For a file that has one. `refusal` is the message if there have been several."""
        if len(self.zones) > 1:
            zones = ", ".join(f"{zone:g}" for zone in sorted(self.zones))
            raise InputError(refusal.format(zones=zones, parameter=self._run.label("ZONE")))
        return min(self.zones, default=None)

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
        self._warn_of_other_zones()
        for zone in sorted(self.zones):
            if warning := look_alike_warning(self.datum, self.grid, zone):
                self._run.warn(warning)
        if self.zones and self.grid.zoning.has_zones:
            zones = ", ".join(f"{zone:g} ({self.grid.central_meridian(zone):g}°)" for zone in sorted(self.zones))
            message = tr("Zones of {grid} used, with their central meridians: {zones}.")
            self._run.feedback.push_figure(message.format(grid=self.grid.zoning.name, zones=zones))

    def _warn_of_other_zones(self) -> None:
        if self._expected_zone is None or self.zones <= {self._expected_zone}:
            return
        message = tr(
            "The layer is drawn about the meridian {own:g}°, but features were computed about {other:g}°, so their "
            "coordinates differ from the layer's. To keep the layer's grid, set {parameter} to 7, automatic."
        )
        own, other = map(self.grid.central_meridian, (self._expected_zone, min(self.zones - {self._expected_zone})))
        self._run.warn(message.format(own=own, other=other, parameter=self._run.label("GRID")))

    def code(self, zone: float) -> int | None:
        """The EPSG code of the zone's CRS, if it has one."""
        authid = "" if self._crs is None else self._crs.authid()
        if authid.startswith("EPSG:") and (self.grid.style == Easting.GRID or not self.grid.is_transverse):
            return int(authid.removeprefix("EPSG:"))
        return epsg_code(self.datum, self.grid, zone) if self.grid.is_transverse else None


def snapped(computed: Array, given: Array) -> Array:
    """The given values, with the computed ones' prefix, where only round-off separates them."""
    given = given + PREFIX * np.rint((computed - given) / PREFIX)
    return np.where(np.abs(computed - given) < 1e-6, given, computed)

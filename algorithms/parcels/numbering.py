"""The corners of a batch of parcels, on the grid."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.crs_hint import with_crs_hint
from ...core.findings import Finding
from ...core.grids.zones import GK3, GK6
from ...core.maths import Array, Integers, Mask
from ...core.messages import InputError, tr
from ...core.parcels.corners import Corners
from ...core.paths import Paths
from ..common.crs.definitions import is_geographic
from ..common.crs.other_grid import OtherGrid, any_grid
from ..common.crs.site_units import stated_site_unit
from ..common.crs.survey_grids import central_meridian_of
from ..common.jobs.zone_projector import ZoneProjector
from ..common.reading.batch import Batch, no_geometry
from ..common.reading.outlines import invalid_polygons, outlines_of
from ..common.running.run import Run

_SAG = 0.005  # metres between a curve and the chords that stand for it
_LARGEST_SCALE_ERROR = 0.003
_LARGEST_PARCEL_IN_DEGREES = 0.2


class Numbered(NamedTuple):
    corners: Corners
    xy: Array  # two rows: the corners in the layer's CRS
    zone: Array  # for each feature, as are the next; NaN if it has no corners
    is_invalid: Mask


class CornerFinder:
    def __init__(self, run: Run, projector: ZoneProjector | None, always_clockwise: bool) -> None:
        """Without a projector the layer's own coordinates are taken."""
        self._run = run
        self._projector = projector
        self._locator = run.locator(projector.datum) if projector else None
        self.decimals = run.decimals()
        self._from_north_west = run.option("START") == 0
        self._is_clockwise = always_clockwise or self._from_north_west
        self.failed = 0

    def find(self, batch: Batch, names: list[str]) -> Numbered:
        paths, points, is_curved = outlines_of(batch, _SAG)
        owner = paths.vertex_owner
        east, north, zones = self._on_grid(batch, points, owner)
        kept = np.flatnonzero(np.isfinite(zones[owner]))
        sense = math.copysign(1, self._projector.grid.east_unit) if self._projector else 1.0
        corners = Corners(paths._replace(path=paths.path[kept]), east[kept], north[kept], self.decimals, sense)
        corners.arrange(self._from_north_west, self._is_clockwise)
        found = Numbered(corners, points[:2, kept[corners.vertex]], zones, invalid_polygons(batch))
        self._run.problems.record(batch.ids, self._findings(found, paths, points, is_curved), names)
        self.failed += int(np.count_nonzero(np.isnan(zones)))
        return found

    def _on_grid(self, batch: Batch, points: Array, owner: Integers) -> tuple[Array, Array, Array]:
        """Each vertex's easting and northing; and each feature's zone, or NaN if a vertex is off the grid."""
        if self._projector and self._locator:
            lon, lat, east, north, zone = self._projector.whole(batch, self._locator, points, owner)
            if isinstance(self._projector.grid, OtherGrid):
                features, first = np.unique(owner, return_index=True)
                finding = _scale_finding(self._projector.grid, lon[first], lat[first])
                self._run.problems.record(batch.ids[features], [finding])
        else:
            east, north, zone = points[0], points[1], np.zeros(len(owner))
        zones = np.full(len(batch.ids), np.nan)
        zones[owner] = zone
        zones[owner[~(np.isfinite(east) & np.isfinite(north))]] = np.nan
        return east, north, zones

    def _findings(self, found: Numbered, paths: Paths, points: Array, is_curved: Mask) -> list[Finding]:
        features = np.arange(len(found.zone))
        is_left_out = np.isnan(found.zone)
        is_empty = ~np.isin(features, paths.vertex_owner)
        is_collapsed_ring = paths.is_ring & (np.diff(found.corners.paths.firsts()) < 3)
        is_collapsed = np.isin(features, paths.owner[is_collapsed_ring])
        is_in_degrees = np.zeros(len(features), bool)
        if self._projector is None and stated_site_unit(self._run.source.sourceCrs()) is None:
            is_in_degrees = ~np.isin(features, paths.vertex_owner[~_may_be_degrees(paths, points)])
        return [
            Finding(is_empty, no_geometry()),
            Finding(is_left_out & ~is_empty, tr("A corner cannot be put on the grid, so the parcel is left out.")),
            Finding(
                found.is_invalid,
                tr(
                    'Invalid polygon: its corners are listed as drawn, and its area means nothing. Mend it; "Check '
                    'validity" shows where.'
                ),
            ),
            Finding(
                is_collapsed & ~found.is_invalid & ~is_left_out,
                tr("A ring has fewer than three corners after rounding. Give more decimals."),
            ),
            Finding(
                is_in_degrees & ~is_left_out,
                with_crs_hint(tr("The layer has no CRS, and the coordinates look like degrees. Set its CRS.")),
            ),
            Finding(is_curved, tr("Curves were replaced by chords, within 5 mm. Their ends are listed as corners.")),
        ]


def _may_be_degrees(paths: Paths, points: Array) -> Mask:
    """For each vertex: small numbers, in a figure that would be a few centimetres across."""
    x, y = points[:2]
    first = paths.firsts()[paths.path]
    is_near = np.hypot(x - x[first], y - y[first]) < _LARGEST_PARCEL_IN_DEGREES
    return is_near & (np.abs(x) <= 180) & (np.abs(y) <= 90)


def _scale_finding(grid: OtherGrid, lon: Array, lat: Array) -> Finding:
    """A transverse Mercator has its own warning, 500 km from its meridian."""
    errors = np.abs(np.abs(grid.slopes(lon, lat)) - 1).max(axis=0)
    message = tr(
        "Lengths in {grid} are over 3 m per km from those on the ground, so the sides and areas mislead. Choose a "
        "survey grid."
    )
    return Finding(errors > _LARGEST_SCALE_ERROR, message.format(grid=grid.zoning.name))


def log_zones(run: Run, projector: ZoneProjector) -> None:
    """An office keeps a county in one zone, so leaving the layer's own is seldom meant."""
    projector.log_zones()
    if not run.given("GRID"):  # then the default has been warned of
        return
    crs, grid = run.source.sourceCrs(), projector.grid
    if grid.zoning not in (GK3, GK6) or grid.zone is not None or is_geographic(crs):
        return
    own = any_grid(crs, run.label("INPUT"))
    if not own.is_transverse or own.zoning.scale_factor != 1:
        return
    meridian = central_meridian_of(own)
    if others := {float(grid.central_meridian(zone)) for zone in projector.zones} - {meridian}:
        message = tr(
            "The layer is drawn about the meridian {own:g}°, but parcels were computed about {other:g}°, so their "
            "coordinates and areas differ from the layer's. To keep the layer's, change {grid} or set {zone}."
        )
        run.warn(message.format(own=meridian, other=min(others), grid=run.label("GRID"), zone=run.label("ZONE")))


def require_polygons(run: Run) -> None:
    kinds = QgsWkbTypes.GeometryType
    if QgsWkbTypes.geometryType(run.source.wkbType()) not in (kinds.PolygonGeometry, kinds.UnknownGeometry):
        raise InputError(
            tr('{parameter} must hold polygons. "Lines to polygons" makes them.').format(parameter=run.label("INPUT"))
        )

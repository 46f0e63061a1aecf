"""The work of "Add areas"."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import tr
from ....core.parcels.areas import ellipsoid_areas, ring_areas
from ....core.paths import Paths
from ...common.crs.datums import datum_of
from ...common.crs.definitions import is_geographic, unit_length
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import read_grid_for_layer
from ...common.jobs.heights import Heights
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch
from ...common.reading.outlines import invalid_polygons, outlines_of
from ...common.running.run import Run
from ...common.writing.columns import Column
from ..numbering import log_zones, require_polygons

_LONGEST_ARC = 4000.0  # metres of an edge that one parabola stands for
_MOST_ARCS = 10_000  # of one edge


class AreasJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        require_polygons(run)
        self._projector = ZoneProjector(run, read_grid_for_layer(run).for_measuring())
        self._locator, self._heights = run.locator(self._projector.datum), Heights(run)
        self._heights.log()
        crs = run.source.sourceCrs()
        self._unit = unit_length(crs)
        self._full_circle = 360 / datum_of(crs).degrees_per_unit if is_geographic(crs) else None
        self.columns = [
            Column("grid", tr("Area in the grid (m²)")),
            Column("ellips", tr("Area on the ellipsoid (m²)")),
            Column("ground", tr("Area on the ground (m²)")),
        ]

    def compute(self, batch: Batch) -> Columns:
        grid, count = self._projector.grid, len(batch.ids)
        paths, points = self._densified(batch)
        lon, lat, east, north, _ = self._projector.whole(batch, self._locator, points, paths.vertex_owner)
        is_invalid = invalid_polygons(batch)
        is_empty = ~np.isin(np.arange(count), paths.owner[paths.is_ring])
        in_grid = paths.net(ring_areas(paths, east, north), count) * grid.east_unit**2
        ellipsoidal = paths.net(ellipsoid_areas(paths, grid.ellipsoid, lon, lat), count)
        in_grid[is_invalid] = np.nan
        ellipsoidal[is_invalid] = np.nan
        heights = self._heights.of_features(batch)
        mean_lat = np.bincount(paths.vertex_owner, lat, count) / np.bincount(paths.vertex_owner, minlength=count)
        findings = [
            Finding(is_empty, tr("No polygon, so no area.")),
            Finding(is_invalid, tr('Invalid polygon, so no area. Mend it; "Check validity" shows where.')),
            Finding(
                np.isnan(ellipsoidal) & np.isfinite(mean_lat) & ~is_invalid & ~is_empty,
                tr("Too large a part of the Earth, so no area. Divide it."),
            ),
            self._heights.missing(np.isnan(heights) & ~np.isnan(ellipsoidal)),
        ]
        self.run.problems.record(batch.ids, findings)
        return {
            "grid": in_grid,
            "ellips": ellipsoidal,
            "ground": ellipsoidal / grid.ellipsoid.height_factor(mean_lat, heights) ** 2,
        }

    def _densified(self, batch: Batch) -> tuple[Paths, Array]:
        paths, points, _ = outlines_of(batch)
        edges = paths.edges
        if self._full_circle:
            points[0] = _unwrapped_longitudes(paths, points[0], self._full_circle)
        lengths = np.nan_to_num(np.hypot(*(points[:2, edges + 1] - points[:2, edges]))) * self._unit
        arcs = np.clip(np.ceil(lengths / _LONGEST_ARC), 1, _MOST_ARCS).astype(int)
        return paths.divided(points, 2 * arcs)

    def finish(self) -> dict[str, Any]:
        self._heights.review()
        log_zones(self.run, self._projector)
        return {}


def _unwrapped_longitudes(paths: Paths, lon: Array, full_circle: float) -> Array:
    """An edge goes the short way round, unless it spans the whole Earth."""
    edges = paths.edges
    steps = (lon[edges + 1] - lon[edges]) / full_circle
    jumps = np.zeros(len(lon))
    jumps[edges + 1] = np.where(np.abs(steps) < 1, np.rint(steps), 0)
    circles = np.cumsum(jumps)
    return lon - full_circle * (circles - circles[paths.firsts()[paths.path]])

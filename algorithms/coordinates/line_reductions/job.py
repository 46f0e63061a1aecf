"""The work of "Add line reductions"."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.findings import Finding
from ....core.messages import InputError, tr
from ....core.reductions import Lines, directions, lengths
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import read_grid_for_layer
from ...common.jobs.heights import Heights
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch, no_geometry
from ...common.reading.outlines import outlines_of
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from .geodesics import Geodesics


class LineReductionsJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        if QgsWkbTypes.geometryType(run.source.wkbType()) != QgsWkbTypes.GeometryType.LineGeometry:
            message = tr('{parameter} must hold lines. "Points to path" and "Polygons to lines" make them.')
            raise InputError(message.format(parameter=run.label("INPUT")))
        self._projector = ZoneProjector(run, read_grid_for_layer(run).for_measuring())
        self._locator = run.locator(self._projector.datum)
        self._heights = Heights(run)
        self._heights.log()
        self.columns = [
            Column("grid", tr("Grid length (m)")),
            Column("ellips", tr("Ellipsoid length (m)")),
            Column("ground", tr("Ground length (m)")),
            Column("scale", tr("Line scale"), Kind.FINE, optional=True),
            Column("bearing", tr("Grid bearing of the chord (°)"), Kind.FINE, optional=True),
            Column("azimuth", tr("Azimuth (°)"), Kind.FINE, optional=True),
            Column("arc1", tr("Arc-to-chord at the start (″)"), optional=True),
            Column("arc2", tr("Arc-to-chord at the end (″)"), optional=True),
        ]

    def compute(self, batch: Batch) -> Columns:
        grid, record = self._projector.grid, self.run.problems.record
        paths, points, _ = outlines_of(batch)
        lines, (x, y, z) = Lines(len(batch.ids), paths.vertex_owner, paths.edges), points
        ids = batch.ids[lines.owner]
        lon, lat, east, north, zone = self._projector.whole(batch, self._locator, points, lines.owner)
        east, north = east * abs(grid.east_unit), north * abs(grid.north_unit)
        height = self._heights.of_vertices(batch, lines.owner, x, y, z)
        record(ids, [self._heights.missing(np.isnan(height) & ~np.isnan(east))])

        geodesics = Geodesics(grid.ellipsoid, self.run.stop_if_cancelled)
        segments = geodesics.lengths(lon, lat, lines.starts)
        azimuths = geodesics.azimuths(lines.at_ends(lon), lines.at_ends(lat))
        # Bearings count from grid north, also where the CRS's axes point west and south.
        plane = east * np.sign(grid.east_unit), north * np.sign(grid.north_unit)
        columns = lengths(lines, grid.ellipsoid, east, north, lat, height, segments)
        _, convergence = self._projector.factors(ids, lon, lat, zone)
        columns.update(directions(lines, *plane, convergence, *azimuths))

        closed = np.isnan(columns["bearing"]) & ~np.isnan(columns["grid"])
        findings = [
            Finding(~lines.has_segments, no_geometry()),
            Finding(closed, tr("The line ends where it starts, so it has no direction: those fields are NULL.")),
        ]
        record(batch.ids, findings)
        return columns

    def finish(self) -> dict[str, Any]:
        self._heights.review()
        self._projector.log_zones()
        return {}

"""The work of "Analytic wide-zone TM"."""

from __future__ import annotations

from contextlib import AbstractContextManager
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsWkbTypes

from ....core.findings import Finding
from ....core.grids.grid import Grid, review_method
from ....core.grids.zones import SingleZone
from ....core.maths import wrap_longitude
from ....core.messages import tr
from ....core.projection import TransverseMercator
from ...common.bridge.calls import call_on_each
from ...common.crs.making import crs_of_zone
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import log_grid, read_datum, read_method
from ...common.jobs.placement import warn_if_drawn_apart
from ...common.jobs.scale_doubts import MISLEADING_SCALE, misleading_scale
from ...common.reading.batch import Batch, FeatureBatch, is_single_point
from ...common.running.run import Run
from ...common.writing.output import Output
from .columns import wide_zone_columns
from .projected import GeometryProjector

_QGIS_REACH = 45  # degrees from the central meridian


class WideZoneJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.columns, self._datum = wide_zone_columns(), read_datum(run)
        self._locator = run.locator(self._datum)
        meridian, latitude, scale = (
            run.number("CENTRAL_MERIDIAN"),
            run.number("ORIGIN_LATITUDE"),
            run.positive("SCALE_FACTOR"),
        )
        easting, northing = run.number("FALSE_EASTING"), run.number("FALSE_NORTHING")
        self._tm = TransverseMercator(
            self._datum.ellipsoid, meridian, latitude, scale, easting, northing, read_method(run)
        )
        title = tr("Transverse Mercator about the meridian {meridian:.10g}°").format(meridian=meridian)
        zoning = SingleZone(meridian, latitude, scale, easting, northing, title=title)
        self._grid = Grid(self._datum.ellipsoid, zoning, method=self._tm.method)
        log_grid(run, self._grid, self._datum)
        self._shapes = Output(run, "PROJECTED") if run.given("PROJECTED") else None
        if self._shapes:
            self.needs_features = True
            self._shapes.is_geometry_the_result = True
            self._projector = GeometryProjector(
                self._tm, self._locator, run.source.sourceCrs(), run.positive("DENSIFY")
            )

    def other_outputs(self) -> AbstractContextManager[Any]:
        if not self._shapes:
            return super().other_outputs()
        kind = QgsWkbTypes.linearType(self.run.source.wkbType())
        self._is_multi = not is_single_point(kind)
        crs = crs_of_zone(self._datum, self._grid, 0, self._grid.zoning.name)
        self._check(crs)
        return self._shapes.writing(
            self.run.source.fields(), QgsWkbTypes.multiType(kind) if self._is_multi else kind, crs
        )

    def _check(self, crs: QgsCoordinateReferenceSystem) -> None:
        """At the layer's middle, if QGIS's own projection reaches there."""
        middle = self.run.source.sourceExtent().center()
        lon, lat, _ = self._locator.locate(np.array([middle.x()]), np.array([middle.y()]))
        if not abs(wrap_longitude(lon[0] - self._tm.central_meridian)) < _QGIS_REACH:
            return
        east, north = self._tm.forward(lon, lat)
        warn_if_drawn_apart(self.run, "PROJECTED", crs, self._datum, (lon, lat), (east, north))

    def compute(self, batch: Batch) -> Columns:
        lon, lat = self.run.locate(batch, self._locator)
        (east, north), (scale, convergence) = self._tm.forward(lon, lat), self._tm.factors(lon, lat)
        misleading = Finding(scale > MISLEADING_SCALE * self._tm.scale_factor, misleading_scale())
        self.run.problems.record(batch.ids, [*review_method(self._tm, lon, lat, east), misleading])
        columns = {"north": north, "east": east, "scale": scale, "conv": convergence}
        if self._shapes:
            self._geometries, is_empty, findings = self._projector.project(batch, self._is_multi)
            self.run.problems.record(batch.ids, findings)
            columns["needed"] = np.where(is_empty, np.nan, 0)
        return columns

    def write(self, batch: FeatureBatch, field_count: int) -> None:
        super().write(batch, field_count)
        if self._shapes:  # the same features serve again, since PyQt is slow to copy them
            call_on_each(QgsFeature.resizeAttributes, batch.features, repeat(field_count - len(self.columns)))
            call_on_each(QgsFeature.setGeometry, batch.features, self._geometries)
            self._shapes.add(batch.features)

    def finish(self) -> dict[str, Any]:
        if not self._shapes:
            return {}
        self._shapes.verify()
        return {"PROJECTED": self._shapes.id}

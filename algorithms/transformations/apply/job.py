"""The work of "Apply transformation"."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ....core.findings import Finding
from ....core.messages import InputError, tr
from ....core.transformations.step import inverted, through
from ....core.transformations.systems import GEOCENTRIC, GEOGRAPHIC
from ...common.bridge.calls import call_on_each
from ...common.bridge.vertices import Vertices
from ...common.crs.frames import from_geometry
from ...common.crs.vertical import without_markers
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.job import Job
from ...common.reading.batch import Batch, FeatureBatch, feature_batches, is_single_point, no_geometry
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.output import Output
from ..coordinates import coordinate_fields, stored_points
from .direction import Direction


class FieldsJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._direction, self._fields = Direction(run), coordinate_fields(run, "", run.source)
        if not self._fields.east:
            message = tr(
                "{parameter} goes with the northing and easting fields. For geometries, leave it empty: Z is used."
            )
            raise InputError(message.format(parameter=run.label("HEIGHT_FIELD")))
        if self._fields.height:
            self._direction.warn_of_units()
        kind = self._direction.end.kind
        titles = {GEOGRAPHIC: (tr("Latitude (°)"), tr("Longitude (°)"), tr("New height")), GEOCENTRIC: ("Y", "X", "Z")}
        north, east, height = titles.get(kind, (tr("New northing"), tr("New easting"), tr("New height")))
        fineness = Kind.FINE if kind == GEOGRAPHIC else Kind.LENGTH
        self.columns = [
            Column("north", north, fineness),
            Column("east", east, fineness),
            Column("height", height, optional=True),
        ]

    def compute(self, batch: Batch) -> Columns:
        points = stored_points(batch, self._fields, self._direction.start)
        result, findings = self._direction.apply(points)
        empty = Finding(
            np.isnan(points[0] + points[1]), tr("The northing or easting is empty, or not a number, so no result.")
        )
        self.run.problems.record(batch.ids, [empty, *findings])
        return dict(zip(("east", "north", "height"), without_markers(result)))


class GeometriesJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        coordinate_fields(run, "", run.source)  # refuses a table without geometry
        self._direction, self._output, kind = Direction(run), Output(run), run.source.wkbType()
        self._before = self._direction.from_layer(run.source)
        self._output.is_geometry_the_result = True
        self._after = inverted(from_geometry(self._direction.end_crs))
        self._adds_z = self._direction.end.kind == GEOCENTRIC and not QgsWkbTypes.hasZ(kind)
        self._kind = QgsWkbTypes.addZ(kind) if self._adds_z else kind
        if QgsWkbTypes.hasZ(kind):
            self._direction.warn_of_units()
        if self._adds_z:
            run.warn(
                tr("The layer has no Z, so the geocentric coordinates are those of points without their true heights.")
            )

    def execute(self) -> dict[str, Any]:
        run, failed = self.run, 0
        with self._output.writing(run.source.fields(), self._kind, self._direction.end_crs):
            for batch in run.paced(feature_batches(run.source), 0, 100):
                failed += self._move(batch)
                self._output.add(batch.features)
        run.problems.report(run.feedback)
        return {"OUTPUT": self._output.id, "FAILED": failed}

    def _move(self, batch: FeatureBatch) -> int:
        """The number of features that are left without a geometry."""
        for geometry in batch.geometries if self._adds_z else ():
            if not geometry.isNull():
                geometry.get().addZValue(math.nan)
        vertices = Vertices(batch.geometries, is_single_point(self._kind))
        given, count = vertices.points(), len(batch.ids)
        points = through(self._before, given)
        result, findings = self._direction.apply(points)
        is_there = np.isfinite(given[0] + given[1])
        impossible = tr("The coordinates are impossible in the layer's CRS, so no result. Check the CRS and the axes.")
        self.run.problems.record(
            batch.ids[vertices.owner], [*findings, Finding(is_there & np.isnan(points[0] + points[1]), impossible)]
        )
        geometries = vertices.moved_to(through(self._after, result))
        lost = np.bincount(vertices.owner, is_there & np.isnan(result[0]), count) > 0
        empty = np.bincount(vertices.owner, is_there, count) == 0
        self.run.problems.record(batch.ids, [Finding(empty, no_geometry())])
        for index in np.flatnonzero(lost).tolist():
            geometries[index] = QgsGeometry()
        call_on_each(QgsFeature.setGeometry, batch.features, geometries)
        return int(np.count_nonzero(lost | empty))

"""The work of "Apply transformation" on geometries."""

from __future__ import annotations

import math
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ....core.crs_hint import with_crs_hint
from ....core.findings import Finding
from ....core.maths import Array, Integers, Mask
from ....core.messages import tr
from ....core.transformations.step import inverted, through
from ....core.transformations.systems import GEOCENTRIC, SITE
from ...common.bridge.calls import call_on_each
from ...common.bridge.vertices import Vertices
from ...common.crs.definitions import unit_length
from ...common.crs.frames import from_geometry
from ...common.crs.vertical import z_unit
from ...common.jobs.imported_fields import imported_heights, is_imported
from ...common.jobs.job import Job
from ...common.jobs.stale_heights import converted_before
from ...common.reading.batch import FeatureBatch, feature_batches, is_single_point, no_geometry
from ...common.running.run import Run
from ...common.writing.fields import as_attributes
from ...common.writing.output import Output
from ..coordinates import coordinate_fields
from ..direction import Direction
from ..layer_system import steps_from_layer
from .arcs import arc_error, samples_along
from .new_fields import new_columns, new_values

_ARC_TOLERANCE = 0.001  # metres


class GeometriesJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        coordinate_fields(run, "", run.source)  # refuses a table without geometry
        self._direction, self._output, kind = Direction(run), Output(run), run.source.wkbType()
        self._output.is_geometry_the_result = True
        self._before = steps_from_layer(run, self._direction)
        self._after = inverted(from_geometry(self._direction.end_crs))
        self._are_points = QgsWkbTypes.geometryType(kind) == QgsWkbTypes.GeometryType.PointGeometry
        self._may_have_arcs = QgsWkbTypes.isCurvedType(kind) or _is_mixed(kind)
        self._columns = new_columns(self._direction.end) if self._are_points and run.switch("ADD_FIELDS") else []

        has_z, is_geocentric = QgsWkbTypes.hasZ(kind), self._direction.end.kind == GEOCENTRIC
        self._uses_imported_heights = not has_z and self._are_points and is_imported(run.source)
        self._has_original_heights = (
            has_z and is_imported(run.source) and self._direction.transformation.changes_heights
        )
        # Otherwise the new heights would be lost, and the next tool would take the old ones from the field.
        self._adds_z = not has_z and (is_geocentric or (self._uses_imported_heights and self._direction.alters_z))
        self._kind = QgsWkbTypes.addZ(kind) if self._adds_z else kind
        if has_z and (self._direction.takes_heights_as_metres or not is_imported(run.source)):
            self._direction.warn_of_height_unit(run.source.sourceCrs())
        if not (has_z or self._uses_imported_heights):
            self._warn_of_missing_z(is_geocentric)

    def _warn_of_missing_z(self, is_geocentric: bool) -> None:
        run = self.run
        if is_geocentric:
            run.warn(
                tr("The layer has no Z, so the geocentric coordinates are those of points without their true heights.")
            )
        elif self._are_points and self._direction.alters_z and run.source.fields().lookupField("height") >= 0:
            message = tr(
                "The transformation changes heights, but the layer has no Z, and its field height stays as it was. To "
                'transform that field, first make it the Z with "Set Z value".'
            )
            run.warn(message)

    def execute(self) -> dict[str, Any]:
        run, failed = self.run, 0
        fields = self._output.add_columns(run.source.fields(), run.text("PREFIX"), self._columns)
        with self._output.writing(fields, self._kind, self._direction.end_crs):
            for batch in run.paced(feature_batches(run.source), 0, 100):
                failed += self._move(batch, fields.count())
                self._output.add(batch.features)
        run.problems.report(run.feedback)
        return {"OUTPUT": self._output.id, "FAILED": failed}

    def _move(self, batch: FeatureBatch, field_count: int) -> int:
        """The number of features that are left without a geometry."""
        arcs = list(map(samples_along, batch.geometries)) if self._may_have_arcs else []
        for geometry in batch.geometries if self._adds_z else ():
            if not geometry.isNull():
                geometry.get().addZValue(math.nan)
        vertices = Vertices(batch.geometries, is_single_point(self._kind))
        given, owner, count = vertices.points(), vertices.owner, len(batch.ids)
        if self._uses_imported_heights:
            given[2] = imported_heights(batch)[owner] / z_unit(batch.crs)
        points = through(self._before, given)
        result, findings = self._direction.apply(points)
        is_there = np.isfinite(given[0] + given[1])
        impossible = tr("The coordinates are impossible in the layer's CRS, so no result. Check the CRS and the axes.")
        findings.append(Finding(is_there & np.isnan(points[0] + points[1]), with_crs_hint(impossible)))
        if self._has_original_heights:
            findings += self._converted_before(imported_heights(batch)[owner], points, result)
        self.run.problems.record(batch.ids[owner], findings)

        moved = through(self._after, result)
        if self._adds_z:
            moved[2] = self._output.storable_z(batch.ids[owner], moved[0], moved[2])
        geometries = vertices.moved_to(moved)
        lost = np.bincount(owner, is_there & np.isnan(result[0]), count) > 0
        empty = np.bincount(owner, is_there, count) == 0
        for index in np.flatnonzero(lost).tolist():
            geometries[index] = QgsGeometry()
        self.run.problems.record(
            batch.ids,
            [Finding(empty, no_geometry()), *self._flat_shapes(given, owner, empty), *self._bent(arcs, geometries)],
        )
        call_on_each(QgsFeature.setGeometry, batch.features, geometries)
        if self._columns:
            self._fill_fields(batch, result, owner, field_count)
        return int(np.count_nonzero(lost | empty))

    def _converted_before(self, original: Array, points: Array, result: Array) -> list[Finding]:
        """By this transformation, or by its geoid alone."""
        direction = self._direction
        if GEOCENTRIC in (direction.start.kind, direction.end.kind):
            return []
        metres = points[2] * direction.start_frame.metres[2]
        whole = converted_before(metres, original, result[2] * direction.end_frame.metres[2] - metres)
        by_geoid = converted_before(metres, original, direction.changes_by_geoid(points))
        return [whole._replace(where=whole.where | by_geoid.where)]

    def _flat_shapes(self, given: Array, owner: Integers, is_empty: Mask) -> list[Finding]:
        """A drawing gives Z 0 to what has no height. Only a site's own points may well be at 0."""
        is_drawing = self.run.source.fields().lookupField("EntityHandle") >= 0  # GDAL's field for DXF and DWG
        is_site_point = self._are_points and self._direction.start.kind == SITE and not is_drawing
        if is_site_point or not self._direction.transformation.changes_heights:
            return []
        message = tr(
            "Z is 0 throughout, as in a drawing without heights, but it was transformed like a true height. Do not "
            'use these heights; or remove them first, with "Drop M/Z values".'
        )
        return [Finding((np.bincount(owner, given[2] != 0, len(is_empty)) == 0) & ~is_empty, message)]

    def _bent(self, arcs: list[Array | None], moved: list[QgsGeometry]) -> list[Finding]:
        def move(points: Array) -> Array:
            return through([*self._before, *self._direction.steps, *self._after], points)

        errors = [0.0 if one is None else arc_error(one, geometry, move) for one, geometry in zip(arcs, moved)]
        if not errors:
            return []
        message = tr(
            "This transformation does not keep circles round, but arcs stay arcs: between their vertices they are "
            'over 1 mm off. First turn them into lines, with "Segmentize by maximum distance".'
        )
        return [Finding(np.array(errors) * unit_length(self._direction.end_crs) > _ARC_TOLERANCE, message)]

    def _fill_fields(self, batch: FeatureBatch, result: Array, owner: Integers, field_count: int) -> None:
        """A multipoint gets values only if it has one point."""
        points = np.full((3, len(batch.ids)), np.nan)
        is_alone = np.bincount(owner, minlength=len(batch.ids))[owner] == 1
        points[:, owner[is_alone]] = result[:, is_alone]
        values = new_values(points)
        call_on_each(QgsFeature.resizeAttributes, batch.features, repeat(field_count))
        for index, column in enumerate(self._columns, field_count - len(self._columns)):
            attributes = as_attributes(values[column.key], column.kind)
            call_on_each(QgsFeature.setAttribute, batch.features, repeat(index), attributes)


def _is_mixed(kind: Any) -> bool:
    return QgsWkbTypes.flatType(kind) in (QgsWkbTypes.Type.Unknown, QgsWkbTypes.Type.GeometryCollection)

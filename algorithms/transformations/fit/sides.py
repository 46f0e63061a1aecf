"""The sides of the common points in layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.step import Step, through
from ....core.transformations.systems import SITE
from ...common.bridge.compat import text_of
from ...common.crs.definitions import label_of
from ...common.crs.frames import between, from_geometry, kind_of
from ...common.crs.height_doubts import other_height_system
from ...common.crs.vertical import without_markers, z_unit
from ...common.jobs.imported_fields import StaleFields, imported_heights, is_imported
from ...common.jobs.stale_heights import StaleHeights
from ...common.reading.batch import Batch, feature_batches
from ...common.running.run import Run
from ..coordinates import coordinate_fields, stored_points
from ..units import frame_in_unit

MOST_ROWS = 200_000


class SidePoints(NamedTuple):
    names: list[str]
    points: Array  # three rows
    extras: dict[str, list[Any]]  # the values of further fields
    lines: Sequence[int] = ()  # of a file
    texts: Sequence[tuple[str, str, str]] = ()  # of a file: each point's east, north and height, as written


class LayerSide:
    """`name` is SOURCE or TARGET. `prefix` is what the parameters of its fields begin with."""

    def __init__(self, run: Run, name: str, prefix: str, source: Any) -> None:
        self._run, self._source = run, source
        self.name_field = run.field(f"{prefix}NAME_FIELD", source)
        self.fields = coordinate_fields(run, prefix, source)
        self.north_title = self.fields.north or ""
        self.crs = self._chosen_crs(f"{name}_CRS")
        self.frame = frame_in_unit(run, self.crs, f"{name}_UNIT")
        self._from_geometry = [] if self.fields.east else self._steps_from_geometry(f"{name}_CRS")
        self._stale = StaleFields(source, self.fields.east, self.fields.north, self.crs)
        self._is_imported = is_imported(source)

    def _chosen_crs(self, parameter: str) -> QgsCoordinateReferenceSystem:
        if (given := self._run.crs(parameter)) is not None:
            return given
        layer_crs = self._source.sourceCrs()
        # A site layer's own north and east have its unit.
        are_its_own = self.fields.east == "east" and kind_of(layer_crs) == SITE
        return layer_crs if are_its_own or not self.fields.east else QgsCoordinateReferenceSystem()

    def _steps_from_geometry(self, crs_parameter: str) -> list[Step]:
        if QgsWkbTypes.geometryType(self._source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
            raise InputError(tr("Common points must be points. Choose a point layer, or its coordinate fields."))
        layer_crs = self._source.sourceCrs()
        if SITE in (kind_of(layer_crs), kind_of(self.crs)):
            return from_geometry(self.crs)
        steps = between(layer_crs, self.crs)
        if steps is None:
            message = tr(
                "{parameter} is on another datum than its layer, which is in {crs}. Leave it empty, or set the "
                "layer's true CRS."
            )
            raise InputError(message.format(parameter=self._run.label(crs_parameter), crs=label_of(layer_crs)))
        if QgsWkbTypes.hasZ(self._source.wkbType()) and (doubt := other_height_system(layer_crs, self.crs)):
            self._run.warn(doubt)
        return steps

    def has_field(self, name: str) -> bool:
        return bool(self._source.fields().lookupField(name) >= 0)

    def find_name_field(self, *candidates: str | None) -> None:
        """For a side that is matched by name: its own field, else one of these, else one called "name" or "point"."""
        names = filter(None, (self.name_field, *candidates, "name", "point"))
        self.name_field = next(filter(self.has_field, names), None)
        if not self.name_field:
            message = tr("Two layers are matched by name. Choose {source} and {target}.")
            source, target = self._run.label("NAME_FIELD"), self._run.label("TARGET_NAME_FIELD")
            raise InputError(message.format(source=source, target=target))

    def read(self, extra_fields: Sequence[str] = ()) -> SidePoints:
        names: list[str] = []
        points: list[Array] = [np.empty((3, 0))]
        extras: dict[str, list[Any]] = {field: [] for field in extra_fields}
        for batch in feature_batches(self._source):
            self._run.stop_if_cancelled()
            if max(len(names), self._source.featureCount()) > MOST_ROWS:
                raise too_many_rows_error()
            names += map(text_of, batch.values(self.name_field) if self.name_field else batch.ids.tolist())
            points.append(self._coordinates(batch))
            for field, values in extras.items():
                values += batch.values(field)
        return SidePoints(names, without_markers(np.hstack(points)), extras)

    def _coordinates(self, batch: Batch) -> Array:
        if self.fields.east:
            points = stored_points(batch, self.fields, self.frame.system)
            if self._is_imported and self.fields.height == "height":
                points[2] = imported_heights(batch) / z_unit(self.crs)
            self._run.problems.record(batch.ids, [self._stale.finding(batch, points[0], points[1])])
        else:
            x, y, _ = batch.positions()
            points = through(self._from_geometry, np.array([x, y, self._heights_in_layer_unit(batch)]))
        return points

    def _heights_in_layer_unit(self, batch: Batch) -> Array:
        has_z = QgsWkbTypes.hasZ(self._source.wkbType())
        if self._is_imported and (self.fields.height == "height" or not (self.fields.height or has_z)):
            stale = StaleHeights(self._source, "height").findings(batch, np.arange(len(batch.ids)), batch.mean_z())
            self._run.problems.record(batch.ids, stale)
            return imported_heights(batch) / z_unit(self._source.sourceCrs())
        return batch.numbers(self.fields.height) if self.fields.height else batch.mean_z()


def too_many_rows_error() -> InputError:
    message = tr("A layer or a file of common points may have at most {limit} rows. Select those that you need.")
    return InputError(message.format(limit=MOST_ROWS))

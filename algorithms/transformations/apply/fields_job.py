"""The work of "Apply transformation" on coordinates in fields."""

from __future__ import annotations

import numpy as np

from ....core.findings import Finding
from ....core.messages import InputError, tr
from ....core.transformations.step import through
from ...common.crs.vertical import z_unit
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.imported_fields import StaleFields, imported_heights, is_imported
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ..coordinates import coordinate_fields, stored_points
from ..direction import Direction
from ..layer_system import into_start_unit
from .new_fields import new_columns, new_values


class FieldsJob(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._direction, self._fields = Direction(run), coordinate_fields(run, "", run.source)
        if not self._fields.east:
            message = tr(
                "{parameter} goes with the northing and easting fields. For geometries, leave it empty: Z is used."
            )
            raise InputError(message.format(parameter=run.label("HEIGHT_FIELD")))
        self._stale = StaleFields(run.source, self._fields.east, self._fields.north, self._direction.start_crs)
        self._has_imported_heights = is_imported(run.source) and self._fields.height == "height"
        if self._fields.height and not self._has_imported_heights:
            self._direction.warn_of_height_unit(self._direction.start_crs)
        # A site layer's own north and east have its unit.
        self._before = into_start_unit(run, self._direction) if self._fields.east == "east" else []
        self.columns = new_columns(self._direction.end)

    def compute(self, batch: Batch) -> Columns:
        points = stored_points(batch, self._fields, self._direction.start)
        if self._has_imported_heights:
            points[2] = imported_heights(batch) / self._imported_unit()
        result, findings = self._direction.apply(through(self._before, points))
        empty = Finding(
            np.isnan(points[0] + points[1]), tr("The northing or easting is empty, or not a number, so no result.")
        )
        self.run.problems.record(batch.ids, [empty, self._stale.finding(batch, points[0], points[1]), *findings])
        return new_values(result)

    def _imported_unit(self) -> float:
        """What the field `height` must be divided by, to be in the unit that the transformation starts from."""
        if self._before or self._direction.start_frame.ellipsoid is None:
            return z_unit(self.run.source.sourceCrs())
        return self._direction.start_frame.metres[2]

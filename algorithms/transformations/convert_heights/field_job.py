"""The work of "Convert heights with a geoid" on a field."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.findings import Finding
from ....core.messages import tr
from ...common.crs.site_units import unit_name
from ...common.crs.vertical import z_unit
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.imported_fields import is_imported
from ...common.jobs.stale_heights import StaleHeights, converted_before, is_new_height
from ...common.reading.batch import Batch
from ...common.running.run import Run
from ...common.writing.columns import Column
from .conversion import Conversion, in_metres


class HeightFieldJob(FieldJob):
    """new_height is in the unit of Z, as "Apply transformation" writes it and "Export survey points" reads it."""

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._conversion = Conversion(run)
        self._field = str(run.field("HEIGHT_FIELD"))
        self._z_unit = z_unit(run.source.sourceCrs())
        is_imported_field = self._field == "height" and is_imported(run.source)
        self._unit = 1.0 if is_imported_field else self._z_unit
        self._stale = StaleHeights(run.source, self._field) if is_imported_field else None
        self._has_original = run.source.fields().lookupField("height") >= 0
        if self._z_unit != 1:
            self._tell_units(is_sure=is_imported_field or is_new_height(self._field))
        title = tr("Levelled height") if self._conversion.to_levelled else tr("Ellipsoidal height")
        self.columns = [Column("new_height", title)]

    def _tell_units(self, is_sure: bool) -> None:
        message = tr("The field {field} was taken to be in this unit: {unit}. The new heights are in: {new_unit}.")
        tell = self.run.feedback.pushInfo if is_sure and self._unit == self._z_unit else self.run.warn
        tell(message.format(field=self._field, unit=unit_name(self._unit), new_unit=unit_name(self._z_unit)))

    def compute(self, batch: Batch) -> Columns:
        x, y, findings = batch.positions()
        metres = in_metres(batch.numbers(self._field), self._unit)
        changes = self._conversion.changes(batch.ids, x, y)
        missing = tr("The field {field} is empty, not a number, or a marker such as -9999, so no result.")
        findings.append(Finding(np.isnan(metres), missing.format(field=self._field)))
        if self._stale:
            findings += self._stale.findings(batch, np.arange(len(x)), batch.mean_z())
        elif self._has_original:
            findings.append(converted_before(metres, batch.numbers("height"), changes))
        self.run.problems.record(batch.ids, findings)
        return {"new_height": (metres + changes) / self._z_unit}

    def finish(self) -> dict[str, Any]:
        self._conversion.log()
        return {}

"""The heights of exported points, and what is doubtful about them."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.findings import Finding
from ....core.maths import Array, Integers, Mask
from ....core.messages import tr
from ...common.crs.height_doubts import height_doubt
from ...common.crs.site_units import is_same_unit, stated_site_unit, unit_name
from ...common.crs.vertical import height_unit, unmarked, z_unit
from ...common.jobs.imported_fields import is_imported
from ...common.jobs.stale_heights import StaleHeights
from ...common.reading.batch import Batch
from ...common.running.run import Run


class ExportHeights:
    """From HEIGHT_FIELD, else from Z, else from a field called height."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._has_z = QgsWkbTypes.hasZ(run.source.wkbType())
        self._field = run.field("HEIGHT_FIELD") if self._has_z else run.field_or("HEIGHT_FIELD", "height")
        self._z_unit = z_unit(run.source.sourceCrs())
        self._stale = StaleHeights(run.source, self._field)
        self._has_values = self._has_zeros = self._has_other_heights = False
        self._ids_without_height: list[Integers] = []

    def metres(self, batch: Batch, owner: Integers, z: Array) -> Array:
        """For each point; NaN if it has none. `owner` is the index in the batch of each point's feature."""
        given = batch.numbers(self._field)[owner] if self._field else z
        metres = unmarked(given) if self._field else unmarked(given) * self._z_unit
        self._run.problems.record(batch.ids[owner], self._stale.findings(batch, owner, z))
        self._has_values |= bool(np.isfinite(given).any())
        self._has_zeros |= bool((metres == 0).any())
        self._has_other_heights |= bool((np.abs(metres) > 0).any())
        return metres

    def z_for_shift(self, z: Array, metres: Array) -> Array:
        """A datum shift depends a little on the height, which a layer without Z may have in its field."""
        return z if self._has_z else metres / self._z_unit

    def note_missing(self, ids: Integers, is_missing: Mask) -> None:
        self._ids_without_height.append(ids[is_missing])

    def review(self, file_unit: float) -> None:
        """For when all are written. `file_unit` is in metres."""
        run = self._run
        # A survey without any heights is not at fault.
        if self._has_values or run.given("HEIGHT_FIELD"):
            for ids in self._ids_without_height:
                run.problems.record(ids, [Finding(np.ones(len(ids), bool), tr("No height, so that column is empty."))])
        if self._has_zeros and not self._has_other_heights and not self._field:
            message = tr("Every Z is 0, and was written as the height. To take it from a field, set {parameter}.")
            run.warn(message.format(parameter=run.label("HEIGHT_FIELD")))
        if self._has_zeros or self._has_other_heights:
            self._warn_of_transformation()
            self._warn_of_unit(file_unit)

    def _warn_of_transformation(self) -> None:
        run, file = self._run, self._run.transformation
        if file is None:
            return
        if file.transformation.changes_heights:
            message = tr(
                "{parameter} also changes heights, but they are written as the layer has them. To change them, use "
                '"Apply transformation" first.'
            )
            run.warn(message.format(parameter=run.label("TRANSFORMATION")))
        elif doubt := height_doubt(file.transformation, file.crss, np.full((3, 1), np.nan)):
            run.warn(doubt)

    def _warn_of_unit(self, file_unit: float) -> None:
        run, crs = self._run, self._run.source.sourceCrs()
        if self._field:
            is_known = self._has_z or (is_imported(run.source) and self._field == "height")
            if not is_known and stated_site_unit(crs) not in (None, 1):
                message = tr(
                    "The field {field} was taken to be in metres, but the layer's unit is: {unit}. If the field has "
                    'that unit too, first make it the Z with "Set Z value".'
                )
                run.warn(message.format(field=self._field, unit=unit_name(self._z_unit)))
            return
        is_known = height_unit(crs) is not None or is_imported(run.source)
        if not is_same_unit(self._z_unit, file_unit):
            message = tr(
                "Z was taken to be in units of {given:.7g} m, and is written in units of {unit:.7g} m, like the "
                "coordinates."
            )
            tell = run.feedback.pushInfo if is_known and is_same_unit(file_unit, 1) else run.warn
            tell(message.format(given=self._z_unit, unit=file_unit))

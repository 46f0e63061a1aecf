"""Running under "Edit features in place": the results go into fields that the user picks."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsField,
    QgsFields,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureBasedAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...core.messages import InputError, tr
from . import parameters as p
from .algorithm import AlgorithmMixin
from .compat import holds
from .fields import Column, Kind, as_attributes

if TYPE_CHECKING:
    from .field_job import FieldJob
    from .run import Run

# What only a new layer needs.
_NOT_IN_PLACE = ("PREFIX", "NAMING", "EXTRAS", "PROJECTED", "DENSIFY")
_DECIMALS = {Kind.LENGTH: 3, Kind.FINE: 7}


class InPlaceAlgorithm(AlgorithmMixin, QgsProcessingFeatureBasedAlgorithm):
    in_place = False

    def all_columns(self) -> list[Column]:
        raise NotImplementedError

    def outputName(self) -> str:
        return str(self.displayName())

    def sourceFlags(self) -> Any:
        return QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

    def supportInPlaceEdit(self, layer: QgsMapLayer) -> bool:
        return isinstance(layer, QgsVectorLayer) and bool(layer.isSpatial())

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.in_place = bool(configuration and configuration.get("IN_PLACE"))
        if not self.in_place:
            return
        for name in _NOT_IN_PLACE:
            self.removeParameter(name)
        help_text = tr("The existing field that receives this value, in place of its old one. Empty: not written.")
        for place, column in enumerate(self.all_columns()):
            label = tr("Field to fill: {value}").format(value=column.alias)
            picker = p.field(_picker(column), label, help_text, numeric=True)
            self.addParameter(picker if place < 3 else p.advanced(picker)[0])

    def _new_job(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Any:
        job: Any = super()._new_job(parameters, context, feedback)
        if self.in_place:
            self._targets = _targets(job.run, self.all_columns())
            job.columns = list(self._targets.values())
        return job

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        super().prepareAlgorithm(parameters, context, feedback)
        self._rows: dict[int, tuple[Any, ...]] = {}
        if self.in_place:
            # QGIS has no call after the last feature, so all is computed, and summed up, before the first.
            outcome = self.carry_out(_compute_all, context)
            if isinstance(outcome, str):
                # On an exception QGIS rolls the layer back, and the user's other unsaved edits with it.
                (feedback or QgsProcessingFeedback()).reportError(outcome + " " + tr("Nothing was changed."), True)
            else:
                self._rows = outcome
        return True

    def processFeature(
        self, feature: QgsFeature, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> list[QgsFeature]:
        if feature.id() in self._rows:
            for index, value in zip(self._targets, self._rows.pop(feature.id())):
                feature.setAttribute(index, value)
        return [feature]


def _picker(column: Column) -> str:
    return f"TO_{column.key.upper()}"


def _compute_all(job: FieldJob) -> dict[int, tuple[Any, ...]]:
    rows: dict[int, tuple[Any, ...]] = {}
    job.begin()
    for batch in job.batches(job.progress_start, 100):
        columns = job.computed(batch)
        values = [as_attributes(columns[column.key], column.kind) for column in job.columns]
        rows.update(zip(batch.ids.tolist(), zip(*values)))
    job.conclude()
    return rows


def _targets(run: Run, columns: list[Column]) -> dict[int, Column]:
    """The picked columns, by the index of the field that each fills."""
    fields, layer = run.source.fields(), run.input_layer()
    targets: dict[int, Column] = {}
    for column in columns:
        name = run.field(_picker(column))
        if name is None:
            continue
        index, names = fields.lookupField(name), {"parameter": run.label(_picker(column)), "field": name}
        if index in targets:
            raise InputError(tr("{parameter}: {field} is picked twice. Pick another field.").format(**names))
        is_key = layer is not None and index in layer.primaryKeyAttributes()
        if is_key or fields.fieldOrigin(index) == QgsFields.FieldOrigin.OriginExpression:
            raise InputError(
                tr("{parameter}: {field} is a key or a virtual field. Pick another field.").format(**names)
            )
        if not _can_hold(fields.at(index), column.kind):
            message = tr(
                "{parameter}: {field} would round or cut the value. Pick a decimal field with a length of "
                "{length} or more and at least {decimals} decimals."
            )
            decimals = _DECIMALS.get(column.kind, 0)
            raise InputError(message.format(length=12, decimals=decimals, **names))
        targets[index] = column
    if not targets:
        raise InputError(tr("Editing in place cannot add fields. Pick at least one existing field to fill."))
    return targets


def _can_hold(field: QgsField, kind: Kind) -> bool:
    if kind is Kind.INTEGER:
        return bool(field.isNumeric() and not 0 < field.length() < 5)
    unlimited = field.length() <= 0 and field.precision() <= 0
    digits = field.length() - field.precision() if field.length() > 0 else 99
    return holds(field, float) and (
        unlimited or (field.precision() >= _DECIMALS[kind] and digits >= (8 if kind is Kind.LENGTH else 3))
    )

"""Running under "Edit features in place": the results go into fields that the user picks."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureBasedAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ....core.messages import tr
from ..writing.columns import Column, picker_name
from . import declare as p
from .algorithm import AlgorithmMixin

if TYPE_CHECKING:
    from ..running.log import RunLog

# What only a new layer needs.
_NOT_IN_PLACE = ("PREFIX", "NAMING", "EXTRAS", "PROJECTED", "DENSIFY")
_MAIN_PICKERS = 3  # the others go among the advanced parameters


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
        for index, column in enumerate(self.all_columns()):
            label = tr("Field to fill: {value}").format(value=column.alias)
            picker = p.field(picker_name(column), label, help_text, numeric=True)
            self.addParameter(picker if index < _MAIN_PICKERS else p.advanced(picker)[0])

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return None if self.in_place else super().createCustomParametersWidget(parent)

    def _new_job(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | RunLog
    ) -> Any:
        job: Any = super()._new_job(parameters, context, feedback)
        if self.in_place:
            from ..jobs.in_place import picked_fields

            self._targets = picked_fields(job.run, self.all_columns())
            job.columns = list(self._targets.values())
        return job

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        super().prepareAlgorithm(parameters, context, feedback)
        self._rows: dict[int, tuple[Any, ...]] = {}
        if self.in_place:
            from ..jobs.in_place import computed_rows

            # QGIS has no call after the last feature, so all is computed, and summed up, before the first.
            outcome = self.carry_out(computed_rows, context)
            self.announce(outcome if isinstance(outcome, str) else {})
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

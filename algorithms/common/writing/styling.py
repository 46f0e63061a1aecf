"""Gives an output layer its aliases, column widths and style."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

_WIDE_ENOUGH = 160  # pixels: the attribute table's default width hides the millimetres
# QGIS takes over only the C++ half of a post-processor; the Python half must outlive the algorithm.
_HANDED_OVER: list[LayerStyler] = []


class LayerStyler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, aliases: dict[str, str], style: Callable[[QgsVectorLayer], None] | None) -> None:
        super().__init__()
        self._aliases, self._style = aliases, style

    def attach(self, layer_id: str, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        """A temporary layer is styled now, a file when QGIS opens it."""
        layer = context.temporaryLayerStore().mapLayer(layer_id)
        if layer is not None:
            self.postProcessLayer(layer, context, feedback)
        elif context.willLoadLayerOnCompletion(layer_id):
            _HANDED_OVER.append(self)
            context.layerToLoadOnCompletionDetails(layer_id).setPostProcessor(self)

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        for name, alias in self._aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        table = layer.attributeTableConfig()
        table.update(layer.fields())
        for place, column in enumerate(table.columns()):
            if column.name in self._aliases:
                table.setColumnWidth(place, _WIDE_ENOUGH)
        layer.setAttributeTableConfig(table)
        if self._style:
            self._style(layer)

"""Gives an output layer its aliases, column widths and style."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from .columns import Column, Kind

_WIDE_ENOUGH = 160  # pixels: the attribute table's default width hides the millimetres
_LETTER_WIDTH = 8  # pixels
# About a millimetre or better. The stored values keep all their digits.
_SHOWN_DECIMALS = {Kind.LENGTH: 3, Kind.FINE: 9}
# QGIS takes over only the C++ half of a post-processor; the Python half must outlive the algorithm.
_HANDED_OVER: list[LayerStyler] = []


class LayerStyler(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self, columns: dict[str, Column], aliases: dict[str, str], style: Callable[[QgsVectorLayer], None] | None
    ) -> None:
        """`columns` are the new fields, and `aliases` those of the input's; both by their names."""
        super().__init__()
        self._columns, self._aliases, self._style = columns, aliases, style

    def attach(self, layer_id: str, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        """A temporary layer is styled now, a file when QGIS opens it. Only then has either a legend."""
        layer = context.temporaryLayerStore().mapLayer(layer_id)
        if layer is not None:
            self.postProcessLayer(layer, context, feedback)
        if context.willLoadLayerOnCompletion(layer_id) and (layer is None or self._style):
            _HANDED_OVER.append(self)
            context.layerToLoadOnCompletionDetails(layer_id).setPostProcessor(self)

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        for name, alias in self._aliases.items():
            if alias:
                layer.setFieldAlias(layer.fields().lookupField(name), alias)
        for name, declared in self._columns.items():
            index = layer.fields().lookupField(name)
            layer.setFieldAlias(index, declared.alias)
            if declared.kind in _SHOWN_DECIMALS:
                layer.setEditorWidgetSetup(index, _showing(declared.shown_decimals or _SHOWN_DECIMALS[declared.kind]))
        table = layer.attributeTableConfig()
        table.update(layer.fields())
        for position, column in enumerate(table.columns()):
            if column.name in self._columns:
                title_width = _LETTER_WIDTH * len(self._columns[column.name].alias)
                table.setColumnWidth(position, max(_WIDE_ENOUGH, title_width))
        layer.setAttributeTableConfig(table)
        if self._style:
            self._style(layer)
            _unfold_legend(layer, context)


def _unfold_legend(layer: QgsVectorLayer, context: QgsProcessingContext) -> None:
    """It says what the colours and the arrows mean. A layer that has just been made is in no project yet."""
    if context.temporaryLayerStore().mapLayer(layer.id()) is None and context.project() is not None:
        node = context.project().layerTreeRoot().findLayer(layer.id())
        if node is not None:
            node.setExpanded(True)


def _showing(decimals: int) -> QgsEditorWidgetSetup:
    limits = {"Min": -1e15, "Max": 1e15, "Step": 10.0**-decimals}
    return QgsEditorWidgetSetup("Range", {"Precision": decimals, "AllowNull": True, "Style": "SpinBox", **limits})

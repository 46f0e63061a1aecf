"""Colours an output layer by conditions."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsRuleBasedRenderer, QgsSymbol, QgsVectorLayer
from qgis.PyQt.QtGui import QColor


def colour_by_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, str]]) -> None:
    """Each rule is a condition, a colour, and a label for the legend."""
    if QgsSymbol.defaultSymbol(layer.geometryType()) is None:
        return
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, colour, label in rules:
        symbol = QgsSymbol.defaultSymbol(layer.geometryType())
        symbol.setColor(QColor(colour))
        if hasattr(symbol, "setWidth"):
            symbol.setWidth(1)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))

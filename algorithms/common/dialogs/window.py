"""QGIS's own dialog, without its "[optional]" on parameters that some runs need."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QLabel


def window_for(algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
    """None leaves it all to QGIS."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:  # it is no part of QGIS's stable interface
        return None
    window = AlgorithmDialog(algorithm.create(), parent=parent)
    titles = [one.description() for one in algorithm.parameterDefinitions() if one.metadata().get("is_conditional")]
    for label in window.findChildren(QLabel):
        for title in titles:
            if re.fullmatch(re.escape(title) + r"\s*[\[［(（][^ ]+", label.text()):
                label.setText(title)
    return window

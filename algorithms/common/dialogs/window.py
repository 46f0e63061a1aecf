"""QGIS's own dialog, without its "[optional]" on parameters that some runs need."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QLabel, QWidget


def window_for(algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
    """None leaves it to QGIS. Its dialog's class is no part of the stable interface, and QGIS 4.2 has another."""
    titles = [one.description() for one in algorithm.parameterDefinitions() if one.metadata().get("is_conditional")]
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog

        window = AlgorithmDialog(algorithm.create(), parent=parent)
    except (ImportError, TypeError):
        algorithm_id = algorithm.id()
        QTimer.singleShot(0, lambda: _relabel_open_windows(algorithm_id, titles))  # by then QGIS has made its own
        return None
    _relabel(window, titles)
    return window


def _relabel_open_windows(algorithm_id: str, titles: list[str]) -> None:
    """The algorithm's widget may be a window of its own, or docked in another."""
    for window in QApplication.topLevelWidgets():
        for widget in (window, *window.findChildren(QWidget)):
            shown = widget.algorithm() if callable(getattr(widget, "algorithm", None)) else None
            if isinstance(shown, QgsProcessingAlgorithm) and shown.id() == algorithm_id:
                _relabel(widget, titles)


def _relabel(window: QWidget, titles: list[str]) -> None:
    for label in window.findChildren(QLabel):
        for title in titles:
            if re.fullmatch(re.escape(title) + r"\s*[\[［(（][^ ]+", label.text()):
                label.setText(title)

"""QGIS's own dialog, made to fit a small screen, with suggestions, and without "[optional]" on what some runs need."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QCheckBox, QComboBox, QLabel, QScrollArea, QWidget

from .announcer import ANNOUNCER
from .suggestions import Suggester

_IS_PREPARED = "gk_is_prepared"
_LEAST_CHOICE_WIDTH = 120  # pixels
_LEAST_WIDTH = 780  # of the window: QGIS's own check boxes cannot wrap, and are long in Russian


def window_for(algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
    """None leaves it to QGIS. Its dialog's class is no part of the stable interface, and QGIS 4.2 has another."""
    titles = [one.description() for one in algorithm.parameterDefinitions() if one.metadata().get("is_conditional")]
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog

        window = AlgorithmDialog(algorithm.create(), parent=parent)
    except (ImportError, TypeError):
        algorithm_id = algorithm.id()
        QTimer.singleShot(0, lambda: _prepare_open_windows(algorithm_id, titles))  # by then QGIS has made its own
        return None
    _prepare(window, titles)
    return window


def algorithm_windows() -> list[Any]:
    """Those of any provider, for single runs and for batches. Each may be a window of its own, or docked in another."""
    widgets = [widget for widget in QApplication.allWidgets() if hasattr(type(widget), "createFeedback")]
    return [widget for widget in widgets if isinstance(widget.algorithm(), QgsProcessingAlgorithm)]


def _prepare_open_windows(algorithm_id: str, titles: list[str]) -> None:
    for window in algorithm_windows():
        if window.algorithm().id() == algorithm_id and not window.property(_IS_PREPARED):
            _prepare(window, titles)


def _prepare(window: QWidget, titles: list[str]) -> None:
    for label in [*window.findChildren(QLabel), *window.findChildren(QCheckBox)]:
        for title in titles:
            if re.fullmatch(re.escape(title) + r"\s*[\[［(（][^ ]+", label.text()):
                label.setText(title)
    for panel in window.findChildren(QWidget):
        if isinstance(wrappers := getattr(panel, "wrappers", None), dict):  # a batch has a list
            _let_shrink(panel)
            Suggester(window, wrappers)
            if window.isWindow():
                window.setMinimumWidth(_LEAST_WIDTH)
    window.setProperty(_IS_PREPARED, True)
    ANNOUNCER.window_opened.emit(window)


def _let_shrink(panel: QWidget) -> None:
    """The longest label or option would set the width of all rows, and push their buttons out of sight."""
    for area in panel.findChildren(QScrollArea):
        for label in area.findChildren(QLabel):
            label.setWordWrap(True)
        for choice in area.findChildren(QComboBox):
            choice.setMinimumWidth(_LEAST_CHOICE_WIDTH)
            choice.view().setMinimumWidth(max(choice.view().sizeHintForColumn(0), 0))  # the open list shows all

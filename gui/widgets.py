"""Qt's widgets, set up as several of our windows need them."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtWidgets import QComboBox, QPushButton


def narrow(box: QComboBox, characters: int = 10) -> QComboBox:
    """Its longest entry no longer widens the window."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(characters)
    return box


def push_button(title: str, action: Callable[[], Any]) -> QPushButton:
    """Enter does not press it."""
    button = QPushButton(title)
    button.setAutoDefault(False)
    button.clicked.connect(lambda: action())
    return button

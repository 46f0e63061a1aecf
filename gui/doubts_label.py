"""What a window has to say about its result, in colour and the worst first."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

# Backgrounds under black text, so that they hold in a dark theme too.
RED, AMBER, BLUE, GREEN = "#f8c9c4", "#ffe9a8", "#dcecf8", "#d9f0d3"
_ANY_HEIGHT = 2**24 - 1  # Qt's own greatest


class DoubtsLabel(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.lines: list[tuple[str, str]] = []

    def say(self, lines: Sequence[tuple[str, str]] = ()) -> None:
        """Each is a colour and a plain text. Empty texts are left out."""
        self.lines = [(colour, text) for colour, text in dict.fromkeys(lines) if text]
        rows = "".join(
            f'<tr><td bgcolor="{colour}" style="color: black">{escape(text)}</td></tr>' for colour, text in self.lines
        )
        self.setText(f'<table width="100%" cellpadding="4" cellspacing="2">{rows}</table>' if rows else "")
        self.setMaximumHeight(_ANY_HEIGHT if rows else 0)

    def texts(self, colour: str) -> list[str]:
        return [text for other, text in self.lines if other == colour]

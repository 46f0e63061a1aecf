"""Entries of the panel's menus."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtWidgets import QMenu


def add_entry(menu: QMenu, title: str, action: Callable[..., Any], is_ticked: bool | None = None) -> Any:
    entry = menu.addAction(title)
    if is_ticked is not None:
        entry.setCheckable(True)
        entry.setChecked(is_ticked)
    entry.triggered.connect(lambda: action())
    return entry


def literal(text: str) -> str:
    """A menu would take a single & for the mark of a shortcut."""
    return text.replace("&", "&&")

"""Opens a tool's own dialog."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip

_open: list[Any] = []  # Qt does not keep their Python halves alive


def open_tool(tool: str, parameters: dict[str, Any] | None = None) -> Any:
    """Shows the dialog for an id such as "gk:exportpoints", filled with these values, and returns it."""
    import processing

    dialog = processing.createAlgorithmDialog(tool, parameters or {})
    _open[:] = [*(one for one in _open if not sip.isdeleted(one)), dialog]
    dialog.show()
    return dialog


def close_all() -> None:
    while _open:
        if not sip.isdeleted(dialog := _open.pop()):
            dialog.close()

"""GK Tools. QGIS is imported only on demand, so that `gk_tools.core` works without it."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import GkToolsPlugin


def classFactory(iface: QgisInterface | None) -> GkToolsPlugin:
    from .plugin import GkToolsPlugin

    return GkToolsPlugin(iface)

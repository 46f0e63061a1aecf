"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.expressions.registry import register_functions, unregister_functions
from .algorithms.provider import GkProvider
from .algorithms.translation import install_translation

if TYPE_CHECKING:
    from .gui.desktop import Desktop


class GkToolsPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface  # None under qgis_process
        self._provider: GkProvider | None = None
        self._functions: list[str] = []
        self.desktop: Desktop | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            install_translation()
            self._provider = GkProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._functions = register_functions()

    def initGui(self) -> None:
        self.initProcessing()
        if self.desktop is None and self._iface is not None:
            from .gui.desktop import Desktop

            self.desktop = Desktop(self._iface)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.unload()
            self.desktop = None
        if self._provider is not None:
            unregister_functions(self._functions)
            QgsApplication.processingRegistry().removeProvider("gk")
            self._provider = None

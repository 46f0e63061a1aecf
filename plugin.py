"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import GkProvider


class GkToolsPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface  # None under qgis_process
        self._provider: GkProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = GkProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("gk")
            self._provider = None

"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAction

from .algorithms.checks.lecture_check.model import open_in_designer
from .algorithms.expressions.registry import register_functions, unregister_functions
from .algorithms.provider import GkProvider
from .algorithms.translation import install_translation
from .core.messages import tr

_MENU = "GK Tools"


class GkToolsPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface  # None under qgis_process
        self._provider: GkProvider | None = None
        self._functions: list[str] = []
        self._action: QAction | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            install_translation()
            self._provider = GkProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._functions = register_functions()

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is not None and self._iface is not None:
            self._action = QAction(self._provider.icon(), tr("Open the example model…"))
            self._action.triggered.connect(lambda: open_in_designer(self._iface.messageBar()))
            self._iface.addPluginToMenu(_MENU, self._action)

    def unload(self) -> None:
        if self._action is not None:
            self._iface.removePluginMenu(_MENU, self._action)
            self._action = None
        if self._provider is not None:
            unregister_functions(self._functions)
            QgsApplication.processingRegistry().removeProvider("gk")
            self._provider = None

"""What QGIS loads in place of the plugin on a Python that cannot run it. This file must parse on Python 3.7."""

from __future__ import annotations

import platform
from typing import Any

from qgis.core import Qgis, QgsMessageLog


class OldPythonNotice:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.message = (
            f"GK Tools needs Python 3.9 or later, and this QGIS has {platform.python_version()}. Install a newer QGIS."
        )

    def initProcessing(self) -> None:
        QgsMessageLog.logMessage(self.message, "GK Tools", Qgis.MessageLevel.Critical)

    def initGui(self) -> None:
        self.initProcessing()
        self._iface.messageBar().pushCritical("GK Tools", self.message)

    def unload(self) -> None:
        """There is nothing to take back."""

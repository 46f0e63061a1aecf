"""All that the plugin adds to QGIS's window. Each part is imported at its first use, so that QGIS starts as fast."""

from __future__ import annotations

import sys
from importlib import import_module
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.common.dialogs.announcer import ANNOUNCER
from .converter.locator_filter import PositionFilter
from .dialog_watcher import DialogWatcher
from .menu import Menu

# Each is made with the `iface`, and has `present()` and `unload()`.
_WINDOWS = {
    "calibration": ("calibration.panel", "CalibrationPanel"),
    "converter": ("converter.panel", "ConverterPanel"),
    "import": ("import_preview.window", "ImportPreview"),
}


class Desktop:
    def __init__(self, iface: Any) -> None:
        self._iface, self.is_loaded = iface, True
        self._windows: dict[str, Any] = {}
        self._watcher = DialogWatcher(iface.messageBar())
        self.menu = Menu(iface, self.show_window)
        self._locator_filter = PositionFilter(self.show_window)
        iface.registerLocatorFilter(self._locator_filter)
        ANNOUNCER.window_opened.connect(_offer_transformations)
        QgsProject.instance().cleared.connect(_forget_session)

    def show_window(self, name: str) -> Any:
        if name not in self._windows:
            module, kind = _WINDOWS[name]
            self._windows[name] = getattr(import_module(f".{module}", __package__), kind)(self._iface)
        self._windows[name].present()
        return self._windows[name]

    def unload(self) -> None:
        self.is_loaded = False
        ANNOUNCER.window_opened.disconnect(_offer_transformations)
        QgsProject.instance().cleared.disconnect(_forget_session)
        self._watcher.stop()
        self._iface.deregisterLocatorFilter(self._locator_filter)
        while self._windows:
            self._windows.popitem()[1].unload()
        if running := _if_loaded("running"):
            running.stop_all()
        if dialogs := _if_loaded("tool_dialogs"):
            dialogs.close_all()
        if messages := _if_loaded("outcome_message"):
            messages.clear_outcome(self._iface.messageBar())
        self.menu.remove()


def _if_loaded(module: str) -> Any:
    return sys.modules.get(f"{__package__}.{module}")


def _offer_transformations(window: QWidget) -> None:
    from .transformation_offer import offer_saved_transformations

    offer_saved_transformations(window)


def _forget_session() -> None:
    if saved_transformations := _if_loaded("saved_transformations"):
        saved_transformations.forget_session()

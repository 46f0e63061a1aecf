"""Plugins > GK Tools, and the buttons for its three windows."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..algorithms.checks.lecture_check.model import open_in_designer
from ..algorithms.common.dialogs.algorithm import ICONS
from ..core.messages import tr


class Menu:
    def __init__(self, iface: Any, show_window: Callable[[str], Any]) -> None:
        self._iface, self._show_window = iface, show_window
        self.widget = menu = QMenu("GK Tools", iface.mainWindow())
        menu.setIcon(_icon("gk"))
        self._in_toolbar = [
            _add(menu, tr("Import points…"), partial(show_window, "import"), _icon("points")),
            _add(menu, tr("Calibration"), partial(show_window, "calibration"), _icon("transform")),
            _add(menu, tr("Converter"), partial(show_window, "converter"), _icon("gk")),
        ]
        for action in self._in_toolbar:
            iface.addToolBarIcon(action)
        menu.addSeparator()
        self._add_tools()
        menu.addSeparator()
        samples = menu.addMenu(tr("Sample jobs"))
        _add(samples, tr("Old parcels to a new datum"), partial(self._open_sample, "parcels"))
        _add(samples, tr("A site survey to the national grid"), partial(self._open_sample, "site"))
        _add(samples, tr("Zones for a railway"), partial(self._open_sample, "railway"))
        _add(samples, tr("Open the example model…"), lambda: open_in_designer(iface.messageBar()))
        _add(menu, tr("Saved transformations…"), _open_saved_transformations)
        _add(menu, tr("Manual"), _open_manual)
        iface.pluginMenu().addMenu(menu)

    def remove(self) -> None:
        for action in self._in_toolbar:
            self._iface.removeToolBarIcon(action)
        self._iface.pluginMenu().removeAction(self.widget.menuAction())
        self.widget.deleteLater()

    def _add_tools(self) -> None:
        from ..algorithms.provider import ALGORITHMS

        groups: dict[str, QMenu] = {}
        for kind in ALGORITHMS:
            tool = QgsApplication.processingRegistry().algorithmById(f"gk:{kind.ID}")
            if tool.group() not in groups:
                groups[tool.group()] = self.widget.addMenu(tool.group())
            _add(groups[tool.group()], f"{tool.displayName()}…", partial(_open_tool, tool.id()), tool.icon())

    def _open_sample(self, job: str) -> None:
        from .sample_jobs import open_sample_job

        open_sample_job(job, self._iface, self._show_window)


def _icon(name: str) -> QIcon:
    return QIcon(str(ICONS / f"{name}.svg"))


def _add(menu: QMenu, title: str, work: Callable[[], Any], icon: QIcon | None = None) -> QAction:
    action = menu.addAction(icon or QIcon(), title)
    action.triggered.connect(lambda: work())
    return action


def _open_tool(tool: str) -> None:
    from .tool_dialogs import open_tool

    open_tool(tool)


def _open_saved_transformations() -> None:
    """They are plain files, so the file manager renames, removes and sends them."""
    from .outcome_message import open_file
    from .saved_transformations import folder

    folder().mkdir(parents=True, exist_ok=True)
    open_file(folder())


def _open_manual() -> None:
    from ..algorithms.common.dialogs.manual import manual_page
    from .outcome_message import open_file

    open_file(manual_page("index"))

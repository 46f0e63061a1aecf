"""A main window of real QGIS widgets, since only QGIS's own program can make its `iface`."""

import sys
import time
from contextlib import contextmanager

import pytest
from qgis.core import QgsApplication, QgsLayerTreeModel, QgsLocator, QgsProject
from qgis.gui import QgsLayerTreeView, QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QMainWindow, QVBoxLayout, QWidget


class Iface:
    def __init__(self):
        self._window, middle = QMainWindow(), QWidget()
        self._bar, self._canvas, self.locator = QgsMessageBar(), QgsMapCanvas(), QgsLocator()
        layout = QVBoxLayout(middle)
        layout.addWidget(self._bar)
        layout.addWidget(self._canvas, 1)
        self._window.setCentralWidget(middle)
        self._plugin_menu = self._window.menuBar().addMenu("Plugins")
        self.toolbar = self._window.addToolBar("Plugins")
        self._window.resize(1366, 768)
        self._window.show()
        self._active_layer = None
        self._layer_tree = QgsLayerTreeView(self._window)  # newer QGIS asks it where to put a result
        self._layer_tree.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), self._layer_tree))

    def mainWindow(self):
        return self._window

    def messageBar(self):
        return self._bar

    def mapCanvas(self):
        return self._canvas

    def pluginMenu(self):
        return self._plugin_menu

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addDockWidget(self, area, dock):
        self._window.addDockWidget(area, dock)

    def removeDockWidget(self, dock):
        self._window.removeDockWidget(dock)

    def registerLocatorFilter(self, locator_filter):
        self.locator.registerFilter(locator_filter)

    def deregisterLocatorFilter(self, locator_filter):
        self.locator.deregisterFilter(locator_filter)

    def activeLayer(self):
        is_removed = self._active_layer is None or sip.isdeleted(self._active_layer)
        return None if is_removed else self._active_layer

    def setActiveLayer(self, layer):
        self._active_layer = layer

    def browserModel(self):
        return None

    def layerTreeView(self):
        return self._layer_tree


@contextmanager
def desktop_with_plugin():
    """The plugin's `Desktop`, with the window as its `iface`."""
    import processing.gui.AlgorithmDialog  # noqa: F401  (its modules each keep the iface that they imported)

    from gk_tools.gui import saved_transformations
    from gk_tools.gui.desktop import Desktop

    iface, before = Iface(), set(QApplication.topLevelWidgets())
    with pytest.MonkeyPatch.context() as patch:
        for name, module in list(sys.modules.items()):
            if name.startswith(("processing.", "qgis.utils")) and hasattr(module, "iface"):
                patch.setattr(module, "iface", iface)
        desktop = Desktop(iface)
        desktop.iface = iface
        try:
            yield desktop
        finally:
            if desktop.is_loaded:
                desktop.unload()
            wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
            QgsProject.instance().clear()
            for path in saved_transformations.saved():
                path.unlink()
            settle()
            # A widget that outlives QGIS crashes Python's exit.
            for widget in [*(set(QApplication.topLevelWidgets()) - before), iface.mainWindow(), iface.locator]:
                if not sip.isdeleted(widget) and widget.parent() is None:
                    sip.delete(widget)


def settle():
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition, seconds=120):
    """The condition's value. The limit only keeps a broken test from hanging."""
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, "it never happened"
        QCoreApplication.processEvents()
        time.sleep(0.005)  # unlike QTest.qWait, it lets Python's other threads run
    return value


def button_in(widget, title):
    (button,) = [one for one in widget.findChildren(QAbstractButton) if one.text().replace("&", "") == title]
    return button


def click(widget, title=None):
    """That widget, or its button with that title."""
    QTest.mouseClick(widget if title is None else button_in(widget, title), Qt.MouseButton.LeftButton)


def message_in(bar):
    """The level and the widget of the message with which a run ends. Waits for it."""
    item = wait_until(lambda: next((one for one in bar.items() if one.objectName() == "gk_outcome"), None))
    return item.level(), item.widget()

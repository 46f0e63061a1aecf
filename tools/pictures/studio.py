"""Runs inside QGIS: sets each scene up as a user would, and saves its pictures."""

from __future__ import annotations

import os
import time
import traceback
from collections import Counter
from importlib import import_module
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QFont, QImage
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QDockWidget, QTabWidget, QToolBar, QWidget
from qgis.utils import iface, plugins

_WINDOW, _DIALOG = (1100, 640), (780, 520)  # pixels
_COLOURS = 64  # enough for a window, and a third of the size


class Studio:
    def __init__(self, folder: Path) -> None:
        self._folder, self.iface, self.desktop = folder, iface, plugins["gk_tools"].desktop
        self.samples = Path(import_module("gk_tools.gui.sample_jobs").SAMPLES)

    def clear(self) -> None:
        """An empty project, in a window with only the map and the layers."""
        window = iface.mainWindow()
        for dialog in window.findChildren(QDialog):
            dialog.hide()
        QgsProject.instance().setDirty(False)
        iface.newProject()
        iface.messageBar().clearWidgets()
        for part in (
            *window.findChildren(QDockWidget),
            *window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly),
        ):
            part.setVisible(part.objectName() == "Layers")
        window.statusBar().hide()
        window.resize(*_WINDOW)
        self.wait()

    def add(self, sample: str) -> QgsMapLayer:
        path = self.samples / sample
        kind = QgsRasterLayer if path.suffix in (".tif", ".gtx") else QgsVectorLayer
        layer = QgsProject.instance().addMapLayer(kind(str(path), path.stem))
        self.wait()
        return layer

    def dialog(self, tool: str, **parameters: Any) -> Any:
        dialog = import_module("gk_tools.gui.tool_dialogs").open_tool(f"gk:{tool}", parameters)
        dialog.resize(*_DIALOG)
        self.wait()
        return dialog

    def run(self, dialog: Any) -> dict[str, Any]:
        """Clicks Run, waits for the message, and shows the parameters again. Returns the results."""
        algorithm, context = dialog.algorithm(), import_module("processing.tools.dataobjects").createContext()
        is_accepted, why = algorithm.checkParameterValues(dialog.createProcessingParameters(), context)
        if not is_accepted:  # QGIS would wait in a message box
            raise ValueError(why)
        for buttons in dialog.findChildren(QDialogButtonBox):
            if buttons.button(QDialogButtonBox.StandardButton.Close):
                buttons.button(QDialogButtonBox.StandardButton.Ok).click()
        self.wait(dialog.messageBar().items)
        dialog.findChild(QTabWidget).setCurrentIndex(0)
        for dock in iface.mainWindow().findChildren(QDockWidget):
            if type(dock).__name__ == "ResultsDock":
                dock.hide()
        return dict(dialog.results())

    def table(self, layer: QgsVectorLayer, width: int = 900, height: int = 260) -> QWidget:
        table = iface.showAttributeTable(layer).window()
        table.resize(width, height)
        return table

    def zoom_to(self, layer: QgsMapLayer, factor: float = 1.2) -> None:
        canvas = iface.mapCanvas()
        self.wait()
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        canvas.zoomByFactor(factor)

    def wait(self, condition: Callable[[], Any] = lambda: True) -> None:
        """Also until QGIS has been idle for a moment."""
        give_up, idle_since = time.monotonic() + 120, time.monotonic()
        while time.monotonic() < idle_since + 0.6:
            if time.monotonic() > give_up:
                raise TimeoutError("QGIS did not get there in two minutes.")
            QCoreApplication.processEvents()
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            time.sleep(0.01)
            if not condition() or iface.mapCanvas().isDrawing() or QgsApplication.taskManager().countActiveTasks():
                idle_since = time.monotonic()

    def picture(self, name: str, widget: QWidget | None = None) -> None:
        """Of QGIS's whole window, unless a widget is given."""
        self.wait()
        _with_few_colours((widget or iface.mainWindow()).grab().toImage()).save(
            str(self._folder / f"{name}.png"), "PNG", 0
        )


def _with_few_colours(image: QImage) -> QImage:
    """By median cut, which GDAL has."""
    from osgeo import gdal

    rgb = image.convertToFormat(QImage.Format.Format_RGB888)
    size = rgb.width(), rgb.height()
    dataset, palette = gdal.GetDriverByName("MEM").Create("", *size, 3), gdal.ColorTable()
    pixels = rgb.constBits().asstring(rgb.sizeInBytes())
    dataset.WriteRaster(0, 0, *size, pixels, buf_pixel_space=3, buf_line_space=rgb.bytesPerLine(), buf_band_space=1)
    gdal.ComputeMedianCutPCT(*(dataset.GetRasterBand(band) for band in (1, 2, 3)), _COLOURS, palette)
    entries = [palette.GetColorEntry(index) for index in range(palette.GetCount())]
    # The commonest colours stay exact, so that white is white.
    common = Counter(memoryview(image.constBits().asstring(image.sizeInBytes())).cast("I")).most_common(_COLOURS)
    colours = [colour for colour, _ in common] + [0xFF000000 | r << 16 | g << 8 | b for r, g, b, _ in entries]
    return image.convertToFormat(QImage.Format.Format_Indexed8, colours)


def start(wanted: list[str], folder: str, failures: str) -> None:
    def take_all() -> None:
        problems = []
        try:
            QgsApplication.instance().setFont(QFont("DejaVu Sans", 9))
            studio, scenes = Studio(Path(folder)), _scenes()
            for name in wanted or scenes:
                try:
                    studio.clear()
                    scenes[name](studio)
                except Exception:  # the other scenes go on
                    problems.append(f"{name}: {traceback.format_exc()}")
        except Exception:
            problems.append(traceback.format_exc())
        Path(failures).write_text("\n".join(problems))
        os._exit(0)  # QGIS would ask whether to save the project

    QTimer.singleShot(0, take_all)


def _scenes() -> dict[str, Callable[[Studio], None]]:
    """Every public function of the modules called scenes_*.py."""
    modules = [import_module(file.stem) for file in sorted(Path(__file__).parent.glob("scenes_*.py"))]
    return {
        name: scene
        for module in modules
        for name, scene in vars(module).items()
        if getattr(scene, "__module__", "") == module.__name__ and not name.startswith("_")
    }

"""The pictures of the pages on calibration, transformations, survey files and the converter."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFillSymbol, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QDockWidget
from studio import Studio


def calibration(studio: Studio) -> None:
    _sample_job(studio, "parcels")
    studio.picture("calibration")


def converter(studio: Studio) -> None:
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4490"))
    panel, systems = studio.desktop.show_window("converter"), import_module("gk_tools.gui.system_chooser")
    panel.source.choose(systems.SystemChoice(systems.SystemKind.DEGREES, QgsProject.instance().crs()))
    panel.target.choose(systems.SystemChoice(systems.SystemKind.GK6))
    panel.text_edit.setText("39.892 116.068")
    studio.wait(lambda: panel.conversion)
    studio.picture("converter", panel)


def import_preview(studio: Studio) -> None:
    window = studio.desktop.show_window("import")
    window.load_file(studio.samples / "site_control.csv")
    window.resize(700, 420)
    studio.wait(lambda: window.preview.is_whole)
    studio.picture("import-preview", window)


def _sample_job(studio: Studio, job: str) -> Any:
    """The Calibration panel, once it has compared the models."""
    panel = studio.desktop.show_window("calibration")
    studio.iface.mainWindow().findChild(QDockWidget, "Layers").hide()
    studio.wait()
    import_module("gk_tools.gui.sample_jobs").open_sample_job(job, studio.iface, studio.desktop.show_window)
    studio.wait(lambda: panel.session.comparison)
    if job == "parcels":
        _fill(studio.iface.activeLayer(), "#f0d9a8")
    return panel


def _fill(layer: QgsVectorLayer, colour: str) -> None:
    """QGIS would choose a new colour each time."""
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": colour}))
    layer.triggerRepaint()

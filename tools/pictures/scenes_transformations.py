"""The pictures of the pages on calibration, transformations, survey files and the converter."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget, QSplitter
from studio import Studio

_BLUNDER_ROW = 4  # G5
_OLD, _NEW = "#f0d9a8", "#a8cdf0"


def calibration(studio: Studio) -> None:
    _sample_job(studio, "parcels")
    studio.picture("calibration")


def calibration_applied(studio: Studio) -> None:
    panel = _parcel_fit(studio)
    studio.iface.mainWindow().findChild(QDockWidget, "Layers").show()
    result = _apply_to_first_layer(studio, panel)
    _fill(studio, result, _NEW)
    studio.zoom_to(result, 2.8)
    studio.picture("calibration-applied")


def calibration_site(studio: Studio) -> None:
    panel = _sample_job(studio, "site")
    studio.picture("calibration-site", panel)


def fit(studio: Studio) -> None:
    table = studio.add("xian1980_common_points.csv").id()
    source = {"INPUT": table, "NORTH_FIELD": "old_north", "EAST_FIELD": "old_east", "SOURCE_CRS": "EPSG:2362"}
    target = {"TARGET_NORTH_FIELD": "new_north", "TARGET_EAST_FIELD": "new_east", "TARGET_CRS": "EPSG:4526"}
    dialog = studio.dialog("fittransformation", **source, **target, TARGET=table, DROP_BLUNDERS=True)
    residuals = QgsProject.instance().mapLayer(studio.run(dialog)["OUTPUT"])
    _dialog_picture(studio, "fit-dialog", dialog, 720)
    studio.iface.mainWindow().resize(800, 420)
    studio.zoom_to(residuals, 1.6)
    studio.picture("fit-residuals")


def transformation_crs(studio: Studio) -> None:
    _save_parcel_fit(studio)
    parcels = studio.iface.activeLayer()
    dialog = studio.dialog("transformationcrs", NAME="Xian 1980, our town", LAYERS=[parcels.id()])
    studio.run(dialog)
    _dialog_picture(studio, "transformation-crs", dialog, 430)


def raster(studio: Studio) -> None:
    _save_parcel_fit(studio)
    dialog = studio.dialog("transformraster", INPUT=studio.add("xian1980_sheet.tif").id())
    studio.run(dialog)
    _dialog_picture(studio, "raster-dialog", dialog, 540)
    _map_picture(studio, "raster-result", studio.iface.activeLayer(), 1.25)


def drawing(studio: Studio) -> None:
    plan = studio.samples / "xian1980_plan.dxf"
    dialog = studio.dialog("transformdrawing", FILE=str(plan), TRANSFORMATION=_save_parcel_fit(studio))
    moved = studio.run(dialog)["OUTPUT"]
    _dialog_picture(studio, "drawing-dialog", dialog, 540)
    QgsProject.instance().removeAllMapLayers()
    for file, colour in ((plan, "#c8a050"), (moved, "#1560b0")):
        lines = QgsVectorLayer(f"{file}|geometrytype=LineString", Path(file).stem)
        lines.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": colour})))
        QgsProject.instance().addMapLayer(lines)
    _map_picture(studio, "drawing-result", lines, 1.8)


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


def export_points(studio: Studio) -> None:
    window = studio.desktop.show_window("import")
    window.load_file(studio.samples / "site_control.csv")
    studio.wait(lambda: window.preview.is_whole)
    window.import_button.click()
    studio.wait(window.bar.items)
    window.close()
    points = studio.iface.activeLayer()
    studio.picture("import-result", studio.table(points, 860, 270))
    dialog = studio.dialog("exportpoints", INPUT=points.id(), FORMAT=1)
    studio.run(dialog)
    _dialog_picture(studio, "export-points", dialog, 500)


def _sample_job(studio: Studio, job: str) -> Any:
    """The Calibration panel, once it has compared the models."""
    panel = studio.desktop.show_window("calibration")
    studio.iface.mainWindow().findChild(QDockWidget, "Layers").hide()
    studio.wait()
    import_module("gk_tools.gui.sample_jobs").open_sample_job(job, studio.iface, studio.desktop.show_window)
    studio.wait(lambda: panel.session.comparison)
    if job == "parcels":
        _fill(studio, studio.iface.activeLayer(), _OLD)
    return panel


def _parcel_fit(studio: Studio) -> Any:
    """The panel, with the blunder unticked."""
    panel = _sample_job(studio, "parcels")
    model = panel.table.model()
    model.setData(model.index(_BLUNDER_ROW, 0), Qt.CheckState.Unchecked, Qt.ItemDataRole.CheckStateRole)
    studio.wait(lambda: panel.session.comparison)
    return panel


def _save_parcel_fit(studio: Studio) -> str:
    """As "Save…" does, without its question. The dialogs then offer it."""
    panel = _parcel_fit(studio)
    storage = import_module("gk_tools.core.transformations.storage")
    with TemporaryDirectory() as folder:
        file = Path(folder) / "fit.json"
        storage.save_transformation(panel.session.fit.transformation, file)
        saved = import_module("gk_tools.gui.saved_transformations").save(file.read_bytes(), "xian1980")
    panel.hide()
    return str(saved)


def _apply_to_first_layer(studio: Studio, panel: Any) -> QgsVectorLayer:
    project, menu = QgsProject.instance(), panel.buttons.apply_to.menu()
    before = set(project.mapLayers())
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()
    studio.wait(lambda: set(project.mapLayers()) - before)
    (added,) = set(project.mapLayers()) - before
    return project.mapLayer(added)


def _dialog_picture(studio: Studio, name: str, dialog: Any, height: int) -> None:
    """Without the help at its side, and without the folders of this computer."""
    dialog.findChild(QSplitter).setSizes([1, 0])
    dialog.resize(640, height)
    for chooser in dialog.findChildren(QgsFileWidget):
        chooser.lineEdit().blockSignals(True)
        chooser.lineEdit().setText(Path(chooser.filePath()).name)
    studio.picture(name, dialog)


def _map_picture(studio: Studio, name: str, layer: QgsMapLayer, factor: float) -> None:
    studio.iface.mainWindow().resize(600, 480)
    studio.zoom_to(layer, factor)
    studio.picture(name, studio.iface.mapCanvas())


def _fill(studio: Studio, layer: QgsVectorLayer, colour: str) -> None:
    """QGIS would choose a new colour each time."""
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": colour}))
    layer.triggerRepaint()
    studio.iface.layerTreeView().refreshLayerSymbology(layer.id())

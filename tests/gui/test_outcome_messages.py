"""The message with which a run ends, in QGIS's own dialogs."""

from pathlib import Path

import numpy as np
import pytest
from common_points import FIELDS, SITE, both, on_grid
from desktop import button_in, click, message_in, settle, wait_until
from qgis.core import Qgis, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QFileDialog, QTextBrowser
from support import algorithm_named, by_qgis, in_project, points, run

from gk_tools.algorithms.common.dialogs.window import algorithm_windows
from gk_tools.gui import saved_transformations
from gk_tools.gui.running import run_tool
from gk_tools.gui.tool_dialogs import open_tool

GREEN, AMBER, RED = Qgis.MessageLevel.Success, Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical


def ran(tool, **parameters):
    dialog = open_tool(f"gk:{tool}", parameters)
    click(dialog, "Run")
    level, message = message_in(dialog.messageBar())
    return dialog, level, message


def fitted(target, **more):
    table = in_project(both(SITE, target), "control")
    fields = {**FIELDS, "NAME_FIELD": "name", "TARGET_CRS": "EPSG:4547"}
    return ran("fittransformation", INPUT=table.id(), TARGET=table.id(), **fields, **more)


def layer_names():
    return {layer.name() for layer in QgsProject.instance().mapLayers().values()}


def test_a_good_run_is_green_and_its_result_is_named_after_its_input(desktop):
    layer = in_project(points(4490, (116, 40), (116.1, 40)), "<b>wells")
    _, level, message = ran("addgkcoordinates", INPUT=layer.id())
    assert (level, "2 feature(s)" in message.label.text(), "20 (117°)" in message.label.text()) == (GREEN, True, True)
    assert any(name.startswith("<b>wells – ") for name in layer_names())


def test_a_fit_that_is_kilometres_off_is_red_and_is_not_saved(desktop, monkeypatch):
    _, level, message = fitted(on_grid(SITE) + np.random.default_rng(0).normal(0, 4000, SITE.shape))
    assert (level, message.label.text().startswith("<b>FAILED"), "RMS" in message.label.text()) == (RED, True, True)
    assert saved_transformations.saved() == []
    opened = []
    monkeypatch.setattr("gk_tools.gui.outcome_message.QDesktopServices.openUrl", opened.append)
    click(message, "Open the report")
    assert "FAILED" in Path(opened[0].toLocalFile()).read_text(encoding="utf-8")


def test_the_worst_warning_is_first_and_a_button_has_the_others(desktop):
    layer = in_project(points(4490, (87, 44), (87.1, 44), (116, 95)), "wells")
    dialog, level, message = ran("addgkcoordinates", INPUT=layer.id(), GRID=0, ZONE=20)
    assert level == AMBER
    assert "1 feature(s) have no result. Latitude beyond 90°" in message.label.text()
    click(next(one for one in message.findChildren(type(button_in(dialog, "Run"))) if "All warnings" in one.text()))
    assert any("central meridian" in one.toPlainText() for one in dialog.findChildren(QTextBrowser)[-1:])


def test_an_error_during_the_run_is_red_and_the_next_run_replaces_it(desktop, folder):
    layer = in_project(points(4490, None), "empty")
    dialog, level, message = ran("exportpoints", INPUT=layer.id(), OUTPUT=str(folder / "out.csv"))
    assert (level, "nothing to write" in message.label.text()) == (RED, True)
    dialog.setParameters({"INPUT": in_project(points(4490, (116, 40)), "one").id(), "OUTPUT": str(folder / "out.csv")})
    click(dialog, "Run")
    wait_until(lambda: [item.level() for item in dialog.messageBar().items()] == [GREEN])


def test_a_closed_dialog_leaves_its_message_in_the_main_window(desktop):
    dialog = open_tool("gk:addgkcoordinates", {"INPUT": in_project(points(4490, (116, 95)), "wells").id()})
    click(dialog, "Run")
    dialog.hide()
    assert message_in(desktop.iface.messageBar())[0] == AMBER


def test_an_empty_result_is_not_green(desktop):
    assert ran("addgkcoordinates", INPUT=in_project(points(4490), "empty").id())[1] == AMBER


def test_a_script_gets_none(desktop):
    dialog = open_tool("gk:addgkcoordinates")
    assert run("addgkcoordinates", points(4490, (116, 95)))["FAILED"] == 1
    ended = []
    QTimer.singleShot(300, lambda: ended.append(True))
    wait_until(lambda: ended)
    assert dialog.messageBar().items() == desktop.iface.messageBar().items() == []


def test_a_batch_gets_one_summary(desktop, folder):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    layers = [in_project(points(4490, (116, lat)), name) for name, lat in (("north", 40), ("pole", 95), ("south", 30))]
    dialog = BatchAlgorithmDialog(algorithm_named("addgkcoordinates"), desktop.iface.mainWindow())
    rows = [{"INPUT": layer.id(), "OUTPUT": str(folder / f"{layer.name()}.gpkg")} for layer in layers]
    panel = dialog.mainWidget()
    panel.addRow(2)
    for row, values in enumerate(rows):
        for name, value in values.items():
            column = panel.parameter_to_column[name]
            if name == "OUTPUT":
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                wrapper = next(one for one in panel.wrappers[row] if one.parameterDefinition().name() == name)
                wrapper.setParameterValue(value, panel.processing_context)
    dialog.show()
    click(dialog, "Run")
    level, message = message_in(dialog.messageBar())
    assert (level, len(dialog.messageBar().items())) == (AMBER, 1)
    assert "Of 3 runs, 0 failed and 1 gave warnings. pole" in message.label.text()


def test_a_model_gets_one_summary(desktop):
    dialog, _, message = ran("lecturecheck")
    assert (len(dialog.messageBar().items()), "2 runs" in message.label.text()) == (1, True)


def test_a_transformation_is_saved_by_name_and_offered_where_it_is_required(desktop):
    _, level, message = fitted(on_grid(SITE))
    assert (level, "saved as &quot;control&quot;" in message.label.text()) == (GREEN, True)
    (path,) = saved_transformations.saved()

    def offer_and_file(tool):
        dialog = open_tool(f"gk:{tool}")
        (chooser,) = [one for one in dialog.findChildren(QgsFileWidget) if "*.json" in one.filter()]
        return chooser.findChild(QComboBox), chooser

    offer, chooser = offer_and_file("applytransformation")
    assert (offer.currentText(), chooser.filePath()) == ("control", str(path))
    offer, chooser = offer_and_file("addgkcoordinates")
    assert (offer.itemText(1), chooser.filePath()) == ("control", "")
    offer.setCurrentIndex(1)
    offer.activated.emit(1)
    assert chooser.filePath() == str(path)
    QgsProject.instance().clear()
    assert offer_and_file("applytransformation")[1].filePath() == ""


def test_next_leads_from_a_fit_to_the_exported_file(desktop):
    def follow(message, title):
        (action,) = [one for one in button_in(message, "Next").menu().actions() if one.text().startswith(title)]
        action.trigger()
        return next(one for one in algorithm_windows() if one.algorithm().displayName().startswith(title))

    survey = in_project(points(None, *SITE), "survey")
    dialog = follow(fitted(on_grid(SITE))[2], "Apply transformation")
    dialog.setParameters({"INPUT": survey.id()})
    click(dialog, "Run")
    dialog = follow(message_in(dialog.messageBar())[1], "Export survey points")
    click(dialog, "Run")
    message_in(dialog.messageBar())
    written = np.loadtxt(dialog.results()["OUTPUT"], delimiter=",", usecols=(2, 1))
    assert written == pytest.approx(on_grid(SITE), abs=0.001, rel=0)


def test_a_saved_transformation_is_never_written_over(desktop):
    paths = [saved_transformations.save(content, "a/b: con") for content in (b"1", b"2", b"1")]
    assert [(path.name, path.read_bytes()) for path in paths] == [
        ("a b con.json", b"1"),
        ("a b con (2).json", b"2"),
        ("a b con.json", b"1"),
    ]


def test_the_results_viewer_names_the_report(desktop):
    from processing.core.ProcessingResults import resultsList

    fitted(on_grid(SITE))
    assert resultsList.getResults()[-1].name == "control – Fit transformation (site calibration)"


def test_a_temporary_export_can_be_saved(desktop, folder):
    dialog, level, message = ran("exportpoints", INPUT=in_project(points(4490, (116, 40)), "wells – Transformed").id())
    assert (level, "is temporary" in message.label.text()) == (AMBER, True)

    def accept():
        chooser = next(
            one for one in QApplication.topLevelWidgets() if isinstance(one, QFileDialog) and one.isVisible()
        )
        chooser.setDirectory(str(folder))
        chooser.accept()

    QTimer.singleShot(0, accept)
    click(message, "Save the file…")
    (file,) = folder.iterdir()
    level, message = message_in(dialog.messageBar())
    assert (file.stem, level, "It was saved" in message.label.text()) == ("wells_new", GREEN, True)
    assert f"{by_qgis(4490, 4498, (116, 40))[0, 1]:.3f}" in file.read_text(encoding="utf-8-sig")


@pytest.mark.parametrize(("position", "expected"), [((116, 40), GREEN), ((116, 95), AMBER)])
def test_our_windows_run_a_tool_in_the_background(desktop, position, expected):
    output, ended = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance()), []
    parameters = {"INPUT": in_project(points(4490, position), "wells").id(), "OUTPUT": output}
    run_tool("gk:addgkcoordinates", parameters, desktop.iface.messageBar(), ended.append)
    assert message_in(desktop.iface.messageBar())[0] == expected
    assert (ended[0].results["FAILED"], len(layer_names())) == (int(expected == AMBER), 2)


def test_unloading_leaves_nothing(desktop):
    assert [action.text() for action in desktop.iface.pluginMenu().actions()] == ["GK Tools"]
    desktop.unload()
    settle()
    assert desktop.iface.pluginMenu().actions() == desktop.iface.toolbar.actions() == []

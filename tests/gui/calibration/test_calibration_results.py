"""The panel's numbers are the algorithm's, and only present ones are shown or used."""

import numpy as np
import pytest
from calibrating import (
    COMMON_POINTS,
    G5,
    SAMPLES,
    answer,
    cell,
    choose,
    computed,
    layers_named,
    menu_titles,
    notice,
    parcel_panel,
    parcels,
    site_layers,
    switch,
    type_into,
)
from desktop import click, message_in, settle, wait_until
from osgeo import gdal, osr
from qgis.core import Qgis, QgsApplication, QgsRasterLayer
from support import by_qgis, in_project, rows_of, run
from window_helpers import pick

from gk_tools.core import load_transformation
from gk_tools.core.fitting.models import MODELS
from gk_tools.gui import saved_transformations
from gk_tools.gui.calibration import result_buttons
from gk_tools.gui.calibration.table_model import CHECK, D_EAST, D_NORTH, NAME, STATUS
from gk_tools.gui.calibration.tool_input import fit_parameters
from gk_tools.gui.outcome_summary import Severity


def by_algorithm(**more):
    crss = {"SOURCE_CRS": "EPSG:2362", "TARGET_CRS": "EPSG:4526"}
    columns = "name,north,east,target_north,target_east"
    return run("fittransformation", FILE=str(COMMON_POINTS), COLUMNS=columns, **crss, **more)


def assert_same(panel, result):
    fit, rows = computed(panel).fit, [row for row in rows_of(result.layer) if row["fit_status"] != "unmatched"]
    assert (fit.rms, fit.passed) == (pytest.approx(result["RMS"], abs=1e-9), result["PASSED"])
    assert fit.status == [row["fit_status"] for row in rows]
    for column, field in ((D_NORTH, "fit_dn"), (D_EAST, "fit_de")):
        shown = [float(cell(panel, index, column)) for index in range(len(rows))]
        assert shown == pytest.approx([row[field] for row in rows], abs=0.00051)
    assert fit.transformation.steps == load_transformation(result["TRANSFORMATION"]).steps


def vertices(layer):
    return [(point.x(), point.y()) for feature in layer.getFeatures() for point in feature.geometry().vertices()]


def test_every_model_gives_the_algorithms_numbers(desktop):
    panel = parcel_panel(desktop, without_blunder=True)
    for number, model in enumerate(MODELS):
        pick(panel.options.model, model.title())
        assert_same(panel, by_algorithm(MODEL=number, LEAVE_OUT="G5"))
    pick(panel.options.model, "Similarity")
    choose(panel.options.more, "Spread")
    assert_same(panel, by_algorithm(SPREAD=True, LEAVE_OUT="G5"))


def test_the_buttons_give_the_algorithm_what_the_table_shows_whatever_the_names(desktop):
    panel = parcel_panel(desktop, without_blunder=True)
    for row, name in ((G5, "g1"), (1, "007"), (2, '<b>"a", b'), (3, " ")):
        type_into(panel, row, NAME, name)
    switch(panel, 2)
    switch(panel, 7, CHECK)
    assert computed(panel).status == ["used", "used", "off", "used", "off", "used", "used", "check"]
    assert_same(panel, run("fittransformation", **{**fit_parameters(panel.session.work), "OUTPUT": "memory:"}))
    assert '<b>"a"' in panel.verdict.text()


def test_a_blunder_fails_the_fit_until_it_is_unticked_and_nothing_stale_is_shown(desktop):
    panel = parcel_panel(desktop)
    assert (panel.verdict.severity, cell(panel, G5, STATUS)) == (Severity.BAD, "blunder")
    assert panel.verdict.text().startswith("FAILED: Blunders: G5.")
    assert "DROP_BLUNDERS" not in panel.verdict.text()
    switch(panel, G5)
    assert (cell(panel, 0, D_NORTH), panel.buttons.isEnabled(), panel.verdict.severity) == ("", False, None)
    assert panel.map.arrows.extent() is None
    switch(panel, 0)
    switch(panel, 0)
    assert computed(panel).status.count("off") == 1
    assert (panel.verdict.severity, panel.buttons.isEnabled()) == (Severity.GOOD, True)
    wait_until(lambda: panel.session.comparison)
    assert panel.options.model.currentText().endswith(" mm")
    panel.session.change(panel.session.work.without_rows(set(range(1, 8))))
    assert "needs 2 or more" in computed(panel).error
    assert (cell(panel, 0, D_NORTH), panel.buttons.isEnabled(), panel.verdict.severity) == ("", False, Severity.BAD)


def test_the_parcels_are_moved_as_by_the_algorithms(desktop):
    layer, panel = parcels(), parcel_panel(desktop, without_blunder=True)
    choose(panel.buttons.apply_to, "parcels")
    level, _ = message_in(desktop.iface.messageBar())
    expected = run("applytransformation", layer, TRANSFORMATION=by_algorithm(LEAVE_OUT="G5")["TRANSFORMATION"]).layer
    (moved,) = layers_named("parcels – ")
    assert (level, moved.crs().authid()) == (Qgis.MessageLevel.Success, "EPSG:4526")
    assert vertices(moved) == vertices(expected)
    assert moved.name() not in menu_titles(panel.buttons.apply_to)


def test_a_raster_and_a_drawing_are_moved_and_added(desktop, monkeypatch):
    sheet = in_project(QgsRasterLayer(str(SAMPLES / "xian1980_sheet.tif")), "sheet")
    panel = parcel_panel(desktop, without_blunder=True)
    choose(panel.buttons.apply_to, "sheet")
    (moved,) = wait_until(lambda: layers_named("sheet – "))
    old, new = sheet.extent().center(), moved.extent().center()
    assert (new.x(), new.y()) == pytest.approx(panel.session.fit.transformation.forward(old.x(), old.y())[:2], abs=0.01)
    monkeypatch.setattr(result_buttons, "ask_what_to_open", lambda *_: SAMPLES / "xian1980_plan.dxf")
    choose(panel.buttons.apply_to, "A drawing")
    assert {layer.crs().authid() for layer in wait_until(lambda: layers_named("xian1980_plan – "))} == {"EPSG:4526"}


def test_a_failed_fit_is_used_only_after_a_yes(desktop):
    parcels()
    panel = parcel_panel(desktop)
    answer("No")
    choose(panel.buttons.apply_to, "parcels")
    assert not QgsApplication.taskManager().countActiveTasks()
    answer("Yes")
    choose(panel.buttons.apply_to, "parcels")
    level, message = message_in(desktop.iface.messageBar())
    assert (level, "did not pass" in message.label.text()) == (Qgis.MessageLevel.Warning, True)


def test_a_change_during_the_run_stops_it(desktop):
    parcels()
    panel = parcel_panel(desktop, without_blunder=True)
    choose(panel.buttons.apply_to, "parcels")
    switch(panel, 0)
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    settle()
    assert (layers_named("parcels – "), "changed meanwhile" in notice(desktop)) == ([], True)


def test_save_report_and_crs(desktop, monkeypatch):
    layer, panel, opened = parcels(), parcel_panel(desktop, without_blunder=True), []
    answer("OK", lambda dialog: dialog.setTextValue("East lake"))
    click(panel, "Save…")
    (path,) = wait_until(saved_transformations.saved)
    assert (path.stem, load_transformation(path).steps) == ("East lake", panel.session.fit.transformation.steps)
    monkeypatch.setattr(result_buttons, "open_file", opened.append)
    click(panel, "Report")
    with open(wait_until(lambda: opened)[0], encoding="utf-8") as report:
        assert "7 points fit" in report.read()
    pick(panel.options.model, "Affine")
    assert desktop.iface.messageBar().items() == []  # its verdict was that of the similarity
    computed(panel)
    choose(panel.buttons.as_crs, "parcels")
    wait_until(lambda: layer.crs().authid() != "EPSG:2362")
    corner = vertices(layer)[0]
    (drawn,) = by_qgis(layer.crs(), 4526, corner)
    assert tuple(drawn) == pytest.approx(panel.session.fit.transformation.forward(*corner)[:2], abs=0.001)
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    (saved,) = [one for one in registry.userCrsList() if one.name == "xian1980_common_points"]
    registry.removeUserCrs(saved.id)


def test_the_site_job_asks_for_a_height_model(desktop):
    site, control = site_layers()
    panel = desktop.show_window("calibration")
    answer("OK")
    click(panel, "Layers…")
    computed(panel)
    assert [one.currentText()[:11] for one in panel.crs_choices] == ["Site system", "EPSG:4547 C"]
    assert (panel.verdict.severity, "need a height model" in panel.verdict.text()) == (Severity.DOUBTFUL, True)
    click(panel, "Fit the heights")
    assert_same(panel, run("fittransformation", site, TARGET=control, HEIGHT_MODEL=1))
    assert panel.verdict.severity == Severity.GOOD
    assert menu_titles(panel.buttons.apply_to)[:2] == ["survey", "Layers in other systems"]


def test_a_geoid_and_a_unit_reach_the_fit(desktop, tmp_path):
    site, control = site_layers()
    path, reference = str(tmp_path / "geoid.tif"), osr.SpatialReference()
    reference.ImportFromEPSG(4490)
    grid = gdal.GetDriverByName("GTiff").Create(path, 20, 20, 1, gdal.GDT_Float32)
    grid.SetGeoTransform((113.5, 0.1, 0, 31.5, 0, -0.1))
    grid.SetProjection(reference.ExportToWkt())
    grid.GetRasterBand(1).WriteRaster(0, 0, 20, 20, np.linspace(11, 11.4, 400, dtype="f4").tobytes())
    del grid
    in_project(QgsRasterLayer(path), "geoid")
    panel = desktop.show_window("calibration")
    panel.load_layers(site, control)
    choose(panel.options.more, "Geoid grid: geoid.tif")
    pick(panel.options.height_model, "Geoid + Constant")
    assert_same(panel, run("fittransformation", site, TARGET=control, HEIGHT_MODEL=1, GEOID=path))
    choose(panel.options.more, "No geoid")
    pick(panel.crs_choices[0], "Site system in feet")
    assert "not reprojected" in notice(desktop)
    assert_same(panel, run("fittransformation", site, TARGET=control, HEIGHT_MODEL=1, SOURCE_UNIT=2))

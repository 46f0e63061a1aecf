"""The ways into the panel's table."""

import pytest
from calibrating import (
    COMMON_POINTS,
    SAMPLES,
    answer,
    cell,
    choose,
    computed,
    notice,
    parcel_panel,
    switch,
    type_into,
)
from desktop import click
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from support import run
from window_helpers import pick

from gk_tools.algorithms.transformations.fit.titled_sides import words_by_titles
from gk_tools.gui.calibration.table_model import NAME, STATUS, column_of
from gk_tools.gui.outcome_summary import Severity

BOTH = "name,north,east,target_north,target_east"


def pasted(desktop, text):
    panel = desktop.show_window("calibration")
    QApplication.clipboard().setText(text)
    click(panel, "Paste")
    return panel


@pytest.mark.parametrize(
    ("titles", "columns"),
    [
        ("name,old_north,old_east,new_north,new_east", BOTH),
        ("点名,原北坐标,原东坐标,新北坐标,新东坐标", BOTH),
        ("id,To E,To N,To H,From lat,From lon,check", "name,target_east,target_north,target_height,north,east,check"),
        ("name,old_x,old_y,new_x,new_y", ""),
        ("name,old_north,old_east,new_north,new_east,height", ""),
        ("name,north,east,north,east", ""),
    ],
)
def test_titles_are_understood_only_if_they_leave_no_doubt(titles, columns):
    assert ",".join(words_by_titles(titles.split(","))) == columns


def test_the_algorithm_understands_the_same_titles():
    results = [run("fittransformation", FILE=str(COMMON_POINTS), **more) for more in ({}, {"COLUMNS": BOTH})]
    assert results[0]["RMS"] == results[1]["RMS"]


def test_the_columns_taken_are_shown_and_can_be_corrected(desktop):
    panel = parcel_panel(desktop)

    def titles():
        headers = [panel.table.model().headerData(column, Qt.Orientation.Horizontal) for column in (3, 4, 6, 7)]
        return [header.split("\n")[1] for header in headers]

    assert titles() == ["old_north", "old_east", "new_north", "new_east"]
    choose(panel.columns, 'Exchange north and east of "To"')
    assert (titles()[2], cell(panel, 0, 6), computed(panel).fit.passed) == ("new_east", "38533982.726", False)
    click(panel, "Undo")
    choose(panel.columns, 'Exchange "From"')
    assert (titles()[0], panel.session.work.source.definition) == ("new_north", "EPSG:4526")

    def exchange(dialog):
        assert [role.currentText() for role in dialog.roles][:3] == ["Name", "To north", "To east"]
        pick(dialog.roles[1], "To east")
        pick(dialog.roles[2], "To north")

    answer("OK", exchange)
    choose(panel.columns, "Choose the file's")
    assert titles() == ["new_north", "new_east", "old_east", "old_north"]
    assert panel.session.work.target.definition == "EPSG:2362"


def test_cells_without_titles_are_asked_about_and_may_have_commas_and_gaps(desktop):
    rows = [
        "A\t0,5\t0,5\t\t10,5\t20,5\t",
        "B\t100,5\t0,5\t3,0\t110,5\t20,5\t3,0",
        "C\t0,5\t100,5\t4,0\t10,5\t120,5\t4,0",
    ]
    answer("OK")
    panel = pasted(desktop, "\n".join([*rows, "D\t7,5\t8,5\t1,0\t\t\t"]))
    assert computed(panel).fit.transformation.forward(1, 2)[:2] == pytest.approx((21, 12))
    assert cell(panel, 3, STATUS) == "no partner"


def test_pasted_angles_wait_for_their_crs(desktop):
    lines = ["name\told lat\told lon\tnew north\tnew east", "A\t30°30′00″\t114°00′00″\t3375541.7\t500000.0"]
    panel = pasted(desktop, "\n".join([*lines, "B\t30°31′00″\t114°00′00″\t3377389.4\t500000.0"]))
    assert (computed(panel).fit, cell(panel, 0, 3), panel.verdict.severity) == (None, "30°30′00″", Severity.BAD)
    switch(panel, 1, 1)
    panel.crs_choices[0].chosen.emit(QgsCoordinateReferenceSystem("EPSG:4490"))
    pick(panel.options.model, "Shift")
    assert computed(panel).fit.points.source[:2, 1] == pytest.approx([114, 30 + 31 / 60])
    assert (panel.session.work.reading_warnings, panel.session.work.pairs[1].is_check) == ((), True)


def test_two_files_of_one_side_each_are_matched_by_name(desktop):
    panel = desktop.show_window("calibration")
    answer("From")
    panel.load_file(SAMPLES / "site_survey.dat")
    panel.load_file(SAMPLES / "site_control.csv")
    assert computed(panel).status == ["used"] * 5 + ["unmatched"] * 6
    assert (panel.session.fit.passed, panel.session.work.target.definition) == (True, "EPSG:4547")


def test_typing_pasting_cells_removing_and_undoing(desktop):
    panel = parcel_panel(desktop, without_blunder=True)
    before = panel.session.work
    type_into(panel, 0, column_of(0), "33832O7.432")
    assert (computed(panel).status[0], panel.verdict.severity) == ("unmatched", Severity.DOUBTFUL)
    assert "was not used: G1" in panel.verdict.text()
    panel.table.setCurrentIndex(panel.table.model().index(8, NAME))
    QApplication.clipboard().setText("G9\t3386254,260\t38538607,628\n")
    QTest.keyClick(panel.table, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert panel.session.work.pairs[8][:2] == ("G9", ("3386254,260", "38538607,628", ""))
    numbers = panel.table.verticalHeader()
    QTest.mouseClick(
        numbers.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(5, numbers.sectionViewportPosition(1) + 8)
    )
    QTest.keyClick(panel.table, Qt.Key.Key_Delete)
    assert cell(panel, 1, NAME) == "G3"
    for _ in range(3):
        click(panel, "Undo")
    assert panel.session.work == before


def test_a_bad_file_leaves_the_table(desktop, tmp_path):
    panel = parcel_panel(desktop)
    (tmp_path / "notes.txt").write_text("no points here\n")
    for name in ("notes.txt", "missing.csv"):
        panel.load_file(tmp_path / name)
        assert (len(panel.session.work.pairs), "was not changed" in notice(desktop)) == (8, True)


def test_a_result_does_not_disturb_the_typing(desktop):
    panel = parcel_panel(desktop)
    switch(panel, 0)
    index = panel.table.model().index(1, NAME)
    panel.table.edit(index)
    QTest.keyClicks(panel.table.indexWidget(index), "half")
    computed(panel)
    assert panel.table.indexWidget(index).text() == "half"


def test_a_workbook_with_several_sheets_asks_which(desktop, tmp_path):
    path, table = tmp_path / "points.xlsx", ogr.Open(str(COMMON_POINTS))
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name in ("first", "second"):
        book.CopyLayer(table.GetLayer(0), name)
    del book
    panel = desktop.show_window("calibration")
    answer("OK", lambda dialog: dialog.setTextValue("second"))
    panel.load_file(path)
    assert computed(panel).status.count("blunder") == 1

"""The import preview, with real widgets. What it says is compared with a run of the importer."""

import pytest
from desktop import click, message_in, settle, wait_until
from oracles import ROOT
from osgeo import ogr
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QMimeData, QPointF, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QLineEdit
from support import by_qgis, rows_of, run, xy_of
from window_helpers import longer_texts, pick

from gk_tools.gui.doubts_label import AMBER, BLUE, GREEN, RED
from gk_tools.gui.system_chooser import SystemKind

SAMPLES, DATA = ROOT / "samples", ROOT / "tests" / "data"


def read(window):
    wait_until(lambda: window.doubts.lines and not any(text.startswith("Reading") for _, text in window.doubts.lines))
    return window


def previewed(desktop, path, text=None):
    if text is not None:
        path.write_text(text, encoding="utf-8")
    window = desktop.show_window("import")
    window.load_file(path)
    return read(window)


def imported(window):
    before = set(QgsProject.instance().mapLayers())
    click(window, "Import")
    level, _ = message_in(window.bar)
    return level, [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]


def in_crs(window, code):
    pick(window.system.kind_box, "A CRS")
    window.system.crs_box.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{code}"))
    return read(window)


def test_the_site_job_needs_only_its_files_and_import(desktop):
    window = desktop.show_window("import")
    window.load_files([SAMPLES / "site_survey.dat", SAMPLES / "site_control.csv"])
    assert read(window).table.roles == ["name", "code", "east", "north", "height"]
    assert "CASS" in window.file_summary.text()
    assert "Points: 11." in window.file_summary.text()
    level, (site,) = imported(window)
    assert (level, site.name(), site.crs().isValid()) == (Qgis.MessageLevel.Success, "site_survey", False)
    assert tuple(xy_of(site)[0]) == (5001.542, 3002.527)

    assert "near 30.60° N, 114.40° E" in read(window).doubts.texts(GREEN)[0]
    assert "Skipped: 2 line(s)" in window.file_summary.text()
    _, (control,) = imported(window)
    assert (control.crs().authid(), tuple(xy_of(control)[0])) == ("EPSG:4547", (538212.042, 3386352.139))
    assert "site_control.csv" in message_in(window.bar)[1].label.text()
    assert window.isVisible()
    assert not window.import_button.isEnabled()


def test_the_file_chooser_opens_only_without_a_file(desktop):
    window = previewed(desktop, SAMPLES / "site_survey.dat")
    assert window.findChild(QFileDialog) is None
    window.close()
    chooser = wait_until(lambda: desktop.show_window("import").findChild(QFileDialog))
    chooser.findChild(QLineEdit, "fileNameEdit").setText(str(SAMPLES / "site_control.csv"))
    chooser.accept()
    assert read(window).preview.point_count == 5


def test_dropped_files_are_shown_in_turn(desktop):
    window, data = previewed(desktop, SAMPLES / "site_survey.dat"), QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(SAMPLES / name)) for name in ("site_control.csv", "site_survey.dat")])
    no_key = Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, no_key))
    assert read(window).preview.point_count == 5
    click(window, "Next file (1 more)")
    assert read(window).preview.point_count == 11


@pytest.mark.parametrize("path", sorted((DATA / "formats").iterdir()), ids=lambda path: path.name)
def test_each_format_has_the_importers_count_and_warnings(desktop, path):
    window = previewed(desktop, path)
    pick(window.system.kind_box, "Site system")
    if read(window).preview.column_options:
        pick(*((window.columns_box, 1) if window.preview.is_table else (window.order_box, "North first")))
    result = run("importpoints", **read(window).parameters())
    assert window.preview.point_count == result.layer.featureCount() - result["FAILED"] > 0
    assert window.doubts.texts(AMBER) == result.log.warnings
    assert isinstance(window.table.cellWidget(0, 0), QComboBox) == (path.stem in ("cass", "delimited"))


def test_a_file_with_only_an_alignment_lands_by_its_vertices(desktop, folder):
    line = "<Line><Start>3386000 538000</Start><End>3387000 538000</End></Line>"
    alignment = f'<Alignment name="A" staStart="0" length="1000"><CoordGeom>{line}</CoordGeom></Alignment>'
    text = f'<LandXML><CoordinateSystem epsgCode="4547"/><Alignments>{alignment}</Alignments></LandXML>'
    window = previewed(desktop, folder / "road.xml", text)
    assert "30.60° N, 114.40° E, and span 1.00 km" in window.doubts.lines[0][1]
    assert window.import_button.isEnabled()


def test_no_crs_is_guessed_and_none_is_kept_for_the_next_file(desktop, folder):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4547"))
    text = "name,north,east\nA,4417953.220,20420287.052\nB,44x,20420288\nC,4417955.2,20420289.1\n"
    window = previewed(desktop, folder / "a.csv", text)
    assert (window.system.choice().kind, window.import_button.isEnabled()) == (SystemKind.NOT_CHOSEN, False)
    pick(window.system.kind_box, "Gauss-Krüger 3°")
    assert read(window).doubts.texts(BLUE) == ["Choose the datum."]
    pick(window.system.datum_box, "EPSG:4490")
    assert (read(window).doubts.texts(RED), window.import_button.isEnabled()) == (["No row gives a point."], False)

    pick(window.system.kind_box, "Gauss-Krüger 6°")
    assert window.doubts.texts(RED) == []  # at once, since it is stale
    assert "near 39.89° N, 116.07° E" in read(window).doubts.texts(BLUE)[0]  # the lecture's example
    result = run("importpoints", **window.parameters())
    assert window.doubts.texts(AMBER) == result.log.warnings != []
    assert window.table.item(2, 1).toolTip() == rows_of(result.layer)[1]["problem"]
    assert not previewed(desktop, folder / "b.csv", text).import_button.isEnabled()


def test_unclear_columns_are_settled_by_roles(desktop, folder):
    window = previewed(desktop, folder / "xy.csv", "name,x,y,note\nA,100.5,200.5,a\nB,110.5,220.5,b\n")
    assert (window.table.roles[1:3], window.import_button.isEnabled()) == (["", ""], False)
    pick(window.table.cellWidget(0, 1), "Northing")
    assert 'Choose "Northing" and "Easting"' in read(window).doubts.texts(BLUE)[0]
    pick(window.table.cellWidget(0, 2), "Easting")
    assert read(window).import_button.isEnabled()
    pick(window.table.cellWidget(0, 1), "Easting")
    assert read(window).table.roles[1:3] == ["east", "north"]
    _, (layer,) = imported(window)
    assert tuple(xy_of(layer)[0]) == (100.5, 200.5)


def test_degrees_minutes_and_seconds_in_columns_of_their_own(desktop, folder):
    window = previewed(desktop, folder / "dms.txt", "A 30 30 0.0 114 15 0.0\nB 30 30 1.5 114 15 1.5\n")
    pick(window.system.kind_box, "Degrees")
    pick(window.system.datum_box, "EPSG:4490")
    pick(read(window).columns_box, 1)
    _, (layer,) = imported(read(window))
    assert tuple(xy_of(layer)[0]) == (114.25, 30.5)


def test_an_own_meridian_reaches_the_tool_as_a_number(desktop, folder):
    window = previewed(desktop, folder / "own.csv", "name,north,east\nA,3386352.1,500000.0\nB,3386353.1,500000.0\n")
    pick(window.system.kind_box, "Own central meridian")
    pick(window.system.datum_box, "EPSG:4490")
    QTest.keyClicks(window.system.meridian_edit, "114 15")
    assert "114.25° E" in read(window).doubts.lines[0][1]
    assert window.parameters()["CENTRAL_MERIDIAN"] == 114.25
    QTest.keyClicks(window.system.meridian_edit, "x")
    assert "114 15x" in read(window).doubts.texts(RED)[0]
    assert not window.import_button.isEnabled()


def test_a_sheet_is_chosen(desktop, folder):
    workbook = ogr.GetDriverByName("XLSX").CreateDataSource(str(folder / "two.xlsx"))
    for name, count in (("old", 2), ("new", 3)):
        sheet = workbook.CreateLayer(name)
        for title in ("north", "east"):
            sheet.CreateField(ogr.FieldDefn(title, ogr.OFTReal))
        for number in range(count):
            row = ogr.Feature(sheet.GetLayerDefn())
            row["north"], row["east"] = 1000.5 + number, 2000.5
            sheet.CreateFeature(row)
    del sheet, workbook
    window = previewed(desktop, folder / "two.xlsx")
    assert "Several sheets" in window.doubts.texts(RED)[0]
    pick(window.sheet_box, "new")
    assert imported(read(window))[1][0].featureCount() == 3


def test_lines_come_too_unless_switched_off(desktop):
    window = in_crs(previewed(desktop, DATA / "hard_files" / "line_codes.kof"), 25832)
    assert "Lines: 1." in window.file_summary.text()
    assert len(imported(window)[1]) == 2
    window = in_crs(previewed(desktop, DATA / "hard_files" / "line_codes.kof"), 25832)
    window.shape_switches["LINES"].click()
    assert "not imported" in read(window).doubts.texts(AMBER)[0]


def test_show_marks_the_place_and_unloading_removes_the_marks(desktop):
    canvas = desktop.iface.mapCanvas()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    click(previewed(desktop, SAMPLES / "site_control.csv"), "Show")
    assert canvas.extent().contains(*by_qgis(4547, 3857, (538212.042, 3386352.139))[0])
    assert canvas.extent().height() < 5000
    assert any(isinstance(item, QgsRubberBand) for item in canvas.scene().items())
    desktop.unload()
    settle()
    assert not any(isinstance(item, QgsRubberBand) for item in canvas.scene().items())


@pytest.mark.parametrize(
    "content", [None, b"", b"\x00\x01\x02" * 99, b"only words\n"], ids=["missing", "empty", "binary", "words"]
)
def test_a_file_without_points_is_refused_in_red(desktop, folder, content):
    if content is not None:
        (folder / "bad.txt").write_bytes(content)
    window = previewed(desktop, folder / "bad.txt")
    assert (len(window.doubts.texts(RED)), window.import_button.isEnabled()) == (1, False)


def test_a_large_file_is_read_in_the_background_to_its_last_row(desktop, folder):
    rows = "".join(f"P{number},{3386000 + number % 999}.5,538212.5\n" for number in range(60_000))
    (folder / "large.csv").write_text(f"# EPSG:4547\nname,north,east\n{rows}last,,538212.5\n")
    window, timer, states = desktop.show_window("import"), QTimer(), set()
    timer.timeout.connect(lambda: states.add((window.table.rowCount(), window.preview.is_whole)))
    timer.start(0)
    window.load_file(folder / "large.csv")
    assert "line 60003" in read(window).doubts.texts(AMBER)[0]
    timer.stop()
    assert (101, False) in states  # the first rows were there before the end
    assert window.preview.point_count == 60_000


def test_it_fits_a_small_screen_with_long_labels(desktop):
    with longer_texts():
        window = desktop.show_window("import")
        window.load_files([DATA / "hard_files" / "line_codes.kof"] * 2)
        wait_until(window.table.rowCount)
        pick(window.system.kind_box, "Gauss-Krüger 3°")
        settle()
        assert window.width() <= 1000
        assert window.height() <= 680

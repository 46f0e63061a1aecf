"""The converter and the locator bar, with real widgets. Their numbers and warnings are compared with the tools'."""

import re
import subprocess
import sys

import numpy as np
import pytest
from common_points import SEVEN, SITE, apply, fit, on_grid
from desktop import click, settle, wait_until
from oracles import ROOT
from qgis.core import QgsCoordinateReferenceSystem, QgsLocatorContext, QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QLocale, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from support import by_qgis, evaluate, make_layer, points, rows_of, run, table
from window_helpers import longer_texts, pick

from gk_tools.core.messages import InputError
from gk_tools.core.parcels.sheets import SheetSeries
from gk_tools.gui import saved_transformations
from gk_tools.gui.converter.sheet_numbers import SCALES, sheet_numbered
from gk_tools.gui.converter.typed_position import read_position
from gk_tools.gui.doubts_label import AMBER, BLUE, RED

LAT, LON = 39 + 53 / 60 + 31 / 3600, 116 + 4 / 60 + 5 / 3600
LECTURE = (4417953.220, 20420287.052)  # of 39.892° N, 116.068° E on CGCS2000
MILLIMETRE = {"abs": 0.001, "rel": 0}


def crs(code):
    return QgsCoordinateReferenceSystem(f"EPSG:{code}")


def opened(desktop, project_code=4490):
    QgsProject.instance().setCrs(crs(project_code))
    desktop.iface.mapCanvas().setDestinationCrs(crs(project_code))
    return desktop.show_window("converter")


def typed(panel, text):
    panel.text_edit.setText(text)
    QTest.keyClick(panel.text_edit, Qt.Key.Key_Return)
    return panel.conversion


def without_counts(warnings):
    return [re.sub(r" \[1 feature.*", "", warning) for warning in warnings]


def marks_on(desktop):
    return [item for item in desktop.iface.mapCanvas().scene().items() if isinstance(item, QgsRubberBand)]


def located(desktop, text):
    locator, results, ended = desktop.iface.locator, [], []
    locator.foundResult.connect(lambda result: results.append(type(result)(result)))
    locator.finished.connect(lambda: ended.append(True))
    locator.fetchResults(text, QgsLocatorContext())
    wait_until(lambda: ended)
    settle()
    locator.foundResult.disconnect()
    return results


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("39°53′31″N 116°04′05″E", (LAT, LON, None)),
        ("116°04'05\"E39°53'31\"N", (LAT, LON, None)),
        ("39° 53′ 31″ S, 116° 04′ 05″ W, 50 m", (-LAT, -LON, 50)),
        ("N 39 53 31 E 116 04 05", (LAT, LON, None)),
        ("39 53 31 116 04 05 12.5", (LAT, LON, 12.5)),
        ("北纬３９度５３分３１秒，东经１１６度０４分０５秒", (LAT, LON, None)),
        ("39°53′31″ с.ш. 116°04′05″ в.д.", (LAT, LON, None)),
        ("39:53:31 116:04:05", (LAT, LON, None)),
        ("39,5 116,25", (39.5, 116.25, None)),
        ("39.5,116.25,-3", (39.5, 116.25, -3)),
        ("(-39.5, -70)", (-39.5, -70, None)),
        ("39.5 116 50", (39.5, 116, 50)),
        ("116.25 39.5", (39.5, 116.25, None)),
        ("lon=10.5 lat=60", (60, 10.5, None)),
        ("B=55,5; L=37,5; H=150", (55.5, 37.5, 150)),
    ],
)
def test_spellings_of_degrees(text, expected):
    assert read_position(text, are_angles=True)[:3] == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        "4417953.2 20420287.1",
        "4417953,2 20420287,1",
        "4417953.2,20420287.1",
        "4417953,2\t20420287,1\r\n",
        "4 417 953,2 20 420 287,1",
        "4,417,953.2, 20,420,287.1",
        "４４１７９５３．２，２０４２０２８７．１",
        "X=4417953.2 Y=20420287.1",
        "y: 20420287.1 x: 4417953.2",
        "E 20420287.1 N 4417953.2",
        "20420287.1E 4417953.2N",
        "N=4417953.2, E=20420287.1",
    ],
)
def test_spellings_of_grid_coordinates(text):
    assert read_position(text, are_angles=False)[:3] == (4417953.2, 20420287.1, None)


@pytest.mark.parametrize(
    ("text", "are_angles", "cause"),
    [
        ("4 417 953 20 420 287", False, "several ways"),
        ("N 5 N 6", False, "Type a northing"),
        ("4417953.2", False, "Type a northing"),
        ("1;2;3;4", False, "Type a northing"),
        ("39°61′ 116°04′", True, "61 minutes"),
        ("95 116", True, "Type a latitude"),
        ("116N 39E", True, "Type a latitude"),
        ("nan inf", True, "Type a latitude"),
    ],
)
def test_an_unclear_text_is_refused(text, are_angles, cause):
    with pytest.raises(InputError, match=cause):
        read_position(text, are_angles)


@pytest.mark.parametrize(("system", "scale"), [(system, scale) for system in SCALES for scale in SCALES[system]])
def test_a_sheet_is_found_by_its_number(system, scale):
    for lon, lat in np.random.default_rng(scale).uniform((-180, 0), (180, 60), (4, 2)):
        sheet = sheet_numbered(SheetSeries(system, scale).name_at(lon, lat))
        assert (sheet.system, sheet.scale, sheet.box.contains(lon, lat)) == (system, scale, True)


def test_sheet_numbers_as_people_type_them():
    assert sheet_numbered("м-37-4-а-б").name == "M-37-004-А-б"
    assert tuple(sheet_numbered("j50").box) == (114, 36, 120, 40)  # belt 10 of 4°, and column 50 of 6° from 180°
    assert [sheet_numbered(text) for text in ("J61", "J50D013001", "N-37-145", "N-37-4-Д", "P-35")] == [None] * 5


def test_the_numbers_are_those_of_add_gk_coordinates(desktop):
    panel = opened(desktop)
    pick(panel.target.kind_box, "6°")
    QTest.keyClicks(panel.text_edit, "39.892 116.068 50")
    conversion = wait_until(lambda: panel.conversion)
    (row,) = rows_of(run("addgkcoordinates", points(4490, (116.068, 39.892)), EXTRAS=[0, 1, 2]).layer)
    assert conversion.result[:2] == (row["gk_north"], row["gk_east"]) == pytest.approx(LECTURE, **MILLIMETRE)
    assert conversion.facts[1:] == (20, 117, row["gk_scale"], row["gk_conv"])
    assert "Latitude\u00a039°53′31.20000″N" in panel.understood.text()
    assert evaluate("gk_sheet($geometry, 10000)", points(4490, (116.068, 39.892))) in panel.facts.text()
    click(panel, "Copy")
    copied = QApplication.clipboard().text().replace(QLocale.system().decimalPoint(), ".")
    assert copied == "4417953.220\t20420287.052\t50.000"
    assert not desktop.iface.messageBar().items()


@pytest.mark.parametrize("grid", ["3°", "UTM", "Packed"])
def test_exchange_leads_back(desktop, grid):
    panel = opened(desktop, 4326)
    pick(panel.target.kind_box, grid)
    typed(panel, "33.9S 18.4E")
    click(panel, "Exchange")
    assert panel.conversion.result[:2] == pytest.approx((-33.9, 18.4), abs=1e-8)


@pytest.mark.parametrize(
    ("datum", "code", "lon", "lat"), [(4269, 2263, -73.9, 40.7), (4171, 2154, 2.3, 48.8), (4148, 2048, 18.4, -33.9)]
)
def test_any_crs_agrees_with_qgis_both_ways(desktop, datum, code, lon, lat):
    panel = opened(desktop, datum)
    pick(panel.target.kind_box, "A CRS")
    panel.target.crs_box.setCrs(crs(code))
    assert typed(panel, f"{lat} {lon}").result[1::-1] == pytest.approx(
        tuple(by_qgis(datum, code, (lon, lat))[0]), **MILLIMETRE
    )
    click(panel, "Exchange")
    assert panel.conversion.result[:2] == pytest.approx((lat, lon), abs=1e-8)


def test_a_datum_shift_shows_as_in_the_tool(desktop):
    panel = opened(desktop, 4610)
    pick(panel.target.datum_box, "EPSG:4490")
    conversion = typed(panel, "30.5 114.3")
    result = run("addgkcoordinates", points(4610, (114.3, 30.5)), GRID=1, DATUM="EPSG:4490")
    assert panel.doubts.texts(AMBER) == without_counts(result.log.warnings) != []
    assert conversion.result.north == rows_of(result.layer)[0]["gk_north"]


def test_a_wrong_zone_width_is_refused_as_in_the_tool_and_nothing_stale_stays(desktop):
    panel = opened(desktop)
    pick(panel.source.kind_box, "6°")
    assert typed(panel, "4417953.220 20420287.052").result.east == pytest.approx(39420287.052, **MILLIMETRE)
    click(panel, "Go there")
    pick(panel.source.kind_box, "3°")
    assert (panel.result.text(), panel.copy_button.isEnabled(), marks_on(desktop)) == ("", False, [])
    wait_until(lambda: panel.conversion)
    fields = {"NORTH_FIELD": "n", "EAST_FIELD": "e", "GRID": 1, "DATUM": "EPSG:4490"}
    result = run("pointsfromgk", table(n=[LECTURE[0]], e=[LECTURE[1]]), **fields)
    assert (panel.doubts.texts(RED), panel.result.text()) == (without_counts(result.log.warnings), "")


def test_east_first_is_said_and_stated_axes_are_never_exchanged(desktop):
    panel = opened(desktop)
    pick(panel.source.kind_box, "6°")
    assert typed(panel, "20420287.052 4417953.220").typed[:2] == LECTURE
    assert "second number" in panel.doubts.texts(AMBER)[0]
    assert typed(panel, "N 20420287.052 E 4417953.220").result is None


def test_without_a_datum_it_asks(desktop):
    panel = desktop.show_window("converter")
    assert (typed(panel, "30 114"), panel.doubts.texts(BLUE)) == (None, ["From: Choose the datum."])


def test_through_a_transformation_and_back(desktop, folder):
    made = fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547", TRANSFORMATION=folder / "tie.json")
    path = saved_transformations.save((folder / "tie.json").read_bytes(), "tie")
    panel = opened(desktop, 4547)
    assert panel.through_box.path() is None
    panel.through_box.choose(path)
    conversion = typed(panel, "90000 2000")
    result = apply(make_layer("Point", None, ["Point (2000 90000)"]), made, ADD_FIELDS=True)
    assert conversion.result[1::-1] == pytest.approx(tuple(on_grid([(2000, 90000)])[0]), **MILLIMETRE)
    assert panel.doubts.texts(AMBER) == without_counts(result.log.warnings) != []
    click(panel, "Go there")
    assert desktop.iface.mapCanvas().center().distance(*conversion.result[1::-1]) < 0.001
    click(panel, "Exchange")
    assert panel.backwards_switch.isChecked()
    assert panel.conversion.result[:2] == pytest.approx((90000, 2000), **MILLIMETRE)


def test_seven_parameters_convert_the_height_too(desktop, folder):
    ends = {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:2414"}
    made = run("sevenparameters", **SEVEN, **ends, CONVENTION=2, TRANSFORMATION=folder / "seven.json")
    panel = opened(desktop)
    panel.through_box.choose(folder / "seven.json")
    (row,) = rows_of(apply(make_layer("PointZ", 4490, ["PointZ (114.3 30.5 20)"]), made, ADD_FIELDS=True).layer)
    expected = row["new_north"], row["new_east"], row["new_height"]
    assert typed(panel, "30.5 114.3 20").result[:3] == pytest.approx(expected, abs=1e-6, rel=0)


def test_a_damaged_transformation_is_red(desktop, folder):
    (folder / "bad.json").write_text("{")
    panel = opened(desktop)
    panel.through_box.choose(folder / "bad.json")
    assert (typed(panel, "30 114").result, len(panel.doubts.texts(RED))) == (None, 1)


def test_a_pick_snaps_to_the_layers_own_vertex_and_unloading_leaves_nothing(desktop):
    panel, canvas = opened(desktop, 3857), desktop.iface.mapCanvas()
    layer = QgsProject.instance().addMapLayer(make_layer("PointZ", 4547, ["PointZ (538212.042 3386352.139 33.116)"]))
    x, y = by_qgis(4547, 3857, (538212.042, 3386352.139))[0]
    settle()
    canvas.setLayers([layer])
    canvas.setExtent(QgsRectangle(x - 500, y - 500, x + 500, y + 500))
    click(panel, "Pick on the map")
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(int(pixel.x()) + 4, int(pixel.y()) - 3))
    assert panel.conversion.result[:3] == pytest.approx((3386352.139, 38538212.042, 33.116), abs=1e-6, rel=0)
    click(panel, "Go there")
    assert len(marks_on(desktop)) == 1
    desktop.unload()
    settle()
    assert (marks_on(desktop), canvas.mapTool(), desktop.iface.locator.filters()) == ([], None, [])


def test_the_locator_goes_to_a_grid_position(desktop):
    QgsProject.instance().setCrs(crs(4490))
    desktop.iface.mapCanvas().setDestinationCrs(crs(4490))
    (result,) = located(desktop, "gk 4417953.2 20420287.1")
    assert result.displayString == "6° zone 20: 39.8920° N, 116.0680° E"
    assert "project's datum" in result.description
    result.filter.triggerResult(result)
    assert desktop.iface.mapCanvas().center().distance(116.068, 39.892) < 1e-6
    assert len(marks_on(desktop)) == 1


def test_the_locator_offers_both_widths_and_names_the_datum(desktop):
    six, three = located(desktop, "gk 4417953.2 20420287.1")
    assert ("116.06" in six.displayString, "59.06" in three.displayString) == (True, True)  # 117° and 60°, less 0.93°
    assert "WGS 84" in six.description
    assert "no datum" in six.description


def test_the_locator_takes_degrees_and_sheets_and_nothing_without_gk(desktop):
    assert located(desktop, "GK 39°30′N 116°E")[0].displayString == "Degrees: 39.5000° N, 116.0000° E"
    assert located(desktop, "39.5 116") == []
    assert "zone prefix" in located(desktop, "gk hello")[0].description
    (sheet,) = located(desktop, "gk J50")
    sheet.filter.triggerResult(sheet)
    assert desktop.iface.mapCanvas().extent().contains(QgsRectangle(114, 36, 120, 40))


def test_the_desktop_starts_without_the_converter():
    script = (
        f"import os, sys; sys.path.insert(0, {str(ROOT / 'tools')!r}); from headless import start_qgis; "
        "started = start_qgis(); import gk_tools.gui.desktop; print(*sys.modules, flush=True); os._exit(0)"
    )
    modules = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert [name for name in modules if ".converter." in name] == ["gk_tools.gui.converter.locator_filter"]


def test_it_fits_a_small_screen_with_long_labels(desktop):
    with longer_texts():
        panel = opened(desktop)
        pick(panel.source.kind_box, "UTM")
        typed(panel, "4417953 420287")
        settle()
        assert panel.minimumSizeHint().width() <= 450
        assert panel.minimumSizeHint().height() <= 500

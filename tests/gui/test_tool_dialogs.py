"""QGIS's own dialogs of the tools: what they suggest, and that they fit a small screen."""

import pytest
from desktop import click, message_in, settle
from oracles import ROOT
from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtWidgets import QCheckBox, QGroupBox, QLabel, QScrollArea
from support import algorithm_named, in_project, make_layer, opened, parameters_for, points, run

from gk_tools.algorithms.provider import ALGORITHMS
from gk_tools.gui.tool_dialogs import open_tool

SAMPLES = ROOT / "samples"


def values(dialog, *names):
    return [dialog.mainWidget().wrappers[name].parameterValue() or None for name in names]


@pytest.mark.parametrize("kind", ALGORITHMS, ids=lambda kind: kind.ID)
def test_no_text_of_ours_widens_a_dialog(desktop, kind):
    """QGIS's own rows are the measure, so that the font does not matter. They fit the dialog as QGIS opens it."""
    dialog = open_tool(f"gk:{kind.ID}")
    for group in dialog.findChildren(QGroupBox):
        group.setProperty("collapsed", False)
    settle()
    area = dialog.mainWidget().findChild(QScrollArea)
    own_row = QCheckBox("Open output file after running algorithm", dialog).sizeHint().width()
    assert area.widget().minimumSizeHint().width() <= own_row + 12  # pixels of margin


def test_the_fit_calls_no_needed_field_optional_and_finds_a_table_s_fields(desktop):
    table = in_project(opened(SAMPLES / "xian1980_common_points.csv"))
    dialog = open_tool("gk:fittransformation", {"INPUT": table.id(), "TARGET": table.id()})
    optional = [one.text() for one in dialog.findChildren(QLabel) if one.isVisible() and "[optional]" in one.text()]
    assert not [text for text in optional if text.startswith(("Source", "Target")) and "unit" not in text]
    names = "NAME_FIELD", "NORTH_FIELD", "EAST_FIELD", "TARGET_NORTH_FIELD", "TARGET_EAST_FIELD"
    assert values(dialog, *names) == ["name", "old_north", "old_east", "new_north", "new_east"]
    dialog.setParameters({"INPUT": in_project(points(4547, (5e5, 3e6), name=["A"], north=[1.0])).id()})
    assert values(dialog, *names[:3]) == ["name", None, None]  # its geometry counts


def test_parcels_need_no_more_than_run(desktop):
    parcels = in_project(opened(SAMPLES / "xian1980_parcels.geojson"))
    dialog = open_tool("gk:exportboundaries", {"INPUT": parcels.id()})
    assert values(dialog, "ID_FIELD", "NAME_FIELD", "USE_FIELD") == ["parcel", "name", "use"]
    dialog = open_tool("gk:boundarypoints", {"INPUT": parcels.id()})
    click(dialog, "Run")
    assert message_in(dialog.messageBar())[0] == Qgis.MessageLevel.Success
    (corners,) = [layer for layer in QgsProject.instance().mapLayers().values() if layer is not parcels]
    rows = list(corners.getFeatures())
    assert {row["parcel"] for row in rows} == {"A001", "A002", "A003"}
    assert len({row["point"] for row in rows}) == len({(row["north"], row["east"]) for row in rows}) < len(rows)


def exported_by_run(tool, layer, path):
    dialog = open_tool(f"gk:{tool}", {"INPUT": in_project(layer).id(), "OUTPUT": str(path)})
    click(dialog, "Run")
    assert message_in(dialog.messageBar())[0] == Qgis.MessageLevel.Success
    return path.read_text("gbk")


def test_the_sample_jobs_results_are_exported_without_a_choice(desktop, folder):
    given = parameters_for("fittransformation", folder) | {"SOURCE_CRS": "EPSG:2362", "TARGET_CRS": "EPSG:4526"}
    file = run("fittransformation", **given, DROP_BLUNDERS=True)["TRANSFORMATION"]
    parcels = run("applytransformation", SAMPLES / "xian1980_parcels.geojson", TRANSFORMATION=file).layer
    text = exported_by_run("exportboundaries", parcels, folder / "parcels.txt")
    assert all(words in text for words in ("带号=38", ",A001,东湖村一组,", ",0101,"))
    site = run("importpoints", FILE=SAMPLES / "site_survey.dat", COORDINATES=3).layer
    control = run("importpoints", FILE=SAMPLES / "site_control.csv", PLACE=1).layer
    file = run("fittransformation", site, TARGET=control, HEIGHT_MODEL=1)["TRANSFORMATION"]
    text = exported_by_run(
        "exportpoints", run("applytransformation", site, TRANSFORMATION=file).layer, folder / "a.csv"
    )
    name, *numbers, code = text.splitlines()[0].split(",")
    assert (name, code) == ("K1", "KZD")
    assert list(map(float, numbers)) == pytest.approx([3386352.139, 538212.042, 33.116], abs=0.02)  # the control file's


def test_a_script_gets_no_suggestion():
    rows = run("boundarypoints", SAMPLES / "xian1980_parcels.geojson").rows
    assert [row["parcel"] for row in rows if row["point"] == "J1"] == ["0", "1", "2"]
    assert algorithm_named("widezonetm").parameterDefinition("CENTRAL_MERIDIAN").defaultValue() == 0


def test_heights_from_z_follow_the_layer_and_give_way_to_other_heights(desktop):
    railway = in_project(opened(SAMPLES / "railway.geojson"))
    drawing = in_project(make_layer("LineStringZ", 4547, ["LineStringZ(500000 3400000 0,510000 3400000 0)"]))
    dialog = open_tool("gk:splitalignment")
    for change, expected in (({"INPUT": drawing.id()}, None), ({"INPUT": railway.id()}, True), ({"HEIGHT": 5}, None)):
        dialog.setParameters(change)
        assert values(dialog, "USE_Z") == [expected]
    assert values(open_tool("gk:splitalignment", {"INPUT": railway.id(), "USE_Z": False}), "USE_Z") == [None]


def test_the_wide_zone_opens_on_the_layer_s_meridian_and_keeps_a_typed_one(desktop):
    china, fiji = in_project(points(4547, (5e5, 3e6), (5.1e5, 3e6))), in_project(points(4326, (176, -17), (-178, -17)))
    dialog = open_tool("gk:widezonetm")
    for change, expected in (
        ({"INPUT": china.id()}, 114),
        ({"INPUT": fiji.id()}, 179),
        ({"CENTRAL_MERIDIAN": 105}, 105),
        ({"INPUT": china.id()}, 105),
    ):
        dialog.setParameters(change)
        assert values(dialog, "CENTRAL_MERIDIAN") == [expected]


def test_the_title_block_is_offered_the_project_s_title_and_author(desktop):
    metadata = QgsProject.instance().metadata()
    metadata.setTitle("East Lake")
    metadata.setAuthor("Survey office")
    QgsProject.instance().setMetadata(metadata)
    assert values(open_tool("gk:validate"), "PROJECT", "AUTHOR") == ["East Lake", "Survey office"]

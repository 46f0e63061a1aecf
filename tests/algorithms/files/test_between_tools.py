"""What a layer carries from one tool to the next: its heights, its unit and its names.

Expected values are the files' own numbers, times 0.3048 or 0.001 where a unit changes.
"""

from xml.etree import ElementTree

import pytest
from pytest import approx
from qgis.core import QgsProcessing
from support import make_layer, points, run, saved

from gk_tools.algorithms.common.crs.site_units import site_crs, stated_site_unit

UNITS = [("foot", 0.3048), ("USSurveyFoot", 1200 / 3937), ("millimeter", 0.001)]
SUFFIXES = [".csv", ".dat", ".kof", ".xml"]
IN_ZONE_38 = {"GRID": 5, "GRID_CRS": "EPSG:4547", "PLACE": 1}


def export(layer, folder, number=0, **parameters):
    result = run("exportpoints", layer, FORMAT=number, GRID=7, OUTPUT=folder / f"out{SUFFIXES[number]}", **parameters)
    return (folder / f"out{SUFFIXES[number]}").read_text().splitlines(), result


def site_file(folder, unit, **parameters):
    (folder / "site.xml").write_text(
        f'<LandXML><Units><Metric linearUnit="{unit}"/></Units><CgPoints>'
        '<CgPoint name="A">5000 2000 100</CgPoint><CgPoint name="B">5100 2000 101</CgPoint></CgPoints></LandXML>'
    )
    return run("importpoints", FILE=folder / "site.xml", COORDINATES=3, **parameters)


def survey(folder, text="name,north,east,height\nK1,3380000,540000,21.869\n", **parameters):
    (folder / "in.csv").write_text(text)
    return run("importpoints", FILE=folder / "in.csv", **(parameters or IN_ZONE_38)).layer


def raised(layer, folder, **parameters):
    systems = {"SOURCE_CRS": "EPSG:4547", "TARGET_CRS": "EPSG:4547"}
    file = run("fourparameters", **systems, SHIFT_HEIGHT=11.247, TRANSFORMATION=folder / "t.json")["TRANSFORMATION"]
    return run("applytransformation", layer, TRANSFORMATION=file, **parameters).layer


@pytest.mark.parametrize("output", ["memory:", "site.gpkg", "site.shp"])
@pytest.mark.parametrize(("unit", "metres"), UNITS)
def test_a_sites_unit_travels_into_landxml(folder, unit, metres, output):
    imported = site_file(folder, unit, OUTPUT=output if output == "memory:" else folder / output)
    assert imported.log.warnings == []
    assert stated_site_unit(imported.layer.crs()) == approx(metres, rel=1e-9)
    assert [imported.rows[0][key] for key in ("north", "east", "height")] == [5000, 2000, approx(100 * metres)]
    for parameters in ({}, {"HEIGHT_FIELD": "height"}):
        _, result = export(imported.layer, folder, 3, **parameters)
        tree = ElementTree.parse(result["OUTPUT"])
        assert tree.find(".//{*}Units/*").get("linearUnit") == unit
        assert (tree.find(".//{*}CgPoint").text, result.log.warnings) == ("5000.000 2000.000 100.000", [])


def test_formats_that_cannot_state_a_unit(folder):
    layer = site_file(folder, "foot").layer
    lines, result = export(layer, folder, 0)
    assert (lines[0], result.log.warnings) == ("A,5000.000,2000.000,100.000,", [])
    assert result.noted("cannot state its unit", "foot")
    lines, result = export(layer, folder, 1)
    assert (lines[0], len(result.log.warnings)) == ("A,,609.600,1524.000,30.480", 1)
    lines, result = export(layer, folder, 2)
    assert lines[1].split()[2:] == ["1524.000", "609.600", "30.480"]
    assert result.warned("is in metres", "foot")
    assert export(points(2263, (988000, 195000)), folder, 1)[1].warned("read as metres", "US survey foot")


@pytest.mark.parametrize(("title", "height"), [("height (mm)", 3000), ("height", 3000), ("height (m)", 3)])
def test_a_header_states_a_sites_unit(folder, title, height):
    (folder / "in.csv").write_text(f"name,north (mm),east (mm),{title}\nA,12000,8000,{height}\n")
    imported = run("importpoints", FILE=folder / "in.csv", COORDINATES=3)
    assert (imported.rows[0]["height"], imported.log.warnings) == (3, [])
    assert export(imported.layer, folder)[0] == ["A,12000.000,8000.000,3000.000,"]


def test_a_field_beside_a_site_in_millimetres_is_doubted(folder):
    layer = points(site_crs(0.001), (8000, 12000), h=[3000.0])
    assert export(layer, folder, HEIGHT_FIELD="h")[1].warned("taken to be in metres", "millimetre")


def test_a_height_field_from_before_a_transformation(folder):
    layer = raised(survey(folder), folder, ADD_FIELDS=True)
    for parameters in ({}, {"HEIGHT_FIELD": "new_height"}):
        lines, result = export(layer, folder, **parameters)
        assert (lines, result.log.warnings) == (["K1,3380000.000,540000.000,33.116,"], [])
    stale = {"HEIGHT_FIELD": "height"}
    assert ["disagrees with Z" in text for text in export(layer, folder, **stale)[1].log.warnings] == [True]
    assert export(raised(layer, folder), folder, HEIGHT_FIELD="new_height")[1].warned("disagrees with Z")
    assert export(raised(layer, folder), folder)[1].log.warnings == []
    assert run("addgkcoordinates", layer, GRID=7, EXTRAS=[4], **stale).warned("disagrees with Z")
    assert run("addgkcoordinates", survey(folder), GRID=7, EXTRAS=[4], **stale).log.warnings == []


def test_the_fit_doubts_a_stale_height_field(folder):
    rows = "".join(f"K{n},{3380000 + 500 * (n % 2)},{540000 + 500 * (n // 2)},{20 + n}\n" for n in range(4))
    layer = survey(folder, "name,north,east,height\n" + rows)
    moved = raised(layer, folder)
    assert run("fittransformation", moved, TARGET=layer, HEIGHT_FIELD="height").warned("disagrees with Z")
    assert not run("fittransformation", layer, TARGET=moved, HEIGHT_FIELD="height").warned("disagrees with Z")


@pytest.mark.parametrize("kind", ["Point", "PointZ"])
def test_a_new_height_that_goes_unused(folder, kind):
    wkt = "Point(540000 3380000)" if kind == "Point" else "PointZ(540000 3380000 21.869)"
    layer = make_layer(kind, 4547, [wkt], height=[21.869], new_height=[33.116])
    assert export(layer, folder)[1].warned("new_height has other heights")
    lines, result = export(layer, folder, HEIGHT_FIELD="new_height")
    assert (lines[0].split(",")[3], result.log.warnings) == ("33.116", [])


def test_the_imported_height_is_in_metres_on_a_grid_in_feet(folder):
    grid = {"GRID": 5, "GRID_CRS": "EPSG:2263", "PLACE": 1}
    layer = survey(folder, "name,north,east,height\nA,195000,988000,100\n", **grid)
    assert run("addgkcoordinates", layer, GRID=6, EXTRAS=[4], HEIGHT_FIELD="height").log.warnings == []
    again = run("pointsfromgk", layer, NORTH_FIELD="north", EAST_FIELD="east", HEIGHT_FIELD="height", **grid)
    assert next(again.layer.getFeatures()).geometry().constGet().z() == approx(100)


def test_an_export_asks_the_transformation_about_heights(folder):
    def warnings(layer, source=4547, target=2383, **parameters):
        systems = {"SOURCE_CRS": f"EPSG:{source}", "TARGET_CRS": f"EPSG:{target}"}
        made = run("sevenparameters", **systems, SHIFT_Y=70, TRANSFORMATION=folder / "t.json", **parameters)
        return export(layer, folder, TRANSFORMATION=made["TRANSFORMATION"])[1].log.warnings

    assert ["also changes heights" in text for text in warnings(survey(folder), HEIGHTS=0)] == [True]
    assert warnings(survey(folder), HEIGHTS=1) == []
    assert warnings(points(4547, (540000, 3380000)), HEIGHTS=0) == []
    in_nap = make_layer("PointZ", 7415, ["PointZ(155000 463000 5)"])
    assert any("kept unchanged" in text for text in warnings(in_nap, 7415, 4937, HEIGHTS=1))


def test_a_survey_without_heights_gets_no_warning(folder):
    lines, result = export(survey(folder, "name,north,east\nK1,3380000,540000\n"), folder)
    assert (lines, result.log.warnings) == (["K1,3380000.000,540000.000,,"], [])


def test_boundary_points_keep_their_names(folder):
    parcel = make_layer("Polygon", 4547, ["Polygon((540000 3380100,540100 3380100,540000 3380000,540000 3380100))"])
    lines, result = export(run("boundarypoints", parcel, GRID=7).layer, folder)
    assert ([line.split(",")[0] for line in lines], result.log.warnings) == (["J1", "J2", "J3"], [])


@pytest.mark.parametrize(
    ("number", "name", "is_warned"),
    [
        *((0, name, True) for name in ("a.dat", "a.KOF", "a.gsi", "a.dxf")),
        *((0, name, False) for name in ("a.CSV", "a.txt", "a.pnt", "a")),
        (1, "a.csv", True),
        (1, "a.txt", False),
        (4, "a.csv", False),
    ],
)
def test_an_extension_of_another_format(folder, number, name, is_warned):
    result = run("exportpoints", points(25832, (587654, 6612345)), GRID=7, FORMAT=number, OUTPUT=folder / name)
    assert ["means another format" in text for text in result.log.warnings] == ([True] if is_warned else [])


def test_a_temporary_file_gets_its_formats_extension():
    layer = points(25832, (587654, 6612345))
    result = run("exportpoints", layer, GRID=7, FORMAT=1, OUTPUT=QgsProcessing.TEMPORARY_OUTPUT)
    assert (result["OUTPUT"][-4:], result.log.warnings) == (".dat", [])


def test_imported_parcels_keep_their_numbers_and_names(folder):
    corners = ["3000100,35520000", "3000100,35520100", "3000000,35520100", "3000000,35520000", "3000100,35520000"]
    lines = ["[属性描述]", "坐标系=2000国家大地坐标系", "带号=35", "[地块坐标]", "5,1.0000,A-7,东地,面,,耕地,,@"]
    lines += [f"J{number % 4 + 1},1,{corner}" for number, corner in enumerate(corners)]
    (folder / "in.txt").write_text("\n".join(lines), "gbk")
    layer = run("importboundaries", FILE=folder / "in.txt", PLACE=1).layer
    assert [run("boundarypoints", layer, GRID=7).rows[0][key] for key in ("parcel", "east")] == ["A-7", 35520000]
    assert run("exportboundaries", layer, GRID=7, OUTPUT=folder / "out.txt").log.warnings == []
    assert lines[4] in (folder / "out.txt").read_text("gbk")


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize(("metres", "area"), [(1.0, "2000000.00 m²"), (0.3048, "185806.08 m²"), (0.001, "2.00 m²")])
def test_boundary_points_of_a_site_in_its_unit(folder, metres, area, suffix):
    layer = make_layer("Polygon", site_crs(metres), ["Polygon((0 1000,2000 1000,2000 0,0 0,0 1000))"])
    result = run("boundarypoints", saved(layer, folder / f"in{suffix}"), GRID=7, REPORT=folder / "r.html")
    assert (result.column("length").tolist(), result.log.warnings) == ([2000, 1000, 2000, 1000], [])
    assert f" {area}" in (folder / "r.html").read_text("utf-8").replace(">", " ")
    assert (stated_site_unit(result.layer.crs()) or 1) == approx(metres)

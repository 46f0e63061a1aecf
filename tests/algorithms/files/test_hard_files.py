"""Files in the layouts that real offices have. Expected positions are PROJ's."""

import random

import numpy as np
import pytest
from oracles import ROOT
from osgeo import gdal, ogr
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, run, xy_of

FILES = ROOT / "tests" / "data" / "hard_files"
UTM32 = {"GRID": 3, "ZONE": 32, "DATUM": "EPSG:4258"}
WORLD = {"GRID": 3, "DATUM": "EPSG:4326"}


def imported(name, **parameters):
    return run("importpoints", FILE=FILES / name, **parameters)


@pytest.fixture
def written(folder):
    def reader(text, name="in.txt", encoding="utf-8", **parameters):
        (folder / name).write_text(text, encoding=encoding)
        return run("importpoints", FILE=folder / name, **parameters)

    return reader


def vertices(result):
    return [(v.x(), v.y(), v.z()) for feature in result.layer.getFeatures() for v in feature.geometry().vertices()]


@pytest.mark.parametrize(
    ("name", "parameters", "positions"),
    [
        ("geocentric.txt", {"COORDINATES": 4, "DATUM": "EPSG:4258"}, [(20.645785, 51.633071)]),
        ("east_first.kof", {"GRID": 2, "ZONE": 10, "COLUMNS": "name,code,east,north,height"}, [(10.577170, 59.884068)]),
        ("zone_letters.csv", WORLD, [(-4.218807, 43.357477), (-43.231247, -23.037496)]),
        ("zone_letters.csv", {"DATUM": "EPSG:4326"}, [(-4.218807, 43.357477)]),
        ("points.gsi", UTM32, [(7.783026, 49.757195)]),
        ("points.sdr", UTM32, [(7.783026, 49.757195)]),
        ("cgpoints.xml", {}, [(24.942127, 60.188928)]),
        ("rover_both.csv", WORLD, [(16.204871, 47.858127)]),
        ("rover_both.csv", {"DATUM": "EPSG:4326"}, [(16.204871, 47.858127)]),
    ],
)
def test_positions(name, parameters, positions):
    result = imported(name, **parameters)
    assert xy_of(result.layer)[: len(positions)] == approx(np.array(positions), abs=1e-6, rel=0)
    assert (result["FAILED"], result.log.warnings) == (0, [])


@pytest.mark.parametrize(
    ("name", "parameters", "words"),
    [
        *(
            ("site.dat", given, r"site system.*\(COORDINATES\) to a site")
            for given in ({}, UTM32, {"GRID": 5, "GRID_CRS": "EPSG:4547"})
        ),
        ("site.dat", {"GRID": 5, "GRID_CRS": "EPSG:2264"}, "site system"),
        ("two_pairs.txt", {"GRID": 5, "GRID_CRS": "EPSG:3794"}, "several pairs"),
        ("geocentric.txt", {"DATUM": "EPSG:4258"}, "geocentric"),
        ("degrees.csv", {}, "look like degrees"),
    ],
)
def test_what_stops_the_run(name, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        imported(name, **parameters)


@pytest.mark.parametrize(
    ("name", "parameters", "failed", "words"),
    [
        ("msk.kat", {"ZONE": 7, "DATUM": "EPSG:4284"}, 2, ["regional grid"]),
        ("ed50.kof", UTM32, 0, ["file says", "ED50"]),
        ("ed50.kof", {"GRID": 5, "GRID_CRS": "EPSG:25832"}, 0, ["file says", "ED50"]),
        ("ed50.kof", {"GRID": 4, "CENTRAL_MERIDIAN": 9, "DATUM": "EPSG:4230"}, 0, ["file says", "UTM zone 32"]),
        ("cgpoints.xml", {"GRID": 1, "ZONE": 25, "DATUM": "EPSG:4326"}, 0, ["file says", "3879"]),
        ("rover_both.csv", {**WORLD, "ZONE": 32}, 0, ["own longitude", "16.2", "zone 33"]),
        ("blank_easting.kof", UTM32, 1, ["missing", "line 2]"]),
        ("east_first.kof", {"GRID": 2, "ZONE": 10}, 2, ["COLUMNS", "name,code,east,north"]),
        ("packed.txt", {"COORDINATES": 2, "DATUM": "EPSG:4610"}, 1, ["70.11 seconds", "1 row(s)"]),
        ("balkan_zone7.txt", {"GRID": 1, "DATUM": "EPSG:3906"}, 0, ["look-alike", "EPSG:6316"]),
    ],
)
def test_what_is_warned_of(name, parameters, failed, words):
    result = imported(name, **parameters)
    assert (result["FAILED"], result.warned(*words)) == (failed, True)


def test_a_kof_file_brings_its_own_system():
    for given in ({}, {"GRID": 3}, {"GRID": 6}):
        result = imported("ed50.kof", PLACE=1, **given)
        assert (result.layer.crs().authid(), vertices(result)) == ("EPSG:23032", [(587654.321, 6612345.678, 12.3)])
        assert not result.log.warnings


def test_kof_lines_are_passed_over():
    result = imported("line_codes.kof", **UTM32)
    assert (len(result.rows), result["FAILED"], result.noted("Skipped", "no points: 2")) == (2, 0, True)


def test_each_cause_has_its_own_text(written):
    good = "".join(f"P{n},30.1121,114.21{n:02}\n" for n in range(40))
    result = written(good + "Q,,114.2\nR,30.1270,114.2\nS,30.1380,114.2", COORDINATES=2, DATUM="EPSG:4610")
    assert result.warned("missing", "1 row(s)")
    assert result.warned("70 seconds", "2 row(s)")


def test_a_site_system_is_read_as_it_is(written):
    result = imported("site.dat", COORDINATES=3)
    assert (vertices(result)[0], result.layer.crs().isValid()) == ((5012.345, 3021.678, 21.45), False)
    assert result.layer.labeling().settings().fieldName == "name"
    assert result.layer.editorWidgetSetup(result.layer.fields().lookupField("north")).config()["Precision"] == 3
    for text in ("1,5012.3,3021.6,2", "p,X,Y,H\n1,5012.3,3021.6,2"):
        with pytest.raises(QgsProcessingException, match=r"either order.*COLUMNS"):
            written(text, COORDINATES=3)
    assert vertices(written("p,E,N,H\n1,5012.3,3021.6,2", COORDINATES=3)) == [(5012.3, 3021.6, 2)]


def test_a_lambert_grid_in_feet():
    result = imported("pnezd_lambert.csv", GRID=5, GRID_CRS="EPSG:2264")
    assert xy_of(result.layer)[0] == approx((-80.808489, 35.233973), abs=1e-6)
    assert result.noted("QGIS's own transform")
    assert vertices(imported("pnezd_lambert.csv", GRID=5, GRID_CRS="EPSG:2264", PLACE=1))[0] == (
        1460000.34,
        545000.12,
        700.1,
    )


def test_heights_in_feet_reach_the_combined_factor_in_metres():
    grid = {"GRID": 5, "GRID_CRS": "EPSG:6457"}
    result = run("addgkcoordinates", imported("feet.csv", **grid).layer, **grid, EXTRAS=[4], HEIGHT_FIELD="height")
    assert result.rows[0]["gk_comb"] == approx(0.9999272, abs=1e-7)


def test_rows_of_several_zones_go_into_the_commonest(written):
    rows = ["A,3386000.123,38538000.456,5", "B,3386000,39362000,6", "C,3387000,38539000,"]
    result = written("\n".join(rows), GRID=1, DATUM="EPSG:4490", PLACE=1)
    assert (result.layer.crs().authid(), vertices(result)[0]) == ("EPSG:4526", (38538000.456, 3386000.123, 5))
    assert xy_of(result.layer)[1] == approx(by_qgis(4527, 4526, (39362000, 3386000))[0], abs=1e-6, rel=0)
    assert result.warned("commonest", "line 2]")
    back = run(
        "pointsfromgk", result.layer, NORTH_FIELD="north", EAST_FIELD="east", HEIGHT_FIELD="height", GRID=1, PLACE=1
    )
    assert np.array(vertices(back)) == approx(np.array(vertices(result)), abs=1e-6, rel=0, nan_ok=True)


def test_degrees_can_be_placed_in_the_grid(written):
    result = written("A,30.6,114.4,12", COORDINATES=1, GRID=1, DATUM="EPSG:4490", PLACE=1)
    assert vertices(result) == [approx((*by_qgis(4490, 4526, (114.4, 30.6))[0], 12), abs=1e-6, rel=0)]


def test_an_s_after_the_zone_is_asked_about_unless_the_file_settles_it(written):
    text = "name,zone,east,north\nA,33S,401234.5,4001234.5\n"
    with pytest.raises(QgsProcessingException, match="latitude band"):
        written(text, **WORLD)
    settled = [
        written(text + "B,33S,401234.5,7e6\nC,33S,401234.5,7e6", **WORLD),
        written(text + "B,33T,401234.5,5e6", **WORLD),
        written(text, ZONE=-33, **WORLD),
    ]
    assert [np.sign(xy_of(result.layer)[0, 1]) for result in settled] == [-1, 1, -1]


def test_a_title_that_names_the_other_axis(written):
    result = written("点号,东西坐标,南北坐标\nA,3386000.1,38538000.2", GRID=1, DATUM="EPSG:4490")
    assert (result.rows[0]["north"], result.warned("东西坐标", "other axis")) == (3386000.1, True)


def test_a_missing_coordinate_between_spaces_gives_no_point(written):
    result = written("A 6551234.1 321456.7 3.2\nB 6551240.5 4.5\nC 6551250.0 321470.2 3.9", **UTM32)
    assert (result["FAILED"], result.warned("line 2]")) == (1, True)


def test_an_epsg_code_above_the_table(written):
    assert written("# CRS: EPSG:4547\nname,N,E\nA,3386000.1,538000.2", PLACE=1).layer.crs().authid() == "EPSG:4547"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.gsi", "110001+00000001 21.322+12345678 22.322+09912345 31..00+00012345"),
        ("a.sdr", "00NMSDR33 V04-04.02     01-Jan-24 09:00 111111\n09F1               1               212.3"),
        ("a.kof", " 03 P1         7601      100.1234  99.1234   12.345"),
        ("a.xml", '<LandXML><Survey><RawObservation horizAngle="1"/></Survey></LandXML>'),
        ("a.csv", "Point,Hz,V,SD\n1,100.1234,99.1234,12.345"),
    ],
)
def test_raw_observations_are_named(written, name, text):
    with pytest.raises(QgsProcessingException, match="raw observations"):
        written(text, name, COORDINATES=3)


def test_gsi_units_and_a_word_cut_short(written):
    lines = [
        "110001+0000A001 81..06+12345678 82..06-00005678 83..00+00001234 71....+0000KERB",
        "110002+00000002 81..00+12345678 82..00+0000",
    ]
    result = written("\n".join(lines), "a.gsi", COORDINATES=3)
    assert (vertices(result), result["FAILED"]) == ([(1234.5678, -0.5678, 1.234)], 1)
    assert (result.rows[0]["name"], result.rows[0]["code"]) == ("A001", "KERB")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gbk"])
def test_landxml_in_any_encoding_and_in_feet(written, encoding):
    text = (
        f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?><x:LandXML xmlns:x="urn:x"><x:Units>'
        '<x:Imperial linearUnit="foot"/></x:Units><x:CgPoint name="点&amp;1">11100000 1760000 '
        "100</x:CgPoint></x:LandXML>"
    )
    result = written(text, "a.xml", encoding, GRID=5, GRID_CRS="EPSG:4547", PLACE=1)
    assert (result.rows[0]["name"], vertices(result)) == ("点&1", [approx((536448, 3383280, 30.48))])


def test_xml_entities_are_never_expanded(written):
    text = '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "1 2 3">]><LandXML><CgPoint name="1">&b;</CgPoint></LandXML>'
    with pytest.raises(QgsProcessingException, match="entities"):
        written(text, "a.xml", COORDINATES=3)


def workbook(path, **sheets):
    book = gdal.GetDriverByName(path.suffix[1:].upper()).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    for name, rows in sheets.items():
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for title, kind in (("Survey of May", ogr.OFTString), ("-", ogr.OFTString), ("--", ogr.OFTString)):
            sheet.CreateField(ogr.FieldDefn(title, kind))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for place, cell in enumerate(row):
                feature.SetField(place, cell)
            sheet.CreateFeature(feature)
    return path


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_workbooks(folder, suffix):
    rows = [("点号", "东坐标", "北坐标"), ("007", "5012.345", "3021.678"), ("B", "?", "3021")]
    path = workbook(folder / f"one{suffix}", notes=[("nothing",)], 点=rows)
    result = run("importpoints", FILE=path, COORDINATES=3)
    assert [(row["name"], row["east"], row["line"]) for row in result.rows] == [("007", 5012.345, 3), ("B", None, 4)]
    path = workbook(folder / f"two{suffix}", old=rows, new=rows[:2])
    with pytest.raises(QgsProcessingException, match=r"SHEET.*old, new"):
        run("importpoints", FILE=path, COORDINATES=3)
    assert [len(run("importpoints", FILE=path, COORDINATES=3, SHEET=sheet).rows) for sheet in ("NEW", "1")] == [1, 2]


def test_spoiled_workbooks_give_points_or_our_own_error(folder):
    dice = random.Random(1)
    whole = workbook(folder / "whole.xlsx", a=[("p", "N", "E"), ("1", "5012.345", "3021.678")]).read_bytes()
    refusals = []
    for number in range(25):
        start = dice.randrange(4, len(whole))
        (folder / f"{number}.xlsx").write_bytes(whole[:start] + dice.randbytes(9) + whole[start + 9 :])
        try:
            assert vertices(run("importpoints", FILE=folder / f"{number}.xlsx", COORDINATES=3))[0][:2] == (
                3021.678,
                5012.345,
            )
        except QgsProcessingException as error:
            refusals.append(str(error))
    assert refusals
    assert not [text for text in refusals if "Traceback" in text]


@pytest.mark.parametrize(("title", "is_warned"), [("Start Direction", True), ("Depth", True), ("LocalZ", False)])
def test_a_height_that_is_taken_by_its_position_alone(written, title, is_warned):
    result = written(f"Name,LocalOne,LocalTwo,{title}\nA,6551234.1,321456.7,3.2\n", **UTM32)
    assert result.warned(title, "taken as the height") == is_warned


def test_a_column_of_southern_zones_without_a_header(written):
    text, australia = "A,56,386930.017,7327717.501\nB,55,753485.014,7176122.976\n", {"GRID": 3, "DATUM": "EPSG:4283"}
    assert written(text, ZONE=-55, **australia).warned("look like zone numbers", "(COLUMNS) to name,zone,east,north")
    result = written(text, COLUMNS="name,zone,east,north", **australia)
    expected = [*by_qgis(28356, 4283, (386930.017, 7327717.501)), *by_qgis(28355, 4283, (753485.014, 7176122.976))]
    assert (xy_of(result.layer), result.log.warnings) == (approx(np.array(expected), abs=1e-8, rel=0), [])


def test_each_of_several_pairs_is_advised_with_its_own_height(written):
    text = "Name,Northing,Easting,Height,Northing,Easting,Height\nA,6551234.1,321456.7,3.2,6551234.2,321456.8,3.3\n"
    with pytest.raises(QgsProcessingException, match=r"name,north,east,height,-,-,-.* name,-,-,-,north,east,height"):
        written(text, **UTM32)


def test_small_numbers_may_be_degrees_or_a_site(written):
    with pytest.raises(QgsProcessingException, match=r"To read this file.*Degrees.*site system"):
        written("5;65.7885;287.7204;2.0694\n6;66.3062;288.4897;1.1083\n")


def test_pipes_are_named_as_left_out(written):
    pipes, point = "<PipeNetwork><Struct><Center>1 2</Center></Struct></PipeNetwork>", "<CgPoint>1 2</CgPoint>"
    assert written(f"<LandXML>{pipes}{point}</LandXML>", "a.xml", COORDINATES=3).warned("pipes and manholes")
    with pytest.raises(QgsProcessingException, match="only pipes and manholes"):
        written(f"<LandXML>{pipes}</LandXML>", "a.xml", COORDINATES=3)

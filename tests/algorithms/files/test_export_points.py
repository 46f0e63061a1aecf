"""Exported files come back through our importer, and KOF through kof-parser. Coordinates are compared with QGIS's."""

import json
import os
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsGeometry, QgsPoint, QgsProcessingException, QgsWkbTypes
from support import Log, by_qgis, make_layer, points, run, xy_of

SUFFIXES = [".csv", ".dat", ".kof", ".xml", ".csv", ".csv"]
ROWS = [(587654.321, 6612345.678, 12.3), (587700.001, 6612300.5, -0.25), (587600.0, 6612400.0, np.nan)]


def layer_of(names, codes=("KERB", "", "2430"), crs=25832):
    layer = make_layer("PointZ", crs, [None] * len(names), name=names, code=list(codes)[: len(names)])
    places = {
        number: QgsGeometry(QgsPoint(x, y, z, np.nan, QgsWkbTypes.Type.PointZ))
        for number, (x, y, z) in enumerate(ROWS, 1)
    }
    layer.dataProvider().changeGeometryValues(places)
    return layer


def export(layer, folder, number, **parameters):
    return run(
        "exportpoints", layer, FORMAT=number, OUTPUT=folder / f"out{SUFFIXES[number]}", **{"GRID": 6, **parameters}
    )


def back(result, number, **parameters):
    given = {"GRID": 5, "GRID_CRS": "EPSG:25832", "COORDINATES": {4: 1, 5: 2}.get(number, 0)}
    return run("importpoints", FILE=result["OUTPUT"], PLACE=1, **(given if number not in (2, 3) else {}), **parameters)


@pytest.mark.parametrize("number", range(6))
@pytest.mark.parametrize("names", [["007", "BM 3", "8"], ["=1+2", "-a", "'@x"], ["<a&'b\">", "a;b", "-5"]])
def test_each_format_comes_back_unchanged(folder, number, names):
    result = back(export(layer_of(names), folder, number), number)
    assert [(row["name"], row["code"], row["height"]) for row in result.rows] == list(
        zip(names, ["KERB", None, "2430"], [12.3, -0.25, None])
    )
    assert xy_of(result.layer) == approx(np.array(ROWS)[:, :2], abs=0.0002 if number > 3 else 0, rel=0)
    assert (result.layer.crs().authid(), result.log.warnings) == ("EPSG:25832", [])


@pytest.mark.skipif(sys.version_info < (3, 11), reason="kof-parser needs Python 3.11")
def test_kof_parser_reads_our_kof(folder):
    code = (
        "import sys, json; sys.path.insert(0, sys.prefix + '/apart'); from kof_parser import KOFParser\n"
        "points = KOFParser().parse(sys.argv[1], result_srid=25832)\n"
        "print(json.dumps([(p.name, p.point_easting, p.point_northing, p.point_z, p.srid) for p in points]))"
    )
    file = export(layer_of(["WELL 2", "B2"]), folder, 2)["OUTPUT"]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PROJ_")}
    found = json.loads(subprocess.check_output([sys.executable, "-c", code, file], env=environment))
    assert found == [[name, *row, 25832] for name, row in zip(["WELL 2", "B2"], ROWS)]


def test_a_cass_file_in_its_own_zone(folder):
    export(points(4490, (114.4, 30.6), name=["控制点"]), folder, 1, GRID=1, DECIMALS=2)
    east, north = by_qgis(4490, 4526, (114.4, 30.6))[0]
    assert (folder / "out.dat").read_bytes() == f"控制点,,{east:.2f},{north:.2f},\r\n".encode("gbk")


def test_a_layer_without_a_crs_is_written_as_it_is(folder):
    export(points(None, (10.5, -20.25), h=[3.0]), folder, 0, GRID=0, HEIGHT_FIELD="h")
    assert (folder / "out.csv").read_bytes() == b"1,-20.250,10.500,3.000,\r\n"


def test_names_stay_text(folder):
    assert export(layer_of(["=SUM(A1)", "+", "@b"]), folder, 0).warned("2 name(s)")
    assert [line[:2] for line in (folder / "out.csv").read_text().splitlines()] == ["'=", "+,", "'@"]
    names = ['"/><x a="', "]]>", "a\nb"]
    tree = ElementTree.parse(export(layer_of(names), folder, 3)["OUTPUT"])
    assert [point.get("name") for point in tree.iterfind(".//{*}CgPoint")] == names


@pytest.mark.parametrize(
    ("number", "name", "parameters", "words"),
    [
        (2, "elevenchars", {}, "does not fit"),
        (2, "a", {"GRID": 5, "GRID_CRS": "EPSG:4647"}, "without the zone prefix"),
        (2, "点", {}, "has no character"),
        (1, "a,b", {}, "comma"),
        (0, "a\nb", {}, "line break"),
        (3, "a\x01", {}, "control character"),
        (0, "a", {"ENCODING": "hex"}, "not a known encoding"),
    ],
)
def test_what_does_not_fit_is_refused(folder, number, name, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        export(layer_of(["fine", name]), folder, number, **parameters)
    assert not list(folder.iterdir())


def test_zones_that_the_file_could_not_tell_apart_are_refused(folder):
    layer = points(4326, (11.9, 60), (12.1, 60))
    with pytest.raises(QgsProcessingException, match=r"zones 32, 33.*ZONE"):
        export(layer, folder, 0, GRID=3)
    assert export(layer, folder, 0, GRID=0)["FAILED"] == 0


def test_features_without_a_position_are_counted_and_named(folder):
    result = export(points(25832, ROWS[0][:2], None, name=["A", "lost"]), folder, 0)
    assert (result["FAILED"], result.warned("No position", "2 (lost)")) == (1, True)


def test_a_cancelled_run_leaves_no_file(folder):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        export(points(25832, *[ROWS[0][:2]] * 5000), folder, 0, log=log)
    assert not list(folder.iterdir())


def test_a_marker_is_not_written_as_a_height(folder):
    result = export(points(2229, (6486000, 1847000), h=[-9999.0]), folder, 0, HEIGHT_FIELD="h")
    assert (folder / "out.csv").read_text().split(",")[3] == ""
    assert result.warned("No height")


def test_a_z_of_0_throughout_is_warned_of(folder):
    layer = make_layer("PointZ", 25832, ["PointZ(587654 6612345 0)"], height=[45.1])
    assert export(layer, folder, 0).warned("Every Z is 0")
    assert export(layer, folder, 0, HEIGHT_FIELD="height").log.warnings == []

"""Import survey points. Expected values are in data/point_files/expected.csv, made with PROJ."""

import csv

import pytest
from oracles import ROOT
from pytest import approx
from qgis.core import QgsProcessingException
from support import run, xy_of

SAMPLES = ROOT / "tests" / "data" / "point_files"
with (SAMPLES / "expected.csv").open(encoding="utf-8") as _file:
    EXPECTED = list(csv.DictReader(_file))


@pytest.mark.parametrize("name", sorted({row["file"] for row in EXPECTED}))
def test_the_sample_files(name):
    rows = [row for row in EXPECTED if row["file"] == name]
    pairs = (pair.split("=") for pair in rows[0]["parameters"].split())
    result = run(
        "importpoints", FILE=SAMPLES / name, **{key: int(value) if value.isdigit() else value for key, value in pairs}
    )
    assert [(row["name"], row["height"]) for row in result.rows] == [
        (row["name"], float(row["height"])) for row in rows
    ]
    assert xy_of(result.layer).tolist() == [
        approx([float(row["lon"]), float(row["lat"])], abs=1e-9, rel=0) for row in rows
    ]
    assert (result["FAILED"], result.log.warnings) == (0, [])
    assert result.noted("Encoding:")


@pytest.mark.parametrize("output", ["out.gpkg", "out.shp"])
def test_bad_rows_and_other_columns_are_kept(folder, output):
    lines = [
        "Name;Nord;Ost;Höhe;fid;Zone",
        "007;4417953,22;420287,052;x;1;20",
        "",
        "B;?;420287;5;1;20",
        "C;420287;4417953;5;1;20",
    ]
    (folder / "in.csv").write_text("\n".join(lines), encoding="utf-8")
    result = run("importpoints", FILE=folder / "in.csv", EASTING=1, DATUM="EPSG:4490", OUTPUT=folder / output)
    assert [(row["name"], row["line"], row["Zone"], row["raw"]) for row in result.rows] == [
        ("007", 2, "20", lines[1]),
        ("B", 4, "20", lines[3]),
        ("C", 5, "20", lines[4]),
    ]
    layer = result.layer
    assert all(words in row["problem"] for words, row in zip(["height x", "? is not a number", "swapped"], result.rows))
    assert [feature.geometry().isEmpty() for feature in layer.getFeatures()] == [False, True, True]
    assert result["FAILED"] == 2
    assert result.warned("swapped", "line 5]")


def test_a_kof_file_that_states_another_zone_is_warned_of():
    assert run("importpoints", FILE=SAMPLES / "ntm10_latin1.kof", GRID=2, ZONE=11).warned("NTM zone 10")


def test_the_wrong_zone_width_is_explained():
    result = run("importpoints", FILE=SAMPLES / "header_gbk_prefixed.csv", DATUM="EPSG:4490")
    assert result["FAILED"] == 3
    assert result.warned("3° zones")


def test_refusals_leave_nothing_behind(folder):
    (folder / "in.csv").write_text("A,4417953.22,420287.052")
    for parameters, words in (
        ({}, "DATUM"),
        ({"GRID": 2}, "ZONE"),
        ({"FILE": folder / "none.csv"}, "no file"),
        ({"DATUM": "EPSG:4490", "OUTPUT": folder / "in.csv"}, "overwrite the input"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("importpoints", **{"FILE": folder / "in.csv", "OUTPUT": folder / "out.gpkg", **parameters})
        assert [path.read_text() for path in folder.iterdir()] == ["A,4417953.22,420287.052"]


def test_a_zone_column_that_contradicts_the_zone_is_pointed_out(folder):
    (folder / "in.csv").write_text("name,zone,north,east\nA,20,4417953.22,420287.052\nB,21,4417953.22,420287.052")
    assert run("importpoints", FILE=folder / "in.csv", ZONE=20, DATUM="EPSG:4490").warned("another zone", "line 3]")

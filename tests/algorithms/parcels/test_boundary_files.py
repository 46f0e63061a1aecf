"""Land-boundary files. The sample is a square of 100 m with a hole of 20 m, in zone 38 of CGCS2000."""

import random
import re

import numpy as np
import pytest
from oracles import ROOT
from qgis.core import QgsGeometry, QgsProcessingException
from support import make_layer, run

SAMPLE = ROOT / "tests" / "data" / "parcel_with_hole.txt"
TEXT = SAMPLE.read_bytes().decode("gbk")
X, Y = 38_500_000, 3_321_000


def ring(x, y, side):
    return f"({x} {y},{x + side} {y},{x + side} {y + side},{x} {y + side},{x} {y})"


PARCEL = f"Polygon({ring(X, Y, 100)},{ring(X + 40, Y + 40, 20)})"


def read(folder, text, encoding="gbk", **parameters):
    (folder / "in.txt").write_bytes(text.encode(encoding))
    return run("importboundaries", FILE=folder / "in.txt", **parameters)


def shapes(result):
    return [feature.geometry() for feature in result.layer.getFeatures()]


def is_the_sample(result):
    return result.layer.crs().authid() == "EPSG:4526" and shapes(result)[0].isGeosEqual(QgsGeometry.fromWkt(PARCEL))


def export(folder, *wkts, crs=4526, columns=None, **parameters):
    layer = make_layer("MultiPolygon", crs, wkts, **(columns or {}))
    return run("exportboundaries", layer, OUTPUT=folder / "out.txt", **parameters)


def test_the_export_is_the_sample_but_for_its_date(folder):
    export(folder, PARCEL)
    assert re.sub(rb"\d{4}-\d\d-\d\d", b"2026-12-20", (folder / "out.txt").read_bytes()) == SAMPLE.read_bytes()


def test_the_values_arrive():
    result = run("importboundaries", FILE=SAMPLE)
    assert is_the_sample(result)
    assert [result.rows[0][name] for name in ("parcel", "name", "area_stated", "problem")] == ["1", "地块1", 0.96, None]


LINES = TEXT.split("\r\n")
VARIANTS = {
    "LF": TEXT.replace("\r", ""),
    "thick brackets": TEXT.replace("[", "【").replace("]", "】"),
    "few keys": "\n".join(LINES[:1] + LINES[4:5] + LINES[11:]),
    "other keys": "[项目信息]\n项目名称=路\n" + TEXT.replace("几度分带=3", "分带=3度带\n备注=无"),
    "no zone": TEXT.replace("带号=38", "带号="),
    "no prefix": TEXT.replace(",385", ",5"),
    "decimals": TEXT.replace("0.001", "3"),
    "count without closing rows": TEXT.replace("10,0.96", "8,0.96"),
    "zeros": TEXT.replace("10,0.9600", "0,0"),
    "empty": TEXT.replace("10,0.9600", ",").replace("面", ""),
    "square metres": TEXT.replace("0.9600", "9600.00"),
    "a unit": TEXT.replace("0.9600", "0.96公顷"),
    "four values": TEXT.replace("面,,,,@", "@"),
    "thirteen values": TEXT.replace(",@", ",a,b,c,d,e,@"),
    "open rings": "\n".join(LINES[:17] + LINES[18:22]),
    "hole first": "\n".join(LINES[:13] + LINES[18:23] + LINES[13:18]),
    "bare numbers": re.sub(r"J\d", "1", TEXT),
    "a closed line": TEXT.replace("面", "线"),
    "full-width commas": TEXT.replace(",", "，"),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_variants(name, folder):
    result = read(folder, VARIANTS[name])
    assert is_the_sample(result)
    assert result.log.warnings == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_encodings(encoding, folder):
    assert read(folder, TEXT, encoding).rows[0]["name"] == "地块1"


@pytest.mark.parametrize(
    ("name", "code"),
    [("1980西安坐标系", 2362), ("80国家大地坐标系", 2362), ("1980西安国家大地坐标系", 2362), ("1954北京坐标系", 2414)],
)
def test_datums(name, code, folder):
    assert read(folder, TEXT.replace("2000国家大地坐标系", name)).layer.crs().authid() == f"EPSG:{code}"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TEXT.replace("带号=38", "带号=39"), "says zone 39"),
        (TEXT.replace("分带=3", "分带=6"), "says 6° zones"),
        (TEXT.replace("10,0.96", "14,0.96"), "count of points, 14"),
        (TEXT.replace("0.9600", "1.0000"), "stated area, 1.0000"),
        (re.sub(r"(33\d+\.000),(38\d+\.000)", r"\2,\1", TEXT), "axes look swapped"),
        (TEXT.replace("=,,,,,,", "=120,5,0,0,0,0,0"), "not applied"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_contradictions_are_warned_of(text, words, folder):
    result = read(folder, text)
    assert is_the_sample(result)
    assert result.warned(words)


def test_a_damaged_parcel_is_kept(folder):
    result = read(folder, TEXT.replace("J3,1,3321000.000", "J3,1,33210OO.000") + "\r\n".join(LINES[12:]))
    assert [shape.isNull() for shape in shapes(result)] == [True, False]
    assert (result.rows[0]["line"], result["FAILED"]) == (13, 1)
    assert "Line 16" in result.rows[0]["problem"]


def test_a_second_ring_outside_is_a_part(folder):
    (shape,) = shapes(read(folder, TEXT.replace(",2,3321", ",2,3322")))
    assert (len(shape.asMultiPolygon()), shape.area()) == (2, 10_400)


def test_what_the_file_does_not_say_is_asked_for(folder):
    bare = "\n".join(LINES[11:]).replace(",385", ",5")
    with pytest.raises(QgsProcessingException, match="no datum"):
        read(folder, bare)
    with pytest.raises(QgsProcessingException, match="tell the zone"):
        read(folder, bare, DATUM="EPSG:4490")
    assert is_the_sample(read(folder, bare, DATUM="EPSG:4490", ZONE=38))


def test_the_point_importer_names_this_tool():
    with pytest.raises(QgsProcessingException, match="Import land-boundary file"):
        run("importpoints", FILE=SAMPLE, DATUM="EPSG:4490")


@pytest.mark.parametrize(("crs", "x", "grid"), [(4526, X, 1), (2362, X, 1), (4498, 20_400_000, 0), (4547, 500_000, 1)])
def test_there_and_back(crs, x, grid, folder):
    generator, wkts = np.random.default_rng(crs), []
    for start in range(0, 2000, 200):
        z = np.round(generator.uniform(50, 90, 6) * np.exp(1j * np.arange(6)) + complex(x + start, Y), 3).tolist()
        wkts.append(f"Polygon(({','.join(f'{one.real} {one.imag}' for one in [*z, z[0]])}),{ring(x + start, Y, 5)})")
    back = run("importboundaries", FILE=export(folder, *wkts, crs=crs, GRID=grid)["OUTPUT"])
    assert (back.log.warnings, len(back.rows)) == ([], 10)
    for shape, wkt in zip(shapes(back), wkts):
        shape.translate(-38e6 * (crs == 4547), 0)
        assert shape.hausdorffDistance(QgsGeometry.fromWkt(wkt)) < 1e-7


def test_parts_become_parcels_and_text_stays_in_its_place(folder):
    wkt = f"MultiPolygon(({ring(X, Y, 10)}),({ring(X + 20, Y, 10)}))"
    result = export(folder, wkt, columns={"n": ["a,b\n@"], "id": ["7"]}, NAME_FIELD="n", ID_FIELD="id")
    rows = run("importboundaries", FILE=result["OUTPUT"]).rows
    assert [(row["parcel"], row["name"]) for row in rows] == [("7", "a b"), ("7-2", "a b")]
    assert result.warned("became spaces")


TWO_ZONES = [f"Polygon({ring(115.4, 30, 0.01)})", f"Polygon({ring(115.6, 30, 0.01)})"]


def test_a_chosen_zone_takes_its_neighbours_parcels(folder):
    back = run("importboundaries", FILE=export(folder, *TWO_ZONES, crs=4490, ZONE=38)["OUTPUT"], PLACE=0)
    assert all(one.hausdorffDistance(QgsGeometry.fromWkt(wkt)) < 1e-8 for one, wkt in zip(shapes(back), TWO_ZONES))


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "zones 38, 39"),
        ({"ZONE": 35}, "500 km"),
        ({"GRID": 3}, "only a 3° or 6°"),
        ({"ZONE": 38, "EASTING": 2}, "only a 3° or 6°"),
        ({"ZONE": 38, "crs": 4284}, "no name for"),
        ({"ZONE": 38, "columns": {"n": ["a", "한"]}, "NAME_FIELD": "n"}, "GBK"),
    ],
)
def test_no_file_that_contradicts_its_header(parameters, words, folder):
    with pytest.raises(QgsProcessingException, match=words):
        export(folder, *TWO_ZONES, **{"crs": 4490, **parameters})
    assert list(folder.iterdir()) == []


def test_fuzzed_files_are_read_or_refused(folder):
    generator, outcomes = random.Random(17), set()
    pieces = [",", "@", "\n", "=", "-", ".", "0", "9" * 30, "1e999", "nan", "²", "[", "线", "\0", ""]
    for _ in range(250):
        text = TEXT
        for _ in range(generator.randint(1, 4)):
            at = generator.randrange(len(text))
            text = text[:at] + generator.choice(pieces) + text[at + generator.choice([0, 1, 1, 30]) :]
        try:
            result = read(folder, text, "utf-8")
        except QgsProcessingException as refusal:
            assert "Traceback" not in str(refusal), text  # noqa: PT017
            outcomes.add("refused")
        else:
            assert result.log.errors == [], text
            assert all(row["problem"] for row, shape in zip(result.rows, shapes(result)) if shape.isNull()), text
            outcomes.add("read")
    assert outcomes == {"read", "refused"}


UNSTATED = TEXT.replace("10,0.9600", ",")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (UNSTATED.rstrip()[:-3] + "9", "repeats the name"),
        ("\r\n".join(UNSTATED.split("\r\n")[:21]), "cut short"),
        (UNSTATED.replace("3321100.000,38500100.000", "3321100.000,38500100,750"), "decimal comma"),
        (UNSTATED + "\r\n".join(LINES[13:]).replace(",3321", ",3322"), "ring 1 again"),
        (TEXT.replace("地块1", "地块1,东"), "comma in a name"),
        (TEXT.replace("0.9600", "1").replace("38500100", "38500190"), "stated area"),
        (TEXT.replace("0.9600", "99亩"), "stated area"),
        (TEXT.replace("精度", "中央经线=113.5\n精度"), "does not go with zone 38"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_typing_errors_are_warned_of(text, words, folder):
    assert read(folder, text).warned(words)


def test_a_cut_parcel_line_spares_the_parcel_before(folder):
    result = read(folder, TEXT + "10,0.9")
    assert is_the_sample(result)
    assert [row["line"] for row in result.rows if row["problem"]] == [24]


def test_a_remark_does_not_name_the_datum(folder):
    assert (
        read(folder, TEXT.replace("2000国家大地坐标系", "1954北京坐标系（2000年复测）")).layer.crs().authid()
        == "EPSG:2414"
    )


@pytest.mark.parametrize(
    ("old", "new"), [("2000国家大地", "广州2000"), ("精度", "中央经线=113.5\n精度"), ("分带=3", "分带=1.5")]
)
def test_a_citys_grid_is_asked_for(old, new, folder):
    text = TEXT.replace(",385", ",5").replace(old, new)
    with pytest.raises(QgsProcessingException, match=r"no datum|does not go with"):
        read(folder, text)
    (shape,) = shapes(read(folder, text, GRID=4, CENTRAL_MERIDIAN=113.5, DATUM="EPSG:4490", PLACE=0))
    assert shape.boundingBox().xMinimum() == pytest.approx(113.5, abs=1e-9)


def test_what_an_office_would_reject_is_warned_of(folder):
    pinched = f"Polygon(({X} {Y},{X + 100} {Y},{X + 100} {Y + 100},{X + 50} {Y + 0.0003},{X} {Y + 100},{X} {Y}))"
    result = export(folder, PARCEL, pinched, columns={"id": ["7", "7"]}, ID_FIELD="id")
    assert result.warned("Rounding makes")
    assert result.warned("same number")
    assert export(folder, f"Polygon({ring(X + 146_000, Y, 100)})").warned("about the meridian 114°", "117°")


def test_a_projected_crs_gives_the_datum_that_the_file_does_not(folder):
    result = read(folder, re.sub("坐标系=[^\r]*", "坐标系=某地", TEXT), GRID=5, GRID_CRS="EPSG:4526")
    assert is_the_sample(result)
    assert result.warned("某地")


def test_a_parcel_line_with_a_district_before_its_number(folder):
    (folder / "in.txt").write_text(TEXT.replace("地块1,", "甲村,A1-001,地块1,", 1), encoding="utf-8")
    result = run("importboundaries", FILE=folder / "in.txt")
    assert [result.rows[0][key] for key in ("parcel", "name", "type")] == ["A1-001", "地块1", "面"]
    assert "甲村" in result.rows[0]["more"]
    assert result.warned("more values than the standard's")

"""Each piece of advice is followed, as a user would who knows the file's CRS. Expected positions are PROJ's."""

import itertools
import re

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, run, xy_of

from gk_tools.core.angles import degrees_to_ddmmss

# The CRS, a position in it, and what its user answers when asked for a zone system and a datum.
SURVEYS = {
    "utm near the equator": (32651, (121.15, 13.56), {"GRID": 3, "ZONE": 51, "DATUM": "EPSG:4326"}),
    "utm in norway": (32632, (7.23, 59.53), {"GRID": 3, "ZONE": 32, "DATUM": "EPSG:4326"}),
    "utm in the south": (32756, (151.2, -33.8), {"GRID": 3, "ZONE": -56, "DATUM": "EPSG:4326"}),
    "three degrees": (4526, (114.4, 30.6), {"GRID": 1, "DATUM": "EPSG:4490"}),
    "six degrees": (4498, (116.1, 39.9), {"GRID": 0, "DATUM": "EPSG:4490"}),
    "pulkovo": (28407, (37.6, 55.7), {"GRID": 0, "DATUM": "EPSG:4284"}),
    "swiss": (2056, (7.4, 46.9), {"GRID": 5, "GRID_CRS": "EPSG:2056"}),
    "ntm": (5110, (10.6, 59.9), {"GRID": 2, "ZONE": 10}),
}
OFFSETS = np.array([(0, 0), (0.0011, 0.0007), (0.0023, -0.0004)])


def attempt(file, parameters):
    """The result, or None; and the advice, if there was any."""
    try:
        result = run("importpoints", FILE=file, **parameters)
    except QgsProcessingException as error:
        result, texts = None, [str(error)]
    else:
        texts = result.log.warnings
    return result, next((text.partition("To read this file, set: ")[2] for text in texts if "To read this" in text), "")


def followed(advice, known, true_columns):
    """Whatever is asked for comes from `known`. Of several options the user takes the true one."""
    parameters = {name: int(number) for name, number in re.findall(r'\((\w+)\) to "[^"]*" \(option (\d)\)', advice)}
    if re.search(r'\(GRID\) (and "Zone" \(ZONE\) )?to (the|Gauss|"A proj)', advice):
        parameters |= known
    if "(DATUM) to" in advice and "DATUM" in known:
        parameters["DATUM"] = known["DATUM"]
    if options := re.findall(r"(?:\(COLUMNS\)|or) to ([\w,-]+,[\w,-]+)", advice):
        parameters["COLUMNS"] = next(one for one in options if one.startswith(true_columns))
    return parameters


def after_one_message(file, start, known, true_columns):
    result, advice = attempt(file, start)
    if advice:
        result, second = attempt(file, start | followed(advice, known, true_columns))
        assert second == "", advice
    assert result is not None
    return result


def table_file(folder, rows, header, order):
    titles = {"words": {"north": "North", "east": "East"}, "letters": dict(zip(order, "XY"))}
    lines = [",".join(["Point", *(titles[header][axis] for axis in order), "H"])] if header else []
    for number, (east, north) in enumerate(rows):
        cells = {"east": east, "north": north}
        lines.append(",".join([f"P{number}", *(cells[axis] for axis in order), "50.000"]))
    (folder / "in.csv").write_text("\n".join(lines) + "\n")
    return folder / "in.csv"


LAYOUTS = list(itertools.product(["words", "letters", ""], [("north", "east"), ("east", "north")]))


@pytest.mark.parametrize("survey", SURVEYS)
@pytest.mark.parametrize(("header", "order"), LAYOUTS)
@pytest.mark.parametrize("starts_with_the_datum", [False, True])
def test_a_grid_file_reads_after_one_message(folder, survey, header, order, starts_with_the_datum):
    code, position, known = SURVEYS[survey]
    datum = pyproj.CRS(code).geodetic_crs.to_epsg()
    rows = [[f"{value:.4f}" for value in row] for row in by_qgis(datum, code, *(position + OFFSETS))]
    start = {"DATUM": f"EPSG:{datum}"} if starts_with_the_datum else {}
    result = after_one_message(table_file(folder, rows, header, order), start, known, f"name,{','.join(order)}")
    assert (xy_of(result.layer), result.log.warnings) == (approx(position + OFFSETS, abs=1e-7, rel=0), [])


@pytest.mark.parametrize(("header", "order"), LAYOUTS)
def test_a_site_file_reads_after_one_message(folder, header, order):
    file = table_file(folder, [("5001.5", "3002.5"), ("5418.7", "3036.3")], header, order)
    result = after_one_message(file, {}, {}, f"name,{','.join(order)}")
    assert xy_of(result.layer).tolist() == [[5001.5, 3002.5], [5418.7, 3036.3]]


@pytest.mark.parametrize("order", [("north", "east"), ("east", "north")])
@pytest.mark.parametrize("is_packed", [False, True])
def test_angles_read_after_one_message(folder, order, is_packed):
    positions = np.array([10.7712, 59.9891]) + OFFSETS
    rows = [[degrees_to_ddmmss(value, 5) if is_packed else f"{value:.9f}" for value in row] for row in positions]
    file, known = table_file(folder, rows, "", order), {"DATUM": "EPSG:4258"}
    assert ("(option 2)" in attempt(file, {})[1]) == is_packed
    result = after_one_message(file, {}, known, f"name,{','.join(order)}")
    assert xy_of(result.layer) == approx(positions, abs=1e-8, rel=0)


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.csv", "Point,North,East\nA,1500000.000,300000.000\n"), ("a.kof", f" 05 1{'':20}6600000.000  400000.000\n")],
)
def test_the_advice_never_exchanges_axes_that_another_zone_explains(folder, name, text):
    (folder / name).write_text(text)
    result, advice = attempt(folder / name, {"DATUM": "EPSG:4326"})
    assert ('"Grid" (GRID) and "Zone" (ZONE)' in advice, result.warned("COLUMNS"), result.warned("swapped")) == (
        True,
        False,
        False,
    )
    assert attempt(folder / name, {"DATUM": "EPSG:4326", "ZONE": 32})[0].warned("UTM zone 32", 'set "Grid" (GRID)')


def test_a_kof_file_whose_header_has_the_wrong_order(folder):
    header = " 01 TEST         01012024   2      22 0000 $21100000000"
    (folder / "a.kof").write_text(f"{header}\n 05 1{'':20}6650000.000  590000.000   10.000\n")
    result = after_one_message(folder / "a.kof", {}, {}, "name,code,north,east")
    assert xy_of(result.layer) == approx(by_qgis(25832, 4258, (590_000, 6_650_000)), abs=1e-9, rel=0)


def test_the_default_grid_on_a_worldwide_datum_is_doubted(folder):
    (folder / "a.csv").write_text("Point,North,East\nA,545000.12,1460000.34\n")
    assert attempt(folder / "a.csv", {"DATUM": "EPSG:4326"})[0].warned("first digit of the eastings")


def test_an_unclear_encoding_is_asked_for_with_all_the_rest(folder):
    (folder / "a.csv").write_text("Рп7,5001.5,3002.5,12\n", encoding="cp1251")
    with pytest.raises(QgsProcessingException, match=r"ENCODING.*option 3.*\(COLUMNS\) to name,north,east,height"):
        run("importpoints", FILE=folder / "a.csv")


@pytest.mark.parametrize(
    ("text", "true_columns", "first"),
    [
        ("A 22 40 30.0 114 10 30.0\nB 22 41 10.5 114 11 05.5", "name,lat,lat,lat", (114.175, 22.675)),
        ("1 101 0020 X 10.500 Y -20.250 Z 50.000\n2 102 0020 X 11.500 Y -18.250 Z 50.100", "name,-,-,-,north", None),
    ],
)
def test_columns_that_are_no_neighbours(folder, text, true_columns, first):
    (folder / "a.txt").write_text(text + "\n")
    start = {"COORDINATES": 1, "DATUM": "EPSG:4490"} if first else {"COORDINATES": 3}
    result = after_one_message(folder / "a.txt", start, {}, true_columns)
    assert xy_of(result.layer)[0] == approx(first or (-20.25, 10.5))


@pytest.mark.parametrize("tool", ["importpoints", "importboundaries"])
def test_a_file_without_an_ending(folder, tool):
    parcel = "[属性描述]\n坐标系=2000国家大地坐标系\n几度分带=3\n带号=35\n[地块坐标]\n4,0.5,1,地块1,面,,,,@\n"
    corners = "".join(f"J{n},1,{3000000 + 100 * (n == 1)}.000,{35520000 + 100 * (n == 2)}.000\n" for n in (0, 1, 2, 0))
    is_points = tool == "importpoints"
    (folder / "job").write_text("name,north,east\nA,1.5,2.5\n" if is_points else parcel + corners, encoding="utf-8")
    assert len(run(tool, FILE=folder / "job", **({"COORDINATES": 3} if is_points else {})).rows) == 1

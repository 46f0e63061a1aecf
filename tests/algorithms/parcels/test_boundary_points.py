"""Boundary points and table. Expected values are closed formulas on figures drawn in the grid, or pyproj's."""

import math
import re
from html import unescape

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException
from support import make_layer, points, run, wkts_of, xy_of

X, Y = 38_500_000, 3_321_000  # in EPSG:4526


def ring(*corners, x=X, y=Y):
    return "(" + ",".join(f"{x + east!r} {y + north!r}" for east, north in [*corners, corners[0]]) + ")"


SQUARE = ring((0, 0), (100, 0), (100, 100), (0, 100))
HOLE = ring((40, 40), (40, 60), (60, 60), (60, 40))
NEIGHBOUR = ring((100, 0), (200, 0), (200, 100), (100, 100))


def table_of(*wkts, kind="Polygon", crs=4526, **parameters):
    layer = make_layer(kind, crs, wkts, name=[f"<b>{letter}" for letter in "ABCD"[: len(wkts)]])
    return run("boundarypoints", layer, **{"GRID": 1, "NAME_FIELD": "name", **parameters})


def corners(result):
    return [(row["point"], row["east"] - X, row["north"] - Y) for row in result.rows]


def test_clockwise_from_the_north_west_and_holes_the_other_way():
    result = table_of(f"Polygon({SQUARE},{HOLE})")
    assert corners(result) == [
        ("J1", 0, 100), ("J2", 100, 100), ("J3", 100, 0), ("J4", 0, 0),
        ("J5", 40, 60), ("J6", 40, 40), ("J7", 60, 40), ("J8", 60, 60),
    ]  # fmt: skip
    assert result.column("length").tolist() == [100] * 4 + [20] * 4
    assert result.column("bearing").tolist() == [90, 180, 270, 0, 180, 90, 0, 270]
    assert result.column("ring").tolist() == [1] * 4 + [2] * 4
    assert xy_of(result.layer)[0].tolist() == [X, Y + 100]
    assert result.log.warnings == []


def test_as_drawn_without_repeated_vertices():
    result = table_of(f"Polygon({ring((0, 0), (0, 0), (9, 0), (9.0002, 0), (9, 9))})", START=1, POINT_PREFIX="")
    assert corners(result) == [("1", 0, 0), ("2", 9, 0), ("3", 9, 9)]


@pytest.mark.parametrize(("numbering", "second"), [(0, "J1 J2 J3 J4"), (1, "J2 J5 J6 J3")])
def test_shared_corners(numbering, second):
    rows = table_of(f"Polygon({SQUARE})", f"Polygon({NEIGHBOUR})", NUMBERING=numbering).rows
    assert [row["point"] for row in rows if row["parcel"] == "<b>B"] == second.split()


def test_parts_and_lines():
    result = table_of(f"MultiPolygon(({HOLE}),({NEIGHBOUR}))", kind="MultiPolygon")
    assert [(row["part"], row["point"]) for row in result.rows][3:5] == [(1, "J4"), (2, "J5")]
    line = table_of(f"LineString({X} {Y},{X + 3} {Y + 4})", kind="LineString")
    assert [row["length"] for row in line.rows] == [5, None]


def test_a_parcel_across_a_zone_boundary_is_in_one_zone():
    lon, lat = [115.49, 115.53, 115.53, 115.49], [30.01, 30.01, 30, 30]
    result = table_of(f"Polygon({ring(*zip(lon, lat), x=0, y=0)})", crs=4490, START=1)
    east, north = pyproj.Transformer.from_crs(4490, 4527, always_xy=True).transform(lon, lat)
    assert np.abs(result.column("east") - east).max() <= 0.0005
    assert np.abs(result.column("north") - north).max() <= 0.0005


def test_a_curve_is_followed_and_named():
    result = table_of(f"CurvePolygon(CircularString({X} {Y},{X + 20} {Y},{X} {Y}))", kind="CurvePolygon")
    assert np.hypot(result.column("east") - X - 10, result.column("north") - Y) == pytest.approx(10, abs=0.001)
    assert result.column("length").sum() == pytest.approx(20 * math.pi, abs=0.02)
    assert result.warned("chords")


def test_an_invalid_polygon_is_named_and_not_repaired(folder):
    bow = f"Polygon({ring((0, 0), (10, 10), (10, 0), (0, 10))})"
    result = table_of(f"Polygon({SQUARE})", bow, None, START=1, REPORT=folder / "r.html")
    assert corners(result)[4:] == [("J1", 0, 0), ("J2", 10, 10), ("J3", 10, 0), ("J4", 0, 10)]
    assert result.warned("Invalid polygon", "<b>B")
    assert result["FAILED"] == 1
    assert (folder / "r.html").read_text("utf-8").count("Area in the grid") == 1


@pytest.mark.parametrize("seed", range(5))
def test_anyone_can_recompute_the_report(seed, folder):
    random = np.random.default_rng(seed)
    angles, radii = np.linspace(0, 6, 9) + random.uniform(0, 0.2, 9), random.uniform(0.0005, 0.002, 9)
    outline = zip((radii * np.cos(angles)).tolist(), (radii * np.sin(angles)).tolist())
    table_of(f"Polygon({ring(*outline, x=115.2, y=30)})", crs=4490, DECIMALS=2, REPORT=folder / "r.html")
    page = (folder / "r.html").read_text("utf-8")
    rows = re.findall(r"<tr><td>J\d+</td><td>(.*?)</td><td>(.*?)</td><td>(.*?)</td>", page)
    north, east = (np.array([round(100 * float(row[axis])) for row in rows], object) for axis in (0, 1))
    sides = [math.hypot(*way) / 100 for way in zip(np.diff(north), np.diff(east))]
    assert [row[2] for row in rows[:-1]] == [f"{side:.2f}" for side in sides]
    area = (north[:-1] @ east[1:] - north[1:] @ east[:-1]) / 20_000
    assert float(re.search(r"([\d.]+) m²", page)[1]) == pytest.approx(area, abs=0.005001)
    assert "<b>" not in page
    assert all(words in unescape(page) for words in ("<b>A", "zone 38", "China Geodetic Coordinate System 2000"))


def test_a_site_system_is_taken_as_it_is():
    layer = make_layer("Polygon", None, [f"Polygon({SQUARE})"])
    assert corners(run("boundarypoints", layer))[0] == ("J1", 0, 100)
    assert wkts_of(layer) == wkts_of(make_layer("Polygon", None, [f"Polygon({SQUARE})"]))


def test_refusals(folder):
    with pytest.raises(QgsProcessingException, match="polygons or lines"):
        run("boundarypoints", points(4490, (114, 30)))
    many = make_layer("Polygon", 4526, [f"Polygon({SQUARE})"] * 5001)
    with pytest.raises(QgsProcessingException, match="up to 5000"):
        run("boundarypoints", many, REPORT=folder / "r.html")
    assert list(folder.iterdir()) == []


def test_no_features_and_no_geometries():
    assert run("boundarypoints", make_layer("Polygon", 4526, [])).rows == []
    assert table_of(None)["FAILED"] == 1


def test_a_site_system_in_feet(folder):
    crs = 'WKT:LOCAL_CS["site",LOCAL_DATUM["d",0],UNIT["foot",0.3048],AXIS["E",EAST],AXIS["N",NORTH]]'
    run("boundarypoints", make_layer("Polygon", crs, [f"Polygon({SQUARE})"]), REPORT=folder / "r.html")
    assert "929.03 m²" in (folder / "r.html").read_text("utf-8")


def test_degrees_without_a_crs():
    layer = make_layer("Polygon", None, ["Polygon((114 30,114.01 30,114 30.01,114 30))"])
    assert run("boundarypoints", layer).warned("look like degrees")


def test_shared_corners_keep_their_numbers_from_batch_to_batch():
    """A row of n squares has 2n + 2 corners."""
    row = [f"Polygon({ring((0, 0), (10, 0), (10, 10), (0, 10), x=X + 10 * place)})" for place in range(2100)]
    found = corners(run("boundarypoints", make_layer("Polygon", 4526, row), GRID=1, NUMBERING=1))
    assert len(set(found)) == len({name for name, _, _ in found}) == 4202


@pytest.mark.parametrize(
    ("crs", "x", "y", "misleads"), [(3857, 1.2e6, 6e6, True), (3347, 6.2e6, 3e6, True), (2154, 6.5e5, 6.8e6, False)]
)
def test_a_grid_that_is_not_made_for_surveys_is_warned_of(crs, x, y, misleads):
    result = table_of(f"Polygon({ring((0, 0), (9, 0), (9, 9), x=x, y=y)})", crs=crs, GRID=6)
    assert bool(result.warned("sides and areas mislead")) == misleads


def test_of_two_corners_as_near_the_north_west_the_northern_one_is_first():
    assert corners(table_of(f"Polygon({ring((0, 50), (50, 0), (100, 50), (50, 100))})"))[0] == ("J1", 50, 100)


def test_on_axes_that_point_south_and_west_bearings_count_from_north():
    """In Krovak's grid the north-west corner has the largest westing and the smallest southing."""
    square = ring((0, 0), (100, 0), (100, 100), (0, 100), x=1_050_000, y=740_000)
    result = table_of(f"Polygon({square})", crs=5513, GRID=6)
    assert (result.rows[0]["east"], result.rows[0]["north"]) == (740_100, 1_050_000)
    assert result.column("bearing").tolist() == [90, 180, 270, 0]


def test_a_parcel_with_an_impossible_corner_is_left_out_whole():
    beyond_the_pole = "Polygon((114 89,115 89,114 91,114 89))"
    result = table_of(beyond_the_pole, "Polygon((114 30,114.01 30,114 30.01,114 30))", crs=4490)
    assert result.warned("cannot be put on the grid", "<b>A")
    assert ({row["parcel"] for row in result.rows}, result["FAILED"]) == ({"<b>B"}, 1)

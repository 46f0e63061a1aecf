"""Each verdict on parcels and sheets, just inside and just outside its limit. Expected values are closed formulas."""

import math
import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import make_layer, refused_unless, run

from gk_tools.algorithms.parcels.boundary_points import job as boundary_points
from gk_tools.algorithms.parcels.map_sheets import job as map_sheets
from gk_tools.core.parcels.assembly import agrees_in_area, agrees_in_count

EITHER_SIDE = pytest.mark.parametrize("is_inside", [True, False], ids=["inside", "outside"])


def triangle(crs, x, y, width, height, count=1):
    wkt = f"Polygon(({x} {y},{x + width} {y},{x} {y + height},{x} {y}))"
    return make_layer("Polygon", crs, [wkt] * count)


@EITHER_SIDE
@pytest.mark.parametrize("sign", [1, -1])
def test_a_grid_may_be_3_m_per_km_off(sign, is_inside):
    scale = 1 + sign * (0.00299 if is_inside else 0.00301)
    layer = triangle(f"PROJ:+proj=merc +k_0={scale} +datum=WGS84", 1000, 0, 9, 9)
    assert run("boundarypoints", layer, GRID=6).warned("sides and areas mislead") != is_inside


@pytest.mark.parametrize(
    ("x", "y", "size", "is_warned"),
    [
        (114, 30, 0.199, True),
        (114, 30, 0.201, False),
        (179.98, 30, 0.01, True),
        (179.995, 30, 0.01, False),
        (114, 89.98, 0.01, True),
        (114, 89.995, 0.01, False),
    ],
)
def test_what_looks_like_degrees(x, y, size, is_warned):
    assert run("boundarypoints", triangle(None, x, y, size, size)).warned("look like degrees") == is_warned


@EITHER_SIDE
def test_a_ring_needs_three_corners_after_rounding(is_inside):
    layer = triangle(None, 1000, 1000, 9, 0.00051 if is_inside else 0.00049)
    assert run("boundarypoints", layer, DECIMALS=3).warned("fewer than three corners") != is_inside


def test_chords_stay_within_5_mm_of_a_curve():
    circle = make_layer("CurvePolygon", None, ["CurvePolygon(CircularString(1000 1000,1200 1000,1000 1000))"])
    chord = run("boundarypoints", circle).column("length").max()
    assert 0.004 < 100 - math.sqrt(100**2 - chord**2 / 4) <= 0.00501


@EITHER_SIDE
@pytest.mark.parametrize("tool", ["boundarypoints", "addareas"])
def test_a_parcel_that_leaves_its_layers_zone(tool, is_inside):
    """On the equator the edge of a 3° zone is a·atanh(sin 1.5°), or 166,998 m, from its meridian."""
    layer = triangle(4547, 666_990 if is_inside else 667_000, 10, 3, 3)
    assert run(tool, layer, GRID=1).warned("about the meridian 114°", "about 117°") != is_inside


@EITHER_SIDE
def test_the_most_pages_and_sheets(folder, monkeypatch, is_inside):
    """With smaller limits than the real ones."""
    monkeypatch.setattr(boundary_points, "MOST_PAGES", 4 if is_inside else 3)
    monkeypatch.setattr(map_sheets, "MOST_SHEETS", 4 if is_inside else 3)
    with refused_unless(is_inside, "up to 3 parcels"):
        run("boundarypoints", triangle(None, 1000, 1000, 9, 9, count=4), REPORT=folder / "r.html")
    with refused_unless(is_inside, "4 sheets, and the limit is 3"):
        run("mapsheets", EXTENT="114,120,36,40 [EPSG:4490]", SCALE=500_000)


@EITHER_SIDE
def test_a_ring_may_reach_143_degrees_from_its_first_corner(is_inside):
    """That angle's cosine is -0.8."""
    layer = triangle(4326, 10, -70, 1, 143.0 if is_inside else 143.6)
    result = run("addareas", layer, GRID=1)
    assert (result.warned("Too large a part") or result.noted("Too large a part")) != is_inside
    assert (result.rows[0]["ar_ellips"] is not None) == is_inside


@pytest.mark.parametrize(
    ("south", "north", "is_warned"), [(0, 1, False), (-1e-6, 1, True), (59, 60, False), (59, 60.000001, True)]
)
def test_sheets_end_at_the_equator_and_at_60_degrees(south, north, is_warned):
    result = run("mapsheets", EXTENT=f"30,31,{south},{north} [EPSG:4284]", SCALE=1_000_000)
    assert (len(result.rows), result.warned("No sheets are given")) == (1, is_warned)


@pytest.mark.parametrize(("inside", "outside"), [("359,360,1,2", "359,360.1,1,2"), ("1,2,59,90", "1,2,59,90.1")])
def test_an_extent_without_a_crs_must_be_in_degrees(inside, outside):
    assert run("mapsheets", EXTENT=inside, DATUM="EPSG:4490", SCALE=1_000_000).rows
    with pytest.raises(QgsProcessingException, match="not in degrees"):
        run("mapsheets", EXTENT=outside, DATUM="EPSG:4490", SCALE=1_000_000)


def test_an_impossible_extent():
    with pytest.raises(QgsProcessingException, match="impossible in its CRS"):
        run("mapsheets", EXTENT="10,11,95,96 [EPSG:4490]")


@pytest.mark.parametrize(
    ("text", "stated", "rounding"),
    [
        ("1.0000", 10_000, 1),  # hectares, cut after four decimals
        ("1.00公顷", 10_000, 50),
        ("15.00亩", 10_000, 10 / 3),
        ("10000.0", 10_000, 0.05),
    ],
)
def test_a_stated_area_may_differ_by_its_rounding_and_3_in_1000(text, stated, rounding):
    least, greatest = (stated - rounding) / 1.003, (stated + rounding) / 0.997
    areas = [least - 0.01, least + 0.01, greatest - 0.01, greatest + 0.01]
    assert [agrees_in_area(text, area) for area in areas] == [False, True, True, False]


def test_a_stated_count_is_with_or_without_the_closing_rows():
    closed = [(0, 0), (1, 0), (0, 1), (0, 0)]
    assert [count for count in range(1, 12) if agrees_in_count(str(count), [closed, closed])] == [6, 8]


def test_the_printed_bearings_length_and_area(folder):
    """A triangle of 30, 40 and 50 m, whose sharpest angle is 36°52′12″."""
    run("boundarypoints", triangle(4526, 38_500_000, 3_321_000, 30, 40), GRID=1, REPORT=folder / "r.html")
    page = (folder / "r.html").read_text("utf-8")
    rows = np.array(re.findall(r"<tr><td>(J\d)</td>" + "<td>(.*?)</td>" * 4, page))
    assert rows[:, 0].tolist() == ["J1", "J2", "J3", "J1"]
    assert rows[0, 1:3].tolist() == ["3321040.000", "38500000.000"]
    assert rows[:, 4].tolist() == ["143°07′48″", "270°00′00″", "0°00′00″", ""]
    assert all(text in page for text in ("120.000 m", "600.00 m² = 0.0600 ha", "zone 38, central meridian 114°"))

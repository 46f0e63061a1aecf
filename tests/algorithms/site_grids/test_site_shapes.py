"""Sites whose shape or position takes a path of its own. Expected values are closed formulas, or pyproj's."""

import re

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from railways import as_layer
from support import crs_named, make_layer, points, run


def square(west, south, side):
    corners = [(0, 0), (side, 0), (side, side), (0, side), (0, 0)]
    return "(" + ",".join(f"{500_000 + west + x} {3_320_000 + south + y}" for x, y in corners) + ")"


def test_a_hole_is_no_part_of_the_area():
    """Three hectares at the fitted height, and one far above it."""
    wkts = [f"Polygon({square(0, 0, 200)},{square(50, 50, 100)})", f"Polygon({square(0, 300, 100)})"]
    layer = make_layer("Polygon", 4547, wkts, h=[100.0, 164.0])
    result = run("localgrid", layer, SHAPE=2, OBJECTIVE=1, HEIGHT_FIELD="h", LIMIT=4)
    assert result["SHARE_WITHIN"] == approx(0.75, abs=0.001)


def test_the_squares_past_the_limit_hold_the_point_that_fails(folder):
    corners = [(500_000, 3_320_000), (500_000, 3_320_900), (500_900, 3_320_000)]
    layer = points(4547, *corners, h=[0.0, 0.0, 640.0], w=[1.0, 1.0, 0.0])
    result = run("localgrid", layer, SHAPE=2, HEIGHT_FIELD="h", WEIGHT_FIELD="w", REPORT=folder / "r.html")
    section = (folder / "r.html").read_text("utf-8").split("Past the limit")[1].split("</section>")[0]
    (south, north), (west, east) = np.array(re.findall(r"(\d+) … (\d+)", section), float)
    assert south - 1 < result.column("loc_north")[2] < north + 1
    assert west - 1 < result.column("loc_east")[2] < east + 1


def test_a_centred_grid_is_offered_only_where_it_holds_the_limit():
    """What it is said to hold is proved with PROJ, from the meridian and the scale factor in the warning."""
    layer = points(4490, (102.70, 25), (102.72, 25), h=[1890.0, 1990.0])
    (warning,) = run("localgrid", layer, SHAPE=3, HEIGHT_FIELD="h").log.warnings
    holds = float(re.search(r"holds ([\d.]+) ppm", warning)[1])
    meridian, scale = re.search(r"meridian ([\d.]+)°.*scale factor ([\d.]+)", warning).groups()
    factors = pyproj.Proj(proj="tmerc", lon_0=meridian, k_0=scale, ellps="GRS80").get_factors([102.7, 102.72], [25, 25])
    on_ground = 1 + np.array([1890, 1990]) / 6_364_363  # Gauss's mean radius at 25°
    assert holds == approx(1e6 * np.abs(factors.meridional_scale / on_ground - 1).max(), abs=0.051)
    assert run("localgrid", layer, SHAPE=3, HEIGHT_FIELD="h", LIMIT=holds + 0.06).warned("plain alternative")
    assert not run("localgrid", layer, SHAPE=3, HEIGHT_FIELD="h", LIMIT=holds - 0.06).warned("plain alternative")


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("lat", "words"), [(63.01, "around a pole"), (62.99, "too large for any")])
def test_a_ring_around_either_pole(sign, lat, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("localgrid", points(4326, *((lon, sign * lat) for lon in (-120, 0, 120))))


def test_degrees_of_longitude_far_from_the_equator_do_not_make_a_line_too_long():
    """60° along the parallel of 79° are 1280 km, and would be 6680 km on the equator."""
    result = run("splitalignment", as_layer(np.array([[0, 60], [79, 79], [5, 5.0]])), USE_Z=True, FAMILY=1)
    assert result.column("to_km")[-1] == approx(1278.4, abs=1)


def test_an_epoch_that_the_crs_cannot_carry_is_named():
    crs = crs_named(9000)  # ITRF2014
    crs.setCoordinateEpoch(2021.5)
    assert run("localgrid", points(crs, (114, 30)), HEIGHT=5).warned("epoch 2021.5")

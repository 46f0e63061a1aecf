"""Each verdict, just inside and just outside its limit. The limits are placed by closed formulas and by pyproj."""

import math
import re

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from railways import as_layer, railway
from support import make_layer, points, refused_unless, run

from gk_tools.algorithms.site_grids import grid_crs, route
from gk_tools.core.site import splitting

GEOD = pyproj.Geod(ellps="GRS80")
RADIUS = GEOD.b / (1 - GEOD.es / 4)  # Gauss's mean radius at 30°
X, Y = 500_000, 3_320_000  # near 114° E, 30° N in EPSG:4547
EITHER_SIDE = pytest.mark.parametrize("is_inside", [True, False], ids=["inside", "outside"])


def at_heights(*heights, **columns):
    return points(4490, *[(114, 30)] * len(heights), h=list(map(float, heights)), **columns)


def local(layer, **parameters):
    return run("localgrid", layer, **{"HEIGHT_FIELD": "h" if "h" in layer.fields().names() else None, **parameters})


def split(*lines, **parameters):
    return run(
        "splitalignment", as_layer(*(np.array(line, float).T for line in lines), crs=4547), USE_Z=True, **parameters
    )


def banner(path):
    return re.search("<strong>(PASSED|FAILED)</strong>", path.read_text("utf-8"))[1]


@EITHER_SIDE
@pytest.mark.parametrize("sign", [1, -1])
def test_the_worst_distortion_of_either_sign(folder, sign, is_inside):
    """The grid is fitted to height 0, and checked at a point above or below it too."""
    ppm = 24.99 if is_inside else 25.01
    layer = at_heights(0, RADIUS / (1 + sign * ppm / 1e6) - RADIUS, w=[1.0, 0.0])
    result = local(layer, SHAPE=2, WEIGHT_FIELD="w", REPORT=folder / "r.html")
    assert (result["MAX_PPM"], result.column("loc_ppm")[1]) == approx((ppm, sign * ppm), abs=0.001)
    assert (result["PASSED"], banner(folder / "r.html")) == (is_inside, "PASSED" if is_inside else "FAILED")
    assert result.noted("within the limit of 25") == is_inside
    assert result.warned("exceeds the limit of 25", "have the weight 0") != is_inside
    assert ("Past the limit" in (folder / "r.html").read_text("utf-8")) != is_inside


@EITHER_SIDE
def test_the_share_within_the_limit_and_the_stretches_past_it(folder, is_inside):
    rise = RADIUS * (24.99e-6 if is_inside else 25.01e-6)
    assert local(at_heights(-rise, 0, 0, rise), SHAPE=1)["SHARE_WITHIN"] == (1 if is_inside else 0.5)
    local(as_layer(np.array([[114, 114], [30, 30.01], [-rise, rise]])), USE_Z=True, REPORT=folder / "r.html")
    assert ("Past the limit" in (folder / "r.html").read_text("utf-8")) != is_inside


def test_a_share_is_rounded_down_so_that_100_means_all():
    layer = at_heights(-200, 0, 200, w=[1.0, 99_998.0, 1.0])
    assert local(layer, SHAPE=1, WEIGHT_FIELD="w").warned("99.9 % of the site")


def test_one_point_without_a_height_fails_the_site():
    assert local(points(4490, (114, 30), (114, 30.01), h=[100.0, 100.0]))["PASSED"]
    result = local(points(4490, (114, 30), (114, 30.01), h=[100.0, None]))
    assert (result["PASSED"], result.warned("could not be checked")) == (False, True)


@pytest.mark.parametrize(
    ("others", "inside", "outside"),
    [
        ([500] * 9, [600], [601]),  # a gap of 100 m
        ([500] * 9, [400], [399]),
        ([500] * 5 + [550] * 5, [700], [701]),  # thrice the range of the others
        ([500] * 4, [900], [500, 900]),  # six heights at least
        ([500] * 57, [900] * 4, [900] * 3),  # one in twenty at most
    ],
)
def test_stray_heights(others, inside, outside):
    assert local(at_heights(*others, *inside), LIMIT=100)["PASSED"]
    result = local(at_heights(*others, *outside), LIMIT=100)
    assert (result["PASSED"], result.warned("stand far apart", f"{outside[-1]} m")) == (False, True)


def test_a_standard_projection_stands_for_a_polynomial_up_to_a_millimetre():
    """The site grows until the CRS becomes a pipeline. The last standard one must then be 0.95 mm off."""
    small, large, error = 5000, 100_000, None
    while large - small > 50:
        size = (small + large) / 2
        corners = [(648_100 + east, 6_050_400 + north) for east in (-size, size) for north in (-size, size)]
        result = local(points(25832, *corners), CENTRE="648100,6050400")
        if result.warned("PROJ pipeline"):
            large = size
        else:
            east, north = pyproj.Transformer.from_crs(25832, result["CRS_WKT"], always_xy=True).transform(
                *zip(*corners)
            )
            small, error = size, np.hypot(east - result.column("loc_east"), north - result.column("loc_north")).max()
    assert 0.00093 < error <= 0.00095


def test_without_a_crs_neither_tool_passes(folder, monkeypatch):
    monkeypatch.setattr(grid_crs, "CLOSE", -1)
    result = local(at_heights(100), CRS_FILE=folder / "grid.wkt")
    assert (result["PASSED"], result["CRS_WKT"], (folder / "grid.wkt").exists()) == (False, "", False)
    assert result.warned("No CRS is handed over")
    assert result.warned("could not be made a CRS")
    result = split([(X, Y, 50), (X, Y + 900, 50)], REPORT=folder / "r.html")
    assert (result.warned("has no CRS"), result.rows[0]["crs_wkt"], banner(folder / "r.html")) == (True, None, "FAILED")


def test_the_corridors_edge_may_have_twice_the_limit():
    """Least squares favours the track, so the edge has over twice its distortion."""

    def corridor(limit):
        line = as_layer(np.array([[114, 114], [30, 30.5], [100, 100.0]]))
        return local(line, SHAPE=5, USE_Z=True, OBJECTIVE=1, CORRIDOR=60_000, LIMIT=limit)

    edge = float(re.search(r"60 km: ([\d.]+) ppm", " ".join(corridor(25).log.infos))[1])
    assert not corridor(edge / 2 + 0.03).warned("corridor's edge")
    assert corridor(edge / 2 - 0.03).warned("corridor's edge", f"{edge} ppm")


@pytest.mark.parametrize("tool", ["localgrid", "splitalignment"])
def test_a_projection_height_may_lie_1500_m_below_the_site(tool):
    """A slope s is followed by a meridian s·R away, which takes s²R/2 off the projection height."""
    depths = {}
    for rise in range(420, 481, 10) if tool == "localgrid" else range(420, 601, 15):
        line = as_layer(np.array([[X - 10_000, X + 10_000], [Y, Y], [1000, 1000 + rise]], float), crs=4547)
        if tool == "localgrid":
            result = run(tool, line, USE_Z=True, SHAPE=2)
            height = float(re.search(r"Projection height: (\S+) m", " ".join(result.log.infos))[1])
        else:
            result = run(tool, line, USE_Z=True, LIMIT=2)
            height = result.column("proj_h").min()
        depths[1000 - height] = result.warned("Few offices")
    assert all(is_warned == (depth > 1500) for depth, is_warned in depths.items())
    assert any(1400 < depth <= 1500 for depth in depths), depths
    assert any(1500 < depth < 1600 for depth in depths), depths


@EITHER_SIDE
@pytest.mark.parametrize(("axis", "name"), [(0, "ORIGIN_EAST"), (1, "ORIGIN_NORTH")])
def test_negative_coordinates(axis, name, is_inside):
    """The centre's local coordinates are 1000 and 1000."""
    corner = [501_000, 3_301_000]
    corner[axis] -= 999.9 if is_inside else 1000.1
    assert local(points(4547, corner), CENTRE="501000,3301000").warned("negative coordinates", name) != is_inside


@EITHER_SIDE
def test_the_limits_of_a_placement(is_inside):
    over = -1 if is_inside else 1
    with refused_unless(is_inside, "CORRIDOR.*100 km at most"):
        local(points(4547, (X, Y)), CORRIDOR=100_000 + over)
    with refused_unless(is_inside, "far from the site"):
        local(points(4547, (X, Y)), CENTRE=f"{X},{Y + 500_000 + over}")
    with refused_unless(is_inside, "too far from the central meridian"):
        local(points(4547, (X - 1_500_000 - 100 * over, Y)))


@EITHER_SIDE
def test_a_site_may_reach_3000_km_from_its_middle(is_inside):
    lat = GEOD.fwd(114, 0, 0, 2_999_990 if is_inside else 3_000_010)[1]
    with refused_unless(is_inside, "too large for any"):
        local(points(4490, (114, -lat), (114, lat)))


@EITHER_SIDE
def test_a_line_may_be_6000_km_long(is_inside):
    with refused_unless(is_inside, "over 6000 km"):
        split([(X, 0, 50), (X, 5_999_999 if is_inside else 6_000_001, 50)])


@EITHER_SIDE
@pytest.mark.parametrize("limit", [10, 25])
def test_one_zone_is_kept_while_it_holds_the_limit(folder, limit, is_inside):
    """On level ground the distortion is x²/2R², less a constant, and may span twice the limit."""
    half = RADIUS * math.sqrt(4e-6 * limit) + (-30 if is_inside else 30)
    result = split([(X - half, Y, 5), (X + half, Y, 5)], LIMIT=limit, REPORT=folder / "r.html")
    assert (result["ZONES"], banner(folder / "r.html")) == (1 if is_inside else 2, "PASSED")
    assert result["MAX_PPM"] <= limit


@EITHER_SIDE
def test_ends_meet_within_half_a_metre(is_inside):
    gap = 0.49 if is_inside else 0.51
    with refused_unless(is_inside, "gap of 0.5 m"):
        split([(X, Y, 5), (X, Y + 900, 5)], [(X, Y + 900 + gap, 5), (X, Y + 2000, 5)])


@EITHER_SIDE
def test_a_line_may_turn_by_150_degrees(folder, is_inside):
    turn = math.radians(149.9 if is_inside else 150.1)
    end = X + 900 * math.sin(turn), Y + 2000 + 900 * math.cos(turn), 5
    result = split([(X, Y, 5), (X, Y + 2000, 5), end], REPORT=folder / "r.html")
    assert result.warned("turns back", "km 2.00") != is_inside
    assert banner(folder / "r.html") == ("PASSED" if is_inside else "FAILED")


@EITHER_SIDE
def test_the_most_zones_and_vertices(monkeypatch, is_inside):
    """With smaller limits than the real ones. At 80 km each, 200 km need three zones."""
    line = [(X - 100_000, Y, 5), (X, Y, 5), (X + 100_000, Y, 5)]
    for module, name, words in ((splitting, "MOST_ZONES", "2 zones"), (route, "MOST_VERTICES", "2 vertices")):
        monkeypatch.setattr(module, name, 3 if is_inside else 2)
        with refused_unless(is_inside, f"more than {words}"):
            split(line)


def test_zones_without_heights_do_not_pass(folder):
    line = make_layer("LineString", 4547, [f"LineString({X} {Y},{X} {Y + 900})"])
    assert run("splitalignment", line, REPORT=folder / "r.html").warned("at height 0 only")
    assert banner(folder / "r.html") == "FAILED"


def test_what_a_local_grid_refuses_or_leaves_unused():
    with pytest.raises(QgsProcessingException, match="weight greater than 0"):
        local(at_heights(5, w=[0.0]), WEIGHT_FIELD="w")
    with pytest.raises(QgsProcessingException, match="near a pole no standard projection can be turned"):
        local(points(4326, (0, -89.99), (1, -89.98)), SHAPE=3, ROTATION=10)
    assert local(at_heights(5, 6, w=[1.0, -0.1]), WEIGHT_FIELD="w").warned("weight is empty, negative")
    assert local(at_heights(5), OBJECTIVE=1).warned("OBJECTIVE", "not used")
    assert local(at_heights(5), SHAPE=5).warned("checked at these points only")
    assert local(at_heights(5), BASE_CRS="EPSG:2383").warned("another datum", "Xian 1980")
    assert local(at_heights(5), NAME="工地").noted("not ASCII")


@pytest.mark.parametrize(
    ("ppm", "limit", "text"), [(25.004, 25, "25.004"), (25.006, 25, "25.01"), (2.557, 2.558, "2.557")]
)
def test_rounding_never_carries_a_distortion_across_the_limit(folder, ppm, limit, text):
    layer = at_heights(0, RADIUS / (1 + ppm / 1e6) - RADIUS, w=[1.0, 0.0])
    result = local(layer, SHAPE=2, WEIGHT_FIELD="w", LIMIT=limit, REPORT=folder / "r.html")
    assert f"is {text} ppm" in " ".join(result.log.infos + result.log.warnings)
    assert not re.search(r"25\.00\b|2\.56 ppm", re.sub('="[^"]*"', "", (folder / "r.html").read_text("utf-8")))


def test_a_prj_file_that_loses_part_of_the_crs_is_warned_of(folder):
    site = points(4490, *railway("made up")[:2, ::30].T)
    assert not local(site, SHAPE=2, CRS_FILE=folder / "a.prj").warned(".prj file cannot hold")
    result = local(site, SHAPE=4, CRS_FILE=folder / "b.prj")
    assert (folder / "b.prj").read_text("utf-8").strip() == result["CRS_WKT"]
    # Without an area of use, QGIS picks another datum shift for Beijing 1954.
    result = local(points(21420, (20440000, 4420000), (20443000, 4420500)), SHAPE=2, CRS_FILE=folder / "c.prj")
    assert result.warned("CRS_FILE", ".prj file cannot hold")


def test_what_cannot_be_split(folder):
    with pytest.raises(QgsProcessingException, match="There is no line"):
        run("splitalignment", at_heights(5))
    with pytest.raises(QgsProcessingException, match="must hold lines"):
        run("splitalignment", make_layer("Polygon", 4490, ["Polygon((114 30,115 30,114 31,114 30))"]))
    with pytest.raises(QgsProcessingException, match="OVERLAP"):
        split([(X, Y, 5), (X, Y + 900, 5)], OVERLAP=-1)
    result = split([(X, Y, 5), (X, Y + 900, 5)], OUTPUT=folder / "zones.shp")
    assert (result.warned("too short for a CRS"), result.rows[0]["crs_wkt"]) == (True, None)

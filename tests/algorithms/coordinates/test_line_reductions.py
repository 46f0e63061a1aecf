"""Line reductions, against the GDA Technical Manual, Kristensen's paper and pyproj's geodesics."""

import math

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, make_layer, points, run


def reduce(kind, crs, *wkts, **parameters):
    return run("addlinereductions", make_layer(kind, crs, wkts), **parameters)


@pytest.mark.parametrize("grid", [{"GRID": 3}, {"GRID": 5, "GRID_CRS": "EPSG:28355"}])
def test_flinders_peak_to_buninyong(grid):
    row = reduce(
        "LineString", 28355, "LineString(273741.2966 5796489.7769,228854.0513 5828259.0384)", **{"ZONE": -55, **grid}
    ).rows[0]
    assert [row["ln_grid"], row["ln_ellips"], row["ln_ground"]] == approx(
        [54992.279, 54972.271, 54972.271], abs=0.001, rel=0
    )
    assert row["ln_scale"] == approx(1.00036397, abs=1e-8)
    assert [row["ln_bearing"], row["ln_azimuth"]] == approx([305.289218, 306.868159], abs=1e-6, rel=0)
    assert [row["ln_arc1"], row["ln_arc2"]] == approx([19.46, -20.67], abs=0.01)


def test_fehmarn_belt():
    row = reduce("LineString", 25832, "LineString(651600 6058800,644600 6042000)", GRID=3).rows[0]
    assert [row["ln_grid"], row["ln_ellips"]] == approx([18200.000, 18202.382], abs=0.0005, rel=0)


def test_random_lines_across_zone_boundaries_lie_in_one_zone():
    ends = np.random.default_rng(5).uniform([113.9, 20, 114.1, 20], [114, 21, 115, 21], (20, 4))
    result = reduce("LineString", 4214, *(f"LineString({a} {b},{c} {d})" for a, b, c, d in ends.tolist()))
    azimuth, _, length = pyproj.Geod(ellps="krass").inv(*ends.T)
    chords = by_qgis(4214, 21420, *ends[:, 2:]) - by_qgis(4214, 21420, *ends[:, :2])
    assert result.column("ln_ellips") == approx(length, abs=1e-5, rel=0)
    assert result.column("ln_azimuth") == approx(azimuth % 360, abs=1e-7, rel=0)
    assert result.column("ln_grid") == approx(np.hypot(*chords.T), abs=1e-6, rel=0)


def test_parts_and_segments_are_summed_with_their_heights():
    wkt = "MultiLineStringZ((5e5 5e6 0,5e5 5001000 200,5e5 5002000 200),(5e5 5005000 400,5e5 5006000 400))"
    row = reduce("MultiLineStringZ", 25832, wkt, GRID=3, USE_Z=True).rows[0]
    assert (row["ln_grid"], row["ln_ellips"]) == approx((3000, 3000 / 0.9996), abs=1e-5, rel=0)
    assert row["ln_ground"] - row["ln_ellips"] == approx(1000 / 0.9996 * 700 / 6378200, abs=1e-5)
    assert min(row["ln_bearing"], 360 - row["ln_bearing"]) < 1e-8


def test_a_curve_has_its_arc_length_and_a_ring_no_direction():
    result = reduce(
        "CircularString",
        25832,
        "CircularString(499000 5e6,5e5 5001000,501000 5e6,5e5 4999000,499000 5e6)",
        None,
        GRID=3,
    )
    assert result.rows[0]["ln_grid"] == approx(2000 * math.pi, abs=0.001, rel=0)
    assert result.rows[0]["ln_bearing"] is None
    assert result.warned("no direction", "id 1]")
    assert result.warned("No geometry", "id 2]")
    assert (set(result.rows[1].values()), result["FAILED"]) == ({None}, 1)


def test_a_line_across_180_and_lines_without_result():
    row = reduce("LineString", 4326, "LineString(179.9 10,-179.9 10)", GRID=1).rows[0]
    assert row["ln_ellips"] == approx(pyproj.Geod(ellps="WGS84").inv(179.9, 10, -179.9, 10)[2])
    assert row["ln_scale"] == approx(1, abs=1e-6)
    assert reduce("LineString", 4326, None)["FAILED"] == 1
    spoiled = reduce("LineString", 4326, "LineString(10 50,10 95,11 50)")
    assert set(spoiled.rows[0].values()) == {None}


def test_points_are_refused():
    with pytest.raises(QgsProcessingException, match="must hold lines"):
        run("addlinereductions", points(4326, (0, 0)))

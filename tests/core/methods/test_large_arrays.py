"""Large arrays are computed in blocks. The oracles are GeographicLib, and the same points in small parts."""

import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from oracles import geographiclib, ground_distance

from gk_tools.core import BESSEL, WGS84, Ellipsoid, TransverseMercator
from gk_tools.core.blocks import BLOCK

SIZE = 4 * BLOCK + 77


def in_small_parts(function, x, y):
    return np.hstack([function(x[start : start + 999], y[start : start + 999]) for start in range(0, len(x), 999)])


def same_bits(ours, expected):
    return np.array_equal(*(np.where(np.isnan(a), 7.0, a).view(np.int64) for a in (ours, expected)))


def zone_points(meridian=0, seed=1):
    random = np.random.default_rng(seed)
    lon, lat = meridian + random.uniform(-3, 3, SIZE), random.uniform(-89, 89, SIZE)
    lon[::101], lat[::103], lat[::107] = meridian, 0, -0.0
    return lon, lat


def test_a_large_array_is_within_20_nm_of_geographiclib():
    lon, lat = zone_points()
    tm, some = TransverseMercator(WGS84), slice(None, None, 11)
    plane = np.array(tm.forward(lon, lat))
    assert np.hypot(*(plane[:, some] - geographiclib(WGS84, lon[some], lat[some])[:2])).max() < 20e-9
    assert ground_distance(lon, lat, *tm.inverse(*plane)).max() < 20e-9


@pytest.mark.parametrize(
    "tm",
    [
        TransverseMercator(WGS84),
        TransverseMercator(BESSEL, 15, 49, 0.9996, 400_000, -100_000),
        TransverseMercator(Ellipsoid(6371000, 0), -70),
        TransverseMercator(Ellipsoid(3396190, 169.9), 179),
        TransverseMercator(WGS84, 9, method="kruger1912"),
    ],
)
def test_a_result_does_not_depend_on_the_size_of_the_array(tm):
    lon, lat = zone_points(tm.central_meridian)
    for function, x, y in ((tm.forward, lon, lat), (tm.factors, lon, lat), (tm.inverse, *tm.forward(lon, lat))):
        assert same_bits(function(x, y), in_small_parts(function, x, y))


@pytest.mark.parametrize(
    "point",
    [(85, 0), (85, 60), (170, 0), (-120, 45), (361, 10), (0, math.nextafter(90, 91)), (math.nan, 1), (1, math.inf)],
)
def test_one_unusual_position_leaves_the_rest_of_its_block_alone(point):
    tm, (lon, lat) = TransverseMercator(WGS84), zone_points()
    lon[3 * BLOCK], lat[3 * BLOCK] = point
    for function in (tm.forward, tm.factors):
        assert same_bits(function(lon, lat), in_small_parts(function, lon, lat))


@pytest.mark.parametrize("point", [(9e6, 0), (2e7, 0), (1000, 1.5e7), (0, -3e7), (math.nan, 0), (0, math.inf)])
def test_one_unusual_grid_point_leaves_the_rest_of_its_block_alone(point):
    tm = TransverseMercator(WGS84)
    east, north = tm.forward(*zone_points())
    east[-1], north[-1] = point
    assert same_bits(tm.inverse(east, north), in_small_parts(tm.inverse, east, north))


def test_inputs_of_any_layout_are_left_as_they_are():
    tm, table = TransverseMercator(WGS84), np.column_stack(zone_points())
    table.flags.writeable = False
    lon, lat = table[::-1].T
    assert same_bits(tm.forward(lon, lat), in_small_parts(tm.forward, lon.copy(), lat.copy()))
    assert same_bits(tm.forward(2, lat), in_small_parts(tm.forward, np.full(SIZE, 2.0), lat))


def test_threads_may_share_a_projection():
    tm, jobs = TransverseMercator(WGS84), [zone_points(seed=seed) for seed in range(4)]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda job: tm.forward(*job), jobs))
    assert all(same_bits(result, tm.forward(*job)) for result, job in zip(results, jobs))

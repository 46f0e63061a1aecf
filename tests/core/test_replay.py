"""Large arrays go through a recording of the formula. The oracle is the formula itself, evaluated directly."""

import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from oracles import geographiclib, ground_distance

from gk_tools.core import BESSEL, WGS84, Ellipsoid, TransverseMercator
from gk_tools.core.blocks import BLOCK, WORTH_RECORDING
from gk_tools.core.maths import all_within
from gk_tools.core.replay import Replay

SIZE = WORTH_RECORDING * BLOCK + 77


@pytest.fixture
def answers(monkeypatch):
    """For each block offered to a replay, whether it was taken."""
    seen, fill = [], Replay.fill
    monkeypatch.setattr(Replay, "fill", lambda *arguments: seen.append(fill(*arguments)) or seen[-1])
    return seen


def in_small_parts(function, x, y):
    return np.hstack([function(x[start : start + 999], y[start : start + 999]) for start in range(0, len(x), 999)])


def same_bits(ours, expected):
    return np.array_equal(*(np.where(np.isnan(a), 7.0, a).view(np.int64) for a in (ours, expected)))


def zone_points(meridian=0, seed=1):
    random = np.random.default_rng(seed)
    lon, lat = meridian + random.uniform(-3, 3, SIZE), random.uniform(-89, 89, SIZE)
    lon[::101], lat[::103], lat[::107] = meridian, 0, -0.0
    return lon, lat


def test_a_replay_is_within_20_nm_of_geographiclib(answers):
    lon, lat = zone_points()
    tm, some = TransverseMercator(WGS84), slice(None, None, 11)
    plane = np.array(tm.forward(lon, lat))
    assert np.hypot(*(plane[:, some] - geographiclib(WGS84, lon[some], lat[some])[:2])).max() < 20e-9
    assert ground_distance(lon, lat, *tm.inverse(*plane)).max() < 20e-9
    assert answers == [True] * 2 * WORTH_RECORDING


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
def test_a_result_does_not_depend_on_the_size_of_the_array(tm, answers):
    lon, lat = zone_points(tm.central_meridian)
    for function, x, y in ((tm.forward, lon, lat), (tm.factors, lon, lat), (tm.inverse, *tm.forward(lon, lat))):
        assert same_bits(function(x, y), in_small_parts(function, x, y))
    assert any(answers)


@pytest.mark.parametrize(
    "point",
    [(85, 0), (85, 60), (170, 0), (-120, 45), (361, 10), (0, math.nextafter(90, 91)), (math.nan, 1), (1, math.inf)],
)
def test_one_unusual_position_takes_its_block_off_the_replay(point, answers):
    tm, (lon, lat) = TransverseMercator(WGS84), zone_points()
    lon[3 * BLOCK], lat[3 * BLOCK] = point
    for function in (tm.forward, tm.factors):
        assert same_bits(function(lon, lat), in_small_parts(function, lon, lat))
    assert answers.count(False) == 2


@pytest.mark.parametrize("point", [(9e6, 0), (2e7, 0), (1000, 1.5e7), (0, -3e7), (math.nan, 0), (0, math.inf)])
def test_one_unusual_grid_point_takes_its_block_off_the_replay(point, answers):
    tm = TransverseMercator(WGS84)
    east, north = tm.forward(*zone_points())
    east[-1], north[-1] = point
    assert same_bits(tm.inverse(east, north), in_small_parts(tm.inverse, east, north))
    assert answers.count(False) == 1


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


@pytest.mark.parametrize("seed", range(40))
def test_random_formulas_replay_as_they_evaluate(seed):
    def formula(x, y):
        random, values = np.random.default_rng(seed), [x, y]
        for _ in range(30):
            a, b = (values[place] for place in random.integers(len(values), size=2))
            values.append([a + b, a - b, a * b, 0.5 * a, 2 - a, np.arctan(a)][random.integers(6)])
        first = values[-1] + values[-2]
        return first, first * values[-3] + values[5]

    replay, outputs = Replay(formula, 50), np.empty((2, 50))
    for x, y in np.random.default_rng(seed).uniform(-1, 1, (2, 2, 50)):
        assert replay.fill(x, y, *outputs)
        assert same_bits(outputs, formula(x, y))


def test_the_tightest_limit_on_a_value_holds():
    replay = Replay(lambda x, y: [x + y] if all_within(x, 1) and all_within(x, 5) else [x - y], 1)
    assert [replay.fill(np.array([x]), np.ones(1), np.empty(1)) for x in (-1.0, 1.0, 2.0)] == [True, True, False]


@pytest.mark.parametrize(
    "formula",
    [
        lambda x, y: [x + y] if x else [x - y],
        lambda x, y: [(x > 0) * y],
        lambda x, y: [x - np.add.reduce(y)],
        lambda x, y: [x, x + y],
        lambda x, y: [np.add(x, y, out=y)],
    ],
)
def test_a_formula_that_a_replay_would_get_wrong_is_refused(formula):
    with pytest.raises(TypeError):
        Replay(formula, 10)

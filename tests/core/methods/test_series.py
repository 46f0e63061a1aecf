"""The three series, and what all methods share."""

import doctest
import importlib
import math
import pkgutil

import numpy as np
import pytest
from oracles import angle_between, geographiclib, ground_distance, published
from pytest import approx

import gk_tools.core
from gk_tools.core import BESSEL, CGCS2000, GRS80, KRASSOWSKY, WGS84, Ellipsoid, TransverseMercator
from gk_tools.core.methods import METHODS

SERIES = ["kruger", "classical", "kruger1912"]


def scattered(count, width=180, seed=1):
    random = np.random.default_rng(seed)
    lat = random.uniform(-90, 90, count)
    lat[:20], lat[20:40], lat[40:60] = 90, -90, 0
    return random.uniform(-width, width, count), lat


@pytest.mark.parametrize("ellipsoid", [WGS84, KRASSOWSKY, BESSEL])
def test_kruger_is_within_20_nm_of_geographiclib_up_to_3900_km(ellipsoid):
    lon, lat = scattered(20_000)
    exact = geographiclib(ellipsoid, lon, lat)
    near = np.abs(exact[0]) <= 3.9e6
    lon, lat, (east, north, convergence, scale) = lon[near], lat[near], exact[:, near]
    tm = TransverseMercator(ellipsoid)
    assert np.hypot(*(np.array(tm.forward(lon, lat)) - [east, north])).max() < 20e-9
    assert ground_distance(lon, lat, *tm.inverse(east, north)).max() < 20e-9
    assert tm.factors(lon, lat)[0] == approx(scale, abs=1e-13)
    assert angle_between(tm.factors(lon, lat)[1], convergence).max() < 1e-9


@pytest.mark.parametrize(
    ("lat", "lon", "north", "east"),
    [
        (35, 2.5, 3877450.121018, 228245.400450),
        (0, 45, 0.0, 5627271.912621),
        (10, 50, 1703850.492534, 6278278.562807),
        (30, 60, 5455136.341494, 6210906.900481),
        (50, 70, 8217157.794652, 4469003.751643),
        (70, 80, 9598209.995915, 2242163.101445),
    ],
)
def test_kruger_1912_gives_masaharus_table(lat, lon, north, east):
    assert TransverseMercator(GRS80, method="kruger1912").forward(lon, lat) == approx((east, north), abs=2e-6, rel=0)


def test_classical_series_holds_the_lectures_claims_against_geographiclib():
    lon, lat = scattered(5000, width=3)
    lon[-500:] = 3
    east, north, convergence, scale = geographiclib(KRASSOWSKY, lon, lat)
    tm = TransverseMercator(KRASSOWSKY, method="classical")
    assert np.hypot(*(np.array(tm.forward(lon, lat)) - [east, north])).max() < 0.001
    assert tm.in_range(lon, lat).all()
    back_lon, back_lat = tm.inverse(east, north)
    assert np.abs(back_lat - lat).max() < 0.0001 / 3600
    assert np.abs(back_lon - lon)[np.abs(lat) < 90].max() < 0.0001 / 3600
    assert np.abs(tm.factors(lon, lat)[1] - convergence).max() < 0.001 / 3600
    assert tm.factors(lon, lat)[0] == approx(scale, abs=1e-9)


@pytest.mark.parametrize("method", METHODS)
def test_beijing_from_the_lecture_with_its_misprint_corrected(method):
    east, north = TransverseMercator(CGCS2000, 117, method=method).forward(116.068, 39.892)
    assert (round(east, 3), round(north, 3)) == (-79712.948, 4417953.220)


@pytest.mark.parametrize("method", SERIES)
@pytest.mark.parametrize("ellipsoid", [WGS84, Ellipsoid(3396190, 169.9), Ellipsoid(6378137, 40)])
def test_a_series_knows_where_it_is_good_to_a_millimetre(method, ellipsoid):
    lon, lat = scattered(8000)
    tm = TransverseMercator(ellipsoid, method=method)
    error = np.hypot(*(np.array(tm.forward(lon, lat)) - geographiclib(ellipsoid, lon, lat)[:2]))
    trusted = tm.in_range(lon, lat)
    assert error[trusted].max(initial=0) <= 0.001001
    if ellipsoid is WGS84:  # nor is it needlessly timid
        assert error[trusted].max() > 0.0005


@pytest.mark.parametrize("method", METHODS)
def test_inverse_undoes_forward_within_range(method):
    lon, lat = scattered(20_000, width=15 if method == "classical" else 180)
    tm = TransverseMercator(BESSEL, 15, 49, 0.9996, 400_000, -100_000, method)
    trusted = tm.in_range(lon + 15, lat)
    lon, lat = lon[trusted] + 15, lat[trusted]
    assert ground_distance(lon, lat, *tm.inverse(*tm.forward(lon, lat))).max() < 1e-7


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("inverse_flattening", [0, math.inf])
def test_the_sphere_follows_its_closed_formula(method, inverse_flattening):
    lon, lat = scattered(500, width=2 if method == "classical" else 80)
    lam, phi = np.radians(lon), np.radians(lat)
    sine = np.cos(phi) * np.sin(lam)
    expected = 6371000 * np.array([np.arctanh(sine), np.arctan2(np.tan(phi), np.cos(lam))])
    tm = TransverseMercator(Ellipsoid(6371000, inverse_flattening), method=method)
    assert np.abs(tm.forward(lon, lat) - expected).max() < 1e-6
    assert tm.factors(lon, lat)[0] == approx(1 / np.sqrt(1 - sine**2), rel=1e-11)
    assert ground_distance(lon, lat, *tm.inverse(*expected)).max() < 1e-6
    assert np.isnan(tm.forward(90, 0)).all()


@pytest.mark.parametrize("method", SERIES)
def test_a_diverging_series_gives_nan(method):
    tm = TransverseMercator(WGS84, method=method)
    for lon in (83, 90, -95):
        assert np.isnan([tm.forward(lon, 0), tm.factors(lon, 0)]).all()
    assert np.isnan(tm.inverse([2e7, 0, 1e300], [0, 3e7, 0])).all()


@pytest.mark.parametrize("method", METHODS)
def test_bad_points_give_nan_and_leave_their_neighbours_alone(method):
    tm = TransverseMercator(WGS84, method=method)
    bad = [(0, 90.001), (math.nan, 0), (0, math.nan), (math.inf, 0), (0, -math.inf)]
    for function in (tm.forward, tm.factors):
        assert all(np.isnan(function(*point)).all() for point in bad)
        results = np.array(function(*np.array([*bad, (1, 2)]).T))
        assert np.isnan(results[:, :-1]).all()
        assert results[:, -1] == approx(function(1, 2), rel=1e-14)
    assert np.isnan(tm.inverse([math.nan, math.inf, 0, 0], [0, 0, math.nan, math.inf])).all()


@pytest.mark.parametrize("method", METHODS)
def test_scalars_and_arrays_of_any_shape(method):
    tm = TransverseMercator(WGS84, method=method)
    assert {type(value) for value in (*tm.forward(1, 2), *tm.inverse(1, 2), *tm.factors(1.0, 2))} == {float}
    lon = np.ones((3, 4))
    assert tm.forward(lon, [10, 20, 30, 40])[0].shape == (3, 4)
    assert (lon == 1).all()
    assert tm.inverse([], [])[0].shape == tm.forward([], [])[0].shape == (0,)
    assert np.isnan(tm.forward(np.ma.array([1, 2], mask=[False, True]), 0)[0]).tolist() == [False, True]


@pytest.mark.parametrize(
    "wrong",
    [
        {"method": "fast"},
        {"scale_factor": 0},
        {"origin_latitude": 91},
        {"central_meridian": math.nan},
        {"false_easting": math.inf},
    ],
)
def test_bad_parameters_raise(wrong):
    with pytest.raises(ValueError, match=r"must|Unknown"):
        TransverseMercator(WGS84, **wrong)


@pytest.mark.parametrize("shape", [(-1, 298), (6378137, 1 / 298), (6378137, -298), (math.nan, 298), (1, math.nan)])
def test_bad_ellipsoids_raise(shape):
    with pytest.raises(ValueError, match="must"):
        Ellipsoid(*shape)


@pytest.mark.parametrize("method", ["kruger", "analytic"])
@pytest.mark.parametrize("name", ["gigs_5101.csv", "proj_tmerc.csv", "national_examples.csv"])
def test_published_points(name, method):
    keys = ["a", "rf", "lon0", "lat0", "k0", "fe", "fn", "lon", "lat", "easting", "northing", "tol_m"]
    for row in published(name):
        a, rf, lon0, lat0, k0, fe, fn, lon, lat, east, north, tolerance = (float(row[key]) for key in keys)
        tm = TransverseMercator(Ellipsoid(a, rf), lon0, lat0, k0, fe, fn, method)
        if not row["part"].endswith("_inv"):
            assert math.dist(tm.forward(lon, lat), (east, north)) <= tolerance, row
        if not row["part"].endswith("_fwd"):
            assert ground_distance(lon, lat, *tm.inverse(east, north)) <= tolerance, row


def test_the_examples_in_docstrings():
    names = [module.name for module in pkgutil.walk_packages(gk_tools.core.__path__, "gk_tools.core.")]
    results = [doctest.testmod(importlib.import_module(name)) for name in names]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


def test_an_unknown_method_is_refused_with_the_choices():
    with pytest.raises(ValueError, match=r"Unknown method redfearn\. Choose from: kruger, analytic"):
        TransverseMercator(WGS84, method="redfearn")

"""The analytic method, against Graffer's worked example and GeographicLib's exact projection."""

import math

import numpy as np
import pytest
from oracles import angle_between, geographiclib, ground_distance, published
from pytest import approx

from gk_tools.core import KRASSOWSKY, WGS84, Ellipsoid, TransverseMercator
from gk_tools.core.methods.graffer import MAX_E_SIN_B, Graffer
from gk_tools.core.methods.latitudes import isometric

TM = TransverseMercator(WGS84, method="analytic")


def test_graffers_example_in_every_printed_digit():
    def printed(value):
        return approx(value, abs=5.1e-13, rel=0)

    quarter = np.array([math.pi / 4])
    q = isometric(WGS84.eccentricity, quarter)
    solver, w = Graffer(WGS84), q + 1j * quarter
    values = np.concatenate([solver.latitude(w)[0], solver.plane(w), solver.slope(w)])
    assert q[0] == printed(0.876634653435)
    assert values.real == printed([0.957434667431, 0.951872611367, 0.667658888335])
    assert values.imag == printed([0.550046386543, 0.550248623214, -0.472636546472])
    assert TM.forward(45, 45) == approx((3509561.102920, 6071173.921846), abs=5e-7, rel=0)
    scale, convergence = TM.factors(45, 45)
    assert [scale, math.radians(convergence)] == printed([1.154914638989, 0.616009141090])


def hard_places(ellipsoid, count):
    random, e = np.random.default_rng(7), ellipsoid.eccentricity

    def tiny(most=0):
        return 10 ** random.uniform(-12, most, count) * random.choice([-1, 1], count)

    def anywhere(limit):
        return random.uniform(-limit, limit, count)

    # The solvers meet where |e tanh w| = MAX_E_SIN_B.
    seam = np.arctanh(MAX_E_SIN_B / e * (1 + tiny(-1)) * np.exp(1j * random.uniform(0, math.pi / 2, count)))
    places = [
        (anywhere(180), anywhere(90)),
        (anywhere(180), 90 - np.abs(tiny())),
        (anywhere(180), random.choice([-90.0, 90.0], count)),
        (anywhere(180), np.zeros(count)),
        (anywhere(180), tiny()),
        (90 * (1 - e) + tiny(), tiny()),
        (90 * (1 - e) + tiny(), np.zeros(count)),
        (90 + anywhere(360 * e), anywhere(360 * e)),
        (np.degrees(seam.imag), np.degrees(np.arctan(np.sinh(seam.real) / (1 - e * e)))),
        (90 + tiny(), anywhere(90)),
        (np.full(count, 90.0), tiny(1.9)),
        (180 - np.abs(tiny()), anywhere(90)),
        ([90, 180, 0, 90 * (1 - e), 180], [0, 0, 0, 0, 45]),
    ]
    lon, lat = np.concatenate(places, axis=1)
    lon = np.where(random.random(len(lon)) < 0.3, np.copysign(180 - np.abs(lon), lon), lon)
    return lon * random.choice([-1, 1], len(lon)), lat * random.choice([-1, 1], len(lon)) + 0.0


def errors_against_geographiclib(ellipsoid, count):
    """The worst: forward and inverse on the ground, scale, and convergence."""
    lon, lat = hard_places(ellipsoid, count)
    east, north, convergence, scale = geographiclib(ellipsoid, lon, lat)
    tm = TransverseMercator(ellipsoid, method="analytic")
    own_scale, own_convergence = tm.factors(lon, lat)
    from_branch = np.hypot(90 - np.abs(90 - np.abs(lon)) - 90 * (1 - ellipsoid.eccentricity), lat)
    regular = np.minimum(90 - np.abs(lat), from_branch) > 3e-5  # 3 m
    assert np.isfinite(own_scale + own_convergence).all()
    return (
        (np.hypot(*(np.array(tm.forward(lon, lat)) - [east, north])) / scale).max(),
        ground_distance(lon, lat, *tm.inverse(east, north)).max(),
        np.abs(own_scale / scale - 1)[regular].max(),
        angle_between(own_convergence, convergence)[regular].max(),
    )


@pytest.mark.parametrize("ellipsoid", [WGS84, KRASSOWSKY, Ellipsoid(6378137, 50), Ellipsoid(6378137, 3000)])
def test_the_whole_ellipsoid(ellipsoid):
    assert (np.array(errors_against_geographiclib(ellipsoid, 2000)) < [50e-9, 50e-9, 1e-9, 1e-7]).all()


def test_every_ellipsoid_of_epsg():
    osr, shapes = pytest.importorskip("osgeo.osr"), set()
    for info in osr.GetCRSInfoListFromDatabase("EPSG"):
        if info.type == osr.OSR_CRS_TYPE_GEOGRAPHIC_2D:
            reference = osr.SpatialReference()
            reference.ImportFromEPSG(int(info.code))
            shapes.add((reference.GetSemiMajor(), reference.GetInvFlattening()))
    assert len(shapes) > 30
    for shape in sorted(shape for shape in shapes if shape[1]):
        assert max(errors_against_geographiclib(Ellipsoid(*shape), 30)[:2]) < 50e-9, shape


def test_karneys_test_points():
    keys = ["lat", "lon", "easting", "northing", "convergence_deg", "scale"]
    lat, lon, east, north, convergence, scale = np.array(
        [[row[key] for key in keys] for row in published("karney_tm.csv")], float
    ).T
    tm = TransverseMercator(WGS84, scale_factor=0.9996, method="analytic")
    assert (np.hypot(*(np.array(tm.forward(lon, lat)) - [east, north])) / scale).max() < 50e-9
    assert ground_distance(lon, lat, *tm.inverse(east, north)).max() < 50e-9
    assert tm.factors(lon, lat)[0] == approx(scale, rel=1e-9)
    assert tm.factors(lon, lat)[1] == approx(convergence, abs=1e-7)


def test_the_equator_beyond_the_branch_point_takes_geographiclibs_side():
    assert TM.forward(85, 0) == TM.forward(85, -0.0) == approx((21897209.145382, 1427463.508724), abs=1e-6, rel=0)
    assert TM.forward(85, -1e-15)[1] < 0
    assert TM.forward(95, 0) == approx((21897209.145382, -18576467.949902), abs=1e-6, rel=0)


def test_the_inverse_is_nan_exactly_outside_the_map():
    east, north = np.random.default_rng(3).uniform(-1, 1, (2, 60_000)) * [[2.8e7], [2.1e7]]
    # The outline is the image of the northern side of the equator, from the branch point round the far side.
    lon = np.linspace(82.63627282, 97.36372718, 4001)
    edge_east, edge_north, _, _ = geographiclib(WGS84, lon, lon * 0 + 1e-15)
    margin = np.interp(np.abs(north), edge_north, edge_east) - np.abs(east)
    inside = (margin > 0) & (np.abs(north) < 20003931.4586)
    lon, lat = TM.inverse(east, north)
    clear = np.abs(margin) > 100
    assert (np.isfinite(lon) == inside)[clear].all()
    assert (np.isfinite(lat) == np.isfinite(lon)).all()
    assert np.nanmax(np.hypot(*(np.array(TM.forward(lon, lat)) - [east, north]))) < 1e-6


def test_a_flatter_ellipsoid_is_refused():
    with pytest.raises(ValueError, match="stops at a flattening of 1/50"):
        TransverseMercator(Ellipsoid(6378137, 49), method="analytic")


def test_the_quick_forward_is_geographiclibs_near_and_far():
    lon, lat = np.random.default_rng(3).uniform((-180, -90), (180, 90), (4000, 2)).T
    east, north, _, scale = geographiclib(WGS84, lon, lat)
    found = TransverseMercator(WGS84, 0, 0, 0.5, 3e6, 1e6, "analytic").quick_forward(lon, lat)
    assert (np.hypot(found[0] - 3e6 - east / 2, found[1] - 1e6 - north / 2) / scale).max() < 1e-8

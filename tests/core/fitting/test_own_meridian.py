"""The key of a local transverse Mercator. PROJ makes the coordinates from a known key, which must be found again."""

import numpy as np
import pyproj
import pytest
from pytest import approx

from gk_tools.core import CommonPoints, Ellipsoid, Fit, InputError
from gk_tools.core.fitting.comparison import plan_scores
from gk_tools.core.fitting.models import model_named
from gk_tools.core.transformations.systems import GEOGRAPHIC, Frame, System

DEGREES = Frame(System(GEOGRAPHIC), Ellipsoid(6378245, 298.3))
MSK = {"central_meridian": 38.48333333, "false_easting": 2_250_000, "false_northing": -5_712_900.566, "scale": 1}


def survey(place, key, count=6, span=0.2, noise=0.0, seed=0):
    random = np.random.default_rng(seed)
    lon, lat = (place + random.uniform(-span / 2, span / 2, (count, 2))).T
    lon = (lon + 180) % 360 - 180
    meridian, east, north, scale = key.values()
    projection = pyproj.Proj(proj="tmerc", ellps="krass", lon_0=meridian, x_0=east, y_0=north, k=scale)
    return np.c_[lon, lat], np.column_stack(projection(lon, lat)) + random.normal(0, noise, (count, 2))


def fitted(degrees, plane, is_own_source=False, **given):
    if is_own_source:
        return Fit(CommonPoints(plane, degrees), "meridian", frames=(Frame(), DEGREES), **given)
    return Fit(CommonPoints(degrees, plane), "meridian", frames=(DEGREES, Frame()), **given)


@pytest.mark.parametrize("is_own_source", [False, True])
@pytest.mark.parametrize(
    ("place", "key"),
    [
        ((37.6, 55.7), MSK),
        ((103.8, 36.1), MSK | {"central_meridian": 103.5, "scale": 1.00025}),
        ((-70.6, -33.4), MSK | {"central_meridian": -69, "scale": 0.9996}),
        ((36.8, 0.02), MSK | {"central_meridian": 39, "scale": 0.9996}),
        ((36.8, 0.02), MSK | {"central_meridian": 35}),
        ((180, 66), MSK | {"central_meridian": -178}),
    ],
)
def test_it_finds_the_key_that_proj_was_given(place, key, is_own_source):
    degrees, plane = survey(place, key)
    fit = fitted(degrees, plane, is_own_source)
    found = {name: estimate.value for name, estimate in fit.parameters().items()}
    assert tuple(found) == model_named("meridian").parameters
    assert (found["central_meridian"] - key["central_meridian"] + 180) % 360 - 180 == approx(0, abs=1e-6)
    assert found["scale"] == approx(key["scale"], abs=1e-9)
    assert [found["false_easting"], found["false_northing"]] == approx(list(key.values())[1:3], abs=0.05)
    there = fit.transformation.inverse if is_own_source else fit.transformation.forward
    assert np.column_stack(there(*degrees.T)[:2]) == approx(plane, abs=1e-5)
    assert fit.passed


def test_the_stated_uncertainty_is_the_scatter_of_many_surveys_and_noise_is_rarely_a_scale():
    fits = [fitted(*survey((37.6, 55.7), MSK, noise=0.02, count=8, seed=seed)).parameters() for seed in range(60)]
    for name in ("central_meridian", "false_easting"):
        standardised = [(one[name].value - MSK[name]) / one[name].sigma for one in fits]
        assert 0.8 < np.sqrt(np.mean(np.square(standardised))) < 1.4
    assert sum(one["scale"].value != 1 for one in fits) <= 3


def test_over_a_district_it_beats_a_similarity():
    fit = fitted(*survey((37.0, 55.7), MSK, count=12, span=0.6, noise=0.003), is_own_source=True)
    scores = {score.title: score.leave_one_out_rms for score in plan_scores(fit)}
    assert scores[model_named("meridian").title()] < 0.006 < 0.1 < scores[model_named("similarity").title()]


@pytest.mark.parametrize("scale", [1, 1.0002])
def test_a_blunder_is_found(scale):
    degrees, plane = survey((37.6, 55.7), MSK | {"scale": scale}, count=8, noise=0.004)
    plane[3, 0] += 0.3
    fit = fitted(degrees, plane, drop_blunders=True)
    assert (np.flatnonzero(fit.blunders).tolist(), fit.passed) == ([3], True)


def test_two_points_are_enough():
    degrees, plane = survey((37.6, 55.7), MSK)
    points = CommonPoints(degrees, plane, checks=np.arange(6) >= 2)
    assert Fit(points, "meridian", frames=(DEGREES, Frame())).check_rms < 1e-5


def test_a_turned_site_is_refused():
    degrees, plane = survey((37.6, 55.7), MSK, span=0.01)
    turned = (plane @ (1, 1j)) * np.exp(0.5j)
    with pytest.raises(InputError, match="needs a similarity"):
        fitted(degrees, np.c_[turned.real, turned.imag])


def test_it_needs_a_datum():
    _, plane = survey((37.6, 55.7), MSK)
    with pytest.raises(InputError, match="one side with a CRS"):
        Fit(CommonPoints(plane, plane), "meridian")


@pytest.mark.parametrize("factor", [1 / 0.3048, 1e-5])
def test_another_unit_is_no_scale_factor(factor):
    degrees, plane = survey((37.6, 55.7), MSK)
    with pytest.raises(InputError, match=r"units|similarity"):
        fitted(degrees, plane * factor, is_own_source=True)

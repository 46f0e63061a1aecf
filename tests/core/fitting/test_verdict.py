"""Each thing that the verdict judges, just inside and just outside its limit.

The errors are placed so that the fit cannot take them up: their sizes are known without computing it.
"""

import numpy as np
import pytest
from pytest import approx

from gk_tools.core import GRS80, CommonPoints, Fit
from gk_tools.core.transformations.systems import Frame, System

TOLERANCE = 0.03
SQUARE = np.array([(0, 0, 10), (400, 0, 10), (400, 400, 10), (0, 400, 10.0)])
MIDDLE = np.array([(200, 200, 10.0)])
SADDLE = np.array([1, -1, 1, -1])  # no shift, turn, scale or tilt of the square follows it
SHIFT = np.array([5000, 7000, 30])
DEGREES = Frame(System("geographic"), GRS80)
EAST, NORTH, UP = np.eye(3)

at_the_limit = pytest.mark.parametrize(("error", "passes"), [(0.99 * TOLERANCE, True), (1.01 * TOLERANCE, False)])


def fit_of(source, errors, checks=None, **options):
    return Fit(CommonPoints(source, source + SHIFT + errors, checks=checks), tolerance=TOLERANCE, **options)


def assert_verdict(fit, passes, count):
    assert fit.passed == passes
    assert (f"{count} point(s) exceed" in fit.verdict) == (not passes)
    assert ("did not pass" in fit.transformation.warning) == (not passes)


@at_the_limit
@pytest.mark.parametrize("direction", [EAST, NORTH, 0.6 * EAST - 0.8 * NORTH])
def test_fitted_points_in_plan(error, passes, direction):
    assert_verdict(fit_of(SQUARE, error * np.outer(SADDLE, direction), height_model="constant"), passes, 4)


@at_the_limit
@pytest.mark.parametrize("models", [("similarity", "constant"), ("similarity", "plane"), ("seven",), ("three",)])
def test_fitted_points_in_height(error, passes, models):
    options = dict(zip(("model", "height_model"), models))
    assert_verdict(fit_of(SQUARE, error * np.outer(SADDLE, UP), **options), passes, 4)


@at_the_limit
@pytest.mark.parametrize("direction", [EAST, -NORTH, UP, -UP])
def test_check_points(error, passes, direction):
    is_check = np.arange(5) == 4
    fit = fit_of(np.vstack([SQUARE, MIDDLE]), error * np.outer(is_check, direction), is_check, height_model="constant")
    assert_verdict(fit, passes, 1)


@at_the_limit
@pytest.mark.parametrize("direction", [EAST, UP])
def test_spread_points_are_judged_as_if_left_out(error, passes, direction):
    # Three corners fix a plane, which misses the fourth by the sum of all four errors.
    fit = fit_of(SQUARE, error / 4 * np.outer(SADDLE, direction), height_model="constant", spread=True)
    assert np.abs(fit.residuals).max() == approx(0, abs=1e-9)
    assert_verdict(fit, passes, 4)


@pytest.mark.parametrize(("error", "is_blunder"), [(0.99 * TOLERANCE, False), (1.01 * TOLERANCE, True)])
@pytest.mark.parametrize("direction", [EAST, UP])
def test_a_blunder_misses_the_others_by_more_than_the_tolerance(error, is_blunder, direction):
    errors = np.vstack([1e-6 * np.outer(SADDLE, direction), error * direction])
    fit = fit_of(np.vstack([SQUARE, MIDDLE]), errors, height_model="constant")
    # In the fit, it keeps four fifths of its error: within the tolerance.
    assert (fit.blunders[4], fit.passed) == (is_blunder, not is_blunder)
    assert ("blunder is still in the fit" in fit.verdict) == is_blunder


@pytest.mark.parametrize(("difference", "is_warned"), [(0.99 * TOLERANCE, False), (1.01 * TOLERANCE, True)])
def test_heights_that_are_not_fitted(difference, is_warned):
    fit = fit_of(SQUARE, (difference - SHIFT[2]) * UP)
    assert any("heights of the two sides differ" in warning for warning in fit.warnings) == is_warned


@pytest.mark.parametrize(("heights", "passes"), [(3, False), (4, True)])
def test_a_height_must_be_to_spare(heights, passes):
    errors = np.outer(np.where(np.arange(4) < heights, 0, np.nan), UP)
    errors[:, :2] = 0
    fit = fit_of(SQUARE, errors, height_model="plane")
    assert (fit.passed, "Nothing was checked in height" in fit.verdict) == (passes, not passes)


@pytest.mark.parametrize(("width", "passes"), [(0.0198, False), (0.0202, True)])
@pytest.mark.parametrize("options", [{"model": "affine"}, {"height_model": "plane"}, {"spread": True}])
def test_a_narrow_strip_leaves_some_models_open(width, passes, options):
    fit = fit_of(SQUARE * (1, width, 1), 0, **options)
    assert (fit.passed, "layout is in doubt" in fit.verdict) == (passes, not passes)


@pytest.mark.parametrize(("corner", "passes"), [(0.19, False), (0.21, True)])
def test_a_tilt_in_space_needs_heights_over_a_fifth_of_the_area(corner, passes):
    degrees = np.vstack([SQUARE * (corner, corner, 1), SQUARE[1:]]) / (4000, 4000, 1) + (114, 30, 0)
    target = degrees.copy()
    target[4:, 2] = np.nan
    fit = Fit(CommonPoints(degrees, target), "seven", frames=(DEGREES, DEGREES))
    assert (fit.passed, "layout is in doubt" in fit.verdict) == (passes, not passes)


def test_a_check_point_that_cannot_be_computed_fails():
    degrees = np.vstack([SQUARE, MIDDLE]) / (4000, 4000, 1) + (114, 30, 0)
    source = degrees.copy()
    source[4, 1] = 95
    fit = Fit(CommonPoints(source, degrees, checks=np.arange(5) == 4), "three", frames=(DEGREES, DEGREES))
    assert_verdict(fit, False, 1)

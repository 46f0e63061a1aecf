"""Fits to made-up points. Expected values come from the formulas that made them, and from brute force."""

from contextlib import nullcontext

import numpy as np
import pyproj
import pytest
from pytest import approx

from gk_tools.core import CGCS2000, KRASSOWSKY, CommonPoints, Fit, InputError
from gk_tools.core.fitting.blunders import beta_tail
from gk_tools.core.fitting.comparison import plan_scores
from gk_tools.core.fitting.helmert_tables import small_angle_parameters
from gk_tools.core.transformations.systems import Frame, System

DATUMS = Frame(System("geographic"), CGCS2000), Frame(System("geographic"), KRASSOWSKY)
SHIFT = pyproj.Transformer.from_pipeline(
    "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert +x=-24 +y=123 +z=94 +rx=-1.5 +ry=2.5 +rz=4 +s=3 "
    "+convention=coordinate_frame +step +inv +proj=cart +ellps=krass"
)


def job(seed, count=8, noise=0.0, rotation=23.0, scale=1.00002):
    """A site of 2 km, and the same points on a prefixed grid."""
    random = np.random.default_rng(seed)
    source = random.uniform(0, 2000, (count, 2))
    plane = source @ (1, 1j) * scale * np.exp(-1j * np.radians(rotation)) + (38_512_345 + 3_387_654j)
    return source, np.column_stack([plane.real, plane.imag]) + random.normal(0, noise, (count, 2))


def region(seed, degrees, count=9):
    random = np.random.default_rng(seed)
    source = (114, 30, 0) + random.uniform(0, 1, (count, 3)) * (degrees, degrees, 1000)
    return source, np.column_stack(SHIFT.transform(*source.T))


def said(fit, *words):
    return any(all(word in warning for word in words) for warning in fit.warnings)


@pytest.mark.parametrize("rotation", [0, 0.001, 45, 90, 179.999, -135])
@pytest.mark.parametrize("model", ["similarity", "rigid", "affine"])
def test_any_rotation_on_prefixed_coordinates(model, rotation):
    source, target = job(1, rotation=rotation, scale=1)
    fit = Fit(CommonPoints(source, target), model)
    assert fit.passed
    assert fit.errors.max() < 1e-7
    assert model == "affine" or fit.parameters()["rotation"].value == approx(rotation, abs=1e-9)


@pytest.mark.parametrize("model", ["similarity", "rigid", "shift", "affine"])
@pytest.mark.parametrize("spread", [False, True])
def test_the_leave_one_out_error_is_that_of_a_fit_without_the_point(model, spread):
    source, target = job(2, noise=0.02, rotation=0, scale=1)
    sigmas = np.linspace(0.01, 0.03, len(source))
    fit = Fit(CommonPoints(source, target, sigmas=sigmas), model, spread=spread)
    others = [Fit(CommonPoints(source, target, sigmas=sigmas, checks=one), model, spread=spread) for one in np.eye(8)]
    assert fit.unseen is fit.leave_one_out_errors
    assert fit.leave_one_out_errors == approx([other.check_rms for other in others], abs=1e-5)


def test_uncertainties_are_the_scatter_of_repeated_fits():
    source, exact = job(3)
    noises = np.random.default_rng(3).normal(0, 0.01, (200, *exact.shape))
    fits = [Fit(CommonPoints(source, exact + noise)).parameters() for noise in noises]
    for name in ("shift_north", "rotation", "scale", "moved_east"):
        values, sigmas = np.array([one[name] for one in fits]).T
        assert np.sqrt(np.mean(sigmas**2)) == approx(values.std(), rel=0.15)


@pytest.mark.parametrize("count", range(5, 11))
def test_a_blunder_is_found_and_a_clean_set_is_spared(count):
    found = lost = 0
    for seed in range(200):
        source, target = job((count, seed), count, noise=0.01)
        lost += Fit(CommonPoints(source, target), drop_blunders=True).blunders.any()
        target[0] += 0.2 * np.array([np.cos(seed), np.sin(seed)])
        found += Fit(CommonPoints(source, target)).blunders[0]
    assert found >= 190
    assert lost <= 10


def test_a_blunder_is_left_out_only_on_request():
    source, target = job(4, noise=0.003)
    target[2, 0] += 0.5
    kept, dropped = (Fit(CommonPoints(source, target), drop_blunders=drop) for drop in (False, True))
    assert kept.status == dropped.status == ["used"] * 2 + ["blunder"] + ["used"] * 5
    assert (kept.passed, kept.rms > 0.1, dropped.passed, dropped.rms < 0.01) == (False, True, True, True)
    assert not Fit(CommonPoints(source, target), tolerance=0.6).blunders.any()


def test_two_blunders_do_not_hide_each_other():
    source, target = job(5, 10, noise=0.005)
    target[[1, 6]] += (0.4, -0.3)
    assert np.flatnonzero(Fit(CommonPoints(source, target)).blunders).tolist() == [1, 6]


def test_a_blunder_in_height():
    source, target = job(6, noise=0.002)
    heights = 40 + source @ (1e-4, 2e-4) + np.random.default_rng(6).normal(0, 0.002, 8) + 0.3 * (np.arange(8) == 4)
    fit = Fit(CommonPoints(np.c_[source, [12] * 8], np.c_[target, heights]), height_model="plane", drop_blunders=True)
    assert (np.flatnonzero(fit.blunders).tolist(), fit.passed) == ([4], True)
    assert fit.transformation.forward(1000, 1000, 15)[2] == approx(43.3, abs=0.005)


def test_blunders_that_stay_in_the_fit_still_serve_the_height_model():
    source, target = job(6, 6, noise=0.002)
    target[2] += 0.5
    fit = Fit(CommonPoints(np.c_[source, [12] * 6], np.c_[target, [40] * 6]), height_model="quadratic")
    assert (fit.status[2], fit.passed) == ("blunder", False)


def test_the_tail_of_the_beta_function():
    assert beta_tail(0.3, 0.5, 0.5) == approx(2 / np.pi * np.arcsin(np.sqrt(0.3)))  # the arcsine law
    assert beta_tail(0.99, 900, 1) == approx(0.99**900)


@pytest.mark.parametrize("count", [4, 6, 60])
def test_the_usual_mistakes_are_named(count):
    source, target = job(7, count, noise=0.005)
    names = [f"P{number}" for number in range(count)]

    def fit(source=source, target=target, names=names):
        return Fit(CommonPoints(source, target, names))

    assert not fit().warnings
    assert said(fit(target=target[:, ::-1]), "swapped")
    assert not fit(source=source[:, ::-1]).passed
    assert said(fit(target=target[[1, 0, *range(2, count)]]), "P0 and P1", "exchanged")
    assert said(fit(names=["P1", *names[1:]]), "Duplicate", "P1")
    assert said(fit(target=target - np.outer(np.arange(count) == 2, (38e6, 0))), "prefix", "P2")
    assert said(fit(source=source / 0.3048), "source", "feet")
    line = np.outer(np.arange(count), (100, 50))
    assert said(fit(line, line + 1000), "in a line")


def test_points_in_a_line_do_not_determine_an_affine_transformation():
    line = np.outer(np.arange(5), (100, 50))
    with pytest.raises(InputError, match="in a line"):
        Fit(CommonPoints(line, line + 1000), "affine")


@pytest.mark.parametrize(
    ("model", "rows"), [("similarity", [0, 1]), ("similarity", [0, 1, 1]), ("affine", [0, 1, 2]), ("shift", [0])]
)
def test_without_redundancy_nothing_is_checked(model, rows):
    source, target = job(8)
    fit = Fit(CommonPoints(source[rows], target[rows]), model)
    assert not fit.passed
    assert "Nothing was checked" in fit.verdict


@pytest.mark.parametrize("degrees", [0.05, 0.5, 5])
@pytest.mark.parametrize("lacking", ["none", "source", "target", "zeros", "both"])
def test_seven_parameters_with_heights_and_without(degrees, lacking):
    source, target = region(9, degrees, 14)
    if lacking in ("source", "both"):
        source[:, 2] = np.nan
    if lacking in ("target", "zeros", "both"):
        target[:, 2] = 0 if lacking == "zeros" else np.nan
    fit = Fit(CommonPoints(source, target, checks=np.arange(14) > 9), "seven", frames=DATUMS)
    # Without the source's heights, 1000 m of relief times the angle between the two normals remains.
    assert max(fit.rms, fit.check_rms) < {"none": 1e-5, "source": 0.015, "both": 0.015}.get(lacking, 0.001)
    start = source[0] if lacking != "source" else (*source[0, :2], np.nan)
    assert fit.transformation.inverse(*fit.transformation.forward(*start)) == approx(
        start, abs=1e-7, nan_ok=True, rel=0
    )


def test_the_controllers_parameters_are_those_that_made_the_points():
    small = small_angle_parameters(Fit(CommonPoints(*region(10, 5)), "seven", frames=DATUMS).solution.main)
    assert [estimate.value for estimate in small.values()] == approx([-24, 123, 94, -1.5, 2.5, 4, 3], abs=1e-4)


@pytest.mark.parametrize("seed", range(5))
def test_seven_parameters_at_any_rotation(seed):
    random = np.random.default_rng(seed)
    turn, source = np.linalg.qr(random.normal(size=(3, 3)))[0], random.uniform(0, 300, (6, 3))
    fit = Fit(CommonPoints(source, 1.001 * source @ (turn * np.linalg.det(turn)) + (4e6, 1e6, 5e6)), "seven")
    assert fit.passed
    assert np.abs(fit.residuals).max() < 1e-6


def test_spread_residuals_vanish_and_the_inverse_closes():
    source, target = job(11, 40)
    target += 0.3 * np.sin(source / 500)
    fit = Fit(CommonPoints(source, target), spread=True, tolerance=0.5)
    assert fit.errors.max() < 1e-7
    between = np.random.default_rng(11).uniform(-500, 2500, (2, 500))
    assert fit.transformation.inverse(*fit.transformation.forward(*between))[:2] == approx(between, abs=1e-5, rel=0)
    assert min(plan_scores(fit), key=lambda score: np.nan_to_num(score.leave_one_out_rms, nan=9)).is_chosen


def test_too_many_points_are_refused():
    with pytest.raises(InputError, match="more than 200000"):
        CommonPoints(*job(12, 200_001))
    with pytest.raises(InputError, match="spread among 5000 points at most"):
        Fit(CommonPoints(*job(12, 5001)), spread=True)


@pytest.mark.parametrize("layout", ["ring", "corner", "even"])
def test_heights_must_cover_the_area(layout):
    random = np.random.default_rng(13)
    turns, plan = np.arange(12) * np.pi / 6, random.uniform(0, 5000, (12, 2))
    if layout == "ring":
        plan = 1000 * np.c_[np.cos(turns), np.sin(turns)] + random.normal(0, 2, (12, 2))
    heights = 80 + random.normal(0, 0.003, 12)
    if layout == "corner":
        plan[:5], heights[5:] = plan[:5] / 50, np.nan
    points = CommonPoints(np.c_[plan, [50] * 12], np.c_[plan, heights])
    fit = Fit(points, height_model="plane" if layout == "corner" else "quadratic")
    assert (fit.passed, said(fit, "do not determine the heights")) == (layout == "even", layout != "even")


def test_other_units_are_pointed_out():
    source, target = job(14)
    in_degrees = Fit(CommonPoints(target, source / 1e5 + (114, 30)))
    assert (in_degrees.passed, said(in_degrees, "target", "degrees")) == (False, True)
    assert said(Fit(CommonPoints(source * 1000, target)), "far from 1")


def test_on_a_site_heights_of_zero_are_heights():
    source, target = job(15)
    fit = Fit(CommonPoints(np.c_[source, [0] * 8], np.c_[target, [41.5] * 8]), height_model="constant")
    assert fit.transformation.forward(5, 5, 3)[2] == approx(44.5)


@pytest.mark.parametrize(("difference", "is_refused"), [(0.09, False), (0.11, True)])
def test_residuals_that_change_by_over_a_tenth_of_the_distance_are_not_spread(difference, is_refused):
    source = np.vstack([job(16)[0], [(900, 900), (901, 900)]])
    points = CommonPoints(source, source + np.outer(np.arange(10) == 9, (0, difference)))
    with pytest.raises(InputError, match="9 and 10") if is_refused else nullcontext():
        assert Fit(points, "shift", spread=True).errors.max() < 1e-6


def test_a_national_network():
    source, target = job(17, 26_000, noise=0.003)
    target[77] += 0.3
    fit = Fit(CommonPoints(source, target), drop_blunders=True)
    assert (fit.passed, np.flatnonzero(fit.blunders).tolist()) == (True, [77])
    assert fit.rms == approx(0.003 * np.sqrt(2), rel=0.02)


def test_a_point_that_is_listed_twice_is_spread_once():
    source, target = job(18, 30, noise=0.002)
    once, twice = (Fit(CommonPoints(source[rows], target[rows]), spread=True) for rows in (np.r_[:30], np.r_[:30, 4]))
    assert (twice.passed, said(twice, "coordinates of an earlier one", "31")) == (True, True)
    assert twice.leave_one_out_errors == approx(once.leave_one_out_errors[np.r_[:30, 4]], abs=1e-6)


def test_all_close_pairs_that_disagree_are_named_or_left_out():
    source, target = job(19, 200)
    target += 0.3 * np.sin(source / 700)
    points = CommonPoints(np.vstack([source, source[:40] + 0.05]), np.vstack([target, target[:40] + 0.15]))
    with pytest.raises(InputError, match="40 pair") as refusal:
        Fit(points, spread=True)
    assert all(f" {number} and {200 + number} (" in str(refusal.value) for number in range(1, 41))
    fit = Fit(points, spread=True, drop_blunders=True, tolerance=0.1)
    assert (fit.passed, fit.used.tolist()) == (True, [False] * 40 + [True] * 160 + [False] * 40)


@pytest.mark.parametrize("count", [10, 100, 1000])
@pytest.mark.parametrize("seed", range(4))
def test_a_distorted_network_does_not_tilt_a_fit_of_the_plan(count, seed):
    source, target = region(seed, 2, count)
    random = np.random.default_rng(seed)
    waves = (source[:, :2] - (114, 30)) @ random.normal(0, 1.5, (2, 2)) + random.uniform(0, 6, 2)
    points = CommonPoints(source[:, :2], target[:, :2] + 0.8e-5 * np.sin(waves))
    values = small_angle_parameters(Fit(points, "seven", frames=DATUMS).solution.main)
    assert max(abs(values[f"rotation_{axis}"].value) for axis in "xyz") < 25
    assert max(abs(values[f"shift_{axis}"].value) for axis in "xyz") < 800


def test_a_point_that_is_switched_off_is_neither_fitted_nor_judged():
    source, target = job(20)
    target[3, 0] += 5
    fit = Fit(CommonPoints(source, target, checks=np.arange(8) == 3, left_out=np.arange(8) == 3))
    assert (fit.passed, fit.status[3], fit.errors[3], fit.warnings) == (True, "off", approx(5), [])

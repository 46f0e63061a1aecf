"""What every record in MODELS must hold. None of it needs the published fits."""

import numpy as np
import pyproj
import pytest
from oracles import ROOT
from pytest import approx

from gk_tools.core import CommonPoints, Fit, InputError
from gk_tools.core.fitting.models import HEIGHT_MODELS, MODELS
from gk_tools.core.fitting.parameter_tables import ParameterTable

SOURCE = np.random.default_rng(1).uniform(0, 2000, (9, 3))
COS, SIN = np.cos(np.radians(25)), np.sin(np.radians(25))
# For each model: the most general PROJ operation that it can follow, and the parameters that it must then find.
TRUTHS = {
    "similarity": (
        f"affine +xoff=70 +yoff=-40 +s11={1.001 * COS} +s12={1.001 * SIN} +s21={-1.001 * SIN} +s22={1.001 * COS}",
        {"shift_east": 70, "shift_north": -40, "rotation": 25, "scale": 1.001},
    ),
    "rigid": (
        f"affine +xoff=70 +yoff=-40 +s11={COS} +s12={SIN} +s21={-SIN} +s22={COS}",
        {"shift_east": 70, "shift_north": -40, "rotation": 25, "scale": 1},
    ),
    "shift": ("affine +xoff=70 +yoff=-40", {"shift_east": 70, "shift_north": -40, "rotation": 0, "scale": 1}),
    "affine": (
        "affine +xoff=70 +yoff=-40 +s11=1.01 +s12=0.02 +s21=-0.03 +s22=0.98",
        {"east_by_east": 1.01, "east_by_north": 0.02, "north_by_east": -0.03, "north_by_north": 0.98},
    ),
    "seven": (
        "helmert +x=70 +y=-40 +z=9 +rx=100 +ry=-200 +rz=300 +s=50 +convention=coordinate_frame +exact",
        {"shift_x": 70, "rotation_x": 100, "rotation_y": -200, "rotation_z": 300, "scale_ppm": 50},
    ),
    "three": ("helmert +x=70 +y=-40 +z=9", {"shift_x": 70, "shift_y": -40, "shift_z": 9}),
}
# A projection needs a datum, so test_own_meridian.py holds these for it.
BETWEEN_SITES = [model for model in MODELS if not model.is_projection]
every_model = pytest.mark.parametrize("model", BETWEEN_SITES, ids=lambda model: model.key)


def target_for(key):
    return np.column_stack(pyproj.Transformer.from_pipeline(f"+proj={TRUTHS[key][0]}").transform(*SOURCE.T))


@every_model
def test_it_finds_the_parameters_that_proj_was_given(model):
    fit = Fit(CommonPoints(SOURCE, target_for(model.key)), model.key)
    found, expected = fit.parameters(), TRUTHS[model.key][1]
    assert tuple(found) == model.parameters
    assert {name: found[name].value for name in expected} == approx(expected, abs=1e-5)
    assert np.column_stack(fit.transformation.forward(*SOURCE.T)) == approx(target_for(model.key), abs=1e-6)
    assert fit.passed


@every_model
def test_it_is_no_other_model_under_a_new_name(model):
    points = CommonPoints(SOURCE, target_for("affine") + SOURCE[:, ::-1] / 50)
    results = {other.key: Fit(points, other.key).residuals for other in BETWEEN_SITES}
    assert [key for key, residuals in results.items() if np.allclose(residuals, results[model.key])] == [model.key]


@every_model
def test_its_fewest_points_are_enough_and_needed(model):
    count, target = model.fewest_points, target_for(model.key)
    fit = Fit(CommonPoints(SOURCE, target, checks=np.arange(9) >= count), model.key)
    assert fit.check_rms < 1e-5
    with pytest.raises(InputError, match=f"needs {count} or more"):
        Fit(CommonPoints(SOURCE, target, checks=np.arange(9) >= count - 1), model.key)


@every_model
def test_it_says_whether_a_line_of_points_leaves_it_open(model):
    line = np.outer(np.arange(6), (100, 50, 1))
    if model.needs_area:
        with pytest.raises(InputError, match="in a line"):
            Fit(CommonPoints(line, line + 10), model.key)
    else:
        assert Fit(CommonPoints(line, line + 10), model.key).passed


@every_model
def test_the_report_and_the_manual_have_it(model):
    fit = Fit(CommonPoints(SOURCE, target_for(model.key)), model.key)
    assert any(isinstance(part, ParameterTable) and part.rows for part in model.tables(fit.solution.main))
    manual = (ROOT / "docs" / "transformations.md").read_text(encoding="utf-8")
    row = next(line for line in manual.splitlines() if line.startswith(f"| {MODELS.index(model)} {model.key}"))
    assert f"| {model.fewest_points} |" in row
    assert f'"{model.key}"' in Fit.__doc__


@pytest.mark.parametrize("model", HEIGHT_MODELS[1:], ids=lambda model: model.key)
def test_a_height_model_is_numpys_least_squares_polynomial(model):
    rises = np.random.default_rng(2).normal(30, 0.2, 9)
    fit = Fit(CommonPoints(SOURCE, SOURCE + np.outer(rises, (0, 0, 1))), "shift", model.key)
    e, n, _ = SOURCE.T / 1000
    terms = np.column_stack([np.ones(9), e, n, e * e, e * n, n * n])[:, : model.terms]
    coefficients, (square_sum,), *_ = np.linalg.lstsq(terms, rises, rcond=None)
    assert fit.residuals[2] == approx(terms @ coefficients - rises, abs=1e-8)
    assert fit.solution.surface.adjustment.sigma0 == approx(np.sqrt(square_sum / (9 - model.terms)))


def test_weights_are_those_of_numpys_least_squares():
    sigmas = np.linspace(0.005, 0.05, 9)
    target = target_for("similarity") + np.random.default_rng(3).normal(0, 0.02, (9, 3))
    terms, given = np.c_[np.ones(9), SOURCE[:, :2] @ (1, 1j)], target[:, :2] @ (1, 1j)
    residuals = terms @ np.linalg.lstsq(terms / sigmas[:, None], given / sigmas, rcond=None)[0] - given
    fit = Fit(CommonPoints(SOURCE, target, sigmas=sigmas))
    assert fit.residuals[:2] == approx(np.array([residuals.real, residuals.imag]), abs=1e-8)

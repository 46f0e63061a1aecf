"""Published fits, to their printed digits. The sources are named beside the reference tables."""

import numpy as np
import pytest
from oracles import published
from pytest import approx

from gk_tools.core import CommonPoints, Fit, Helmert, Transformation
from gk_tools.core.fitting.helmert_tables import small_angle_parameters


def columns(name, *groups):
    rows = published(f"fits/{name}.csv")
    return [np.array([[float(row[key] or "nan") for key in keys.split()] for row in rows]) for keys in groups]


def values(fit, *names):
    return [fit.parameters()[name].value for name in names]


def computed(fit, source):
    return np.column_stack(fit.transformation.forward(*source.T)[:2])


def test_ghilanis_similarity():
    source, target, control = columns("ghilani_similarity", "x y", "E N", "control")
    fit = Fit(CommonPoints(source, target, checks=control[:, 0] == 0))
    assert values(fit, "scale") == approx([4.5196205], abs=5e-8)
    assert fit.solution.main.adjustment.sigma0 == approx(0.1398, abs=5e-5)
    assert np.abs(fit.residuals[:2, 3:]).max() <= 0.0005


@pytest.mark.parametrize(
    ("model", "printed", "shifts"),
    [("similarity", "E_fit N_fit", [2998.995, 3000.946]), ("rigid", "E_rigid N_rigid", [2999.022, 3000.977])],
)
def test_deakins_weighted_fits(model, printed, shifts):
    source, target, weights, results = columns("deakin_weighted", "U V", "E N", "weight", printed)
    fit = Fit(CommonPoints(source, target, sigmas=weights[:, 0] ** -0.5), model)
    assert values(fit, "shift_east", "shift_north") == approx(shifts, abs=0.0005, rel=0)
    assert computed(fit, source) == approx(results, abs=0.00051, rel=0)
    if model == "similarity":
        assert fit.solution.main.step.matrix[0] == approx((1.000014359, 0.000485377), abs=5e-10, rel=0)


def test_hartzells_affine():
    fit = Fit(CommonPoints(*columns("hartzell_affine", "x y", "X Y")), "affine")
    matrix = [0.0118994263, 0.0000002998, -0.0000013405, 0.0119012647]
    assert np.ravel(fit.solution.main.step.matrix) == approx(matrix, abs=5e-11, rel=0)
    assert values(fit, "shift_east", "shift_north") == approx([-122.0170, 123.5343], abs=5e-5, rel=0)


def test_swedens_seven_parameters():
    fit = Fit(CommonPoints(*columns("sweden_20", "x y z", "X Y Z")), "seven")
    step = fit.solution.main.step
    assert step.shift == approx((-419.5684, -99.2460, -591.4559), abs=5e-5, rel=0)
    assert step.rotation == approx((0.85019, 1.81415, -7.85348), abs=5e-6, rel=0)
    assert step.scale_ppm == approx(1.0237, abs=5e-5)
    small = [small_angle_parameters(fit.solution.main)[f"shift_{axis}"].value for axis in "xyz"]
    assert np.abs(np.subtract(small, step.shift)).max() == approx(0.004, abs=0.001)


def test_gosts_parameters_give_credos_results():
    source, target = columns("sk42_sk95_credo", "x y z", "X Y Z")
    to_pz90 = Transformation((Helmert((25, -141, -80), (0, -0.35, -0.66)),))
    result = Transformation((Helmert((25.9, -130.94, -81.76)),)).inverse(*to_pz90.forward(*source.T))
    assert np.column_stack(result) == approx(target, abs=0.001, rel=0)
    assert Fit(CommonPoints(source, target), "seven").rms < 0.001


def test_the_guidance_notes_examples():
    for row in published("fits/epsg_gn72_3d.csv"):
        point, shift, turn, pivot, expected = (
            np.array([float(row[key]) for key in keys.split()])
            for keys in ("x y z", "tx ty tz", "rx_sec ry_sec rz_sec", "px py pz", "X Y Z")
        )
        helmert = Helmert(tuple(shift), tuple(-turn if row["name"] == "position_vector" else turn), float(row["ppm"]))
        assert np.add(Transformation((helmert,)).forward(*(point - pivot)), pivot) == approx(expected, abs=0.01, rel=0)


def test_wuhans_height_plane():
    fit = Fit(CommonPoints(*columns("whu_height", "x y h1", "x y h2")), "shift", "plane")
    assert [*values(fit, "rise"), fit.solution.surface.adjustment.sigma0] == approx([-0.0028, 0.0407], abs=5e-5)


@pytest.mark.parametrize(("model", "sigma"), [("constant", 70.6), ("plane", 63.1), ("quadratic", 21.2)])
def test_finlands_heights(model, sigma):
    sides = columns("finland_n60_n2000", "source_x source_y source_z", "source_x source_y target_z")
    assert 1000 * Fit(CommonPoints(*sides), "shift", model).solution.surface.adjustment.sigma0 == approx(
        sigma, abs=0.05
    )


def test_finlands_distorted_network():
    source, target, names = columns("finland_ykj_tm35", "E_ykj N_ykj", "E_tm35 N_tm35", "name")
    assert Fit(CommonPoints(source, target)).rms == approx(1.122, abs=0.0005)
    points = CommonPoints(source, target, checks=names[:, 0] % 5 == 0)
    assert Fit(points).check_rms == approx(1.13, abs=0.005)
    assert Fit(points, spread=True).check_rms == approx(0.077, abs=0.0005)

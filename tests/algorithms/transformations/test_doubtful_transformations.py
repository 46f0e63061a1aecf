"""What the transformation tools refuse, and what they warn of."""

import numpy as np
import pytest
from common_points import FIELDS, GNSS, SITE, apply, both, fit, in_beijing, on_grid
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, make_layer, points, run, table

from gk_tools.algorithms.transformations.handover import proj_agrees
from gk_tools.core import Helmert, Transformation
from gk_tools.core.transformations.step import Inverted

GRID = on_grid(SITE)
DATUMS = {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:4326"}


def refusal(words):
    return pytest.raises(QgsProcessingException, match=words)


@pytest.mark.parametrize(("metres", "is_warned"), [(2950, False), (3050, True)])
def test_two_crss_farther_apart_than_any_datums(metres, is_warned):
    made = fit(GRID, GRID + np.array([metres, 0]), SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:2383")
    assert made.warned("over 3 km apart") == is_warned


def test_an_impossible_point_is_named():
    source = GNSS[:, :2].copy()
    source[2, 1] = 95
    crss = {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:2414"}
    with refusal("impossible in their CRS: P2"):
        fit(source, in_beijing(GNSS)[:, :2], **crss)
    assert fit(source, in_beijing(GNSS)[:, :2], DROP_BLUNDERS=True, **crss)["PASSED"]


def test_a_report_on_eastings_that_lack_their_prefix(folder):
    made = fit(GRID, GRID + 50, SOURCE_CRS="EPSG:2362", TARGET_CRS="EPSG:4547", REPORT=folder / "r.html")
    assert made.warned("zone prefix")
    assert "Seven parameters</td><td>–" in (folder / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("seconds", "agrees"), [(0.1, True), (5, False)])
def test_a_pipeline_that_proj_computes_otherwise_is_noticed(seconds, agrees):
    # PROJ undoes a small-angle rotation by transposing it, which is off by the radius times the angle squared.
    backwards = Transformation((Inverted(Helmert((0, 0, 0), (0, 0, seconds))),))
    assert proj_agrees(backwards, np.array([[6.4e6], [0], [0]])) == agrees


def test_what_a_model_lacks_is_named():
    with refusal("No common point has a height"):
        fit(SITE, GRID, HEIGHT_MODEL=1)
    with refusal("needs every point's height"):
        fit(SITE, GRID, MODEL=4)
    with refusal("three or more points that are not in a line"):
        fit(SITE[:2], GRID[:2], SPREAD=True)


def test_sides_that_cannot_be_paired():
    with refusal("same coordinates"):
        run("fittransformation", points(None, *SITE))
    with refusal("matched by name"):
        run("fittransformation", points(None, *SITE), TARGET=points(4547, *GRID))
    with refusal("must be points"):
        run("fittransformation", make_layer("LineString", None, ["LineString(0 0,1 1)"]))
    with refusal("another datum than its layer"):
        run("fittransformation", points(4547, *GRID), SOURCE_CRS="EPSG:2383")
    with refusal("perhaps is neither true nor false"):
        run("fittransformation", both(SITE, GRID, check=["perhaps"] * 8), **FIELDS, CHECK_FIELD="check")


def test_a_point_with_a_large_sigma_hardly_counts():
    target = GRID + np.outer(np.arange(8) == 0, (0.015, 0))
    made = run("fittransformation", both(SITE, target, s=[1.0] + [0.001] * 7), **FIELDS, SIGMA_FIELD="s")
    assert made.column("fit_de") == approx([-0.015] + [0] * 7, abs=1e-6)


def test_a_geometry_is_taken_to_the_chosen_crs_on_its_datum():
    names = list("abcdefgh")
    degrees = points(4490, *by_qgis(4547, 4490, *GRID), name=names)
    made = run("fittransformation", points(None, *SITE, name=names), TARGET=degrees, TARGET_CRS="EPSG:4547")
    assert (made["RMS"] < 1e-6, made.layer.crs().authid()) == (True, "EPSG:4547")


@pytest.mark.parametrize(
    ("parameter", "harmless", "doubtful", "words"),
    [
        ("SHIFT_Z", 2990, 3010, "No two datums"),
        ("ROTATION_X", 2.1e-4, 1.9e-4, "may be radians"),
        ("SCALE_PPM", 1.1e-4, 0.9e-4, "looks like a factor"),
        ("SCALE_PPM", 1, 1.000002, "looks like a factor"),
    ],
)
def test_seven_parameters_in_another_unit(parameter, harmless, doubtful, words):
    assert not run("sevenparameters", **DATUMS, CONVENTION=1, **{parameter: harmless}).warned(words)
    assert run("sevenparameters", **DATUMS, CONVENTION=1, **{parameter: doubtful}).warned(words)


def test_known_parameters_in_the_wrong_kind_of_system():
    with refusal("must be on a datum"):
        run("sevenparameters", SOURCE_CRS='WKT:LOCAL_CS["site",UNIT["metre",1]]', TARGET_CRS="EPSG:4490")
    with refusal("hold in a plane"):
        run("fourparameters", SOURCE_CRS="EPSG:4490")
    assert run("fourparameters", SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:4548").warned("different meridians")
    assert not run("fourparameters", SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:2383").log.warnings


@pytest.mark.parametrize(("scale", "is_warned"), [(1.0099, False), (1.0101, True), (0.9901, False), (0.9899, True)])
def test_a_scale_that_may_be_ppm(scale, is_warned):
    assert run("fourparameters", SCALE=scale).warned("over 1 %") == is_warned


def test_fields_that_do_not_go_together():
    made = run("fourparameters")
    with refusal("goes with the northing and easting"):
        apply(points(None, (1, 2), h=[3.0]), made, HEIGHT_FIELD="h")
    with refusal("has no geometry"):
        apply(table(n=[1.0], e=[2.0]), made)


@pytest.mark.parametrize(("beyond", "is_warned"), [(0.24, False), (0.26, True)])
def test_well_outside_is_a_quarter_of_the_span(beyond, is_warned):
    diamond = 500.0 * np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])
    result = apply(points(None, (500 + 1000 * beyond, 0)), fit(diamond, diamond + 7000))
    assert result.warned("Well outside") == is_warned

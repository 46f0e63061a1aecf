"""Fitted and known parameters. Expected values come from PROJ, through pyproj or QGIS, and closed formulas."""

import numpy as np
import pyproj
import pytest
from awkward import MSK
from common_points import (
    FIELDS,
    GNSS,
    SEVEN,
    SITE,
    TENTH,
    apply,
    both,
    by_proj,
    fit,
    in_beijing,
    on_grid,
    with_z,
    xyz_of,
)
from oracles import published
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from support import by_qgis, points, run, saved, xy_of


def test_a_fits_rows_and_results(folder):
    target = on_grid(SITE)
    target[3, 1] += 0.25
    target[7] = np.nan
    layer = both(SITE, target, check=["", "", "", "", "", "yes", "0", ""])
    result = run(
        "fittransformation", layer, **FIELDS, CHECK_FIELD="check", DROP_BLUNDERS=True, REPORT=folder / "r.html"
    )
    assert [row["fit_status"] for row in result.rows] == ["used"] * 3 + [
        "blunder",
        "used",
        "check",
        "used",
        "unmatched",
    ]
    assert [result.rows[3][f"fit_{key}"] for key in ("dn", "de", "error", "unseen")] == approx(
        [-0.25, 0, 0.25, 0.25], **TENTH
    )
    assert [result[key] for key in ("RMS", "CHECK_RMS", "BLUNDERS", "PASSED", "FAILED")] == approx(
        [0, 0, 1, True, 1], **TENTH
    )
    assert result.warned("Blunders", "P3")
    assert not result.layer.crs().isValid()
    report = (folder / "r.html").read_text(encoding="utf-8")
    assert (
        report.index("PASSED")
        < report.index("<svg")
        < report.index("Leave-one-out")
        < report.index("Rotation (degrees)")
    )


def test_two_layers_are_matched_by_name(folder):
    source = points(None, *SITE, name=["a", "B", "c", "<b>d", "e", "f", "f", "only"])
    target = points(4547, *on_grid(SITE[::-1]), id=["other", "f", "x", "E ", "<b>d", "c", "b", "A"])
    result = run(
        "fittransformation", source, TARGET=target, NAME_FIELD="name", TARGET_NAME_FIELD="id", REPORT=folder / "r.html"
    )
    assert [row["fit_status"] for row in result.rows] == ["used"] * 5 + ["unmatched"] * 6
    assert (result["PASSED"], result.layer.crs().authid()) == (True, "EPSG:4547")
    assert result.warned("Duplicate", "f")
    assert result.warned("for want of a partner", "only", "other")
    assert "<b>d" not in (folder / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("model", range(6))
@pytest.mark.parametrize("height_model", [0, 2])
def test_proj_agrees_with_the_pipeline_and_the_inverse_closes(model, height_model):
    made = fit(
        GNSS, in_beijing(GNSS), SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", MODEL=model, HEIGHT_MODEL=height_model
    )
    assert made["RMS"] < {4: 1e-5, 0: 0.004}.get(model, 0.2)
    assert made.noted("first projected on the meridian 114") == (model < 4)
    moved = apply(with_z(4490, GNSS), made).layer
    assert (moved.crs().authid(), xyz_of(moved)) == ("EPSG:2414", approx(by_proj(made, GNSS), **TENTH))
    back = xyz_of(apply(moved, made, INVERSE=True).layer)
    assert (back - GNSS) * (1e5, 1e5, 1) == approx(0 * GNSS, **TENTH)


@pytest.mark.parametrize("given", [{"SPREAD": True}, {"HEIGHT_MODEL": 3}])
def test_what_proj_cannot_do_has_no_pipeline(given):
    made = fit(np.c_[SITE, SITE[:, 0] / 99], np.c_[on_grid(SITE), SITE[:, 1] / 99], TARGET_CRS="EPSG:4547", **given)
    assert made["PIPELINE"] == ""
    assert (made["CRS_WKT"] == "") == ("SPREAD" in given)


@pytest.mark.parametrize("model", [0, 3])
@pytest.mark.parametrize(
    ("crs", "origin"),
    [
        ("EPSG:4547", 638_000 + 3_380_000j),
        (f"PROJ:{MSK}", 2_220_000 + 460_000j),
        ("EPSG:2154", 650_000 + 6_860_000j),
        ("EPSG:31282", 9000 + 5_270_000j),
    ],
)
@pytest.mark.parametrize("site_is_target", [False, True])
def test_the_crs_draws_site_data_in_the_right_place_after_a_geopackage(folder, model, crs, origin, site_is_target):
    grid = on_grid(SITE * (1, 1.001 if model else 1), origin, -120)
    made = (
        fit(grid, SITE, SOURCE_CRS=crs, MODEL=model) if site_is_target else fit(SITE, grid, TARGET_CRS=crs, MODEL=model)
    )
    layer = saved(points(QgsCoordinateReferenceSystem.fromWkt(made["CRS_WKT"]), *SITE), folder / "site.gpkg")
    assert by_qgis(layer.crs(), crs, *SITE) == approx(grid, abs=0.001, rel=0)
    assert by_qgis(layer.crs(), 4326, *SITE) == approx(by_qgis(crs, 4326, *grid), abs=1e-8, rel=0)


def test_another_meridian_is_projected_first():
    source = by_qgis(4490, 4548, *GNSS[:, :2])
    made = fit(source, in_beijing(GNSS * (1, 1, 0))[:, :2], SOURCE_CRS="EPSG:4548", TARGET_CRS="EPSG:2414")
    assert made["RMS"] < 0.001
    assert made.noted("first projected on the meridian 114")


def test_feet_and_a_lambert_grid():
    grid = on_grid(SITE, 440_000 + 165_000j) * 3937 / 1200
    made = fit(SITE, grid, TARGET_CRS="EPSG:2264", MODEL=1, TOLERANCE=0.1)
    assert made["RMS"] == approx(3e-5 * np.sqrt(SITE.var(axis=0).sum()), rel=1e-3)
    degrees = by_qgis(2264, 4269, *grid)
    made = fit(degrees, grid + 30, SOURCE_CRS="EPSG:4269", TARGET_CRS="EPSG:2264")
    assert xy_of(apply(points(4269, *degrees), made).layer) == approx(grid + 30, abs=0.001, rel=0)
    assert by_proj(made, degrees) == approx(grid + 30, abs=0.001, rel=0)


def test_geocentric_coordinates():
    xyz = np.column_stack(pyproj.Transformer.from_crs(4480, 4479, always_xy=True).transform(*GNSS.T))
    made = fit(xyz, xyz + (10, -20, 30), SOURCE_CRS="EPSG:4479", TARGET_CRS="EPSG:4978", MODEL=5)  # noqa: RUF005
    assert made["PASSED"]
    assert by_proj(made, xyz) - xyz == approx(np.tile((10, -20, 30), (8, 1)), **TENTH)
    assert xyz_of(apply(with_z(4490, GNSS), made).layer) - xyz == approx(np.tile((10, -20, 30), (8, 1)), **TENTH)


def test_britain_with_seven_parameters():
    rows = published("fits/ostn15_40.csv")
    source, target = (
        np.array([[float(row[key]) for key in keys] for row in rows]) for keys in (("lon", "lat", "h"), "ENH")
    )
    result = fit(source, target, SOURCE_CRS="EPSG:4258", TARGET_CRS="EPSG:27700", MODEL=4)
    assert result["RMS"] == approx(2.12, abs=0.005)


@pytest.mark.parametrize(("number", "convention"), [(1, "position_vector"), (2, "coordinate_frame")])
def test_known_seven_parameters(number, convention):
    made = run("sevenparameters", SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", CONVENTION=number, **SEVEN)
    assert xyz_of(apply(with_z(4490, GNSS), made).layer) == approx(in_beijing(GNSS, convention), **TENTH)
    assert by_proj(made, GNSS) == approx(in_beijing(GNSS, convention), **TENTH)
    flat = apply(apply(points(4490, *GNSS[:, :2]), made).layer, made, INVERSE=True).layer
    assert xy_of(flat) == approx(GNSS[:, :2], abs=1e-10, rel=0)


def test_a_rotation_needs_its_convention():
    # On the equator, 2 × 1″ × 6378 km is 61.8 m.
    with pytest.raises(QgsProcessingException, match=r"CONVENTION.*61\.8 m apart"):
        run("sevenparameters", SOURCE_CRS="EPSG:4326", TARGET_CRS="EPSG:4322", ROTATION_Z=1)
    assert run("sevenparameters", SOURCE_CRS="EPSG:4326", TARGET_CRS="EPSG:4322", SHIFT_Z=4.5)["PIPELINE"]


def test_known_four_parameters():
    made = run(
        "fourparameters", TARGET_CRS="EPSG:4547", SHIFT_NORTH=3_380_000, SHIFT_EAST=538_000, ROTATION=31, SCALE=1.00003
    )
    assert xy_of(apply(points(None, *SITE), made).layer) == approx(on_grid(SITE), **TENTH)
    assert by_proj(made, SITE) == approx(on_grid(SITE), **TENTH)
    assert by_qgis(QgsCoordinateReferenceSystem.fromWkt(made["CRS_WKT"]), 4547, *SITE) == approx(
        on_grid(SITE), abs=0.001, rel=0
    )


@pytest.mark.parametrize("height_model", [0, 1])
def test_an_export_says_that_fitted_heights_are_not_applied(height_model, folder):
    file = folder / "fit.json"
    crss = {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:2414"}
    fit(GNSS, in_beijing(GNSS), MODEL=0, HEIGHT_MODEL=height_model, TRANSFORMATION=file, **crss)
    result = run("exportpoints", with_z(4490, GNSS), GRID=1, TRANSFORMATION=file, OUTPUT=folder / "a.csv")
    assert bool(result.warned("also changes heights")) == bool(height_model)


@pytest.mark.parametrize("z", [-999999, -9999.99, -3.4028235e38, 99999])
def test_a_marker_does_not_move_the_plan_unnoticed(z, folder):
    shifts = {"SHIFT_X": 100, "SHIFT_Y": -50, "SHIFT_Z": 80, "TRANSFORMATION": folder / "t.json"}
    made = run("sevenparameters", SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:2383", **shifts)
    result = apply(with_z(4547, np.array([[520_000, 3_400_000, 0], [520_000, 3_400_000, z]], float)), made)
    level, marked = xyz_of(result.layer)
    if z < 0:
        assert marked == approx([*level[:2], z], abs=1e-3, rel=0)
    else:
        assert result.warned("marker", "id 2]")

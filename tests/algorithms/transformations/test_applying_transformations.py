"""Applying a file, and TRANSFORMATION. Expected values come from PROJ, through pyproj or QGIS, and closed formulas."""

import json
import re

import numpy as np
import pytest
from awkward import AWKWARD
from common_points import GNSS, SEVEN, SITE, TENTH, apply, by_proj, fit, in_beijing, on_grid, with_z, xyz_of
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, make_layer, points, run, table, wkts_of, xy_of


@pytest.fixture(scope="module")
def site_fit():
    return fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547")


@pytest.fixture(scope="module")
def seven():
    return run("sevenparameters", SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", CONVENTION=2, **SEVEN)


@pytest.mark.parametrize(
    ("kind", "before", "after"),
    [
        ("PointZM", "PointZM(1 2 3 4)", "PointZM(12 19 3 4)"),
        ("Point25D", "Point25D(1 2 3)", "PointZ(12 19 3)"),
        ("MultiPointM", "MultiPointM((1 2 9),(3 4 8))", "MultiPointM((12 19 9),(14 17 8))"),
        (
            "CompoundCurveZ",
            "CompoundCurveZ(CircularStringZ(0 0 1,1 1 2,2 0 3),(2 0 3,5 0 4))",
            "CompoundCurveZ(CircularStringZ(10 20 1,11 19 2,10 18 3),(10 18 3,10 15 4))",
        ),
        (
            "MultiPolygon",
            "MultiPolygon(((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1)))",
            "MultiPolygon(((10 20,10 11,19 20,10 20),(11 19,11 18,12 19,11 19)))",
        ),
        (
            "CurvePolygon",
            "CurvePolygon(CircularString(0 0,2 0,0 0))",
            "CurvePolygon(CircularString(10 20,10 18,10 20))",
        ),
        (
            "GeometryCollection",
            "GeometryCollection(Point(1 2),LineString(0 0,1 1))",
            "GeometryCollection(Point(12 19),LineString(10 20,11 19))",
        ),
    ],
)
@pytest.mark.parametrize("gaps", [[], [None]])
def test_every_geometry_type_keeps_its_kind_and_attributes(kind, before, after, gaps):
    made = run("fourparameters", SHIFT_NORTH=20, SHIFT_EAST=10, ROTATION=90)
    names = ["a", "b", "c"][: 2 + len(gaps)]
    result = apply(make_layer(kind, None, [before, *gaps, before], name=names), made)
    expected = make_layer(kind, None, [after, *gaps, after])
    assert [f.geometry().asWkt(6) for f in result.layer.getFeatures()] == wkts_of(expected)
    assert (result.rows, result["FAILED"]) == ([{"name": name} for name in names], len(gaps))


def test_a_table(seven):
    layer = table(n=["30°30′00″", "30,6", "none"], e=["114.3", "114,4", "114"], h=[10.0, None, 1.0])
    result = apply(layer, seven, NORTH_FIELD="n", EAST_FIELD="e", HEIGHT_FIELD="h")
    expected = [*in_beijing(np.array([(114.3, 30.5, 10), (114.4, 30.6, 0)])), [np.nan] * 3] * np.array(
        [[1, 1, 1], [1, 1, np.nan], [1, 1, 1]]
    )
    found = np.column_stack([result.column(f"new_{key}") for key in ("east", "north", "height")])
    assert (found, result["FAILED"]) == (approx(expected, nan_ok=True, **TENTH), 1)


def test_features_well_outside_the_common_points_are_counted(site_fit):
    result = apply(points(None, (2000, 2000), (3100, 2000), (9000, 2000), (2000, -4000)), site_fit)
    assert result.warned("Well outside", "2 feature(s)")
    assert apply(result.layer, site_fit, INVERSE=True).warned("Well outside", "2 feature(s)")


def test_a_layer_is_reprojected_on_the_same_datum_and_refused_on_another(seven, site_fit):
    projected = points(4548, *by_qgis(4490, 4548, *GNSS[:, :2]))
    assert xy_of(apply(projected, seven).layer) == approx(in_beijing(GNSS * (1, 1, 0))[:, :2], **TENTH)
    with pytest.raises(QgsProcessingException, match="another datum"):
        apply(points(4610, (114.3, 30.5)), seven)
    for layer, made in ((points(4214, (114.3, 30.5)), seven), (points(4547, *on_grid(SITE)), site_fit)):
        with pytest.raises(QgsProcessingException, match="INVERSE"):
            apply(layer, made)
    assert apply(points(4326, *SITE), site_fit).warned("disregarded")


def test_a_failed_fit_warns_wherever_it_is_used():
    made = fit(SITE[:2], on_grid(SITE[:2]))
    assert apply(points(None, *SITE[:2]), made).warned("did not pass", "Nothing was checked")


@pytest.mark.parametrize("datum", [{}, {"DATUM": "EPSG:4214"}, {"GRID": 5, "GRID_CRS": "EPSG:2414"}])
def test_true_beijing_coordinates_in_one_run(seven, datum):
    result = run("addgkcoordinates", with_z(4490, GNSS), TRANSFORMATION=seven["TRANSFORMATION"], **{"GRID": 1, **datum})
    assert np.column_stack([result.column("gk_east"), result.column("gk_north")]) == approx(
        in_beijing(GNSS)[:, :2], **TENTH
    )
    assert not result.log.warnings


def test_the_file_is_used_backwards_where_that_fits(seven):
    layer = with_z(2414, in_beijing(GNSS))
    expected = by_qgis(4490, 4547, *GNSS[:, :2])
    given = {"TRANSFORMATION": seven["TRANSFORMATION"], "DATUM": "EPSG:4490"}
    result = run("widezonetm", layer, CENTRAL_MERIDIAN=114, FALSE_EASTING=500_000, **given)
    assert np.column_stack([result.column("tm_east"), result.column("tm_north")]) == approx(expected, **TENTH)


def test_a_file_that_joins_other_datums_is_refused(seven, site_fit):
    for crs, datum, made in (
        (4326, "EPSG:4214", seven),
        (4490, "EPSG:4610", seven),
        (4490, "EPSG:4490", seven),
        (4490, None, site_fit),
    ):
        with pytest.raises(QgsProcessingException, match="joins"):
            run("addgkcoordinates", points(crs, (114.3, 30.5)), DATUM=datum, TRANSFORMATION=made["TRANSFORMATION"])


def test_the_missing_transformation_points_at_these_tools():
    assert run("addgkcoordinates", points(4490, (114, 30)), DATUM="EPSG:4610").warned(
        "Fit transformation", "TRANSFORMATION"
    )


def test_a_file_whose_crs_is_spoiled_is_refused(seven, folder):
    with open(seven["TRANSFORMATION"], encoding="utf-8") as file:
        content = json.load(file)
    content["target"]["wkt"] = content["target"]["wkt"][:99]
    (folder / "t.json").write_text(json.dumps(content))
    with pytest.raises(QgsProcessingException, match="damaged"):
        apply(points(4490, (114, 30)), {"TRANSFORMATION": folder / "t.json"})


def test_a_layer_without_z_under_a_fit_made_high_up():
    high = GNSS + np.array([0, 0, 2500])
    made = fit(high, in_beijing(high), SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", MODEL=4)
    result = apply(points(4490, *high[:, :2]), made)
    assert xy_of(result.layer) == approx(by_proj(made, high[:, :2]), **TENTH)
    error = np.hypot(*(by_proj(made, high)[:, :2] - xy_of(result.layer)).T).mean()
    said = re.search(r"No height, so 0 was taken, which is (\S+) mm off", " ".join(result.log.warnings))
    assert float(said[1]) == approx(1000 * error, rel=0.05)


@pytest.mark.parametrize("error", [0, 0.0055, 0.03, 0.055, 0.09])
def test_the_report_has_a_scale_for_any_residual(folder, error):
    square = np.array([(0, 0), (100, 0), (100, 100), (0, 100), (50, 50.0)])
    fit(square, square + np.outer([0, 0, 0, 0, 1], (error, 0)), REPORT=folder / "r.html")
    assert "<polyline" in (folder / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("source", "target", "place"), [(2154, 4171, (2.3, 48.8)), (5513, 5514, (15, 50)), (5513, 25833, (15, 50))]
)
def test_lambert_and_krovak_geometries(source, target, place):
    one, other = (by_qgis(4326, code, *(SITE / 1e5 + place)) for code in (source, target))
    names = list("abcdefgh")
    made = run("fittransformation", points(source, *one, name=names), TARGET=points(target, *other, name=names))
    assert made["PASSED"]
    assert xy_of(apply(points(source, *one), made).layer) == approx(other, abs=1e-8 if target == 4171 else 0.002, rel=0)


def test_a_prefix_that_the_crs_lacks_is_pointed_out():
    assert fit(SITE, on_grid(SITE, 38_538_000 + 3_380_000j), TARGET_CRS="EPSG:4547").warned("zone prefix")


def test_another_epoch_is_pointed_out():
    then, now = (AWKWARD["dynamic"]._replace(epoch=epoch).crs for epoch in (2005.0, 2020.0))
    made = run("sevenparameters", SOURCE_CRS=now, TARGET_CRS="EPSG:4258", SHIFT_X=0.5)
    assert apply(points(then, (9, 50)), made).warned("epoch 2005")
    assert run("addgkcoordinates", points(then, (9, 50)), TRANSFORMATION=made["TRANSFORMATION"]).warned("epoch 2005")


def test_formats_that_lose_site_geometries(folder, site_fit):
    layer = points(4547, *on_grid(SITE), name=list("abcdefgh"))
    with pytest.raises(QgsProcessingException, match="no CRS"):
        apply(layer, site_fit, INVERSE=True, OUTPUT=folder / "out.kml")
    assert apply(layer, site_fit, INVERSE=True, OUTPUT=folder / "out.csv").warned("no geometries")
    assert apply(layer, site_fit, INVERSE=True, OUTPUT=folder / "out.geojson").warned("opens as WGS 84")


def test_the_marker_for_no_height_stays(seven):
    assert xyz_of(apply(with_z(4490, np.array([(114, 30, -9999)])), seven).layer)[0, 2] == -9999


def test_a_height_field_serves_the_datum_shift(seven):
    layer = points(4490, *GNSS[:, :2], h=GNSS[:, 2].tolist())
    result = run("addgkcoordinates", layer, GRID=1, HEIGHT_FIELD="h", TRANSFORMATION=seven["TRANSFORMATION"])
    assert result.column("gk_east") == approx(in_beijing(GNSS)[:, 0], **TENTH)

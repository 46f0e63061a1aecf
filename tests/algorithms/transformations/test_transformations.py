"""The four tools, and TRANSFORMATION. Expected values come from PROJ, through pyproj or QGIS, and closed formulas."""

import json

import numpy as np
import pyproj
import pytest
from awkward import AWKWARD, MSK
from oracles import published
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from support import by_qgis, make_layer, points, run, saved, table, wkts_of, xy_of

TENTH = {"abs": 0.0001, "rel": 0}
SEVEN = {
    "SHIFT_X": -24,
    "SHIFT_Y": 123,
    "SHIFT_Z": 94,
    "ROTATION_X": -1.5,
    "ROTATION_Y": 2.5,
    "ROTATION_Z": 4,
    "SCALE_PPM": 3,
}
TO_BEIJING = (
    "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert +x=-24 +y=123 +z=94 +rx=-1.5 +ry=2.5 +rz=4 +s=3 "
    "+convention={} +step +inv +proj=cart +ellps=krass +step +proj=tmerc +lon_0=114 +x_0=38500000 +ellps=krass"
)
RANDOM = np.random.default_rng(1)
GNSS = (114.3, 30.5, 20) + RANDOM.uniform(0, 1, (8, 3)) * (0.1, 0.1, 300)
SITE = RANDOM.uniform(1000, 3000, (8, 2))
FIELDS = {"NORTH_FIELD": "n", "EAST_FIELD": "e", "TARGET_NORTH_FIELD": "tn", "TARGET_EAST_FIELD": "te"}
HEIGHTS = {"HEIGHT_FIELD": "h", "TARGET_HEIGHT_FIELD": "th"}


def in_beijing(rows, convention="coordinate_frame"):
    return np.column_stack(pyproj.Transformer.from_pipeline(TO_BEIJING.format(convention)).transform(*rows.T))


def on_grid(site, origin=538_000 + 3_380_000j, rotation=31):
    plane = np.asarray(site) @ (1, 1j) * 1.00003 * np.exp(-1j * np.radians(rotation)) + origin
    return np.column_stack([plane.real, plane.imag])


def both(source, target, **more):
    columns = dict(zip(("e", "n", "h"), source.T.tolist())) | dict(zip(("te", "tn", "th"), target.T.tolist()))
    return table(name=[f"P{number}" for number in range(len(source))], **columns, **more)


def fit(source, target, **parameters):
    heights = HEIGHTS if source.shape[1] == target.shape[1] == 3 else {}
    return run("fittransformation", both(source, target), **FIELDS, **heights, **parameters)


def apply(layer, made, **parameters):
    return run("applytransformation", layer, TRANSFORMATION=made["TRANSFORMATION"], **parameters)


def by_proj(made, rows):
    return np.column_stack(pyproj.Transformer.from_pipeline(made["PIPELINE"]).transform(*np.asarray(rows).T))


def xyz_of(layer):
    return np.array([(v.x(), v.y(), v.z()) for feature in layer.getFeatures() for v in feature.geometry().vertices()])


def with_z(crs, rows):
    return make_layer("PointZ", crs, ["PointZ({!r} {!r} {!r})".format(*row) for row in rows.tolist()])


@pytest.fixture(scope="module")
def site_fit():
    return fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547")


@pytest.fixture(scope="module")
def seven():
    return run("sevenparameters", SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", CONVENTION=2, **SEVEN)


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
    assert result.warned("No height, so 0 was taken")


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

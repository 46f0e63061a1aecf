"""What a transformation does to heights and units. Expected values come from PROJ and from closed formulas."""

import json

import numpy as np
import pyproj
import pytest
from common_points import FIELDS, GNSS, SITE, TENTH, apply, both, fit, in_beijing, on_grid, with_z, xyz_of
from oracles import ROOT
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, make_layer, points, run, saved

from gk_tools.algorithms.common.crs.site_units import site_crs, stated_site_unit

US_FOOT = 1200 / 3937
UNITS = {1: 0.001, 2: 0.3048, 3: US_FOOT}
IN_US_FEET = f'WKT:LOCAL_CS["Mine",UNIT["US survey foot",{US_FOOT!r}]]'
LOCAL = np.c_[SITE, 20 + SITE[:, 0] / 300]
ON_GRID = np.c_[on_grid(SITE), LOCAL[:, 2] + 11.247]
DHDN = {"SHIFT_X": 598.1, "SHIFT_Y": 73.7, "SHIFT_Z": 418.2, "SCALE_PPM": 6.7, "CONVENTION": 1}
DHDN |= {"ROTATION_X": 0.202, "ROTATION_Y": 0.045, "ROTATION_Z": -2.455}
GERMANY, STUTTGART = {"SOURCE_CRS": "EPSG:31467", "TARGET_CRS": "EPSG:25832"}, np.array([[3513000, 5403000, 250.0]])


def sample_job(place, **parameters):
    survey = run("importpoints", FILE=ROOT / "samples" / "site_survey.dat", COORDINATES=3).layer
    control = run("importpoints", FILE=ROOT / "samples" / "site_control.csv", PLACE=place).layer
    return survey, run("fittransformation", survey, TARGET=control, TARGET_CRS="EPSG:4547", **parameters)


@pytest.mark.parametrize("place", [0, 1])
def test_the_sample_job_without_a_height_model(place, folder):
    survey, made = sample_job(place, REPORT=folder / "r.html")
    report = (folder / "r.html").read_text(encoding="utf-8")
    assert '<p class="partly"><strong>PASSED, in plan only.' in report
    assert "Heights were not fitted; those of the two sides differ by up to 11.2" in report
    moved = apply(survey, made)
    assert moved.warned("differ by up to 11.2", "HEIGHT_MODEL")
    assert apply(moved.layer, made, INVERSE=True).warned("differ by up to 11.2")
    assert apply(survey, made, NORTH_FIELD="north", EAST_FIELD="east", HEIGHT_FIELD="height").warned("differ by up")
    assert not apply(survey, made, NORTH_FIELD="north", EAST_FIELD="east").log.warnings
    assert not apply(points(None, (5001.5, 3002.5)), made).log.warnings


@pytest.mark.parametrize("place", [0, 1])
def test_the_sample_job_with_a_height_model(place):
    survey, made = sample_job(place, HEIGHT_MODEL=1)
    moved = apply(survey, made, ADD_FIELDS=True)
    assert (made.log.warnings, made.noted("for want of a partner"), moved.log.warnings) == ([], True, [])
    first = [moved.rows[0][key] for key in ("new_east", "new_north", "new_height", "height")]
    assert first == approx([538212.042, 3386352.139, 33.116, 21.869], abs=0.01, rel=0)
    assert xyz_of(moved.layer)[0] == approx(first[:3], abs=1e-9, rel=0)


def test_heights_that_agree_need_no_model_and_heights_never_compared_are_doubted():
    layer = with_z(None, LOCAL)
    assert not apply(layer, fit(LOCAL, np.c_[on_grid(SITE), LOCAL[:, 2]], TARGET_CRS="EPSG:4547")).log.warnings
    assert apply(layer, fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547")).warned("Heights were not fitted")


def test_an_imported_layer_without_z_gets_its_heights_transformed(folder):
    levelled = in_beijing(GNSS)
    levelled[:, 2] = GNSS[:, 2] + 14.5
    made = fit(GNSS, levelled, SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", HEIGHT_MODEL=1)
    rows = [f"P{number},{lat!r},{lon!r},{height!r}" for number, (lon, lat, height) in enumerate(GNSS.tolist())]
    (folder / "gnss.csv").write_text("\n".join(["name,lat,lon,height", *rows]))
    imported = run("importpoints", FILE=folder / "gnss.csv", COORDINATES=1, DATUM="EPSG:4490").layer
    assert xyz_of(apply(imported, made).layer) == approx(levelled, abs=0.01, rel=0)
    assert apply(points(4490, *GNSS[:, :2], height=GNSS[:, 2].tolist()), made).warned("field height stays")


def test_fields_from_before_a_transformation_are_doubted():
    old = points(2383, *on_grid(SITE), east=on_grid(SITE)[:, 0].tolist(), north=on_grid(SITE)[:, 1].tolist())
    made = run("fourparameters", SOURCE_CRS="EPSG:2383", TARGET_CRS="EPSG:4547", SHIFT_EAST=117)
    new, fields = apply(old, made).layer, {"NORTH_FIELD": "north", "EAST_FIELD": "east"}
    for tool in ("pointsfromgk", "changezone"):
        assert run(tool, new, GRID=6, **fields).warned("disagree with the geometry")
        assert not run(tool, new, GRID=5, GRID_CRS="EPSG:2383", **fields).warned("disagree")
        assert not run(tool, old, GRID=6, **fields).warned("disagree")
    assert apply(new, made, INVERSE=True, **fields).warned("disagree with the geometry")
    assert run("fittransformation", new, SOURCE_CRS="EPSG:4547", **fields).warned("disagree with the geometry")


@pytest.mark.parametrize("option", UNITS)
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_site_in_another_unit_there_and_back(option, suffix, folder):
    site = LOCAL / UNITS[option]
    made = fit(site, ON_GRID, TARGET_CRS="EPSG:4547", SOURCE_UNIT=option, HEIGHT_MODEL=1)
    moved = apply(with_z(None, site), made)
    back = apply(moved.layer, made, INVERSE=True, OUTPUT=folder / f"site.{suffix}")
    again = apply(back.layer, made)
    assert [result.log.warnings for result in (made, moved, back, again)] == [[]] * 4
    assert stated_site_unit(back.layer.crs()) == approx(UNITS[option], rel=1e-12)
    assert xyz_of(back.layer) == approx(site, abs=1e-5, rel=0)
    for result in (moved, again):
        assert xyz_of(result.layer) == approx(ON_GRID, **TENTH)
    assert json.loads((folder / made["TRANSFORMATION"]).read_text(encoding="utf-8"))["version"] == 1


def test_a_flat_site_in_millimetres():
    floor, on_grid_floor = np.c_[1000 * SITE, [0] * 8], np.c_[on_grid(SITE), [41.5] * 8]
    above = with_z(None, floor[:1] + np.array([0, 0, 3000]))
    right = fit(floor, on_grid_floor, TARGET_CRS="EPSG:4547", HEIGHT_MODEL=1, SOURCE_UNIT=1)
    assert xyz_of(apply(above, right).layer)[0, 2] == approx(44.5)
    wrong = fit(floor, on_grid_floor, TARGET_CRS="EPSG:4547", HEIGHT_MODEL=1)
    assert (wrong["PASSED"], wrong.warned("SOURCE_UNIT")) == (False, True)
    for made in (wrong, run("fourparameters", SCALE=0.001)):
        assert apply(above, made).warned("0.001", "but not heights")


def test_a_layer_in_another_unit_than_the_transformation():
    in_feet = with_z(site_crs(0.3048), LOCAL / 0.3048)
    for site, option in ((LOCAL, 0), (1000 * LOCAL, 1)):
        moved = apply(in_feet, fit(site, ON_GRID, TARGET_CRS="EPSG:4547", HEIGHT_MODEL=1, SOURCE_UNIT=option))
        assert (xyz_of(moved.layer), moved.log.warnings) == (approx(ON_GRID, **TENTH), [])
    # As in a file of release 1.1, the unit is in the scale.
    moved = apply(in_feet, fit(SITE / 0.3048, on_grid(SITE), TARGET_CRS="EPSG:4547"))
    assert (xyz_of(moved.layer)[:, :2], moved.warned("states no unit")) == (approx(on_grid(SITE), **TENTH), True)


def test_a_unit_that_contradicts_the_crs():
    with pytest.raises(QgsProcessingException, match="unit of its own"):
        run("fourparameters", SOURCE_CRS="EPSG:4547", SOURCE_UNIT=2)
    assert not run("fourparameters", SOURCE_CRS="EPSG:2277", SOURCE_UNIT=3).log.warnings
    assert run("fourparameters", SOURCE_CRS=IN_US_FEET, SOURCE_UNIT=1).warned("states another unit")


@pytest.mark.parametrize("target", [{"TARGET_CRS": IN_US_FEET}, {"TARGET_UNIT": 3}])
def test_state_plane_feet_to_a_site_in_feet(target):
    made = run("fourparameters", SOURCE_CRS="EPSG:2277", SCALE=1.00012, **target)
    moved = apply(with_z(2277, np.array([[3_110_000, 10_070_000, 500.0]])), made)
    assert (xyz_of(moved.layer)[0], moved.log.warnings) == (approx([3110373.2, 10071208.4, 500], **TENTH), [])


def test_heights_on_a_plane_in_feet_are_feet_and_converting_them_is_a_warning():
    made = run("fourparameters", SOURCE_CRS="EPSG:2277")
    moved = apply(with_z(2277, np.array([[3_110_000, 10_070_000, 500.0]])), made)
    assert (xyz_of(moved.layer)[0, 2], moved.warned("unit of heights", "US survey foot")) == (
        approx(500 * US_FOOT),
        True,
    )


def test_a_file_that_took_them_as_metres_keeps_its_results(folder):
    content = json.loads((folder / run("fourparameters", SOURCE_CRS="EPSG:2277")["TRANSFORMATION"]).read_text("utf-8"))
    content["steps"][0]["metres"][2] = 1.0
    (folder / "old.json").write_text(json.dumps(content))
    moved = apply(with_z(2277, np.array([[3_110_000, 10_070_000, 500.0]])), {"TRANSFORMATION": folder / "old.json"})
    assert (xyz_of(moved.layer)[0, 2], moved.warned("unit of heights", "metre")) == (500, True)


def test_four_parameters_about_an_origin_and_with_a_height():
    origin = {"ORIGIN_NORTH": 2000, "ORIGIN_EAST": 1000}
    made = run("fourparameters", SHIFT_NORTH=5, SHIFT_EAST=7, ROTATION=90, SCALE=1.001, SHIFT_HEIGHT=-1.5, **origin)
    moved = apply(with_z(None, np.array([[1000, 2000, 10], [1000, 2100, 20.0]])), made)
    assert xyz_of(moved.layer) == approx(np.array([[1007, 2005, 8.5], [1107.1, 2005, 18.5]]), **TENTH)
    assert not moved.log.warnings


def test_seven_parameters_keep_heights_on_one_vertical_datum():
    made = run("sevenparameters", SOURCE_CRS="EPSG:7415", TARGET_CRS="EPSG:9286", SHIFT_X=565, SHIFT_Y=50, SHIFT_Z=465)
    moved = apply(with_z(7415, np.array([[155_000, 463_000, 5.0]])), made)
    assert (xyz_of(moved.layer)[0, 2], made.log.warnings, moved.log.warnings) == (5, [], [])


@pytest.mark.parametrize("heights", [0, 1])
def test_seven_parameters_do_not_join_two_vertical_datums(heights):
    made = run("sevenparameters", SOURCE_CRS="EPSG:7415", TARGET_CRS="EPSG:5555", SHIFT_X=565, HEIGHTS=heights)
    assert made.warned("eights")
    assert apply(with_z(7415, np.array([[155_000, 463_000, 5.0]])), made).warned("eights")


def test_seven_parameters_say_how_heights_move():
    by_default, transformed, kept = (
        apply(with_z(31467, STUTTGART), run("sevenparameters", **GERMANY, **DHDN, HEIGHTS=option))
        for option in (None, 0, 1)
    )
    assert by_default.warned("+51.78 m", "Levelled heights should be kept")
    assert xyz_of(by_default.layer)[0, 2] == approx(301.78, abs=0.005)
    assert xyz_of(transformed.layer) == approx(xyz_of(by_default.layer), abs=1e-9, rel=0)
    assert xyz_of(kept.layer)[0] == approx([*xyz_of(by_default.layer)[0, :2], 250], abs=1e-9, rel=0)
    assert (transformed.log.warnings, transformed.noted("+51.78"), kept.log.warnings) == ([], True, [])
    assert not apply(points(31467, STUTTGART[0]), run("sevenparameters", **GERMANY, **DHDN)).log.warnings


@pytest.mark.parametrize(("exact", "word"), [(False, ""), (True, "+exact")])
def test_the_exact_rotation(exact, word):
    rotations = {"ROTATION_X": 20, "ROTATION_Y": -30, "ROTATION_Z": 40, "CONVENTION": 2}
    made = run("sevenparameters", SOURCE_CRS="EPSG:4479", TARGET_CRS="EPSG:4978", EXACT=exact, **rotations)
    xyz = np.array([[-2_267_749.0, 5_009_154, 3_221_290]])
    helmert = f"+proj=helmert +rx=20 +ry=-30 +rz=40 +convention=coordinate_frame {word}"
    expected = pyproj.Transformer.from_pipeline(helmert).transform(*xyz[0])
    assert xyz_of(apply(with_z(4479, xyz), made).layer)[0] == approx(expected, **TENTH)


def test_shapes_without_heights_in_a_layer_with_z(folder):
    made = fit(LOCAL, ON_GRID, TARGET_CRS="EPSG:4547", HEIGHT_MODEL=1)
    wkts = ["LineStringZ(2000 2000 0,2100 2000 0)", "LineStringZ(2000 2000 0,2100 2000 5)"]
    assert apply(make_layer("LineStringZ", None, wkts), made).warned("Z is 0 throughout", "1 feature(s); id 1]")
    on_the_floor = with_z(None, np.array([[2000, 2000, 0.0], [2100, 2000, 5]]))
    assert not apply(on_the_floor, made).log.warnings
    assert apply(saved(on_the_floor, folder / "drawing.dxf"), made).warned("Z is 0 throughout", "1 feature(s)")


@pytest.mark.parametrize(("stretch", "is_warned"), [(1, False), (1.000015, False), (1.00003, True), (1.02, True)])
def test_a_circle_under_an_affine_model(stretch, is_warned):
    # The circle keeps its diameter along the east, so it misses the ellipse by 50 m × (stretch − 1).
    made = fit(SITE, on_grid(SITE * (1, stretch)), MODEL=3)
    circle = make_layer("CompoundCurve", None, ["CompoundCurve(CircularString(2000 2000,2100 2000,2000 2000))"])
    assert apply(circle, made).warned("does not keep circles round") == is_warned


def test_points_are_left_out_by_name(folder):
    target = on_grid(SITE) + np.outer(np.isin(np.arange(8), (2, 5)), (0.5, 0))
    for names in ("p2, P5", "P2 P5", "P2；P5,", ["P2", "P5"]):
        made = run("fittransformation", both(SITE, target), **FIELDS, LEAVE_OUT=names, REPORT=folder / "r.html")
        assert [row["name"] for row in made.rows if row["fit_status"] == "off"] == ["P2", "P5"]
        assert (made["PASSED"], made.log.warnings, made.rows[2]["fit_de"]) == (True, [], approx(-0.5))
    with pytest.raises(QgsProcessingException, match="no common point is called P9"):
        run("fittransformation", both(SITE, target), **FIELDS, LEAVE_OUT="P2,P9")


def test_a_layer_in_another_height_system_than_the_transformation(folder):
    degrees = SITE / 1e5 + (9.2, 48.8)
    ellipsoidal, levelled = np.c_[degrees, [140.0] * 8], np.c_[by_qgis(4258, 25832, *degrees), [101.0] * 8]
    made = fit(ellipsoidal, levelled - (5e5, 5.4e6, 1), SOURCE_CRS="EPSG:4937", HEIGHT_MODEL=1, TOLERANCE=1)
    assert apply(with_z(5555, levelled), made).warned("Haupthoehennetz 1992", "as if they counted from the ellipsoid")
    assert not apply(with_z(4937, ellipsoidal), made).log.warnings
    for layer, given in (
        (with_z(4937, ellipsoidal), {"GRID": 5, "GRID_CRS": "EPSG:5555"}),
        (with_z(5555, levelled), {"FORMAT": 4, "DATUM": "EPSG:4937"}),
    ):
        assert run("exportpoints", layer, OUTPUT=folder / "out.csv", **given).warned("as if they counted from")


def test_seven_parameters_with_a_side_of_ellipsoidal_heights():
    assert run("sevenparameters", SOURCE_CRS="EPSG:7405", TARGET_CRS="EPSG:4936").warned("Newlyn", "the ellipsoid")
    crss = {"SOURCE_CRS": "EPSG:4937", "TARGET_CRS": "EPSG:27700", "SHIFT_X": -446}
    assert run("sevenparameters", **crss, HEIGHTS=1).warned("ellipsoidal heights", "kept unchanged")
    assert not run("sevenparameters", **crss).log.warnings


def test_axes_that_point_west_and_south_are_pointed_out():
    assert run("fourparameters", SOURCE_CRS="EPSG:22289", SHIFT_NORTH=297.8).warned("west and south", "signs")
    assert fit(SITE, -on_grid(SITE, -80_000 - 2_877_000j), TARGET_CRS="EPSG:2053").noted("west and south")


def test_new_height_in_feet_reaches_the_file(folder):
    made = run("fourparameters", TARGET_CRS="EPSG:2277", SHIFT_NORTH=3_069_000, SHIFT_EAST=948_000)
    moved = apply(with_z(None, np.array([[10, 20, 115.24]])), made, ADD_FIELDS=True).layer
    result = run("exportpoints", moved, GRID=6, HEIGHT_FIELD="new_height", OUTPUT=folder / "out.csv")
    assert float((folder / "out.csv").read_text().split(",")[3]) == approx(115.24 / US_FOOT, abs=0.001)
    assert not result.log.warnings
    fields = {"NORTH_FIELD": "new_north", "EAST_FIELD": "new_east", "HEIGHT_FIELD": "new_height"}
    assert run("pointsfromgk", moved, GRID=6, **fields).warned("not in metres", "PLACE")


def test_a_site_layers_own_fields_have_its_unit():
    feet = SITE / 0.3048
    layer = points(site_crs(0.3048), *feet, east=feet[:, 0].tolist(), north=feet[:, 1].tolist())
    fields = {"NORTH_FIELD": "north", "EAST_FIELD": "east"}
    assert apply(layer, fit(SITE, on_grid(SITE)), **fields).column("new_east") == approx(on_grid(SITE)[:, 0], **TENTH)
    assert apply(layer, run("fourparameters"), **fields).warned("states no unit")


def test_a_missing_height_stays_missing_through_a_shapefile(folder):
    (folder / "in.csv").write_text("name,north,east,height\nA,1.5,2.5,0\nB,1.5,2.5,\nC,1.5,2.5,7\n")
    layer = run("importpoints", FILE=folder / "in.csv", COORDINATES=3, OUTPUT=folder / "site.shp").layer
    run("exportpoints", layer, OUTPUT=folder / "out.csv")
    assert [line.split(",")[3] for line in (folder / "out.csv").read_text().splitlines()] == ["0.000", "", "7.000"]


def test_a_site_layer_is_sent_to_the_tool_that_ties_it_to_a_grid(folder):
    file = fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547")["TRANSFORMATION"]
    with pytest.raises(QgsProcessingException, match="Apply transformation"):
        run("exportpoints", points(None, *SITE), TRANSFORMATION=file, OUTPUT=folder / "out.csv")
    with pytest.raises(QgsProcessingException, match="Apply transformation"):
        run("addareas", make_layer("Polygon", site_crs(0.3048), ["Polygon((0 0,9 0,0 9,0 0))"]))


def test_the_aliases_of_an_imported_layer_arrive_without_a_warning(folder):
    survey, made = sample_job(1, HEIGHT_MODEL=1)
    assert not apply(survey, made, OUTPUT=folder / "moved.shp").log.warnings
    assert apply(survey, made).layer.fields().field("height").alias() == "Height (m)"

"""A transformation as a CRS. QGIS, through PROJ, must give with it what "Apply transformation" gives."""

from pathlib import Path

import numpy as np
import pyproj
import pytest
from awkward import MSK
from common_points import GNSS, SEVEN, SITE, apply, fit, in_beijing, on_grid, with_z, xyz_of
from oracles import published
from pytest import approx
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingException
from support import by_qgis, make_layer, points, run, saved, xy_of

MILLIMETRE = {"abs": 0.001, "rel": 0}
RANDOM = np.random.default_rng(25)
OLD = np.array([38_520_000, 3_380_000]) + RANDOM.uniform(0, 20_000, (12, 2))
NEW = OLD * 1.00001 + (-38_000_268, -31) + RANDOM.normal(0, 0.03, OLD.shape)
TOWN = np.array([38_520_000, 3_380_000]) + RANDOM.uniform(0, 20_000, (300, 2))
DATUMS = {"SOURCE_CRS": "EPSG:2362", "TARGET_CRS": "EPSG:4547"}


@pytest.fixture(autouse=True)
def user_crss():
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    yield lambda: [entry.name for entry in registry.userCrsList()]
    for entry in registry.userCrsList():
        registry.removeUserCrs(entry.id)


def as_crs(made, **parameters):
    return run("transformationcrs", TRANSFORMATION=made["TRANSFORMATION"], **parameters)


def crs_in(result):
    return QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"])


def applied(made, crs, rows, **parameters):
    return xy_of(apply(points(crs, *rows), made, **parameters).layer)


@pytest.mark.parametrize("spread", [False, True])
@pytest.mark.parametrize("model", range(6))
def test_every_model_is_drawn_where_apply_puts_it_in_any_crs(model, spread):
    made = fit(OLD, NEW, **DATUMS, MODEL=model, SPREAD=spread)
    result, old = as_crs(made), np.vstack([OLD, TOWN])
    crs, new = crs_in(result), applied(made, 2362, old)
    for other in (4547, 4548, 3857):
        assert by_qgis(crs, other, *old) == approx(by_qgis(4547, other, *new), **MILLIMETRE)
    assert by_qgis(4547, crs, *new) == approx(old, **MILLIMETRE)
    assert result["MAX_ERROR"] < 0.001
    assert bool(result["GRID_FILE"]) == result.warned("needs the grid file") == spread
    assert result.noted("Z stays")
    if spread:
        assert made["CRS_WKT"] == ""
    else:
        assert by_qgis(crs_in(made), 4547, *old) == approx(new, **MILLIMETRE)


def test_a_spline_is_followed_far_outside_and_between_close_points():
    site = np.vstack([SITE, SITE[0] + (3, 1), SITE[1] + (0, 12)])
    made = fit(site, on_grid(site) + RANDOM.normal(0, 0.02, site.shape), TARGET_CRS="EPSG:4547", SPREAD=True)
    probes = np.vstack([site[0] + RANDOM.normal(0, 10.0**power, (200, 2)) for power in range(5)])
    assert by_qgis(crs_in(as_crs(made)), 4547, *probes) == approx(applied(made, None, probes), **MILLIMETRE)


def test_a_whole_country():
    rows = published("fits/finland_ykj_tm35.csv")[::6]
    old, new = (
        np.array([(float(row[e]), float(row[n])) for row in rows])
        for e, n in (("E_ykj", "N_ykj"), ("E_tm35", "N_tm35"))
    )
    made = fit(old, new, SOURCE_CRS="EPSG:2393", TARGET_CRS="EPSG:3067", SPREAD=True)
    assert by_qgis(crs_in(as_crs(made)), 3067, *old) == approx(new, **MILLIMETRE)


@pytest.mark.parametrize(
    ("source", "target", "place"),
    [
        ("EPSG:4214", "EPSG:4490", (114.3, 30.5)),
        ("EPSG:4214", "EPSG:4547", (114.3, 30.5)),
        ("EPSG:2414", "EPSG:4326", (114.3, 30.5)),
        ("EPSG:2414", "EPSG:4479", (114.3, 30.5)),
        ("EPSG:2277", "EPSG:32614", (-97.7, 30.3)),  # Lambert, in feet
        ("EPSG:27572", "EPSG:2154", (2.4, 47.0)),  # Paris, in grads
        ("EPSG:2053", "EPSG:32735", (28.5, -26.0)),  # west and south
        ("EPSG:5514", "EPSG:25833", (15.0, 50.0)),
        (f"PROJ:{MSK}", "EPSG:32637", (38.0, 55.7)),
    ],
)
def test_seven_parameters_need_no_file(source, target, place):
    made = run("sevenparameters", SOURCE_CRS=source, TARGET_CRS=target, **SEVEN, CONVENTION=2, HEIGHTS=1)
    old = by_qgis(4326, source, *(place + RANDOM.uniform(-0.5, 0.5, (5, 2))))
    moved = apply(with_z(source, np.c_[old, 0 * old[:, 0]]), made).layer
    if target == "EPSG:4479":
        moved, target = run("applytransformation", moved, TRANSFORMATION=_to_degrees()).layer, "EPSG:4490"
    unit = 1e5 if QgsCoordinateReferenceSystem(target).isGeographic() else 1
    old_unit = 1e5 if QgsCoordinateReferenceSystem(source).isGeographic() else 1
    for crs in (crs_in(made), crs_in(as_crs(made))):
        assert by_qgis(crs, target, *old) * unit == approx(xy_of(moved) * unit, abs=0.0002, rel=0)
        assert by_qgis(target, crs, *xy_of(moved)) * old_unit == approx(old * old_unit, abs=0.0002, rel=0)


def _to_degrees():
    return run("sevenparameters", SOURCE_CRS="EPSG:4479", TARGET_CRS="EPSG:4490")["TRANSFORMATION"]


@pytest.mark.parametrize(("option", "metres"), [(1, 0.001), (2, 0.3048)])
def test_a_site_keeps_its_unit(option, metres):
    from gk_tools.algorithms.common.crs.definitions import unit_length

    made = fit(SITE / metres, on_grid(SITE), TARGET_CRS="EPSG:4547", SOURCE_UNIT=option)
    assert by_qgis(crs_in(made), 4547, *SITE / metres) == approx(on_grid(SITE), **MILLIMETRE)
    assert unit_length(crs_in(made)) == approx(metres)


def test_a_site_that_was_fitted_in_space_is_drawn_at_its_own_height():
    site = np.c_[SITE, np.full(len(SITE), 800.0)]
    made = fit(site, np.c_[on_grid(SITE), site[:, 2] + 20], TARGET_CRS="EPSG:4547", MODEL=4)
    result = as_crs(made)
    assert by_qgis(crs_in(result), 4547, *SITE) == approx(
        xyz_of(apply(with_z(None, site), made).layer)[:, :2], **MILLIMETRE
    )
    assert result.warned("computed at a height of 800 m")
    assert result.warned("changes heights", "Z stays")


def test_positions_that_depend_on_heights_are_warned_of():
    high = np.add(GNSS, (0, 0, 2000))
    made = fit(high, in_beijing(high), SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", MODEL=4)
    assert as_crs(made).warned("height of 0 m", "without the source's heights")
    assert made.noted("height of 0 m")


def test_the_crs_can_be_for_the_target():
    made = fit(NEW, OLD, SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:2362", SPREAD=True)
    crs = crs_in(as_crs(made, INVERSE=True))
    assert by_qgis(crs, 4547, *TOWN) == approx(applied(made, 2362, TOWN, INVERSE=True), **MILLIMETRE)


def test_two_sites_are_refused():
    with pytest.raises(QgsProcessingException, match="place on the Earth"):
        as_crs(fit(SITE, SITE + 5))


def test_a_failed_fit_warns_again():
    assert as_crs(fit(OLD, NEW, **DATUMS, TOLERANCE=0.001)).warned("did not pass")


@pytest.mark.parametrize("save", [False, True])
def test_layers_keep_it_in_a_reopened_project_and_their_files_stay(project, folder, save):
    made = fit(OLD, NEW, **DATUMS, SPREAD=True)
    layer = project.addMapLayer(saved(points(2362, *OLD), folder / "old.shp"))
    before = (folder / "old.prj").read_bytes()
    as_crs(made, LAYERS=[layer], NAME='西安80 "A"', SAVE_CRS=save)
    assert project.write(str(folder / "job.qgz"))
    project.clear()
    assert project.read(str(folder / "job.qgz"))
    (layer,) = project.mapLayers().values()
    reprojected = run("native:reprojectlayer", layer, TARGET_CRS="EPSG:4547").layer
    assert xy_of(reprojected) == approx(NEW, **MILLIMETRE)
    assert (folder / "old.prj").read_bytes() == before
    project.clear()


def test_a_geopackage_keeps_it(folder):
    crs = crs_in(as_crs(fit(OLD, NEW, **DATUMS, SPREAD=True)))
    assert by_qgis(saved(points(crs, *OLD), folder / "old.gpkg").crs(), 4547, *OLD) == approx(NEW, **MILLIMETRE)


def test_a_layer_in_another_system_is_refused_and_none_is_changed(project):
    made = fit(OLD, np.add(NEW, (38e6, 0)), SOURCE_CRS="EPSG:2362", TARGET_CRS="EPSG:4526")
    layers = project.addMapLayers([points(2362, *OLD), points(4526, *OLD)])
    with pytest.raises(QgsProcessingException, match="is in CGCS2000"):
        as_crs(made, LAYERS=layers)
    assert [layer.crs().authid() for layer in layers] == ["EPSG:2362", "EPSG:4526"]


def test_a_false_crs_and_that_of_an_earlier_fit_are_replaced_with_a_warning(project):
    layer = project.addMapLayer(points(4326, *OLD))
    for new in (NEW + 0.5, NEW):
        assert as_crs(fit(OLD, new, **DATUMS, SPREAD=True), LAYERS=[layer]).warned("had the CRS")
        assert by_qgis(layer.crs(), 4547, *OLD) == approx(new, **MILLIMETRE)


def test_a_layer_outside_the_common_points_is_warned_of(project):
    made = fit(OLD, NEW, **DATUMS)
    inside, outside = project.addMapLayers([points(2362, *OLD), points(None, *OLD + 40_000)])
    assert not as_crs(made, LAYERS=[inside]).warned("well outside")
    assert as_crs(made, LAYERS=[outside]).warned("well outside")


def test_a_file_that_is_not_in_the_project_is_refused(folder):
    layer = saved(points(2362, *OLD), folder / "old.gpkg").source()
    with pytest.raises(QgsProcessingException, match="not in the project"):
        as_crs(fit(OLD, NEW, **DATUMS), LAYERS=[layer])


def test_it_is_saved_once_and_never_over_another(user_crss):
    made, other = fit(OLD, NEW, **DATUMS, MODEL=4), fit(OLD, NEW + 1, **DATUMS, MODEL=4)
    as_crs(made, NAME="老城区")
    assert user_crss() == []
    as_crs(made, NAME="老城区", SAVE_CRS=True)
    assert as_crs(made, NAME="老城区", SAVE_CRS=True).noted("already among your own")
    assert as_crs(other, NAME="老城区", SAVE_CRS=True).warned("was kept", "老城区 (2)")
    assert user_crss() == ["老城区", "老城区 (2)"]
    first = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()[0]
    crs = QgsCoordinateReferenceSystem(f"USER:{first.id}")
    assert by_qgis(crs, 4547, *OLD) == approx(applied(made, 2362, OLD), **MILLIMETRE)


def test_site_grids_are_saved_too(user_crss):
    site = points(4490, *GNSS[:, :2])
    for _ in range(2):
        made = run("localgrid", site, SHAPE=3, HEIGHT=100, NAME="Works", SAVE_CRS=True)
    (entry,) = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
    assert entry.name == "Works"
    assert by_qgis(4490, entry.crs, *GNSS[:, :2])[:, 0] == approx(made.column("loc_east"), **MILLIMETRE)
    zones = run("splitalignment", points(4490, (114, 30), (114.4, 30), (114.8, 30)), HEIGHT=50, SAVE_CRS=True)
    assert len(user_crss()) == 1 + zones["ZONES"]


def test_a_missing_grid_file_is_an_error_and_never_a_shift_left_out():
    result = as_crs(fit(OLD, NEW, **DATUMS, SPREAD=True))
    name = Path(result["GRID_FILE"]).name
    elsewhere = QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"].replace(name, f"gk_tools_{'0' * 16}.gsb"))
    with pytest.raises(QgsProcessingException, match=r"gk_tools_0+\.gsb.*Transformation as a CRS"):
        run("addgkcoordinates", points(elsewhere, *OLD))
    reprojected = run("native:reprojectlayer", points(elsewhere, *OLD), TARGET_CRS="EPSG:4547")
    assert reprojected.log.errors
    assert not any(feature.hasGeometry() for feature in reprojected.layer.getFeatures())


@pytest.mark.parametrize("given", [{"MODEL": 0}, {"MODEL": 4}, {"SPREAD": True}])
@pytest.mark.parametrize("source", ["EPSG:2362", "EPSG:4526", None])
def test_a_layer_with_the_crs_is_not_transformed_twice(source, given):
    if source is None and given.get("MODEL"):
        given = {"MODEL": 3}
    made = fit(OLD, NEW, SOURCE_CRS=source, TARGET_CRS="EPSG:4547", **given)
    moved = apply(points(crs_in(as_crs(made)), *OLD), made)
    assert xy_of(moved.layer) == approx(applied(made, source, OLD), abs=1e-6, rel=0)
    assert moved.noted("this transformation itself")


def test_a_layer_with_the_crs_of_another_fit_is_refused():
    layer = points(crs_in(as_crs(fit(OLD, NEW + 0.5, **DATUMS))), *OLD)
    with pytest.raises(QgsProcessingException, match="set it back to Xian 1980"):
        apply(layer, fit(OLD, NEW, **DATUMS))


def test_a_grid_with_heights_in_feet_is_not_taken_for_a_transformation_of_heights():
    """Neither moves a point in plan. 100 ft are 30.48 m."""
    grid = pyproj.crs.CompoundCRS("own", [pyproj.CRS("+proj=tmerc +lon_0=114.2 +datum=WGS84"), pyproj.CRS(8228)])
    plan = QgsCoordinateReferenceSystem.fromWkt(grid.sub_crs_list[0].to_wkt())
    made = run("fourparameters", SOURCE_CRS=plan, TARGET_CRS=plan, SHIFT_HEIGHT=12)
    layer = make_layer("PointZ", QgsCoordinateReferenceSystem.fromWkt(grid.to_wkt()), ["PointZ(100 3400000 100)"])
    assert xyz_of(apply(layer, made).layer)[0] == pytest.approx([100, 3_400_000, 42.48], abs=1e-6, rel=0)

"""A user's own datum, an epoch, and the choice of operation. Expected values are PROJ's, through pyproj or QGIS."""

import numpy as np
import pyproj
import pytest
from awkward import AWKWARD, MSK, OWN_DATUM
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsDatumTransform
from support import by_qgis, crs_named, evaluate, opened, points, run, xy_of

SITE = [(2220000, 460000), (2223000, 461500), (2221000, 464000)]
MM = {"abs": 0.001, "rel": 0}
MM_IN_DEGREES = {"abs": 1e-8, "rel": 0}


def added(layer, **parameters):
    result = run("addgkcoordinates", layer, **parameters)
    return result, np.column_stack([result.column("gk_east"), result.column("gk_north")])


def on_wgs84(layer):
    return by_qgis(layer.crs(), 4326, *xy_of(layer))


def choose(project, *choices):
    context = QgsCoordinateTransformContext()
    for one, other, proj in choices:
        context.addCoordinateOperation(crs_named(one), crs_named(other), proj)
    project.setTransformContext(context)


def operation(one, other, name):
    return next(op.proj for op in QgsDatumTransform.operations(crs_named(one), crs_named(other)) if name in op.name)


@pytest.mark.parametrize("output", ["memory:", "out.gpkg", "out.shp"])
def test_projected_geometries_keep_the_layers_own_shift(folder, output):
    layer = points(f"PROJ:{MSK}", *SITE)
    result = run("widezonetm", layer, CENTRAL_MERIDIAN=39, PROJECTED=output if ":" in output else folder / output)
    assert on_wgs84(opened(result["PROJECTED"])) == approx(on_wgs84(layer), **MM_IN_DEGREES)
    assert not result.log.warnings


def test_a_shapefile_keeps_the_layers_own_shift(folder):
    layer = points(f"PROJ:{MSK}", *SITE)
    result = run("addgkcoordinates", layer, GRID=0, OUTPUT=folder / "out.shp")
    assert on_wgs84(result.layer) == approx(on_wgs84(layer), **MM_IN_DEGREES)
    assert not result.log.warnings


def test_validation_passes_right_numbers():
    assert run("validate", points(f"PROJ:{MSK}", *SITE))["PASSED"]


@pytest.mark.parametrize("suffix", [".wkt", ".prj"])
@pytest.mark.parametrize(
    ("crs", "site", "shape"),
    [
        *((f"PROJ:{MSK}", SITE, shape) for shape in range(5)),
        (21420, [(20440000, 4420000), (20443000, 4420500)], 2),
        *((27393, [(0, 200000), (30000, 240000)], shape) for shape in range(5)),
        *((27572, [(640000, 2230000), (670000, 2270000)], shape) for shape in range(5)),
    ],
)
def test_a_site_grids_crs_holds_through_wgs84(folder, crs, site, shape, suffix):
    layer = points(crs, *site)
    result = run("localgrid", layer, SHAPE=shape, HEIGHT=150, CRS_FILE=folder / f"site{suffix}")
    fields = np.column_stack([result.column("loc_east"), result.column("loc_north")])
    text = (folder / f"site{suffix}").read_text(encoding="utf-8")
    for wkt in [result["CRS_WKT"]] + [text] * (not result.warned("CRS_FILE")):
        found = by_qgis(QgsCoordinateReferenceSystem.fromWkt(wkt), 4326, *fields)
        assert found == approx(on_wgs84(layer), abs=1.5e-8, rel=0)
    assert not result.warned("CRS_FILE") or (crs, suffix) == (21420, ".prj")  # it has no area of use


def test_a_datum_with_its_own_shift():
    result, found = added(points(4326, (114.4, 30.6)), GRID=1, DATUM=f"PROJ:{OWN_DATUM}")
    assert found[0] == approx((38538317.301, 3386748.844), **MM)
    assert not result.log.warnings


@pytest.mark.parametrize("prefix", ["PROJ:", "PROJ4:", ""])
def test_a_proj_string_on_an_epsg_meridian_keeps_its_shift(prefix):
    grid = (
        "+proj=tmerc +lat_0=0 +lon_0=117 +k=1 +x_0=20500000 +y_0=0 +ellps=krass +towgs84=20,-150,-80 +units=m +no_defs"
    )
    expected = pyproj.Transformer.from_crs(4326, grid, always_xy=True).transform(116, 40)
    layer = points(4326, (116, 40))
    assert evaluate(f"gk_easting($geometry, '{prefix}{grid}')", layer) == approx(expected[0], **MM)
    if prefix:  # QGIS's own check wants it
        assert added(layer, GRID=5, GRID_CRS=prefix + grid)[1][0] == approx(expected, **MM)


def test_a_proj_string_without_a_datum_is_not_given_one_in_silence():
    grid = "PROJ:+proj=tmerc +lat_0=0 +lon_0=117 +k=1 +x_0=20500000 +y_0=0 +ellps=krass +units=m +no_defs"
    assert added(points(4326, (116, 40)), GRID=5, GRID_CRS=grid)[0].log.warnings


def test_the_projects_operation_for_a_crs_without_a_code(project):
    layer = points(f"PROJ:{MSK}", *SITE)
    default = by_qgis(layer.crs(), 32637, *SITE)
    (proj,) = (op.proj for op in QgsDatumTransform.operations(layer.crs(), crs_named(32637)))
    choose(project, (layer.crs(), 32637, proj.replace("23.57", "25.57")))
    expected = by_qgis(layer.crs(), 32637, *SITE)
    assert np.abs(expected - default).max() > 1
    assert added(layer, GRID=5, GRID_CRS="EPSG:32637")[1] == approx(expected, **MM)
    assert added(layer, GRID=3, DATUM="EPSG:4326")[1] == approx(expected, **MM)
    assert evaluate("gk_easting($geometry, 'EPSG:32637')", layer) == approx(expected[0, 0], **MM)


@pytest.mark.parametrize(("zone", "lon"), [(7, 39), (8, 45)])
def test_each_zone_has_its_own_choice_of_operation(project, zone, lon):
    names = {28407: "WGS 84 (20)", 28408: "WGS 84 (1)"}
    choose(project, *((4326, code, operation(4326, code, name)) for code, name in names.items()))
    layer, expected = points(4326, (lon, 55)), by_qgis(4326, 28400 + zone, (lon, 55))
    assert added(layer, GRID=5, GRID_CRS=f"EPSG:{28400 + zone}")[1] == approx(expected, **MM)
    assert added(layer, DATUM="EPSG:4284")[1] == approx(expected, **MM)
    assert evaluate(f"gk_easting($geometry, 'EPSG:{28400 + zone}')", layer) == approx(expected[0, 0], **MM)
    back = evaluate(f"x(gk_point({expected[0, 1]}, {expected[0, 0]}, 'EPSG:{28400 + zone}'))", layer)
    assert back == approx(lon, abs=3e-8)


def test_another_zones_choice_is_pointed_out(project):
    choose(project, (4326, 28407, operation(4326, 28407, "WGS 84 (20)")))
    assert added(points(4326, (51, 55)), DATUM="EPSG:4284")[0].warned("was made for", "28407")


def test_the_epoch_is_carried():
    dated = points(AWKWARD["dynamic"].crs, (151.2, -33.9))
    expected = pyproj.Transformer.from_crs(9000, 7856, always_xy=True).transform(151.2, -33.9, 0, 2025.0)[:2]
    result, found = added(dated, GRID=5, GRID_CRS="EPSG:7856")
    assert found[0] == approx(expected, **MM)
    assert not result.log.warnings
    assert result.layer.crs().coordinateEpoch() == 2025
    undated = points(9000, (151.2, -33.9))
    assert added(undated, GRID=5, GRID_CRS="EPSG:7856")[0].warned("no coordinate epoch")
    northings = [evaluate("gk_northing($geometry, 'EPSG:7856')", layer) for layer in (dated, undated, dated)]
    assert northings == approx([expected[1], by_qgis(9000, 7856, (151.2, -33.9))[0, 1], expected[1]], **MM)


def test_an_operation_that_the_others_contradict_is_not_trusted():
    result, found = added(points(4326, (21.5, 41.95)), GRID=5, GRID_CRS="EPSG:6316")
    assert found[0] == approx((7541895, 4645233), abs=10)
    assert not result.warned("over 50 m")


@pytest.mark.parametrize("algorithm", ["addgkcoordinates", "pointsfromgk"])
def test_a_look_alike_grid_is_named(algorithm):
    stored = {"NORTH_FIELD": "n", "EAST_FIELD": "e"} if algorithm == "pointsfromgk" else {}
    layer = points(3906, (20.45, 44.8), n=[4961234.56], e=[7456789.12])
    assert run(algorithm, layer, GRID=1, **stored).warned("look-alike", "EPSG:6316", "0.9999")


@pytest.mark.parametrize(("crs", "position"), [(4326, (116, 40)), (4490, (116, 40)), (4258, (9, 50)), (4314, (9, 50))])
@pytest.mark.parametrize("grid", [{"GRID": 0}, {"GRID": 1}, {"GRID": 3}])
def test_ordinary_grids_have_no_look_alike(crs, position, grid):
    assert not added(points(crs, position), **grid)[0].log.warnings


def test_the_epoch_holds_between_two_frames_that_move():
    lon, lat = pyproj.Transformer.from_crs(9000, 9069, always_xy=True).transform(9, 50, 0, 2025.0)[:2]
    found = added(points(AWKWARD["dynamic"].crs, (9, 50)), GRID=3, DATUM="EPSG:9069")[1]
    assert found[0] == approx(pyproj.Proj("+proj=utm +zone=32 +ellps=GRS80")(lon, lat), **MM)

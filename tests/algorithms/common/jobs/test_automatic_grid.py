"""GRID 7. A layer that stays in its grid keeps its own numbers; other coordinates are compared with QGIS's."""

import pytest
from oracles import ROOT
from pytest import approx
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingException
from support import by_qgis, crs_named, make_layer, points, run, xy_of

from gk_tools.algorithms.common.crs.site_units import site_crs
from gk_tools.algorithms.common.crs.survey_grids import is_survey_grid

ZONE_35 = (35520000.0, 3000100.0)  # in EPSG:4523
PROJECTING = {"addgkcoordinates", "addlinereductions", "addareas", "boundarypoints", "exportpoints"}
PROJECTING |= {"exportboundaries", "validate"}
CITY = "PROJ:+proj=tmerc +lon_0=114.3333333333 +x_0=500000 +ellps=GRS80 +units=m"
SITE_CONE = "PROJ:+proj=lcc +lat_0=30 +lat_1=30 +lon_0=114 +k_0=1.0002 +ellps=GRS80"
ALL_CHINA = [f"PROJ:+proj={name} +lat_1=25 +lat_2=47 +lon_0=105 +ellps=GRS80" for name in ("lcc", "aea")]
WORLD = ["ESRI:54030", "ESRI:54028"]  # Robinson and Cassini


def exported(layer, folder, **parameters):
    """The first point's easting and northing, and the warnings."""
    result = run("exportpoints", layer, OUTPUT=folder / "out.csv", **parameters)
    _, north, east, *_ = (folder / "out.csv").read_text().split(",")
    return (float(east), float(north)), result.log.warnings


def square(crs, east, north):
    corners = [(east, north), (east + 100, north), (east + 100, north - 100), (east, north - 100), (east, north)]
    return make_layer("Polygon", crs, [f"Polygon(({','.join(f'{x} {y}' for x, y in corners)}))"])


@pytest.mark.parametrize(
    "crs",
    [4523, 5110, 32750, 2263, 2277, 27700, 2154, 2056, 28992, 5514, 27200, 3375, 3068, 2053, 7415, CITY, SITE_CONE],
)
def test_zones_and_national_and_site_grids_are_survey_grids(crs):
    assert is_survey_grid(crs_named(crs))


@pytest.mark.parametrize(
    "crs",
    [None, 4490, 4978, 3857, 3395, 3035, 3034, 5070, 3978, 3112, 3031, 3413, 6933, 8857, *WORLD, *ALL_CHINA],
)
def test_maps_of_continents_and_the_world_are_none(crs):
    assert not is_survey_grid(crs_named(crs))


def test_every_dialog_that_projects_a_layer_opens_on_it():
    algorithms = QgsApplication.processingRegistry().providerById("gk").algorithms()
    grids = {one.name(): one.parameterDefinition("GRID") for one in algorithms if one.parameterDefinition("GRID")}
    assert {name for name, grid in grids.items() if grid.defaultValueForGui() == 7} >= PROJECTING
    assert all(grid.defaultValue() in (0, 1) for grid in grids.values())


@pytest.mark.parametrize(
    ("crs", "xy"),
    [
        (4523, ZONE_35),
        (4548, (420287.052, 4417953.22)),
        (5110, (90000, 1200000)),
        (25832, (587654.321, 6612345.678)),
        (2263, (988000.5, 195000.25)),
        (2056, (2600000, 1200000)),
        (CITY, (501000, 3380000)),
    ],
)
def test_a_layer_stays_in_its_grid_or_a_script_is_warned(folder, crs, xy):
    assert exported(points(crs, xy), folder, GRID=7) == (xy, [])
    moved, warnings = exported(points(crs, xy), folder)
    assert moved != xy
    assert any("(GRID) to 7" in warning for warning in warnings)
    assert not any("(GRID) to 7" in warning for warning in exported(points(crs, xy), folder, GRID=0)[1])


@pytest.mark.parametrize("parameters", [{}, {"GRID": 7}])
@pytest.mark.parametrize("crs", [4326, 3857, 4498])
def test_other_layers_get_6_degree_zones_without_a_warning(folder, crs, parameters):
    found, warnings = exported(points(crs, *by_qgis(4490, crs, (116.068, 39.892))), folder, **parameters)
    assert (found, warnings) == (approx((20420287.052, 4417953.220), abs=0.001, rel=0), [])


def test_a_script_is_warned_when_a_point_leaves_the_layers_6_degree_zone(folder):
    layer = points(4498, *by_qgis(4490, 4498, (120.1, 40)))
    assert "(GRID) to 7" in exported(layer, folder)[1][0]
    assert exported(layer, folder, GRID=7)[0] == approx(xy_of(layer)[0], abs=0.001, rel=0)


@pytest.mark.parametrize("parameters", [*({"SHAPE": shape} for shape in range(6)), {"ROTATION": 20}])
def test_the_site_grids_that_we_make_are_kept(parameters):
    line = make_layer("LineString", 4490, ["LineString(114.3 30.5,114.6 30.7,115 30.5)"])
    made = run("localgrid", line, HEIGHT=500, **parameters)
    assert is_survey_grid(QgsCoordinateReferenceSystem.fromWkt(made["CRS_WKT"]))


def test_gk_coordinates_keep_only_gauss_kruger_and_ntm():
    for crs, xy in ((4523, ZONE_35), (5110, (90000, 1200000))):
        result = run("addgkcoordinates", points(crs, xy), GRID=7)
        assert (result.rows[0]["gk_east"], result.rows[0]["gk_north"]) == approx(xy, abs=1e-6, rel=0)
        assert result.log.warnings == []
        assert run("addgkcoordinates", points(crs, xy)).warned("(GRID) to 7")
    for parameters in ({}, {"GRID": 7}):
        result = run("addgkcoordinates", points(32650, *by_qgis(4326, 32650, (116.068, 39.892))), **parameters)
        assert (result.rows[0]["gk_east"], result.log.warnings) == (approx(20420287.052, abs=0.001, rel=0), [])


@pytest.mark.parametrize(
    ("crs", "position", "zone", "expected"),
    [
        (4523, (106.4, 27), 36, 4524),
        (4548, (118.4, 35), 40, 4528),
        (4548, (118.4, 35), 21, 4499),
        (25832, (11.9, 60), 33, 25833),
        (5110, (10.9, 60), 11, 5111),
    ],
)
def test_a_zone_is_one_of_the_layers_zone_system(folder, crs, position, zone, expected):
    layer = points(crs, *by_qgis(4326, crs, position))
    found, warnings = exported(layer, folder, GRID=7, ZONE=zone)
    assert (found, warnings) == (approx(by_qgis(crs, expected, *xy_of(layer))[0], abs=0.001, rel=0), [])


@pytest.mark.parametrize(("source", "target", "like"), [(2362, 4547, 4547), (4610, 4490, 4526), (2363, 4527, 4526)])
def test_a_transformation_leads_to_its_own_grid_or_to_the_same_zone(folder, source, target, like):
    systems = {"SOURCE_CRS": f"EPSG:{source}", "TARGET_CRS": f"EPSG:{target}"}
    file = run("sevenparameters", **systems, SHIFT_X=-110, TRANSFORMATION=folder / "t.json")["TRANSFORMATION"]
    layer = points(2362, (38540000, 3380000))
    applied = xy_of(run("applytransformation", layer, TRANSFORMATION=file).layer)
    found, warnings = exported(layer, folder, GRID=7, TRANSFORMATION=file)
    assert (found, warnings) == (approx(by_qgis(target, like, *applied)[0], abs=0.001, rel=0), [])


def test_a_datum_takes_the_zone_along_but_no_national_grid(folder):
    found, _ = exported(points(23032, (500000, 6600000)), folder, GRID=7, DATUM="EPSG:4258")
    assert found == exported(points(23032, (500000, 6600000)), folder, GRID=5, GRID_CRS="EPSG:25832")[0]
    found, warnings = exported(points(2056, (2600000, 1200000)), folder, GRID=7, DATUM="EPSG:4258")
    assert found[0] // 1e6 == 2
    assert "is not defined on" in warnings[0]


def test_layers_without_a_crs(folder):
    assert exported(points(None, (10.5, 2000)), folder, GRID=7) == ((10.5, 2000), [])
    assert exported(points(site_crs(0.001), (10.5, 2000)), folder, GRID=7) == ((10.5, 2000), [])
    with pytest.raises(QgsProcessingException, match="no CRS"):
        run("addgkcoordinates", points(None, (10.5, 2000)), GRID=7)


def test_parcels_stay_in_their_zone(folder):
    layer = square(4523, *ZONE_35)
    corners = run("boundarypoints", layer, GRID=7)
    assert (corners.rows[0]["east"], corners.log.warnings) == (35520000, [])
    areas = run("addareas", layer, GRID=7, HEIGHT=10)
    assert (areas.rows[0]["ar_grid"], areas.log.warnings) == (approx(10000, abs=1e-4), [])
    for name in ("boundarypoints", "addareas"):
        assert ["(GRID) to 7" in warning for warning in run(name, layer).log.warnings] == [True]
    for parameters in ({}, {"GRID": 7}):
        for own in (layer, square(4544, 520000, 3000100)):
            assert run("exportboundaries", own, OUTPUT=folder / "out.txt", **parameters).log.warnings == []
            assert "J1,1,3000100.000,35520000.000" in (folder / "out.txt").read_text("gbk")


def test_the_tools_that_read_coordinates():
    layer, fields = points(4523, ZONE_35, n=[ZONE_35[1]], e=[ZONE_35[0]]), {"NORTH_FIELD": "n", "EAST_FIELD": "e"}
    assert tuple(xy_of(run("pointsfromgk", layer, GRID=7, PLACE=1, **fields).layer)[0]) == ZONE_35
    changed = run("changezone", layer, GRID=7, TARGET_GRID=7, TARGET_ZONE=36, **fields)
    assert changed.rows[0]["new_east"] == approx(by_qgis(4523, 4524, ZONE_35)[0][0], abs=0.001, rel=0)
    file = ROOT / "tests" / "data" / "parcel_with_hole.txt"
    automatic, default = (run("importboundaries", FILE=file, PLACE=1, **given) for given in ({"GRID": 7}, {}))
    assert automatic.layer.extent() == default.layer.extent()


def test_a_kof_file_comes_back_in_ntm(folder):
    (folder / "in.kof").write_text(
        " 01 TEST         01012024   2     210 0000 $11100000000\n"
        " 05 1                    1200000.000   90000.000   10.000\n"
    )
    layer = run("importpoints", FILE=folder / "in.kof", GRID=7, PLACE=1).layer
    assert exported(layer, folder, GRID=7) == ((90000, 1200000), [])
    assert "(GRID) to 7" in exported(layer, folder)[1][0]
    in_degrees = run("importpoints", FILE=folder / "in.kof").layer
    for parameters in ({}, {"GRID": 7}):
        assert "imported from another grid" in exported(in_degrees, folder, **parameters)[1][0]
    assert exported(in_degrees, folder, GRID=2) == ((90000, 1200000), [])
    assert exported(in_degrees, folder, GRID=0)[1] == []


def test_a_6_degree_file_comes_back_by_default(folder):
    (folder / "in.csv").write_text("name,north,east\nA,4417953.22,20420287.052\n")
    in_degrees = run("importpoints", FILE=folder / "in.csv", DATUM="EPSG:4490").layer
    assert exported(in_degrees, folder) == ((20420287.052, 4417953.22), [])

"""Site grids. Distortion is checked against pyproj's geodesics, and CRSs against QGIS's transform."""

import csv
import math
import re

import numpy as np
import pyproj
import pytest
from oracles import ROOT
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from support import by_qgis, crs_named, make_layer, opened, points, run, saved, xy_of

from gk_tools.core import CGCS2000, TransverseMercator
from gk_tools.core.site.design import GridShape, Placement, design, round_centre
from gk_tools.core.site.samples import Site

GEOD = pyproj.Geod(ellps="GRS80")
FEHMARN = [(651600, 6058800), (644600, 6042000)]
SPHERICAL = 0.02  # ppm: what Kristensen's scale formulas, of second order and for a sphere, leave out
# The least worst distortion, by a search over PROJ's scale factors and by linear programming.
BEST = {
    "east_west_railway": {2: 59.6, 3: 3.3, 4: 0.29},
    "diagonal_climb": {2: 18.9, 3: 0.8, 4: 0.0},
    "plateau_city": {2: 5.5, 3: 5.4, 4: 0.11},
}


def local(layer, **parameters):
    return run("localgrid", layer, **parameters)


def coordinates(result):
    return np.column_stack([result.column("loc_east"), result.column("loc_north")])


def crs_of(result):
    return QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"])


def sample_site(name):
    with (ROOT / "tests" / "data" / "sites" / f"{name}.csv").open() as file:
        lon, lat, height = np.array([(r["lon"], r["lat"], r["height"]) for r in csv.DictReader(file)], float).T
    return points(4490, *zip(lon, lat), h=height.tolist()), lon, lat, height


def measured_ppm(crs, lon, lat, height, azimuth=30):
    """A plane distance of 100 m through the CRS, against the geodesic scaled to the height."""
    count = len(lon)
    ends = [GEOD.fwd(lon, lat, [azimuth + turn] * count, [50] * count)[:2] for turn in (0, 180)]
    start, end = (by_qgis(4490, crs, *zip(*place)) for place in ends)
    radius = GEOD.a * math.sqrt(1 - GEOD.es) / (1 - GEOD.es * np.sin(np.radians(lat)) ** 2)
    return (np.hypot(*(end - start).T) / (100 * (1 + height / radius)) - 1) * 1e6


@pytest.mark.parametrize("centre", [{}, {"CENTRE": "648100,6050400"}, {"CENTRE": "648100,6050400 [EPSG:25832]"}])
def test_kristensens_fehmarn_belt(centre):
    result = local(points(25832, *FEHMARN), **centre)
    assert np.abs(coordinates(result) - [(51600.565, 58800.994), (44599.647, 41998.792)]).max() < 0.002
    assert math.dist(*coordinates(result)) - 0.0009 == approx(18202.3816, abs=0.0001)
    assert result["MAX_PPM"] == approx(0.15, abs=SPHERICAL)
    assert "Oblique Mercator" in result["CRS_WKT"]
    assert not result.log.warnings


def test_the_round_grid_follows_kristensens_equation_11():
    offsets = np.array([(0, 0), (15000, 0), (0, -15000), (-9000, 12000)])
    result = local(points(25832, *(offsets + np.array([648100, 6050400]))), SHAPE=1, CENTRE="648100,6050400")
    assert result.column("loc_ppm") == approx([0, *[1e6 * 15000**2 / (4 * 6384000**2)] * 3], abs=SPHERICAL)


@pytest.mark.parametrize("name", BEST)
@pytest.mark.parametrize("shape", range(5))
def test_sample_sites(name, shape):
    layer, lon, lat, height = sample_site(name)
    result = local(layer, SHAPE=shape, HEIGHT_FIELD="h")
    crs, measured = crs_of(result), measured_ppm(crs_of(result), lon, lat, height)
    assert result.column("loc_ppm") == approx(measured, abs=0.01)
    assert result["MAX_PPM"] == approx(np.abs(measured).max(), abs=0.01)
    assert result["MAX_PPM"] <= BEST[name].get(shape, math.inf) + 0.5
    assert result.warned("exceeds the limit") == (result["MAX_PPM"] > 25)
    assert np.abs(by_qgis(4490, crs, *zip(lon, lat)) - coordinates(result)).max() < 0.001
    assert np.abs(by_qgis(crs, 4490, *coordinates(result)) - np.column_stack([lon, lat])).max() < 0.001 / 111_000
    assert result.warned("PROJ pipeline") == ("PROJ-based" in result["CRS_WKT"])
    if shape == 4:
        beside = [
            measured_ppm(crs, *map(np.array, GEOD.fwd(lon, lat, lon * 0 + a, lon * 0 + 1000)[:2]), height)
            for a in (0, 90)
        ]
        assert np.hypot(*(beside - measured)).max() <= 10


def test_the_best_gauss_kruger_reports_its_projection_height(folder):
    result = local(sample_site("plateau_city")[0], SHAPE=2, HEIGHT_FIELD="h", REPORT=folder / "report.html")
    height = float(
        next(
            re.match(r"Projection height: (\S+) m.*does not enlarge", i)[1] for i in result.log.infos if "height:" in i
        )
    )
    scale = float(re.search(r'"Scale factor at natural origin",([\d.]+)', result["CRS_WKT"])[1])
    assert scale == approx(1 + height / 6372000, abs=1e-7)
    report = (folder / "report.html").read_text(encoding="utf-8")
    assert all(words in report for words in ("PASSED", "Before: UTM 47N", "Fitted polynomial", "PROJCRS", "<svg"))


def test_the_simpler_projection_wins_when_it_is_as_good():
    assert '"Transverse Mercator"' in local(sample_site("plateau_city")[0], SHAPE=3, HEIGHT_FIELD="h")["CRS_WKT"]
    along_a_parallel = points(4490, *((110 + step / 10, 35) for step in range(21)))
    assert "Lambert Conic" in local(along_a_parallel, SHAPE=3)["CRS_WKT"]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".prj", ".wkt"])
@pytest.mark.parametrize("kind", ["strip", "turned", "gauss", "oblique", "lambert", "stereographic"])
def test_a_standard_crs_survives_files(folder, kind, suffix):
    layer, parameters = {
        "strip": (points(25832, *FEHMARN), {}),
        "turned": (points(25832, (350000, 5e6), (352000, 5003000)), {"ROTATION": 123.4, "SHAPE": 1}),
        "gauss": (points(4490, (101.5, 36.4), (101.9, 36.8)), {"SHAPE": 2, "HEIGHT": 2350}),
        "oblique": (sample_site("east_west_railway")[0], {"SHAPE": 3, "HEIGHT_FIELD": "h"}),
        "lambert": (points(4326, *((20 + step / 10, -30) for step in range(21))), {"SHAPE": 3}),
        "stereographic": (points(25832, (485000, 5e6), (515000, 5020000)), {"SHAPE": 1}),
    }[kind]
    result = local(layer, CRS_FILE=folder / f"grid{suffix if suffix == '.prj' else '.wkt'}", **parameters)
    if suffix == ".wkt":
        crs = QgsCoordinateReferenceSystem.fromWkt((folder / "grid.wkt").read_text(encoding="utf-8"))
    else:
        reprojected = run("native:reprojectlayer", layer, TARGET_CRS=crs_of(result))
        file = folder / f"site{'.shp' if suffix == '.prj' else suffix}"
        assert np.abs(xy_of(saved(reprojected.layer, file)) - coordinates(result)).max() < 0.001
        if suffix == ".prj":
            (folder / "grid.prj").replace(folder / "site.prj")
        crs = opened(file).crs()
    assert np.abs(by_qgis(layer.crs(), crs, *xy_of(layer)) - coordinates(result)).max() < 0.001


@pytest.mark.parametrize("shape", [0, 1, 3, 4])
def test_rotation_and_origin_fit_a_buildings_axes(shape):
    along = 100 * np.array([math.sin(math.radians(30)), math.cos(math.radians(30))])
    layer = points(25832, (648100, 6050400), along + np.array([648100, 6050400]))
    result = local(layer, SHAPE=shape, CENTRE="648100,6050400", ROTATION=30, ORIGIN_EAST=0, ORIGIN_NORTH=1000)
    assert coordinates(result).ravel() == approx([0, 1000, 0, 1000 + 100 / 0.99986911], abs=0.001)


def test_the_grid_is_continuous_across_100_km_lines_and_180_degrees():
    for layer in (
        points(25832, (599_000, 5_999_000), (601_000, 6_001_000)),
        points(4326, (179.99, -17), (-179.99, -17.01)),
    ):
        geodesic = GEOD.inv(*by_qgis(layer.crs(), 4326, *xy_of(layer)).ravel())[2]
        for shape in range(5):
            assert math.dist(*coordinates(local(layer, SHAPE=shape))) == approx(geodesic, abs=0.001)


@pytest.mark.parametrize("shape", range(5))
@pytest.mark.parametrize("count", [1, 2, 30])
def test_a_point_two_points_and_a_straight_line_give_a_tame_grid(shape, count):
    lon, lat, height = 114 + 0.001 * np.arange(count), 30 + 0.001 * np.arange(count), np.full(count, 500.0)
    result = local(points(4490, *zip(lon, lat)), SHAPE=shape, HEIGHT=500)
    assert result["MAX_PPM"] < 0.2
    assert np.abs(measured_ppm(crs_of(result), lon - 0.03, lat + 0.03, height)).max() < 1


@pytest.mark.parametrize("shape", [2, 3, 4])
def test_a_cliff_does_not_make_the_scale_steep(shape):
    result = local(points(4490, (114, 30), (114.001, 30), h=[0.0, 300.0]), SHAPE=shape, HEIGHT_FIELD="h")
    ends = measured_ppm(crs_of(result), np.array([113.9948, 114.0052]), np.array([30.0, 30]), 0)  # 1 km apart
    assert abs(ends[1] - ends[0]) < 10.1
    assert result["MAX_PPM"] == approx(23, abs=0.7)


def test_a_hill_inside_a_polygon_and_a_pass_along_a_line_count(folder):
    heights = np.zeros((41, 41), "f4")
    heights[20, 20] = 640
    dem = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), 41, 41, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((497950, 100, 0, 5002050, 0, -100))
    dem.SetProjection(crs_named(25832).toWkt())
    dem.GetRasterBand(1).WriteRaster(0, 0, 41, 41, heights.tobytes())
    del dem
    shell = "(498500 4998500,501500 4998500,501500 5001500,498500 5001500,498500 4998500)"
    hole = "(499800 4999800,500200 4999800,500200 5000200,499800 5000200,499800 4999800)"
    for kind, wkt, expected in (
        ("Polygon", f"Polygon({shell})", 50.2),  # half of 640 m / R
        ("Polygon", f"Polygon({shell},{hole})", 0),
        ("LineString", "LineString(498500 5000000,501500 5000000)", 50.2),
    ):
        assert local(make_layer(kind, 25832, [wkt]), DEM=folder / "dem.tif")["MAX_PPM"] == approx(expected, abs=0.1)


def test_z_on_a_tilted_polygon_is_followed():
    remainder = 1e6 * 2 * 5000**2 / (8 * 6378000**2)  # half of r²/4R², the Earth's curvature
    wkt = "PolygonZ((5e5 5e6 0,51e4 5e6 200,51e4 501e4 200,5e5 501e4 0,5e5 5e6 0))"
    assert local(make_layer("PolygonZ", 25832, [wkt]), SHAPE=4, USE_Z=True)["MAX_PPM"] == approx(remainder, abs=0.01)


def test_missing_heights_are_reported(folder):
    layer = points(4490, (114, 30), (114.1, 30), None, h=[100.0, None, 5.0])
    result = local(layer, HEIGHT_FIELD="h", REPORT=folder / "report.html")
    assert result.warned("left out of the design", "id 2]")
    assert (result.rows[1]["loc_ppm"], result["FAILED"]) == (None, 2)
    assert result.rows[1]["loc_east"] is not None
    assert "FAILED" in (folder / "report.html").read_text(encoding="utf-8")
    assert local(layer).noted("No heights were given")
    with pytest.raises(QgsProcessingException, match="both a position and a height"):
        local(points(4490, (114, 30), h=["?"]), HEIGHT_FIELD="h")


@pytest.mark.parametrize("shape", range(5))
def test_a_site_too_large_is_reported(shape):
    assert local(points(4490, (105, 25), (115, 25), (105, 35), (115, 35), (110, 30)), SHAPE=shape).warned("too large")
    with pytest.raises(QgsProcessingException, match="too large for any"):
        local(points(4326, (0, 0), (114, 30)), SHAPE=shape)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"BASE_CRS": "EPSG:3857"}, "not a transverse Mercator"),
        ({"BASE_CRS": "EPSG:32650"}, "too far from the central meridian"),
        ({"CENTRE": "6050400,648100"}, "CENTRE.*far from the site"),
        ({"SHAPE": 2, "ROTATION": 5}, "cannot be turned"),
        ({"LIMIT": 0}, "LIMIT"),
    ],
)
def test_refusals(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        local(points(25832, *FEHMARN), **parameters)


def test_the_crs_file_cannot_replace_the_inputs_prj(folder):
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        local(saved(points(25832, *FEHMARN), folder / "site.shp"), CRS_FILE=folder / "site.prj")


def test_the_layer_opens_coloured_by_distortion():
    layer = local(points(25832, *FEHMARN)).layer
    rules = layer.renderer().rootRule().children()
    assert len({rule.symbol().color().name() for rule in rules if '"loc_ppm"' in rule.filterExpression()}) == 8


@pytest.mark.parametrize("shape", [GridShape.STANDARD, GridShape.POLYNOMIAL])
def test_a_thinned_site_is_fitted_as_well_as_its_outline_and_the_same_each_time(shape):
    _, lon, lat, height = sample_site("east_west_railway")
    steps = np.linspace(0, len(lon) - 1, 150_001)
    site, base = Site(CGCS2000), TransverseMercator(CGCS2000, 111, false_easting=5e5)
    site.add(*(np.interp(steps, np.arange(len(lon)), values) for values in (lon, lat, height)))
    site.complete()
    first, second = (design(site, shape, Placement(base, round_centre(site, base))) for _ in range(2))
    site.close()
    assert len(site.outline.lon) < 4000
    assert first == second
    assert first.worst < BEST["east_west_railway"][shape] + 0.5

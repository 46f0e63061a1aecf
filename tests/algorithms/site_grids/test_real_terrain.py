"""Least squares, doubtful sites and corridors. Distortions are measured through the CRS, against geodesics."""

import re

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from railways import as_layer, measured_ppm, moved_aside, railway
from support import algorithm_named, by_qgis, crs_named, make_layer, points, run, saved

RANDOM = np.random.default_rng(1)
HILLS = np.array([RANDOM.uniform(114, 114.3, 200), RANDOM.uniform(30, 30.2, 200), 100 + RANDOM.exponential(40, 200)])


def local(layer, **parameters):
    return run("localgrid", layer, **parameters)


def on_points(line, crs=4326, **columns):
    return points(crs, *line[:2].T, h=line[2].tolist(), **columns)


def rms(values, weights=None):
    return np.sqrt(np.average(values**2, weights=weights))


def test_jacksboro_reaches_doomercats_rms(folder):
    cbook = pytest.importorskip("matplotlib.cbook")
    data = np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False))
    heights, west, north, step = data["elevation"], float(data["xmin"]), float(data["ymin"]), float(data["dx"])
    rows, columns = heights.shape
    dem = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), columns, rows, 1, gdal.GDT_Int16)
    dem.SetGeoTransform((west, step, 0, north, 0, -step))
    dem.SetProjection(crs_named(4326).toWkt())
    dem.GetRasterBand(1).WriteRaster(0, 0, columns, rows, heights.astype("i2").tobytes())
    del dem
    x, y = (west + 1e-7, west + columns * step - 1e-7), (north - rows * step + 1e-7, north - 1e-7)
    area = make_layer(
        "Polygon", 4326, [f"Polygon(({x[0]} {y[0]},{x[1]} {y[0]},{x[1]} {y[1]},{x[0]} {y[1]},{x[0]} {y[0]}))"]
    )
    result = local(area, SHAPE=3, OBJECTIVE=1, DEM=folder / "dem.tif", LIMIT=20)
    down, across = np.mgrid[:rows, :columns].reshape(2, -1)
    measured = measured_ppm(
        result["CRS_WKT"], np.array([west + (across + 0.5) * step, north - (down + 0.5) * step, heights[down, across]])
    )
    assert rms(measured) <= 23.1
    assert (result["RMS_PPM"], result["SHARE_WITHIN"]) == (
        approx(rms(measured), abs=0.01),
        approx(np.mean(np.abs(measured) <= 20), abs=0.01),
    )


@pytest.mark.parametrize("shape", [2, 3, 4, 5])
def test_each_objective_wins_by_its_own_measure(shape):
    weights = np.linspace(0.1, 3, 200)
    results = [
        local(
            on_points(HILLS, w=weights.tolist()),
            SHAPE=shape,
            OBJECTIVE=aim,
            HEIGHT_FIELD="h",
            WEIGHT_FIELD="w",
            LIMIT=5,
        )
        for aim in (0, 1)
    ]
    for result in results:
        measured = measured_ppm(result["CRS_WKT"], HILLS)
        assert (result["MAX_PPM"], result["RMS_PPM"]) == approx(
            (np.abs(measured).max(), rms(measured, weights)), abs=0.01
        )
        assert result["SHARE_WITHIN"] == approx(np.average(np.abs(measured) <= 5, weights=weights), abs=0.01)
    assert results[0]["MAX_PPM"] < results[1]["MAX_PPM"]
    assert results[1]["RMS_PPM"] < results[0]["RMS_PPM"]


def test_a_least_squares_grid_has_whole_minutes_and_a_short_scale_factor():
    wkt = local(on_points(HILLS), SHAPE=3, OBJECTIVE=1, HEIGHT_FIELD="h")["CRS_WKT"]
    angles = [float(value) for value in re.findall(r'PARAMETER\["(?:Lat|Lon|Azi)[^"]*",([-\d.]+)', wkt)]
    assert np.array(angles) * 60 == approx(np.rint(np.array(angles) * 60), abs=1e-8)
    assert re.search(r'PARAMETER\["Scale[^"]*",\d(\.\d{1,6})?,', wkt)


@pytest.mark.parametrize("kind", ["LineString", "Polygon"])
def test_length_and_area_count_and_vertices_do_not(kind):
    def strip(south, length, vertices):
        path = [f"500000 {y}" for y in np.linspace(south, south + length, vertices)]
        closed = [*path, f"500100 {south + length}", f"500100 {south}", path[0]]
        return f"LineString({','.join(path)})" if kind == "LineString" else f"Polygon(({','.join(closed)}))"

    layer = make_layer(kind, 4547, [strip(3e6, 3000, 2), strip(3e6, 1000, 500)], h=[100.0, 164.0])
    result = local(layer, SHAPE=1, HEIGHT_FIELD="h", LIMIT=4)
    assert result.column("loc_worst") == approx([5.03, 5.03], abs=0.05)  # 32 m / R
    # With three quarters of the weight at the lower height, the mean lies a quarter of the way up.
    layer = make_layer(kind, 4547, [strip(3e6, 3000, 2), strip(3e6 + 1000, 1000, 500)], h=[100.0, 164.0])
    result = local(layer, SHAPE=2, OBJECTIVE=1, HEIGHT_FIELD="h", LIMIT=4)
    assert (result["RMS_PPM"], result["SHARE_WITHIN"]) == approx((10.05 * np.sqrt(3) / 4, 0.75), abs=0.05)


def test_a_weight_of_0_leaves_a_feature_out_of_the_fit_but_not_of_the_check():
    layer = points(4490, (114, 30), (114, 30.01), (114, 30.02), h=[0.0, 0.0, 640.0], w=[1.0, 1.0, 0.0])
    result = local(layer, SHAPE=2, HEIGHT_FIELD="h", WEIGHT_FIELD="w")
    assert (result["RMS_PPM"], result["MAX_PPM"], result["PASSED"]) == (
        approx(0, abs=0.1),
        approx(100.5, abs=0.3),
        False,
    )


def test_parameters_that_nobody_would_accept_come_with_the_plain_alternative():
    result = local(points(4490, (102.70, 25), (102.72, 25), h=[1890.0, 1990.0]), SHAPE=2, HEIGHT_FIELD="h")
    (warning,) = result.log.warnings
    assert "-5803 m" in warning
    assert float(re.search(r"holds ([\d.]+) ppm", warning)[1]) == approx(7.9, abs=0.5)  # 50 m / R


def test_a_stray_height_is_named(folder):
    line = HILLS.copy()
    line[2], line[2, 77] = 150 + HILLS[2] / 20, 1480
    result = local(
        on_points(line, name=[f"P{n}" for n in range(200)]),
        SHAPE=3,
        HEIGHT_FIELD="h",
        LIMIT=200,
        REPORT=folder / "r.html",
    )
    assert (result.warned("P77", "1480 m"), result["PASSED"]) == (True, False)
    assert "P77" in (folder / "r.html").read_text(encoding="utf-8")
    assert local(as_layer(line), USE_Z=True).warned("1480 m")
    assert not local(on_points(HILLS), HEIGHT_FIELD="h").warned("stand far apart")


def test_z_in_feet_is_in_the_report_and_does_not_pass(folder):
    layer = make_layer("PointZ", 2236, ["PointZ(818977 969493 3600)", "PointZ(819977 969993 3610)"])
    result = local(layer, USE_Z=True, REPORT=folder / "r.html")
    report = (folder / "r.html").read_text(encoding="utf-8")
    assert (result["PASSED"], "FAILED" in report, "not to be in metres" in report) == (False, True, True)


@pytest.mark.parametrize(
    ("crs", "site", "shape"),
    [
        (4326, [(-70.7, -33.4), (-70.6, -33.5)], 2),
        *((25832, [(599000, 6699000), (601500, 6702000)], shape) for shape in (0, 4)),
    ],
)
def test_negative_coordinates_are_pointed_out_with_their_cure(crs, site, shape):
    assert local(points(crs, *site), SHAPE=shape).warned("negative coordinates", "ORIGIN_NORTH")
    assert not local(points(crs, *site), SHAPE=shape, ORIGIN_EAST=5e4, ORIGIN_NORTH=5e4).warned("negative")


@pytest.mark.parametrize("shape", range(6))
def test_sites_at_a_pole(folder, shape):
    assert local(points(4326, (0, -89.6), (1, -89.58)), SHAPE=shape, REPORT=folder / "r.html")["MAX_PPM"] < 1
    with pytest.raises(QgsProcessingException, match="around a pole"):
        local(points(4326, (0, -89.95), (120, -89.95), (-120, -89.95)), SHAPE=shape)


def test_the_name_stays_text_and_the_dialog_opens_on_a_standard_projection(folder):
    name = 'A "b"],<i>'
    result = local(points(4490, (114, 30)), NAME=name, REPORT=folder / "r.html")
    assert QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"]).description() == name
    assert "<i>" not in (folder / "r.html").read_text(encoding="utf-8")
    algorithm = algorithm_named("localgrid")
    assert algorithm.parameterDefinition("SHAPE").defaultValueForGui() == 3


@pytest.mark.parametrize(("name", "limit"), [("made up", 1), ("west coast", 5), ("east coast", 3), ("beijing", 9)])
def test_a_corridor(folder, name, limit):
    line = railway(name)
    result = local(as_layer(line), SHAPE=5, USE_Z=True, LIMIT=limit)
    # Over 100 m, some 20 µm of round-off in a polynomial of high degree would show as 0.2 ppm.
    measured = np.abs(measured_ppm(result["CRS_WKT"], line, length=500)).max()
    assert (result["PASSED"], measured <= limit, result["MAX_PPM"]) == (True, True, approx(measured, abs=0.05))
    edges = np.hstack([moved_aside(line, 2000), moved_aside(line, -2000)])
    assert np.abs(measured_ppm(result["CRS_WKT"], edges)).max() <= 2 * limit
    reach = int(re.search(r"works to at least (\d+) km", " ".join(result.log.infos))[1])
    stated = float(re.search(rf" {reach} km: ([\d.]+) ppm", " ".join(result.log.infos))[1])
    farther = np.hstack([moved_aside(line, 1000 * reach), moved_aside(line, -1000 * reach)])
    assert np.abs(measured_ppm(result["CRS_WKT"], farther)).max() <= 1.03 * stated
    crs = QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"])
    plane = by_qgis(4326, crs, *edges[:2].T)
    stored = saved(points(crs, *plane), folder / "line.gpkg").crs()
    assert (plane.min() > 0, by_qgis(stored, 4326, *plane)) == (True, approx(edges[:2].T, abs=0.001 / 111_000, rel=0))


@pytest.mark.parametrize("shape", [0, 1, 4])
def test_a_polynomial_crs_survives_a_geopackage(folder, shape):
    line = railway("made up")
    result = local(on_points(line), SHAPE=shape, HEIGHT_FIELD="h")
    plane = np.column_stack([result.column("loc_east"), result.column("loc_north")])
    stored = saved(points(QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"]), *plane), folder / "site.gpkg").crs()
    assert "horner" in result["CRS_WKT"]
    assert by_qgis(4326, stored, *line[:2].T) == approx(plane, abs=0.001, rel=0)

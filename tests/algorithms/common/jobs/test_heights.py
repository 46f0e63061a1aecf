"""Heights in other units, voids, and unused Z. On the central meridian the combined factor is R / (R + h)."""

import math

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from rasters import make_raster
from support import by_qgis, crs_named, make_layer, points, run

RADIUS = 6374383.4  # Gaussian, of CGCS2000 at 40°


def heights(layer, **parameters):
    result = run("addgkcoordinates", layer, EXTRAS=[1, 4], **parameters)
    return result, RADIUS * (result.column("gk_scale") / result.column("gk_comb") - 1)


def dem(path, values, turn=0.0, bands=1):
    """Two pixels of 1 km, side by side; the first around 117° E, 40° N."""
    east, north = by_qgis(4490, 4498, (117, 40))[0]
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 2, 1, bands, gdal.GDT_Float32)
    cos, sin = 1000 * math.cos(turn), 1000 * math.sin(turn)
    raster.SetGeoTransform((east - (cos + sin) / 2, cos, sin, north - (sin - cos) / 2, sin, -cos))
    raster.SetProjection(crs_named(4498).toWkt())
    raster.GetRasterBand(1).WriteRaster(0, 0, 2, 1, np.array(values, "f4").tobytes())
    return raster


@pytest.mark.parametrize("void", ["mask", "alpha", "rotation"])
def test_a_void_is_missing_and_not_zero(folder, void):
    raster = dem(folder / "dem.tif", [1500, 0], 0.8 * (void == "rotation"), 1 + (void == "alpha"))
    if void == "mask":
        raster.CreateMaskBand(gdal.GMF_PER_DATASET)
        raster.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 2, 1, bytes([255, 0]))
    elif void == "alpha":
        raster.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand)
        raster.GetRasterBand(2).WriteRaster(0, 0, 2, 1, np.array([255, 0], "f4").tobytes())
    del raster
    result, found = heights(points(4490, (117, 40), (117.013, 39.998)), DEM=folder / "dem.tif")
    assert found == approx([1500, np.nan], abs=0.01, nan_ok=True)
    assert result.warned("No usable height", "id 2")


@pytest.mark.parametrize(
    ("unit", "metres"),
    [("m", 1000), ("cm", 10), ("dm", 100), ("international foot", 304.8), ("US survey foot", 304.8006), ("ell", None)],
)
def test_a_bands_unit(folder, unit, metres):
    raster = dem(folder / "dem.tif", [1000, 0])
    raster.GetRasterBand(1).SetUnitType(unit)
    del raster
    result, found = heights(points(4490, (117, 40)), DEM=folder / "dem.tif")
    assert found[0] == approx(metres or 1000, abs=1e-4)
    assert result.warned("not to be in metres") == (metres is None)


@pytest.mark.parametrize(("name", "driver"), [("dem.tif", "GTiff"), ("dem.gpkg", "GPKG"), ("dem.asc", "AAIGrid")])
@pytest.mark.parametrize(("vertical", "metres"), [(6360, 1000 * 1200 / 3937), (8228, 304.8), (5703, 1000)])
def test_a_unit_that_only_the_files_crs_states(folder, name, driver, vertical, metres):
    """EPSG's NAVD88 in US survey feet, in feet, and in metres."""
    assert height_on_flat_dem(folder / name, driver, vertical) == approx(metres, abs=1e-4)


def test_depths_that_only_the_files_crs_states(folder):
    assert height_on_flat_dem(folder / "dem.tif", "GTiff", 5715) == approx(-1000, abs=1e-4)


def height_on_flat_dem(path, driver, vertical):
    geotransform = (116.99, 0.01, 0, 40.01, 0, -0.01)
    make_raster(path, np.full((3, 3), 1000, "float32"), geotransform, f"4490+{vertical}", driver=driver)
    return heights(points(4490, (117, 40)), DEM=path)[1][0]


def test_a_bands_scale_and_offset(folder):
    raster = dem(folder / "dem.tif", [1000, 0])
    raster.GetRasterBand(1).SetScale(0.5)
    raster.GetRasterBand(1).SetOffset(20)
    del raster
    assert heights(points(4490, (117, 40)), DEM=folder / "dem.tif")[1][0] == approx(520, abs=1e-4)


@pytest.mark.parametrize(("crs", "metres"), [(7406, 1000 * 1200 / 3937), (9705, 1000)])
def test_z_is_converted_by_the_vertical_crs(crs, metres):
    layer = make_layer("PointZ", crs, ["PointZ(-100 40 1000)"])
    assert heights(layer, USE_Z=True)[1][0] == approx(metres, rel=1e-4)


def test_a_height_field_beside_feet_is_doubted():
    assert heights(points(2236, (818977, 969493), h=[600.0]), HEIGHT_FIELD="h")[0].warned("not to be in metres")


@pytest.mark.parametrize(
    ("algorithm", "parameters"), [("localgrid", {}), ("addlinereductions", {}), ("addgkcoordinates", {"EXTRAS": [4]})]
)
def test_unused_z_is_pointed_out(algorithm, parameters):
    def line(z):
        return make_layer("LineStringZ", 4326, [f"LineStringZ(-121.3 44 {z}, -121.25 44.05 {z})"])

    assert run(algorithm, line(1090), **parameters).warned("have Z values", "USE_Z")
    assert not run(algorithm, line(1090), HEIGHT=1090, **parameters).log.warnings
    assert not run(algorithm, line(0), **parameters).log.warnings


def test_a_half_disc_has_its_centroid_at_4r_over_3_pi():
    wkt = "CurvePolygon(CompoundCurve(CircularString(499000 4e6,500000 4001000,501000 4e6),(501000 4e6,499000 4e6)))"
    result = run("addgkcoordinates", make_layer("CurvePolygon", 4548, [wkt]), GRID=1)
    assert result.rows[0]["gk_north"] == approx(4e6 + 4000 / (3 * math.pi), abs=0.0001, rel=0)


@pytest.mark.parametrize(
    ("algorithm", "parameters"),
    [
        ("addgkcoordinates", {"EXTRAS": [4]}),
        ("addlinereductions", {}),
        ("addareas", {}),
        ("localgrid", {"SHAPE": 2}),
        ("splitalignment", {}),
    ],
)
@pytest.mark.parametrize("z", [0, 5])
def test_a_layer_whose_every_z_is_0_has_no_heights(algorithm, parameters, z):
    path = f"117 40 0,117.01 40 {z},117.01 40.01 0"
    kind, wkt = ("PolygonZ", f"(({path},117 40 0))") if algorithm == "addareas" else ("LineStringZ", f"({path})")
    result = run(algorithm, make_layer(kind, 4490, [kind + wkt]), USE_Z=True, **parameters)
    assert bool(result.warned("Every Z is 0")) == (z == 0)
    if algorithm == "localgrid":
        assert result["PASSED"] == (z != 0)


@pytest.mark.parametrize("marker", [-9999, -9999.99, -32768, 9999, -3.4028235e38])
def test_a_marker_is_not_averaged_into_a_features_height(marker):
    line = ",".join(f"117 {40 + place / 1000} {marker if place == 3 else 100}" for place in range(9))
    layer = make_layer("LineStringZ", 4490, [f"LineStringZ({line})"])
    result, found = heights(layer, USE_Z=True)
    assert np.isnan(found).all()
    assert result.warned("No usable height")
    grid = run("localgrid", layer, USE_Z=True, SHAPE=2)
    assert (grid["PASSED"], grid["MAX_PPM"] < 1) == (False, True)


def test_a_corridor_sees_a_narrow_ridge_between_far_vertices(folder):
    """One pixel of 20 m is 640 m high, which is 100 ppm. No smooth grid can take more than half of that away."""
    raster = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), 1, 5000, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((20_499_990, 20, 0, 4_500_000, 0, -20))
    raster.SetProjection(crs_named(4498).toWkt())
    raster.GetRasterBand(1).WriteRaster(0, 2502, 1, 1, np.array([640], "f4").tobytes())
    del raster
    line = make_layer("LineString", 4498, ["LineString(20500000 4400001,20500000 4499999)"])
    assert run("localgrid", line, SHAPE=5, DEM=folder / "dem.tif")["MAX_PPM"] > 49

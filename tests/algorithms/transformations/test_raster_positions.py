"""Where "Transform raster" puts pixels, and what it makes of heights.

The truth is PROJ, a closed formula, or for a spline "Apply transformation", which has its own tests.
"""

import os
import shutil

import numpy as np
import pyproj
import pytest
from common_points import GNSS, SEVEN, SITE, TO_BEIJING, apply, by_proj, fit, on_grid, with_z, xyz_of
from headless import ROOT
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange
from rasters import (
    geotransform_of,
    has_data,
    info_of,
    make_raster,
    middles_of,
    own_pixels,
    places,
    transform,
    values_of,
)
from support import crs_named, points, run, xy_of

ON_SITE = (1500, 2, 0, 2500, 0, -2)
ON_GRID = (38_530_000, 5, 0, 3_380_000, 0, -5)
IN_DEGREES = (114.3, 0.001, 0, 30.6, 0, -0.001)
WIDTH, HEIGHT = 150, 110


def sheet(folder, geotransform, crs=None, **more):
    return make_raster(folder / "in.tif", own_pixels(WIDTH, HEIGHT), geotransform, crs, **more)


def turning(**more):
    return run("fourparameters", **{"SHIFT_NORTH": 3_380_000, "SHIFT_EAST": 538_000, "ROTATION": 31} | more)


def to_beijing(**more):
    return run("sevenparameters", SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:2414", CONVENTION=2, **SEVEN | more)


def spread(bend, **more):
    site = np.vstack([SITE, [(1640, 2380), (1700, 2420)]])
    noise = np.random.default_rng(2).normal(0, bend, site.shape)
    return fit(site, on_grid(site) + noise, TARGET_CRS="EPSG:4547", SPREAD=True, TOLERANCE=100, **more)


def by_apply(made, crs=None, **more):
    return lambda rows: xy_of(apply(points(crs, *rows), made, **more).layer)


def misses(result, geotransform, truth):
    """In the output's unit. Bilinear values are exact, except within a pixel of the input's edge."""
    held = values_of(result["OUTPUT"]).reshape(2, -1)
    is_inside = has_data(result["OUTPUT"]).ravel()
    if result["RESAMPLED"]:
        is_inside &= (held > 1).all(axis=0) & (held[0] < WIDTH - 1) & (held[1] < HEIGHT - 1)
    chosen = np.flatnonzero(is_inside)[::7]
    assert len(chosen) > WIDTH * HEIGHT / 8
    return np.hypot(*(truth(places(geotransform, held[:, chosen]))[:, :2] - middles_of(result["OUTPUT"])[chosen]).T)


@pytest.mark.parametrize("north_up", [False, True])
@pytest.mark.parametrize("geotransform", [ON_SITE, (1500, 1.8, 0.5, 2500, 0.6, -2.1), (1500, 2, 0, 2300, 0, 2)])
@pytest.mark.parametrize("model", [0, 3])
def test_a_plane_model_is_exact(folder, model, geotransform, north_up):
    made = fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547", MODEL=model)
    result = transform(sheet(folder, geotransform), made, NORTH_UP=north_up, RESAMPLING=1)
    assert misses(result, geotransform, on_grid).max() < 1e-5
    assert (result["RESAMPLED"], result["MAX_ERROR"] < 1e-5, result.log.warnings) == (north_up, True, [])
    assert geotransform_of(result["OUTPUT"])[[0, 1], [2, 1]].any() != north_up
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == "EPSG:4547"


def test_a_shift_with_north_up_changes_no_pixel(folder):
    result = transform(sheet(folder, ON_SITE), turning(ROTATION=0.0001), NORTH_UP=True)
    assert not result["RESAMPLED"]
    assert (values_of(result["OUTPUT"]) == own_pixels(WIDTH, HEIGHT)).all()
    assert geotransform_of(result["OUTPUT"])[[0, 1], [2, 1]].tolist() == [0, 0]
    assert result["MAX_ERROR"] == pytest.approx(np.hypot(WIDTH, HEIGHT) * np.radians(0.0001), rel=0.05)


@pytest.mark.parametrize(("size", "is_resampled"), [(0.00001, False), (0.01, True)])
def test_seven_parameters_from_degrees(folder, size, is_resampled):
    geotransform, proj = (114.3, size, 0, 30.6, 0, -size), TO_BEIJING.format("coordinate_frame")
    result = transform(sheet(folder, geotransform, 4490), to_beijing(), RESAMPLING=1)
    truth = pyproj.Transformer.from_pipeline(proj).transform
    worst = misses(result, geotransform, lambda rows: np.column_stack(truth(*rows.T))).max()
    assert result["RESAMPLED"] == is_resampled
    assert 0.6 * result["MAX_ERROR"] < worst <= 1.05 * result["MAX_ERROR"] < 0.1 * size * 96_000


@pytest.mark.parametrize("size", [5, 1000])
def test_backwards_into_degrees(folder, size):
    geotransform, made = (38_530_000, size, 0, 3_380_000, 0, -size), to_beijing()
    result = transform(sheet(folder, geotransform, 2414), made, INVERSE=True, RESAMPLING=1)
    worst = misses(result, geotransform, by_apply(made, 2414, INVERSE=True)).max() * 111_000
    assert 0.6 * result["MAX_ERROR"] < worst < min(0.1 * size, 1.25 * result["MAX_ERROR"])


@pytest.mark.parametrize(("bend", "is_resampled"), [(0.01, False), (1.5, True)])
@pytest.mark.parametrize("inverse", [False, True])
def test_a_spline(folder, bend, is_resampled, inverse):
    made, (east, north) = spread(bend), on_grid([(1650, 2400)])[0]
    geotransform, crs = ((east - 150, 2, 0, north + 110, 0, -2), 4547) if inverse else (ON_SITE, None)
    result = transform(sheet(folder, geotransform, crs), made, RESAMPLING=1, INVERSE=inverse)
    worst = misses(result, geotransform, by_apply(made, crs, INVERSE=inverse)).max()
    assert result["RESAMPLED"] == is_resampled
    assert 0.6 * result["MAX_ERROR"] < worst <= 1.1 * result["MAX_ERROR"] < 0.2
    assert QgsRasterLayer(result["OUTPUT"]).crs().isValid() != inverse


def test_tiles_meet_without_a_gap_and_cover_the_input(folder):
    source = make_raster(folder / "in.tif", own_pixels(1500, 300), ON_SITE)
    result = transform(source, turning(), NORTH_UP=True)
    plane = (middles_of(result["OUTPUT"]) @ (1, 1j) - 538_000 - 3_380_000j) * np.exp(1j * np.radians(31))
    pixels = np.array([plane.real - 1500, 2500 - plane.imag]) / 2
    is_inside = ((pixels > 0) & (pixels < [[1500], [300]])).all(axis=0)
    assert (has_data(result["OUTPUT"]).ravel() == is_inside).all()
    assert is_inside.sum() == pytest.approx(1500 * 300, rel=0.001)
    assert np.abs(values_of(result["OUTPUT"]).reshape(2, -1) - pixels)[:, is_inside].max() <= 0.5 + 1e-6


def test_a_site_in_millimetres_both_ways(folder):
    made, geotransform = turning(SOURCE_UNIT=1, TARGET_CRS="EPSG:4547"), np.array(ON_SITE) * 1000
    there = transform(sheet(folder, geotransform), made)
    assert misses(there, geotransform, lambda rows: by_proj(made, rows)).max() < 1e-5
    back = transform(folder / "out.tif", made, "back.tif", INVERSE=True)
    assert geotransform_of(back["OUTPUT"]).ravel() == pytest.approx(geotransform, abs=0.001)
    assert gdal.Open(back["OUTPUT"]).GetSpatialRef().GetLinearUnits() == 0.001
    assert there.log.warnings == back.log.warnings == []


@pytest.mark.parametrize("north_up", [False, True])
def test_pixel_is_point(folder, north_up):
    source = sheet(folder, ON_SITE, edit=lambda dataset: dataset.SetMetadataItem("AREA_OR_POINT", "Point"))
    made = turning(TARGET_CRS="EPSG:4547")
    result = transform(source, made, NORTH_UP=north_up, RESAMPLING=1)
    assert misses(result, ON_SITE, lambda rows: by_proj(made, rows)).max() < 1e-5
    assert info_of(result["OUTPUT"])["metadata"][""]["AREA_OR_POINT"] == "Point"
    back = transform(folder / "out.tif", made, "back.tif", INVERSE=True)
    assert by_proj(made, middles_of(back["OUTPUT"])[:5]) == pytest.approx(middles_of(result["OUTPUT"])[:5], abs=1e-5)


def test_across_180_degrees(folder):
    made, geotransform = (
        run("sevenparameters", SOURCE_CRS="EPSG:32660", TARGET_CRS="EPSG:4326"),
        (7.8e5, 500, 0, 1e6, 0, -500),
    )
    result = transform(sheet(folder, geotransform, 32660), made, RESAMPLING=1, NORTH_UP=True)
    assert misses(result, geotransform, lambda rows: by_proj(made, rows) % 360).max() < 0.1 * 500 / 111_000


def test_the_crs_is_treated_as_a_vector_layers(folder):
    made = run("fourparameters", SOURCE_CRS="EPSG:4526", TARGET_CRS="EPSG:2362", SHIFT_EAST=80)
    assert transform(sheet(folder, ON_GRID), made).warned("no CRS", "EPSG:4526")
    other_zone = (39_240_000, 5, 0, 3_380_000, 0, -5)
    result = transform(sheet(folder, other_zone, 4527), made)
    to_zone = pyproj.Transformer.from_crs(4527, 4526, always_xy=True).transform
    assert misses(result, other_zone, lambda rows: np.column_stack(to_zone(*rows.T)) + np.array([80, 0])).max() < 0.001
    assert result.noted("first reprojected")
    with pytest.raises(QgsProcessingException, match=r"another datum.*INVERSE"):
        transform(sheet(folder, ON_GRID, 2362), made)
    result = transform(sheet(folder, ON_SITE, 4326), fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547"))
    assert result.warned("disregarded")
    assert misses(result, ON_SITE, on_grid).max() < 1e-5


def test_the_layers_crs_counts_before_the_files(folder):
    layer = QgsRasterLayer(str(sheet(folder, ON_GRID, 2362)))
    layer.setCrs(crs_named(4526))
    made = run("fourparameters", SOURCE_CRS="EPSG:4526")
    result = run("transformraster", layer, TRANSFORMATION=made["TRANSFORMATION"], OUTPUT=folder / "out.tif")
    assert gdal.Open(result["OUTPUT"]).GetSpatialRef() is None


def test_the_fits_warnings_are_repeated(folder):
    target = on_grid(SITE)
    target[2] += 5
    made = fit(SITE, target, TARGET_CRS="EPSG:4547")
    result = transform(sheet(folder, (9000, 2, 0, 9000, 0, -2)), made)
    as_vector = apply(points(None, (9000, 9000)), made).log.warnings
    assert sorted(result.log.warnings) == [warning.partition(" [")[0] for warning in as_vector]
    assert len(as_vector) == 2


def test_what_cannot_be_transformed_is_refused(folder):
    with pytest.raises(QgsProcessingException, match="cannot take all of this raster"):
        transform(sheet(folder, (-180, 2.4, 0, 88, 0, -1.6), 4490), to_beijing())
    with pytest.raises(QgsProcessingException, match="geocentric"):
        transform(
            sheet(folder, IN_DEGREES, 4490), run("sevenparameters", SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:4479")
        )
    assert not (folder / "out.tif").exists()


@pytest.mark.parametrize("model", [0, 4, 5])
def test_the_sample_sheet(folder, model):
    fields = {"NORTH_FIELD": "old_north", "EAST_FIELD": "old_east", "SOURCE_CRS": "EPSG:2362"}
    fields |= {"TARGET_NORTH_FIELD": "new_north", "TARGET_EAST_FIELD": "new_east", "TARGET_CRS": "EPSG:4526"}
    common = ROOT / "samples" / "xian1980_common_points.csv"
    made = run("fittransformation", common, **fields, MODEL=model, DROP_BLUNDERS=True, TOLERANCE=0.2)
    shutil.copy(ROOT / "samples" / "xian1980_sheet.tif", source := folder / "in.tif")
    result = transform(source, made)
    assert (result["RESAMPLED"], result.log.warnings) == (False, [])
    assert middles_of(result["OUTPUT"])[::999] == pytest.approx(by_proj(made, middles_of(source)[::999]), abs=1e-4)


def hills(dtype="float64"):
    column, row = own_pixels(WIDTH, HEIGHT)
    return (100 + 2 * column + 4 * row).astype(dtype)


@pytest.mark.parametrize("size", [0.00001, 0.01])
def test_a_dem_gets_the_heights_of_seven_parameters(folder, size):
    geotransform, made = (114.3, size, 0, 30.6, 0, -size), to_beijing(HEIGHTS=0)
    result = transform(make_raster(folder / "in.tif", hills(), geotransform, 4490), made, IS_DEM=True, RESAMPLING=1)
    given = np.column_stack([middles_of(folder / "in.tif"), hills().ravel()])
    true = by_proj(made, given)
    if not result["RESAMPLED"]:
        assert values_of(result["OUTPUT"]).ravel() == pytest.approx(true[:, 2], abs=0.0003, rel=0)
        assert np.hypot(*(middles_of(result["OUTPUT"]) - true[:, :2]).T).max() <= result["MAX_ERROR"] < 0.05
    else:
        found = np.column_stack([middles_of(result["OUTPUT"]), values_of(result["OUTPUT"]).ravel()])
        back = pyproj.Transformer.from_pipeline(made["PIPELINE"]).transform
        lon, lat, height = back(*found[has_data(result["OUTPUT"]).ravel()].T, direction="INVERSE")
        column, row = (lon - 114.3) / size, (30.6 - lat) / size
        is_inside = (column > 1) & (column < WIDTH - 1) & (row > 1) & (row < HEIGHT - 1)
        assert np.abs(height - (100 + 2 * column + 4 * row))[is_inside].max() < 0.1 * np.hypot(2, 4)
    assert result["RESAMPLED"] == (size > 0.001)


def test_a_dem_through_a_spline_with_a_height_surface(folder):
    site = np.column_stack([np.vstack([SITE, [(1640, 2380)]]), np.full(9, 50)])
    target = np.column_stack([on_grid(site[:, :2]), np.random.default_rng(3).normal(80, 0.5, 9)])
    made = fit(site, target, TARGET_CRS="EPSG:4547", SPREAD=True, HEIGHT_MODEL=2, TOLERANCE=100)
    result = transform(make_raster(folder / "in.tif", hills(), ON_SITE), made, IS_DEM=True)
    given = np.column_stack([middles_of(folder / "in.tif"), hills().ravel()])[::5]
    true = xyz_of(apply(with_z(None, given), made).layer)
    assert values_of(result["OUTPUT"]).ravel()[::5] == pytest.approx(true[:, 2], abs=0.0005, rel=0)


@pytest.mark.parametrize(
    ("dtype", "band", "factor", "offset"),
    [("int16", {}, 1, 0), ("uint16", {"Scale": 0.1, "Offset": -20}, 0.1, -20), ("float32", {"Scale": 2}, 2, 0)],
)
def test_new_heights_are_neither_rounded_nor_cut_off(folder, dtype, band, factor, offset):
    stored = hills(dtype)
    stored[3, 4] = 7
    source = make_raster(folder / "in.tif", stored, ON_SITE, NoDataValue=7, **band)
    gdal.Info(str(source), stats=True)
    result = transform(source, turning(SHIFT_HEIGHT=-500.123), IS_DEM=True)
    expected = np.where(stored == 7, 7, stored * float(factor) + offset - 500.123)
    assert values_of(result["OUTPUT"])[0] == pytest.approx(expected, abs=0.0001, rel=0)
    (found,) = info_of(result["OUTPUT"])["bands"]
    assert (found["type"], found["noDataValue"], found.get("scale", 1), found.get("offset", 0)) == ("Float32", 7, 1, 0)
    assert "STATISTICS" not in str(found)


def test_a_new_height_is_not_taken_for_no_data(folder):
    source = make_raster(folder / "in.tif", np.full((4, 4), 5, "int16"), ON_SITE, NoDataValue=0)
    result = transform(source, turning(SHIFT_HEIGHT=-5), IS_DEM=True)
    assert has_data(result["OUTPUT"]).all()
    assert np.abs(values_of(result["OUTPUT"])).max() < 1e-5


@pytest.mark.parametrize(
    ("crs", "unit", "target", "expected", "new_unit", "warns"),
    [
        (4547, "ft", "EPSG:4547", 100 + 3.048 / 0.3048, "foot", False),
        (25832, "ft", "EPSG:5972", 30.48 + 3.048, "metre", False),
        (2277, "m", "EPSG:2277", 103.048, "metre", False),
        (2277, "", "EPSG:32140", 100 * 1200 / 3937 + 3.048, "metre", True),
        (4547, "fathom", "EPSG:4547", 103.048, "metre", True),
    ],
)
def test_the_unit_of_a_dem(folder, crs, unit, target, expected, new_unit, warns):
    geotransform = (2_300_000, 5, 0, 10_000_000, 0, -5) if crs == 2277 else (500_000, 5, 0, 6_600_000, 0, -5)
    source = make_raster(folder / "in.tif", np.full((4, 4), 100.0), geotransform, crs, UnitType=unit)
    made = run("fourparameters", SOURCE_CRS=f"EPSG:{crs}", TARGET_CRS=target, SHIFT_HEIGHT=3.048)
    result = transform(source, made, IS_DEM=True)
    assert values_of(result["OUTPUT"]) == pytest.approx(expected, abs=1e-6, rel=0)
    written = gdal.Open(result["OUTPUT"])
    of_crs = written.GetSpatialRef().GetAttrValue("VERT_CS|UNIT")
    assert (of_crs or written.GetRasterBand(1).GetUnitType(), result.warned("unit")) == (new_unit, warns)


def test_feet_that_only_the_files_crs_states(folder):
    source = make_raster(folder / "in.tif", np.full((4, 4), 100.0), (5e5, 5, 0, 4.6e6, 0, -5), "26910+6360")
    made = run("fourparameters", SOURCE_CRS="EPSG:26910", TARGET_CRS="EPSG:26910", SHIFT_HEIGHT=12)
    assert values_of(transform(source, made, IS_DEM=True)["OUTPUT"]) == pytest.approx(139.37)
    assert values_of(transform(folder / "out.tif", made, "again.tif", IS_DEM=True)["OUTPUT"]) == pytest.approx(178.74)
    copied = transform(source, run("fourparameters", SOURCE_CRS="EPSG:26910", TARGET_CRS="EPSG:26910"), IS_DEM=True)
    assert info_of(copied["OUTPUT"])["bands"][0]["unit"] == "US survey foot"


def test_depths_that_only_the_files_crs_states(folder):
    """A floor 100 m down that is raised by 12 m has the height -88 m."""
    source = make_raster(folder / "in.tif", np.full((4, 4), 100.0), (5e5, 5, 0, 4.6e6, 0, -5), "26910+5715")
    made = run("fourparameters", SOURCE_CRS="EPSG:26910", TARGET_CRS="EPSG:26910", SHIFT_HEIGHT=12)
    assert values_of(transform(source, made, IS_DEM=True)["OUTPUT"]) == pytest.approx(-88)


@pytest.mark.parametrize("north_up", [False, True])
def test_the_height_system_stays_in_the_files_crs(folder, north_up):
    source = make_raster(folder / "in.tif", hills(), (6.5e6, 5, 0, 1.9e6, 0, -5), 8718)
    made = run("fourparameters", SOURCE_CRS="EPSG:8718", TARGET_CRS="EPSG:8718", ROTATION=0.1)
    result = transform(source, made, IS_DEM=True, NORTH_UP=north_up, RESAMPLING=1)
    assert gdal.Open(result["OUTPUT"]).GetSpatialRef().GetAttrValue("VERT_CS|UNIT") == "US survey foot"
    assert (result.log.warnings, os.path.exists(result["OUTPUT"] + ".aux.xml")) == ([], False)


@pytest.mark.parametrize("inverse", [False, True])
def test_a_photo_through_a_site_in_space_lies_at_the_common_points_height(folder, inverse):
    made = fit(np.c_[SITE, GNSS[:, 2]], np.c_[on_grid(SITE), GNSS[:, 2] + 7], MODEL=4, TARGET_CRS="EPSG:4547")
    (east, north), height = on_grid([(1650, 2400)])[0], GNSS[:, 2].mean() + (7 if inverse else 0)
    geotransform, crs = ((east, 2, 0, north, 0, -2), 4547) if inverse else (ON_SITE, None)
    result = transform(sheet(folder, geotransform, crs), made, INVERSE=inverse, NORTH_UP=True, RESAMPLING=1)

    def truth(rows):
        layer = with_z(crs, np.c_[rows, np.full(len(rows), height)])
        return xyz_of(apply(layer, made, INVERSE=inverse).layer)

    assert misses(result, geotransform, truth).max() < 0.001
    assert result.warned("mean height")


def test_voids_that_the_file_does_not_declare(folder):
    stored = np.full((30, 30), 50, "float32")
    stored[5:9, 5:9], stored[20:24, 20:24] = -9999, -1
    layer = QgsRasterLayer(str(make_raster(folder / "in.tif", stored, ON_SITE)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-1, -1)])
    given = {"TRANSFORMATION": turning(SHIFT_HEIGHT=2)["TRANSFORMATION"], "OUTPUT": folder / "out.tif"}
    result = run("transformraster", layer, **given, IS_DEM=True, NORTH_UP=True, RESAMPLING=2)
    assert values_of(result["OUTPUT"])[0][has_data(result["OUTPUT"])] == pytest.approx(52)
    assert has_data(result["OUTPUT"]).sum() == pytest.approx(900 - 32, abs=6)
    assert result.warned("-9999")


def test_doubts_about_a_dem(folder):
    source = make_raster(folder / "in.tif", hills("float32"), ON_SITE)
    assert transform(source, turning(SHIFT_HEIGHT=2)).warned("values stay", "IS_DEM")
    assert transform(source, turning(SHIFT_HEIGHT=2), IS_DEM=True, NORTH_UP=True).warned("wrong on slopes")
    assert transform(source, fit(SITE, on_grid(SITE)), IS_DEM=True).warned("Heights were not fitted")
    with pytest.raises(QgsProcessingException, match="A DEM has one band"):
        transform(sheet(folder, ON_SITE), turning(), IS_DEM=True)


def test_a_tilt_that_moves_high_ground_is_measured(folder):
    site = np.column_stack([SITE, GNSS[:, 2]])
    cos, sin = np.cos(0.003), np.sin(0.003)
    made = fit(site, site @ [[1, 0, 0], [0, cos, sin], [0, -sin, cos]], MODEL=4)
    result = transform(make_raster(folder / "in.tif", hills(), ON_SITE), made, IS_DEM=True)
    true = by_proj(made, np.column_stack([middles_of(folder / "in.tif"), hills().ravel()]))
    assert result["MAX_ERROR"] == pytest.approx(np.hypot(*(middles_of(result["OUTPUT"]) - true[:, :2]).T).max(), 0.01)
    assert result.warned("high and low ground")

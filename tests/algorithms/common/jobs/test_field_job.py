"""Geometries, fields, heights and outputs. Centroids follow from symmetry."""

import hashlib

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsProcessingException
from support import Log, by_qgis, crs_named, make_layer, points, run, saved, wkts_of

BEIJING = (116.068, 39.892)  # the lecture's example: N 4417953.220, E 20420287.052


def add(layer, **parameters):
    return run("addgkcoordinates", layer, **parameters)


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("MultiPoint", "MultiPoint((116 40))"),
        ("MultiPoint", "MultiPoint((115 39),(117 41))"),
        ("PointZM", "PointZM(116 40 5 6)"),
        ("LineStringM", "LineStringM(115 40 1,117 40 2)"),
        ("LineString", "LineString(116 40,116 40)"),
        ("CircularString", "CircularString(115 40,116 41,117 40,116 39,115 40)"),
        ("CurvePolygon", "CurvePolygon(CircularString(115 40,116 41,117 40,116 39,115 40))"),
        ("MultiPolygonZ", "MultiPolygonZ(((115 39 1,117 39 1,117 41 1,115 41 1,115 39 1)))"),
        ("Polygon", "Polygon((115 39,117 41,117 39,115 41,115 39))"),
        ("GeometryCollection", "GeometryCollection(Point(115 40),Point(117 40))"),
    ],
)
def test_every_geometry_type_with_empty_and_null_ones_between(kind, wkt):
    layer = make_layer(kind, 4490, [wkt, None, f"{kind} EMPTY", wkt], n=[1, 2, 3, 4])
    result = add(layer)
    assert [row["n"] for row in result.rows] == [1, 2, 3, 4]
    assert wkts_of(result.layer) == wkts_of(layer)
    east = by_qgis(4490, 4498, (116, 40))[0, 0]
    assert result.column("gk_east") == approx([east, np.nan, np.nan, east], abs=1e-3, rel=0, nan_ok=True)
    assert result["FAILED"] == 2
    assert result.warned("No geometry", "id 2, 3")


def test_a_self_crossing_polygon_keeps_its_centroid_inside():
    result = add(make_layer("Polygon", 4490, ["Polygon((115 39,117 41,117 39,115 41.001,115 39))"]))
    assert result.rows[0]["gk_east"] == approx(by_qgis(4490, 4498, (116, 40))[0, 0], abs=100)
    assert result.warned("Invalid polygon")


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
def test_no_features_at_all(folder, suffix):
    result = add(saved(points(4490), folder / "in.gpkg"), ONE_ZONE=True, OUTPUT=folder / f"out{suffix}")
    assert (result.rows, result["FAILED"]) == ([], 0)


@pytest.mark.parametrize("crs", [4326, 3857])
@pytest.mark.parametrize("split", [False, True])
def test_a_polygon_across_180_has_its_centroid_beside_it(crs, split):
    spans = [(179, 180), (-180, -178)] if split else [(179, -178)]
    rings = [by_qgis(4326, crs, (w, 64), (e, 64), (e, 66), (w, 66), (w, 64)) for w, e in spans]
    wkt = "MultiPolygon(" + ",".join("((" + ",".join(f"{x} {y}" for x, y in ring) + "))" for ring in rings) + ")"
    row = add(make_layer("MultiPolygon", crs, [wkt]), GRID=3).rows[0]
    assert [row["gk_east"], row["gk_north"]] == approx(by_qgis(4326, 32601, (-179.5, 65))[0], abs=0.01, rel=0)


@pytest.mark.parametrize("name", ["gk_north", "GK_NORTH"])
def test_an_existing_field_is_never_overwritten_or_shifted(name):
    result = add(points(4490, BEIJING, **{name: ["old"]}))
    expected = {name: "old", "gk_north_2": 4417953.220, "gk_east": 20420287.052, "gk_zone": 20}
    assert result.rows[0] == approx(expected, abs=5e-4, rel=0)
    assert result.warned("gk_north_2")


@pytest.mark.parametrize("prefix", ["survey_2026_", "测量成果", "gk_"])
def test_shapefile_names_stay_distinct_and_values_keep_their_millimetres(folder, prefix):
    layer = points(4490, BEIJING, gk_north_2019=[1], gk_north_2020=[2], gk_north=[3])
    result = add(layer, PREFIX=prefix, EXTRAS=[0, 1, 2, 3, 4], OUTPUT=folder / "out.shp")
    names, values = zip(*result.rows[0].items())
    assert values[:6] == approx((1, 2, 3, 4417953.220, 20420287.052, 20), abs=5e-4, rel=0)
    assert len(set(names)) == 11
    assert result.warned(names[3])


def test_a_gbk_shapefile_keeps_its_names(folder):
    source = saved(points(4490, BEIJING, name=["北京控制点"]), folder / "in.shp", encoding="GBK")
    assert "北京".encode("gbk") in (folder / "in.dbf").read_bytes()
    for output in ("memory:", folder / "out.gpkg", folder / "out.shp"):
        assert add(source, OUTPUT=output).rows[0]["name"] == "北京控制点"


@pytest.mark.parametrize("output", ["in.gpkg", "in"])
def test_the_input_cannot_be_the_output(folder, output):
    source = saved(points(4490, BEIJING), folder / "in.gpkg")
    before = hashlib.sha256((folder / "in.gpkg").read_bytes()).digest()
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        add(source, OUTPUT=folder / output)
    assert hashlib.sha256((folder / "in.gpkg").read_bytes()).digest() == before


def test_features_that_the_format_refuses_fail_the_run(folder):
    with pytest.raises(QgsProcessingException, match='"fid" is unique'):
        add(points(4490, BEIJING, BEIJING, fid=[1, 1]), OUTPUT=folder / "out.gpkg")
    assert not list(folder.iterdir())


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
def test_a_cancelled_run_fails_and_leaves_no_file(folder, suffix):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        add(points(4490, *[BEIJING] * 3000), log=log, OUTPUT=folder / f"out{suffix}")
    assert not list(folder.iterdir())


def combined_factor(height):
    """On the central meridian at 40°, where the Gaussian radius of CGCS2000 is 6374383.4 m."""
    return approx(6374383.4 / (6374383.4 + height), abs=1e-9)


def test_heights_from_a_number_a_field_and_z():
    layer = make_layer("PointZ", 4490, ["PointZ(117 40 300)"] * 3, h=["1 200,5", "none", "-9999"])
    assert add(layer, EXTRAS=[4], HEIGHT=1000, GEOID_HEIGHT=-10).rows[0]["gk_comb"] == combined_factor(990)
    assert add(layer, EXTRAS=[4], HEIGHT=1000, USE_Z=True).rows[0]["gk_comb"] == combined_factor(300)
    result = add(layer, EXTRAS=[4], HEIGHT_FIELD="h")
    assert [row["gk_comb"] for row in result.rows] == [combined_factor(1200.5), None, None]
    assert result.rows[1]["gk_east"] == approx(20_500_000)
    assert result.warned("No usable height", "id 2, 3")
    with pytest.raises(QgsProcessingException, match="one source only"):
        add(layer, HEIGHT_FIELD="h", USE_Z=True)


def test_heights_from_a_dem_in_another_crs(folder):
    east, north = by_qgis(4490, 4498, (117, 40))[0]
    dem = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), 2, 1, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((east - 500, 1000, 0, north + 500, 0, -1000))
    dem.SetProjection(crs_named(4498).toWkt())
    dem.GetRasterBand(1).SetNoDataValue(0)
    dem.GetRasterBand(1).WriteRaster(0, 0, 2, 1, np.array([850, 0], "f4").tobytes())
    del dem
    result = add(points(4490, (117, 40), (117.01, 40), (118, 40)), EXTRAS=[4], DEM=folder / "dem.tif")
    assert [row["gk_comb"] for row in result.rows] == [combined_factor(850), None, None]
    assert result.warned("No usable height", "DEM")


@pytest.mark.parametrize(("crs", "position"), [(2236, "818977 969493")])
def test_heights_in_feet_are_pointed_out(crs, position):
    assert add(make_layer("PointZ", crs, [f"PointZ({position} 5000)"]), USE_Z=True, EXTRAS=[4]).warned(
        "not to be in metres"
    )


@pytest.mark.parametrize(
    ("suffix", "words"), [(".geojson", "could not store"), (".tab", "NULL as 0"), (".gpkg", None), (".shp", None)]
)
def test_what_a_format_loses_is_said(folder, suffix, words):
    layer = points("PROJ:+proj=tmerc +lon_0=114.25 +x_0=500000 +ellps=GRS80", (520000, 3400000))
    result = add(layer, GRID=0, OUTPUT=folder / f"out{suffix}")
    assert result.warned(words) if words else not result.log.warnings


def test_an_input_that_ends_early_is_pointed_out(folder):
    saved(points(4490, *[BEIJING] * 100, n=list(range(100))), folder / "in.shp")
    (folder / "in.dbf").write_bytes((folder / "in.dbf").read_bytes()[:500])
    assert add(folder / "in.shp").warned("of the input's 100 features")

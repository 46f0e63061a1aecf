"""Convert heights with a geoid. Expected values are the formula of the made-up grid, and Ordnance Survey's."""

import shutil

import numpy as np
import pytest
from geoids import gtx, published_grid, raster, slope
from oracles import ROOT, published
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, make_layer, points, run, saved, wkts_of

from gk_tools.algorithms.common.crs.height_doubts import has_ellipsoidal_heights, vertical_datum

US_FOOT = 1200 / 3937


@pytest.fixture
def grid(folder):
    return gtx(folder / "geoid.gtx")


def convert(layer, grid, **parameters):
    return run("convertheights", layer, GEOID=grid, **parameters)


def with_z(crs, *positions, **columns):
    return make_layer("PointZ", crs, ["PointZ({} {} {})".format(*map(float, one)) for one in positions], **columns)


def vertices(layer):
    """Four rows: x, y, z and m."""
    found = [point for feature in layer.getFeatures() for point in feature.geometry().vertices()]
    return np.array([(point.x(), point.y(), point.z(), point.m()) for point in found]).T


def z_of(result):
    return vertices(result.layer)[2]


@pytest.mark.parametrize(
    "wkt",
    [
        "PointZM(117.1 40.2 100 7)",
        "MultiPointZ((117.1 40.2 100),(116.3 39.4 -20))",
        "CompoundCurveZM(CircularStringZM(117 40 1 1,117.1 40.1 2 2,117.2 40 3 3),(117.2 40 3 3,117.5 40.5 4 9))",
        "MultiPolygonZ(((117 40 5,118 40 6,118 41 7,117 40 5),(117.6 40.1 1,117.9 40.1 2,117.9 40.5 3,117.6 40.1 1)))",
    ],
)
@pytest.mark.parametrize(("direction", "sign"), [(0, -1), (1, 1)])
def test_only_z_changes(grid, wkt, direction, sign):
    layer = make_layer(wkt.split("(")[0], 4490, [wkt], name=["a"])
    result = convert(layer, grid, DIRECTION=direction)
    expected = vertices(layer)
    expected[2] += sign * slope(*expected[:2])
    assert vertices(result.layer) == approx(expected, abs=1e-5, rel=0, nan_ok=True)
    assert (result.layer.wkbType(), result.layer.crs(), result.rows) == (layer.wkbType(), layer.crs(), [{"name": "a"}])
    assert (result["FAILED"], result.log.warnings) == (0, [])


@pytest.mark.parametrize(("crs", "axes"), [(4937, ("lon", "lat")), (27700, ("E", "N"))])
def test_ordnance_surveys_published_heights(folder, crs, axes):
    rows = published("fits/ostn15_40.csv")
    layer = with_z(crs, *[(row[axes[0]], row[axes[1]], row["h"]) for row in rows])
    result = convert(layer, published_grid("uk_os_OSGM15_GB", folder))
    assert z_of(result) == approx([float(row["H"]) for row in rows], abs=0.002)
    assert result.warned("tens of metres") == (crs == 27700)


def test_the_example_of_the_manual(folder):
    result = convert(with_z(4490, (114.4, 30.6, 25)), shutil.copy(ROOT / "samples" / "made_up_geoid.gtx", folder))
    assert z_of(result) == approx([40], abs=1e-5)
    assert result.noted("+15.000 to +15.000 m")


@pytest.mark.parametrize(("output", "marker"), [("o.gpkg", np.nan), ("o.shp", -9999), ("o.geojson", -9999)])
def test_a_feature_partly_outside_keeps_its_shape_and_no_height(folder, grid, output, marker):
    wkts = ["LineStringZ(117 40 100,119 40 100)", "LineStringZ(117 40 100,118 40 100)"]
    result = convert(make_layer("LineStringZ", 4326, wkts, n=[1, 2]), grid, OUTPUT=folder / output)
    x, _, z, _ = vertices(result.layer)
    assert x.tolist() == [117, 119, 117, 118]
    assert z == approx([marker, marker, 70, 68], nan_ok=True)
    assert result["FAILED"] == 1
    assert result.warned("Outside the geoid grid", "1 feature(s); id 1")


def test_markers_are_not_converted_and_zeros_are_doubted(grid):
    wkts = [f"LineStringZ(117 40 {one},118 40 {other})" for one, other in ((100, -9999), (-999, -32768), (0, 0))]
    result = convert(make_layer("LineStringZ", 4490, [*wkts, None]), grid)
    assert z_of(result) == approx([70, np.nan, np.nan, np.nan, -30, -32], nan_ok=True)
    assert result["FAILED"] == 2
    assert result.warned("marker", "id 1, 2]")
    assert result.warned("Z is 0", "id 3]")
    assert result.warned("No geometry", "id 4]")


@pytest.mark.parametrize("in_file", [False, True])
def test_a_field_gives_new_height_and_leaves_the_geometry(folder, grid, in_file):
    positions = by_qgis(4490, 4498, (117, 40), (119, 40), (117, 40), (117, 40))
    layer = points(4498, *positions, h=[100.0, 100.0, None, -9999.0])
    output = {"OUTPUT": folder / "o.gpkg"} if in_file else {}
    result = convert(saved(layer, folder / "in.gpkg") if in_file else layer, grid, HEIGHT_FIELD="h", **output)
    assert result.column("new_height") == approx([70, np.nan, np.nan, np.nan], nan_ok=True)
    assert (result["FAILED"], wkts_of(result.layer)) == (3, wkts_of(layer))
    assert result.warned("Outside the geoid grid", "id 2]")
    assert result.warned("The field h is empty", "id 3, 4]")


@pytest.mark.parametrize(("crs", "is_stated"), [(2263, False), (8767, True)])
def test_heights_in_feet_stay_in_feet(folder, crs, is_stated):
    """New York in US survey feet; 8767 adds heights in them."""
    grid = gtx(folder / "g.gtx", np.full((17, 17), -32.0), -75, 40)
    layer = with_z(crs, (1_000_000, 200_000, 100), h=[100.0])
    result = convert(layer, grid, DIRECTION=1)
    assert z_of(result) == approx([100 - 32 / US_FOOT])
    assert result.warned("unit of Z", "US survey foot") != is_stated
    result = convert(layer, grid, DIRECTION=1, HEIGHT_FIELD="h")
    assert result.column("new_height") == approx([100 - 32 / US_FOOT])
    assert result.warned("The field h", "US survey foot")


def test_the_crs_follows_the_heights_and_a_second_run_is_doubted(folder):
    grid = raster(folder / "g.tif", crs=4326, target_crs_epsg_code="3855")
    levelled = convert(with_z(4979, (117, 40, 100)), grid)
    assert (levelled.layer.crs().authid(), levelled.log.warnings) == ("EPSG:9518", [])
    assert convert(levelled.layer, grid).warned("levelled already")
    back = convert(levelled.layer, grid, DIRECTION=1)
    assert (back.layer.crs().authid(), back.log.warnings, z_of(back)) == ("EPSG:4979", [], approx([100]))
    assert convert(back.layer, grid, DIRECTION=1).warned("ellipsoidal already")
    assert convert(with_z(9707, (117, 40, 70)), grid, DIRECTION=1).warned("EGM96", "made for EGM2008")


@pytest.mark.parametrize("output", ["o.gpkg", "o.shp"])
def test_the_old_kind_of_height_is_never_claimed(folder, grid, output):
    result = convert(with_z(4480, (117, 40, 100)), grid, OUTPUT=folder / output)
    assert not has_ellipsoidal_heights(result.layer.crs())
    assert result.log.warnings == []
    british = gtx(folder / "british.gtx", west=-3, south=52)
    result = convert(with_z(7405, (400_000, 350_000, 70)), british, DIRECTION=1, OUTPUT=folder / f"b{output}")
    assert (result.layer.crs().authid(), vertical_datum(result.layer.crs())) == ("EPSG:27700", "")


def test_depths_become_heights(folder):
    """EPSG:9289 is ETRS89 with Dutch depths."""
    result = convert(with_z(9289, (4, 53, 10)), gtx(folder / "g.gtx", west=3, south=52), DIRECTION=1)
    assert z_of(result) == approx([20])
    assert result.warned("depth")


def test_imported_points_are_exported_with_their_new_heights(folder, grid):
    east, north = by_qgis(4490, 4498, (117, 40))[0]
    file = folder / "gnss.csv"
    file.write_text(f"name,north,east,height\nA,{north:.3f},{east:.3f},100\nB,{north:.3f},{east + 2e5:.3f},100\n")
    imported = run("importpoints", FILE=file, GRID=0, DATUM="EPSG:4490").layer

    def exported(layer, **parameters):
        result = run("exportpoints", layer, OUTPUT=folder / "out.csv", **parameters)
        return result, (folder / "out.csv").read_text(encoding="utf-8-sig")

    by_z = convert(imported, grid)
    assert by_z.noted("The field height still has the old heights")
    result, text = exported(by_z.layer)
    assert ("70.000" in text, ",100.000" in text, result.warned("No height")) == (True, False, True)
    assert exported(by_z.layer, HEIGHT_FIELD="height")[0].warned("disagrees with Z")
    assert convert(by_z.layer, grid).warned("converted already")
    assert convert(by_z.layer, grid, HEIGHT_FIELD="height").warned("disagrees with Z")
    assert not convert(by_z.layer, grid, DIRECTION=1).warned("converted already")

    by_field = convert(imported, grid, HEIGHT_FIELD="height").layer
    assert exported(by_field)[0].warned("new_height", "may be newer")
    assert "70.000" in exported(by_field, HEIGHT_FIELD="new_height")[1]
    assert convert(by_field, grid, HEIGHT_FIELD="new_height").warned("converted already")
    assert convert(by_field, grid).log.warnings == by_z.log.warnings


@pytest.mark.parametrize(
    ("kind", "crs", "words"),
    [("PointZ", None, "site system"), ("PointZ", 4978, "geocentric"), ("Point", 4490, "no Z values")],
)
def test_layers_without_a_place_or_a_height_are_refused(grid, kind, crs, words):
    with pytest.raises(QgsProcessingException, match=words):
        convert(make_layer(kind, crs, ["PointZ(117 40 1)" if kind == "PointZ" else "Point(117 40)"]), grid)

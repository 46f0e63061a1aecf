"""Where a site grid's CRS works, and where it fails: in QGIS and in PROJ, both ways."""

import json

import numpy as np
import pyproj
import pytest
from headless import ROOT
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException
from railways import GEOD, as_layer, in_crs, moved_aside, railway
from support import by_qgis, points, run, saved

LINE = railway("sample")
RANDOM = np.random.default_rng(2)


def crs_of(wkt):
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def box_of(wkt):
    box = crs_of(wkt).bounds()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def scattered(count=5000):
    """From 1 to 3000 km from points of the line."""
    lon, lat, _ = LINE[:, RANDOM.integers(0, LINE.shape[1], count)]
    return np.array(GEOD.fwd(lon, lat, RANDOM.uniform(0, 360, count), 10 ** RANDOM.uniform(3, 6.5, count))[:2])


def km_from_line(positions):
    return np.min([GEOD.inv(*positions, *(vertex[:2, None] + 0 * positions))[2] for vertex in LINE.T], axis=0) / 1000


@pytest.fixture(scope="module")
def corridor():
    return run("localgrid", as_layer(LINE, crs=4490), SHAPE=5, USE_Z=True)


def test_a_corridor_claims_its_own_box(corridor):
    assert box_of(corridor["CRS_WKT"]) == approx((*LINE[:2].min(axis=1), *LINE[:2].max(axis=1)), abs=0.04)
    assert corridor.noted("works to at least 10 km from the line")


def test_proj_gives_a_corridors_coordinates_near_the_line_only(corridor):
    transform = pyproj.Transformer.from_crs(4490, corridor["CRS_WKT"], always_xy=True).transform
    positions = scattered()
    plane, km = np.array(transform(*positions)), km_from_line(positions)
    works = np.isfinite(plane[0])
    assert (works[km <= 10].all(), works[km > 25].any()) == (True, False)
    assert np.array(transform(*plane[:, works], direction="INVERSE")) == approx(positions[:, works], abs=1e-8, rel=0)

    track = np.array(transform(*LINE[:2]))
    plane = track.mean(axis=1)[:, None] + RANDOM.normal(size=(2, 5000)) * 10 ** RANDOM.uniform(4, 6.5, 5000)
    km = np.hypot(*(plane[:, :, None] - track[:, None])).min(axis=1) / 1000
    works = np.isfinite(transform(*plane, direction="INVERSE")[0])
    assert (works[km <= 10].all(), works[km > 25].any()) == (True, False)


def test_qgis_does_the_same_with_the_crs_of_a_geopackage(folder, corridor):
    crs = saved(points(crs_of(corridor["CRS_WKT"]), (0, 0)), folder / "a.gpkg").crs()
    near = moved_aside(LINE, 9000)[:2].T
    plane = by_qgis(4490, crs, *near)
    for far in [(116.4, 39.9), (87.6, 43.8), moved_aside(LINE, 30_000)[:2, 40]]:
        with pytest.raises(QgsCsException):
            by_qgis(4490, crs, far)
    for shift in (50_000, -50_000, 1_000_000):
        with pytest.raises(QgsCsException):
            by_qgis(crs, 4490, plane[40] + (0, shift))
    assert by_qgis(crs, 4490, *plane) == approx(near, abs=1e-8, rel=0)


def test_a_turned_corridor_from_a_layer_in_feet_with_a_zone_prefix_in_its_origin():
    line = LINE[:, :30] - [[208], [3], [0]]
    layer = as_layer(in_crs(line, 2277), crs=2277)
    result = run("localgrid", layer, SHAPE=5, HEIGHT=400, ROTATION=40, ORIGIN_EAST=35_500_000)
    crs = crs_of(result["CRS_WKT"])
    assert by_qgis(crs, 4269, *by_qgis(4269, crs, *line[:2].T)) == approx(line[:2].T, abs=1e-8, rel=0)
    with pytest.raises(QgsCsException):
        by_qgis(4269, crs, (-99, 33))


@pytest.mark.parametrize("shape", [0, 1, 4])
def test_a_cubic_fails_where_its_two_directions_would_disagree(shape):
    wkt = run("localgrid", as_layer(LINE, crs=4490), SHAPE=shape, USE_Z=True, LIMIT=500, ROTATION=30)["CRS_WKT"]
    transform = pyproj.Transformer.from_crs(4490, wkt, always_xy=True).transform
    positions = scattered()
    back = np.array(transform(*transform(*positions), direction="INVERSE"))
    works = np.isfinite(back[0])
    assert ("horner" in wkt, works[km_from_line(positions) < 300].all(), works.all()) == (True, True, False)
    assert GEOD.inv(*back[:, works], *positions[:, works])[2].max() < 0.002


@pytest.mark.parametrize("shape", range(5))
def test_every_shape_claims_its_site(shape):
    wkt = run("localgrid", points(4490, (114, 30), (114.2, 30.1)), SHAPE=shape)["CRS_WKT"]
    assert box_of(wkt) == approx((113.99, 29.99, 114.21, 30.11))


def test_an_area_of_use_may_cross_180_degrees():
    wkt = run("localgrid", points(4326, (179.9, -17), (-179.9, -17.1)), SHAPE=3)["CRS_WKT"]
    assert pyproj.CRS(wkt).area_of_use.bounds == approx((179.89, -17.11, -179.89, -16.99))


def test_each_zone_claims_its_stretch():
    for zone in run("splitalignment", as_layer(LINE, crs=4490), USE_Z=True).layer.getFeatures():
        box = zone.geometry().boundingBox().buffered(0.01)
        expected = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        assert box_of(zone["crs_wkt"]) == approx(expected, abs=0.001)


@pytest.mark.parametrize("name", ["polynomial", "corridor"])
def test_a_crs_that_a_release_saved_still_opens(name):
    old = json.loads((ROOT / "tests" / "data" / "sites" / "saved_crs.json").read_text("utf-8"))[name]
    crs = crs_of(old["wkt"])
    assert by_qgis(4490, crs, *old["positions"]) == approx(np.array(old["coordinates"]), abs=0.001, rel=0)
    assert run("localgrid", points(crs, *old["coordinates"]), SHAPE=3, HEIGHT=400)["PASSED"]

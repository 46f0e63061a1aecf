"""The wide-zone algorithm. Expected values are Graffer's, GeographicLib's or QGIS's."""

import numpy as np
import pytest
from oracles import geographiclib
from pytest import approx
from qgis.core import QgsApplication, QgsGeometry, QgsPointXY, QgsProcessingException, QgsWkbTypes
from support import by_qgis, make_layer, opened, points, rows_of, run, wkts_of, xy_of

from gk_tools.algorithms.common.bridge.wkb import parts_of
from gk_tools.core import WGS84

LONGEST_EDGE = 1.03e6  # metres: half a degree at the largest scale, 18.4


def projected(kind, wkt, crs=4326, **parameters):
    result = run("widezonetm", make_layer(kind, crs, [wkt], n=[7]), PROJECTED="memory:", **parameters)
    assert rows_of(result["PROJECTED"]) == [{"n": 7}]
    return next(result["PROJECTED"].getFeatures()).geometry()


def paths_of(geometry):
    return [path for part in parts_of(geometry) for path in part.paths]


def longest_edge(geometry):
    return max(np.hypot(*np.diff(path[:, :2], axis=0).T).max() for path in paths_of(geometry))


def exact(lon, lat):
    return [QgsGeometry.fromPointXY(QgsPointXY(*xy)) for xy in geographiclib(WGS84, lon, lat)[:2].T.tolist()]


def test_graffers_example_and_the_warning_about_scale():
    result = run("widezonetm", points(4326, (55, 45), (11, 45)), CENTRAL_MERIDIAN=10)
    expected = [6071173.921846, 3509561.102920, 1.154914638989, np.degrees(0.616009141090)]
    assert list(result.rows[0].values()) == approx(expected, abs=1e-6, rel=0)
    assert result.warned("mislead", "id 1]")


@pytest.mark.parametrize("method", range(4))
def test_any_origin_gives_the_british_grid_and_its_crs(method, folder):
    grid = {
        "CENTRAL_MERIDIAN": -2,
        "ORIGIN_LATITUDE": 49,
        "SCALE_FACTOR": 0.9996012717,
        "FALSE_EASTING": 4e5,
        "FALSE_NORTHING": -1e5,
    }
    result = run("widezonetm", points(4277, (0.5, 50.5)), METHOD=method, PROJECTED=folder / "shapes.gpkg", **grid)
    expected, shapes = by_qgis(4277, 27700, (0.5, 50.5)), opened(result["PROJECTED"])
    assert [result.rows[0]["tm_east"], result.rows[0]["tm_north"]] == approx(expected[0], abs=1e-4, rel=0)
    assert xy_of(shapes) == approx(expected, abs=1e-4, rel=0)
    assert by_qgis(4277, shapes.crs(), (0.5, 50.5)) == approx(expected, abs=1e-6, rel=0)
    assert not result.log.warnings


def test_a_series_past_its_range_is_reported_for_the_geometry_too():
    layer = make_layer("LineString", 4326, ["LineString(-75 0,75 1)", "LineString(-85 0,85 1)"])
    result = run("widezonetm", layer, METHOD=0, PROJECTED="memory:")
    assert result.warned("projected geometry is beyond", "id 1]")
    assert result.warned("cannot be projected", "id 2]")
    assert [feature.hasGeometry() for feature in result["PROJECTED"].getFeatures()] == [True, False]
    assert result["FAILED"] == 1


@pytest.mark.parametrize("tolerance", [1, 0.01])
def test_edges_follow_their_true_curves(tolerance):
    line = projected("LineString", "LineString(-80 5,89 1)", DENSIFY=tolerance)
    along = np.random.default_rng(1).random(200)
    assert max(line.distance(point) for point in exact(-80 + 169 * along, 5 - 4 * along)) < 1.1 * tolerance


def test_edges_are_straight_in_the_layers_own_crs():
    line = projected("LineString", "LineString(-2000000 30000,2000000 30000)", crs=3995)  # past the pole
    positions = by_qgis(3995, 4326, *((x, 30000) for x in np.linspace(-2e6, 2e6, 333)))
    assert max(line.distance(point) for point in exact(*positions.T)) < 2.2


@pytest.mark.parametrize(
    ("wkt", "pieces"),
    [
        ("LineString(40 -10,40 10)", 1),
        ("LineString(85 -10,85 10)", 2),
        ("LineString(150 -10,150 0,150 10)", 2),
        ("LineString(150 10,160 0,170 10)", 1),
        ("LineString(170 5,-170 -5)", 2),
        ("LineString(179 40,-179 40)", 1),
        ("LineString(-180 0,180 0)", 1),
        ("LineString(90 5,100 -5,110 5,120 -5)", 4),
    ],
)
def test_lines_are_split_at_the_cut_and_never_streak(wkt, pieces):
    line = projected("LineString", wkt)
    assert len(paths_of(line)) == pieces
    assert longest_edge(line) < LONGEST_EDGE


def test_z_and_m_survive_the_split():
    south, north = paths_of(projected("LineStringZM", "LineStringZM(100 -10 0 100,100 30 40 500)"))
    assert np.array([south[0], south[-1], north[0], north[-1]])[:, 2:].ravel() == approx(
        [0, 100, 10, 200, 10, 200, 40, 500]
    )


@pytest.mark.parametrize(("west", "east", "pieces"), [(10, 30, 1), (70, 88, 1), (100, 120, 2), (170, -170, 2)])
def test_polygons_keep_their_inside_their_holes_and_their_measures(west, east, pieces):
    def ring(w, e, s, n):
        return "(" + ",".join(f"{x} {y} {y + 50} {2 * y}" for x, y in [(w, s), (e, s), (e, n), (w, n), (w, s)]) + ")"

    polygon = projected("PolygonZM", f"PolygonZM({ring(west, east, -10, 10)},{ring(east - 4, east - 2, 2, 4)})")
    assert polygon.wkbType() == QgsWkbTypes.Type.MultiPolygonZM
    assert polygon.isGeosValid()
    assert len(parts_of(polygon)) == pieces
    assert longest_edge(polygon) < LONGEST_EDGE
    probes = exact([east - 1, east - 1, east - 3, east + 1], [-0.1, 0.1, 3, 0.1])
    assert [polygon.contains(point) for point in probes] == [True, True, False, False]
    measures = np.concatenate(paths_of(polygon))[:, 2:]
    assert measures[:, 1] == approx(2 * (measures[:, 0] - 50), abs=1e-6)
    assert (measures[:, 0].min(), measures[:, 0].max()) == (40, 60)


def test_a_polygon_around_the_pole():
    polygon = projected("Polygon", "Polygon((-1e6 -1e6,1e6 -1e6,1e6 1e6,-1e6 1e6,-1e6 -1e6))", crs=3031)
    assert polygon.isGeosValid()
    assert polygon.contains(exact([0], [-90])[0])


def test_the_world_map_has_no_streaks():
    world = opened(f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries")
    result = run("widezonetm", world, CENTRAL_MERIDIAN=20, DENSIFY=100, PROJECTED="memory:")
    assert (result["FAILED"], result["PROJECTED"].featureCount()) == (0, world.featureCount())
    assert max(longest_edge(feature.geometry()) for feature in result["PROJECTED"].getFeatures()) < LONGEST_EDGE


def test_two_outputs_in_one_file_are_refused(folder):
    with pytest.raises(QgsProcessingException, match="separate files"):
        run("widezonetm", points(4326, (0, 0)), OUTPUT=folder / "a.gpkg", PROJECTED=folder / "a.gpkg")


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_each_output_has_its_own_fields_and_geometries_in_every_batch(suffix, folder):
    """Every seventh line is long enough to be densified."""
    lon = np.arange(2100) / 100
    wkts = [f"LineString({x} 40,{x} {40.001 if place % 7 else 42})" for place, x in enumerate(lon.tolist())]
    layer = make_layer("LineString", 4326, wkts, n=list(range(2100)))
    result = run("widezonetm", layer, PROJECTED=str(folder / f"shapes{suffix}"))
    shapes = opened(result["PROJECTED"])
    assert [name for name in shapes.fields().names() if name != "fid"] == ["n"]
    assert [row["n"] for row in rows_of(shapes)] == result.column("n").tolist() == list(range(2100))
    assert wkts_of(result["OUTPUT"]) == wkts_of(layer)
    starts = np.array([paths_of(feature.geometry())[0][0] for feature in shapes.getFeatures()])
    assert starts == approx(geographiclib(WGS84, lon, 0 * lon + 40)[:2].T, abs=1e-7, rel=0)

"""The fields and colours of lines and polygons. Distortions are measured through the CRS, against geodesics."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression, QgsExpressionContext
from railways import as_layer, in_crs, measured_ppm, railway
from support import by_qgis, make_layer, run

# A roof-shaped line. Its centroid is at half its height, and nearest to its shorter, western leg.
BENT = np.array([[-0.3, 0, 0.6], [0, 0.5, 0], [100, 300, 200.0]])


def nearest_to_centroid(layer):
    """By GEOS, in the layer's CRS."""
    geometry = next(layer.getFeatures()).geometry()
    return geometry.nearestPoint(geometry.centroid()).asPoint()


def colour_labels(layer):
    context, labels = QgsExpressionContext(), []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        rules = layer.renderer().rootRule().children()
        labels += [rule.label() for rule in rules if QgsExpression(rule.filterExpression()).evaluate(context)]
    return labels


def test_the_sample_railway_as_a_corridor():
    result = run("localgrid", as_layer(railway("sample"), crs=4490), SHAPE=5, USE_Z=True)
    (row,) = result.rows
    assert abs(row["loc_ppm"]) <= row["loc_worst"] == approx(0.40, abs=0.01)
    assert colour_labels(result.layer) == ["0 to 2.5 ppm"]


@pytest.mark.parametrize("shape", range(6))
def test_a_line_has_the_distortion_and_the_height_of_its_point_nearest_the_centroid(shape):
    line = in_crs(np.add(BENT, [[9], [50], [0]]), 32632)
    layer = as_layer(line, crs=32632)
    result = run("localgrid", layer, SHAPE=shape, USE_Z=True, LIMIT=200)
    point = nearest_to_centroid(layer)
    place = np.append(by_qgis(32632, 4326, (point.x(), point.y())), np.interp(point.x(), line[0], line[2]))
    assert result.column("loc_ppm") == approx(measured_ppm(result["CRS_WKT"], place[:, None], length=500), abs=0.05)


def test_it_is_the_same_across_180_degrees_and_in_feet():
    def ppm(layer):
        return run("localgrid", layer, SHAPE=1, HEIGHT=50, LIMIT=200).column("loc_ppm")

    here, across = np.add(BENT, [[-99], [31], [0]]), np.add(BENT, [[180], [31], [0]])
    across[0] = (across[0] + 180) % 360 - 180
    expected = ppm(as_layer(here))
    assert ppm(as_layer(across)) == approx(expected, abs=0.2)
    assert ppm(as_layer(in_crs(here, 2277), crs=2277)) == approx(expected, abs=0.2)


@pytest.mark.parametrize(
    ("kind", "wkt", "metres"),
    [
        ("Polygon", "Polygon(({outer}))", 0),
        ("Polygon", "Polygon(({outer}),({hole}))", 20_000),
        ("MultiPoint", "MultiPoint({hole})", None),
    ],
)
def test_a_centroid_counts_only_where_it_lies_on_the_feature(kind, wkt, metres):
    """The round grid's distortion is r²/4R² at a distance r from its centre."""

    def square(half, count):
        corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)][:count]
        return ",".join(f"{500_000 + half * x} {3_320_000 + half * y}" for x, y in corners)

    text = wkt.format(outer=square(30_000, 5), hole=square(20_000, 5 if kind == "Polygon" else 4))
    result = run("localgrid", make_layer(kind, 4547, [text]), SHAPE=1, LIMIT=100)
    distance = 20_000 * np.sqrt(2) if metres is None else metres
    assert result.column("loc_ppm") == approx([1e6 * distance**2 / (4 * 6_367_409**2)], abs=0.02)


def test_a_line_that_fails_only_at_its_ends_has_the_colour_of_a_failure():
    result = run("localgrid", as_layer(np.array([[114, 114], [30, 30.1], [0, 400.0]])), SHAPE=1, USE_Z=True)
    assert (result.column("loc_ppm"), colour_labels(result.layer)) == (approx([0], abs=0.1), ["> 25 ppm"])


def test_a_centroid_far_from_a_corridor_gets_no_coordinates_that_its_crs_would_refuse():
    parts = "MultiLineString((110 34,110.02 34),(110.99 34,111 34))"
    result = run("localgrid", make_layer("MultiLineString", 4490, [parts]), SHAPE=5, HEIGHT=100)
    crs, (row,) = QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"]), result.rows
    assert by_qgis(crs, 4490, (row["loc_east"], row["loc_north"]))[0] == approx((110.02, 34), abs=1e-7, rel=0)

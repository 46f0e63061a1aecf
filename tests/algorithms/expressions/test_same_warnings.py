"""An expression logs the warnings that the algorithm gives for the same feature, and no others."""

import re

import pytest
from qgis.core import Qgis, QgsApplication, QgsExpression, QgsVectorLayerUtils
from support import make_layer, points, run, table

from gk_tools.algorithms.expressions import setting

PLACES = [(15, -20), (15, 20), (15, 45), (15, 60), (3.5, 60), (10, 73), (40, 60), (24, 0), (-165, 89), (100, 5)]


def logged(layer, formula):
    messages = set()

    def listen(text, tag, level):
        if tag == "GK Tools" and level == Qgis.MessageLevel.Warning:
            messages.add(text)

    setting.forget_settings()
    vars(QgsExpression.Functions()[QgsExpression.functionIndex(formula.split("(")[0])])["_known"].clear()
    QgsApplication.messageLog().messageReceived.connect(listen)
    QgsVectorLayerUtils.getValues(layer, formula)
    QgsApplication.messageLog().messageReceived.disconnect(listen)
    return messages


def warnings_of(result):
    return {re.sub(r" \[\d+ feature\(s\).*", "", warning) for warning in result.log.warnings}


@pytest.mark.parametrize(
    ("arguments", "parameters"),
    [
        ("'gk6'", {"GRID": 0}),
        ("'gk3', 5", {"GRID": 1, "ZONE": 5}),
        ("'ntm'", {"GRID": 2}),
        ("'ntm', 5", {"GRID": 2, "ZONE": 5}),
        ("'utm'", {"GRID": 3}),
        ("'utm', 33", {"GRID": 3, "ZONE": 33}),
        ("'utm', -33", {"GRID": 3, "ZONE": -33}),
        ("15", {"GRID": 4, "CENTRAL_MERIDIAN": 15}),
        ("'EPSG:3035'", {"GRID": 5, "GRID_CRS": "EPSG:3035"}),
        ("'EPSG:2053'", {"GRID": 5, "GRID_CRS": "EPSG:2053"}),
    ],
)
def test_on_a_grid(arguments, parameters):
    for place in PLACES:
        layer = points(4326, (15, 60), place)  # an ordinary point first, after which the short cut is taken
        expected = warnings_of(run("addgkcoordinates", layer, EXTRAS=[1], **parameters))
        assert logged(layer, f"gk_scale($geometry, {arguments})") == expected, place


def test_the_cases_that_lie_near_the_meridian():
    assert "other hemisphere" in logged(points(4326, (15, -20)), "gk_northing($geometry, 'utm', 33)").pop()
    assert any("NTM is meant for" in text for text in logged(points(4258, (15, 45)), "gk_northing($geometry, 'ntm')"))


def test_in_the_wide_zone():
    for place in [(16, 10), (21, 10), (23.3, 10), (25, 10), (100, 5)]:
        layer = points(4326, place)
        expected = warnings_of(run("widezonetm", layer, CENTRAL_MERIDIAN=15))
        assert logged(layer, "tm_easting($geometry, 15)") == expected, place


def test_of_an_invalid_polygon():
    layer = make_layer("Polygon", 4490, ["Polygon((116 39,116.2 39.1,116.2 39,116 39.2,116 39))"])
    assert logged(layer, "gk_easting($geometry)") == warnings_of(run("addgkcoordinates", layer)) != set()


@pytest.mark.parametrize("row", [(4417953.0, 20420287.0), (4417953.0, 20990287.0), (417953.0, 20420287.0)])
def test_of_the_way_back(row):
    layer = table(n=[4417953.0, row[0]], e=[20420287.0, row[1]])
    expected = warnings_of(run("pointsfromgk", layer, NORTH_FIELD="n", EAST_FIELD="e", DATUM="EPSG:4490"))
    assert logged(layer, "gk_point(n, e, crs:='EPSG:4490')") == expected

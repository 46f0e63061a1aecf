"""Zone limits and warnings, just inside and just outside. The limits are those that the messages state."""

import math

import pytest
from qgis.core import QgsProcessingException
from support import by_qgis, evaluate, points, run, table

GK6, NTM, UTM = 0, 2, 3


def add_coordinates(crs, position, **parameters):
    return run("addgkcoordinates", points(crs, position), **parameters)


def points_from(east, north, zone=None, **parameters):
    columns = {"e": [float(east)], "n": [float(north)]}
    if zone is not None:
        columns["z"], parameters["ZONE_FIELD"] = [zone], "z"
    return run("pointsfromgk", table(**columns), EAST_FIELD="e", NORTH_FIELD="n", **parameters)


@pytest.mark.parametrize(
    ("lon", "zone"), [(3.999, None), (4.001, 5), (5.999, 5), (6.001, 6), (29.999, 29), (31.999, 30), (32.001, None)]
)
def test_the_ends_of_ntm(lon, zone):
    result = add_coordinates(4258, (lon, 65), GRID=NTM)
    assert result.rows[0]["gk_zone"] == zone
    assert result.warned("Outside NTM") is (zone is None)
    assert evaluate(f"gk_zone(make_point({lon}, 65), 'ntm', crs:='EPSG:4258')") == zone


@pytest.mark.parametrize(("lat", "zone", "north"), [(1e-9, 33, 0), (0, 33, 0), (-1e-9, -33, 10_000_000)])
def test_the_equator_is_in_the_northern_utm_zone(lat, zone, north):
    row = add_coordinates(4326, (15, lat), GRID=UTM).rows[0]
    assert (row["gk_zone"], round(row["gk_north"])) == (zone, north)
    assert evaluate(f"gk_zone(make_point(15, {lat:.9f}), 'utm', crs:='EPSG:4326')") == zone


@pytest.mark.parametrize("zone", [33, -33])
@pytest.mark.parametrize("lat", [0.001, -0.001])
def test_a_utm_zone_of_the_other_hemisphere(zone, lat):
    assert add_coordinates(4326, (15, lat), GRID=UTM, ZONE=zone).warned("other hemisphere") is (zone * lat < 0)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(("distance", "is_far"), [(499_999, False), (500_001, True)])
@pytest.mark.parametrize("easting_style", [0, 1])
def test_500_km_from_the_central_meridian(easting_style, side, distance, is_far):
    position = by_qgis(4498, 4490, (20_500_000 + side * distance, 4_000_000))[0]
    result = add_coordinates(4490, position, ZONE=20, EASTING=easting_style)
    assert result.warned("More than 500 km") is is_far


@pytest.mark.parametrize(("lon", "is_beyond"), [(113.01, False), (112.99, True), (120.99, False), (121.01, True)])
def test_a_degree_beyond_the_edge_of_the_zone(lon, is_beyond):
    """Zone 20 reaches from 114° to 120°."""
    result = points_from(*by_qgis(4490, 4498, (lon, 35))[0], GRID=GK6, DATUM="EPSG:4490")
    assert result.warned("Over 1° beyond the edge") is is_beyond


@pytest.mark.parametrize(
    ("cell", "lat", "is_outside"),
    [
        ("33T", 39.91, False),
        ("33T", 39.89, True),
        ("33T", 48.09, False),
        ("33T", 48.11, True),
        ("33X", 83.99, False),
        ("33X", 84.11, True),
    ],
)
def test_a_tenth_of_a_degree_outside_the_latitude_band(cell, lat, is_outside):
    """Band T reaches from 40° to 48° N, and band X from 72° to 84° N."""
    result = points_from(*by_qgis(4326, 32633, (15, lat))[0], zone=cell, GRID=UTM, DATUM="EPSG:4326")
    assert result.warned("latitude band") is is_outside


@pytest.mark.parametrize("central_scale", [1, 0.9])
@pytest.mark.parametrize(("scale", "misleads"), [(1.0098, False), (1.0102, True)])
def test_a_scale_one_per_cent_over_the_central_meridians(central_scale, scale, misleads):
    """On the equator of a sphere the scale is the secant of the longitude. The ellipsoid adds under 0.0001 here."""
    layer = points(4326, (math.degrees(math.acos(1 / scale)), 0))
    assert run("widezonetm", layer, SCALE_FACTOR=central_scale).warned("over 1 % larger") is misleads


@pytest.mark.parametrize(("degrees_outside", "is_warned"), [(0.95, False), (1.05, True)])
def test_a_degree_outside_the_area_of_the_datum(degrees_outside, is_warned):
    north_edge = points(4490).crs().bounds().yMaximum()
    result = add_coordinates(4490, (117, north_edge + degrees_outside))
    assert result.warned("Outside the area in which") is is_warned


@pytest.mark.parametrize(
    ("name", "limit"), [("HEIGHT", 9000), ("HEIGHT", -11_000), ("GEOID_HEIGHT", 200), ("GEOID_HEIGHT", -200)]
)
def test_the_limits_of_a_given_height(name, limit):
    assert add_coordinates(4490, (117, 40), **{name: limit})["FAILED"] == 0
    with pytest.raises(QgsProcessingException, match="must lie from"):
        add_coordinates(4490, (117, 40), **{name: limit * 1.001})

"""Any projected CRS as the grid. Expected values are pyproj's and GeographicLib's, through pyproj.Geod."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from support import by_qgis, evaluate, make_layer, points, run, table, xy_of

CONFORMAL = [
    (2264, 4269, (-80.8, 35.2)),
    (28992, 4289, (5.1, 52.1)),
    (2056, 4150, (8.5, 47.4)),
    (3031, 4326, (40, -75)),
]


@pytest.mark.parametrize(("code", "datum", "place"), CONFORMAL)
def test_coordinates_and_factors_both_ways(code, datum, place):
    grid, layer = {"GRID": 5, "GRID_CRS": f"EPSG:{code}"}, points(datum, place)
    result = run("addgkcoordinates", layer, EXTRAS=[0, 1, 2, 3], **grid)
    (row,), projection = result.rows, pyproj.Proj(f"EPSG:{code}")
    factors = projection.get_factors(*place)
    assert (row["gk_east"], row["gk_north"]) == approx(
        pyproj.Transformer.from_crs(datum, code, always_xy=True).transform(*place), abs=1e-6, rel=0
    )
    assert (row["gk_scale"], row["gk_conv"]) == approx(
        (factors.meridional_scale, factors.meridian_convergence), abs=1e-7
    )
    assert (row["gk_cm"], row["gk_epsg"], result["FAILED"], result.log.warnings) == (None, code, 0, [])
    stored = {"NORTH_FIELD": "gk_north", "EAST_FIELD": "gk_east"}
    assert xy_of(run("pointsfromgk", result.layer, **stored, **grid).layer)[0] == approx(place, abs=1e-9)
    assert run("validate", result.layer, **stored, **grid)["PASSED"]
    assert evaluate(f"gk_easting($geometry, 'EPSG:{code}')", layer) == approx(row["gk_east"], abs=1e-6, rel=0)
    assert evaluate(f"gk_scale($geometry, 'EPSG:{code}')", layer) == approx(row["gk_scale"], abs=1e-9)


@pytest.mark.parametrize("code", [3035, 3857])
def test_a_projection_that_is_not_conformal_has_no_scale(code):
    result = run("addgkcoordinates", points(4258, (20, 45)), GRID=5, GRID_CRS=f"EPSG:{code}", EXTRAS=[1, 2])
    assert (result.rows[0]["gk_scale"], result.rows[0]["gk_conv"], result.warned("not conformal")) == (None, None, True)


def test_krovaks_southing_is_the_northing_field():
    result = run("addgkcoordinates", points(4156, (15, 50)), GRID=5, GRID_CRS="EPSG:5513", EXTRAS=[1])
    assert (result.rows[0]["gk_east"], result.rows[0]["gk_north"]) == approx(-by_qgis(4156, 5514, (15, 50))[0])
    assert result.rows[0]["gk_scale"] == approx(0.9999, abs=1e-4)


@pytest.mark.parametrize("shape", [0, 3, 4])
def test_line_reductions_on_a_grid_that_we_designed(shape):
    site = points(4490, (112, 34.6), (112.5, 34.7), (112.2, 34.9), h=[0.0, 300.0, 90.0])
    crs = QgsCoordinateReferenceSystem.fromWkt(run("localgrid", site, SHAPE=shape, HEIGHT_FIELD="h")["CRS_WKT"])
    (x1, y1), (x2, y2) = by_qgis(4490, crs, (112.1, 34.7), (112.2, 34.8))
    (row,) = run("addlinereductions", make_layer("LineString", crs, [f"LineString({x1} {y1},{x2} {y2})"]), GRID=6).rows
    geodesic = pyproj.Geod(ellps="GRS80").inv(112.1, 34.7, 112.2, 34.8)[2]
    assert (row["ln_grid"], row["ln_ellips"]) == approx((np.hypot(x2 - x1, y2 - y1), geodesic), abs=1e-4, rel=0)
    assert abs(row["ln_arc1"]) < 10


def test_a_zone_change_into_a_lambert_grid():
    (east, north), expected = (by_qgis(4171, code, (2.3, 48.8))[0].tolist() for code in (25831, 2154))
    given = {"GRID": 3, "ZONE": 31, "TARGET_GRID": 5, "TARGET_GRID_CRS": "EPSG:2154"}
    (row,) = run("changezone", table(n=[north], e=[east]), NORTH_FIELD="n", EAST_FIELD="e", **given).rows
    assert [row["new_east"], row["new_north"]] == approx(expected, abs=1e-6, rel=0)


def test_the_layers_own_crs_must_be_projected():
    with pytest.raises(QgsProcessingException, match="not a projected CRS"):
        run("addgkcoordinates", points(4490, (114, 30)), GRID=6)

"""The model "Own meridian" in QGIS. PROJ makes the local coordinates from a known key."""

import numpy as np
import pyproj
import pytest
from common_points import GNSS, apply, fit
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem
from support import by_qgis, points, saved, xy_of

CITY = np.column_stack(pyproj.Proj("+proj=tmerc +ellps=GRS80 +lon_0=114.75 +x_0=80000 +y_0=-3e6")(*GNSS.T[:2]))
NATIONAL = np.column_stack(pyproj.Proj("+proj=tmerc +ellps=GRS80 +lon_0=114 +x_0=500000")(*GNSS.T[:2]))
MILLIMETRE = {"abs": 0.001, "rel": 0}


@pytest.mark.parametrize(
    ("source", "target", "given", "unit"),
    [
        (CITY, NATIONAL, {"TARGET_CRS": "EPSG:4547"}, 1),
        (NATIONAL, CITY, {"SOURCE_CRS": "EPSG:4547"}, 1),
        (CITY, GNSS[:, :2], {"TARGET_CRS": "EPSG:4490"}, 1),
        (CITY / 0.3048, NATIONAL, {"TARGET_CRS": "EPSG:4547", "SOURCE_UNIT": 2}, 0.3048),
        (CITY, NATIONAL, {"SOURCE_CRS": "EPSG:2383", "TARGET_CRS": "EPSG:4547"}, 1),
    ],
)
def test_the_crs_is_a_plain_transverse_mercator_that_a_shapefile_keeps(folder, source, target, given, unit):
    made = fit(source, target, MODEL=6, **given)
    assert (made["CENTRAL_MERIDIAN"], made["PASSED"]) == (approx(114.75, abs=1e-6), True)
    assert made["CRS_WKT"].startswith("PROJCRS")
    assert 'METHOD["Transverse Mercator"' in made["CRS_WKT"]
    layer = saved(points(QgsCoordinateReferenceSystem.fromWkt(made["CRS_WKT"]), *CITY / unit), folder / "city.shp")
    assert by_qgis(layer.crs(), 4547, *CITY / unit) == approx(NATIONAL, **MILLIMETRE)
    assert xy_of(apply(points(given.get("SOURCE_CRS"), *source), made).layer) == approx(target, rel=1e-10)


def test_other_models_have_no_meridian():
    assert fit(CITY, NATIONAL, TARGET_CRS="EPSG:4547")["CENTRAL_MERIDIAN"] is None

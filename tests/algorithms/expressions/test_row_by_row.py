"""The functions' short cuts for single points give what the algorithms give for arrays, and miss no warning."""

import numpy as np
import pytest
from oracles import geographiclib
from qgis.core import QgsVectorLayerUtils
from support import points, run

from gk_tools.algorithms.common.bridge.compat import is_null
from gk_tools.core import CGCS2000, TransverseMercator
from gk_tools.core.area import Area
from gk_tools.core.grids.grid import Easting, Grid
from gk_tools.core.grids.unproject import Unprojector
from gk_tools.core.grids.zones import GK3, GK6, NTM, UTM, SingleZone


def values(layer, formula):
    return np.array([np.nan if is_null(one) else one for one in QgsVectorLayerUtils.getValues(layer, formula)[0]])


@pytest.mark.parametrize(
    ("code", "low", "high"), [(2414, (108, 16), (120, 40)), (23032, (5, 36), (13, 62)), (27393, (6, 57), (14, 62))]
)
def test_each_row_gets_the_shift_of_its_place(code, low, high):
    random = np.random.default_rng(code)
    near = random.uniform(low, high, (40, 1, 2)) + random.uniform(-0.1, 0.1, (40, 8, 2))
    layer = points(4326, *near.reshape(-1, 2))
    expected = run("addgkcoordinates", layer, GRID=5, GRID_CRS=f"EPSG:{code}").column("gk_east")
    assert values(layer, f"gk_easting($geometry, 'EPSG:{code}')") == pytest.approx(expected, abs=1e-6, rel=0)


def test_the_analytic_method_point_by_point_is_geographiclibs():
    lon, lat = np.random.default_rng(1).uniform((-70, -89), (70, 89), (2000, 2)).T
    forward = TransverseMercator(CGCS2000, method="analytic").point_function()
    east, north, _, scale = geographiclib(CGCS2000, lon, lat)
    found = np.array(list(map(forward, lon.tolist(), lat.tolist())))
    assert (np.hypot(found[:, 0] - east, found[:, 1] - north) / scale).max() < 1e-8


@pytest.mark.parametrize(
    "grid",
    [
        Grid(CGCS2000, GK6),
        Grid(CGCS2000, GK3, zone=38),
        Grid(CGCS2000, GK3, Easting.NO_PREFIX),
        Grid(CGCS2000, GK6, Easting.NATURAL, zone=20),
        Grid(CGCS2000, UTM, zone=50),
        Grid(CGCS2000, NTM, zone=10),
        Grid(CGCS2000, SingleZone(114), east_unit=-0.3048, north_unit=-0.3048),
    ],
)
def test_an_ordinary_point_is_one_that_gets_no_warning(grid):
    random, unprojector = np.random.default_rng(2), Unprojector(grid, Area(0, 16, 135, 70), "datum")
    east = (random.uniform(-7e5, 12e5, 3000) + 1e6 * random.choice([0, 0, 20, 38, 61], 3000)) / grid.east_unit
    north = random.uniform(-1e6, 12e6, 3000) / grid.north_unit
    with np.errstate(all="ignore"):
        found = unprojector.positions(east, north)
    is_warned = np.any([finding.where for finding in found.findings if finding.is_warning], axis=0)
    quick = np.array([unprojector.ordinary(*row) or [np.nan] * 3 for row in zip(east.tolist(), north.tolist())])
    is_quick = ~np.isnan(quick[:, 0])
    assert not (is_quick & is_warned).any()
    assert is_quick.sum() >= 0.8 * (~is_warned).sum()
    assert quick[is_quick] == pytest.approx(np.column_stack(found[:3])[is_quick], abs=1e-12, rel=0)

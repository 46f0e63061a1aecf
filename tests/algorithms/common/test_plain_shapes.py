"""What is done for a whole batch at once, against GEOS one geometry at a time."""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from gk_tools.algorithms.common.bridge.vertices import Vertices
from gk_tools.algorithms.common.reading.centroids import plain_centroids
from gk_tools.algorithms.coordinates.wide_zone.projected import _MOST_SAG
from gk_tools.core import CGCS2000, TransverseMercator
from gk_tools.core.outlines import sag

KINDS = ["Polygon(({0},{1}))", "MultiPolygon((({0},{1})))", "LineString({0})", "MultiLineString(({0}),({0}))", ""]


def test_a_plain_centroid_is_that_of_a_valid_geometry():
    random, geometries = np.random.default_rng(1), []
    for _ in range(2000):
        z_value = random.choice(["", " 5"])
        corners = [
            f"{x + 38e6} {y + 3e6}{z_value}" for x, y in random.integers(0, 9, (random.integers(3, 7), 2)).tolist()
        ]
        wkt = random.choice(KINDS).format(",".join(corners), corners[0])
        geometries.append(QgsGeometry.fromWkt(wkt.replace("(", "Z(", bool(z_value))))
    vertices = Vertices(geometries)
    assert vertices.points()[:2].T.tolist() == [[v.x(), v.y()] for one in geometries for v in one.vertices()]
    plain = [(one, z) for one, z in zip(geometries, plain_centroids(vertices).tolist()) if z == z]
    assert sum("Polygon" in one.asWkt() for one, _ in plain) > 100
    for geometry, centre in plain:
        assert geometry.isGeosValid()
        assert [centre.real, centre.imag] == pytest.approx(list(geometry.centroid().asPoint()), abs=1e-6, rel=0)


def test_the_bound_on_the_sag_of_a_short_edge():
    random, projection = np.random.default_rng(2), TransverseMercator(CGCS2000, method="analytic")
    start, turn = random.uniform((-60, -89.8), (60, 89.8), (20_000, 2)), random.uniform(0, 7, 20_000)
    step = 0.1 * np.column_stack([np.cos(turn), np.sin(turn)])
    images = [np.column_stack(projection.forward(*(start + share * step).T)) for share in (0, 0.5, 1)]
    assert sag(*images).max() < _MOST_SAG * 0.1**2 / 2

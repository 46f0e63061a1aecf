"""The point that stands for a line, polygon or multipoint."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ....core.centres import centres
from ....core.findings import Finding
from ....core.maths import Array, ComplexArray
from ....core.messages import tr
from ..bridge.transform import make_transform, transformed
from ..bridge.vertices import Vertices
from ..bridge.wkb import Part, geometry_of, parts_of
from ..crs.datums import datum_of
from ..crs.definitions import is_geographic, unit_length

_HALF_EQUATOR = 1.8e7  # metres, on the low side


def centroids(
    geometries: list[QgsGeometry], crs: QgsCoordinateReferenceSystem, vertices: Vertices | None = None
) -> tuple[Array, Array, list[Finding]]:
    """In the layer's CRS; NaN for an empty geometry. `vertices` are those of the geometries, if they are at hand."""
    finder = CentroidFinder(crs)
    plain = plain_centroids(vertices or Vertices(geometries), finder.half_world)
    x, y, repaired = plain.real.copy(), plain.imag.copy(), np.zeros(len(plain), bool)
    for index in np.flatnonzero(np.isnan(plain)).tolist():
        x[index], y[index], repaired[index] = finder.find(geometries[index])
    return x, y, [Finding(repaired, repaired_polygon())]


def repaired_polygon() -> str:
    return tr("Invalid polygon: the centroid is that of a repaired copy. The geometry itself is unchanged.")


def plain_centroids(vertices: Vertices, widest: float = np.inf) -> ComplexArray:
    """x + iy for a single line, and for a single ring that is valid at sight. NaN for the rest, which need GEOS."""
    paths, found = vertices.paths(), np.full(len(vertices.is_one_path), complex(np.nan))
    x, y, _ = vertices.points()
    centre, is_sure = centres(paths, x, y, widest)
    is_sure &= vertices.is_one_path[paths.owner]
    found[paths.owner[is_sure]] = centre[is_sure]
    return found


class CentroidFinder:
    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self._crs, self._datum = crs, datum_of(crs)
        self._half_turn = 180 / self._datum.degrees_per_unit
        self.half_world = self._half_turn if is_geographic(crs) else _HALF_EQUATOR / unit_length(crs)

    def find(self, geometry: QgsGeometry) -> tuple[float, float, bool]:
        """x, y, and whether the geometry had to be repaired."""
        if geometry.isEmpty():
            return np.nan, np.nan, False
        if geometry.constGet().hasCurvedSegments():  # QGIS's own chords would move the centroid by centimetres
            kind = geometry.wkbType()
            geometry = geometry_of(parts_of(geometry), QgsWkbTypes.hasZ(kind), QgsWkbTypes.hasM(kind))
        if geometry.boundingBox().width() > self.half_world:
            joined = self._joined_across_180(geometry)
            if joined is not None:
                x, y, repaired = _centroid(joined)
                x = (x + self._half_turn) % (2 * self._half_turn) - self._half_turn
                xs, ys = transformed(make_transform(self._datum.crs, self._crs), np.array([x]), np.array([y]))
                return float(xs[0]), float(ys[0]), repaired
        return _centroid(geometry)

    def _joined_across_180(self, geometry: QgsGeometry) -> QgsGeometry | None:
        """In longitudes from 0 to 360, if it then spans less than half the Earth."""
        unproject = make_transform(self._crs, self._datum.crs)

        def eastward(path: Array) -> Array:
            lon, lat = transformed(unproject, path[:, 0], path[:, 1])
            return np.column_stack([lon % (2 * self._half_turn), lat])

        parts = [Part(kind, [eastward(path) for path in paths]) for kind, paths in parts_of(geometry)]
        width = np.ptp(np.concatenate([path[:, 0] for part in parts for path in part.paths]))
        # A box around the whole Earth has no width left.
        is_area = geometry.type() != QgsWkbTypes.GeometryType.PointGeometry
        return geometry_of(parts) if width < self._half_turn and (width > 1e-9 or not is_area) else None


def _centroid(geometry: QgsGeometry) -> tuple[float, float, bool]:
    # The lobes of a self-crossing ring count against each other, which can throw the centroid far outside.
    repaired = geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry and not geometry.isGeosValid()
    centre = (geometry.makeValid() if repaired else geometry).centroid()
    if centre.isEmpty():  # too degenerate for GEOS, such as a line of one vertex
        x, y = np.concatenate([path[:, :2] for part in parts_of(geometry) for path in part.paths]).mean(axis=0)
        return float(x), float(y), repaired
    point = centre.asPoint()
    return point.x(), point.y(), repaired

"""Lines as arrays, and QGIS's geodesics between their vertices."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from qgis.core import QgsDistanceArea, QgsGeometry, QgsPointXY

from ....core.ellipsoid import Ellipsoid
from ....core.maths import Array
from ....core.reductions import Lines
from ...common.bridge.wkb import xyz_parts


def lines_of(geometries: list[QgsGeometry]) -> tuple[Lines, Array, Array, Array]:
    """With x, y and z of the vertices."""
    owned = [
        (owner, path) for owner, geometry in enumerate(geometries) for _, paths in xyz_parts(geometry) for path in paths
    ]
    sizes = np.array([len(path) for _, path in owned], int)
    owner = np.repeat(np.array([owner for owner, _ in owned], int), sizes)
    starts = np.delete(np.arange(len(owner)), np.cumsum(sizes) - 1)
    x, y, z = np.concatenate([path for _, path in owned] or [np.empty((0, 3))]).T.copy()
    return Lines(len(geometries), owner, starts), x, y, z


class Geodesics:
    def __init__(self, ellipsoid: Ellipsoid, poll: Callable[[], None]) -> None:
        self._poll = poll
        self._measure = QgsDistanceArea()
        self._measure.setEllipsoid(ellipsoid.semi_major_axis, ellipsoid.semi_major_axis * (1 - ellipsoid.flattening))

    def lengths(self, *ends: Array) -> Array:
        """From lon, lat to lon, lat; in metres."""
        return self._each(self._measure.measureLine, ends)

    def azimuths(self, *ends: Array) -> Array:
        return np.degrees(self._each(self._measure.bearing, ends))

    def _each(self, function: Callable[[QgsPointXY, QgsPointXY], float], ends: tuple[Array, ...]) -> Array:
        results = np.full(len(ends[0]), np.nan)
        for index, row in enumerate(np.column_stack(ends).tolist()):
            if index % 8192 == 0:
                self._poll()
            if not math.isnan(sum(row)):
                results[index] = function(QgsPointXY(row[0], row[1]), QgsPointXY(row[2], row[3]))
        return results

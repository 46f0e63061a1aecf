"""QGIS's geodesics between the vertices of lines."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsDistanceArea, QgsPointXY

from ....core.ellipsoid import Ellipsoid
from ....core.maths import Array, Integers

_AT_ONCE = 8192


class Geodesics:
    def __init__(self, ellipsoid: Ellipsoid, poll: Callable[[], None]) -> None:
        self._poll = poll
        self._measure = QgsDistanceArea()
        self._measure.setEllipsoid(ellipsoid.semi_major_axis, ellipsoid.semi_major_axis * (1 - ellipsoid.flattening))

    def lengths(self, lon: Array, lat: Array, starts: Integers) -> Array:
        """In metres, from each of those vertices to the next."""
        return self._each(self._measure.measureLine, lon, lat, starts, starts + 1)

    def azimuths(self, lon: tuple[Array, Array], lat: tuple[Array, Array]) -> Array:
        """Two rows: from the first ends to the second, and back."""
        ends = np.arange(2 * len(lon[0]))
        bearings = self._each(self._measure.bearing, np.ravel(lon), np.ravel(lat), ends, np.roll(ends, len(lon[0])))
        return np.degrees(bearings).reshape(2, -1)

    def _each(self, function: Callable[..., float], lon: Array, lat: Array, start: Integers, end: Integers) -> Array:
        results = np.full(len(start), np.nan)
        has_position = ~np.isnan(lon + lat)
        known = np.flatnonzero(has_position[start] & has_position[end])
        for first in range(0, len(known), _AT_ONCE):
            self._poll()
            some = known[first : first + _AT_ONCE]
            # Most vertices end one segment and start the next: each is made once.
            used, indices = np.unique(np.append(start[some], end[some]), return_inverse=True)
            points = list(map(QgsPointXY, lon[used].tolist(), lat[used].tolist()))
            starts, ends = indices.reshape(2, -1).tolist()
            results[some] = [function(points[one], points[other]) for one, other in zip(starts, ends)]
        return results

"""Cuts a polygon where the whole-Earth projection is cut. Longitudes count from the central meridian."""

from __future__ import annotations

from itertools import product

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from ....core.maths import Array
from ....core.outlines import OFF_EQUATOR
from ...common.bridge.wkb import LINE, POLYGON, Part, geometry_of, parts_of


def cut_polygon(rings: list[Array], branch: float) -> list[Part]:
    """GEOS takes a slit out of the polygon along the cut."""
    lon, lat = rings[0][:, 0], rings[0][:, 1]
    slits = [
        QgsGeometry.fromRect(QgsRectangle(360 * turn + branch, -OFF_EQUATOR, 360 * turn + 360 - branch, OFF_EQUATOR))
        for turn in range(int((lon.min() + branch) // 360), int((lon.max() - branch) // 360) + 1)
    ]
    if not slits or lat.min() > 0 or lat.max() < 0:
        return [Part(POLYGON, rings)]
    pole = 90 if np.sum((lat[1:] + lat[:-1]) * np.abs(np.diff(lon))) > 0 else -90
    rings = [_closed_over_pole(ring, pole) for ring in rings]
    areas = [geometry_of([Part(POLYGON, [ring[:, :2]])], multi=False).makeValid() for ring in rings]
    remains = areas[0]
    # A hole was unwrapped on its own, and may be a turn away from the shell.
    for hole, turn in product(areas[1:], (-360, 0, 360)):
        moved = QgsGeometry(hole)
        moved.translate(turn, 0)
        remains = remains.difference(moved)
    for slit in slits:
        remains = remains.difference(slit)
    pieces = [paths for kind, paths in parts_of(remains) if kind == POLYGON]
    if not pieces:  # NaN makes the feature count as failed
        pieces = [[np.full_like(rings[0], np.nan)]]
    measures = _Measures(rings)
    return [Part(POLYGON, [measures.along(path) for path in paths]) for paths in pieces]


def _closed_over_pole(ring: Array, pole: float) -> Array:
    """A ring around a pole ends a turn away from its start."""
    if abs(ring[-1, 0] - ring[0, 0]) < 180:
        return ring
    corners = ring[[-1, 0, 0]]
    corners[:2, 1] = pole
    return np.vstack([ring, corners])


class _Measures:
    """GEOS drops M and guesses Z. This gives vertices those of the nearest point on the old rings."""

    def __init__(self, rings: list[Array]) -> None:
        self._vertices = np.concatenate(rings)
        if self._vertices.shape[1] > 2:
            self._known = {(row[0], row[1]): row[2:] for row in self._vertices}
            self._outline = geometry_of([Part(LINE, [ring[:, :2]]) for ring in rings])

    def along(self, path: Array) -> Array:
        if self._vertices.shape[1] == 2:
            return path
        return np.column_stack([path[:, :2], [self._at(x, y) for x, y in path[:, :2].tolist()]])

    def _at(self, x: float, y: float) -> Array:
        if (x, y) in self._known:
            return self._known[x, y]
        if np.isnan(x + y):
            return self._vertices[0, 2:]
        hits = (self._outline.closestSegmentWithContext(QgsPointXY(x + turn, y)) for turn in (0, -360, 360))
        _, foot, end, _ = min(hits, key=lambda hit: hit[0])
        before, after = self._vertices[end - 1], self._vertices[end]
        fraction = np.hypot(foot.x() - before[0], foot.y() - before[1]) / max(np.hypot(*(after - before)[:2]), 1e-300)
        return (before + fraction * (after - before))[2:]

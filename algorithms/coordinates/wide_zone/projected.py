"""Whole geometries in a transverse Mercator projection."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ....core.findings import Finding
from ....core.maths import METRES_PER_DEGREE, Array, Mask, wrap_longitude
from ....core.messages import tr
from ....core.outlines import mapped, sag, split_at_cut, subdivided, unwrapped
from ....core.projection import TransverseMercator
from ...common.bridge.calls import call_on_each
from ...common.bridge.vertices import Vertices
from ...common.bridge.wkb import LINE, POINT, Part, geometry_of, parts_of
from ...common.crs.definitions import EQUATOR_RADIUS, is_geographic, unit_length
from ...common.crs.locator import Locator
from ...common.reading.batch import Batch
from .polygon_cut import cut_polygon

# An edge no longer than this many degrees cannot hide an S-bend from the test at its middle.
_LONGEST = 0.5
# Within 60° of the meridian, no edge's image sags by more metres than this times its length in degrees, squared.
_MOST_SAG = 4000
_REBUILT_AT_ONCE = 256  # each may grow by thousands of vertices

Shape = list[Part]


class GeometryProjector:
    def __init__(
        self, projection: TransverseMercator, locator: Locator, crs: QgsCoordinateReferenceSystem, tolerance: float
    ) -> None:
        self._projection, self._meridian = replace(projection, central_meridian=0), projection.central_meridian
        self._locator, self._tolerance = locator, tolerance
        self._branch = 90 * (1 - projection.ellipsoid.eccentricity)
        self._is_geographic = is_geographic(crs)
        self._longest = _LONGEST * math.radians(EQUATOR_RADIUS) / unit_length(crs)

    def project(self, batch: Batch, multi: bool) -> tuple[list[QgsGeometry], Mask, list[Finding]]:
        """With the features that get no geometry. The batch's `geometries` are used up."""
        points, is_plain, in_range = self._vertex_by_vertex(batch.vertices)
        others, failed = np.flatnonzero(~is_plain), np.zeros(len(is_plain), bool)
        rebuilt: list[QgsGeometry] = []
        for start in range(0, len(others), _REBUILT_AT_ONCE):
            some = others[start : start + _REBUILT_AT_ONCE]
            more, failed[some], in_range[some] = self._rebuilt(
                [batch.geometries[index] for index in some.tolist()], multi
            )
            rebuilt += more
        results = batch.vertices.moved_to(points)
        if multi:
            call_on_each(QgsGeometry.convertToMultiType, results)
        for index, geometry in zip(others.tolist(), rebuilt):
            results[index] = geometry
        lost = tr(
            "Part of the geometry cannot be projected, so the projected feature has none. Check the layer's CRS, "
            "and choose the analytic method."
        )
        rough = tr("Part of the projected geometry is beyond the range in which this method is good to 1 mm.")
        findings = [Finding(failed, lost), Finding(~failed & ~in_range, rough)]
        failed = failed.copy()
        failed[others] = [geometry.isEmpty() for geometry in rebuilt]
        return results, failed, findings

    def _vertex_by_vertex(self, vertices: Vertices) -> tuple[Array, Mask, Mask]:
        """The vertices' images; the features that need no cut and no further vertex; and those in range."""
        points, edges, owner = vertices.points(), vertices.paths().edges, vertices.owner
        degrees = self._degrees(points.T)
        degrees[:, 0] = wrap_longitude(degrees[:, 0])
        images, lengths = self._to_plane(degrees), _lengths(*degrees.T)[edges]
        is_fine = (lengths <= _LONGEST) & (_lengths(*points[:2])[edges] <= self._longest)
        may_sag = np.flatnonzero((_MOST_SAG * lengths**2 > self._tolerance) | (np.abs(degrees[:, 0]) > 60)[edges])
        if len(some := edges[may_sag]):
            middles = self._to_plane((degrees[some] + degrees[some + 1]) / 2)
            is_fine[may_sag] &= sag(images[some], middles, images[some + 1]) <= self._tolerance
        if not self._is_geographic:
            middles = self._degrees((points[:, edges] + points[:, edges + 1]).T / 2)
            is_fine &= ~self._is_bent(degrees[edges], middles, degrees[edges + 1])
        is_clear = (np.abs(degrees[:, 0]) < self._branch) & np.isfinite(images[:, 0] + images[:, 1])
        is_plain, in_range = np.zeros(len(vertices.is_straight), bool), np.ones(len(vertices.is_straight), bool)
        is_plain[owner] = vertices.is_straight[owner]
        is_plain[owner[~is_clear]] = False
        is_plain[owner[edges[~is_fine]]] = False
        in_range[owner[~self._projection.in_range(*degrees.T)]] = False
        return np.vstack([images.T, points[2]]), is_plain, in_range

    def _rebuilt(self, geometries: list[QgsGeometry], multi: bool) -> tuple[list[QgsGeometry], Mask, Mask]:
        """Cut and densified; with those that failed, and those in range."""
        shapes = self._to_degrees([parts_of(geometry) for geometry in geometries])
        located = [_is_finite(shape) for shape in shapes]
        shapes = [
            [piece for part in shape for piece in self._cut(part)] if ok else [] for shape, ok in zip(shapes, located)
        ]
        in_range = self._in_range(shapes)
        shapes = _with_paths(shapes, mapped(_paths(shapes), self._to_plane, lambda *ends: sag(*ends) > self._tolerance))
        failed = np.array([not (ok and _is_finite(shape)) for shape, ok in zip(shapes, located)])
        results = []
        for geometry, shape, is_lost in zip(geometries, shapes, failed):
            kind = geometry.wkbType()
            results.append(geometry_of([] if is_lost else shape, QgsWkbTypes.hasZ(kind), QgsWkbTypes.hasM(kind), multi))
        return results, failed, in_range

    def _degrees(self, points: Array) -> Array:
        lon, lat, _ = self._locator.locate(*points.T[:2].copy())
        return np.column_stack([lon - self._meridian, lat])

    def _is_bent(self, start: Array, middle: Array, end: Array) -> Mask:
        # Near a pole, the end that is farther from it sets the width of a degree.
        width = np.cos(np.radians(np.minimum(np.abs(start[:, 1]), np.abs(end[:, 1]))))
        before, after = (
            np.column_stack([wrap_longitude(point[:, 0] - middle[:, 0]) * width, point[:, 1] - middle[:, 1]])
            for point in (start, end)
        )
        return sag(before, np.zeros_like(middle), after) * METRES_PER_DEGREE > self._tolerance

    def _to_degrees(self, shapes: list[Shape]) -> list[Shape]:
        """Edges stay what QGIS draws: straight in the layer's CRS."""
        if self._is_geographic:
            return _with_paths(
                shapes, mapped(_paths(shapes), self._degrees, lambda start, *_: np.zeros(len(start), bool))
            )
        # A wild coordinate must not ask for millions of steps.
        paths = [
            subdivided(path, self._longest) if np.ptp(path[:, :2], axis=0).max() < 2000 * self._longest else path
            for path in _paths(shapes)
        ]
        return _with_paths(shapes, mapped(paths, self._degrees, self._is_bent))

    def _in_range(self, shapes: list[Shape]) -> Mask:
        points = np.concatenate([path[:, :2] for path in _paths(shapes)] or [np.empty((0, 2))])
        owner = np.repeat(np.arange(len(shapes)), [sum(map(len, _paths([shape]))) for shape in shapes])
        return np.bincount(owner[~self._projection.in_range(*points.T)], minlength=len(shapes)) == 0

    def _to_plane(self, points: Array) -> Array:
        return np.column_stack(self._projection.quick_forward(*points.T))

    def _cut(self, part: Part) -> Shape:
        if part.kind == POINT:
            return [part]
        paths = [unwrapped(path, keep_parallels=self._is_geographic) for path in part.paths]
        if part.kind == LINE:
            pieces = [Part(LINE, [piece]) for piece in split_at_cut(paths[0], self._branch)]
        else:
            pieces = cut_polygon(paths, self._branch)
        return [Part(kind, [subdivided(path, _LONGEST) for path in rings]) for kind, rings in pieces]


def _lengths(x: Array, y: Array) -> Array:
    """From each vertex to the next. numpy's hypot takes several times as long."""
    return np.sqrt(np.diff(x) ** 2 + np.diff(y) ** 2)


def _paths(shapes: list[Shape]) -> list[Array]:
    return [path for shape in shapes for part in shape for path in part.paths]


def _with_paths(shapes: list[Shape], paths: list[Array]) -> list[Shape]:
    supply = iter(paths)
    return [[Part(kind, [next(supply) for _ in old]) for kind, old in shape] for shape in shapes]


def _is_finite(shape: Shape) -> bool:
    return all(np.isfinite(path[:, :2]).all() for part in shape for path in part.paths)

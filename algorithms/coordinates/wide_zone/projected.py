"""Whole geometries in a transverse Mercator projection."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ....core.findings import Finding
from ....core.maths import Array, Mask, wrap_longitude
from ....core.messages import tr
from ....core.outlines import mapped, sag, split_at_cut, subdivided, unwrapped
from ....core.projection import TransverseMercator
from ...common.bridge.wkb import LINE, POINT, Part, geometry_of, parts_of
from ...common.crs.definitions import is_geographic, unit_length
from ...common.crs.locator import Locator
from .polygon_cut import cut_polygon

_METRES_PER_DEGREE = 111_000
# An edge no longer than this many degrees cannot hide an S-bend from the test at its middle.
_LONGEST = 0.5

Shape = list[Part]


class GeometryProjector:
    def __init__(
        self, projection: TransverseMercator, locator: Locator, crs: QgsCoordinateReferenceSystem, tolerance: float
    ) -> None:
        self._projection, self._meridian = replace(projection, central_meridian=0), projection.central_meridian
        self._locator, self._tolerance = locator, tolerance
        self._branch = 90 * (1 - projection.ellipsoid.eccentricity)
        self._is_geographic = is_geographic(crs)
        self._longest = _LONGEST * math.radians(6378137) / unit_length(crs)

    def project(self, geometries: list[QgsGeometry], multi: bool) -> tuple[list[QgsGeometry], list[Finding]]:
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
        lost = tr(
            "Part of the geometry cannot be projected, so the projected feature has none. Check the layer's CRS, "
            "and choose the analytic method."
        )
        rough = tr("Part of the projected geometry is beyond the range in which this method is good to 1 mm.")
        return results, [Finding(failed, lost), Finding(~failed & ~in_range, rough)]

    def _to_degrees(self, shapes: list[Shape]) -> list[Shape]:
        """Edges stay what QGIS draws: straight in the layer's CRS."""

        def locate(points: Array) -> Array:
            lon, lat, _ = self._locator.locate(*points.T.copy())
            return np.column_stack([lon - self._meridian, lat])

        def is_bent(start: Array, middle: Array, end: Array) -> Mask:
            # Near a pole, the end that is farther from it sets the width of a degree.
            width = np.cos(np.radians(np.minimum(np.abs(start[:, 1]), np.abs(end[:, 1]))))
            before, after = (
                np.column_stack([wrap_longitude(point[:, 0] - middle[:, 0]) * width, point[:, 1] - middle[:, 1]])
                for point in (start, end)
            )
            return sag(before, 0 * middle, after) * _METRES_PER_DEGREE > self._tolerance

        if self._is_geographic:
            return _with_paths(shapes, mapped(_paths(shapes), locate, lambda start, *_: np.zeros(len(start), bool)))
        # A wild coordinate must not ask for millions of steps.
        paths = [
            subdivided(path, self._longest) if np.ptp(path[:, :2], axis=0).max() < 2000 * self._longest else path
            for path in _paths(shapes)
        ]
        return _with_paths(shapes, mapped(paths, locate, is_bent))

    def _in_range(self, shapes: list[Shape]) -> Mask:
        points = np.concatenate([path[:, :2] for path in _paths(shapes)] or [np.empty((0, 2))])
        owner = np.repeat(np.arange(len(shapes)), [sum(map(len, _paths([shape]))) for shape in shapes])
        return np.bincount(owner[~self._projection.in_range(*points.T)], minlength=len(shapes)) == 0

    def _to_plane(self, points: Array) -> Array:
        return np.column_stack(self._projection.forward(*points.T))

    def _cut(self, part: Part) -> Shape:
        if part.kind == POINT:
            return [part]
        paths = [unwrapped(path, keep_parallels=self._is_geographic) for path in part.paths]
        if part.kind == LINE:
            pieces = [Part(LINE, [piece]) for piece in split_at_cut(paths[0], self._branch)]
        else:
            pieces = cut_polygon(paths, self._branch)
        return [Part(kind, [subdivided(path, _LONGEST) for path in rings]) for kind, rings in pieces]


def _paths(shapes: list[Shape]) -> list[Array]:
    return [path for shape in shapes for part in shape for path in part.paths]


def _with_paths(shapes: list[Shape], paths: list[Array]) -> list[Shape]:
    supply = iter(paths)
    return [[Part(kind, [next(supply) for _ in old]) for kind, old in shape] for shape in shapes]


def _is_finite(shape: Shape) -> bool:
    return all(np.isfinite(path[:, :2]).all() for part in shape for path in part.paths)

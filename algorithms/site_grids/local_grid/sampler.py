"""Turns a layer into a site: all its vertices, and points along its lines and inside its polygons."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.ellipsoid import Ellipsoid
from ....core.findings import Finding
from ....core.maths import Array, Integers, Mask
from ....core.messages import tr
from ....core.outlines import lattice_inside, signed_area, subdivided, unwrapped
from ....core.site.nearest import encloses_origin, nearest_to_origin
from ....core.site.projections import SiteGrid
from ....core.site.samples import Points, Site, distortion
from ....core.site.stray_heights import StrayHeights
from ...common.bridge.compat import text_of
from ...common.bridge.vertices import Vertices
from ...common.bridge.wkb import POINT, POLYGON, Part, xyz_parts
from ...common.crs.definitions import EQUATOR_RADIUS, is_geographic, unit_length
from ...common.crs.locator import Locator
from ...common.jobs.heights import Heights
from ...common.reading.batch import Batch, is_single_point
from ...common.running.run import Run
from ..strays import warn_of_strays

# Steps across the site. A DEM is followed down to its pixels, within a limit.
_STEPS, _FINE_STEPS, _STEPS_ALONG_TRACK = 200, 1000, 20_000
_CHUNK = 50_000  # points
_ENOUGH_INSIDE = 8  # points; with fewer, a polygon's area is shared out along its outline


class _Samples(NamedTuple):
    owner: Integers  # the feature's index in the batch
    x: Array
    y: Array
    z: Array
    extent: Array  # the length or area that the point stands for


class SiteSampler:
    def __init__(self, run: Run, locator: Locator, heights: Heights, is_fine: bool) -> None:
        crs, wkb_type = run.source.sourceCrs(), run.source.wkbType()
        self._run = run
        self._locator = locator
        self._heights = heights
        self._is_geographic = is_geographic(crs)
        self._unit = unit_length(crs)
        self.are_points = is_single_point(wkb_type)
        is_line = QgsWkbTypes.geometryType(wkb_type) == QgsWkbTypes.GeometryType.LineGeometry
        self._most_steps = _STEPS_ALONG_TRACK if is_fine and is_line else _FINE_STEPS
        self._step = self._step_for(_FINE_STEPS if is_fine else _STEPS)
        self._weight_field = run.field("WEIGHT_FIELD")
        self._name_field = next((name for name in run.source.fields().names() if name.lower() == "name"), None)
        self._strays = StrayHeights()
        self.is_complete = True

    def _step_for(self, steps: int) -> float:
        """Between sampled points, in the layer's unit: a metre at least."""
        extent = self._run.source.sourceExtent()
        # A site across 180° has the width of the Earth.
        width = extent.width() if extent.width() * self._unit < 1.8e7 else 2e5 / self._unit
        size = float(np.nan_to_num(max(width, extent.height()), posinf=0))
        step = size / steps
        if self._heights.dem:
            step = min(step, max(self._heights.dem.pixel_size / 2 / self._unit, size / self._most_steps))
        return max(step, 1 / self._unit)

    def describe(self) -> str:
        if self.are_points:
            return ""
        return tr(
            "The site was checked at every vertex, and about every {step:.0f} m along lines and inside polygons."
        ).format(step=self._step * self._unit)

    def fill(self, site: Site, batch: Batch) -> Mask:
        """As `add`, but it reports nothing. Gives the features that were wholly or partly left out."""
        skipped, weights = np.zeros(len(batch.ids), bool), self._weights(batch)
        weights = np.where(weights >= 0, weights, 0)
        for owner, x, y, z, extent in self._samples(batch):
            lon, lat, height = self._located(batch, owner, x, y, z)
            site.add(lon, lat, height, extent * weights[owner], weights[owner] > 0)
            skipped[owner[(np.isnan(lon) | np.isnan(height)) & ~np.isnan(x)]] = True
        return skipped

    def add(self, site: Site, batch: Batch) -> None:
        skipped = self.fill(site, batch)
        message = tr("The weight is empty, negative or no number, so the feature was checked but not fitted to.")
        self._run.problems.record(batch.ids, [Finding(~(self._weights(batch) >= 0), message)])
        if skipped.any():
            self.is_complete = False
        message = tr(
            "Wholly or partly left out of the design, for want of a height or a valid position. The distortion "
            "there is unknown. Complete the heights, or give one height for all."
        )
        self._run.problems.record(batch.ids, [Finding(skipped, message)])
        self._note_heights(batch)

    def worst(self, batch: Batch, grid: SiteGrid, ellipsoid: Ellipsoid) -> Array:
        """Each feature's largest distortion, without its sign."""
        worst = np.full(len(batch.ids), np.nan)
        for owner, x, y, z, _ in self._samples(batch):
            values = np.abs(distortion(grid, ellipsoid, *self._located(batch, owner, x, y, z)))
            starts = np.flatnonzero(np.diff(owner, prepend=-1))
            worst[owner[starts]] = np.fmax(worst[owner[starts]], np.fmax.reduceat(values, starts))
        return worst

    def on_features(self, batch: Batch) -> Points:
        """For each feature, its point that is nearest to its centroid. In a polygon that is often the centroid."""
        x, y, _ = batch.positions()
        z = batch.mean_z(self._heights.known_z) if self._heights.reads_z else np.full(len(x), np.nan)
        points = np.column_stack([x, y, z])
        for index in np.flatnonzero(np.isfinite(x)).tolist():
            points[index] = self._nearest(xyz_parts(batch.geometries[index]), points[index])
        return self._located(batch, np.arange(len(points)), *points.T.copy())

    def _nearest(self, parts: list[Part], centroid: Array) -> Array:
        origin, paths = np.array([centroid[0], centroid[1], 0]), []
        for part in parts:
            moved = [path - origin for path in self._paths(part)]
            if self._is_geographic:
                moved = [path - (360 * np.rint(path[:, 0].mean() / 360), 0, 0) for path in moved]
            if part.kind == POLYGON and encloses_origin(moved):
                return centroid
            paths += moved
        return np.asarray(origin + nearest_to_origin(paths, float(self._widths(centroid[None])[0])))

    def warn_of_stray_heights(self) -> None:
        warn_of_strays(self._run, self._heights, self._strays)

    def _located(self, batch: Batch, owner: Integers, x: Array, y: Array, z: Array) -> Points:
        self._run.stop_if_cancelled()
        lon, lat, _ = self._locator.locate(x, y)
        return Points(lon, lat, self._heights.of_vertices(batch, owner, x, y, z))

    def _weights(self, batch: Batch) -> Array:
        return batch.numbers(self._weight_field) if self._weight_field else np.ones(len(batch.ids))

    def _note_heights(self, batch: Batch) -> None:
        """The ones that were typed or measured, not those in between."""
        if self._heights.from_z and not self.are_points:
            vertices = Vertices(batch.geometries)
            owner, heights = vertices.owner, self._heights.of_vertices(batch, vertices.owner, *vertices.points())
        elif self._heights.field or self.are_points:
            owner, heights = np.arange(len(batch.ids)), self._heights.of_features(batch)
        else:
            return
        names = batch.values(self._name_field) if self._name_field else [""] * len(batch.ids)
        template = tr("{name} (id {id})")
        self._strays.add(
            heights,
            lambda index: template.format(name=text_of(names[owner[index]]), id=batch.ids[owner[index]]).strip(),
        )

    def _samples(self, batch: Batch) -> Iterator[_Samples]:
        if self.are_points:
            x, y, _ = batch.positions()
            z = batch.mean_z() if self._heights.reads_z else np.full(len(x), np.nan)
            yield _Samples(np.arange(len(x)), x, y, z, np.ones(len(x)))
            return
        pending: list[tuple[int, Array]] = []
        count = 0
        for owner, geometry in enumerate(batch.geometries):
            for points in (self._points(part) for part in xyz_parts(geometry)):
                for start in range(0, len(points), _CHUNK):
                    pending.append((owner, points[start : start + _CHUNK]))
                    count += len(pending[-1][1])
                    if count >= _CHUNK:
                        yield _joined(pending)
                        pending, count = [], 0
        if pending:
            yield _joined(pending)

    def _paths(self, part: Part) -> list[Array]:
        """Without a leap at 180°, and with NaN for a Z that is no height."""
        paths = [unwrapped(path, keep_parallels=False) for path in part.paths] if self._is_geographic else part.paths
        return [np.column_stack([path[:, :2], self._heights.known_z(path[:, 2])]) for path in paths]

    def _points(self, part: Part) -> Array:
        """Rows of x, y, z, and the length or area that each stands for."""
        paths = self._paths(part)
        if part.kind == POINT:
            return np.column_stack([paths[0], [1.0]])
        # The layer's stated extent can be stale, and the step with it.
        size = float(np.ptp(paths[0][:, :2], axis=0).max())
        inside: Array = np.empty((0, 3))
        if self._step < size < np.inf:
            step = max(self._step, size / self._most_steps)
            if part.kind == POLYGON:
                inside = _inside(paths, step)
            paths = [subdivided(path, step) for path in paths]
        extents = np.concatenate([self._lengths(path) for path in paths])
        if part.kind == POLYGON:
            extents = self._shares_of_area(paths, extents, inside)
        return np.column_stack([np.concatenate([*paths, inside]), np.nan_to_num(extents)])

    def _shares_of_area(self, rings: list[Array], lengths: Array, inside: Array) -> Array:
        """For the points of the rings, and then for those inside."""
        if len(inside) >= _ENOUGH_INSIDE:
            shares = np.append(np.zeros_like(lengths), self._widths(inside))
        else:
            shares = np.append(lengths, np.zeros(len(inside)))
        outer, *holes = (self._area(ring) for ring in rings)
        total = shares.sum()
        return shares * max(outer - sum(holes), 0) / total if total else shares

    def _widths(self, points: Array) -> Array:
        """Of a unit of x, in units of y."""
        return np.cos(points[:, 1] * self._unit / EQUATOR_RADIUS) if self._is_geographic else np.ones(len(points))

    def _lengths(self, path: Array) -> Array:
        """Half of the edge on either side of each vertex."""
        edges = np.hypot(np.diff(path[:, 0]) * self._widths(path[1:]), np.diff(path[:, 1]))
        return (np.append(edges, 0) + np.append(0, edges)) / 2

    def _area(self, ring: Array) -> float:
        return abs(signed_area(ring[:, 0], ring[:, 1])) * float(self._widths(ring).mean())


def _inside(rings: list[Array], step: float) -> Array:
    plane, lowest, highest = _plane_through(rings[0]), rings[0][:, 2].min(), rings[0][:, 2].max()
    lattice = np.concatenate([np.empty((0, 2)), *lattice_inside(rings, step)])
    z = np.column_stack([lattice - rings[0][0, :2], np.ones(len(lattice))]) @ plane
    return np.column_stack([lattice, np.minimum(np.maximum(z, lowest), highest)])


def _joined(pending: list[tuple[int, Array]]) -> _Samples:
    owner = np.repeat([owner for owner, _ in pending], [len(points) for _, points in pending])
    x, y, z, extent = np.concatenate([points for _, points in pending]).T.copy()
    return _Samples(owner, x, y, z, extent)


def _plane_through(ring: Array) -> Array:
    """Inside a polygon, Z is taken from the plane that fits its outline."""
    if not np.isfinite(ring).all():
        return np.full(3, np.nan)
    return np.linalg.lstsq(np.column_stack([ring[:, :2] - ring[0, :2], np.ones(len(ring))]), ring[:, 2], rcond=None)[0]

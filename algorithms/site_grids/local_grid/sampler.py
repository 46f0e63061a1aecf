"""Turns a layer into a site: all its vertices, and points along its lines and inside its polygons."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.findings import Finding
from ....core.maths import Array, Integers
from ....core.messages import tr
from ....core.outlines import lattice_inside, subdivided, unwrapped
from ....core.site.samples import Site
from ...common.bridge.wkb import POINT, POLYGON, Part, xyz_parts
from ...common.crs.definitions import is_geographic, unit_length
from ...common.crs.locator import Locator
from ...common.jobs.heights import Heights
from ...common.reading.batch import Batch, is_single_point
from ...common.running.run import Run

# Steps across the site. A DEM is followed down to its pixels, within a limit.
_SMOOTH, _WITH_DEM = 200, 1000
_AT_ONCE = 50_000
# Each point's place in the batch, x, y and z.
_Samples = tuple[Integers, Array, Array, Array]


class SiteSampler:
    def __init__(self, run: Run, locator: Locator, heights: Heights) -> None:
        self._run, self._locator, self._heights = run, locator, heights
        crs, extent = run.source.sourceCrs(), run.source.sourceExtent()
        self._is_geographic, self._are_points = is_geographic(crs), is_single_point(run.source.wkbType())
        self._unit = unit_length(crs)
        # A site across 180° has the width of the Earth.
        width = extent.width() if extent.width() * self._unit < 1.8e7 else 2e5 / self._unit
        size = float(np.nan_to_num(max(width, extent.height()), posinf=0))
        step = size / _SMOOTH
        if heights.dem:
            step = min(step, max(heights.dem.pixel_size / 2 / self._unit, size / _WITH_DEM))
        self._step = max(step, 1 / self._unit)
        self.is_complete = True

    def describe(self) -> str:
        if self._are_points:
            return ""
        return tr(
            "The site was checked at every vertex, and about every {step:.0f} m along lines and inside polygons."
        ).format(step=self._step * self._unit)

    def add(self, site: Site, batch: Batch) -> None:
        skipped = np.zeros(len(batch.ids), bool)
        for owner, x, y, z in self._samples(batch):
            self._run.stop_if_cancelled()
            lon, lat, _ = self._locator.locate(x, y)
            height = self._heights.of_vertices(batch, owner, x, y, z)
            site.add(lon, lat, height)
            skipped[owner[np.isnan(lon + height) & ~np.isnan(x)]] = True
        self.is_complete &= not skipped.any()
        message = tr(
            "Wholly or partly left out of the design, for want of a height or a valid position. The distortion "
            "there is unknown. Complete the heights, or give one height for all."
        )
        self._run.problems.record(batch.ids, [Finding(skipped, message)])

    def _samples(self, batch: Batch) -> Iterator[_Samples]:
        if self._are_points:
            x, y, _ = batch.positions()
            yield np.arange(len(x)), x, y, batch.mean_z() if self._heights.reads_z else np.nan * x
            return
        pending: list[tuple[int, Array]] = []
        count = 0
        for owner, geometry in enumerate(batch.geometries):
            for points in (points for part in xyz_parts(geometry) for points in self._points(part)):
                for start in range(0, len(points), _AT_ONCE):
                    pending.append((owner, points[start : start + _AT_ONCE]))
                    count += len(pending[-1][1])
                    if count >= _AT_ONCE:
                        yield _joined(pending)
                        pending, count = [], 0
        if pending:
            yield _joined(pending)

    def _points(self, part: Part) -> Iterator[Array]:
        paths = [unwrapped(path, keep_parallels=False) for path in part.paths] if self._is_geographic else part.paths
        # The layer's stated extent can be stale, and the step with it.
        size = float(np.ptp(paths[0][:, :2], axis=0).max())
        if part.kind == POINT or not self._step < size < np.inf:
            yield from paths
            return
        step = max(self._step, size / _WITH_DEM)
        yield from (subdivided(path, step) for path in paths)
        if part.kind == POLYGON:
            plane, lowest, highest = _plane_through(paths[0]), paths[0][:, 2].min(), paths[0][:, 2].max()
            for row in lattice_inside(paths, step):
                z = np.column_stack([row - paths[0][0, :2], np.ones(len(row))]) @ plane
                yield np.column_stack([row, np.minimum(np.maximum(z, lowest), highest)])


def _joined(pending: list[tuple[int, Array]]) -> _Samples:
    owner = np.repeat([owner for owner, _ in pending], [len(points) for _, points in pending])
    x, y, z = np.concatenate([points for _, points in pending]).T.copy()
    return owner, x, y, z


def _plane_through(ring: Array) -> Array:
    """Inside a polygon, Z is taken from the plane that fits its outline."""
    if not np.isfinite(ring).all():
        return np.full(3, np.nan)
    return np.linalg.lstsq(np.column_stack([ring[:, :2] - ring[0, :2], np.ones(len(ring))]), ring[:, 2], rcond=None)[0]

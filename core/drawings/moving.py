"""Takes the entities of one chunk through the map together, and rewrites those that have a result."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate, chain

import numpy as np

from ..findings import Finding
from ..maths import Array, Integers, Mask
from ..messages import tr
from ..transformations.heights import OTHER_UNIT
from .bending import rigid_errors, segment_errors
from .geometry import Geometry
from .point_map import NO_HEIGHT, LocalMap, PointMap, derivatives, with_kept_heights, without_flat_heights

TOLERANCE = 0.001  # metres
_AROUND = np.exp(2j * np.pi * np.arange(8) / 8)


class Movement:
    """Every geometry must have a point. The findings' masks are over the geometries."""

    def __init__(self, geometries: list[Geometry], point_map: PointMap) -> None:
        self._geometries, self._map = geometries, point_map
        counts = [len(geometry.points) for geometry in geometries]
        self._offsets = [0, *accumulate(counts)]
        self._owner = np.repeat(np.arange(len(geometries)), counts)
        self._points = _rows((geometry.points for geometry in geometries), 3)
        is_flat = ~self._any(np.abs(self._points[2]) >= NO_HEIGHT)
        self._given = without_flat_heights(self._points, is_flat[self._owner])
        with np.errstate(all="ignore"):
            moved, findings = point_map.apply(self._given)
            self._moved = with_kept_heights(moved, self._points)
            self._measure_anchors()
            self.failures = self._failures()
            self.is_moved = ~np.any([failure.where for failure in self.failures], axis=0)
            self._plan_errors, self._height_errors = np.zeros((2, len(geometries)))
            self._measure_segments()
            self.outline = np.hstack([self._moved[:, self.is_moved[self._owner]], self._measure_rigid_shapes()])
        self._write()
        self.doubts = [finding._replace(where=self._any(finding.where)) for finding in findings] + self._distortions()

    def _any(self, of_points: Mask) -> Mask:
        return np.bincount(self._owner, of_points, len(self._geometries)) > 0

    def _measure_anchors(self) -> None:
        anchors = {
            offset + anchor
            for geometry, offset in zip(self._geometries, self._offsets)
            for anchor, _ in (*geometry.edits, *geometry.reaches, *geometry.probes)
        }
        at, count = np.array(sorted(anchors), int), len(self._owner)
        self._factor, self._shear, self._height_scale = (
            np.ones(count, complex),
            np.zeros(count, complex),
            np.ones(count),
        )
        self._local_maps: dict[int, LocalMap] = {}
        if anchors:
            found = derivatives(self._map, self._points[:, at])
            self._factor[at], self._shear[at], self._height_scale[at] = found.factor, found.shear, found.height_scale
            old, new = (zip(*points[:, at].tolist()) for points in (self._points, self._moved))
            rows = zip(old, new, *(column.tolist() for column in found))
            self._local_maps = dict(zip(at.tolist(), map(LocalMap._make, rows)))

    def _failures(self) -> list[Finding]:
        scale = np.abs(self._factor)
        is_lost = self._any(~(np.isfinite(self._moved).all(axis=0) & (np.abs(self._shear) < scale)))
        has_fixed_size = np.array([geometry.has_fixed_size for geometry in self._geometries])
        is_tilted = np.array([geometry.is_tilted for geometry in self._geometries])
        lost = tr("Not moved, because the transformation has no result there. It may lie far from the map.")
        fixed = tr("Not moved, because its size cannot change with the unit. Explode it in CAD first.")
        tilted = tr("Not moved, because it is tilted, and lengths change by another factor than heights.")
        return [
            Finding(is_lost, lost),
            Finding(~is_lost & has_fixed_size & self._any(_is_far_from_one(scale)), fixed),
            Finding(~is_lost & is_tilted & self._any(_is_far_from_one(scale / self._height_scale)), tilted),
        ]

    def _measure_segments(self) -> None:
        counts = [len(geometry.segments) for geometry in self._geometries]
        if any(counts):
            starts, ends, bulges = _rows((geometry.segments for geometry in self._geometries), 3)
            offsets = np.repeat(self._offsets[:-1], counts)
            starts, ends = starts.astype(int) + offsets, ends.astype(int) + offsets
            errors = segment_errors(self._map, self._given, self._moved, starts, ends, bulges)
            self._note(self._plan_errors, starts, errors)

    def _measure_rigid_shapes(self) -> Array:
        """Gives points on their outlines, for the extents."""
        anchors, probes = self._probes()
        if not len(anchors):
            return probes
        in_plan, in_height, placed = rigid_errors(
            self._map,
            probes,
            self._points[:, anchors],
            self._moved[:, anchors],
            self._factor[anchors],
            self._height_scale[anchors],
        )
        self._note(self._plan_errors, anchors, in_plan)
        self._note(self._height_errors, anchors, in_height)
        return placed[:, self.is_moved[self._owner[anchors]]]

    def _probes(self) -> tuple[Integers, Array]:
        pairs = list(zip(self._geometries, self._offsets))
        single = np.reshape([(at + anchor, *point) for one, at in pairs for anchor, point in one.probes], (-1, 4)).T
        reaches = np.reshape([(at + anchor, size) for one, at in pairs for anchor, size in one.reaches], (-1, 2)).T
        centres, steps = np.repeat(reaches[0].astype(int), len(_AROUND)), np.outer(reaches[1], _AROUND).ravel()
        around = self._points[:, centres] + np.array([steps.real, steps.imag, np.zeros(len(steps))])
        return np.concatenate([single[0].astype(int), centres]), np.hstack([single[1:], around])

    def _note(self, worst: Array, points: Integers, errors: Array) -> None:
        np.maximum.at(worst, self._owner[points], np.where(np.isnan(errors), np.inf, errors))

    def _write(self) -> None:
        moved, local_maps = list(zip(*self._moved.tolist())), self._local_maps
        for geometry, offset, is_moved in zip(self._geometries, self._offsets, self.is_moved.tolist()):
            if is_moved:
                geometry.moved = moved[offset : offset + len(geometry.points)]
                for number, slots in geometry.plain:
                    geometry.write(slots, geometry.moved[number])
                for anchor, edit in geometry.edits:
                    edit(local_maps[offset + anchor])
            geometry.edits.clear()  # they refer to the geometry, and the circle would keep the chunk in memory

    def _distortions(self) -> list[Finding]:
        found = np.array([(one.plan_error, one.height_error, one.length_change) for one in self._geometries]).T
        errors = np.maximum(self._plan_errors, found[0]), np.maximum(self._height_errors, found[1]), found[2]
        messages = (
            tr(
                "The transformation bends these by over 1 mm, but lines stay straight, circles stay round and blocks "
                "keep their shape. If that matters, first divide or explode them in CAD."
            ),
            tr(
                "Some heights within these are over 1 mm off. Each can only rise or sink as a whole, and a block that "
                "stands on Z 0 stays there. If that matters, first explode them, or make them 3D polylines."
            ),
            tr(
                "The measured length changes by over 1 mm, but the dimension shows the old number until CAD draws it "
                "again."
            ),
        )
        return [
            Finding(self.is_moved & (error * self._map.target_metres > TOLERANCE), message)
            for error, message in zip(errors, messages)
        ]


def _rows(lists: Iterable[Iterable[tuple[float, ...]]], width: int) -> Array:
    """A column for each tuple."""
    return np.fromiter(chain.from_iterable(chain.from_iterable(lists)), float).reshape(-1, width).T


def _is_far_from_one(ratios: Array) -> Mask:
    return (ratios > OTHER_UNIT) | (ratios < 1 / OTHER_UNIT)

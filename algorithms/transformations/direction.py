"""A transformation file in the direction that a run asks for."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.findings import Finding
from ...core.maths import Array
from ...core.messages import tr
from ...core.transformations.geoid import GeoidGrid
from ...core.transformations.helmert import Helmert
from ...core.transformations.step import Step, bare, inverted, through
from ...core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, PROJECTED, SITE
from ..common.crs.file_shift import TransformationFile, doubts_about
from ..common.crs.frames import Plausibility, frame_of, kind_of
from ..common.crs.height_doubts import height_change, height_doubt
from ..common.crs.site_units import is_same_unit
from ..common.crs.vertical import height_unit, like_markers, without_markers
from ..common.running.run import Run
from .units import open_height_unit


class Direction:
    def __init__(self, run: Run) -> None:
        self._run, self._file = run, TransformationFile(run.file("TRANSFORMATION"))
        self.transformation, self.is_backwards = self._file.transformation, run.switch("INVERSE")
        start, end = (1, 0) if self.is_backwards else (0, 1)
        systems = self.transformation.source, self.transformation.target
        self.start, self.end = systems[start], systems[end]
        self.start_crs, self.end_crs = self._file.crss[start], self._file.crss[end]
        self.start_frame, self.end_frame = self._file.frames[start], self._file.frames[end]
        self.steps = inverted(self.transformation.steps) if self.is_backwards else list(self.transformation.steps)
        self._start_check, self._end_check = self._plausibility(self.start_crs), self._plausibility(self.end_crs)
        self._height_doubt: str | None = None  # until the first point with a height
        message = tr("From {source} to {target}. {description}")
        run.feedback.pushInfo(
            message.format(source=self.start.title, target=self.end.title, description=self.transformation.description)
        )

    def _plausibility(self, crs: QgsCoordinateReferenceSystem) -> Plausibility | None:
        """Only for known parameters, which have no common points to judge by."""
        return Plausibility(crs) if kind_of(crs) != SITE and not self.transformation.area else None

    @property
    def alters_z(self) -> bool:
        """By another height, or by another unit."""
        has_one_unit = is_same_unit(self.start_frame.metres[2], self.end_frame.metres[2])
        return self.transformation.changes_heights or not has_one_unit

    @property
    def takes_heights_as_metres(self) -> bool:
        """On a plane in another unit, as files of release 1.1 do."""
        return any(
            height_unit(crs) is None and frame.metres[2] == 1 for crs, frame in zip(self._file.crss, self._file.frames)
        )

    def warn_of_height_unit(self, crs: QgsCoordinateReferenceSystem) -> None:
        """`crs` is that of the heights that come in."""
        if self.takes_heights_as_metres:
            for side_crs, frame in zip(self._file.crss, self._file.frames):
                if height_unit(side_crs) is None:
                    self._run.warn(open_height_unit(frame))
        elif height_unit(crs) is None:
            frame = frame_of(crs)
            if self.transformation.changes_heights or not is_same_unit(frame.metres[2], self.end_frame.metres[2]):
                self._run.warn(open_height_unit(frame))

    def is_among_common_points(self, point: Array) -> bool:
        """For one point in the system that it starts from. False without common points."""
        in_source = through(self.steps, point) if self.is_backwards else point
        return bool(self.transformation.area) and not self.transformation.is_far_outside(in_source)[0]

    def apply(self, points: Array) -> tuple[Array, list[Finding]]:
        """Three rows; all NaN where there is no result."""
        heights, points = points[2], without_markers(points)
        result = through(self.steps, points)
        result[2] = np.where(np.isnan(points[2]) & np.isnan(result[2]), heights, result[2])  # a marker stays
        failed = ~np.isfinite(result[0] + result[1])
        lacks_geoid = np.isnan(self.changes_by_geoid(points))
        result[:, failed | lacks_geoid] = np.nan
        message = tr(
            "The transformation cannot take these coordinates, so no result. Check the CRS, the axes and the zone "
            "prefix; geocentric and spatial site coordinates also need heights."
        )
        no_geoid = tr(
            "The transformation has no geoid there, so no result. It carries the geoid only around its common points: "
            "check the coordinates, or fit again with points around them."
        )
        findings = [
            Finding(failed & ~lacks_geoid & np.isfinite(points[0] + points[1]), message),
            Finding(lacks_geoid, no_geoid),
        ]
        uses_heights = self.alters_z or any(isinstance(bare(step), Helmert) for step in self.steps)
        if uses_heights and self.start.kind in (PROJECTED, GEOGRAPHIC):
            findings.append(like_markers(points[2]))
        if self._start_check:
            findings.append(self._start_check.finding(points))
        if self._end_check:
            findings.append(self._end_check.finding(result))
        in_source = result if self.is_backwards else points
        return result, [
            *findings,
            *self._doubt_heights(points, in_source),
            *doubts_about(self.transformation, in_source),
        ]

    @property
    def geoid(self) -> Step | None:
        """A `GeoidGrid` if it starts from ellipsoidal heights, and an inverted one if it ends in them."""
        return next((step for step in self.steps if isinstance(bare(step), GeoidGrid)), None)

    def changes_by_geoid(self, points: Array) -> Array:
        """In metres. NaN where the geoid has no value, and 0 without a geoid or a height."""
        if self.geoid is None:
            return np.zeros(points.shape[1])
        there = through(self.steps[: self.steps.index(self.geoid)], points)
        return np.where(np.isfinite(there).all(axis=0), through([self.geoid], there)[2] - there[2], 0)

    def _doubt_heights(self, points: Array, in_source: Array) -> list[Finding]:
        has_height = np.isfinite(points[2] + in_source[0])
        if not self.alters_z:
            has_height &= points[2] != 0  # a 0 that stays 0 is a drawing's "no height"
        if self._height_doubt is None and has_height.any():
            first = in_source[:, has_height][:, :1]
            self._height_doubt = height_doubt(self.transformation, self._file.crss, first)
            if self.transformation.changes_heights and GEOCENTRIC not in (self.start.kind, self.end.kind):
                self._log_height_change(first)
        return [Finding(has_height, self._height_doubt)] if self._height_doubt else []

    def _log_height_change(self, source_point: Array) -> None:
        change = height_change(self.transformation, source_point)
        message = tr("Heights change by {change:+.3f} m at the first point.")
        self._run.feedback.pushInfo(message.format(change=-change if self.is_backwards else change))

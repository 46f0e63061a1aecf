"""The two ways to say where a drawing goes: a transformation file, or two CRSs."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.drawings.point_map import PointMap
from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.helmert import Helmert
from ....core.transformations.step import bare, inverted, through
from ....core.transformations.systems import PROJECTED, SITE, Frame
from ...common.crs.definitions import area_of, label_of, reference_from, wkt_of
from ...common.crs.frames import frame_of, from_geometry, kind_of
from ...common.crs.height_doubts import other_height_system
from ...common.crs.reprojector import Reprojector
from ...common.crs.site_units import is_same_unit
from ...common.crs.vertical import height_unit, unmarked, without_markers
from ...common.running.run import Run
from ..direction import Direction
from ..units import open_height_unit

_BEYOND_AREA = 3.0  # degrees: a drawing may well be in the next zone's grid


class DrawingRoute(PointMap):
    def __init__(self, start_crs: QgsCoordinateReferenceSystem, start: Frame, end: Frame) -> None:
        for frame in (start, end):
            if not frame.is_plane:
                message = tr(
                    "{crs} is in degrees or geocentric, but a drawing needs a plane on both sides. Choose a projected "
                    "CRS, or make the transformation with one."
                )
                raise InputError(message.format(crs=frame.system.title))
        self.start, self.target_metres = start, abs(end.metres[0])
        self._area = area_of(reference_from(wkt_of(start_crs))) if start.system.kind == PROJECTED else None

    def expects(self, x: float, y: float) -> bool:
        """Whether a drawing may lie there. True if nothing tells."""
        if self._area is None:
            return True
        lon, lat, _ = through(self.start.to_degrees(), np.array([[x], [y], [0.0]]))
        return bool(np.isfinite(lon + lat)[0] and self._area.degrees_outside(lon, lat)[0] <= _BEYOND_AREA)


class FileRoute(DrawingRoute):
    def __init__(self, run: Run) -> None:
        self._direction = direction = Direction(run)
        super().__init__(direction.start_crs, direction.start_frame, frame_of(direction.end_crs))
        helmerts = [step for step in map(bare, direction.steps) if isinstance(step, Helmert)]
        self._needs_heights = any(not (step.source and step.target) for step in helmerts)

    def _usable(self, points: Array) -> Array:
        """A turn in space, between site systems, takes what has no height at Z 0."""
        return np.nan_to_num(points) if self._needs_heights else points

    def apply(self, points: Array) -> tuple[Array, list[Finding]]:
        moved, findings = self._direction.apply(self._usable(points))
        moved[2, np.isnan(points[2])] = np.nan
        if np.isfinite(points[2]).any():
            self._direction.warn_of_height_unit(self._direction.start_crs)
        return moved, findings

    def probe(self, points: Array) -> Array:
        moved = np.array(through(self._direction.steps, without_markers(self._usable(points))))
        moved[2, np.isnan(points[2])] = np.nan
        return moved

    def expects(self, x: float, y: float) -> bool:
        if self._direction.transformation.area:
            return self._direction.is_among_common_points(np.array([[x], [y], [0.0]]))
        return super().expects(x, y)


class CrsRoute(DrawingRoute):
    """Heights keep their value, in the new CRS's unit."""

    def __init__(self, run: Run, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> None:
        for name, crs in (("SOURCE_CRS", source), ("TARGET_CRS", target)):
            if kind_of(crs) == SITE:
                message = tr('{parameter} is a site system. Use a file from "Fit transformation" in place of two CRSs.')
                raise InputError(message.format(parameter=run.label(name)))
        self._run, self._crss, self._frames = run, (source, target), (frame_of(source), frame_of(target))
        super().__init__(source, *self._frames)
        self._reprojector = Reprojector(source, target, run.context.transformContext())
        self._before, self._after = inverted(from_geometry(source)), from_geometry(target)
        self._height_scale = self._frames[0].metres[2] / self._frames[1].metres[2]
        run.feedback.pushInfo(tr("From {source} to {target}.").format(source=label_of(source), target=label_of(target)))

    def apply(self, points: Array) -> tuple[Array, list[Finding]]:
        if np.isfinite(points[2]).any():
            self._warn_of_heights()
        return self._reprojected(points)

    def probe(self, points: Array) -> Array:
        return self._reprojected(points)[0]

    def _reprojected(self, points: Array) -> tuple[Array, list[Finding]]:
        x, y, findings = self._reprojector.apply(*through(self._before, points)[:2])
        return through(self._after, np.array([x, y, unmarked(points[2]) * self._height_scale])), findings

    def _warn_of_heights(self) -> None:
        if doubt := other_height_system(*self._crss):
            self._run.warn(doubt)
        for crs, frame in zip(self._crss, self._frames):
            if height_unit(crs) is None and not is_same_unit(self._height_scale, 1):
                self._run.warn(open_height_unit(frame))


def route_of(run: Run) -> DrawingRoute:
    source, target = run.crs("SOURCE_CRS"), run.crs("TARGET_CRS")
    labels = {name.lower(): run.label(name) for name in ("TRANSFORMATION", "SOURCE_CRS", "TARGET_CRS", "INVERSE")}
    if run.given("TRANSFORMATION") and source is None and target is None:
        return FileRoute(run)
    if run.given("TRANSFORMATION") or source is None or target is None:
        raise InputError(tr("Give either {transformation}, or both {source_crs} and {target_crs}.").format(**labels))
    if run.switch("INVERSE"):
        message = tr("{inverse} is for a transformation file. Untick it, and exchange the two CRSs.")
        raise InputError(message.format(**labels))
    return CrsRoute(run, source, target)

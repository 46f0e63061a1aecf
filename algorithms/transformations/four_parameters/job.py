"""The work of "Four parameters"."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.plane import Plane
from ....core.transformations.step import Step, inverted, simplified, through
from ....core.transformations.systems import SITE, Frame
from ....core.transformations.transformation import Transformation
from ...common.crs.frames import frame_of
from ...common.jobs.job import Job
from ...common.running.run import Run
from ..handover import handed_over, middle_of
from ..site_crs import site_system


class FourParametersJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._crss = run.crs("SOURCE_CRS"), run.crs("TARGET_CRS")
        source, target = self._frames = frame_of(self._crss[0]), frame_of(self._crss[1])
        shift = run.number("SHIFT_EAST"), run.number("SHIFT_NORTH")
        rotation, scale = run.number("ROTATION"), run.positive("SCALE")
        plane = Plane.similarity((0, 0), shift, rotation, scale)
        if abs(scale - 1) > 0.01:
            message = tr("{parameter} changes every length by over 1 %. It is a factor: 25 ppm is 1.000025.")
            run.warn(message.format(parameter=run.label("SCALE")))
        values = {"north": shift[1], "east": shift[0], "rotation": rotation, "scale": scale}
        text = tr("north {north:.15g} m, east {east:.15g} m, rotation {rotation:.15g}°, scale {scale:.15g}").format(
            **values
        )
        self._transformation = Transformation(
            simplified([*self._into_plane(source, target), plane, *inverted(self._into_plane(target, source))]),
            source.system,
            target.system,
            tr("Known parameters, not checked: {values}.").format(values=text),
        )
        if source.is_plane and target.is_plane and not source.is_parallel_to(target):
            run.warn(
                tr(
                    "The two CRSs have different meridians or projections, and the parameters were applied to the "
                    "coordinates as they are. If they hold after a zone change, give the source CRS on the target's "
                    "meridian."
                )
            )

    def _into_plane(self, frame: Frame, other: Frame) -> list[Step]:
        if frame.is_plane:
            return frame.to_metres()
        if other.projection is None:
            raise InputError(tr("Four parameters hold in a plane. Give the projected CRS that they were made for."))
        message = tr("{crs} is first projected as {other} is, on its meridian and with its false origin.")
        self.run.feedback.pushInfo(message.format(crs=frame.system.title, other=other.system.title))
        return [*frame.to_degrees(), *other.projecting(frame.ellipsoid)]

    def execute(self) -> dict[str, Any]:
        probes = self._probes()
        site = site_system(self._transformation, self._frames, probes)
        if site.wkt:
            self.run.feedback.pushInfo(site.usage())
        return {"FAILED": 0, "CRS_WKT": site.wkt, **handed_over(self.run, self._transformation, probes[:, :1])}

    def _probes(self) -> Array:
        """In the source system. Nothing says where the site is, so they span the area of a CRS."""
        source, target = self._frames
        if target.system.kind != SITE:
            return through(inverted(self._transformation.steps), _across_area(self._crss[1], target))
        if source.system.kind != SITE:
            return _across_area(self._crss[0], source)
        return np.array([[1000.0], [2000.0], [0.0]])


def _across_area(crs: QgsCoordinateReferenceSystem, frame: Frame) -> Array:
    """The middle of its area of use, and a degree to either side."""
    degrees = middle_of(crs) + np.array([[0, 1, -1], [0, 1, -1], [0, 0, 0]])
    return through(inverted(frame.to_degrees()), degrees)

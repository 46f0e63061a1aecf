"""The work of "Four parameters"."""

from __future__ import annotations

from typing import Any

from ....core.messages import InputError, tr
from ....core.transformations.plane import HeightSurface, Plane
from ....core.transformations.step import Step, inverted, simplified
from ....core.transformations.systems import Frame
from ....core.transformations.transformation import Transformation
from ...common.jobs.job import Job
from ...common.running.run import Run
from ..crs_output import crs_for_output
from ..handover import handed_over
from ..probes import probes_for
from ..units import frame_in_unit


class FourParametersJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        source, target = self._frames = (
            frame_in_unit(run, run.crs("SOURCE_CRS"), "SOURCE_UNIT"),
            frame_in_unit(run, run.crs("TARGET_CRS"), "TARGET_UNIT"),
        )
        self._transformation = Transformation(
            simplified(
                [*self._into_plane(source, target), *self._steps(), *inverted(self._into_plane(target, source))]
            ),
            source.system,
            target.system,
            self._description(),
        )
        for frame in filter(Frame.has_reversed_axes, self._frames):
            message = tr(
                "The axes of {crs} point west and south, but the parameters count east and north. If yours count "
                "along its axes, change the signs of the shifts and of the origin."
            )
            run.warn(message.format(crs=frame.system.title))
        if source.is_plane and target.is_plane and not source.is_parallel_to(target):
            run.warn(
                tr(
                    "The two CRSs have different meridians or projections, and the parameters were applied to the "
                    "coordinates as they are. If they hold after a zone change, give the source CRS on the target's "
                    "meridian."
                )
            )

    def _steps(self) -> list[Step]:
        run = self.run
        east, north, scale = run.number("ORIGIN_EAST"), run.number("ORIGIN_NORTH"), run.positive("SCALE")
        moved_origin = east + run.number("SHIFT_EAST"), north + run.number("SHIFT_NORTH")
        steps: list[Step] = [Plane.similarity((east, north), moved_origin, run.number("ROTATION"), scale)]
        if abs(scale - 1) > 0.01:
            message = tr(
                "{parameter} changes every length by over 1 %. It is a factor: 25 ppm is 1.000025. For a site system "
                "in another unit, choose that unit, and leave it out of the scale."
            )
            run.warn(message.format(parameter=run.label("SCALE")))
        if rise := run.number("SHIFT_HEIGHT"):
            steps.append(HeightSurface((0.0, 0.0), (rise,)))
        return steps

    def _description(self) -> str:
        number = self.run.number
        text = tr("north {north:.15g} m, east {east:.15g} m, rotation {rotation:.15g}°, scale {scale:.15g}").format(
            north=number("SHIFT_NORTH"), east=number("SHIFT_EAST"), rotation=number("ROTATION"), scale=number("SCALE")
        )
        if number("ORIGIN_NORTH") or number("ORIGIN_EAST"):
            origin = tr("about north {north:.15g} m, east {east:.15g} m")
            text += "; " + origin.format(north=number("ORIGIN_NORTH"), east=number("ORIGIN_EAST"))
        if number("SHIFT_HEIGHT"):
            text += "; " + tr("height {height:+.15g} m").format(height=number("SHIFT_HEIGHT"))
        return tr("Known parameters, not checked: {values}.").format(values=text)

    def _into_plane(self, frame: Frame, other: Frame) -> list[Step]:
        if frame.is_plane:
            return frame.to_metres()
        if other.projection is None:
            raise InputError(tr("Four parameters hold in a plane. Give the projected CRS that they were made for."))
        message = tr("{crs} is first projected as {other} is, on its meridian and with its false origin.")
        self.run.feedback.pushInfo(message.format(crs=frame.system.title, other=other.system.title))
        return [*frame.to_degrees(), *other.projecting(frame.ellipsoid)]

    def execute(self) -> dict[str, Any]:
        run, transformation = self.run, self._transformation
        wkt, _ = crs_for_output(run, transformation, self._frames)
        middle = probes_for(transformation, self._frames)[:, :1]
        return {"FAILED": 0, "CRS_WKT": wkt, **handed_over(run, transformation, middle)}

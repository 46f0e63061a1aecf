"""The spaces in which the models work, and the steps that lead there from each system."""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import Array, mean_longitude
from ..messages import tr
from ..transformations.conversions import Projection
from ..transformations.step import Step, inverted, simplified, through
from ..transformations.systems import Frame
from .common_points import CommonPoints
from .fitted import Observations
from .models import Model


class Routes:
    """`source_points` and `target_points` are three rows of the common points, in their own systems.

    Plane models work in the target's plane if it has one, else in the source's, else in one about the points' middle.
    """

    def __init__(self, frames: tuple[Frame, Frame], source_points: Array, target_points: Array) -> None:
        self._source, self._target = source, target = frames
        self._source_points, self._target_points = source_points, target_points
        self._keeps_source_plane = source.is_plane and (source.is_parallel_to(target) or not target.is_plane)
        self.source_to_plane = source.to_metres() if self._keeps_source_plane else self._projecting(source, like=target)
        self.target_to_plane = target.to_metres() if target.is_plane else self._projecting(target, like=source)

    def _projecting(self, frame: Frame, like: Frame) -> list[Step]:
        if like.projection is not None or frame.ellipsoid is None:
            return [*frame.to_degrees(), *like.projecting(frame.ellipsoid)]
        return [*frame.to_degrees(), Projection(frame.ellipsoid, self._middle_meridian(), false_easting=500_000)]

    def _middle_meridian(self) -> float:
        if self._target.is_plane:
            longitudes = through(self._source.to_degrees(), self._source_points)[0]
        else:
            longitudes = through(self._target.to_degrees(), self._target_points)[0]
        return round(mean_longitude(longitudes), 2)

    def projection_notes(self, model: Model, has_surface: bool) -> list[str]:
        """In which plane the printed parameters hold, if that is no side's own."""
        is_in_plane = not (model.is_spatial or model.is_projection)
        if is_in_plane and not self._keeps_source_plane:
            return [_projection_note(tr("source"), self.source_to_plane[-1])]
        if (has_surface or is_in_plane) and not self._target.is_plane:
            return [_projection_note(tr("target"), self.target_to_plane[-1])]
        return []

    def steps_into(self, model: Model) -> tuple[list[Step], list[Step]]:
        """From the source system, and from the target system, to where that model works."""
        if model.is_spatial:
            return self._source.to_degrees(), self._target.to_degrees()
        if model.is_projection and self._has_own_source:
            return self._source.to_metres(), self._target.to_degrees()
        if model.is_projection:
            return self._source.to_degrees(), self._target.to_metres()
        return self.source_to_plane, self.target_to_plane

    @property
    def _has_own_source(self) -> bool:
        """Whether a projection is sought for the source: for a site system first, and else for the old coordinates."""
        return self._source.is_plane and self._target.ellipsoid is not None

    def _ellipsoids(self, model: Model) -> tuple[Ellipsoid | None, Ellipsoid | None]:
        if model.is_projection and self._has_own_source:
            return None, self._target.ellipsoid
        if model.is_projection and self._target.is_plane:
            return self._source.ellipsoid, None
        return self._source.ellipsoid, self._target.ellipsoid

    def observations(self, model: Model, weights: Array) -> Observations:
        from_source, from_target = self.steps_into(model)
        return Observations(
            through(from_source, self._source_points),
            through(from_target, self._target_points),
            weights,
            self._ellipsoids(model),
        )

    def source_to_target_plane(self, model: Model, fitted_step: Step) -> tuple[Step, ...]:
        from_source, from_target = self.steps_into(model)
        return simplified([*from_source, fitted_step, *inverted(from_target), *self.target_to_plane])


def routes_of(frames: tuple[Frame, Frame], points: CommonPoints) -> Routes:
    source, target = (np.where(points.matched, side, np.nan) for side in (points.source, points.target))
    return Routes(frames, source, target)


def _projection_note(side: str, last_step: Step) -> str:
    if not isinstance(last_step, Projection):
        message = tr("The {side} was first projected like the other side. The parameters hold in that plane.")
        return message.format(side=side)
    return tr(
        "The {side} was first projected on the meridian {meridian:.10g}°, with scale {scale:.10g}, false easting "
        "{east:.10g} m and false northing {north:.10g} m at latitude {latitude:.10g}°. The parameters hold in "
        "that plane."
    ).format(
        side=side,
        meridian=last_step.central_meridian,
        scale=last_step.scale_factor,
        east=last_step.false_easting,
        north=last_step.false_northing,
        latitude=last_step.origin_latitude,
    )

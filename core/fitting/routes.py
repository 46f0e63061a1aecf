"""The spaces in which the models work, and the steps that lead there from each system."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..maths import RADIAN, Array
from ..messages import tr
from ..transformations.conversions import Projection
from ..transformations.step import Step, inverted, simplified, through
from ..transformations.systems import Frame
from .helmert_fit import fit_helmert
from .models import SPATIAL
from .plane_fits import Fitted, fit_plane


class Routes:
    """`source` and `target` are three rows of the common points, in their own systems."""

    def __init__(self, frames: tuple[Frame, Frame], source: Array, target: Array) -> None:
        self.frames, self._points = frames, (source, target)
        one, other = frames
        # The plane is the target's if it has one, else the source's, else one about the points' middle.
        self.target_plane = other.to_metres() if other.is_plane else self._projected(1, one)
        self.is_direct = one.is_plane and (one.is_parallel_to(other) or not other.is_plane)
        self.source_plane = one.to_metres() if self.is_direct else self._projected(0, other)

    def _projected(self, side: int, like: Frame) -> list[Step]:
        frame = self.frames[side]
        if like.projection is not None or frame.ellipsoid is None:
            return [*frame.to_degrees(), *like.projecting(frame.ellipsoid)]
        return [*frame.to_degrees(), Projection(frame.ellipsoid, self._middle_meridian(), false_easting=500_000)]

    def _middle_meridian(self) -> float:
        side = int(not self.frames[1].is_plane)
        lon = through(self.frames[side].to_degrees(), self._points[side])[0]
        return round(float(np.angle(np.nansum(np.exp(1j * RADIAN * lon)), deg=True)), 2)

    def projection_note(self) -> str:
        """What a plane model does before it starts."""
        steps = self.target_plane if self.is_direct else self.source_plane
        if self.is_direct and self.frames[1].is_plane:
            return ""
        side = tr("target") if self.is_direct else tr("source")
        if not isinstance(steps[-1], Projection):
            return tr("The {side} was first projected like the other side. The parameters hold in that plane.").format(
                side=side
            )
        return tr(
            "The {side} was first projected on the meridian {meridian:.10g}°, with scale {scale:.10g}, false easting "
            "{east:.10g} m and false northing {north:.10g} m at latitude {latitude:.10g}°. The parameters hold in "
            "that plane."
        ).format(
            side=side,
            meridian=steps[-1].central_meridian,
            scale=steps[-1].scale_factor,
            east=steps[-1].false_easting,
            north=steps[-1].false_northing,
            latitude=steps[-1].origin_latitude,
        )

    def into(self, model: str) -> tuple[list[Step], list[Step]]:
        """From each system to where that model works."""
        if model in SPATIAL:
            return self.frames[0].to_degrees(), self.frames[1].to_degrees()
        return self.source_plane, self.target_plane

    def working(self, model: str) -> tuple[Array, Array]:
        one, other = self.into(model)
        return through(one, self._points[0]), through(other, self._points[1])

    def solver(self, model: str, exact: bool = True) -> Callable[[Array], Fitted]:
        """A function of the weights."""
        source, target = self.working(model)
        if model in SPATIAL:
            ellipsoids = self.frames[0].ellipsoid, self.frames[1].ellipsoid
            return lambda weights: fit_helmert(model, source, target, weights, ellipsoids, exact)
        return lambda weights: fit_plane(model, source, target, weights)

    def to_target_plane(self, model: str, step: Step) -> list[Step]:
        """From the source system, through the model's fitted step."""
        one, other = self.into(model)
        return list(simplified([*one, step, *inverted(other), *self.target_plane]))

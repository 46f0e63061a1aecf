"""The work of "Seven parameters"."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....core.ellipsoid import WGS84
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.conversions import Geocentric
from ....core.transformations.helmert import Helmert
from ....core.transformations.step import Triple, inverted, simplified, through
from ....core.transformations.systems import DATUMS_APART, SITE
from ....core.transformations.transformation import Transformation
from ...common.crs.frames import frame_of, kind_of
from ...common.html.lengths import length_text
from ...common.jobs.job import Job
from ...common.running.run import Run
from ..handover import handed_over, middle_of

_POSITION_VECTOR = 1
_LIKE_RADIANS = 2e-4  # seconds


class SevenParametersJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        crss = [run.crs(name) for name in ("SOURCE_CRS", "TARGET_CRS")]
        for name, crs in zip(("SOURCE_CRS", "TARGET_CRS"), crss):
            if kind_of(crs) == SITE:
                message = tr('{parameter} must be on a datum. For a site system use "Four parameters".')
                raise InputError(message.format(parameter=run.label(name)))
        source, target = map(frame_of, crss)
        shift, rotation = self._three("SHIFT"), self._three("ROTATION")
        sign = -1 if run.option("CONVENTION") == _POSITION_VECTOR else 1
        turns = self._three("ROTATION", sign)
        helmert = Helmert(shift, turns, run.number("SCALE_PPM"), False, source.ellipsoid, target.ellipsoid)
        middle = middle_of(*crss)
        self._probe = through(inverted(source.to_degrees()), middle)
        if any(rotation) and not run.option("CONVENTION"):
            other = replace(helmert, rotation=self._three("ROTATION", -1))
            message = tr(
                "There are rotations, so choose {parameter}. The two conventions would put a point {distance} apart "
                "(at longitude {lon:.0f}°, latitude {lat:.0f}°). Ask whoever gave you the numbers, and try a known "
                "point."
            )
            distance = length_text(_apart(helmert, helmert.forward(middle), other.forward(middle)))
            raise InputError(
                message.format(parameter=run.label("CONVENTION"), distance=distance, lon=middle[0, 0], lat=middle[1, 0])
            )
        self._doubt(helmert, _apart(helmert, middle, helmert.forward(middle)))
        values = ", ".join(f"{value:.12g}" for value in (*shift, *rotation, helmert.scale_ppm))
        convention = run.algorithm.parameterDefinition("CONVENTION").options()[run.option("CONVENTION")]
        self._transformation = Transformation(
            simplified([*source.to_degrees(), helmert, *inverted(target.to_degrees())]),
            source.system,
            target.system,
            tr("Known parameters, not checked: {values}.").format(
                values=f"{values} ({convention})" if any(rotation) else values
            ),
        )

    def _three(self, name: str, sign: int = 1) -> Triple:
        x, y, z = (sign * self.run.number(f"{name}_{axis}") + 0.0 for axis in "XYZ")
        return x, y, z

    def _doubt(self, helmert: Helmert, moved: float) -> None:
        run, largest = self.run, max(map(abs, helmert.rotation))
        run.feedback.pushInfo(
            tr("These parameters move a point by about {distance}.").format(distance=length_text(moved))
        )
        if not moved < DATUMS_APART or abs(helmert.scale_ppm) > 1000:
            run.warn(tr("No two datums differ by that much. Check the units: metres, seconds of arc and ppm."))
        if 0 < largest < _LIKE_RADIANS:
            run.warn(
                tr("The rotations are so small that they may be radians. Multiply those by 206264.806 for seconds.")
            )
        if 0 < abs(helmert.scale_ppm) < 1e-4 or 0 < abs(helmert.scale_ppm - 1) < 1e-4:
            message = tr(
                "{parameter} looks like a factor or a plain ratio. Give ppm: 1.000002 and 0.000002 are both 2."
            )
            run.warn(message.format(parameter=run.label("SCALE_PPM")))

    def execute(self) -> dict[str, Any]:
        return {"FAILED": 0, **handed_over(self.run, self._transformation, self._probe)}


def _apart(helmert: Helmert, one: Array, other: Array) -> float:
    """In space, on the target's ellipsoid."""
    geocentric = Geocentric(helmert.target or WGS84)
    return float(np.linalg.norm(geocentric.forward(one) - geocentric.forward(other)))

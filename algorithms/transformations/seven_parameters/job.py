"""The work of "Seven parameters"."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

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

_NOT_CHOSEN, _POSITION_VECTOR = 0, 1  # of CONVENTION
_LIKE_RADIANS = 2e-4  # seconds


class SevenParametersJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        crss = self._crs("SOURCE_CRS"), self._crs("TARGET_CRS")
        source, target = frame_of(crss[0]), frame_of(crss[1])
        rotation = self._three("ROTATION", sign=-1 if run.option("CONVENTION") == _POSITION_VECTOR else 1)
        helmert = Helmert(
            self._three("SHIFT"), rotation, run.number("SCALE_PPM"), False, source.ellipsoid, target.ellipsoid
        )
        middle = middle_of(*crss)
        self._probe = through(inverted(source.to_degrees()), middle)
        self._require_convention(helmert, middle)
        self._warn_of_units(helmert, _apart(helmert, middle, helmert.forward(middle)))
        steps = simplified([*source.to_degrees(), helmert, *inverted(target.to_degrees())])
        self._transformation = Transformation(steps, source.system, target.system, self._description())

    def _crs(self, name: str) -> QgsCoordinateReferenceSystem:
        crs = self.run.crs(name)
        if kind_of(crs) == SITE:
            message = tr('{parameter} must be on a datum. For a site system use "Four parameters".')
            raise InputError(message.format(parameter=self.run.label(name)))
        return crs

    def _require_convention(self, helmert: Helmert, middle: Array) -> None:
        if not any(helmert.rotation) or self.run.option("CONVENTION") != _NOT_CHOSEN:
            return
        other = replace(helmert, rotation=self._three("ROTATION", sign=-1))
        distance = length_text(_apart(helmert, helmert.forward(middle), other.forward(middle)))
        message = tr(
            "There are rotations, so choose {parameter}. The two conventions would put a point {distance} apart "
            "(at longitude {lon:.0f}°, latitude {lat:.0f}°). Ask whoever gave you the numbers, and try a known "
            "point."
        )
        lon, lat, _ = middle[:, 0]
        raise InputError(message.format(parameter=self.run.label("CONVENTION"), distance=distance, lon=lon, lat=lat))

    def _description(self) -> str:
        """With the numbers as they were given."""
        run, rotation = self.run, self._three("ROTATION")
        values = ", ".join(f"{value:.12g}" for value in (*self._three("SHIFT"), *rotation, run.number("SCALE_PPM")))
        if any(rotation):
            convention = run.algorithm.parameterDefinition("CONVENTION").options()[run.option("CONVENTION")]
            values += f" ({convention})"
        return tr("Known parameters, not checked: {values}.").format(values=values)

    def _three(self, name: str, sign: int = 1) -> Triple:
        x, y, z = (sign * self.run.number(f"{name}_{axis}") + 0.0 for axis in "XYZ")
        return x, y, z

    def _warn_of_units(self, helmert: Helmert, moved: float) -> None:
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

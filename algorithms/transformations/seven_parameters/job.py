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
from ....core.transformations.helmert import KEPT, Helmert
from ....core.transformations.plane import HEIGHTS_CONFIRMED
from ....core.transformations.step import Step, Triple, inverted, simplified, through
from ....core.transformations.systems import DATUMS_APART, GEOCENTRIC, SITE
from ....core.transformations.transformation import Transformation
from ...common.crs.frames import frame_of, kind_of
from ...common.crs.height_doubts import Crss, has_ellipsoidal_heights, height_doubt, vertical_datum
from ...common.html.lengths import length_text
from ...common.jobs.job import Job
from ...common.running.run import Run
from ..crs_output import crs_for_output
from ..handover import handed_over, middle_of

_NOT_CHOSEN, _POSITION_VECTOR = 0, 1  # of CONVENTION
_KEPT = 1  # of HEIGHTS
_LIKE_RADIANS = 2e-4  # seconds


class SevenParametersJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        crss = self._crs("SOURCE_CRS"), self._crs("TARGET_CRS")
        source, target = self._frames = frame_of(crss[0]), frame_of(crss[1])
        rotation = self._three("ROTATION", sign=-1 if run.option("CONVENTION") == _POSITION_VECTOR else 1)
        scale, is_exact = run.number("SCALE_PPM"), run.switch("EXACT")
        helmert = Helmert(self._three("SHIFT"), rotation, scale, is_exact, source.ellipsoid, target.ellipsoid)
        middle = middle_of(*crss)
        self._probe = through(inverted(source.to_degrees()), middle)
        self._require_convention(helmert, middle)
        self._warn_of_units(helmert, _apart(helmert, middle, helmert.forward(middle)))
        steps = [*source.to_degrees(), *self._with_heights(helmert, crss, middle), *inverted(target.to_degrees())]
        self._transformation = Transformation(simplified(steps), source.system, target.system, self._description())
        if any(vertical_datum(crs) or has_ellipsoidal_heights(crs) for crs in crss) and (
            doubt := height_doubt(self._transformation, crss, self._probe)
        ):
            run.warn(doubt)

    def _with_heights(self, helmert: Helmert, crss: Crss, middle: Array) -> list[Step]:
        """The steps between the two sides' degrees."""
        run, (source_datum, target_datum) = self.run, map(vertical_datum, crss)
        if GEOCENTRIC in map(kind_of, crss):
            if run.option("HEIGHTS") == _KEPT:
                run.feedback.pushInfo(tr("Geocentric coordinates have no levelled height, so heights are transformed."))
            return [helmert]
        if source_datum and source_datum == target_datum:
            message = tr("Both CRSs count heights from {datum}, so heights are kept.")
            run.feedback.pushInfo(message.format(datum=source_datum))
            return [replace(helmert, heights=KEPT)]
        if run.option("HEIGHTS") == _KEPT:
            return [replace(helmert, heights=KEPT)]
        message = tr(
            "Heights change by about {change:+.2f} m, which is right for ellipsoidal heights. Levelled heights should "
            "be kept: see {parameter}."
        )
        run.feedback.pushInfo(message.format(change=helmert.forward(middle)[2, 0], parameter=run.label("HEIGHTS")))
        is_chosen = run.given("HEIGHTS") and not (source_datum or target_datum)
        return [helmert, HEIGHTS_CONFIRMED] if is_chosen else [helmert]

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
            values += f" ({convention}; {tr('Exact rotation')})" if run.switch("EXACT") else f" ({convention})"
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
        wkt, _ = crs_for_output(self.run, self._transformation, self._frames)
        return {"FAILED": 0, "CRS_WKT": wkt, **handed_over(self.run, self._transformation, self._probe)}


def _apart(helmert: Helmert, one: Array, other: Array) -> float:
    """In space, on the target's ellipsoid."""
    geocentric = Geocentric(helmert.target or WGS84)
    return float(np.linalg.norm(geocentric.forward(one) - geocentric.forward(other)))

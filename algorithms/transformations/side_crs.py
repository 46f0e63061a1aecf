"""A CRS for the coordinates of one side of a transformation. It stands on the other side's datum."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ...core.maths import Array, mean_longitude
from ...core.transformations.conversions import Projection
from ...core.transformations.in_plan import in_plan
from ...core.transformations.spline import Spline
from ...core.transformations.step import Inverted, Step, bare, inverted, simplified, through
from ...core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, SITE, Frame, System
from ...core.transformations.transformation import Transformation
from ..common.crs.frames import crs_of, datum_below, from_geometry
from ..common.crs.making import CLOSE, crs_on, handover_error, prj_texts, with_conversion_name
from ..common.crs.transformation_crss import TO_OLD_COORDINATES
from .pipeline_crs import geographic_wkt, plane_wkts
from .plane_crs import plain_transverse_mercator, plane_candidates


class SideCrs(NamedTuple):
    wkt: str = ""  # empty if there is none
    error: float = math.inf  # metres between QGIS's results and ours; without a CRS, of the best that was tried


def usual_side_is_target(frames: tuple[Frame, Frame]) -> bool:
    """A site system needs a CRS most. Otherwise it is for the old coordinates, unless QGIS cannot draw those."""
    return frames[1].system.kind == SITE or frames[0].system.kind == GEOCENTRIC


def usual_name(system: System) -> str:
    """In ASCII, since QGIS 3.22 garbles other letters in a CRS."""
    if system.kind == SITE:
        return "Site system"
    name = re.sub(r" \(\w+:\d+\)$", "", system.name)  # its code would no longer be true
    return f"{name if name.isascii() else 'Old coordinates'}, by own transformation"


def can_have_crs(side: Frame, other: Frame) -> bool:
    return side.system.kind != GEOCENTRIC and other.system.kind != SITE


class SideCrsMaker:
    def __init__(self, transformation: Transformation, frames: tuple[Frame, Frame], is_target: bool) -> None:
        self._is_target, self._plan = is_target, in_plan(transformation)
        self._base, self._side = frames if is_target else frames[::-1]
        self._base_crs = crs_of(self._base.system)
        self._datum = datum_below(self._base_crs)
        onto_side = self._plan.steps if is_target else inverted(self._plan.steps)
        self._to_layer = inverted(from_geometry(crs_of(self._side.system)))
        # From degrees on the datum to a layer's x and y.
        self._steps = simplified([*inverted(self._base.to_degrees()), *onto_side, *self._to_layer])

    def best(self, name: str, probes: Array, as_grid: Callable[[Spline], Step] | None = None) -> SideCrs:
        """The plainest form with which QGIS gives our results at the probes. `as_grid` stands in for a spline."""
        on_side = through(self._plan.steps, probes) if self._is_target else probes
        x, y, _ = in_layer = through(self._to_layer, np.nan_to_num(on_side))
        lon, lat, _ = through(inverted(self._steps), in_layer)
        least, is_usable = math.inf, np.isfinite(lon + lat)
        if not is_usable.any():
            return SideCrs()
        positions, coordinates = (lon[is_usable], lat[is_usable]), (x[is_usable], y[is_usable])
        for wkt, allowed in self._candidates(name, *positions, as_grid):
            if self._side.system.kind != SITE:
                wkt = with_conversion_name(wkt, TO_OLD_COORDINATES)
            # A GeoPackage stores a standard projection in the older WKT, which has no area of use.
            forms = [crs_on(self._datum, text) for text in (wkt, *prj_texts(wkt)[-1:])]
            error = max(handover_error(crs, self._datum, positions, coordinates) for crs in forms)
            if error <= allowed:
                return SideCrs(wkt, error)
            least = min(least, error)
        return SideCrs(error=least)

    def _candidates(
        self, name: str, lon: Array, lat: Array, as_grid: Callable[[Spline], Step] | None
    ) -> Iterator[tuple[str, float]]:
        """Each WKT comes with the error that it may have."""
        if self._side.is_plane and not self._side.has_reversed_axes():
            yield from plain_transverse_mercator(self._steps, self._datum, name, self._side.metres[0])
        if self._side.is_plane and self._side.metres[:2] == (1, 1):
            yield from plane_candidates(self._steps, self._base_crs, self._datum, name, float(np.mean(lat)))
        steps = [_with_grid(step, as_grid) for step in self._steps] if as_grid else self._steps
        if any(step.proj() is None for step in steps):
            return
        if self._side.system.kind == GEOGRAPHIC:
            yield geographic_wkt(steps, self._datum, name), CLOSE
            return
        for wkt in plane_wkts(steps, self._datum, self._base_projection(lon), name, abs(self._side.metres[0])):
            yield wkt, CLOSE

    def _base_projection(self, lon: Array) -> Projection:
        if isinstance(self._base.projection, Projection):
            return self._base.projection
        return Projection(self._datum.ellipsoid, round(mean_longitude(lon)))


def _with_grid(step: Step, as_grid: Callable[[Spline], Step]) -> Step:
    spline = bare(step)
    if not isinstance(spline, Spline):
        return step
    return Inverted(as_grid(spline)) if isinstance(step, Inverted) else as_grid(spline)

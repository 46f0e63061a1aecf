"""The piece of the GEOID that a fit needs, and that its transformation file will carry."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ....core.area import area_around
from ....core.fitting.common_points import CommonPoints
from ....core.fitting.fit import Fit
from ....core.fitting.geoid_removal import side_name, sides_on_earth
from ....core.maths import METRES_PER_DEGREE, Array
from ....core.messages import InputError, tr
from ....core.transformations.geoid import GeoidGrid
from ....core.transformations.step import through
from ....core.transformations.systems import Frame
from ...common.crs.frames import crs_of, datum_below
from ...common.crs.height_doubts import has_ellipsoidal_heights, vertical_datum
from ...common.jobs.geoid import Geoid
from ...common.running.run import Run

_MOST_NODES = 300_000  # about 3 MB of the file
_LEAST_MARGIN = 20_000 / METRES_PER_DEGREE


class GeoidForFit:
    def __init__(self, run: Run) -> None:
        self._run, self._geoid = run, Geoid(run)
        chosen = run.option("ELLIPSOIDAL_SIDE")
        self.ellipsoidal_side = chosen - 1 if chosen else None

    def piece(self, points: CommonPoints, frames: tuple[Frame, Frame]) -> GeoidGrid:
        """As far again as the common points' span; less, if the grid is too fine for that."""
        lon, lat = _degrees(points, frames, sides_on_earth(frames)[0])
        if (area := area_around(lon, lat)) is None:
            raise InputError(
                tr("No common point has a place on the Earth. Check the CRS, the axes and the zone prefix.")
            )
        for margin in (max(area.size, _LEAST_MARGIN), area.size / 4):
            with suppress(InputError):
                return self._as_step(*self._geoid.piece(area.widened(margin), _MOST_NODES))
        return self._as_step(*self._geoid.piece(area.widened(0.005), _MOST_NODES))

    def _as_step(self, west: float, south: float, east_step: float, north_step: float, values: Array) -> GeoidGrid:
        return GeoidGrid.of(
            self._geoid.name, (float(west), float(south)), (float(east_step), float(north_step)), values
        )

    def warn_of_crss(self, fit: Fit) -> None:
        """Where what the CRSs say does not agree with the grid, or with the heights."""
        if (removal := fit.geoid_removal) is None:
            return
        side, crss = removal.ellipsoidal_side, [crs_of(frame.system) for frame in fit.frames]
        if removal.acting_side == side and (
            doubt := self._geoid.datum_doubt(datum_below(crss[side]), *_degrees(fit.points, fit.frames, side))
        ):
            self._run.warn(doubt)
        if vertical_datum(crss[side]) or (fit.frames[1 - side].ellipsoid and has_ellipsoidal_heights(crss[1 - side])):
            message = tr(
                "The {side}'s heights were taken as ellipsoidal, but the CRSs say otherwise. Check them, and "
                "{parameter}."
            )
            self._run.warn(message.format(side=side_name(side), parameter=self._run.label("ELLIPSOIDAL_SIDE")))


def _degrees(points: CommonPoints, frames: tuple[Frame, Frame], side: int) -> Array:
    """Two rows, of the points that have both sides."""
    degrees = through(frames[side].to_degrees(), (points.source, points.target)[side][:, points.matched])[:2]
    return degrees[:, np.isfinite(degrees).all(axis=0)]

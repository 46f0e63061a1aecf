"""Takes the geoid out of the common points' heights, so that a height model is fitted to what remains."""

from __future__ import annotations

from copy import copy
from typing import NamedTuple

import numpy as np

from ..maths import Array
from ..messages import InputError, tr
from ..transformations.geoid import GeoidGrid
from ..transformations.step import Inverted, Step, inverted, simplified, through
from ..transformations.systems import GEOCENTRIC, GEOGRAPHIC, PROJECTED, SITE, Frame
from .common_points import CommonPoints, listed

SOURCE, TARGET = 0, 1
_HEIGHT_SYSTEMS_APART = 2.5  # metres by which national height systems differ at most
_CLEARLY_BETTER = 4  # times
_FEWEST_FOR_SCATTER = 4
# GNSS gives geocentric coordinates or degrees, and a site has levelled heights.
_LIKELY_ELLIPSOIDAL = (SITE, PROJECTED, GEOGRAPHIC, GEOCENTRIC)


class GeoidRemoval(NamedTuple):
    """The geoid acts on one side's own coordinates, and gives that side the other's kind of height."""

    points: CommonPoints  # after that
    ellipsoidal_side: int
    acting_side: int
    steps: tuple[Step, ...]
    note: str
    warnings: list[str]

    def around(self, steps: tuple[Step, ...]) -> tuple[Step, ...]:
        """The whole transformation, from that between the changed points."""
        return simplified([*self.steps, *steps] if self.acting_side == SOURCE else [*steps, *inverted(self.steps)])


def without_geoid(
    points: CommonPoints, frames: tuple[Frame, Frame], geoid: GeoidGrid, side: int | None
) -> GeoidRemoval:
    """`side` is the one with ellipsoidal heights. If it is None, the heights tell."""
    on_earth = sides_on_earth(frames)
    in_degrees = [through(frame.to_degrees(), rows) for frame, rows in zip(frames, (points.source, points.target))]
    geoid_heights = geoid.geoid_heights(in_degrees[on_earth[0]])
    if np.isnan(geoid_heights[points.fitted]).all():
        message = tr("The geoid grid {name} has no values at the common points. Check its area, and the points' CRS.")
        raise InputError(message.format(name=geoid.name))
    warnings = []
    if side is None:
        rises = in_degrees[TARGET][2] - in_degrees[SOURCE][2]
        is_known = points.fitted & np.isfinite(rises + geoid_heights)
        side, doubt = _ellipsoidal_side(frames, rises[is_known], geoid_heights[is_known])
        warnings += [doubt] if doubt else []

    acting = side if side in on_earth else on_earth[0]
    to_degrees = frames[acting].to_degrees()
    steps = (*to_degrees, geoid if acting == side else Inverted(geoid), *inverted(to_degrees))
    changed, before = copy(points), (points.source, points.target)[acting]
    after = through(steps, before)
    changed.source, changed.target = (after, points.target) if acting == SOURCE else (points.source, after)
    if (lost := points.matched & np.isfinite(before[2]) & np.isnan(after[2])).any():
        message = tr("The geoid grid has no value at these points, so their heights were not used: {names}.")
        warnings.append(message.format(names=listed(points.names, lost)))

    note = tr(
        "The {one} has ellipsoidal heights, and the {other} levelled ones. The geoid {name}, which lies at {low:.2f} "
        "to {high:.2f} m here, takes one kind to the other. The parameters are for what remains."
    ).format(
        one=side_name(side),
        other=side_name(1 - side),
        name=geoid.name,
        low=np.nanmin(geoid_heights[points.fitted]),
        high=np.nanmax(geoid_heights[points.fitted]),
    )
    return GeoidRemoval(changed, side, acting, steps, note, warnings)


def side_name(side: int) -> str:
    return tr("target") if side == TARGET else tr("source")


def sides_on_earth(frames: tuple[Frame, Frame]) -> list[int]:
    """Those that can be placed on a geoid grid, the likelier to come from GNSS first."""
    sides = [side for side in _by_likelihood(frames) if frames[side].ellipsoid is not None]
    if not sides:
        raise InputError(tr("A geoid needs a place on the Earth. Choose the CRS of one side, or no geoid."))
    return sides


def _by_likelihood(frames: tuple[Frame, Frame]) -> list[int]:
    return sorted((SOURCE, TARGET), key=lambda side: -_LIKELY_ELLIPSOIDAL.index(frames[side].system.kind))


def _ellipsoidal_side(frames: tuple[Frame, Frame], rises: Array, geoid_heights: Array) -> tuple[int, str]:
    """And a warning, if it is a guess. `rises` are the target's heights minus the source's."""
    likelier = _by_likelihood(frames)[0]
    shown = _sides_shown_by(rises, geoid_heights) if len(rises) else set()
    if frames[likelier].system.kind == GEOCENTRIC:
        return likelier, ""
    side = shown.pop() if len(shown) == 1 else None
    # A site's own level may look like the geoid's by chance.
    if side is not None and frames[side].system.kind != SITE:
        return side, ""
    side = likelier if side is None else side
    message = tr(
        "The heights do not show for certain which side is ellipsoidal, and the {side} was taken. If that is wrong, "
        "say which side is. Also check the unit of the heights, and that the geoid is the right one."
    )
    return side, message.format(side=side_name(side))


def _sides_shown_by(rises: Array, geoid_heights: Array) -> set[int]:
    """Those that are ellipsoidal by the geoid's level, or by its slope: a site may count from a level of its own."""
    remainders = {SOURCE: rises + geoid_heights, TARGET: rises - geoid_heights}
    small = min(_HEIGHT_SYSTEMS_APART, abs(float(np.median(geoid_heights))) / _CLEARLY_BETTER)
    by_level = {side for side in remainders if abs(np.median(remainders[side])) < small}
    scatters = {side: np.std(values) for side, values in remainders.items() if len(values) >= _FEWEST_FOR_SCATTER}
    by_slope = {side for side in scatters if _CLEARLY_BETTER * scatters[side] < scatters[1 - side]}
    if abs(np.median(rises)) < small and not by_slope:
        message = tr(
            "The heights of the two sides differ by {rise:.2f} m, and the geoid lies at {geoid:.2f} m. So both sides "
            "seem to have the same kind of height. Choose no geoid, or say which side is ellipsoidal."
        )
        raise InputError(message.format(rise=abs(np.median(rises)), geoid=np.median(geoid_heights)))
    return by_level | by_slope

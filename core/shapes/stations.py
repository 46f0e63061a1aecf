"""Station equations. An *internal* station is the start station plus the distance along the line.

A *posted* station is the one on the drawings, which jumps at each equation. Programs write profiles in either.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..messages import tr
from .profile import Intersection, is_ascending
from .shape import Drawing, ShapeError

REACH = 0.1  # metres by which a profile may miss an end of its alignment, and still count as reaching it
_MOST_EQUATIONS = 200  # each is tried for each point of the profile


class Equation(NamedTuple):
    internal: float
    ahead: float  # the posted station from there on
    direction: int = 1  # -1 if posted stations then decrease


def in_internal_stations(
    points: list[Intersection], equations: list[Equation], end: float, drawing: Drawing
) -> list[Intersection]:
    """The profile's stations are taken as internal, unless only the posted ones fit the line's internal `end`."""
    if not equations:
        return points
    if len(equations) > _MOST_EQUATIONS:
        raise ShapeError(tr("it has more than {limit} station equations. Divide it.").format(limit=_MOST_EQUATIONS))
    converted, is_ambiguous = _from_posted(points, sorted(equations), drawing)
    if converted is None or converted == points:
        return points
    reach = REACH / drawing.unit
    overshoot = points[-1].station - end if is_ascending(points) else math.inf
    posted_miss = abs(converted[-1].station - end)
    if abs(overshoot) <= min(reach, posted_miss):
        return points
    is_posted = posted_miss <= reach or posted_miss < overshoot
    if is_ambiguous or posted_miss > reach:
        message = tr(
            "It is not clear how the profile counts its stations after a station equation. Check the heights there."
        )
        drawing.warn("equation", message)
    return converted if is_posted else points


def _from_posted(
    points: list[Intersection], equations: list[Equation], drawing: Drawing
) -> tuple[list[Intersection] | None, bool]:
    """None if a station is posted nowhere. Also whether one is posted twice, and could be either."""
    # Each stretch between equations, as its first and last internal station, and its way from posted to internal.
    starts = [-math.inf, *(equation.internal for equation in equations)]
    stretches = list(zip(starts, [*starts[1:], math.inf], [Equation(0, 0), *equations]))

    def places(point: Intersection) -> Iterator[float]:
        for first, last, equation in stretches:
            station = equation.internal + equation.direction * (point.station - equation.ahead)
            if first - drawing.misfit <= station <= last + drawing.misfit:
                yield station

    choices = [list(places(point)) for point in points]
    earliest = _ascending_choice(choices)
    if earliest is None:
        return None, False
    latest = _ascending_choice([[-station for station in choice] for choice in reversed(choices)]) or []
    is_ambiguous = any(-late - early > drawing.misfit for early, late in zip(earliest, reversed(latest)))
    return [point._replace(station=station) for point, station in zip(points, earliest)], is_ambiguous


def _ascending_choice(choices: list[list[float]]) -> list[float] | None:
    """Of each list, the least value that is not below the one chosen before it."""
    chosen: list[float] = []
    for choice in choices:
        possible = [value for value in choice if not chosen or value >= chosen[-1]]
        if not possible:
            return None
        chosen.append(min(possible))
    return chosen

"""The answers when only the region is known."""

from __future__ import annotations

from ....core.angles import dms_text
from ....core.messages import tr
from .answers import Answer, Identification, identification
from .search import Placing, Search, meridian_of, own_meridian


def identify_by_place(search: Search) -> Identification:
    placings = [*search.placings, *(_with_rough_meridian(search, one) for one in search.own_meridian_placings)]
    answers = [
        Answer(one, search.shift_to(one.system.datum), abs(search.gap(one)), search.positions(one, search.points))
        for one in placings
    ]
    return identification(search, answers)


def _with_rough_meridian(search: Search, placing: Placing) -> Placing:
    """To the minute. Its name says that it is a guess."""
    ground_points = search.on_ground(placing, search.points).real
    widths = [float(values.max() - values.min()) for values in (ground_points, search.known_box.real)]
    doubt = (search.radius + sum(widths) / 2) / search.ground.metres_per_degree
    meridian = round(meridian_of(placing) * 60) / 60
    name = tr("Gauss-Krüger, own central meridian, guessed as {meridian} ± {minutes}′")
    name = name.format(meridian=meridian_text(meridian), minutes=round(doubt * 60) + 1)
    return own_meridian(placing.system.datum, placing.repair, meridian, name)


def meridian_text(degrees: float) -> str:
    minutes = round(abs(degrees) * 60)
    if abs(abs(degrees) * 60 - minutes) > 1e-7:
        return f"{degrees:.7f}° ({dms_text(degrees)})"
    return f"{'-' if degrees < 0 else ''}{minutes // 60}°{minutes % 60:02d}′"

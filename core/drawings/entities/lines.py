"""Entities that are made of points and straight lines."""

from __future__ import annotations

from ..geometry import Part


def point(part: Part) -> None:
    part.use_plane()
    part.point(10)
    part.angle(50)
    part.thickness()


def line(part: Part) -> None:
    part.use_plane()
    part.geometry.segments.append((part.point(10), part.point(11), 0.0))
    part.thickness()


def endless_line(part: Part) -> None:
    part.point(10)
    part.tangent_at(part.slots(11))


def face(part: Part) -> None:
    part.path([part.point(code) for code in _corners(part)], is_closed=True)


def solid(part: Part) -> None:
    part.use_plane()
    part.path([part.plane_point(code) for code in _corners(part)], is_closed=True)
    part.thickness()


def _corners(part: Part) -> tuple[int, ...]:
    return (10, 11, 12, 13) if 13 in part.index_of else (10, 11, 12)


def mesh(part: Part) -> None:
    part.points(10)


def multiline(part: Part) -> None:
    part.use_plane()
    part.point(10)
    part.path(part.points(11), is_closed=bool(part.flags(71) & 2))
    for slots in part.all_slots(12) + part.all_slots(13):
        part.tangent_at(slots)
    part.lengths(40, 41, 42)


def light(part: Part) -> None:
    part.point(10)
    if 11 in part.index_of:
        part.carried_at(part.slots(11))
    part.lengths(41, 42)

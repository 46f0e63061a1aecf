"""Entities that are made of points and straight lines."""

from __future__ import annotations

from ..geometry import EntityPart


def point(part: EntityPart) -> None:
    part.use_plane()
    part.point(10)
    part.angle(50)
    part.thickness()


def line(part: EntityPart) -> None:
    part.use_plane()
    part.geometry.segments.append((part.point(10), part.point(11), 0.0))
    part.thickness()


def endless_line(part: EntityPart) -> None:
    part.point(10)
    part.tangent_at(part.slots(11))


def face(part: EntityPart) -> None:
    part.path([part.point(code) for code in _corners(part)], is_closed=True)


def solid(part: EntityPart) -> None:
    part.use_plane()
    part.path([part.plane_point(code) for code in _corners(part)], is_closed=True)
    part.thickness()


def _corners(part: EntityPart) -> tuple[int, ...]:
    return (10, 11, 12, 13) if 13 in part.index_of else (10, 11, 12)


def mesh(part: EntityPart) -> None:
    part.points(10)


def multiline(part: EntityPart) -> None:
    part.use_plane()
    part.point(10)
    part.path(part.points(11), is_closed=bool(part.flags(71) & 2))
    for slots in part.all_slots(12) + part.all_slots(13):
        part.tangent_at(slots)
    part.lengths(40, 41, 42)


def light(part: EntityPart) -> None:
    part.point(10)
    if 11 in part.index_of:
        part.carried_at(part.slots(11))
    part.lengths(41, 42)

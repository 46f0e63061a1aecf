"""Circles, arcs, ellipses and splines."""

from __future__ import annotations

import cmath
import math

from ..geometry import DEGREES, EntityPart
from ..planes import cross, turned
from ..point_map import LocalMap
from ..tags import damaged_entity

_WHOLE_TURN = 360 - 1e-9
_ARC_PROBES = (0, 0.25, 0.75, 1)


def circle(part: EntityPart) -> None:
    part.use_plane()
    part.plane_point(10)
    part.reach(part.value(40))
    part.length(40)
    part.thickness()


def arc(part: EntityPart) -> None:
    """Its anchor is its middle: the centre of a flat curve is kilometres away, where the scale is another."""
    part.use_plane()
    x, y, z = part.read(part.slots(10))
    middle, *others = (part.plane.to_world((point.real, point.imag, z)) for point in points_on_arc(part, complex(x, y)))
    part.add_point(middle)
    for other in others:
        part.probe(other)
    part.carried_at(part.slots(10), part.plane)
    part.length(40)
    arc_angles(part)
    part.thickness()


def points_on_arc(part: EntityPart, centre: complex, sense: int = 1) -> list[complex]:
    """Its middle, and then others. With a `sense` of -1 its angles count clockwise."""
    radius, start = part.value(40), part.value(50, 0)
    sweep = (part.value(51, 360) - start) % 360 or 360
    return [centre + cmath.rect(radius, sense * (start + share * sweep) / DEGREES) for share in (0.5, *_ARC_PROBES)]


def arc_angles(part: EntityPart, sense: int = 1) -> None:
    """From 0° to 360° stays a whole circle."""
    start, after = part.value(50, 0), part.last_of(51, 50)

    def change(old: float, local: LocalMap) -> float:
        turn = sense * part.plane.own_turn(local.turn) * DEGREES
        if not turn:
            return old
        return (start + turn) % 360 + (old - start) if abs(old - start) > _WHOLE_TURN else (old + turn) % 360

    part.rewrite(50, 0.0, after, change)
    part.rewrite(51, 360.0, after, change)


def ellipse(part: EntityPart) -> None:
    part.use_plane()
    centre, major = part.read(part.slots(10)), part.read(part.slots(11))
    minor, start = cross(part.plane.normal, major), part.value(41, 0)
    sweep, ratio = (part.value(42, math.tau) - start) % math.tau or math.tau, part.value(40, 1)
    part.point(10)
    for eighth in range(9):
        cos, sin = math.cos(start + sweep * eighth / 8), ratio * math.sin(start + sweep * eighth / 8)
        x, y, z = (middle + cos * long + sin * short for middle, long, short in zip(centre, major, minor))
        part.probe((x, y, z))
    slots = part.slots(11)

    def edit(local: LocalMap) -> None:
        x, y, z = (value * local.scale for value in turned(major, local.turn))  # it stays square to the normal
        part.geometry.write_vector(slots, (x, y, z))

    part.edit(edit)


def spline(part: EntityPart) -> None:
    part.path(part.points(10))
    part.path(part.points(11))
    for slots in part.all_slots(12) + part.all_slots(13):
        part.tangent_at(slots)
    for slots in part.all_slots(210):
        part.direction_at(slots)


def helix(part: EntityPart) -> None:
    """A spline, and then the numbers from which it was made."""
    start = next((index for index in part.indices(100) if part.chunk.values[index].strip() == b"AcDbHelix"), None)
    if start is None:
        raise damaged_entity()
    spline(part.within(part.start, start))
    own = part.within(start, part.stop)
    own.point(10)
    own.point(11)
    own.direction_at(own.slots(12))
    own.length(40)
    own.rewrite(42, 0.0, own.stop - 1, lambda old, local: old * local.height_scale)

"""Hatches and filled polygons: boundaries, then a pattern."""

from __future__ import annotations

import math

from ...messages import tr
from ..geometry import RADIANS, EntityPart, Level
from ..tags import Unmovable, damaged_entity
from .curves import arc_angles, points_on_arc
from .polylines import level_path

_IS_POLYLINE = 2  # a flag of a boundary


def hatch(part: EntityPart) -> None:
    first = part.chunk.find(91, part.start, part.stop)
    if first is None:
        raise damaged_entity()
    last = min((index for index in part.indices(75, 76) if index > first), default=part.stop)
    head = part.within(part.start, first)
    head.use_plane()
    level = Level(head, head.value(30, 0))
    for boundary in head.within(first, last).split(92):
        if boundary.flags(92) & _IS_POLYLINE:
            level_path(boundary, level, is_closed=True)
        else:
            for edge in boundary.split(72):
                if edge.flags(72) not in _EDGES:
                    raise damaged_entity()
                _EDGES[edge.flags(72)](edge, level)
    level.close([head.index_of[30]] if 30 in head.index_of else [], 30, head.last_of(20))
    part.plane = head.plane
    _fill(head.within(last, part.stop), level)


def _line_edge(edge: EntityPart, level: Level) -> None:
    edge.path(level.points_at([edge.slots(10), edge.slots(11)]))


def _arc_edge(edge: EntityPart, level: Level) -> None:
    sense = 1 if edge.value(73, 1) else -1
    middle, *others = points_on_arc(edge, complex(edge.value(10), edge.value(20)), sense)
    _anchor(edge, level.add_point(middle.real, middle.imag))
    for other in others:
        edge.probe(level.to_world(other.real, other.imag))
    level.carried_at(edge, *edge.slots(10)[:2])
    edge.length(40)
    arc_angles(edge, sense)


def _ellipse_edge(edge: EntityPart, level: Level) -> None:
    """Its angles count from its own major axis."""
    _anchor(edge, *level.points_at([edge.slots(10)]))
    edge.reach(math.hypot(edge.value(11), edge.value(21)))
    edge.plane_vector_at(*edge.slots(11)[:2])


def _spline_edge(edge: EntityPart, level: Level) -> None:
    for code in (10, 11):
        edge.path(level.points_at(edge.all_slots(code)))
    for x, y, _ in edge.all_slots(12) + edge.all_slots(13):
        edge.plane_vector_at(x, y)


def _anchor(edge: EntityPart, number: int) -> None:
    """All edges in a tilted plane must turn alike, or they would leave it."""
    edge.anchor = 0 if edge.plane.is_tilted else number


_EDGES = {1: _line_edge, 2: _arc_edge, 3: _ellipse_edge, 4: _spline_edge}


def _fill(part: EntityPart, level: Level) -> None:
    if part.is_set(11):
        raise Unmovable(tr("Not moved, because the polygon has an offset of its own. Explode it in CAD first."))
    part.angle(52)
    part.lengths(41, 47, 49)
    for line in part.split(53):
        line.angle(53)
        if not {43, 44, 45, 46} <= line.index_of.keys():
            raise damaged_entity()
        level.carried_at(line, line.index_of[43], line.index_of[44])
        line.plane_vector_at(line.index_of[45], line.index_of[46])
    for x, y, _ in part.all_slots(10):  # where the user picked the area
        level.carried_at(part, x, y)
    if part.flags(450):  # a gradient
        part.angle(460, unit=RADIANS)

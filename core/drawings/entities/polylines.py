"""The light polyline, and the old one whose vertices are records of their own."""

from __future__ import annotations

from ..geometry import EntityPart, Level, Slots

_CLOSED, _IN_SPACE, _MESH, _POLYFACE = 1, 8, 16, 64  # flags of a polyline
_OF_MESH, _OF_POLYFACE = 64, 128  # flags of a vertex: a face has only the second


def light_polyline(part: EntityPart) -> None:
    part.use_plane()
    level = Level(part, part.value(38, 0))
    level_path(part, level, bool(part.flags(70) & _CLOSED))
    level.close([part.index_of[38]] if 38 in part.index_of else [], 38, part.last_of(43, 70, 90))
    part.lengths(40, 41, 43)
    part.thickness()


def level_path(part: EntityPart, level: Level, is_closed: bool) -> None:
    """Vertices in the codes 10 and 20, each perhaps with a bulge in 42."""
    vertices = part.all_slots(10)
    part.path(level.points_at(vertices), is_closed, _bulges(part, vertices))


def _bulges(part: EntityPart, vertices: list[Slots]) -> list[float]:
    bulges: list[float] = []
    if vertices and 42 in part.index_of:
        for index in part.indices(10, 42):
            if part.chunk.codes[index] == 10:
                bulges.append(0.0)
            elif bulges:
                bulges[-1] = part.chunk.number(index)
    return bulges


def polyline(part: EntityPart, vertices: list[EntityPart]) -> None:
    flags = part.flags(70)
    if flags & (_MESH | _POLYFACE):
        for vertex in vertices:
            if vertex.flags(70) & (_OF_MESH | _OF_POLYFACE) != _OF_POLYFACE:
                vertex.point(10)
    elif flags & _IN_SPACE:
        part.path([vertex.point(10) for vertex in vertices], bool(flags & _CLOSED))
    elif vertices:
        _plane_polyline(part, vertices)


def _plane_polyline(part: EntityPart, vertices: list[EntityPart]) -> None:
    part.use_plane()
    elevation = part.value(30, 0)
    for vertex in vertices:
        vertex.plane, vertex.anchor = part.plane, 0
    if not elevation and any(vertex.value(30, 0) for vertex in vertices):  # some programs give heights so
        numbers = [vertex.plane_point(10) for vertex in vertices]
    else:
        level = Level(part, elevation)
        numbers = level.points_at([vertex.slots(10) for vertex in vertices])
        repeats = [vertex.index_of[30] for vertex in vertices if vertex.value(30, 0)]
        level.close([part.index_of[30], *repeats] if 30 in part.index_of else [], 30, part.last_of(20))
    part.path(numbers, bool(part.flags(70) & _CLOSED), [vertex.value(42, 0) for vertex in vertices])
    part.lengths(40, 41)
    part.thickness()
    for vertex in vertices:
        vertex.lengths(40, 41)
        vertex.angle(50)

"""Leaders and multileaders."""

from __future__ import annotations

from typing import NamedTuple

from ..geometry import RADIANS, EntityPart
from ..planes import EntityPlane
from ..point_map import LocalMap
from ..tags import damaged_entity
from .texts import inline_heights


def leader(part: EntityPart) -> None:
    part.use_plane()
    part.path(part.points(10))
    part.lengths(40, 41)
    part.x_direction(211, after=part.last_of(230, 340, 30, 20))
    for slots in part.all_slots(212) + part.all_slots(213):
        part.vector_at(slots)


class _Meanings(NamedTuple):
    points: tuple[int, ...] = ()
    carried: tuple[int, ...] = ()
    directions: tuple[int, ...] = ()
    lengths: tuple[int, ...] = ()
    angles: tuple[int, ...] = ()


# The same codes mean other things at each depth of a multileader's brackets.
_OUTSIDE = _Meanings(lengths=(41, 42, 45))
_CONTEXT = _Meanings(
    points=(12, 15),
    carried=(10, 110),
    directions=(11, 13, 14, 111, 112),
    lengths=(40, 41, 43, 44, 140, 142, 143, 144, 145, 16, 26, 36),
    angles=(42, 46),
)
_LEADER = _Meanings(points=(10, 12, 13), directions=(11,), lengths=(40,))
_LINE = _Meanings(points=(10, 11, 12), lengths=(40,))
_AFTER_BRACKET = {
    (300, b"CONTEXT_DATA{"): _CONTEXT,
    (302, b"LEADER{"): _LEADER,
    (304, b"LEADER_LINE{"): _LINE,
    (305, b"}"): _LEADER,
    (303, b"}"): _CONTEXT,
    (301, b"}"): _OUTSIDE,
}


def multileader(part: EntityPart) -> None:
    chunk = part.chunk
    tags = {index: (chunk.codes[index], chunk.values[index].strip()) for index in part.indices(*range(300, 306))}
    starts = [index for index, tag in tags.items() if tag in _AFTER_BRACKET]
    if not starts or _AFTER_BRACKET[tags[starts[-1]]] is not _OUTSIDE:
        raise damaged_entity()
    context = part.within(starts[0], starts[1] if len(starts) > 1 else part.stop)
    for code in (11, 14):  # the normal of its text, or of its block
        if code in context.index_of:
            part.plane = EntityPlane(context.read(context.slots(code)))
    part.geometry.is_tilted = part.plane.is_tilted
    for start, stop in zip(starts, [*starts[1:], part.stop]):
        _declare(part.within(start, stop), _AFTER_BRACKET[tags[start]])
    inline_heights(context, context.indices(304))
    if context.flags(296):  # it shows a block, whose scales and rotation are repeated outside
        _block_matrix(context)
        _declare(part.within(starts[-1], part.stop), _Meanings(lengths=(10, 20, 30), angles=(43,)))


def _declare(part: EntityPart, meanings: _Meanings) -> None:
    for code in meanings.points:
        part.points(code)
    for code in meanings.carried:
        for slots in part.all_slots(code):
            part.carried_at(slots)
    for code in meanings.directions:
        for slots in part.all_slots(code):
            part.direction_at(slots)
    for code in meanings.angles:
        part.angle(code, unit=RADIANS)
    part.lengths(*meanings.lengths)


def _block_matrix(part: EntityPart) -> None:
    """Four rows of four. The first three columns are the block's axes, and the last is its place."""
    indices = part.indices(47)
    if len(indices) != 16:
        return
    columns = [(indices[column], indices[column + 4], indices[column + 8]) for column in range(4)]
    axes = [(slots, part.read(slots)) for slots in columns[:3]]

    def edit(local: LocalMap) -> None:
        for slots, axis in axes:
            part.geometry.write_vector(slots, local.vector(axis))

    part.edit(edit)
    part.carried_at(columns[3])

"""Text, attributes and other entities that are placed like text."""

from __future__ import annotations

import re

from ..geometry import EntityPart
from ..point_map import LocalMap

_BETWEEN_TWO_POINTS = (3, 5)  # alignments
_INLINE_HEIGHT = re.compile(rb"(\\\\)|\\H(\d+\.?\d*|\.\d+);")  # one that ends in x is a ratio


def text(part: EntityPart, vertical_alignment: int = 73) -> None:
    part.use_plane()
    is_aligned = 11 in part.index_of and bool(part.flags(72) or part.flags(vertical_alignment))
    placed_by, other = (11, 10) if is_aligned else (10, 11)
    part.plane_point(placed_by)
    if is_aligned and part.flags(72) in _BETWEEN_TWO_POINTS:
        part.plane_point(other)
    elif part.is_set(other) or (other in part.index_of and not part.is_set(placed_by)):
        part.carried_at(part.slots(other), part.plane)
    part.length(40)
    part.angle(50, after=part.last_of(1, 40))
    part.thickness()


def attribute(part: EntityPart) -> None:
    text(part, vertical_alignment=74)


def shape(part: EntityPart) -> None:
    part.use_plane()
    part.plane_point(10)
    part.length(40)
    part.angle(50, after=part.last_of(2, 40))
    part.thickness()


def multiline_text(part: EntityPart) -> None:
    part.use_plane()
    part.point(10)
    part.lengths(40, 41, 42, 43, 46)
    has_columns = 75 in part.index_of  # then 50 is their height
    if has_columns:
        part.lengths(49, 50)
    else:
        part.angle(50)
    if 11 in part.index_of or 50 not in part.index_of or has_columns:
        part.x_direction(11, after=part.last_of(230, 7, 1))
    inline_heights(part, part.indices(1, 3))


def text_columns(part: EntityPart) -> None:
    """The object that R2018 embeds in a multiline text. It repeats the place with the codes 10 and 11 exchanged."""
    for slots in part.all_slots(10):
        part.direction_at(slots)
    for slots in part.all_slots(11):
        part.carried_at(slots)
    part.lengths(40, 41, 42, 43, 44, 45, 46)


def inline_heights(part: EntityPart, indices: list[int]) -> None:
    """Heights within the text, such as \\H2.5;. The text is touched only if the unit changes."""
    values = part.chunk.values

    def edit(local: LocalMap) -> None:
        def scaled(match: re.Match[bytes]) -> bytes:
            return match[1] or b"\\H%s;" % (b"%.9f" % (float(match[2]) * local.scale)).rstrip(b"0").rstrip(b".")

        if local.changes_unit:
            for index in indices:
                values[index] = _INLINE_HEIGHT.sub(scaled, values[index])

    part.edit(edit)


def styled_frame(part: EntityPart) -> None:
    """A table or a tolerance frame. Its size comes from a style."""
    part.use_plane()
    part.point(10)
    part.geometry.has_fixed_size = True
    part.x_direction(11, after=part.last_of(343, 1))


def table(part: EntityPart) -> None:
    """Its cells may use any code, so only the tags before them count."""
    cells = part.chunk.find(171, part.start, part.stop)
    styled_frame(part.within(part.start, cells or part.stop))

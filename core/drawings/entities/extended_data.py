"""XDATA. Its text and plain numbers stay; the codes that CAD itself moves with an entity are moved."""

from __future__ import annotations

from ...messages import tr
from ..geometry import EntityPart

_COLUMN_MARKS = (b"ACAD_MTEXT_COLUMN_INFO_BEGIN", b"ACAD_MTEXT_DEFINED_HEIGHT_BEGIN")


def extended_data(owner: EntityPart, kind: bytes, start: int, stop: int) -> None:
    for part in owner.within(start, stop).split(1001):
        for slots in part.all_slots(1011):
            part.carried_at(slots)
        for slots in part.all_slots(1012):
            part.vector_at(slots)
        for slots in part.all_slots(1013):
            part.direction_at(slots)
        part.lengths(1041, 1042)
        application = part.chunk.values[part.start].strip().upper()
        if application == b"ACAD" and kind == b"HATCH":
            for slots in part.all_slots(1010):  # the pattern's origin
                part.carried_at(slots, part.plane)
        elif application == b"ACAD" and kind == b"MTEXT":
            for group in part.split(1000):
                if group.chunk.values[group.start].strip() in _COLUMN_MARKS:
                    group.lengths(1040)
        elif application == b"ACADANNOTATIVE" and part.flags(1070):
            part.geometry.doubts.add(
                tr("It is annotative, and only its place at the current scale was moved. Use ANNORESET in CAD.")
            )

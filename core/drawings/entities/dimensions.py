"""Dimensions. Each also has a picture: a block in world coordinates, whose entities move like any others."""

from __future__ import annotations

import math

from ...messages import tr
from ..geometry import RADIANS, EntityPart
from ..point_map import LocalMap
from ..tags import damaged_entity

_ROTATED, _ALIGNED, _ANGLE_OF_LINES, _DIAMETER, _RADIUS, _ANGLE_OF_POINTS, _ORDINATE = range(7)
_KIND_BITS, _TEXT_WAS_PLACED = 15, 128
_POINTS = {
    _ROTATED: (13, 14, 10),
    _ALIGNED: (13, 14, 10),
    _ANGLE_OF_LINES: (13, 14, 15, 10),
    _DIAMETER: (15, 10),
    _RADIUS: (15, 10),
    _ANGLE_OF_POINTS: (13, 14, 15, 10),
    _ORDINATE: (13, 14),
}


def dimension(part: EntityPart) -> None:
    subclasses = {part.chunk.values[index].strip() for index in part.indices(100)}
    if b"AcDbArcDimension" in subclasses:
        _arc_dimension(part)
    elif b"AcDbRadialDimensionLarge" in subclasses:
        _common(part, (13, 10, 14, 15))
        _measurement(part)
    else:
        _plain_dimension(part)


def _plain_dimension(part: EntityPart) -> None:
    kind = part.flags(70) & _KIND_BITS
    if kind not in _POINTS:
        raise damaged_entity()
    _common(part, _POINTS[kind])
    if kind == _ROTATED:
        part.angle(50, after=part.last_of(34, 24))
    if kind == _ANGLE_OF_LINES:
        part.plane_point(16)
    elif kind == _ORDINATE:
        part.carried_at(part.slots(10))  # the origin that it measures from
        part.lengths(42)
        part.geometry.doubts.add(tr("An ordinate dimension still shows the old coordinate. Make it again in CAD."))
    elif kind != _ANGLE_OF_POINTS:
        part.length(40)
        _measurement(part)


def _arc_dimension(part: EntityPart) -> None:
    _common(part, (13, 14, 15, 10))
    for code in (16, 17):
        if part.is_set(code):
            part.point(code)
    own = part.within(part.index_of[13], part.stop)  # before that, 41 is the spacing of text lines
    own.angle(40, unit=RADIANS)
    own.angle(41, unit=RADIANS)
    _measurement(part)


def _common(part: EntityPart, codes: tuple[int, ...]) -> None:
    part.use_plane()
    for code in codes:
        part.point(code)
    if part.is_set(11) or (11 in part.index_of and part.flags(70) & _TEXT_WAS_PLACED):
        part.plane_point(11)
    if part.is_set(12):  # a copy shows its picture shifted by this
        x, y, z = part.plane.to_world(part.read(part.slots(12)))
        anchor = part.geometry.points[part.anchor]
        part.probe((anchor[0] - x, anchor[1] - y, anchor[2] - z))
        part.plane_vector_at(*part.slots(12)[:2])
    # The direction that the dimension takes for horizontal counts clockwise. Its text's angle counts from that.
    part.angle(51, after=part.last_of(31, 21, 30, 20), sense=-1)


def _measurement(part: EntityPart) -> None:
    geometry, length = part.geometry, part.value(42, -1)
    if length < 0:  # not stated
        length = math.dist(*geometry.points[:2])
    else:
        part.lengths(42)

    def edit(local: LocalMap) -> None:
        geometry.length_change = abs(length * (local.scale - 1))

    part.edit(edit)

"""Views of the model: viewports on sheets, named views, and the view in which the drawing opens."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from ..transformations.step import Triple
from .blocks import Box
from .geometry import DEGREES, EntityPart
from .planes import cross, dot, turned, unit
from .point_map import LocalMap, PointMap, local_map_at
from .tags import damaged_entity

_MARGIN = 1.1  # around the whole drawing


class ViewCodes(NamedTuple):
    centre: int
    direction: int
    target: int
    height: int
    twist: int
    lengths: tuple[int, ...]  # besides the height


WINDOW = ViewCodes(centre=12, direction=16, target=17, height=40, twist=51, lengths=(43, 44))
NAMED_VIEW = ViewCodes(centre=10, direction=11, target=12, height=40, twist=50, lengths=(41, 43, 44))
VIEWPORT = ViewCodes(centre=12, direction=16, target=17, height=45, twist=51, lengths=(43, 44))


class View:
    """Its centre counts from its target, along the axes of the screen. Raises `Unmovable` if a number is missing."""

    def __init__(self, part: EntityPart, codes: ViewCodes) -> None:
        self._part, self._twist_code = part, codes.twist
        self._twist_index: int | None
        if codes is VIEWPORT and codes.centre not in part.index_of:
            self._find_in_extended_data()
        else:
            if codes.height not in part.index_of:
                raise damaged_entity()
            self._centre_slots, self._height_index = part.slots(codes.centre), part.index_of[codes.height]
            self._target_slots = part.slots(codes.target) if codes.target in part.index_of else None
            self._direction_slots = part.slots(codes.direction) if codes.direction in part.index_of else None
            self._twist_index, self._lengths = part.index_of.get(codes.twist), part.indices(*codes.lengths)
        number = part.chunk.number
        self._centre = complex(*part.read(self._centre_slots)[:2])
        self._target = part.read(self._target_slots) if self._target_slots else (0.0, 0.0, 0.0)
        self._direction = part.read(self._direction_slots) if self._direction_slots else (0.0, 0.0, 1.0)
        self._twist = 0.0 if self._twist_index is None else number(self._twist_index) / DEGREES
        self._height, self._old_lengths = number(self._height_index), [number(index) for index in self._lengths]
        self._axes()  # refuses a direction of no length

    def _find_in_extended_data(self) -> None:
        """As R12 has a viewport's numbers."""
        points, numbers = self._part.all_slots(1010), self._part.indices(1040)
        if len(points) < 2 or len(numbers) < 7:
            raise damaged_entity()
        self._target_slots, self._direction_slots = points[:2]
        self._twist_index, self._height_index, self._lengths = numbers[0], numbers[1], numbers[5:7]
        self._centre_slots = (numbers[2], numbers[3], None)

    @property
    def _is_plan(self) -> bool:
        return math.hypot(*self._direction[:2]) <= 1e-9 * abs(self._direction[2])

    def _axes(self) -> tuple[Triple, Triple]:
        """Of the screen before its twist, in world coordinates."""
        towards_eye = unit(self._direction)
        right = (math.copysign(1, towards_eye[2]), 0.0, 0.0) if self._is_plan else unit(cross((0, 0, 1), towards_eye))
        return right, cross(towards_eye, right)

    def _looks_at(self) -> Triple:
        centre, (right, up) = self._centre * cmath.rect(1, -self._twist), self._axes()
        x, y, z = (start + centre.real * a + centre.imag * b for start, a, b in zip(self._target, right, up))
        return x, y, z

    def _centre_on(self, point: Triple) -> None:
        x, y, z = (end - start for start, end in zip(self._target, point))
        right, up = self._axes()
        self._centre = complex(dot((x, y, z), right), dot((x, y, z), up)) * cmath.rect(1, self._twist)

    def move(self, point_map: PointMap, at_middle: LocalMap, turns: bool) -> None:
        """If it `turns` with the map, it shows the same picture as before."""
        chunk, geometry, point = self._part.chunk, self._part.geometry, self._looks_at()
        local = local_map_at(point_map, point) or at_middle
        if not self._is_plan and self._target_slots and self._direction_slots:
            x, y, z = (value * local.scale for value in turned(self._direction, local.turn))
            self._target, self._direction = local.carried(self._target), (x, y, z)
            geometry.write(self._target_slots, self._target)
            geometry.write_vector(self._direction_slots, self._direction)
        elif turns and local.turn:
            self._twist = (self._twist - math.copysign(1, self._direction[2]) * local.turn) % math.tau
            if self._twist_index is None:
                chunk.add(self._height_index, self._twist_code, self._twist * DEGREES)
            else:
                chunk.set_number(self._twist_index, self._twist * DEGREES)
        self._centre_on(local.carried(point))
        geometry.write_vector(self._centre_slots, (self._centre.real, self._centre.imag, 0.0))
        for index, length in [(self._height_index, self._height), *zip(self._lengths, self._old_lengths)]:
            chunk.set_number(index, length * local.scale)
        self._height *= local.scale

    def show(self, extents: Box) -> None:
        """Goes to the whole drawing, unless it looks at a part of it. Its numbers always take the same room."""
        if extents:
            diagonal = math.dist(extents.low[:2], extents.high[:2])
            is_lost = math.dist(self._looks_at()[:2], extents.middle[:2]) > (diagonal + self._height) / 2
            if is_lost:
                self._centre_on(extents.middle)
                self._height = _MARGIN * diagonal or self._height
        indices = *self._centre_slots[:2], self._height_index
        for index, value in zip(indices, (self._centre.real, self._centre.imag, self._height)):
            self._part.chunk.set_fixed_width(index, value)

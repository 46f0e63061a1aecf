"""What the numbers of one entity mean, and how each is to be rewritten.

A `point` goes through the map. All else follows the scale and turn at a point of the entity, its anchor. Every number
is read when it is declared, and none is written before the whole entity is known to be movable.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Callable, Optional

from ..transformations.step import Triple
from .planes import WORLD, EntityPlane, turned
from .point_map import LocalMap
from .tags import Chunk, damaged_entity

Slots = tuple[int, int, Optional[int]]  # the tags of x, y and z
Edit = Callable[[LocalMap], None]
DEGREES, RADIANS = 180 / math.pi, 1.0  # in one radian


class Geometry:
    """Points are in world coordinates, and addressed by their number."""

    def __init__(self, chunk: Chunk) -> None:
        self.chunk = chunk
        self.points: list[Triple] = []
        self.moved: list[Triple] = []  # filled before the edits run
        self.plain: list[tuple[int, Slots]] = []  # points that are written as the map gives them
        self.edits: list[tuple[int, Edit]] = []  # each with its anchor
        self.segments: list[tuple[int, int, float]] = []  # two points, and the bulge between them
        self.reaches: list[tuple[int, float]] = []  # an anchor, and the radius within which the shape is rigid
        self.probes: list[tuple[int, Triple]] = []  # an anchor, and a point that is rigidly joined to it
        self.doubts: set[str] = set()
        self.plan_error = self.height_error = 0.0  # that edits find, in the target's unit
        self.length_change = 0.0  # of a length that the entity prints, in that unit
        self.is_tilted = self.has_fixed_size = False

    def write(self, slots: Slots, point: Triple) -> None:
        coordinates, (x, y, z) = self.chunk.coordinates, slots
        coordinates[x], coordinates[y], height = point
        if z is not None:
            coordinates[z] = height
        elif height:
            self.chunk.add(y, self.chunk.codes[y] + 10, height)

    def write_vector(self, slots: Slots, vector: Triple) -> None:
        for index, value in zip(slots, vector):
            if index is not None:
                self.chunk.set_number(index, value)


class EntityPart:
    """A run of tags in an entity. Methods take a group code; those that end in `_at` take a tag's index."""

    def __init__(self, geometry: Geometry, start: int, stop: int) -> None:
        self.geometry, self.chunk, self.start, self.stop = geometry, geometry.chunk, start, stop
        self.index_of = dict(zip(self.chunk.codes[start:stop], range(start, stop)))
        self.plane = WORLD
        self.anchor = -1  # until it has a point

    def within(self, start: int, stop: int) -> EntityPart:
        """Other tags, in the same plane and with the same anchor."""
        part = EntityPart(self.geometry, start, stop)
        part.plane, part.anchor = self.plane, self.anchor
        return part

    def split(self, code: int) -> list[EntityPart]:
        """A part from each tag with that code."""
        starts = self.indices(code)
        return [self.within(start, stop) for start, stop in zip(starts, [*starts[1:], self.stop])]

    # Reading

    def indices(self, *codes: int) -> list[int]:
        all_codes = self.chunk.codes
        return [index for index in range(self.start, self.stop) if all_codes[index] in codes]

    def value(self, code: int, default: float | None = None) -> float:
        if code in self.index_of:
            return self.chunk.number(self.index_of[code])
        if default is None:
            raise damaged_entity()
        return default

    def flags(self, code: int) -> int:
        return int(self.chunk.number(self.index_of[code])) if code in self.index_of else 0

    def slots(self, code: int) -> Slots:
        index_of = self.index_of
        if code not in index_of or code + 10 not in index_of:
            raise damaged_entity()
        return index_of[code], index_of[code + 10], index_of.get(code + 20)

    def all_slots(self, code: int) -> list[Slots]:
        """Of a point that is repeated, such as a vertex."""
        codes, stop, xs = self.chunk.codes, self.stop, self.indices(code)
        if [x + 1 for x in xs] != self.indices(code + 10):
            raise damaged_entity()
        return [(x, x + 1, x + 2 if x + 2 < stop and codes[x + 2] == code + 20 else None) for x in xs]

    def read(self, slots: Slots) -> Triple:
        return self.chunk.point(*slots)

    def is_set(self, code: int) -> bool:
        """Programs write 0, 0 for a point that the entity does not use."""
        return code in self.index_of and any(self.read(self.slots(code))[:2])

    def last_of(self, *codes: int) -> int:
        """The tag of the first of these codes that it has: a new tag goes after it, to be in the right subclass."""
        for code in codes:
            if code in self.index_of:
                return self.index_of[code]
        return self.stop - 1

    def put(self, code: int, value: float, default: float, after: int) -> None:
        """For an edit: writes a number that is left out when it has its default."""
        if code in self.index_of:
            self.chunk.set_number(self.index_of[code], value)
        elif value != default:
            self.chunk.add(after, code, value)

    # Declaring

    def edit(self, edit: Edit) -> None:
        self.geometry.edits.append((self.anchor if self.anchor > 0 else 0, edit))

    def use_plane(self) -> None:
        """Takes the entity's plane from its extrusion direction, which turns with it."""
        if 230 not in self.index_of and 210 not in self.index_of:
            return
        normal = self.value(210, 0), self.value(220, 0), self.value(230, 1)
        if any(normal[:2]) or normal[2] < 0:
            self.plane = plane = EntityPlane(normal)
            if plane.is_tilted:
                self.geometry.is_tilted, slots = True, self.slots(210)
                anchor = len(self.geometry.points)  # its first point, which is still to come
                self.geometry.edits.append(
                    (anchor, lambda local: self.geometry.write_vector(slots, turned(normal, local.turn)))
                )

    def add_point(self, point: Triple) -> int:
        """In world coordinates. It is mapped, but not written. The first becomes the anchor."""
        points = self.geometry.points
        number = len(points)
        points.append(point)
        if self.anchor < 0:
            self.anchor = number
        return number

    def point(self, code: int) -> int:
        return self.point_at(self.slots(code))

    def point_at(self, slots: Slots) -> int:
        number = self.add_point(self.chunk.point(*slots))
        self.geometry.plain.append((number, slots))
        return number

    def points(self, code: int) -> list[int]:
        return [self.point_at(slots) for slots in self.all_slots(code)]

    def plane_point(self, code: int) -> int:
        """A point that is given in the entity's plane."""
        if self.plane is WORLD:
            return self.point_at(self.slots(code))
        geometry, plane, slots = self.geometry, self.plane, self.slots(code)
        number = self.add_point(plane.to_world(self.read(slots)))
        self.edit(lambda local: geometry.write(slots, plane.turned(local.turn).from_world(geometry.moved[number])))
        return number

    def carried_at(self, slots: Slots, plane: EntityPlane = WORLD) -> None:
        """A point that is rigidly joined to the anchor. It may lie where the map has no meaning."""
        point = plane.to_world(self.read(slots))
        self.edit(lambda local: self.geometry.write(slots, plane.turned(local.turn).from_world(local.carried(point))))

    def vector_at(self, slots: Slots) -> None:
        vector = self.read(slots)
        self.edit(lambda local: self.geometry.write_vector(slots, local.vector(vector)))

    def direction_at(self, slots: Slots) -> None:
        """It turns, and keeps its length."""
        vector = self.read(slots)
        self.edit(lambda local: self.geometry.write_vector(slots, turned(vector, local.turn)))

    def tangent_at(self, slots: Slots) -> None:
        """A direction along a line, which follows a shear too."""
        vector = self.read(slots)

        def edit(local: LocalMap) -> None:
            x, y, z = local.tangent(vector)
            if length := math.hypot(x, y, z):
                ratio = math.hypot(*vector) / length
                self.geometry.write_vector(slots, (x * ratio, y * ratio, z * ratio))

        self.edit(edit)

    def plane_vector_at(self, x: int, y: int) -> None:
        vector, plane = complex(self.chunk.number(x), self.chunk.number(y)), self.plane

        def edit(local: LocalMap) -> None:
            new = vector * cmath.rect(local.scale, plane.own_turn(local.turn))
            self.geometry.write_vector((x, y, None), (new.real, new.imag, 0.0))

        self.edit(edit)

    def x_direction(self, code: int, after: int) -> None:
        """A direction that is left out when it is the world's x axis."""
        if code in self.index_of:
            self.direction_at(self.slots(code))
            return

        def edit(local: LocalMap) -> None:
            if local.turn:
                for axis, value in enumerate(turned(WORLD.x_axis, local.turn)):
                    self.chunk.add(after, code + 10 * axis, value)

        self.edit(edit)

    def lengths(self, *codes: int) -> None:
        if self.index_of.keys().isdisjoint(codes):
            return
        lengths = [(index, length) for index in self.indices(*codes) if (length := self.chunk.number(index))]

        def edit(local: LocalMap) -> None:
            for index, length in lengths:
                self.chunk.set_number(index, length * local.scale)

        if lengths:
            self.edit(edit)

    def length(self, code: int) -> None:
        """As `lengths`, for a code that is not repeated."""
        if code in self.index_of:
            index, length = self.index_of[code], self.value(code)
            self.edit(lambda local: self.chunk.set_number(index, length * local.scale))

    def rewrite(self, code: int, default: float, after: int, change: Callable[[float, LocalMap], float]) -> None:
        old = self.value(code, default)
        self.edit(lambda local: self.put(code, change(old, local), default, after))

    def thickness(self) -> None:
        if 39 in self.index_of:
            self.rewrite(39, 0.0, self.start, lambda old, local: old * local.height_scale)

    def angle(self, code: int, after: int | None = None, unit: float = DEGREES, sense: int = 1) -> None:
        """Counted in the entity's plane. With `after`, one that is left out is 0, and is added after that tag."""
        if after is None and code not in self.index_of:
            return
        old, plane = self.value(code, 0), self.plane

        def edit(local: LocalMap) -> None:
            if turn := sense * plane.own_turn(local.turn):
                self.put(code, (old + turn * unit) % (math.tau * unit), 0.0, after or self.start)

        self.edit(edit)

    def path(self, numbers: Sequence[int], is_closed: bool = False, bulges: Sequence[float] = ()) -> None:
        """The points are joined by straight lines, or by arcs with these bulges."""
        ends = [*numbers[1:], *numbers[:1]] if is_closed else numbers[1:]
        if self.plane.is_tilted or not bulges:
            self.geometry.segments += [(start, end, 0.0) for start, end in zip(numbers, ends)]
        else:
            self.geometry.segments += zip(numbers, ends, [bulge * self.plane.normal[2] for bulge in bulges])

    def reach(self, radius: float) -> None:
        self.geometry.reaches.append((self.anchor, abs(radius)))

    def probe(self, point: Triple) -> None:
        self.geometry.probes.append((self.anchor, point))


class Level:
    """Points of two coordinates, in a plane whose one elevation stands elsewhere. The first is the anchor."""

    def __init__(self, part: EntityPart, elevation: float) -> None:
        self._part, self._geometry, self._plane, self.elevation = part, part.geometry, part.plane, elevation
        self._points: list[tuple[int, Slots | None]] = []

    def to_world(self, x: float, y: float) -> Triple:
        return self._plane.to_world((x, y, self.elevation))

    def add_point(self, x: float, y: float) -> int:
        """It is mapped, but not written."""
        number = self._part.add_point(self.to_world(x, y))
        self._points.append((number, None))
        return number

    def points_at(self, all_slots: list[Slots]) -> list[int]:
        read, to_world, z = self._part.chunk.point, self._plane.to_world, self.elevation
        points = self._geometry.points
        numbers = list(range(len(points), len(points) + len(all_slots)))
        plan = [read(x, y, None) for x, y, _ in all_slots]
        points += [to_world((x, y, z)) for x, y, _ in plan] if z or self._plane is not WORLD else plan
        self._points += zip(numbers, all_slots)
        return numbers

    def carried_at(self, part: EntityPart, x: int, y: int) -> None:
        """Rigidly joined to that part's anchor."""
        point, chunk = self.to_world(part.chunk.number(x), part.chunk.number(y)), part.chunk

        def edit(local: LocalMap) -> None:
            new = self._plane.turned(local.turn).from_world(local.carried(point))
            chunk.coordinates[x], chunk.coordinates[y], _ = new

        part.edit(edit)

    def close(self, indices: Sequence[int], code: int, after: int) -> None:
        """After the last point. `indices` hold the elevation; without any, a tag with that code may be added."""
        geometry, chunk = self._geometry, self._geometry.chunk

        def edit(local: LocalMap) -> None:
            plane, moved, coordinates, heights = self._plane.turned(local.turn), geometry.moved, chunk.coordinates, []
            for number, slots in self._points:
                x, y, z = moved[number] if plane is WORLD else plane.from_world(moved[number])
                heights.append(z)
                if slots:
                    coordinates[slots[0]], coordinates[slots[1]] = x, y
            low, high = min(heights), max(heights)
            geometry.height_error = max(geometry.height_error, (high - low) / 2)
            for index in indices:
                chunk.coordinates[index] = (low + high) / 2
            if not indices and (low + high) / 2 != self.elevation:
                chunk.add(after, code, (low + high) / 2)

        if self._points:
            geometry.edits.append((0, edit))

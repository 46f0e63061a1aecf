"""Where the contents of each block lie. An insert moves rigidly, so it matters how large it is, and where."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from ..transformations.step import Triple
from .planes import EntityPlane

_DEEPEST = 100  # blocks within blocks


class Box:
    def __init__(self) -> None:
        self.low, self.high = [math.inf] * 3, [-math.inf] * 3

    def __bool__(self) -> bool:
        return self.low[0] <= self.high[0]

    def include(self, points: Iterable[Triple]) -> None:
        for axis, values in enumerate(zip(*points)):
            self.low[axis], self.high[axis] = min(self.low[axis], *values), max(self.high[axis], *values)

    @property
    def middle(self) -> Triple:
        x, y, z = ((low + high) / 2 for low, high in zip(self.low, self.high))
        return x, y, z

    def corners(self) -> list[Triple]:
        return [(x, y, z) for x, y, z in product(*zip(self.low, self.high))] if self else []


class Insertion(NamedTuple):
    name: bytes
    plane: EntityPlane
    position: Triple  # in that plane
    scales: Triple
    rotation: float  # radians
    array_span: complex  # from the first copy to the last, in an insert with rows and columns

    def placed(self, point: Triple, offset: complex = 0) -> Triple:
        """In world coordinates, for a point that counts from the block's base point."""
        plan = (complex(point[0] * self.scales[0], point[1] * self.scales[1]) + offset) * cmath.rect(1, self.rotation)
        x, y, z = self.position
        return self.plane.to_world((x + plan.real, y + plan.imag, z + point[2] * self.scales[2]))


class BlockContents(NamedTuple):
    """Counted from the block's base point."""

    middle: Triple
    half_size: Triple


class BlockDefinition:
    def __init__(self, base: Triple, is_external: bool) -> None:
        self.base, self.is_external = base, is_external
        self.box = Box()
        self.insertions: list[Insertion] = []
        self.contents: BlockContents | None = None  # None if it is empty


class Blocks(dict[bytes, BlockDefinition]):
    """By their names in capitals."""

    def resolve(self) -> None:
        """Once all are read: a block may insert one that comes later."""
        for block in self.values():
            self._resolve(block, _DEEPEST)

    def _resolve(self, block: BlockDefinition, depth: int) -> None:
        insertions, block.insertions = block.insertions, []  # also ends a circle of blocks
        for insertion in insertions:
            inner = self.get(insertion.name)
            if inner is None:
                continue
            if depth:
                self._resolve(inner, depth - 1)
            block.is_external |= inner.is_external
            corners = [_less(corner, inner.base) for corner in inner.box.corners()]
            block.box.include(insertion.placed(*pair) for pair in product(corners, {0j, insertion.array_span}))
        if block.box:
            middle, (x, y, z) = block.box.middle, block.box.high
            block.contents = BlockContents(_less(middle, block.base), _less((x, y, z), middle))


def _less(point: Triple, other: Triple) -> Triple:
    return point[0] - other[0], point[1] - other[1], point[2] - other[2]

"""An entity's own plane: the object coordinate system (OCS) of the DXF reference."""

from __future__ import annotations

import cmath
import math

from ..transformations.step import Triple
from .tags import damaged_entity

_NEAR_POLE = 1 / 64  # of the reference's "arbitrary axis algorithm"
_LEVEL = 1e-14


class EntityPlane:
    def __init__(self, normal: Triple) -> None:
        x, y, z = unit(normal)
        self.is_tilted = max(abs(x), abs(y)) > _LEVEL
        self.normal = (x, y, z) if self.is_tilted else (0.0, 0.0, math.copysign(1, z))
        helper = (0.0, 1.0, 0.0) if max(abs(x), abs(y)) < _NEAR_POLE else (0.0, 0.0, 1.0)
        self.x_axis = unit(cross(helper, self.normal))
        self.y_axis = cross(self.normal, self.x_axis)

    def to_world(self, point: Triple) -> Triple:
        if self is WORLD:
            return point
        x, y, z = point
        a, b, c = self.x_axis, self.y_axis, self.normal
        return x * a[0] + y * b[0] + z * c[0], x * a[1] + y * b[1] + z * c[1], x * a[2] + y * b[2] + z * c[2]

    def from_world(self, point: Triple) -> Triple:
        if self is WORLD:
            return point
        return dot(point, self.x_axis), dot(point, self.y_axis), dot(point, self.normal)

    def turned(self, angle: float) -> EntityPlane:
        """About the vertical, by radians."""
        return EntityPlane(turned(self.normal, angle)) if self.is_tilted and angle else self

    def own_turn(self, angle: float) -> float:
        """What a turn about the vertical adds to the angles that are counted in the plane."""
        if not (self.is_tilted and angle):
            return angle * self.normal[2]
        x, y, _ = self.turned(angle).from_world(turned(self.x_axis, angle))
        return math.atan2(y, x) if abs(y) > _LEVEL or x < 0 else 0.0


def turned(vector: Triple, angle: float) -> Triple:
    plan = complex(vector[0], vector[1]) * cmath.rect(1, angle)
    return plan.real, plan.imag, vector[2]


def unit(vector: Triple) -> Triple:
    length = math.hypot(*vector)
    if not length:
        raise damaged_entity()
    return vector[0] / length, vector[1] / length, vector[2] / length


def cross(a: Triple, b: Triple) -> Triple:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def dot(a: Triple, b: Triple) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


WORLD = EntityPlane((0.0, 0.0, 1.0))

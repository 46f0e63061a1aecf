"""The map that a drawing goes through, and the similarity that stands for it near a point."""

from __future__ import annotations

import cmath
from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from ..findings import Finding
from ..maths import Array, Mask
from ..transformations.heights import OTHER_UNIT
from ..transformations.step import Triple

NO_HEIGHT = 1e-6  # a Z nearer to 0 than this is a drawing's "no height"
_STEP = 10.0  # metres to each side, over which scale and turn are measured
_NOISE = 2e-9  # of a scale or turn that is measured so, at eastings with a zone prefix
# Rounding hides that noise, so that a shift changes no size. It moves nothing by over 2 µm in a kilometre.
_SCALE_DECIMALS, _TURN_DECIMALS = 9, 7  # the turn in degrees
_SAME_HEIGHT_UNIT = 0.001  # a datum's scale, of some ppm, is no reason to change a thickness


class PointMap(ABC):
    """Maps three rows: east, north and height, which is NaN where there is none. No result is NaN too."""

    target_metres = 1.0  # in one unit of the result

    @abstractmethod
    def apply(self, points: Array) -> tuple[Array, list[Finding]]:
        """For the drawing's own points."""

    def probe(self, points: Array) -> Array:
        """For points that only measure the map."""
        return self.apply(points)[0]


class LocalMap(NamedTuple):
    """Near `old`, a step v in plan, as east + i·north, becomes factor·v + shear·conj(v)."""

    old: Triple
    new: Triple
    factor: complex
    shear: complex
    height_scale: float
    scale: float  # the factor's size
    turn: float  # its angle: radians, anticlockwise

    @property
    def is_mirrored(self) -> bool:
        return abs(self.shear) >= abs(self.factor)

    @property
    def changes_unit(self) -> bool:
        return not 1 / OTHER_UNIT < self.scale < OTHER_UNIT

    def vector(self, vector: Triple) -> Triple:
        """By the similarity, without the shear."""
        plan = complex(vector[0], vector[1]) * self.factor
        return plan.real, plan.imag, vector[2] * self.height_scale

    def tangent(self, vector: Triple) -> Triple:
        """With the shear."""
        plan = complex(vector[0], vector[1])
        plan = plan * self.factor + plan.conjugate() * self.shear
        return plan.real, plan.imag, vector[2] * self.height_scale

    def carried(self, point: Triple) -> Triple:
        """Where a point goes that is rigidly joined to `old`."""
        x, y, z = self.vector((point[0] - self.old[0], point[1] - self.old[1], point[2] - self.old[2]))
        return self.new[0] + x, self.new[1] + y, self.new[2] + z


class Derivatives(NamedTuple):
    """The last five numbers of `LocalMap`, for many points."""

    factor: Array
    shear: Array
    height_scale: Array
    scale: Array
    turn: Array


def without_flat_heights(points: Array, is_flat: Mask) -> Array:
    return np.array([points[0], points[1], np.where(is_flat, np.nan, points[2])])


def with_kept_heights(moved: Array, points: Array) -> Array:
    """Where the map gives no height, the old one stays."""
    return np.array([moved[0], moved[1], np.where(np.isnan(moved[2]), points[2], moved[2])])


def derivatives(point_map: PointMap, points: Array) -> Derivatives:
    """NaN where there is no result."""
    points = np.nan_to_num(points)
    # The unit of the source may be unknown, so the step is sized in the target.
    factor, shear, _ = _differences(point_map, points[:, :: max(points.shape[1] // 8, 1)], _STEP)
    scales = np.abs(factor) + np.abs(shear)
    scales = scales[scales > 0]
    step = _STEP / (float(np.median(scales)) * point_map.target_metres) if len(scales) else _STEP
    factor, shear, height_scale = _differences(point_map, points, step)
    scale = _rounded(np.abs(factor))
    turn = np.radians(np.round(np.degrees(np.angle(factor)), _TURN_DECIMALS))
    shear = np.where(np.abs(shear) < _NOISE * scale, 0, shear)
    height_scale = np.where(np.abs(height_scale - 1) > _SAME_HEIGHT_UNIT, _rounded(height_scale), 1.0)
    return Derivatives(scale * np.exp(1j * turn), shear, height_scale, scale, turn)


def _rounded(scales: Array) -> Array:
    power = 10 ** (_SCALE_DECIMALS - np.round(np.log10(np.abs(scales))))
    return np.where(scales == 0, 0.0, np.round(scales * power) / power)


def _differences(point_map: PointMap, points: Array, step: float) -> tuple[Array, Array, Array]:
    offsets = step * np.array([[1, -1, 0, 0, 0], [0, 0, 1, -1, 0], [0, 0, 0, 0, 1]])
    x, y, z = point_map.probe((points[:, None, :] + offsets[:, :, None]).reshape(3, -1)).reshape(3, 5, -1)
    plan = x + 1j * y
    eastward, northward = (plan[0] - plan[1]) / (2 * step), (plan[2] - plan[3]) / (2 * step)
    return (eastward - 1j * northward) / 2, (eastward + 1j * northward) / 2, (z[4] - z[:4].mean(axis=0)) / step


def local_map_at(point_map: PointMap, point: Triple) -> LocalMap | None:
    """None where the map has no result."""
    points = np.array(point)[:, None]
    with np.errstate(all="ignore"):
        moved = point_map.probe(without_flat_heights(points, np.abs(points[2]) < NO_HEIGHT))
        factor, *others = (values.item() for values in derivatives(point_map, points))
    x, y, z = with_kept_heights(moved, points)[:, 0].tolist()
    return LocalMap(point, (x, y, z), factor, *others) if cmath.isfinite(x + y + factor) else None

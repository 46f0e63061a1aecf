"""From the input's pixels to the target system, and back. The transformation is only ever evaluated at points."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.findings import Finding
from ....core.maths import Array
from ....core.transformations.spline import Spline
from ....core.transformations.step import Step, bare, inverted, through
from ...common.crs.definitions import EQUATOR_RADIUS, is_geographic, unit_length
from ...common.crs.frames import from_geometry
from ..direction import Direction
from .pixels import PixelWindow

_EQUATOR = 2 * math.pi * EQUATOR_RADIUS


class PixelMapping:
    """Pixels are two rows, of column and row from the upper left corner. Heights are in the unit of the layer's Z."""

    def __init__(
        self,
        geotransform: Array,
        window: PixelWindow,
        crs: QgsCoordinateReferenceSystem,
        before: list[Step],
        direction: Direction,
    ) -> None:
        self.window, self.geotransform, self._before, self._direction = window, geotransform, before, direction
        self.height = math.nan  # at which positions are computed
        self._steps = [*before, *direction.steps, *inverted(from_geometry(direction.end_crs))]
        self._end_unit = unit_length(direction.end_crs)
        is_site = direction.start_frame.ellipsoid is None
        self._start_turn = _full_turn(crs if crs.isValid() and not is_site else direction.start_crs)
        self._end_turn = _full_turn(direction.end_crs)
        self.middle = window.points(np.full((2, 1), 0.5))
        self._middle_x = self._given(self.middle, 0)[0, 0]
        self._end_middle_x = through(self._steps, self._given(self.middle, 0))[0, 0]

    def forward(self, pixels: Array, height: float | None = None) -> Array:
        """Three rows: the output's x, y and height."""
        x, y, z = through(self._steps, self._given(pixels, self.height if height is None else height))
        return np.array([_near(x, self._end_middle_x, self._end_turn), y, z])

    def backward(self, places: Array) -> Array:
        """The pixels that `forward` takes to these x and y."""
        steps, heights = inverted(self._steps), np.full(places.shape[1], self.forward(self.middle)[2, 0])
        for _ in range(5):  # a tilt makes the position depend on the height in the target
            x, y, z = through(steps, np.array([places[0], places[1], heights]))
            miss = np.nan_to_num(self.height - z)
            if np.abs(miss).max() < 0.001:
                break
            heights = heights + miss * self._height_scale()
        offsets = np.array([_near(x, self._middle_x, self._start_turn), y]) - self.geotransform[:, :1]
        return np.linalg.inv(self.geotransform[:, 1:]) @ offsets

    def _height_scale(self) -> float:
        return float(self.forward(self.middle, self.height + 1)[2, 0] - self.forward(self.middle)[2, 0])

    def z_factor(self) -> float:
        """What the layer's Z is multiplied by on its way to the transformation's start."""
        low, high = (through(self._before, self._given(self.middle, z))[2, 0] for z in (0, 1))
        return float(high - low)

    def findings(self, pixels: Array, height: float) -> list[Finding]:
        return self._direction.apply(through(self._before, self._given(pixels, height)))[1]

    def metres(self, offsets: Array, y: Array) -> Array:
        """The lengths of small steps in the output's x and y."""
        narrowing = np.cos(2 * math.pi * y / self._end_turn) if self._end_turn else 1.0
        return np.hypot(offsets[0] * narrowing, offsets[1]) * self._end_unit

    def knots(self) -> Array:
        """The pixels at the nodes of a spline. It bends most there, and a lattice might miss that."""
        found: list[Array] = [np.empty((3, 0))]
        for index, step in enumerate(self._steps):
            if isinstance(spline := bare(step), Spline):
                east, north = (np.array(spline.nodes)[:, :2] * spline.length + spline.origin).T
                height = through(self._steps[:index], self._given(self.middle, self.height))[2, 0]
                nodes = np.array([east, north, np.full(len(east), height)])
                found.append(through(self._steps[index if step is spline else index + 1 :], nodes))
        places = np.hstack(found)
        pixels = self.backward(places) if places.size else places[:2]
        return pixels[:, ((pixels >= 0) & (pixels <= [[self.window.width], [self.window.height]])).all(axis=0)]

    def _given(self, pixels: Array, height: float) -> Array:
        return np.vstack([placed(self.geotransform, pixels), np.full(pixels.shape[1], height)])


def placed(affine: Array, pixels: Array) -> Array:
    """By two rows of three numbers, in the order of GDAL's geotransform."""
    return affine[:, :1] + affine[:, 1:] @ pixels


def _full_turn(crs: QgsCoordinateReferenceSystem) -> float:
    """In its unit; 0 for a plane."""
    return _EQUATOR / unit_length(crs) if is_geographic(crs) else 0.0


def _near(x: Array, middle: float, full_turn: float) -> Array:
    """A raster across 180° has no jump in its longitudes."""
    return x - full_turn * np.round((x - middle) / full_turn) if full_turn else x

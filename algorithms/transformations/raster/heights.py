"""The values of a DEM: their unit, and what the transformation makes of them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.lattices import lattice
from ....core.maths import Array, Mask
from ....core.messages import InputError, tr
from ....core.transformations.heights import height_units
from ....core.transformations.helmert import Helmert
from ....core.transformations.step import bare
from ....core.transformations.systems import GEOCENTRIC
from ...common.crs.site_units import is_same_unit, stated_site_unit, unit_name
from ...common.crs.vertical import metres_in, unmarked, vertical_part, z_unit
from ...common.running.run import Run
from ..direction import Direction
from .mapping import PixelMapping
from .pixels import PixelBlock, PixelWindow
from .source import SourceRaster

_ALLOWED = 0.0002  # metres by which the interpolated change of height may be off
_FIRST_SPACING = 64  # pixels
_MARKERS_BEYOND = (-9998, 1e8)
_HIGHEST_GROUND = 9000  # metres; what lies higher, such as 9999, 32767 or 65535, marks a void


class DemUnits(NamedTuple):
    to_layer: float  # a value of the input, times this, is a Z of its layer
    from_target: float  # a height in the target, times this, is a value of the output
    metres: float  # in one unit of the output
    name: str  # of that unit
    changes_values: bool
    stored_metres: float  # in one unit of the input; negative for depths


def common_height(direction: Direction) -> float:
    """The mean height of a spatial fit's common points, in the system that it starts from. NaN without them."""
    transformation = direction.transformation
    helmert = next((step for step in map(bare, transformation.steps) if isinstance(step, Helmert)), None)
    if helmert is None or not transformation.area or GEOCENTRIC in (direction.start.kind, direction.end.kind):
        return math.nan
    height = helmert.usual_height / height_units(transformation)[0]
    east, north = transformation.area[0]
    return float(transformation.forward(east, north, height)[2]) if direction.is_backwards else height


def dem_units(
    run: Run,
    direction: Direction,
    crs: QgsCoordinateReferenceSystem,
    mapping: PixelMapping,
    stated: str,
    has_depths: bool,
) -> DemUnits:
    """A unit that the band has `stated` counts before the CRS's. It stays, unless the target states one too.

    `has_depths` is for a file whose CRS says so, where the layer's `crs` does not.
    """
    target_unit = height_units(direction.transformation)[0 if direction.is_backwards else 1]
    layer_unit = mapping.z_factor() * direction.start_frame.metres[2]
    if direction.start.kind == GEOCENTRIC or not math.isfinite(layer_unit):
        layer_unit = z_unit(crs)
    band_unit = metres_in(stated)
    if band_unit is None:
        direction.warn_of_height_unit(crs)
        if stated:
            message = tr('The raster gives its unit as "{stated}", which is unknown. This one was taken: {unit}.')
            run.warn(message.format(stated=stated, unit=unit_name(abs(layer_unit))))
    old = math.copysign(band_unit, layer_unit) if band_unit else layer_unit
    if has_depths:
        old = -abs(old)
    new = old if band_unit and old > 0 and not _states_height_unit(direction.end_crs) else target_unit
    if not is_same_unit(old, new):
        message = tr("The heights were converted from {old} to {new}.")
        run.feedback.pushInfo(message.format(old=unit_name(abs(old)), new=unit_name(abs(new))))
    changes_values = direction.transformation.changes_heights or not is_same_unit(old, new)
    return DemUnits(old / layer_unit, target_unit / new, abs(new), unit_name(abs(new)), changes_values, old)


def _states_height_unit(crs: QgsCoordinateReferenceSystem) -> bool:
    return stated_site_unit(crs) is not None or vertical_part(crs) is not None


class DemReader:
    """Reads a DEM with its new heights."""

    def __init__(self, raster: SourceRaster, mapping: PixelMapping, units: DemUnits) -> None:
        self._raster, self._mapping, self.units, self._band = raster, mapping, units, raster.data_bands[0]
        band = raster.bands()[self._band]
        self._scale, self._offset = (band.GetScale() or 1) * units.to_layer, (band.GetOffset() or 0) * units.to_layer
        # Single precision has steps of 0.5 mm at 8000 m.
        wide = raster.dtype if raster.dtype.kind == "f" else np.promote_types(raster.dtype, "float32")
        self.dtype = wide if units.changes_values else raster.dtype
        self.has_markers = False
        metres = units.stored_metres * (band.GetScale() or 1)
        highest = (_HIGHEST_GROUND - units.stored_metres * (band.GetOffset() or 0)) / metres if metres > 0 else math.inf
        self._highest = min(highest, _MARKERS_BEYOND[1])

    def height_range(self, tiles: Iterable[PixelWindow]) -> tuple[float, float]:
        """As Z of the layer. 0 for a DEM without data."""
        found: list[float] = []
        for tile in tiles:
            values, void = self._stored(tile)
            heights = values[self._band] if void is None else values[self._band][~self._of_band(void)]
            found += [float(heights.min()), float(heights.max())] if heights.size else []
        ends = [value * self._scale + self._offset for value in found] or [0.0]
        return min(ends), max(ends)

    def read(self, window: PixelWindow) -> PixelBlock:
        values, void = self._stored(window)
        if not self.units.changes_values:
            return PixelBlock(values, void)
        # The new height is linear in the old one, and the factor is as good as the same everywhere.
        middle, height = window.points(np.full((2, 1), 0.5)), self._mapping.height
        factor = float(self._new_heights(middle, height + 1000)[0] - self._new_heights(middle, height)[0]) / 1000
        heights = self._at_usual_height(window) + factor * (self._offset - height)
        result = values.astype(self.dtype)
        with np.errstate(over="ignore", invalid="ignore"):  # in voids
            heights += np.multiply(values[self._band], factor * self._scale, dtype=float)
            result[self._band] = heights
        return PixelBlock(result, void)

    def _stored(self, window: PixelWindow) -> PixelBlock:
        """A number such as -9999 is a void, also if the file does not say so."""
        values, void = self._raster.read(window)
        heights = values[self._band]
        is_odd = (heights < _MARKERS_BEYOND[0]) | (heights > self._highest)
        if void is not None:
            is_odd &= ~self._of_band(void)
        if is_odd.any():
            odd = heights[is_odd].astype(float)
            is_odd[is_odd] = np.isnan(unmarked(odd)) | (odd > self._highest)
        if not is_odd.any():
            return PixelBlock(values, void)
        self.has_markers = True
        return PixelBlock(values, is_odd[None] if void is None else void | is_odd)

    def _of_band(self, void: Mask) -> Mask:
        return void[self._band if len(void) > 1 else 0]

    def _at_usual_height(self, window: PixelWindow) -> Array:
        """The new height of each pixel, had it the mapping's height. From a lattice that is fine enough."""
        spacing, height = _FIRST_SPACING, self._mapping.height
        columns, rows = window.column + 0.5 + np.arange(window.width), window.row + 0.5 + np.arange(window.height)
        while True:
            across, down = _nodes(columns, spacing), _nodes(rows, spacing)
            nodes = self._new_heights(lattice(across, down), height).reshape(len(down), -1)
            if spacing == 1:
                return _interpolated(nodes, across, down, columns, rows)
            between = (across[1:] + across[:-1]) / 2, (down[1:] + down[:-1]) / 2
            true = self._new_heights(lattice(*between), height)
            misses = _interpolated(nodes, across, down, *between).ravel() - true
            # A saddle is right in a cell's middle, but not at its sides.
            bends = [np.abs(np.diff(nodes, 2, axis)).max(initial=0) / 8 for axis in (0, 1)]
            if max(np.abs(misses).max(), *bends) * self.units.metres <= _ALLOWED:
                return _interpolated(nodes, across, down, columns, rows)
            spacing //= 2

    def _new_heights(self, pixels: Array, height: float) -> Array:
        heights = self._mapping.forward(pixels, height)[2] * self.units.from_target
        if not np.isfinite(heights).all():
            message = tr(
                "The transformation gives no heights for a part of this DEM: its geoid covers only the surroundings of "
                "the common points. Clip the DEM to those, or fit again with points around it."
            )
            raise InputError(message)
        return heights


def _nodes(pixels: Array, spacing: int) -> Array:
    """At least three, evenly spaced, from the first pixel to the last."""
    span = max(len(pixels) - 1, 1)
    return np.linspace(pixels[0], pixels[0] + span, max(math.ceil(span / spacing), 2) + 1)


def _interpolated(nodes: Array, across: Array, down: Array, columns: Array, rows: Array) -> Array:
    """Bilinear."""
    lines = np.array([np.interp(columns, across, line) for line in nodes])
    position = np.interp(rows, down, np.arange(len(down)))
    above = np.minimum(position.astype(int), len(down) - 2)
    result = np.diff(lines, axis=0)[above]
    result *= (position - above)[:, None]
    result += lines[above]
    return result

"""How the output stores its values, and marks the pixels that have none."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ....core.messages import InputError, tr
from .heights import DemReader
from .pixels import PixelBlock, PixelWindow
from .source import SourceRaster

_USUAL_NO_DATA = -9999.0


class PixelStorage(NamedTuple):
    dtype: Any
    bits: int  # 0 for all of the type
    no_data: float | None
    has_mask: bool
    fills: list[float]  # for each band: what a pixel without data holds
    new_unit: str = ""  # only for new heights, which need no scale or offset

    def stored(self, block: PixelBlock) -> Any:
        """The values, with the voids filled. A computed value must not pass for a void."""
        values = block.values
        if self.bits and self.dtype.kind == "u":
            values = np.minimum(values, self.dtype.type(2**self.bits - 1))
        if self.no_data is not None:
            for_void = self.dtype.type(self.no_data)
            is_mistaken = values == for_void
            is_mistaken[[fill != self.no_data for fill in self.fills]] = False  # an alpha band
            if is_mistaken.any():
                values = np.where(is_mistaken, _next_to(for_void), values)
        if block.void is None:
            return values
        return np.where(block.void, np.array(self.fills, self.dtype)[:, None, None], values)


def unchanged_storage(raster: SourceRaster) -> PixelStorage:
    return PixelStorage(raster.dtype, raster.bits, _common_no_data(raster), raster.has_mask, [])


def computed_storage(raster: SourceRaster, dem: DemReader | None, tiles: Iterable[PixelWindow]) -> PixelStorage:
    """For resampled pixels or new heights. Many programs ignore a mask, so measured values get a no-data value."""
    dtype, no_data = dem.dtype if dem else raster.dtype, _common_no_data(raster)
    bits = raster.bits
    is_measured = dem is not None or (raster.count == 1 and dtype.itemsize > 1 and not raster.has_palette)
    if no_data is None and dem and dtype.kind == "f":
        no_data = _USUAL_NO_DATA  # which is a void in any DEM
    elif no_data is None and (dtype.kind == "f" or (is_measured and not raster.bits)):
        no_data = _unused_value(raster, tiles)
    elif no_data is None and raster.has_palette and raster.count == 1 and not raster.has_mask:
        no_data = _unused_colour(raster, tiles)  # QGIS takes a mask for a second band, and drops the colour table
        bits = bits if no_data is None or no_data < 2**bits else 0
    fill = _whitest_first(raster)[0] if no_data is None else no_data
    fills = [0 if band in raster.alphas else fill for band in range(raster.count)]
    has_mask = raster.has_mask or (no_data is None and not raster.alphas)
    if dem and dem.units.changes_values:
        return PixelStorage(dtype, 0, no_data, has_mask, fills, dem.units.name)
    return PixelStorage(dtype, bits, no_data, has_mask, fills)


def _common_no_data(raster: SourceRaster) -> float | None:
    values = {str(raster.no_data[band]): raster.no_data[band] for band in raster.data_bands}
    if len(values) > 1:
        raise InputError(tr("The bands have different no-data values. Give them one value, or transform each alone."))
    return next(iter(values.values()), None)


def _unused_value(raster: SourceRaster, tiles: Iterable[PixelWindow]) -> float | None:
    """For whole numbers an end of the type's range, unless the raster uses both."""
    unused = [_USUAL_NO_DATA, math.nan]
    if raster.dtype.kind != "f":
        limits = np.iinfo(raster.dtype)
        ends = [limits.min, limits.max] if limits.min else [limits.max, limits.min]
        unused = [end for end in ends if abs(end) < 2**53]  # GDAL keeps it as a double
    for tile in tiles:
        values = raster.values(tile)
        unused = [value for value in unused if not (values == value).any()]
    return next(iter(unused), None)


def _unused_colour(raster: SourceRaster, tiles: Iterable[PixelWindow]) -> int | None:
    """The whitest, or else one past the table's end."""
    used = {int(number) for tile in tiles for number in np.unique(raster.values(tile))}
    numbers = _whitest_first(raster)
    numbers += [len(numbers)] if len(numbers) <= np.iinfo(raster.dtype).max else []
    return next((number for number in numbers if number not in used), None)


def _whitest_first(raster: SourceRaster) -> list[int]:
    """The numbers of a colour table, for programs that draw the voids. Without one, 0."""
    table = raster.bands()[0].GetColorTable()
    return [0] if table is None else sorted(range(table.GetCount()), key=lambda n: -sum(table.GetColorEntry(n)[:3]))


def _next_to(value: Any) -> Any:
    """Far enough for GDAL and QGIS, which compare decimal numbers loosely."""
    if value.dtype.kind == "f":
        return value.dtype.type(float(value) * (1 - 1e-6) if value else 1e-6)
    return value.dtype.type(int(value) - 1 if value > 0 else int(value) + 1)

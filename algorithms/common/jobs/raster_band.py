"""A raster's first band through GDAL, read only where it is needed."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterRange

from ....core.maths import Array, Integers
from ..bridge.compat import or_none
from ..running.run import Run

_TILE = 256  # pixels read at once, each way
_MOST_CACHED = 4_000_000  # pixels; GDAL itself would keep up to a twentieth of the machine's memory


def open_raster(source: str) -> Any:
    """None unless GDAL reads it and knows where its pixels are."""
    dataset = or_none(gdal.OpenEx, source, gdal.OF_RASTER) if source else None
    is_georeferenced = dataset and dataset.RasterCount and dataset.GetGeoTransform(can_return_null=True)
    return dataset if is_georeferenced else None


class RasterBand:
    """`voids` are the values that the user has declared as no data."""

    def __init__(self, run: Run, dataset: Any, voids: Sequence[QgsRasterRange]) -> None:
        self._run, self._dataset, self._voids = run, dataset, voids
        self.width, self.height = dataset.RasterXSize, dataset.RasterYSize
        self.unit_name: str = dataset.GetRasterBand(1).GetUnitType().strip()
        self._to_pixels = np.reshape(gdal.InvGeoTransform(dataset.GetGeoTransform()), (2, 3))
        self._block_size = dataset.GetRasterBand(1).GetBlockSize()
        self._cached_blocks: set[tuple[int, int]] = set()

    def pixel_positions(self, x: Array, y: Array) -> Array:
        """Two rows: columns and rows, counted from the first pixel's outer corner."""
        return np.array([start + per_x * x + per_y * y for start, per_x, per_y in self._to_pixels])

    def values(self, columns: Integers, rows: Integers) -> Array:
        """Of pixels in the raster, with its scale and offset applied. NaN in a void."""
        values = np.full(len(columns), np.nan)
        if not len(columns):
            return values
        tiles = rows // _TILE * self.width + columns // _TILE
        order = np.argsort(tiles)
        for members in np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1):
            self._run.stop_if_cancelled()
            values[members] = self._read(columns[members], rows[members])
        return values

    def _read(self, columns: Integers, rows: Integers) -> Array:
        left, top = int(columns.min()), int(rows.min())
        width, height = int(columns.max()) - left + 1, int(rows.max()) - top + 1
        self._limit_cache(left, top, width, height)
        in_window = (rows - top) * width + columns - left

        def values_in(band: Any, gdal_type: int, numpy_type: type) -> Array:
            data = or_none(band.ReadRaster, left, top, width, height, buf_type=gdal_type)
            return np.frombuffer(data, numpy_type)[in_window] if data else np.full(len(rows), np.nan)

        first, *others = map(self._dataset.GetRasterBand, range(1, self._dataset.RasterCount + 1))
        masks = [first.GetMaskBand(), *(one for one in others if one.GetColorInterpretation() == gdal.GCI_AlphaBand)]
        stored = values_in(first, gdal.GDT_Float64, np.float64)
        is_shown = np.all([values_in(mask, gdal.GDT_Byte, np.uint8) > 0 for mask in masks], axis=0)
        # A mask of its own takes the place of the "no data" value in GDAL's.
        is_void = ~is_shown | (stored == first.GetNoDataValue())
        values = stored * (first.GetScale() or 1) + (first.GetOffset() or 0)
        for void in self._voids:
            is_void |= [void.contains(one) or void.contains(other) for one, other in zip(stored, values)]
        return np.where(is_void, np.nan, values)

    def _limit_cache(self, left: int, top: int, width: int, height: int) -> None:
        """Empties GDAL's cache of this raster before a window is read that would overfill it."""
        across, down = self._block_size
        columns = range(left // across, (left + width - 1) // across + 1)
        blocks = set(product(columns, range(top // down, (top + height - 1) // down + 1)))
        if blocks <= self._cached_blocks:
            return
        self._cached_blocks |= blocks
        if len(self._cached_blocks) * across * down > _MOST_CACHED:
            band = self._dataset.GetRasterBand(1)
            for one in (band, band.GetMaskBand()):
                or_none(one.FlushCache)
            self._cached_blocks = blocks

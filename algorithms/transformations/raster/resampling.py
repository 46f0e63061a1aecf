"""New pixels, patch by patch, from GDAL's warper. It gets bare arrays, so that it applies no CRS or height shift."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ....core.maths import Array
from .mapping import PixelMapping, placed
from .patches import Patch, Patchwork
from .pixels import PixelBlock, PixelWindow, checked, gdal_type, mask_bytes, write_pixels
from .placement import OutputGrid

NEAREST = "near"
METHODS = (NEAREST, "bilinear", "cubic")  # the options of RESAMPLING
_REACH = 3  # pixels around a point that the widest method reads
_UNITS = 1024  # in a pixel: GDAL takes a geotransform of pixels of size 1 for none


class Resampler:
    def __init__(
        self, mapping: PixelMapping, grid: OutputGrid, method: str, read: Callable[[PixelWindow], PixelBlock]
    ) -> None:
        self._mapping, self._grid, self._read = mapping, grid, read
        self._patchwork, self._method = Patchwork(mapping, grid), method
        self.error = 0.0  # metres: the largest so far

    def tiles(self, side: int) -> list[PixelWindow]:
        """In the order in which the input is stored, so that little of it has to stay in memory."""
        tiles = list(self._grid.window.tiles(side))
        middles = np.hstack([tile.points(np.full((2, 1), 0.5)) for tile in tiles])
        rows = self._mapping.backward(placed(self._grid.geotransform, middles))[1]
        return [tiles[index] for index in np.argsort(rows, kind="stable")]

    def block(self, tile: PixelWindow) -> PixelBlock | None:
        """None if the tile lies beside the input."""
        patches = self._patchwork.of(tile)
        window = self._input_window(np.hstack([patch.corners for patch in patches])) if patches else None
        if window is None:
            return None
        self.error = max(self.error, *(patch.error for patch in patches))
        values, void = self._read(window)
        if void is None or (void == void[:1]).all():
            return self._warped(PixelBlock(values, void), window, tile, patches)
        # The warper has one mask for all bands.
        bands = [self._warped(PixelBlock(values[[n]], void[[n]]), window, tile, patches) for n in range(len(values))]
        voids = [np.zeros(band.values.shape, bool) if band.void is None else band.void for band in bands]
        return PixelBlock(np.concatenate([band.values for band in bands]), np.concatenate(voids))

    def _input_window(self, corners: Array) -> PixelWindow | None:
        whole = self._mapping.window
        low = np.maximum(np.floor(corners.min(axis=1)) - _REACH, 0)
        high = np.minimum(np.ceil(corners.max(axis=1)) + _REACH, (whole.width, whole.height))
        return PixelWindow(*map(int, low), *map(int, high - low)) if (high > low).all() else None

    def _warped(self, given: PixelBlock, window: PixelWindow, tile: PixelWindow, patches: list[Patch]) -> PixelBlock:
        count, dtype = len(given.values), given.values.dtype
        working = np.dtype("int16") if dtype.name == "int8" else dtype  # older GDAL has no signed bytes
        source = _in_memory(window, count, working, np.array([[window.column, 1, 0], [window.row, 0, 1]]))
        write_pixels(source, 0, 0, given.values.astype(working, copy=False))
        if given.void is not None:
            checked(source.CreateMaskBand, gdal.GMF_PER_DATASET)
            write_pixels(source.GetRasterBand(1).GetMaskBand(), 0, 0, mask_bytes(given.void))
        values, void = np.zeros((count, tile.height, tile.width), dtype), np.ones((1, tile.height, tile.width), bool)
        for patch in patches:
            column, row, width, height = patch.window
            rows = slice(row - tile.row, row - tile.row + height)
            columns = slice(column - tile.column, column - tile.column + width)
            may_have_voids = given.void is not None or not self._is_inside_input(patch)
            bands = self._warped_patch(source, patch, working, may_have_voids)
            values[:, rows, columns] = bands[:count] if working == dtype else bands[:count].clip(-128, 127)
            void[0, rows, columns] = bands[count] == 0 if may_have_voids else False
        return PixelBlock(values, void if void.any() else None)

    def _is_inside_input(self, patch: Patch) -> bool:
        whole = self._mapping.window
        return bool(((patch.corners >= 0) & (patch.corners <= [[whole.width], [whole.height]])).all())

    def _warped_patch(self, source: Any, patch: Patch, dtype: Any, adds_alpha: bool) -> Any:
        target = _in_memory(patch.window, source.RasterCount + int(adds_alpha), dtype, patch.affine)
        # Without the scales, GDAL would take a turned patch for a reduced one, and blur it.
        options = ["-r", self._method, "-wo", "XSCALE=1", "-wo", "YSCALE=1", "-wm", "500"]
        checked(gdal.Warp, target, source, options=[*options, "-dstalpha"] if adds_alpha else options)
        return np.frombuffer(checked(target.ReadRaster), dtype).reshape(-1, patch.window.height, patch.window.width)


def _in_memory(window: PixelWindow, count: int, dtype: Any, affine: Array) -> Any:
    dataset = checked(gdal.GetDriverByName("MEM").Create, "", window.width, window.height, count, gdal_type(dtype))
    dataset.SetGeoTransform((affine * [[_UNITS], [-_UNITS]]).astype(float).ravel().tolist())
    return dataset

"""A raster as GDAL reads it, with every way in which it can say that a pixel has no data."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from typing import Any

import numpy as np
from osgeo import gdal

from ....core.maths import Array, Mask
from ....core.messages import InputError, tr
from ...common.bridge.compat import or_none
from .pixels import DATA_TYPES, PixelBlock, PixelWindow, gdal_type

# For each band, the ranges of values that the layer's properties add to "no data".
VoidRanges = Sequence[Sequence[tuple[float, float]]]
_LARGE_PIXEL = 32  # bytes


@contextmanager
def opened_raster(uri: str, void_ranges: VoidRanges = ()) -> Iterator[SourceRaster]:
    raster = SourceRaster(uri, void_ranges)
    try:
        yield raster
    finally:
        raster.dataset = None


class SourceRaster:
    def __init__(self, uri: str, void_ranges: VoidRanges) -> None:
        self.path, *options = uri.split("|option:")
        self.dataset = or_none(gdal.OpenEx, self.path, gdal.OF_RASTER, open_options=options)
        if self.dataset is None or not self.dataset.RasterCount:
            raise self._unreadable()
        self.driver = str(self.dataset.GetDriver().ShortName)
        self.window = PixelWindow(0, 0, self.dataset.RasterXSize, self.dataset.RasterYSize)
        self.void_ranges, bands = void_ranges, self.bands()
        self.count, self.dtype = len(bands), reduce(np.promote_types, map(_dtype_of, bands))
        self.alphas = [n for n, band in enumerate(bands) if band.GetColorInterpretation() == gdal.GCI_AlphaBand]
        self.data_bands = [n for n in range(self.count) if n not in self.alphas]
        self.no_data = [_storable(band.GetNoDataValue(), self.dtype) for band in bands]
        self.has_mask = any(map(_has_own_mask, bands))
        self.has_palette = any(band.GetColorTable() is not None for band in bands)
        self.bits = int(bands[0].GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 0)  # 0 for all of its type
        self.has_classes = self.has_palette or self.bits == 1 or any(band.GetCategoryNames() for band in bands)
        self.tile_side = 1024 if self.count * self.dtype.itemsize <= _LARGE_PIXEL else 256
        self._released_at = 0

    def bands(self) -> list[Any]:
        """Not to be kept: they would hold the file open."""
        return [self.dataset.GetRasterBand(number) for number in range(1, self.dataset.RasterCount + 1)]

    def geotransform(self) -> Array | None:
        """x and y = this · (1, column, row). None if it has none that could place it."""
        numbers = or_none(self.dataset.GetGeoTransform, can_return_null=True)
        if numbers is None or tuple(numbers) == (0, 1, 0, 0, 0, 1):
            return None
        matrix = np.reshape(numbers, (2, 3))
        return matrix if np.isfinite(matrix).all() and np.linalg.det(matrix[:, 1:]) else None

    def height_unit(self) -> str:
        """The name that the first band or else the file's CRS gives it; QGIS may drop a CRS's vertical part."""
        reference = or_none(self.dataset.GetSpatialRef)
        of_crs = reference.GetAttrValue("VERT_CS|UNIT") if reference else ""
        return str(self.bands()[self.data_bands[0]].GetUnitType() or of_crs or "").strip()

    def read(self, window: PixelWindow) -> PixelBlock:
        values = self.values(window)
        voids = [self._without_value(values), self.masked(window), *(values[[n]] == 0 for n in self.alphas)]
        found = [void for void in voids if void is not None and void.any()]
        if not found:
            return PixelBlock(values)
        void = reduce(np.logical_or, found)
        if len(void) > 1 and self.dtype.kind != "f" and all(value is None for value in self.no_data):
            void = void[self.data_bands].all(axis=0, keepdims=True)  # the output's mask is one for all bands
        return PixelBlock(values, void)

    def values(self, window: PixelWindow) -> Any:
        self._release_rows_above(window.row)
        return self._read(self.dataset, window, self.dtype)

    def masked(self, window: PixelWindow) -> Mask | None:
        if not self.has_mask:
            return None
        bands = self.bands()
        bands = bands[:1] if bands[0].GetMaskFlags() & gdal.GMF_PER_DATASET else bands
        return np.concatenate([self._read(band.GetMaskBand(), window, np.dtype("uint8")) == 0 for band in bands])

    def _without_value(self, values: Any) -> Mask | None:
        is_float = self.dtype.kind == "f"
        if not (is_float or any(self.void_ranges) or any(value is not None for value in self.no_data)):
            return None
        void = np.isnan(values) if is_float else np.zeros(values.shape, bool)
        for band in self.data_bands:
            if self.no_data[band] is not None:
                void[band] |= values[band] == self.dtype.type(self.no_data[band])
        for band, ranges in enumerate(self.void_ranges[: self.count]):
            for low, high in ranges:
                void[band] |= ~((values[band] < low) | (values[band] > high))  # an open end is NaN
        return void

    def _read(self, holder: Any, window: PixelWindow, dtype: Any) -> Any:
        data = or_none(holder.ReadRaster, *window, buf_type=gdal_type(dtype))
        if not data:
            raise self._unreadable()
        return np.frombuffer(data, dtype).reshape(-1, window.height, window.width)

    def _release_rows_above(self, row: int) -> None:
        """GDAL would keep a twentieth of the computer's memory. A JPEG or PNG would be decoded from its start again."""
        if self.driver == "GTiff" and abs(row - self._released_at) >= 2 * self.tile_side:
            self._released_at = row
            or_none(self.dataset.FlushCache)

    def _unreadable(self) -> InputError:
        message = tr("GDAL cannot read the pixels of {path}. Check that it is whole, with all files that it refers to.")
        return InputError(message.format(path=self.path))


def _dtype_of(band: Any) -> Any:
    if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
        return np.dtype("int8")
    name = gdal.GetDataTypeName(band.DataType)
    if name not in DATA_TYPES:
        message = tr("Pixels of the type {type} cannot be transformed. Convert the raster to real numbers first.")
        raise InputError(message.format(type=name))
    return np.dtype(DATA_TYPES[name])


def _storable(no_data: float | None, dtype: Any) -> float | None:
    """None if no pixel can have that value, such as -9999 in bytes."""
    if no_data is None:
        return None
    if dtype.kind == "f":
        largest = float(np.finfo(dtype).max)
        return min(max(no_data, -largest), largest) if math.isfinite(no_data) else no_data
    limits = np.iinfo(dtype)
    return no_data if limits.min <= no_data <= limits.max and no_data == int(no_data) else None


def _has_own_mask(band: Any) -> bool:
    flags = band.GetMaskFlags()
    return flags != gdal.GMF_NODATA and not flags & (gdal.GMF_ALL_VALID | gdal.GMF_ALPHA)

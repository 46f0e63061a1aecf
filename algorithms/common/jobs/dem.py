"""Heights from a raster, in metres."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsPointXY, QgsRasterLayer

from ....core.maths import Array, Integers
from ....core.messages import InputError, tr
from ..bridge.compat import or_none
from ..crs.definitions import unit_length
from ..crs.reprojector import Reprojector
from ..crs.vertical import height_unit, metres_in
from ..running.run import Run

_TILE = 256  # pixels read at once, each way


class Dem:
    """GDAL reads it where it can: QGIS gives 0 under a mask, and beside a rotated raster."""

    def __init__(self, run: Run, layer: QgsRasterLayer | None) -> None:
        if layer is None or not layer.isValid() or not layer.crs().isValid():
            message = tr("{parameter} cannot be read, or has no CRS. Choose a raster layer with a CRS.")
            raise InputError(message.format(parameter=run.label("DEM")))
        self._run, self.name = run, layer.name()
        self.pixel_size = min(layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()) * unit_length(layer.crs())
        self._provider = layer.dataProvider().clone()  # the layer itself belongs to the main thread
        self._voids = list(layer.dataProvider().userNoDataValues(1))
        self._file = layer.source() if layer.providerType() == "gdal" else ""
        self._reprojector = Reprojector(run.source.sourceCrs(), layer.crs(), run.context.transformContext())
        of_band = self._dataset.GetRasterBand(1).GetUnitType().strip() if self._dataset else ""
        of_crs = height_unit(layer.crs())
        # None if it is in doubt.
        self.unit = metres_in(of_band) if of_band else of_crs
        if of_band and self.unit and of_crs:
            self.unit = math.copysign(self.unit, of_crs)

    def sample(self, x: Array, y: Array) -> Array:
        """In the raster's unit, at coordinates of the input layer. NaN in a void."""
        x, y, _ = self._reprojector.apply(x, y)
        return self._by_gdal(x, y) if self._dataset else self._by_qgis(x, y)

    @cached_property
    def _dataset(self) -> Any:
        dataset = or_none(gdal.OpenEx, self._file, gdal.OF_RASTER) if self._file else None
        is_georeferenced = dataset and dataset.RasterCount and dataset.GetGeoTransform(can_return_null=True)
        return dataset if is_georeferenced else None

    def _by_gdal(self, x: Array, y: Array) -> Array:
        dataset, heights = self._dataset, np.full(len(x), np.nan)
        to_pixels = np.reshape(gdal.InvGeoTransform(dataset.GetGeoTransform()), (2, 3))
        pixels = np.floor(to_pixels @ [np.ones(len(x)), x, y]).T
        inside = np.flatnonzero(((pixels >= 0) & (pixels < (dataset.RasterXSize, dataset.RasterYSize))).all(axis=1))
        if not len(inside):
            return heights
        pixels = pixels[inside].astype(int)
        tile_column, tile_row = (pixels // _TILE).T
        tiles = tile_row * dataset.RasterXSize + tile_column
        order = np.argsort(tiles)
        for members in np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1):
            self._run.stop_if_cancelled()
            heights[inside[members]] = self._read(pixels[members])
        return heights

    def _read(self, pixels: Integers) -> Array:
        corner = pixels.min(axis=0)
        width, height = (pixels.max(axis=0) - corner + 1).tolist()

        def values_in(band: Any) -> Array:
            data = or_none(band.ReadRaster, *corner.tolist(), width, height, buf_type=gdal.GDT_Float64)
            if not data:
                return np.full(len(pixels), np.nan)
            column, row = (pixels - corner).T
            return np.frombuffer(data).reshape(height, width)[row, column]

        first, *others = map(self._dataset.GetRasterBand, range(1, self._dataset.RasterCount + 1))
        masks = [first.GetMaskBand(), *(one for one in others if one.GetColorInterpretation() == gdal.GCI_AlphaBand)]
        stored = values_in(first)
        # A mask of its own takes the place of the "no data" value in GDAL's.
        is_void = ~np.all([values_in(mask) > 0 for mask in masks], axis=0) | (stored == first.GetNoDataValue())
        values = stored * (first.GetScale() or 1) + (first.GetOffset() or 0)
        for void in self._voids:
            is_void |= [void.contains(one) or void.contains(other) for one, other in zip(stored, values)]
        return np.where(is_void, np.nan, values)

    def _by_qgis(self, x: Array, y: Array) -> Array:
        heights = np.full(len(x), np.nan)
        for index, point in enumerate(zip(x.tolist(), y.tolist())):
            if index % 4096 == 0:
                self._run.stop_if_cancelled()
            if not math.isnan(point[0]):
                value, found = self._provider.sample(QgsPointXY(*point), 1)
                heights[index] = value if found else np.nan
        return heights

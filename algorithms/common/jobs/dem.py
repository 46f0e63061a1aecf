"""Heights from a raster, in metres."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsPointXY, QgsRasterLayer

from ....core.maths import Array
from ....core.messages import InputError, tr
from ..crs.definitions import unit_length
from ..crs.reprojector import Reprojector
from ..crs.vertical import dropped_height_unit, height_unit, metres_in
from ..running.run import Run
from .raster_band import RasterBand, open_raster


class Dem:
    """GDAL reads it where it can: QGIS gives 0 under a mask, and beside a rotated raster."""

    def __init__(self, run: Run, layer: QgsRasterLayer | None) -> None:
        if layer is None or not layer.isValid() or not layer.crs().isValid():
            message = tr("{parameter} cannot be read, or has no CRS. Choose a raster layer with a CRS.")
            raise InputError(message.format(parameter=run.label("DEM")))
        self._run, self.name = run, layer.name()
        self.pixel_size = min(layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()) * unit_length(layer.crs())
        self._provider = layer.dataProvider().clone()  # the layer itself belongs to the main thread
        dataset = open_raster(layer.source() if layer.providerType() == "gdal" else "")
        self._band = RasterBand(run, dataset, list(layer.dataProvider().userNoDataValues(1))) if dataset else None
        self._reprojector = Reprojector(run.source.sourceCrs(), layer.crs(), run.context.transformContext())
        of_band = self._band.unit_name if self._band else ""
        of_file = dropped_height_unit(layer.crs(), dataset) if dataset else None
        of_crs = of_file or height_unit(layer.crs())
        # None if it is in doubt.
        self.unit = metres_in(of_band) if of_band else of_crs
        if of_band and self.unit and of_crs:
            self.unit = math.copysign(self.unit, of_crs)

    def sample(self, x: Array, y: Array) -> Array:
        """In the raster's unit, at coordinates of the input layer. NaN in a void."""
        x, y, _ = self._reprojector.apply(x, y)
        return _nearest(self._band, x, y) if self._band else self._by_qgis(x, y)

    def _by_qgis(self, x: Array, y: Array) -> Array:
        heights = np.full(len(x), np.nan)
        for index, point in enumerate(zip(x.tolist(), y.tolist())):
            if index % 4096 == 0:
                self._run.stop_if_cancelled()
            if not math.isnan(point[0]):
                value, found = self._provider.sample(QgsPointXY(*point), 1)
                heights[index] = value if found else np.nan
        return heights


def _nearest(band: RasterBand, x: Array, y: Array) -> Array:
    columns, rows = np.floor(band.pixel_positions(x, y))
    inside = (columns >= 0) & (columns < band.width) & (rows >= 0) & (rows < band.height)
    heights = np.full(len(x), np.nan)
    heights[inside] = band.values(columns[inside].astype(int), rows[inside].astype(int))
    return heights

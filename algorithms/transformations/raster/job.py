"""The work of "Transform raster"."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.systems import GEOCENTRIC
from ...common.crs.vertical import dropped_height_unit
from ...common.html.lengths import length_text
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.destination import destination_text
from ...common.writing.raster_output import RasterOutput
from ...common.writing.storage_locations import world_file
from ..direction import Direction
from ..layer_system import InputLayer, steps_from_layer
from .file_copy import copy_with_georeference
from .formats import GEOTIFF, WITH_WORLD_FILE, convert, driver_for
from .georeference import Georeference
from .geotiff import Tile, write_geotiff
from .heights import DemReader, common_height, dem_units
from .mapping import PixelMapping, placed
from .pixels import PixelBlock, PixelWindow
from .placement import TOLERANCE, OutputGrid, check_pixels, in_pixels, output_grid
from .resampling import METHODS, NEAREST, Resampler
from .source import SourceRaster, opened_raster
from .storage import PixelStorage, computed_storage, unchanged_storage

_COMMON_MARKER = -999  # it may also be a true depth
_SERVICES = ("WMS", "WMTS", "WCS")  # GDAL's drivers for them


class RasterJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        layer = run.algorithm.parameterAsRasterLayer(run.parameters, "INPUT", run.context)
        if layer is not None and layer.providerType() != "gdal":
            raise self._no_file()
        if layer is None or not layer.isValid():
            raise InputError(run.algorithm.invalidRasterError(run.parameters, "INPUT"))
        if path := destination_text(run, "OUTPUT"):
            driver_for(run, path)
        self._uri, self._output, self._direction = layer.source(), RasterOutput(run), Direction(run)
        if self._direction.end.kind == GEOCENTRIC:
            raise InputError(tr("A raster cannot be in geocentric coordinates. Choose another transformation file."))
        self._void_ranges = [
            [(void.min(), void.max()) for void in layer.dataProvider().userNoDataValues(number)]
            for number in range(1, layer.bandCount() + 1)
        ]
        is_dem = run.switch("IS_DEM")
        with opened_raster(self._uri) as raster:
            geotransform, window = self._geotransform(raster), raster.window
            self._check_kind(raster, is_dem)
            stated_unit = raster.height_unit() if is_dem else ""
            has_depths = is_dem and (dropped_height_unit(layer.crs(), raster.dataset) or 1) < 0
        middle = np.vstack([placed(geotransform, window.points(np.full((2, 1), 0.5))), 0])
        given = InputLayer(layer.crs(), is_dem, lambda: middle)
        before = steps_from_layer(run, self._direction, given)
        self._mapping = PixelMapping(geotransform, window, given.crs, before, self._direction)
        self._units = None
        if is_dem:
            self._units = dem_units(run, self._direction, given.crs, self._mapping, stated_unit, has_depths)

    def _no_file(self) -> InputError:
        message = tr("{parameter} is not a raster file, but a service such as WMS. Export it as a GeoTIFF first.")
        return InputError(message.format(parameter=self.run.label("INPUT")))

    def _geotransform(self, raster: SourceRaster) -> Array:
        if raster.driver in _SERVICES:
            raise self._no_file()
        geotransform = raster.geotransform()
        if geotransform is not None:
            return geotransform
        if raster.dataset.GetGCPCount() or raster.dataset.GetMetadata("RPC"):
            message = tr(
                'The raster is placed only by ground control points or RPCs. First rectify it, with "Warp (reproject)" '
                "or the Georeferencer."
            )
        else:
            message = tr("The raster is not georeferenced. Put its world file beside it, or use the Georeferencer.")
        raise InputError(message)

    def _check_kind(self, raster: SourceRaster, is_dem: bool) -> None:
        label, has_one_band = self.run.label("IS_DEM"), len(raster.data_bands) == 1 and not raster.has_palette
        if is_dem and not has_one_band:
            message = tr("A DEM has one band and no colour table, but this raster is another kind. Untick {parameter}.")
            raise InputError(message.format(parameter=label))
        if not is_dem and has_one_band and raster.dtype.itemsize > 1 and self._direction.alters_z:
            message = tr(
                "The transformation changes heights, but the raster's values stay as they were. If they are heights, "
                "tick {parameter}."
            )
            self.run.warn(message.format(parameter=label))

    def execute(self) -> dict[str, Any]:
        run, mapping, path = self.run, self._mapping, self._output.path()
        with opened_raster(self._uri, self._void_ranges) as raster:
            dem = DemReader(raster, mapping, self._units) if self._units else None
            heights = dem.height_range(self._scan(raster)) if dem else (self._photo_height(),)
            mapping.height = sum(heights) / len(heights)
            checks = check_pixels(mapping)
            grid = output_grid(mapping, checks, run.switch("NORTH_UP"))
            run.stop_if_cancelled()
            for height in heights:
                run.log_findings(mapping.findings(checks, height))
            if dem and dem.has_markers:
                message = tr(
                    "The DEM has values such as -9999, or over 9000 m, that it does not call no-data. They were taken "
                    "as voids. If they are true heights, the DEM is in another unit: state that in its band."
                )
                run.warn(message)
            if dem and min(heights) == _COMMON_MARKER:
                message = tr(
                    "The lowest value is -999. If that marks voids, add it under Layer Properties > Transparency."
                )
                run.warn(message)
            resampler = self._resampler(raster, grid, dem) if grid.is_resampled else None
            georeference = Georeference(grid, self._direction.end, self._direction.end_crs)
            with self._output.staging(path) as staged:
                self._write(raster, staged, georeference, dem, resampler)
        error = self._check_written(path, georeference, checks, heights) + (resampler.error if resampler else 0)
        if grid.is_resampled:
            message = tr("Resampled to {width} × {height} pixels. Largest error found in their positions: {error}.")
        else:
            message = tr(
                "Not resampled: the {width} × {height} pixels only got a new position. Largest error found: {error}."
            )
        size = {"width": grid.window.width, "height": grid.window.height}
        run.feedback.push_summary(message.format(error=length_text(error), **size))
        run.progress(100)
        return {"OUTPUT": str(path), "RESAMPLED": grid.is_resampled, "MAX_ERROR": error, "FAILED": 0}

    def _photo_height(self) -> float:
        """None, as for a vector layer without Z, if the transformation can do without."""
        if np.isfinite(self._mapping.forward(self._mapping.middle, math.nan)[0, 0]):
            return math.nan
        height = common_height(self._direction)
        if math.isfinite(height):
            message = tr(
                "The transformation needs heights, so the raster was placed at the common points' mean height. If it "
                "has a tilt, higher and lower ground is off. A plane model has no such error."
            )
            self.run.warn(message)
        return height / self._mapping.z_factor()

    def _resampler(self, raster: SourceRaster, grid: OutputGrid, dem: DemReader | None) -> Resampler:
        run, method = self.run, METHODS[self.run.option("RESAMPLING")]
        if raster.has_classes and method != NEAREST:
            method = NEAREST
            run.warn(tr("The values are colour numbers or classes, so the nearest neighbour was taken."))
        elif dem and method == NEAREST:
            message = tr(
                "The nearest neighbour takes each height from up to 0.7 pixels away, which is wrong on slopes. Choose "
                "bilinear for {parameter}."
            )
            run.warn(message.format(parameter=run.label("RESAMPLING")))
        if method == NEAREST:
            run.feedback.pushInfo(tr("Each new pixel has the value of the nearest old one, up to 0.7 pixels away."))
        if os.path.exists(f"{raster.path}.vat.dbf") or any(band.GetDefaultRAT() for band in raster.bands()):
            run.feedback.pushInfo(tr("The raster's attribute table was left out: its counts of pixels do not hold."))
        return Resampler(self._mapping, grid, method, dem.read if dem else raster.read)

    def _write(
        self,
        raster: SourceRaster,
        path: Path,
        georeference: Georeference,
        dem: DemReader | None,
        resampler: Resampler | None,
    ) -> None:
        run, driver = self.run, driver_for(self.run, str(path))
        is_unchanged = not (resampler or (dem and dem.units.changes_values))
        is_copied = is_unchanged and copy_with_georeference(
            raster, path, driver, georeference, lambda share: run.progress(10 + 90 * share)
        )
        if not is_copied:
            geotiff, end = (path, 100) if driver == GEOTIFF else (path.parent.with_name("scratch.tif"), 70)
            side = raster.tile_side
            tiles = self._paced(resampler.tiles(side) if resampler else raster.window.tiles(side), 10, end)
            if is_unchanged:
                storage = unchanged_storage(raster)
                blocks: Iterable[Tile] = ((tile, raster.values(tile), raster.masked(tile)) for tile in tiles)
            else:
                storage = computed_storage(raster, dem, self._scan(raster))
                self._log_storage(raster, storage)
                compute = resampler.block if resampler else dem.read if dem else raster.read
                blocks = (_computed_tile(tile, compute(tile), storage) for tile in tiles)
            write_geotiff(geotiff, raster, storage, georeference, blocks)
            if driver != GEOTIFF:
                convert(run, geotiff, path, driver, georeference)
        if driver in WITH_WORLD_FILE or (driver == GEOTIFF and os.path.exists(world_file(raster.path))):
            georeference.write_world_file(path)
        with opened_raster(str(path)) as written:
            lacks_crs = bool(georeference.system.wkt) and not georeference.is_crs_of(written)
        if lacks_crs:
            georeference.write_crs_beside(path)

    def _log_storage(self, raster: SourceRaster, storage: PixelStorage) -> None:
        log = self.run.feedback.pushInfo
        if storage.dtype != raster.dtype:
            message = tr("The new heights are stored as {type}: whole numbers would round them.")
            log(message.format(type=storage.dtype.name.capitalize()))
        if storage.no_data is not None and raster.no_data[raster.data_bands[0]] is None:
            log(tr("Empty pixels have the no-data value {value}.").format(value=storage.no_data))
        elif storage.has_mask and not raster.has_mask:
            log(tr("A mask hides the empty pixels along the edges."))
            if raster.has_palette:
                message = tr(
                    "Every colour of the table is in use, so the empty pixels needed a mask. If QGIS draws the raster "
                    'in wrong colours, choose "Paletted/Unique values" in its symbology.'
                )
                self.run.warn(message)

    def _check_written(self, path: Path, georeference: Georeference, checks: Array, heights: Iterable[float]) -> float:
        """Metres by which the file is off, apart from the resampling's own error."""
        run, mapping, grid = self.run, self._mapping, georeference.grid
        with opened_raster(str(path)) as written:
            found = written.geotransform()
            if found is None or not georeference.is_place_of(written):
                message = tr("GDAL reads {path} at another position than was written. Choose another name or folder.")
                raise InputError(message.format(path=path))
            if not georeference.is_crs_of(written):
                message = tr("The file cannot hold its CRS. Set the layer's CRS yourself: {crs}.")
                run.warn(message.format(crs=georeference.system.title))
        usual, pixels = mapping.forward(checks)[:2], checks
        if grid.is_resampled:
            pixels = np.linalg.solve(grid.geotransform[:, 1:], usual - grid.geotransform[:, :1])
        offsets = np.hstack([placed(found, pixels) - mapping.forward(checks, height)[:2] for height in heights])
        error = float(mapping.metres(offsets, np.resize(usual[1], offsets.shape[1])).max())
        if self._units and in_pixels(found, offsets).max() > TOLERANCE:
            message = tr(
                "This transformation moves high and low ground differently, but all pixels were placed at the DEM's "
                "middle height. They are up to {error} off. For exact positions, turn the pixels into points, and use "
                '"Apply transformation".'
            )
            run.warn(message.format(error=length_text(error)))
        return error

    def _scan(self, raster: SourceRaster) -> Iterator[PixelWindow]:
        """For a look at all values, before the writing."""
        return self._paced(raster.window.tiles(raster.tile_side), 0, 10)

    def _paced(self, tiles: Iterable[PixelWindow], start: float, end: float) -> Iterator[PixelWindow]:
        listed = list(tiles)
        for done, tile in enumerate(listed, 1):
            yield tile
            self.run.progress(start + (end - start) * done / len(listed))


def _computed_tile(tile: PixelWindow, block: PixelBlock | None, storage: PixelStorage) -> Tile:
    if block is None:
        shape = (tile.height, tile.width)
        block = PixelBlock(np.zeros((len(storage.fills), *shape), storage.dtype), np.ones((1, *shape), bool))
    return tile, storage.stored(block), block.void

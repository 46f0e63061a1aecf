"""Formats other than GeoTIFF. GDAL drops what a format cannot hold without an error, so the file is read back."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ....core.messages import InputError, tr
from ...common.bridge.compat import or_none
from ...common.running.run import Run
from .georeference import Georeference
from .pixels import PixelBlock
from .source import SourceRaster, opened_raster

GEOTIFF = "GTiff"
WITH_WORLD_FILE = ("JPEG", "PNG", "BMP", "GIF")
# QGIS knows only the formats that can be written piece by piece.
_DRIVERS = {
    ".tif": GEOTIFF,
    ".tiff": GEOTIFF,
    ".jpg": "JPEG",
    ".jpeg": "JPEG",
    ".png": "PNG",
    ".asc": "AAIGrid",
    ".jp2": "JP2OpenJPEG",
}
_OPTIONS = {
    "JPEG": ["QUALITY=95"],
    "GPKG": ["TILE_FORMAT=PNG"],
    "JP2OpenJPEG": ["REVERSIBLE=YES", "QUALITY=100", "YCBCR420=NO"],
}


def driver_for(run: Run, path: str) -> str:
    suffix = Path(path).suffix.lower()
    name = _DRIVERS.get(suffix) or QgsRasterFileWriter.driverForExtension(suffix)
    # A VRT would hold no pixels.
    if path.startswith("/vsi") or name in ("", "VRT") or gdal.GetDriverByName(name) is None:
        message = tr("{parameter}: a raster cannot be written to {path}. Choose a file that ends in .tif.")
        raise InputError(message.format(parameter=run.label("OUTPUT"), path=path))
    return str(name)


def convert(run: Run, geotiff: Path, path: Path, driver: str, georeference: Georeference) -> None:
    """The progress bar goes from 70 to 100."""

    def goes_on(share: float, *_: Any) -> int:
        run.feedback.setProgress(70 + 20 * share)
        return int(not run.feedback.isCanceled())

    with opened_raster(str(geotiff)) as wanted:
        options = [] if driver == "GPKG" and wanted.dtype.name != "uint8" else _OPTIONS.get(driver, [])
        copy = gdal.GetDriverByName(driver).CreateCopy
        is_made = or_none(lambda: copy(str(path), wanted.dataset, 0, options, goes_on) is not None)  # and closed
        reason = gdal.GetLastErrorMsg().strip().rstrip(".")
        run.stop_if_cancelled()
        is_turned = bool(georeference.grid.geotransform[[0, 1], [2, 1]].any())
        if not is_made or not _has_bands(path):
            message = tr("GDAL could not write this raster as {format}: {reason}. Choose a file that ends in .tif.")
            raise InputError(
                message.format(format=driver, reason=reason or tr("it gave no reason")) + _north_up_cure(run, is_turned)
            )
        with opened_raster(str(path)) as found:
            if not georeference.is_place_of(found):
                message = tr("The format {format} cannot hold this raster's position. Choose a file that ends in .tif.")
                raise InputError(message.format(format=driver) + _north_up_cure(run, is_turned))
            _compare(run, wanted, found)


def _has_bands(path: Path) -> bool:
    dataset = or_none(gdal.OpenEx, str(path), gdal.OF_RASTER)
    return dataset is not None and dataset.RasterCount > 0


def _north_up_cure(run: Run, is_turned: bool) -> str:
    return " " + tr("Or tick {parameter}.").format(parameter=run.label("NORTH_UP")) if is_turned else ""


def _compare(run: Run, wanted: SourceRaster, found: SourceRaster) -> None:
    is_photo = found.driver == "JPEG" and wanted.dtype.name == "uint8" and not run.switch("IS_DEM")
    is_kept = found.count >= wanted.count and found.has_palette == wanted.has_palette
    is_kept = is_kept and _scales(found)[: wanted.count] == _scales(wanted)
    if wanted.no_data[0] is not None and found.no_data[0] is None:
        is_kept = is_kept and (found.has_mask or bool(found.alphas))
    tiles = list(wanted.window.tiles(wanted.tile_side))
    for done, tile in enumerate(tiles):
        run.progress(90 + 10 * done / len(tiles))
        is_kept = is_kept and _is_same(wanted.read(tile), found.read(tile), wanted.data_bands, is_photo)
    if not is_kept:
        message = tr(
            "The format {format} cannot hold this raster's bands, values, colours or empty pixels. Choose a file that "
            "ends in .tif."
        )
        raise InputError(message.format(format=found.driver))
    if is_photo:
        run.warn(tr("JPEG compression has changed the pixels a little. A file that ends in .tif keeps them exactly."))


def _scales(raster: SourceRaster) -> list[tuple[float, float]]:
    return [(band.GetScale() or 1, band.GetOffset() or 0) for band in raster.bands()]


def _is_same(wanted: PixelBlock, found: PixelBlock, bands: list[int], is_lossy: bool) -> bool:
    void, found_void = (
        np.broadcast_to(False if block.void is None else block.void, block.values.shape)[bands]
        for block in (wanted, found)
    )
    if (void != found_void).any():
        return False
    # A text format has fewer digits, and GDAL reads it in single precision.
    share = 2e-7 if wanted.values.dtype.kind == "f" else 0
    return is_lossy or bool(np.allclose(found.values[bands][~void], wanted.values[bands][~void], rtol=share, atol=0))

"""Writes a GeoTIFF tile by tile, without loss."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ....core.maths import Mask
from ...common.bridge.compat import gdal_options, or_none
from .georeference import Georeference
from .pixels import PixelWindow, checked, gdal_type, mask_bytes, write_pixels
from .source import SourceRaster
from .storage import PixelStorage

CREATION_OPTIONS = ("TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER")
# A tile, its values, and where the mask hides it.
Tile = tuple[PixelWindow, Any, "Mask | None"]


def write_geotiff(
    path: Path, raster: SourceRaster, storage: PixelStorage, georeference: Georeference, tiles: Iterable[Tile]
) -> None:
    window, options = georeference.grid.window, _options(raster, storage)
    create = gdal.GetDriverByName("GTiff").Create
    dataset = checked(create, str(path), window.width, window.height, raster.count, gdal_type(storage.dtype), options)
    describe(dataset, raster, storage, is_resampled=georeference.grid.is_resampled)
    georeference.set_on(dataset)
    if storage.has_mask:
        with gdal_options({"GDAL_TIFF_INTERNAL_MASK": "YES"}):
            checked(dataset.CreateMaskBand, gdal.GMF_PER_DATASET)
    for tile, values, void in tiles:
        write_pixels(dataset, tile.column, tile.row, values)
        if storage.has_mask:
            void = np.zeros((1, tile.height, tile.width), bool) if void is None else void
            write_pixels(dataset.GetRasterBand(1).GetMaskBand(), tile.column, tile.row, mask_bytes(void))
            checked(dataset.GetRasterBand(1).GetMaskBand().FlushCache)
        for number in range(1, raster.count + 1):  # or GDAL would hold the blocks, and fail only at the close
            checked(dataset.GetRasterBand(number).FlushCache)
    checked(dataset.FlushCache)


def describe(dataset: Any, raster: SourceRaster, storage: PixelStorage, is_resampled: bool) -> None:
    """Passes on what still holds of the input. Statistics, ground control points and RPCs do not."""
    # Keys with "#" are netCDF's, and tell of the old grid.
    or_none(dataset.SetMetadata, {key: text for key, text in _metadata(raster.dataset).items() if "#" not in key})
    for number, old in enumerate(raster.bands(), 1):
        new = dataset.GetRasterBand(number)
        is_new_height = bool(storage.new_unit) and number - 1 in raster.data_bands
        entries = [
            (new.SetDescription, old.GetDescription()),
            (new.SetMetadata, _metadata(old)),
            (new.SetUnitType, storage.new_unit if is_new_height else old.GetUnitType()),
            (new.SetCategoryNames, old.GetCategoryNames()),
        ]
        if not is_new_height:
            entries += [(new.SetScale, old.GetScale()), (new.SetOffset, old.GetOffset())]
            entries.append((new.SetColorTable, old.GetColorTable()))
            entries.append((new.SetDefaultRAT, None if is_resampled else old.GetDefaultRAT()))
        if new.GetColorInterpretation() != old.GetColorInterpretation() and not raster.has_palette:
            entries.append((new.SetColorInterpretation, old.GetColorInterpretation()))
        for setter, value in entries:
            if value:
                or_none(setter, value)
        if storage.no_data is not None:
            checked(new.SetNoDataValue, storage.no_data)


def _metadata(holder: Any) -> dict[str, str]:
    stale = ("STATISTICS_", "TIFFTAG_MINSAMPLEVALUE", "TIFFTAG_MAXSAMPLEVALUE")
    entries = (or_none(holder.GetMetadata) or {}).items()
    return {key: text for key, text in entries if _is_text(key) and _is_text(text) and not key.startswith(stale)}


def _is_text(value: object) -> bool:
    """A scanner's tag in a code page comes as bytes, or with surrogates. GDAL takes neither back."""
    return isinstance(value, str) and value.encode(errors="replace").decode() == value


def _options(raster: SourceRaster, storage: PixelStorage) -> list[str]:
    colours = [band.GetColorInterpretation() for band in raster.bands()]
    is_rgb = colours[:3] == [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand]
    options = list(CREATION_OPTIONS)
    if not raster.has_palette:  # or GDAL would take the fourth band of any four for alpha
        options.append("PHOTOMETRIC=RGB" if is_rgb else "PHOTOMETRIC=MINISBLACK")
    if raster.alphas[:1] == [3 if is_rgb else 1]:
        options.append("ALPHA=YES")
    if storage.bits and storage.dtype.kind == "u":
        options.append(f"NBITS={storage.bits}")
    elif storage.dtype.kind != "f" and not raster.has_palette:
        options.append("PREDICTOR=2" if storage.dtype.itemsize <= 4 else "PREDICTOR=1")
    if storage.dtype.name == "int8" and gdal_type(storage.dtype) == gdal.GDT_Byte:
        options.append("PIXELTYPE=SIGNEDBYTE")
    return options

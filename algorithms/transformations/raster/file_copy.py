"""The input's own file with a new georeference, so that a JPEG is not compressed a second time."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Callable

from osgeo import gdal

from ...common.bridge.compat import or_none
from .georeference import Georeference
from .geotiff import describe
from .pixels import checked
from .source import SourceRaster, opened_raster
from .storage import unchanged_storage

_CHUNK = 2**24  # bytes
# Other formats may hide the old georeference where GDAL does not replace it.
_DRIVERS = ("GTiff", "JPEG", "PNG")
_SIDE_FILES = (".msk", ".vat.dbf", ".vat.cpg")  # the mask and the attribute table


def copy_with_georeference(
    raster: SourceRaster, path: Path, driver: str, georeference: Georeference, progress: Callable[[float], None]
) -> bool:
    """False if that cannot be done. Then the folder of `path` is empty again."""
    is_one_file = os.path.isfile(raster.path) and not raster.dataset.GetSubDatasets()
    has_old_ties = raster.dataset.GetGCPCount() or raster.dataset.GetMetadata("RPC")
    if driver != raster.driver or driver not in _DRIVERS or not is_one_file or has_old_ties:
        return False
    _copy(raster.path, path, progress)
    for ending in _SIDE_FILES:
        if os.path.isfile(raster.path + ending):
            _copy(raster.path + ending, Path(f"{path}{ending}"), lambda _: progress(1))
    if or_none(_update, path, raster, georeference) and _is_right(path, raster, georeference):
        return True
    for file in path.parent.iterdir():
        file.unlink()
    return False


def _copy(source: str, path: Path, progress: Callable[[float], None]) -> None:
    size = os.path.getsize(source)
    with open(source, "rb") as old, path.open("wb") as new:
        while chunk := old.read(_CHUNK):
            new.write(chunk)
            progress(old.tell() / size)


def _update(path: Path, raster: SourceRaster, georeference: Georeference) -> bool:
    """What a JPEG or PNG cannot hold, GDAL puts into a side file."""
    flags = gdal.OF_RASTER | (gdal.OF_UPDATE if raster.driver == "GTiff" else 0)
    dataset = gdal.OpenEx(str(path), flags, open_options=["IGNORE_COG_LAYOUT_BREAK=YES"])
    if dataset is None:
        return False
    if os.path.isfile(f"{raster.path}.aux.xml"):
        describe(dataset, raster, unchanged_storage(raster), is_resampled=False)
    georeference.set_on(dataset)
    for number, old in enumerate(raster.bands(), 1):
        if unit := old.GetUnitType():  # it may have been in the old CRS alone
            dataset.GetRasterBand(number).SetUnitType(unit)
    checked(dataset.FlushCache)
    return True


def _is_right(path: Path, raster: SourceRaster, georeference: Georeference) -> bool:
    with opened_raster(str(path)) as copy:
        has_old_crs = not georeference.system.wkt and not georeference.is_crs_of(copy)
        facts = [(str(one.no_data), one.has_mask, one.has_palette, one.alphas) for one in (raster, copy)]
        return georeference.is_place_of(copy) and not has_old_crs and facts[0] == facts[1]

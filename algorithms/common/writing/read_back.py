"""What an output really holds, once it is closed."""

from __future__ import annotations

import os
import struct
from pathlib import Path

from osgeo import gdal

from ..bridge.compat import gdal_errors, quiet_gdal
from .destination import Destination

_COUNTABLE = (".gpkg", ".shp", ".sqlite", ".fgb", ".csv", ".geojson")


def stored_count(destination: Destination) -> int | None:
    """Of features: -1 if it is unreadable, None if that cannot be told."""
    path, table = destination.path, destination.table
    if destination.appends:
        return None
    if destination.server:
        return destination.server.count()
    if path is None or not (table or destination.suffix in _COUNTABLE):
        return None
    if not destination.file.startswith("/vsi") and _is_cut_short(path):
        return -1
    with gdal_errors(), quiet_gdal():
        dataset = gdal.OpenEx(destination.file, gdal.OF_VECTOR)
        if dataset is None and destination.suffix == ".shp":  # a table has no .shp
            dataset = gdal.OpenEx(destination.file[:-4] + ".dbf", gdal.OF_VECTOR)
        layer = dataset and (dataset.GetLayerByName(table) if table else dataset.GetLayer(0))
        if layer is None:
            return -1
        # A GeoPackage's spatial index is written last of all.
        needs_index = destination.suffix == ".gpkg" and layer.GetGeometryColumn() and not destination.has_options
        return -1 if needs_index and not layer.TestCapability("FastSpatialFilter") else int(layer.GetFeatureCount())


def _is_cut_short(path: Path) -> bool:
    """For the formats in which GDAL would count features that are not all there."""

    def read(suffix: str, offset: int, layout: str) -> tuple[int, ...]:
        with path.with_suffix(suffix).open("rb") as file:
            file.seek(offset, os.SEEK_SET if offset >= 0 else os.SEEK_END)
            return (*struct.unpack(layout, file.read(struct.calcsize(layout))), file.seek(0, os.SEEK_END))

    try:
        if path.suffix.lower() in (".csv", ".geojson"):
            return read(path.suffix, -1, "B")[0] != ord("\n")
        if path.suffix == ".shp":
            records, header, record, size = read(".dbf", 4, "<IHH")
            shapes = [read(suffix, 24, ">I") for suffix in (".shp", ".shx") if path.exists()]  # a table has none
            if shapes and records != (2 * shapes[1][0] - 100) // 8:
                return True
            return not 0 < header + records * record <= size or any(size < 2 * words for words, size in shapes)
    except (OSError, struct.error):
        return True
    return False

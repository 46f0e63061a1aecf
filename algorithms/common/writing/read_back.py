"""What an output really holds, once it is closed."""

from __future__ import annotations

import os
import struct
from pathlib import Path

from osgeo import gdal

from ..bridge.compat import or_none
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
    count = or_none(_count_in_file, destination)
    return -1 if count is None else int(count)


def _count_in_file(destination: Destination) -> int | None:
    dataset = or_none(gdal.OpenEx, destination.file, gdal.OF_VECTOR)
    if dataset is None and destination.suffix == ".shp":  # a table has no .shp
        dataset = gdal.OpenEx(destination.file[:-4] + ".dbf", gdal.OF_VECTOR)
    layer = dataset and (dataset.GetLayerByName(destination.table) if destination.table else dataset.GetLayer(0))
    if layer is None:
        return None
    # A GeoPackage's spatial index is written last of all.
    needs_index = destination.suffix == ".gpkg" and layer.GetGeometryColumn() and not destination.has_options
    return None if needs_index and not layer.TestCapability("FastSpatialFilter") else int(layer.GetFeatureCount())


def _is_cut_short(path: Path) -> bool:
    """For the formats in which GDAL would count features that are not all there."""
    try:
        if path.suffix.lower() in (".csv", ".geojson"):
            (last_byte,) = _unpack(path, -1, "B")
            return last_byte != ord("\n")
        if path.suffix == ".shp":
            return _is_shapefile_cut_short(path)
    except (OSError, struct.error):
        return True
    return False


def _is_shapefile_cut_short(path: Path) -> bool:
    """Compares the sizes that the headers state with those of the files."""
    table, index = path.with_suffix(".dbf"), path.with_suffix(".shx")
    record_count, header_size, record_size = _unpack(table, 4, "<IHH")
    table_size = header_size + record_count * record_size
    if table_size == 0 or table.stat().st_size < table_size:
        return True
    if not path.exists():  # a table without geometries has only the .dbf
        return False
    index_entries = (_stated_size(index) - 100) // 8  # a header of 100 bytes, then 8 for each shape
    return index_entries != record_count or any(file.stat().st_size < _stated_size(file) for file in (path, index))


def _stated_size(file: Path) -> int:
    """Of a .shp or .shx file, in bytes. Its header counts 16-bit words."""
    return 2 * _unpack(file, 24, ">I")[0]


def _unpack(path: Path, offset: int, layout: str) -> tuple[int, ...]:
    """A negative offset counts from the end of the file."""
    with path.open("rb") as file:
        file.seek(offset, os.SEEK_SET if offset >= 0 else os.SEEK_END)
        return struct.unpack(layout, file.read(struct.calcsize(layout)))

"""Where an output layer goes, and how to check or remove it there."""

from __future__ import annotations

import os
import struct
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessingUtils, QgsProviderRegistry, QgsVectorLayer

from ..bridge.compat import gdal_errors

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix")


class Destination:
    """`path` is None for memory layers and databases. `table` is set if other layers of the file stay."""

    def __init__(self, text: str, appends: bool, has_options: bool) -> None:
        self.path: Path | None = None
        self.table, self.appends, self.has_options = "", appends, has_options
        provider, colon, rest = text.partition(":")
        if provider == "ogr" and colon:
            uri = QgsDataSourceUri(rest)
            self.path, self.table = Path(uri.database() or rest), uri.table()
        elif text not in ("", "TEMPORARY_OUTPUT") and not (colon and len(provider) > 1 and provider.isalnum()):
            parts = QgsProviderRegistry.instance().decodeUri("ogr", text)
            self.path, self.table = Path(parts["path"]), str(parts.get("layerName") or "")
            if not self.path.suffix:
                self.path = Path(f"{self.path}.{QgsProcessingUtils.defaultVectorExtension()}")

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path else ""

    def shares_file_with(self, other: Destination) -> bool:
        return self.path is not None and other.path is not None and self.path.resolve() == other.path.resolve()

    def holds(self, layer: QgsVectorLayer | None) -> bool:
        """Whether writing here would destroy that layer."""
        if layer is None or self.path is None or not self.path.exists():
            return False
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        path = Path(parts.get("path") or "")
        if self.suffix in _SHAPEFILE and path.suffix.lower() in _SHAPEFILE:
            path = path.with_suffix(self.path.suffix)
        if not (path.is_file() and path.samefile(self.path)):
            return False
        return not self.table or self.table.lower() == table_name(layer).lower()

    def count(self) -> int | None:
        """The features that the file really holds: -1 if it is unreadable, None if that cannot be told."""
        if (
            self.path is None
            or self.appends
            or self.suffix not in (".gpkg", ".shp", ".sqlite", ".fgb", ".csv", ".geojson")
        ):
            return None
        if _is_cut_short(self.path):
            return -1
        with gdal_errors():
            file = self.path if self.path.exists() else self.path.with_suffix(".dbf")
            dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR)
            layer = dataset and (dataset.GetLayerByName(self.table) if self.table else dataset.GetLayer(0))
            if layer is None:
                return -1
            # A GeoPackage's spatial index is written last of all.
            lacks_index = (
                self.suffix == ".gpkg" and layer.GetGeometryColumn() and not layer.TestCapability("FastSpatialFilter")
            )
            return -1 if lacks_index and not self.has_options else int(layer.GetFeatureCount())

    def remove(self) -> None:
        if self.path is None or self.appends:
            return
        with gdal_errors():
            if self.table:
                dataset = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
                if dataset is not None:
                    dataset.DeleteLayer(self.table)
                return
        if self.suffix == ".shp":
            files = [self.path.with_suffix(suffix) for suffix in _SHAPEFILE]
        else:
            files = [Path(f"{self.path}{ending}") for ending in ("", "-journal", "-wal", "-shm")]
        for file in files:
            if file.is_file():
                os.remove(file)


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


def table_name(layer: QgsVectorLayer) -> str:
    """The layer's name in its file, also when its source gives only the file or a number."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    if parts.get("layerName"):
        return str(parts["layerName"])
    with gdal_errors():
        dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
        table = dataset and dataset.GetLayer(int(parts.get("layerId") or 0))
        return "" if table is None else str(table.GetName())

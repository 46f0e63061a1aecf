"""Every file and table that a run's parameters lead it to read. For the main thread."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..bridge.compat import or_none
from ..running.run import Run
from .database import SERVERS, ServerTable, names_in
from .storage_locations import StorageLocation, archive_or_file, file_locations, raster_sidecars

_LAYER_READERS = {
    "source": QgsProcessingParameters.parameterAsVectorLayer,
    "vector": QgsProcessingParameters.parameterAsVectorLayer,
    "raster": QgsProcessingParameters.parameterAsRasterLayer,
    "mesh": QgsProcessingParameters.parameterAsMeshLayer,
    "pointcloud": QgsProcessingParameters.parameterAsLayer,
    "layer": QgsProcessingParameters.parameterAsLayer,
}
_BORROWING_TYPES = ("crs", "extent")  # may be given as a layer
_WITH_TABLES = ("GPKG", "SQLite", "OpenFileGDB", "FileGDB")


class Sources:
    def __init__(self, run: Run, ask_servers: bool) -> None:
        self._run, self._ask_servers = run, ask_servers
        self._seen: set[str] = set()

    def of_parameter(self, definition: QgsProcessingParameterDefinition) -> Iterator[StorageLocation]:
        context, kind = self._run.context, definition.type()
        value = self._run.parameters.get(definition.name())
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        values = {definition.name(): value}
        if kind in _LAYER_READERS:
            yield from self._of_layer(_LAYER_READERS[kind](definition, values, context))
        elif kind == "file" and (path := QgsProcessingParameters.parameterAsFile(definition, values, context)):
            yield from file_locations(path)
        elif kind == "multilayer":
            items = value if isinstance(value, (list, tuple)) else [value]
            for item in items:
                layers = QgsProcessingParameters.parameterAsLayerList(definition, {definition.name(): [item]}, context)
                for layer in layers or [item]:
                    yield from self._of_value(layer)
        elif kind in _BORROWING_TYPES:
            yield from self._of_value(value)

    def _of_value(self, value: Any) -> Iterator[StorageLocation]:
        if isinstance(value, QgsMapLayer):
            yield from self._of_layer(value)
        elif isinstance(value, str) and os.path.exists(value.partition("|")[0]):
            yield from self._of_source("ogr", value)
        elif isinstance(value, str):
            yield from self._of_layer(QgsProcessingUtils.mapLayerFromString(value, self._run.context, False))

    def _of_layer(self, layer: QgsMapLayer | None) -> Iterator[StorageLocation]:
        if layer is None or layer.id() in self._seen:
            return
        self._seen.add(layer.id())
        yield from self._of_source(layer.providerType(), layer.source())
        if isinstance(layer, QgsVectorLayer):
            yield from _prj_of_csv(layer)
            for join in layer.vectorJoins():
                yield from self._of_layer(join.joinLayer())
            fields = layer.fields()
            for index in range(fields.count()):
                if fields.fieldOrigin(index) == fields.FieldOrigin.OriginExpression:
                    yield from self._of_layers_named(names_in(layer.expressionField(index)))

    def _of_layers_named(self, names: set[str]) -> Iterator[StorageLocation]:
        for layer in QgsProject.instance().mapLayers().values():
            if names & {layer.id().lower(), layer.name().lower()}:
                yield from self._of_layer(layer)

    def _of_source(self, provider: str, source: str) -> Iterator[StorageLocation]:
        if provider == "virtual":
            yield from self._of_virtual(QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode())))
        elif provider in SERVERS:
            if self._ask_servers:
                yield from ServerTable(provider, source).locations_read()
        elif provider != "memory":
            parts = QgsProviderRegistry.instance().decodeUri(provider, source)
            path = archive_or_file(str(parts.get("path") or source.partition("?")[0]))
            if os.path.exists(path) or path.startswith("/vsimem/"):
                yield from _of_file(provider, path, parts, source)

    def _of_virtual(self, definition: QgsVirtualLayerDefinition) -> Iterator[StorageLocation]:
        names = names_in(definition.query())
        for source in definition.sourceLayers():
            names.discard(source.name().lower())
            if source.isReferenced():
                names.add(source.reference().lower())
            else:
                yield from self._of_source(source.provider(), source.source())
        yield from self._of_layers_named(names)
        if definition.filePath():
            yield from file_locations(definition.filePath())


def table_name(source: str) -> str:
    """A layer's name in its file, also when its source gives only the file or a number."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
    if parts.get("layerName"):
        return str(parts["layerName"])
    dataset = or_none(gdal.OpenEx, parts["path"], gdal.OF_VECTOR)
    table = dataset and or_none(dataset.GetLayer, int(parts.get("layerId") or 0))
    return "" if table is None else str(table.GetName())


def _prj_of_csv(layer: QgsVectorLayer) -> list[StorageLocation]:
    """A CSV file with geometries takes its CRS from the .prj, also if a shapefile of that name does too."""
    if layer.providerType() != "ogr" or not layer.isSpatial() or layer.dataProvider().storageType() != "CSV":
        return []
    prj = Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"]).with_suffix(".prj")
    return [StorageLocation(str(prj))] if prj.exists() else []


def _of_file(provider: str, path: str, parts: dict[str, Any], source: str) -> Iterator[StorageLocation]:
    driver = _driver_of(path)
    if driver in _WITH_TABLES and provider in ("ogr", "spatialite", "gdal"):
        for table in _tables_read(provider, path, parts, source):
            yield from file_locations(path, table)
    elif os.path.isdir(path) and provider == "ogr":  # a folder of shapefiles or the like
        name = table_name(source)
        for entry in Path(path).iterdir():
            if entry.stem == name:
                yield from file_locations(str(entry))
    elif provider == "gdal" or "VRT" in driver:
        for file in _listed_by_gdal(path, set()):
            yield from file_locations(file)
            # GDAL lists neither those of a VRT's sources, nor a world file that it has no need of.
            yield from map(StorageLocation, filter(os.path.exists, raster_sidecars(file)))
    else:  # opening other vector formats would parse them whole
        yield from file_locations(path)


def _tables_read(provider: str, path: str, parts: dict[str, Any], source: str) -> set[str]:
    if provider == "gdal":
        query = "SELECT table_name FROM gpkg_contents WHERE data_type NOT IN ('features', 'attributes')"
        return {name for (name,) in _rows(path, query)} or {""}
    tables = {(table_name(source) if provider == "ogr" else str(parts.get("layerName") or "")).lower()}
    if "select" in names_in(source.replace(path, "")):
        tables |= names_in(str(parts.get("subset") or source.replace(path, "")))
        tables |= names_in(str(parts.get("layerName") or ""))
    tables |= {table.partition("(")[0] for table in tables if table.endswith(")") and not table.startswith("(")}
    views = dict(_rows(path, "SELECT lower(name), sql FROM sqlite_master WHERE type = 'view'"))
    while found := tables & set(views):
        tables |= names_in(" ".join(views.pop(name) for name in found))
    return tables


def _rows(path: str, query: str) -> list[Any]:
    """Through GDAL: closing the file with another copy of SQLite would drop QGIS's locks on it."""
    dataset = or_none(gdal.OpenEx, path, gdal.OF_VECTOR | gdal.OF_RASTER, ["GPKG", "SQLite"])
    result = dataset and or_none(dataset.ExecuteSQL, query)
    if result is None:
        return []
    rows = [tuple(row.GetField(index) for index in range(row.GetFieldCount())) for row in result]
    dataset.ReleaseResultSet(result)
    return rows


def _driver_of(path: str) -> str:
    driver = or_none(gdal.IdentifyDriverEx, path, allowed_drivers=[*_WITH_TABLES, "VRT", "OGR_VRT"])
    return "" if driver is None else str(driver.ShortName)


def _listed_by_gdal(path: str, found: set[str]) -> set[str]:
    found.add(path)
    dataset = or_none(gdal.OpenEx, path)
    files = set((dataset and or_none(dataset.GetFileList)) or []) - found
    for file in files:
        if os.path.isfile(file) and "VRT" in _driver_of(file):
            _listed_by_gdal(file, found)
    found |= files
    return found

"""Where an output layer goes."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProcessingOutputLayerDefinition, QgsProperty

from ..running.run import Run
from .database import ServerTable
from .dry_run import files_for
from .storage_locations import StorageLocation, archive_or_file, file_locations

# As QGIS tells a provider's URI from a path, which may begin with a drive letter.
_PROVIDER = re.compile(r"(\w+?)://(.+)|(.{3,}?):(.*)")
_WITH_TABLES = (".gpkg", ".sqlite", ".db", ".gdb", ".xlsx", ".ods")


def destination_text(run: Run, name: str) -> str:
    """Empty for a temporary output, or none. QGIS's own calls for this would also have the layer loaded."""
    value: Any = run.parameters.get(name) if run.given(name) else None
    if value is None and run.declares(name):
        value = run.algorithm.parameterDefinition(name).defaultValue()
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(run.context.expressionContext())[0]
    return "" if not value or value == "TEMPORARY_OUTPUT" else str(value)


class Destination:
    """`file` is empty for memory layers and servers. `table` is set if other layers of the file stay."""

    def __init__(self, text: str, appends: bool, options: dict[str, Any]) -> None:
        self.appends, self.has_options = appends, "layerOptions" in options
        self.encoding = str(options.get("fileEncoding") or "")
        self.file, self.table, self.provider = "", "", ""
        self.parts: tuple[str, ...] = ()
        self.server: ServerTable | None = None
        if match := _PROVIDER.fullmatch(text):
            self.provider, uri = match[1] or match[3], match[2] or match[4]
            if self.provider in ("ogr", "spatialite"):
                self._in_file(uri, options)
            elif not text.startswith("memory:"):
                self.server = ServerTable(self.provider.replace("postgis", "postgres"), uri)
        elif text:
            self.file, self.parts = files_for(text)

    @classmethod
    def of(cls, run: Run, name: str) -> Destination:
        value = run.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            return cls(destination_text(run, name), value.useRemapping(), value.createOptions)
        return cls(destination_text(run, name), False, {})

    def _in_file(self, text: str, options: dict[str, Any]) -> None:
        uri = QgsDataSourceUri(text)
        self.file = uri.database() or text
        if self.provider == "spatialite" or self.suffix in _WITH_TABLES:
            self.table = uri.table() or str(options.get("layerName") or Path(self.file).stem)
        else:
            self.file, self.parts = files_for(self.file)

    @property
    def path(self) -> Path | None:
        return Path(self.file) if self.file else None

    @property
    def suffix(self) -> str:
        return os.path.splitext(self.file)[1].lower()

    def locations(self) -> list[StorageLocation]:
        if self.server:
            return [self.server.location()]
        if not self.file:
            return []
        parts = list(self.parts)
        if self.suffix == ".csv" and self.has_options:  # CREATE_CSVT writes a .prj too
            parts.append(os.path.splitext(self.file)[0] + ".prj")
        return [*file_locations(self.file, self.table), *(StorageLocation(archive_or_file(part)) for part in parts)]

    def replaced_files(self) -> list[str]:
        """Empty if the layer goes into a file that stays."""
        if self.table or self.appends or archive_or_file(self.file) != self.file:
            return []
        return [location.store for location in self.locations() if location.is_file]

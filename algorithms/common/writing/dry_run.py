"""Which files QGIS makes of an output's name. It has no call that says so, so it writes an empty layer elsewhere."""

from __future__ import annotations

import os
import tempfile
from functools import cache
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ..bridge.compat import make_field, quiet_gdal

_STEM = "dry_run_layer"


class OutputFiles(NamedTuple):
    main: str
    parts: tuple[str, ...]


def files_for(path: str) -> OutputFiles:
    name = os.path.basename(path)
    stem = name.partition(".")[0]
    main, parts = _write_empty_layer(name[len(stem) :])
    folder = path[: len(path) - len(name)]
    return OutputFiles(folder + main.replace(_STEM, stem), tuple(folder + part.replace(_STEM, stem) for part in parts))


@cache
def _write_empty_layer(ending: str) -> OutputFiles:
    fields, crs = QgsFields(), QgsCoordinateReferenceSystem("EPSG:4326")
    fields.append(make_field("name", str))
    with tempfile.TemporaryDirectory() as folder, quiet_gdal():
        path, context = os.path.join(folder, _STEM + ending), QgsProcessingContext()
        try:
            sink, path = QgsProcessingUtils.createFeatureSink(path, context, fields, QgsWkbTypes.Type.Point, crs)
            del sink
        except QgsProcessingException:
            pass  # the run will say why
        parts, main = sorted(os.listdir(folder)), os.path.basename(path)
    # Asked for P.SHP, QGIS reports that, and GDAL writes P.shp.
    return OutputFiles(next((part for part in parts if part.lower() == main.lower()), main), tuple(parts))

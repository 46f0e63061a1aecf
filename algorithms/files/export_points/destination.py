"""The name of the exported file, by whose extension other programs will read it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition

from ....core.files.registry import ExportOption, import_extensions
from ....core.messages import tr
from ...common.running.run import Run
from ...common.writing.text_output import text_destination

_ANY_TEXT = ".txt"
_OF_GIS_AND_CAD = (".dxf", ".dwg", ".shp", ".gpkg", ".kml", ".gpx", ".geojson", ".json", ".gml")


def export_destination(run: Run, option: ExportOption) -> str:
    path = text_destination(run, "OUTPUT")
    if _is_temporary(run):  # QGIS gives it the first format's extension
        return str(Path(path).with_suffix(option.extension))
    extension = Path(path).suffix.lower()
    if extension not in (option.extension, _ANY_TEXT, "") and extension in (*import_extensions(), *_OF_GIS_AND_CAD):
        message = tr(
            'The name ends in {given}, which means another format than "{format}". Other programs may exchange its '
            "axes, or not open it. End the name in {expected}, or change {parameter}."
        )
        run.warn(
            message.format(
                given=extension, format=option.label(), expected=option.extension, parameter=run.label("FORMAT")
            )
        )
    return path


def _is_temporary(run: Run) -> bool:
    value = run.parameters.get("OUTPUT")
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    return bool(value == QgsProcessing.TEMPORARY_OUTPUT)

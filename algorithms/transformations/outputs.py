"""The outputs of the tools that make a transformation."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.messages import tr
from ..common.dialogs import declare as p

TAGS = "transformation,datum,helmert,calibration,localization,坐标转换,ключ перехода,параметры перехода"


def file_output() -> p.Parameter:
    help_text = tr(
        'For "Apply transformation", and for "Transformation file" (TRANSFORMATION) in the other tools. Save it to '
        "use it again."
    )
    return p.output_file("TRANSFORMATION", tr("Transformation file"), help_text, "JSON (*.json)")


def pipeline_output() -> QgsProcessingOutputDefinition:
    return QgsProcessingOutputString("PIPELINE", tr("The transformation as a PROJ pipeline"))


def crs_output() -> QgsProcessingOutputDefinition:
    return QgsProcessingOutputString("CRS_WKT", tr("The transformation as a CRS (WKT)"))


def error_output() -> QgsProcessingOutputDefinition:
    return QgsProcessingOutputNumber("MAX_ERROR", tr("Largest difference from the transformation (m)"))

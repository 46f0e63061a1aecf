"""Loads a sample job, and opens the window with which it begins."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from ..algorithms.common.dialogs.announcer import Outcome
from .running import run_tool
from .tool_dialogs import open_tool

SAMPLES = Path(__file__).parents[1] / "samples"
_SITE_SYSTEM, _IN_ITS_GRID = 3, 1  # options of the importer's COORDINATES and PLACE


def open_sample_job(job: str, iface: Any, show_window: Callable[[str], Any]) -> None:
    {"parcels": _parcels, "site": _site, "railway": _railway}[job](iface, show_window)


def _parcels(iface: Any, show_window: Callable[[str], Any]) -> None:
    iface.setActiveLayer(_added("xian1980_parcels.geojson"))
    old, new = QgsCoordinateReferenceSystem("EPSG:2362"), QgsCoordinateReferenceSystem("EPSG:4526")
    show_window("calibration").load_file(SAMPLES / "xian1980_common_points.csv", old, new)


def _site(iface: Any, show_window: Callable[[str], Any]) -> None:
    def imported(file: str, then: Callable[[QgsVectorLayer], None], **options: int) -> None:
        def done(outcome: Outcome) -> None:
            if layer := QgsProject.instance().mapLayer(outcome.results.get("OUTPUT", "")):
                then(layer)

        output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
        run_tool("gk:importpoints", {"FILE": str(SAMPLES / file), **options, "OUTPUT": output}, None, done)

    def with_control(control: QgsVectorLayer) -> None:
        def with_survey(survey: QgsVectorLayer) -> None:
            show_window("calibration").load_layers(survey, control)

        imported("site_survey.dat", with_survey, COORDINATES=_SITE_SYSTEM)

    imported("site_control.csv", with_control, PLACE=_IN_ITS_GRID)


def _railway(iface: Any, _: Callable[[str], Any]) -> None:
    open_tool("gk:splitalignment", {"INPUT": _added("railway.geojson").id(), "USE_Z": True})


def _added(file: str) -> QgsVectorLayer:
    """As a temporary copy, so that editing it cannot change the sample."""
    layer = QgsVectorLayer(str(SAMPLES / file), Path(file).stem).materialize(QgsFeatureRequest())
    return QgsProject.instance().addMapLayer(layer)

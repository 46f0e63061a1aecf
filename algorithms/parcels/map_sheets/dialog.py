"""The dialog of "Map sheets"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterNumber

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class MapSheets(Algorithm):
    ID = "mapsheets"
    ICON = "zones"
    TAGS = "sheet,index,nomenclature,图幅号,图幅,分幅,接图表,номенклатура,разграфка"

    def make_job(self, run: Run) -> Job:
        from .job import MapSheetsJob

        return MapSheetsJob(run)

    def displayName(self) -> str:
        return tr("Map sheets")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes the standard map sheets that cover an extent, with their numbers: Chinese or Soviet."),
            tr(
                "It gives up to 100,000 sheets, from the equator to 60° N. The zones are those of each sheet's middle. "
                "For the sheet of a feature, use the expression function gk_sheet."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        scale_help = tr("Such as 10000 for 1:10,000. From 1000000 down to 500, or to 2000 for Soviet sheets.")
        datum_help = tr(
            "The geographic CRS whose meridians and parallels bound the sheets. Empty: the extent's own datum."
        )
        scale = QgsProcessingParameterNumber(
            "SCALE", tr("Scale denominator"), QgsProcessingParameterNumber.Type.Integer, 10_000
        )
        return [
            p.described(
                QgsProcessingParameterExtent("EXTENT", tr("Extent")), tr("Without a CRS it is in degrees on the datum.")
            ),
            p.conditional(p.crs("DATUM", tr("Datum (unless the extent has one)"), datum_help)),
            p.choice(
                "SYSTEM",
                tr("Sheet system"),
                tr("Both divide the same 1:1,000,000 sheets."),
                [tr("China, GB/T 13989"), tr("Soviet")],
            ),
            p.described(scale, scale_help),
            p.sink(
                tr("Map sheets"), tr("A polygon for each sheet, on the datum."), kind=p.SourceType.TypeVectorPolygon
            ),
        ]

"""The dialog of "Which CRS is this?"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
)

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class IdentifyCrs(Algorithm):
    ID = "identifycrs"
    ICON = "zones"
    TAGS = (
        "identify,find projection,guess,unknown crs,missing crs,wrong crs,prj,swapped axes,prefix,central meridian,"
        "识别坐标系,未知坐标系,判断坐标系,带号,中央子午线,определить систему координат"
    )

    def make_job(self, run: Run) -> Job:
        from .job import IdentifyCrsJob

        return IdentifyCrsJob(run)

    def displayName(self) -> str:
        return tr("Which CRS is this?")

    def paragraphs(self) -> list[str]:
        return [
            tr("Finds the CRS of a layer that has none, or a wrong one, from a rough place or a reference layer."),
            tr(
                "It tries EPSG's CRSs for that place, other Gauss-Krüger zones, degrees and an own central meridian; "
                "also with exchanged axes, another zone prefix, millimetres and feet."
            ),
            tr(
                "A rough place shows the zone, but never the datum. A reference layer can show both. All answers "
                "that fit are listed, and the log says how far apart they are and what would settle it."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        near = QgsProcessingParameterPoint("NEAR", tr("Rough place"), optional=True)
        near_help = tr("Pick it on the map, or type longitude,latitude like 114.3,30.6 [EPSG:4326].")
        reference_help = tr(
            "Instead of a rough place: some of the same things, with a true CRS. It may hold more or fewer of them, "
            "in less detail, or as another type of geometry."
        )
        row = QgsProcessingParameterNumber(
            "CHOICE", tr("Row to repair by"), QgsProcessingParameterNumber.Type.Integer, 1, minValue=1
        )
        return [
            p.layer(tr("Input layer"), tr("The layer whose CRS is missing or in doubt.")),
            p.conditional(p.described(near, near_help)),
            p.number("RADIUS", tr("Within (m)"), tr("How far the layer may be from the rough place."), 20_000, 0),
            p.conditional(p.layer(tr("Reference layer"), reference_help, optional=True, name="REFERENCE")),
            p.described(row, tr("The rank of the answer that the repaired layer gets.")),
            p.sink(
                tr("Possible CRSs"), tr("A row for each answer, the likeliest first."), kind=p.SourceType.TypeVector
            ),
            p.sink(
                tr("Repaired"),
                tr("The input's features, with the repair and the CRS of the chosen row."),
                name="REPAIRED",
                optional=True,
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputBoolean("DECIDED", tr("The evidence settles the CRS"))]

"""The dialog of "Split alignment into zones"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.height_parameters import height_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class SplitAlignment(Algorithm):
    ID = "splitalignment"
    ICON = "zones"
    TAGS = "railway,road,route,corridor,low distortion,分带投影,铁路,公路,线路,投影带,抵偿高程面"

    def make_job(self, run: Run) -> Job:
        from .job import SplitJob

        return SplitJob(run)

    def displayName(self) -> str:
        return tr("Split alignment into zones")

    def paragraphs(self) -> list[str]:
        return [
            tr("Cuts a railway or road into the fewest zones that each hold a limit of distortion."),
            tr(
                "Each zone gets its own central meridian and projection height, or its own standard projection, as a "
                "CRS. Give the track's heights. The line may be in several pieces, drawn in any direction, but must "
                "have no branch or gap."
            ),
            tr('For one seamless grid instead, use the corridor of "Local minimal-distortion grid".'),
        ]

    def parameters(self) -> list[p.Parameter]:
        families = [tr("Gauss-Krüger: own meridian and projection height"), tr("Best standard projection")]
        family_help = tr("Standard projections need about half as many zones, but not every office takes them.")
        source = p.layer(tr("Alignment"), tr("Lines, or points in their order along the route."))
        source.setDataTypes([p.SourceType.TypeVectorLine, p.SourceType.TypeVectorPoint])
        return [
            source,
            *height_parameters(),
            p.number(
                "LIMIT",
                tr("Largest allowed distortion (ppm = mm/km)"),
                tr("High-speed rail allows 10, and roads 25."),
                10,
                2,
            ),
            p.choice("FAMILY", tr("Kind of zone"), family_help, families),
            p.number(
                "OVERLAP",
                tr("Overlap (m)"),
                tr("The length that neighbouring zones share. Both hold the limit there."),
                1000,
                0,
            ),
            p.opening_on(False, p.save_crs()),
            p.sink(
                tr("Zones"),
                tr("A line for each zone, with its chainage and its CRS."),
                kind=p.SourceType.TypeVectorLine,
            ),
            *p.report(tr("The zones, their distortion and definitions, and tie points in both neighbours.")),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("ZONES", tr("Number of zones")),
            QgsProcessingOutputNumber("MAX_PPM", tr("Worst distortion (ppm)")),
        ]

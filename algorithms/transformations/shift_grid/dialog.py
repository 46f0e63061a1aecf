"""The dialog of "Export shift grid"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterExtent

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ..outputs import TAGS, error_output

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ExportShiftGrid(Algorithm):
    ID = "exportshiftgrid"
    ICON = "transform"
    TAGS = f"{TAGS},ntv2,gsb,geotiff,arcgis,civil 3d,格网改正,сетка поправок"

    def make_job(self, run: Run) -> Job:
        from .job import ShiftGridJob

        return ShiftGridJob(run)

    def displayName(self) -> str:
        return tr("Export shift grid (NTv2)")

    def paragraphs(self) -> list[str]:
        return [
            tr("Writes a transformation between two datums as a grid of shifts, for other programs and controllers."),
            tr(
                "The grid takes longitude and latitude on the source's datum to the target's. It gets the coarsest "
                "spacing that holds the tolerance, and PROJ confirms the file. Heights are not part of it."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        extent_help = tr("Empty: around the common points, or else the area of use of the CRSs.")
        tolerance_help = tr("How far the grid may be from the transformation. A smaller one makes a larger file.")
        return [
            p.transformation_file(tr('From "Fit transformation", "Seven parameters" or "Four parameters".')),
            p.described(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), extent_help),
            p.number("TOLERANCE", tr("Tolerance (m)"), tolerance_help, 0.001),
            p.required_file(
                tr("Shift grid"), tr("NTv2 for most programs, or GeoTIFF for PROJ."), "NTv2 (*.gsb);;GeoTIFF (*.tif)"
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [error_output()]

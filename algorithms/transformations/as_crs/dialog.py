"""The dialog of "Transformation as a CRS"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString, QgsProcessingParameterMultipleLayers

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ..outputs import TAGS, crs_output, error_output

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class TransformationCrs(Algorithm):
    ID = "transformationcrs"
    ICON = "transform"
    TAGS = f"{TAGS},on the fly,custom crs,projection,自定义坐标系,动态投影,пользовательская система координат"

    def make_job(self, run: Run) -> Job:
        from .job import TransformationCrsJob

        return TransformationCrsJob(run)

    def displayName(self) -> str:
        return tr("Transformation as a CRS")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes a CRS for the old coordinates, with which QGIS transforms them on the fly."),
            tr(
                "Give it to old layers and rasters, and they are drawn in the right place in any project. Their files "
                "stay as they are, and so do their heights. If one side is a site system, the CRS is for that side."
            ),
            tr(
                "Spread residuals need a grid file, which goes into your QGIS profile. A colleague gets the same one "
                "by running this tool on the same transformation file."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        layers = QgsProcessingParameterMultipleLayers(
            "LAYERS", tr("Layers to give it to"), p.SourceType.TypeMapLayer, optional=True
        )
        inverse_help = tr("For a transformation that was made from the new coordinates to the old ones.")
        return [
            p.transformation_file(tr('From "Fit transformation", "Seven parameters" or "Four parameters".')),
            p.text("NAME", tr("Name of the CRS"), tr("Empty: the name of the transformation file.")),
            p.save_crs(),
            p.described(layers, tr("Layers in the old coordinates. Their CRS changes in this project only.")),
            *p.advanced(p.switch("INVERSE", tr("For the target's coordinates"), inverse_help)),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [crs_output(), error_output(), QgsProcessingOutputString("GRID_FILE", tr("The grid file that it needs"))]

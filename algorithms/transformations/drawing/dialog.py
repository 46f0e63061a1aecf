"""The dialog of "Transform drawing (DXF)"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ..outputs import TAGS

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run

_DXF = "DXF (*.dxf *.DXF)"


class TransformDrawing(Algorithm):
    ID = "transformdrawing"
    ICON = "transform"
    TAGS = f"{TAGS},dxf,dwg,cad,cass,autocad,drawing,图纸,图形转换,换带,чертёж"

    def make_job(self, run: Run) -> Job:
        from .job import DrawingJob

        return DrawingJob(run)

    def displayName(self) -> str:
        return tr("Transform drawing (DXF)")

    def paragraphs(self) -> list[str]:
        return [
            tr("Moves a CAD drawing through a transformation file, or from one CRS to another."),
            tr(
                "Only the geometry changes. Layers, blocks, text and extended data, such as CASS codes, stay. Arcs "
                "stay arcs; text, blocks, hatches and dimensions turn and scale with the map. Heights follow the "
                "transformation, but what lies at Z 0 stays there."
            ),
            tr(
                "The drawing's x is the easting. Coordinates and heights that are printed as text do not change. An "
                "entity that cannot be moved stays where it was, and the log names it."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        file_help = tr("A text DXF file, R12 or later. Save a DWG file as DXF first.")
        crs_help = tr("In place of a transformation file, for example to change the zone. It must be projected.")
        made_by = tr('From "Fit transformation", "Seven parameters" or "Four parameters".')
        return [
            p.input_file("FILE", tr("Drawing"), file_help, _DXF),
            p.conditional(p.transformation_file(made_by, optional=True)),
            p.switch("INVERSE", tr("Backwards, from target to source"), tr("The exact inverse of the transformation.")),
            p.conditional(p.crs("SOURCE_CRS", tr("Or the drawing's CRS"), crs_help)),
            p.conditional(p.crs("TARGET_CRS", tr("Target CRS"), crs_help)),
            p.required_file(tr("Transformed drawing"), tr("A DXF file of the same version."), "DXF (*.dxf)"),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("MOVED", tr("Entities that were moved"))]

"""The dialog of "Boundary points and table"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters
from ..parameters import PARCEL_NAMES, PARCEL_NUMBERS, TAGS, decimals_parameter, numbering_parameter, start_parameter

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class BoundaryPoints(Algorithm):
    ID = "boundarypoints"
    ICON = "parcel"
    TAGS = f"{TAGS},vertices,table,界址点成果表"

    def make_job(self, run: Run) -> Job:
        from .job import BoundaryPointsJob

        return BoundaryPointsJob(run)

    def displayName(self) -> str:
        return tr("Boundary points and table")

    def paragraphs(self) -> list[str]:
        return [
            tr("Numbers the corners of parcels, and gives their coordinates as points and as a table to print."),
            tr(
                "Each parcel is computed whole in one zone, that of its centroid. Lengths, bearings and the area "
                "follow from the rounded coordinates, in the grid's unit, so anyone can recompute them. Lines are "
                "numbered as drawn."
            ),
            tr("The report has a page for each parcel, up to 5000 parcels. For more, select some, or skip the report."),
        ]

    def parameters(self) -> list[p.Parameter]:
        source = p.layer(tr("Parcels"), tr("Polygons or lines. A layer without a CRS is taken as it is."))
        source.setDataTypes([p.SourceType.TypeVectorPolygon, p.SourceType.TypeVectorLine])
        numbering_help = tr("Numbers run on through a parcel's holes and parts.")
        return [
            source,
            p.usually(
                (*PARCEL_NUMBERS, *PARCEL_NAMES),
                p.field("NAME_FIELD", tr("Parcel name"), tr("Empty: the imported number, or else the feature's id.")),
            ),
            *grid_parameters(),
            start_parameter(),
            numbering_parameter(numbering_help),
            *p.advanced(
                p.text("POINT_PREFIX", tr("Before each number"), tr("J gives J1, J2 and so on."), "J"),
                decimals_parameter(),
            ),
            p.sink(
                tr("Boundary points"),
                tr("A point for each corner, in the layer's CRS."),
                kind=p.SourceType.TypeVectorPoint,
            ),
            *p.report(tr("For A4: each parcel's sketch, table and area.")),
        ]

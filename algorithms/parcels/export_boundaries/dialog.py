"""The dialog of "Export land-boundary file"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters
from ..parameters import (
    LAND_USES,
    PARCEL_NAMES,
    PARCEL_NUMBERS,
    TAGS,
    decimals_parameter,
    numbering_parameter,
    start_parameter,
)

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ExportBoundaries(Algorithm):
    ID = "exportboundaries"
    ICON = "parcel"
    TAGS = f"{TAGS},export,txt,报备,国土,坐标文件,导出"

    def make_job(self, run: Run) -> Job:
        from .job import ExportBoundariesJob

        return ExportBoundariesJob(run)

    def displayName(self) -> str:
        return tr("Export land-boundary file")

    def paragraphs(self) -> list[str]:
        return [
            tr("Writes polygons as China's land-boundary TXT, with their corners in Gauss-Krüger coordinates."),
            tr(
                "A file has one zone: choose it if the parcels lie in several. Each part of a polygon becomes a parcel "
                "of its own. The layout follows public samples; ask your office whether it takes it."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        return [
            p.layer(tr("Parcels"), tr("A polygon layer with a CRS."), p.SourceType.TypeVectorPolygon),
            p.usually(
                PARCEL_NUMBERS,
                p.field("ID_FIELD", tr("Parcel number"), tr("Empty: the imported one, or else running numbers.")),
            ),
            p.usually(
                PARCEL_NAMES,
                p.field("NAME_FIELD", tr("Parcel name"), tr("Empty: the imported one, or else 地块 and the number.")),
            ),
            p.usually(
                LAND_USES,
                p.field("USE_FIELD", tr("Land use"), tr("The field for 地块用途, if the office asks for it.")),
            ),
            *grid_parameters(rare=("EASTING",), default=1),
            start_parameter(),
            p.added_later(
                numbering_parameter(tr('Choose the same as in "Boundary points and table", so that the two agree.'))
            ),
            *p.advanced(
                decimals_parameter(), p.text("PRODUCER", tr("Producer"), tr("The office's name, for the header."))
            ),
            p.required_file(tr("Land-boundary file"), tr("The file to write, in GBK."), "TXT (*.txt)"),
        ]

"""The dialog of "Import land-boundary file"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters, place_parameter
from ..parameters import TAGS

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ImportBoundaries(Algorithm):
    ID = "importboundaries"
    ICON = "parcel"
    TAGS = f"{TAGS},import,txt,报备,国土,坐标文件,导入"

    def make_job(self, run: Run) -> Job:
        from .job import ImportBoundariesJob

        return ImportBoundariesJob(run)

    def displayName(self) -> str:
        return tr("Import land-boundary file")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes polygons from China's land-boundary TXT. The file names its own datum and zone."),
            tr(
                "The advanced parameters serve only for what the file does not say. A stated zone, count or area "
                "that the coordinates contradict gets a warning. A damaged parcel is kept, with its line and the "
                "reason."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        return [
            p.input_file(
                "FILE", tr("Land-boundary file"), tr("A text file with [地块坐标] in it."), "TXT (*.txt *.TXT)"
            ),
            place_parameter(default=1, has_heights=False),
            *p.advanced(
                *grid_parameters(inverse=True, default=1),
                p.conditional(p.text("ENCODING", tr("Encoding (empty: detect it)"), tr("Such as GBK or UTF-8."))),
            ),
            p.sink(
                tr("Parcels"),
                tr("A polygon for each parcel, with the file's values."),
                kind=p.SourceType.TypeVectorAnyGeometry,
            ),
        ]

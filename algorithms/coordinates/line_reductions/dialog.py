"""The dialog of "Add line reductions"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters
from ...common.dialogs.height_parameters import height_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class AddLineReductions(Algorithm):
    ID = "addlinereductions"
    ICON = "line"
    TAGS = "length,distance,bearing,azimuth,arc-to-chord,convergence,长度变形,距离改化,方向改化"

    def make_job(self, run: Run) -> Job:
        from .job import LineReductionsJob

        return LineReductionsJob(run)

    def displayName(self) -> str:
        return tr("Add line reductions")

    def paragraphs(self) -> list[str]:
        return [
            tr("Adds each line's grid, ellipsoid and ground length, with its bearing and corrections."),
            tr(
                "Lengths are summed over segments and parts, in metres. The ground length is level, at the mean "
                "height of each segment's ends. Each line is computed in one zone, that of its centroid."
            ),
            tr(
                "Directions run from the first vertex to the last. The arc-to-chord corrections are the chord's "
                "bearing minus the curved line's, at each end, in seconds."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        lines = p.SourceType.TypeVectorLine
        return [
            p.layer(tr("Input layer"), tr("A line layer with a CRS."), lines),
            *grid_parameters(rare=("EASTING",)),
            *height_parameters(),
            p.prefix("ln_"),
            p.sink(tr("With line reductions"), tr("The input's features, with the new fields."), kind=lines),
        ]

"""The dialog of "Sample: provincial capitals"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class Capitals(Algorithm):
    ID = "capitals"
    ICON = "points"
    TAGS = "sample,example,demo,china,省会"

    def make_job(self, run: Run) -> Job:
        from .job import CapitalsJob

        return CapitalsJob(run)

    def displayName(self) -> str:
        return tr("Sample: provincial capitals")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes a layer of 34 provincial capitals of China on CGCS2000, to try the other tools on."),
            tr("The positions come from a teaching exercise, or are rough city centres: no control points."),
        ]

    def parameters(self) -> list[p.Parameter]:
        kind = p.SourceType.TypeVectorPoint
        return [p.sink(tr("Provincial capitals"), tr("Points with Chinese and English names."), kind=kind)]

"""The dialog of "Change GK zone"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import table_parameters, target_grid_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ChangeZone(Algorithm):
    ID = "changezone"
    ICON = "zones"
    TAGS = "convert,neighbouring,prefix,central meridian,换带,邻带,中央子午线"

    def make_job(self, run: Run) -> Job:
        from .job import ChangeZoneJob

        return ChangeZoneJob(run)

    def displayName(self) -> str:
        return tr("Change GK zone")

    def paragraphs(self) -> list[str]:
        return [
            tr("Converts stored northings and eastings to another zone or grid on the same datum."),
            tr(
                "It goes between 3° and 6° zones, to a neighbouring zone or your own central meridian, and puts "
                "the zone prefix on or takes it off. The old fields and any geometry stay as they are."
            ),
            tr('The old coordinates are checked as in "Points from GK coordinates".'),
        ]

    def parameters(self) -> list[p.Parameter]:
        return [
            *table_parameters(),
            *target_grid_parameters(),
            p.prefix("new_"),
            p.sink(
                tr("In the new zone"), tr("The input's features, with the new fields."), kind=p.SourceType.TypeVector
            ),
        ]

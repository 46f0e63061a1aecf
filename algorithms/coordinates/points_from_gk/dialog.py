"""The dialog of "Points from GK coordinates"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import place_parameter, table_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class PointsFromGk(Algorithm):
    ID = "pointsfromgk"
    ICON = "points"
    TAGS = "inverse,table,spreadsheet,xy,latitude,longitude,高斯反算"

    def make_job(self, run: Run) -> Job:
        from .job import PointsJob

        return PointsJob(run)

    def displayName(self) -> str:
        return tr("Points from GK coordinates")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes points, with latitude and longitude, from a table of northings and eastings."),
            tr(
                "Each row's zone comes from the zone that you give, a zone field, or its easting's prefix, so "
                "mixed zones work in one run."
            ),
            tr(
                "Each point is checked against the area where the datum is used. Nothing is repaired or guessed: "
                "the log explains swapped axes, 3° zones taken for 6°, a missing prefix, or degrees given as "
                "metres. An impossible row is kept, without a point."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        output_help = tr("The rows as points, with latitude and longitude from Greenwich.")
        return [
            *table_parameters(),
            p.field("HEIGHT_FIELD", tr("Height"), tr("A field whose values become the points' Z.")),
            place_parameter(),
            p.prefix("gk_"),
            p.sink(tr("Points from coordinates"), output_help, kind=p.SourceType.TypeVectorPoint),
        ]

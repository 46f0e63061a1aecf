"""The dialog of "Add GK coordinates"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.grid_parameters import grid_parameters
from ...common.dialogs.height_parameters import height_parameters
from ...common.dialogs.in_place import InPlaceAlgorithm
from ...common.writing.columns import Column
from .columns import coordinate_columns, extra_columns

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class AddGkCoordinates(InPlaceAlgorithm):
    ID = "addgkcoordinates"
    TAGS = "northing,easting,xy,convergence,scale factor,field,高斯正算,带号,子午线收敛角"

    def make_job(self, run: Run) -> Job:
        from .job import CoordinatesJob

        return CoordinatesJob(run)

    def displayName(self) -> str:
        return tr("Add GK coordinates")

    def paragraphs(self) -> list[str]:
        return [
            tr("Adds each feature's Gauss-Krüger, NTM or UTM northing, easting and zone as fields."),
            tr(
                "The automatic grid keeps a Gauss-Krüger or NTM layer in its zone. Otherwise each feature is computed "
                "in its own zone, unless you give one. Lines, polygons and multipoints are represented by their "
                "centroid. The geometry is not changed."
            ),
            tr(
                "The coordinates are on the layer's own datum, so nothing is shifted unless you choose another "
                "datum or a grid that brings one. Then the log names the datum shift and its accuracy."
            ),
            tr(
                "Fields: gk_north, gk_east and gk_zone; on request gk_cm, gk_scale, gk_conv, gk_epsg and gk_comb. "
                "A feature that cannot be computed keeps NULLs, and the log says why."
            ),
        ]

    def all_columns(self) -> list[Column]:
        return coordinate_columns() + extra_columns()

    def parameters(self) -> list[p.Parameter]:
        extras_help = tr(
            "The EPSG code is that of the CRS whose coordinates are exactly those written, if there is one. The "
            "combined scale factor turns ground lengths into grid lengths, and needs heights (advanced parameters)."
        )
        naming = [tr("north, east"), tr("x (north), y (east), as surveyors do")]
        return [
            p.layer(tr("Input layer"), tr("Any vector layer with a CRS.")),
            *grid_parameters(),
            p.switch(
                "ONE_ZONE",
                tr("One zone for the whole layer"),
                tr("Use the zone of the layer's centre for all features. A given zone takes precedence."),
            ),
            p.choices("EXTRAS", tr("Extra fields"), extras_help, [column.alias for column in extra_columns()]),
            *p.advanced(
                p.choice("NAMING", tr("Field names"), tr("What the two coordinate fields are called."), naming)
            ),
            p.prefix("gk_"),
            *height_parameters(rare=True),
            p.sink(tr("With GK coordinates"), tr("The input's features, with the new fields.")),
        ]

"""The dialog of "Add areas"."""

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


class AddAreas(Algorithm):
    ID = "addareas"
    ICON = "parcel"
    TAGS = "area,parcel,ellipsoid,ground,hectare,面积,椭球面积,площадь"

    def make_job(self, run: Run) -> Job:
        from .job import AreasJob

        return AreasJob(run)

    def displayName(self) -> str:
        return tr("Add areas: grid, ellipsoid and ground")

    def paragraphs(self) -> list[str]:
        return [
            tr("Adds each polygon's area in the grid, on the ellipsoid and on the ground, in square metres."),
            tr(
                "The three differ because a grid stretches lengths away from its central meridian, and because the "
                "ground lies above the ellipsoid. At the edge of a 3° zone a hectare grows by about 5 m² in the grid. "
                "At 1000 m of height it is 3 m² larger on the ground than on the ellipsoid. The ground area is level: "
                "slopes do not count."
            ),
            tr(
                "Edges are straight in the layer's CRS. Each polygon is computed in one zone, that of its centroid. An "
                "invalid polygon gets no area."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        polygons = p.SourceType.TypeVectorPolygon
        return [
            p.layer(tr("Input layer"), tr("A polygon layer with a CRS."), polygons),
            *grid_parameters(rare=("EASTING",)),
            *height_parameters(),
            p.prefix("ar_"),
            p.sink(tr("With areas"), tr("The input's features, with the new fields."), kind=polygons),
        ]

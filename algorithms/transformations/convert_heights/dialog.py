"""The dialog of "Convert heights with a geoid"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.height_parameters import geoid_parameter

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ConvertHeights(Algorithm):
    ID = "convertheights"
    ICON = "transform"
    TAGS = (
        "geoid,quasigeoid,height,elevation,ellipsoidal,orthometric,normal,levelled,vertical,gnss,egm,gtx,"
        "高程转换,大地高,正常高,高程异常,似大地水准面,геоид,квазигеоид,высота"
    )

    def make_job(self, run: Run) -> Job:
        from .field_job import HeightFieldJob
        from .z_job import ZJob

        return HeightFieldJob(run) if run.given("HEIGHT_FIELD") else ZJob(run)

    def displayName(self) -> str:
        return tr("Convert heights with a geoid")

    def paragraphs(self) -> list[str]:
        return [
            tr("Turns the ellipsoidal heights of GNSS into levelled heights, or back, with a geoid grid."),
            tr(
                "The Z of every vertex is converted; positions, curves, M values and attributes stay. A feature that "
                "is not wholly inside the grid loses its heights, and gets a warning."
            ),
            tr("With a height field the geometry stays, and the field new_height is added."),
            tr("The plugin has no grid of its own. Get your country's from its mapping agency, or from cdn.proj.org."),
        ]

    def parameters(self) -> list[p.Parameter]:
        directions = [tr("Ellipsoidal (GNSS) to levelled"), tr("Levelled to ellipsoidal (GNSS)")]
        field_help = tr("Empty: Z is converted. Imported survey points without Z get one, from their field height.")
        return [
            p.layer(tr("Input layer"), tr("Points, lines or polygons, with a geographic or projected CRS.")),
            geoid_parameter(
                tr("The geoid's or quasigeoid's heights above the ellipsoid: a GeoTIFF, GTX, ISG or BYN file."), False
            ),
            p.choice(
                "DIRECTION", tr("Direction"), tr("Levelled height = ellipsoidal height - geoid height."), directions
            ),
            p.field("HEIGHT_FIELD", tr("Heights from a field"), field_help),
            p.sink(tr("Converted heights"), tr("The features with their new heights.")),
        ]

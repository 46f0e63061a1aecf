"""The dialog of "Analytic wide-zone TM"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.grid_parameters import datum_parameter, method_parameter, shift_file_parameter
from ...common.dialogs.in_place import InPlaceAlgorithm
from ...common.writing.columns import Column
from .columns import wide_zone_columns

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class WideZoneTm(InPlaceAlgorithm):
    ID = "widezonetm"
    ICON = "wide"
    TAGS = "wide,world,exact,convergence,scale factor,宽带,横轴墨卡托,复变函数"

    def make_job(self, run: Run) -> Job:
        from .job import WideZoneJob

        return WideZoneJob(run)

    def displayName(self) -> str:
        return tr("Analytic wide-zone TM")

    def paragraphs(self) -> list[str]:
        return [
            tr("Adds transverse Mercator coordinates, scale and convergence about any central meridian."),
            tr(
                "The analytic method is exact on the whole ellipsoid. For ordinary survey zones QGIS's own "
                "transform is just as good."
            ),
            tr(
                "The optional projected layer holds the geometries themselves, densified, and split where the map "
                "is cut: along the equator, from 82.6° of longitude either side round the far side of the Earth."
            ),
            tr(
                "View that layer with the project in the layer's own CRS. QGIS's reprojection of it is good to "
                "1 mm only within about 10 000 km of the central meridian: on the equator it is 0.3 m off at 75° "
                "of longitude, 138 m at 80°, and fails from 81°."
            ),
        ]

    def all_columns(self) -> list[Column]:
        return wide_zone_columns()

    def parameters(self) -> list[p.Parameter]:
        densify_help = tr("How far an edge of the projected layer may stray from its true curve.")
        meridian = p.angle(
            "CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), tr("Decimal degrees east of Greenwich."), 0
        )
        return [
            p.layer(tr("Input layer"), tr("Any vector layer with a CRS.")),
            p.suggesting(p.Suggestion.MIDDLE_MERIDIAN, meridian),
            p.number("SCALE_FACTOR", tr("Scale factor"), tr("The scale on the central meridian."), 1, 10),
            p.number("FALSE_EASTING", tr("False easting (m)"), tr("The easting of the central meridian."), 0),
            *p.advanced(
                p.angle(
                    "ORIGIN_LATITUDE", tr("Latitude of origin (degrees)"), tr("Where northings are counted from."), 0
                ),
                p.number("FALSE_NORTHING", tr("False northing (m)"), tr("The northing at the latitude of origin."), 0),
                p.number("DENSIFY", tr("Edge tolerance (m)"), densify_help, 1),
            ),
            datum_parameter(),
            shift_file_parameter(),
            method_parameter(default=1),
            p.prefix("tm_"),
            p.sink(tr("With wide-zone coordinates"), tr("The input's features, with the new fields.")),
            p.sink(
                tr("Projected geometries"),
                tr("The input's features, with their geometries in the projection."),
                "PROJECTED",
                optional=True,
            ),
        ]

"""The dialog of "Local minimal-distortion grid"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterPoint,
)

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import shift_file_parameter
from ...common.dialogs.height_parameters import height_parameters
from .shapes import shape_names

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


def _placement_parameters() -> list[p.Parameter]:
    base_help = tr(
        "The transverse Mercator grid that the local one is derived from and compared with. Empty: the layer's "
        "CRS if it is one, else the site's UTM zone on the layer's datum."
    )
    origin_help = tr(
        "Empty: for the strip, the round grid and the polynomial, the base grid's coordinate modulo 100 km; "
        "for the others, what follows from a round false origin."
    )
    rotation_help = tr("The bearing of the local north axis, clockwise from the base grid's north.")
    centre = QgsProcessingParameterPoint("CENTRE", tr("Centre"), optional=True)
    return p.advanced(
        p.crs("BASE_CRS", tr("Base grid"), base_help),
        shift_file_parameter(),
        p.described(
            centre, tr("The point that the grid is pinned to. Empty: a round coordinate in the site's middle.")
        ),
        p.number("ORIGIN_EAST", tr("Local easting of the centre (m)"), origin_help),
        p.number("ORIGIN_NORTH", tr("Local northing of the centre (m)"), origin_help),
        p.angle("ROTATION", tr("Rotation (degrees)"), rotation_help, 0),
    )


class LocalGrid(Algorithm):
    ID = "localgrid"
    ICON = "site"
    TAGS = "site,local,low distortion,ldp,engineering,ground,snake,长度变形,任意带,抵偿高程面,独立坐标系"

    def make_job(self, run: Run) -> Job:
        from .job import LocalGridJob

        return LocalGridJob(run)

    def displayName(self) -> str:
        return tr("Local minimal-distortion grid")

    def paragraphs(self) -> list[str]:
        return [
            tr("Designs a site grid whose distances match those on the ground, and gives it as a CRS."),
            tr(
                "The input is the site: points, an alignment or an area. Give its heights: every 64 m changes "
                "lengths by 10 ppm (mm/km). The report shows what each shape reaches, so one run tells you "
                "which to choose."
            ),
            tr(
                "The strip suits a north-south site, and the round grid a compact one. The best Gauss-Krüger has "
                "its own central meridian and projection height. The best standard projection can be typed into "
                "any GNSS controller. The fitted polynomial also follows the slope of the terrain, and the corridor "
                "the ups and downs of a whole railway."
            ),
            tr(
                "To put later surveys on the same grid, reproject them to the saved CRS. Running this tool on "
                "other features designs another grid."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        limit_help = tr(
            "A worse distortion gives a warning. Usual limits: 25 for city and road surveys, 20 for "
            "low-distortion projections, 10 for high-speed rail."
        )
        shape_help = tr("The first two are pinned to a centre; the others are fitted to the site.")
        objectives = [tr("Smallest worst distortion"), tr("Least squares: smallest RMS")]
        objective_help = tr(
            "On rough ground one peak sets the worst distortion; least squares serves most of the site better."
        )
        weight_help = tr(
            "How much each feature counts in least squares and in the RMS, times its length or area. A weight of 0 "
            "leaves it out of either fit."
        )
        corridor_help = tr(
            "For the corridor grid: how far either side of the line it must hold, with twice the track's distortion."
        )
        crs_help = tr("The grid's definition as WKT, for colleagues and other programs.")
        return [
            p.layer(tr("Site"), tr("Points, lines or polygons that cover the site.")),
            p.opening_on(3, p.choice("SHAPE", tr("Kind of grid"), shape_help, shape_names())),
            p.added_later(p.choice("OBJECTIVE", tr("Aim of the fit"), objective_help, objectives)),
            *height_parameters(),
            p.number("LIMIT", tr("Largest allowed distortion (ppm = mm/km)"), limit_help, 25, 2),
            p.text("NAME", tr("Name of the grid"), tr("The name that its CRS gets.")),
            p.save_crs(),
            *p.advanced(
                p.field("WEIGHT_FIELD", tr("Weights"), weight_help),
                p.added_later(p.number("CORRIDOR", tr("Corridor either side (m)"), corridor_help, 2000, 0)),
            ),
            *_placement_parameters(),
            p.prefix("loc_"),
            p.sink(tr("With local coordinates"), tr("The input's features, with the new fields.")),
            *p.report(tr("Pass or fail, a map of the distortion, and the grid's definition, in one file.")),
            p.output_file(
                "CRS_FILE", tr("CRS file"), crs_help, "WKT files (*.wkt);;Projection files (*.prj)", by_default=False
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputString("CRS_WKT", tr("The grid's CRS, as WKT")),
            QgsProcessingOutputNumber("MAX_PPM", tr("Worst distortion (ppm)")),
            QgsProcessingOutputNumber("RMS_PPM", tr("RMS of the distortion (ppm)")),
            QgsProcessingOutputNumber("SHARE_WITHIN", tr("Share of the site within the limit (0 to 1)")),
            QgsProcessingOutputBoolean("PASSED", tr("Passed")),
        ]

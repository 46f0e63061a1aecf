"""The dialog of "Fit transformation"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.fitting.models import HEIGHT_MODELS, MODELS
from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.height_parameters import geoid_parameter
from ...common.dialogs.point_file_parameters import point_file_filter, text_file_parameters
from ..outputs import TAGS, crs_output, file_output, pipeline_output
from ..parameters import source_unit, target_unit

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


def _source_parameters() -> list[p.Parameter]:
    return [
        p.conditional(p.usually(p.POINT_NAMES, p.field("NAME_FIELD", tr("Source: point name"), _name_help()))),
        _axis(p.field("NORTH_FIELD", tr("Source: northing"), _axis_help()), "source_north", "old_north", "north"),
        _axis(p.field("EAST_FIELD", tr("Source: easting"), _axis_help()), "source_east", "old_east", "east"),
        p.conditional(p.crs("SOURCE_CRS", tr("Source CRS"), _crs_help())),
        *p.advanced(p.conditional(p.field("HEIGHT_FIELD", tr("Source: height"), _height_help())), source_unit()),
    ]


def _target_parameters() -> list[p.Parameter]:
    north = p.field("TARGET_NORTH_FIELD", tr("Target: northing"), _axis_help(), of="TARGET")
    east = p.field("TARGET_EAST_FIELD", tr("Target: easting"), _axis_help(), of="TARGET")
    return [
        _axis(north, "target_north", "new_north", "north"),
        _axis(east, "target_east", "new_east", "east"),
        p.conditional(p.crs("TARGET_CRS", tr("Target CRS"), _crs_help())),
        *p.advanced(
            p.conditional(p.field("TARGET_NAME_FIELD", tr("Target: point name"), _name_help(), of="TARGET")),
            p.conditional(p.field("TARGET_HEIGHT_FIELD", tr("Target: height"), _height_help(), of="TARGET")),
            target_unit(),
        ),
    ]


def _axis(field: p.Parameter, *usual_names: str) -> p.Parameter:
    return p.conditional(p.suggesting(p.Suggestion.FIELD_OF_TABLE, field, *usual_names))


def _name_help() -> str:
    return tr("Points of two layers are matched by name, whatever its case.")


def _axis_help() -> str:
    return tr(
        "Empty: the geometry. In a geographic CRS: degrees, from Greenwich. In a geocentric one east, north and height "
        "are X, Y and Z."
    )


def _height_help() -> str:
    return tr("In that side's unit. Empty: with the geometry, its Z or an imported file's heights; with fields, none.")


def _crs_help() -> str:
    return tr("Empty: the layer's CRS for a geometry, and a site system for fields.")


class FitTransformation(Algorithm):
    ID = "fittransformation"
    ICON = "transform"
    TAGS = (
        f"{TAGS},site calibration,common points,control,least squares,affine,"
        "四参数,七参数,高程拟合,点校正,公共点,калибровка"
    )

    def make_job(self, run: Run) -> Job:
        from .job import FitJob

        return FitJob(run)

    def displayName(self) -> str:
        return tr("Fit transformation (site calibration)")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fits four or seven parameters, or another model, to points that are known in two systems."),
            tr(
                "The points are in one table or file with both pairs of coordinates, or in two layers with the same "
                "names. Take five or more, around the whole job. To transform heights too, choose a height model."
            ),
            tr(
                "The report says whether the fit passed, names blunders, and shows what every model reaches on points "
                'that it has not seen. Save the transformation file, and use it in "Apply transformation".'
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        table = p.SourceType.TypeVector
        source_help = tr("A point layer or a table. Or else give a file, among the advanced parameters.")
        target_help = tr(
            "A second layer, matched by name. For one table with both sides, choose that table again; a script may "
            "leave it out."
        )
        file_help = tr(
            'Any file that "Import survey points" reads. It holds both sides, or the source\'s side for a target layer.'
        )
        columns_help = tr(
            "In order, such as name,north,east,target_north,target_east. The words are name, north, east, height, "
            "target_north, target_east and target_height. Any other word names a column, as for the check points."
        )
        model_help = tr(
            "A similarity suits a site or a town. Seven parameters suit a region, and need both CRSs or heights. An "
            "own meridian suits a city grid or an MSK: leave its CRS empty."
        )
        height_help = tr(
            "For the difference in height that remains. None: plane models leave heights as they are. A table's "
            "height fields are among the advanced parameters."
        )
        tolerance_help = tr("The fit passes if no point is farther off. A smaller error is never called a blunder.")
        leave_out_help = tr("Their names, with commas between. They get residuals, but are neither fitted nor judged.")
        spread_help = tr(
            "Bends the result smoothly, so that common points land on their given values. For distorted old networks."
        )
        geoid_help = tr(
            "For ellipsoidal heights on one side and levelled ones on the other. The height model fits the rest."
        )
        side_help = tr("With a geoid grid. The fit warns if the heights do not show it.")
        sides = [tr("The side that the heights show"), tr("The source"), tr("The target")]
        return [
            p.conditional(p.layer(tr("Source points"), source_help, table, True)),
            *p.advanced(
                p.conditional(p.input_file("FILE", tr("File of points"), file_help, point_file_filter(), True)),
                p.conditional(p.text("COLUMNS", tr("Columns"), columns_help)),
            ),
            *_source_parameters(),
            p.conditional(p.layer(tr("Target points (may be the same table)"), target_help, table, True, "TARGET")),
            *_target_parameters(),
            p.choice("MODEL", tr("Model"), model_help, [model.title() for model in MODELS]),
            p.choice("HEIGHT_MODEL", tr("Height model"), height_help, [model.title() for model in HEIGHT_MODELS]),
            p.number("TOLERANCE", tr("Tolerance (m)"), tolerance_help, 0.02),
            p.switch("DROP_BLUNDERS", tr("Leave blunders out of the fit"), tr("They are named either way.")),
            p.text("LEAVE_OUT", tr("Points to leave out"), leave_out_help),
            *p.advanced(
                p.switch("SPREAD", tr("Spread the residuals"), spread_help),
                geoid_parameter(geoid_help, optional=True),
                p.added_later(p.choice("ELLIPSOIDAL_SIDE", tr("Ellipsoidal heights are in"), side_help, sides)),
                *text_file_parameters(),
                p.field(
                    "SIGMA_FIELD",
                    tr("Standard deviation (m)"),
                    tr("A field of the source. Each point's weight is 1/σ²."),
                ),
                p.field(
                    "CHECK_FIELD",
                    tr("Check points"),
                    tr("A field of the source. Where it is true, the point is not fitted, only compared."),
                ),
            ),
            p.sink(
                tr("Residuals"),
                tr("A row for each point: computed minus given, in metres."),
                kind=p.SourceType.TypeVectorPoint,
            ),
            file_output(),
            *p.report(tr("The verdict, a map of the residuals, the parameters, and all models compared.")),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("RMS", tr("RMS of the fitted points (m)")),
            QgsProcessingOutputNumber("CHECK_RMS", tr("RMS of the check points (m)")),
            QgsProcessingOutputNumber("BLUNDERS", tr("Number of blunders")),
            QgsProcessingOutputBoolean("PASSED", tr("Passed")),
            QgsProcessingOutputNumber("CENTRAL_MERIDIAN", tr("The own meridian (°)")),
            pipeline_output(),
            crs_output(),
        ]

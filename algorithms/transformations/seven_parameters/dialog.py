"""The dialog of "Seven parameters"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ..outputs import TAGS, crs_output, file_output, pipeline_output

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class SevenParameters(Algorithm):
    ID = "sevenparameters"
    ICON = "transform"
    TAGS = f"{TAGS},bursa-wolf,towgs84,three parameters,七参数,三参数,布尔莎"

    def make_job(self, run: Run) -> Job:
        from .job import SevenParametersJob

        return SevenParametersJob(run)

    def displayName(self) -> str:
        return tr("Seven parameters (known)")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes a transformation file from the three or seven parameters of a datum shift."),
            tr(
                "Two conventions give the rotations opposite signs, and the wrong one is metres off. Position vector "
                "is that of +towgs84 and EPSG method 9606. Coordinate frame is that of EPSG method 9607, GOST 32453 "
                "and most Chinese texts. Ask whoever gave you the numbers, and try a known point."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        crs_help = tr(
            "Geographic, projected or geocentric. The parameters lead from the source's datum to the target's."
        )
        shift_help, turn_help = tr("Along that geocentric axis."), tr("About that geocentric axis, in seconds of arc.")
        conventions = [tr("Not chosen"), tr("Position vector"), tr("Coordinate frame")]
        heights = [tr("Transformed: for ellipsoidal heights"), tr("Kept: for levelled heights")]
        heights_help = tr(
            "Heights above sea level do not depend on the ellipsoid, so keep them. Transforming them would move them "
            "by tens of metres."
        )
        exact_help = tr(
            "For parameters that were made with the full rotation matrix. Controllers and most published sets use "
            "the small-angle formula: leave it unticked for those."
        )
        return [
            p.crs("SOURCE_CRS", tr("Source CRS"), crs_help, optional=False),
            p.crs("TARGET_CRS", tr("Target CRS"), crs_help, optional=False),
            *(p.number(f"SHIFT_{axis}", tr("Shift {axis} (m)").format(axis=axis), shift_help, 0, 6) for axis in "XYZ"),
            *(
                p.number(f"ROTATION_{axis}", tr("Rotation {axis} (″)").format(axis=axis), turn_help, 0, 8)
                for axis in "XYZ"
            ),
            p.number("SCALE_PPM", tr("Scale difference (ppm)"), tr("A factor of 1.000002 is 2 ppm."), 0, 8),
            p.choice(
                "CONVENTION", tr("Convention of the rotations"), tr("Needed if there is a rotation."), conventions
            ),
            p.opening_on(1, p.added_later(p.choice("HEIGHTS", tr("Heights"), heights_help, heights))),
            *p.advanced(p.added_later(p.switch("EXACT", tr("Exact rotation"), exact_help))),
            file_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [pipeline_output(), crs_output()]

"""The dialog of "Four parameters"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ..outputs import TAGS, crs_output, file_output, pipeline_output
from ..parameters import source_unit, target_unit

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class FourParameters(Algorithm):
    ID = "fourparameters"
    ICON = "transform"
    TAGS = f"{TAGS},similarity,site,rotate,四参数,平面转换"

    def make_job(self, run: Run) -> Job:
        from .job import FourParametersJob

        return FourParametersJob(run)

    def displayName(self) -> str:
        return tr("Four parameters (known)")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes a transformation file from a known shift, rotation and scale in the plane."),
            tr(
                "N′ = shift north + scale · (N cos θ − E sin θ), and E′ = shift east + scale · (N sin θ + E cos θ), "
                "in metres. It turns about (0, 0), so give every digit, and a CRS whose eastings have the zone prefix "
                "only if the parameters were made with it."
            ),
            tr(
                "With an origin, N, E, N′ and E′ all count from that point. Shifts and the origin are always in "
                "metres, also for a site system in another unit."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        crs_help, shift_help = tr("Empty: a site system."), tr("Added after turning and scaling.")
        origin_help = tr("The point about which it turns and scales. That point moves by exactly the two shifts.")
        return [
            p.crs("SOURCE_CRS", tr("Source CRS"), crs_help),
            source_unit(),
            p.crs("TARGET_CRS", tr("Target CRS"), crs_help),
            target_unit(),
            p.number("SHIFT_NORTH", tr("Shift north (m)"), shift_help, 0, 6),
            p.number("SHIFT_EAST", tr("Shift east (m)"), shift_help, 0, 6),
            p.angle("ROTATION", tr("Rotation (degrees)"), tr("θ, which is added to every bearing."), 0, 12),
            p.number("SCALE", tr("Scale factor"), tr("A factor such as 1.000025, not ppm."), 1, 14),
            p.added_later(p.number("SHIFT_HEIGHT", tr("Shift in height (m)"), tr("Added to every height."), 0, 6)),
            p.added_later(p.number("ORIGIN_NORTH", tr("Origin north, in the source (m)"), origin_help, 0, 6)),
            p.added_later(p.number("ORIGIN_EAST", tr("Origin east, in the source (m)"), origin_help, 0, 6)),
            file_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [pipeline_output(), crs_output()]

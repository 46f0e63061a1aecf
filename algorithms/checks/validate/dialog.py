"""The dialog of "Validate GK coordinates"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class Validate(Algorithm):
    ID = "validate"
    ICON = "validate"
    TAGS = "check,audit,verify,test,residual,检核,验证"

    def make_job(self, run: Run) -> Job:
        from .job import ValidationJob

        return ValidationJob(run)

    def displayName(self) -> str:
        return tr("Validate GK coordinates")

    def paragraphs(self) -> list[str]:
        return [
            tr("Checks this plugin, or a layer's stored coordinates, against QGIS's own transform."),
            tr(
                "With no input it computes 34 Chinese provincial capitals in CGCS2000 zone 20 by every method, and "
                "compares them with QGIS and with published values. Just press Run."
            ),
            tr(
                "Given a layer and its stored northing and easting fields, it audits those instead, and names "
                "swapped axes or a wrong zone when it sees them."
            ),
            tr("The check passes only if every feature could be compared and lies within the tolerance."),
        ]

    def parameters(self) -> list[p.Parameter]:
        stored_help = tr("To audit: the field that holds this coordinate. Empty: the plugin's own result is checked.")
        return [
            p.layer(tr("Input layer"), tr("Empty: the bundled provincial capitals, in zone 20."), optional=True),
            p.field("NORTH_FIELD", tr("Stored northing"), stored_help),
            p.field("EAST_FIELD", tr("Stored easting"), stored_help),
            *grid_parameters(rare=("EASTING",)),
            p.number(
                "TOLERANCE", tr("Tolerance (m)"), tr("The largest distance from QGIS's result that passes."), 0.001, 6
            ),
            p.prefix("v_"),
            p.sink(tr("Residuals"), tr("The features, with QGIS's coordinates and each method's distance from them.")),
            *p.report(tr("The verdict, a map, a plot and a table, in one file.")),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("MAX_ERROR", tr("Largest error (m)")),
            QgsProcessingOutputBoolean("PASSED", tr("Passed")),
        ]

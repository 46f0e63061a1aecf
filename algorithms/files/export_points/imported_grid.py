"""Points that were imported from a grid, but placed in degrees. Only their fields north and east tell of that grid."""

from __future__ import annotations

import numpy as np

from ....core.findings import Finding
from ....core.grids.grid import Easting
from ....core.maths import Array, Integers
from ....core.messages import tr
from ...common.crs.survey_grids import is_survey_grid
from ...common.jobs.imported_fields import is_imported
from ...common.reading.batch import Batch
from ...common.running.options import AUTOMATIC
from ...common.running.run import Run

_OTHER_GRID = 5000.0  # metres; no datum shift is as large


def may_leave_imported_grid(run: Run) -> bool:
    """Whether such a layer is to get 6° zones only because nothing else was chosen. Ask before the grid is read."""
    is_chosen = (run.given("GRID") and run.option("GRID") != AUTOMATIC) or run.option("EASTING") != Easting.GRID
    has_fields = is_imported(run.source) and all(run.source.fields().lookupField(one) >= 0 for one in ("north", "east"))
    return has_fields and not is_chosen and not is_survey_grid(run.source.sourceCrs())


def other_grid_finding(run: Run, batch: Batch, owner: Integers, east: Array, north: Array) -> Finding:
    """`east` and `north` are those that are written. `owner` is the index in the batch of each point's feature."""
    apart = np.hypot(east - batch.numbers("east")[owner], north - batch.numbers("north")[owner])
    message = tr(
        "These points were imported from another grid, as their fields north and east show, but are written in "
        'Gauss-Krüger 6°. Choose their grid in {parameter}, or import them with "Geometries" (PLACE) in the grid\'s '
        "CRS."
    )
    return Finding(apart > _OTHER_GRID, message.format(parameter=run.label("GRID")))

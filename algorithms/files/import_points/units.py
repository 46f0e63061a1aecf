"""The units of a file's coordinates and heights, and the warnings about them."""

from __future__ import annotations

import math
from typing import NamedTuple

from ....core.files.base.metadata import is_nearly_same_unit
from ....core.files.column_titles import other_unit_in, says_metres
from ....core.files.points.point_file import PointFile
from ....core.files.tables.layout import Layout
from ....core.messages import tr
from ...common.crs.vertical import height_unit, metres_in
from ...common.jobs.zone_projector import ZoneProjector
from ...common.running.run import Run


class UnitFactors(NamedTuple):
    """What a file's numbers are multiplied by."""

    to_grid: float  # coordinates, into the grid's unit
    height_to_metres: float
    height_to_z: float


def unit_factors(run: Run, file: PointFile, projector: ZoneProjector) -> UnitFactors:
    """One foot is not converted to the other: files seldom say rightly which they have."""
    layout, file_unit, grid_unit = file.layout, file.reader.metadata.unit, abs(projector.grid.east_unit)
    z_unit = grid_unit
    warn_of_title_units(run, layout, grid_unit)
    if grid_unit != 1:
        z_unit = height_unit(projector.crs(0.0)) or grid_unit
        for title in filter(says_metres, layout.titles_of("north")):
            _warn_of_title(run, title)

    to_grid, height_to_metres = 1.0, z_unit
    if file_unit is not None and not is_nearly_same_unit(file_unit, grid_unit):
        to_grid, height_to_metres = file_unit / grid_unit, file_unit
        message = tr("The file's unit is {unit:.7g} m. Its coordinates were converted to the grid's.")
        run.warn(message.format(unit=file_unit))
    elif file_unit is not None and not math.isclose(file_unit, grid_unit):
        run.warn(tr("The file names another foot than the grid's, 2 ppm apart. It was read in the grid's."))

    if any(map(says_metres, layout.titles_of("height"))):
        height_to_metres = 1.0
    if height_to_metres != 1 and layout.has("height"):
        message = tr(
            "The heights were taken to be in units of {unit:.7g} m, like the coordinates. The field height is in "
            "metres."
        )
        run.warn(message.format(unit=height_to_metres))
    return UnitFactors(to_grid, height_to_metres, height_to_metres / z_unit)


def warn_of_title_units(run: Run, layout: Layout, unit_as_read: float = 1.0) -> None:
    """Of the titles that name another unit than the one, given in metres, in which their columns are read."""
    for title in layout.titles_with_other_units():
        unit = metres_in(other_unit_in(title))
        if unit is None or not is_nearly_same_unit(unit, unit_as_read):
            _warn_of_title(run, title)


def _warn_of_title(run: Run, title: str) -> None:
    message = tr('The column "{title}" names a unit, but its values were not converted. Check them.')
    run.warn(message.format(title=title))

"""Reads a file's first rows with some settings, as the import would, and writes nothing."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingFeedback

from ....core.files.base.coordinates import Coordinates
from ....core.files.base.reader import Reader
from ....core.files.points.point_file import PointFile
from ....core.files.tables.layout import UnclearColumns
from ....core.messages import InputError
from ...common.running.run import Cancelled, Run
from .degrees_reading import DegreesReading, GeocentricReading
from .grid_reading import GridReading
from .reading import Reading, SiteReading

_READINGS: dict[Coordinates, Callable[[Run, PointFile], Reading]] = {
    Coordinates.GRID: GridReading,
    Coordinates.DEGREES: DegreesReading,
    Coordinates.PACKED: DegreesReading,
    Coordinates.SITE: SiteReading,
    Coordinates.GEOCENTRIC: GeocentricReading,
}
_IN_DEGREES = 0  # of PLACE; in the grid, the whole file would be read to choose the zone


def start_reading(run: Run, reader: Reader) -> tuple[PointFile, Reading]:
    file = PointFile(reader, Coordinates(run.option("COORDINATES")), run.text("COLUMNS"))
    return file, _READINGS[file.coordinates](run, file)


class TrialOutcome(NamedTuple):
    has_points: bool = False  # at least half of the rows
    is_plausible: bool = False  # and without a doubt about where they are
    other_columns: tuple[str, ...] = ()  # values of COLUMNS that are worth trying
    is_order_stated: bool = False  # so those would go against the file, or the user


def try_settings(run: Run, parameters: dict[str, Any], reader: Reader) -> TrialOutcome:
    run.stop_if_cancelled()
    try:
        quiet = Run(run.algorithm, {**parameters, "PLACE": _IN_DEGREES}, run.context, QgsProcessingFeedback(False))
        file, reading = start_reading(quiet, reader.unread_copy())
        points = reading.points(file.first_rows())
    except Cancelled:
        raise
    except UnclearColumns as error:
        return TrialOutcome(other_columns=tuple(error.options))
    except InputError:
        return TrialOutcome()
    has_point = np.isfinite(points.x + points.y)
    is_plausible = has_point & (not reading.is_grid_doubtful)
    for finding in points.findings:
        if finding.is_warning:
            is_plausible &= ~finding.where
    # Both orders, since some formats count COLUMNS from the file, and the layout from their own header.
    orders = (file.layout.describe(), file.layout.swapped().describe()) if reading.may_advise_swapping() else ()
    return TrialOutcome(has_point.mean() >= 0.5, is_plausible.mean() >= 0.5, orders, file.layout.is_order_stated)

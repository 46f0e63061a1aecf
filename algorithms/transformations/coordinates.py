"""A system's coordinates from a layer: out of its fields, or its geometries."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.angles import angle_or_nan
from ...core.maths import Array
from ...core.messages import InputError, tr
from ...core.number_text import number_pair, to_float
from ...core.transformations.systems import GEOGRAPHIC, System
from ..common.reading.batch import Batch
from ..common.running.run import Run


class CoordinateFields(NamedTuple):
    """Without east and north, the geometry is meant."""

    east: str | None
    north: str | None
    height: str | None


def coordinate_fields(run: Run, prefix: str, source: Any) -> CoordinateFields:
    """`prefix` is what the parameters' names begin with."""
    east, north, height = (f"{prefix}{axis}_FIELD" for axis in ("EAST", "NORTH", "HEIGHT"))
    fields = CoordinateFields(run.field(east, source), run.field(north, source), run.field(height, source))
    if fields.east or fields.north:
        run.field_pair(prefix, source)  # refuses one without the other
    elif source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        message = tr("The table has no geometry. Choose {north} and {east}.")
        if prefix and not run.given("TARGET"):
            message += " " + tr("The dialog lists its fields once you choose it as the target points too.")
        raise InputError(message.format(north=run.label(north), east=run.label(east)))
    return fields


def stored_points(batch: Batch, fields: CoordinateFields, system: System) -> Array:
    """Three rows; NaN for what is empty or no number."""
    cells = zip(batch.values(fields.east or ""), batch.values(fields.north or ""))
    pairs = [position_in(east, north, system.kind) for east, north in cells]
    heights = batch.numbers(fields.height) if fields.height else np.full(len(pairs), np.nan)
    return np.array([*np.array(pairs, float).T, heights])


def position_in(east: object, north: object, kind: str) -> tuple[float, float]:
    """What two cells say, in that kind of system."""
    return (_angle(east), _angle(north)) if kind == GEOGRAPHIC else number_pair(east, north)


def _angle(value: object) -> float:
    return angle_or_nan(value) if isinstance(value, str) else to_float(value)

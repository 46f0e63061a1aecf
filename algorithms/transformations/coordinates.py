"""A system's coordinates from a layer: out of its fields, or its geometries."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.angles import angle_or_nan
from ...core.maths import Array
from ...core.messages import InputError, tr
from ...core.number_text import number_pair, to_float
from ...core.transformations.systems import GEOGRAPHIC, PROJECTED, System
from ..common.crs.definitions import label_of
from ..common.crs.frames import kind_of
from ..common.crs.vertical import height_unit
from ..common.reading.batch import Batch
from ..common.running.run import Run


def coordinate_fields(run: Run, start: str, source: Any) -> list[str | None]:
    """East, north and height; all None if the geometry is meant. `start` is what the parameters' names begin with."""
    names = [f"{start}{axis}_FIELD" for axis in ("EAST", "NORTH", "HEIGHT")]
    fields = [run.field(name, source) for name in names]
    if fields[0] or fields[1]:
        run.field_pair(start, source)
    if not fields[0] and source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        message = tr("The table has no geometry. Choose {north} and {east}.")
        if names[0].startswith("TARGET") and not run.given("TARGET"):
            message += " " + tr("The dialog lists its fields once you choose it as the target points too.")
        raise InputError(message.format(north=run.label(names[1]), east=run.label(names[0])))
    return fields


def stored_points(batch: Batch, fields: list[str | None], system: System) -> Array:
    """Three rows; NaN for what is empty or no number."""
    pairs = zip(batch.values(fields[0] or ""), batch.values(fields[1] or ""))
    east, north = np.array(
        [
            (_angle(one), _angle(other)) if system.kind == GEOGRAPHIC else number_pair(one, other)
            for one, other in pairs
        ],
        float,
    ).T
    return np.array([east, north, batch.numbers(fields[2]) if fields[2] else np.nan * east])


def _angle(value: object) -> float:
    return angle_or_nan(value) if isinstance(value, str) else to_float(value)


def warn_of_height_unit(run: Run, crs: QgsCoordinateReferenceSystem | None) -> None:
    if crs is not None and kind_of(crs) == PROJECTED and height_unit(crs) is None:
        message = tr("{crs} is not in metres, but its heights were taken as metres. Choose a CRS with a vertical part.")
        run.warn(message.format(crs=label_of(crs)))

"""The fields `north`, `east` and `height`, as "Import survey points" makes them.

They hold the file's numbers. When a later tool moves the points, these fields stay as they were.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....core.findings import Finding
from ....core.maths import Array, metres_apart
from ....core.messages import tr
from ....core.transformations.step import Step, through
from ....core.transformations.systems import GEOGRAPHIC, SITE
from ..crs.definitions import unit_length
from ..crs.frames import between, kind_of
from ..crs.vertical import unmarked
from ..reading.batch import Batch

_ALWAYS_MADE = ("name", "code", "height", "line", "problem")
_SAME_POSITION = 0.01  # metres


def is_imported(source: Any) -> bool:
    """Then its field `height` has the points' heights, and its Z is in the unit of its plane."""
    return all(source.fields().lookupField(name) >= 0 for name in _ALWAYS_MADE)


def imported_heights(batch: Batch) -> Array:
    """In metres; in a site system that states no unit, as the file had them."""
    return unmarked(batch.numbers("height"))


class StaleFields:
    """Doubts fields called north and east that put the points elsewhere than the geometries do.

    `crs` is the system in which the fields are taken to be. On another datum than the layer's, they may well differ.
    """

    def __init__(self, source: Any, east: str | None, north: str | None, crs: QgsCoordinateReferenceSystem) -> None:
        self._is_in_degrees, self._unit = kind_of(crs) == GEOGRAPHIC, unit_length(crs)
        is_points = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
        has_the_names = (str(east).lower(), str(north).lower()) == ("east", "north")
        self._from_geometry = _steps(source.sourceCrs(), crs) if is_points and has_the_names else None

    def finding(self, batch: Batch, east: Array, north: Array) -> Finding:
        """`east` and `north` are what the fields give, in that system."""
        message = tr(
            "The fields north and east disagree with the geometry. They may be from before a transformation, which "
            "moves only the geometry. Use the geometry, or the fields new_north and new_east."
        )
        if self._from_geometry is None:
            return Finding(np.zeros(len(east), bool), message)
        x, y, _ = batch.positions()
        x, y, _ = through(self._from_geometry, np.array([x, y, np.zeros(len(x))]))
        apart = metres_apart(x, y, east, north) if self._is_in_degrees else np.hypot(x - east, y - north) * self._unit
        return Finding(apart > _SAME_POSITION, message)


def _steps(layer_crs: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem) -> list[Step] | None:
    """None if the two cannot be compared. Nothing says that two site systems are the same."""
    return None if SITE in (kind_of(layer_crs), kind_of(crs)) else between(layer_crs, crs)

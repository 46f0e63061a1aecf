"""The datum shifts from the evidence to each candidate, and how far each can be trusted."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ....core.maths import wrap_longitude
from ...common.crs.datum_shift import DatumShift
from ...common.crs.datums import Datum

UNKNOWN_SHIFT = 300.0  # metres by which an older datum may lie from another
_MODERN_SHIFT = 3.0  # the same between two geocentric datums
_ACCURACIES = 3  # times its stated accuracy by which a known shift may be off


def is_modern(datum: Datum) -> bool:
    """By its ellipsoid, which is then that of GRS 80 within a metre."""
    return abs(datum.ellipsoid.semi_major_axis - 6378137) <= 1


class CandidateShift:
    def __init__(self, source: Datum, target: Datum, place: complex, context: QgsCoordinateTransformContext) -> None:
        self._shift = None if target.is_like(source) else DatumShift(source.origin, target, context)
        self.is_known, self.slack = True, 0.0
        self.name = ""  # of the operation, if one is known
        if self._shift is None:
            return
        operation = self._shift.operation_at(place.real, place.imag)
        is_covered = operation is not None and operation.covers(np.array([place.real]), np.array([place.imag]))[0]
        if operation and is_covered and not operation.is_ballpark and operation.has_accuracy:
            self.slack = min(_ACCURACIES * operation.accuracy, UNKNOWN_SHIFT)
        elif operation and not operation.is_ballpark and (source.own_shift or target.own_shift):
            self.slack = _MODERN_SHIFT  # a CRS's own parameters state no accuracy
        else:
            self.is_known = False
            self.slack = _MODERN_SHIFT if is_modern(source) and is_modern(target) else UNKNOWN_SHIFT
        if operation and self.is_known:
            self.name = operation.name

    @property
    def is_vague(self) -> bool:
        return self.slack >= UNKNOWN_SHIFT

    def at(self, positions: Any) -> Any:
        """What it adds to longitude + i latitude; 0 where it fails."""
        if self._shift is None:
            return np.zeros_like(positions)
        lon, lat, _ = self._shift.apply(positions.real.copy(), positions.imag.copy())
        return np.nan_to_num(wrap_longitude(lon - positions.real) + 1j * (lat - positions.imag))

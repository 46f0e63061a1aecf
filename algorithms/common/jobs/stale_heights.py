"""Heights that a layer has newer ones for. A transformation changes Z, or adds new_height, but changes no field."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ....core.findings import Finding
from ....core.maths import Array, Integers, Mask
from ....core.messages import tr
from ..crs.vertical import unmarked, z_unit
from ..reading.batch import Batch
from .imported_fields import is_imported

_NEW_HEIGHT = re.compile(r"new_height(_\d+)?", re.IGNORECASE)
_SAME_HEIGHT = 0.005  # metres; a field may be rounded to centimetres
_SAME_CHANGE = 0.1  # the share by which two geoids of one place may differ


class StaleHeights:
    """`field` has the heights that a tool uses, in metres. None: it uses Z."""

    def __init__(self, source: Any, field: str | None) -> None:
        names = source.fields().names()
        self._field = field
        self._original = next((name for name in names if name.lower() == "height"), None)
        self._newest = next(filter(is_new_height, reversed(names)), None)
        self._z_unit = z_unit(source.sourceCrs())
        self._is_imported = is_imported(source)

    def findings(self, batch: Batch, owner: Integers, z: Array) -> list[Finding]:
        """`z` is in the layer's unit, or NaN. `owner` is the index in the batch of each value's feature."""
        z = unmarked(z) * self._z_unit
        if not self._is_imported:
            z = np.where(z == 0, np.nan, z)  # a drawing's "no height"
        original, newest = _heights(batch, self._original)[owner], _heights(batch, self._newest)[owner]
        used = _heights(batch, self._field)[owner] if self._field else z
        if self._field and is_new_height(self._field):
            used = used * self._z_unit

        disagrees_with_z = _differ(used, z)
        if self._field == self._newest and self._z_unit == 1:  # then Z may be the older of the two
            disagrees_with_z &= _differ(original, z)
        is_original = np.abs(used - original) <= _SAME_HEIGHT
        # "Apply transformation" writes new_height in the unit of Z.
        is_superseded = is_original & _differ(used, newest) & _differ(used, newest * self._z_unit)
        against_z = tr(
            "The field {field} disagrees with Z. It may be from before a transformation, which changes only Z, or not "
            "be in metres. To use Z, choose no height field."
        )
        superseded = tr(
            "The field {field} has other heights than those that were used, and may be newer. To use it, choose it as "
            "the height field."
        )
        return [
            Finding(disagrees_with_z, against_z.format(field=self._field)),
            Finding(is_superseded & ~disagrees_with_z, superseded.format(field=self._newest)),
        ]


def converted_before(metres: Array, original: Array, changes: Array) -> Finding:
    """`original` is the field height, which stays as it was. `changes` are those that this run is about to make."""
    message = tr(
        "These heights differ from the field height by about as much as this run changes them, so they seem to be "
        "converted already. Now they are converted twice: start from the layer as it was imported."
    )
    is_same_change = np.abs(metres - original - changes) <= _SAME_HEIGHT + _SAME_CHANGE * np.abs(changes)
    return Finding(is_same_change & (np.abs(changes) > 3 * _SAME_HEIGHT), message)


def is_new_height(field: str) -> bool:
    return bool(_NEW_HEIGHT.fullmatch(field))


def _heights(batch: Batch, field: str | None) -> Array:
    return unmarked(batch.numbers(field)) if field else np.full(len(batch.ids), np.nan)


def _differ(one: Array, other: Array) -> Mask:
    """False where either is missing."""
    return np.abs(one - other) > _SAME_HEIGHT

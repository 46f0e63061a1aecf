"""New fields: their values, and names that clash with nothing."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFields

from ....core.maths import Array
from ....core.messages import tr
from .columns import Column, Kind

SHAPEFILE_NAME = 10  # bytes


def free_names(
    existing: Iterable[str], prefix: str, columns: list[Column], limit: int | None
) -> tuple[list[str], list[str]]:
    """A name for each column, and a warning for each that is not the one asked for."""
    taken: set[str] = set()
    for name in existing:
        taken.add(_as_stored(name, taken, limit))
    names, warnings = [], []
    for column in columns:
        suffix = column.suffix or column.key
        short = _joined(prefix, suffix, "", limit)
        name = short
        number = 1
        while name.lower() in taken:
            number += 1
            name = _joined(prefix, suffix, f"_{number}", limit)
        taken.add(name.lower())
        names.append(name)
        if name != short:
            warnings.append(
                tr("The field name {wanted} is taken, so the new values are in {name}.").format(wanted=short, name=name)
            )
        elif name != prefix + suffix:
            message = tr("A shapefile's field names have ten characters at most, so {wanted} is called {name}.")
            warnings.append(message.format(wanted=prefix + suffix, name=name))
    return names, warnings


def as_attributes(values: Array, kind: Kind) -> list[Any]:
    """Python numbers, with None for anything that is not finite."""
    usable = np.isfinite(values)
    result: list[Any] = (np.where(usable, values, 0).astype(int) if kind is Kind.INTEGER else values).tolist()
    for index in np.flatnonzero(~usable).tolist():
        result[index] = None
    return result


def extended(fields: QgsFields, new: Iterable[QgsField]) -> QgsFields:
    result = QgsFields(fields)
    for field in new:
        result.append(field)
    return result


def without_aliases(fields: QgsFields) -> QgsFields:
    copies = [QgsField(field) for field in fields]
    for copy in copies:
        copy.setAlias("")
    return extended(QgsFields(), copies)


def _cut(text: str, size: int) -> str:
    return text.encode()[: max(size, 0)].decode(errors="ignore")


def _joined(prefix: str, suffix: str, number: str, limit: int | None) -> str:
    """If it must be cut, the prefix goes first: the suffix says what the field is."""
    if limit is None:
        return prefix + suffix + number
    ending = _cut(suffix, limit - len(number)) + number
    return _cut(prefix, limit - len(ending.encode())) + ending


def _as_stored(name: str, taken: set[str], limit: int | None) -> str:
    """In lower case, and cut and numbered as GDAL does it."""
    if limit is None:
        return name.lower()
    stored, number = _cut(name, limit).lower(), 0
    while stored in taken:
        number += 1
        stored = _cut(name, limit - 2).lower() + (f"_{number}" if number < 10 else str(number))
    return stored

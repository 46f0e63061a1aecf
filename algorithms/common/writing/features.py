"""New features from their values."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any, Callable

from qgis.core import QgsFeature, QgsFields, QgsGeometry


def features_of(
    fields: QgsFields, rows: Iterable[Sequence[Any]], geometries: Sequence[QgsGeometry]
) -> list[QgsFeature]:
    features = list(map(QgsFeature, repeat(fields, len(geometries))))
    call_on_each(QgsFeature.setAttributes, features, map(list, rows))
    call_on_each(QgsFeature.setGeometry, features, geometries)
    return features


def call_on_each(method: Callable[..., Any], *arguments: Iterable[Any]) -> None:
    """A loop without bytecode, which would cost as much as these calls do."""
    deque(map(method, *arguments), maxlen=0)

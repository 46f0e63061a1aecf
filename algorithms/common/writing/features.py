"""New features from their values."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsGeometry


def features_of(
    fields: QgsFields, rows: Iterable[Sequence[Any]], geometries: Iterable[QgsGeometry]
) -> list[QgsFeature]:
    features = []
    for row, geometry in zip(rows, geometries):
        feature = QgsFeature(fields)
        feature.setAttributes(list(row))
        feature.setGeometry(geometry)
        features.append(feature)
    return features

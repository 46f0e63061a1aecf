"""The bundled sample: 34 provincial capitals of China."""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.messages import tr
from ...common.bridge.compat import make_field
from ...common.bridge.wkb import points_at
from ...common.writing.fields import extended

LECTURE_ZONE = 20


def capital_rows() -> list[dict[str, str]]:
    with Path(__file__).with_name("capitals.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def capitals_layout() -> tuple[QgsFields, Any, QgsCoordinateReferenceSystem]:
    fields = extended(QgsFields(), [make_field("name", str), make_field("name_en", str)])
    return fields, QgsWkbTypes.Type.Point, QgsCoordinateReferenceSystem("EPSG:4490")


def capital_features() -> list[QgsFeature]:
    rows, features = capital_rows(), []
    for row, point in zip(rows, points_at(*np.array([(row["lon"], row["lat"]) for row in rows], float).T)):
        feature = QgsFeature(capitals_layout()[0])
        feature.setAttributes([row["name"], row["name_en"]])
        feature.setGeometry(point)
        features.append(feature)
    return features


def capitals_layer() -> QgsVectorLayer:
    layer = QgsMemoryProviderUtils.createMemoryLayer(tr("Provincial capitals"), *capitals_layout())
    layer.dataProvider().addFeatures(capital_features())
    return layer

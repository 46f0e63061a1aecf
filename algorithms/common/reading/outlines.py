"""The lines and rings of a batch, with chords for curves."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ....core.maths import Array, Mask
from ....core.paths import Paths
from ..bridge.vertices import Vertices
from ..crs.definitions import unit_length
from .batch import Batch

_FINE_STEP = math.radians(0.01)  # chords that turn by this much lose 0.005 ppm of a circle's area


class Outlines(NamedTuple):
    paths: Paths
    points: Array  # three rows, in the layer's CRS
    is_curved: Mask  # for each feature


def outlines_of(batch: Batch, kind: Any, sag: float | None = None) -> Outlines:
    """`kind` is the layer's geometry type. `sag` is how far, in metres, a chord may be from its arc."""
    geometries, is_curved = list(batch.geometries), np.zeros(len(batch.ids), bool)
    if QgsWkbTypes.flatType(QgsWkbTypes.singleType(kind)) not in (
        QgsWkbTypes.Type.LineString,
        QgsWkbTypes.Type.Polygon,
    ):
        ways = QgsAbstractGeometry.SegmentationToleranceType
        tolerance = (
            (_FINE_STEP, ways.MaximumAngle) if sag is None else (sag / unit_length(batch.crs), ways.MaximumDifference)
        )
        for place, geometry in enumerate(geometries):
            if not geometry.isNull():
                is_curved[place] = geometry.constGet().hasCurvedSegments()
                geometries[place] = QgsGeometry(geometry.constGet().segmentize(*tolerance))
    vertices = Vertices(geometries)
    return Outlines(vertices.paths(), vertices.points(), is_curved)


def invalid_polygons(batch: Batch) -> Mask:
    is_area = QgsWkbTypes.GeometryType.PolygonGeometry
    return np.array([one.type() == is_area and not one.isEmpty() and not one.isGeosValid() for one in batch.geometries])

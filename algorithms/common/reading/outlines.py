"""The lines and rings of a batch, with chords for curves."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ....core.maths import Array, Mask
from ....core.paths import Paths
from ..bridge.vertices import Vertices
from ..crs.definitions import unit_length
from .batch import Batch
from .centroids import plain_centroids

_FINE_STEP = math.radians(0.01)  # chords that turn by this much lose 0.005 ppm of a circle's area


class Outlines(NamedTuple):
    paths: Paths
    points: Array  # three rows, in the layer's CRS
    is_curved: Mask  # for each feature


def outlines_of(batch: Batch, sag: float | None = None) -> Outlines:
    """`sag` is how far, in metres, a chord may be from its arc."""
    vertices, is_curved = batch.vertices, np.zeros(len(batch.ids), bool)
    if not vertices.is_straight.all():
        geometries, tolerance_types = list(batch.geometries), QgsAbstractGeometry.SegmentationToleranceType
        if sag is None:
            tolerance = _FINE_STEP, tolerance_types.MaximumAngle
        else:
            tolerance = sag / unit_length(batch.crs), tolerance_types.MaximumDifference
        for index in np.flatnonzero(~vertices.is_straight).tolist():
            shape = geometries[index].constGet()
            is_curved[index], geometries[index] = shape.hasCurvedSegments(), QgsGeometry(shape.segmentize(*tolerance))
        vertices = Vertices(geometries)
    return Outlines(vertices.paths(), vertices.points(), is_curved)


def invalid_polygons(batch: Batch) -> Mask:
    is_invalid = np.isnan(plain_centroids(batch.vertices))
    for index in np.flatnonzero(is_invalid).tolist():
        is_invalid[index] = _is_invalid(batch.geometries[index])
    return is_invalid


def _is_invalid(geometry: QgsGeometry) -> bool:
    if geometry.isEmpty():
        return False
    if QgsWkbTypes.flatType(geometry.wkbType()) != QgsWkbTypes.Type.GeometryCollection:
        return geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry and not geometry.isGeosValid()
    # A valid collection may have members that overlap, whose area would count twice.
    whole, middle = QgsGeometry(geometry.constGet().segmentize()), geometry.boundingBox().center()
    whole.translate(-middle.x(), -middle.y())  # QGIS's areas lose digits far from the origin
    return not whole.isGeosValid() or QgsGeometry.unaryUnion([whole]).area() < (1 - 1e-9) * whole.area()

"""Features as arrays, a batch at a time."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from itertools import takewhile
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ....core.findings import Finding
from ....core.maths import Array, Integers
from ....core.messages import tr
from ....core.number_text import to_float
from ..bridge.vertices import Vertices
from ..bridge.wkb import POLYGON, multipoint_size, point_columns, xyz_parts
from ..crs.vertical import unmarked
from .centroids import centroids

# Larger batches of features fall out of the processor's cache; lines and polygons can be huge, and curves become so.
POINTS_PER_BATCH, SHAPES_PER_BATCH, CURVES_PER_BATCH = 2048, 512, 32
_SMALL_SHAPE = 16  # vertices


class Batch(ABC):
    ids: Integers
    crs: QgsCoordinateReferenceSystem

    @abstractmethod
    def values(self, field: str) -> list[Any]: ...

    @property
    @abstractmethod
    def geometries(self) -> list[QgsGeometry]: ...

    @abstractmethod
    def plain_points(self) -> tuple[Array, Array] | None:
        """x and y, by a short cut, if every geometry is a single point."""

    @cached_property
    def vertices(self) -> Vertices:
        return Vertices(self.geometries)

    def positions(self) -> tuple[Array, Array, list[Finding]]:
        """Each feature's point or centroid, in the layer's CRS."""
        points = self.plain_points()
        x, y, findings = (*points, []) if points else centroids(self.geometries, self.crs, self.vertices)
        empty = ~np.isfinite(x + y)
        x[empty] = y[empty] = np.nan
        return x, y, [*findings, Finding(empty, no_geometry())]

    def numbers(self, field: str) -> Array:
        """Text is read as people type numbers. NaN for anything else."""
        return np.array([to_float(value) for value in self.values(field)], float)

    def mean_z(self, known: Callable[[Array], Array] = unmarked) -> Array:
        """`known` makes NaN of the values that must not be averaged in."""
        return np.array([_mean_z(geometry, known) for geometry in self.geometries], float)


class FeatureBatch(Batch):
    def __init__(self, features: list[QgsFeature], crs: QgsCoordinateReferenceSystem, are_points: bool) -> None:
        self.features, self.crs, self._are_points = features, crs, are_points
        self.ids = np.fromiter(map(QgsFeature.id, features), np.int64, len(features))

    def values(self, field: str) -> list[Any]:
        index = self.features[0].fields().lookupField(field)
        return [feature.attribute(index) for feature in self.features]

    @cached_property
    def geometries(self) -> list[QgsGeometry]:
        return list(map(QgsFeature.geometry, self.features))

    def plain_points(self) -> tuple[Array, Array] | None:
        if not self._are_points:
            return None
        # One multipoint crosses to numpy much faster than its points one by one.
        wkb = QgsGeometry.collectGeometry(map(QgsFeature.geometry, self.features)).asWkb().data()
        return point_columns(wkb[9:], len(self.ids)) if multipoint_size(wkb) == len(self.ids) else None


def no_geometry() -> str:
    return tr("No geometry, or an empty one, so no result.")


def is_single_point(wkb_type: Any) -> bool:
    return bool(QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point)


def feature_batches(source: QgsProcessingFeatureSource) -> Iterator[FeatureBatch]:
    """A batch's features are valid only until the next batch is asked for."""
    crs, are_points = source.sourceCrs(), is_single_point(source.wkbType())
    step, largest_batch = _batch_sizes(source.wkbType())
    # An invalid polygon has a centroid too, and no feature may be dropped.
    features = source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    # The same objects are filled again for each batch, since PyQt is slow to make new ones.
    pool = [QgsFeature() for _ in range(largest_batch)]
    count = 0
    while True:
        # `nextFeature` fills its argument, and gives False at the end of the layer.
        read = len(list(takewhile(bool, map(features.nextFeature, pool[count : count + step]))))
        count += read
        if read == step and count < len(pool) and _are_small(pool[count - step : count]):
            continue
        if count:
            yield FeatureBatch(pool[:count], crs, are_points)
        if read < step:
            return
        count = 0


def _batch_sizes(wkb_type: Any) -> tuple[int, int]:
    """How many features are read at a time, and to how many a batch may grow while they are small."""
    if is_single_point(wkb_type) or wkb_type == QgsWkbTypes.Type.NoGeometry:
        return POINTS_PER_BATCH, POINTS_PER_BATCH
    if QgsWkbTypes.isCurvedType(wkb_type):
        return CURVES_PER_BATCH, CURVES_PER_BATCH
    return SHAPES_PER_BATCH, POINTS_PER_BATCH


def _are_small(features: list[QgsFeature]) -> bool:
    """By a sample. numpy is at its best with as many small shapes at a time as points."""
    shapes = [feature.geometry() for feature in features[::32]]
    return all(shape.isNull() or shape.constGet().nCoordinates() <= _SMALL_SHAPE for shape in shapes)


def _mean_z(geometry: QgsGeometry, known: Callable[[Array], Array]) -> float:
    if geometry.isEmpty() or not geometry.constGet().is3D():
        return math.nan
    if is_single_point(geometry.wkbType()):
        return float(geometry.constGet().z())
    # A ring's last vertex repeats its first.
    paths = [
        path[:-1] if kind == POLYGON and len(path) > 1 else path
        for kind, rings in xyz_parts(geometry)
        for path in rings
    ]
    return float(known(np.concatenate(paths)[:, 2]).mean())

"""Reads as much of a layer as the search needs."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes

from ....core.identifying.clouds import Cloud, some_of
from ...common.bridge.vertices import Vertices
from ...common.running.run import Run

_BATCH = 500
_VERTICES_PER_FEATURE, _MOST_VERTICES = 10, 500_000  # for a sample of full size, the larger holds
_FARTHEST = 1e13  # in any unit; beyond it are only markers for no value


class Sample(NamedTuple):
    outlines: Cloud
    vertices: Cloud
    centroids: Cloud  # of lines and polygons

    def converted(self, convert: Callable[[Any], Any]) -> Sample:
        """Without the points that cannot be converted."""
        clouds = [cloud._replace(points=convert(cloud.points)) if len(cloud.points) else cloud for cloud in self]
        return Sample(*(cloud.only(np.isfinite(cloud.points)) for cloud in clouds))


def sample_of(run: Run, source: QgsProcessingFeatureSource, most_features: int, sound_share: float) -> Sample | None:
    """None if the layer has no vertex."""
    outlines, centroids, count = [], [], source.featureCount()
    are_points = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
    most_vertices = max(_MOST_VERTICES, _VERTICES_PER_FEATURE * most_features)
    vertices_per_feature = most_vertices / (min(count, most_features) if count > 0 else most_features)
    geometries = _geometries(source, most_features)
    while batch := list(islice(geometries, _BATCH)):
        run.stop_if_cancelled()
        outlines.append(_thinned(_outlines(batch, are_points), int(vertices_per_feature * len(batch))))
        shapes = [] if are_points else [one for one in batch if one.type() != QgsWkbTypes.GeometryType.PointGeometry]
        middles = [middle.asPoint() for middle in map(QgsGeometry.centroid, shapes) if not middle.isEmpty()]
        centroids += [complex(middle.x(), middle.y()) for middle in middles]
    if not any(len(cloud.points) for cloud in outlines):
        return None
    whole = Cloud(*map(np.concatenate, zip(*outlines))).without_strays(sound_share)
    points = np.array(centroids, complex)
    return Sample(whole, Cloud.of_points(whole.points), Cloud.of_points(points[np.abs(points) < _FARTHEST]))


def _geometries(source: QgsProcessingFeatureSource, most: int) -> Iterator[QgsGeometry]:
    request = QgsFeatureRequest().setNoAttributes()
    if not 0 <= source.featureCount() <= most:
        ids = np.sort(np.array(list(source.allFeatureIds()), np.int64))
        request.setFilterFids(ids[some_of(len(ids), most)].tolist())
    features = source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    return (geometry for geometry in (feature.geometry() for feature in features) if not geometry.isEmpty())


def _outlines(geometries: list[QgsGeometry], are_points: bool) -> Cloud:
    if not are_points:
        geometries = [
            QgsGeometry(one.constGet().segmentize()) if QgsWkbTypes.isCurvedType(one.wkbType()) else one
            for one in geometries
        ]
    vertices = Vertices(geometries)
    x, y, _ = vertices.points()
    is_usable = (np.abs(x) < _FARTHEST) & (np.abs(y) < _FARTHEST)
    is_joined = np.diff(vertices.paths()[0], append=-1) == 0
    return Cloud(np.where(is_usable, x, 0) + 1j * np.where(is_usable, y, 0), is_joined).only(is_usable)


def _thinned(cloud: Cloud, most: int) -> Cloud:
    """Whole stretches are kept, so that what is left is as exact as before."""
    if len(cloud.points) <= most:
        return cloud
    stretch = np.arange(len(cloud.points)) // 50
    return cloud.only(np.isin(stretch, some_of(stretch[-1] + 1, most // 50 + 1)))

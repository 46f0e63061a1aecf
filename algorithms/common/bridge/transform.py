"""QGIS's coordinate transformation, on arrays."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)

from ....core.maths import Array
from .wkb import LINE, Part, geometry_of, parts_of


def make_transform(
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext | None = None,
) -> QgsCoordinateTransform:
    transform = QgsCoordinateTransform(source, target, context or QgsCoordinateTransformContext())
    # By default QGIS quietly takes another operation where the proper one fails.
    transform.setAllowFallbackTransforms(False)
    return transform


def drawing_transform(
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext | None = None,
) -> QgsCoordinateTransform:
    """The one that the map uses, fallback and all. Unlike a changed one, it comes ready from QGIS's cache."""
    transform = QgsCoordinateTransform(source, target, context or QgsCoordinateTransformContext())
    transform.disableFallbackOperationHandler(True)
    return transform


def transformed(transform: QgsCoordinateTransform, x: Array, y: Array) -> tuple[Array, Array]:
    """NaN where QGIS cannot transform a point."""
    points = np.column_stack([x, y]).astype(float)
    usable = np.isfinite(points).all(axis=1)
    # An invalid transform would hand the points back unchanged.
    points[usable] = _apply(transform, points[usable]) if transform.isValid() else np.nan
    points[~np.isfinite(points).all(axis=1)] = np.nan
    return points[:, 0].copy(), points[:, 1].copy()


def _apply(transform: QgsCoordinateTransform, points: Array) -> Array:
    if not len(points) or transform.isShortCircuited():
        return points
    line = geometry_of([Part(LINE, [points])], multi=False)
    try:
        line.transform(transform)
    except QgsCsException:
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        # One bad point spoils the call: narrow it down.
        return np.concatenate([_apply(transform, some) for some in np.array_split(points, min(len(points), 16))])
    return parts_of(line)[0].paths[0]

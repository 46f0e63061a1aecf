"""An arc stays an arc through its three points, though its true image may be another curve."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....core.maths import Array
from ...common.bridge.vertices import Vertices

_ANGLE_BETWEEN_SAMPLES = math.radians(15)


def samples_along(geometry: QgsGeometry) -> Array | None:
    """Three rows of points on its arcs. None if it has no arc."""
    if geometry.isEmpty() or not geometry.constGet().hasCurvedSegments():
        return None
    return Vertices([QgsGeometry(geometry.constGet().segmentize(_ANGLE_BETWEEN_SAMPLES))]).points()


def arc_error(samples: Array, moved: QgsGeometry, move: Callable[[Array], Array]) -> float:
    """How far the moved samples lie from the moved geometry's outline, at worst, in its unit."""
    images = move(samples)[:2].T
    squares = [moved.closestSegmentWithContext(QgsPointXY(x, y))[0] for x, y in images[np.isfinite(images[:, 0])]]
    return math.sqrt(max([0.0, *squares]))

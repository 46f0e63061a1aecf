"""Where on the map the residuals stand, and which way they point."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsLineString, QgsProject

from ...algorithms.common.crs.frames import crs_of, datum_below, from_geometry, kind_of
from ...core.fitting.fit import Fit
from ...core.maths import METRES_PER_DEGREE, Array
from ...core.transformations.step import inverted, through
from ...core.transformations.systems import GEOCENTRIC, SITE

_WKB_HEADER = 9  # bytes of a line string before its vertices


def shown_residuals(fit: Fit) -> Array:
    """East and north in metres. A spread fit has none at its own points, so there each is left out in turn."""
    return np.where(fit.used & fit.spreads, fit.solution.leave_one_out, fit.residuals)[:2]


def places_on_map(fit: Fit, map_crs: QgsCoordinateReferenceSystem) -> tuple[Array, Array]:
    """The map's x and y of each given point, and of the place one metre along its residual. NaN if it has none."""
    source, target = fit.frames
    residuals = np.nan_to_num(shown_residuals(fit))
    bearings = np.arctan2(*residuals)
    metre = np.array([np.sin(bearings), np.cos(bearings), np.zeros(len(bearings))])
    given = np.where(fit.points.matched, fit.points.target, np.nan)
    given[2] = np.nan_to_num(given[2])
    crs = crs_of(target.system)
    if target.is_plane:
        places = [given, given + metre / np.array(target.metres)[:, None]]
    else:
        given = through(target.to_degrees(), given)
        metre[0] /= np.cos(np.radians(given[1]))
        places, crs = [given, given + metre / METRES_PER_DEGREE], datum_below(crs).crs
    if target.system.kind == SITE and source.system.kind != SITE:  # only the source has a place on the Earth
        steps, crs = inverted(fit.transformation.steps), crs_of(source.system)
        if source.system.kind == GEOCENTRIC:
            steps, crs = [*steps, *source.to_degrees()], datum_below(crs).crs
        places = [through(steps, points) for points in places]
    starts, ends = (_in_map_crs(through(inverted(from_geometry(crs)), points)[:2], crs, map_crs) for points in places)
    return starts, ends


def _in_map_crs(points: Array, crs: QgsCoordinateReferenceSystem, map_crs: QgsCoordinateReferenceSystem) -> Array:
    """As QGIS would draw a layer."""
    if SITE in (kind_of(crs), kind_of(map_crs)) or crs == map_crs:
        return points
    result, is_known = np.full(points.shape, np.nan), np.isfinite(points).all(axis=0)
    line = QgsLineString(*points[:, is_known].tolist())
    with suppress(QgsCsException):
        line.transform(QgsCoordinateTransform(crs, map_crs, QgsProject.instance()))
        result[:, is_known] = np.frombuffer(bytes(line.asWkb()), float, offset=_WKB_HEADER).reshape(-1, 2).T
    return np.where(np.isfinite(result), result, np.nan)

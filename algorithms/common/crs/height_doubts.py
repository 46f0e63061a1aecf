"""Whether the heights that a transformation gives can be trusted. Every tool that passes them on asks here."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.maths import Array
from ....core.messages import tr
from ....core.transformations.heights import has_height_surface, height_units, height_warning
from ....core.transformations.helmert import Helmert
from ....core.transformations.step import bare, through
from ....core.transformations.transformation import Transformation
from .definitions import reference_from, wkt_of
from .vertical import vertical_part

Crss = tuple[QgsCoordinateReferenceSystem, QgsCoordinateReferenceSystem]


def vertical_datum(crs: QgsCoordinateReferenceSystem) -> str:
    """The name of the surface from which its levelled heights count. Empty if the CRS does not say."""
    vertical = vertical_part(crs)
    return "" if vertical is None else str((vertical.get("datum") or vertical.get("datum_ensemble") or {}).get("name"))


def has_ellipsoidal_heights(crs: QgsCoordinateReferenceSystem) -> bool:
    """True of a geocentric CRS, and of one with a third axis of its own."""
    if not crs.isValid() or vertical_part(crs) is not None:
        return False
    definition = crs.authid() if re.fullmatch(r"EPSG:\d+", crs.authid()) else wkt_of(crs)
    return bool(reference_from(definition).GetAxesCount() == 3)


def height_change(transformation: Transformation, source_points: Array) -> float:
    """Metres by which it raises the first of these points that has a result. NaN if none has."""
    source_unit, target_unit = height_units(transformation)
    changes = through(transformation.steps, source_points)[2] * target_unit - source_points[2] * source_unit
    return float(next(iter(changes[np.isfinite(changes)]), np.nan))


def height_doubt(transformation: Transformation, crss: Crss, source_point: Array) -> str:
    """A warning, or nothing. `source_point` is three rows, for the size of the change."""
    if warning := height_warning(transformation):
        return warning
    is_fitted = bool(transformation.area) and transformation.changes_heights
    if is_fitted or has_height_surface(transformation):  # common points, or the user, have vouched for them
        return ""
    is_ellipsoidal = any(map(has_ellipsoidal_heights, crss))
    if transformation.changes_heights and is_ellipsoidal:
        return other_height_system(*crss)
    if transformation.changes_heights:
        message = tr(
            "The seven parameters change heights by {change:+.2f} m, which is right only for ellipsoidal heights. "
            'Levelled heights should be kept: make the transformation again, with "Heights" (HEIGHTS) set to "Kept".'
        )
        return message.format(change=height_change(transformation, source_point))
    if is_ellipsoidal and any(isinstance(bare(step), Helmert) for step in transformation.steps):
        return tr(
            "One of the CRSs has ellipsoidal heights, which differ from datum to datum, but they are kept unchanged. "
            'Transform them; or, for levelled heights, fit a "Height model" (HEIGHT_MODEL) to points that have both.'
        )
    return other_height_system(*crss)


def other_height_system(start: QgsCoordinateReferenceSystem, end: QgsCoordinateReferenceSystem) -> str:
    """A warning for heights that are taken from one CRS for those of another. Empty unless both name their system."""
    one, other = (
        vertical_datum(crs) or (tr("the ellipsoid") if has_ellipsoidal_heights(crs) else "") for crs in (start, end)
    )
    if not (one and other) or one == other:
        return ""
    message = tr(
        "Heights that count from {one} were taken as if they counted from {other}. To convert them, fit a "
        '"Height model" (HEIGHT_MODEL) to points that have both heights.'
    )
    return message.format(one=one, other=other)

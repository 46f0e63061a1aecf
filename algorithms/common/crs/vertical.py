"""The units of heights."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import tr
from ..bridge.compat import or_none
from .definitions import Json, is_geographic, parts_of_crs, reference_from, unit_length, wkt_of
from .site_units import stated_site_unit

_NO_HEIGHT = (-9999, -9999.9, -9999.99, -9999.999, -32767, -32768, -99999, -999999)  # the usual markers
_HUGE = 1e9  # as rasters' markers are, in any unit
_EXTREME = 99_000  # metres above or below
_UNITS = {
    "m|met(er|re)s?|м|米|m ?a\\.?s\\.?l\\.?": 1.0,
    "dm|decimet(er|re)s?": 0.1,
    "cm|centimet(er|re)s?|см|厘米": 0.01,
    "mm|millimet(er|re)s?|мм|毫米": 0.001,
    "km|kilomet(er|re)s?|км|千米|公里": 1000.0,
    "(international |intl? ?)?(ft|foot|feet)": 0.3048,
    "(us ?(survey )?|survey )(ft|foot|feet)|(ft|foot|feet) ?us": 1200 / 3937,
}


def unmarked(heights: Array) -> Array:
    """NaN for the numbers that programs write for no height."""
    rounded = np.round(np.clip(heights, -_HUGE, _HUGE), 3)
    is_marker = np.isin(rounded, _NO_HEIGHT) | (np.abs(rounded) == _HUGE)
    return np.where(is_marker, np.nan, heights)


def like_markers(metres: Array) -> Finding:
    """For heights that are passed on as they are."""
    is_odd = (np.isnan(unmarked(metres)) & ~np.isnan(metres)) | (metres == -999) | (np.abs(metres) > _EXTREME)
    return Finding(is_odd, tr("The height looks like a marker for none. Check it."))


def without_markers(points: Array) -> Array:
    """For three rows."""
    return np.array([points[0], points[1], unmarked(points[2])])


def metres_in(unit: str) -> float | None:
    """None for a name that we do not know."""
    name = re.sub(r"[-_\s]+", " ", unit).strip().lower()
    return next((metres for pattern, metres in _UNITS.items() if re.fullmatch(pattern, name)), None)


def vertical_part(crs: QgsCoordinateReferenceSystem) -> Json | None:
    if not crs.isValid():
        return None
    # Older QGIS drops the vertical part from its WKT.
    return parts_of_crs(reference_from(crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs))).vertical


def z_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """As `height_unit`; where that is open, the unit of the plane, as in point files and transformations."""
    return height_unit(crs) or unit_length(crs)


def height_unit(crs: QgsCoordinateReferenceSystem) -> float | None:
    """Metres of height in one unit of Z: negative for depths. None if a plane in another unit leaves it open."""
    if not crs.isValid():
        return 1.0
    if (site_unit := stated_site_unit(crs)) is not None:
        return site_unit
    vertical = vertical_part(crs)
    if vertical is None:
        return 1.0 if is_geographic(crs) or abs(unit_length(crs) - 1) < 0.001 else None
    return _metres_upward(vertical)


def dropped_height_unit(layer_crs: QgsCoordinateReferenceSystem, dataset: Any) -> float | None:
    """As `height_unit`, by the CRS in a raster's file, if its layer lacks the vertical part: older QGIS drops that."""
    reference = or_none(dataset.GetSpatialRef)
    if not reference or not reference.GetAttrValue("VERT_CS") or vertical_part(layer_crs) is not None:
        return None
    vertical = parts_of_crs(reference).vertical
    return None if vertical is None else _metres_upward(vertical)


def _metres_upward(vertical: Json) -> float:
    axis = vertical["coordinate_system"]["axis"][0]
    metres = 1.0 if isinstance(axis["unit"], str) else float(axis["unit"]["conversion_factor"])
    return -metres if axis["direction"] == "down" else metres

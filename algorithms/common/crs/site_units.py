"""The unit of a site system. A layer or a transformation file carries it as an engineering CRS."""

from __future__ import annotations

import math

from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.base.metadata import FOOT, US_SURVEY_FOOT
from .definitions import Json, reference_from, unit_length, wkt_of

# Metres in each, by EPSG's names.
MILLIMETRE = 0.001
_NAMES = {"metre": 1.0, "millimetre": MILLIMETRE, "foot": FOOT, "US survey foot": US_SURVEY_FOOT}


def is_same_unit(one: float, other: float) -> bool:
    """The two feet differ by 2 ppm; a .prj file rounds far less."""
    return math.isclose(one, other, rel_tol=1e-7)


def unit_name(metres: float) -> str:
    return next((name for name, length in _NAMES.items() if is_same_unit(metres, length)), f"{metres:.10g} m")


def linear_unit(metres: float) -> Json | None:
    """As PROJJSON. None for the metre, which is the default."""
    return None if metres == 1 else {"type": "LinearUnit", "name": unit_name(metres), "conversion_factor": metres}


def site_crs(metres: float) -> QgsCoordinateReferenceSystem:
    """For a site system with that unit, in plan and in height. A site in metres needs none, and gets no CRS."""
    if metres == 1:
        return QgsCoordinateReferenceSystem()
    name = unit_name(metres)
    axes = 'AXIS["Easting",EAST],AXIS["Northing",NORTH]'
    return QgsCoordinateReferenceSystem.fromWkt(
        f'LOCAL_CS["Site system ({name})",LOCAL_DATUM["Site",32767],UNIT["{name}",{metres!r}],{axes}]'
    )


def stated_site_unit(crs: QgsCoordinateReferenceSystem | None) -> float | None:
    """In metres. None unless it is an engineering CRS; what a GeoPackage has in place of no CRS states nothing."""
    if crs is None or not crs.isValid():
        return None
    reference = reference_from(wkt_of(crs))
    if not reference.IsLocal() or str(reference.GetName()).lower().startswith("undefined"):
        return None
    return unit_length(crs)

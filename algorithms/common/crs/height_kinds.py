"""The CRS of a layer whose heights have changed between ellipsoidal and levelled."""

from __future__ import annotations

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ..bridge.compat import or_none
from .definitions import Json, at_epoch, crs_from, epoch_of, is_geographic, parts_of_crs, reference_from, wkt_of
from .height_doubts import has_ellipsoidal_heights, vertical_datum
from .vertical import vertical_part

_UP = {"name": "Gravity-related height", "abbreviation": "H", "direction": "up", "unit": "metre"}


def states_heights(crs: QgsCoordinateReferenceSystem) -> bool:
    return vertical_part(crs) is not None or has_ellipsoidal_heights(crs)


def datum_name_of(vertical_code: str) -> str:
    """Of a vertical CRS, by its EPSG code. Empty if that is not known."""
    vertical = _vertical_crs(vertical_code) or {}
    return str((vertical.get("datum") or vertical.get("datum_ensemble") or {}).get("name", ""))


def with_ellipsoidal_heights(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A projected CRS says nothing of them: with a third axis it would have no code, and few formats would hold it."""
    reference = _in_plan(crs)
    if is_geographic(crs):
        or_none(reference.PromoteTo3D)
    return at_epoch(crs_from(reference), epoch_of(crs))


def with_levelled_heights(
    crs: QgsCoordinateReferenceSystem, vertical_code: str, geoid_name: str
) -> QgsCoordinateReferenceSystem:
    """Compound where QGIS can hold that; otherwise it says nothing of heights."""
    plan = _in_plan(crs)
    horizontal, _, binding = parts_of_crs(plan)
    vertical = _vertical_crs(vertical_code) or {
        "type": "VerticalCRS",
        "name": f"{geoid_name} height",
        "datum": {"type": "VerticalReferenceFrame", "name": geoid_name},
        "coordinate_system": {"subtype": "vertical", "axis": [_UP]},
    }
    name = f"{horizontal['name']} + {vertical['name']}"
    if binding:
        horizontal = {**binding, "source_crs": horizontal}
    code = "" if binding else _code_named(name)
    if code:
        compound = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    else:
        compound = crs_from(reference_from({"type": "CompoundCRS", "name": name, "components": [horizontal, vertical]}))
    return at_epoch(compound if vertical_datum(compound) else crs_from(plan), epoch_of(crs))


def _in_plan(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    reference = reference_from(crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs))
    or_none(reference.DemoteTo2D)
    return reference


def _vertical_crs(code: str) -> Json | None:
    reference = reference_from(f"EPSG:{code}") if code.isdecimal() else None
    return parts_of_crs(reference).horizontal if reference is not None and reference.IsVertical() else None


def _code_named(name: str) -> str:
    known = osr.GetCRSInfoListFromDatabase("EPSG")
    return next((str(one.code) for one in known if one.name == name and not one.deprecated), "")

"""The unit of a CRS's heights."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from .definitions import reference_from, wkt_of


def heights_are_metres(crs: QgsCoordinateReferenceSystem) -> bool:
    """By its vertical CRS if it has one; else heights tend to share the unit of the plane."""
    # Older QGIS drops the vertical part from its WKT.
    reference = reference_from(crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs))
    if reference.IsCompound():
        return bool(reference.GetTargetLinearUnits("VERT_CS") == 1)
    return bool(not reference.IsProjected() or reference.GetLinearUnits() == 1)

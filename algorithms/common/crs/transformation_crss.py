"""Recognises a CRS that we made for old coordinates. It names the new datum, though its coordinates are not on it."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ....core.messages import tr
from .definitions import label_of, wkt_of

# The name of its conversion. A shapefile drops it.
TO_OLD_COORDINATES = "To old coordinates, by GK Tools"


def old_coordinates_doubt(crs: QgsCoordinateReferenceSystem) -> str:
    """For a tool that takes that CRS as its grid, or its datum as the start of a transformation."""
    if not crs.isValid() or TO_OLD_COORDINATES not in wkt_of(crs):
        return ""
    message = tr(
        "The CRS {crs} is itself a transformation. Its coordinates are the old ones, but its datum is the new one, so "
        'this run may give old coordinates. For new ones, first use "Reproject layer".'
    )
    return message.format(crs=label_of(crs))

"""Makes the CRSs that we hand over."""

from __future__ import annotations

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.grids.grid import Grid
from ....core.maths import wrap_longitude
from .datums import Datum
from .definitions import crs_from, reference_from, wkt_of


def projected_on(datum: Datum, name: str) -> osr.SpatialReference:
    """A projected CRS in metres, still to be given its projection."""
    reference = reference_from(wkt_of(datum.crs))
    reference.SetProjCS(name)
    return reference


def crs_of_zone(datum: Datum, grid: Grid, zone: float, name: str) -> QgsCoordinateReferenceSystem:
    """A CRS in metres, axes east and north, with the grid's projection and false origin."""
    zoning, reference = grid.zoning, projected_on(datum, name)
    reference.SetTM(
        zoning.origin_latitude,
        float(wrap_longitude(grid.central_meridian(zone) - datum.prime_meridian)),
        zoning.scale_factor,
        float(grid.false_easting(zone)),
        float(zoning.false_northing(zone)),
    )
    return crs_from(reference)

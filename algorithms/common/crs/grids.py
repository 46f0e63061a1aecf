"""The grid of a transverse Mercator CRS."""

from __future__ import annotations

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.grids.grid import Grid
from ....core.grids.zones import SingleZone
from ....core.messages import InputError, tr
from .datums import Datum, datum_of
from .definitions import label_of, parts_of_crs, reference_from, wkt_of

_TRANSVERSE_MERCATOR = ("Transverse Mercator", "Transverse Mercator (South Orientated)", "Transverse Mercator 3D")


def grid_of(crs: QgsCoordinateReferenceSystem) -> Grid | None:
    """None unless the CRS is a transverse Mercator."""
    return grid_from(reference_from(wkt_of(crs)), datum_of(crs), label_of(crs))


def grid_from(reference: osr.SpatialReference, datum: Datum, title: str) -> Grid | None:
    part = parts_of_crs(reference).horizontal
    if part.get("conversion", {}).get("method", {}).get("name") not in _TRANSVERSE_MERCATOR:
        return None
    zoning = SingleZone.from_parameters(
        meridian=reference.GetNormProjParm("central_meridian", 0.0) + datum.prime_meridian,
        latitude=reference.GetNormProjParm("latitude_of_origin", 0.0),
        scale=reference.GetNormProjParm("scale_factor", 1.0),
        easting=reference.GetNormProjParm("false_easting", 0.0),
        northing=reference.GetNormProjParm("false_northing", 0.0),
        title=title,
    )
    directions = [axis["direction"] for axis in part["coordinate_system"]["axis"]]
    unit = reference.GetLinearUnits()
    return Grid(
        datum.ellipsoid,
        zoning,
        east_unit=-unit if "west" in directions else unit,
        north_unit=-unit if "south" in directions else unit,
    )


def transverse_mercator(crs: QgsCoordinateReferenceSystem, parameter: str) -> Grid:
    grid = grid_of(crs)
    if grid is None:
        raise InputError(
            tr(
                "{parameter}: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger, UTM or similar one."
            ).format(parameter=parameter, crs=label_of(crs))
        )
    return grid

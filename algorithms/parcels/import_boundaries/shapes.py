"""A parcel's geometry from its rings, and what is wrong with it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....core.files.boundaries.parcel import Parcel
from ....core.maths import Array
from ....core.messages import tr
from ....core.outlines import signed_area
from ....core.parcels.assembly import MOST_RINGS, agrees_in_area, agrees_in_count, nested
from ...common.bridge.wkb import LINE, POLYGON, Part, geometry_of


class Ring(NamedTuple):
    """Each has a row for each corner."""

    xy: Array  # in the layer's CRS
    in_file: Array  # easting without its prefix, and northing: areas are judged in the file's own zone
    zone: Array

    def closed(self) -> Ring:
        return Ring(*(np.concatenate([values, values[:1]]) for values in self))


def shape_of(parcel: Parcel, rings: list[Ring], as_lines: bool) -> tuple[QgsGeometry, dict[str, str]]:
    """The geometry, and warnings by their kind."""
    if parcel.damage:
        return QgsGeometry(), {"damage": tr("Damaged, so no polygon: {cause}").format(cause=parcel.damage)}
    if any(np.isnan(values).any() for ring in rings for values in ring):  # the reason is known already
        return QgsGeometry(), {}
    if fault := _fault(parcel, rings, as_lines):
        return QgsGeometry(), {fault: fault}
    warnings = dict(parcel.warnings)
    if not agrees_in_count(parcel.stated_count, parcel.rings):
        message = tr("The stated count of points, {stated}, disagrees with the {count} rows.")
        warnings["count"] = message.format(stated=parcel.stated_count, count=sum(map(len, parcel.rings)))
    if as_lines:
        return geometry_of([Part(LINE, [ring.xy]) for ring in rings]), warnings
    closed_rings = [ring if given[0] == given[-1] else ring.closed() for ring, given in zip(rings, parcel.rings)]
    geometry, area = _polygons_and_area(closed_rings)
    if not geometry.isGeosValid():
        warnings["invalid"] = tr("The polygon is invalid, and was kept as it is. Check the order of its corners.")
    elif not agrees_in_area(parcel.stated_area, area):
        message = tr("The stated area, {stated}, disagrees with the coordinates, which give {area:.4f} ha.")
        warnings["area"] = message.format(stated=parcel.stated_area, area=area / 1e4)
    return geometry, warnings


def _polygons_and_area(rings: list[Ring]) -> tuple[QgsGeometry, float]:
    polygons = nested([ring.in_file for ring in rings])
    geometry = geometry_of([Part(POLYGON, [rings[index].xy for index in polygon]) for polygon in polygons])
    areas = [abs(signed_area(*ring.in_file.T)) for ring in rings]
    return geometry, sum(areas[outer] - sum(areas[hole] for hole in holes) for outer, *holes in polygons)


def _fault(parcel: Parcel, rings: list[Ring], as_lines: bool) -> str:
    if parcel.is_open_line and not as_lines:
        return tr("An open line among polygons, so no geometry. Put the lines in a file of their own.")
    fewest_corners = 2 if as_lines else 3
    if not rings or any(len(set(ring)) < fewest_corners for ring in parcel.rings):
        return tr("A ring has too few corners, so no polygon.")
    if len(rings) > MOST_RINGS:
        return tr("Over {limit} rings, so no polygon.").format(limit=MOST_RINGS)
    first_zone = rings[0].zone[0]
    if any((ring.zone != first_zone).any() for ring in rings):
        return tr("Its corners have different zone prefixes, so no polygon.")
    return ""

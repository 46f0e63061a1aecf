"""A parcel's geometry from its rings, and what is wrong with it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ....core.files.boundaries.parcel import Parcel
from ....core.maths import Array
from ....core.messages import tr
from ....core.outlines import signed_area
from ....core.parcels.assembly import MOST_RINGS, agrees_in_area, agrees_in_count, nested
from ...common.bridge.wkb import LINE, POLYGON, Part, geometry_of


def shape_of(parcel: Parcel, rings: list[Array], as_lines: bool) -> tuple[QgsGeometry, dict[str, str]]:
    """A ring has a row for each corner: x and y in the layer; easting, northing and zone in the file.

    The doubts are texts by their kind.
    """
    if parcel.damage:
        return QgsGeometry(), {"damage": tr("Damaged, so no polygon: {cause}").format(cause=parcel.damage)}
    if any(np.isnan(ring).any() for ring in rings):  # the reason is known already
        return QgsGeometry(), {}
    if fault := _fault(parcel, rings, as_lines):
        return QgsGeometry(), {fault: fault}
    doubts = dict(parcel.warnings)
    if not agrees_in_count(parcel.stated_count, parcel.rings):
        message = tr("The stated count of points, {stated}, disagrees with the {count} rows.")
        doubts["count"] = message.format(stated=parcel.stated_count, count=sum(map(len, rings)))
    if as_lines:
        return geometry_of([Part(LINE, [ring[:, :2]]) for ring in rings]), doubts
    rings = [ring if given[0] == given[-1] else np.vstack([ring, ring[:1]]) for ring, given in zip(rings, parcel.rings)]
    polygons = nested([ring[:, 2:4] for ring in rings])
    geometry = geometry_of([Part(POLYGON, [rings[place][:, :2] for place in polygon]) for polygon in polygons])
    areas = [abs(signed_area(ring[:, 2], ring[:, 3])) for ring in rings]
    area = sum(areas[outer] - sum(areas[place] for place in holes) for outer, *holes in polygons)
    if not geometry.isGeosValid():
        doubts["invalid"] = tr("The polygon is invalid, and was kept as it is. Check the order of its corners.")
    elif not agrees_in_area(parcel.stated_area, area):
        message = tr("The stated area, {stated}, disagrees with the coordinates, which give {area:.4f} ha.")
        doubts["area"] = message.format(stated=parcel.stated_area, area=area / 1e4)
    return geometry, doubts


def _fault(parcel: Parcel, rings: list[Array], as_lines: bool) -> str:
    if parcel.is_open_line and not as_lines:
        return tr("An open line among polygons, so no geometry. Put the lines in a file of their own.")
    if not rings or any(len(set(ring)) < 3 - as_lines for ring in parcel.rings):
        return tr("A ring has too few corners, so no polygon.")
    if len(rings) > MOST_RINGS:
        return tr("Over {limit} rings, so no polygon.").format(limit=MOST_RINGS)
    if any((ring[:, 4] != rings[0][0, 4]).any() for ring in rings):
        return tr("Its corners have different zone prefixes, so no polygon.")
    return ""

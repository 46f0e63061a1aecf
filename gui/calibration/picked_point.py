"""A point from the map as the coordinates of one side. No datum is ever shifted on the way."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointLocator, QgsPointXY, QgsWkbTypes

from ...algorithms.common.bridge.compat import text_of
from ...algorithms.common.crs.definitions import label_of
from ...algorithms.common.crs.frames import between, from_geometry, kind_of
from ...algorithms.common.crs.height_doubts import other_height_system
from ...algorithms.common.crs.site_units import stated_site_unit
from ...algorithms.common.crs.vertical import without_markers, z_unit
from ...algorithms.common.jobs.imported_fields import is_imported
from ...core.messages import InputError, tr
from ...core.number_text import to_float
from ...core.transformations.conversions import Units
from ...core.transformations.step import Step, through
from ...core.transformations.systems import GEOCENTRIC, SITE
from .layers_dialog import usual_name_field
from .work import Work, cell_text


class PickedPoint(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    position: tuple[float, float, float]  # x, y and z in that CRS
    name: str = ""
    is_snapped: bool = False


def clicked_point(point: QgsPointXY, map_crs: QgsCoordinateReferenceSystem) -> PickedPoint:
    return PickedPoint(map_crs, (point.x(), point.y(), math.nan))


def snapped_point(match: QgsPointLocator.Match) -> PickedPoint:
    """The vertex as its layer has it, and not as the map draws it."""
    layer = match.layer()
    feature = layer.getFeature(match.featureId())
    vertex = feature.geometry().vertexAt(match.vertexIndex())
    is_point, height = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry, vertex.z()
    if is_point and not vertex.is3D() and is_imported(layer):
        height = to_float(feature["height"]) / z_unit(layer.crs())
    field = usual_name_field(layer) if is_point else ""
    return PickedPoint(layer.crs(), (vertex.x(), vertex.y(), height), text_of(feature[field]) if field else "", True)


def with_picked(work: Work, row: int, side: int, point: PickedPoint) -> tuple[Work, list[str]]:
    """The new work, and what the user should know."""
    notes = (
        [] if point.is_snapped else [tr("The click did not snap to a vertex, so it is only as exact as the screen.")]
    )
    is_side_open = not work.side(side).definition and not work.has_positions(side)
    if is_side_open and point.is_snapped and (kind_of(point.crs) != SITE or stated_site_unit(point.crs)):
        work = work.with_crs(side, point.crs)
        notes.append(tr("This side now has the layer's CRS, {crs}.").format(crs=label_of(point.crs)))
    steps, note = _steps_into(work.side(side).crs, point)
    east, north, height = through(steps, without_markers(np.array([point.position]).T))[:, 0]
    if not math.isfinite(east + north):
        raise InputError(tr("This place has no coordinates in the side's CRS. Check that CRS."))
    pair = work.pair(row)
    cells = cell_text(north), cell_text(east), cell_text(height) or pair.cells(side)[2]
    pair = pair.with_cells(side, cells)._replace(name=pair.name or point.name)
    return work.with_pairs(row, [pair]), [*notes, note] if note else notes


def _steps_into(crs: QgsCoordinateReferenceSystem, point: PickedPoint) -> tuple[list[Step], str]:
    has_height = math.isfinite(point.position[2])
    if kind_of(point.crs) == kind_of(crs) == SITE:
        unit = stated_site_unit(crs) or 1.0
        factor = (stated_site_unit(point.crs) or unit) / unit
        return [Units((factor, factor, factor))], ""
    if kind_of(crs) == SITE:
        message = tr("This side is a site system, so it took the numbers as they are in {crs}.")
        return [], message.format(crs=label_of(point.crs))
    if kind_of(point.crs) == SITE:
        return from_geometry(crs), tr("The point has no CRS, and was taken to be in {crs}.").format(crs=label_of(crs))
    if kind_of(crs) == GEOCENTRIC and not has_height:
        raise InputError(tr("Geocentric coordinates need a height. Snap to a point that has one."))
    if (steps := between(point.crs, crs)) is None:
        message = tr(
            "The point was not taken: it is in {crs}, on another datum than this side's {side}. Snap to a layer on "
            "that datum, or give the project that CRS."
        )
        raise InputError(message.format(crs=label_of(point.crs), side=label_of(crs)))
    return steps, (other_height_system(point.crs, crs) or "") if has_height else ""

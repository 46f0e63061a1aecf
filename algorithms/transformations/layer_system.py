"""From a layer's x, y and z to the system that a transformation starts from."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.crs_hint import with_crs_hint
from ...core.maths import Array, metres_apart
from ...core.messages import InputError, tr
from ...core.transformations.conversions import Units
from ...core.transformations.geoid import GeoidGrid
from ...core.transformations.in_plan import in_plan
from ...core.transformations.step import Inverted, Step, bare, inverted, simplified, through
from ...core.transformations.systems import SITE
from ..common.crs.definitions import is_own_crs, label_of
from ..common.crs.file_shift import epoch_doubt
from ..common.crs.frames import Plausibility, between, frame_of, from_geometry, kind_of
from ..common.crs.height_doubts import has_ellipsoidal_heights, other_height_system, vertical_datum
from ..common.crs.site_units import is_same_unit, stated_site_unit, unit_name
from ..common.crs.vertical import height_unit
from ..common.jobs.imported_fields import is_imported
from ..common.running.run import Run
from .direction import Direction

_SAME_PLACE = 0.001  # metres


class InputLayer(NamedTuple):
    """What counts of a vector or a raster layer."""

    crs: QgsCoordinateReferenceSystem
    has_heights: bool
    middle: Callable[[], Array]  # three rows; asked for only if needed, since an extent may be slow to find


def steps_from_layer(run: Run, direction: Direction, layer: InputLayer | None = None) -> list[Step]:
    """Without a `layer`, for the run's features."""
    layer = layer or _vector_layer(run.source)
    crs, start = layer.crs, direction.start
    names = {"crs": label_of(crs) if crs.isValid() else "", "start": start.title}
    if kind_of(crs) == SITE:
        if start.kind != SITE:
            run.warn(tr("The layer has no CRS, and was taken to be in {crs}.").format(crs=start.title))
        return [*into_start_unit(run, direction, layer), *from_geometry(direction.start_crs)]
    if _has_this_transformation_as_crs(layer, direction):
        message = tr("The layer's CRS is this transformation itself, so its coordinates were taken to be in {start}.")
        run.feedback.pushInfo(message.format(**names))
        return from_geometry(direction.start_crs)
    if start.kind == SITE and _may_be_site(layer, direction):
        message = tr("The layer's CRS, {crs}, was disregarded: its coordinates were taken as those of the site.")
        run.warn(message.format(**names))
        return []
    if start.kind == SITE or between(crs, direction.start_crs) is None:
        message = tr("The layer is in {crs}, but the transformation starts from {start}, on another datum.")
        if is_own_crs(crs) and direction.is_among_common_points(layer.middle()):
            cure = tr("If its CRS is from another transformation, first set it back to {start}.").format(**names)
        elif _is_on_end_datum(layer, direction):
            cure = tr("It ends on the layer's datum: change {parameter}.").format(parameter=run.label("INVERSE"))
        else:
            cure = with_crs_hint(tr("Choose another file, or set the layer's true CRS; a site layer has none."))
        raise InputError(f"{message.format(**names)} {cure}")
    if doubt := epoch_doubt(crs, direction.start_crs):
        run.warn(doubt)
    if layer.has_heights and (doubt := _geoid_doubt(crs, direction) or other_height_system(crs, direction.start_crs)):
        run.warn(doubt)
    reprojection = _reprojection(layer, direction)
    if reprojection and direction.end.kind != SITE and between(crs, direction.end_crs) == from_geometry(crs):
        message = tr(
            "The layer is in {crs}, where the transformation ends. It was reprojected to {start}, and then "
            "transformed. Check that it was not transformed before, and check {parameter}."
        )
        run.warn(message.format(parameter=run.label("INVERSE"), **names))
    elif reprojection:
        message = tr("The layer was first reprojected from {crs} to {start}, on the same datum.")
        run.feedback.pushInfo(message.format(**names))
    return [*from_geometry(crs), *reprojection]


def _geoid_doubt(crs: QgsCoordinateReferenceSystem, direction: Direction) -> str:
    if isinstance(direction.geoid, GeoidGrid) and (datum := vertical_datum(crs)):
        message = tr(
            "The layer's CRS says that its heights are levelled already, from {datum}, but the transformation takes "
            "a geoid from them. If the CRS is right, the heights are tens of metres off: use ellipsoidal ones."
        )
        return message.format(datum=datum)
    if isinstance(direction.geoid, Inverted) and has_ellipsoidal_heights(crs):
        return tr("The layer's CRS says that its heights are ellipsoidal already. If so, the geoid is added twice.")
    return ""


def _has_this_transformation_as_crs(layer: InputLayer, direction: Direction) -> bool:
    """Whether its CRS puts the layer just where the transformation would. It must not be transformed twice."""
    if not is_own_crs(layer.crs) or not _is_on_end_datum(layer, direction):
        return False
    to_start = None if direction.start.kind == SITE else between(layer.crs, direction.start_crs)
    if to_start is not None and all(isinstance(bare(step), Units) for step in to_start):
        return False  # it is the start's own grid, and a transformation of heights alone would pass the test below
    plan, middle = in_plan(direction.transformation).steps, layer.middle()
    steps = [*from_geometry(direction.start_crs), *(inverted(plan) if direction.is_backwards else plan)]
    lon, lat, _ = through([*steps, *frame_of(direction.end_crs).to_degrees()], middle)
    crs_lon, crs_lat, _ = through([*from_geometry(layer.crs), *frame_of(layer.crs).to_degrees()], middle)
    return bool(metres_apart(lon, lat, crs_lon, crs_lat)[0] < _SAME_PLACE)


def _reprojection(layer: InputLayer, direction: Direction) -> tuple[Step, ...]:
    layer_frame, start_frame = frame_of(layer.crs), direction.start_frame
    if height_unit(layer.crs) is None and direction.takes_heights_as_metres:
        layer_frame = layer_frame.with_height_unit(1.0)
    return simplified([*layer_frame.to_degrees(), *inverted(start_frame.to_degrees())])


def into_start_unit(run: Run, direction: Direction, layer: InputLayer | None = None) -> list[Step]:
    """For a site layer that states a unit."""
    layer = layer or _vector_layer(run.source)
    layer_unit, start_unit = stated_site_unit(layer.crs), abs(direction.start_frame.metres[0])
    if layer_unit is None or is_same_unit(layer_unit, start_unit):
        return []
    factor = layer_unit / start_unit
    conversion: list[Step] = [Units((factor, factor, factor))]
    names = {"layer": unit_name(layer_unit), "start": unit_name(start_unit)}
    # A file that states no unit may have been made for these very numbers, with the unit in its scale.
    middle = layer.middle()
    is_needed = direction.is_among_common_points(through(conversion, middle))
    if direction.start.wkt or (is_needed and not direction.is_among_common_points(middle)):
        message = tr("The layer's coordinates and heights were converted from {layer} to {start}.")
        run.feedback.pushInfo(message.format(**names))
        return conversion
    message = tr(
        "The layer's unit is {layer}, but the transformation states no unit, and took its numbers as they are. Make "
        "the transformation again, and choose the site's unit."
    )
    run.warn(message.format(**names))
    return []


def _may_be_site(layer: InputLayer, direction: Direction) -> bool:
    """QGIS and many formats give a CRS to a layer that has none."""
    crs, middle = layer.crs, layer.middle()
    if direction.transformation.area:
        return direction.is_among_common_points(middle)
    is_implausible = Plausibility(crs).finding(through(from_geometry(crs), middle)).where[0]
    return bool(is_implausible) or not _is_on_end_datum(layer, direction)


def _is_on_end_datum(layer: InputLayer, direction: Direction) -> bool:
    return direction.end.kind != SITE and between(layer.crs, direction.end_crs) is not None


def _vector_layer(source: Any) -> InputLayer:
    has_heights = QgsWkbTypes.hasZ(source.wkbType()) or is_imported(source)
    return InputLayer(source.sourceCrs(), has_heights, lambda: _middle(source))


def _middle(source: Any) -> Array:
    centre = source.sourceExtent().center()
    return np.array([[centre.x()], [centre.y()], [0.0]])

"""Blocks, images and underlays: things that are placed whole."""

from __future__ import annotations

import math

from ...messages import tr
from ...transformations.step import Triple
from ..blocks import BlockContents, Blocks, Insertion
from ..geometry import DEGREES, EntityPart
from ..point_map import NO_HEIGHT, LocalMap
from ..tags import Unmovable

_SYMBOL_OFFSET = 100  # units by which a symbol may lie beside its insertion point


def insertion_of(part: EntityPart) -> Insertion:
    part.use_plane()
    columns, rows = max(part.flags(70), 1), max(part.flags(71), 1)
    return Insertion(
        part.chunk.text(2, part.start, part.stop).upper(),
        part.plane,
        part.read(part.slots(10)),
        _scales(part),
        part.value(50, 0) / DEGREES,
        complex((columns - 1) * part.value(44, 0), (rows - 1) * part.value(45, 0)),
    )


def insert(part: EntityPart, blocks: Blocks) -> None:
    insertion = insertion_of(part)
    block = blocks.get(insertion.name)
    if block and block.is_external:
        raise Unmovable(
            tr("Not moved, because it shows another drawing (an xref). Transform that too, and check where it lies.")
        )
    contents = block.contents if block else None
    has_heights = contents is not None and abs(contents.middle[2]) + contents.half_size[2] > NO_HEIGHT
    if contents:
        _anchor(part, insertion, contents, has_heights)
    else:
        part.plane_point(10)
    _scales_and_rotation(part, insertion.scales, has_heights)
    part.lengths(44, 45)


def _scales(part: EntityPart) -> Triple:
    return part.value(41, 1), part.value(42, 1), part.value(43, 1)


def _scales_and_rotation(part: EntityPart, scales: Triple, has_heights: bool) -> None:
    """A flat block keeps its three scales equal, which CAD needs to explode it."""
    after = part.last_of(30, 20)

    def edit(local: LocalMap) -> None:
        part.put(41, scales[0] * local.scale, 1.0, after)
        part.put(42, scales[1] * local.scale, 1.0, after)
        part.put(43, scales[2] * (local.height_scale if has_heights else local.scale), 1.0, after)

    part.edit(edit)
    part.angle(50, after)


def _anchor(part: EntityPart, insertion: Insertion, contents: BlockContents, has_heights: bool) -> None:
    """A symbol is exact at its insertion point. A map that is inserted at 0, 0 is exact at its own middle."""
    (x, y, _), (half_width, half_height, half_rise) = contents
    (x_scale, y_scale, z_scale), half_span = insertion.scales, insertion.array_span / 2
    radius = math.hypot(half_width * x_scale, half_height * y_scale) + abs(half_span)
    distance = abs(complex(x * x_scale, y * y_scale) + half_span)
    # Contents that lie wholly above or below Z 0 have true heights, also if the insertion point has none.
    is_raised = abs(insertion.placed(contents.middle)[2]) > abs(half_rise * z_scale) + NO_HEIGHT
    if distance > 2 * radius + _SYMBOL_OFFSET or (is_raised and abs(insertion.position[2]) < NO_HEIGHT):
        part.add_point(insertion.placed(contents.middle, half_span))
        part.carried_at(part.slots(10), part.plane)
        part.reach(radius)
    else:
        part.plane_point(10)
        part.reach(distance + radius)
    if has_heights:
        x, y, z = insertion.placed(contents.middle, half_span)
        part.probe((x, y, z - half_rise * z_scale))
        part.probe((x, y, z + half_rise * z_scale))


def image(part: EntityPart) -> None:
    """Three of its corners go through the map, so it follows a shear too. Its clipping counts in pixels."""
    geometry, origin = part.geometry, part.read(part.slots(10))
    width, height = part.value(13, 1) or 1, part.value(23, 1) or 1
    along_slots, up_slots = part.slots(11), part.slots(12)
    along, up = part.read(along_slots), part.read(up_slots)
    corners = [part.point(10)]
    for columns, rows in ((width, 0), (width, height), (0, height)):
        x, y, z = (start + columns * one + rows * other for start, one, other in zip(origin, along, up))
        corners.append(part.add_point((x, y, z)))
    part.path(corners, is_closed=True)

    def edit(_: LocalMap) -> None:
        first, second, third, fourth = (geometry.moved[number] for number in corners)
        for slots, corner, pixels in ((along_slots, second, width), (up_slots, fourth, height)):
            x, y, z = ((end - start) / pixels for start, end in zip(first, corner))
            geometry.write_vector(slots, (x, y, z))
        geometry.plan_error = math.hypot(*(first[n] + third[n] - second[n] - fourth[n] for n in (0, 1)))

    part.edit(edit)


def underlay(part: EntityPart) -> None:
    part.use_plane()
    part.plane_point(10)
    _scales_and_rotation(part, _scales(part), has_heights=False)
    part.geometry.doubts.add(
        tr("An underlay was moved by the scale and turn at its insertion point. Check its far corner.")
    )

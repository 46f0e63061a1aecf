"""The second pass: writes the moved drawing."""

from __future__ import annotations

from typing import IO, Callable

from ..messages import InputError, tr
from .blocks import Box
from .entities.registry import DIMENSIONS, geometry_of
from .geometry import Geometry
from .moving import Movement
from .overview import Overview
from .point_map import PointMap, local_map_at
from .settings import DrawingSettings
from .structure import Item, read_items
from .tags import Chunk, Unmovable
from .tally import EntityTally


class Rewriter:
    """`moved` and `failed` count the entities of model space, and any part of a dimension that stays behind."""

    def __init__(self, overview: Overview, point_map: PointMap) -> None:
        self._overview, self._map = overview, point_map
        self.moved = self.failed = 0
        self._tally, self._extents = EntityTally(overview.encoding), Box()
        middle = overview.middle
        self._at_middle = local_map_at(point_map, middle) if middle else None
        if middle and self._at_middle is None:
            message = tr(
                "The transformation has no result where the drawing lies, near x {x:.0f}, y {y:.0f}. Check the source "
                "system, the zone prefix and the unit. The drawing's x must be the easting."
            )
            raise InputError(message.format(x=middle[0], y=middle[1]))
        if self._at_middle and self._at_middle.is_mirrored:
            raise InputError(
                tr(
                    "The transformation would mirror the drawing and its text. Northing and easting are probably "
                    "exchanged on one side: fit it again, with the drawing's x as the easting."
                )
            )
        self._settings = DrawingSettings(point_map, self._at_middle) if self._at_middle else None

    def write(self, output: IO[bytes], progress: Callable[[float], None] = lambda share: None) -> None:
        """`output` must be able to seek."""
        positions: dict[Chunk, int] = {}
        for chunk, items, share in read_items(self._overview.path):
            self._move(items)
            if self._settings and chunk in self._settings.unfinished:
                positions[chunk] = output.tell()
            output.write(chunk.to_bytes())
            progress(share)
        if not (self.moved and self._settings):
            message = tr("Nothing in {file} could be moved.").format(file=self._overview.path.name)
            raise InputError(" ".join([message, *self._tally.warnings()]))
        self._settings.finish(self._extents)
        for chunk, position in positions.items():
            output.seek(position)
            output.write(chunk.to_bytes())

    def remarks(self) -> list[str]:
        return self._tally.remarks()

    def warnings(self) -> list[str]:
        general = list(self._settings.warnings) if self._settings else []
        if self._overview.has_geodata:
            general.append(
                tr(
                    "The drawing's geographic location (GEODATA) still describes the old coordinates. In CAD, remove "
                    "it with GEOREMOVE, or set it again."
                )
            )
        if self._at_middle and self._at_middle.changes_unit:
            message = tr(
                "Lengths were multiplied by {scale:.6g}. Text styles and dimension styles keep their old sizes: change "
                "them in CAD before you edit a text or a dimension."
            )
            general.append(message.format(scale=self._at_middle.scale))
        return general + self._tally.warnings()

    def _move(self, items: list[Item]) -> None:
        movable, geometries, moving_blocks = [], [], self._overview.moving_blocks
        for item in items:
            if item.is_in_model or (item.block in moving_blocks and item.is_entity):
                geometry = self._geometry(item)
                if geometry and geometry.points:
                    movable.append(item)
                    geometries.append(geometry)
            elif self._settings:
                try:
                    self._settings.move(item)
                except Unmovable:
                    message = tr("A view was not moved, because a number is missing or damaged. Set it again in CAD.")
                    self._tally.add(message, [item])
        if geometries:
            self._record(Movement(geometries, self._map), movable, geometries)

    def _geometry(self, item: Item) -> Geometry | None:
        try:
            geometry = geometry_of(item, self._overview.blocks)
            if item.kind in DIMENSIONS and item.text(2).upper() in self._overview.shared_pictures:
                raise Unmovable(
                    tr("Not moved, because it shares its picture with something that stays. Explode it in CAD first.")
                )
        except Unmovable as reason:
            self.failed += 1
            self._tally.add(str(reason), [item], is_failure=True)
            return None
        return geometry

    def _record(self, movement: Movement, items: list[Item], geometries: list[Geometry]) -> None:
        for item, geometry, is_moved in zip(items, geometries, movement.is_moved.tolist()):
            if not is_moved:
                self.failed += 1
            elif item.block not in self._overview.moving_blocks:
                self.moved += 1
                for doubt in geometry.doubts:
                    self._tally.add(doubt, [item])
        for finding in movement.failures:
            self._tally.add_finding(finding, items, is_failure=True)
        for finding in movement.doubts:
            self._tally.add_finding(finding, items)
        if movement.outline.size:
            self._extents.include([movement.outline.min(axis=1).tolist(), movement.outline.max(axis=1).tolist()])

"""What is not an entity but has a place in the model: extents, limits, views and user coordinate systems."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Callable

from ..messages import tr
from .blocks import Box
from .geometry import EntityPart, Geometry, Slots
from .header import UNITS, is_header, variables_of
from .planes import turned
from .point_map import LocalMap, PointMap
from .structure import Item
from .tags import Chunk, Unmovable, damaged_entity
from .views import NAMED_VIEW, VIEWPORT, WINDOW, View

_WORLD_AXES = [(0, 0, 0), (1, 0, 0), (0, 1, 0)]
_OF_PAPER = 1  # a flag of a named view
_SIZES = (b"$LTSCALE", b"$TEXTSIZE", b"$PDSIZE")
_KINDS = frozenset((b"SECTION", b"VPORT", b"VIEW", b"UCS", b"VIEWPORT", b"LAYOUT"))


class DrawingSettings:
    """The extents are known last and written first. `finish` fills them in, in the chunks that are `unfinished`."""

    def __init__(self, point_map: PointMap, at_middle: LocalMap) -> None:
        self._map, self._at_middle = point_map, at_middle
        self.unfinished: dict[Chunk, list[Callable[[Box], None]]] = {}
        self.warnings: list[str] = []
        self._sheets: set[bytes] = set()

    def move(self, item: Item) -> None:
        """Raises `Unmovable` for a damaged view."""
        if item.kind not in _KINDS:
            return
        part = EntityPart(Geometry(item.chunk), *item.bounds)
        if is_header(item):
            self._header(variables_of(item))
        elif item.kind == b"VPORT":
            self._window(part, is_active=item.text(2).upper() == b"*ACTIVE")
        elif item.kind == b"VIEW" and not part.flags(70) & _OF_PAPER:
            self._view(part, View(part, NAMED_VIEW), turns=True)
        elif item.kind == b"VIEWPORT" and not self._is_sheet_itself(item, part):
            self._view(part, View(part, VIEWPORT), turns=True)
        elif item.kind == b"UCS":
            self._axes([(part, code) for code in (10, 11, 12)])
        elif item.kind == b"LAYOUT":
            self._layout(part.split(100))

    def finish(self, extents: Box) -> None:
        for fillers in self.unfinished.values():
            for fill in fillers:
                fill(extents)

    def _later(self, chunk: Chunk, fill: Callable[[Box], None]) -> None:
        fill(Box())
        self.unfinished.setdefault(chunk, []).append(fill)

    def _header(self, variables: dict[bytes, EntityPart]) -> None:
        def points(*names: bytes) -> list[tuple[EntityPart, int]]:
            if not all(name in variables for name in names):
                raise damaged_entity()
            return [(variables[name], 10) for name in names]

        with suppress(Unmovable):
            self._extents(points(b"$EXTMIN", b"$EXTMAX"))
        with suppress(Unmovable):
            self._limits(points(b"$LIMMIN", b"$LIMMAX"))
        with suppress(Unmovable):
            ((base, code),) = points(b"$INSBASE")
            if base.is_set(code):
                base.geometry.write(base.slots(code), self._at_middle.carried(base.read(base.slots(code))))
        if self._axes([(variables[name], 10) for name in (b"$UCSORG", b"$UCSXDIR", b"$UCSYDIR") if name in variables]):
            self.warnings.append(
                tr(
                    "The drawing has a user coordinate system (UCS). World coordinates were transformed, and the UCS "
                    "moved with them. To read the new coordinates in CAD, set the UCS to World."
                )
            )
        if self._at_middle.changes_unit:
            self._change_unit(variables)

    def _change_unit(self, variables: dict[bytes, EntityPart]) -> None:
        for part in (variables[name] for name in _SIZES if name in variables):
            with suppress(Unmovable):
                if part.value(40) > 0:  # a negative size is a share of the screen
                    part.chunk.set_number(part.index_of[40], part.value(40) * self._at_middle.scale)
        unit = variables.get(b"$INSUNITS")
        if unit and 70 in unit.index_of:
            known = (code for code, metres in UNITS.items() if math.isclose(metres, self._map.target_metres))
            # Numbers that grow into "metres" are those of a site whose smaller unit was not stated.
            is_unknown = self._map.target_metres == 1 and self._at_middle.scale > 1
            unit.chunk.set_text(unit.index_of[70], b"%d" % (0 if is_unknown else next(known, 0)))

    def _extents(self, corners: list[tuple[EntityPart, int]]) -> None:
        chunk, (low, high) = corners[0][0].chunk, [part.slots(code) for part, code in corners]

        def fill(extents: Box) -> None:
            for index, value in zip((*low, *high), (*extents.low, *extents.high)):
                if index is not None:
                    chunk.set_fixed_width(index, value if extents else 0.0)

        self._later(chunk, fill)

    def _limits(self, corners: list[tuple[EntityPart, int]]) -> None:
        """Limits that do not hold the drawing are a template's, and stay."""
        geometry, slots = corners[0][0].geometry, [part.slots(code) for part, code in corners]
        old, new, (x, y, _) = Box(), Box(), self._at_middle.old
        old.include(corners[0][0].read(one) for one in slots)
        if old.low[0] <= x <= old.high[0] and old.low[1] <= y <= old.high[1]:
            new.include(map(self._at_middle.carried, old.corners()))
            for (x_index, y_index, _), corner in zip(slots, (new.low, new.high)):
                geometry.write((x_index, y_index, None), (corner[0], corner[1], 0.0))

    def _axes(self, points: list[tuple[EntityPart, int]]) -> bool:
        """An origin and two axes, which move with the drawing unless they are the world's. Says whether they did."""
        try:
            slots: list[Slots] = [part.slots(code) for part, code in points]
            old = [part.read(one) for (part, _), one in zip(points, slots)]
        except Unmovable:
            return False
        if len(old) < len(_WORLD_AXES) or old == _WORLD_AXES:
            return False
        geometry = points[0][0].geometry
        geometry.write(slots[0], self._at_middle.carried(old[0]))
        for one, axis in zip(slots[1:], old[1:]):
            geometry.write_vector(one, turned(axis, self._at_middle.turn))
        return True

    def _view(self, part: EntityPart, view: View, turns: bool) -> None:
        view.move(self._map, self._at_middle, turns)
        self._axes([(part, code) for code in (110, 111, 112)])

    def _window(self, part: EntityPart, is_active: bool) -> None:
        """A window in which north was up stays so."""
        view = View(part, WINDOW)
        self._view(part, view, turns=bool(part.value(WINDOW.twist, 0)))
        if is_active:
            self._later(part.chunk, view.show)

    def _is_sheet_itself(self, item: Item, part: EntityPart) -> bool:
        """The first viewport of a layout shows the paper. Its number is 1, or 0 if the layout is not the open one."""
        is_first = item.block not in self._sheets
        self._sheets.add(item.block)
        return part.flags(69) == 1 or (is_first and part.flags(69) < 1)

    def _layout(self, subclasses: list[EntityPart]) -> None:
        for part in subclasses:
            names = [part.chunk.text(code, part.start, part.stop).upper() for code in (100, 1)]
            if names == [b"ACDBLAYOUT", b"MODEL"]:
                self._axes([(part, code) for code in (13, 16, 17)])
                with suppress(Unmovable):
                    self._limits([(part, 10), (part, 11)])
                with suppress(Unmovable):
                    self._extents([(part, 14), (part, 15)])

"""The first pass: what must be known before the first byte is written. It also finds a damaged or cut file."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Callable

import numpy as np

from ..messages import InputError, tr
from ..transformations.step import Triple
from .blocks import BlockDefinition, Blocks
from .entities.inserts import insertion_of
from .entities.registry import DIMENSIONS, geometry_of, own_part
from .geometry import Geometry
from .header import encoding_of, is_header, stated_unit, variables_of
from .structure import Item, read_items
from .tags import Unmovable

_EXTERNAL = 4  # a flag of a block
_SAMPLES_PER_CHUNK = 9


class Overview:
    def __init__(self, path: Path, progress: Callable[[float], None] = lambda share: None) -> None:
        self.path, self.encoding = path, "utf-8"
        self.stated_unit: float | None = None
        self.blocks = Blocks()
        self.has_geodata = False
        self._model_pictures: set[bytes] = set()
        self._other_uses: set[bytes] = set()
        self._samples: list[Triple] = []
        self._has_entities = False
        for _, items, share in read_items(path):
            self._read(items)
            progress(share)
        if not self._has_entities:
            raise InputError(tr("{file} has nothing in model space. Choose another file.").format(file=path.name))
        self.blocks.resolve()
        # The pictures of the model's dimensions move, unless something that stays shows them too.
        self.moving_blocks = self._model_pictures - self._other_uses - {b""}
        self.shared_pictures = (self._model_pictures & self._other_uses) - {b""}

    @property
    def middle(self) -> Triple | None:
        """A point of the drawing, at Z 0, that strays do not sway. None if nothing in it can be moved."""
        if not self._samples:
            return None
        plan = np.array(self._samples)[:, :2]
        x, y = plan[np.abs(plan - np.median(plan, axis=0)).sum(axis=1).argmin()].tolist()
        return x, y, 0.0

    def _read(self, items: list[Item]) -> None:
        model = []
        for item in items:
            if item.is_in_model:
                model.append(item)
            elif item.section == b"BLOCKS":
                with suppress(Unmovable):
                    self._read_block(item)
            elif is_header(item):
                variables = variables_of(item)
                self.encoding, self.stated_unit = encoding_of(variables), stated_unit(variables)
            elif item.kind == b"GEODATA":
                self.has_geodata = True
            if item.kind in DIMENSIONS:
                is_moving = item.is_in_model and self._first_point(item) is not None
                (self._model_pictures if is_moving else self._other_uses).add(item.text(2).upper())
            elif item.kind == b"INSERT" and (name := item.text(2).upper()).startswith(b"*D"):
                self._other_uses.add(name)
        if model:
            self._has_entities = True
            self._sample(model)

    def _sample(self, model: list[Item]) -> None:
        if not self._samples and model[-1].section == b"ENTITIES":  # all blocks have been read
            self.blocks.resolve()
        for step in (max(len(model) // _SAMPLES_PER_CHUNK, 1), 1):
            self._samples += filter(None, map(self._first_point, model[::step]))
            if self._samples:
                return

    def _first_point(self, item: Item) -> Triple | None:
        try:
            geometry = geometry_of(item, self.blocks)
        except Unmovable:
            return None
        geometry.edits.clear()
        return geometry.points[0] if geometry.points else None

    def _read_block(self, item: Item) -> None:
        block = self.blocks.get(item.block)
        if item.kind == b"BLOCK":
            part = own_part(Geometry(item.chunk), *item.bounds)
            base = part.read(part.slots(10)) if 10 in part.index_of else (0.0, 0.0, 0.0)
            self.blocks[item.block] = BlockDefinition(base, bool(part.flags(70) & _EXTERNAL))
        elif block and item.kind == b"INSERT":
            block.insertions.append(insertion_of(own_part(Geometry(item.chunk), *item.bounds[:2])))
        elif block and item.is_entity and item.kind != b"ATTDEF":
            geometry = geometry_of(item, self.blocks)
            geometry.edits.clear()
            block.box.include([*geometry.points, *(point for _, point in geometry.probes)])
            for anchor, radius in geometry.reaches:
                x, y, z = geometry.points[anchor]
                block.box.include([(x - radius, y - radius, z), (x + radius, y + radius, z)])

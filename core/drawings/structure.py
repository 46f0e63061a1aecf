"""The sections, blocks and entities of a drawing."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .tags import FOLLOWERS, Chunk, damaged_file, read_chunks

_FOLLOWERS_OF = {b"POLYLINE": (b"VERTEX", b"SEQEND"), b"INSERT": (b"ATTRIB", b"SEQEND")}
_MODEL_BLOCKS = (b"*MODEL_SPACE", b"$MODEL_SPACE")
_NOT_ENTITIES = (b"SECTION", b"BLOCK", b"ENDBLK", b"SEQEND")


class Item(NamedTuple):
    """A record. A polyline includes its vertices, and an insert its attributes."""

    chunk: Chunk
    kind: bytes
    bounds: list[int]  # where each of its records starts, and where the last stops
    section: bytes
    block: bytes  # the name of the block that it is in, in capitals

    def text(self, code: int) -> bytes:
        return self.chunk.text(code, self.bounds[0], self.bounds[1])

    @property
    def is_entity(self) -> bool:
        return self.section in (b"ENTITIES", b"BLOCKS") and self.kind not in _NOT_ENTITIES

    @property
    def is_in_model(self) -> bool:
        if self.section != b"ENTITIES" and self.block not in _MODEL_BLOCKS:
            return False
        if self.kind in _NOT_ENTITIES or self.kind == b"VIEWPORT":
            return False
        return 67 not in self.chunk.codes[self.bounds[0] : self.bounds[1]] or self.text(67).lstrip(b"+0") != b"1"


def read_items(path: Path) -> Iterator[tuple[Chunk, list[Item], float]]:
    """Each chunk with its items, and the share of the file that has been read."""
    section = block = b""
    for chunk, share in read_chunks(path):
        items: list[Item] = []
        for kind, start, stop in zip(chunk.kinds, chunk.starts, [*chunk.starts[1:], len(chunk.codes)]):
            if kind in FOLLOWERS and items and kind in _FOLLOWERS_OF.get(items[-1].kind, ()):
                items[-1].bounds.append(stop)
                continue
            if (kind in (b"SECTION", b"EOF")) == bool(section):
                raise damaged_file(path.name, chunk.line_of(start))
            if kind == b"SECTION":
                section = chunk.text(2, start, stop).upper()
                if not section:
                    raise damaged_file(path.name, chunk.line_of(start))
            elif kind == b"ENDSEC":
                section = block = b""
            elif kind == b"BLOCK" and section == b"BLOCKS":
                block = chunk.text(2, start, stop).upper()
            items.append(Item(chunk, kind, [start, stop], section, block))
        yield chunk, items, share

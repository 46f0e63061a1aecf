"""A text DXF as tags: a line with a group code, then a line with its value. Values stay bytes."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from itertools import compress
from math import hypot
from operator import not_
from pathlib import Path
from typing import IO

import numpy as np

from ..messages import InputError, tr
from ..transformations.step import Triple
from .spelling import in_full, spelled_like

CHUNK_BYTES = 1 << 16  # larger ones are slower: their objects outlive the cache, and the garbage collector visits them
FOLLOWERS = (b"VERTEX", b"ATTRIB", b"SEQEND")  # records that belong to the entity before them
_NO_CODE = -1000
_HUGE = 1e100
_RESERVED_WIDTH = 24


class Unmovable(Exception):
    """An entity has to stay as it is. The message says why."""


def damaged_entity() -> Unmovable:
    return Unmovable(tr("Not moved, because a number is missing or damaged. Repair the drawing with AUDIT in CAD."))


class Chunk:
    """Whole entities. Tags are addressed by their index; a record runs from one code 0 to the next."""

    def __init__(self, lines: list[bytes], codes: list[int], separator: bytes, first_line: int) -> None:
        self.codes, self.values = codes, lines[1 : 2 * len(codes) : 2]
        self.starts: list[int] = list(compress(range(len(codes)), map(not_, codes)))
        self.kinds = [self.values[start].strip(b" \t\r\x1a\0").upper() for start in self.starts]
        self.before, self.after = b"", separator  # a byte-order mark; whatever follows the last value
        self._code_lines, self._separator, self._first_line = lines[: 2 * len(codes) : 2], separator, first_line
        is_padded = bool(self.starts) and lines[2 * self.starts[0]].startswith(b" ")
        self._new_tag = separator.join([b"", b"%3d%s" if is_padded else b"%d%s", b"%s%s"])
        # New values by their tag. They are most of a drawing's numbers, so they are spelled together, at the end.
        self.coordinates: dict[int, float] = {}
        self._added: dict[int, bytes] = {}
        self._removed: set[int] = set()

    def keep(self, records: int) -> None:
        """Drops all but the first records."""
        if records < len(self.starts):
            stop = self.starts[records]
            self.codes, self.values, self._code_lines = self.codes[:stop], self.values[:stop], self._code_lines[:stop]
            self.starts, self.kinds = self.starts[:records], self.kinds[:records]

    def line_of(self, index: int) -> int:
        return self._first_line + 2 * index

    def find(self, code: int, start: int, stop: int) -> int | None:
        codes = self.codes[start:stop]
        return start + codes.index(code) if code in codes else None

    def text(self, code: int, start: int, stop: int) -> bytes:
        """Of the first tag with that code. Empty if there is none."""
        index = self.find(code, start, stop)
        return b"" if index is None else self.values[index].strip()

    def number(self, index: int) -> float:
        try:
            value = float(self.values[index])
        except ValueError:
            raise damaged_entity() from None
        if not -_HUGE < value < _HUGE:
            raise damaged_entity()
        return value

    def point(self, x: int, y: int, z: int | None) -> Triple:
        values = self.values
        try:
            point = float(values[x]), float(values[y]), 0.0 if z is None else float(values[z])
        except ValueError:
            raise damaged_entity() from None
        if not hypot(*point) < _HUGE:
            raise damaged_entity()
        return point

    def set_number(self, index: int, value: float) -> None:
        """With every digit. A number that does not change keeps its spelling."""
        old = self.values[index]
        if value != float(old):
            self.values[index] = in_full(value) + old[len(old.rstrip()) :]

    def set_fixed_width(self, index: int, value: float) -> None:
        """For a number that is known only later: the chunk keeps its length when the number is set again."""
        text = (b"%.*f" % (_RESERVED_WIDTH, value))[:_RESERVED_WIDTH]
        self.set_text(index, text if b"." in text else b"%*.15e" % (_RESERVED_WIDTH, value))

    def set_text(self, index: int, text: bytes) -> None:
        old = self.values[index]
        self.values[index] = text + old[len(old.rstrip()) :]

    def add(self, after: int, code: int, value: float) -> None:
        """A tag that was left out because it had its default."""
        old = self.values[after]
        line_end = old[len(old.rstrip(b"\r")) :]
        tag = self._new_tag % (code, line_end, in_full(value), line_end)
        self._added[after] = self._added.get(after, b"") + tag

    def remove(self, indices: list[int]) -> None:
        self._removed.update(indices)

    def _spell_coordinates(self) -> None:
        values, indices, new = self.values, np.array(list(self.coordinates)), np.array(list(self.coordinates.values()))
        old = list(map(values.__getitem__, self.coordinates))
        differs = new != np.array(list(map(float, old)))
        texts = spelled_like(list(compress(old, differs.tolist())), new[differs])
        for index, text in zip(indices[differs].tolist(), texts):
            values[index] = text
        self.coordinates.clear()

    def to_bytes(self) -> bytes:
        self._spell_coordinates()
        lines = [b""] * (2 * len(self.codes))
        lines[::2], lines[1::2] = self._code_lines, self.values
        for index, added in self._added.items():
            lines[2 * index + 1] += added
        if self._removed:
            lines = [line for number, line in enumerate(lines) if number // 2 not in self._removed]
        return self.before + self._separator.join(lines) + self.after


class _Codes(dict[bytes, int]):
    def __missing__(self, line: bytes) -> int:
        if not re.fullmatch(rb"\s*-?\d{1,6}\s*", line):
            return _NO_CODE
        self[line] = int(line)
        return self[line]


def read_chunks(path: Path) -> Iterator[tuple[Chunk, float]]:
    """Each with the share of the file that has been read."""
    try:
        with path.open("rb") as file:
            size = max(path.stat().st_size, 1)
            for chunk in _chunks(file, path.name):
                yield chunk, min(file.tell() / size, 1)
    except OSError as error:
        message = tr("{file} could not be read: {reason}. Close it in other programs, and try again.")
        raise InputError(message.format(file=path.name, reason=error.strerror)) from error


def _chunks(file: IO[bytes], name: str) -> Iterator[Chunk]:
    data = file.read(CHUNK_BYTES)
    mark = codecs.BOM_UTF8 if data.startswith(codecs.BOM_UTF8) else b""
    data = data[len(mark) :]
    _refuse_other_formats(data, name)
    separator, code_of, first_line = b"\n" if b"\n" in data else b"\r", _Codes(), 1
    while True:
        more = file.read(max(CHUNK_BYTES, len(data) // 2))
        lines = data.split(separator)
        whole_tags = (len(lines) - 1 if more else len(lines)) // 2
        chunk = Chunk(lines, list(map(code_of.__getitem__, lines[: 2 * whole_tags : 2])), separator, first_line)
        is_last = b"EOF" in chunk.kinds
        checked = chunk.starts[chunk.kinds.index(b"EOF")] if is_last else whole_tags
        if (index := chunk.find(_NO_CODE, 0, checked)) is not None and any(map(bytes.strip, lines[2 * index :])):
            raise damaged_file(name, chunk.line_of(index))
        if is_last:
            chunk = Chunk(lines, chunk.codes[: checked + 1], separator, first_line)
            chunk.before, chunk.after = mark, separator.join([b"", *lines[2 * checked + 2 :]]) + more + file.read()
            yield chunk
            return
        if not more:
            message = tr("{file} is cut short: it does not end with EOF. Copy it again, or save it again from CAD.")
            raise InputError(message.format(file=name))
        # The last entity may go on in what is not read yet.
        whole = next((n for n in reversed(range(len(chunk.kinds))) if chunk.kinds[n] not in FOLLOWERS), 0)
        if whole:
            chunk.keep(whole)
            data = separator.join(lines[2 * len(chunk.codes) :])
            chunk.before, mark, first_line = mark, b"", chunk.line_of(len(chunk.codes))
            yield chunk
        data += more


def damaged_file(name: str, line: int) -> InputError:
    message = tr("{file} is damaged at line {line}. Open it with RECOVER in CAD, and save it as DXF again.")
    return InputError(message.format(file=name, line=line))


def _refuse_other_formats(start: bytes, name: str) -> None:
    if re.match(rb"AC[12][\d.]{2}", start):
        message = tr("{file} is a DWG file. In CAD, save it as DXF (text, not binary), and choose that file.")
    elif start.startswith(b"AutoCAD Binary DXF"):
        message = tr("{file} is a binary DXF file. In CAD, save it as DXF in the text (ASCII) format.")
    elif b"\0" in start[:4] and b"SECTION" in start.replace(b"\0", b""):
        message = tr("{file} was saved as UTF-16, which a DXF file cannot be. Save it again from CAD.")
    elif not re.match(rb"[ \t]*(0+|999)[ \t]*[\r\n]", start):
        message = tr("{file} is not a DXF file: it does not begin like one. In CAD, save the drawing as DXF.")
    else:
        return
    raise InputError(message.format(file=name))

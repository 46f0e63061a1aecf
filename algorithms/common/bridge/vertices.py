"""The vertices of many geometries as arrays, to be changed in place. Types, curves and M values stay."""

from __future__ import annotations

import struct
from itertools import compress

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QByteArray

from ....core.maths import Array, Integers, Mask
from ....core.paths import Paths
from .calls import call_on_each
from .wkb import multipoint_size

_WORD = struct.Struct("<I")
_POINT, _PATHS, _RINGS = 1, (2, 8), (3, 17)  # WKB's codes; the others are collections
_COLLECTION = 7  # higher codes are curves and surfaces
_LONGEST_HEADER = 32  # bytes, of a multipolygon up to its first vertex


class Vertices:
    def __init__(self, geometries: list[QgsGeometry], are_points: bool = False) -> None:
        """With `are_points`, one multipoint is tried, which crosses to numpy much faster."""
        self._geometries, self._count = geometries, len(geometries)
        self._wkb = bytearray(QgsGeometry.collectGeometry(geometries).asWkb().data() if are_points else b"")
        self._ends: list[int] = []
        if not self._as_multipoint():
            self._one_by_one(geometries)
        # A number can start at any byte.
        self._numbers: Array = np.ndarray(max(len(self._wkb) - 7, 0), "<f8", self._wkb, strides=(1,))

    def _as_multipoint(self) -> bool:
        if not self._count or multipoint_size(bytes(self._wkb[:10])) != self._count:
            return False
        _, size, has_z = _layout(self._wkb, 9)
        self.owner: Integers = np.arange(self._count)
        self._starts, self._has_z = 14 + (size + 5) * self.owner, np.full(self._count, has_z)
        return len(self._wkb) == 9 + (size + 5) * self._count

    def _one_by_one(self, geometries: list[QgsGeometry]) -> None:
        pieces = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        lengths = np.fromiter(map(len, pieces), int, len(pieces))
        ends, self._wkb = np.cumsum(lengths), bytearray().join([*pieces, bytes(_LONGEST_HEADER)])
        self._ends, self.is_straight = ends.tolist(), np.ones(len(pieces), bool)
        self.is_one_path, table = _single_paths(self._wkb, ends - lengths, ends)
        paths: list[tuple[int, ...]] = []
        for owner in np.flatnonzero(~self.is_one_path & (lengths > 0)).tolist():
            self._find_paths(int(ends[owner] - lengths[owner]), owner, paths)
        table = np.vstack([table, np.array(paths, int).reshape(-1, 7)])
        owners, starts, counts, sizes, has_z, *self._of_paths = table[np.argsort(table[:, 1])].T
        path = np.repeat(np.arange(len(counts)), counts)
        self._starts = starts[path] + sizes[path] * (np.arange(len(path)) - (np.cumsum(counts) - counts)[path])
        self.owner, self._has_z, self._path, self._path_owner = owners[path], has_z[path] > 0, path, owners

    def _find_paths(self, offset: int, owner: int, paths: list[tuple[int, ...]]) -> int:
        kind, size, has_z = _layout(self._wkb, offset)
        if kind > _COLLECTION:
            self.is_straight[owner] = False
        if kind == _POINT:
            paths.append((owner, offset + 5, 1, size, has_z, 0, False))
            return offset + 5 + size
        parts, offset = (1, offset + 5) if kind in _PATHS else (_WORD.unpack_from(self._wkb, offset + 5)[0], offset + 9)
        for ring in range(parts):
            if kind in _PATHS or kind in _RINGS:
                count = _WORD.unpack_from(self._wkb, offset)[0]
                paths.append((owner, offset + 4, count, size, has_z, ring, kind in _RINGS))
                offset += 4 + count * size
            else:
                offset = self._find_paths(offset, owner, paths)
        return offset

    def paths(self) -> Paths:
        """For geometries without curves, read without `are_points`."""
        (ring, is_ring), owner = self._of_paths, self._path_owner
        parts = np.cumsum(ring == 0)
        return Paths(self._path, owner, parts - parts[np.searchsorted(owner, owner)], ring, is_ring > 0)

    def points(self) -> Array:
        """Three rows; Z is NaN where there is none."""
        z = np.full(len(self._starts), np.nan)
        z[self._has_z] = self._numbers[self._starts[self._has_z] + 16]
        return np.array([self._numbers[self._starts], self._numbers[self._starts + 8], z])

    def moved_to(self, points: Array) -> list[QgsGeometry]:
        """The geometries that were given, changed."""
        self._numbers[self._starts], self._numbers[self._starts + 8] = points[:2]
        self._numbers[self._starts[self._has_z] + 16] = points[2, self._has_z]
        if self._ends:
            wkb = bytes(self._wkb)
            pieces = [wkb[start:end] for start, end in zip([0, *self._ends], self._ends)]
        else:
            pieces = np.frombuffer(self._wkb, f"V{(len(self._wkb) - 9) // self._count}", offset=9).tolist()
        call_on_each(QgsGeometry.fromWkb, compress(self._geometries, pieces), filter(None, pieces))
        return self._geometries


def _single_paths(wkb: bytearray, starts: Integers, ends: Integers) -> tuple[Mask, Integers]:
    """Most geometries are one line or one ring. Those are found all at once, with the rows of `_find_paths`."""
    words: Integers = np.ndarray(len(wkb) - 3, "<u4", wkb, strides=(1,))
    outer_kind = words[starts + 1] % 1000
    is_multi = (outer_kind == 5) | (outer_kind == 6)
    header = starts + 9 * is_multi
    dimensions, kind = np.divmod(words[header + 1].astype(int), 1000)
    first, size = header + 9 + 4 * (kind == 3), 16 + 8 * ((dimensions + 1) // 2)
    count = words[first - 4].astype(int)
    is_single = ((kind == 2) | (kind == 3)) & (dimensions < 4) & (count > 0) & (first + count * size == ends)
    table = np.column_stack([np.arange(len(starts)), first, count, size, dimensions % 2, 0 * kind, kind == 3])
    return is_single, table[is_single]


def _layout(wkb: bytearray, offset: int) -> tuple[int, int, bool]:
    """The kind of the geometry there, the bytes of one vertex, and whether it has Z."""
    code = _WORD.unpack_from(wkb, offset + 1)[0]
    dimensions, kind = (1, code & 0xFF) if code & 0x80000000 else divmod(code, 1000)  # the older flag for Z
    return kind, (16, 24, 24, 32)[dimensions], dimensions % 2 == 1

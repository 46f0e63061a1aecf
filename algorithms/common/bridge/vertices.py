"""The vertices of many geometries as arrays, to be changed in place. Types, curves and M values stay."""

from __future__ import annotations

import struct
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QByteArray

from ....core.maths import Array, Integers, Mask
from ....core.paths import Paths
from .calls import call_on_each
from .wkb import multipoint_size

_WORD = struct.Struct("<I")
# WKB's codes of geometry types. Those not named are collections.
_POINT, _LINE, _POLYGON, _MULTILINE, _MULTIPOLYGON = 1, 2, 3, 5, 6
_COLLECTION = 7  # higher codes are curves and surfaces
_CIRCULAR_STRING, _TRIANGLE = 8, 17
_PATHS, _RINGS = (_LINE, _CIRCULAR_STRING), (_POLYGON, _TRIANGLE)

# Sizes in bytes.
_HEADER, _COUNT = 5, 4  # byte order and type; a number of parts, rings or vertices
_MULTI_HEADER = _HEADER + _COUNT
_LONGEST_HEADER = 32  # of a multipolygon up to its first vertex
_VERTEX_SIZES = (16, 24, 24, 32)  # by the thousands of the type's code: XY, XYZ, XYM, XYZM
_Y, _Z = 8, 16  # from the start of a vertex


class _PathRecord(NamedTuple):
    """Where a point, line or ring is in the WKB. With arrays for its fields, it stands for many."""

    owner: Any  # the index of its geometry
    offset: Any  # of its first vertex
    vertex_count: Any
    vertex_size: Any
    has_z: Any
    ring: Any  # 0 for a line or an outer ring; holes from 1
    is_ring: Any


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
        if not self._count or multipoint_size(bytes(self._wkb[: _MULTI_HEADER + 1])) != self._count:
            return False
        _, vertex_size, has_z = _layout(self._wkb, _MULTI_HEADER)
        point_size = _HEADER + vertex_size
        self.owner: Integers = np.arange(self._count)
        self._starts = _MULTI_HEADER + point_size * self.owner + _HEADER
        self._has_z = np.full(self._count, has_z)
        return len(self._wkb) == _MULTI_HEADER + point_size * self._count

    def _one_by_one(self, geometries: list[QgsGeometry]) -> None:
        pieces = list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries)))
        lengths = np.fromiter(map(len, pieces), int, len(pieces))
        ends = np.cumsum(lengths)
        # The padding lets `_single_paths` read a whole header, even of a last geometry that is empty.
        self._wkb = bytearray().join([*pieces, bytes(_LONGEST_HEADER)])
        self._ends = ends.tolist()
        self.is_straight = np.ones(len(pieces), bool)
        self._records = records = self._all_paths(ends - lengths, ends)

        counts = records.vertex_count
        self._path = path = np.repeat(np.arange(len(counts)), counts)
        index_in_path = np.arange(len(path)) - (np.cumsum(counts) - counts)[path]
        self._starts = records.offset[path] + records.vertex_size[path] * index_in_path
        self.owner = records.owner[path]
        self._has_z = records.has_z[path] > 0

    def _all_paths(self, starts: Integers, ends: Integers) -> _PathRecord:
        """In the order of the WKB."""
        self.is_one_path, singles = _single_paths(self._wkb, starts, ends)
        others: list[tuple[int, ...]] = []
        for owner in np.flatnonzero(~self.is_one_path & (ends > starts)).tolist():
            self._find_paths(int(starts[owner]), owner, others)
        table = np.vstack([singles, np.array(others, int).reshape(-1, len(_PathRecord._fields))])
        order = np.argsort(_PathRecord(*table.T).offset)
        return _PathRecord(*table[order].T)

    def _find_paths(self, offset: int, owner: int, paths: list[tuple[int, ...]]) -> int:
        """Adds a `_PathRecord`, as a plain tuple for speed, for each path of the geometry there. Returns its end."""
        kind, size, has_z = _layout(self._wkb, offset)
        offset += _HEADER
        if kind > _COLLECTION:
            self.is_straight[owner] = False
        if kind == _POINT:
            paths.append((owner, offset, 1, size, has_z, 0, False))
            return offset + size
        member_count = 1
        if kind not in _PATHS:
            member_count = _WORD.unpack_from(self._wkb, offset)[0]
            offset += _COUNT
        for ring in range(member_count):
            if kind in _PATHS or kind in _RINGS:
                count = _WORD.unpack_from(self._wkb, offset)[0]
                paths.append((owner, offset + _COUNT, count, size, has_z, ring, kind in _RINGS))
                offset += _COUNT + count * size
            else:
                offset = self._find_paths(offset, owner, paths)
        return offset

    def paths(self) -> Paths:
        """For geometries without curves, read without `are_points`."""
        records = self._records
        parts_so_far = np.cumsum(records.ring == 0)
        part = parts_so_far - parts_so_far[np.searchsorted(records.owner, records.owner)]
        return Paths(self._path, records.owner, part, records.ring, records.is_ring > 0)

    def points(self) -> Array:
        """Three rows; Z is NaN where there is none."""
        z = np.full(len(self._starts), np.nan)
        z[self._has_z] = self._numbers[self._starts[self._has_z] + _Z]
        return np.array([self._numbers[self._starts], self._numbers[self._starts + _Y], z])

    def moved_to(self, points: Array) -> list[QgsGeometry]:
        """The geometries that were given, changed."""
        self._numbers[self._starts], self._numbers[self._starts + _Y] = points[:2]
        self._numbers[self._starts[self._has_z] + _Z] = points[2, self._has_z]
        if self._ends:
            wkb = bytes(self._wkb)
            pieces = [wkb[start:end] for start, end in zip([0, *self._ends], self._ends)]
        else:
            point_size = (len(self._wkb) - _MULTI_HEADER) // self._count
            pieces = np.frombuffer(self._wkb, f"V{point_size}", offset=_MULTI_HEADER).tolist()
        # A null geometry has no WKB, and stays as it is.
        call_on_each(QgsGeometry.fromWkb, compress(self._geometries, pieces), compress(pieces, pieces))
        return self._geometries


def _single_paths(wkb: bytearray, starts: Integers, ends: Integers) -> tuple[Mask, Integers]:
    """Most geometries are one line or one ring. Finds those all at once, and gives a row of `_PathRecord` for each."""
    words: Integers = np.ndarray(len(wkb) - 3, "<u4", wkb, strides=(1,))
    outer_kind = words[starts + 1] % 1000
    is_multi = (outer_kind == _MULTILINE) | (outer_kind == _MULTIPOLYGON)
    header = np.where(is_multi, starts + _MULTI_HEADER, starts)
    dimensions, kind = np.divmod(words[header + 1].astype(int), 1000)
    is_polygon = kind == _POLYGON

    # A polygon counts its rings before the first ring counts its vertices.
    first_vertex = header + _HEADER + np.where(is_polygon, 2 * _COUNT, _COUNT)
    vertex_count = words[first_vertex - _COUNT].astype(int)
    vertex_size = np.take(_VERTEX_SIZES, dimensions, mode="clip")
    fills_geometry = (vertex_count > 0) & (first_vertex + vertex_count * vertex_size == ends)
    is_single = ((kind == _LINE) | is_polygon) & (dimensions < len(_VERTEX_SIZES)) & fills_geometry
    records = _PathRecord(
        owner=np.arange(len(starts)),
        offset=first_vertex,
        vertex_count=vertex_count,
        vertex_size=vertex_size,
        has_z=dimensions % 2 == 1,
        ring=np.zeros_like(kind),
        is_ring=is_polygon,
    )
    return is_single, np.column_stack(records)[is_single]


def _layout(wkb: bytearray, offset: int) -> tuple[int, int, bool]:
    """The kind of the geometry there, the bytes of one vertex, and whether it has Z."""
    code = _WORD.unpack_from(wkb, offset + 1)[0]
    dimensions, kind = (1, code & 0xFF) if code & 0x80000000 else divmod(code, 1000)  # the older flag for Z
    return kind, _VERTEX_SIZES[dimensions], dimensions % 2 == 1

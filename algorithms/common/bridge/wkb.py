"""Geometries as arrays of vertices, and back, through ISO well-known binary."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ....core.maths import Array
from .calls import call_on_each

POINT, LINE, POLYGON = 1, 2, 3
_MULTI = 3  # added to the above
_COLLECTION, _TRIANGLE = 7, 17
_WITH_Z, _WITH_M = 1000, 2000  # added to any of them
_HEADER = struct.Struct("<BI")
_COUNT = struct.Struct("<I")
# Chords that turn by this much fall short of their arc by 0.03 ppm.
_ARC_STEP = math.radians(0.05)


class Part(NamedTuple):
    """A point, a line, or a polygon with its rings. A path has a row of x, y, [z], [m] for each vertex."""

    kind: int
    paths: list[Array]


def parts_of(geometry: QgsGeometry) -> list[Part]:
    """Curves become chords. An empty geometry has no parts."""
    if geometry.isEmpty():
        return []
    shape = geometry.constGet()
    if shape.hasCurvedSegments() or QgsWkbTypes.isCurvedType(shape.wkbType()):
        shape = shape.segmentize(_ARC_STEP)
    parts: list[Part] = []
    _read(shape.asWkb().data(), 0, parts)
    return parts


def xyz_parts(geometry: QgsGeometry) -> list[Part]:
    """With rows of x, y and z; z is NaN if there is none."""
    parts = parts_of(geometry)
    if QgsWkbTypes.hasZ(geometry.wkbType()):
        return [Part(kind, [path[:, :3] for path in paths]) for kind, paths in parts]
    return [
        Part(kind, [np.column_stack([path[:, :2], np.full(len(path), np.nan)]) for path in paths])
        for kind, paths in parts
    ]


def _read(wkb: bytes, offset: int, parts: list[Part]) -> int:
    code = _HEADER.unpack_from(wkb, offset)[1]
    if code & 0x80000000:  # the older flag for Z
        code = (code & 0xFF) + 1000
    dimensions, kind = divmod(code, 1000)
    width = (2, 3, 3, 4)[dimensions]  # XY, XYZ, XYM, XYZM
    if kind == _TRIANGLE:
        kind = POLYGON
    offset += _HEADER.size

    def count() -> int:
        nonlocal offset
        offset += _COUNT.size
        return int(_COUNT.unpack_from(wkb, offset - _COUNT.size)[0])

    if kind > POLYGON:
        for _ in range(count()):
            offset = _read(wkb, offset, parts)
        return offset
    paths = []
    for _ in range(count() if kind == POLYGON else 1):
        size = width * (1 if kind == POINT else count())
        if size:
            paths.append(np.frombuffer(wkb, "<f8", size, offset).reshape(-1, width))
        offset += 8 * size
    if paths:
        parts.append(Part(kind, paths))
    return offset


def geometry_of(parts: list[Part], has_z: bool = False, has_m: bool = False, multi: bool = True) -> QgsGeometry:
    if not parts:
        return QgsGeometry()
    dimensions = (_WITH_Z if has_z else 0) + (_WITH_M if has_m else 0)
    chunks = []
    if multi:
        kinds = {part.kind for part in parts}
        code = kinds.pop() + _MULTI if len(kinds) == 1 else _COLLECTION
        chunks += [_HEADER.pack(1, code + dimensions), _COUNT.pack(len(parts))]
    for kind, paths in parts:
        chunks += [_HEADER.pack(1, kind + dimensions), _COUNT.pack(len(paths)) if kind == POLYGON else b""]
        for path in paths:
            chunks += [_COUNT.pack(len(path)) if kind != POINT else b"", np.ascontiguousarray(path, "<f8").tobytes()]
    return from_wkb(b"".join(chunks))


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def multipoint_size(wkb: bytes) -> int:
    """The number of points; 0 for anything but a multipoint."""
    is_multipoint = (
        len(wkb) > _HEADER.size + _COUNT.size and (_HEADER.unpack_from(wkb)[1] & 0xFFFF) % 1000 == POINT + _MULTI
    )
    return int(_COUNT.unpack_from(wkb, _HEADER.size)[0]) if is_multipoint else 0


def point_columns(records: bytes, count: int, start: int = 0) -> tuple[Array, Array] | None:
    """x and y from records of one length, each with a point's WKB at `start`."""
    if len(records) % count:
        return None
    rows = np.frombuffer(records, np.uint8).reshape(count, -1)
    if (rows[:, start : start + _HEADER.size] != rows[0, start : start + _HEADER.size]).any():
        return None
    start += _HEADER.size
    x, y = rows[:, start : start + 16].copy().view("<f8").T.copy()
    return x, y


def points_at(x: Array, y: Array, z: Array | None = None, reused: Sequence[QgsGeometry] = ()) -> list[QgsGeometry]:
    """No geometry for NaN. The `reused` objects are filled again, since PyQt is slow to make new ones."""
    axes, code = ([x, y], POINT) if z is None else ([x, y, z], POINT + _WITH_Z)
    records = np.empty(len(x), [("header", "u1"), ("code", "<u4"), ("point", "<f8", len(axes))])
    records["header"], records["code"], records["point"] = 1, code, np.column_stack(axes)
    points = [*reused[: len(x)], *(QgsGeometry() for _ in range(len(x) - len(reused)))]
    call_on_each(QgsGeometry.fromWkb, points, records.view(f"V{records.itemsize}").tolist())
    for index in np.flatnonzero(np.isnan(x + y)).tolist():
        points[index] = QgsGeometry()
    return points

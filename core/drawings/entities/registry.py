"""The entities that can be moved, and the way from an entity's tags to its geometry."""

from __future__ import annotations

from typing import Callable

from ...messages import tr
from ..blocks import Blocks
from ..geometry import EntityPart, Geometry
from ..structure import Item
from ..tags import Unmovable
from . import curves, dimensions, hatches, inserts, leaders, lines, polylines, texts
from .extended_data import extended_data

DIMENSIONS = (b"DIMENSION", b"ARC_DIMENSION", b"LARGE_RADIAL_DIMENSION")
# Those of one record. POLYLINE and INSERT have several.
SINGLE_RECORDS: dict[bytes, Callable[[EntityPart], None]] = {
    b"POINT": lines.point,
    b"LINE": lines.line,
    b"RAY": lines.endless_line,
    b"XLINE": lines.endless_line,
    b"3DFACE": lines.face,
    b"SOLID": lines.solid,
    b"TRACE": lines.solid,
    b"MESH": lines.mesh,
    b"MLINE": lines.multiline,
    b"LIGHT": lines.light,
    b"CIRCLE": curves.circle,
    b"ARC": curves.arc,
    b"ELLIPSE": curves.ellipse,
    b"SPLINE": curves.spline,
    b"HELIX": curves.helix,
    b"LWPOLYLINE": polylines.light_polyline,
    b"TEXT": texts.text,
    b"ATTRIB": texts.attribute,
    b"ATTDEF": texts.attribute,
    b"SHAPE": texts.shape,
    b"MTEXT": texts.multiline_text,
    b"TOLERANCE": texts.styled_frame,
    b"ACAD_TABLE": texts.table,
    b"IMAGE": inserts.image,
    b"WIPEOUT": inserts.image,
    b"PDFUNDERLAY": inserts.underlay,
    b"DWFUNDERLAY": inserts.underlay,
    b"DGNUNDERLAY": inserts.underlay,
    b"HATCH": hatches.hatch,
    b"MPOLYGON": hatches.hatch,
    b"LEADER": leaders.leader,
    b"MULTILEADER": leaders.multileader,
    b"MLEADER": leaders.multileader,
    **dict.fromkeys(DIMENSIONS, dimensions.dimension),
}
_EMBEDDED_OBJECT, _EXTENDED_DATA = 101, 1001
# What follows an entity's own tags is of no concern without one of these, as a CASS code is.
_APPENDIX_CODES = frozenset((_EMBEDDED_OBJECT, 1010, 1011, 1012, 1013, 1040, 1041, 1042, 1070))


def geometry_of(item: Item, blocks: Blocks) -> Geometry:
    """Raises `Unmovable`."""
    geometry, kind, bounds = Geometry(item.chunk), item.kind, item.bounds
    part = own_part(geometry, bounds[0], bounds[1])
    if kind in SINGLE_RECORDS:
        SINGLE_RECORDS[kind](part)
    elif kind == b"INSERT":
        inserts.insert(part, blocks)
        for attribute, stop in _followers(geometry, item):
            texts.attribute(attribute)
            _appendices(attribute, b"ATTRIB", stop)
    elif kind == b"POLYLINE":
        vertices = _followers(geometry, item)
        polylines.polyline(part, [vertex for vertex, _ in vertices])
        for vertex, stop in vertices:
            _appendices(vertex, b"VERTEX", stop)
    else:
        raise Unmovable(
            tr(
                "Not moved, because this tool cannot rewrite that type of entity. In CAD, explode it before you "
                "transform the drawing, or move it afterwards with ALIGN."
            )
        )
    if kind != b"LWPOLYLINE" and 38 in part.index_of and part.value(38):
        raise Unmovable(tr("Not moved, because its height is in a form from before R12. Save it again from CAD."))
    _appendices(part, kind, bounds[1])
    if 310 in part.index_of:
        _drop_proxy_graphics(part)
    return geometry


def own_part(geometry: Geometry, start: int, stop: int) -> EntityPart:
    """A record's tags, up to an embedded object or XDATA."""
    codes = geometry.chunk.codes[start:stop]
    if _EMBEDDED_OBJECT in codes:
        stop = start + codes.index(_EMBEDDED_OBJECT)
    elif _EXTENDED_DATA in codes:
        stop = start + codes.index(_EXTENDED_DATA)
    return EntityPart(geometry, start, stop)


def _followers(geometry: Geometry, item: Item) -> list[tuple[EntityPart, int]]:
    """Each with the place where its record stops."""
    return [
        (own_part(geometry, start, stop), stop)
        for start, stop in zip(item.bounds[1:], item.bounds[2:])
        if item.chunk.values[start].strip().upper() != b"SEQEND"
    ]


def _appendices(part: EntityPart, kind: bytes, stop: int) -> None:
    if _APPENDIX_CODES.isdisjoint(part.chunk.codes[part.stop : stop]):
        return
    data_start = part.chunk.find(_EXTENDED_DATA, part.stop, stop) or stop
    if data_start > part.stop and kind == b"MTEXT":
        texts.text_columns(part.within(part.stop, data_start))
    elif data_start > part.stop and kind in (b"ATTRIB", b"ATTDEF"):
        texts.multiline_text(EntityPart(part.geometry, part.stop, data_start))
    extended_data(part, kind, data_start, stop)


def _drop_proxy_graphics(part: EntityPart) -> None:
    """A cached picture, for viewers that do not know the entity. It would show it at the old place."""
    codes, first = part.chunk.codes, part.indices(310)[0]
    is_common_tag = codes[part.start : first].count(100) <= 1  # in a later subclass, it is the entity's own data
    if is_common_tag and codes[first - 1] in (92, 160):  # its size
        stop = next((index for index in range(first, part.stop) if codes[index] != 310), part.stop)
        part.edit(lambda _: part.chunk.remove(list(range(first - 1, stop))))

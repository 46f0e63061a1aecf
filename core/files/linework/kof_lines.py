"""KOF's lines: the points between a record 09 that starts a line and one that ends it.

The codes are those of Norkart's "KOF spesifikasjon" 2.00, sections 4.1 to 4.3.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import NamedTuple

from ...maths import Array
from ...messages import InputError, tr
from ...shapes.paths import closed, line_of
from ...shapes.segments import LEFT, RIGHT, Arc, Polyline, Segment, Vertex, centre_by_radius, circle_through
from ...shapes.shape import MOST_VERTICES, Drawing, Shape, ShapeError, ShapeKind, number_in

_SAW, _WAVE = range(72, 80), range(82, 90)  # several lines at once; the last digit says how many
_STRAIGHT, _SPLINE, _CIRCLE, _SCATTER, _CLOSE, _END = 91, 92, 93, 94, 96, 99
_STARTS = (*_SAW, *_WAVE, _STRAIGHT, _SPLINE, _CIRCLE)
_BOUNDS = (*_STARTS, _SCATTER, _CLOSE, _END)
_SMOOTHING = range(50, 54)
_RADIUS, _CLOTHOID = 141, 142  # properties of the next point


class Instruction(NamedTuple):
    """A record 09."""

    code: int


class Property(NamedTuple):
    """A record 08."""

    code: int
    value: str


class LinePoint(NamedTuple):
    line: int
    name: str = ""
    code: str = ""
    vertex: Vertex | None = None  # None for one that is only observed, or cannot be read
    radius: float = 0.0  # of the arc that ends here; positive to the right


def line_point(line: int, cells: list[str]) -> LinePoint:
    name, code, *numbers = cells[:5]
    vertex = Vertex(*map(number_in, numbers))
    return LinePoint(line, name, code, None if math.isnan(vertex.north + vertex.east) else vertex)


def shape_kinds(codes: Iterable[int | None]) -> set[ShapeKind]:
    """From the codes of a file's instructions, with None for each point."""
    kinds = set()
    is_open = has_points = False
    for code in chain(codes, [_END]):
        if code is None:
            has_points = is_open
        elif code in _BOUNDS:
            if has_points:
                kinds.add(_kind_ended_by(code))
            is_open, has_points = code in _STARTS, False
    return kinds


def kof_shapes(records: Iterable[Instruction | Property | LinePoint], kind: ShapeKind) -> Iterator[Shape]:
    group: _Group | None = None
    for record in chain(records, [Instruction(_END)]):
        if isinstance(record, Instruction) and record.code in _BOUNDS:
            if group and _kind_ended_by(record.code) is kind:
                yield from group.shapes(kind)
            group = _Group(record.code) if record.code in _STARTS else None
        elif group:
            group.add(record)


def _kind_ended_by(code: int) -> ShapeKind:
    return ShapeKind.POLYGON if code == _CLOSE else ShapeKind.LINE


class _Group:
    """The line, or the lines, that one instruction starts."""

    def __init__(self, code: int) -> None:
        self._code = code
        self._lines: list[list[LinePoint]] = [[] for _ in range(code % 10 if code < _STRAIGHT else 1)]
        self._point_count = 0
        self._radius = 0.0
        self._has_unknown_curves = code == _SPLINE

    def add(self, record: Instruction | Property | LinePoint) -> None:
        if isinstance(record, LinePoint):
            self._add_point(record)
        elif isinstance(record, Property) and record.code == _RADIUS:
            self._radius = number_in(record.value)
        elif record.code == _CLOTHOID or record.code in _SMOOTHING:
            self._has_unknown_curves = True

    def shapes(self, kind: ShapeKind) -> Iterator[Shape]:
        for points in self._lines:
            if any(point.vertex or point.name for point in points):
                drawing = Drawing()
                name = next((point.name for point in points if point.name), "")
                code = next((point.code for point in points if point.code), "")
                yield drawing.shape(kind, points[0].line, name, code, partial(self._paths, points, kind, drawing))

    def _add_point(self, point: LinePoint) -> None:
        if self._point_count == MOST_VERTICES:
            message = tr("At line {line}, a line has more than {limit} points. Divide it.")
            raise InputError(message.format(line=point.line, limit=MOST_VERTICES))
        crossing, index = divmod(self._point_count, len(self._lines))
        if self._code in _WAVE and crossing % 2:
            index = -1 - index
        self._lines[index].append(point._replace(radius=self._radius))
        self._point_count, self._radius = self._point_count + 1, 0.0

    def _paths(self, points: list[LinePoint], kind: ShapeKind, drawing: Drawing) -> list[Array]:
        if missing := [point.line for point in points if point.vertex is None]:
            message = tr("The point in line {line} has no coordinates, and was left out of its line or polygon.")
            drawing.warn("missing point", message.format(line=missing[0]))
        if self._has_unknown_curves:
            message = tr("Splines, smoothing and clothoids of KOF are not known here. Straight lines were drawn.")
            drawing.warn("spline", message)
        vertices = [point.vertex for point in points if point.vertex]
        if len(vertices) < 2:
            raise ShapeError(tr("a line needs two different points."))
        is_polygon = kind is ShapeKind.POLYGON
        segments: list[Segment]
        if self._code == _CIRCLE:
            segments = _arcs_through(vertices, is_polygon, drawing)
        else:
            segments = _with_radii(vertices, [point.radius for point in points if point.vertex], drawing)
        paths = line_of([segment.path(drawing) for segment in segments], drawing)
        return [closed(paths[0], drawing)] if is_polygon else paths


def _with_radii(vertices: list[Vertex], radii: list[float], drawing: Drawing) -> list[Segment]:
    if not any(radii[1:]):
        return [Polyline(vertices)]
    segments: list[Segment] = []
    for start, end, radius in zip(vertices, vertices[1:], radii[1:]):
        half_chord = abs(end.position - start.position) / 2
        is_arc = bool(radius) and half_chord > drawing.misfit
        if is_arc and not abs(radius) >= half_chord - drawing.misfit:
            message = tr("No arc of radius {radius:g} joins its two points, so a straight line was drawn. Check it.")
            drawing.warn("radius", message.format(radius=radius))
            is_arc = False
        if is_arc:
            sense = RIGHT if radius > 0 else LEFT
            segments.append(Arc(start, end, centre_by_radius(start.position, end.position, radius, sense), sense))
        else:
            segments.append(Polyline([start, end]))
    return segments


def _arcs_through(vertices: list[Vertex], is_closed: bool, drawing: Drawing) -> list[Segment]:
    """Points 1 to 3 give one circle, 3 to 5 the next, and so on. What is left lies on the circle of the last three."""
    if len(vertices) < 3:
        drawing.warn("short arc", tr("An arc needs three points, so a straight line was drawn."))
        return [Polyline(vertices)]
    is_end_to_add = is_closed and abs(vertices[0].position - vertices[-1].position) > drawing.misfit
    ends = [*vertices[1:], vertices[0]] if is_end_to_add else vertices[1:]
    segments: list[Segment] = []
    for index, (start, end) in enumerate(zip(vertices, ends)):
        first = min(index - index % 2, len(vertices) - 3)
        three = vertices[first : first + 3] if index < len(vertices) - 1 else [*vertices[-2:], end]
        circle = circle_through(*(vertex.position for vertex in three))
        segments.append(Arc(start, end, *circle) if circle else Polyline([start, end]))
    return segments

"""The children of LandXML's CoordGeom, as segments."""

from __future__ import annotations

import math
import re

import numpy as np

from ...maths import Array
from ...messages import tr
from ...shapes.segments import (
    LARGEST_CLOTHOID_TURN,
    LEFT,
    RIGHT,
    Arc,
    Clothoid,
    Polyline,
    Segment,
    Vertex,
    centre_by_radius,
)
from ...shapes.shape import Drawing, number_in
from .landxml_elements import Element
from .landxml_points import NamedPoints, unreadable

_SENSES = {"ccw": LEFT, "cw": RIGHT}
_LENGTH_TOLERANCE = 0.01  # of an arc's length, which may be measured on the ground or along chords


class SegmentReader:
    def __init__(self, points: NamedPoints, drawing: Drawing) -> None:
        self._points, self._drawing = points, drawing

    def segments(self, geometry: Element) -> list[Segment]:
        readers = {
            "Line": self._straight,
            "IrregularLine": self._irregular_line,
            "Chain": self._chain,
            "Curve": self._arc,
            "Spiral": self._spiral,
        }
        segments = []
        for element in geometry.children:
            if element.tag in readers:
                segments.append(readers[element.tag](element))
            elif element.tag != "Feature":
                message = tr("The element {tag} in line {line} is not known here, and was left out.")
                self._drawing.warn("unknown element", message.format(tag=element.tag[:60], line=element.line))
        if not segments:
            raise unreadable(geometry)
        return segments

    def _vertex(self, element: Element, tag: str) -> Vertex:
        child = element.first(tag)
        if child is None:
            raise unreadable(element)
        return self._points.vertex(child, self._drawing)

    def _straight(self, element: Element) -> Segment:
        return Polyline([self._vertex(element, "Start"), self._vertex(element, "End")])

    def _chain(self, element: Element) -> Segment:
        names = element.text.split()
        if len(names) < 2:
            raise unreadable(element)
        return Polyline([self._points.named(name, self._drawing) for name in names])

    def _irregular_line(self, element: Element) -> Segment:
        """Its list should include its ends, but does not always."""
        point_list = element.first("PntList2D", "PntList3D")
        if point_list is None:
            raise unreadable(element)
        width = 3 if point_list.tag == "PntList3D" else 2
        numbers = np.fromiter((number_in(word[0]) for word in re.finditer(r"\S+", point_list.text)), float)
        if not len(numbers) or len(numbers) % width or np.isnan(numbers).any():
            raise unreadable(point_list)
        path = np.full((len(numbers) // width, 3), np.nan)
        path[:, :width] = numbers.reshape(-1, width)
        start, end = self._end_beside(element, "Start", path[0]), self._end_beside(element, "End", path[-1])
        path = np.vstack([*start, path, *end])
        if len(path) < 2:
            raise unreadable(point_list)
        return Polyline(path)

    def _end_beside(self, element: Element, tag: str, listed: Array) -> list[Vertex]:
        """The element's Start or End, unless that is the listed vertex."""
        if element.first(tag) is None:
            return []
        vertex = self._vertex(element, tag)
        return [vertex] if abs(vertex.position - Vertex(*listed).position) > self._drawing.misfit else []

    def _arc(self, element: Element) -> Segment:
        start, end = self._vertex(element, "Start"), self._vertex(element, "End")
        sense, length, radius = self._sense(element), abs(element.number("length")), abs(element.number("radius"))
        misfit = self._drawing.misfit
        has_one_end = abs(end.position - start.position) <= misfit
        if has_one_end and length <= 2 * misfit:
            return Polyline([start, end])
        if element.first("Center"):
            centre = self._vertex(element, "Center").position
        elif radius > 0 and not has_one_end:
            side = -sense if length > math.pi * radius else sense
            centre = centre_by_radius(start.position, end.position, radius, side)
        else:
            raise unreadable(element)
        if min(abs(start.position - centre), abs(end.position - centre)) <= misfit:
            raise unreadable(element)

        arc = Arc(start, start if has_one_end else end, centre, sense)
        if abs(arc.length - length) > _LENGTH_TOLERANCE * length + 5 * misfit:
            self._warn_of_misfit(element, abs(arc.length - length))
        elif arc.misfit > misfit:
            self._warn_of_misfit(element, arc.misfit)
        elif element.get("crvType") == "chord" and length > 0:
            arc.length = length  # such a railway counts its stations along chords
        return arc

    def _spiral(self, element: Element) -> Segment:
        start, end = self._vertex(element, "Start"), self._vertex(element, "End")
        length, misfit = element.number("length"), self._drawing.misfit
        if abs(end.position - start.position) <= misfit and length <= 2 * misfit:
            return Polyline([start, end])
        sense = self._sense(element)
        first, last = (sense * _curvature(element.get(name)) for name in ("radiusStart", "radiusEnd"))
        turn = length * abs(first + last) / 2
        if not (length > misfit and turn <= LARGEST_CLOTHOID_TURN) or start.position == end.position:
            raise unreadable(element)

        clothoid = Clothoid(start, end, length, (first, last))
        kind = element.get("spiType") or "clothoid"
        if kind.lower() != "clothoid":
            message = tr(
                'The spiral type "{kind}" in line {line} is not known here. A clothoid was drawn between its ends, '
                "which may be decimetres off."
            )
            self._drawing.warn(f"spiral {kind[:60]}", message.format(kind=kind[:60], line=element.line))
            return clothoid
        # The chord alone is the same for the wrong sense, or with the radii exchanged.
        miss = clothoid.misfit
        if element.first("PI"):
            miss = max(miss, clothoid.distance_from_first_tangent(self._vertex(element, "PI").position))
        if miss > misfit:
            self._warn_of_misfit(element, miss)
        return clothoid

    def _sense(self, element: Element) -> int:
        sense = _SENSES.get(element.get("rot").lower())
        if sense is None:
            raise unreadable(element)
        return sense

    def _warn_of_misfit(self, element: Element, miss: float) -> None:
        message = tr(
            "The values of the curve in line {line} disagree by {length} m. It was drawn through its ends: check it."
        )
        self._drawing.warn("curve", message.format(line=element.line, length=self._drawing.metres(miss)))


def _curvature(radius_text: str) -> float:
    """Programs write a straight end as INF, 0, a huge number or nothing."""
    try:
        radius = abs(float(radius_text or 0))
    except ValueError:
        radius = abs(number_in(radius_text))
    return 1 / radius if radius else 0.0

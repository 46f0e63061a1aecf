"""LandXML's alignments, plan features and parcels, as shapes."""

from __future__ import annotations

import math
from functools import partial

from ...maths import Array
from ...messages import tr
from ...shapes.alignment import DesignAlignment
from ...shapes.paths import closed, in_one_direction, line_of, rings_of
from ...shapes.profile import Intersection
from ...shapes.shape import Drawing, Shape, ShapeError, number_in
from ...shapes.stations import Equation
from .landxml_elements import KIND_OF_TAG, Element
from .landxml_points import NamedPoints, unreadable
from .landxml_segments import SegmentReader

_CODE_LABELS = ("code", "terrainCoding", "infraCoding")  # of a Property; the last two are Finland's Inframodel
_PROFILE_POINTS = ("PVI", "ParaCurve", "UnsymParaCurve", "CircCurve")


def shape_of(element: Element, points: NamedPoints, unit: float) -> Shape:
    drawing = Drawing(unit)
    draw = partial(_paths, element, SegmentReader(points, drawing), drawing)
    return drawing.shape(KIND_OF_TAG[element.tag], element.line, element.get("name"), _code(element), draw)


def _code(element: Element) -> str:
    values = {one.get("label"): one.get("value") for feature in element.all("Feature") for one in feature.children}
    return next(filter(None, [element.get("code"), *map(values.get, _CODE_LABELS), element.get("desc")]), "")


def _paths(element: Element, reader: SegmentReader, drawing: Drawing) -> list[Array]:
    geometries = element.all("CoordGeom")
    if not geometries:
        raise ShapeError(tr("it has only intersection points (AlignPIs). Export it with its lines and curves."))
    if element.tag == "Alignment":
        return _alignment(element, reader, drawing).paths(drawing)
    paths = []
    for geometry in geometries:
        pieces = in_one_direction([segment.path(drawing) for segment in reader.segments(geometry)], drawing)
        if element.tag == "PlanFeature":
            paths += line_of(pieces, drawing)
        elif len(pieces) == 1 and geometry.first("Chain"):  # a list of corners need not repeat the first
            paths.append(closed(pieces[0], drawing))
        else:
            paths += rings_of(pieces, drawing)
    return paths


def _alignment(element: Element, reader: SegmentReader, drawing: Drawing) -> DesignAlignment:
    geometries = element.all("CoordGeom")
    segments = [segment for geometry in geometries for segment in reader.segments(geometry)]
    start_station = element.number("staStart", geometries[0].children[0].number("staStart", 0.0))
    if math.isnan(start_station):
        raise unreadable(element)
    stated_length = element.number("length") or math.nan
    try:
        equations = [_equation(one) for one in element.all("StaEquation")]
        intersections = _intersections(element, drawing)
    except ShapeError as error:
        drawing.warn("profile", tr("The profile was not used: {cause}").format(cause=error))
        equations, intersections = [], []
    return DesignAlignment(segments, start_station, stated_length, equations, intersections)


def _equation(element: Element) -> Equation:
    internal, ahead = element.number("staInternal", element.number("staBack")), element.number("staAhead")
    if math.isnan(internal + ahead):
        raise unreadable(element)
    return Equation(internal, ahead, -1 if element.get("staIncrement") == "decreasing" else 1)


def _intersections(alignment: Element, drawing: Drawing) -> list[Intersection]:
    profiles = [one for profile in alignment.all("Profile") for one in profile.all("ProfAlign") if one.children]
    if not profiles:
        if any(profile.first("ProfSurf") for profile in alignment.all("Profile")):
            raise ShapeError(tr("it is only that of the ground (ProfSurf). Export the design profile too."))
        return []
    chosen = next((one for one in profiles if one.get("name") == alignment.get("name")), profiles[0])
    if len(profiles) > 1:
        message = tr(
            'The alignment has {count} profiles, and the heights are those of "{name}". For another, export it with '
            "that one alone."
        )
        drawing.warn("profiles", message.format(count=len(profiles), name=chosen.get("name")[:60]))
    return [_intersection(child, drawing) for child in chosen.children if child.tag != "Feature"]


def _intersection(element: Element, drawing: Drawing) -> Intersection:
    words = element.text.split(maxsplit=2)
    if len(words) != 2:
        raise unreadable(element)
    point = Intersection(number_in(words[0]), number_in(words[1]))
    if element.tag not in _PROFILE_POINTS:
        message = tr("The vertical curve {tag} in line {line} is not known here. Its grades meet without a curve.")
        drawing.warn("unknown vertical curve", message.format(tag=element.tag[:60], line=element.line))
    elif element.tag == "UnsymParaCurve":
        point = point._replace(length_in=abs(element.number("lengthIn")), length_out=abs(element.number("lengthOut")))
    elif element.tag == "ParaCurve":
        half = abs(element.number("length")) / 2
        point = point._replace(length_in=half, length_out=half)
    elif element.tag == "CircCurve":
        half = abs(element.number("length", 0.0)) / 2
        point = point._replace(length_in=half, length_out=half, radius=abs(element.number("radius")))
    if math.isnan(sum(point)):
        raise unreadable(element)
    return point

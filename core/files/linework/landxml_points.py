"""The points of LandXML's shapes, which are given by their coordinates or by the name of another point."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from ...messages import InputError, tr
from ...shapes.segments import Vertex
from ...shapes.shape import Drawing, ShapeError, number_in
from ..base.input_file import InputFile
from ..base.xml_stream import XmlHandler, parse_in_steps
from .landxml_elements import Element

_POINT_TAGS = ("CgPoint", "Start", "End", "Center", "PI", "Location")
_MOST_NAMES = 1_000_000
_MOST_HOPS = 10  # from a name to a point that again refers to another
_LONGEST_TEXT = 200  # of a point's coordinates


def names_used_by(shapes: Iterable[Element]) -> Iterator[str]:
    for shape in shapes:
        for element in shape.descendants():
            if element.tag == "Chain":
                yield from element.text.split()
            elif element.get("pntRef") and not element.text:
                yield element.get("pntRef")


class NamedPoints:
    """Holds only the points that are asked for. They may stand anywhere in the file."""

    def __init__(self, file: InputFile, names: Iterable[str]) -> None:
        self._definitions: dict[str, Vertex | str | None] = {}  # coordinates, another name, or unreadable
        self._ambiguous: set[str] = set()
        asked: set[str] = set()
        for _ in range(_MOST_HOPS):
            wanted = _within_limit((name for name in names if name not in asked), _MOST_NAMES - len(asked))
            if not wanted:
                break
            asked |= wanted
            self._read(file, wanted)
            names = [value for value in self._definitions.values() if isinstance(value, str)]

    def vertex(self, element: Element, drawing: Drawing) -> Vertex:
        """Its own coordinates go before a reference, as the schema says."""
        if not element.text and element.get("pntRef"):
            return self.named(element.get("pntRef"), drawing)
        vertex = _vertex_in(element.text)
        if vertex is None:
            raise unreadable(element)
        return vertex

    def named(self, name: str, drawing: Drawing) -> Vertex:
        found: Vertex | str | None = name
        for _ in range(_MOST_HOPS):
            if not isinstance(found, str):
                break
            if found in self._ambiguous:
                message = tr('Several points are called "{name}", and the first was used. Give each its own name.')
                drawing.warn("same name", message.format(name=found[:60]))
            found = self._definitions.get(found)
        if not isinstance(found, Vertex):
            message = tr('the file has no coordinates for the point "{name}". Export it with its points.')
            raise ShapeError(message.format(name=name[:60]))
        return found

    def _read(self, file: InputFile, names: set[str]) -> None:
        handler = _PointHandler(names)
        for _ in parse_in_steps(file, handler):
            for name, definition in handler.found:
                known = self._definitions.get(name)
                if not isinstance(known, Vertex):
                    self._definitions[name] = definition or known
                elif isinstance(definition, Vertex) and definition.position != known.position:
                    self._ambiguous.add(name)
            handler.found.clear()


def unreadable(element: Element) -> ShapeError:
    message = tr("the element {tag} in line {line} is incomplete or cannot be read. Export it again.")
    return ShapeError(message.format(tag=element.tag[:60], line=element.line))


def _vertex_in(text: str) -> Vertex | None:
    words = text.split() if len(text) < _LONGEST_TEXT else []
    numbers = [number_in(word) for word in words]
    return Vertex(*numbers) if len(numbers) in (2, 3) and not math.isnan(sum(numbers)) else None


def _within_limit(names: Iterable[str], room: int) -> set[str]:
    distinct = set()
    for name in names:
        distinct.add(name)
        if len(distinct) > room:
            message = tr("The lines and polygons refer to more than {limit} points by name. Divide the file.")
            raise InputError(message.format(limit=_MOST_NAMES))
    return distinct


class _PointHandler(XmlHandler):
    def __init__(self, names: set[str]) -> None:
        super().__init__()
        self.found: list[tuple[str, Vertex | str | None]] = []
        self._names = names
        self._name = self._reference = self._text = ""  # of the point that is open

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        if tag in _POINT_TAGS and attributes.get("name", "").strip() in self._names:
            self._name, self._reference, self._text = attributes["name"].strip(), attributes.get("pntRef", ""), ""

    def text(self, text: str) -> None:
        if self._name:
            self._text = (self._text + text).lstrip()[: 5 * _LONGEST_TEXT]

    def end(self, tag: str) -> None:
        if self._name and tag in _POINT_TAGS:
            text = self._text.strip()
            self.found.append((self._name, _vertex_in(text) if text else self._reference.strip() or None))
            self._name = ""

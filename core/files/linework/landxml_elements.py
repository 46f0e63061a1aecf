"""The parts of a LandXML file that describe shapes, as small trees: one is held at a time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...messages import InputError, tr
from ...shapes.shape import ShapeKind, number_in
from ..base.input_file import InputFile
from ..base.xml_stream import XmlHandler, parse_in_steps

KIND_OF_TAG = {"Alignment": ShapeKind.LINE, "PlanFeature": ShapeKind.LINE, "Parcel": ShapeKind.POLYGON}
GEOMETRY_TAGS = ("CoordGeom", "AlignPIs")
_USED_CHILDREN = (*GEOMETRY_TAGS, "StaEquation", "Profile", "Feature")  # of a shape
# Of what is held at one time.
_MOST_ELEMENTS = 300_000
_MOST_CHARACTERS = 30_000_000


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list[Element] = field(default_factory=list)

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "").strip()

    def number(self, attribute: str, default: float = math.nan) -> float:
        """NaN if it is there, and is no number."""
        return number_in(self.get(attribute)) if self.get(attribute) else default

    def all(self, *tags: str) -> list[Element]:
        return [child for child in self.children if child.tag in tags]

    def first(self, *tags: str) -> Element | None:
        return next(iter(self.all(*tags)), None)

    def descendants(self) -> Iterator[Element]:
        for child in self.children:
            yield child
            yield from child.descendants()


def shape_elements(file: InputFile) -> Iterator[Element]:
    """Those with a geometry of their own. A parcel may only refer to another, or only hold others."""
    handler = _ShapeHandler()
    for _ in parse_in_steps(file, handler):
        yield from handler.shapes
        handler.shapes.clear()


class _ShapeHandler(XmlHandler):
    def __init__(self) -> None:
        super().__init__()
        self.shapes: list[Element] = []
        self._open: list[Element | None] = [None]  # None for one that is not needed
        self._texts: list[str] = []
        self._element_count = self._character_count = 0
        self._counts_before: list[tuple[int, int]] = []  # for each open shape

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        parent, element = self._open[-1], None
        if tag in KIND_OF_TAG:
            element = Element(tag, attributes, line)
            self._counts_before.append((self._element_count, self._character_count))
        elif parent and parent.tag != "ProfSurf" and (parent.tag not in KIND_OF_TAG or tag in _USED_CHILDREN):
            element = Element(tag, attributes, line)
            parent.children.append(element)
        self._open.append(element)
        self._texts.clear()
        if element:
            self._element_count += 1
            self._count(element, sum(len(key) + len(value) for key, value in attributes.items()))

    def text(self, text: str) -> None:
        if self._open[-1]:
            self._texts.append(text)

    def end(self, tag: str) -> None:
        element = self._open.pop()
        if element and not element.children:
            element.text = "".join(self._texts).strip()
            self._count(element, len(element.text))
        self._texts.clear()
        if element and tag in KIND_OF_TAG:
            self._element_count, self._character_count = self._counts_before.pop()
            if element.first(*GEOMETRY_TAGS):
                self.shapes.append(element)

    def _count(self, element: Element, characters: int) -> None:
        self._character_count += characters
        if self._element_count > _MOST_ELEMENTS or self._character_count > _MOST_CHARACTERS:
            message = tr("At line {line}, a line or polygon has over {count} XML elements or {size} MB. Divide it.")
            raise InputError(message.format(line=element.line, count=_MOST_ELEMENTS, size=_MOST_CHARACTERS // 10**6))

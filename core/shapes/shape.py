"""A line or a polygon from a file, and how exactly it is drawn."""

from __future__ import annotations

import math
import re
from enum import Enum, auto
from typing import Callable, NamedTuple

import numpy as np

from ..maths import Array
from ..messages import tr
from ..number_text import parse_number

MOST_VERTICES = 1_000_000  # of one shape
_LARGEST_NUMBER = 1e12  # no coordinate is so large, even in millimetres


class ShapeKind(Enum):
    LINE = auto()
    POLYGON = auto()


class Shape(NamedTuple):
    kind: ShapeKind
    line: int  # in the file
    name: str
    code: str
    paths: list[Array]  # a line's parts, or a polygon's closed rings; none if it cannot be drawn
    problems: dict[str, str]  # messages, by their causes


class ShapeError(Exception):
    """One shape cannot be drawn. The rest of the file can still be read."""


class Drawing:
    """The tolerances for one shape in the file's unit, which is given in metres, and what is wrong with that shape."""

    def __init__(self, unit: float = 1.0) -> None:
        self.unit = unit
        # Between a curve and its chords. The other half of a millimetre is left for rounding and reprojection.
        self.sagitta = 0.0005 / unit
        # Between two values that should agree. Rounding both to millimetres explains less than this.
        self.misfit = 0.002 / unit
        self.problems: dict[str, str] = {}
        self._vertex_count = 0

    def warn(self, cause: str, message: str) -> None:
        self.problems.setdefault(cause, message)

    def metres(self, length: float) -> str:
        return f"{length * self.unit:.3f}"

    def reserve(self, vertex_count: float) -> None:
        """To be called before that many vertices are made."""
        if not self._vertex_count + vertex_count <= MOST_VERTICES:
            raise ShapeError(tr("it needs more than {limit} vertices. Divide it.").format(limit=MOST_VERTICES))
        self._vertex_count += math.ceil(vertex_count)

    def divided(self, start: float, end: float, curvature: float) -> Array:
        """Even steps, both ends included, whose chords stay near a curve. A chord's sagitta is curvature·step²/8."""
        return self.steps(start, end, (end - start) * math.sqrt(abs(curvature) / (8 * self.sagitta)))

    def steps(self, start: float, end: float, least_count: float) -> Array:
        self.reserve(least_count)
        return np.linspace(start, end, max(math.ceil(least_count), 1) + 1)

    def shape(self, kind: ShapeKind, line: int, name: str, code: str, draw: Callable[[], list[Array]]) -> Shape:
        try:
            paths = draw()
        except ShapeError as error:
            paths = []
            message = tr("No geometry: {cause}").format(cause=error)
            self.warn(re.sub(r'".*"|[\d.]+', "", message), message)  # one cause, whatever values it quotes
        return Shape(kind, line, name, code, paths, self.problems)


def number_in(text: str) -> float:
    """NaN for what is no number, or too large to compute with."""
    number = parse_number(text)
    return number if abs(number) < _LARGEST_NUMBER else math.nan


def place_text(position: complex) -> str:
    return tr("north {north:.3f}, east {east:.3f}").format(north=position.imag, east=position.real)

"""The vertices of shapes as rows, so that they are checked and placed by the code that does it for points."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import islice

from ...maths import Array
from ...shapes.shape import Shape
from ..tables.rows import Row
from ..text.text_file import SAMPLE_ROWS

_SAMPLES_PER_SHAPE = 30


def vertex_rows(shape: Shape, path: Array) -> Iterator[Row]:
    """Name, code, north, east and height. Each number comes back from its text to the last bit."""
    for north, east, height in path.tolist():
        cells = [shape.name, shape.code, repr(north), repr(east), "" if math.isnan(height) else repr(height)]
        yield Row(shape.line, cells, "")


def sample_rows(shapes: Iterable[Shape]) -> list[Row]:
    """A few from all along each of the first shapes."""
    paths = ((shape, path) for shape in shapes for path in shape.paths)
    rows = (row for shape, path in paths for row in vertex_rows(shape, path[:: len(path) // _SAMPLES_PER_SHAPE + 1]))
    return list(islice(rows, SAMPLE_ROWS))

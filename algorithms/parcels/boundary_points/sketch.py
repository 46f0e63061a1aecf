"""A parcel's sketch, with the numbers of its corners."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....core.maths import Array, ComplexArray
from ....core.messages import tr
from ....core.outlines import signed_area
from ...common.html.lengths import length_text
from ...common.html.markup import Markup, tag
from ...common.html.plot import INK, even_ticks

_WIDTH, _HEIGHT, _MARGIN = 660, 300, 26  # pixels


class Figure(NamedTuple):
    """A ring or a line."""

    labels: list[str]
    columns: Array  # four rows: north, east, length and bearing
    part: int
    ring: int
    is_closed: bool


def sketch(figures: list[Figure], unit: float, sense: float) -> Markup:
    positions = [sense * (figure.columns[1] - 1j * figure.columns[0]) for figure in figures]  # y runs down the page
    every = np.concatenate(positions)
    middle = complex(every.real.min() + every.real.max(), every.imag.min() + every.imag.max()) / 2
    scale = 1 / max(
        float(np.ptp(every.real)) / (_WIDTH - 6 * _MARGIN), float(np.ptp(every.imag)) / (_HEIGHT - 2 * _MARGIN), 1e-6
    )
    pixels = [(corners - middle) * scale + complex(_WIDTH, _HEIGHT) / 2 for corners in positions]
    outlines = [_outline(figure, corners) for figure, corners in zip(figures, pixels)]
    fill = "#e3eef8" if all(figure.is_closed for figure in figures) else "none"
    marks = [tag("path", d=" ".join(outlines), fill=fill, fill_rule="evenodd", stroke=INK)]
    taken: list[complex] = []
    for figure, corners in zip(figures, pixels):
        marks += _corners(figure, corners, taken)
    metres = even_ticks(0, 110 / scale * unit, count=3)[1][0]
    marks += [
        tag(
            "path",
            d=f"M8,{_HEIGHT - 14} v5 h{metres / unit * scale:.1f} v-5 M{_WIDTH - 16},46 v-28 l-4,10 m4,-10 l4,10",
            fill="none",
            stroke=INK,
        ),
        tag("text", length_text(metres), x=8, y=_HEIGHT - 18),
        tag("text", "N", x=_WIDTH - 16, y=13, text_anchor="middle"),
    ]
    return tag(
        "svg", *marks, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img", aria_label=tr("Sketch"), font_size=11, fill=INK
    )


def _outline(figure: Figure, pixels: ComplexArray) -> str:
    """As an SVG path."""
    path = "M" + " ".join(f"{z.real:.1f},{z.imag:.1f}" for z in pixels.tolist())
    return path + "Z" if figure.is_closed else path


def _corners(figure: Figure, pixels: ComplexArray, taken: list[complex]) -> Iterator[Markup]:
    """Numbers stand outside the ring. One that would cover another is left out."""
    across = np.exp(1j * np.angle(np.roll(pixels, -1) - pixels)) + np.exp(1j * np.angle(pixels - np.roll(pixels, 1)))
    outward = np.exp(1j * np.angle(across)) * (-1j if signed_area(pixels.real, pixels.imag) >= 0 else 1j)
    for label, corner, direction in zip(figure.labels, pixels.tolist(), outward.tolist()):
        position = corner + complex(direction.real * (7 + 3.2 * len(label)), direction.imag * 11)
        if len(taken) < 300 and all(
            abs(position.real - other.real) > 6.5 * len(label) or abs(position.imag - other.imag) > 10
            for other in taken
        ):
            taken.append(position)
            yield tag(
                "circle", cx=round(corner.real, 1), cy=round(corner.imag, 1), r=2.3, fill="white", stroke="#c62828"
            )
            yield tag("text", label, x=round(position.real, 1), y=round(position.imag + 4, 1), text_anchor="middle")

"""Small SVG charts for the reports."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from .markup import Markup, tag

Ticks = Sequence[tuple[float, str]]
INK, FAINT, BAD = "#1c2733", "#d9dee4", "#c62828"
# Told apart with any colour vision (Okabe and Ito).
COLOURS = ("#0072b2", "#009e73", "#d55e00", "#cc79a7")
_LEFT, _TOP, _RIGHT, _BOTTOM = 80, 14, 20, 46


def even_ticks(low: float, high: float, unit: str = "", count: int = 7) -> Ticks:
    rough = (high - low) / count
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [(n * step, f"{n * step:.10g}{unit}") for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def padded(values: Iterable[float], least: float) -> tuple[float, float]:
    """A range around the values, with a margin."""
    values = list(values)
    margin = max(0.07 * (max(values) - min(values)), least)
    return min(values) - margin, max(values) + margin


def equal_scale(
    x: tuple[float, float], y: tuple[float, float], aspect: float
) -> tuple[tuple[float, float], tuple[float, float]]:
    """Widens one range so that width / height is `aspect`."""
    half = max(x[1] - x[0], (y[1] - y[0]) * aspect) / 2
    return (sum(x) / 2 - half, sum(x) / 2 + half), (sum(y) / 2 - half / aspect, sum(y) / 2 + half / aspect)


class Plot:
    """`width` and `height` are those of the area inside the axes, in pixels."""

    def __init__(self, x: tuple[float, float], y: tuple[float, float], width: int = 860, height: int = 400) -> None:
        self.x, self.y, self._width, self._height = x, y, width, height
        self._marks: list[Markup] = []
        self._frame: list[Markup] = []
        self._legend: list[tuple[str, str]] = []

    def pixel(self, x: float, y: float) -> tuple[float, float]:
        across = (x - self.x[0]) / (self.x[1] - self.x[0])
        down = (self.y[1] - y) / (self.y[1] - self.y[0])
        return round(across * self._width, 1), round(down * self._height, 1)

    def axes(self, x_ticks: Ticks, y_ticks: Ticks, x_title: str, y_title: str, grid: bool = True) -> None:
        for value, label in x_ticks:
            self._frame.append(_text(self.pixel(value, 0)[0], self._height + 16, label, "middle"))
            if grid:
                self.line([(value, self.y[0]), (value, self.y[1])], FAINT, 0.6)
        for value, label in y_ticks:
            self._frame.append(_text(-6, self.pixel(0, value)[1] + 4, label, "end"))
            if grid:
                self.line([(self.x[0], value), (self.x[1], value)], FAINT, 0.6)
        self._frame.append(_text(self._width / 2, self._height + 36, x_title, "middle"))
        self._frame.append(tag("g", _text(-self._height / 2, 14 - _LEFT, y_title, "middle"), transform="rotate(-90)"))

    def box(self, x: tuple[float, float], y: tuple[float, float], fill: str) -> None:
        (left, bottom), (right, top) = self.pixel(x[0], y[0]), self.pixel(x[1], y[1])
        size = {"width": round(right - left, 1), "height": round(bottom - top, 1)}
        self._marks.append(tag("rect", x=left, y=top, fill=fill, shape_rendering="crispEdges", **size))

    def line(
        self, points: Iterable[tuple[float, float]], colour: str, width: float = 1.6, dashed: bool = False
    ) -> None:
        path = " ".join("{},{}".format(*self.pixel(x, y)) for x, y in points if math.isfinite(x + y))
        dashes = "5 4" if dashed else "none"
        self._marks.append(
            tag("polyline", points=path, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes)
        )

    def polygon(self, points: Iterable[Sequence[float]], fill: str) -> None:
        path = " ".join("{},{}".format(*self.pixel(x, y)) for x, y in points)
        self._marks.append(tag("polygon", points=path, fill=fill))

    def arrow(self, x: float, y: float, right: float, up: float, colour: str) -> None:
        """Its length is in pixels."""
        start, way = complex(*self.pixel(x, y)), complex(right, -up)
        if abs(way) > 1:
            barb = way / abs(way) * min(7, abs(way) / 2)
            corners = [
                start,
                start + way,
                start + way - barb * (1 + 0.4j),
                start + way,
                start + way - barb * (1 - 0.4j),
            ]
            path = " ".join(f"{corner.real:.1f},{corner.imag:.1f}" for corner in corners)
            self._marks.append(tag("polyline", points=path, fill="none", stroke=colour, stroke_width=1.5))

    def dot(self, x: float, y: float, colour: str, radius: float = 3.5, title: str = "") -> None:
        if math.isfinite(x + y):
            across, down = self.pixel(x, y)
            tip = [tag("title", title)] if title else []
            self._marks.append(tag("circle", *tip, cx=across, cy=down, r=radius, fill=colour))

    def label(
        self,
        x: float,
        y: float,
        text: str,
        anchor: str = "start",
        shift: tuple[float, float] = (6, 4),
        colour: str = INK,
    ) -> None:
        across, down = self.pixel(x, y)
        label = _text(across + shift[0], down + shift[1], text, anchor, colour)
        self._marks.append(tag("g", label, stroke="white", stroke_width=2.5, paint_order="stroke"))

    def key(self, colour: str, text: str) -> None:
        self._legend.append((colour, text))

    def svg(self, description: str) -> Markup:
        legend, across, down = [], 0, self._height + _BOTTOM + 8
        for colour, text in self._legend:
            length = 34 + sum(12 if ord(letter) > 0x2E00 else 7 for letter in text)
            if across + length > self._width:
                across, down = 0, down + 18
            legend += [tag("circle", cx=across + 5, cy=down - 4, r=5, fill=colour, stroke=INK, stroke_width=0.3)]
            legend += [_text(across + 14, down, text, "start")]
            across += length
        size = {"width": self._width, "height": self._height}
        # The inner svg element clips the marks.
        body = [tag("svg", *self._marks, **size), tag("rect", fill="none", stroke=INK, **size), *self._frame, *legend]
        width, height = self._width + _LEFT + _RIGHT, _TOP + down + 8
        return tag(
            "svg",
            tag("rect", width=width, height=height, fill="white"),
            tag("g", *body, transform=f"translate({_LEFT},{_TOP})"),
            viewBox=f"0 0 {width} {height}",
            width=width,
            role="img",
            aria_label=description,
            font_family="sans-serif",
            font_size=12,
        )


def _text(x: float, y: float, text: str, anchor: str, colour: str = INK) -> Markup:
    return tag("text", text, x=round(x, 1), y=round(y, 1), text_anchor=anchor, fill=colour)

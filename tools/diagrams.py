"""Draws the manual's diagrams as SVG, with numbers from `core`."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable

import numpy as np
from headless import ROOT, register_package

register_package()

from gk_tools.algorithms.common.html.markup import Markup, tag  # noqa: E402
from gk_tools.algorithms.common.html.plot import COLOURS, INK, Plot, even_ticks  # noqa: E402
from gk_tools.core import CGCS2000, TransverseMercator  # noqa: E402

_BLUE, _GREEN, _ORANGE, _ = COLOURS
_GREY, _PALE, _CHOSEN = "#8794a1", "#f1f4f7", "#d6e9f5"
_PLACE = 116.0676494, 39.8919323  # Beijing in the sample of provincial capitals


class Diagram:
    """A point is a complex number of pixels: to the right, and down."""

    def __init__(self, width: int, height: int) -> None:
        self._size = width, height
        self._marks: list[Markup] = [tag("rect", width=width, height=height, fill="white")]

    def line(self, points: Iterable[complex], colour: str = INK, dashed: bool = False, fill: str = "none") -> None:
        path = " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)
        style = {"stroke_width": 1.5, "stroke_dasharray": "5 4" if dashed else "none"}
        self._marks.append(tag("polyline", points=path, fill=fill, stroke=colour, **style))

    def arrow(self, start: complex, end: complex, colour: str = INK) -> None:
        barb = 9 * (end - start) / abs(end - start)
        self.line([start, end, end - barb * (1 + 0.4j), end, end - barb * (1 - 0.4j)], colour)

    def dot(self, at: complex, colour: str = INK) -> None:
        self._marks.append(tag("circle", cx=round(at.real, 1), cy=round(at.imag, 1), r=4, fill=colour))

    def text(self, at: complex, text: str, colour: str = INK, anchor: str = "middle") -> None:
        self._marks.append(tag("text", text, x=round(at.real), y=round(at.imag), text_anchor=anchor, fill=colour))

    def svg(self, description: str) -> Markup:
        width, height = self._size
        style = {"font_family": "sans-serif", "font_size": 13, "role": "img", "aria_label": description}
        return tag("svg", *self._marks, viewBox=f"0 0 {width} {height}", width=width, **style)


def zones() -> Markup:
    drawing, (lon, lat) = Diagram(760, 300), _PLACE

    def across(longitude: float) -> float:
        return 90 + (longitude - 108) * 36

    for width, top, meridians in ((6, 50j, range(111, 124, 6)), (3, 180j, range(111, 124, 3))):
        drawing.text(10 + top + 35j, f"{width}° zones", anchor="start")
        for meridian in meridians:
            number, holds_place = math.ceil(meridian / width), abs(lon - meridian) < width / 2
            west, middle, east = (across(meridian + side * width / 2) + top for side in (-1, 0, 1))
            drawing.line([west, east, east + 60j, west + 60j, west], _GREY, fill=_CHOSEN if holds_place else _PALE)
            drawing.line([middle + 24j, middle + 60j], _BLUE, dashed=True)
            drawing.text(middle + 18j, f"zone {number}")
            drawing.text(middle - 7j, f"{meridian}° E", _BLUE)
            if holds_place:
                natural = TransverseMercator(CGCS2000, meridian).forward(lon, lat)[0]
                terms = (number * 1e6, 500e3, abs(natural), number * 1e6 + 500e3 + natural)
                prefix, false, distance, easting = (f"{term:,.0f}".replace(",", " ") for term in terms)
                drawing.dot(across(lon) + top + 42j, _ORANGE)
                sign = "−" if natural < 0 else "+"
                drawing.text(middle + 82j, f"easting = {prefix} + {false} {sign} {distance} = {easting} m", _ORANGE)
    drawing.text(414 + 18j, f"The dot is Beijing, at {lon:.2f}° E, {lat:.2f}° N. Central meridians are dashed.")
    drawing.text(414 + 286j, "easting = zone prefix + false easting + distance east of the central meridian")
    return drawing.svg("One point in a 6° zone and in a 3° zone")


def convergence() -> Markup:
    drawing, zone = Diagram(760, 330), TransverseMercator(CGCS2000, 117)
    enlarged, lat = 10, 40
    drawing.line([380 + 30j, 380 + 270j], _BLUE, dashed=True)
    drawing.text(380 + 20j, "central meridian, 117° E", _BLUE)
    for lon, foot, outward in ((114, 170 + 250j, -1), (120, 590 + 250j, 1)):
        angle = zone.factors(lon, lat)[1]
        turn = -math.radians(angle * enlarged)  # from grid north to true north, clockwise
        true_north = foot - 190j * cmath.exp(1j * turn)
        drawing.arrow(foot, foot - 190j)
        drawing.text(foot - 200j + 25 * outward, "grid north")
        drawing.arrow(foot, true_north, _GREEN)
        drawing.text(true_north - 10j - 15 * outward, "true north", _GREEN)
        drawing.line([foot - 120j * cmath.exp(1j * part) for part in np.linspace(0, turn, 9)], _ORANGE)
        label = f"convergence {angle:+.3f}°".replace("-", "−")
        drawing.text(foot - 115j + 10 * outward, label, _ORANGE, "start" if outward > 0 else "end")
        drawing.dot(foot)
        drawing.text(foot + 22j, f"{lon}° E, {lat}° N")
    drawing.text(380 + 312j, f"The angles are drawn {enlarged} times too large.")
    return drawing.svg("Convergence west and east of the central meridian")


def three_heights() -> Markup:
    """As in the made-up geoid of the samples, which lies below the ellipsoid."""
    drawing, ellipsoidal, geoid = Diagram(760, 290), 25, -15
    across = np.linspace(20, 620, 61)

    def down(height: float) -> complex:
        return (175 - 5 * height) * 1j

    for name, height, waves, colour in (
        ("ground", ellipsoidal, 16 * (np.cos((across - 320) / 75) - 1), INK),
        ("ellipsoid", 0, 0 * across, _BLUE),
        ("geoid (sea level)", geoid, 8 * np.sin((across - 320) / 90) ** 3, _GREEN),
    ):
        surface = across + down(height) - waves * 1j
        drawing.line(surface, colour)
        drawing.text(surface[-1] + 8 + 4j, name, colour, "start")
    drawing.dot(320 + down(ellipsoidal))
    drawing.arrow(310 + down(0), 310 + down(ellipsoidal), _BLUE)
    drawing.text(300 + down(9), f"ellipsoidal height h = {ellipsoidal} m", _BLUE, "end")
    drawing.arrow(310 + down(0), 310 + down(geoid), _GREEN)
    drawing.text(300 + down(-8), f"geoid height N = {geoid} m".replace("-", "−"), _GREEN, "end")
    drawing.arrow(330 + down(geoid), 330 + down(ellipsoidal), _ORANGE)
    drawing.text(340 + down(9), f"levelled height H = h − N = {ellipsoidal - geoid} m", _ORANGE, "start")
    return drawing.svg("The ellipsoidal height, the geoid height and the levelled height")


def distortion() -> Markup:
    zone, latitude, limit = TransverseMercator(CGCS2000), 35, 25
    lon = np.linspace(-1.7, 1.7, 69)
    lat = np.full_like(lon, latitude)
    kilometres, scale = zone.forward(lon, lat)[0] / 1000, zone.factors(lon, lat)[0]
    plot = Plot((-150, 150), (-350, 300), 660, 320)
    plot.box(plot.x, (-limit, limit), _CHOSEN)
    titles = "Distance east of the central meridian (km)", "Distortion (ppm = mm/km)"
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y), *titles)
    for height, colour in zip((0, 500, 1000, 2000), COLOURS):
        ppm = (scale * CGCS2000.height_factor(latitude, height) - 1) * 1e6
        plot.line(zip(kilometres, ppm), colour, 2.2)
        plot.label(0, ppm.min(), f"height {height} m: {ppm.min():.0f} ppm".replace("-", "−"), "middle", (0, -12))
    plot.key(_CHOSEN, f"within {limit} ppm")
    return plot.svg(f"Distortion in a Gauss-Krüger zone at {latitude}° N, at four heights")


if __name__ == "__main__":
    for draw in (zones, convergence, three_heights, distortion):
        svg = draw().replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
        (ROOT / "docs" / "images" / f"{draw.__name__.replace('_', '-')}.svg").write_text(svg + "\n", encoding="utf-8")

"""The pictures in the report of a local grid."""

from __future__ import annotations

import math

import numpy as np

from ....core.messages import tr
from ....core.site.alignment import Alignment
from ....core.site.samples import Squares, distortion
from ...common.html.markup import Markup
from ...common.html.plot import COLOURS, INK, Plot, equal_scale, even_ticks, padded
from ..report_parts import WITHIN_COLOUR, chainage_plot, thinned, true_runs
from ..wording import ppm_text
from .colours import classes
from .summary import SiteSummary


def site_map(summary: SiteSummary) -> Markup:
    points, grid = summary.site.outline, summary.design.grid
    east, north = np.array(grid.forward(points.lon, points.lat)) / 1000
    values = distortion(grid, summary.site.ellipsoid, *points)
    x, y = padded(east, 0.05), padded(north, 0.05)
    height = int(np.clip(860 * (y[1] - y[0]) / (x[1] - x[0]), 220, 560))
    plot = Plot(*equal_scale(x, y, 860 / height), height=height)
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y), tr("Local easting (km)"), tr("Local northing (km)"))
    # A grid far inside the limit would be of one colour: show its pattern instead.
    span = summary.limit
    while span > 0.2 and summary.design.worst < span / 5:
        span /= 5
    # The edges go first, or those of crowded dots would hide the colours.
    if not summary.is_area:
        for position in zip(east.tolist(), north.tolist()):
            plot.dot(*position, INK, 6.4)
    for low, high, colour, label in classes(span):
        plot.key(colour, label)
        if summary.is_area and summary.measures.map_squares:
            _fill(plot, summary.measures.map_squares, low, high, colour)
            continue
        for index in np.flatnonzero((values > low) & (values <= high)).tolist():
            plot.dot(east[index], north[index], colour, 6)
    worst = int(np.abs(values).argmax())
    anchor, shift = ("end", -8) if east[worst] > sum(plot.x) / 2 else ("start", 8)
    plot.dot(east[worst], north[worst], INK, 2.5)
    plot.label(
        east[worst],
        north[worst],
        ppm_text(float(values[worst]), summary.limit, sign="+") + " ppm",
        anchor,
        (shift, 20 if north[worst] > sum(plot.y) / 2 else -9),
    )
    return plot.svg(tr("Map of the distortion"))


def across_site(summary: SiteSummary) -> Markup:
    """Along the site's longer side."""
    site, points = summary.site, summary.site.outline
    east, north = np.array(summary.design.grid.forward(points.lon, points.lat)) / 1000
    along, title = (
        (east, tr("Local easting (km)")) if np.ptp(east) >= np.ptp(north) else (north, tr("Local northing (km)"))
    )
    series = [
        (summary.measures.base_grid, tr("Before: {grid}").format(grid=summary.base_name), COLOURS[2]),
        (summary.design.grid, tr("After: this grid"), COLOURS[0]),
    ]
    ends = [*summary.measures.base_range, summary.design.least, summary.design.greatest, summary.limit, -summary.limit]
    plot = Plot(padded(along, 0.05), padded(filter(math.isfinite, ends), 1), height=240)
    plot.box(plot.x, (-summary.limit, summary.limit), WITHIN_COLOUR)
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y), title, tr("Distortion (mm/km)"))
    for grid, name, colour in series:
        plot.key(colour, name)
        for position, value in zip(along.tolist(), distortion(grid, site.ellipsoid, *points).tolist()):
            plot.dot(position, value, colour, 2.5)
    plot.key(WITHIN_COLOUR, tr("Within the limit"))
    return plot.svg(tr("Before and after"))


def by_chainage(summary: SiteSummary, line: Alignment) -> Markup:
    reach = 1.2 * max(summary.limit, summary.design.worst)
    plot = chainage_plot(line, summary.limit, -reach, reach)
    plot.line(thinned(line.chainage / 1000, distortion(summary.design.grid, line.ellipsoid, *line.points)), COLOURS[0])
    plot.key(WITHIN_COLOUR, tr("Within the limit"))
    return plot.svg(tr("Distortion (mm/km)"))


def _fill(plot: Plot, squares: Squares, low: float, high: float, colour: str) -> None:
    """Neighbours in a row are drawn as one box."""
    west, south, side = (metres / 1000 for metres in squares[:3])
    for row, values in enumerate(squares.worst):
        runs = true_runs((values > low) & (values <= high))
        for first, past in (west + side * runs).tolist():
            plot.box((first, past), (south + side * row, south + side * (row + 1.05)), colour)

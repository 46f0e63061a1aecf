"""The report of "Local minimal-distortion grid"."""

from __future__ import annotations

import math

import numpy as np

from ....core.messages import tr
from ....core.site.design import Shape
from ....core.site.projections import Standard
from ....core.site.samples import distortion
from ...common.html.lengths import length_text
from ...common.html.markup import Markup, bullets, page, section, table, tag, verdict
from ...common.html.plot import COLOURS, INK, Plot, equal_scale, even_ticks, padded
from ...common.running.problems import Problems
from ..definitions import projection_name, standard_rows
from .colours import classes
from .shapes import shape_names
from .summary import SiteSummary


def site_report(summary: SiteSummary, problems: Problems, name: str) -> str:
    site, design, crs = summary.site, summary.design, summary.crs
    ranges = [
        (tr("Before: {grid}").format(grid=summary.base_name), *summary.before),
        (tr("After: this grid"), design.least, design.greatest),
    ]
    comparison = table(
        [tr("Distortion (mm/km)"), tr("Least"), tr("Greatest"), tr("Worst")],
        [(name, f"{low:+.2f}", f"{high:+.2f}", f"{max(-low, high):.2f}") for name, low, high in ranges],
        numbers=True,
    )
    meaning = tr(
        "Distortion is how much longer a distance is in the grid than level on the ground. It was computed at "
        "{count} points, with ellipsoidal heights from {lowest:.0f} to {highest:.0f} m."
    ).format(count=site.count, lowest=site.lowest, highest=site.highest)
    notes = problems.notes()
    twin = (
        table([], standard_rows(crs.projection)) if crs.projection and crs.projection is not design.grid else Markup()
    )
    usage = tr(
        "To put a later survey on this grid, paste the WKT below into Settings > Custom Projections in QGIS and "
        "reproject to it. At the site, that gives this grid's coordinates within {error}."
    ).format(error=length_text(max(crs.error, 1e-6)))
    return page(
        f"{tr('Design of a local grid')}: {name}" if name else tr("Design of a local grid"),
        verdict(summary.passed, summary.verdict()),
        section(tr("Notes"), bullets(notes)),
        section(tr("Before and after"), comparison, meaning, " ".join(summary.notes), _profile(summary)),
        section(tr("Beside the line"), summary.worsening()),
        section(tr("Map of the distortion"), _map(summary)),
        section(tr("What each kind of grid reaches"), _alternatives(summary)),
        section(tr("Definition"), table([], summary.definition())),
        section(tr("The same grid as a standard projection"), twin),
        section(tr("The grid as a CRS"), usage, tag("pre", crs.wkt)) if crs.wkt else Markup(),
    )


def _alternatives(summary: SiteSummary) -> Markup:
    rows = []
    for shape, design in summary.designs.items():
        name = shape_names()[shape]
        if shape == Shape.STANDARD and isinstance(design.grid, Standard):
            name += f": {projection_name(design.grid)}"
        if shape == Shape.GAUSS_KRUGER and summary.placement.rotation:
            name += " " + tr("(not turned)")
        rms, share = summary.statistics[shape]
        cells = [name, f"{design.worst:.2f}", f"{rms:.2f}", f"{math.floor(1000 * share + 1e-6) / 10:g} %"]
        rows.append([tag("strong", cell) for cell in cells] if shape == summary.shape else cells)
    return table(
        [tr("Kind of grid"), tr("Worst distortion (ppm)"), tr("RMS (ppm)"), tr("Within the limit")], rows, numbers=True
    )


def _map(summary: SiteSummary) -> Markup:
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
    for place in zip(east.tolist(), north.tolist()):
        plot.dot(*place, INK, 6.4)
    for low, high, colour, label in classes(span):
        plot.key(colour, label)
        for index in np.flatnonzero((values > low) & (values <= high)).tolist():
            plot.dot(east[index], north[index], colour, 6)
    worst = int(np.abs(values).argmax())
    anchor, shift = ("end", -8) if east[worst] > sum(plot.x) / 2 else ("start", 8)
    plot.dot(east[worst], north[worst], INK, 2.5)
    plot.label(
        east[worst],
        north[worst],
        f"{values[worst]:+.2f} ppm",
        anchor,
        (shift, 20 if north[worst] > sum(plot.y) / 2 else -9),
    )
    return plot.svg(tr("Map of the distortion"))


def _profile(summary: SiteSummary) -> Markup:
    """Along the site's longer side."""
    site, points = summary.site, summary.site.outline
    east, north = np.array(summary.design.grid.forward(points.lon, points.lat)) / 1000
    along, title = (
        (east, tr("Local easting (km)")) if np.ptp(east) >= np.ptp(north) else (north, tr("Local northing (km)"))
    )
    series = [
        (summary.base_grid, tr("Before: {grid}").format(grid=summary.base_name), COLOURS[2]),
        (summary.design.grid, tr("After: this grid"), COLOURS[0]),
    ]
    ends = [*summary.before, summary.design.least, summary.design.greatest, summary.limit, -summary.limit]
    plot = Plot(padded(along, 0.05), padded(filter(math.isfinite, ends), 1), height=240)
    plot.box(plot.x, (-summary.limit, summary.limit), "#dff0e3")
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y), title, tr("Distortion (mm/km)"))
    for grid, name, colour in series:
        plot.key(colour, name)
        for place, value in zip(along.tolist(), distortion(grid, site.ellipsoid, *points).tolist()):
            plot.dot(place, value, colour, 2.5)
    plot.key("#dff0e3", tr("Within the limit"))
    return plot.svg(tr("Before and after"))

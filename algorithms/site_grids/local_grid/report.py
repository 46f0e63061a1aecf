"""The report of "Local minimal-distortion grid"."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....core.maths import wrap_longitude
from ....core.messages import tr
from ....core.site.alignment import Alignment
from ....core.site.design import Shape
from ....core.site.projections import Standard
from ....core.site.samples import distortion
from ...common.html.lengths import length_text
from ...common.html.markup import Markup, bullets, page, section, table, tag, verdict
from ...common.running.problems import Problems
from ..definitions import projection_name, standard_rows
from ..report_parts import height_profile, provenance
from .plots import across_site, by_chainage, site_map
from .shapes import shape_names
from .summary import SiteSummary, percent

_MOST_FAILURES = 40


class Subject(NamedTuple):
    name: str  # of the grid
    input_name: str
    line: Alignment | None


def site_report(summary: SiteSummary, problems: Problems, subject: Subject) -> str:
    name, input_name, line = subject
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
    figures = [f"{summary.mean:+.2f}", f"{summary.rms:.2f}", f"{percent(summary.share):g} %"]
    statistics = table([tr("Mean (ppm)"), tr("RMS (ppm)"), tr("Within the limit")], [figures], numbers=True)
    proving = tr("Enter these positions, on the grid's datum and from Greenwich, to prove a controller's set-up.")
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
        provenance(input_name),
        section(tr("Notes"), bullets(notes)),
        section(tr("Before and after"), comparison, statistics, meaning, " ".join(summary.notes)),
        section(tr("Along the line"), by_chainage(summary, line), height_profile(line))
        if line
        else Markup()
        if summary.is_area
        else across_site(summary),
        section(tr("Past the limit"), _failing_stretches(summary, line) if line else _failing_squares(summary)),
        section(tr("Beside the line"), summary.worsening()),
        section(tr("Map of the distortion"), site_map(summary)),
        section(tr("What each kind of grid reaches"), _alternatives(summary)),
        section(tr("Definition"), table([], summary.definition())),
        section(tr("Check points"), proving, _check_points(summary)),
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
        cells = [name, f"{design.worst:.2f}", f"{rms:.2f}", f"{percent(share):g} %"]
        rows.append([tag("strong", cell) for cell in cells] if shape == summary.shape else cells)
    return table(
        [tr("Kind of grid"), tr("Worst distortion (ppm)"), tr("RMS (ppm)"), tr("Within the limit")], rows, numbers=True
    )


def _check_points(summary: SiteSummary) -> Markup:
    """At the site's four extremes and its middle."""
    points, rows = summary.site.outline, []
    east, north = summary.design.grid.forward(points.lon, points.lat)
    middle = np.hypot(east - east.mean(), north - north.mean()).argmin()
    for place in dict.fromkeys([east.argmin(), north.argmax(), middle, north.argmin(), east.argmax()]):
        lon, lat = round(float(wrap_longitude(points.lon[place])), 6), round(float(points.lat[place]), 6)
        on_grid = summary.design.grid.forward(np.array([lon]), np.array([lat]))
        rows.append([f"{lat:.6f}", f"{lon:.6f}", *(f"{values[0]:.4f}" for values in on_grid[::-1])])
    return table([tr("Latitude (°)"), tr("Longitude (°)"), tr("Northing"), tr("Easting")], rows, numbers=True)


def _failing_stretches(summary: SiteSummary, line: Alignment) -> Markup:
    values, km = distortion(summary.design.grid, line.ellipsoid, *line.points), line.chainage / 1000
    edges = np.flatnonzero(np.diff(np.pad(np.abs(values) > summary.limit, 1))).reshape(-1, 2).tolist()
    rows = [
        (
            [f"{km[max(first - 1, 0)]:.2f}", f"{km[min(past, len(km) - 1)]:.2f}"],
            max(values[first:past].tolist(), key=abs),
        )
        for first, past in edges
    ]
    return _failures([tr("From km"), tr("To km")], rows)


def _failing_squares(summary: SiteSummary) -> Markup:
    west, south, side, worst = summary.coarse
    rows = [
        (
            [f"{low:.0f} … {low + side:.0f}" for low in (south + row * side, west + column * side)],
            float(worst[row, column]),
        )
        for row, column in np.argwhere(np.abs(worst) > summary.limit).tolist()
    ]
    return _failures([tr("Northing"), tr("Easting")], rows)


def _failures(header: list[str], rows: list[tuple[list[str], float]]) -> Markup:
    if not rows:
        return Markup()
    kept = sorted(sorted(range(len(rows)), key=lambda place: -abs(rows[place][1]))[:_MOST_FAILURES])
    cells = [[*rows[place][0], f"{rows[place][1]:+.2f}"] for place in kept]
    count = tr("The worst {shown} of {count}.").format(shown=len(kept), count=len(rows)) * (len(kept) < len(rows))
    return tag("div", table([*header, tr("Worst distortion (ppm)")], cells, numbers=True), count)

"""The report of "Local minimal-distortion grid"."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ....core.maths import wrap_longitude
from ....core.messages import tr
from ....core.site.alignment import Alignment
from ....core.site.design import GridShape
from ....core.site.projections import Standard
from ....core.site.samples import distortion
from ...common.html.lengths import length_text
from ...common.html.markup import Markup, bullets, screen_only, section, table, tag, verdict
from ...common.html.title_block import TitleBlock, report_page
from ...common.running.problems import Problems
from ..definitions import projection_name, standard_rows
from ..report_parts import height_profile, true_runs
from ..wording import ppm_text
from .plots import across_site, by_chainage, site_map
from .shapes import shape_names
from .summary import SiteSummary, percent

_MOST_FAILURES = 40


class ReportSubject(NamedTuple):
    name: str  # of the grid
    block: TitleBlock
    line: Alignment | None


def site_report(summary: SiteSummary, problems: Problems, subject: ReportSubject) -> str:
    title = tr("Design of a local grid")
    line = subject.line
    proving = tr("Enter these positions, on the grid's datum and from Greenwich, to prove a controller's set-up.")
    return report_page(
        f"{title}: {subject.name}" if subject.name else title,
        subject.block,
        verdict(summary.passed, summary.verdict()),
        section(tr("Notes"), bullets(problems.notes())),
        _before_and_after(summary),
        _profile(summary, line),
        section(tr("Past the limit"), _failing_stretches(summary, line) if line else _failing_squares(summary)),
        section(tr("Beside the line"), summary.beside_line_text()),
        section(tr("Map of the distortion"), site_map(summary)),
        section(tr("What each kind of grid reaches"), _alternatives(summary)),
        section(tr("Definition"), table([], summary.definition())),
        section(tr("Check points"), proving, _check_points(summary)),
        _standard_equivalent(summary),
        screen_only(_crs(summary)),
    )


def _before_and_after(summary: SiteSummary) -> Markup:
    site, design = summary.site, summary.design
    ranges = [
        (tr("Before: {grid}").format(grid=summary.base_name), *summary.measures.base_range),
        (tr("After: this grid"), design.least, design.greatest),
    ]
    signed = partial(ppm_text, limit=summary.limit, sign="+")
    comparison = table(
        [tr("Distortion (mm/km)"), tr("Least"), tr("Greatest"), tr("Worst")],
        [(name, signed(low), signed(high), ppm_text(max(-low, high), summary.limit)) for name, low, high in ranges],
        numbers=True,
    )
    mean, rms, share = summary.statistics
    figures = [f"{mean:+.2f}", f"{rms:.2f}", f"{percent(share):g} %"]
    statistics = table([tr("Mean (ppm)"), tr("RMS (ppm)"), tr("Within the limit")], [figures], numbers=True)
    meaning = tr(
        "Distortion is how much longer a distance is in the grid than level on the ground. It was computed at "
        "{count} points, with ellipsoidal heights from {lowest:.0f} to {highest:.0f} m."
    ).format(count=site.count, lowest=site.lowest, highest=site.highest)
    return section(tr("Before and after"), comparison, statistics, meaning, " ".join(summary.notes))


def _profile(summary: SiteSummary, line: Alignment | None) -> Markup:
    if line:
        return section(tr("Along the line"), by_chainage(summary, line), height_profile(line))
    return Markup() if summary.is_area else across_site(summary)


def _standard_equivalent(summary: SiteSummary) -> Markup:
    projection = summary.crs.projection
    if projection is None or projection is summary.design.grid:
        return Markup()
    return section(tr("The same grid as a standard projection"), table([], standard_rows(projection)))


def _crs(summary: SiteSummary) -> Markup:
    if not summary.crs.wkt:
        return Markup()
    usage = tr(
        "To put a later survey on this grid, paste the WKT below into Settings > Custom Projections in QGIS and "
        "reproject to it. At the site, that gives this grid's coordinates within {error}."
    ).format(error=length_text(max(summary.crs.error, 1e-6)))
    return section(tr("The grid as a CRS"), usage, tag("pre", summary.crs.wkt))


def _alternatives(summary: SiteSummary) -> Markup:
    rows = []
    for shape, design in summary.designs.items():
        name = shape_names()[shape]
        if shape == GridShape.STANDARD and isinstance(design.grid, Standard):
            name += f": {projection_name(design.grid)}"
        if shape == GridShape.GAUSS_KRUGER and summary.placement.rotation:
            name += " " + tr("(not turned)")
        _, rms, share = summary.measures.statistics[shape]
        cells = [name, ppm_text(design.worst, summary.limit), f"{rms:.2f}", f"{percent(share):g} %"]
        rows.append([tag("strong", cell) for cell in cells] if shape == summary.shape else cells)
    return table(
        [tr("Kind of grid"), tr("Worst distortion (ppm)"), tr("RMS (ppm)"), tr("Within the limit")], rows, numbers=True
    )


def _check_points(summary: SiteSummary) -> Markup:
    """At the site's four extremes and its middle."""
    points, rows = summary.site.outline, []
    east, north = summary.design.grid.forward(points.lon, points.lat)
    middle = np.hypot(east - east.mean(), north - north.mean()).argmin()
    for index in dict.fromkeys([east.argmin(), north.argmax(), middle, north.argmin(), east.argmax()]):
        lon, lat = round(float(wrap_longitude(points.lon[index])), 6), round(float(points.lat[index]), 6)
        (easting,), (northing,) = summary.design.grid.forward(np.array([lon]), np.array([lat]))
        rows.append([f"{lat:.6f}", f"{lon:.6f}", f"{northing:.4f}", f"{easting:.4f}"])
    return table([tr("Latitude (°)"), tr("Longitude (°)"), tr("Northing"), tr("Easting")], rows, numbers=True)


def _failing_stretches(summary: SiteSummary, line: Alignment) -> Markup:
    values, km = distortion(summary.design.grid, line.ellipsoid, *line.points), line.chainage / 1000
    rows = []
    for first, past in true_runs(np.abs(values) > summary.limit).tolist():
        # From the last point that holds the limit to the next one that does.
        start, end = km[max(first - 1, 0)], km[min(past, len(km) - 1)]
        rows.append(([f"{start:.2f}", f"{end:.2f}"], max(values[first:past].tolist(), key=abs)))
    return _failures([tr("From km"), tr("To km")], rows, summary.limit)


def _failing_squares(summary: SiteSummary) -> Markup:
    if summary.measures.list_squares is None:
        return Markup()
    west, south, side, worst = summary.measures.list_squares
    rows = [
        (
            [f"{low:.0f} … {low + side:.0f}" for low in (south + row * side, west + column * side)],
            float(worst[row, column]),
        )
        for row, column in np.argwhere(np.abs(worst) > summary.limit).tolist()
    ]
    return _failures([tr("Northing"), tr("Easting")], rows, summary.limit)


def _failures(header: list[str], rows: list[tuple[list[str], float]], limit: float) -> Markup:
    if not rows:
        return Markup()
    kept = sorted(sorted(range(len(rows)), key=lambda index: -abs(rows[index][1]))[:_MOST_FAILURES])
    cells = [[*rows[index][0], ppm_text(rows[index][1], limit, sign="+")] for index in kept]
    count = ""
    if len(kept) < len(rows):
        count = tr("The worst {shown} of {count}.").format(shown=len(kept), count=len(rows))
    return tag("div", table([*header, tr("Worst distortion (ppm)")], cells, numbers=True), count)

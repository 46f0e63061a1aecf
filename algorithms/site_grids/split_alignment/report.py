"""The report of "Split alignment into zones"."""

from __future__ import annotations

import math
from typing import NamedTuple

from ....core.angles import dms_text
from ....core.maths import wrap_longitude
from ....core.messages import tr
from ....core.site.alignment import Alignment
from ....core.site.samples import distortion
from ....core.site.splitting import Zone
from ...common.html.markup import Markup, bullets, screen_only, section, table, tag, verdict
from ...common.html.plot import COLOURS, Plot, equal_scale, even_ticks, padded
from ...common.html.title_block import TitleBlock, report_page
from ..definitions import ellipsoid_row, height_row, projection_name, standard_rows
from ..report_parts import chainage_plot, height_profile, thinned
from ..wording import ppm_text


class SplitSummary(NamedTuple):
    line: Alignment
    zones: list[Zone]
    wkts: list[str]
    limit: float
    datum_name: str
    heights: str
    is_doubtful: bool

    @property
    def worst(self) -> float:
        return max(zone.worst for zone in self.zones)

    @property
    def passed(self) -> bool:
        return self.worst <= self.limit and all(self.wkts) and not self.is_doubtful

    def verdict(self) -> str:
        message = tr(
            "{count} zone(s) along {km:.1f} km. The worst distortion is {worst} ppm (mm/km), with a limit of {limit:g}."
        )
        worst = ppm_text(self.worst, self.limit)
        text = message.format(count=len(self.zones), km=self.line.length / 1000, worst=worst, limit=self.limit)
        if self.is_doubtful:
            text += " " + tr("But the input is in doubt: see the warnings.")
        return text


def split_report(summary: SplitSummary, notes: list[str], block: TitleBlock) -> str:
    ties = tr(
        "The same points on the line in both neighbouring zones. Stake them out in each, to check the change of zone."
    )
    return report_page(
        tr("Zones of an alignment"),
        block,
        verdict(summary.passed, summary.verdict()),
        section(tr("Notes"), bullets(notes)),
        section(
            tr("Zones"),
            _zones(summary),
            f"{tr('Datum')}: {summary.datum_name}. {summary.heights}",
            tr("Longitudes count from Greenwich."),
        ),
        section(tr("Along the line"), _profile(summary), height_profile(summary.line)),
        section(tr("Map"), _map(summary)),
        section(tr("Tie points"), ties, _ties(summary)) if len(summary.zones) > 1 else Markup(),
        *(_definition(number, zone, wkt) for number, (zone, wkt) in enumerate(zip(summary.zones, summary.wkts), 1)),
    )


def _definition(number: int, zone: Zone, wkt: str) -> Markup:
    rows = [
        ellipsoid_row(zone.grid.ellipsoid),
        *standard_rows(zone.grid),
        height_row(zone.projection_height, zone.radius),
    ]
    return section(f"{tr('Zone')} {number}", table([], rows), screen_only(tag("pre", wkt)))


def _zones(summary: SplitSummary) -> Markup:
    header = [
        tr("Zone"),
        tr("From km"),
        tr("To km"),
        tr("Projection"),
        tr("Central meridian (°)"),
        tr("Projection height (m)"),
        tr("Worst distortion (ppm)"),
    ]
    rows = [
        [
            number,
            f"{one.start / 1000:.3f}",
            f"{one.end / 1000:.3f}",
            projection_name(one.grid).split(",")[0].replace(" ", "\N{NO-BREAK SPACE}"),
            dms_text(one.grid.longitude),
            f"{one.projection_height:.10g}",
            ppm_text(one.worst, summary.limit),
        ]
        for number, one in enumerate(summary.zones, 1)
    ]
    return table(header, rows, numbers=True)


def _ties(summary: SplitSummary) -> Markup:
    in_zone = [tr("Zone"), tr("Northing"), tr("Easting")]
    header = ["km", tr("Latitude (°)"), tr("Longitude (°)"), *in_zone, *in_zone]
    rows = []
    for number, (before, after) in enumerate(zip(summary.zones, summary.zones[1:]), 1):
        for chainage in sorted({after.start, (after.start + before.end) / 2, before.end}):
            lon, lat, _ = (round(float(values[0]), 10) for values in summary.line.stretch(chainage, chainage))
            rows.append([f"{chainage / 1000:.3f}", f"{lat:.10f}", f"{wrap_longitude(lon):.10f}"])
            for label, zone in ((number, before), (number + 1, after)):
                east, north = zone.grid.forward(lon, lat)
                rows[-1] += [str(label), f"{north:.4f}", f"{east:.4f}"]
    return table(header, rows, numbers=True)


def _colour(number: int) -> str:
    return COLOURS[0] if number % 2 else COLOURS[2]


def _profile(summary: SplitSummary) -> Markup:
    line, limit = summary.line, summary.limit
    plot = chainage_plot(line, limit, -1.2 * limit, 1.45 * limit)
    for number, zone in enumerate(summary.zones, 1):
        values = distortion(zone.grid, line.ellipsoid, *line.stretch(zone.start, zone.end))
        plot.line(thinned(line.between(zone.start, zone.end, line.chainage) / 1000, values), _colour(number))
        plot.label((zone.start + zone.end) / 2000, 1.15 * limit, str(number), "middle", (0, 0), _colour(number))
    return plot.svg(tr("Distortion (mm/km)"))


def _map(summary: SplitSummary) -> Markup:
    lon, lat, _ = summary.line.points
    squeeze = max(math.cos(math.radians(float(lat.mean()))), 0.1)
    plot = Plot(*equal_scale(padded(lon.tolist(), 0.001), padded(lat.tolist(), 0.001), 860 / 480 / squeeze), height=480)
    plot.axes(even_ticks(*plot.x, "°"), even_ticks(*plot.y, "°"), tr("Longitude"), tr("Latitude"))
    for number, zone in enumerate(summary.zones, 1):
        points = thinned(*summary.line.stretch(zone.start, zone.end)[:2])
        plot.line(points, _colour(number), 3)
        plot.label(*points[len(points) // 2], str(number), shift=(8, 4), colour=_colour(number))
    return plot.svg(tr("Map"))

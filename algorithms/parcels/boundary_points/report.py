"""The printed table of boundary points: a page for each parcel, written as they come."""

from __future__ import annotations

import math
from typing import IO, Callable

import numpy as np

from ....core.angles import dms_text
from ....core.messages import tr
from ...common.html.lengths import area_text
from ...common.html.markup import Markup, bullets, page_around, section, table, tag
from ...common.html.title_block import TitleBlock, signature_lines
from ...common.jobs.zone_projector import ZoneProjector
from ..numbering import Numbered
from .sketch import Figure, sketch

_PRINT = """
body { max-width: 180mm; font-size: 13px } h1 { font-size: 1.3em; margin: 0 0 2mm; text-align: center }
article { break-after: page; margin-bottom: 15mm } article:last-of-type { break-after: auto }
table { width: 100%; font-size: 12px; margin-bottom: 3mm }
th, td { border: 1px solid #9aa7b4; padding: 1px 6px } svg { display: block; margin: 2mm auto }
.facts td:first-child { width: 28mm; background: #f1f4f7 } .fail { padding: 4px 10px; font-size: 1em }
@media print { article { margin: 0 } }
"""


class BoundaryReport:
    def __init__(
        self, file: IO[str], projector: ZoneProjector | None, decimals: int, site_unit: float, block: TitleBlock
    ) -> None:
        self._file = file
        self._title_block = block.html()
        self._projector = projector
        self._decimals = decimals
        self._sense = math.copysign(1, projector.grid.east_unit) if projector else 1
        self._unit = abs(projector.grid.east_unit) if projector else site_unit
        start, self._end = page_around(tr("Boundary points"), _PRINT)
        file.write(start)

    def add(self, found: Numbered, names: list[str], labels: list[str], poll: Callable[[], None]) -> None:
        corners, paths = found.corners, found.corners.paths
        areas, firsts = paths.net(corners.ring_areas(), len(names)), paths.firsts()
        columns = np.array([corners.north, corners.east, *corners.sides()])
        for parcel in np.flatnonzero(~np.isnan(found.zone)).tolist():
            poll()
            own = np.flatnonzero(paths.owner == parcel).tolist()
            figures = [
                Figure(
                    labels[firsts[path] : firsts[path + 1]],
                    columns[:, firsts[path] : firsts[path + 1]],
                    int(paths.part[path]),
                    int(paths.ring[path]),
                    bool(corners.is_closed[path]),
                )
                for path in own
                if firsts[path] < firsts[path + 1]
            ]
            invalid = tr("This polygon is invalid, so it has no area. Mend it before you use this table.")
            page = tag(
                "article",
                tag("h1", tr("Boundary points of {parcel}").format(parcel=names[parcel])),
                self._title_block,
                tag("p", invalid, class_="fail") if found.is_invalid[parcel] else "",
                self._facts(
                    figures, math.nan if found.is_invalid[parcel] else float(areas[parcel]), float(found.zone[parcel])
                ),
                sketch(figures, self._unit, self._sense),
                self._table(figures),
                signature_lines(),
            )
            self._file.write(page + "\n")

    def finish(self, warnings: list[str]) -> None:
        if warnings:
            self._file.write(tag("article", section(tr("Notes"), bullets(warnings))))
        self._file.write(self._end)

    def _facts(self, figures: list[Figure], area: float, zone: float) -> Markup:
        unit = "m" if self._unit == 1 else tr("units of {metres:.10g} m").format(metres=self._unit)
        length = sum(float(np.nansum(figure.columns[2])) for figure in figures)
        title = tr("Perimeter") if all(figure.is_closed for figure in figures) else tr("Total length")
        rows = [(title, f"{length:.{self._decimals}f} {unit}")]
        if not math.isnan(area):
            text = area_text(area * self._unit**2)
            if self._unit != 1:
                text = f"{area:.2f} ({unit})² = {text}"
            rows.insert(0, (tr("Area in the grid"), text))
        if self._projector is None:
            return tag("div", table([], [*rows, (tr("Grid"), tr("a site system"))]), class_="facts")
        grid, name = self._projector.grid, self._projector.grid.zoning.name
        if grid.east_unit < 0:
            rows.append((tr("Axes"), tr("They point south and west. Bearings count from grid north.")))
        if grid.zoning.has_zones:
            name = tr("{grid}, zone {zone:g}, central meridian {meridian:g}°").format(
                grid=name, zone=zone, meridian=grid.central_meridian(zone)
            )
        return tag(
            "div", table([], [*rows, (tr("Grid"), name), (tr("Datum"), self._projector.datum.name)]), class_="facts"
        )

    def _table(self, figures: list[Figure]) -> Markup:
        header = [
            tr("Point"),
            tr("Northing (the surveyor's x)"),
            tr("Easting (the surveyor's y)"),
            tr("Length to the next"),
            tr("Bearing"),
        ]
        body = []
        for figure in figures:
            if len(figures) > 1:
                title = tr("Part {part}, hole {hole}") if figure.ring else tr("Part {part}")
                body.append(
                    tag("tr", tag("td", tag("em", title.format(part=figure.part + 1, hole=figure.ring)), colspan=5))
                )
            rows = [
                [label, *(self._number(value) for value in values[:3]), _bearing(values[3])]
                for label, values in zip(figure.labels, figure.columns.T.tolist())
            ]
            if figure.is_closed:  # the first corner is listed again
                rows.append([*rows[0][:3], "", ""])
            body += [tag("tr", *(tag("td", cell) for cell in row)) for row in rows]
        return tag(
            "table",
            tag("thead", tag("tr", *(tag("th", title) for title in header))),
            tag("tbody", *body),
            class_="numbers",
        )

    def _number(self, value: float) -> str:
        return "" if math.isnan(value) else f"{value:.{self._decimals}f}"


def _bearing(degrees: float) -> str:
    return "" if math.isnan(degrees) else dms_text(round(degrees * 3600) % (360 * 3600) / 3600)

"""The report of "Validate GK coordinates"."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....core.area import area_around
from ....core.ellipsoid import CGCS2000
from ....core.grids.grid import Grid
from ....core.grids.zones import GK6
from ....core.maths import wrap_longitude
from ....core.messages import tr
from ....core.methods import METHODS, method_for
from ....core.methods.classical import Classical
from ...common.html.lengths import length_text
from ...common.html.markup import Markup, bullets, section, table, verdict
from ...common.html.plot import BAD, COLOURS, INK, Plot, equal_scale, even_ticks, padded
from ...common.html.title_block import TitleBlock, report_page
from ...common.running.options import method_names, method_titles
from ...common.running.problems import Problems
from ..capitals.sample import LECTURE_ZONE, capital_rows
from .tally import WORST_ROWS, CheckedPoint, Tally

_PUBLISHED_TOLERANCE = 1.1  # metres: the lecture prints its source coordinates to the metre
_PUBLISHED_ROUNDING = 0.0005  # degrees: it prints three decimals
_FLOOR = -9  # errors are drawn no lower than 1 nm
_SHADE, _LECTURE = "#e3eef8", "#7a3e00"
_LABELLED = 40


def validation_report(tally: Tally, problems: Problems, block: TitleBlock) -> str:
    shown = {row["index"]: row for row in tally.sample + tally.worst}
    rows = [row for _, row in sorted(shown.items()) if math.isfinite(row["lon"])]
    setting = tr("Grid: {grid}. Datum: {datum}. Compared with QGIS's transform to: {references}.").format(
        grid=tally.grid.zoning.name, datum=tally.datum_name, references="; ".join(sorted(tally.references)) or "–"
    )
    largest = [(name, length_text(tally.largest[key])) for key, name in method_titles().items()]
    thinned = tr("The map and the plot show the worst points and an even sample.") if len(shown) < tally.count else ""
    why = tr(
        "The classical series is a power series in the longitude difference, cut off after a few terms. It is "
        "good to 1 mm inside a zone, but its error grows with the seventh to ninth power of the distance. Krüger's "
        "series are in the Earth's small flattening instead, and hold for thousands of kilometres."
    )
    return report_page(
        tr("Validation of GK coordinates"),
        block,
        verdict(tally.passed, tally.verdict()),
        section(tr("Summary"), setting, table([tr("Method"), tr("Largest distance from QGIS")], largest, numbers=True)),
        section(tr("Notes"), bullets(problems.notes())),
        section(tr("Points and zones"), _map(tally, rows), thinned),
        section(tr("Error against distance from the central meridian"), _error_plot(tally, rows), why),
        _published(tally.grid.method) if tally.is_sample else Markup(),
        _table(tally),
    )


def _map(tally: Tally, rows: list[CheckedPoint]) -> Markup:
    area = area_around(*np.array([(row["lon"], row["lat"]) for row in rows]).reshape(-1, 2).T)
    if area is None:
        return Markup()
    middle, squeeze = area.centre[0], max(math.cos(math.radians(area.centre[1])), 0.2)
    xs = [middle + float(wrap_longitude(row["lon"] - middle)) for row in rows]
    plot = Plot(*equal_scale(padded(xs, 2), padded([area.south, area.north], 1), 860 / 540 / squeeze), height=540)
    _draw_zones(plot, tally, rows, area.centre[1])
    x_ticks = [(value, f"{wrap_longitude(value):g}°") for value, _ in even_ticks(*plot.x)]
    plot.axes(x_ticks, even_ticks(*plot.y, "°"), tr("Longitude"), tr("Latitude"), grid=False)
    for x, row in zip(xs, rows):
        colour = COLOURS[0] if row["error"] <= tally.tolerance else BAD
        plot.dot(x, row["lat"], colour, title=f"{row['name']}: {length_text(row['error'])}")
    taken: list[tuple[float, float, float]] = []
    if len(rows) <= _LABELLED:
        for x, row in zip(xs, rows):
            _draw_label(plot, x, row, tally, taken)
    plot.key(COLOURS[0], tr("within the tolerance"))
    plot.key(BAD, tr("not within it"))
    plot.key(_SHADE, tr("zone used"))
    return plot.svg(tr("Points and zones"))


def _draw_label(plot: Plot, x: float, row: CheckedPoint, tally: Tally, taken: list[tuple[float, float, float]]) -> None:
    """Right of the dot, or else wherever no other label is."""
    text = row["name"].rsplit(" ", 1)[0] if tally.is_sample else row["name"]
    (across, down), length = plot.pixel(x, row["lat"]), 6.6 * len(text)
    for right, lower in ((6, 4), (-6 - length, 4), (4, 15), (4, -7)):
        left, base = across + right, down + lower
        if all(left > end or left + length < start or abs(base - other) > 11 for start, end, other in taken):
            taken.append((left, left + length, base))
            plot.label(x, row["lat"], text, shift=(right, lower))
            return


def _draw_zones(plot: Plot, tally: Tally, rows: list[CheckedPoint], lat: float) -> None:
    zoning, used = tally.grid.zoning, {abs(row["zone"]) for row in rows}
    # Every boundary is on a half degree.
    edges = np.arange(math.floor(plot.x[0]), plot.x[1] + 1, 0.5)
    zones = np.abs(zoning.zone_of(edges + 0.25, np.full(len(edges), lat)))
    for zone in np.unique(zones[~np.isnan(zones)]).tolist():
        inside = edges[zones == zone]
        west, east = inside[0], inside[0] + 0.5 * np.count_nonzero(inside < inside[0] + 180)
        if zoning.has_zones:
            plot.box((west, east), plot.y, _SHADE if zone in used else "white")
            plot.line([(west, plot.y[0]), (west, plot.y[1])], "#9aa7b4", 1.5)
            plot.label((west + east) / 2, plot.y[1], f"{zone:g}", "middle", (0, 15), "#55626f")
        if (zone in used or not zoning.has_zones) and tally.grid.is_transverse:
            meridian = west + (zoning.meridian(zone) - west) % 360
            plot.line(
                [(meridian, plot.y[0]), (meridian, plot.y[1] - 0.04 * (plot.y[1] - plot.y[0]))],
                COLOURS[0],
                0.8,
                dashed=True,
            )


def _error_plot(tally: Tally, rows: list[CheckedPoint]) -> Markup:
    rows = sorted((row for row in rows if math.isfinite(row["distance"])), key=lambda row: row["distance"])
    if not rows or not tally.grid.is_transverse:
        return Markup()
    series = list(zip(METHODS, method_names(), COLOURS))
    if tally.audits:
        series.append(("error", tr("Stored coordinates"), INK))
    elif tally.is_sample:
        rows = [{**row, "lecture": _lecture_error(tally.grid, row)} for row in rows]
        series.append(("lecture", tr("Classical series to the sixth power, as Li Xiang has it"), _LECTURE))

    def level(error: float) -> float:
        return math.log10(max(error, 10.0**_FLOOR)) if math.isfinite(error) else math.nan

    top = max([0.0] + [level(row[key]) for row in rows for key, _, _ in series if math.isfinite(row[key])])
    plot = Plot((0, max(rows[-1]["distance"] / 1000 * 1.06, 400)), (_FLOOR - 0.5, top + 1))
    if tally.grid.zoning.has_zones:
        # From two neighbouring meridians, since NTM's `half_width` is that of its wide outermost zones.
        half_width = abs(tally.grid.zoning.meridian(7) - tally.grid.zoning.meridian(6)) / 2
        edge = half_width * 111.3 * math.cos(math.radians(min(abs(row["lat"]) for row in rows)))
        plot.box((0, edge), plot.y, _SHADE)
        plot.label(0, plot.y[1], tr("inside the zone"), shift=(5, 15))
    y_ticks = [(power, length_text(10.0**power)) for power in range(_FLOOR, math.floor(top) + 2)]
    plot.axes(
        even_ticks(*plot.x), y_ticks, tr("Distance from the central meridian (km)"), tr("Distance from QGIS's result")
    )
    plot.line([(x, level(tally.tolerance)) for x in plot.x], BAD, 1, dashed=True)
    plot.label(plot.x[1], level(tally.tolerance), tr("tolerance"), "end", (-6, -5), BAD)
    for number, (key, name, colour) in enumerate(series):
        plot.key(colour, name)
        for row in rows:
            # Methods that agree would hide each other, so the first is drawn largest.
            tip = f"{row['name']}: {length_text(row[key])}" if len(rows) <= _LABELLED else ""
            plot.dot(row["distance"] / 1000, level(row[key]), colour, 4.5 if number == 0 else 3, tip)
    for key, _, colour in series:
        worst = max(rows, key=lambda row: np.nan_to_num(row[key]))
        if worst[key] > 1:
            text = f"{worst['name']}: {length_text(worst[key])}"
            plot.label(worst["distance"] / 1000, level(worst[key]), text, "end", (-8, 4), colour)
    return plot.svg(tr("Error against distance from the central meridian"))


def _lecture_error(grid: Grid, row: CheckedPoint) -> float:
    lon = wrap_longitude(row["lon"] - grid.zoning.meridian(grid.zone_of(row["lon"], row["lat"])))
    position = np.radians([[lon], [row["lat"]]])
    with np.errstate(all="ignore"):
        short = Classical(grid.ellipsoid, seventh_power=False).forward(*position)
        return float(np.hypot(*np.subtract(short, method_for("kruger", grid.ellipsoid).forward(*position)))[0])


def _published(method: str) -> Markup:
    rows = [row for row in capital_rows() if row["pub_north"]]
    lon, lat, east, north, printed_lon, printed_lat = (
        np.array([float(row[key]) for row in rows])
        for key in ("lon", "lat", "pub_east", "pub_north", "pub_lon", "pub_lat")
    )
    summary, zone = [], np.full(len(rows), float(LECTURE_ZONE))
    for key, name in method_titles().items():
        grid = replace(Grid(CGCS2000, GK6), method=key)
        own_east, own_north = grid.forward(lon, lat, zone)
        miss = np.hypot(own_east - east, own_north - north)
        back_lon, back_lat = grid.inverse(east, north, zone)
        rounds = np.maximum(np.abs(back_lon - printed_lon), np.abs(back_lat - printed_lat)) <= _PUBLISHED_ROUNDING
        counts = [f"{np.count_nonzero(good)} / {len(rows)}" for good in (miss <= _PUBLISHED_TOLERANCE, rounds)]
        label = f"{name} *" if key == method else name
        summary.append((label, counts[0], length_text(miss.max()), counts[1]))
    header = [
        tr("Method"),
        tr("Forward within 1.1 m"),
        tr("Largest difference"),
        tr("Inverse rounds to the printed degrees"),
    ]
    source = tr(
        "Li Xiang's lecture on the forward Gauss-Krüger computation prints zone 20 coordinates for {count} of the "
        "cities. Their positions are known to about a metre only. * marks the chosen method."
    )
    return section(tr("Published values"), source.format(count=len(rows)), table(header, summary, numbers=True))


def _table(tally: Tally) -> Markup:
    def fixed(value: float, decimals: int) -> str:
        return f"{value:.{decimals}f}" if math.isfinite(value) else "–"

    keys = ["error", *METHODS] if tally.audits else list(METHODS)
    is_whole = tally.count <= WORST_ROWS
    rows = sorted(tally.worst, key=lambda row: row["index"]) if is_whole else tally.worst
    header = [tr("Point"), tr("Zone"), tr("Northing by QGIS"), tr("Easting by QGIS")]
    if tally.audits:
        header.append(tr("Stored coordinates"))
    header += method_names()
    body = [
        [
            row["name"].replace(" ", "\N{NO-BREAK SPACE}"),
            fixed(row["zone"], 0),
            fixed(row["north"], 3),
            fixed(row["east"], 3),
            *(length_text(row[key]) for key in keys),
        ]
        for row in rows
    ]
    note = (
        "" if is_whole else tr("The {count} worst points. The residuals layer has them all.").format(count=WORST_ROWS)
    )
    return section(tr("Distance from QGIS's result, point by point"), note, table(header, body, numbers=True))

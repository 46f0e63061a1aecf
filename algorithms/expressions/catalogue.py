"""The expression functions' help, with examples that the tests run."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...core.messages import tr
from ..common.html.markup import tag

# The optional arguments. PyQt converts each for every row: NULL for nothing, and False faster than a text.
DEFAULTS: dict[str, Any] = {"grid": "gk6", "zone": None, "style": False, "crs": False, "decimals": 0, "system": "gb"}
_ZONED, _WIDE = ["geometry", "grid", "zone", "crs"], ["geometry", "central_meridian", "crs"]
_BEIJING = "make_point(116.068, 39.892)"
_CGCS = "crs:='EPSG:4490'"


class Entry(NamedTuple):
    name: str
    arguments: list[str]
    summary: str
    examples: list[tuple[str, str]]  # an expression, and its result as an expression

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(f'[{name}]' if name in DEFAULTS else name for name in self.arguments)})"

    def help_html(self) -> str:
        meanings = argument_meanings()
        rows = [tag("tr", tag("td", name, class_="argument"), tag("td", meanings[name])) for name in self.arguments]
        examples = [tag("li", tag("code", text), " → ", tag("code", result)) for text, result in self.examples]
        blocks = [
            tag("h3", self.name),
            tag("div", tag("p", self.summary), class_="description"),
            tag("h4", tr("Syntax")),
            tag("div", tag("code", self.signature), class_="syntax"),
            tag("h4", tr("Arguments")),
            tag("div", tag("table", *rows), class_="arguments"),
            tag("h4", tr("Examples")),
            tag("div", tag("ul", *examples), class_="examples"),
        ]
        return "".join(blocks)


def argument_meanings() -> dict[str, str]:
    return {
        "geometry": tr("A geometry, such as $geometry. Lines and polygons are taken at their centroid."),
        "grid": tr("'gk6' (the default), 'gk3', 'ntm', 'utm', a central meridian, or a CRS such as 'EPSG:4547'."),
        "zone": tr("A zone number. Left out or NULL: the point's own zone, or the easting's prefix."),
        "style": tr("The easting: 'grid' (the default), 'no_prefix' or 'natural'."),
        "crs": tr("The geometry's CRS. Left out: the layer's."),
        "northing": tr("In metres, as a number or as text."),
        "easting": tr("In metres, as a number or as text."),
        "central_meridian": tr("Decimal degrees east of Greenwich."),
        "value": tr("A packed angle, as a number or as text. 114.1 is 114°10′00″."),
        "degrees": tr("Decimal degrees."),
        "scale": tr("The scale's denominator, such as 10000."),
        "system": tr("'gb' (the default) for GB/T 13989, or 'soviet'."),
        "decimals": tr("The number of digits after the whole seconds; 0 if left out."),
    }


def entries() -> list[Entry]:
    return [
        Entry(
            "gk_northing",
            _ZONED,
            tr("The northing (the surveyor's x) on a Gauss-Krüger, NTM or UTM grid."),
            [(f"round(gk_northing({_BEIJING}, {_CGCS}), 3)", "4417953.220")],
        ),
        Entry(
            "gk_easting",
            ["geometry", "grid", "zone", "style", "crs"],
            tr("The easting (the surveyor's y) on a Gauss-Krüger, NTM or UTM grid."),
            [
                (f"round(gk_easting({_BEIJING}, {_CGCS}), 3)", "20420287.052"),
                (f"round(gk_easting({_BEIJING}, 'gk3', style:='no_prefix', {_CGCS}), 3)", "420287.052"),
            ],
        ),
        Entry("gk_zone", _ZONED, tr("The number of the zone."), [(f"gk_zone({_BEIJING}, 'gk3', {_CGCS})", "39")]),
        Entry(
            "gk_central_meridian",
            _ZONED,
            tr("The zone's central meridian, in degrees."),
            [(f"gk_central_meridian({_BEIJING}, {_CGCS})", "117")],
        ),
        Entry(
            "gk_scale",
            _ZONED,
            tr("The point scale: a grid length divided by the length on the ellipsoid."),
            [(f"round(gk_scale(make_point(114, 30), {_CGCS}), 9)", "1.001033931")],
        ),
        Entry(
            "gk_convergence",
            _ZONED,
            tr("The bearing of grid north, clockwise from true north, in degrees."),
            [(f"round(gk_convergence(make_point(114, 30), {_CGCS}), 7)", "-1.5010445")],
        ),
        Entry(
            "gk_point",
            ["northing", "easting", "grid", "zone", "style", "crs"],
            tr("The point with these grid coordinates, in the layer's CRS. Impossible coordinates give an error."),
            [(f"geom_to_wkt(gk_point(4417953.220, 20420287.052, {_CGCS}), 3)", "'Point (116.068 39.892)'")],
        ),
        Entry(
            "gk_sheet",
            ["geometry", "scale", "system", "crs"],
            tr(
                "The number of the map sheet, on the geometry's own datum. NULL outside 0° to 60° N, and for "
                "impossible coordinates."
            ),
            [
                (f"gk_sheet(make_point(114.5625, 39.375), 10000, {_CGCS})", "'J50G015010'"),
                ("gk_sheet(make_point(37.616, 55.752), 50000, 'soviet', 'EPSG:4284')", "'N-37-004-В'"),
            ],
        ),
        Entry(
            "tm_northing",
            _WIDE,
            tr("The transverse Mercator northing, exact on the whole ellipsoid, without a false origin."),
            [("round(tm_northing(make_point(45, 45), 0, 'EPSG:4326'), 3)", "6071173.922")],
        ),
        Entry(
            "tm_easting",
            _WIDE,
            tr("The transverse Mercator easting, exact on the whole ellipsoid, without a false origin."),
            [("round(tm_easting(make_point(45, 45), 0, 'EPSG:4326'), 3)", "3509561.103")],
        ),
        Entry(
            "ddmmss_to_degrees",
            ["value"],
            tr("Turns a packed angle DD.MMSS into decimal degrees."),
            [("ddmmss_to_degrees('23.4258815')", "23.7163375"), ("ddmmss_to_degrees(-0.3)", "-0.5")],
        ),
        Entry(
            "degrees_to_ddmmss",
            ["degrees", "decimals"],
            tr("Turns decimal degrees into the text DD.MMSS."),
            [("degrees_to_ddmmss(23.7163375, 3)", "'23.4258815'"), ("degrees_to_ddmmss(321.0333056)", "'321.0200'")],
        ),
    ]

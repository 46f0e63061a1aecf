"""The parameters for grids and datums, which mean the same in every algorithm."""

from __future__ import annotations

from typing import NamedTuple

from ....core.messages import tr
from ..running.options import AUTOMATIC, IN_GRID, grid_names, method_names
from . import declare as p


class _GridLabels(NamedTuple):
    grid: str
    zone: str
    central_meridian: str
    crs: str
    easting: str


def method_parameter(default: int = 0) -> p.Parameter:
    help_text = tr(
        "How the projection is computed. Inside a zone all agree to 1 mm. Far from the central meridian the "
        "series fail one after the other, and the log says so; the analytic method holds everywhere."
    )
    return p.advanced(p.choice("METHOD", tr("Method"), help_text, method_names(), default))[0]


def datum_parameter(required: bool = False) -> p.Parameter:
    """`required`: the input is a table or a file, which has no datum of its own."""
    if required:
        help_text = tr(
            "The geographic CRS that the coordinates are on, such as EPSG:4490 (CGCS2000) or EPSG:4284 "
            "(Pulkovo 1942). Empty: the layer's own, if it has one. NTM and a grid CRS bring their own."
        )
        return p.conditional(p.crs("DATUM", tr("Datum (unless the grid or the input has one)"), help_text))
    help_text = tr(
        "The geographic CRS to compute on. Empty: the layer's own datum, so that nothing is shifted. If you "
        "choose another, the log names the datum shift and its accuracy. NTM and a grid CRS bring their own."
    )
    return p.advanced(p.crs("DATUM", tr("Datum (geographic CRS)"), help_text))[0]


def shift_file_parameter() -> p.Parameter:
    help_text = tr(
        'A file from "Fit transformation" or "Seven parameters", used in place of EPSG\'s datum shift, in whichever '
        "direction fits. If no datum is chosen, the result is on the file's other datum."
    )
    return p.transformation_file(help_text, optional=True)


def grid_parameters(inverse: bool = False, rare: tuple[str, ...] = (), default: int = 0) -> list[p.Parameter]:
    """`inverse`: the tool reads grid coordinates. `rare` names further parameters for the advanced ones.

    `default` is GRID's option in scripts. The dialog of a tool that projects a layer opens on "Automatic".
    """
    if inverse:
        zone_help = tr("The zone that all the coordinates are in. Empty: each easting's prefix gives its zone.")
    else:
        zone_help = tr(
            "One zone for all features. Empty: each feature's own zone. UTM zones are negative in the south."
        )
    labels = _GridLabels(
        grid=tr("Grid"),
        zone=tr("Zone (unless the eastings tell it)") if inverse else tr("Zone (not set: each feature's own)"),
        central_meridian=tr("Central meridian in degrees (for that choice of grid)"),
        crs=tr("Projected CRS (for that choice of grid)"),
        easting=tr("Form of the easting"),
    )
    grid, *details = _grid_parameters("", labels, zone_help)
    grid.setDefaultValue(default)
    parameters = [p.opening_on(None if inverse else AUTOMATIC, grid), *details, datum_parameter(required=inverse)]
    if not inverse:
        parameters.append(shift_file_parameter())
    parameters.append(method_parameter())
    p.advanced(*(parameter for parameter in parameters if parameter.name() in rare))
    return parameters


def target_grid_parameters() -> list[p.Parameter]:
    labels = _GridLabels(
        grid=tr("New grid"),
        zone=tr("New zone (not set: each point's own)"),
        central_meridian=tr("New central meridian in degrees (for that choice of grid)"),
        crs=tr("New projected CRS (for that choice of grid)"),
        easting=tr("Form of the new easting"),
    )
    return _grid_parameters("TARGET_", labels, tr("The zone to change to. Empty: each point's own zone."))


def _grid_parameters(prefix: str, labels: _GridLabels, zone_help: str) -> list[p.Parameter]:
    styles = [
        tr("As the grid defines it (20 420 287)"),
        tr("Without the zone prefix (420 287)"),
        tr("Natural, from the central meridian (-79 713)"),
    ]
    grid_help = tr(
        'The zone system. If you know a central meridian or a CRS, choose that here and give it below. "Automatic" '
        "keeps a layer in its own zone, national grid or site grid."
    )
    meridian_help = tr(
        'For the grid "Own central meridian": degrees east of Greenwich. Type 114°20′ as 114+20/60 in the dialog. '
        "Scale 1, false easting 500 km, no prefix."
    )
    crs_help = tr(
        'For the grid "A projected CRS": any, such as EPSG:4547 or a site grid. Coordinates are in its unit and on '
        "its datum."
    )
    style_help = tr("How eastings are written. Gauss-Krüger grids put the zone number before the 500 km false easting.")
    return [
        p.choice(prefix + "GRID", labels.grid, grid_help, grid_names()),
        p.conditional(p.integer(prefix + "ZONE", labels.zone, zone_help)),
        p.conditional(p.angle(prefix + "CENTRAL_MERIDIAN", labels.central_meridian, meridian_help)),
        p.conditional(p.crs(prefix + "GRID_CRS", labels.crs, crs_help)),
        p.choice(prefix + "EASTING", labels.easting, style_help, styles),
    ]


def table_parameters() -> list[p.Parameter]:
    number_help = tr("Numbers, or text with decimal points or commas.")
    zone_help = tr("A field with each row's zone, for eastings without a prefix. A given zone takes precedence.")
    return [
        p.layer(
            tr("Table or layer"), tr("Any table with grid coordinates, such as a spreadsheet."), p.SourceType.TypeVector
        ),
        # Without a field of that name the picker starts empty, and not on the first field.
        p.opening_on("north", p.field("NORTH_FIELD", tr("Northing (the surveyor's x)"), number_help, optional=False)),
        p.opening_on("east", p.field("EAST_FIELD", tr("Easting (the surveyor's y)"), number_help, optional=False)),
        *grid_parameters(inverse=True, rare=("EASTING",)),
        *p.advanced(p.field("ZONE_FIELD", tr("Zone field"), zone_help)),
    ]


def place_parameter(default: int = 0, has_heights: bool = True) -> p.Parameter:
    help_text = tr(
        "The CRS of the new layer. In the grid, rows of several zones go into the commonest, with a warning."
    )
    in_grid = tr("In the grid's CRS, with heights as Z") if has_heights else tr("In the grid's CRS")
    options = [tr("In degrees, on the datum"), in_grid]
    return p.opening_on(IN_GRID, p.added_later(p.choice("PLACE", tr("Geometries"), help_text, options, default)))

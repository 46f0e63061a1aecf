"""The grid parameters, which mean the same in every algorithm."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ...core.grid import Easting, Grid
from ...core.messages import InputError, tr
from ...core.methods import METHODS
from ...core.zones import GK3, GK6, NTM, UTM, SingleZone, Zoning
from . import parameters as p
from .crs import Datum, datum_of, label_of, transverse_mercator
from .run import Run

ZONINGS: tuple[Zoning, ...] = (GK6, GK3, NTM, UTM)
OWN_MERIDIAN, FROM_CRS = 4, 5


class GridChoice(NamedTuple):
    grid: Grid
    datum: Datum
    crs: QgsCoordinateReferenceSystem | None = None  # if the grid was given as one


def ntm_datum() -> Datum:
    # EPSG has re-based NTM: take whatever it stands on in this installation.
    return datum_of(QgsCoordinateReferenceSystem("EPSG:5110"))


def method_names() -> list[str]:
    return [
        tr("Krüger series, sixth order"),
        tr("Analytic (whole ellipsoid)"),
        tr("Classical power series"),
        tr("Krüger 1912, fourth order"),
    ]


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
        return p.crs("DATUM", tr("Datum (geographic CRS)"), help_text)
    help_text = tr(
        "The geographic CRS to compute on. Empty: the layer's own datum, so that nothing is shifted. If you "
        "choose another, the log names the datum shift and its accuracy. NTM and a grid CRS bring their own."
    )
    return p.advanced(p.crs("DATUM", tr("Datum (geographic CRS)"), help_text))[0]


def grid_parameters(inverse: bool = False, rare: tuple[str, ...] = ()) -> list[p.Parameter]:
    """`rare` names further parameters to put among the advanced ones."""
    if inverse:
        zone_help = tr("The zone that all the coordinates are in. Empty: each easting's prefix gives its zone.")
    else:
        zone_help = tr(
            "One zone for all features. Empty: each feature's own zone. UTM zones are negative in the south."
        )
    labels = (tr("Grid"), tr("Zone"), tr("Own central meridian (degrees)"), tr("Grid CRS"), tr("Form of the easting"))
    parameters = [*_grid_parameters("", labels, zone_help), datum_parameter(inverse), method_parameter()]
    p.advanced(*(parameter for parameter in parameters if parameter.name() in rare))
    return parameters


def target_grid_parameters() -> list[p.Parameter]:
    labels = (
        tr("New grid"),
        tr("New zone"),
        tr("New own central meridian (degrees)"),
        tr("New grid CRS"),
        tr("Form of the new easting"),
    )
    return _grid_parameters("TARGET_", labels, tr("The zone to change to. Empty: each point's own zone."))


def _grid_parameters(start: str, labels: tuple[str, ...], zone_help: str) -> list[p.Parameter]:
    grids = [*(zoning.name for zoning in ZONINGS), tr("Own central meridian"), tr("A transverse Mercator CRS")]
    styles = [
        tr("As the grid defines it (20 420 287)"),
        tr("Without the zone prefix (420 287)"),
        tr("Natural, from the central meridian (-79 713)"),
    ]
    grid_help = tr(
        "The zone system. The last two choices take their central meridian or CRS from the advanced parameters."
    )
    meridian_help = tr(
        'For the grid "Own central meridian": decimal degrees east of Greenwich, so 114°20′ is 114.3333333333. '
        "Scale 1, false easting 500 km, no prefix."
    )
    crs_help = tr(
        'For the grid "A transverse Mercator CRS": any such CRS, from EPSG or your own. '
        "Coordinates are in its unit and on its datum."
    )
    style_help = tr("How eastings are written. Gauss-Krüger grids put the zone number before the 500 km false easting.")
    return [
        p.choice(start + "GRID", labels[0], grid_help, grids),
        p.integer(start + "ZONE", labels[1], zone_help),
        p.choice(start + "EASTING", labels[4], style_help, styles),
        *p.advanced(
            p.angle(start + "CENTRAL_MERIDIAN", labels[2], meridian_help),
            p.crs(start + "GRID_CRS", labels[3], crs_help),
        ),
    ]


def read_method(run: Run) -> str:
    return list(METHODS)[run.option("METHOD")]


def read_datum(run: Run, own: Datum | None = None, fallback: Datum | None = None) -> Datum:
    """The grid's own datum, else DATUM, else the fallback, else the layer's."""
    crs = run.crs("DATUM")
    if crs is not None and not crs.isGeographic():
        message = tr("{parameter} must be a geographic CRS, and {crs} is not. Its datum is {datum}: choose that.")
        raise InputError(message.format(parameter=run.label("DATUM"), crs=label_of(crs), datum=datum_of(crs).name))
    if own and crs is not None and datum_of(crs) != own:
        message = tr("{parameter} is not used: this grid is always on {datum}.")
        run.feedback.pushWarning(message.format(parameter=run.label("DATUM"), datum=own.name))
    chosen = own or (datum_of(crs) if crs is not None else fallback)
    if chosen:
        return chosen
    if run.source is None:
        message = tr("A point file does not say which datum it is on. Set {parameter}, such as EPSG:4490 for CGCS2000.")
        raise InputError(message.format(parameter=run.label("DATUM")))
    if not run.source.sourceCrs().isValid():
        message = tr(
            "The input has no CRS, so its datum is unknown. For a layer with geometries, set its CRS in Layer "
            "Properties > Source. For a table, set {parameter}, such as EPSG:4490 for CGCS2000."
        )
        raise InputError(message.format(parameter=run.label("DATUM")))
    return datum_of(run.source.sourceCrs())


def own_datum(run: Run, start: str = "") -> Datum | None:
    """The datum that the chosen grid brings, if it does."""
    kind = run.option(start + "GRID")
    crs = run.crs(start + "GRID_CRS") if kind == FROM_CRS else None
    if crs is not None:
        return datum_of(crs)
    return ntm_datum() if kind == ZONINGS.index(NTM) else None


def read_grid(run: Run, start: str = "", datum: Datum | None = None, fallback: Datum | None = None) -> GridChoice:
    """`start` is what the parameters' names begin with."""
    kind = run.option(start + "GRID")
    zone, meridian = run.optional_number(start + "ZONE"), run.optional_number(start + "CENTRAL_MERIDIAN")
    crs = run.crs(start + "GRID_CRS")
    for name, value, needed in (
        ("CENTRAL_MERIDIAN", meridian, kind == OWN_MERIDIAN),
        ("GRID_CRS", crs, kind == FROM_CRS),
    ):
        _check_use(run, start, name, value is not None, needed)
    datum = datum or read_datum(run, own_datum(run, start), fallback)
    if kind == FROM_CRS:
        grid = transverse_mercator(crs, run.label(start + "GRID_CRS"))
    else:
        grid = Grid(datum.ellipsoid, ZONINGS[kind] if kind < OWN_MERIDIAN else SingleZone(meridian or 0.0))
    if zone is not None and not grid.zoning.has_zones:
        _check_use(run, start, "ZONE", given=zone != grid.zoning.numbers()[0], needed=False)
        zone = None
    try:
        zone = None if zone is None else grid.zoning.checked(zone)
    except InputError as error:
        raise InputError(f"{run.label(start + 'ZONE')}: {error}") from error
    grid = replace(grid, style=Easting(run.option(start + "EASTING")), method=read_method(run), zone=zone)
    log_grid(run, grid, datum)
    return GridChoice(grid, datum, crs if kind == FROM_CRS else None)


def _check_use(run: Run, start: str, name: str, given: bool, needed: bool) -> None:
    labels = {"parameter": run.label(start + name), "grid": run.label(start + "GRID")}
    if needed and not given:
        raise InputError(
            tr("This choice of {grid} needs {parameter}. Set it under the advanced parameters.").format(**labels)
        )
    if given and not needed:
        run.feedback.pushWarning(tr("{parameter} is not used with this choice of {grid}.").format(**labels))


def log_grid(run: Run, grid: Grid, datum: Datum) -> None:
    grid.projection.forward(0.0, 0.0)  # a method that refuses the ellipsoid must do so before anything is written
    method = method_names()[list(METHODS).index(grid.method)]
    message = tr("Grid: {grid}. Datum: {datum}. Method: {method}.")
    run.feedback.pushInfo(message.format(grid=grid.zoning.name, datum=datum.name, method=method))
    if abs(grid.east_unit) != 1:
        message = tr(
            "Grid coordinates are in the grid CRS's own unit of {metres:.10g} m. Lengths and errors are in metres."
        )
        run.feedback.pushInfo(message.format(metres=abs(grid.east_unit)))
    if grid.east_unit < 0 or grid.north_unit < 0:
        run.feedback.pushWarning(tr("This CRS's axes point west and south: the fields hold westings and southings."))

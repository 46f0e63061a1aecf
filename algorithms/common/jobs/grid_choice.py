"""The grid and the datum that the parameters of a run name."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ....core.crs_hint import with_crs_hint
from ....core.grids.grid import Easting, Grid
from ....core.grids.zones import GK6, NTM, SingleZone
from ....core.messages import InputError, tr
from ....core.methods import METHODS
from ....core.transformations.systems import SITE
from ..crs.datums import Datum, datum_of, ntm_datum
from ..crs.definitions import epoch_of, is_geographic, label_of
from ..crs.frames import kind_of
from ..crs.grids import grid_of
from ..crs.other_grid import any_grid
from ..crs.site_units import stated_site_unit, unit_name
from ..crs.survey_grids import is_survey_grid, zones_like
from ..crs.transformation_crss import old_coordinates_doubt
from ..running.options import AUTOMATIC, FROM_CRS, FROM_LAYER, OWN_MERIDIAN, method_titles
from ..running.run import Run
from ..running.zonings import ZONINGS
from .automatic_grid import CrsTest, choice_like, layer_grid


class GridChoice(NamedTuple):
    grid: Grid
    datum: Datum
    crs: QgsCoordinateReferenceSystem | None = None  # if the grid was given as one
    expected_zone: float | None = None  # the layer's, if no grid was chosen and the default has it among its zones

    def for_measuring(self) -> GridChoice:
        """Where no easting is written, none can have a misleading prefix."""
        return self._replace(grid=replace(self.grid, style=Easting.NATURAL))


def read_method(run: Run) -> str:
    return list(METHODS)[run.option("METHOD")]


def read_datum(run: Run, own: Datum | None = None, fallback: Datum | None = None) -> Datum:
    """The grid's own datum, else DATUM, else the fallback, else where TRANSFORMATION leads, else the layer's."""
    crs = run.crs("DATUM")
    if crs is not None and not is_geographic(crs):
        message = tr("{parameter} must be a geographic CRS, and {crs} is not. Its datum is {datum}: choose that.")
        raise InputError(message.format(parameter=run.label("DATUM"), crs=label_of(crs), datum=datum_of(crs).name))
    if own and crs is not None and not datum_of(crs).is_like(own):
        message = tr("{parameter} is not used: this grid is always on {datum}.")
        run.warn(message.format(parameter=run.label("DATUM"), datum=own.name))
    chosen = own or (datum_of(crs) if crs is not None else fallback)
    if chosen:
        has_epoch = run.source is not None and epoch_of(run.source.sourceCrs()) is not None
        return chosen.dated_like(datum_of(run.source.sourceCrs())) if has_epoch else chosen
    if run.source is None:
        message = tr("A point file does not say which datum it is on. Set {parameter}, such as EPSG:4490 for CGCS2000.")
        raise InputError(message.format(parameter=run.label("DATUM")))
    if not run.source.sourceCrs().isValid():
        message = tr(
            "The input has no CRS, so its datum is unknown. For a layer with geometries, set its CRS in Layer "
            "Properties > Source. For a table, set {parameter}, such as EPSG:4490 for CGCS2000."
        )
        raise InputError(with_crs_hint(message.format(parameter=run.label("DATUM"))))
    datum = datum_of(run.source.sourceCrs())
    return run.transformation.other_datum(datum) if run.transformation else datum


def _grid_crs(run: Run, prefix: str) -> QgsCoordinateReferenceSystem | None:
    kind = run.option(prefix + "GRID")
    if kind == FROM_LAYER:
        return QgsCoordinateReferenceSystem() if run.source is None else run.source.sourceCrs()
    return run.crs(prefix + "GRID_CRS") if kind == FROM_CRS else None


def own_datum(run: Run, prefix: str = "") -> Datum | None:
    """The datum that the chosen grid brings, if it does."""
    kind = run.option(prefix + "GRID")
    crs = _grid_crs(run, prefix)
    if crs is not None and crs.isValid():
        return datum_of(crs)
    return ntm_datum() if kind == ZONINGS.index(NTM) else None


def settle_automatic_grid(
    run: Run, prefix: str = "", datum: Datum | None = None, counts_as_own: CrsTest = is_survey_grid
) -> None:
    """Replaces GRID "Automatic" by the choice that it stands for in this run."""
    if not run.declares(prefix + "GRID") or run.option(prefix + "GRID") != AUTOMATIC:
        return
    for name in ("CENTRAL_MERIDIAN", "GRID_CRS"):
        _check_use(run, prefix, name, given=_is_set(run, prefix + name), needed=False)
        run.assume(prefix + name, None)
    crs = layer_grid(run, counts_as_own)
    choice = {"GRID": ZONINGS.index(GK6)} if crs is None else choice_like(run, crs, datum or read_datum(run), prefix)
    for name, value in choice.items():
        run.assume(prefix + name, value)


def _is_set(run: Run, name: str) -> bool:
    """The dialog hands over an invalid CRS for "none"."""
    is_crs = run.algorithm.parameterDefinition(name).type() == "crs"
    return run.crs(name) is not None if is_crs else run.given(name)


def read_grid_for_layer(run: Run, counts_as_own: CrsTest = is_survey_grid, adds_prefix: bool = False) -> GridChoice:
    """For a tool that projects a layer. It warns a script whose default takes the layer out of its own grid.

    `adds_prefix`: the tool writes the zone prefix even for a layer without one, so that is no change of grid.
    """
    settle_automatic_grid(run, counts_as_own=counts_as_own)
    choice = read_grid(run)
    crs = None if run.given("GRID") else layer_grid(run, counts_as_own)
    if crs is None:
        return choice
    own = grid_of(crs)
    zone = None if own is None else zones_like(own).get(choice.grid.zoning)
    if own is None or zone is None or (choice.grid.writes_prefix and not (own.writes_prefix or adds_prefix)):
        _warn_of_default_grid(run, choice.grid)
        return choice
    return choice if run.given("ZONE") else choice._replace(expected_zone=zone)


def _warn_of_default_grid(run: Run, grid: Grid) -> None:
    message = tr(
        "The layer is in {crs}, but no grid was chosen, so the results are in {grid}, with other coordinates than "
        "the layer's. To keep the layer's grid, set {parameter} to 7, automatic."
    )
    run.warn(message.format(crs=label_of(run.source.sourceCrs()), grid=grid.zoning.name, parameter=run.label("GRID")))


def read_grid(run: Run, prefix: str = "", datum: Datum | None = None, fallback: Datum | None = None) -> GridChoice:
    """`prefix` is what the parameters' names begin with."""
    settle_automatic_grid(run, prefix, datum)
    kind = run.option(prefix + "GRID")
    zone = run.optional_number(prefix + "ZONE")
    meridian = run.optional_number(prefix + "CENTRAL_MERIDIAN")
    crs = _grid_crs(run, prefix)
    _check_use(run, prefix, "CENTRAL_MERIDIAN", given=meridian is not None, needed=kind == OWN_MERIDIAN)
    _check_use(run, prefix, "GRID_CRS", given=_is_set(run, prefix + "GRID_CRS"), needed=kind == FROM_CRS)

    grid = None
    if crs is not None:
        if kind == FROM_LAYER and (doubt := old_coordinates_doubt(crs)):
            run.warn(doubt)
        grid = any_grid(crs, run.label(prefix + ("GRID_CRS" if kind == FROM_CRS else "GRID")))
    datum = datum or read_datum(run, own_datum(run, prefix), fallback)
    if grid is None:
        zoning = SingleZone(meridian or 0.0) if kind == OWN_MERIDIAN else ZONINGS[kind]
        grid = Grid(datum.ellipsoid, zoning)

    style = _read_easting_style(run, prefix, grid)
    grid = replace(grid, style=style, method=read_method(run), zone=_checked_zone(run, prefix, grid, zone))
    log_grid(run, grid, datum)
    return GridChoice(grid, datum, crs)


def _read_easting_style(run: Run, prefix: str, grid: Grid) -> Easting:
    style = Easting(run.option(prefix + "EASTING"))
    if style != Easting.GRID and not grid.is_transverse:
        message = tr(
            "{parameter}: {grid} is no transverse Mercator, so its eastings have one form only. Choose the first."
        )
        raise InputError(message.format(parameter=run.label(prefix + "EASTING"), grid=grid.zoning.name))
    return style


def _checked_zone(run: Run, prefix: str, grid: Grid, zone: float | None) -> float | None:
    if zone is None:
        return None
    if not grid.zoning.has_zones:
        _check_use(run, prefix, "ZONE", given=zone != grid.fixed_zone, needed=False)
        return None
    try:
        return grid.zoning.checked(zone)
    except InputError as error:
        raise InputError(f"{run.label(prefix + 'ZONE')}: {error}") from error


def _check_use(run: Run, prefix: str, name: str, given: bool, needed: bool) -> None:
    labels = {"parameter": run.label(prefix + name), "grid": run.label(prefix + "GRID")}
    if needed and not given:
        raise InputError(tr("This choice of {grid} needs {parameter}. Set it.").format(**labels))
    if given and not needed:
        run.warn(tr("{parameter} is not used with this choice of {grid}.").format(**labels))


def log_grid(run: Run, grid: Grid, datum: Datum) -> None:
    grid.projection.forward(0.0, 0.0)  # a method that refuses the ellipsoid must do so before anything is written
    by_qgis = tr("QGIS's own transform, since this is no transverse Mercator")
    method = method_titles()[grid.method] if grid.is_transverse else by_qgis
    message = tr("Grid: {grid}. Datum: {datum}. Method: {method}.")
    run.feedback.pushInfo(message.format(grid=grid.zoning.name, datum=datum.name, method=method))
    if abs(grid.east_unit) != 1:
        message = tr(
            "Grid coordinates are in the grid CRS's own unit of {metres:.10g} m. Lengths and errors are in metres."
        )
        run.feedback.pushInfo(message.format(metres=abs(grid.east_unit)))
    if grid.east_unit < 0 or grid.north_unit < 0:
        run.warn(tr("This CRS's axes point west and south: the fields hold westings and southings."))


def is_taken_as_it_is(run: Run) -> bool:
    """For a tool that can work in a site system: whether the layer is in one."""
    if kind_of(run.source.sourceCrs()) != SITE:
        return False
    if run.transformation:
        run.transformation.datums()  # refuses one that starts from a site, with the cure
        return False
    unit = stated_site_unit(run.source.sourceCrs())
    if unit is None:
        run.feedback.pushInfo(tr("The layer has no CRS, so its coordinates are taken as they are."))
    else:
        message = tr("The layer is in a site system, so its coordinates are taken as they are. Their unit is: {unit}.")
        run.feedback.pushInfo(message.format(unit=unit_name(unit)))
    warn_of_unused_grid(run)
    return True


def warn_of_unused_grid(run: Run) -> None:
    for name in ("ZONE", "CENTRAL_MERIDIAN", "GRID_CRS", "DATUM"):
        if _is_set(run, name):
            run.warn(tr("{parameter} is not used: a site system has no CRS.").format(parameter=run.label(name)))

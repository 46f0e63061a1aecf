"""The grid and the datum that the parameters of a run name."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ....core.grids.grid import Easting, Grid
from ....core.grids.zones import GK3, GK6, NTM, UTM, SingleZone
from ....core.messages import InputError, tr
from ....core.methods import METHODS
from ....core.transformations.systems import SITE
from ..crs.datums import Datum, datum_of, ntm_datum
from ..crs.definitions import epoch_of, is_geographic, label_of
from ..crs.frames import kind_of
from ..crs.other_grid import any_grid
from ..running.options import FROM_CRS, FROM_LAYER, OWN_MERIDIAN, method_names
from ..running.run import Run

ZONINGS = (GK6, GK3, NTM, UTM)  # the first options of GRID


class GridChoice(NamedTuple):
    grid: Grid
    datum: Datum
    crs: QgsCoordinateReferenceSystem | None = None  # if the grid was given as one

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
        raise InputError(message.format(parameter=run.label("DATUM")))
    datum = datum_of(run.source.sourceCrs())
    return run.transformation.other_datum(datum) if run.transformation else datum


def _grid_crs(run: Run, start: str) -> QgsCoordinateReferenceSystem | None:
    kind = run.option(start + "GRID")
    if kind == FROM_LAYER:
        return QgsCoordinateReferenceSystem() if run.source is None else run.source.sourceCrs()
    return run.crs(start + "GRID_CRS") if kind == FROM_CRS else None


def own_datum(run: Run, start: str = "") -> Datum | None:
    """The datum that the chosen grid brings, if it does."""
    kind = run.option(start + "GRID")
    crs = _grid_crs(run, start)
    if crs is not None and crs.isValid():
        return datum_of(crs)
    return ntm_datum() if kind == ZONINGS.index(NTM) else None


def read_grid(run: Run, start: str = "", datum: Datum | None = None, fallback: Datum | None = None) -> GridChoice:
    """`start` is what the parameters' names begin with."""
    kind = run.option(start + "GRID")
    zone, meridian = run.optional_number(start + "ZONE"), run.optional_number(start + "CENTRAL_MERIDIAN")
    crs = _grid_crs(run, start)
    for name, value, needed in (
        ("CENTRAL_MERIDIAN", meridian, kind == OWN_MERIDIAN),
        ("GRID_CRS", run.crs(start + "GRID_CRS"), kind == FROM_CRS),
    ):
        _check_use(run, start, name, value is not None, needed)
    given = None if crs is None else any_grid(crs, run.label(start + ("GRID_CRS" if kind == FROM_CRS else "GRID")))
    datum = datum or read_datum(run, own_datum(run, start), fallback)
    grid = given or Grid(datum.ellipsoid, ZONINGS[kind] if kind < OWN_MERIDIAN else SingleZone(meridian or 0.0))
    if not grid.is_transverse and run.option(start + "EASTING"):
        message = tr(
            "{parameter}: {grid} is no transverse Mercator, so its eastings have one form only. Choose the first."
        )
        raise InputError(message.format(parameter=run.label(start + "EASTING"), grid=grid.zoning.name))
    if zone is not None and not grid.zoning.has_zones:
        _check_use(run, start, "ZONE", given=zone != grid.zoning.numbers()[0], needed=False)
        zone = None
    try:
        zone = None if zone is None else grid.zoning.checked(zone)
    except InputError as error:
        raise InputError(f"{run.label(start + 'ZONE')}: {error}") from error
    grid = replace(grid, style=Easting(run.option(start + "EASTING")), method=read_method(run), zone=zone)
    log_grid(run, grid, datum)
    return GridChoice(grid, datum, crs)


def _check_use(run: Run, start: str, name: str, given: bool, needed: bool) -> None:
    labels = {"parameter": run.label(start + name), "grid": run.label(start + "GRID")}
    if needed and not given:
        raise InputError(tr("This choice of {grid} needs {parameter}. Set it.").format(**labels))
    if given and not needed:
        run.warn(tr("{parameter} is not used with this choice of {grid}.").format(**labels))


def log_grid(run: Run, grid: Grid, datum: Datum) -> None:
    grid.projection.forward(0.0, 0.0)  # a method that refuses the ellipsoid must do so before anything is written
    by_qgis = tr("QGIS's own transform, since this is no transverse Mercator")
    method = method_names()[list(METHODS).index(grid.method)] if grid.is_transverse else by_qgis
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
    """For a tool that can work in a site system: whether the layer has no CRS."""
    if kind_of(run.source.sourceCrs()) != SITE or run.transformation:
        return False
    run.feedback.pushInfo(tr("The layer has no CRS, so its coordinates are taken as they are."))
    warn_of_unused_grid(run)
    return True


def warn_of_unused_grid(run: Run) -> None:
    for name in filter(run.given, ("ZONE", "CENTRAL_MERIDIAN", "GRID_CRS", "DATUM")):
        run.warn(tr("{parameter} is not used: a site system has no CRS.").format(parameter=run.label(name)))

"""The grid of a land-boundary file: what its coordinates and its header say, and then the user."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.boundaries.header import BoundaryHeader
from ....core.grids.grid import Easting
from ....core.grids.zones import GK3, GK6, PREFIX, Zoning
from ....core.maths import Array
from ....core.messages import InputError, tr
from ...common.crs.datums import Datum, datum_of
from ...common.jobs.grid_choice import own_datum, read_datum
from ...common.running.options import OWN_MERIDIAN
from ...common.running.run import Run
from ...common.running.zonings import ZONINGS

# China's 6° zones end where its 3° zones begin.
_ZONES_BY_WIDTH = {6: range(13, 24), 3: range(24, 47)}
_ZONING_BY_WIDTH = {6: GK6, 3: GK3}
_LAST_ZONE = 120
_WGS84 = 4326
# By the header's key: the values that change nothing. Any may be empty.
_USUAL_VALUES = {"计量单位": "米|m$|$", "投影类型": ".*(高斯|gauss)|$", "转换参数": r"[0.,\s]*$"}


def settle_datum(run: Run, header: BoundaryHeader) -> None:
    given = own_datum(run) or (read_datum(run) if run.given("DATUM") else None)
    code, stated = header.datum(), header.value("坐标系")
    if code is None:
        _settle_on_chosen_datum(run, given, stated)
        return
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    if given is not None and not given.is_like(datum_of(crs)):
        run.warn(tr("The file says {name}, which was used in place of {datum}.").format(name=stated, datum=given.name))
        if own_datum(run):
            run.assume("GRID", ZONINGS.index(GK3))
            run.assume("GRID_CRS", None)
    run.assume("DATUM", crs)


def _settle_on_chosen_datum(run: Run, given: Datum | None, stated: str) -> None:
    if given is None:
        message = tr("The file names no datum that is known here ({name}). Set {parameter}, or give its projected CRS.")
        raise InputError(message.format(name=f"坐标系={stated}", parameter=run.label("DATUM")))
    if not run.given("DATUM"):  # the file's zone may yet take the place of the chosen CRS
        run.assume("DATUM", given.crs)
    if stated:
        message = tr("The file says {name}, and was read as chosen, on {datum}.")
        run.warn(message.format(name=stated, datum=given.name))


def settle_zone(run: Run, header: BoundaryHeader, east: Array) -> None:
    """`east` has the first eastings."""
    prefix = _commonest_prefix(east)
    if prefix and header.zone() not in (None, prefix):
        message = tr("The file says zone {stated}, but its eastings have the prefix {prefix}, which was used.")
        run.warn(message.format(stated=header.zone(), prefix=prefix))
    zone = prefix or header.zone()
    zoning = _zoning_of(run, header, zone)
    is_own_grid_chosen = run.option("GRID") >= OWN_MERIDIAN
    if zone is None:
        if not is_own_grid_chosen:
            _settle_on_chosen_zone(run, header, zoning)
        return

    contradiction = header.other_meridian((zoning or GK3).meridian(float(zone)))
    may_be_city_grid = not prefix and bool(contradiction or header.datum() is None)
    if may_be_city_grid and is_own_grid_chosen:
        run.warn(tr("The file says zone {zone}, and was read in the chosen grid.").format(zone=zone))
        return
    if contradiction:
        message = _does_not_go_with(contradiction, zone)
        if not prefix:
            raise InputError(f"{message} {tr('Choose its central meridian or its CRS as the grid.')}")
        run.warn(f"{message} {tr('It was read in that zone, which its eastings name.')}")
    _drop_chosen_grid(run, zone)
    _assume_zoning(run, zoning)
    run.assume("EASTING", int(Easting.GRID))
    run.assume("ZONE", None if prefix else zone)


def _commonest_prefix(east: Array) -> int | None:
    """None unless most eastings have one."""
    prefixes = [prefix for prefix in np.floor(east / PREFIX).tolist() if 1 <= prefix <= _LAST_ZONE]
    return int(Counter(prefixes).most_common(1)[0][0]) if len(prefixes) > len(east) / 2 else None


def _zoning_of(run: Run, header: BoundaryHeader, zone: int | None) -> Zoning | None:
    """3° or 6°, by the header and by the zone's number. None if neither tells."""
    width = header.zone_width()
    width_in_china = next((one for one, zones in _ZONES_BY_WIDTH.items() if zone in zones), None)
    if width is None:
        width = width_in_china
    elif width_in_china not in (None, width) and header.datum() != _WGS84:
        message = tr("The file says {stated}° zones, but in China zone {zone} is one of {width}°, which was used.")
        run.warn(message.format(stated=width, zone=zone, width=width_in_china))
        width = width_in_china
    return None if width is None else _ZONING_BY_WIDTH[width]


def _settle_on_chosen_zone(run: Run, header: BoundaryHeader, zoning: Zoning | None) -> None:
    if not run.given("ZONE"):
        message = tr("Neither the file's header nor its eastings tell the zone. Give it in {parameter}.")
        raise InputError(message.format(parameter=run.label("ZONE")))
    _assume_zoning(run, zoning)
    zone = run.number("ZONE")
    if contradiction := header.other_meridian(ZONINGS[run.option("GRID")].meridian(zone)):
        run.warn(_does_not_go_with(contradiction, int(zone)))


def _assume_zoning(run: Run, zoning: Zoning | None) -> None:
    """Where the file does not tell, a chosen Gauss-Krüger width stays, and any other grid gives way to 3°."""
    is_gauss_kruger_chosen = run.option("GRID") in (ZONINGS.index(GK6), ZONINGS.index(GK3))
    if zoning is not None or not is_gauss_kruger_chosen:
        run.assume("GRID", ZONINGS.index(zoning or GK3))


def _drop_chosen_grid(run: Run, zone: int) -> None:
    for name in ("GRID_CRS", "CENTRAL_MERIDIAN", "ZONE"):
        if run.given(name) and (name != "ZONE" or run.number(name) != zone):
            message = tr("{parameter} is not used: the file is in zone {zone}.")
            run.warn(message.format(parameter=run.label(name), zone=zone))
        run.assume(name, None)


def _does_not_go_with(line: str, zone: int) -> str:
    return tr("The file says {line}, which does not go with zone {zone}.").format(line=line, zone=zone)


def warn_of_unapplied_header(run: Run, header: BoundaryHeader) -> None:
    message = tr("The file says {line}. That was not applied: it was read as Gauss-Krüger coordinates in metres.")
    for key, usual in _USUAL_VALUES.items():
        if not re.match(usual, header.value(key), re.IGNORECASE):
            run.warn(message.format(line=f"{key}={header.value(key)}"))

"""The grid of a land-boundary file: what its coordinates and its header say, and then the user."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.boundaries.reader import BoundaryFile
from ....core.grids.zones import GK3, GK6, PREFIX
from ....core.maths import Array
from ....core.messages import InputError, tr
from ...common.crs.datums import datum_of
from ...common.jobs.grid_choice import own_datum, read_datum
from ...common.running.options import OWN_MERIDIAN, ZONINGS
from ...common.running.run import Run

# China's 6° zones end where its 3° zones begin.
_SIX, _THREE = range(13, 24), range(24, 47)


def settle_datum(run: Run, file: BoundaryFile) -> None:
    code, stated = file.header.datum(), file.header.value("坐标系")
    given = own_datum(run) or (read_datum(run) if run.given("DATUM") else None)
    if code is None:
        if given is None:
            message = tr(
                "The file names no datum that is known here ({name}). Set {parameter}, or give its projected CRS."
            )
            raise InputError(message.format(name=f"坐标系={stated}", parameter=run.label("DATUM")))
        if not run.given("DATUM"):  # the file's zone may yet take the place of the chosen CRS
            run.assume("DATUM", given.crs)
        if stated:
            run.warn(
                tr("The file says {name}, and was read as chosen, on {datum}.").format(name=stated, datum=given.name)
            )
        return
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    if given is not None and not given.is_like(datum_of(crs)):
        run.warn(tr("The file says {name}, which was used in place of {datum}.").format(name=stated, datum=given.name))
        if own_datum(run):
            run.assume("GRID", ZONINGS.index(GK3))
            run.assume("GRID_CRS", None)
    run.assume("DATUM", crs)


def settle_zone(run: Run, file: BoundaryFile, east: Array) -> None:
    """`east` has the first eastings."""
    prefixes = [prefix for prefix in np.floor(east / PREFIX).tolist() if 1 <= prefix <= 120]
    prefix = int(Counter(prefixes).most_common(1)[0][0]) if 2 * len(prefixes) > len(east) else None
    zone, width = prefix or file.header.zone(), file.header.zone_width()
    if prefix and file.header.zone() not in (None, prefix):
        message = tr("The file says zone {stated}, but its eastings have the prefix {prefix}, which was used.")
        run.warn(message.format(stated=file.header.zone(), prefix=prefix))
    by_number = 6 if zone in _SIX else 3 if zone in _THREE else None
    if width and by_number and width != by_number and file.header.datum() != 4326:
        message = tr("The file says {stated}° zones, but in China zone {zone} is one of {width}°, which was used.")
        run.warn(message.format(stated=width, zone=zone, width=by_number))
        width = by_number
    width = width or by_number
    other = file.header.other_meridian((GK6 if width == 6 else GK3).meridian(float(zone))) if zone else ""
    is_local = not prefix and bool(other or file.header.datum() is None)
    if (zone is None or is_local) and run.option("GRID") >= OWN_MERIDIAN:
        if zone:
            run.warn(tr("The file says zone {zone}, and was read in the chosen grid.").format(zone=zone))
        return
    if other:
        message = tr("The file says {line}, which does not go with zone {zone}.").format(line=other, zone=zone)
        if not prefix:
            raise InputError(f"{message} {tr('Choose its central meridian or its CRS as the grid.')}")
        run.warn(f"{message} {tr('It was read in that zone, which its eastings name.')}")
    for name in ("GRID_CRS", "CENTRAL_MERIDIAN", "ZONE") if zone else ():
        if run.given(name) and (name != "ZONE" or run.number(name) != zone):
            run.warn(
                tr("{parameter} is not used: the file is in zone {zone}.").format(parameter=run.label(name), zone=zone)
            )
        run.assume(name, None)
    if width or run.option("GRID") > 1:
        run.assume("GRID", ZONINGS.index(GK6 if width == 6 else GK3))
    if zone:
        run.assume("EASTING", 0)
        run.assume("ZONE", None if prefix else zone)
    elif run.given("ZONE"):
        if other := file.header.other_meridian(
            (GK6 if width == 6 or run.option("GRID") == 0 else GK3).meridian(run.number("ZONE"))
        ):
            run.warn(
                tr("The file says {line}, which does not go with zone {zone}.").format(
                    line=other, zone=int(run.number("ZONE"))
                )
            )
    else:
        raise InputError(
            tr("Neither the file's header nor its eastings tell the zone. Give it in {parameter}.").format(
                parameter=run.label("ZONE")
            )
        )


def doubt_header(run: Run, file: BoundaryFile) -> None:
    for key, usual in (("计量单位", "米|m$|$"), ("投影类型", ".*(高斯|gauss)|$"), ("转换参数", r"[0.,\s]*$")):
        if not re.match(usual, file.header.value(key), re.IGNORECASE):
            message = tr(
                "The file says {line}. That was not applied: it was read as Gauss-Krüger coordinates in metres."
            )
            run.warn(message.format(line=f"{key}={file.header.value(key)}"))

"""The grid of a point file: the user's, completed by and compared with what the file says."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.tables.geocentric import geocentric_start
from ....core.files.points.point_file import PointFile
from ....core.files.base.metadata import FileMetadata
from ....core.files.points.position_columns import StatedDegrees, looks_like_a_site, looks_like_degrees
from ....core.files.points.preamble import named_datum
from ....core.grids.grid import Easting
from ....core.grids.zone_cells import letter_of
from ....core.grids.zones import UTM, Zoning
from ....core.maths import SCALARS
from ....core.messages import InputError, tr
from ....core.transformations.systems import GEOCENTRIC, PROJECTED, SITE
from ...common.crs.datums import Datum
from ...common.crs.definitions import label_of
from ...common.crs.frames import datum_below, kind_of
from ...common.crs.grids import grid_of
from ...common.jobs.grid_choice import ZONINGS, own_datum
from ...common.running.options import FROM_CRS, FROM_LAYER
from ...common.running.run import Run

SAME = 0.001  # metres


def stated_crs(run: Run, metadata: FileMetadata) -> QgsCoordinateReferenceSystem | None:
    if not metadata.crs:
        return None
    crs = (
        QgsCoordinateReferenceSystem(metadata.crs)
        if metadata.crs.startswith("EPSG:")
        else QgsCoordinateReferenceSystem.fromWkt(metadata.crs)
    )
    if not crs.isValid():
        run.warn(
            tr("The file names a CRS that QGIS does not know, {crs}. Check your choice of grid.").format(
                crs=metadata.crs[:60]
            )
        )
    return None if kind_of(crs) == SITE else crs


def complete_datum(run: Run, stated: QgsCoordinateReferenceSystem | None) -> None:
    crs = run.crs("DATUM")
    if crs is not None and kind_of(crs) == GEOCENTRIC:
        run.assume("DATUM", datum_below(crs).crs)
    elif crs is None and stated is not None and own_datum(run) is None:
        run.assume("DATUM", datum_below(stated).crs)


def complete_grid(run: Run, file: PointFile, stated: QgsCoordinateReferenceSystem | None) -> None:
    """Fills in the parameters that the user left out."""
    block, places = file.first_rows(), file.layout.lon_lat_columns()
    # The first option of GRID is also what it is when nobody has chosen.
    is_open = run.option("GRID") == FROM_LAYER or not (
        run.option("GRID") or any(map(run.given, ("ZONE", "GRID_CRS", "CENTRAL_MERIDIAN")))
    )
    if is_open and kind_of(stated) == PROJECTED:
        run.assume("GRID", FROM_CRS)
        run.assume("GRID_CRS", stated)
        run.feedback.pushInfo(tr("The file says that it is in {crs}.").format(crs=label_of(stated)))
        return
    zoning: Zoning | None = UTM if {letter_of(cell) for cell in block.zone} - {"", "N"} else None
    if is_open and places and not zoning and not (np.maximum(block.east, block.north) > 1e7).any():
        layouts = (file.layout, file.layout.swapped())
        zoning = next(
            filter(
                None, (StatedDegrees(block, places).likeliest_zoning(file.first_rows(one), ZONINGS) for one in layouts)
            ),
            None,
        )
    if is_open and zoning:
        run.assume("GRID", ZONINGS.index(zoning))
    elif run.option("GRID") == FROM_LAYER:
        raise InputError(
            tr("The file does not say which CRS it is in. Choose another {grid}.").format(grid=run.label("GRID"))
        )
    own = grid_of(stated) if kind_of(stated) == PROJECTED else None
    if own and run.option("GRID") < len(ZONINGS) and not run.given("ZONE") and not own.writes_prefix:
        chosen, meridian = ZONINGS[run.option("GRID")], own.central_meridian(0.0)
        zone = chosen.zone_of(meridian, -1.0 if own.zoning.false_northing(0.0) == 1e7 else 1.0, SCALARS)
        if chosen.meridian(zone) == meridian:
            run.assume("ZONE", zone)
    complete_datum(run, stated)


def refuse_other_kinds(run: Run, file: PointFile, stated: QgsCoordinateReferenceSystem | None) -> None:
    """Numbers that are not a grid's. A grid with its own CRS or a natural origin may have small ones."""
    table, block, parameter = file.reader.table, file.first_rows(), run.label("COORDINATES")
    start = geocentric_start(table) if table else None
    if start is not None and start <= file.layout.indices["north"][0] <= start + 2:
        message = tr("These look like geocentric X, Y and Z. Set {parameter} to geocentric.")
        raise InputError(message.format(parameter=parameter))
    may_be_small = (
        run.option("GRID") >= FROM_CRS or run.option("EASTING") == Easting.NATURAL or kind_of(stated) == PROJECTED
    )
    if not may_be_small and looks_like_degrees(block):
        message = tr(
            "These look like degrees. Set {parameter} to degrees, or to a site system if they are a small one."
        )
        raise InputError(message.format(parameter=parameter))
    if not may_be_small and looks_like_a_site(block):
        raise InputError(site_advice())


def site_advice() -> str:
    return tr(
        "The coordinates look like a site system. Set COORDINATES to a site system to read them as they are; "
        '"Fit transformation" then ties them to a grid.'
    )


def compare(run: Run, stated: QgsCoordinateReferenceSystem, datum: Datum, miss: float) -> None:
    """`miss` is how far apart the file's CRS and the chosen grid put its first points, in metres."""
    if not datum_below(stated).is_like(datum) or miss > SAME:
        message = tr(
            "The file says that it is in {crs}, but was read as chosen, on {datum}. Check the grid, the zone and the "
            "datum."
        )
        run.warn(message.format(crs=label_of(stated), datum=datum.name))


def compare_named_datum(run: Run, metadata: FileMetadata, datum: Datum) -> None:
    words, code = named_datum(metadata.preamble) or ("", 0)
    if code and not datum_below(QgsCoordinateReferenceSystem(f"EPSG:{code}")).is_like(datum):
        message = tr("The file says {name}, and was read as chosen, on {datum}.")
        run.warn(message.format(name=words, datum=datum.name))

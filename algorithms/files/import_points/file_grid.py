"""The grid of a point file: the user's, completed by and compared with what the file says."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.base.metadata import FileMetadata
from ....core.files.points.point_file import PointFile
from ....core.files.points.position_columns import StatedDegrees, looks_like_a_site, looks_like_degrees
from ....core.files.points.preamble import named_datum
from ....core.files.tables.geocentric import geocentric_start
from ....core.grids.grid import Easting
from ....core.grids.zone_cells import letter_of
from ....core.grids.zones import UTM, Zoning
from ....core.maths import SCALARS
from ....core.messages import InputError, tr
from ....core.transformations.systems import GEOCENTRIC, PROJECTED
from ...common.crs.datums import Datum
from ...common.crs.definitions import label_of
from ...common.crs.frames import datum_below, kind_of
from ...common.crs.grids import grid_of
from ...common.jobs.grid_choice import own_datum
from ...common.running.options import FROM_CRS, FROM_LAYER
from ...common.running.run import Run
from ...common.running.zonings import ZONINGS

SAME_GRID_TOLERANCE = 0.001  # metres
_DEFAULT_GRID = 0  # the option of GRID when nobody has chosen
_LEAST_WITH_TWO_DIGIT_PREFIX = 10_000_000  # an easting, in metres
_SOUTHERN_FALSE_NORTHING = 10_000_000  # metres


def complete_datum(run: Run, stated: QgsCoordinateReferenceSystem | None) -> None:
    crs = run.crs("DATUM")
    if crs is not None and kind_of(crs) == GEOCENTRIC:
        run.assume("DATUM", datum_below(crs).crs)
    elif crs is None and stated is not None and own_datum(run) is None:
        run.assume("DATUM", datum_below(stated).crs)


def complete_grid(run: Run, file: PointFile, stated: QgsCoordinateReferenceSystem | None) -> None:
    """Fills in the parameters that the user left out."""
    if _leaves_grid_to_file(run):
        if kind_of(stated) == PROJECTED:
            run.assume("GRID", FROM_CRS)
            run.assume("GRID_CRS", stated)
            run.feedback.pushInfo(tr("The file says that it is in {crs}.").format(crs=label_of(stated)))
            return
        zoning = _zoning_by_columns(file)
        if zoning is not None:
            run.assume("GRID", ZONINGS.index(zoning))
        elif run.option("GRID") == FROM_LAYER:
            message = tr("The file does not say which CRS it is in. Choose another {grid}.")
            raise InputError(message.format(grid=run.label("GRID")))
    if kind_of(stated) == PROJECTED and run.option("GRID") < len(ZONINGS) and not run.given("ZONE"):
        _complete_zone(run, stated)
    complete_datum(run, stated)


def _leaves_grid_to_file(run: Run) -> bool:
    if run.option("GRID") == _DEFAULT_GRID:
        return not any(map(run.given, ("ZONE", "GRID_CRS", "CENTRAL_MERIDIAN")))
    return run.option("GRID") == FROM_LAYER


def _zoning_by_columns(file: PointFile) -> Zoning | None:
    """By the letters of UTM bands in the zone column, or by the file's own longitudes and latitudes."""
    block, lon_lat_columns = file.first_rows(), file.layout.lon_lat_columns()
    if any(letter_of(cell) not in ("", "N") for cell in block.zone):
        return UTM
    if lon_lat_columns is None or (np.maximum(block.east, block.north) > _LEAST_WITH_TWO_DIGIT_PREFIX).any():
        return None
    degrees = StatedDegrees(block, lon_lat_columns)
    for layout in (file.layout, file.layout.swapped()):
        zoning = degrees.likeliest_zoning(file.first_rows(layout), ZONINGS)
        if zoning is not None:
            return zoning
    return None


def _complete_zone(run: Run, stated: QgsCoordinateReferenceSystem) -> None:
    """The zone of the chosen system that has the stated CRS's meridian, unless the eastings will name it."""
    stated_grid = grid_of(stated)
    if stated_grid is None or stated_grid.writes_prefix:
        return
    zoning, meridian = ZONINGS[run.option("GRID")], stated_grid.central_meridian(0.0)
    is_southern = stated_grid.zoning.false_northing(0.0) == _SOUTHERN_FALSE_NORTHING
    zone = zoning.zone_of(meridian, -1.0 if is_southern else 1.0, SCALARS)
    if zoning.meridian(zone) == meridian:
        run.assume("ZONE", zone)


def refuse_other_kinds(run: Run, file: PointFile, stated: QgsCoordinateReferenceSystem | None) -> None:
    """Numbers that are not a grid's. A grid with its own CRS or a natural origin may have small ones."""
    table, parameter = file.reader.table, run.label("COORDINATES")
    start = geocentric_start(table) if table else None
    if start is not None and file.layout.indices["north"][0] in range(start, start + 3):
        message = tr("These look like geocentric X, Y and Z. Set {parameter} to geocentric.")
        raise InputError(message.format(parameter=parameter))
    has_own_crs = run.option("GRID") in (FROM_CRS, FROM_LAYER) or kind_of(stated) == PROJECTED
    if has_own_crs or run.option("EASTING") == Easting.NATURAL:
        return
    block = file.first_rows()
    if table is not None and looks_like_degrees(block):  # instruments write lengths
        message = tr(
            "These look like degrees. Set {parameter} to degrees, or to a site system if they are a small one."
        )
        raise InputError(message.format(parameter=parameter))
    if looks_like_a_site(block):
        raise InputError(site_advice())


def site_advice() -> str:
    return tr(
        'The coordinates look like a site system. Set "Coordinates" (COORDINATES) to a site system to read them as '
        'they are; "Fit transformation" then ties them to a grid.'
    )


def compare_stated_crs(run: Run, stated: QgsCoordinateReferenceSystem, datum: Datum, distance: float = 0.0) -> None:
    """`distance` is how far apart the file's CRS and the chosen grid put its first points, in metres."""
    if not datum_below(stated).is_like(datum) or distance > SAME_GRID_TOLERANCE:
        message = tr(
            "The file says that it is in {crs}, but was read as chosen, on {datum}. Check the grid, the zone and the "
            "datum."
        )
        run.warn(message.format(crs=label_of(stated), datum=datum.name))


def compare_named_datum(run: Run, metadata: FileMetadata, datum: Datum) -> None:
    named = named_datum(metadata.preamble)
    if named is None:
        return
    words, code = named
    if not datum_below(QgsCoordinateReferenceSystem(f"EPSG:{code}")).is_like(datum):
        message = tr("The file says {name}, and was read as chosen, on {datum}.")
        run.warn(message.format(name=words, datum=datum.name))

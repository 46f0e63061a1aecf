"""The parameter EXTENT, as a box in degrees."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ....core.area import Area, area_around
from ....core.messages import InputError, tr
from ..crs.datums import Datum
from ..crs.locator import Locator
from ..running.run import Run


def read_extent(run: Run) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem]:
    """The CRS is invalid if the extent names none. QGIS would take the project's."""
    value = run.parameters.get("EXTENT")
    box = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context)
    is_only_numbers = isinstance(value, str) and bool(re.fullmatch(r"[-+\d.eE,\s]+(\[\])?", value))
    if is_only_numbers or type(value) is QgsRectangle:
        crs = QgsCoordinateReferenceSystem()
    else:
        crs = run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
    return box, crs


def area_on_datum(run: Run, box: QgsRectangle, crs: QgsCoordinateReferenceSystem, datum: Datum) -> Area:
    west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if not np.abs([west, south, east, north]).max() < 1e100:
        raise InputError(tr("The extent is empty. Choose a layer that has features, or draw one."))
    if not crs.isValid():
        if max(abs(west), abs(east)) > 360 or max(abs(south), abs(north)) > 90:
            raise InputError(
                tr("The extent has no CRS, and is not in degrees. Give it with its CRS, as in [EPSG:4547].")
            )
        return Area(west, south, east, north)
    x, y = np.meshgrid(np.linspace(west, east, 65), np.linspace(south, north, 65))
    lon, lat, findings = Locator(crs, datum, run.context.transformContext()).locate(x.ravel(), y.ravel())
    run.log_findings(findings)
    area = area_around(lon, lat)
    if area is None:
        raise InputError(tr("The extent is impossible in its CRS. Check both."))
    # Across 180° and across Greenwich at once, it has no shorter way round.
    return area._replace(west=-180, east=180) if area.half_width > 170 else area

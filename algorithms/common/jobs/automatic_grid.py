"""GRID "Automatic": the layer's own grid if it is a survey grid, and else Gauss-Krüger 6°."""

from __future__ import annotations

import math
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem

from ....core.grids.zones import GK6, NTM, Zoning
from ....core.messages import tr
from ..crs.datums import Datum, datum_of
from ..crs.definitions import label_of
from ..crs.frames import between
from ..crs.grids import grid_of
from ..crs.survey_grids import central_meridian_of, has_own_meridian_form, is_survey_grid, zones_like
from ..running.options import FROM_CRS, FROM_LAYER, OWN_MERIDIAN
from ..running.run import Run
from ..running.zonings import ZONINGS

CrsTest = Callable[[QgsCoordinateReferenceSystem], bool]
Choice = dict[str, Any]  # values of GRID and of the parameters that go with it


def layer_grid(run: Run, counts_as_own: CrsTest) -> QgsCoordinateReferenceSystem | None:
    """The input's CRS, if it is a grid that the tool would keep."""
    if run.source is None or not counts_as_own(run.source.sourceCrs()):
        return None
    return run.source.sourceCrs()


def choice_like(run: Run, crs: QgsCoordinateReferenceSystem, datum: Datum, prefix: str) -> Choice:
    """What keeps the layer's grid, `crs`, for a run on `datum`. `prefix` is what the parameters' names begin with."""
    zone = run.optional_number(prefix + "ZONE")
    if zone is not None and (zoning := _zoning_with(crs, zone)):
        return {"GRID": ZONINGS.index(zoning)}
    if datum.is_like(datum_of(crs)):
        return {"GRID": FROM_LAYER}
    if (end := _end_of_transformation(run, crs, datum)) is not None:
        return {"GRID": FROM_CRS, "GRID_CRS": end}
    if choice := _on_any_datum(crs):
        return choice
    message = tr(
        "The layer's grid, {crs}, is not defined on {datum}, so Gauss-Krüger 6° was used. Choose the grid that you "
        "need in {parameter}."
    )
    run.warn(message.format(crs=label_of(crs), datum=datum.name, parameter=run.label(prefix + "GRID")))
    return {"GRID": ZONINGS.index(GK6)}


def _zoning_with(crs: QgsCoordinateReferenceSystem, zone: float) -> Zoning | None:
    """The layer's zone system. Without a prefix, 117° may be a 3° or a 6° zone: the nearer `zone` tells which."""
    grid = grid_of(crs)
    if grid is None:
        return None

    def degrees_away(zoning: Zoning) -> float:
        return abs(math.remainder(zoning.meridian(zone) - central_meridian_of(grid), 360))

    return min(zones_like(grid), key=degrees_away, default=None)


def _end_of_transformation(
    run: Run, crs: QgsCoordinateReferenceSystem, datum: Datum
) -> QgsCoordinateReferenceSystem | None:
    """The survey grid on `datum` to which TRANSFORMATION leads from the layer's very grid."""
    if run.transformation is None:
        return None
    run.transformation.datums()  # refuses a site system
    source, target = run.transformation.crss
    for start, end in ((source, target), (target, source)):
        if is_survey_grid(end) and datum_of(end).is_like(datum) and between(crs, start) == []:
            return end
    return None


def _on_any_datum(crs: QgsCoordinateReferenceSystem) -> Choice | None:
    """Gauss-Krüger and UTM are used on every datum. Other grids belong to one."""
    grid = grid_of(crs)
    if grid is None:
        return None
    if has_own_meridian_form(grid):
        return {"GRID": OWN_MERIDIAN, "CENTRAL_MERIDIAN": central_meridian_of(grid)}
    for zoning, zone in zones_like(grid).items():
        if zoning is not NTM:
            return {"GRID": ZONINGS.index(zoning), "ZONE": zone}
    return None

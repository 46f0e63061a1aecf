"""What each expression function computes.

A function on a grid is a pair: what is worked out once, and what is done for each row.
"""

from __future__ import annotations

import math
from operator import itemgetter
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...core import angles
from ...core.messages import InputError, tr
from ...core.number_text import to_float
from ...core.parcels.sheets import SheetSeries, no_sheets
from ..common.jobs.scale_doubts import not_conformal
from .setting import EAST, GRID, LAT, LON, NORTH, ZONE, ProjectedPoint, Setting, setting_in


class GridComputation(NamedTuple):
    setting: Callable[..., Any]  # from the context and the arguments that stay the same
    of_row: Callable[[Any, list[Any]], Any]  # from that and all the arguments


def _of_projected_point(setting: Callable[..., Setting], pick: Callable[[ProjectedPoint], Any]) -> GridComputation:
    def of_row(found: Setting, values: list[Any]) -> Any:
        point = found.project(values[0])
        return None if point is None else pick(point)

    return GridComputation(setting, of_row)


def _number(value: Any, name: str) -> float:
    if math.isnan(number := to_float(value)):
        raise InputError(tr("The argument {name} must be a number, not {value}.").format(name=name, value=value))
    return number


def _zoned(context: Any, grid: Any, zone: Any, crs: Any) -> Setting:
    return setting_in(context, grid, zone, "grid", crs)


def _wide(context: Any, central_meridian: Any, crs: Any) -> Setting:
    return setting_in(context, _number(central_meridian, "central_meridian"), None, "natural", crs, "analytic")


def _zone_number(point: ProjectedPoint) -> int | None:
    """NULL for a grid without zone numbers."""
    return None if point[ZONE] == 0 else int(point[ZONE])


def _central_meridian(point: ProjectedPoint) -> float | None:
    return _or_null(point[GRID].central_meridian(point[ZONE]))


def _factor(index: int) -> GridComputation:
    """0 for the scale, 1 for the convergence."""

    def of_row(setting: Setting, values: list[Any]) -> float | None:
        point = setting.project(values[0])
        if point is None:
            return None
        _, _, zone, lon, lat, grid = point
        value = _or_null(grid.factors(lon, lat, zone)[index])
        if value is None:
            setting.warn(not_conformal(grid))
        return value

    return GridComputation(_zoned, of_row)


def _or_null(value: Any) -> float | None:
    number = value if type(value) is float else float(np.ravel(value)[0])
    return None if math.isnan(number) else number


class _SheetFinder:
    """The setting of `gk_sheet`."""

    def __init__(self, context: Any, scale: Any, system: Any, crs: Any) -> None:
        self._series = SheetSeries(str(system).strip().lower(), _number(scale, "scale"))
        self._setting = setting_in(context, "utm", None, "grid", crs)
        self.is_settled, self.holds_in = self._setting.is_settled, self._setting.holds_in

    def name(self, values: list[Any]) -> str | None:
        point = self._setting.project(values[0])
        name = None if point is None else self._series.name_at(point[LON], point[LAT])
        if point is not None and name is None:
            self._setting.warn(no_sheets())
        return name


def _point(setting: Setting, values: list[Any]) -> QgsGeometry:
    return setting.point(_number(values[0], "northing"), _number(values[1], "easting"))


gk_sheet = GridComputation(_SheetFinder, _SheetFinder.name)
gk_northing = _of_projected_point(_zoned, itemgetter(NORTH))
gk_easting = _of_projected_point(setting_in, itemgetter(EAST))
gk_zone = _of_projected_point(_zoned, _zone_number)
gk_central_meridian = _of_projected_point(_zoned, _central_meridian)
gk_scale = _factor(0)
gk_convergence = _factor(1)
tm_northing = _of_projected_point(_wide, itemgetter(NORTH))
tm_easting = _of_projected_point(_wide, itemgetter(EAST))
gk_point = GridComputation(setting_in, _point)


def ddmmss_to_degrees(context: Any, value: Any) -> float:
    return angles.ddmmss_to_degrees(value if isinstance(value, str) else _number(value, "value"))


def degrees_to_ddmmss(context: Any, degrees: Any, decimals: Any) -> str:
    return angles.degrees_to_ddmmss(_number(degrees, "degrees"), int(_number(decimals, "decimals")))

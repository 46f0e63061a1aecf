"""What each expression function computes.

A function of a geometry is given that geometry's place on the grid. The others get their arguments.
"""

from __future__ import annotations

import math
from operator import itemgetter
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...core import angles
from ...core.findings import Finding
from ...core.messages import InputError, tr
from ...core.number_text import to_float
from ...core.parcels.sheets import SheetSeries, no_sheets
from .setting import Place, Setting, setting_in


class OfGeometry(NamedTuple):
    setting: Callable[..., Any]  # from the context and the arguments after the geometry
    pick: Callable[[Any], Any]


def _number(value: Any, name: str) -> float:
    if math.isnan(to_float(value)):
        raise InputError(tr("The argument {name} must be a number, not {value}.").format(name=name, value=value))
    return to_float(value)


def _zoned(context: Any, grid: Any, zone: Any, crs: Any) -> Setting:
    return setting_in(context, grid, zone, "grid", crs)


def _wide(context: Any, central_meridian: Any, crs: Any) -> Setting:
    return setting_in(context, _number(central_meridian, "central_meridian"), None, "natural", crs, "analytic")


def _factors(place: Place) -> list[float | None]:
    _, _, zone, lon, lat, grid = place
    return [_or_null(value) for value in grid.factors(lon, lat, zone)]


def _or_null(value: Any) -> float | None:
    number = value if type(value) is float else float(np.ravel(value)[0])
    return None if math.isnan(number) else number


class _SheetFinder:
    """Stands in for a setting, and gives a sheet's name for a place."""

    def __init__(self, context: Any, scale: Any, system: Any, crs: Any) -> None:
        self._series = SheetSeries(str(system).strip().lower(), _number(scale, "scale"))
        self._setting = setting_in(context, "utm", None, "grid", crs)
        self.is_settled, self.holds_in = self._setting.is_settled, self._setting.holds_in

    def project(self, geometry: QgsGeometry) -> str | None:
        place = self._setting.project(geometry)
        name = None if place is None else self._series.name_at(place[3], place[4])
        if place is not None and name is None:
            self._setting.log([Finding(np.ones(1, bool), no_sheets())])
        return name


gk_sheet = OfGeometry(_SheetFinder, str)
gk_northing = OfGeometry(_zoned, itemgetter(1))
gk_easting = OfGeometry(setting_in, itemgetter(0))
gk_zone = OfGeometry(_zoned, lambda place: int(place[2]) or None)
gk_central_meridian = OfGeometry(_zoned, lambda place: _or_null(place[5].central_meridian(place[2])))
gk_scale = OfGeometry(_zoned, lambda place: _factors(place)[0])
gk_convergence = OfGeometry(_zoned, lambda place: _factors(place)[1])
tm_northing = OfGeometry(_wide, itemgetter(1))
tm_easting = OfGeometry(_wide, itemgetter(0))


def gk_point(context: Any, northing: Any, easting: Any, grid: Any, zone: Any, style: Any, crs: Any) -> QgsGeometry:
    setting = setting_in(context, grid, zone, style, crs)
    return setting.point(_number(northing, "northing"), _number(easting, "easting"))


def ddmmss_to_degrees(context: Any, value: Any) -> float:
    return angles.ddmmss_to_degrees(value if isinstance(value, str) else _number(value, "value"))


def degrees_to_ddmmss(context: Any, degrees: Any, decimals: Any) -> str:
    return angles.degrees_to_ddmmss(_number(degrees, "degrees"), int(_number(decimals, "decimals")))

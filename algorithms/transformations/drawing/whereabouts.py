"""Says why a drawing lies far from where its transformation expects it."""

from __future__ import annotations

from ....core.drawings.overview import Overview
from ....core.grids.zones import PREFIX
from ....core.messages import InputError, tr
from ...common.crs.site_units import FOOT, MILLIMETRE, is_same_unit, unit_name
from ...common.running.run import Run
from .routes import DrawingRoute

_PREFIXES = range(121)  # 0 for none
_EASTINGS = (100_000, 900_000)  # within a zone


def check_whereabouts(run: Run, route: DrawingRoute, overview: Overview) -> None:
    if overview.middle is None:
        return
    (x, y, _), stated, unit = overview.middle, overview.stated_unit, abs(route.start.metres[0])
    if not route.expects(x, y):
        place = tr("The drawing lies near x {x:.0f}, y {y:.0f}, far from where it is expected in {system}.")
        place = place.format(x=x, y=y, system=route.start.system.title)
        if (easting := _with_other_prefix(route, x, y)) is not None:
            message = tr(
                "It would fit with x {easting:.0f}, so the zone prefix is missing or another. Choose a CRS, or fit a "
                "transformation, whose eastings are written as in the drawing."
            )
            raise InputError(f"{place} {message.format(easting=easting)}")
        run.warn(f"{place} {_other_cause(route, x, y, stated)}")
    if stated and not is_same_unit(stated, unit):
        message = tr(
            "The drawing states this unit: {stated}. That setting is often wrong, and was not used. The coordinates "
            "were taken to be in the unit of the source system: {unit}."
        )
        run.feedback.pushInfo(message.format(stated=unit_name(stated), unit=unit_name(unit)))


def _with_other_prefix(route: DrawingRoute, x: float, y: float) -> float | None:
    within_zone = x % PREFIX
    if x < 0 or not _EASTINGS[0] < within_zone < _EASTINGS[1]:
        return None
    eastings = (prefix * PREFIX + within_zone for prefix in _PREFIXES)
    return next((easting for easting in eastings if route.expects(easting, y)), None)


def _other_cause(route: DrawingRoute, x: float, y: float, stated: float | None) -> str:
    if route.expects(y, x):
        return tr("It would fit with x and y exchanged. The drawing's x must be the easting.")
    for metres in (stated or 1.0, MILLIMETRE, FOOT, 1.0):
        ratio = metres / abs(route.start.metres[0])
        if route.expects(x * ratio, y * ratio):
            message = tr(
                "It would fit if its unit were this: {unit}. Scale the drawing in CAD, or make the transformation with "
                "that unit for its site system."
            )
            return message.format(unit=unit_name(metres))
    return tr("Check the source system and the direction.")

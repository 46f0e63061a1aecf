"""The units of the two sides of a transformation."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import InputError, tr
from ...core.transformations.systems import GEOGRAPHIC, SITE, Frame
from ..common.crs.definitions import label_of, unit_length
from ..common.crs.frames import frame_of, kind_of
from ..common.crs.site_units import (
    FOOT,
    MILLIMETRE,
    US_SURVEY_FOOT,
    is_same_unit,
    site_crs,
    stated_site_unit,
    unit_name,
)
from ..common.running.run import Run

_UNITS = (None, MILLIMETRE, FOOT, US_SURVEY_FOOT)  # the options of SOURCE_UNIT and TARGET_UNIT


def frame_in_unit(run: Run, crs: QgsCoordinateReferenceSystem | None, unit_parameter: str) -> Frame:
    """The side with that CRS. A site system is in the unit that the parameter names."""
    unit = _UNITS[run.option(unit_parameter)]
    if unit is None:
        return frame_of(crs)
    is_site = kind_of(crs) == SITE
    own_unit = stated_site_unit(crs) if is_site else unit_length(crs)
    if own_unit is None:
        return frame_of(site_crs(unit))
    if is_same_unit(unit, own_unit) and kind_of(crs) != GEOGRAPHIC:
        return frame_of(crs)
    names = {"parameter": run.label(unit_parameter), "crs": label_of(crs), "unit": unit_name(unit)}
    if not is_site:
        message = tr("{parameter} is for a site system, but {crs} has a unit of its own. Choose the first option.")
        raise InputError(message.format(**names))
    message = tr("{parameter} is {unit}, but the CRS {crs} states another unit. The CRS was disregarded.")
    run.warn(message.format(**names))
    return frame_of(site_crs(unit))


def open_height_unit(frame: Frame) -> str:
    """What to say of a plane that is not in metres, and has no vertical part."""
    message = tr(
        "{crs} does not state the unit of heights, and they were taken to be in this one: {unit}. If they are in "
        "another, choose a CRS with a vertical part."
    )
    return message.format(crs=frame.system.title, unit=unit_name(frame.metres[2]))

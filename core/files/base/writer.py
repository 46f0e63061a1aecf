"""What every format's writer does. A value that does not fit is refused, never cut."""

from __future__ import annotations

import math
import re
from abc import ABC, abstractmethod
from typing import NamedTuple

from ...messages import InputError, tr
from ..tables.formula_guard import guarded

_CONTROL_CHARACTER = re.compile("[\x00-\x1f\x7f\x85\u2028\u2029\ud800-\udfff\ufffe\uffff]")


class SurveyPoint(NamedTuple):
    name: str
    code: str
    north: float  # or latitude
    east: float  # or longitude
    height: float  # NaN if it has none


class OutputSettings(NamedTuple):
    epsg: int | None  # of the grid, if it has a code
    unit: float  # of coordinates and heights, in metres
    encoding: str


class Writer(ABC):
    """Makes the lines of one file, without their line breaks."""

    default_encoding = "UTF-8"
    takes_degrees = False
    can_name_crs = False
    names_unit = False
    is_in_metres = False  # by the format's definition

    def __init__(self, decimals: int) -> None:
        self.decimals = decimals
        self.has_named_crs = False
        self.guarded_count = 0  # names and codes that got an apostrophe

    def first_lines(self, settings: OutputSettings) -> list[str]:
        return []

    @abstractmethod
    def point_line(self, point: SurveyPoint) -> str: ...

    def last_lines(self) -> list[str]:
        return []

    def _north_east_height(self, point: SurveyPoint) -> list[str]:
        return [fixed_point(value, self.decimals) for value in (point.north, point.east, point.height)]

    def _guarded(self, text: str) -> str:
        """For a file that a spreadsheet may open."""
        safe = guarded(on_one_line(text))
        if safe != text:
            self.guarded_count += 1
        return safe


def fixed_point(value: float, decimals: int) -> str:
    """Empty for NaN, and never -0.000."""
    if math.isnan(value):
        return ""
    rounded = round(value, decimals)
    if rounded == 0:
        rounded = 0.0
    return f"{rounded:.{decimals}f}"


def on_one_line(text: str) -> str:
    """The same text. Raises InputError if it would break its line."""
    if _CONTROL_CHARACTER.search(text):
        raise control_character_error(text)
    return text


def control_character_error(text: str) -> InputError:
    return InputError(tr("{value!r} has a line break or a control character. Remove it.").format(value=text))

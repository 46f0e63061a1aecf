"""Zones as tables give them: 20, -33, or a UTM zone with a letter, as in 30T."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..findings import Finding
from ..maths import Array
from ..messages import tr
from ..number_text import parse_number
from .zones import UTM, Zoning

_LETTERED = re.compile(r"(\d{1,3})\s?([C-HJ-NP-X])", re.IGNORECASE)
_BANDS = "CDEFGHJKLMNPQRSTUVWX"  # of 8° each, from 80° S
_BAND_S = (3_535_000, 4_440_000)  # northings between 32° and 40° N
_BAND_MARGIN = 0.1  # degrees


def letter_of(cell: str) -> str:
    match = _LETTERED.fullmatch(cell)
    return match[2].upper() if match else ""


def with_band(zone: str, band: str) -> str:
    """From two columns."""
    return zone + band if zone.isdigit() and letter_of(zone + band) else zone


class MeaningOfS:
    """S is both "south" and a band in the north. One odd northing must not decide."""

    def __init__(self) -> None:
        self.rows = 0  # that have an S
        self._outside = 0  # those of them whose northing is not in band S
        self._has_bands = False

    def add(self, cells: Sequence[str], north: Array) -> int:
        """By all rows so far: -1 for the south, 1 for the band, or 0 if they do not settle it."""
        letters = np.array([letter_of(cell) for cell in cells])
        norths = north[(letters == "S") & ~np.isnan(north)]
        self.rows += len(norths)
        self._outside += int(np.count_nonzero((norths < _BAND_S[0]) | (norths > _BAND_S[1])))
        self._has_bands |= bool(set(letters.tolist()) - {"", "N", "S"})
        if self._has_bands:
            return 1
        most_are_outside_band = self._outside > self.rows / 2
        return -1 if most_are_outside_band else 0


def zone_numbers(cells: Sequence[str], zoning: Zoning, sign_of_s: int) -> Array:
    """NaN for an empty cell. 0, which no zone system has, for one that cannot be read."""

    def number(cell: str) -> float:
        if not cell:
            return math.nan
        letter = letter_of(cell)
        value = parse_number(cell[:-1] if letter and (zoning is UTM or letter == "N") else cell)
        if math.isnan(value):
            return 0.0
        if letter == "S":
            return sign_of_s * value
        is_southern_band = letter != "" and _south_edge(letter) < 0
        return -value if is_southern_band else value

    numbers = {cell: number(cell) for cell in set(cells)}
    return np.array([numbers[cell] for cell in cells], float)


def outside_band(cells: Sequence[str], lat: Array) -> Finding:
    """N may be a hemisphere, and is not judged; nor is an S that was read as the south."""
    starts = {cell: _south_edge(letter) for cell in set(cells) if (letter := letter_of(cell)) not in ("", "N")}
    south = np.array([starts.get(cell, np.nan) for cell in cells], float)
    south[(south == _south_edge("S")) & (lat < 0)] = np.nan
    message = tr(
        "The position is not in the latitude band that the zone's letter names. Check the northing and the axes."
    )
    north = south + np.where(south == _south_edge("X"), 12, 8)  # the last band reaches 84° N
    return Finding((lat < south - _BAND_MARGIN) | (lat > north + _BAND_MARGIN), message)


def _south_edge(band: str) -> int:
    """In degrees of latitude."""
    return -80 + 8 * _BANDS.index(band)


def unclear_s() -> str:
    return tr(
        'In a UTM zone such as 33S, S is both "south" and a latitude band in the north, and the northings fit both. '
        'Give "Zone" (ZONE), negative for the south, or write the zones as 33 and -33.'
    )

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
_SLACK = 0.1  # degrees


def letter_of(cell: str) -> str:
    match = _LETTERED.fullmatch(cell)
    return match[2].upper() if match else ""


def with_band(zone: str, band: str) -> str:
    """From two columns."""
    return zone + band if zone.isdigit() and letter_of(zone + band) else zone


class MeaningOfS:
    """S is both "south" and a band in the north. One odd northing must not decide."""

    def __init__(self) -> None:
        self.rows = self._outside = 0  # that have an S
        self._has_bands = False

    def add(self, cells: Sequence[str], north: Array) -> int:
        """By all rows so far: -1 for the south, 1 for the band, or 0 if they do not settle it."""
        letters = np.array([letter_of(cell) for cell in cells])
        norths = north[(letters == "S") & ~np.isnan(north)]
        self.rows += len(norths)
        self._outside += int(np.count_nonzero((norths < _BAND_S[0]) | (norths > _BAND_S[1])))
        self._has_bands |= bool(set(letters.tolist()) - {"", "N", "S"})
        return 1 if self._has_bands else -int(2 * self._outside > self.rows)


def zone_numbers(cells: Sequence[str], zoning: Zoning, sign_of_s: int) -> Array:
    """NaN for an empty cell. 0, which no zone system has, for one that cannot be read."""

    def number(cell: str) -> float:
        letter = letter_of(cell)
        value = parse_number(cell[:-1] if letter and (zoning is UTM or letter == "N") else cell)
        sign = sign_of_s if letter == "S" else -1 if "A" < letter < "N" else 1
        return math.nan if not cell else 0.0 if math.isnan(value) else sign * value

    numbers = {cell: number(cell) for cell in set(cells)}
    return np.array([numbers[cell] for cell in cells], float)


def outside_band(cells: Sequence[str], lat: Array) -> Finding:
    """N may be a hemisphere, and is not judged; nor is an S that was read as the south."""
    starts = {
        cell: _BANDS.index(letter) * 8 - 80 for cell in set(cells) if (letter := letter_of(cell)) not in ("", "N")
    }
    south = np.array([starts.get(cell, np.nan) for cell in cells], float)
    south[(south == _BANDS.index("S") * 8 - 80) & (lat < 0)] = np.nan
    message = tr(
        "The position is not in the latitude band that the zone's letter names. Check the northing and the axes."
    )
    return Finding((lat < south - _SLACK) | (lat > south + np.where(south == 72, 12, 8) + _SLACK), message)


def unclear_s() -> str:
    return tr(
        'In a UTM zone such as 33S, S is both "south" and a latitude band in the north, and the northings fit both. '
        "Give ZONE, negative for the south, or write the zones as 33 and -33."
    )

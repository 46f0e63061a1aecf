"""Finds a map sheet by its number: among the sheets that it could be, the one that `core` gives that name."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...core.area import Area
from ...core.number_text import normalised
from ...core.parcels.sheets import SheetSeries

SCALES = {
    "gb": (1_000_000, 500_000, 250_000, 100_000, 50_000, 25_000, 10_000, 5000, 2000, 1000, 500),
    "soviet": (1_000_000, 500_000, 200_000, 100_000, 50_000, 25_000, 10_000, 5000, 2000),
}
_CHINESE = re.compile(r"([A-O])(\d\d)(?:[B-K](\d{6}|\d{8}))?")
_SOVIET = re.compile(r"([A-O])-(\d\d?)(?:-.{1,20})?")
_LOOK_ALIKES = str.maketrans("АЕКМОХ", "AEKMOX")  # Cyrillic; В and Н could each mean two Latin letters
_BASE_SCALE = 100_000  # larger Soviet scales are named after its sheets


class FoundSheet(NamedTuple):
    name: str
    system: str
    scale: int
    box: Area


def sheet_numbered(text: str) -> FoundSheet | None:
    text = normalised(text).upper().translate(_LOOK_ALIKES)
    chinese, soviet = _CHINESE.fullmatch(text.replace(" ", "")), _SOVIET.fullmatch(text)
    match = chinese or soviet
    if match is None or not 1 <= int(match[2]) <= 60:
        return None
    belt, column = ord(match[1]) - ord("A"), int(match[2]) - 1
    if chinese:
        return _chinese_sheet(chinese[0], belt, column, chinese[3] or "001001")
    return _soviet_sheet(_parts_of(text), SheetSeries("soviet", 1_000_000).box(belt, column))


def _chinese_sheet(name: str, belt: int, column: int, digits: str) -> FoundSheet | None:
    down, across = int(digits[: len(digits) // 2]), int(digits[len(digits) // 2 :])
    for scale in SCALES["gb"]:
        series = SheetSeries("gb", scale)
        cell = (belt + 1) * series.parts - down, column * series.parts + across - 1
        if down <= series.parts and series.name(*cell) == name:
            return FoundSheet(name, "gb", scale, series.box(*cell))
    return None


def _soviet_sheet(wanted: list[str], within: Area) -> FoundSheet | None:
    for scale in SCALES["soviet"]:
        series = SheetSeries("soviet", scale)
        rows, columns = series.covering(within)
        names = {(row, column): series.name(row, column) for row in rows for column in columns}
        for cell, name in names.items():
            if _parts_of(name) == wanted:
                return FoundSheet(name, "soviet", scale, series.box(*cell))
        if scale == _BASE_SCALE:
            base = next((cell for cell, name in names.items() if _parts_of(name) == wanted[:3]), None)
            if base is None:
                return None
            within = series.box(*base)
    return None


def _parts_of(name: str) -> list[str]:
    """The same with or without brackets and leading zeros, and in either case."""
    return [part.lstrip("0") for part in re.findall(r"\d+|[^\W\d]+", name.upper().translate(_LOOK_ALIKES))]

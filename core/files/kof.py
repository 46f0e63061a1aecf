"""Norwegian KOF files: fixed columns, in which the records numbered 05 are points."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..grids.zones import NTM, UTM, Zoning
from .cells import Row, is_numeric

ROLES = ["name", "code", "north", "east", "height", ""]
TITLES = ["", "", "", "", "", "remark"]
_COLUMNS = ((4, 14), (15, 23), (24, 36), (37, 48), (49, 57))
_RECORD = re.compile(r"\s?(\d\d)(\s|$)")
_SETTINGS = re.compile(r"\s?01\s.*\$(\d)")


def is_kof(lines: list[tuple[int, str]], suffix: str) -> bool:
    has_points = any(_kind(text) == "05" for _, text in lines)
    return any(_SETTINGS.match(text) for _, text in lines) or (suffix == ".kof" and has_points)


def stated_zone(lines: list[tuple[int, str]]) -> tuple[Zoning, int] | None:
    """From the coordinate system's code in the 01 record."""
    for _, text in lines:
        if _SETTINGS.match(text) and text[30:38].strip().isdecimal():
            code = int(text[30:38])
            return (NTM, code - 200) if 205 <= code <= 230 else (UTM, code + 10) if 21 <= code <= 26 else None
    return None


class KofRows:
    """The points, northing first. `skipped` counts the other records."""

    def __init__(self, lines: Iterable[tuple[int, str]]) -> None:
        self._lines, self.skipped = lines, 0

    def __iter__(self) -> Iterator[Row]:
        east_first = False
        for number, text in self._lines:
            kind = _kind(text)
            if settings := _SETTINGS.match(text):
                east_first = settings[1] == "2"
            elif kind == "05":
                cells = _cells(text)
                if east_first:
                    cells[2], cells[3] = cells[3], cells[2]
                yield Row(number, cells, text)
            elif kind or text.lstrip().startswith("-"):  # a minus switches a record off
                self.skipped += kind != "00"
            elif text.strip():
                yield Row(number, [text.strip()], text)


def _kind(text: str) -> str:
    match = _RECORD.match(text.lstrip())
    return match[1] if match else ""


def _cells(text: str) -> list[str]:
    line = (" " + text.lstrip()).ljust(58)
    cells = [line[start:end].strip() for start, end in _COLUMNS]
    if (
        all(line[end] == " " for _, end in _COLUMNS)
        and not any(" " in cell for cell in cells[2:])
        and all(map(is_numeric, cells[2:4]))
    ):
        return [*cells, line[58:].strip()]
    # The columns have slipped, as when a name's letters take two bytes. Only coordinates have decimals.
    words = text.split()[1:]
    start = next((place for place, word in enumerate(words[1:], 1) if re.fullmatch(r"-?\d+[.,]\d+", word)), len(words))
    name, code = (" ".join(words[: start - 1]), words[start - 1]) if start > 1 else (" ".join(words[:start]), "")
    # After a spoiled first coordinate, the height must not move up into the second's place.
    numbers = [*words[start:], "", "", ""] if start < 3 else ["", "", ""]
    return [name, code, *numbers[:3], " ".join(numbers[3:]).strip()]

"""Sokkia SDR33 and SDR2x: fixed columns, in which the records numbered 08 are points."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import accumulate

from .cells import Row, with_cut_marked
from .source import Source, is_east_first, raw_observations
from .text import TextFile

# The version, and after the date the options: angle unit, distance unit, pressure, temperature, axis order.
_HEADER = re.compile(r"00[A-Z]{2}SDR(\d).*?(?:\d(\d)\d\d(\d)\d)?\s*")
_UNITS = {"1": 1.0, "2": 0.3048, "3": 1200 / 3937}


def is_sdr(lines: list[tuple[int, str]]) -> bool:
    return any(_HEADER.fullmatch(text) for _, text in lines[:3])


class Sdr(Source):
    format = "SDR"
    roles = ("name", "north", "east", "height", "code")

    def __init__(self, text: TextFile, sample: list[tuple[int, str]]) -> None:
        super().__init__()
        self._text, self.line_count = text, text.line_count
        version, unit, order = next(match for _, line in sample if (match := _HEADER.fullmatch(line))).groups()
        self._widths = (4, 10, 10, 10, 16) if version == "2" else (16, 16, 16, 16, 16)
        # Where the instrument shows the easting first, programs differ on what the file has first.
        self.unit, self.is_order_known = _UNITS.get(unit), order != "2"
        self.notes.append(text.describe())
        if next(self.rows(), None) is None:
            raise raw_observations("SDR")

    def take_columns(self, columns: str) -> None:
        self.is_order_known = True
        if is_east_first(columns):
            self.roles = ("name", "east", "north", "height", "code")

    def rows(self) -> Iterator[Row]:
        self.skipped, ends = 0, list(accumulate(self._widths, initial=4))
        for number, text in self._text.lines():
            if text.startswith("08"):
                cells = [text[start:end].strip() for start, end in zip(ends, ends[1:])]
                if ends[3] < len(text) < ends[4]:
                    cells[1:4] = with_cut_marked(cells[1:4], text)
                # A line that ends inside the easting has lost digits of it.
                yield Row(number, cells if len(text) >= ends[3] or "." in cells[2] else cells[:2], text)
            else:
                self.skipped += text[:2] in ("02", "07", "09", "11")

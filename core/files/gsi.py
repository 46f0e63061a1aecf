"""Leica GSI-8 and GSI-16: lines of words, of which 81, 82 and 83 are east, north and height."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..messages import tr
from .cells import Row
from .source import Source, raw_observations
from .text import TextFile

# The word's number, its unit, its sign and its data.
_WORD = re.compile(r"(\d\d)[\d.]{3}([\d.])([+-])(\S{1,16})")
_START = re.compile(r"\*?[1-9]\d[\d.]{4}[+-](\S{8}|\S{16})( |$)")
_TARGET, _STATION = ("82", "81", "83"), ("85", "84", "86")  # north, east, height
_MEASURED = ("21", "22", "31", "32")  # angles and distances
_FOOT = 0.3048
# By a word's last digit before the sign: its decimals, and the metres in its unit.
_UNITS = {"0": (3, 1.0), ".": (3, 1.0), "1": (3, _FOOT), "6": (4, 1.0), "7": (4, _FOOT), "8": (5, 1.0)}


def is_gsi(lines: list[tuple[int, str]]) -> bool:
    return 2 * sum(bool(_START.match(text)) for _, text in lines) > len(lines)


class Gsi(Source):
    format = "GSI"
    roles = ("name", "code", "north", "east", "height")

    def __init__(self, text: TextFile) -> None:
        super().__init__()
        self._text, self.line_count = text, text.line_count
        self._keys = _TARGET
        if next(self.rows(), None) is None:
            self._keys = _STATION
            is_measured = any(word[:2] in _MEASURED for _, line in text.lines() for word in line.split())
            if is_measured or next(self.rows(), None) is None:
                raise raw_observations("GSI")
            self.notes.append(tr("The file holds only stations, so their coordinates were read."))

    def rows(self) -> Iterator[Row]:
        self.skipped = 0
        for number, text in self._text.lines():
            words = {word[:2]: word for word in text.lstrip("*").split()}
            if any(key in words for key in self._keys[:2]):
                size = 16 if text.startswith("*") else 8
                lengths = (self._length(words.get(key, ""), size) for key in self._keys)
                yield Row(number, [_name(words.get("11", "")), words.get("71", "")[7:].lstrip("0"), *lengths], text)
            elif _START.match(text):
                self.skipped += 1
            elif words:
                yield Row(number, [text.strip()], text)

    def _length(self, word: str, size: int) -> str:
        """A word that is spoiled or cut short stays as it is, which is no number."""
        match = _WORD.fullmatch(word)
        if match and not match[4].strip("0-") and "-" in match[4]:  # the instrument's sign for no value
            return ""
        if not (
            match and match[2] in _UNITS and len(match[4]) in (size, 16) and match[4].isascii() and match[4].isdigit()
        ):
            return word and f"[{word}]"
        decimals, unit = _UNITS[match[2]]
        self.unit = self.unit or unit
        value = int(match[3] + match[4]) / 10**decimals
        return f"{value:.{decimals}f}" if unit == self.unit else f"{value * unit / self.unit:.6f}"


def _name(word: str) -> str:
    """It is filled up with zeros."""
    return word[7:].lstrip("0") or word[7:8]

"""Leica GSI-8 and GSI-16: lines of words, of which 81, 82 and 83 are east, north and height.

A word has two digits for its number, four characters of information, a sign, and 8 or 16 characters of data.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...messages import tr
from ..base.input_file import InputFile
from ..base.metadata import FOOT
from ..base.reader import RecordReader, raw_observations_error
from ..base.skipped import Kind, Skipped
from ..majority import is_majority
from ..tables.rows import Row


class _CoordinateWords(NamedTuple):
    north: str
    east: str
    height: str


_TARGET_WORDS = _CoordinateWords(north="82", east="81", height="83")
_STATION_WORDS = _CoordinateWords(north="85", east="84", height="86")
_NAME_WORD, _CODE_WORD = "11", "71"
_OBSERVATION_WORDS = ("21", "22", "31", "32")  # angles and distances
_DATA_START = 7

_LENGTH_WORD = re.compile(r"\d\d[\d.]{3}(?P<unit>[\d.])(?P<sign>[+-])(?P<data>\S{1,16})")
_LINE_START = re.compile(r"\*?[1-9]\d[\d.]{4}[+-](\S{8}|\S{16})( |$)")
# By a word's last digit before the sign: its decimals, and the metres in its unit.
_UNITS = {"0": (3, 1.0), ".": (3, 1.0), "1": (3, FOOT), "6": (4, 1.0), "7": (4, FOOT), "8": (5, 1.0)}


def is_gsi(file: InputFile) -> bool:
    return is_majority(_LINE_START.match(text) for _, text in file.first_lines)


class GsiReader(RecordReader):
    format_name = "GSI"

    def __init__(self, file: InputFile) -> None:
        super().__init__(file.text.line_count)
        self._text = file.text
        self._coordinate_words = _TARGET_WORDS
        if not self.has_rows():
            self._coordinate_words = _STATION_WORDS
            if self._has_observations() or not self.has_rows():
                raise raw_observations_error(self.format_name)
            self.notes.append(tr("The file holds only stations, so their coordinates were read."))

    def rows(self) -> Iterator[Row]:
        self.skipped = Skipped()
        wanted = self._coordinate_words
        for number, text in self._text.lines():
            words = {word[:2]: word for word in text.lstrip("*").split()}
            if wanted.north in words or wanted.east in words:
                data_size = 16 if text.startswith("*") else 8
                lengths = [self._length(words[key], data_size) if key in words else "" for key in wanted]
                code = words.get(_CODE_WORD, "")[_DATA_START:].lstrip("0")
                yield Row(number, [_point_name(words.get(_NAME_WORD, "")), code, *lengths], text)
            elif _LINE_START.match(text):
                self.skipped.add(Kind.OBSERVATION if words.keys() & _OBSERVATION_WORDS else Kind.OTHER_RECORD, number)
            elif words:
                yield Row(number, [text.strip()], text)

    def _has_observations(self) -> bool:
        return any(word[:2] in _OBSERVATION_WORDS for _, line in self._text.lines() for word in line.split())

    def _length(self, word: str, data_size: int) -> str:
        """In the unit of the file's first length. A word that is spoiled or cut short gives no number."""
        match = _LENGTH_WORD.fullmatch(word)
        if match is None:
            return f"[{word}]"
        data = match["data"]
        if "-" in data and not data.strip("0-"):  # the instrument's sign for no value
            return ""
        is_whole_number = len(data) in (data_size, 16) and data.isascii() and data.isdigit()
        if not is_whole_number or match["unit"] not in _UNITS:
            return f"[{word}]"
        decimals, unit = _UNITS[match["unit"]]
        value = int(match["sign"] + data) / 10**decimals
        file_unit = self.metadata.unit
        if file_unit is None:
            self.metadata = self.metadata._replace(unit=unit)
        elif unit != file_unit:
            return f"{value * unit / file_unit:.6f}"
        return f"{value:.{decimals}f}"


def _point_name(word: str) -> str:
    """Without the zeros that fill it up. The name 0 stays."""
    data = word[_DATA_START:]
    return data.lstrip("0") or data[:1]

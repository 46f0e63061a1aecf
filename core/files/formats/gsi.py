"""Leica GSI-8 and GSI-16: lines of words, of which 81, 82 and 83 are east, north and height.

A word has two digits for its number, four characters of information, a sign, and 8 or 16 characters of data.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...messages import tr
from ..base.input_file import InputFile
from ..base.instrument_reader import InstrumentReader, spoiled
from ..base.metadata import FOOT
from ..base.skipped import LineKind
from ..majority import is_majority
from ..tables.rows import Row
from ..text.text_file import NumberedLine


class _CoordinateWords(NamedTuple):
    north: str
    east: str
    height: str


_TARGET_WORDS = _CoordinateWords(north="82", east="81", height="83")
_STATION_WORDS = _CoordinateWords(north="85", east="84", height="86")
_NAME_WORD, _CODE_WORD = "11", "71"
_OBSERVATION_WORDS = ("21", "22", "31", "32")  # angles and distances
_DATA_START = 7

_WORD_START = r"\d\d[\d.]{4}[+-]"
# Names and codes may be filled up with blanks, or have them inside.
_BETWEEN_WORDS = re.compile(rf"(?<!\s)\s+(?={_WORD_START})")
_LINE_START = re.compile(rf"\*?(?!0){_WORD_START}(.{{1,16}}\s+{_WORD_START}|[^\s,;]{{1,16}}$)")
_LENGTH_WORD = re.compile(r"\d\d[\d.]{3}(?P<unit>[\d.])(?P<sign>[+-])(?P<data>\S{1,16})")
# By a word's last digit before the sign: its decimals, and the metres in its unit.
_UNITS = {"0": (3, 1.0), ".": (3, 1.0), "1": (3, FOOT), "6": (4, 1.0), "7": (4, FOOT), "8": (5, 1.0)}


def is_gsi(file: InputFile) -> bool:
    return is_majority(map(_LINE_START.match, file.first_records))


class GsiReader(InstrumentReader):
    format_name = "GSI"
    _joined_point = re.compile(r"[^*]\*?11\d{4}[+-]")
    _coordinate_words = _TARGET_WORDS

    def _handle_lack_of_points(self) -> None:
        if not any(_words_of(text).keys() & _OBSERVATION_WORDS for _, text in self._filled_lines()):
            self._coordinate_words = _STATION_WORDS
            if self.has_rows():
                self.notes.append(tr("The file holds only stations, so their coordinates were read."))
                return
        super()._handle_lack_of_points()

    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        wanted = self._coordinate_words
        for number, text in lines:
            words, record = _words_of(text), text.strip()
            name = _text_of(words.get(_NAME_WORD, ""), "0")
            if _is_word(words.get(wanted.north, "")) or _is_word(words.get(wanted.east, "")):
                data_size = 16 if record.startswith("*") else 8
                lengths = [self._word_length(words[key], data_size) if key in words else "" for key in wanted]
                yield Row(number, [name, _text_of(words.get(_CODE_WORD, ""), ""), *lengths], text)
            elif not _LINE_START.match(record):
                self._skip_unknown(number, text)
            elif words.keys() & (*_OBSERVATION_WORDS, _STATION_WORDS.north, _STATION_WORDS.east):
                self._skip_observation(number, name)
            elif _NAME_WORD in words and (len(words) == 1 or not all(map(_is_whole, words.values()))):
                self.skipped.add(LineKind.POSSIBLE_POINT, number, text)  # it may have lost its coordinates
            else:
                self.skipped.add(LineKind.OTHER_RECORD, number)

    def _word_length(self, word: str, data_size: int) -> str:
        """A word that is spoiled or cut short gives no number."""
        match = _LENGTH_WORD.fullmatch(word)
        if match is None:
            return spoiled(word)
        data = match["data"]
        if "-" in data and not data.strip("0-"):  # the instrument's sign for no value
            return ""
        is_whole_number = len(data) in (data_size, 16) and data.isascii() and data.isdigit()
        if not is_whole_number or match["unit"] not in _UNITS:
            return spoiled(word)
        decimals, unit = _UNITS[match["unit"]]
        return self._length(f"{int(match['sign'] + data) / 10**decimals:.{decimals}f}", unit)


def _words_of(text: str) -> dict[str, str]:
    """By their numbers."""
    return {word[:2]: word for word in _BETWEEN_WORDS.split(text.strip().lstrip("*"))}


def _is_word(text: str) -> bool:
    return text[_DATA_START - 1 : _DATA_START] in ("+", "-")


def _is_whole(word: str) -> bool:
    """A word whose start is damaged stays joined to the one before it."""
    return len(word) <= _DATA_START + 16


def _text_of(word: str, if_zeros: str) -> str:
    """Without the zeros and blanks that fill it up."""
    data = word[_DATA_START:].strip()
    return data.lstrip("0").strip() or (if_zeros if data else "")

"""Sokkia SDR33 and SDR2x: fixed columns, in which the records numbered 08 are points."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import accumulate

from ..base.fixed_width import with_cut_number_spoiled
from ..base.input_file import InputFile
from ..base.instrument_reader import EAST_FIRST, NORTH_FIRST, EitherOrderReader
from ..base.metadata import FOOT, US_SURVEY_FOOT
from ..base.skipped import LineKind
from ..tables.rows import Row
from ..text.text_file import NumberedLine

# The version, and after the date the options: angle unit, distance unit, pressure, temperature, axis order.
_HEADER = re.compile(r"00[A-Z]{2}SDR(?P<version>\d).{0,80}?(?:\d(?P<unit>\d)\d\d(?P<order>\d)\d)?")
_UNIT_NOTE = re.compile(r"13DU(?P<unit>[123])")
_ORDER_NOTE = re.compile(r"13[A-Z]{2}\s*Coord\w*\.? Order\W{1,5}(?P<first>[NE])", re.IGNORECASE)
_UNITS = {"1": 1.0, "2": FOOT, "3": US_SURVEY_FOOT}
_EAST_SHOWN_FIRST = "2"
_POINT_RECORD, _STATION_RECORD, _SET_RECORD = "08", "02", "12"
_OBSERVATION_RECORDS = ("07", "09", "11")  # each has the station's name, and then the target's
_SETTING_RECORDS = ("00", "01", "03", "04", "05", "06", "10", "13")
# After the record's number and its source: the name, two coordinates, the height and the code.
_FIRST_COLUMN_START = 4
_SDR2X_WIDTHS = (4, 10, 10, 10, 16)
_SDR33_WIDTHS = (16, 16, 16, 16, 16)


def is_sdr(file: InputFile) -> bool:
    return any(map(_HEADER.fullmatch, file.first_records[:3]))


class _Settings:
    """What the header and the notes have said so far. A file may hold several jobs."""

    def __init__(self) -> None:
        self.widths = _SDR33_WIDTHS
        self.unit: float | None = None
        self.roles: tuple[str, ...] | None = NORTH_FIRST

    def read(self, record: str) -> None:
        if header := _HEADER.fullmatch(record):
            self.widths = _SDR2X_WIDTHS if header["version"] == "2" else _SDR33_WIDTHS
            self.unit = _UNITS.get(header["unit"])
            # Where the instrument shows the easting first, programs differ on what the file has first.
            self.roles = None if header["order"] == _EAST_SHOWN_FIRST else NORTH_FIRST
        elif note := _UNIT_NOTE.match(record):
            self.unit = _UNITS[note["unit"]]
        elif note := _ORDER_NOTE.match(record):
            self.roles = EAST_FIRST if note["first"].upper() == "E" else NORTH_FIRST


class SdrReader(EitherOrderReader):
    format_name = "SDR"
    _joined_point = re.compile(r"^(08.{18}|(?!08)).+08[A-Z]{2}.{4,32}?\d\.\d{1,10} {0,16}-?\d{1,10}\.\d")

    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        settings = _Settings()
        for number, text in lines:
            record, name_width = text.lstrip(), settings.widths[0]
            if record.startswith(_POINT_RECORD):
                yield Row(number, self._point_cells(record, settings), text)
            elif record.startswith(_STATION_RECORD):
                self._skip_observation(number, *self._cells(record, (name_width,)))
            elif record.startswith(_OBSERVATION_RECORDS):
                self._skip_observation(number, self._cells(record, (name_width, name_width))[1])
            elif record.startswith(_SET_RECORD):
                self._skip_observation(number)
            elif record.startswith(_SETTING_RECORDS) and record[2:4].isalpha():
                settings.read(record.rstrip())
                self.skipped.add(LineKind.HEADER, number)
            else:
                self._skip_unknown(number, text)

    def _cells(self, record: str, widths: tuple[int, ...]) -> list[str]:
        edges = list(accumulate(widths, initial=_FIRST_COLUMN_START))
        columns = [slice(start, end) for start, end in zip(edges, edges[1:])]
        if not record.isascii() and self._text.encoding.lower().startswith("gb"):  # a Chinese character fills two
            data = record.encode("gb18030")
            return [data[column].decode("gb18030", "replace").strip() for column in columns]
        return [record[column].strip() for column in columns]

    def _point_cells(self, record: str, settings: _Settings) -> list[str]:
        name, *numbers, code = self._cells(record, settings.widths)
        height_start = _FIRST_COLUMN_START + sum(settings.widths[:3])
        if len(record) < height_start and "." not in numbers[1]:
            numbers[1] = ""  # the line ends inside the second coordinate, which has lost digits
        elif height_start < len(record) < height_start + settings.widths[3]:
            numbers = with_cut_number_spoiled(numbers, record)
        lengths = [self._length(number, settings.unit) for number in numbers]
        return [name, code, *self._in_first_order(lengths, settings.roles)]

"""Sokkia SDR33 and SDR2x: fixed columns, in which the records numbered 08 are points."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import accumulate

from ..base.fixed_width import with_cut_number_spoiled
from ..base.input_file import InputFile
from ..base.metadata import FOOT, US_SURVEY_FOOT
from ..base.reader import RecordReader, raw_observations_error
from ..base.skipped import Kind, Skipped
from ..tables.given_columns import is_east_first
from ..tables.rows import Row

# The version, and after the date the options: angle unit, distance unit, pressure, temperature, axis order.
_HEADER = re.compile(r"00[A-Z]{2}SDR(?P<version>\d).*?(?:\d(?P<unit>\d)\d\d(?P<order>\d)\d)?\s*")
_UNITS = {"1": 1.0, "2": FOOT, "3": US_SURVEY_FOOT}
_EAST_SHOWN_FIRST = "2"
_POINT_RECORD = "08"
_STATION_AND_OBSERVATION_RECORDS = ("02", "07", "09", "11")
# After the record's number and its source: the name, two coordinates, the height and the code.
_FIRST_COLUMN_START = 4
_SDR2X_WIDTHS = (4, 10, 10, 10, 16)
_SDR33_WIDTHS = (16, 16, 16, 16, 16)


def is_sdr(file: InputFile) -> bool:
    return any(_HEADER.fullmatch(text) for _, text in file.first_lines[:3])


class SdrReader(RecordReader):
    format_name = "SDR"
    roles = ("name", "north", "east", "height", "code")

    def __init__(self, file: InputFile) -> None:
        super().__init__(file.text.line_count)
        self._text = file.text
        header = next(match for _, text in file.first_lines if (match := _HEADER.fullmatch(text)))
        widths = _SDR2X_WIDTHS if header["version"] == "2" else _SDR33_WIDTHS
        edges = list(accumulate(widths, initial=_FIRST_COLUMN_START))
        self._columns = [slice(start, end) for start, end in zip(edges, edges[1:])]
        self.metadata = self.metadata._replace(unit=_UNITS.get(header["unit"]))
        # Where the instrument shows the easting first, programs differ on what the file has first.
        self.is_axis_order_known = header["order"] != _EAST_SHOWN_FIRST
        self.notes.append(self._text.describe())
        if not self.has_rows():
            raise raw_observations_error(self.format_name)

    def use_columns(self, columns: str) -> None:
        self.is_axis_order_known = True
        if is_east_first(columns):
            self.roles = ("name", "east", "north", "height", "code")

    def rows(self) -> Iterator[Row]:
        self.skipped = Skipped()
        for number, text in self._text.lines():
            if text.startswith(_POINT_RECORD):
                yield Row(number, self._point_cells(text), text)
            elif text.startswith(_STATION_AND_OBSERVATION_RECORDS):
                self.skipped.add(Kind.OBSERVATION, number)
            elif text.strip():
                self.skipped.add(Kind.HEADER, number)

    def _point_cells(self, text: str) -> list[str]:
        name, first, second, height, code = (text[column].strip() for column in self._columns)
        height_column = self._columns[3]
        if len(text) < height_column.start and "." not in second:
            return [name, first]  # the line ends inside the second coordinate, which has lost digits
        numbers = [first, second, height]
        if height_column.start < len(text) < height_column.stop:
            numbers = with_cut_number_spoiled(numbers, text)
        return [name, *numbers, code]

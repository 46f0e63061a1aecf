"""South's raw data, which has the layout of Topcon's GTS-7: a keyword, blanks, and values with commas.

An XYZ record has the coordinates of the station or the target that was named last.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..base.input_file import InputFile
from ..base.instrument_reader import EitherOrderReader, spoiled
from ..base.metadata import FOOT
from ..base.skipped import LineKind
from ..majority import is_majority
from ..tables.rows import Row, padded
from ..text.text_file import NumberedLine

_POINT_RECORD = "XYZ"
_NAMING_RECORDS = ("STN", "BS", "FS", "SS")  # name, height of the instrument or the target, code
_BACKSIGHT_RECORD = "BKB"  # name, azimuth, circle reading
_OBSERVATION_RECORDS = ("HV", "SD", "HD", "OFFSET")
_SETTING_RECORDS = ("GTS-7", "JOB", "DATE", "NAME", "INST", "UNITS", "SCALE", "ATMOS", "TEMP", "NOTE", "CTL")
_KEYWORDS = (_POINT_RECORD, _BACKSIGHT_RECORD, *_NAMING_RECORDS, *_OBSERVATION_RECORDS, *_SETTING_RECORDS)
_UNITS_RECORD = re.compile(r"UNITS\s+[MF],[A-Z]")
_STATION_RECORD = re.compile(r"STN\s+[^,]+,\s*[\d.]+(,|$)")
_MEASUREMENT = re.compile(r"(XYZ|SD|HD)\s+[\d.-]+,[\d.-]+,[\d.-]+$")
_UNITS = {"M": 1.0, "F": FOOT}


def is_south(file: InputFile) -> bool:
    records = file.first_records
    has_set_up = any(map(_STATION_RECORD.match, records)) and any(map(_MEASUREMENT.match, records))
    has_keywords = is_majority(_keyword_and_values(record)[0] in _KEYWORDS for record in records)
    return has_keywords and (has_set_up or any(map(_UNITS_RECORD.match, records)))


class SouthReader(EitherOrderReader):
    format_name = "South RAW"
    _joined_point = re.compile(r".XYZ\s+[\d.-]+,[\d.-]+,")

    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        unit: float | None = None
        name = code = ""
        for number, text in lines:
            keyword, values = _keyword_and_values(text)
            if keyword == _POINT_RECORD:
                numbers = self._with_cut_spoiled(values[:3], number, text)
                if any(values[3:]):  # a comma too many has moved the values
                    numbers = list(map(spoiled, numbers))
                lengths = [self._length(value, unit) for value in numbers]
                yield Row(number, [name, code, *self._in_first_order(lengths, None)], text)
                name = code = ""
            elif keyword in _NAMING_RECORDS or keyword == _BACKSIGHT_RECORD:
                name, code = values[0], "" if keyword == _BACKSIGHT_RECORD else values[2]
                self._skip_observation(number, name)
            elif keyword in _OBSERVATION_RECORDS:
                self._skip_observation(number)
            elif keyword in _SETTING_RECORDS:
                unit = _UNITS.get(values[0]) if keyword == "UNITS" else unit
                self.skipped.add(LineKind.HEADER, number)
            else:
                name = code = ""  # it may have named another point
                self._skip_unknown(number, text)


def _keyword_and_values(text: str) -> tuple[str, list[str]]:
    """With at least three values."""
    keyword, rest = padded(text.split(maxsplit=1), 2)
    return keyword, padded([value.strip() for value in rest.split(",")], 3)

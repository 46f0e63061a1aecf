"""M5, R4 and R5 of Zeiss and Trimble: blocks between bars, for the format, the address, the point and three values."""

from __future__ import annotations

import re

from ..base.input_file import InputFile
from ..base.instrument_reader import spoiled
from ..base.metadata import FOOT
from ..base.zeiss_records import Value, ZeissRecord, ZeissRecordReader, name_and_code
from ..majority import is_majority

_RECORD = re.compile(r"For[ _](?P<format>M5|R4|R5)\|(Adr[^|]*\|)?(?P<point>[^|]*)\|?(?P<values>.*)")
_UNITS = {"m": 1.0, "ft": FOOT}
_VALUE_COUNT = 3


def is_zeiss(file: InputFile) -> bool:
    return is_majority(_RECORD.match(record) for record in file.first_records if record != "END")


class ZeissReader(ZeissRecordReader):
    _joined_point = re.compile(r".For[ _](M5|R4|R5)\|")

    def __init__(self, file: InputFile) -> None:
        self.format_name = next(match["format"] for record in file.first_records if (match := _RECORD.match(record)))
        super().__init__(file)

    def _parse(self, text: str) -> ZeissRecord | None:
        match = _RECORD.match(text.strip())
        if match is None:
            return None
        point, blocks = match["point"], match["values"].split("|")
        if match["format"] == "M5":  # after the type, such as PI1
            name, code = name_and_code(point[4:])
        else:  # after the type, such as KR, three characters are the code
            name, code = point[6:].strip(), point[3:6].strip()
        labelled = [block.strip() for block in blocks[:_VALUE_COUNT] if block.strip()]
        values = {block[:2].strip(): _value_of(block[2:]) for block in labelled}
        is_damaged = len(blocks) != _VALUE_COUNT + 1 or len(values) < len(labelled)
        return ZeissRecord(name, code, values, point.startswith("T"), is_damaged)


def _value_of(text: str) -> Value:
    """A length has its unit after it, which shows that it is whole."""
    number, _, unit = text.strip().rpartition(" ")
    return Value(number, _UNITS[unit]) if unit in _UNITS else Value(spoiled(text))

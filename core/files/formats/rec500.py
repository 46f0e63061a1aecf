"""Zeiss REC 500: fixed columns for the address, the point and three values. It states no unit."""

from __future__ import annotations

import re

from ..base.input_file import InputFile
from ..base.instrument_reader import spoiled
from ..base.zeiss_records import MARKING_WIDTH, Value, ZeissRecord, ZeissRecordReader, name_and_code
from ..majority import is_majority

_RECORD = re.compile(r"\s*\d{1,4} (?P<rest>.*)")
# After the address. Each block has a blank, a label of two characters, and a number that ends with the block.
_BLOCKS = (slice(27, 42), slice(42, 58), slice(58, 70))
_WHOLE_BLOCK = re.compile(r" [A-Za-z][\w ] *[+-]?\d+\.\d+")
_SURE_LABELS = ({"X", "Y"}, {"N", "E"}, {"Hz"})


def is_rec500(file: InputFile) -> bool:
    records = [_record_of(text) for text in file.first_records if text != "END"]
    whole = [record for record in records if record is not None and not record.is_damaged]
    has_sure_labels = any(labels <= record.values.keys() for record in whole for labels in _SURE_LABELS)
    return has_sure_labels and is_majority(record in whole for record in records)


class Rec500Reader(ZeissRecordReader):
    format_name = "REC 500"
    _joined_point = re.compile(r"^.{76,}[XYN] +-?\d")

    def _parse(self, text: str) -> ZeissRecord | None:
        return _record_of(text)


def _record_of(text: str) -> ZeissRecord | None:
    match = _RECORD.match(text)
    if match is None:
        return None
    rest = match["rest"].rstrip()
    marking, values = rest[:MARKING_WIDTH], {}
    is_damaged = len(rest) > _BLOCKS[-1].stop + 2  # a mark for an error may follow
    for columns in _BLOCKS:
        block = rest[columns]
        if block.strip():
            is_whole = len(block) == columns.stop - columns.start and _WHOLE_BLOCK.fullmatch(block)
            values[block.lstrip()[:2].strip()] = Value(block[3:] if is_whole else spoiled(block))
            is_damaged = is_damaged or not is_whole
    # A remark starts at the left edge, and a point's name seldom does.
    is_text = not marking.strip() or marking[0] != " "
    has_plan = any(labels <= values.keys() for labels in _SURE_LABELS[:2])
    return ZeissRecord(*name_and_code(marking), values, is_text and not has_plan, is_damaged)

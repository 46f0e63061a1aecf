"""What the formats of Zeiss share: a record names a point, and has up to three values, each with a label."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from typing import NamedTuple

from ...messages import tr
from ..tables.rows import Row
from ..text.text_file import NumberedLine
from .instrument_reader import EAST_FIRST, NORTH_FIRST, EitherOrderReader
from .skipped import LineKind

MARKING_WIDTH = 27  # of the block with a point's name and code
# The labels of the plan, in the order of the record; and what they say of that order.
_PLAN_LABELS = {("X", "Y"): None, ("Y", "X"): None, ("N", "E"): NORTH_FIRST, ("E", "N"): EAST_FIRST}
_LOCAL_LABELS = ("x", "y", "n", "e")  # in the system of one task, such as a line's offsets
_OBSERVATION_LABELS = ("SD", "HD", "D", "Hz", "V1", "V2", "V3", "V4", "h", "R", "Rb", "Rf", "Rz")
_HEIGHT_LABELS = ("Z", "H")
# Where the instruments have the end of the name and of the code (Elta), or the start of the name (Trimble).
_ELTA_NAME_END, _ELTA_CODE_END, _TRIMBLE_NAME_START = 19, 24, 15


class Value(NamedTuple):
    number: str
    unit: float | None = None  # in metres


class ZeissRecord(NamedTuple):
    name: str
    code: str
    values: dict[str, Value]  # by label, in the record's order
    is_text: bool = False  # it has a remark in the place of a point's name
    is_damaged: bool = False


class ZeissRecordReader(EitherOrderReader):
    _plan_labels: tuple[str, str] | None = None  # of the file's first point

    @abstractmethod
    def _parse(self, text: str) -> ZeissRecord | None:
        """None for a line that is no record."""

    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        for number, text in lines:
            record = self._parse(text)
            if record is None:
                self._skip_unknown(number, text)
            elif not record.is_text and self._is_point(record):
                yield Row(number, [record.name, record.code, *self._lengths(record)], text)
            elif record.is_damaged or record.values.keys() & (*"XYN", *_LOCAL_LABELS):
                self.skipped.add(LineKind.POSSIBLE_POINT, number, text)
            elif record.values.keys() & _OBSERVATION_LABELS:
                self._skip_observation(number, "" if record.is_text else record.name)
            else:
                self.skipped.add(LineKind.HEADER if record.is_text else LineKind.OTHER_RECORD, number)

    def _is_point(self, record: ZeissRecord) -> bool:
        labels = tuple(record.values)[:2]
        if self._plan_labels is None and len(labels) == 2 and labels in _PLAN_LABELS:
            self._plan_labels = labels
            self.notes.append(
                tr("The first coordinate is {first}, the second {second}.").format(first=labels[0], second=labels[1])
            )
        # E alone is the horizontal distance of old instruments.
        return any(label in record.values for label in self._plan_labels or () if label != "E")

    def _lengths(self, record: ZeissRecord) -> list[str]:
        labels = self._plan_labels or ("X", "Y")
        height_label = next((label for label in record.values if label in _HEIGHT_LABELS), "Z")
        lengths = [self._length(*record.values.get(label, Value(""))) for label in (*labels, height_label)]
        if record.is_damaged and not lengths[2]:
            lengths[2] = "…"  # it may have had a height
        return self._in_first_order(lengths, _PLAN_LABELS[labels])


def name_and_code(marking: str) -> tuple[str, str]:
    """Each instrument divides the block in its own way. Where that is not known, all of it is the name."""
    marking = marking.ljust(MARKING_WIDTH)
    if marking[MARKING_WIDTH - 1] != " ":
        has_long_name = " " not in marking[_TRIMBLE_NAME_START - 1 : _TRIMBLE_NAME_START + 1]
        start = marking.rfind(" ") + 1 if has_long_name else _TRIMBLE_NAME_START
        name, code = marking[start:], marking[:start]
    elif marking[0] == " " and marking[_ELTA_NAME_END - 1] != " " and not marking[_ELTA_CODE_END:].strip():
        name, code = marking[:_ELTA_NAME_END], marking[_ELTA_NAME_END:]
    else:
        name, code = marking, ""
    return " ".join(name.split()), " ".join(code.split())

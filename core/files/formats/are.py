"""Geodimeter's area and job files: each line is label=value, and a point takes several lines."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..base.input_file import InputFile
from ..base.instrument_reader import NORTH_FIRST, EitherOrderReader, strict_number
from ..base.skipped import LineKind
from ..majority import is_majority
from ..tables.rows import Row
from ..text.text_file import NumberedLine

_LINE = re.compile(r"\s*(?P<label>\d{1,3})\s*=(?P<value>.*)")
_NAME, _CODE, _NORTH, _EAST, _HEIGHT = "5", "4", "37", "38", "39"
_SET_UP_NAMES = ("2", "62")  # of the station and of its reference object
_NAMES = (_NAME, *_SET_UP_NAMES)
_POINT_LABELS = (*_NAMES, _CODE, _NORTH, _EAST, _HEIGHT)
# Heights of the instrument and the target, angles and distances.
_OBSERVATION_LABELS = ("3", "6", "7", "8", "9", "10", "11", "16", "17", "18", "19", "21", "24", "25")

_Group = dict[str, NumberedLine]  # the lines of one point, by label


def is_are(file: InputFile) -> bool:
    labels = list(map(_label_of, file.first_records))
    return is_majority(labels) and not {*labels}.isdisjoint(_NAMES) and not {*labels}.isdisjoint((_NORTH, "7"))


class AreReader(EitherOrderReader):
    format_name = "ARE"
    _joined_point = re.compile(r"^[^=]*=.*(5|37|38|39)=")

    def __init__(self, file: InputFile) -> None:
        # The surveyor chooses the order of the labels, so a code may stand before its name.
        labels = (label for label in map(_label_of, file.first_records) if label in (_NAME, _CODE))
        self._has_code_first = next(labels, _NAME) == _CODE
        super().__init__(file)

    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        group: _Group = {}
        for number, text in lines:
            label = _label_of(text)
            if label in _POINT_LABELS:
                if self._starts_group(label, group):
                    yield from self._row_of(group)
                    group = {}
                group[label] = (number, text)
            elif label in _OBSERVATION_LABELS:
                self._skip_observation(number)
            elif label:
                self.skipped.add(LineKind.HEADER, number)
            else:  # one number can be a coordinate here
                self.skipped.add(LineKind.POSSIBLE_POINT if re.search(r"\d", text) else LineKind.HEADER, number, text)
        yield from self._row_of(group)

    def _starts_group(self, label: str, group: _Group) -> bool:
        if self._has_code_first and label == _CODE:
            return True
        follows_own_code = self._has_code_first and label == _NAME and list(group) == [_CODE]
        return label in group or (label in _NAMES and not follows_own_code)

    def _row_of(self, group: _Group) -> Iterator[Row]:
        """One row, or none."""
        values = {label: text.partition("=")[2].strip() for label, (_, text) in group.items()}
        name = next((values[label] for label in _NAMES if label in values), "")
        lines = list(group.values())
        if group.keys() & _SET_UP_NAMES or not group.keys() & (_NORTH, _EAST):
            for number, _ in lines:
                self._skip_observation(number, name)
            return
        numbers = self._with_cut_spoiled([values.get(label, "") for label in (_NORTH, _EAST, _HEIGHT)], *lines[-1])
        lengths = self._in_first_order(list(map(strict_number, numbers)), NORTH_FIRST)
        yield Row(lines[0][0], [name, values.get(_CODE, ""), *lengths], "\n".join(text for _, text in lines))


def _label_of(text: str) -> str:
    match = _LINE.match(text)
    return str(int(match["label"])) if match else ""

"""Nikon RAW, which Trimble, Spectra, South and Ruide instruments write too: records with commas, as in

UP,name,id,north,east,height,code. The comments, CO, state the unit and may put the easting first.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..base.input_file import InputFile
from ..base.instrument_reader import EAST_FIRST, NORTH_FIRST, EitherOrderReader, is_number, spoiled
from ..base.metadata import FOOT, US_SURVEY_FOOT
from ..base.skipped import LineKind
from ..majority import is_majority
from ..tables.rows import Row, padded
from ..text.text_file import NumberedLine

_POINT_RECORDS = ("UP", "MP", "CC", "RE", "MC")  # uploaded, typed, computed, resected, measured
_OBSERVATION_RECORDS = ("ST", "SS", "CP", "SO", "F1", "F2")
_COMMENT = "CO"
_RECORD = re.compile(rf"\*?({'|'.join((_COMMENT, *_POINT_RECORDS, *_OBSERVATION_RECORDS))})\s*,")
_OWN_COMMENT = re.compile(r"CO\s*,.{0,40}(raw data|Dist Units\s*:|Coord Order\s*:)", re.IGNORECASE)
_SHOT = re.compile(r"(SS|F1|F2),[^,]*(,[\d. -]*){4}, ?\d\d:\d\d:\d\d(,|$)")
_STATION = re.compile(r"ST(,[^,]*){4}(,[\d. -]+){3}$")
_ORDERS = {"NE": NORTH_FIRST, "EN": EAST_FIRST}


def is_nikon(file: InputFile) -> bool:
    """A table may have codes such as CP in its first column, but not the comments or the set-ups."""
    records = file.first_records
    has_set_up = any(map(_STATION.match, records)) and any(map(_SHOT.match, records))
    return is_majority(map(_RECORD.match, records)) and (has_set_up or any(map(_OWN_COMMENT.match, records)))


class NikonReader(EitherOrderReader):
    format_name = "Nikon RAW"
    _joined_point = re.compile(r"^(CO,|([^,]*,){6}).*(UP|MP|CC|RE|MC),[^,]{0,40},[^,]{0,40}(,[\d. -]{1,30}){2},")

    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        unit: float | None = None
        roles: tuple[str, ...] | None = None
        for number, text in lines:
            kind, *values = (value.strip() for value in padded(text.split(","), 2))
            if kind in _POINT_RECORDS:
                yield Row(number, self._point_cells(values, (number, text), unit, roles), text)
            elif kind in _OBSERVATION_RECORDS:
                self._skip_observation(number, values[0])
            elif kind == _COMMENT:
                setting, _, value = (part.strip().upper() for part in values[0].partition(":"))
                if setting == "DIST UNITS":
                    unit = _unit_of(value)
                elif setting == "COORD ORDER":
                    roles = _ORDERS.get(value[:2])  # XYZ and YXZ settle nothing
                self.skipped.add(LineKind.HEADER, number)
            elif kind.lstrip("*") in _OBSERVATION_RECORDS:
                self._skip_observation(number)
            else:
                self._skip_unknown(number, text)

    def _point_cells(
        self, values: list[str], line: NumberedLine, unit: float | None, roles: tuple[str, ...] | None
    ) -> list[str]:
        name, point_id, first, second, height, code, *rest = padded(values, 6)
        numbers = self._with_cut_spoiled([first, second, height], *line)
        if any(rest) and is_number(code):  # a comma too many has moved the values
            numbers = list(map(spoiled, numbers))
        lengths = [self._length(number, unit) for number in numbers]
        return [name or point_id, ",".join([code, *rest]).rstrip(","), *self._in_first_order(lengths, roles)]


def _unit_of(words: str) -> float | None:
    if words.startswith("M"):
        return 1.0
    if "F" not in words:
        return None
    return US_SURVEY_FOOT if "US" in words else FOOT

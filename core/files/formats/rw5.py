"""RW5 of Carlson SurvCE and TDS: a log of records with commas, in which each value starts with its label.

A later record of a point replaces an earlier, so every point's name is held in memory.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...messages import InputError, tr
from ..base.coordinates import Coordinates
from ..base.input_file import InputFile
from ..base.instrument_reader import InstrumentReader, is_number, spoiled
from ..base.metadata import FOOT, US_SURVEY_FOOT, FileMetadata
from ..base.skipped import LineKind
from ..majority import is_majority
from ..tables.axis_order import RateLayout
from ..tables.layout import Layout
from ..tables.rows import Row
from ..text.text_file import NumberedLine

_GPS, _STATION, _DELETION = "GPS", "OC", "DP"
_FROM_GPS = ("GS", "--GS")  # the grid coordinates that the program made of a GPS record
_GRID_RECORDS = ("SP", "AP", "GR", _STATION, *_FROM_GPS)
_SHOTS = ("SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF", "SK")
_OTHER_OBSERVATIONS = ("BK", "LS", "OF", "RS", "RE", "RD", "MD", "BP", "EP", "AH", "BL", "CV", "G0", "G1", "G2", "G3")
_SETTINGS = ("JB", "MO", "CS", "EQ", "ES", "PJ", "DT", "HA", "VA", "ST")
_OTHER_RECORDS = ("AT", "FC", "CF", "DL", "DE", "SD", "SL", "SR", "CT", "RP", "GK", _DELETION)  # attributes, stake-out
_UNITS = {"0": FOOT, "1": 1.0, "2": US_SURVEY_FOOT}
_SAME_LENGTH = 0.001  # a station's record has fewer decimals than its point's

_RECORD = re.compile(r"--|[A-Z][A-Z\d]S?,[A-Z]")
_OWN_RECORD = re.compile(
    r"JB,NM.*,DT|MO,AD\d,UN\d|(SP,PN|(--)?GS,PN|OC,OP)[^,]*,N ?[ \d.-]+,E |GPS,PN[^,]*,LA|SS,OP[^,]*,FP"
)
_VALUE = re.compile(r"(PN|OP|FP|EL|LA|LN|UN|[NE](?![A-Z]))(.*)")
_POINT_IN_NOTE = re.compile(r"--\s*(SP|GS|AP).{0,40},N ?[\d. -]+,E")
_PACKED_ANGLE = re.compile(r"(?P<sign>[+-]?)(?P<degrees>\d{1,3})\.(?P<digits>\d{1,20})")


def is_rw5(file: InputFile) -> bool:
    return is_majority(map(_RECORD.match, file.first_records)) and any(map(_OWN_RECORD.match, file.first_records))


class _Record(NamedTuple):
    kind: str
    values: dict[str, str]  # by label
    note: str
    has_stray_number: bool  # as after a decimal comma

    @property
    def name(self) -> str:
        return self.values.get("PN") or self.values.get("OP", "")

    @property
    def grid_numbers(self) -> list[str]:
        return [self.values.get(label, "") for label in ("N", "E", "EL")]


class _Latest(NamedTuple):
    """The record that stands for a point."""

    line: int
    grid_numbers: str  # with commas between them


class Rw5Reader(InstrumentReader):
    format_name = "RW5"
    _joined_point = re.compile(r"...(SP|GS|AP|GR|GPS),PN")
    can_hold_degrees = True

    def __init__(self, file: InputFile) -> None:
        self._coordinates = Coordinates.GRID
        self._latest: dict[str, _Latest] | None = None
        self._has_grid_records = self._has_gps_records = False
        super().__init__(file)

    def layout(self, coordinates: Coordinates, rate: RateLayout) -> Layout:
        if coordinates.are_angles and not self._has_gps_records:
            raise InputError(
                tr(
                    'The file has no latitudes and longitudes. Set "Coordinates" (COORDINATES) to grid coordinates or '
                    "to a site system."
                )
            )
        if not coordinates.are_angles and not self._has_grid_records:
            raise InputError(
                tr('The file has only latitudes and longitudes. Set "Coordinates" (COORDINATES) to degrees.')
            )
        if coordinates.are_angles != self._coordinates.are_angles:
            self._change_kind(coordinates)
        self._coordinates = coordinates
        return super().layout(coordinates, rate)

    def _change_kind(self, coordinates: Coordinates) -> None:
        """A GPS record is on WGS 84 by the format's description, and has the ellipsoidal height of the antenna."""
        self._coordinates, self._latest = coordinates, None
        warning = tr(
            "No heights were read: GPS records have the ellipsoidal height of the antenna, which is in the field "
            "antenna_height. The file's grid coordinates have the heights of the points."
        )
        if coordinates.are_angles:
            self.metadata, self.extra_titles = FileMetadata(crs="EPSG:4326"), ("antenna_height",)
            self.roles = ("name", "code", "north", "east")
            self.warnings.append(warning)
        else:
            self.metadata, self.extra_titles, self.roles = FileMetadata(), (), InstrumentReader.roles
            self.warnings.remove(warning)
        self.has_rows()  # which finds the unit

    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        if self._latest is None:
            self._latest = self._find_latest()
        latest, unit = self._latest, None
        for number, text in lines:
            record = _record_of(text)
            # Some programs turn the first records into notes.
            if record.kind == "MO" or (record.kind == "--MO" and unit is None):
                unit = _UNITS.get(record.values.get("UN", ""))
            if record.kind != _GPS and record.kind not in _GRID_RECORDS:
                self._skip(record, number, text)
            elif not record.name or (record.name in latest and latest[record.name].line == number):
                yield Row(number, [record.name, record.note, *self._numbers(record, unit, (number, text))], text)
            elif record.kind == _STATION:
                self._skip_observation(number)
            else:
                self.skipped.add(LineKind.OTHER_RECORD if self._is_twin(record) else LineKind.WITHDRAWN, number)

    def _find_latest(self) -> dict[str, _Latest]:
        latest: dict[str, _Latest] = {}
        for number, text in self._filled_lines():
            record = _record_of(text)
            if record.kind == _DELETION:
                latest.pop(record.name, None)
            elif record.kind == _GPS or record.kind in _GRID_RECORDS:
                self._has_gps_records |= record.kind == _GPS
                self._has_grid_records |= record.kind != _GPS
                if self._replaces(record, latest.get(record.name)):
                    latest[record.name] = _Latest(number, ",".join(record.grid_numbers))
        return latest

    def _replaces(self, record: _Record, earlier: _Latest | None) -> bool:
        """A point with only the other kind of coordinates keeps that record, and so becomes a row that fails."""
        if earlier is None:
            return True
        if record.kind == _STATION and not self._coordinates.are_angles:
            return _has_moved(record.grid_numbers, earlier.grid_numbers.split(","))
        return record.kind != _STATION and not self._is_twin(record)

    def _is_twin(self, record: _Record) -> bool:
        """A GPS point has two records, of which one is not wanted."""
        return record.kind in _FROM_GPS if self._coordinates.are_angles else record.kind == _GPS

    def _numbers(self, record: _Record, unit: float | None, line: NumberedLine) -> list[str]:
        if (record.kind == _GPS) != self._coordinates.are_angles:
            return ["", "", ""]
        labels = ("LA", "LN") if record.kind == _GPS else ("N", "E")
        numbers = self._with_cut_spoiled([record.values.get(label, "") for label in (*labels, "EL")], *line)
        if record.has_stray_number:
            return list(map(spoiled, numbers))
        if record.kind == _GPS:
            return [self._angle(numbers[0], "NS"), self._angle(numbers[1], "EW"), numbers[2]]
        return [self._length(number, unit) for number in numbers]

    def _angle(self, packed: str, hemispheres: str) -> str:
        """The format says that it is DD.MMSS, so either choice of degrees reads it as that."""
        match = _PACKED_ANGLE.fullmatch(packed)
        if match is None:
            return spoiled(packed)
        if self._coordinates == Coordinates.PACKED:
            return packed
        digits, hemisphere = match["digits"].ljust(5, "0"), hemispheres[match["sign"] == "-"]
        return f"{match['degrees']}°{digits[:2]}′{digits[2:4]}.{digits[4:]}″{hemisphere}"

    def _skip(self, record: _Record, line: int, text: str) -> None:
        if record.kind in _SHOTS or record.kind in _OTHER_OBSERVATIONS:
            self._skip_observation(line, record.values.get("FP", "") if record.kind in _SHOTS else "")
        elif _POINT_IN_NOTE.match(text.strip()):
            self.skipped.add(LineKind.POSSIBLE_POINT, line, text)
        elif record.kind.startswith("--") or record.kind in _SETTINGS:
            self.skipped.add(LineKind.HEADER, line)
        elif record.kind in _OTHER_RECORDS:
            self.skipped.add(LineKind.OTHER_RECORD, line)
        else:
            self._skip_unknown(line, text)


def _record_of(text: str) -> _Record:
    body, _, note = text.partition(",--")
    kind, *fields = (field.strip() for field in body.split(","))
    values = {match[1]: match[2].strip() for field in fields if (match := _VALUE.match(field))}
    return _Record(kind, values, note.strip(), any(map(is_number, fields)))


def _has_moved(numbers: list[str], earlier_numbers: list[str]) -> bool:
    """A value that the later record lacks has not moved."""
    return any(
        is_number(number) and (not is_number(earlier) or abs(float(number) - float(earlier)) > _SAME_LENGTH)
        for number, earlier in zip(numbers, earlier_numbers)
    )

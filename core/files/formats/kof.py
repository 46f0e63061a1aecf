"""Norwegian KOF files: fixed columns, in which the records numbered 05 are points."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from ...messages import InputError, tr
from ...shapes.shape import Shape, ShapeKind
from ..base.fixed_width import with_cut_number_spoiled
from ..base.input_file import InputFile
from ..base.metadata import FileMetadata
from ..base.reader import RecordReader, raw_observations_error
from ..base.skipped import LineKind, Skipped
from ..base.writer import OutputSettings, SurveyPoint, Writer, on_one_line
from ..linework.kof_lines import Instruction, LinePoint, Property, kof_shapes, line_point, shape_kinds
from ..tables.given_columns import is_east_first
from ..tables.rows import Row, has_two_numbers, is_numeric, padded

_COMMENT_RECORD, _HEADER_RECORD, _POINT_RECORD, _PROPERTY_RECORD, _INSTRUCTION_RECORD = "00", "01", "05", "08", "09"
_ELLIPSOIDAL_RECORD = "50"  # like 05, with an ellipsoidal height
_POINT_RECORDS = (_POINT_RECORD, _ELLIPSOIDAL_RECORD)
_SATELLITE_POINTS = ("32", "35", "42", "45")  # in degrees, or geocentric
_OBSERVED_POINTS = ("03", "04", "33", "43")
_OBSERVATION_RECORDS = (*_OBSERVED_POINTS, "84")  # with levelling
# The other records of Norkart's "KOF spesifikasjon" 2.00.
_KIND_OF_RECORD = {
    **dict.fromkeys((_COMMENT_RECORD, _HEADER_RECORD, "11", "20"), LineKind.HEADER),
    **dict.fromkeys((*_OBSERVATION_RECORDS, "02", "31", "41", "44", "46", "47", "82"), LineKind.OBSERVATION),
    **dict.fromkeys(("06", _PROPERTY_RECORD, _INSTRUCTION_RECORD, "12", "51", "85"), LineKind.OTHER_RECORD),
    **dict.fromkeys(_SATELLITE_POINTS, LineKind.POSSIBLE_POINT),
}
# The columns of a point record. A blank follows each, and then a remark.
_NAME, _CODE, _NORTH, _EAST, _HEIGHT = slice(4, 14), slice(15, 23), slice(24, 36), slice(37, 48), slice(49, 57)
_POINT_COLUMNS = (_NAME, _CODE, _NORTH, _EAST, _HEIGHT)
_REMARK_START = 58
_SYSTEM_COLUMN = slice(30, 38)  # of a header record

# KOF's first and last number of a run of coordinate systems, and the EPSG code of the first.
_SYSTEM_RUNS = (
    (1, 8, 27391),  # NGO 1948
    (19, 26, 25829),  # UTM on EUREF89
    (31, 36, 23031),  # UTM on ED50
    (59, 66, 32629),  # UTM on WGS 84
    (205, 230, 5105),  # NTM
)
_EPSG_OF_SYSTEM = {
    system: first_code + system - first for first, last, first_code in _SYSTEM_RUNS for system in range(first, last + 1)
}
_SYSTEM_OF_EPSG = {code: system for system, code in _EPSG_OF_SYSTEM.items()}

_RECORD_NUMBER = re.compile(r"(\d\d)([\s_]|$)")
_AXIS_ORDER = re.compile(r"\s?01\s.*\$(\d)")  # the first digit after a header's $
_EAST_FIRST = "2"
_DISTANCES_IN_FEET = re.compile(r".*\$\d\d2")
_INSTRUCTION = re.compile(r"\s*09[\s_]+(\d\d)(?![^\s!])")  # instruments also write free text in a record 09
_PROPERTY = re.compile(r"\s*08[\s_]+(\d{3})\s+([^\s!]*)")
_EPSG_CODE = re.compile(r"\b(?:EPSG|SRID)\W{0,4}(\d{4,5})\b", re.IGNORECASE)
_SINGLE_POINT = re.compile(r"37(?!\S)")  # a remark that takes its point out of the line that is being measured
_DECIMAL_NUMBER = re.compile(r"-?\d+[.,]\d+")
_LEAST_WITH_TWO_DIGIT_PREFIX = 10_000_000  # an easting, in metres


def is_kof(file: InputFile) -> bool:
    lines = [text for _, text in file.first_lines]
    if any(map(_AXIS_ORDER.match, lines)):
        return True
    measured = (*_POINT_RECORDS, *_OBSERVATION_RECORDS, *_SATELLITE_POINTS)
    return file.extension == ".kof" and any(_record_of(text) in measured for text in lines)


class KofReader(RecordReader):
    format_name = "KOF"
    extra_titles = ("remark",)

    def __init__(self, file: InputFile) -> None:
        super().__init__(file.text.line_count)
        self._text = file.text
        self._is_east_first_by_user: bool | None = None
        self._headers: set[_Header] = set()
        self._records: set[str] = set()  # the numbers that occur
        self._codes_in_comments: set[str] = set()
        self.shape_kinds = frozenset(shape_kinds(self._survey()))
        self.notes.append(self._text.describe())
        self.metadata = FileMetadata(crs=self._stated_crs())
        if self._records.isdisjoint(_POINT_RECORDS):
            raise self._no_points_error()
        if _ELLIPSOIDAL_RECORD in self._records:
            self.warnings.append(tr("The heights of KOF's records 50 are above the ellipsoid, not above sea level."))
        if any(header.is_in_feet for header in self._headers):
            message = tr("The KOF file says that its distances are in feet. Its coordinates were not converted.")
            self.warnings.append(message)

    def _survey(self) -> Iterator[int | None]:
        """Notes what the file states. Gives the code of each instruction, and None for each point."""
        for _, text in self._text.lines():
            record = _record_of(text)
            self._records.add(record)
            if record in _POINT_RECORDS:
                yield None
            elif record == _HEADER_RECORD:
                self._headers.add(_header_in(text))
            elif record == _COMMENT_RECORD:
                self._codes_in_comments.update(_EPSG_CODE.findall(text))
            elif instruction := _INSTRUCTION.match(text):
                yield int(instruction[1])

    def _no_points_error(self) -> InputError:
        if not self._records.isdisjoint(_OBSERVATION_RECORDS):
            return raw_observations_error(self.format_name)
        if not self._records.isdisjoint(_SATELLITE_POINTS):
            message = tr(
                "This KOF file has its points in degrees or as geocentric coordinates, which are not read from KOF. "
                "Export them in a grid, as 05 records."
            )
            return InputError(message)
        return InputError(tr("The {kind} file holds no points.").format(kind=self.format_name))

    def _stated_crs(self) -> str:
        systems = sorted({header.system for header in self._headers} - {0})
        if not systems:
            return f"EPSG:{min(self._codes_in_comments)}" if len(self._codes_in_comments) == 1 else ""
        if len(systems) > 1:
            message = tr(
                "The KOF file has parts in several coordinate systems ({numbers}). Divide it at its 01 records."
            )
            raise InputError(message.format(numbers=", ".join(map(str, systems))))
        if systems[0] not in _EPSG_OF_SYSTEM:
            message = tr(
                "The KOF file names coordinate system {number}, which is not known here. Check your choice of grid."
            )
            self.warnings.append(message.format(number=systems[0]))
            return ""
        return f"EPSG:{_EPSG_OF_SYSTEM[systems[0]]}"

    def use_columns(self, columns: str) -> None:
        self._is_east_first_by_user = is_east_first(columns)
        if any(header.is_east_first not in (None, self._is_east_first_by_user) for header in self._headers):
            self.warnings.append(
                tr('The KOF file states another order of the axes than "Columns" (COLUMNS), which was used.')
            )

    def rows(self) -> Iterator[Row]:
        self.skipped = Skipped()
        for number, text, record, east_first in self._lines():
            if record in _POINT_RECORDS:
                yield Row(number, _point_cells(text, east_first), text)
            elif kind := _kind_of(text, record):
                self.skipped.add(kind, number, text)
            elif text.strip():
                yield Row(number, [text.strip()], text)

    def shapes(self, kind: ShapeKind) -> Iterator[Shape]:
        return kof_shapes(self._line_records() if kind in self.shape_kinds else (), kind)

    def _lines(self) -> Iterator[tuple[int, str, str, bool]]:
        """Each line's number, text and record, and whether the easting comes first there."""
        east_first = bool(self._is_east_first_by_user)
        for number, text in self._text.lines():
            record = _record_of(text)
            if record == _HEADER_RECORD and self._is_east_first_by_user is None:
                stated_order = _states_east_first(text)
                east_first = east_first if stated_order is None else stated_order
            yield number, text, record, east_first

    def _line_records(self) -> Iterator[Instruction | Property | LinePoint]:
        for number, text, record, east_first in self._lines():
            if record in _POINT_RECORDS:
                cells = _point_cells(text, east_first)
                if not _SINGLE_POINT.match(cells[-1]):
                    yield line_point(number, cells)
            elif record in _OBSERVED_POINTS:
                yield LinePoint(number)
            elif instruction := _INSTRUCTION.match(text):
                yield Instruction(int(instruction[1]))
            elif stated := _PROPERTY.match(text):
                yield Property(int(stated[1]), stated[2])
            elif _kind_of(text, record) in (None, LineKind.POSSIBLE_POINT) and has_two_numbers(text.split()):
                yield LinePoint(number)  # in degrees, or with a damaged record number


def _kind_of(text: str, record: str) -> LineKind | None:
    """Of a line that is no point record. None if it is no record at all."""
    text = text.strip()
    if text.startswith("!") or (record == _INSTRUCTION_RECORD and not _INSTRUCTION.match(text)):
        return LineKind.HEADER
    if record in _KIND_OF_RECORD:
        return _KIND_OF_RECORD[record]
    if record:
        return LineKind.POSSIBLE_POINT if has_two_numbers(text[3:].split()) else LineKind.OTHER_RECORD
    if not text.startswith("-"):
        return None
    # A minus switches a record off. It also marks the rulers that show the columns.
    switched_off, words = _record_of(text[1:]), text.split()
    if not has_two_numbers(words[1:] if switched_off else words):
        return LineKind.HEADER
    if switched_off in (*_POINT_RECORDS, *_SATELLITE_POINTS):
        return LineKind.WITHDRAWN
    return _KIND_OF_RECORD.get(switched_off, LineKind.POSSIBLE_POINT)


def _record_of(text: str) -> str:
    match = _RECORD_NUMBER.match(text.lstrip())
    return match[1] if match else ""


class _Header(NamedTuple):
    """What a record 01 states."""

    system: int  # 0 for none
    is_east_first: bool | None
    is_in_feet: bool


def _header_in(text: str) -> _Header:
    system = _aligned(text)[_SYSTEM_COLUMN].strip()
    is_in_feet = bool(_DISTANCES_IN_FEET.match(text))
    return _Header(int(system) if system.isdecimal() else 0, _states_east_first(text), is_in_feet)


def _states_east_first(text: str) -> bool | None:
    """None unless the line is a header that states the order of the axes."""
    match = _AXIS_ORDER.match(text)
    return match[1] == _EAST_FIRST if match else None


def _aligned(text: str) -> str:
    """With the one blank before the record's number from which the columns are counted."""
    return " " + text.lstrip()


def _point_cells(text: str, east_first: bool) -> list[str]:
    """Name, code, north, east, height and remark."""
    name, code, *numbers, remark = _cells_by_columns(text) or _cells_by_words(text)
    ends_with_a_column = len(_aligned(text).rstrip()) in (column.stop for column in _POINT_COLUMNS)
    if not remark and not ends_with_a_column:
        numbers = with_cut_number_spoiled(numbers, text)
    first, second, height = numbers
    north, east = (second, first) if east_first else (first, second)
    return [name, code, north, east, height, remark]


def _cells_by_columns(text: str) -> list[str] | None:
    """None if the values do not stand in their columns."""
    line = _aligned(text).ljust(_REMARK_START)
    if any(line[column.stop] != " " for column in _POINT_COLUMNS):
        return None
    name, code, north, east, height = (line[column].strip() for column in _POINT_COLUMNS)
    coordinates = [cell for cell in (north, east) if cell]
    if not coordinates or " " in north + east + height or not all(map(is_numeric, coordinates)):
        return None
    if len(coordinates) == 1:  # with the other missing, it must end where its column does
        column = _NORTH if north else _EAST
        if line[column].endswith(" "):
            return None
    return [name, code, north, east, height, line[_REMARK_START:].strip()]


def _cells_by_words(text: str) -> list[str]:
    """For columns that are shifted, as when a name's letters take two bytes. Only coordinates have decimals."""
    words = text.split()[1:]
    with_decimals = (index for index in range(1, len(words)) if _DECIMAL_NUMBER.fullmatch(words[index]))
    first_number = next(with_decimals, len(words))
    labels, numbers = words[:first_number], words[first_number:]
    if len(labels) > 2:
        numbers = []  # after a spoiled first coordinate, the height must not move up into the second's column
    code = labels.pop() if len(labels) > 1 else ""
    north, east, height, *remark = padded(numbers, 3)
    return [" ".join(labels), code, north, east, height, " ".join(remark)]


class KofWriter(Writer):
    default_encoding = "Windows-1252"
    can_name_crs = True
    is_in_metres = True

    def first_lines(self, settings: OutputSettings) -> list[str]:
        if settings.unit != 1:
            raise InputError(tr("KOF is in metres. Choose a grid in metres."))
        self._encoding = settings.encoding
        system = _SYSTEM_OF_EPSG.get(settings.epsg or 0, "")
        self.has_named_crs = bool(system)
        job, version, municipality = "GK Tools", 2, "0000"
        return [f" {_HEADER_RECORD} {job:12} {date.today():%d%m%Y} {version:3} {system:>7} {municipality} $11100000000"]

    def point_line(self, point: SurveyPoint) -> str:
        name, code = on_one_line(point.name), on_one_line(point.code)
        north, east, height = self._north_east_height(point)
        shorten, fewer_decimals = tr("Shorten it."), tr("Give fewer decimals.")
        cure_for_east = fewer_decimals
        if abs(point.east) >= _LEAST_WITH_TWO_DIGIT_PREFIX:
            cure_for_east = tr("Choose a grid, or a form of the easting, without the zone prefix.")
        cells = [
            name + self._padding(name, _NAME, shorten),
            code + self._padding(code, _CODE, shorten),
            self._padding(north, _NORTH, fewer_decimals) + north,
            self._padding(east, _EAST, cure_for_east) + east,
            self._padding(height, _HEIGHT, fewer_decimals) + height,
        ]
        return f" {_POINT_RECORD} {' '.join(cells)}".rstrip()

    def _padding(self, cell: str, column: slice, cure: str) -> str:
        """The blanks that fill the column. They are counted in bytes, as other programs count."""
        width = column.stop - column.start
        byte_order_mark = "".encode(self._encoding)
        size = len(cell.encode(self._encoding, "replace")) - len(byte_order_mark)
        if size > width:
            message = tr("{value} does not fit KOF's column of {width} characters.").format(value=cell, width=width)
            raise InputError(f"{message} {cure}")
        return " " * (width - size)

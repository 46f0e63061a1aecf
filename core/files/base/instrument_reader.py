"""What the text formats of instruments share: a line is a record, and few of the records are points."""

from __future__ import annotations

import re
from abc import abstractmethod
from collections.abc import Iterator

from ...messages import InputError, tr
from ..tables.axis_order import RateLayout
from ..tables.given_columns import is_east_first
from ..tables.layout import Layout
from ..tables.rows import Row
from ..text.text_file import NumberedLine
from .coordinates import Coordinates
from .input_file import InputFile
from .observed import SkippedObservations
from .reader import RecordReader, raw_observations_error
from .skipped import LineKind

NORTH_FIRST = ("name", "code", "north", "east", "height")
EAST_FIRST = ("name", "code", "east", "north", "height")
_NUMBER = re.compile(r"[+-]?(\d{1,20}(\.\d{0,20})?|\.\d{1,20})", re.ASCII)
_DIGITS = re.compile(r"\d+(?:\.\d+)?")


class InstrumentReader(RecordReader):
    """A subclass writes `_records`. A row's cells are name, code, two coordinates and height."""

    skipped: SkippedObservations
    can_hold_degrees = False
    _joined_point: re.Pattern[str]  # finds a point's record inside a line, as after a lost line break

    def __init__(self, file: InputFile) -> None:
        self._text = file.record_text
        super().__init__(self._text.line_count)
        if file.encoding_doubt is None:
            self.notes.append(self._text.describe())
        elif not all("".join(row.cells).isascii() for row in self.rows()):
            raise file.encoding_doubt
        if not self.has_rows():
            self._handle_lack_of_points()

    @abstractmethod
    def _records(self, lines: Iterator[NumberedLine]) -> Iterator[Row]:
        """Of the lines that are not empty. Each is part of a row, or goes into `skipped`."""

    def rows(self) -> Iterator[Row]:
        skipped = self.skipped = SkippedObservations()
        for row in self._records(self._single_records()):
            skipped.locate(row.cells[0])
            yield row

    def layout(self, coordinates: Coordinates, rate: RateLayout) -> Layout:
        if coordinates.are_angles and not self.can_hold_degrees:
            message = tr(
                'A {kind} file holds no degrees. Set "Coordinates" (COORDINATES) to grid coordinates or to a site '
                "system."
            )
            raise InputError(message.format(kind=self.format_name))
        return super().layout(coordinates, rate)

    def _filled_lines(self) -> Iterator[NumberedLine]:
        return ((number, text) for number, text in self._text.lines() if text.strip())

    def _single_records(self) -> Iterator[NumberedLine]:
        for number, text in self._filled_lines():
            if self._joined_point.search(text.strip()):
                self.skipped.add(LineKind.POSSIBLE_POINT, number, text)
            else:
                yield number, text

    def _handle_lack_of_points(self) -> None:
        if self.skipped.counts[LineKind.OBSERVATION]:
            raise raw_observations_error(self.format_name)
        raise no_coordinates_error(self.format_name)

    def _skip_observation(self, line: int, name: str = "") -> None:
        """`name` is that of the target or the station."""
        self.skipped.add(LineKind.OBSERVATION, line)
        self.skipped.observe(name.strip())

    def _skip_unknown(self, line: int, text: str) -> None:
        could_be_point = len(_DIGITS.findall(text)) > 1
        self.skipped.add(LineKind.POSSIBLE_POINT if could_be_point else LineKind.HEADER, line, text)

    def _length(self, text: str, unit: float | None) -> str:
        """In the unit of the file's first length. `unit` is this one's, in metres, if the file states it."""
        text = strict_number(text)
        if unit is None or not is_number(text):
            return text
        file_unit = self.metadata.unit
        if file_unit is None:
            self.metadata = self.metadata._replace(unit=unit)
        elif unit != file_unit:
            return f"{float(text) * unit / file_unit:.6f}"
        return text

    def _with_cut_spoiled(self, numbers: list[str], line: int, text: str) -> list[str]:
        """Where the file ends in a number that has fewer decimals than the record's first."""
        last = max((index for index, number in enumerate(numbers) if number), default=0)
        ends_file = line == self.line_count and self._text.lacks_last_line_break and text.endswith(numbers[last])
        if ends_file and len(numbers[last].partition(".")[2]) < len(numbers[0].partition(".")[2]):
            return [*numbers[:last], f"{numbers[last]}…", *numbers[last + 1 :]]
        return numbers


class EitherOrderReader(InstrumentReader):
    """For a format that may have north or east first. Its cells keep the file's order, which COLUMNS can name."""

    _has_seen_point = False
    _stated_roles: tuple[str, ...] | None = None  # for the first point

    def use_columns(self, columns: str) -> None:
        self.roles = EAST_FIRST if is_east_first(columns) else NORTH_FIRST
        self.is_axis_order_known = True
        if self._stated_roles not in (None, self.roles):
            self.warnings.append(
                tr('The file states the other order of north and east. It was read as "Columns" (COLUMNS) says.')
            )

    def describe(self, layout: Layout) -> str:
        return tr("Format: {format}. Columns: {columns}.").format(format=self.format_name, columns=layout.describe())

    def _in_first_order(self, numbers: list[str], roles: tuple[str, ...] | None) -> list[str]:
        """Two coordinates and a height, in the order of the file's first point. `roles` is what is stated for these."""
        if not self._has_seen_point:
            self._has_seen_point, self._stated_roles = True, roles
            self.roles, self.is_axis_order_known = roles or NORTH_FIRST, roles is not None
        if roles == self._stated_roles:
            return numbers
        if roles is None or self._stated_roles is None:
            raise InputError(
                tr("The file joins jobs that may differ in their order of north and east. Import each on its own.")
            )
        return [numbers[1], numbers[0], numbers[2]]


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def spoiled(text: str) -> str:
    """A cell that shows its text, and is read as no number."""
    return f"[{text.strip()}]"


def strict_number(text: str) -> str:
    """An instrument writes no digit groups and no decimal comma, so those are damage. An empty text stays."""
    text = text.strip()
    return text if not text or is_number(text) else spoiled(text)


def no_coordinates_error(format_name: str) -> InputError:
    message = tr("This {kind} file holds no coordinates. Export the points again, with their coordinates.")
    return InputError(message.format(kind=format_name))

"""What every format's reader gives: rows of cells, what the cells hold, and what the file states."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from copy import copy
from itertools import islice

from ...messages import InputError, tr
from ...shapes.shape import Shape, ShapeKind
from ..tables.axis_order import RateLayout, in_likelier_order
from ..tables.layout import Layout
from ..tables.rows import Row, RowBatch, batched
from ..tables.sample import TableSample
from ..text.text_file import SAMPLE_ROWS
from .coordinates import Coordinates
from .metadata import FileMetadata
from .skipped import Skipped


class Reader(ABC):
    """A format derives from `RecordReader`, or from `TableReader` if its columns have to be detected.

    The constructor raises InputError for a file without points, so that nothing is written for it.
    """

    format_name = ""  # for the log
    table: TableSample | None = None  # only a `TableReader` has one
    shape_kinds: frozenset[ShapeKind] = frozenset()  # those that the file holds
    has_points = True  # if not, `rows` gives some vertices of the shapes, from which the grid is checked

    def __init__(self, line_count: int) -> None:
        self.line_count = line_count
        self.metadata = FileMetadata()
        self.skipped = Skipped()  # each pass of `rows` starts a new one
        self.notes: list[str] = []  # for the log
        self.warnings: list[str] = []

    @abstractmethod
    def rows(self) -> Iterator[Row]:
        """A row for each point, also for one that cannot be read. It streams, and may be called several times.

        Every other line that is not empty goes into `skipped`.
        """

    @abstractmethod
    def use_columns(self, columns: str) -> None:
        """Takes the parameter COLUMNS, if the user gave it, before any row is read."""

    @abstractmethod
    def layout(self, coordinates: Coordinates, rate: RateLayout) -> Layout:
        """What each cell of a row holds."""

    @abstractmethod
    def describe(self, layout: Layout) -> str:
        """How the file is read, for the log."""

    def unread_copy(self) -> Reader:
        """For a trial with other settings. Make it before COLUMNS is used. The file is not scanned again."""
        other = copy(self)
        other.notes, other.warnings = list(self.notes), list(self.warnings)
        return other

    def batches(self) -> Iterator[RowBatch]:
        return batched(self.rows())

    def shapes(self, kind: ShapeKind) -> Iterator[Shape]:
        """The file's lines, or its polygons. It streams, and may be called several times."""
        return iter(())

    def first_rows(self) -> list[Row]:
        return list(islice(self.rows(), SAMPLE_ROWS))

    def may_be_cut_in(self, line: int) -> bool:
        """Whether the file ends in that line, without a line break."""
        return False


class RecordReader(Reader):
    """For a format whose records say what each value is. A subclass sets `format_name`, and writes `rows`."""

    roles: tuple[str, ...] = ("name", "code", "north", "east", "height")  # of the cells that `rows` gives
    extra_titles: tuple[str, ...] = ()  # of any further cells, which become fields
    is_axis_order_known = True  # if not, the values decide which of north and east in `roles` is which

    def use_columns(self, columns: str) -> None:
        self.warnings.append(tr('"Columns" (COLUMNS) is not used: this format has fixed columns.'))

    def layout(self, coordinates: Coordinates, rate: RateLayout) -> Layout:
        if coordinates == Coordinates.GEOCENTRIC:
            raise InputError(
                tr('Geocentric coordinates are read from tables only. Change "Coordinates" (COORDINATES).')
            )
        roles = [*self.roles, *("" for _ in self.extra_titles)]
        titles = [*("" for _ in self.roles), *self.extra_titles]
        layout = Layout(roles, titles)
        return layout if self.is_axis_order_known else in_likelier_order(layout, rate)

    def describe(self, layout: Layout) -> str:
        return tr("Format: {format}.").format(format=self.format_name)

    def has_rows(self) -> bool:
        return next(self.rows(), None) is not None


def raw_observations_error(format_name: str) -> InputError:
    message = tr(
        "This {kind} file holds raw observations (angles and distances), and no coordinates. Compute the points in "
        "your survey program, and export those."
    )
    return InputError(message.format(kind=format_name))

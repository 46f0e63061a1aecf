"""What every format gives the reader: rows of cells, and what the file says about itself."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest
from typing import Callable, NamedTuple

import numpy as np

from ..maths import Integers
from ..messages import InputError, tr
from .cells import Row
from .detection import given_roles
from .table import MOST_COLUMNS, Table
from .text import SAMPLE_ROWS

_ROWS_PER_BATCH = 2048


class Rows(NamedTuple):
    """Many rows, by column."""

    lines: Sequence[int]
    texts: Sequence[str]
    columns: list[Sequence[str]]
    sizes: Integers  # no row has more cells
    row: Callable[[int], Row]

    @classmethod
    def of(cls, rows: list[Row]) -> Rows:
        lines, cells, texts = zip(*rows)
        columns = islice(zip_longest(*cells, fillvalue=""), MOST_COLUMNS)
        return cls(lines, texts, list(columns), np.fromiter(map(len, cells), int, len(rows)), rows.__getitem__)


def batched(rows: Iterator[Row]) -> Iterator[Rows]:
    while some := list(islice(rows, _ROWS_PER_BATCH)):
        yield Rows.of(some)


class Source(ABC):
    """A table's columns have to be detected. Other formats have `roles`."""

    format = ""
    table: Table | None = None
    roles: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()
    is_order_known = True  # of north and east in `roles`
    is_cass = False
    line_count = skipped = 0  # the latter counts records that are no points, as the rows are read
    height_title = ""  # any title in or above the header that speaks of heights
    preamble = ""  # the lines above the header
    ends_open = False  # without a line break
    crs = ""  # as the file states it: an EPSG code or WKT
    unit: float | None = None  # metres, if it states one

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.warnings: list[str] = []

    @abstractmethod
    def rows(self) -> Iterator[Row]: ...

    def batches(self) -> Iterator[Rows]:
        return batched(self.rows())

    def sample(self) -> list[Row]:
        return self.table.data if self.table else list(islice(self.rows(), SAMPLE_ROWS))

    def take_columns(self, columns: str) -> None:
        """For a format with `roles`."""
        self.warnings.append(tr("COLUMNS is not used: this format has fixed columns."))


def raw_observations(kind: str) -> InputError:
    message = tr(
        "This {kind} file holds raw observations (angles and distances), and no coordinates. Compute the points in "
        "your survey program, and export those."
    )
    return InputError(message.format(kind=kind))


def is_east_first(columns: str) -> bool:
    """Whether COLUMNS puts the easting first."""
    roles = given_roles(columns, is_degrees=False)
    return roles.index("east") < roles.index("north")

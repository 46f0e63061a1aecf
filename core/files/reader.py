"""Reads a point file: settles its format from the first lines, then streams its rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Callable

import numpy as np

from ..area import Area
from ..grids.unproject import Unprojector
from ..maths import Mask
from ..messages import InputError, tr
from . import kof
from .cells import SPACES, Row, delimiter_of, rows_of
from .detection import detected_layout, given_layout
from .layout import Layout
from .legacy import NAMES
from .record import Coordinates, Record, record_of
from .slips import checked_for_slips
from .table import Table
from .text import TextFile

_SAMPLE_LINES, _SAMPLE_SIZE = 300, 200_000
_LIKE_PACKED = re.compile(r"[+-]?\d{1,3}[.,][0-5]\d[0-5]\d*")
# Decimal degrees pass for DD.MMSS one time in three, so ten in a row are no chance.
_SURELY_PACKED = 10


class PointFile:
    """`frame` is what coordinates are judged by: a grid or, for degrees, the datum's area of use."""

    def __init__(
        self,
        path: Path,
        coordinates: Coordinates,
        frame: Unprojector | Area,
        columns: str = "",
        encoding: str = "",
        poll: Callable[[], None] = lambda: None,
    ) -> None:
        self._coordinates, self._frame = coordinates, frame
        self._text = TextFile(path, encoding, poll)
        self.line_count = self._text.line_count
        self.notes = [
            tr("Encoding: {encoding}.").format(encoding=NAMES.get(self._text.encoding, self._text.encoding.upper()))
        ]
        self.warnings: list[str] = []
        sample, suffix = self._sample(), path.suffix.lower()
        self._table: Table | None = None
        if kof.is_kof(sample, suffix):
            self._open_kof(sample, columns)
        else:
            self._open_table(sample, columns, suffix)

    def records(self) -> Iterator[Record]:
        table = self._table
        if table is None:
            rows = kof.KofRows(self._text.lines())
            yield from (record_of(row, self.layout, self._coordinates) for row in rows)
            if rows.skipped:
                self.notes.append(
                    tr("{count} KOF records that are no points were passed over.").format(count=rows.skipped)
                )
            return
        for row in rows_of(self._text.lines(), self._delimiter, table.width):
            # Files that were joined repeat their header.
            if row.line >= table.first_line and not (table.header and row.cells == table.header.cells):
                yield checked_for_slips(record_of(row, self.layout, self._coordinates), row, self.layout, table)

    def _sample(self) -> list[tuple[int, str]]:
        sample, size = [], 0
        for number, text in islice((line for line in self._text.lines() if re.search(r"\w", line[1])), _SAMPLE_LINES):
            sample.append((number, text))
            size += len(text)
            if size > _SAMPLE_SIZE:
                break
        return sample

    def _open_kof(self, sample: list[tuple[int, str]], columns: str) -> None:
        self.layout = Layout(kof.ROLES, kof.TITLES)
        self.notes.append(tr("Format: KOF."))
        if columns:
            self.warnings.append(tr("COLUMNS is not used: a KOF file has fixed columns."))
        stated = kof.stated_zone(sample)
        grid = self._frame.grid if isinstance(self._frame, Unprojector) else None
        if stated and grid and grid.zoning.has_zones and (grid.zoning, grid.zone) != stated:
            message = tr(
                "The KOF file says that it is in {grid} zone {zone}, but was read as chosen. Check GRID and ZONE."
            )
            self.warnings.append(message.format(grid=stated[0].name, zone=stated[1]))

    def _open_table(self, sample: list[tuple[int, str]], columns: str, suffix: str) -> None:
        self._delimiter = delimiter_of(sample)
        width = Table(list(rows_of(sample, self._delimiter)), self._delimiter).width
        table = self._table = Table(list(rows_of(sample, self._delimiter, width)), self._delimiter)
        is_degrees = self._coordinates != Coordinates.GRID
        if columns.strip():
            self.layout = given_layout(columns, table, is_degrees)
        else:
            self.layout = detected_layout(table, is_degrees, suffix == ".dat", self._judge)
        names = {"\t": tr("tabs"), SPACES: tr("spaces")}
        message = tr("Delimiter: {delimiter}. Header line: {header}. First point: line {first}. Columns: {columns}.")
        self.notes.append(
            message.format(
                delimiter=names.get(self._delimiter, f'"{self._delimiter}"'),
                header=table.header.line if table.header else "–",
                first=table.first_line,
                columns=self.layout.describe(),
            )
        )
        for title in self.layout.odd_units():
            message = tr('The column "{title}" names a unit, but its values were not converted. Check them.')
            self.warnings.append(message.format(title=title))
        self._check_kind_of_angles([record_of(row, self.layout, self._coordinates) for row in table.data])

    def _check_kind_of_angles(self, records: list[Record]) -> None:
        texts = {text for record in records for text in (record.north_text, record.east_text)}
        # Neighbouring points share their minutes, so the seconds are the evidence.
        seconds = {re.split("[.,]", text)[-1][2:4] for text in texts if _LIKE_PACKED.fullmatch(text)}
        if self._coordinates == Coordinates.DEGREES:
            if len(seconds) >= _SURELY_PACKED and all(map(_LIKE_PACKED.fullmatch, texts)):
                self.warnings.append(
                    tr(
                        "The angles were read as decimal degrees, but none has 60 or more in the places of minutes "
                        "and seconds. If they are packed DD.MMSS, set COORDINATES to that."
                    )
                )
        elif self._coordinates == Coordinates.PACKED:
            impossible = [text for text in texts if re.fullmatch(r"[+-]?\d{1,3}[.,]([6-9]|\d\d[6-9])\d*", text)]
            if len(impossible) > max(1, len(texts) / 10):
                raise InputError(
                    tr(
                        "Many angles, such as {value}, have 60 or more minutes or seconds, so the file is in decimal "
                        "degrees and not in DD.MMSS. Set COORDINATES to degrees."
                    ).format(value=min(impossible))
                )

    def _judge(self, rows: list[Row], layout: Layout) -> int:
        records = [record_of(row, layout, self._coordinates) for row in rows]
        north, east, zone = np.array([(record.north, record.east, record.zone) for record in records]).T
        with np.errstate(all="ignore"):
            if isinstance(self._frame, Area):
                fitting, possible = self._frame.degrees_outside(east, north) <= 1, np.isfinite(north)
            else:
                fitting, possible = (
                    self._frame.fits(east, north, zone),
                    np.isfinite(self._frame.positions(east, north, zone).lon),
                )
        return 2 if _most(fitting) else int(_most(possible))


def _most(mask: Mask) -> bool:
    return bool(2 * np.count_nonzero(mask) >= len(mask))

"""Reads a point file: chooses its columns from the first rows, then streams them all."""

from __future__ import annotations

from collections.abc import Iterator

from ...area import Area
from ...grids.unproject import Unprojector
from ...messages import tr
from ..base.coordinates import Coordinates
from ..base.reader import Reader
from ..base.skipped import LineKind
from ..column_titles import hints_at_height, may_name_height, role_of
from ..tables.axis_order import Rating
from ..tables.given_columns import words_of
from ..tables.layout import Layout
from ..tables.rows import RowBatch, has_two_numbers
from .block import PointBlock
from .layout_rating import rating_of
from .packed_angles import check_decimal_degrees, check_packed_degrees
from .ragged_rows import ends_in_cut_number


class PointFile:
    """`columns` is the parameter COLUMNS. Until `choose_layout` is called, north and east may be exchanged."""

    def __init__(self, reader: Reader, coordinates: Coordinates, columns: str = "") -> None:
        self.reader = reader
        self.coordinates = coordinates
        self._columns, self._has_given_columns = columns, bool(columns.strip())
        if self._has_given_columns:
            reader.use_columns(columns.strip())
        # No layout can be rated before the grid is known, and the grid may come from the file's own columns.
        self.layout = reader.layout(coordinates, lambda layout: Rating.IMPOSSIBLE)
        self._first_rows = RowBatch.of(reader.first_rows())

    def first_rows(self, layout: Layout | None = None) -> PointBlock:
        return PointBlock(self._first_rows, layout or self.layout, self.coordinates, None)

    def choose_layout(self, expected: Unprojector | Area | None) -> None:
        """`expected` is where the points should be: in a grid, in a datum's area of use, or anywhere for a site."""

        def rate(layout: Layout) -> Rating:
            return rating_of(self.first_rows(layout), layout, expected)

        self.layout = self.reader.layout(self.coordinates, rate)
        self.reader.notes.append(self.reader.describe(self.layout))
        self._check_axis_titles()
        self._check_height_titles()
        if self.coordinates.are_angles:
            self._check_angles()

    def blocks(self) -> Iterator[PointBlock]:
        for batch in filter(None, map(self._without_empty_points, self.reader.batches())):
            block = PointBlock(batch, self.layout, self.coordinates, self.reader.table)
            if not block.problem[-1] and self._ends_in_cut_number(batch):
                block.cause[-1] = "cut"
                block.problem[-1] = tr(
                    "The file ends in a number that is shorter than those above it, so it may be cut short. Check it."
                )
            yield block

    def _without_empty_points(self, batch: RowBatch) -> RowBatch | None:
        """A printed table has rows between its points, such as those for the sides of a parcel."""
        first = self.layout.coordinate_indices[0]
        if self.reader.table is None or (first < len(batch.columns) and all(batch.columns[first])):
            return batch
        rows = []
        for row in map(batch.row, range(len(batch.lines))):
            if any(cell and role for cell, role in zip(row.cells, self.layout.roles)) or has_two_numbers(row.cells):
                rows.append(row)
            else:
                self.reader.skipped.add(LineKind.OTHER_RECORD, row.line)
        return RowBatch.of(rows) if rows else None

    def _ends_in_cut_number(self, batch: RowBatch) -> bool:
        table = self.reader.table
        if table is None or not self.reader.may_be_cut_in(batch.lines[-1]):
            return False
        return ends_in_cut_number(batch.row(len(batch.lines) - 1), self.layout, table)

    def _check_axis_titles(self) -> None:
        message = tr(
            'The title "{title}" names the other axis than its values were read as. Check them, or set '
            '"Columns" (COLUMNS).'
        )
        for title in self.layout.titles_of_the_other_axis():
            self.reader.warnings.append(message.format(title=title))

    def _check_height_titles(self) -> None:
        layout, reader = self.layout, self.reader
        height_titles = [
            title
            for role, title in zip(layout.roles, layout.titles)
            if role not in ("north", "east") and role_of(title) in ("height", "z")
        ]
        if self._has_given_columns:  # a column that is left out on purpose is named "-"
            unread = [word for word in words_of(self._columns) if hints_at_height(word)]
            if unread and not layout.has("height"):
                message = tr(
                    'No heights were read, though "Columns" (COLUMNS) has "{word}". To read them, write height there.'
                )
                reader.warnings.append(message.format(word=unread[0]))
            return
        if reader.table and reader.table.header and layout.has("height") and self.coordinates != Coordinates.GEOCENTRIC:
            title = layout.title_of("height")
            if layout.indices["height"][0] < len(reader.table.titles) and not may_name_height(title):
                message = tr('The column "{title}" was taken as the height. If it is none, set "Columns" (COLUMNS).')
                reader.warnings.append(message.format(title=title))
        if layout.has("height") and len(height_titles) > 1:
            message = tr(
                'Several columns could be the height, and "{title}" was taken. To take another, set '
                '"Columns" (COLUMNS).'
            )
            reader.warnings.append(message.format(title=layout.title_of("height")))
        if not layout.has("height") and reader.metadata.height_title:
            message = tr('No heights were read, though a title says "{title}". To read them, set "Columns" (COLUMNS).')
            reader.warnings.append(message.format(title=reader.metadata.height_title))

    def _check_angles(self) -> None:
        block = self.first_rows()
        angles = {*block.north_text, *block.east_text}
        if self.coordinates == Coordinates.PACKED:
            check_packed_degrees(angles, self.layout)
        else:
            self.reader.warnings += check_decimal_degrees(angles, self.layout)
        message = tr('By its title, the column "{title}" counts southward or westward, and was read so.')
        for role, hemisphere in self.layout.hemispheres.items():
            if hemisphere:
                self.reader.notes.append(message.format(title=self.layout.title_of(role)))

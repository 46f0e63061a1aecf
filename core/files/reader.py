"""Reads a point file: settles its columns from the first rows, then streams them all."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial

import numpy as np

from ..area import Area
from ..grids.unproject import Unprojector
from ..grids.zone_cells import MeaningOfS, outside_band
from ..maths import Mask
from ..messages import InputError, tr
from .block import Block
from .detection import Judge, detected_layout, geocentric_layout, given_layout, ordered
from .headers import role_of, says_decimal, says_packed
from .layout import Layout
from .record import Coordinates
from .slips import may_be_cut
from .source import Rows, Source
from .statements import stated_zones

_LIKE_PACKED = re.compile(r"[+-]?\d{1,3}[.,][0-5]\d[0-5]\d*")
# Decimal degrees pass for DD.MMSS one time in three, so ten in a row are no chance.
_SURELY_PACKED = 10


class PointFile:
    """Until `settle` is called, north and east may be the wrong way round."""

    def __init__(self, source: Source, coordinates: Coordinates, columns: str = "") -> None:
        self.source, self.coordinates, self._columns = source, coordinates, columns.strip()
        if source.table is None and self._columns:
            source.take_columns(self._columns)
        if source.table is None and coordinates == Coordinates.GEOCENTRIC:
            raise InputError(tr("Geocentric coordinates are read from tables only. Change COORDINATES."))
        self._sample = source.sample()
        self.layout = self._layout(lambda layout: 0)

    def first_rows(self, layout: Layout | None = None) -> Block:
        return Block(Rows.of(self._sample), layout or self.layout, self.coordinates, None)

    def settle(self, frame: Unprojector | Area | None) -> None:
        """`frame` is what coordinates are judged by: a grid, a datum's area of use, or nothing for a site."""
        source, judge = self.source, partial(self._judge, frame)
        self.layout = self._layout(judge)
        if source.table:
            message = tr("Header line: {header}. First point: line {first}. Columns: {columns}.")
            header = source.table.header.line if source.table.header else "–"
            source.notes.append(
                message.format(header=header, first=source.table.first_line, columns=self.layout.describe())
            )
        else:
            source.notes.append(tr("Format: {format}.").format(format=source.format))
        if frame is not None and judge(self.layout.swapped()) == 2 > judge(self.layout):
            message = tr(
                "The coordinates fit only with north and east exchanged. If that is right, set COLUMNS to {columns}."
            )
            source.warnings.append(message.format(columns=self.layout.swapped().describe()))
        for title in [] if self._columns else self.layout.contradicted_titles():
            message = tr(
                'The title "{title}" names the other axis than its values were read as. Check them, or set COLUMNS.'
            )
            source.warnings.append(message.format(title=title))
        self._check_heights()
        if self.coordinates.are_angles:
            self._check_kind_of_angles(self.first_rows())
            message = tr('By its title, the column "{title}" counts southward or westward, and was read so.')
            for role in filter(self.layout.hemispheres.get, ("north", "east")):
                source.notes.append(message.format(title=self.layout.titles[self.layout.places[role][0]]))

    def blocks(self) -> Iterator[Block]:
        source, table = self.source, self.source.table
        for rows in source.batches():
            block = Block(rows, self.layout, self.coordinates, table)
            is_open = source.ends_open and rows.lines[-1] == source.line_count and not block.problem[-1]
            if is_open and table and may_be_cut(rows.row(len(rows.lines) - 1), self.layout, table):
                block.cause[-1] = "cut"
                block.problem[-1] = tr(
                    "The file ends in a number that is shorter than those above it, so it may be cut short. Check it."
                )
            yield block

    def _layout(self, judge: Judge) -> Layout:
        source, table = self.source, self.source.table
        if table is None:
            layout = Layout(list(source.roles), list(source.titles))
            return layout if source.is_order_known else ordered(layout, judge)
        if self.coordinates == Coordinates.GEOCENTRIC:
            return geocentric_layout(table, self._columns)
        if self._columns:
            return given_layout(self._columns, table, self.coordinates.are_angles)
        return detected_layout(table, self.coordinates.are_angles, source.is_cass, judge)

    def _check_heights(self) -> None:
        source = self.source
        heights = [
            place
            for place, (role, title) in enumerate(zip(self.layout.roles, self.layout.titles))
            if role not in ("north", "east") and role_of(title) in ("height", "z")
        ]
        if len(heights) > 1 and self.layout.places["height"] and not self._columns:
            message = tr('Several columns could be the height, and "{title}" was taken. To take another, set COLUMNS.')
            source.warnings.append(message.format(title=self.layout.titles[self.layout.places["height"][0]]))
        if source.height_title and not (self.layout.places["height"] or self._columns):
            message = tr('No heights were read, though a title says "{title}". To read them, set COLUMNS.')
            source.warnings.append(message.format(title=source.height_title))

    def _check_kind_of_angles(self, block: Block) -> None:
        texts = {*block.north_text, *block.east_text}
        # Neighbouring points share their minutes, so the seconds are the evidence.
        seconds = {re.split("[.,]", text)[-1][2:4] for text in texts if _LIKE_PACKED.fullmatch(text)}
        if self.coordinates == Coordinates.DEGREES:
            is_titled = any(map(says_packed, self.layout.titles))
            if is_titled and 2 * sum(bool(_LIKE_PACKED.fullmatch(text)) for text in texts) > len(texts):
                raise InputError(tr("The header says that the angles are packed DD.MMSS. Set COORDINATES to that."))
            if len(seconds) >= _SURELY_PACKED and all(map(_LIKE_PACKED.fullmatch, texts)):
                self.source.warnings.append(
                    tr(
                        "The angles were read as decimal degrees, but none has 60 or more in the places of minutes "
                        "and seconds. If they are packed DD.MMSS, set COORDINATES to that."
                    )
                )
        else:
            if says_decimal(self.layout.titles[self.layout.places["north"][0]]):
                raise InputError(tr("The header says that the angles are decimal degrees. Set COORDINATES to that."))
            impossible = [text for text in texts if re.fullmatch(r"[+-]?\d{1,3}[.,]([6-9]|\d\d[6-9])\d*", text)]
            if len(impossible) > max(1, len(texts) / 10):
                raise InputError(
                    tr(
                        "Many angles, such as {value}, have 60 or more minutes or seconds, so the file is in decimal "
                        "degrees and not in DD.MMSS. Set COORDINATES to degrees."
                    ).format(value=min(impossible))
                )

    def _judge(self, frame: Unprojector | Area | None, layout: Layout) -> int:
        block = self.first_rows(layout)
        east, north = block.east, block.north
        with np.errstate(all="ignore"):
            if frame is None:
                return int(_most(np.isfinite(north)))
            if isinstance(frame, Area):
                return 2 if _most(frame.degrees_outside(east, north) <= 1) else int(_most(np.isfinite(north)))
            zone = stated_zones(block, layout, frame.grid, MeaningOfS().add(block.zone, north) or 1)
            if _most(
                frame.fits(east, north, zone) & ~outside_band(block.zone, frame.positions(east, north, zone).lat).where
            ):
                return 2
            return int(_most(frame.is_plausible(east, north, zone)))


def _most(mask: Mask) -> bool:
    return bool(2 * np.count_nonzero(mask) >= len(mask))

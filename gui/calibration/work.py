"""All that the user has entered. It is never changed, only replaced, so that any step can be undone."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.common.crs.definitions import at_epoch, epoch_of, wkt_of

SOURCE, TARGET = SIDES = 0, 1
NORTH, EAST, HEIGHT = AXES = 0, 1, 2
MOST_PAIRS = 20_000

Cells = tuple[str, str, str]  # north, east and height, as they were written
EMPTY: Cells = ("", "", "")


class PointPair(NamedTuple):
    name: str = ""
    source: Cells = EMPTY
    target: Cells = EMPTY
    is_used: bool = True
    is_check: bool = False

    def cells(self, side: int) -> Cells:
        return self.target if side == TARGET else self.source

    def with_cells(self, side: int, cells: Iterable[str]) -> PointPair:
        north, east, height = cells
        three = north, east, height
        return self._replace(target=three) if side == TARGET else self._replace(source=three)

    def has_position(self, side: int) -> bool:
        return bool(self.cells(side)[NORTH] or self.cells(side)[EAST])

    @property
    def has_both_sides(self) -> bool:
        return self.has_position(SOURCE) and self.has_position(TARGET)


class WorkSide(NamedTuple):
    definition: str = ""  # of the CRS: an EPSG code or WKT; empty for a site system in metres
    epoch: float | None = None
    titles: Cells = EMPTY  # of the columns that the numbers came from

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        if not self.definition:
            return QgsCoordinateReferenceSystem()
        is_code = self.definition.startswith("EPSG:")
        make = QgsCoordinateReferenceSystem if is_code else QgsCoordinateReferenceSystem.fromWkt
        return at_epoch(make(self.definition), self.epoch)

    def with_crs(self, crs: QgsCoordinateReferenceSystem) -> WorkSide:
        if not crs.isValid():
            return WorkSide(titles=self.titles)
        return WorkSide(crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs), epoch_of(crs), self.titles)


class Work(NamedTuple):
    name: str = ""  # of the file or layer that the points came from
    pairs: tuple[PointPair, ...] = ()
    source: WorkSide = WorkSide()
    target: WorkSide = WorkSide()
    model: str = "similarity"
    height_model: str = "none"
    tolerance: float = 0.02
    spreads: bool = False
    geoid: str = ""  # a raster file
    ellipsoidal_side: int = 0  # an option of ELLIPSOIDAL_SIDE
    reading_warnings: tuple[str, ...] = ()

    def side(self, side: int) -> WorkSide:
        return self.target if side == TARGET else self.source

    def with_side(self, side: int, value: WorkSide) -> Work:
        return self._replace(target=value) if side == TARGET else self._replace(source=value)

    def with_crs(self, side: int, crs: QgsCoordinateReferenceSystem) -> Work:
        return self.with_side(side, self.side(side).with_crs(crs))

    def has_positions(self, side: int) -> bool:
        return any(pair.has_position(side) for pair in self.pairs)

    def pair(self, row: int) -> PointPair:
        """An empty one below the last."""
        return self.pairs[row] if row < len(self.pairs) else PointPair()

    def with_pairs(self, first_row: int, pairs: list[PointPair]) -> Work:
        """They replace those from that row on, and may reach beyond the last."""
        return self._replace(pairs=(*self.pairs[:first_row], *pairs, *self.pairs[first_row + len(pairs) :]))

    def without_rows(self, rows: set[int]) -> Work:
        pairs = tuple(pair for row, pair in enumerate(self.pairs) if row not in rows)
        if pairs:
            return self._replace(pairs=pairs)
        source, target = (self.side(side)._replace(titles=EMPTY) for side in SIDES)
        return self._replace(name="", pairs=(), source=source, target=target, reading_warnings=())

    def with_axes_exchanged(self, side: int) -> Work:
        def exchanged(cells: Cells) -> Cells:
            return cells[EAST], cells[NORTH], cells[HEIGHT]

        pairs = tuple(pair.with_cells(side, exchanged(pair.cells(side))) for pair in self.pairs)
        old = self.side(side)
        return self._replace(pairs=pairs).with_side(side, old._replace(titles=exchanged(old.titles)))

    def with_sides_exchanged(self) -> Work:
        """Each side takes its CRS along."""
        return self._replace(
            pairs=tuple(pair._replace(source=pair.target, target=pair.source) for pair in self.pairs),
            source=self.target,
            target=self.source,
            ellipsoidal_side=(0, 2, 1)[self.ellipsoidal_side],
        )


def cell_text(number: float) -> str:
    """With every digit, so that nothing is lost."""
    return repr(float(number)) if math.isfinite(number) else ""

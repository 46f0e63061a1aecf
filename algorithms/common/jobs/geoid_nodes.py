"""One regular grid of geoid heights. A file may hold several."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ....core.lattices import bilinear
from ....core.maths import Array, Integers, Mask, wrap_longitude
from ..bridge.transform import make_transform, transformed
from ..crs.datums import Datum
from ..crs.definitions import is_geographic, parts_of_crs, reference_from, unit_length, wkt_of
from ..crs.vertical import unmarked
from .raster_band import RasterBand

LARGEST_GEOID_HEIGHT = 150  # metres; the real geoid lies from -107 to 86
_MARKERS = (-88.8888, 999, -999, 9999)  # GTX's and others', which a converted file may not declare
_EDGE = 1e-6  # of a cell: round-off at the grid's edge
# A cell that rises by more than this slope and this step has a filler for "no data" at a corner, such as 0.
_CLIFF_SLOPE, _CLIFF_STEP = 0.001, 0.5

Piece = tuple[float, float, float, float, Array]


class GeoidNodes:
    """The nodes are the pixels' centres. `unit` is the metres in one unit of the band's values."""

    def __init__(
        self,
        band: RasterBand,
        geotransform: tuple[float, ...],
        crs: QgsCoordinateReferenceSystem,
        datum: Datum,
        unit: float,
    ) -> None:
        self.band, self._datum, self._unit = band, datum, unit
        left, self._step_x, skew_x, top, skew_y, self._step_y = geotransform
        self._first_x, self._first_y = left + self._step_x / 2, top + self._step_y / 2
        # Metres from column to column, and from row to row; degrees count as on the equator.
        self.spacing = (
            math.hypot(self._step_x, skew_y) * unit_length(crs),
            math.hypot(self._step_y, skew_x) * unit_length(crs),
        )
        self._project = make_transform(datum.crs, crs)
        is_lon_lat = is_geographic(crs) and "base_crs" not in parts_of_crs(reference_from(wkt_of(crs))).horizontal
        is_upright = self._step_x > 0 and not (skew_x or skew_y)
        self.is_in_degrees = is_lon_lat and is_upright and datum.degrees_per_unit == 1 and not datum.prime_meridian
        self._middle = self._first_x + self._step_x * (band.width - 1) / 2
        goes_round = self.is_in_degrees and band.width > 360 / self._step_x - 0.01
        self._columns_round_earth = round(360 / self._step_x) if goes_round else 0

    def positions(self, lon: Array, lat: Array) -> tuple[Array, Array, Mask]:
        """Columns and rows from the first node, and which positions are inside."""
        if self._columns_round_earth:
            x, y = self._first_x + (lon - self._first_x) % 360, lat
        elif self.is_in_degrees:
            x, y = self._middle + wrap_longitude(lon - self._middle), lat
        else:
            x, y = transformed(self._project, *self._datum.from_greenwich(lon, lat))
        columns, rows = self.band.pixel_positions(x, y) - 0.5
        last_column = math.inf if self._columns_round_earth else self.band.width - 1
        inside = (columns >= -_EDGE) & (columns <= last_column + _EDGE)
        return columns, rows, inside & (rows >= -_EDGE) & (rows <= self.band.height - 1 + _EDGE)

    def interpolated(self, columns: Array, rows: Array) -> Array:
        """Bilinear, at positions inside."""
        last_cell = math.inf if self._columns_round_earth else self.band.width - 2
        left = np.clip(np.floor(columns), 0, last_cell).astype(int)
        top = np.clip(np.floor(rows), 0, self.band.height - 2).astype(int)
        corners = self._heights(np.array([left, left + 1, left, left + 1]), np.array([top, top, top + 1, top + 1]))
        return np.where(self._is_cliff(corners), np.nan, bilinear(corners, np.array([columns - left, rows - top])))

    def stored(self, columns: Integers, rows: Integers) -> Array:
        """In metres, however large. NaN for no data."""
        if self._columns_round_earth:
            columns = columns % self._columns_round_earth
        metres = unmarked(self.band.values(columns.ravel(), rows.ravel()) * self._unit)
        for marker in _MARKERS:
            metres[np.abs(metres - marker) < 1e-5] = np.nan
        return metres.reshape(columns.shape)

    def _heights(self, columns: Integers, rows: Integers) -> Array:
        metres = self.stored(columns, rows)
        return np.where(np.abs(metres) <= LARGEST_GEOID_HEIGHT, metres, np.nan)

    def _is_cliff(self, corners: Array) -> Mask:
        return np.asarray(np.ptp(corners, axis=0) > _CLIFF_STEP + _CLIFF_SLOPE * math.hypot(*self.spacing))

    def lines_around(self, area: Area, clipped: bool = True) -> tuple[Integers, Integers]:
        """For a grid in degrees: the columns from the west, and the rows from the south, that enclose the area."""
        centre = self._middle + float(wrap_longitude(area.centre[0] - self._middle))
        x = np.array([centre - area.half_width, centre + area.half_width])
        across, down = self.band.pixel_positions(x, np.array([area.south, area.north])) - 0.5
        columns, rows = (
            np.arange(math.floor(ends.min() - _EDGE), math.ceil(ends.max() + _EDGE) + 1) for ends in (across, down)
        )
        if clipped:
            rows = rows[(rows >= 0) & (rows < self.band.height)]
        if clipped and not self._columns_round_earth:
            columns = columns[(columns >= 0) & (columns < self.band.width)]
        return columns, rows if self._step_y > 0 else rows[::-1]

    def layout(self, columns: Integers, rows: Integers) -> tuple[float, float, float, float]:
        """Of `lines_around`: west, south and the two steps, in degrees."""
        west = float(wrap_longitude(self._first_x + columns[0] * self._step_x))
        return west, float(self._first_y + rows[0] * self._step_y), self._step_x, abs(self._step_y)

    def piece(self, columns: Integers, rows: Integers) -> Piece:
        heights = self._heights(*np.meshgrid(columns, rows))
        corners = [heights[:-1, :-1], heights[:-1, 1:], heights[1:, :-1], heights[1:, 1:]]
        is_cliff = self._is_cliff(np.array(corners))
        for corner in corners:  # views of `heights`
            corner[is_cliff] = np.nan
        return (*self.layout(columns, rows), heights)

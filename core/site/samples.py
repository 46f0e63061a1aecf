"""A site: any number of positions with heights and weights, kept in a temporary file."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ..area import Span
from ..ellipsoid import Ellipsoid
from ..maths import Array, Integers, Mask, Values
from ..messages import InputError, tr
from ..projection import TransverseMercator
from .projections import SiteGrid

_CHUNK = 100_000
_CELLS = 24
_LARGEST = 3_000_000  # metres from the middle


class Points(NamedTuple):
    lon: Array
    lat: Array
    height: Array


class Squares(NamedTuple):
    west: float
    south: float
    side: float
    worst: Array  # the signed distortion, by row from the south and column; NaN outside the site


def distortion(grid: SiteGrid, ellipsoid: Ellipsoid, lon: Values, lat: Values, height: Values) -> Values:
    """How much longer a length is in the grid than on the ground, in ppm."""
    return (grid.scale(lon, lat) * ellipsoid.height_factor(lat, height) - 1) * 1e6


class Site:
    """Fill it with `add`, then call `complete`. `poll` is called often, and may raise to cancel."""

    def __init__(self, ellipsoid: Ellipsoid, poll: Callable[[], None] = lambda: None) -> None:
        self.ellipsoid, self.poll = ellipsoid, poll
        self.count, self._weight = 0, 0.0
        self.lowest, self.highest = np.inf, -np.inf
        self._span = Span()
        self._file = tempfile.TemporaryFile()  # noqa: SIM115

    def close(self) -> None:
        self._file.close()

    def add(
        self, lon: Array, lat: Array, height: Array, weight: Array | None = None, is_fitted: Mask | None = None
    ) -> None:
        """A point that is not fitted to is still checked."""
        ones = np.ones(len(lon))
        rows: Array = np.column_stack(
            [lon, lat, height, ones if weight is None else weight, ones if is_fitted is None else is_fitted]
        )
        rows = rows[np.isfinite(rows).all(axis=1)]
        self._file.write(rows.tobytes())
        self._span.add(rows[:, 0], rows[:, 1])
        self.count += len(rows)
        self._weight += float(rows[:, 3].sum())
        self.lowest = float(rows[:, 2].min(initial=self.lowest))
        self.highest = float(rows[:, 2].max(initial=self.highest))

    def complete(self) -> None:
        area = self._span.area()
        if area is None:
            raise InputError(tr("No feature has both a position and a height. Check the layer's CRS and the heights."))
        if not self._weight > 0:
            raise InputError(tr("No feature has a weight greater than 0. Check the weight field."))
        if area.half_width > 90 and min(abs(area.south), abs(area.north)) > 63 and area.south * area.north > 0:
            raise InputError(
                tr("The site lies around a pole, where none of these grids can be made. Use a polar stereographic CRS.")
            )
        self.middle = area.centre
        self.plane = TransverseMercator(self.ellipsoid, *self.middle)
        self._box = self.box(self.plane)
        if not np.abs(self._box).max() < _LARGEST or area.half_width > 90:
            raise InputError(
                tr(
                    "The site is too large for any local grid: it reaches over 3000 km from its middle. "
                    "Select the site's features only, and look for stray points."
                )
            )
        self.outline = self.extremes(lambda points: [points.height, *self.plane.forward(points.lon, points.lat)])

    @property
    def middle_height(self) -> float:
        return (self.lowest + self.highest) / 2

    @property
    def radius(self) -> float:
        """Gauss's mean radius of the ellipsoid at the site's middle."""
        return float(self.ellipsoid.gaussian_radius(self.middle[1]))

    def chunks(self) -> Iterator[Points]:
        return (Points(*columns[:3]) for columns in self._columns())

    def _columns(self) -> Iterator[Array]:
        self._file.seek(0)
        while data := self._file.read(_CHUNK * 40):
            self.poll()
            yield np.frombuffer(data).reshape(-1, 5).T.copy()

    def statistics(self, grid: SiteGrid, limit: float) -> tuple[float, float]:
        """The weighted RMS of the distortion, and the weighted share within the limit."""
        sums = np.zeros(2)
        for lon, lat, height, weight, _ in self._columns():
            values = distortion(grid, self.ellipsoid, lon, lat, height)
            sums += np.array([values * values, np.abs(values) <= limit]) @ weight
        return math.sqrt(sums[0] / self._weight), round(float(sums[1]) / self._weight, 12)

    def mean(self, grid: SiteGrid) -> float:
        """Of the distortion, weighted."""
        sums = (distortion(grid, self.ellipsoid, *columns[:3]) @ columns[3] for columns in self._columns())
        return float(sum(sums)) / self._weight

    def squares(self, grid: SiteGrid, count: int) -> Squares:
        """So many along the site's longer side, in the grid's own coordinates."""
        low, high = self.box(grid)
        side = max(float((high - low).max()), 1) / count * (1 + 1e-9)
        least, greatest = np.full((2, count, count), np.nan)
        for chunk in self.chunks():
            column, row = ((np.column_stack(grid.forward(chunk.lon, chunk.lat)) - low) // side).astype(int).T
            values = distortion(grid, self.ellipsoid, *chunk)
            np.fmin.at(least, (row, column), values)
            np.fmax.at(greatest, (row, column), values)
        return Squares(float(low[0]), float(low[1]), side, np.where(greatest > -least, greatest, least))

    def means(self, cells: int) -> tuple[Points, Array]:
        """For least squares: the weighted mean of each cell of a lattice, and its weight."""
        sums = np.zeros((4, cells * cells))
        for lon, lat, height, weight, _ in self._columns():
            plane = np.column_stack(self.plane.forward(lon, lat))
            cell = self._cell(plane, cells)
            sums += [np.bincount(cell, weight * values, cells * cells) for values in (1, *plane.T, height)]
        weight, east, north, height = sums[:, sums[0] > 0]
        lon, lat = self.plane.inverse(east / weight, north / weight)
        return Points(lon, lat, height / weight), weight

    def _cell(self, plane: Array, cells: int) -> Integers:
        return ((plane - self._box[0]) / (self._box[1] - self._box[0] + 1) * cells).astype(int) @ np.array([1, cells])

    def box(self, grid: TransverseMercator | SiteGrid) -> Array:
        """The least, then the greatest, easting and northing."""
        planes = (np.array(grid.forward(chunk.lon, chunk.lat)) for chunk in self.chunks())
        corners = np.array([[plane.min(axis=1), plane.max(axis=1)] for plane in planes])
        return np.array([corners[:, 0].min(axis=0), corners[:, 1].max(axis=0)])

    def distortion_range(self, grid: SiteGrid) -> tuple[float, float]:
        """Over every point."""
        values = (distortion(grid, self.ellipsoid, *chunk) for chunk in self.chunks())
        ends = np.array([(some.min(), some.max()) for some in values])
        return float(ends.min()), float(ends.max())

    def extremes(self, measures: Callable[[Points], list[Array]], cells: int = _CELLS) -> Points:
        """A few thousand points to fit to: in each cell of a lattice, those where a measure is least or greatest."""
        kept = np.empty((3, 0))
        for columns in self._columns():
            kept = np.hstack([kept, columns[:3, columns[4] > 0]])
            if self.count > 4 * _CELLS**2 and kept.size:
                kept = kept[:, self._extremes_among(Points(*kept), measures(Points(*kept)), cells)]
        return Points(*kept)

    def _extremes_among(self, points: Points, measures: list[Array], cells: int) -> Integers:
        cell = self._cell(np.column_stack(self.plane.forward(points.lon, points.lat)), cells)
        order = np.argsort(cell, kind="stable")
        chosen = []
        for members in np.split(order, np.flatnonzero(np.diff(cell[order])) + 1):
            for values in (measure[members] for measure in measures):
                chosen += [members[values.argmin()], members[values.argmax()]]
        return np.unique(chosen)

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

_CHUNK = 100_000  # points
_CELLS = 24  # across the site, for its outline
_LARGEST_REACH = 3_000_000  # metres from the middle


class Points(NamedTuple):
    lon: Array
    lat: Array
    height: Array


class _Records(NamedTuple):
    """What the file holds of each point."""

    lon: Array
    lat: Array
    height: Array
    weight: Array
    is_fitted: Array  # 1 or 0

    @property
    def points(self) -> Points:
        return Points(self.lon, self.lat, self.height)


class Statistics(NamedTuple):
    """Of the distortion, weighted."""

    mean: float  # ppm
    rms: float
    share_within: float  # of the site, within the limit: from 0 to 1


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
        self.ellipsoid = ellipsoid
        self.poll = poll
        self.count = 0
        self._total_weight = 0.0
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
        records = _Records(*rows.T)
        self._span.add(records.lon, records.lat)
        self.count += len(rows)
        self._total_weight += float(records.weight.sum())
        self.lowest = float(records.height.min(initial=self.lowest))
        self.highest = float(records.height.max(initial=self.highest))

    def complete(self) -> None:
        """Checks the site, and finds its `middle`, a `plane` about that, and the `outline` that grids are fitted to."""
        area = self._span.area()
        if area is None:
            raise InputError(tr("No feature has both a position and a height. Check the layer's CRS and the heights."))
        if not self._total_weight > 0:
            raise InputError(tr("No feature has a weight greater than 0. Check the weight field."))
        is_polar = area.south > 63 or area.north < -63
        if is_polar and area.half_width > 90:
            raise InputError(
                tr("The site lies around a pole, where none of these grids can be made. Use a polar stereographic CRS.")
            )
        self.middle = area.centre
        self.plane = TransverseMercator(self.ellipsoid, *self.middle)
        self._box = self.box(self.plane)
        if not np.abs(self._box).max() < _LARGEST_REACH or area.half_width > 90:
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
        return (records.points for records in self._records())

    def _records(self) -> Iterator[_Records]:
        width = len(_Records._fields)
        self._file.seek(0)
        while data := self._file.read(_CHUNK * width * np.dtype(float).itemsize):
            self.poll()
            yield _Records(*np.frombuffer(data).reshape(-1, width).T.copy())

    def statistics(self, grid: SiteGrid, limit: float) -> Statistics:
        total = squares = within = 0.0
        for records in self._records():
            values = distortion(grid, self.ellipsoid, *records.points)
            total += float(values @ records.weight)
            squares += float(values**2 @ records.weight)
            within += float(records.weight[np.abs(values) <= limit].sum())
        weight = self._total_weight
        return Statistics(total / weight, math.sqrt(squares / weight), round(within / weight, 12))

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
        for records in self._records():
            east, north = self.plane.forward(records.lon, records.lat)
            cell = self._cell(east, north, cells)
            for row, values in enumerate((np.ones(len(east)), east, north, records.height)):
                sums[row] += np.bincount(cell, records.weight * values, cells * cells)
        weight, east, north, height = sums[:, sums[0] > 0]
        lon, lat = self.plane.inverse(east / weight, north / weight)
        return Points(lon, lat, height / weight), weight

    def _cell(self, east: Array, north: Array, cells: int) -> Integers:
        """The number of each point's cell, in a lattice of cells × cells over the site."""
        low, high = self._box
        column, row = ((np.column_stack([east, north]) - low) / (high - low + 1) * cells).astype(int).T
        return row * cells + column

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
        for records in self._records():
            kept = np.hstack([kept, np.array(records.points)[:, records.is_fitted > 0]])
            if self.count > 4 * _CELLS**2 and kept.size:
                kept = kept[:, self._extremes_among(Points(*kept), measures(Points(*kept)), cells)]
        return Points(*kept)

    def _extremes_among(self, points: Points, measures: list[Array], cells: int) -> Integers:
        east, north = self.plane.forward(points.lon, points.lat)
        cell = self._cell(east, north, cells)
        order = np.argsort(cell, kind="stable")
        chosen = []
        for members in np.split(order, np.flatnonzero(np.diff(cell[order])) + 1):
            for values in (measure[members] for measure in measures):
                chosen += [members[values.argmin()], members[values.argmax()]]
        return np.unique(chosen)

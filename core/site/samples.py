"""A site: any number of positions with heights, kept in a temporary file."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ..area import Span
from ..ellipsoid import Ellipsoid
from ..maths import Array, Integers, Values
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


def distortion(grid: SiteGrid, ellipsoid: Ellipsoid, lon: Values, lat: Values, height: Values) -> Values:
    """How much longer a length is in the grid than on the ground, in ppm."""
    return (grid.scale(lon, lat) * ellipsoid.height_factor(lat, height) - 1) * 1e6


class Site:
    """Fill it with `add`, then call `complete`. `poll` is called often, and may raise to cancel."""

    def __init__(self, ellipsoid: Ellipsoid, poll: Callable[[], None] = lambda: None) -> None:
        self.ellipsoid, self.poll = ellipsoid, poll
        self.count = 0
        self.lowest, self.highest = np.inf, -np.inf
        self._span = Span()
        self._file = tempfile.TemporaryFile()  # noqa: SIM115

    def close(self) -> None:
        self._file.close()

    def add(self, lon: Array, lat: Array, height: Array) -> None:
        rows = np.column_stack([lon, lat, height])
        rows = rows[np.isfinite(rows).all(axis=1)]
        self._file.write(rows.tobytes())
        self._span.add(rows[:, 0], rows[:, 1])
        self.count += len(rows)
        self.lowest = float(rows[:, 2].min(initial=self.lowest))
        self.highest = float(rows[:, 2].max(initial=self.highest))

    def complete(self) -> None:
        area = self._span.area()
        if area is None:
            raise InputError(tr("No feature has both a position and a height. Check the layer's CRS and the heights."))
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

    def chunks(self) -> Iterator[Points]:
        self._file.seek(0)
        while data := self._file.read(_CHUNK * 24):
            self.poll()
            yield Points(*np.frombuffer(data).reshape(-1, 3).T.copy())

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

    def extremes(self, measures: Callable[[Points], list[Array]]) -> Points:
        """A few thousand points to fit to: in each cell of a lattice, those where a measure is least or greatest."""
        kept = np.empty((3, 0))
        for chunk in self.chunks():
            kept = np.hstack([kept, chunk])
            if self.count > 4 * _CELLS**2:
                kept = kept[:, self._extremes_among(Points(*kept), measures(Points(*kept)))]
        return Points(*kept)

    def _extremes_among(self, points: Points, measures: list[Array]) -> Integers:
        plane = np.column_stack(self.plane.forward(points.lon, points.lat))
        place = (plane - self._box[0]) / (self._box[1] - self._box[0] + 1) * _CELLS
        cell = (place.astype(np.int16) @ np.array([1, _CELLS], np.int16)).astype(np.int16)
        order = np.argsort(cell, kind="stable")
        chosen = []
        for members in np.split(order, np.flatnonzero(np.diff(cell[order])) + 1):
            for values in (measure[members] for measure in measures):
                chosen += [members[values.argmin()], members[values.argmax()]]
        return np.unique(chosen)

"""Lengths and directions of lines: in the grid, on the ellipsoid and on the ground."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .ellipsoid import Ellipsoid
from .maths import Array, Integers, Mask, wrap_longitude
from .missing import nan_where_missing


class Lines(NamedTuple):
    """The vertices of many lines, one line after the other."""

    line_count: int
    owner: Integers  # for each vertex, its line
    starts: Integers  # the vertices at which a segment starts

    @property
    def has_segments(self) -> Mask:
        return np.bincount(self.owner[self.starts], minlength=self.line_count) > 0

    def total(self, per_segment: Array) -> Array:
        """NaN for a line without segments."""
        sums = np.bincount(self.owner[self.starts], per_segment, self.line_count)
        return np.where(self.has_segments, sums, np.nan)

    def at_ends(self, per_vertex: Array) -> tuple[Array, Array]:
        """At each line's first and last vertex; NaN if it has none."""
        first = np.searchsorted(self.owner, np.arange(self.line_count), "left")
        past = np.searchsorted(self.owner, np.arange(self.line_count), "right")
        padded = np.append(per_vertex, np.nan)  # index -1 gives NaN
        return padded[np.where(past > first, first, -1)], padded[np.where(past > first, past - 1, -1)]


def lengths(
    lines: Lines, ellipsoid: Ellipsoid, east: Array, north: Array, lat: Array, height: Array, geodesics: Array
) -> dict[str, Array]:
    """The ground length is level, at each segment's mean height. All in metres."""
    start, end = lines.starts, lines.starts + 1
    grid = lines.total(np.hypot(east[end] - east[start], north[end] - north[start]))
    ellipsoidal = nan_where_missing(lines.total(geodesics), grid)
    factors = ellipsoid.height_factor((lat[start] + lat[end]) / 2, (height[start] + height[end]) / 2)
    return {
        "grid": grid,
        "ellips": ellipsoidal,
        "ground": nan_where_missing(lines.total(geodesics / factors), grid),
        "scale": grid / ellipsoidal,
    }


def directions(
    lines: Lines, east: Array, north: Array, convergence: Array, azimuth: Array, back: Array
) -> dict[str, Array]:
    """From first to last vertex. `azimuth` and `back` are the geodesic's, at its start and from its end."""
    east1, east2 = lines.at_ends(east)
    north1, north2 = lines.at_ends(north)
    convergence1, convergence2 = lines.at_ends(convergence)
    bearing = np.degrees(np.arctan2(east2 - east1, north2 - north1))
    bearing = np.where((east1 == east2) & (north1 == north2), np.nan, bearing)
    bearing = nan_where_missing(bearing, lines.total(east[lines.starts]))  # if any vertex has no result
    return {
        "bearing": _from_0_to_360(bearing),
        "azimuth": nan_where_missing(_from_0_to_360(azimuth), bearing),
        # The chord's bearing minus that of the projected geodesic, in seconds.
        "arc1": 3600 * wrap_longitude(bearing - (azimuth - convergence1)),
        "arc2": 3600 * wrap_longitude(bearing + 180 - (back - convergence2)),
    }


def _from_0_to_360(degrees: Array) -> Array:
    wrapped = degrees % 360
    return np.where(wrapped == 360, 0.0, wrapped)  # a tiny negative angle rounds to 360

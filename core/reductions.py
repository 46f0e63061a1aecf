"""Lengths and directions of lines: in the grid, on the ellipsoid and on the ground."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .ellipsoid import Ellipsoid
from .maths import Array, Integers, wrap_longitude


class Lines(NamedTuple):
    """The vertices of many lines, one line after the other."""

    line_count: int
    owner: Integers  # for each vertex, its line
    starts: Integers  # the vertices at which a segment starts

    def total(self, per_segment: Array) -> Array:
        """NaN for a line without segments."""
        owners = self.owner[self.starts]
        sums = np.bincount(owners, per_segment, self.line_count)
        return np.where(np.bincount(owners, minlength=self.line_count) > 0, sums, np.nan)

    def at_ends(self, per_vertex: Array) -> tuple[Array, Array]:
        """At each line's first and last vertex; NaN if it has none."""
        first, past = (np.searchsorted(self.owner, np.arange(self.line_count), side) for side in ("left", "right"))  # type: ignore[call-overload]
        padded = np.append(per_vertex, np.nan)
        return padded[np.where(past > first, first, -1)], padded[np.where(past > first, past - 1, -1)]


def lengths(
    lines: Lines, ellipsoid: Ellipsoid, east: Array, north: Array, lat: Array, height: Array, geodesics: Array
) -> dict[str, Array]:
    """The ground length is level, at each segment's mean height. All in metres."""
    start, end = lines.starts, lines.starts + 1
    grid = lines.total(np.hypot(east[end] - east[start], north[end] - north[start]))
    ellipsoidal = lines.total(geodesics) + 0 * grid
    factors = ellipsoid.height_factor((lat[start] + lat[end]) / 2, (height[start] + height[end]) / 2)
    return {
        "grid": grid,
        "ellips": ellipsoidal,
        "ground": lines.total(geodesics / factors) + 0 * grid,
        "scale": grid / ellipsoidal,
    }


def directions(
    lines: Lines, east: Array, north: Array, convergence: Array, azimuth: Array, back: Array
) -> dict[str, Array]:
    """From first to last vertex. `azimuth` and `back` are the geodesic's, at its start and from its end."""
    (east1, east2), (north1, north2), (turn1, turn2) = map(lines.at_ends, (east, north, convergence))
    bearing = np.degrees(np.arctan2(east2 - east1, north2 - north1))
    bearing = np.where((east1 == east2) & (north1 == north2), np.nan, bearing) + 0 * lines.total(east[lines.starts])
    return {
        "bearing": bearing % 360 % 360,  # once leaves 360 for a tiny negative angle
        "azimuth": azimuth % 360 % 360 + 0 * bearing,
        # The chord's bearing minus that of the projected geodesic, in seconds.
        "arc1": 3600 * wrap_longitude(bearing - (azimuth - turn1)),
        "arc2": 3600 * wrap_longitude(bearing + 180 - (back - turn2)),
    }

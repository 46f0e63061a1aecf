"""Areas of use, and the span of a set of positions. Both may cross the 180° meridian."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .maths import Array, Values, wrap_longitude


class Area(NamedTuple):
    """A box in degrees from Greenwich. West exceeds east where it crosses 180°."""

    west: float = -180
    south: float = -90
    east: float = 180
    north: float = 90

    @property
    def half_width(self) -> float:
        return (self.east - self.west + (360 if self.west > self.east else 0)) / 2

    @property
    def centre(self) -> tuple[float, float]:
        return float(wrap_longitude(self.west + self.half_width)), (self.south + self.north) / 2

    @property
    def size(self) -> float:
        """Its longer side, in degrees of latitude."""
        return max(2 * self.half_width * math.cos(math.radians(self.centre[1])), self.north - self.south)

    def widened(self, degrees: float) -> Area:
        """By the same length all round; `degrees` are those of latitude."""
        sideways = degrees / max(math.cos(math.radians(self.centre[1])), 0.01)
        south, north = max(self.south - degrees, -90), min(self.north + degrees, 90)
        if self.half_width + sideways >= 180:
            return Area(-180, south, 180, north)
        west, east = float(wrap_longitude(self.west - sideways)), float(wrap_longitude(self.east + sideways))
        return Area(west, south, east, north)

    def contains(self, lon: float, lat: float) -> bool:
        """For one point, without numpy's overhead."""
        west, south, east, north = self
        # An area across 180° is two stretches of longitude.
        inside = west <= lon <= east if west < east else west <= lon <= 180 or -180 <= lon <= east
        return inside and south <= lat <= north

    def degrees_outside(self, lon: Values, lat: Values) -> Values:
        """Negative inside, NaN for NaN."""
        sideways = np.abs(wrap_longitude(lon - self.centre[0])) - self.half_width
        return np.maximum(sideways, np.maximum(self.south - lat, lat - self.north))


class Span:
    """Collects the smallest area around positions that arrive in batches."""

    def __init__(self) -> None:
        # Longitude cut at 180°, longitude cut at Greenwich, latitude.
        self._low, self._high = np.full(3, math.inf), np.full(3, -math.inf)

    def add(self, lon: Array, lat: Array) -> None:
        values = np.array([wrap_longitude(lon), lon % 360, lat])[:, np.isfinite(lon + lat)]
        self._low = np.minimum(self._low, values.min(axis=1, initial=math.inf))
        self._high = np.maximum(self._high, values.max(axis=1, initial=-math.inf))

    def area(self) -> Area | None:
        if not np.isfinite(self._low[0]):
            return None
        widths = self._high - self._low
        crosses_180 = widths[1] < widths[0] - 1e-9
        cut = 1 if crosses_180 else 0
        west, east = (float(wrap_longitude(edge[cut])) for edge in (self._low, self._high))
        return Area(west, float(self._low[2]), east, float(self._high[2]))


def area_around(lon: Array, lat: Array) -> Area | None:
    """The smallest. None if there is no position."""
    span = Span()
    span.add(lon, lat)
    return span.area()

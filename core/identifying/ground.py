"""A common plane in which placements are compared."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..maths import metres_apart, wrap_longitude

# GRS 80. Lengths on other ellipsoids differ by 1 in 10,000 at most, which is nothing to a miss.
_AXIS, _ECCENTRICITY = 6378137.0, 0.0818191910428
_LAST_LATITUDE = 89.9


class Ground:
    """Mercator, in true metres at its origin. It keeps shapes, and another central meridian is a mere shift in it."""

    def __init__(self, lon: float, lat: float) -> None:
        self.lon, self.lat = lon, lat
        latitude = math.radians(min(abs(lat), _LAST_LATITUDE))
        self._radius = _AXIS * math.cos(latitude) / math.sqrt(1 - (_ECCENTRICITY * math.sin(latitude)) ** 2)
        self.metres_per_degree = math.radians(self._radius)  # of longitude

    def plane(self, positions: Any) -> Any:
        """From longitude + i latitude."""
        east = wrap_longitude(positions.real - self.lon) * self.metres_per_degree
        return east + 1j * self._radius * (_isometric(positions.imag) - _isometric(self.lat))


def _isometric(lat: Any) -> Any:
    sine = np.sin(np.radians(np.clip(lat, -_LAST_LATITUDE, _LAST_LATITUDE)))
    return np.arctanh(sine) - _ECCENTRICITY * np.arctanh(_ECCENTRICITY * sine)


def farthest_apart(one: Any, other: Any) -> float:
    """In metres, between the same points as longitude + i latitude. Mercator would swell it near the poles."""
    return float(np.max(metres_apart(one.real, one.imag, other.real, other.imag)))


def middle_of(points: Any) -> complex:
    return complex(np.median(points.real), np.median(points.imag))


def gap_between(one: Any, other: Any) -> complex:
    """The shortest shift that makes the box around `one` touch the box around `other`."""

    def gap(start: Any, end: Any) -> float:
        return float(max(end.min() - start.max(), 0) - max(start.min() - end.max(), 0))

    return complex(gap(one.real, other.real), gap(one.imag, other.imag))


def fitted_similarity(points: Any, shifts: Any) -> tuple[complex, Any]:
    """The least-squares part of the shifts that is common to all, and the part that a turn and a scale explain."""
    arms, mean = points - points.mean(), shifts.mean()
    turn = np.vdot(arms, shifts - mean) / max(float(np.vdot(arms, arms).real), 1e-12)
    return complex(mean), turn * arms


def rms(values: Any) -> float:
    return float(np.sqrt(np.mean(np.abs(values) ** 2)))

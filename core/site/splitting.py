"""Cuts a line into the fewest zones that each hold a limit.

Part of a stretch that holds the limit holds it too, so reaching as far as possible each time gives the fewest.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..maths import wrap_longitude
from ..messages import InputError, tr
from .alignment import Alignment
from .design import false_origin_for
from .projections import Standard, Transverse
from .zone_fit import ZoneFit

# Metres from a zone's middle to its meridian or central line, nearest first.
_REACHES = (25_000.0, 100_000.0, 200_000.0, 400_000.0)
_STEP = 10.0  # metres, to which the cuts are found
_COARSE_STEP = 200.0  # the same, where the cuts are only tried
_MARGIN = 0.002  # ppm that may lie between the checked points
_REDUCED_LIMIT = 0.97  # of the limit: if that needs no more zones, the rest is spent on round parameters
MOST_ZONES = 300
_METRES_PER_PPM = 6.4  # of height
_PROGRESS_PER_PASS = 0.15  # along the line


class Zone(NamedTuple):
    start: float  # chainage in metres, with the overlaps
    end: float
    grid: Standard
    projection_height: float
    radius: float  # the R in its scale factor, 1 + H/R
    worst: float


class Unsplittable(InputError):
    """Its message names the cause only: a cure has to be tried first."""

    def __init__(self, cause: str, has_too_many_zones: bool = False) -> None:
        super().__init__(cause)
        self.has_too_many_zones = has_too_many_zones


class Splitter:
    def __init__(
        self, line: Alignment, limit: float, overlap: float, any_kind: bool, progress: Callable[[float], None]
    ) -> None:
        """`progress` is told the share that is done, and may raise to cancel."""
        self._line = line
        self._limit = max(limit - _MARGIN, 0.9 * limit)
        self._overlap = overlap
        self._any_kind = any_kind
        self._progress = progress
        self._done = 0.0  # the share, before the present pass along the line
        self._working_limit = self._limit  # what the present pass holds

    def zones(self) -> list[Zone]:
        reach, ends = self._fewest_zones()
        self._done = 4 * _PROGRESS_PER_PASS
        ends = self._with_reduced_limit(ends, reach)
        self._done = 5 * _PROGRESS_PER_PASS
        ends = self._evened(ends, reach)
        return [self._zone(start, end) for start, end in zip(self._starts(ends), ends)]

    def reaches_end(self) -> bool:
        """Whether `zones` will succeed. This is much faster."""
        return self._farthest_ends(_REACHES[-1], MOST_ZONES)[-1] >= self._line.length

    def _fewest_zones(self) -> tuple[float, list[float]]:
        """The shortest reach that needs no more zones than the longest, and where its zones end."""
        reach = _REACHES[-1]
        ends = self._farthest_ends(reach, MOST_ZONES)
        if ends[-1] < self._line.length:
            raise self._unreachable_error(ends)
        if len(ends) == 1:
            return reach, ends
        for shorter in reversed(_REACHES[:-1]):
            self._done += _PROGRESS_PER_PASS
            shorter_ends = self._farthest_ends(shorter, len(ends))
            if shorter_ends[-1] < self._line.length:
                break
            reach, ends = shorter, shorter_ends
        return reach, ends

    def _with_reduced_limit(self, ends: list[float], reach: float) -> list[float]:
        """Reduces the working limit, unless that needs more zones."""
        self._working_limit = _REDUCED_LIMIT * self._limit
        reduced_ends = self._farthest_ends(reach, len(ends))
        if reduced_ends[-1] == self._line.length:
            return reduced_ends
        self._working_limit = self._limit
        return ends

    def _starts(self, ends: list[float]) -> list[float]:
        return [0.0, *(max(end - self._overlap, 0.0) for end in ends[:-1])]

    def _fit(self, start: float, end: float, reach: float) -> ZoneFit:
        self._progress(self._done + _PROGRESS_PER_PASS * start / self._line.length)
        return ZoneFit(self._line.ellipsoid, self._line.stretch(*sorted((start, end))), self._working_limit, reach)

    def _holds(self, start: float, end: float, reach: float) -> bool:
        return self._fit(start, end, reach).holding(self._any_kind) is not None

    def _farthest(self, start: float, target: float, reach: float, resolution: float = _STEP) -> float:
        """From `start` towards `target`, either way along the line."""
        if self._holds(start, target, reach):
            return target
        good, bad = start, target
        while abs(bad - good) > 1.5 * resolution:
            middle = _STEP * round((good + bad) / 2 / _STEP)
            if self._holds(start, middle, reach):
                good = middle
            else:
                bad = middle
        return good

    def _farthest_ends(self, reach: float, most: int) -> list[float]:
        """The last falls short of the line's end if so many zones do not get there."""
        resolution = _STEP if reach == _REACHES[-1] else _COARSE_STEP
        ends = [self._farthest(0.0, self._line.length, reach, resolution)]
        while ends[-1] < self._line.length and len(ends) < most:
            end = self._farthest(max(ends[-1] - self._overlap, 0.0), self._line.length, reach, resolution)
            if end <= ends[-1]:
                break
            ends.append(end)
        return ends

    def _evened(self, ends: list[float], reach: float) -> list[float]:
        """Each cut goes towards an even share of what is left, as far as the zones before and after allow."""
        length = self._line.length
        even: list[float] = []
        start = 0.0
        for earliest in self._earliest_cuts(ends, reach):
            zones_left = len(ends) - len(even)
            wanted = start + (length - start + self._overlap * (zones_left - 1)) / zones_left
            even.append(self._farthest(start, max(100 * round(wanted / 100), earliest), reach))
            start = max(even[-1] - self._overlap, 0.0)
        even.append(length)
        is_increasing = all(one < other for one, other in zip(even, even[1:]))
        if is_increasing and all(self._holds(start, end, reach) for start, end in zip(self._starts(even), even)):
            return even
        return ends

    def _earliest_cuts(self, ends: list[float], reach: float) -> list[float]:
        """For each zone but the last, the earliest end from which the later zones still reach the line's end."""
        cuts, end = [], self._line.length
        for latest in reversed(ends[:-1]):
            end = min(self._farthest(end, 0.0, reach, _COARSE_STEP) + self._overlap, latest)
            cuts.append(end)
        return cuts[::-1]

    def _zone(self, start: float, end: float) -> Zone:
        """With the shortest reach that holds the limit."""
        fits = (self._fit(start, end, reach) for reach in _REACHES)
        fit, exact = next((fit, grid) for fit in fits if (grid := fit.holding(self._any_kind)))
        grid, height = fit.rounded(exact, self._limit)
        points = self._line.stretch(start, end)
        east, north = false_origin_for(grid, points)
        is_south = isinstance(grid, Transverse) and points.lat.min() < 0
        grid = replace(grid, false_easting=east, false_northing=1e7 if is_south else north)
        return Zone(start, end, grid, height, fit.radius, float(np.abs(fit.distortion(grid)).max()))

    def _unreachable_error(self, ends: list[float]) -> Unsplittable:
        if len(ends) == MOST_ZONES:
            message = tr("The line would need more than {limit} zones.")
            return Unsplittable(message.format(limit=MOST_ZONES), has_too_many_zones=True)
        near = self._line.stretch(
            max(ends[-1] - self._overlap - _STEP, 0), min(ends[-1] + _COARSE_STEP, self._line.length)
        )
        message = tr(
            "No zone can hold the limit past km {km:.2f} (longitude {lon:.5f}°, latitude {lat:.5f}°): the heights "
            "there range from {low:.0f} to {high:.0f} m."
        )
        if np.ptp(near.height) < _METRES_PER_PPM * self._limit:
            message = tr("No zone from km {km:.2f} on is longer than the overlap.")
        position = {"km": ends[-1] / 1000, "lon": wrap_longitude(near.lon[-1]), "lat": near.lat[-1]}
        return Unsplittable(message.format(low=near.height.min(), high=near.height.max(), **position))

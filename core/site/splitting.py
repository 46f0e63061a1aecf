"""Cuts a line into the fewest zones that each hold a limit.

Part of a stretch that holds the limit holds it too, so reaching as far as possible each time gives the fewest.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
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
_MARGIN = 0.002  # ppm that may lie between the checked points
_ROOMY = 0.97  # of the limit: if no more zones are needed, the rest goes into round parameters
MOST_ZONES = 300


class Zone(NamedTuple):
    start: float  # chainage in metres, with the overlaps
    end: float
    grid: Standard
    projection_height: float
    radius: float  # the R in its scale factor, 1 + H/R
    worst: float


class Splitter:
    def __init__(
        self, line: Alignment, limit: float, overlap: float, any_kind: bool, progress: Callable[[float], None]
    ) -> None:
        """`progress` is told the share that is done, and may raise to cancel."""
        self._line, self._limit, self._overlap, self._any_kind = (
            line,
            max(limit - _MARGIN, 0.9 * limit),
            overlap,
            any_kind,
        )
        self._progress, self._done, self._held = progress, 0.0, self._limit

    def zones(self) -> list[Zone]:
        reach, ends = _REACHES[-1], self._farthest_ends(_REACHES[-1], MOST_ZONES)
        if ends[-1] < self._line.length:
            raise self._stuck(ends)
        for nearer in _REACHES[-2::-1] if len(ends) > 1 else ():
            self._done += 0.15
            others = self._farthest_ends(nearer, len(ends))
            if others[-1] < self._line.length:
                break
            reach, ends = nearer, others
        self._done, self._held = 0.6, _ROOMY * self._limit
        roomy = self._farthest_ends(reach, len(ends))
        if roomy[-1] == self._line.length:
            ends = roomy
        else:
            self._held = self._limit
        self._done = 0.75
        ends = self._evened(ends, reach)
        return [self._zone(start, end) for start, end in zip(self._starts(ends), ends)]

    def _starts(self, ends: list[float]) -> list[float]:
        return [0.0, *(max(end - self._overlap, 0.0) for end in ends[:-1])]

    def _fit(self, start: float, end: float, reach: float) -> ZoneFit:
        self._progress(self._done + 0.15 * start / self._line.length)
        return ZoneFit(self._line.ellipsoid, self._line.stretch(*sorted((start, end))), self._held, reach)

    def _holds(self, start: float, end: float, reach: float) -> bool:
        return self._fit(start, end, reach).holding(self._any_kind) is not None

    def _farthest(self, start: float, goal: float, reach: float, fineness: float = _STEP) -> float:
        """From `start` towards `goal`, either way along the line."""
        if self._holds(start, goal, reach):
            return goal
        good, bad = start, goal
        while abs(bad - good) > 1.5 * fineness:
            middle = _STEP * round((good + bad) / 2 / _STEP)
            good, bad = (middle, bad) if self._holds(start, middle, reach) else (good, middle)
        return good

    def _farthest_ends(self, reach: float, most: int) -> list[float]:
        """The last falls short of the line's end if so many zones do not get there."""
        fineness = _STEP if reach == _REACHES[-1] else 20 * _STEP
        ends = [self._farthest(0.0, self._line.length, reach, fineness)]
        while ends[-1] < self._line.length and len(ends) < most:
            end = self._farthest(max(ends[-1] - self._overlap, 0.0), self._line.length, reach, fineness)
            if end <= ends[-1]:
                break
            ends.append(end)
        return ends

    def _evened(self, ends: list[float], reach: float) -> list[float]:
        """Each cut goes towards an even share of what is left, as far as the zones before and after allow."""
        length, earliest = self._line.length, [self._line.length]
        for latest in ends[-2::-1]:
            earliest.insert(0, min(self._farthest(earliest[0], 0.0, reach, 20 * _STEP) + self._overlap, latest))
        even: list[float] = []
        for place, soonest in enumerate(earliest[:-1]):
            start, left = self._starts([*even, length])[-1], len(ends) - place
            wanted = start + (length - start + self._overlap * (left - 1)) / left
            even.append(self._farthest(start, max(100 * round(wanted / 100), soonest), reach))
        even.append(length)
        is_sound = all(one < other for one, other in zip(even, even[1:])) and all(
            map(partial(self._holds, reach=reach), self._starts(even), even)
        )
        return even if is_sound else ends

    def _zone(self, start: float, end: float) -> Zone:
        fits = (self._fit(start, end, reach) for reach in _REACHES)
        fit, bare = next((fit, grid) for fit in fits if (grid := fit.holding(self._any_kind)))
        grid, height = fit.tidied(bare, self._limit)
        points = self._line.stretch(start, end)
        east, north = false_origin_for(grid, points)
        is_south = isinstance(grid, Transverse) and points.lat.min() < 0
        grid = replace(grid, false_easting=east, false_northing=1e7 if is_south else north)
        return Zone(start, end, grid, height, fit.radius, float(np.abs(fit.values(grid)).max()))

    def _stuck(self, ends: list[float]) -> InputError:
        if len(ends) == MOST_ZONES:
            return InputError(
                tr("The line would need more than {limit} zones. Raise LIMIT, or check the heights.").format(
                    limit=MOST_ZONES
                )
            )
        near = self._line.stretch(
            max(ends[-1] - self._overlap - _STEP, 0), min(ends[-1] + 20 * _STEP, self._line.length)
        )
        message = tr(
            "No zone can hold the limit past km {km:.2f} (longitude {lon:.5f}°, latitude {lat:.5f}°): the heights "
            "there range from {low:.0f} to {high:.0f} m. Correct them, raise LIMIT, or shorten OVERLAP."
        )
        if np.ptp(near.height) < 64 * self._limit / 10:  # 64 m are 10 ppm
            message = tr("No zone from km {km:.2f} on is longer than the overlap. Shorten OVERLAP, or raise LIMIT.")
        place = {"km": ends[-1] / 1000, "lon": wrap_longitude(near.lon[-1]), "lat": near.lat[-1]}
        return InputError(message.format(low=near.height.min(), high=near.height.max(), **place))

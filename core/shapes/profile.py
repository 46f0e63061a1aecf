"""An alignment's heights: straight grades between points of intersection, rounded by vertical curves."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..maths import Array
from ..messages import tr
from .shape import Drawing

_STEP_WIDTH = 1e-5  # given to a vertical step, so that each station has one height
_OVERLAP = 0.05  # metres by which rounded values may make two curves overlap
_LENGTH_TOLERANCE = 0.02  # of a circular curve's length, which programs measure along the arc or in plan


class Intersection(NamedTuple):
    """A point of vertical intersection (PVI). A radius makes its curve a circle; lengths alone make it a parabola."""

    station: float
    height: float
    length_in: float = 0.0
    length_out: float = 0.0
    radius: float = 0.0


class _Parabolas:
    """Two that meet with one grade at the intersection's station. With equal lengths they are one parabola."""

    def __init__(self, point: Intersection, grade_in: float, grade_out: float) -> None:
        self._point, self._grades = point, (grade_in, grade_out)
        self.start, self.end = point.station - point.length_in, point.station + point.length_out
        lengths = point.length_in, point.length_out
        self._middle_offset = (grade_out - grade_in) * lengths[0] * lengths[1] / (2 * sum(lengths))

    def stations(self, drawing: Drawing) -> Array:
        # A parabola of offset e, in n chords, is at most e/(4n²) from them.
        count = math.sqrt(abs(self._middle_offset) / (4 * drawing.sagitta))
        middle = self._point.station
        return np.concatenate([drawing.steps(self.start, middle, count), drawing.steps(middle, self.end, count)])

    def heights(self, stations: Array) -> Array:
        point = self._point
        along = stations - point.station
        grade = np.where(along < 0, *self._grades)
        length = np.where(along < 0, point.length_in, point.length_out)
        return point.height + grade * along + self._middle_offset * (1 - np.abs(along) / length) ** 2


class _Circle:
    """It touches both grades. They say whether it is a crest or a sag: the sign of a stated radius varies."""

    def __init__(self, point: Intersection, grade_in: float, grade_out: float) -> None:
        slope_in, slope_out = math.atan(grade_in), math.atan(grade_out)
        self._radius = math.copysign(point.radius, slope_out - slope_in)
        self.length = self._radius * (slope_out - slope_in)
        tangent = self._radius * math.tan((slope_out - slope_in) / 2)
        self.start = point.station - tangent * math.cos(slope_in)
        self.end = point.station + tangent * math.cos(slope_out)
        self._slope_in, self._start_height = slope_in, point.height - tangent * math.sin(slope_in)
        self._least_cosine = min(math.cos(slope_in), math.cos(slope_out))

    def stations(self, drawing: Drawing) -> Array:
        return drawing.divided(self.start, self.end, 1 / (self._radius * self._least_cosine**3))

    def heights(self, stations: Array) -> Array:
        along = stations - self.start
        slopes = np.arcsin(np.clip(math.sin(self._slope_in) + along / self._radius, -1, 1))
        return self._start_height + along * np.tan((self._slope_in + slopes) / 2)  # along the chord


def is_ascending(points: list[Intersection]) -> bool:
    return all(one.station <= other.station for one, other in zip(points, points[1:]))


class VerticalProfile:
    """Of two or more points whose stations ascend. Its first and last grades go on beyond its ends."""

    def __init__(self, points: list[Intersection], drawing: Drawing) -> None:
        self._drawing = drawing
        points = _with_distinct_stations(points)
        self._stations, self._heights = np.array([point[:2] for point in points]).T
        self.start, self.end = points[0].station, points[-1].station
        self._grades = np.diff(self._heights) / np.diff(self._stations)
        self._curves: list[_Parabolas | _Circle] = []
        free_from = self.start
        for index, point in enumerate(points[1:-1], 1):
            curve = self._curve(point, *self._grades[index - 1 : index + 1].tolist())
            start, end = (curve.start, curve.end) if curve else (point.station, point.station)
            if max(free_from - start, end - points[index + 1].station) > _OVERLAP / drawing.unit:
                self._warn_of_misfit(point)
            free_from = end
            if curve:
                self._curves.append(curve)
        for point in (points[0], points[-1]):
            if point.length_in or point.length_out or point.radius:
                self._warn_of_misfit(point)

    def stations(self) -> Array:
        """Those at which a line needs a vertex to follow the profile."""
        of_curves = [curve.stations(self._drawing) for curve in self._curves]
        return np.unique(np.concatenate([self._stations, *of_curves]))

    def heights(self, stations: Array) -> Array:
        """At ascending stations."""
        grade = np.clip(np.searchsorted(self._stations, stations) - 1, 0, len(self._grades) - 1)
        heights = self._heights[grade] + self._grades[grade] * (stations - self._stations[grade])
        for curve in self._curves:
            on_curve = slice(*np.searchsorted(stations, [curve.start, curve.end]))
            heights[on_curve] = curve.heights(stations[on_curve])
        return heights

    def _curve(self, point: Intersection, grade_in: float, grade_out: float) -> _Parabolas | _Circle | None:
        if point.radius:
            circle, stated_length = _Circle(point, grade_in, grade_out), point.length_in + point.length_out
            allowed = _LENGTH_TOLERANCE * stated_length + _OVERLAP / self._drawing.unit
            if stated_length and abs(circle.length - stated_length) > allowed:
                self._warn_of_misfit(point)
            return circle
        return _Parabolas(point, grade_in, grade_out) if point.length_in and point.length_out else None

    def _warn_of_misfit(self, point: Intersection) -> None:
        message = tr("The vertical curve at station {station:.3f} does not fit its grades. Check the heights there.")
        self._drawing.warn("vertical curve", message.format(station=point.station))


def _with_distinct_stations(points: list[Intersection]) -> list[Intersection]:
    """Programs repeat points. Of two such, the one with a curve stays."""
    distinct = points[:1]
    for point in points[1:]:
        last = distinct[-1]
        if point[:2] == last[:2]:
            distinct[-1] = max(last, point)
        else:
            least_station = math.nextafter(last.station + _STEP_WIDTH, math.inf)
            distinct.append(point._replace(station=max(point.station, least_station)))
    return distinct

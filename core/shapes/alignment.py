"""The line of a road or railway: its segments in plan, with the heights of its profile."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..maths import Array
from ..messages import tr
from .paths import distance_between, line_of
from .profile import Intersection, VerticalProfile, is_ascending
from .segments import Segment
from .shape import Drawing
from .stations import REACH, Equation, in_internal_stations

# A straight line of a grid is curved in degrees. Up to 75° of latitude, a chord of this length stays within 0.3 mm.
_LONGEST_CHORD = 50.0  # metres
_LENGTH_TOLERANCE = 0.02  # metres
_SAME_STATION = 1e-6


class DesignAlignment(NamedTuple):
    segments: list[Segment]
    start_station: float
    stated_length: float  # NaN if there is none
    equations: list[Equation]
    intersections: list[Intersection]  # of its profile; none if it has no profile

    def paths(self, drawing: Drawing) -> list[Array]:
        starts = self._start_stations(drawing)
        end = starts[-1] + self.segments[-1].length
        profile = self._profile(end, drawing)
        breaks = profile.stations() if profile else np.zeros(0)
        pieces, stations = [], []
        for segment, start in zip(self.segments, starts):
            on_segment = slice(*np.searchsorted(breaks, [start, start + segment.length]))
            distances = _distances(segment, breaks[on_segment] - start, drawing)
            pieces.append(segment.at(distances))
            stations.append(start + distances)

        heights = None
        if profile:
            heights = self._heights(profile, np.maximum.accumulate(np.concatenate(stations)), drawing)
        elif self.intersections or not any(np.nan_to_num(piece[:, 2]).any() for piece in pieces):
            heights = np.full(sum(map(len, pieces)), np.nan)  # programs write 0 for none
        if heights is not None:
            for piece, of_piece in zip(pieces, np.split(heights, np.cumsum([len(piece) for piece in pieces]))):
                piece[:, 2] = of_piece
        return line_of(pieces, drawing)

    def _start_stations(self, drawing: Drawing) -> list[float]:
        """Of each segment. Gaps count if the stated length includes them, as it does when a segment is missing."""
        lengths = np.array([segment.length for segment in self.segments])
        ends = [segment.at(np.array([0, segment.length])) for segment in self.segments]
        gaps = np.array([*(distance_between(one[1], other[0]) for one, other in zip(ends, ends[1:])), 0.0])
        if self.stated_length - lengths.sum() > gaps.sum() / 2:
            lengths = lengths + gaps
        if abs(lengths.sum() - self.stated_length) > _LENGTH_TOLERANCE / drawing.unit:
            message = tr("The alignment is {found} m long, but the file says {stated} m. Check that it is whole.")
            found, stated = drawing.metres(lengths.sum()), drawing.metres(self.stated_length)
            drawing.warn("length", message.format(found=found, stated=stated))
        return list(self.start_station + np.cumsum(lengths) - lengths)

    def _profile(self, end: float, drawing: Drawing) -> VerticalProfile | None:
        if not self.intersections:
            return None
        points = in_internal_stations(self.intersections, self.equations, end, drawing)
        if is_ascending(points) and points[0].station < points[-1].station:
            return VerticalProfile(points, drawing)
        drawing.warn("profile order", tr("No heights: the stations of the profile do not ascend. Export it again."))
        return None

    def _heights(self, profile: VerticalProfile, stations: Array, drawing: Drawing) -> Array:
        reach = REACH / drawing.unit
        is_covered = (stations >= profile.start - reach) & (stations <= profile.end + reach)
        if not is_covered.all():
            message = tr(
                "The profile covers stations {first:.3f} to {last:.3f}, and the alignment {start:.3f} to {end:.3f}. "
                "The rest has no heights: extend the profile."
            )
            text = message.format(first=profile.start, last=profile.end, start=stations[0], end=stations[-1])
            drawing.warn("partial profile", text)
        return np.where(is_covered, profile.heights(stations), np.nan)


def _distances(segment: Segment, profile_breaks: Array, drawing: Drawing) -> Array:
    own = segment.distances(drawing)
    even: Array = np.zeros(0)
    if np.diff(own).max() * drawing.unit > _LONGEST_CHORD:
        even = drawing.steps(0, segment.length, segment.length * drawing.unit / _LONGEST_CHORD)
    inner = np.unique(np.concatenate([own, even, profile_breaks]))
    is_distinct = (np.diff(inner, prepend=0) > _SAME_STATION) & (inner < segment.length - _SAME_STATION)
    return np.concatenate([[0.0], inner[is_distinct], [segment.length]])

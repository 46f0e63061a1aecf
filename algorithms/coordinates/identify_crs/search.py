"""Finds every way to read a layer's numbers that brings it to a known region."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area, Span
from ....core.grids.zones import GK3, GK6
from ....core.identifying.clouds import some_of
from ....core.identifying.ground import Ground, farthest_apart, gap_between, middle_of
from ....core.identifying.repairs import Repair, repairs_for
from ....core.maths import METRES_PER_DEGREE, wrap_longitude
from ...common.bridge.transform import drawing_transform, transformed
from ...common.crs.datums import AREA_MARGIN, Datum
from ...common.running.run import Run
from .shifts import UNKNOWN_SHIFT, CandidateShift
from .systems import CandidateCrs, Origin, epsg_candidates, gauss_kruger, is_used_in, of_layer, zone_candidates

OWN_MERIDIAN_REACH = 200_000.0  # metres from an own meridian within which a layer lies
_WIDEST_ZONE, _WIDEST_PREFIXED_ZONE = 1_000_000.0, 650_000.0  # metres from its meridian; the last holds Norway
_LARGEST_SCALE = 6  # of any projection, such as Web Mercator at 80°
_LOST = 1000.0  # metres by which a point misses itself after a round trip, if it is impossible in the CRS
_CORNERS = 60


class Placing(NamedTuple):
    """One way to read the layer's numbers."""

    system: CandidateCrs
    repair: Repair

    def positions(self, points: Any) -> Any:
        """Longitude + i latitude on the system's datum."""
        return self.system.positions(self.repair.apply(points))


class Search:
    """`known` are positions on `datum`; the layer, of which `points` are a sample, is within `radius` of their box."""

    def __init__(
        self, run: Run, points: Any, datum: Datum, known: Any, radius: float, crss: list[QgsCoordinateReferenceSystem]
    ) -> None:
        self.run, self.datum, self.radius = run, datum, radius
        span = Span()
        span.add(known.real, known.imag)
        area = span.area() or Area()
        self.ground = Ground(*area.centre)
        self.place = complex(*area.centre)
        self.points, self._known = _outermost(points), _outermost(known)
        self.known_box = self.ground.plane(self._known)
        margin = min(radius / METRES_PER_DEGREE, 20)
        self._area = Area(area.west - margin, area.south - margin, area.east + margin, area.north + margin)
        self.of_layers = [of_layer(crs) for crs in crss]
        self._shifts: dict[tuple[Datum, Datum], tuple[CandidateShift, complex]] = {}

    @cached_property
    def _epsg(self) -> list[CandidateCrs]:
        return epsg_candidates(self._area)

    @cached_property
    def gauss_kruger_datums(self) -> list[Datum]:
        """Those that have such zones near the place; and the evidence's own."""
        datums = [system.datum for system in self._epsg if system.is_gauss_kruger]
        return list(dict.fromkeys([*datums, self.datum]))

    def shift_to(self, datum: Datum) -> CandidateShift:
        return self._shift_and_offset(self.datum, datum)[0]

    def _shift_and_offset(self, source: Datum, target: Datum) -> tuple[CandidateShift, complex]:
        if (source, target) not in self._shifts:
            self.run.stop_if_cancelled()
            shift = CandidateShift(source, target, self.place, self.run.context.transformContext())
            self._shifts[source, target] = shift, complex(shift.at(np.array([self.place]))[0])
        return self._shifts[source, target]

    def positions(self, placing: Placing, points: Any) -> Any:
        """On the evidence's datum, with the datum shift of the region's middle."""
        return placing.positions(points) - self._shift_and_offset(self.datum, placing.system.datum)[1]

    def on_ground(self, placing: Placing, points: Any) -> Any:
        return self.ground.plane(self.positions(placing, points))

    def directly_apart(self, one: Placing, other: Placing) -> float:
        """In metres, by the shift between their own datums; 0 if none is known."""
        shift, offset = self._shift_and_offset(one.system.datum, other.system.datum)
        if not shift.is_known:
            return 0.0
        return farthest_apart(one.positions(self.points) + offset, other.positions(self.points))

    def drawn_off(self, placing: Placing) -> float:
        """The metres by which QGIS, with the datum shift that it takes by itself, draws the layer elsewhere."""
        evidence, points = of_layer(self.datum.origin), placing.repair.apply(self.points)
        if evidence is None:
            return 0.0
        transform = drawing_transform(placing.system.crs, evidence.crs, self.run.context.transformContext())
        x, y = transformed(transform, points.real, points.imag)
        drawn = evidence.positions(x + 1j * y)
        is_drawn = np.isfinite(drawn)
        if not is_drawn.any():
            return 0.0
        drawn, own = drawn[is_drawn], placing.positions(self.points[is_drawn])
        return farthest_apart(drawn + self.shift_to(placing.system.datum).at(drawn), own)

    def gap(self, placing: Placing) -> complex:
        return gap_between(self.on_ground(placing, self.points), self.known_box)

    def is_within_reach(self, placing: Placing, gap: complex) -> bool:
        return abs(gap) <= self.radius + self.shift_to(placing.system.datum).slack

    @cached_property
    def placings(self) -> list[Placing]:
        """All but those with an own meridian."""
        systems = [*self._epsg, *(one for one in self.of_layers if one and is_used_in(one.datum, self._area))]
        systems += [zone for datum in self.gauss_kruger_datums for zone in zone_candidates(datum, self._area)]
        near = [placing for system in systems for placing in self._roughly_near(system)]
        return [one for one in near if self._is_possible(one) and self.is_within_reach(one, self.gap(one))]

    def _roughly_near(self, system: CandidateCrs) -> Iterator[Placing]:
        """A quick look in the system's own coordinates, without a datum shift."""
        self.run.stop_if_cancelled()
        expected = system.coordinates(self._known)
        expected = expected[np.isfinite(expected)]
        if not len(expected):
            return
        scale = 1.1 if system.projection else _LARGEST_SCALE
        reach = scale * (self.radius + 3 * UNKNOWN_SHIFT) / (system.unit or METRES_PER_DEGREE)
        repairs = system.repairs()
        low, high = (complex(end(self.points.real), end(self.points.imag)) for end in (np.min, np.max))
        corners = np.array([[repair.apply(low), repair.apply(high)] for repair in repairs])
        lows, highs = (end(corners.real, axis=1) + 1j * end(corners.imag, axis=1) for end in (np.min, np.max))
        if system.unit is None and self.place.real < 0 and min(low.real, low.imag) > 0:  # longitudes up to 360°
            expected = expected + 360
        is_near = (lows.real < expected.real.max() + reach) & (highs.real > expected.real.min() - reach)
        is_near &= (lows.imag < expected.imag.max() + reach) & (highs.imag > expected.imag.min() - reach)
        yield from (Placing(system, repairs[index]) for index in np.flatnonzero(is_near))

    def _is_possible(self, placing: Placing) -> bool:
        """Millimetres read as metres give a huge layer, which covers the place but overflows the CRS."""
        system, repair = placing
        points = repair.apply(self.points)
        if system.projection and system.origin != Origin.LAYER:
            widest = _WIDEST_PREFIXED_ZONE if repair.prefix != repair.crs_prefix else _WIDEST_ZONE
            widest = 2 * OWN_MERIDIAN_REACH if system.origin == Origin.OWN_MERIDIAN else widest
            if np.abs(points.real - system.projection.false_easting).max() > widest:
                return False
        positions = system.positions(points)
        if not np.isfinite(positions).all():
            return False
        if np.median(system.datum.area.degrees_outside(positions.real, positions.imag)) > AREA_MARGIN:
            return False
        return system.unit is None or bool((np.abs(system.coordinates(positions) - points) * system.unit < _LOST).all())

    @cached_property
    def own_meridian_placings(self) -> list[Placing]:
        """Each with the meridian that brings the middle of the layer to that of the region."""
        lon = np.array([self.place.real - 1, self.place.real, self.place.real + 1])
        prefixes = {0, *(int(zone) for zoning in (GK3, GK6) for zone in zoning.zone_of(lon, 0 * lon))}
        found = []
        for repair in repairs_for(1.0, prefixes | {prefix % 10 for prefix in prefixes}):
            middle = repair.apply(middle_of(self.points))
            if abs(middle.real - GK3.false_easting) > OWN_MERIDIAN_REACH or abs(middle.imag) > 1e7:
                continue
            for datum in self.gauss_kruger_datums:
                trial = own_meridian(datum, repair, self.place.real)
                if self._is_possible(trial) and self.is_within_reach(trial, 1j * self.gap(trial).imag):
                    east = middle_of(self.on_ground(trial, self.points)).real
                    found.append(own_meridian(datum, repair, self.place.real - east / self.ground.metres_per_degree))
        return found


def own_meridian(datum: Datum, repair: Repair, meridian: float, name: str = "") -> Placing:
    return Placing(gauss_kruger(datum, Origin.OWN_MERIDIAN, name, float(wrap_longitude(meridian))), repair)


def meridian_of(placing: Placing) -> float:
    return placing.system.projection.central_meridian if placing.system.projection else np.nan


def _outermost(points: Any) -> Any:
    """A few points with the same box."""
    ends = [pick(values) for values in (points.real, points.imag) for pick in (np.argmin, np.argmax)]
    return points[np.union1d(ends, some_of(len(points), _CORNERS))]

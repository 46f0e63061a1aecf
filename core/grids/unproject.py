"""From grid coordinates as people have them to positions: never repaired, always explained."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..area import Area
from ..findings import Finding
from ..maths import METRES_PER_DEGREE, Array, Mask, wrap_longitude
from ..messages import tr
from ..projection import TransverseMercator
from .grid import FAR, Easting, Grid
from .zones import GK3, GK6, PREFIX, UTM, GaussKruger, Zoning

# Degrees outside the datum's area of use. That area is only a box around the mainland, so a point is
# refused when it is far outside, or clearly outside while another reading puts it inside.
_CLEARLY_OUTSIDE, _FAR_OUTSIDE = 3, 15
_ROUNDING = 0.01  # degrees to which areas of use are given
_WIDEST = 6_000_000  # metres from the central meridian, beyond which a prefix cannot be a forced zone's
# Zones are in use this many degrees beyond their edge and, near a pole, this many metres from the meridian.
_OVERLAP, _NEAR_MERIDIAN = 1, 100_000
_SOUTHERN_FALSE_NORTHING = 10_000_000  # metres, in UTM
_NEAR_ORIGIN = 1000  # coordinates up to this size may be degrees
_LAST_AMBIGUOUS_ZONE = 2  # up to here, a prefixed easting far to the west looks like one without a prefix
_OTHER_WIDTH: dict[Zoning, GaussKruger] = {GK6: GK3, GK3: GK6}


class Positions(NamedTuple):
    lon: Array
    lat: Array
    zone: Array
    findings: list[Finding]


class _Interpretation(NamedTuple):
    """What the coordinates would mean in one grid."""

    lon: Array
    lat: Array
    zone: Array
    natural: Array  # the easting from the central meridian, in metres
    outside: Array  # degrees outside the area of use; inf if there is no position
    lacks_prefix: Mask  # a prefix was expected, but there is none
    beyond_edge: Mask  # well beyond the edge of its zone

    @property
    def fits(self) -> Mask:
        return (self.outside <= _ROUNDING) & (np.abs(self.natural) < FAR) & ~self.beyond_edge


@dataclass(frozen=True)
class Unprojector:
    grid: Grid
    area: Area
    datum_name: str
    suspects_swapped_axes: bool = True

    def lacks_zone(self, east: Array, north: Array) -> Mask:
        """Whether these look like UTM coordinates where the datum is used, but the zone is to come from a prefix."""
        if not self.grid.writes_prefix or self.grid.fixed_zone is not None:
            return np.zeros(len(east), bool)
        latitudes = np.array([north, north - _SOUTHERN_FALSE_NORTHING]) / METRES_PER_DEGREE
        is_in_area = (latitudes > self.area.south - 1) & (latitudes < self.area.north + 1)
        has_the_digits = (east > PREFIX / 10) & (east < PREFIX) & (north > PREFIX) & (north < _SOUTHERN_FALSE_NORTHING)
        return has_the_digits & is_in_area.any(axis=0)

    def fits(self, east: Array, north: Array, zone: Array | None = None) -> Mask:
        """Whether these are ordinary coordinates of the grid: in their zone, and where the datum is used."""
        return self._read(self.grid, east, north, self._given_zone(east, zone)).fits

    def is_plausible(self, east: Array, north: Array, zone: Array | None = None) -> Mask:
        """Whether they give a point that is at least near where the datum is used."""
        is_near = self._read(self.grid, east, north, self._given_zone(east, zone)).outside <= _CLEARLY_OUTSIDE
        return is_near & np.isfinite(self.positions(east, north, zone).lon)

    def positions(self, east: Array, north: Array, zone: Array | None = None) -> Positions:
        """`zone` holds each row's zone, or NaN; the grid's own zone goes first."""
        zone = self._in_own_hemisphere(zone)
        given = self._given_zone(east, zone)
        reading = self._read(self.grid, east, north, given)
        present = ~np.isnan(east + north)
        findings = [Finding(~present, tr("The northing or easting is empty, or not a number, so no point."))]
        if zone is not None and self.grid.zoning.has_zones:
            message = tr(
                'The row states another zone than "Zone" (ZONE), which was used. Leave "Zone" (ZONE) empty to use '
                "each row's."
            )
            findings.append(Finding(~np.isnan(zone) & (zone != given), message))
        larger, smaller = np.maximum(np.abs(east), np.abs(north)), np.minimum(np.abs(east), np.abs(north))
        like_degrees = (larger <= 360) & (smaller <= 90)
        # Near a natural origin such small numbers are real coordinates.
        like_degrees &= ~(reading.fits & (np.abs(reading.natural) < _NEAR_ORIGIN))
        message = tr("The coordinates look like degrees, not metres, so no point. Read them as latitude and longitude.")
        findings.append(Finding(like_degrees, message))

        unexplained = present & ~like_degrees & ~reading.fits
        refused = ~present | like_degrees | (reading.outside > _FAR_OUTSIDE)
        if self.grid.zoning.has_prefix:
            refused |= np.abs(reading.natural) > _WIDEST
        mistakes = self._likely_mistakes(east, north, given, reading) if unexplained.any() else []
        for applies, cause in mistakes:
            applies = applies & unexplained
            refused |= applies & (reading.outside > _CLEARLY_OUTSIDE)
            unexplained &= ~applies
            findings += [
                Finding(applies & refused, tr("No point: {cause}").format(cause=cause)),
                Finding(applies & ~refused, tr("Computed as given, but doubtful: {cause}").format(cause=cause)),
            ]
        findings += self._unexplained_findings(reading, unexplained, refused)
        lon, lat, zone = (np.where(refused, np.nan, values) for values in (reading.lon, reading.lat, reading.zone))
        findings += self.grid.review_method(lon, lat, zone, lon)
        return Positions(lon, lat, zone, findings + self._assumptions(reading, ~refused))

    def ordinary(self, east: float, north: float) -> tuple[float, float, float] | None:
        """Longitude, latitude and zone of one point, without numpy's overhead. None if `positions` might warn."""
        grid, zoning = self.grid, self.grid.zoning
        prefix = east * grid.east_unit // PREFIX
        zone = grid.fixed_zone
        if zone is None:
            zone = prefix
        projection = self._projection_by_zone.get(zone) or self._new_projection(zone)
        if projection is None:
            return None

        lacks_prefix = prefix == 0 and grid.writes_prefix and max(abs(east), abs(north)) > _NEAR_ORIGIN
        east, north = east * grid.east_unit, north * grid.north_unit
        if lacks_prefix and zone > _LAST_AMBIGUOUS_ZONE:
            east += zone * PREFIX
        if not (abs(east - projection.false_easting) < FAR and max(abs(east), abs(north)) > _NEAR_ORIGIN):
            return None

        lon, lat = projection.inverse_point(east, north)
        from_meridian = abs(math.remainder(lon - projection.central_meridian, 360))
        is_in_zone = from_meridian <= min(zoning.half_width + _OVERLAP, 45)
        if is_in_zone and self.area.contains(lon, lat) and zoning.area.contains(lon, lat):
            return lon, lat, zone
        return None

    def _new_projection(self, zone: float) -> TransverseMercator | None:
        """None if `ordinary` cannot serve that zone."""
        grid = self.grid
        is_zone_known = grid.fixed_zone is not None or grid.writes_prefix
        if not (grid.is_transverse and grid.method == "kruger" and is_zone_known and zone in grid.zoning.numbers()):
            return None
        self._projection_by_zone[zone] = grid.zone_projection(zone)
        return self._projection_by_zone[zone]

    @cached_property
    def _projection_by_zone(self) -> dict[float, TransverseMercator]:
        return {}

    def _in_own_hemisphere(self, zone: Array | None) -> Array | None:
        """Where a datum is used only south of the equator, people write UTM zones without a sign."""
        return -np.abs(zone) if zone is not None and self.grid.zoning is UTM and self.area.north < 0 else zone

    def _given_zone(self, like: Array, zone: Array | None) -> Array:
        fixed, zone = self.grid.fixed_zone, self._in_own_hemisphere(zone)
        if fixed is None and zone is not None:
            return zone
        return np.full(len(like), np.nan if fixed is None else float(fixed))

    def _read(self, grid: Grid, east: Array, north: Array, given: Array) -> _Interpretation:
        zone, lacks_prefix = given, np.zeros(len(east), bool)
        if grid.writes_prefix:
            prefix = np.floor(east * grid.east_unit / PREFIX)
            zone = np.where(np.isnan(given), prefix, given)
            lacks_prefix = (prefix == 0) & ~np.isnan(given)
            east = np.where(lacks_prefix, east + zone * PREFIX / grid.east_unit, east)
        zone = np.where(np.isin(zone, grid.zoning.numbers()), zone, np.nan)
        lon, lat = grid.inverse(east, north, zone)
        outside = np.fmax(self.area.degrees_outside(lon, lat), grid.zoning.area.degrees_outside(lon, lat))
        outside = np.where(np.isnan(lon), np.inf, outside)
        from_meridian = np.abs(wrap_longitude(lon - grid.zoning.meridian(zone)))
        if grid.zoning.has_zones:
            over_the_pole = (from_meridian > 90) & (np.abs(lat) < 80)
            outside = np.where(over_the_pole, np.inf, outside)
        natural = grid.natural_easting(east, zone)
        beyond_edge = (from_meridian > grid.zoning.half_width + _OVERLAP) & (np.abs(natural) > _NEAR_MERIDIAN)
        return _Interpretation(lon, lat, zone, natural, outside, lacks_prefix, beyond_edge)

    def _likely_mistakes(
        self, east: Array, north: Array, given: Array, own: _Interpretation
    ) -> Iterator[tuple[Mask, str]]:
        """The usual mistakes, each with the rows that would fit if it were undone."""
        grid, unknown = replace(self.grid, method="kruger"), np.full(len(east), np.nan)
        has_wrong_zone = ~np.isnan(given) & np.isnan(own.zone)
        may_be_mistake = ~has_wrong_zone
        if grid.writes_prefix:
            # A zone that the user has forced on distant points is no mistake.
            is_possible = (own.outside <= _ROUNDING) & (np.abs(own.natural) < _WIDEST)
            is_forced = is_possible & ~np.isnan(given) & ~own.lacks_prefix
            may_be_mistake &= ~is_forced
            message = tr('the easting has no zone prefix. Give "Grid" (GRID), such as UTM, and "Zone" (ZONE).')
            yield np.isnan(given) & (east >= 0) & (east < PREFIX), message
        if grid.zoning is UTM:
            message = tr(
                "the easting carries its UTM zone as a prefix. Remove it, or give a grid CRS whose eastings have it."
            )
            yield (np.floor(east / PREFIX) == given) & (given > 6), message
        swapped = tr("northing and easting look swapped. Exchange the two.")
        may_be_swapped = may_be_mistake & self.suspects_swapped_axes
        yield self._read(grid, north, east, given).fits & may_be_swapped, swapped
        other = _OTHER_WIDTH.get(grid.zoning)
        if other is not None:
            message = tr(
                "in {grid} that zone is not where {datum} is used, but in {other} it is. The coordinates are probably "
                'in {width}° zones: change "Grid" (GRID).'
            ).format(grid=grid.zoning.name, datum=self.datum_name, other=other.name, width=other.width)
            yield (
                self._read(replace(grid, zoning=other), east, north, given).fits
                & may_be_mistake
                & (own.outside > _ROUNDING),
                message,
            )
        for zoning in (GK6, GK3):
            prefixed = Grid(grid.ellipsoid, zoning)
            message = tr(
                'the easting seems to carry a zone prefix of {grid}. Check "Grid" (GRID), "Zone" (ZONE) and '
                '"Form of the easting" (EASTING).'
            )
            yield (
                self._read(prefixed, east, north, unknown).fits & may_be_mistake & (own.outside > _ROUNDING),
                message.format(grid=zoning.name),
            )
            yield (
                self._read(prefixed, north, east, unknown).fits & may_be_swapped & (own.outside > _CLEARLY_OUTSIDE),
                swapped,
            )
        if grid.style != Easting.NATURAL and grid.is_transverse:
            natural = self._read(replace(grid, style=Easting.NATURAL), east, north, given)
            yield (
                natural.fits & (east < 0),
                tr(
                    'the easting seems to count from the central meridian. Set "Form of the easting" (EASTING) to '
                    "natural."
                ),
            )

    def _unexplained_findings(self, reading: _Interpretation, unexplained: Mask, refused: Mask) -> list[Finding]:
        zoning, datum = self.grid.zoning, self.datum_name
        no_zone = unexplained & np.isnan(reading.zone)
        computed = unexplained & ~refused
        far = computed & (np.abs(reading.natural) >= FAR)
        if self.grid.writes_prefix:
            too_far = tr(
                "The easting's prefix is not the given zone. The given zone was used: check that this is meant."
            )
        else:
            too_far = tr("More than 500 km from the central meridian. Check the zone, the easting and the axes.")
        beyond_edge = tr("Over 1° beyond the edge of its zone. Check the zone, the form of the easting and the axes.")
        invalid = tr("No point: the zone is missing, or is not one of {grid} ({numbers}). Check the zone and the grid.")
        impossible = tr(
            "No point: the position would be impossible, or far from where {datum} is used. "
            "Check the grid, the zone and the datum. A regional grid, such as an MSK or a city's, needs its own CRS."
        )
        outside = tr("Just outside the area in which {datum} and this grid are used. Check the zone and the datum.")
        far_outside = tr(
            "Hundreds of kilometres outside the area in which {datum} and this grid are used. Check the zone and the "
            "axes. A regional grid, such as an MSK or a city's, needs its own CRS."
        )
        return [
            Finding(no_zone, invalid.format(grid=zoning.name, numbers=zoning.describe_numbers())),
            Finding(unexplained & refused & ~no_zone, impossible.format(datum=datum)),
            Finding(far, too_far),
            Finding(computed & ~far & reading.beyond_edge, beyond_edge),
            Finding(
                computed & (reading.outside > _ROUNDING) & (reading.outside <= _CLEARLY_OUTSIDE),
                outside.format(datum=datum),
            ),
            Finding(computed & (reading.outside > _CLEARLY_OUTSIDE), far_outside.format(datum=datum)),
        ]

    def _assumptions(self, reading: _Interpretation, computed: Mask) -> list[Finding]:
        """Where the same numbers have a second, equally valid reading."""
        no_prefix = tr("The eastings have no zone prefix, and were read in the given zone.")
        doubtful = computed & reading.lacks_prefix & (reading.zone <= _LAST_AMBIGUOUS_ZONE)
        findings = [
            Finding(doubtful, no_prefix, key="doubtful prefix"),
            Finding(computed & reading.lacks_prefix & ~doubtful, no_prefix, is_warning=False),
        ]
        other = _OTHER_WIDTH.get(self.grid.zoning)
        if other is not None:
            both = computed & reading.fits & (self.area.degrees_outside(other.meridian(reading.zone), reading.lat) <= 0)
            message = tr("Read as {grid}, as chosen. On this datum the same zone number is valid in {other} too.")
            findings.append(
                Finding(both, message.format(grid=self.grid.zoning.name, other=other.name), is_warning=False)
            )
        return findings

"""A grid: the projection with zones, false origins and the way its eastings are written."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import ClassVar

import numpy as np

from ..ellipsoid import Ellipsoid
from ..findings import Finding
from ..maths import ARRAYS, Array, Maths, Values, wrap_longitude, wrap_meridian
from ..messages import tr
from ..missing import nan_where_missing
from ..projection import PointFunction, TransverseMercator
from .zones import NTM, PREFIX, UTM, Zoning

# Metres from the central meridian. No zone is this wide, and lengths are 3 m per km too long there.
FAR = 500_000.0


class Easting(IntEnum):
    GRID = 0
    NO_PREFIX = 1
    NATURAL = 2


@dataclass(frozen=True)
class Grid:
    """Coordinates are in the grid's own unit, longitudes in degrees from Greenwich."""

    ellipsoid: Ellipsoid
    zoning: Zoning
    style: Easting = Easting.GRID
    method: str = "kruger"
    zone: float | None = None  # if given, it holds for every point
    east_unit: float = 1.0  # metres; negative for an axis that points west
    north_unit: float = 1.0  # negative for one that points south
    is_transverse: ClassVar[bool] = True

    @cached_property
    def projection(self) -> TransverseMercator:
        """About Greenwich and without false origin: each zone moves it."""
        zoning = self.zoning
        return TransverseMercator(self.ellipsoid, 0, zoning.origin_latitude, zoning.scale_factor, method=self.method)

    def zone_projection(self, zone: float) -> TransverseMercator:
        """One zone on its own, in metres."""
        return replace(
            self.projection,
            central_meridian=float(self.central_meridian(zone)),
            false_easting=float(self.false_easting(zone)),
            false_northing=float(self.zoning.false_northing(zone)),
        )

    def point_function(self, zone: float) -> tuple[PointFunction, float]:
        """One zone in metres, for one point at a time; and the easting of its central meridian."""
        projection = self.zone_projection(zone)
        return projection.point_function(), projection.false_easting

    @property
    def fixed_zone(self) -> float | None:
        """The zone that holds for every point: the given one, or the only one. None if each point has its own."""
        return self.zone if self.zoning.has_zones else float(self.zoning.numbers()[0])

    @property
    def writes_prefix(self) -> bool:
        return self.zoning.has_prefix and self.style == Easting.GRID

    def zone_of(self, lon: Values, lat: Values, xp: Maths = ARRAYS) -> Values:
        return self.zoning.zone_of(lon, lat, xp) if self.zone is None else nan_where_missing(self.zone, lon)

    def central_meridian(self, zone: Values) -> Values:
        return wrap_meridian(self.zoning.meridian(zone))

    def false_easting(self, zone: Values) -> Values | float:
        """In metres."""
        if self.style == Easting.NATURAL:
            return 0.0
        return self.zoning.false_easting + (zone * PREFIX if self.writes_prefix else 0.0)

    def forward(self, lon: Values, lat: Values, zone: Values) -> tuple[Values, Values]:
        east, north = self.projection.forward(lon - self.zoning.meridian(zone), lat)
        return (
            (east + self.false_easting(zone)) / self.east_unit,
            (north + self.zoning.false_northing(zone)) / self.north_unit,
        )

    def inverse(self, east: Values, north: Values, zone: Values) -> tuple[Values, Values]:
        lon, lat = self.projection.inverse(
            self.natural_easting(east, zone), north * self.north_unit - self.zoning.false_northing(zone)
        )
        lon = wrap_longitude(lon + self.zoning.meridian(zone))
        return lon, nan_where_missing(lat, lon)

    def as_xy(self, east: Array, north: Array) -> tuple[Array, Array]:
        """In the order of a geometry in the grid's CRS, and back."""
        return east, north

    def factors(self, lon: Values, lat: Values, zone: Values) -> tuple[Values, ...]:
        return self.projection.factors(lon - self.zoning.meridian(zone), lat)

    def natural_easting(self, east: Values, zone: Values) -> Values:
        """Metres from the central meridian."""
        return east * self.east_unit - self.false_easting(zone)

    def review_method(self, lon: Array, lat: Array, zone: Array, result: Array) -> list[Finding]:
        return review_method(self.projection, lon - self.zoning.meridian(zone), lat, result)

    def review(self, lon: Array, lat: Array, zone: Array, east: Array) -> list[Finding]:
        """Why `forward` gave no result, or one that could mislead."""
        far = np.abs(self.natural_easting(east, zone)) >= FAR
        findings = []
        if self.zoning is NTM:
            message = tr("Outside NTM, which covers 4° to 32° E, so no result. Choose another grid.")
            findings.append(Finding(np.isnan(zone) & ~np.isnan(lon), message))
        findings += self.review_method(lon, lat, zone, east)
        if self.writes_prefix and far.any():
            first = np.flatnonzero(far)[0]
            message = tr(
                "More than 500 km from the central meridian, so the easting's prefix now reads as another zone "
                "(the first as zone {zone:.0f}). Leave the zone empty, or pass the zone on with these coordinates."
            ).format(zone=np.floor(east[first] * self.east_unit / PREFIX))
            findings.append(Finding(far, message, key="prefix"))
        else:
            message = tr(
                "More than 500 km from the central meridian, where grid lengths are over 3 m per km too long. "
                "Check the zone or the central meridian."
            )
            findings.append(Finding(far, message))
        if self.zoning is UTM:
            message = tr("In the other hemisphere than the UTM zone. Zones are negative in the south.")
            findings.append(Finding(((lat < 0) & (zone > 0)) | ((lat > 0) & (zone < 0)), message))
        message = tr("Outside the area that {grid} is meant for. Check the layer and the grid.")
        beyond = (self.zoning.area.degrees_outside(lon, lat) > 0) & ~np.isnan(east)
        return [*findings, Finding(beyond, message.format(grid=self.zoning.name))]


def review_method(projection: TransverseMercator, lon: Array, lat: Array, east: Array) -> list[Finding]:
    """Where the method failed, and where it is past its range."""
    computed = ~np.isnan(east)
    return [
        Finding(
            ~computed & ~np.isnan(lon + lat),
            tr("Too far from the central meridian for this method, so no result. Choose the analytic method."),
        ),
        Finding(
            computed & ~projection.in_range(lon, lat),
            tr("Beyond the range in which this method is good to 1 mm. Choose the analytic method, or a nearer zone."),
        ),
    ]

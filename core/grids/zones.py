"""Zone systems: which zone a position lies in, and each zone's meridian and false origin.

Zone numbers travel as floats, so that NaN can mean "in no zone". Longitudes count from Greenwich.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from ..area import Area
from ..maths import ARRAYS, Maths, Values, wrap_longitude
from ..messages import InputError, tr
from ..missing import nan_where_missing

PREFIX = 1_000_000.0
# Degrees. A boundary point that has been through a transformation must not fall to the west by round-off.
_BOUNDARY = 1e-12
_SOUTHERN_FALSE_NORTHING = 10_000_000.0  # of UTM


class Zoning(ABC):
    scale_factor = 1.0
    origin_latitude = 0.0
    false_easting = 500_000.0  # without the prefix
    area = Area()
    has_zones = True
    has_prefix = False
    half_width = 3.0  # degrees

    @property
    @abstractmethod
    def name(self) -> str: ...

    @abstractmethod
    def zone_of(self, lon: Values, lat: Values, xp: Maths = ARRAYS) -> Values: ...

    @abstractmethod
    def meridian(self, zone: Values) -> Values:
        """The central meridian, not yet wrapped."""

    @abstractmethod
    def numbers(self) -> list[int]: ...

    def false_northing(self, zone: Values) -> Values | float:
        return 0.0

    def describe_numbers(self) -> str:
        return tr("{first} to {last}").format(first=self.numbers()[0], last=self.numbers()[-1])

    def checked(self, zone: float) -> float:
        if zone not in self.numbers():
            raise InputError(
                tr("There is no zone {zone:g} in {grid}. Give a zone from {numbers}, or none.").format(
                    zone=zone, grid=self.name, numbers=self.describe_numbers()
                )
            )
        return float(zone)


class GaussKruger(Zoning):
    has_prefix = True

    def __init__(self, width: int) -> None:
        self.width, self.half_width = width, width / 2

    @property
    def name(self) -> str:
        return tr("Gauss-Krüger {width}°").format(width=self.width)

    def zone_of(self, lon: Values, lat: Values, xp: Maths = ARRAYS) -> Values:
        # In both widths zone 1 is centred on 3° E.
        return _strip(lon - (3 - self.width / 2), self.width, xp)

    def meridian(self, zone: Values) -> Values:
        return 3 + self.width * (zone - 1)

    def numbers(self) -> list[int]:
        return list(range(1, 360 // self.width + 1))


class Ntm(Zoning):
    origin_latitude = 58.0
    false_easting = 100_000.0
    area = Area(4, 57, 32, 72)
    half_width = 1.5  # that of its outermost zones
    name = "NTM"

    def zone_of(self, lon: Values, lat: Values, xp: Maths = ARRAYS) -> Values:
        degree = xp.floor(wrap_longitude(lon, xp) + _BOUNDARY)
        # The outermost zones, 5 and 30, each take in one more degree.
        zone = xp.where(degree == 4, 5.0, xp.where(degree == 31, 30.0, degree))
        return xp.nan_unless(zone, (degree >= 4) & (degree <= 31))

    def meridian(self, zone: Values) -> Values:
        return zone + 0.5

    def numbers(self) -> list[int]:
        return list(range(5, 31))

    def false_northing(self, zone: Values) -> Values | float:
        return 1_000_000.0


class Utm(Zoning):
    scale_factor = 0.9996
    name = "UTM"

    def zone_of(self, lon: Values, lat: Values, xp: Maths = ARRAYS) -> Values:
        return _strip(lon + 180, 6, xp) * xp.where(lat < 0, -1, 1)

    def meridian(self, zone: Values) -> Values:
        return 6 * abs(zone) - 183

    def numbers(self) -> list[int]:
        return [*range(1, 61), *range(-1, -61, -1)]

    def describe_numbers(self) -> str:
        return tr("1 to 60 (negative in the south)")

    def false_northing(self, zone: Values) -> Values | float:
        if isinstance(zone, np.ndarray):
            return np.where(zone < 0, _SOUTHERN_FALSE_NORTHING, 0.0)
        return _SOUTHERN_FALSE_NORTHING if zone < 0 else 0.0


GK6, GK3, NTM, UTM = GaussKruger(6), GaussKruger(3), Ntm(), Utm()


@dataclass(frozen=True)
class SingleZone(Zoning):
    """An own central meridian, or a CRS. Its one zone is its prefix, or 0 if it has none."""

    central_meridian: float
    origin_latitude: float = 0.0
    scale_factor: float = 1.0
    false_easting: float = 500_000.0
    origin_northing: float = 0.0
    prefix: int = 0
    title: str = ""
    has_zones = False
    half_width = 180.0

    def __post_init__(self) -> None:
        if not abs(self.central_meridian) <= 360:
            raise InputError(tr("The central meridian must be in degrees, from -360 to 360."))

    @classmethod
    def from_parameters(
        cls, meridian: float, latitude: float, scale: float, easting: float, northing: float, title: str
    ) -> SingleZone:
        """Millions in the false easting are a prefix only if they number the zone of that meridian."""
        prefix = math.floor(easting / PREFIX)
        if easting % PREFIX != 500_000 or all(prefix != zoning.zone_of(meridian, 0) for zoning in (GK6, GK3)):
            prefix = 0
        return cls(meridian, latitude, scale, easting - prefix * PREFIX, northing, prefix, title)

    @property
    def name(self) -> str:
        return self.title or tr("Gauss-Krüger about the meridian {meridian:.10g}°").format(
            meridian=self.central_meridian
        )

    @property
    def has_prefix(self) -> bool:  # type: ignore[override]
        return self.prefix > 0

    def zone_of(self, lon: Values, lat: Values, xp: Maths = ARRAYS) -> Values:
        return nan_where_missing(self.prefix, lon)

    def meridian(self, zone: Values) -> Values:
        return nan_where_missing(self.central_meridian, zone)

    def numbers(self) -> list[int]:
        return [self.prefix]

    def false_northing(self, zone: Values) -> Values | float:
        return self.origin_northing


def _strip(degrees: Values, width: int, xp: Maths) -> Values:
    """The number, from 1, of the strip around the Earth; the first starts at 0."""
    return xp.floor((degrees + _BOUNDARY) / width) % (360 // width) + 1.0

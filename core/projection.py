"""The transverse Mercator projection, with its methods behind it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable, overload

import numpy as np

from .blocks import in_blocks
from .ellipsoid import Ellipsoid
from .maths import ARRAYS, RADIAN, SCALARS, Array, Mask, Maths, Values, all_within, wrap_longitude
from .messages import InputError, tr
from .methods import method_for
from .methods.base import Method

_NUMBER = (float, int)
PointFunction = Callable[[float, float], tuple[float, ...]]


@dataclass(frozen=True)
class TransverseMercator:
    """Degrees and metres, as scalars or arrays. A point that cannot be computed gives NaN.

    `method` is "kruger", "analytic", "classical" or "kruger1912".

    >>> from gk_tools.core import CGCS2000
    >>> zone20 = TransverseMercator(CGCS2000, central_meridian=117, false_easting=20_500_000)
    >>> [round(value, 3) for value in zone20.forward(116.068, 39.892)]
    [20420287.052, 4417953.22]
    """

    ellipsoid: Ellipsoid
    central_meridian: float = 0.0
    origin_latitude: float = 0.0
    scale_factor: float = 1.0
    false_easting: float = 0.0
    false_northing: float = 0.0
    method: str = "kruger"

    def __post_init__(self) -> None:
        if not abs(self.central_meridian) <= 360:
            raise InputError(tr("The central meridian must be in degrees, from -360 to 360."))
        if not abs(self.origin_latitude) <= 90:
            raise InputError(tr("The latitude of origin must be in degrees, from -90 to 90."))
        if not 0 < self.scale_factor < math.inf:
            raise InputError(tr("The scale factor must be a positive number, such as 1 or 0.9996."))
        if not math.isfinite(self.false_easting + self.false_northing):
            raise InputError(tr("The false easting and false northing must be finite numbers of metres."))
        method_for(self.method, self.ellipsoid)

    def forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        """Easting and northing."""
        return self._apply(self._forward, lon, lat)

    def inverse(self, easting: Values, northing: Values) -> tuple[Values, ...]:
        """Longitude, in [-180, 180], and latitude."""
        return in_blocks(self._inverse, easting, northing, self._method.plain_arithmetic)

    def factors(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        """Point scale, and convergence: the bearing of grid north, clockwise from true north."""
        return self._apply(self._factors, lon, lat)

    def quick_forward(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """`forward`, with Krüger's series standing in for the analytic method wherever they agree to 2 nm."""
        if self.method != "analytic":
            east, north = self.forward(lon, lat)
            return east, north
        east, north = self._as_series.forward(lon, lat)
        reach = self.scale_factor * self._point_series[1]
        far = ~((np.abs(east - self.false_easting) < reach) & (np.abs(lon - self.central_meridian) < 60))
        if far.any():
            east[far], north[far] = self.forward(lon[far], lat[far])
        return east, north

    def point_function(self) -> PointFunction:
        """`forward` for callers that have one point at a time, and count microseconds."""
        series, reach = self._point_series
        bare, meridian, scale = series.forward, self.central_meridian, self.scale_factor
        easting, northing = self.false_easting, self._equator_northing

        def forward(lon: float, lat: float) -> tuple[float, ...]:
            if -60 < lon - meridian < 60 and -90 <= lat <= 90:
                east, north = bare((lon - meridian) * RADIAN, lat * RADIAN, SCALARS)
                if -reach < east < reach:
                    return scale * east + easting, scale * north + northing
            return self.forward(lon, lat)

        return forward if reach > 0 else self.forward

    def inverse_point(self, easting: float, northing: float) -> tuple[float, ...]:
        """`inverse` for the same callers."""
        series, reach = self._point_series
        east = (easting - self.false_easting) / self.scale_factor
        north = (northing - self._equator_northing) / self.scale_factor
        if not abs(east) < min(reach, series.consistent_within):
            return self.inverse(easting, northing)
        lam, phi = series.inverse_series(east, north, SCALARS)
        return math.remainder(float(lam) / RADIAN + self.central_meridian, 360), float(phi) / RADIAN

    @cached_property
    def _as_series(self) -> TransverseMercator:
        return replace(self, method="kruger")

    @cached_property
    def _point_series(self) -> tuple[Any, float]:
        """Krüger's series, which takes floats, and the easting up to which it can stand for the method."""
        if self._method.plain_arithmetic:
            return self._method, math.inf
        series: Any = method_for("kruger", self.ellipsoid)
        return series, series.exact_within if self.method == "analytic" else 0

    @overload
    def in_range(self, lon: float, lat: float) -> bool: ...
    @overload
    def in_range(self, lon: Array, lat: Array) -> Mask: ...
    def in_range(self, lon: float | Array, lat: float | Array) -> bool | Mask:
        """Whether the method is good to 1 mm at that position."""
        return in_blocks(lambda x, y: [self._method.in_range(*self._radians(x, y, ARRAYS))], lon, lat)[0]

    @cached_property
    def _method(self) -> Method:
        return method_for(self.method, self.ellipsoid)

    @cached_property
    def _equator_northing(self) -> float:
        _, arc = self._method.forward(np.zeros(1), np.array([self.origin_latitude * RADIAN]))
        return self.false_northing - self.scale_factor * float(arc[0])

    def _apply(self, stage: Callable[..., Any], lon: Values, lat: Values) -> tuple[Any, ...]:
        if type(lon) in _NUMBER and type(lat) in _NUMBER and self._method.plain_arithmetic:
            try:
                return stage(lon, lat, SCALARS)
            except (ArithmeticError, ValueError):
                return math.nan, math.nan
        return in_blocks(stage, lon, lat, self._method.plain_arithmetic)

    def _radians(self, lon: Values, lat: Values, xp: Maths) -> tuple[Values, Values]:
        degrees = lon - self.central_meridian
        lam, phi = degrees * RADIAN, lat * RADIAN
        if xp.all_within(lam, math.pi / 2) and xp.all_within(phi, math.pi / 2):
            return lam, phi
        # The equator becomes −0, so that on the far side it takes the southern edge, as in GeographicLib.
        return wrap_longitude(degrees, xp) * RADIAN, (0.0 - xp.nan_unless(lat, abs(lat) <= 90)) * -RADIAN

    def _forward(self, lon: Array, lat: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        lam, phi = self._radians(lon, lat, xp)
        east, north = self._method.forward(lam, phi, xp)
        if self.scale_factor != 1:
            east *= self.scale_factor
            north *= self.scale_factor
        east += self.false_easting
        north += self._equator_northing
        return east, north

    def _factors(self, lon: Array, lat: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        lam, phi = self._radians(lon, lat, xp)
        scale, convergence = self._method.factors(lam, phi, xp)
        return self.scale_factor * scale, convergence / RADIAN + 0.0  # adding 0 turns −0 into 0

    def _inverse(self, easting: Array, northing: Array) -> tuple[Array, Array]:
        east, north = easting - self.false_easting, northing - self._equator_northing
        if self.scale_factor != 1:
            east /= self.scale_factor
            north /= self.scale_factor
        lon, lat = self._method.inverse(east, north)
        lon *= 1 / RADIAN
        lon += self.central_meridian
        lat *= 1 / RADIAN
        return lon if all_within(lon, 180) else wrap_longitude(lon), lat

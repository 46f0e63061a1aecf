"""The transverse Mercator projection, with its methods behind it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable, overload

import numpy as np

from .blocks import in_blocks
from .ellipsoid import Ellipsoid
from .maths import ARRAYS, RADIAN, SCALARS, Array, Mask, Maths, Values, all_within, is_number, wrap_longitude
from .messages import InputError, tr
from .methods import method_for
from .methods.base import Method

_PYTHON_NUMBERS = (float, int)
# Degrees from the central meridian. The short cuts stay inside, far from the other side of the Earth.
_SHORT_CUT_LONGITUDE = 60
PointFunction = Callable[[float, float], tuple[float, ...]]


@dataclass(frozen=True)
class TransverseMercator:
    """The transverse Mercator (Gauss-Krüger) projection.

    Its methods take numbers or arrays, and give the same. A point that cannot be computed gives NaN.

    Args:
        ellipsoid: The `Ellipsoid` that the longitudes and latitudes are on.
        central_meridian: Its longitude in degrees, positive east, from -360 to 360.
        origin_latitude: The latitude at which the northing is `false_northing`, in degrees, from -90 to 90.
        scale_factor: The scale on the central meridian, without unit: 1 for Gauss-Krüger, 0.9996 for UTM.
        false_easting: The easting of the central meridian in metres, with the zone prefix if there is one.
        false_northing: The northing of the origin, in metres.
        method: "kruger" (Krüger's series to sixth order), "analytic" (exact on the whole ellipsoid),
            "classical" (the power series of textbooks) or "kruger1912" (Krüger's series to fourth order).

    Raises:
        InputError: If a parameter is not a finite number or is out of its range, if `ellipsoid` is not an
            `Ellipsoid`, if the method is unknown, or if the analytic method gets a flattening above 1/50.

    Example:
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
        if not isinstance(self.ellipsoid, Ellipsoid):
            raise InputError(tr("The ellipsoid must be an Ellipsoid, such as CGCS2000 or Ellipsoid(6378137, 298.3)."))
        if not (is_number(self.central_meridian) and abs(self.central_meridian) <= 360):
            raise InputError(tr("The central meridian must be in degrees, from -360 to 360."))
        if not (is_number(self.origin_latitude) and abs(self.origin_latitude) <= 90):
            raise InputError(tr("The latitude of origin must be in degrees, from -90 to 90."))
        if not (is_number(self.scale_factor) and 0 < self.scale_factor < math.inf):
            raise InputError(tr("The scale factor must be a positive number, such as 1 or 0.9996."))
        if not all(is_number(metres) and math.isfinite(metres) for metres in (self.false_easting, self.false_northing)):
            raise InputError(tr("The false easting and false northing must be finite numbers of metres."))
        method_for(str(self.method), self.ellipsoid)  # refuses an unknown method, or one unfit for the ellipsoid

    def forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        """From geographic to grid coordinates.

        Args:
            lon: Longitude in degrees, positive east: a number or an array.
            lat: Latitude in degrees, positive north: a number or an array.

        Returns:
            Easting and northing in metres. Both are NaN beyond a pole, and where the method's series diverges.

        Raises:
            InputError: If an argument is not numeric, or the two arrays do not broadcast together.

        Example:
            >>> from gk_tools.core import CGCS2000
            >>> zone20 = TransverseMercator(CGCS2000, central_meridian=117, false_easting=20_500_000)
            >>> easting, northing = zone20.forward([117, 116.068], [0, 39.892])
            >>> easting.round(3).tolist(), northing.round(3).tolist()
            ([20500000.0, 20420287.052], [0.0, 4417953.22])
        """
        return self._apply(self._forward, lon, lat)

    def inverse(self, easting: Values, northing: Values) -> tuple[Values, ...]:
        """From grid to geographic coordinates.

        Args:
            easting: In metres, with the false easting: a number or an array.
            northing: In metres, with the false northing: a number or an array.

        Returns:
            Longitude, from -180 to 180, and latitude, in degrees. Both are NaN where the method finds no position.

        Raises:
            InputError: If an argument is not numeric, or the two arrays do not broadcast together.

        Example:
            >>> from gk_tools.core import CGCS2000
            >>> zone20 = TransverseMercator(CGCS2000, central_meridian=117, false_easting=20_500_000)
            >>> [round(value, 7) for value in zone20.inverse(20420287.052, 4417953.220)]
            [116.068, 39.892]
        """
        return in_blocks(self._inverse, easting, northing)

    def factors(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        """The point scale and the meridian convergence.

        Args:
            lon: Longitude in degrees, positive east: a number or an array.
            lat: Latitude in degrees, positive north: a number or an array.

        Returns:
            The scale, without unit, and the convergence in degrees: the bearing of grid north, clockwise from
            true north. Both are NaN where `forward` is.

        Raises:
            InputError: If an argument is not numeric, or the two arrays do not broadcast together.

        Example:
            >>> from gk_tools.core import CGCS2000
            >>> zone20 = TransverseMercator(CGCS2000, central_meridian=117, false_easting=20_500_000)
            >>> scale, convergence = zone20.factors(116.068, 39.892)
            >>> round(scale, 6), round(convergence, 4)
            (1.000078, -0.5978)
        """
        return self._apply(self._factors, lon, lat)

    def quick_forward(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """`forward`, with Krüger's series standing in for the analytic method wherever they agree to 2 nm.

        Args:
            lon: Longitude in degrees, positive east: a numpy array.
            lat: Latitude in degrees, positive north: a numpy array.

        Returns:
            Arrays of easting and northing, in metres.

        Raises:
            InputError: If an argument is not numeric, or the two arrays do not broadcast together.

        Example:
            >>> from gk_tools.core import WGS84
            >>> exact = TransverseMercator(WGS84, method="analytic")
            >>> easting, northing = exact.quick_forward(np.array([0.0, 45.0]), np.array([45.0, 45.0]))
            >>> easting.round(3).tolist()
            [0.0, 3509561.103]
        """
        if self.method != "analytic":
            east, north = self.forward(lon, lat)
            return east, north
        east, north = self._as_series.forward(lon, lat)
        near = np.abs(east - self.false_easting) < self.scale_factor * self._series_easting_limit
        near &= np.abs(lon - self.central_meridian) < _SHORT_CUT_LONGITUDE
        far = ~near
        if far.any():
            east[far], north[far] = self.forward(lon[far], lat[far])
        return east, north

    def point_function(self) -> PointFunction:
        """`forward` for callers that have one point at a time, and count microseconds.

        Returns:
            A function of longitude and latitude, as floats in degrees, that gives easting and northing in metres.

        Example:
            >>> from gk_tools.core import CGCS2000
            >>> zone20 = TransverseMercator(CGCS2000, central_meridian=117, false_easting=20_500_000)
            >>> project = zone20.point_function()
            >>> [round(value, 3) for value in project(116.068, 39.892)]
            [20420287.052, 4417953.22]
        """
        limit = self._series_easting_limit
        if limit <= 0:
            return self.forward
        # Local names are quicker to look up than attributes.
        series_forward = self._series.forward
        meridian, scale = self.central_meridian, self.scale_factor
        false_easting, equator_northing = self.false_easting, self._equator_northing

        def forward(lon: float, lat: float) -> tuple[float, ...]:
            if abs(lon - meridian) < _SHORT_CUT_LONGITUDE and -90 <= lat <= 90:
                east, north = series_forward((lon - meridian) * RADIAN, lat * RADIAN, SCALARS)
                if -limit < east < limit:
                    return scale * east + false_easting, scale * north + equator_northing
            return self.forward(lon, lat)

        return forward

    def inverse_point(self, easting: float, northing: float) -> tuple[float, ...]:
        """`inverse` for callers that have one point at a time, and count microseconds.

        Args:
            easting: In metres, with the false easting: a float.
            northing: In metres, with the false northing: a float.

        Returns:
            Longitude, from -180 to 180, and latitude, in degrees; NaN where `inverse` gives NaN.

        Example:
            >>> from gk_tools.core import CGCS2000
            >>> zone20 = TransverseMercator(CGCS2000, central_meridian=117, false_easting=20_500_000)
            >>> [round(value, 7) for value in zone20.inverse_point(20420287.052, 4417953.220)]
            [116.068, 39.892]
        """
        east = (easting - self.false_easting) / self.scale_factor
        north = (northing - self._equator_northing) / self.scale_factor
        if not abs(east) < min(self._series_easting_limit, self._series.consistent_within):
            return self.inverse(easting, northing)
        lam, phi = self._series.inverse_series(east, north, SCALARS)
        return math.remainder(float(lam) / RADIAN + self.central_meridian, 360), float(phi) / RADIAN

    @cached_property
    def _as_series(self) -> TransverseMercator:
        return replace(self, method="kruger")

    @cached_property
    def _series(self) -> Any:
        """Krüger's series, which takes floats: the method itself, or its stand-in."""
        return self._method if self._method.takes_floats else method_for("kruger", self.ellipsoid)

    @cached_property
    def _series_easting_limit(self) -> float:
        """Metres from the central meridian within which `_series` gives the method's own result."""
        if self._method.takes_floats:
            return math.inf
        return self._series.exact_within if self.method == "analytic" else 0.0

    @overload
    def in_range(self, lon: float, lat: float) -> bool: ...
    @overload
    def in_range(self, lon: Array, lat: Array) -> Mask: ...
    def in_range(self, lon: float | Array, lat: float | Array) -> bool | Mask:
        """Whether the method is good to 1 mm at that position.

        Args:
            lon: Longitude in degrees, positive east: a number or an array.
            lat: Latitude in degrees, positive north: a number or an array.

        Returns:
            True or False for each position.

        Raises:
            InputError: If an argument is not numeric, or the two arrays do not broadcast together.

        Example:
            >>> from gk_tools.core import CGCS2000
            >>> zone20 = TransverseMercator(CGCS2000, central_meridian=117, false_easting=20_500_000)
            >>> zone20.in_range(116.068, 39.892), zone20.in_range(40, 0)
            (True, False)
        """
        return in_blocks(lambda x, y: [self._method.in_range(*self._radians(x, y, ARRAYS))], lon, lat)[0]

    @cached_property
    def _method(self) -> Method:
        return method_for(self.method, self.ellipsoid)

    @cached_property
    def _equator_northing(self) -> float:
        _, arc = self._method.forward(np.zeros(1), np.array([self.origin_latitude * RADIAN]))
        return self.false_northing - self.scale_factor * float(arc[0])

    def _apply(self, formula: Callable[..., Any], lon: Values, lat: Values) -> tuple[Any, ...]:
        if type(lon) in _PYTHON_NUMBERS and type(lat) in _PYTHON_NUMBERS and self._method.takes_floats:
            try:
                return formula(lon, lat, SCALARS)
            except (ArithmeticError, ValueError):
                return math.nan, math.nan
        return in_blocks(formula, lon, lat)

    def _radians(self, lon: Values, lat: Values, xp: Maths) -> tuple[Values, Values]:
        degrees = lon - self.central_meridian
        lam, phi = degrees * RADIAN, lat * RADIAN
        if xp.all_within(lam, math.pi / 2) and xp.all_within(phi, math.pi / 2):
            return lam, phi
        valid_lat = xp.nan_unless(lat, abs(lat) <= 90)
        # The equator becomes −0, so that on the far side it takes the southern edge, as in GeographicLib.
        southward = 0.0 - valid_lat  # +0 for either zero
        return wrap_longitude(degrees, xp) * RADIAN, southward * -RADIAN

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
        if not all_within(lon, 180):
            lon = wrap_longitude(lon)
        return lon, lat

"""Ellipsoids of revolution."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .maths import RADIAN, Values, is_number
from .messages import InputError, tr


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid of revolution, or a sphere.

    Args:
        semi_major_axis: The equatorial radius a, in metres.
        inverse_flattening: 1/f, without unit: about 298 for the Earth, and 0 or infinity for a sphere.

    Raises:
        InputError: If the axis is not a positive finite number, or 1/f is neither 0 nor a number above 1.

    Example:
        >>> round(Ellipsoid(6378137, 298.257222101).eccentricity, 12)
        0.081819191043
    """

    semi_major_axis: float
    inverse_flattening: float

    def __post_init__(self) -> None:
        if not (is_number(self.semi_major_axis) and 0 < self.semi_major_axis < math.inf):
            raise InputError(tr("The semi-major axis must be a positive number of metres."))
        inverse = self.inverse_flattening
        if not (is_number(inverse) and (inverse == 0 or inverse > 1)):
            raise InputError(
                tr("The inverse flattening must exceed 1 (about 298 for the Earth), or be 0 for a sphere.")
            )

    @property
    def flattening(self) -> float:
        """f = (a − b) / a, without unit; 0 for a sphere.

        Example:
            >>> round(GRS80.flattening, 12)
            0.003352810681
        """
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def third_flattening(self) -> float:
        """n = (a − b) / (a + b), without unit.

        Example:
            >>> round(GRS80.third_flattening, 12)
            0.001679220395
        """
        return self.flattening / (2 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        """e² = (a² − b²) / a², without unit.

        Example:
            >>> round(GRS80.eccentricity_squared, 12)
            0.006694380023
        """
        return self.flattening * (2 - self.flattening)

    @property
    def eccentricity(self) -> float:
        """The first eccentricity e, without unit.

        Example:
            >>> round(GRS80.eccentricity, 12)
            0.081819191043
        """
        return math.sqrt(self.eccentricity_squared)

    def gaussian_radius(self, lat: Values) -> Values:
        """The mean radius of curvature, √(MN).

        Args:
            lat: The latitude in degrees: a number or a numpy array.

        Returns:
            The radius in metres, in the shape of `lat`. NaN gives NaN.

        Example:
            >>> print(f"{GRS80.gaussian_radius(45):.3f}")
            6378101.030
        """
        e2 = self.eccentricity_squared
        return self.semi_major_axis * math.sqrt(1 - e2) / (1 - e2 * np.sin(lat * RADIAN) ** 2)

    def height_factor(self, lat: Values, height: Values) -> Values:
        """R / (R + h): what turns a level length at an ellipsoidal height into one on the ellipsoid.

        Args:
            lat: The latitude in degrees, at which R is the Gaussian radius: a number or a numpy array.
            height: The height h above the ellipsoid, in metres: a number or a numpy array.

        Returns:
            The factor, without unit; below 1 for a positive height. NaN gives NaN.

        Example:
            >>> print(f"{1000 * GRS80.height_factor(45, 640):.3f}")  # a kilometre at a height of 640 m
            999.900
        """
        radius = self.gaussian_radius(lat)
        return radius / (radius + height)


CGCS2000 = Ellipsoid(6378137, 298.257222101)
GRS80 = Ellipsoid(6378137, 298.257222101)
WGS84 = Ellipsoid(6378137, 298.257223563)
KRASSOWSKY = Ellipsoid(6378245, 298.3)
IAG1975 = Ellipsoid(6378140, 298.257)
BESSEL = Ellipsoid(6377397.155, 299.1528128)

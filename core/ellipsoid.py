"""Ellipsoids of revolution."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .maths import RADIAN, Values
from .messages import InputError, tr


@dataclass(frozen=True)
class Ellipsoid:
    """A semi-major axis in metres and an inverse flattening, which is 0 or inf for a sphere.

    >>> round(Ellipsoid(6378137, 298.257222101).eccentricity, 12)
    0.081819191043
    """

    semi_major_axis: float
    inverse_flattening: float

    def __post_init__(self) -> None:
        if not 0 < self.semi_major_axis < math.inf:
            raise InputError(tr("The semi-major axis must be a positive number of metres."))
        if not (self.inverse_flattening == 0 or self.inverse_flattening > 1):
            raise InputError(
                tr("The inverse flattening must exceed 1 (about 298 for the Earth), or be 0 for a sphere.")
            )

    @property
    def flattening(self) -> float:
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def third_flattening(self) -> float:
        return self.flattening / (2 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def eccentricity(self) -> float:
        return math.sqrt(self.eccentricity_squared)

    def gaussian_radius(self, lat: Values) -> Values:
        """The mean radius of curvature √(MN), in metres, at a latitude in degrees."""
        e2 = self.eccentricity_squared
        return self.semi_major_axis * math.sqrt(1 - e2) / (1 - e2 * np.sin(lat * RADIAN) ** 2)

    def height_factor(self, lat: Values, height: Values) -> Values:
        """R / (R + h): what turns a level length at an ellipsoidal height into one on the ellipsoid."""
        radius = self.gaussian_radius(lat)
        return radius / (radius + height)


CGCS2000 = Ellipsoid(6378137, 298.257222101)
GRS80 = Ellipsoid(6378137, 298.257222101)
WGS84 = Ellipsoid(6378137, 298.257223563)
KRASSOWSKY = Ellipsoid(6378245, 298.3)
IAG1975 = Ellipsoid(6378140, 298.257)
BESSEL = Ellipsoid(6377397.155, 299.1528128)

"""The standard projections that a site grid can be. Degrees from Greenwich, and metres."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import RADIAN, Array, Values, wrap_longitude
from ..methods.latitudes import isometric
from ..projection import TransverseMercator


class SiteGrid(Protocol):
    def forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        """Easting and northing."""

    def scale(self, lon: Values, lat: Values) -> Values: ...


@dataclass(frozen=True)
class Standard:
    """The parameters that all of them have. The false origin is at (`longitude`, `latitude`)."""

    ellipsoid: Ellipsoid
    longitude: float
    latitude: float
    scale_factor: float = 1.0
    false_easting: float = 0.0
    false_northing: float = 0.0

    def forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        east, north = self._unit_forward(wrap_longitude(lon - self.longitude), lat)
        return self.false_easting + self.scale_factor * east, self.false_northing + self.scale_factor * north

    def scale(self, lon: Values, lat: Values) -> Values:
        return self.scale_factor * self._unit_scale(wrap_longitude(lon - self.longitude), lat)

    def _unit_forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        raise NotImplementedError

    def _unit_scale(self, lon: Values, lat: Values) -> Values:
        raise NotImplementedError

    def _parallel_radius(self, lat: Values) -> Values:
        sine = np.sin(lat * RADIAN)
        return (
            self.ellipsoid.semi_major_axis
            * np.cos(lat * RADIAN)
            / np.sqrt(1 - self.ellipsoid.eccentricity_squared * sine**2)
        )

    def _isometric_from_origin(self, lat: Values) -> Values:
        e = self.ellipsoid.eccentricity
        return isometric(e, lat * RADIAN) - isometric(e, self.latitude * RADIAN)


class Transverse(Standard):
    def _unit_forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        return TransverseMercator(self.ellipsoid, origin_latitude=self.latitude).forward(lon, lat)

    def _unit_scale(self, lon: Values, lat: Values) -> Values:
        return TransverseMercator(self.ellipsoid).factors(lon, lat)[0]


class Lambert(Standard):
    """The conformal conic with one standard parallel (EPSG method 9801)."""

    def _unit_forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        radius, angle = self._radius(lat), self._cone * lon * RADIAN
        return radius * np.sin(angle), self._radius(self.latitude) - radius * np.cos(angle)

    def _unit_scale(self, lon: Values, lat: Values) -> Values:
        return self._cone * self._radius(lat) / self._parallel_radius(lat)

    @property
    def _cone(self) -> float:
        return math.sin(self.latitude * RADIAN)

    def _radius(self, lat: Values) -> Values:
        return (
            self._parallel_radius(self.latitude) / self._cone * np.exp(-self._cone * self._isometric_from_origin(lat))
        )


@dataclass(frozen=True)
class Oblique(Standard):
    """Hotine's oblique Mercator, variant B (EPSG method 9815): a Mercator on Gauss's conformal sphere."""

    azimuth: float = 0.0  # of the central line, from true north
    grid_bearing: float = 0.0  # of the same line in the grid: the "rectified grid angle"

    def _unit_forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        along, across, up, _ = self._on_sphere(lon, lat)
        radius = self.ellipsoid.gaussian_radius(self.latitude)
        plane = radius * (np.arctanh(across) + 1j * np.arctan2(along, up)) * np.exp(-1j * self.grid_bearing * RADIAN)
        return plane.real, plane.imag

    def _unit_scale(self, lon: Values, lat: Values) -> Values:
        _, across, _, parallel = self._on_sphere(lon, lat)
        radius = self.ellipsoid.gaussian_radius(self.latitude)
        return radius * parallel / self._parallel_radius(lat) / np.sqrt(1 - across**2)

    def _on_sphere(self, lon: Values, lat: Values) -> tuple[Array, Array, Array, Array]:
        """The unit vector along, across and above the central line; and B·cos of the sphere's latitude."""
        e2, phi = self.ellipsoid.eccentricity_squared, self.latitude * RADIAN
        stretch = math.sqrt(1 + e2 / (1 - e2) * math.cos(phi) ** 4)  # B
        sin0 = math.sin(phi) / stretch
        cos0 = math.sqrt(1 - sin0**2)
        q = stretch * self._isometric_from_origin(lat) + math.atanh(sin0)
        sin, cos, lam = np.tanh(q), 1 / np.cosh(q), stretch * lon * RADIAN
        east, north = cos * np.sin(lam), cos0 * sin - sin0 * cos * np.cos(lam)
        sin_a, cos_a = math.sin(self.azimuth * RADIAN), math.cos(self.azimuth * RADIAN)
        up = sin0 * sin + cos0 * cos * np.cos(lam)
        return north * cos_a + east * sin_a, east * cos_a - north * sin_a, up, stretch * cos


class Stereographic(Standard):
    """The oblique stereographic (EPSG method 9809). Only a CRS is made of it, so PROJ computes it."""

"""Steps that stay on one datum: units, projections, and geocentric coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import RADIAN, Array
from ..messages import InputError, tr
from ..projection import TransverseMercator
from .step import Step, Triple, inverted_proj, proj_step

TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"
# Runs steps of a PROJ pipeline on three rows. QGIS provides it.
_run_proj: Callable[[list[str], Array], Array] | None = None


def set_proj_runner(runner: Callable[[list[str], Array], Array]) -> None:
    global _run_proj
    _run_proj = runner


@dataclass(frozen=True)
class Units(Step):
    """From a system's own units to metres."""

    metres: Triple

    def __post_init__(self) -> None:
        if not all(self.metres):
            raise InputError(tr("A unit cannot be 0 metres."))

    def forward(self, points: Array) -> Array:
        return points * np.array(self.metres)[:, None]

    def inverse(self, points: Array) -> Array:
        return points / np.array(self.metres)[:, None]

    def proj(self) -> list[str]:
        return [proj_step("affine", **dict(zip(("s11", "s22", "s33"), self.metres)))]


@dataclass(frozen=True)
class Projection(Step):
    """Transverse Mercator, from degrees to metres."""

    ellipsoid: Ellipsoid
    central_meridian: float
    origin_latitude: float = 0.0
    scale_factor: float = 1.0
    false_easting: float = 0.0
    false_northing: float = 0.0

    def __post_init__(self) -> None:
        self.mercator.forward(0.0, 0.0)  # refuses nonsense now, and not at the first use

    @cached_property
    def mercator(self) -> TransverseMercator:
        origin = self.false_easting, self.false_northing
        return TransverseMercator(
            self.ellipsoid, self.central_meridian, self.origin_latitude, self.scale_factor, *origin
        )

    def forward(self, points: Array) -> Array:
        return np.array([*self.mercator.forward(points[0], points[1]), points[2]])

    def inverse(self, points: Array) -> Array:
        return np.array([*self.mercator.inverse(points[0], points[1]), points[2]])

    def proj(self) -> list[str]:
        origin = {"lat_0": self.origin_latitude, "lon_0": self.central_meridian, "k": self.scale_factor}
        false_origin = {"x_0": self.false_easting, "y_0": self.false_northing}
        return [TO_RADIANS, proj_step("tmerc", **origin, **false_origin, **_proj_ellipsoid(self.ellipsoid))]


@dataclass(frozen=True)
class OtherProjection(Step):
    """From degrees to a CRS's own coordinates, by PROJ."""

    steps: tuple[str, ...]

    def forward(self, points: Array) -> Array:
        return _by_proj(self.proj(), points)

    def inverse(self, points: Array) -> Array:
        return _by_proj(inverted_proj(self.proj()), points)

    def proj(self) -> list[str]:
        return list(self.steps)


def _by_proj(steps: list[str], points: Array) -> Array:
    if _run_proj is None:
        raise InputError(tr("This transformation has a projection that only PROJ can compute. Apply it in QGIS."))
    east, north, _ = _run_proj(steps, np.array([points[0], points[1], np.zeros(points.shape[1])]))
    return np.array([east, north, points[2]])


@dataclass(frozen=True)
class Geocentric(Step):
    """From degrees and the ellipsoidal height to X, Y and Z."""

    ellipsoid: Ellipsoid

    def forward(self, points: Array) -> Array:
        lam, phi, height = points[0] * RADIAN, points[1] * RADIAN, points[2]
        sin, e2 = np.sin(phi), self.ellipsoid.eccentricity_squared
        normal = self.ellipsoid.semi_major_axis / np.sqrt(1 - e2 * sin * sin)
        from_axis = np.where(np.abs(points[1]) <= 90, normal + height, np.nan) * np.cos(phi)
        return np.array([from_axis * np.cos(lam), from_axis * np.sin(lam), (normal * (1 - e2) + height) * sin])

    def inverse(self, points: Array) -> Array:
        """Bowring's formula (1976) through the reduced latitude, twice: nanometres, even in orbit."""
        x, y, z = points
        a, e2 = self.ellipsoid.semi_major_axis, self.ellipsoid.eccentricity_squared
        ratio = 1 - self.ellipsoid.flattening  # b / a
        from_axis = np.sqrt(x * x + y * y)
        sin, cos = _normalised(z, from_axis * ratio * ratio)
        for _ in range(2):
            sin, cos = _normalised(ratio * sin, cos)
            sin, cos = _normalised(z + e2 * a / ratio * sin * sin * sin, from_axis - e2 * a * cos * cos * cos)
        height = from_axis * cos + z * sin - a * np.sqrt(1 - e2 * sin * sin)
        return np.array([np.arctan2(y, x) / RADIAN, np.arctan2(sin, cos) / RADIAN, height])

    def proj(self) -> list[str]:
        return [TO_RADIANS, proj_step("cart", **_proj_ellipsoid(self.ellipsoid))]


def local_axes(lon: Array, lat: Array) -> Array:
    """For each position, the geocentric directions of east, north and up, as rows."""
    sin_l, cos_l, sin_p, cos_p = np.sin(lon * RADIAN), np.cos(lon * RADIAN), np.sin(lat * RADIAN), np.cos(lat * RADIAN)
    rows = [
        [-sin_l, cos_l, np.zeros_like(lon)],
        [-sin_p * cos_l, -sin_p * sin_l, cos_p],
        [cos_p * cos_l, cos_p * sin_l, sin_p],
    ]
    return np.array(rows).transpose(2, 0, 1)


def _normalised(sin: Array, cos: Array) -> tuple[Array, Array]:
    length = np.sqrt(sin * sin + cos * cos)
    return sin / length, cos / length


def _proj_ellipsoid(ellipsoid: Ellipsoid) -> dict[str, float]:
    if not ellipsoid.flattening:
        return {"R": ellipsoid.semi_major_axis}
    return {"a": ellipsoid.semi_major_axis, "rf": ellipsoid.inverse_flattening}

"""The classical power series in the longitude difference l, through l⁷.

Equation numbers are those of the Ukrainian lecture "Formulas of the Gauss-Krüger projection",
with η² = e′² cos²B wherever it prints e² cos²B.

    B → phi      l → lam      x → north      y → east      t2 = tan²B      eta2 = η²
    N → normal, the radius of curvature across the meridian
"""

from __future__ import annotations

import math

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import ARRAYS, Array, Mask, Maths, horner, nan_unless
from .base import MILLIMETRE, Series
from .kruger import Kruger
from .latitudes import MeridianArc


class Classical(Series):
    def __init__(self, ellipsoid: Ellipsoid, seventh_power: bool = True) -> None:
        """Li Xiang's lecture, like many textbooks, stops before the seventh power."""
        self._seventh_power = seventh_power
        self._a, self._e2 = ellipsoid.semi_major_axis, ellipsoid.eccentricity_squared
        self._branch = (1 - ellipsoid.eccentricity) * math.pi / 2
        self._arc = MeridianArc(ellipsoid, self._e2)
        self._quadrant = self._a * self._arc.rectifying_radius * math.pi / 2
        self._reference = Kruger(ellipsoid, order=6)

    def forward(self, lam: Array, phi: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        lam = self._convergent(lam, phi)
        (a2, a4, a6), (b3, b5, b7), b1 = self._coefficients(phi)
        arc = self._a * self._arc.length(phi, np.sin(phi), np.cos(phi))
        l2 = lam * lam
        return b1 * lam * horner((b7, b5, b3, 1), l2), arc + b1 * l2 * horner((a6, a4, a2), l2)  # (1.15)

    def factors(self, lam: Array, phi: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        lam = self._convergent(lam, phi)
        (a2, a4, a6), (b3, b5, b7), _ = self._coefficients(phi)
        l2 = lam * lam
        north_slope = lam * horner((6 * a6, 4 * a4, 2 * a2), l2)  # (1.22′)
        east_slope = horner((7 * b7, 5 * b5, 3 * b3, 1), l2)
        return np.hypot(north_slope, east_slope), np.arctan2(north_slope, east_slope)  # (1.26), (1.22)

    def inverse_series(self, east: Array, north: Array) -> tuple[Array, Array]:
        # The series converges only for an easting shorter than the way to the pole.
        north = nan_unless(north, np.abs(east) <= self._quadrant - np.abs(north) + 1e-8)
        footpoint = self._arc.latitude(north / self._a, lambda b: (np.sin(b), np.cos(b)), steps=4)
        footpoint = np.clip(footpoint, -math.pi / 2, math.pi / 2)
        t, cos, eta2, normal = self._curvature(footpoint)
        t2 = t * t
        a2 = -(1 + eta2) / 2  # (1.21)
        a4 = (5 + 3 * t2 + 6 * eta2 * (1 - t2) - 3 * eta2 * eta2 * (1 + 3 * t2)) / 24
        a6 = -horner((45, 90, 61), t2) / 720
        b3 = -(1 + 2 * t2 + eta2) / 6
        b5 = (horner((24, 28, 5), t2) + eta2 * (6 + 8 * t2)) / 120
        b7 = -horner((720, 1320, 662, 61), t2) / 5040  # the sphere's term; the lecture omits it
        y = np.where(np.abs(east) < 1e-8, 0, east / normal)  # round-off must not move the pole
        y2 = y * y
        return y / cos * horner((b7, b5, b3, 1), y2), footpoint + t * y2 * horner((a6, a4, a2), y2)  # (1.20)

    def in_range(self, lam: Array, phi: Array) -> Mask:
        # The limit winds between 4° and 14° of longitude with the latitude, so it is measured.
        east, north = self.forward(lam, phi)
        true_east, true_north = self._reference.forward(lam, phi)
        close = np.hypot(east - true_east, north - true_north) <= MILLIMETRE
        # Within kilometres of a pole the error is small where the series has long lost its meaning.
        return close & (np.abs(lam) < math.radians(20)) & self._reference.in_range(lam, phi)

    def _convergent(self, lam: Array, phi: Array) -> Array:
        """NaN past the radius of convergence, the distance to the branch point, and on the far side."""
        radius = np.minimum(np.hypot(np.arcsinh(np.tan(phi)), self._branch), math.pi / 2)
        return nan_unless(lam, np.abs(lam) < radius)

    def _curvature(self, phi: Array) -> tuple[Array, Array, Array, Array]:
        cos = np.cos(phi)
        normal = self._a / np.sqrt(1 - self._e2 * (1 - cos * cos))
        return np.tan(phi), cos, self._e2 / (1 - self._e2) * cos * cos, normal

    def _coefficients(self, phi: Array) -> tuple[tuple[Array, ...], tuple[Array, ...], Array]:
        """(1.16): a₂, a₄, a₆ and b₃, b₅, b₇, each divided by b₁; and b₁."""
        t, cos, eta2, normal = self._curvature(phi)
        t2, c2, sin = t * t, cos * cos, t * cos
        a2 = sin / 2
        a4 = sin * c2 * (5 - t2 + 9 * eta2 + 4 * eta2 * eta2) / 24
        a6 = sin * c2 * c2 * (horner((1, -58, 61), t2) + eta2 * (270 - 330 * t2)) / 720
        b3 = c2 * (1 - t2 + eta2) / 6
        b5 = c2 * c2 * (horner((1, -18, 5), t2) + eta2 * (14 - 58 * t2)) / 120
        b7 = c2 * c2 * c2 * horner((-1, 179, -479, 61), t2) / 5040 if self._seventh_power else np.zeros_like(t2)
        return (a2, a4, a6), (b3, b5, b7), normal * cos

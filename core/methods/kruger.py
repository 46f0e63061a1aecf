"""Krüger's series in the third flattening n.

L. Krüger, "Konforme Abbildung des Erdellipsoids in der Ebene" (1912), has it to fourth order, as
restated by H. Masaharu. The sixth-order terms are those of C. F. F. Karney, "Transverse Mercator
with an accuracy of a few nanometers" (2011).

    ζ′ = ξ′ + iη′   the conformal sphere in the spherical transverse Mercator
    ζ = ξ + iη      (north + i·east) / A, with A the rectifying radius
    ζ = ζ′ + Σ αⱼ sin 2jζ′      ζ′ = ζ − Σ βⱼ sin 2jζ

Each sum is taken as sin 2ζ times a polynomial in cos 2ζ.
"""

from __future__ import annotations

import math

import numpy as np

from ..ellipsoid import Ellipsoid
from ..numeric import ARRAYS, Array, Maths, Values, horner, sin_cos
from .base import MILLIMETRE, Series
from .latitudes import conformal_polynomials

# Row j holds the coefficients of nʲ, nʲ⁺¹, ... The terms in n⁷ only estimate the error.
ALPHA = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800, 72161 / 387072),
    (13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360, 13769 / 28800),
    (61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440, -67102379 / 29030400),
    (49561 / 161280, -179 / 168, 6601661 / 7257600, 97445 / 49896),
    (34729 / 80640, -3418889 / 1995840, 14644087 / 9123840),
    (212378941 / 319334400, -30705481 / 10378368),
    (1522256789 / 1383782400,),
)
BETA = (
    (1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800),
    (1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720),
    (17 / 480, -37 / 840, -209 / 4480, 5569 / 90720),
    (4397 / 161280, -11 / 504, -830251 / 7257600),
    (4583 / 161280, -108847 / 3991680),
    (20648693 / 638668800,),
)
# A·(1 + n)/a, in powers of n².
RADIUS = (1, 1 / 4, 1 / 64, 1 / 256)


class Kruger(Series):
    takes_scalars = True

    def __init__(self, ellipsoid: Ellipsoid, order: int) -> None:
        n, e = ellipsoid.third_flattening, ellipsoid.eccentricity
        self._polar_ratio2 = 1 - ellipsoid.eccentricity_squared
        self._radius_ratio = sum(c * n ** (2 * i) for i, c in enumerate(RADIUS[: order // 2 + 1])) / (1 + n)
        self._radius = ellipsoid.semi_major_axis * self._radius_ratio
        self._to_conformal, self._from_conformal = conformal_polynomials(e)

        alpha, beta = _coefficients(ALPHA, n, order), _coefficients(BETA, n, order)
        self._alpha = _chebyshev_sum(alpha, first_degree_term=2)
        self._beta = _chebyshev_sum(beta, first_degree_term=2)
        self._slope = _chebyshev_sum([1] + [2 * j * a for j, a in enumerate(alpha, 1)], first_degree_term=1)

        # The series converges only between the branch points, at λ = ±(1 − e)·90° on the equator.
        self._divergent_eta = -math.log(math.tan(e * math.pi / 4)) if e else 18.0
        self._divergent_tanh = math.tanh(self._divergent_eta)
        self._accurate_tanh = math.tanh(self._eta_with_error(MILLIMETRE, n, order))
        self.consistent_within = self._radius * self._eta_with_error(2e-8, n, order)

    def forward(self, lam: Values, phi: Values, xp: Maths = ARRAYS) -> tuple[Values, Values]:
        _, tan_chi, sec_chi, sin_lam, cos_lam = self._sphere(lam, phi, xp)
        sin2, cos2, _ = _double_angle(tan_chi, sec_chi, sin_lam, cos_lam, xp)
        series = horner(self._alpha, cos2)
        series *= sin2
        xi = xp.atan2(tan_chi, cos_lam) + series.real
        eta = 0.5 * xp.log((sec_chi + sin_lam) / (sec_chi - sin_lam)) + series.imag
        return self._radius * eta, self._radius * xi

    def factors(self, lam: Values, phi: Values, xp: Maths = ARRAYS) -> tuple[Values, Values]:
        tan_phi2, tan_chi, sec_chi, sin_lam, cos_lam = self._sphere(lam, phi, xp)
        _, cos2, reciprocal = _double_angle(tan_chi, sec_chi, sin_lam, cos_lam, xp)
        slope = horner(self._slope, cos2)  # dζ/dζ′
        p, q = slope.real, slope.imag
        scale = xp.sqrt((1 + self._polar_ratio2 * tan_phi2) * reciprocal * (p * p + q * q))
        # On the sphere, tan γ′ = rise / run; the series turns that by −arg dζ/dζ′.
        rise, run = tan_chi * sin_lam, sec_chi * cos_lam
        return self._radius_ratio * scale, xp.atan2(rise * p - run * q, run * p + rise * q)

    def inverse_series(self, east: Array, north: Array) -> tuple[Array, Array]:
        xi, eta = north / self._radius, east / self._radius
        xi = ARRAYS.nan_unless(xi, (np.abs(xi) <= math.pi + 1e-14) & (np.abs(eta) < self._divergent_eta))
        sin, cos = sin_cos(ARRAYS, xi)
        growth = 0.5 * np.exp(2 * eta)
        decay = 0.25 / growth
        sinh, cosh = growth - decay, growth + decay
        series = horner(self._beta, ARRAYS.complex(cos * cosh, -sin * sinh))
        series *= ARRAYS.complex(sin * cosh, cos * sinh)

        sin, cos = sin_cos(ARRAYS, 0.5 * (xi - series.real))
        growth = 0.5 * np.exp(eta - series.imag)
        sinh = growth - 0.25 / growth
        sin2, run2 = sin * sin, sinh * sinh + cos * cos  # tan χ = sin / run
        rise = sin * horner(self._from_conformal, sin2 / (sin2 + run2))
        return np.arctan2(sinh, cos), np.arctan2(rise, np.sqrt(run2))

    def in_range(self, lam: Array, phi: Array) -> Array:
        _, _, sec_chi, sin_lam, _ = self._sphere(lam, phi, ARRAYS)
        return np.abs(sin_lam) < self._accurate_tanh * sec_chi

    def _sphere(self, lam: Values, phi: Values, xp: Maths) -> tuple[Values, ...]:
        """tan²φ, tan χ, sec χ, sin λ and cos λ; χ is the conformal latitude."""
        tan_phi = xp.tan(phi)
        tan_phi2 = tan_phi * tan_phi
        tan_chi = horner(self._to_conformal, tan_phi2 / (1.0 + tan_phi2))
        tan_chi *= tan_phi
        sec_chi = xp.sqrt(1.0 + tan_chi * tan_chi)
        sin_lam, cos_lam = sin_cos(xp, 0.5 * lam)
        if not xp.all(abs(sin_lam) < self._divergent_tanh):  # tanh η′ = sin λ / sec χ
            sin_lam = xp.nan_unless(sin_lam, abs(sin_lam) < self._divergent_tanh * sec_chi)
        return tan_phi2, tan_chi, sec_chi, sin_lam, cos_lam

    def _eta_with_error(self, error: float, n: float, order: int) -> float:
        """The |η′| at which the terms left out may reach `error` metres; -1 if they do everywhere."""
        # The first omitted power of n, without cancellation, and a fifth more for the later ones.
        omitted = [
            1.2 * self._radius * abs(row[order - j]) * n ** (order + 1) for j, row in enumerate(ALPHA[: order + 1])
        ]
        low, high = -1.0, min(self._divergent_eta, 6.0)  # beyond 6, round-off alone takes micrometres
        for _ in range(30):
            eta = (low + high) / 2
            if sum(size * math.cosh(2 * j * max(eta, 0)) for j, size in enumerate(omitted, 1)) < error:
                low = eta
            else:
                high = eta
        return low


def _double_angle(tan_chi: Values, sec_chi: Values, sin_lam: Values, cos_lam: Values, xp: Maths) -> tuple[Values, ...]:
    """sin 2ζ′, cos 2ζ′ and 1/r², from tan ξ′ = tan χ / cos λ and sinh η′ = sin λ / r."""
    cos_lam2 = cos_lam * cos_lam
    reciprocal = 1.0 / (tan_chi * tan_chi + cos_lam2)
    twice = 2.0 * reciprocal
    sin, cos = twice * tan_chi * cos_lam, twice * cos_lam2 - 1.0
    twice *= sin_lam
    sinh, cosh = twice * sec_chi, twice * sin_lam + 1.0
    return xp.complex(sin * cosh, cos * sinh), xp.complex(cos * cosh, -sin * sinh), reciprocal


def _coefficients(table: tuple[tuple[float, ...], ...], n: float, order: int) -> list[float]:
    return [
        sum(c * n**power for power, c in enumerate(row, j) if power <= order) for j, row in enumerate(table[:order], 1)
    ]


def _chebyshev_sum(weights: list[float], first_degree_term: int) -> list[float]:
    """Σ weightⱼ Pⱼ(x) in powers of x, highest first, where P₁ = first_degree_term·x.

    1 gives the polynomials with cos jθ = Pⱼ(cos θ); 2 those with sin (j+1)θ = sin θ · Pⱼ(cos θ).
    """
    basis = np.zeros((len(weights), len(weights)))
    basis[0, 0], basis[1, 1] = 1, first_degree_term
    for j in range(2, len(weights)):
        basis[j] = 2 * np.roll(basis[j - 1], 1) - basis[j - 2]
    return [float(value) for value in (np.array(weights) @ basis)[::-1]]

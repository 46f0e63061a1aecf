"""Krüger's series in the third flattening n.

L. Krüger, "Konforme Abbildung des Erdellipsoids in der Ebene" (1912), has it to fourth order, as
restated by H. Masaharu. The sixth-order terms are those of C. F. F. Karney, "Transverse Mercator
with an accuracy of a few nanometers" (2011).

    ζ′ = ξ′ + iη′   the conformal sphere in the spherical transverse Mercator
    ζ = ξ + iη      (north + i·east) / A, with A the rectifying radius
    ζ = ζ′ + Σ αⱼ sin 2jζ′      ζ′ = ζ − Σ βⱼ sin 2jζ

Each sum is taken as sin 2ζ times a polynomial in cos 2ζ. Each step here is a pass over a block, so
the formulas are arranged to have few, and take their circular functions from tangents, which numpy computes fastest.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import ARRAYS, Array, Mask, Maths, Values, all_within, horner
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
    takes_floats = True

    def __init__(self, ellipsoid: Ellipsoid, order: int) -> None:
        n, e = ellipsoid.third_flattening, ellipsoid.eccentricity
        self._polar_ratio2 = 1 - ellipsoid.eccentricity_squared
        self._radius_ratio = _rectifying_ratio(n, order)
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
        # Up to these longitudes no latitude needs a closer look: on the equator tanh η′ = sin λ.
        self._convergent_lam = math.asin(self._divergent_tanh) - 1e-6
        self._accurate_lam = math.asin(self._accurate_tanh)
        # Up to this easting the series is as good as the analytic method.
        self.exact_within = self._radius * self._eta_with_error(2e-9, n, order)
        self.consistent_within = self._radius * self._eta_with_error(2e-8, n, order)

    def forward(self, lam: Values, phi: Values, xp: Maths = ARRAYS) -> tuple[Values, Values]:
        tan_xi, tanh_eta, double_angle, half_turns, _ = self._sphere(lam, phi, xp)
        xi, eta = xp.atan(tan_xi), xp.atanh(tanh_eta)
        if half_turns is not None:
            xi = xi + half_turns
        real, imag = _sine_series(self._alpha, *double_angle)
        return (eta + imag) * self._radius, (xi + real) * self._radius

    def factors(self, lam: Values, phi: Values, xp: Maths = ARRAYS) -> tuple[Values, Values]:
        tan_xi, tanh_eta, double_angle, half_turns, squares = self._sphere(lam, phi, xp)
        sin, cos, sinh, cosh = double_angle
        tan_phi2, sec_lam2, sec_xi2 = squares
        # On the sphere, tan γ′ = tan ξ′ tanh η′. The series multiplies by dζ/dζ′ = p − iq.
        scale2 = (1.0 + self._polar_ratio2 * tan_phi2) * sec_lam2 / sec_xi2
        tan_gamma = tan_xi * tanh_eta
        real, imag = cos * cosh, sin * sinh
        slope, offset = _remainder(self._slope, real + real, cos * cos + sinh * sinh)
        p, q = slope * real - offset, slope * imag
        convergence = xp.atan2(tan_gamma * p + q, p - tan_gamma * q)
        if half_turns is not None:
            convergence = convergence + half_turns * xp.copysign(1.0, lam)
        return self._radius_ratio * xp.sqrt(scale2 * (p * p + q * q)), convergence

    def inverse_series(self, east: Array, north: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        xi, eta = north * (1 / self._radius), east * (1 / self._radius)
        if not (xp.all_within(xi, math.pi) and xp.all_within(eta, self._divergent_eta)):
            xi = xp.nan_unless(xi, (abs(xi) <= math.pi + 1e-14) & (abs(eta) <= self._divergent_eta))
        # 1. ζ′ = ζ − Σ βⱼ sin 2jζ. The functions of 2ξ come from tan ξ, and those of 2η from one exponential.
        tan_xi = xp.tan(xi)
        twice_cos2 = 2.0 / (1.0 + tan_xi * tan_xi)
        growth = 0.5 * xp.exp(eta + eta)
        decay = 0.25 / growth
        real, imag = _sine_series(self._beta, tan_xi * twice_cos2, twice_cos2 - 1.0, growth - decay, growth + decay)

        # 2. The inverse transverse Mercator of the sphere gives λ and the conformal latitude χ.
        xi = xi - real
        tan_xi = xp.tan(xi)
        tan_lam = xp.sinh(eta - imag) * xp.sqrt(1.0 + tan_xi * tan_xi)
        tan_chi = tan_xi / xp.sqrt(1.0 + tan_lam * tan_lam)
        tan_chi2 = tan_chi * tan_chi
        lam = xp.atan(tan_lam)

        # 3. From χ to φ.
        phi = xp.atan(tan_chi * horner(self._from_conformal, tan_chi2 / (1.0 + tan_chi2)))
        if xp.all_within(xi, math.pi / 2):
            return lam, phi
        far_side = np.abs(xi) > math.pi / 2
        return np.where(far_side, np.copysign(math.pi, lam) - lam, lam), np.where(far_side, -phi, phi)

    def in_range(self, lam: Array, phi: Array) -> Mask:
        if all_within(lam, self._accurate_lam) and all_within(phi, math.pi):  # the second finds NaN
            return np.ones(len(lam), bool)
        _, tanh_eta, _, _, _ = self._sphere(lam, phi, ARRAYS)
        return np.abs(tanh_eta) < self._accurate_tanh

    def _sphere(
        self, lam: Values, phi: Values, xp: Maths
    ) -> tuple[Values, Values, tuple[Values, Values, Values, Values], Values | None, tuple[Values, Values, Values]]:
        """The point on the conformal sphere.

        A plain tuple, since a named one would slow the expression functions:

            tan ξ′
            tanh η′
            double_angle   sin 2ξ′, cos 2ξ′, sinh 2η′ and cosh 2η′
            half_turns     the ±π that ξ′ has beyond its arctangent on the far side; None if no point is near it
            squares        tan²φ, sec²λ and sec²ξ′
        """
        tan_phi = xp.tan(phi)
        tan_phi2 = tan_phi * tan_phi
        tan_chi = tan_phi * horner(self._to_conformal, 1.0 / (1.0 + tan_phi2))
        tan_lam = xp.tan(lam)
        tan_lam2 = tan_lam * tan_lam
        sec_lam2 = 1.0 + tan_lam2
        tan_xi = tan_chi * xp.sqrt(sec_lam2)
        sec_xi2 = 1.0 + tan_xi * tan_xi
        # sinh η′ = tan λ / sec ξ′, and cosh η′ = hypotenuse / sec ξ′.
        hypotenuse = xp.sqrt(sec_xi2 + tan_lam2)
        half_turns = None
        if not xp.all_within(lam, self._convergent_lam):
            far_side = abs(lam) > math.pi / 2
            half_turns = xp.where(far_side, xp.copysign(math.pi, phi), xp.copysign(0.0, phi))
            sign = xp.where(far_side, -1.0, 1.0)
            tan_xi = tan_xi * sign
            hypotenuse = xp.nan_unless(hypotenuse * sign, abs(tan_lam) < self._divergent_tanh * hypotenuse)
        twice_cos2 = 2.0 / sec_xi2
        sinh, tanh_eta = tan_lam * hypotenuse * twice_cos2, tan_lam / hypotenuse
        cosh = tan_lam2 * twice_cos2 + 1.0
        double_angle = tan_xi * twice_cos2, twice_cos2 - 1.0, sinh, cosh
        return tan_xi, tanh_eta, double_angle, half_turns, (tan_phi2, sec_lam2, sec_xi2)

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


def _rectifying_ratio(n: float, order: int) -> float:
    """A/a, with the powers of n up to that order."""
    return sum(factor * n ** (2 * i) for i, factor in enumerate(RADIUS[: order // 2 + 1])) / (1 + n)


def _sine_series(
    polynomial: list[float], sin: Values, cos: Values, sinh: Values, cosh: Values
) -> tuple[Values, Values]:
    """The parts of sin 2ζ · polynomial(cos 2ζ), from the functions of 2ξ and 2η."""
    norm, twice_real = cos * cos + sinh * sinh, 2.0 * cos * cosh
    slope, offset = _remainder(polynomial, twice_real, norm)
    # With 2 sin 2ζ cos 2ζ = sin 4ζ, neither part needs the imaginary part of cos 2ζ.
    both = twice_real * slope - offset
    return (both * cosh - slope * cos) * sin, (both * cos - slope * cosh) * sinh


def _remainder(polynomial: list[float], twice_real: Values, norm: Values) -> tuple[Values, Values]:
    """slope and offset in polynomial(z) = slope·z − offset, from 2 Re z and |z|² (Knuth, TAOCP 4.6.4)."""
    slope: Any = polynomial[0]  # a float until the first step
    offset: Any = -polynomial[1]
    for coefficient in polynomial[2:]:
        slope, offset = twice_real * slope - offset, norm * slope - coefficient
    return slope, offset


def _coefficients(table: tuple[tuple[float, ...], ...], n: float, order: int) -> list[float]:
    """αⱼ or βⱼ for j = 1 to `order`, each with the powers of n up to that order."""
    coefficients = []
    for j, row in enumerate(table[:order], 1):
        terms = [factor * n**power for power, factor in enumerate(row, j) if power <= order]
        coefficients.append(sum(terms))
    return coefficients


def _chebyshev_sum(weights: list[float], first_degree_term: int) -> list[float]:
    """Σ weightⱼ Pⱼ(x) in powers of x, highest first, where P₁ = first_degree_term·x.

    1 gives the polynomials with cos jθ = Pⱼ(cos θ); 2 those with sin (j+1)θ = sin θ · Pⱼ(cos θ).
    """
    basis = np.zeros((len(weights), len(weights)))
    basis[0, 0], basis[1, 1] = 1, first_degree_term
    for j in range(2, len(weights)):
        basis[j] = 2 * np.roll(basis[j - 1], 1) - basis[j - 2]
    return [float(value) for value in (np.array(weights) @ basis)[::-1]]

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
from ..numeric import ARRAYS, Array, Maths, Values, all_within, complex_horner, horner, nan_unless, sin_cos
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
        # Up to these longitudes no latitude needs a closer look: on the equator tanh η′ = sin λ.
        self._convergent_lam = math.asin(self._divergent_tanh) - 1e-6
        self._accurate_lam = math.asin(self._accurate_tanh)
        self.consistent_within = self._radius * self._eta_with_error(2e-8, n, order)

    def forward(self, lam: Values, phi: Values, xp: Maths = ARRAYS) -> tuple[Values, Values]:
        _, tan_xi, tanh_eta, double, half_turns, _ = self._sphere(lam, phi, xp)
        north, east = _sine_series(self._alpha, *double)
        east += xp.atanh(tanh_eta)
        north += xp.atan(tan_xi)
        if half_turns is not None:
            north += half_turns
        east *= self._radius
        north *= self._radius
        return east, north

    def factors(self, lam: Values, phi: Values, xp: Maths = ARRAYS) -> tuple[Values, Values]:
        tan_phi2, tan_xi, tanh_eta, double, half_turns, (sec_lam2, sec_xi2) = self._sphere(lam, phi, xp)
        sin, cos, sinh, cosh = double
        p, q = complex_horner(self._slope, cos * cosh, sin * sinh)  # dζ/dζ′ = p − iq
        scale = xp.sqrt((1.0 + self._polar_ratio2 * tan_phi2) * sec_lam2 / sec_xi2 * (p * p + q * q))
        # On the sphere, tan γ′ = tan ξ′ tanh η′; the series turns that by −arg dζ/dζ′.
        tan_gamma = tan_xi * tanh_eta
        convergence = xp.atan2(tan_gamma * p + q, p - tan_gamma * q)
        if half_turns is not None:
            convergence += half_turns * xp.copysign(1.0, lam)
        return self._radius_ratio * scale, convergence

    def inverse_series(self, east: Array, north: Array) -> tuple[Array, Array]:
        xi, eta = north * (1 / self._radius), east * (1 / self._radius)
        if not (all_within(xi, math.pi) and all_within(eta, self._divergent_eta)):
            xi = nan_unless(xi, (np.abs(xi) <= math.pi + 1e-14) & (np.abs(eta) <= self._divergent_eta))
        sin, cos = sin_cos(xi)
        growth = np.exp(2.0 * eta)
        growth *= 0.5
        decay = 0.25 / growth
        real, imag = _sine_series(self._beta, sin, cos, growth - decay, growth + decay)
        xi -= real
        eta -= imag

        sin, cos = sin_cos(0.5 * xi)
        sinh = np.sinh(eta)
        sin2, run2 = sin * sin, sinh * sinh  # tan χ = sin / run
        run2 += cos * cos
        sin *= horner(self._from_conformal, sin2 / (sin2 + run2))
        sin /= np.sqrt(run2)
        return np.arctan2(sinh, cos), np.arctan(sin)

    def in_range(self, lam: Array, phi: Array) -> Array:
        if all_within(lam, self._accurate_lam) and all_within(phi, 2):
            return np.ones(len(lam), bool)
        return np.abs(self._sphere(lam, phi, ARRAYS)[2]) < self._accurate_tanh

    def _sphere(self, lam: Values, phi: Values, xp: Maths) -> tuple[Values, ...]:
        """The point on the conformal sphere.

        That is: tan²φ; tan ξ′; tanh η′; sin and cos of 2ξ′ with sinh and cosh of 2η′; the ±π that ξ′ has
        beyond its arctangent on the far side, or None; and sec²λ with sec²ξ′.
        """
        tan_phi, tan_lam = xp.tan(phi), xp.tan(lam)
        tan_phi2, tan_lam2 = tan_phi * tan_phi, tan_lam * tan_lam
        sec_lam2 = 1.0 + tan_lam2
        tan_xi = horner(self._to_conformal, 1.0 / (1.0 + tan_phi2))
        tan_xi *= tan_phi  # the tangent of the conformal latitude
        tan_xi *= xp.sqrt(sec_lam2)
        sec_xi2 = tan_xi * tan_xi
        sec_xi2 += 1.0
        half_turns, hypotenuse = None, xp.sqrt(sec_xi2 + tan_lam2)
        if not xp.all_within(lam, self._convergent_lam):
            far_side = abs(lam) > math.pi / 2
            half_turns, sign = far_side * xp.copysign(math.pi, phi), 1.0 - 2.0 * far_side
            tan_xi *= sign
            hypotenuse = xp.nan_unless(hypotenuse * sign, abs(tan_lam) < self._divergent_tanh * hypotenuse)
        twice = 2.0 / sec_xi2
        sin, cosh, sinh = twice * tan_xi, tan_lam2, twice * tan_lam
        cosh *= twice
        cosh += 1.0
        sinh *= hypotenuse
        twice -= 1.0
        tan_lam /= hypotenuse
        return tan_phi2, tan_xi, tan_lam, (sin, twice, sinh, cosh), half_turns, (sec_lam2, sec_xi2)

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


def _sine_series(
    polynomial: list[float], sin: Values, cos: Values, sinh: Values, cosh: Values
) -> tuple[Values, Values]:
    """The parts of sin 2ζ · polynomial(cos 2ζ), from the functions of 2ξ and 2η. Arrays given are used up."""
    p, q = complex_horner(polynomial, cos * cosh, sin * sinh)  # the polynomial is p − iq
    sin *= cosh  # sin 2ζ is now sin + i·cos
    cos *= sinh
    real = sin * p
    p *= cos
    cos *= q
    q *= sin
    real += cos
    p -= q
    return real, p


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

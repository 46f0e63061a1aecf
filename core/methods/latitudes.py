"""Auxiliary latitudes: isometric, conformal, and the meridian arc.

Equation numbers are those of H. Graffer, "The Gauss-Krüger projection by analytic functions",
Kart og Plan 71 (2011).
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import Array, RealOrComplex, Values, horner


def isometric(e: float, phi: Values) -> Values:
    """q of (2), in a form that keeps its precision at the poles."""
    return np.arcsinh(np.tan(phi)) - e * np.arctanh(e * np.sin(phi))


def tangent_from_isometric(e: float, q: Array) -> Array:
    """tan φ: (3), solved by Newton's method for the term e·atanh(e sin φ)."""
    shift = np.zeros_like(q)
    for _ in range(4 if e < 0.2 else 8):
        e_sin = e * np.tanh(q + shift)
        shift -= (shift - e * np.arctanh(e_sin)) * (1 - e_sin * e_sin) / (1 - e * e)
    return np.sinh(q + shift)


def conformal_polynomials(e: float) -> tuple[list[float], list[float]]:
    """P and Q such that tan χ = tan φ · P(cos²φ) and tan φ = tan χ · Q(sin²χ), to round-off.

    They spare each point four transcendental functions.
    """

    def to_conformal(sine: Array) -> Array:
        shift = e * np.arctanh(e * sine)
        return np.cosh(shift) - np.sinh(shift) / sine

    def from_conformal(sine: Array) -> Array:
        q = np.arctanh(sine)
        tangent = tangent_from_isometric(e, q)
        return 1 / to_conformal(tangent / np.hypot(1, tangent))

    forward = _interpolate(lambda cos2: to_conformal(np.sqrt(1 - cos2)))
    inverse = _interpolate(lambda sin2: from_conformal(np.sqrt(sin2)))
    return forward, inverse


def _interpolate(function: Callable[[Array], Array]) -> list[float]:
    """The shortest polynomial through Chebyshev nodes that is as good as round-off on [0, 1]."""
    probes = np.linspace(0.001, 0.999, 25)
    for degree in range(1, 25):
        nodes = np.sin((np.arange(degree + 1) + 0.5) * math.pi / (2 * degree + 2)) ** 2
        coefficients = np.linalg.solve(np.vander(nodes), function(nodes) - 1)
        if np.abs(np.polyval(coefficients, probes) - (function(probes) - 1)).max() < 4e-16:
            break
    coefficients[-1] += 1
    return [float(value) for value in coefficients]


class MeridianArc:
    """The meridian arc (7) on the unit ellipsoid, for real or, as (12), complex latitudes."""

    def __init__(self, ellipsoid: Ellipsoid, ratio: float) -> None:
        """`ratio` bounds |e² sin²b| over the latitudes to be used, and so the number of terms."""
        e2 = ellipsoid.eccentricity_squared
        self._e2 = e2
        count = 2
        if e2 > 0:
            count = max(count, math.ceil(math.log(1e-17) / math.log(max(ratio, e2))))
        d, k = [1.0], [1.0]
        for n in range(2 * count):
            d.append(d[-1] * (2 * n + 1) * (2 * n + 3) / (2 * n + 2) ** 2 * e2)  # (5)
            k.append(k[-1] * (2 * n + 2) / (2 * n + 3))
        self.rectifying_radius = (1 - e2) * math.fsum(d)
        # (6), with the two sums exchanged, is a polynomial in sin²b.
        self._series = [(1 - e2) * k[i] * math.fsum(d[i + 1 :]) for i in reversed(range(count))]

    def length(self, b: RealOrComplex, sin_b: RealOrComplex, cos_b: RealOrComplex) -> RealOrComplex:
        return self.rectifying_radius * b - sin_b * cos_b * horner(self._series, sin_b * sin_b)

    def latitude(
        self, length: RealOrComplex, sin_cos: Callable[[RealOrComplex], tuple[RealOrComplex, RealOrComplex]], steps: int
    ) -> RealOrComplex:
        """(8) or (14), by Newton's method."""
        b = length / self.rectifying_radius
        sin_b, cos_b = sin_cos(b)
        b = b + 0.75 * self._e2 * sin_b * cos_b
        for _ in range(steps):
            sin_b, cos_b = sin_cos(b)
            w2 = 1 - self._e2 * sin_b * sin_b
            b = b - (self.length(b, sin_b, cos_b) - length) * w2 * np.sqrt(w2) / (1 - self._e2)  # (4)
        return b

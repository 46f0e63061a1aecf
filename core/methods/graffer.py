"""The projection by analytic functions, through the complex latitude.

H. Graffer, "The Gauss-Krüger projection by analytic functions", Kart og Plan 71 (2011). His
iterations (10) and (14) are solved by Newton's method, as his last section proposes.

    w = q + iλ    the Mercator variable (9)
    b             the complex latitude
    z             (north + i·east) / a  (13)
"""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import ComplexArray, complex_array, sin_cos
from .latitudes import MeridianArc

# This solver is used while the sphere's estimate of |e sin b| stays below this.
MAX_E_SIN_B = 0.3
_STEPS = 3


class Graffer:
    def __init__(self, ellipsoid: Ellipsoid) -> None:
        self._e, self._e2 = ellipsoid.eccentricity, ellipsoid.eccentricity_squared
        self.arc = MeridianArc(ellipsoid, ratio=(1.2 * MAX_E_SIN_B) ** 2)

    def latitude(self, w: ComplexArray) -> tuple[ComplexArray, ComplexArray, ComplexArray]:
        """b, sin b and cos b. (10) is solved for its term e·atanh(e sin b), which is small everywhere."""
        shift = self._e2 * _tanh(w)
        for _ in range(_STEPS):
            e_sin = self._e * _tanh(w + shift)
            shift -= (shift - self._e * _atanh(e_sin)) * (1 - e_sin * e_sin) / (1 - self._e2)
        v = w + shift
        # sin b = tanh v and cos b = sech v; b comes from their parts, since asin is inexact near a pole.
        sinh, (sin, cos) = np.sinh(v.real), sin_cos(0.5 * v.imag)
        cosh = np.sqrt(1 + sinh * sinh)
        b = complex_array(np.arctan2(sinh, cos), np.arcsinh(sin / np.sqrt(sinh * sinh + cos * cos)))
        cos_b = 1 / complex_array(cosh * cos, sinh * sin)
        return b, complex_array(sinh * cos, cosh * sin) * cos_b, cos_b

    def plane(self, w: ComplexArray) -> ComplexArray:
        return self.arc.length(*self.latitude(w))  # (12)

    def slope(self, w: ComplexArray) -> ComplexArray:
        _, sin_b, cos_b = self.latitude(w)
        return cos_b / np.sqrt(1 - self._e2 * sin_b * sin_b)  # (16)

    def mercator(self, z: ComplexArray) -> ComplexArray:
        b = self.arc.latitude(z, _complex_sin_cos, _STEPS)  # (14)
        sinh, (sin, cos) = np.sinh(b.imag), sin_cos(0.5 * b.real)
        cos = np.maximum(cos, 1e-17)  # round-off must not carry the pole to the far side
        atanh_sin_b = complex_array(np.arcsinh(sin / np.sqrt(sinh * sinh + cos * cos)), np.arctan2(sinh, cos))
        sin_b = complex_array(sin * np.sqrt(1 + sinh * sinh), cos * sinh)
        return atanh_sin_b - self._e * _atanh(self._e * sin_b)  # (15)


# numpy's complex functions are several times slower than these forms in real ones.


def _tanh(v: ComplexArray) -> ComplexArray:
    tanh, tan = np.tanh(v.real), np.tan(v.imag)
    product = tanh * tan
    reciprocal = 1 / (1 + product * product)
    return complex_array((tanh + tan * product) * reciprocal, (tan - tanh * product) * reciprocal)


def _atanh(v: ComplexArray) -> ComplexArray:
    x, y2 = v.real, v.imag * v.imag
    return complex_array(0.25 * np.log1p(4 * x / ((1 - x) ** 2 + y2)), 0.5 * np.arctan2(2 * v.imag, 1 - x * x - y2))


def _complex_sin_cos(b: ComplexArray) -> tuple[ComplexArray, ComplexArray]:
    sinh, (sin, cos) = np.sinh(b.imag), sin_cos(0.5 * b.real)
    cosh = np.sqrt(1 + sinh * sinh)
    return complex_array(sin * cosh, cos * sinh), complex_array(cos * cosh, -sin * sinh)

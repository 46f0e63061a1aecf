"""The projection around its branch point, where the complex latitude b is infinite.

The route is that of L. P. Lee, "Conformal projections based on Jacobian elliptic functions"
(1976): Thompson's variable t, with sn t = sin b, is regular there, at t = iK′. Only its Jacobi
sine is needed, so the unknown is σ = sn(t − iK′) = 1 / (e sin b), in the fourth quadrant:

    w − w₀ = atanh eσ − e atanh σ                       w₀ = i(1 − e)π/2
    z − z₀ = −(1 − e²) σ³ R_D(1 − e²σ², 1, 1 − σ²) / 3    z₀ = i(K′ − E′)

These are Graffer's (15) and (4), counted from the branch point; R_D is Carlson's elliptic integral.
Both are solved by Newton's method. Everything is for the quarter 0 ≤ φ, 0 ≤ λ ≤ 90°.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import ComplexArray, ComplexValues

_NEWTON_STEPS = 7
# Below this |σ| the leading cubic term is already exact, and Newton's step would be 0/0.
_CUBIC_IS_EXACT = 1e-3
# On λ = 90°, 1 − σ is negative: on numpy's branch cut. Rotating by −90° moves the cut out of the way.
_ROTATION = -1j
_ROOT_OF_INVERSE_ROTATION = complex(np.sqrt(1j))


class Thompson:
    def __init__(self, ellipsoid: Ellipsoid) -> None:
        e, e2 = ellipsoid.eccentricity, ellipsoid.eccentricity_squared
        self._e, self._e2 = e, e2
        self._w0 = 1j * (1 - e) * math.pi / 2
        self._z0 = 1j * (1 - e2) / 3 * _carlson_rd(complex(0), complex(e2), complex(1), duplications=14).real
        self._nodes = _starting_nodes(e)
        self._node_w, self._node_z = self._w(self._nodes), self._z(self._nodes)

    def plane(self, w: ComplexArray) -> ComplexArray:
        return self._z0 + self._z(self._from_mercator(w))

    def slope(self, w: ComplexArray) -> ComplexArray:
        sigma2 = self._from_mercator(w) ** 2
        return _root(1 - self._e2 * sigma2) / (self._e * _root(1 - sigma2))

    def mercator(self, z: ComplexArray) -> ComplexArray:
        """NaN, or a negative q, where z is the image of no position."""
        target = z - self._z0
        sigma = self._solve(target, self._z, self._dz, self._node_z, 1 - self._e2)
        return np.where(np.abs(self._z(sigma) - target) < 1e-13, self._w0 + self._w(sigma), np.nan)

    def _from_mercator(self, w: ComplexArray) -> ComplexArray:
        return self._solve(w - self._w0, self._w, self._dw, self._node_w, self._e * (1 - self._e2))

    def _solve(
        self,
        target: ComplexArray,
        function: Callable[[ComplexArray], ComplexArray],
        derivative: Callable[[ComplexArray], ComplexArray],
        at_nodes: ComplexArray,
        cubic_factor: float,
    ) -> ComplexArray:
        # Near the branch point, function = −cubic_factor·σ³/3.
        phase = np.arctan2(target.imag, np.abs(target.real))
        sigma = np.cbrt(3 * np.abs(target) / cubic_factor) * np.exp(1j * (phase - math.pi) / 3)
        far = np.abs(sigma) > 0.5
        sigma[far] = self._nodes[np.abs(target[far, None] - at_nodes).argmin(axis=1)]
        moving = np.abs(sigma) > _CUBIC_IS_EXACT
        for _ in range(_NEWTON_STEPS):
            sigma = np.where(moving, sigma - (function(sigma) - target) / derivative(sigma), sigma)
        return sigma

    def _w(self, sigma: ComplexArray) -> ComplexArray:
        atanh_sigma = 0.5 * (np.log(1 + sigma) - np.log(_ROTATION * (1 - sigma)) - 0.5j * math.pi)
        return np.arctanh(self._e * sigma) - self._e * atanh_sigma

    def _dw(self, sigma: ComplexArray) -> ComplexArray:
        sigma2 = sigma * sigma
        return -self._e * (1 - self._e2) * sigma2 / ((1 - sigma2) * (1 - self._e2 * sigma2))

    def _z(self, sigma: ComplexArray) -> ComplexArray:
        sigma2 = sigma * sigma
        rotated = _carlson_rd(_ROTATION * (1 - self._e2 * sigma2), _ROTATION, _ROTATION * (1 - sigma2), duplications=7)
        return -(1 - self._e2) / 3 * sigma2 * sigma * rotated / _ROOT_OF_INVERSE_ROTATION**3  # R_D has degree −3/2

    def _dz(self, sigma: ComplexArray) -> ComplexArray:
        sigma2 = sigma * sigma
        return -(1 - self._e2) * sigma2 / ((1 - sigma2) * _root(1 - sigma2) * _root(1 - self._e2 * sigma2))


def _starting_nodes(e: float) -> ComplexArray:
    """Values of σ that cover this solver's region, but for the pole at 1. Newton's method starts from the nearest."""
    radius, angle = np.meshgrid(np.geomspace(0.4, 0.999 / max(e, 0.2), 16), np.linspace(-math.pi / 2, 0, 13))
    nodes = (radius * np.exp(1j * angle)).ravel()
    return nodes[np.abs(nodes - 1) > 0.15]


def _root(value: ComplexArray) -> ComplexArray:
    """The square root, with its branch cut rotated off the negative real axis."""
    return np.sqrt(_ROTATION * value) * _ROOT_OF_INVERSE_ROTATION


def _carlson_rd(x: ComplexValues, y: ComplexValues | complex, z: ComplexValues, duplications: int) -> ComplexValues:
    """R_D by the duplication theorem and a fifth-order series (Carlson 1995)."""
    total, weight = 0, 1.0
    for _ in range(duplications):
        root_x, root_y, root_z = np.sqrt(x), np.sqrt(y), np.sqrt(z)
        shift = root_x * root_y + root_z * (root_x + root_y)
        total = total + weight / (root_z * (z + shift))
        x, y, z, weight = (x + shift) / 4, (y + shift) / 4, (z + shift) / 4, weight / 4
    mean = (x + y + 3 * z) / 5
    xy, dz = (1 - x / mean) * (1 - y / mean), 1 - z / mean
    e2, e3, e4, e5 = xy - 6 * dz**2, (3 * xy - 8 * dz**2) * dz, 3 * (xy - dz**2) * dz**2, xy * dz**3
    series = 1 - 3 * e2 / 14 + e3 / 6 + 9 * e2**2 / 88 - 3 * e4 / 22 - 9 * e2 * e3 / 52 + 3 * e5 / 26
    return 3 * total + weight * series / (mean * np.sqrt(mean))

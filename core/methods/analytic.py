"""The exact projection on the whole ellipsoid: Graffer's solver, and Thompson's near the branch point.

Both work on one quarter of the northern hemisphere; the rest follows by reflection.
"""

from __future__ import annotations

import math
from typing import Callable, Union

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import ARRAYS, Array, ComplexArray, Mask, Maths, complex_array, nan_unless
from ..messages import InputError, tr
from .base import Method
from .graffer import MAX_E_SIN_B, Graffer
from .latitudes import isometric, tangent_from_isometric
from .thompson import Thompson

MIN_INVERSE_FLATTENING = 50
# On the unit ellipsoid: how far round-off may carry a point of the equator beyond the map's edge.
_EDGE_TOLERANCE = 1e-14

_StepOfSolver = Callable[[Union[Graffer, Thompson]], Callable[[ComplexArray], ComplexArray]]


class Analytic(Method):
    def __init__(self, ellipsoid: Ellipsoid) -> None:
        if ellipsoid.flattening > 1 / MIN_INVERSE_FLATTENING:
            raise InputError(
                tr(
                    "The analytic method stops at a flattening of 1/{limit}, and this ellipsoid has 1/{value:g}. "
                    "Check the datum, or choose another method."
                ).format(limit=MIN_INVERSE_FLATTENING, value=ellipsoid.inverse_flattening)
            )
        self._a, self._e = ellipsoid.semi_major_axis, ellipsoid.eccentricity
        self._graffer = Graffer(ellipsoid)
        self._thompson = Thompson(ellipsoid) if self._e else None
        self._quadrant = self._graffer.arc.rectifying_radius * math.pi / 2

    def forward(self, lam: Array, phi: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        w, far_side, south = self._fold(lam, phi)
        z = self._solve(lambda solver: solver.plane, w, self._near_branch(w))
        north = self._a * np.where(far_side, 2 * self._quadrant - z.real, z.real)
        return np.copysign(self._a * z.imag, lam), np.where(south, -north, north)

    def factors(self, lam: Array, phi: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        w, far_side, south = self._fold(lam, phi)
        slope = self._solve(lambda solver: solver.slope, w, self._near_branch(w))
        scale = np.abs(slope) * np.sqrt(1 + (1 - self._e**2) * np.tan(phi) ** 2)  # Graffer (17)
        convergence = -np.arctan2(slope.imag, slope.real)  # (18)
        convergence = np.where(far_side, math.pi - convergence, convergence)
        is_mirrored_once = np.logical_xor(south, lam < 0)
        return scale, np.where(is_mirrored_once, -convergence, convergence)

    def inverse(self, east: Array, north: Array) -> tuple[Array, Array]:
        x, y = np.abs(north) / self._a, np.abs(east) / self._a
        far_side = x > self._quadrant
        x = np.where(far_side, 2 * self._quadrant - x, x)
        x = np.maximum(nan_unless(x, x > -_EDGE_TOLERANCE), 0)
        near_branch = self._e**2 * (np.sin(x) ** 2 + np.sinh(y) ** 2) > MAX_E_SIN_B**2
        w = self._solve(lambda solver: solver.mercator, complex_array(x, y), near_branch)
        q = np.maximum(nan_unless(w.real, w.real > -_EDGE_TOLERANCE), 0)
        phi = np.arctan(tangent_from_isometric(self._e, q))
        lam = nan_unless(np.where(far_side, math.pi - w.imag, w.imag), ~np.isnan(phi))
        # The equator's two images must each come back to their own side of the cut.
        # A latitude of exactly 0 means the northern image on the near side, and the southern one on the far side.
        is_other_image = np.where(far_side, north > 0, north < 0)
        phi = np.where((phi == 0) & is_other_image, 1e-300, phi)
        return np.copysign(lam, east), np.copysign(phi, north)

    def in_range(self, lam: Array, phi: Array) -> Mask:
        if self._e == 0:
            w, _, _ = self._fold(lam, phi)
            return np.isfinite(w)
        return np.isfinite(lam) & np.isfinite(phi)

    def _fold(self, lam: Array, phi: Array) -> tuple[ComplexArray, Mask, Mask]:
        """The Mercator variable in the first quarter, and the reflections that lead there."""
        lam = np.abs(lam)
        far_side = lam > math.pi / 2
        w = complex_array(isometric(self._e, np.abs(phi)), np.where(far_side, math.pi - lam, lam))
        if not self._e:
            w[w == 0.5j * math.pi] = np.nan  # the sphere sends this point to infinity
        return w, far_side, (phi < 0) | ((phi == 0) & far_side)

    def _near_branch(self, w: ComplexArray) -> Mask:
        sinh2, sin2 = np.sinh(w.real) ** 2, np.sin(w.imag) ** 2
        return self._e**2 * (sinh2 + sin2) > MAX_E_SIN_B**2 * (sinh2 + np.cos(w.imag) ** 2)  # |e tanh w| > MAX_E_SIN_B

    def _solve(self, step_of: _StepOfSolver, values: ComplexArray, near_branch: Mask) -> ComplexArray:
        """One step that both solvers have: Thompson's near the branch point, and Graffer's elsewhere."""
        result = step_of(self._graffer)(values)
        if self._thompson and near_branch.any():
            result[near_branch] = step_of(self._thompson)(values[near_branch])
        return result

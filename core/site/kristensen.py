"""A site grid as a complex polynomial of a transverse Mercator grid.

L. K. Kristensen, "Local coordinates with minimal distortion", Kart og Plan 70 (2010).

    z = east + i·north in the base grid, from the centre
    local = origin + multiplier · (z + c₂z² + c₃z³)
"""

from __future__ import annotations

import cmath
from dataclasses import dataclass, replace
from typing import Any, overload

import numpy as np

from ..maths import RADIAN, Array, ComplexArray, ComplexValues, Values, horner
from ..negative_zero import without_negative_zero
from ..projection import TransverseMercator
from .minimax import Constraints, linear_least_squares, linear_minimax
from .objective import Objective
from .projections import Oblique, Standard, Stereographic, Transverse
from .samples import distortion

_STEEPEST_GRADIENT = 10  # ppm per km: how fast a fitted grid's scale may change at the site
_SIDES = 16  # of the polygon that stands for the circle of allowed gradients
# In ppm of distortion per (ppm/km)²: a steeper scale is taken only where it gains something.
_REGULARISATION = 0.001
_LARGEST_RANGE = 3_000_000.0  # metres from the centre
_ROUND_TRIP = 0.0009  # metres


@dataclass(frozen=True)
class PolynomialGrid:
    base: TransverseMercator
    centre: complex  # in the base grid
    origin: complex  # the centre's local coordinates
    rotation: float  # the bearing of the local north axis, clockwise from the base grid's, in degrees
    magnification: float
    c2: complex
    c3: complex

    @classmethod
    def kristensen(
        cls, base: TransverseMercator, centre: complex, origin: complex, rotation: float, height: float, is_round: bool
    ) -> PolynomialGrid:
        """His strip (5) or his round grid (10), with scale 1 at that height."""
        lon, lat = base.inverse(centre.real, centre.imag)
        radius = base.scale_factor * float(base.ellipsoid.gaussian_radius(lat))
        magnification = 1 / float(base.factors(lon, lat)[0] * base.ellipsoid.height_factor(lat, height))
        c2 = -(centre.real - base.false_easting) / (2 * radius**2)
        c3 = -1 / (12 * radius**2) if is_round else 0
        return cls(base, centre, origin, rotation, magnification, complex(c2), complex(c3))

    @property
    def multiplier(self) -> complex:
        return cmath.rect(self.magnification, self.rotation * RADIAN)

    def forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        local = self.origin + self.multiplier * horner((self.c3, self.c2, 1, 0), self.relative(lon, lat))
        return local.real, local.imag

    def scale(self, lon: Values, lat: Values) -> Values:
        return self.base.factors(lon, lat)[0] * self.magnification * abs(self._slope(self.relative(lon, lat)))

    @overload
    def relative(self, lon: float, lat: float) -> complex: ...
    @overload
    def relative(self, lon: Array, lat: Array) -> ComplexArray: ...
    def relative(self, lon: Any, lat: Any) -> Any:
        east, north = self.base.forward(lon, lat)
        return east + 1j * north - self.centre

    def scale_gradient(self, z: ComplexArray) -> ComplexArray:
        """East + i·north, in ppm per km."""
        lat = self.base.inverse(self.centre.real, self.centre.imag)[1]
        radius = self.base.scale_factor * self.base.ellipsoid.gaussian_radius(lat)
        of_base = np.tanh((z.real + self.centre.real - self.base.false_easting) / radius) / radius
        return 1e9 * (of_base + np.conj((2 * self.c2 + 6 * self.c3 * z) / self._slope(z)))

    def inverse_series(self, degree: int) -> ComplexArray:
        """z in powers of w = z + c₂z² + c₃z³, lowest first."""
        identity = np.zeros(degree + 1, complex)
        identity[1] = 1
        series = identity
        for _ in range(degree):
            square = np.convolve(series, series)[: degree + 1]
            series = identity - self.c2 * square - self.c3 * np.convolve(square, series)[: degree + 1]
        return series

    def reversible_range(self, degree: int) -> float:
        """Half the side of a square about the centre, within which that series undoes the cubic to a millimetre."""
        series = self.inverse_series(degree)[::-1].tolist()
        # The error is greatest on the rim. The circle through the corners holds the square however it is turned.
        circle = np.sqrt(2) * np.exp(2j * np.pi * np.arange(64) / 64)
        half_side = _LARGEST_RANGE
        while half_side > 1:
            z = half_side * circle
            if np.abs(horner(series, horner((self.c3, self.c2, 1, 0), z)) - z).max() <= _ROUND_TRIP:
                break
            half_side *= 0.95
        return float(round(half_side))

    def standard_equivalents(self) -> list[Standard]:
        """Standard projections that agree with this grid at its centre, simplest first."""
        lon, lat = self.base.inverse(self.centre.real, self.centre.imag)
        common = (self.base.ellipsoid, lon, lat, float(self.scale(lon, lat)), self.origin.real, self.origin.imag)
        oblique = Oblique(
            *common, azimuth=self.base.factors(lon, lat)[1], grid_bearing=without_negative_zero(-self.rotation)
        )
        return [Transverse(*common), oblique, Stereographic(*common)]

    def _slope(self, z: ComplexValues) -> ComplexValues:
        return horner((3 * self.c3, 2 * self.c2, 1), z)


def fit_polynomial(start: PolynomialGrid, objective: Objective) -> PolynomialGrid:
    """The coefficients and magnification with the least distortion, from a round grid at `start`.

    The scale's logarithm changes by Re(k + g₁z + g₂z²/2L), so the fit is very nearly linear. With z
    and the site's radius L in km, g₁ and g₂ are gradients in ppm per km.
    """
    points = objective.points
    z = start.relative(points.lon, points.lat) / 1000
    radius = max(float(np.abs(z).max()), 1)
    square = z * z / (2 * radius)
    design = np.column_stack([np.ones(len(z)), z.real, -z.imag, square.real, -square.imag])
    # In units of the site's radius all unknowns are alike in size.
    units = np.array([1, 1 / radius, 1 / radius, 1 / radius, 1 / radius])
    matrix, bounds = _gradient_constraints(start, z, radius)
    constraints = Constraints(matrix * units, bounds)
    penalty = _REGULARISATION * units**2
    penalty[0] = 0  # the magnification is free
    grid, unknowns = start, np.zeros(5)
    for _ in range(3):
        offset = distortion(grid, start.base.ellipsoid, *points) - design @ unknowns
        if objective.weights is None:
            unknowns = units * linear_minimax(design * units, offset, penalty, constraints)
        else:
            unknowns = units * linear_least_squares(design * units, offset, objective.weights, penalty, constraints)
        grid = replace(
            start,
            magnification=start.magnification * (1 + 1e-6 * float(unknowns[0])),
            c2=start.c2 + 1e-9 * complex(*unknowns[1:3]) / 2,
            c3=start.c3 + 1e-12 * complex(*unknowns[3:5]) / (6 * radius),
        )
    return grid


def _gradient_constraints(start: PolynomialGrid, z: ComplexArray, radius: float) -> Constraints:
    """Keeps the gradient inside a polygon within the allowed circle, on a ring a kilometre outside the site."""
    outward = np.exp(2j * np.pi * np.arange(4 * _SIDES) / (4 * _SIDES))
    ring = z[(z[:, None] * outward.conj()).real.argmax(axis=0)] + outward
    sides = outward[::4]
    # The gradient changes by conj(g₁ + g₂z/L); its part along a side s is Re((g₁ + g₂z/L)·s).
    first, second = np.tile(sides, len(ring)), np.outer(ring / radius, sides).ravel()
    matrix = np.column_stack([np.zeros(len(first)), first.real, -first.imag, second.real, -second.imag])
    present = np.outer(start.scale_gradient(1000 * ring), sides.conj()).real.ravel()
    # On a site of continental size even the round grid is steeper than that.
    return Constraints(matrix, np.maximum(0.99 * _STEEPEST_GRADIENT * np.cos(np.pi / _SIDES) - present, 0.1))

"""One grid for a whole line: a complex polynomial of high degree, whose scale follows the track's height.

    local = origin + exp(iθ) · F(z)      F′(z) = 1 + q(z)      z in the base grid, from the centre

The scale's logarithm changes by Re(δq / F′), so the fit is very nearly linear. q is fitted in a basis that is
orthogonal on the track (Brubeck, Nakatsukasa and Trefethen, "Vandermonde with Arnoldi", 2021).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..maths import Array, ComplexArray, Integers, Values, horner
from ..projection import TransverseMercator
from .domain import Domain
from .minimax import linear_least_squares, linear_minimax
from .projections import SiteGrid
from .samples import Points, Site, distortion

# Beyond these, the powers of z in which PROJ takes it lose a tenth of a millimetre.
_DEGREES = (4, 8, 12, 16, 20, 24, 28, 32)
_DIRECTIONS = np.exp(2j * np.pi * np.arange(16) / 16)  # from a point of the track to the corridor's edge
_EDGE_IMPORTANCE = 0.5  # so twice the track's distortion is allowed there
_CELLS = 1000  # across the site
_MOST_POINTS = 6000
_ADDED_PER_ROUND = 250  # points that join the active set
_FEWEST_ROUNDS, _MOST_ROUNDS = 3, 12
_CONVERGED = 0.01  # ppm by which another point may be worse than the active set
_REGULARISATION = 1e-5  # ppm per ppm² of each basis function
_ROUND_OFF = 2e-4  # metres
_DEGREE_TOLERANCE = 0.05  # ppm by which a lower degree may be worse
_DOMAIN_WIDTHS = (5, 2, 1)  # of the corridor's: the first that is usable
_USABLE_SCALE = 0.01  # by which the scale may differ from the base grid's within the domain


@dataclass(frozen=True)
class CorridorGrid:
    base: TransverseMercator
    centre: complex
    origin: complex
    radius: float  # metres: the polynomial's unit
    coefficients: tuple[complex, ...]  # of (z / radius)¹, ², …, in metres; they include the rotation

    def forward(self, lon: Values, lat: Values) -> tuple[Values, ...]:
        local = self.origin + horner([*self.coefficients[::-1], 0], self.relative(lon, lat))
        return local.real, local.imag

    def scale(self, lon: Values, lat: Values) -> Values:
        return self.base.factors(lon, lat)[0] * abs(self.slope(self.relative(lon, lat)))

    def relative(self, lon: Any, lat: Any) -> Any:
        east, north = self.base.forward(lon, lat)
        return (east + 1j * north - self.centre) / self.radius

    def slope(self, z: Any) -> Any:
        return horner([power * value for power, value in enumerate(self.coefficients, 1)][::-1], z) / self.radius


def beside(points: Points, base: TransverseMercator, distance: float) -> Points:
    """Points on a circle around each, at its height. The first row of the 16 is to the east."""
    east, north = base.forward(points.lon, points.lat)
    scale, _ = base.factors(points.lon, points.lat)
    circles = (east + 1j * north + distance * scale * _DIRECTIONS[:, None]).ravel()
    lon, lat = base.inverse(circles.real, circles.imag)
    return Points(lon, lat, np.tile(points.height, len(_DIRECTIONS)))


def track_of(site: Site) -> Points:
    """The highest and lowest points of each short stretch."""
    cells = _CELLS
    while cells > 30 and len(site.means(cells)[1]) > _MOST_POINTS / 2:
        cells //= 2
    return site.extremes(lambda points: [points.height], cells)


def worst_beside(site: Site, grid: SiteGrid, base: TransverseMercator, distance: float) -> float:
    """The worst distortion so far from the track, at the track's height."""
    return float(np.abs(distortion(grid, site.ellipsoid, *beside(track_of(site), base, distance))).max())


def fit_corridor(
    site: Site, base: TransverseMercator, centre: complex, width: float, least_squares: bool
) -> CorridorGrid:
    """At the corridor's edges, `width` metres either side, twice the track's distortion is allowed."""
    if least_squares:
        track, weights = _weighted_track(site)
    else:
        track, weights = track_of(site), None
    points = Points(*np.hstack([track, beside(track, base, width)]))
    east, north = base.forward(points.lon, points.lat)
    radius = float(np.abs(east + 1j * north - centre).max())
    identity = CorridorGrid(base, centre, 0j, radius, (radius, 0j))
    fit = _CorridorFit(identity, points, distortion(identity, site.ellipsoid, *points), len(track.lon))
    results: list[tuple[CorridorGrid, float]] = []
    for degree in _DEGREES:
        site.poll()
        grid, cost = fit.minimax(degree) if weights is None else fit.least_squares(degree, weights)
        round_off = np.abs(grid.coefficients).sum() * np.finfo(float).eps
        if results and round_off > _ROUND_OFF:
            break
        results.append((grid, cost))
        if cost < _DEGREE_TOLERANCE:
            break
    least = min(cost for _, cost in results)
    return next(grid for grid, cost in results if cost <= least + _DEGREE_TOLERANCE)


def domain_of(grid: CorridorGrid, track: Points, width: float) -> Domain:
    """It holds the corridor, and up to five times its width where the polynomial stays tame that far."""
    for multiple in _DOMAIN_WIDTHS:
        lon, lat, _ = beside(track, grid.base, multiple * width)
        domain = Domain.around(grid.centre + grid.radius * grid.relative(lon, lat), multiple * width)
        # An analytic function is greatest on the outline.
        scales = np.abs(grid.slope((domain.outline() - grid.centre) / grid.radius))
        if np.abs(scales - 1).max() <= _USABLE_SCALE:
            break
    return domain


def _weighted_track(site: Site) -> tuple[Points, Array]:
    """The means of the finest lattice that does not give too many."""
    for cells in (_CELLS, 250, 60):
        track, weights = site.means(cells)
        if len(weights) <= _MOST_POINTS:
            break
    return track, weights


def _arnoldi_basis(z: ComplexArray, count: int) -> tuple[ComplexArray, ComplexArray]:
    """Polynomials that are orthonormal on the points: a row of values for each, and a row of its powers of z."""
    basis, in_powers = np.ones((count, len(z)), complex), np.eye(count, dtype=complex)
    for k in range(1, count):
        values, powers = z * basis[k - 1], np.roll(in_powers[k - 1], 1)
        for _ in range(2):  # Gram-Schmidt keeps its precision only if it is repeated
            parts = basis[:k].conj() @ values / len(z)
            values = values - parts @ basis[:k]
            powers = powers - parts @ in_powers[:k]
        norm = max(float(np.sqrt(np.mean(np.abs(values) ** 2))), 1e-6)
        basis[k], in_powers[k] = values / norm, powers / norm
    return basis, in_powers


class _CorridorFit:
    """Fits q, as coefficients of the basis in ppm. The track's points come first, then those of the edges."""

    def __init__(self, identity: CorridorGrid, points: Points, base_distortion: Array, track_count: int) -> None:
        count = len(points.lon)
        self._identity = identity
        self._base_distortion = base_distortion
        self._is_track = np.arange(count) < track_count
        self._basis, self._in_powers = _arnoldi_basis(identity.relative(points.lon, points.lat), _DEGREES[-1])
        # The active set: the points that have been worst so far. Fitting to them alone is much faster.
        self._active = np.unique(np.linspace(0, count - 1, 2 * _ADDED_PER_ROUND).astype(int))

    def minimax(self, degree: int) -> tuple[CorridorGrid, float]:
        """The grid, and its worst distortion."""
        importance = np.where(self._is_track, 1.0, _EDGE_IMPORTANCE)
        q = np.zeros(degree, complex)
        for round_number in range(_MOST_ROUNDS):
            errors = np.abs(self._distortion(q)) * importance
            excess = errors - errors[self._active].max()
            if round_number >= _FEWEST_ROUNDS and excess.max() < _CONVERGED:
                break
            if round_number > 0:
                worst = np.argsort(-excess)[:_ADDED_PER_ROUND]
                self._active = np.union1d(self._active, worst[excess[worst] > 0])
            design, offset = self._linearised(q, self._active)
            factor = importance[self._active]
            q = _as_complex(linear_minimax(design * factor[:, None], offset * factor, _penalty(degree), gap=0.005))
        return self._grid(q), float(errors.max())

    def least_squares(self, degree: int, track_weights: Array) -> tuple[CorridorGrid, float]:
        """The grid, and the RMS of its distortion on the track."""
        weights = np.tile(track_weights, 1 + len(_DIRECTIONS))
        fit_weights = weights * np.where(self._is_track, 1, _EDGE_IMPORTANCE**2 / len(_DIRECTIONS))
        q = np.zeros(degree, complex)
        for _ in range(_FEWEST_ROUNDS):
            design, offset = self._linearised(q, np.arange(len(weights)))
            q = _as_complex(linear_least_squares(design, offset, fit_weights, _penalty(degree)))
        mean_square = np.average(self._distortion(q)[self._is_track] ** 2, weights=track_weights)
        return self._grid(q), math.sqrt(mean_square)

    def _slope(self, q: ComplexArray) -> ComplexArray:
        return 1 + 1e-6 * q @ self._basis[: len(q)]

    def _distortion(self, q: ComplexArray) -> Array:
        return ((1 + 1e-6 * self._base_distortion) * np.abs(self._slope(q)) - 1) * 1e6

    def _linearised(self, q: ComplexArray, rows: Integers) -> tuple[Array, Array]:
        """Near q, the distortion at those points is design · unknowns + offset."""
        change = self._basis[: len(q), rows] / self._slope(q)[rows]
        design = np.vstack([change.real, -change.imag[1:]]).T
        return design, self._distortion(q)[rows] - design @ _as_unknowns(q)

    def _grid(self, q: ComplexArray) -> CorridorGrid:
        """F is the integral of 1 + q."""
        degree = len(q)
        slope_in_powers = 1e-6 * q @ self._in_powers[:degree, :degree]
        slope_in_powers[0] += 1
        coefficients = self._identity.radius * slope_in_powers / np.arange(1, degree + 1)
        return replace(self._identity, coefficients=tuple(coefficients.tolist()))


def _as_unknowns(q: ComplexArray) -> Array:
    """The real parts, then the imaginary ones. That of the constant is left out: it only turns the grid."""
    return np.append(q.real, q.imag[1:])


def _as_complex(unknowns: Array) -> ComplexArray:
    degree = (len(unknowns) + 1) // 2
    return unknowns[:degree] + 1j * np.append(0, unknowns[degree:])


def _penalty(degree: int) -> Array:
    """For each unknown. The first three terms undo the base grid's own distortion, and may be large."""
    order = np.append(np.arange(degree), np.arange(1, degree))
    return _REGULARISATION * np.where(order < 3, 1e-4, 1.0)

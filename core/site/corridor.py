"""One grid for a whole line: a complex polynomial of high degree, whose scale follows the track's height.

    local = origin + exp(iθ) · F(z)      F′(z) = 1 + q(z)      z in the base grid, from the centre

The scale's logarithm changes by Re(δq / F′), so the fit is very nearly linear. q is fitted in a basis that is
orthogonal on the track (Brubeck, Nakatsukasa and Trefethen, "Vandermonde with Arnoldi", 2021).
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..maths import Array, ComplexArray, Values, horner
from ..projection import TransverseMercator
from .minimax import linear_least_squares, linear_minimax
from .samples import Points, Site, distortion

# Beyond these, the powers of z in which PROJ takes it lose a tenth of a millimetre.
_DEGREES = (4, 8, 12, 16, 20, 24, 28, 32)
_AROUND = np.exp(2j * np.pi * np.arange(16) / 16)
_CELLS, _MOST_POINTS, _AT_ONCE = 1000, 6000, 250
_TAMING = 1e-5  # ppm per ppm² of each basis function
_ROUND_OFF = 2e-4  # metres
_AS_GOOD = 0.05  # ppm by which a lower degree may be worse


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
    places = (east + 1j * north + distance * base.factors(points.lon, points.lat)[0] * _AROUND[:, None]).ravel()
    lon, lat = base.inverse(places.real, places.imag)
    return Points(lon, lat, np.tile(points.height, len(_AROUND)))


def track_of(site: Site) -> Points:
    """The highest and lowest points of each short stretch."""
    cells = _CELLS
    while cells > 30 and len(site.means(cells)[1]) > _MOST_POINTS / 2:
        cells //= 2
    return site.extremes(lambda points: [points.height], cells)


def fit_corridor(
    site: Site, base: TransverseMercator, centre: complex, width: float, least_squares: bool
) -> CorridorGrid:
    """At the corridor's edges, `width` metres either side, twice the track's distortion is allowed."""
    track, weights = track_of(site), None
    if least_squares:
        cells = next((count for count in (_CELLS, 250, 60) if len(site.means(count)[1]) <= _MOST_POINTS), 60)
        track, weights = site.means(cells)
    points = Points(*np.hstack([track, beside(track, base, width)]))
    shares = np.where(np.arange(len(points.lon)) < len(track.lon), 1.0, 0.5)
    east, north = base.forward(points.lon, points.lat)
    radius = float(np.abs(east + 1j * north - centre).max())
    plain = CorridorGrid(base, centre, 0j, radius, (radius, 0j))
    fit = _Fit(plain, plain.relative(points.lon, points.lat), distortion(plain, site.ellipsoid, *points), shares)
    results: list[tuple[CorridorGrid, float]] = []
    for degree in _DEGREES:
        site.poll()
        grid, cost = fit.of_degree(degree, None if weights is None else np.tile(weights, 1 + len(_AROUND)))
        if results and np.abs(grid.coefficients).sum() * 2**-52 > _ROUND_OFF:
            break
        results.append((grid, cost))
        if cost < _AS_GOOD:
            break
    least = min(cost for _, cost in results)
    return next(grid for grid, cost in results if cost <= least + _AS_GOOD)


class _Fit:
    def __init__(self, plain: CorridorGrid, z: ComplexArray, before: Array, shares: Array) -> None:
        self._plain, self._z, self._before, self._shares = plain, z, before, shares
        # The points that have been worst so far. Fitting to them alone is much faster.
        self._active = np.unique(np.linspace(0, len(z) - 1, 2 * _AT_ONCE).astype(int))
        # Each basis function at the points, and in powers of z.
        self._basis, self._powers = np.ones((_DEGREES[-1], len(z)), complex), np.eye(_DEGREES[-1], dtype=complex)
        for k in range(1, _DEGREES[-1]):
            values, powers = z * self._basis[k - 1], np.roll(self._powers[k - 1], 1)
            for _ in range(2):
                parts = self._basis[:k].conj() @ values / len(z)
                values, powers = values - parts @ self._basis[:k], powers - parts @ self._powers[:k]
            size = max(float(np.sqrt(np.mean(np.abs(values) ** 2))), 1e-6)
            self._basis[k], self._powers[k] = values / size, powers / size

    def of_degree(self, degree: int, weights: Array | None) -> tuple[CorridorGrid, float]:
        basis, q = self._basis[:degree], np.zeros(degree, complex)
        for round_number in range(12):
            slope = 1 + 1e-6 * q @ basis
            now = ((1 + 1e-6 * self._before) * np.abs(slope) - 1) * 1e6
            if weights is None:
                cost = float((np.abs(now) * self._shares).max())
                excess = np.abs(now) * self._shares - (np.abs(now) * self._shares)[self._active].max()
                if round_number > 2 and excess.max() < 0.01:
                    break
                worst = np.argsort(-excess)[:_AT_ONCE]
                self._active = np.union1d(self._active, worst[(excess[worst] > 0) & (round_number > 0)])
            else:
                cost = float(np.sqrt(np.average(now**2, weights=weights * (self._shares == 1))))
                if round_number > 2:
                    break
            rows = self._active if weights is None else np.arange(len(now))
            change = basis[:, rows] / slope[rows]
            design = np.vstack([change.real, -change.imag[1:]]).T  # the constant's imaginary part only turns the grid
            offset = now[rows] - design @ np.append(q.real, q.imag[1:])
            found = self._solved(design, offset, self._shares[rows], weights)
            q = found[:degree] + 1j * np.append(0, found[degree:])
        slopes = 1e-6 * q @ self._powers[:degree, :degree] + np.eye(degree)[0]
        coefficients = self._plain.radius * slopes / np.arange(1, degree + 1)
        return replace(self._plain, coefficients=tuple(coefficients.tolist())), cost

    def _solved(self, design: Array, offset: Array, shares: Array, weights: Array | None) -> Array:
        # The first terms undo the base grid's own distortion, and may be large.
        order = np.append(np.arange(design.shape[1] // 2 + 1), np.arange(1, design.shape[1] // 2 + 1))
        penalty, no_limits = _TAMING * np.where(order < 3, 1e-4, 1.0), (np.zeros((0, design.shape[1])), np.zeros(0))
        if weights is not None:
            return linear_least_squares(
                design, offset, weights * np.where(shares < 1, shares**2 / len(_AROUND), 1), *no_limits, penalty
            )
        return linear_minimax(design * shares[:, None], offset * shares, *no_limits, penalty, gap=0.005)

"""What every method offers."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from ..maths import ARRAYS, Array, Mask, Maths, all_within

MILLIMETRE = 0.001
_REFINEMENTS = 30
_ROUND_TRIP = 2e-8  # metres; a few times the round-off


class Method(ABC):
    """The bare projection: scale 1, origin at the equator on the central meridian.

    `lam` is the longitude from the central meridian, in [-π, π], and `phi` the latitude, in
    radians; `east` and `north` are metres. Arrays are one-dimensional.
    """

    # Whether `forward` and `factors` also take floats, with `xp=SCALARS`.
    takes_floats = False

    @abstractmethod
    def forward(self, lam: Array, phi: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        """East and north."""

    @abstractmethod
    def inverse(self, east: Array, north: Array) -> tuple[Array, Array]:
        """`lam` and `phi`."""

    @abstractmethod
    def factors(self, lam: Array, phi: Array, xp: Maths = ARRAYS) -> tuple[Array, Array]:
        """Scale, and convergence in radians."""

    @abstractmethod
    def in_range(self, lam: Array, phi: Array) -> Mask:
        """Whether `forward` is good to a millimetre there."""


class Series(Method):
    """A pair of truncated series. They are not quite each other's inverse, so `inverse` mends that."""

    # Up to this easting the inverse series already undoes the forward one.
    consistent_within = -1.0

    @abstractmethod
    def inverse_series(self, east: Array, north: Array) -> tuple[Array, Array]:
        """`lam` and `phi`, as the series gives them."""

    def inverse(self, east: Array, north: Array) -> tuple[Array, Array]:
        lam, phi = self.inverse_series(east, north)
        if all_within(east, self.consistent_within):
            return lam, phi
        # Fixed-point iteration: add the misclosure to the input of the inverse series, until it closes.
        pending = np.flatnonzero(np.abs(east) > self.consistent_within)
        target = corrected = east[pending] + 1j * north[pending]
        for _ in range(_REFINEMENTS):
            back_east, back_north = self.forward(lam[pending], phi[pending])
            misclosure = target - (back_east + 1j * back_north)
            is_unclosed = ~(np.abs(misclosure) <= _ROUND_TRIP) & ~np.isnan(lam[pending])
            pending, target = pending[is_unclosed], target[is_unclosed]
            corrected = (corrected + misclosure)[is_unclosed]
            if not pending.size:
                break
            lam[pending], phi[pending] = self.inverse_series(corrected.real, corrected.imag)
        lam[pending] = phi[pending] = np.nan
        return lam, phi

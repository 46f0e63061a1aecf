"""The region about a line in which a corridor grid gives coordinates: a lemniscate, |g(z)| ≤ 1.

Outside it a polynomial of high degree folds far places onto the line. PROJ can test a polynomial's value, but not a
distance from a line. So g is a polynomial whose roots are spread over the corridor: it is small there, and grows
fast beside it.
The roots are Leja points: each lies where the product of the earlier ones is greatest.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..maths import ComplexArray, Mask, horner

_DEGREE = 32
_ROOM = 2  # by which |g| may grow between the given points
_OUTLINE_DIRECTIONS = np.exp(2j * np.pi * np.arange(8) / 8)  # of the value of g


@dataclass(frozen=True)
class Domain:
    """Positions are east + i·north in the base grid."""

    centre: complex
    radius: float  # metres: the unit of g's variable. The domain lies within twice that of the centre
    coefficients: tuple[complex, ...]  # of g, lowest power first
    reach: float  # metres from the line, up to which it is sure to extend

    @classmethod
    def around(cls, positions: ComplexArray, reach: float) -> Domain:
        centre = complex(positions.real.min() + positions.real.max(), positions.imag.min() + positions.imag.max()) / 2
        radius = float(np.abs(positions - centre).max())
        z = (positions - centre) / radius
        roots: list[complex] = []
        size = np.ones(len(z))
        for _ in range(min(_DEGREE, len(np.unique(z)) // 2)):
            roots.append(z[size.argmax()] if roots else z[np.abs(z).argmax()])
            size *= np.abs(z - roots[-1])
        coefficients = np.poly(np.array(roots))[::-1] / (_ROOM * size.max())
        return cls(centre, radius, tuple(coefficients.astype(complex).tolist()), reach)

    def contains(self, positions: ComplexArray) -> Mask:
        return np.abs(horner(self.coefficients[::-1], (positions - self.centre) / self.radius)) <= 1

    def outline(self) -> ComplexArray:
        """Points at which |g| is √2. PROJ tests g's two parts separately, so it accepts no more than that."""
        constant, *rest = self.coefficients
        roots = [np.roots([*rest[::-1], constant - math.sqrt(2) * direction]) for direction in _OUTLINE_DIRECTIONS]
        return self.centre + self.radius * np.concatenate(roots)

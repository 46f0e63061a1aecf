"""A polynomial grid as steps of PROJ's `horner`, which fail where the grid cannot be used.

A step refuses an input that is farther than its `+range` from its origin, to the east or to the north.
"""

from __future__ import annotations

import numpy as np

from ...core.maths import ComplexArray
from ...core.negative_zero import without_negative_zero
from ...core.site.corridor import CorridorGrid
from ...core.site.domain import Domain
from ...core.site.kristensen import PolynomialGrid

_INVERSE_DEGREE = 12
_UNLIMITED = 1e9  # metres


def cubic_step(grid: PolynomialGrid) -> str:
    """Its range ends before the series for the way back parts from the cubic."""
    forward = np.zeros(_INVERSE_DEGREE + 1, complex)
    forward[0] = grid.origin
    forward[1:4] = grid.multiplier * np.array([1, grid.c2, grid.c3])
    inverse = grid.inverse_series(_INVERSE_DEGREE) / grid.multiplier ** np.arange(len(forward))
    inverse[0] = grid.centre
    both_ways = _direction("fwd", grid.centre, forward), _direction("inv", grid.origin, inverse)
    return _horner(_INVERSE_DEGREE, grid.reversible_range(_INVERSE_DEGREE), *both_ways)


def corridor_pipeline(grid: CorridorGrid, domain: Domain) -> str:
    """The inverse is no polynomial of that degree, so PROJ iterates.

    It then compares the range with the local coordinates themselves, so the range is left to the domain's steps.
    """
    forward = _in_metres(np.array([grid.origin, *grid.coefficients]), grid.radius)
    polynomial = _horner(len(forward) - 1, _UNLIMITED, _direction("fwd", grid.centre, forward), "+inv_tolerance=0.0001")
    return " +step ".join(["+proj=pipeline", *_domain_steps(domain), polynomial])


def _domain_steps(domain: Domain) -> list[str]:
    """They leave a position as it is, or fail, in either direction.

    The position is put aside. One step computes the domain's polynomial, and the next refuses a value past its range.
    """
    limit = 2 * domain.radius
    values = limit * _in_metres(np.array(domain.coefficients), domain.radius)
    degree, zeros = len(values) - 1, np.zeros_like(values)
    return [
        "+proj=push +v_1 +v_2",
        _horner(degree, limit, _direction("fwd", domain.centre, values), _direction("inv", 0j, zeros)),
        _horner(degree, limit, _direction("fwd", 0j, zeros), _direction("inv", domain.centre, values)),
        "+proj=pop +v_1 +v_2",
    ]


def _in_metres(coefficients: ComplexArray, unit: float) -> ComplexArray:
    return coefficients * (1 / unit) ** np.arange(len(coefficients))


def _horner(degree: int, limit: float, forward: str, inverse: str) -> str:
    return f"+proj=horner +ellps=GRS80 +range={limit:.17g} +deg={degree} {forward} {inverse}"


def _direction(prefix: str, origin: complex, coefficients: ComplexArray) -> str:
    # PROJ's complex plane is north + i·east, the mirror image of ours.
    mirrored = 1j * coefficients.conj() * np.array([1, -1j, -1, 1j])[np.arange(len(coefficients)) % 4]
    listed = ",".join(f"{without_negative_zero(part):.17g}" for value in mirrored for part in (value.real, value.imag))
    return f"+{prefix}_origin={origin.real:.17g},{origin.imag:.17g} +{prefix}_c={listed}"

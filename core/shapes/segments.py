"""The elements of a line in plan: straight pieces, circular arcs and clothoids."""

from __future__ import annotations

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss

from ..maths import Array, ComplexArray
from .shape import Drawing

Positions = ComplexArray
LEFT, RIGHT = 1, -1
LARGEST_CLOTHOID_TURN = 4 * math.pi  # up to which the quadrature below is exact to rounding
_NODES, _WEIGHTS = leggauss(32)


class Vertex(NamedTuple):
    north: float
    east: float
    height: float = math.nan

    @property
    def position(self) -> complex:
        return complex(self.east, self.north)


class Segment(ABC):
    length: float  # as stations count it

    @abstractmethod
    def distances(self, drawing: Drawing) -> Array:
        """From its start to each vertex that it needs."""

    @abstractmethod
    def at(self, distances: Array) -> Array:
        """The path through the points at these distances from its start."""

    def path(self, drawing: Drawing) -> Array:
        return self.at(self.distances(drawing))


class Polyline(Segment):
    def __init__(self, vertices: Sequence[Vertex] | Array) -> None:
        self._path = np.array(vertices, float)
        steps = np.hypot(*np.diff(self._path[:, :2], axis=0).T)
        self._distances = np.concatenate([[0.0], np.cumsum(steps)])
        self.length = float(self._distances[-1])

    def distances(self, drawing: Drawing) -> Array:
        drawing.reserve(len(self._path) - 1)
        return self._distances

    def at(self, distances: Array) -> Array:
        return np.column_stack([np.interp(distances, self._distances, values) for values in self._path.T])

    def path(self, drawing: Drawing) -> Array:
        """Also keeps two vertices that differ only in height."""
        drawing.reserve(len(self._path) - 1)
        return self._path


class _Curve(Segment):
    """It passes exactly through both ends, and its height changes evenly between them."""

    _start: Vertex
    _end: Vertex
    _largest_curvature: float

    @abstractmethod
    def _positions(self, fractions: Array) -> Positions: ...

    def distances(self, drawing: Drawing) -> Array:
        return drawing.divided(0, self.length, self._largest_curvature)

    def at(self, distances: Array) -> Array:
        fractions = distances / self.length
        positions = self._positions(fractions)
        heights = self._start.height + fractions * (self._end.height - self._start.height)
        path = np.column_stack([positions.imag, positions.real, heights])
        path[fractions <= 0], path[fractions >= 1] = self._start, self._end
        return path


class Arc(_Curve):
    """`sense` is LEFT or RIGHT. With both ends in one place it is a whole circle. Neither end may be the centre."""

    def __init__(self, start: Vertex, end: Vertex, centre: complex, sense: int) -> None:
        self._start, self._end, self._centre = start, end, centre
        to_start, to_end = start.position - centre, end.position - centre
        self._radii = abs(to_start), abs(to_end)
        self._start_angle = cmath.phase(to_start)
        turn = (sense * (cmath.phase(to_end) - self._start_angle)) % math.tau or math.tau
        self._turn = sense * turn
        self.length = turn * sum(self._radii) / 2
        self._largest_curvature = 1 / min(self._radii)
        self.misfit = abs(self._radii[1] - self._radii[0])

    def _positions(self, fractions: Array) -> Positions:
        radii = self._radii[0] + fractions * (self._radii[1] - self._radii[0])
        return self._centre + radii * np.exp(1j * (self._start_angle + fractions * self._turn))


class Clothoid(_Curve):
    """Its curvature, positive to the left, changes evenly along it. Its ends must differ.

    It is computed from its length and curvatures, and then laid on its ends: they give its direction more exactly than
    a stated angle, whose unit and zero differ between programs.
    """

    def __init__(self, start: Vertex, end: Vertex, length: float, curvatures: tuple[float, float]) -> None:
        self._start, self._end, self.length, self._curvatures = start, end, length, curvatures
        self._largest_curvature = max(map(abs, curvatures))
        chord, own_chord = end.position - start.position, complex(self._from_origin(np.ones(1))[0])
        self._onto_ends = chord / own_chord
        self.misfit = abs(abs(chord) - abs(own_chord))

    def distance_from_first_tangent(self, position: complex) -> float:
        direction = self._onto_ends / abs(self._onto_ends)
        return abs(((position - self._start.position) / direction).imag)

    def _positions(self, fractions: Array) -> Positions:
        return self._start.position + self._onto_ends * self._from_origin(fractions)

    def _from_origin(self, fractions: Array) -> Positions:
        """The integral of exp(i·direction) along the curve, by Gauss-Legendre quadrature. It starts eastward."""
        first, last = self._curvatures
        total: Any = 0j
        for node, weight in zip(_NODES, _WEIGHTS):
            along = fractions * (node + 1) / 2
            direction = self.length * along * (first + along * (last - first) / 2)
            total = total + weight * np.exp(1j * direction)
        return total * fractions * self.length / 2


def centre_by_radius(start: complex, end: complex, radius: float, sense: int) -> complex:
    """Of the shorter arc between two different positions. A radius that is too small gives the half circle."""
    half_chord = (end - start) / 2
    offset = math.sqrt(max(radius**2 - abs(half_chord) ** 2, 0))
    return start + half_chord + sense * 1j * offset * half_chord / abs(half_chord)


def circle_through(first: complex, second: complex, third: complex) -> tuple[complex, int] | None:
    """Its centre, and its sense in that order. None if the three are on one straight line."""
    one, other = second - first, third - first
    twice_area = (one.conjugate() * other).imag
    if abs(twice_area) <= 1e-7 * abs(one) * abs(other):
        return None
    centre = first + (abs(one) ** 2 * other - abs(other) ** 2 * one) / (2j * twice_area)
    return centre, LEFT if twice_area > 0 else RIGHT

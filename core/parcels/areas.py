"""Areas of rings whose edges are curved: in a plane, and on the ellipsoid.

Each edge is divided into an even number of steps, and two steps are taken as a parabola.
"""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import RADIAN, Array
from ..paths import Paths

_LEAST_COSINE = -0.8  # of the angle from a ring's first vertex: 143°


def ring_areas(paths: Paths, x: Array, y: Array) -> Array:
    """Signed. Archimedes: a parabola's segment is 4/3 of the triangle in it."""
    first = paths.firsts()[paths.path]
    z = (x - x[first]) + 1j * (y - y[first])
    edges = paths.edges
    start = edges[(edges - first[edges]) % 2 == 0]
    a, b, c = z[start], z[start + 1], z[start + 2]
    return paths.total(paths.path[start], (a.conj() * c).imag / 2 + 2 / 3 * ((b - a).conj() * (c - a)).imag)


def ellipsoid_areas(paths: Paths, ellipsoid: Ellipsoid, lon: Array, lat: Array) -> Array:
    """In Lambert's equal-area projection of the authalic sphere, about each ring's first vertex (Snyder, 1987).

    NaN for a ring that reaches nearly to the other side of the Earth.
    """
    first = paths.firsts()[paths.path]
    pole = float(_to_pole(ellipsoid, np.ones(1))[0])
    coversine = _to_pole(ellipsoid, 2 * np.sin((90 - np.abs(lat)) * RADIAN / 2) ** 2) / pole  # 1 − sin β
    sin, cos = np.copysign(1 - coversine, lat), np.sqrt(coversine * (2 - coversine))
    lam = (lon - lon[first]) * RADIAN
    up = sin[first] * sin + cos[first] * cos * np.cos(lam)
    stretch = np.where(up > _LEAST_COSINE, np.sqrt(2 / (1 + up)), np.nan)
    east, north = cos * np.sin(lam), cos[first] * sin - sin[first] * cos * np.cos(lam)
    return ring_areas(paths, stretch * east, stretch * north) * ellipsoid.semi_major_axis**2 * pole / 2


def _to_pole(ellipsoid: Ellipsoid, coversine: Array) -> Array:
    """Snyder's q(90°) − q(φ) of (3-12), from 1 − sin φ, so that it keeps its digits at the pole."""
    e, e2, sin = ellipsoid.eccentricity, ellipsoid.eccentricity_squared, 1 - coversine
    ratio = coversine / (1 - e2 * sin)
    return coversine * (1 + e2 * sin) / (1 - e2 * sin * sin) + (1 - e2) * (np.arctanh(e * ratio) / e if e else ratio)

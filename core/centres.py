"""The centroids of many single lines and rings at once."""

from __future__ import annotations

import numpy as np

from .maths import Array, ComplexArray, Mask
from .paths import Paths


def centres(paths: Paths, x: Array, y: Array, widest: float = np.inf) -> tuple[ComplexArray, Mask]:
    """Each path's centroid as x + iy, and whether it is sure.

    It is for a line that has a length, and for a ring that goes once round the mean of its vertices without
    turning back, and so cannot cross itself. It is not for a path that may be wider than `widest`.
    """
    edges, firsts, z = paths.edges, paths.firsts(), x + 1j * y
    path = paths.path[edges]

    def total(values: Array | Mask) -> Array:
        return paths.total(path, np.asarray(values, float))

    count = np.diff(firsts) - 1
    with np.errstate(all="ignore"):
        mean = (total(x[edges]) + 1j * total(y[edges])) / count
        start, end = z[edges] - mean[path], z[edges + 1] - mean[path]
        cross, length = (start.conj() * end).imag, np.abs(end - start)
        # A ring is a fan of triangles about the mean, and a line a row of rods.
        weight = np.where(paths.is_ring[path], cross, length)
        moment = weight * (start + end)
        corners = np.where(paths.is_ring, 3, 2)  # of a triangle, and of a rod
        centre = mean + (total(moment.real) + 1j * total(moment.imag)) / (total(weight) * corners)
    padded = np.append(z, np.nan)
    never_turns_back = np.abs(total(np.sign(cross))) == count
    goes_round_once = total((start.imag <= 0) & (end.imag > 0)) == 1
    is_closed = padded[firsts[:-1]] == padded[firsts[1:] - 1]
    is_simple = never_turns_back & goes_round_once & is_closed
    return centre, np.isfinite(centre) & (is_simple | ~paths.is_ring) & (total(length) < widest)

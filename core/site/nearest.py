"""The point of a shape that is nearest to a position. Paths have a row of x, y and z for each vertex."""

from __future__ import annotations

import numpy as np

from ..maths import Array


def nearest_to_origin(paths: list[Array], x_scale: float) -> Array:
    """Its x, y and z. `x_scale` is the length of a unit of x, in units of y."""
    # The last vertex is an edge of no length, so that a single point has an edge too.
    starts = np.concatenate(paths)
    edges = np.concatenate([np.diff(path, axis=0, append=path[-1:]) for path in paths])
    start = starts[:, 0] * x_scale + 1j * starts[:, 1]
    edge = edges[:, 0] * x_scale + 1j * edges[:, 1]
    share = np.clip(-(start * edge.conj()).real / np.maximum(np.abs(edge) ** 2, 1e-300), 0, 1)
    index = np.nan_to_num(np.abs(start + share * edge), nan=np.inf).argmin()
    return np.asarray(starts[index] + share[index] * edges[index] if share[index] > 0 else starts[index])


def encloses_origin(rings: list[Array]) -> bool:
    """By the even-odd rule."""
    crossings = 0
    for ring in rings:
        (x, y), (next_x, next_y) = ring[:-1, :2].T, ring[1:, :2].T
        passes_axis = (y > 0) != (next_y > 0)
        is_to_the_east = (x * next_y - next_x * y > 0) == (next_y > y)
        crossings += int(np.count_nonzero(passes_axis & is_to_the_east))
    return crossings % 2 == 1

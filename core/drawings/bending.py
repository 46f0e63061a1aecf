"""How far an entity lies from its true image, where the map bends what the entity keeps straight or round."""

from __future__ import annotations

import numpy as np

from ..maths import Array, Integers
from .point_map import NO_HEIGHT, PointMap, with_kept_heights, without_flat_heights

_SHARES = np.array([[0.25], [0.5], [0.75]])  # of a segment's length, at which it is tried
_SHORTEST = 2.0  # metres of a straight line that no map bends


def segment_errors(
    point_map: PointMap, given: Array, moved: Array, starts: Integers, ends: Integers, bulges: Array
) -> Array:
    """In plan, across each segment. `given` has NaN for no height."""
    errors, old, new = np.zeros(len(starts)), given[0] + 1j * given[1], moved[0] + 1j * moved[1]
    lengths = np.abs(new[ends] - new[starts]) * point_map.target_metres
    tried = (lengths > _SHORTEST) | ((bulges != 0) & (lengths > 0))
    if not tried.any():
        return errors
    starts, ends, sweeps = starts[tried], ends[tried], 4 * np.arctan(bulges[tried])
    # Points of an arc, as multiples of its chord. The ratio of sines is written so that it holds for a line too.
    along = _SHARES * np.sinc(_SHARES * sweeps / (2 * np.pi)) / np.sinc(sweeps / (2 * np.pi))
    along = along * np.exp(0.5j * (_SHARES - 1) * sweeps)
    samples = old[starts] + along * (old[ends] - old[starts])
    heights = given[2, starts] + _SHARES * (given[2, ends] - given[2, starts])
    x, y, _ = point_map.probe(np.array([samples.real, samples.imag, heights]).reshape(3, -1)).reshape(3, 3, -1)
    chords = new[ends] - new[starts]
    tangents = chords / np.abs(chords) * np.exp(1j * (_SHARES - 0.5) * sweeps)
    errors[tried] = np.abs(((x + 1j * y - new[starts] - along * chords) / tangents).imag).max(axis=0)
    return errors


def rigid_errors(
    point_map: PointMap, probes: Array, old: Array, new: Array, factor: Array, height_scale: Array
) -> tuple[Array, Array, Array]:
    """In plan and in height, and where the probes go. The other arguments are those of each probe's anchor."""
    true = point_map.probe(without_flat_heights(probes, np.abs(probes[2]) < NO_HEIGHT))
    true = with_kept_heights(true, probes)
    plan = new[0] + 1j * new[1] + factor * (probes[0] - old[0] + 1j * (probes[1] - old[1]))
    heights = new[2] + height_scale * (probes[2] - old[2])
    return np.abs(true[0] + 1j * true[1] - plan), np.abs(true[2] - heights), np.array([plan.real, plan.imag, heights])

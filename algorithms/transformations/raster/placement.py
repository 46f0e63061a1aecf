"""Where the output's pixels lie: the input's own under a new geotransform, or else a new grid with north up."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....core.lattices import lattice
from ....core.maths import Array
from ....core.messages import InputError, tr
from .mapping import PixelMapping, placed
from .pixels import PixelWindow

TOLERANCE = 0.1  # pixels
_NEGLIGIBLE = 1e-5  # pixels
_FITTED = np.linspace(0, 1, 24)
_MOST_GROWTH = 1000  # times the input's pixels
_SAME_SIZE = 0.002  # the scales of two grids differ by less


class OutputGrid(NamedTuple):
    geotransform: Array
    window: PixelWindow
    is_resampled: bool


def check_pixels(mapping: PixelMapping) -> Array:
    """All over the input and along its edges. But for the corners, no geotransform is fitted to them."""
    window = mapping.window
    counts = [2 * min(max(size // 32, 16), 100) for size in (window.width, window.height)]
    shares = lattice(*(np.linspace(0, 1, count + 1) for count in counts))
    return np.hstack([window.points(shares), mapping.knots()])


def output_grid(mapping: PixelMapping, checks: Array, needs_north_up: bool) -> OutputGrid:
    pixels = np.hstack([mapping.window.points(lattice(_FITTED, _FITTED)), mapping.knots()])
    places, true = mapping.forward(pixels)[:2], mapping.forward(checks)[:2]
    # A projection folds the far side of the Earth back, without an error.
    if not (np.isfinite(true).all() and (np.abs(mapping.backward(places) - pixels) < TOLERANCE).all()):
        raise _out_of_reach()
    upright = _minimax(pixels, places, may_turn=False)
    is_upright = upright[0, 1] > 0 > upright[1, 2]
    if is_upright and _miss(upright, checks, true) <= (TOLERANCE if needs_north_up else _NEGLIGIBLE):
        return OutputGrid(upright, mapping.window, False)
    turned = _minimax(pixels, places, may_turn=True)
    if not needs_north_up and _miss(turned, checks, true) <= TOLERANCE:
        return OutputGrid(turned, mapping.window, False)
    return _north_up(mapping, turned, true)


def in_pixels(geotransform: Array, offsets: Array) -> Array:
    """The lengths of steps in x and y."""
    return np.hypot(*(np.linalg.pinv(geotransform[:, 1:]) @ offsets))


def _miss(geotransform: Array, pixels: Array, true: Array) -> float:
    return float(in_pixels(geotransform, placed(geotransform, pixels) - true).max())


def _minimax(pixels: Array, places: Array, may_turn: bool) -> Array:
    """The geotransform with nearly the least largest miss, by Lawson's reweighted least squares."""
    design, origin = np.column_stack([np.ones(pixels.shape[1]), *pixels]), places[:, :1]
    weights, tried = np.ones(len(design)), []
    for _ in range(20):
        geotransform, roots = np.zeros((2, 3)), np.sqrt(weights)
        for axis in (0, 1):
            terms = [0, 1, 2] if may_turn else [0, axis + 1]
            wanted = (places - origin)[axis] * roots
            geotransform[axis, terms] = np.linalg.lstsq(design[:, terms] * roots[:, None], wanted, rcond=None)[0]
        geotransform[:, :1] += origin
        misses = in_pixels(geotransform, placed(geotransform, pixels) - places)
        tried.append((misses.max(), geotransform))
        if misses.max() < _NEGLIGIBLE:
            break
        weights = weights * misses / (weights @ misses) + 1e-12
    return min(tried, key=lambda one: one[0])[1]


def _north_up(mapping: PixelMapping, turned: Array, places: Array) -> OutputGrid:
    """Square pixels, as fine as the input's. Their edges are at whole multiples, so that neighbouring sheets meet."""
    size, old_size = (float(np.hypot(*one[:, 1:]).min()) for one in (turned, mapping.geotransform))
    size = old_size if math.isclose(size, old_size, rel_tol=_SAME_SIZE) else float(f"{size:.3g}")
    if not size:
        raise _out_of_reach()
    left, bottom = np.floor(places.min(axis=1) / size + _NEGLIGIBLE).tolist()
    right, top = np.ceil(places.max(axis=1) / size - _NEGLIGIBLE).tolist()
    if (right - left) * (top - bottom) > _MOST_GROWTH * mapping.window.width * mapping.window.height:
        raise _out_of_reach()
    geotransform = np.array([[left * size, size, 0], [top * size, 0, -size]])
    return OutputGrid(geotransform, PixelWindow(0, 0, int(right - left), int(top - bottom)), True)


def _out_of_reach() -> InputError:
    return InputError(
        tr(
            "The transformation cannot take all of this raster. Check its CRS and the zone prefix, or clip it to the "
            "area that you need."
        )
    )

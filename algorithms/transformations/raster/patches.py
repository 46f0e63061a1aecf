"""Cuts a tile of the output into patches, each so small that one affine map leads from it to the input's pixels."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....core.lattices import lattice
from ....core.maths import Array
from .mapping import PixelMapping, placed
from .pixels import PixelWindow
from .placement import TOLERANCE, OutputGrid

_ALLOWED = TOLERANCE / 2  # leaves room for what lies between the checks
# Chebyshev's nodes: least squares on them come close to the least largest miss.
_NODES = (1 - np.cos(np.pi * (np.arange(4) + 0.5) / 4)) / 2
_FITTED, _CHECKED = lattice(_NODES, _NODES), lattice(np.linspace(0, 1, 7), np.linspace(0, 1, 7))
_SOLVER = np.linalg.pinv(np.vstack([np.ones(_FITTED.shape[1]), _FITTED]))


class Patch(NamedTuple):
    window: PixelWindow  # in the output
    affine: Array  # from its own columns and rows to the input's
    corners: Array  # in the input
    error: float  # metres, at points that the affine map was not fitted to


class Patchwork:
    def __init__(self, mapping: PixelMapping, grid: OutputGrid) -> None:
        self._mapping, self._geotransform = mapping, grid.geotransform
        self._knots = mapping.knots()
        places = mapping.forward(self._knots)[:2] if self._knots.size else self._knots
        self._knots_in_output = np.linalg.solve(grid.geotransform[:, 1:], places - grid.geotransform[:, :1])

    def of(self, tile: PixelWindow) -> list[Patch]:
        """Without those that lie beside the input."""
        patches, windows, shares = [], [tile], np.hstack([_FITTED, _CHECKED])
        while windows:
            places = placed(self._geotransform, np.hstack([window.points(shares) for window in windows]))
            smaller: list[PixelWindow] = []
            for window, pixels in zip(windows, np.hsplit(self._mapping.backward(places), len(windows))):
                if self._is_beside_input(pixels):
                    continue
                side = max(window.width, window.height)
                if patch := self._fitted(window, pixels, is_smallest=side == 1):
                    patches.append(patch)
                elif side > 1:
                    smaller += window.tiles((side + 1) // 2)
            windows = smaller
        return patches

    def _is_beside_input(self, pixels: Array) -> bool:
        known, window = pixels[:, np.isfinite(pixels).all(axis=0)], self._mapping.window
        if not known.size:
            return True
        low, high = known.min(axis=1), known.max(axis=1)
        margin = (high - low) / 8  # for edges that bulge between the points
        return bool((high + margin < 0).any() or (low - margin > (window.width, window.height)).any())

    def _fitted(self, window: PixelWindow, pixels: Array, is_smallest: bool) -> Patch | None:
        """None if no affine map holds."""
        if not np.isfinite(pixels).all():
            return None
        fitted, checked = np.hsplit(pixels, [_FITTED.shape[1]])
        size, corner = np.array([[window.width], [window.height]]), np.array([[window.column], [window.row]])
        affine = fitted @ _SOLVER / (1, window.width, window.height)
        knots = self._knots_in_output - corner
        is_inside = ((knots >= 0) & (knots <= size)).all(axis=0)
        own = np.hstack([_CHECKED * size, knots[:, is_inside]])
        misses = placed(affine, own) - np.hstack([checked, self._knots[:, is_inside]])
        if np.hypot(*misses).max() > _ALLOWED and not is_smallest:
            return None
        offsets = self._geotransform[:, 1:] @ np.linalg.solve(affine[:, 1:], misses)
        error = self._mapping.metres(offsets, placed(self._geotransform, own + corner)[1]).max()
        return Patch(window, affine, placed(affine, size * [[0, 1, 0, 1], [0, 0, 1, 1]]), float(error))

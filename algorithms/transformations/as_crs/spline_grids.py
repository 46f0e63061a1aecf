"""A spline as nested shift grids, since PROJ has no splines.

PROJ shifts only angles by a grid. So the plane is read as a plate carrée map, on which a second of arc is 30 m.
"""

from __future__ import annotations

import hashlib
from collections import deque
from collections.abc import Iterator
from itertools import product
from typing import Callable, NamedTuple

import numpy as np

from ....core.lattices import square_lattice
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.conversions import OtherProjection
from ....core.transformations.helmert import SECOND
from ....core.transformations.shift_grids import ShiftGrid
from ....core.transformations.spline import Spline
from ....core.transformations.step import Step, proj_step
from ...common.crs.own_grid_files import NAME_PATTERN

_METRES_PER_SECOND = 30.0
_MOST_CELLS = 24  # along each side of a grid
_TOLERANCE = 0.0006  # metres at the tested points, which leaves room for those between them
# The outermost grid reaches far, so that a map that is zoomed out still shows the layer.
_REACH_IN_SPANS, _MOST_REACH = 200, 1e6  # the second in metres
# PROJ uses a grid a hair beyond its edge, so a finer grid must reach farther than the cell that it refines.
_OVERHANG = 0.001
_SMALLEST_CELL = 0.1  # metres
MOST_GRIDS = 50_000


def file_name(spline: Spline) -> str:
    """PROJ caches a grid by its name. This one depends on the spline alone, so that every machine finds the same."""
    numbers = np.concatenate([spline.origin, [spline.length], np.ravel(spline.linear), np.ravel(spline.nodes)])
    return NAME_PATTERN.format(digest=hashlib.sha256(numbers.astype("<f8").tobytes()).hexdigest()[:16])


def grid_step(spline: Spline) -> Step:
    """Does what the spline does in plan, once its file is where PROJ looks."""
    plane = proj_step("eqc", R=_METRES_PER_SECOND / SECOND, x_0=spline.origin[0], y_0=spline.origin[1])
    return OtherProjection((f"+inv {plane}", f"+proj=hgridshift +grids={file_name(spline)}", plane))


class _Square(NamedTuple):
    """A grid that is yet to be made, in seconds."""

    west: float
    south: float
    size: float
    cells: int  # along each side
    parent: int | None


def nested_grids(spline: Spline, progress: Callable[[float], None]) -> list[ShiftGrid]:
    """Each cell that is too coarse gets a grid of its own. `progress` takes the share that is done, roughly."""
    nodes = (spline.positions - np.array(spline.origin)[:, None]) / _METRES_PER_SECOND
    reach = min(_REACH_IN_SPANS * spline.length, spline.length + _MOST_REACH) / _METRES_PER_SECOND
    grids: list[ShiftGrid] = []
    waiting = deque([_Square(-reach, -reach, 2 * reach, _MOST_CELLS, None)])
    while waiting:
        west, south, size, cells, parent = waiting.popleft()
        # The middles of the cells and of their edges serve to test the grid.
        tested = square_lattice(west, south, size / cells / 2, 2 * cells + 1, 2 * cells + 1)
        shifts = _shifts(spline, tested)
        at_corners = shifts.reshape(2, 2 * cells + 1, -1)[:, ::2, ::2].astype(np.float32)
        grid = ShiftGrid(west, south, size / cells, at_corners, parent)
        is_inside = ((nodes >= [[west], [south]]) & (nodes <= [[grid.east], [grid.north]])).all(axis=0)
        errors = _cell_errors(grid, tested, shifts)
        errors = np.maximum(errors, _cell_errors(grid, nodes[:, is_inside], _shifts(spline, nodes[:, is_inside])))
        waiting.extend(_finer_squares(grid, len(grids), errors, nodes))
        grids.append(grid)
        if len(grids) + len(waiting) > MOST_GRIDS:
            message = tr(
                "The spread residuals change too fast for a grid that holds 1 mm. Look for a blunder among close "
                'common points, or use "Apply transformation".'
            )
            raise InputError(message)
        progress(len(grids) / (len(grids) + len(waiting) + len(spline.nodes)))
    return grids


def _shifts(spline: Spline, positions: Array) -> Array:
    return spline.offsets(positions * _METRES_PER_SECOND + np.array(spline.origin)[:, None])[:2] / _METRES_PER_SECOND


def _cell_errors(grid: ShiftGrid, positions: Array, shifts: Array) -> Array:
    """The largest in each cell, in metres, row by row. A position on an edge counts for the cells on both sides."""
    errors = np.hypot(*(grid.interpolated(positions) - shifts)) * _METRES_PER_SECOND
    largest = np.zeros(np.subtract(grid.shifts.shape[1:], 1))
    for nudge in product((-1e-6, 1e-6), repeat=2):
        column, row = grid.cells_of(positions + grid.spacing * np.array(nudge)[:, None])
        np.maximum.at(largest, (row, column), errors)
    return largest.ravel()


def _finer_squares(grid: ShiftGrid, index: int, errors: Array, nodes: Array) -> Iterator[_Square]:
    if grid.spacing * _METRES_PER_SECOND < _SMALLEST_CELL:
        return
    cells, margin = grid.shifts.shape[1] - 1, _OVERHANG * grid.spacing
    corners = square_lattice(grid.west, grid.south, grid.spacing, cells, cells)
    # Bilinear errors shrink with the square of the spacing, and more slowly near a node.
    needed = np.where(errors > _TOLERANCE, np.ceil(1.5 * np.sqrt(errors / _TOLERANCE)), 1)
    # A cell with two nodes near it may bend between the points that are tested.
    distances = np.hypot(*(corners[:, :, None] + grid.spacing / 2 - nodes[:, None]))
    needed[(np.count_nonzero(distances < 1.5 * grid.spacing, axis=1) > 1) & (needed < 4)] = 4
    for (west, south), count in zip(corners.T.tolist(), needed.tolist()):
        if count > 1:
            yield _Square(west - margin, south - margin, grid.spacing + 2 * margin, int(min(count, _MOST_CELLS)), index)

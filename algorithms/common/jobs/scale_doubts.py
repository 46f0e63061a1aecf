"""Warnings about a grid's scale, which the algorithms and the expression functions share."""

from __future__ import annotations

from ....core.grids.grid import Grid
from ....core.messages import tr

MISLEADING_SCALE = 1.01  # times that on the central meridian


def misleading_scale() -> str:
    return tr(
        "The scale is over 1 % larger than on the central meridian, so lengths and areas measured from these "
        "coordinates mislead. Divide lengths by the scale field, or choose a nearer central meridian."
    )


def not_conformal(grid: Grid) -> str:
    message = tr(
        "{grid} is not conformal: its scale depends on the direction. Scale, convergence and what needs them are NULL."
    )
    return message.format(grid=grid.zoning.name)

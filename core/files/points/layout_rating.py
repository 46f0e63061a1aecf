"""How likely the positions are that a file's first rows get, by which its columns and their order are chosen."""

from __future__ import annotations

import numpy as np

from ...area import Area
from ...grids.unproject import Unprojector
from ...grids.zone_cells import MeaningOfS, outside_band
from ...maths import Mask
from ..tables.axis_order import Rating
from ..tables.layout import Layout
from .block import PointBlock
from .position_columns import stated_zones

AREA_MARGIN = 1  # degrees by which a point may lie outside a datum's area of use without a warning


def rating_of(block: PointBlock, layout: Layout, expected: Unprojector | Area | None) -> Rating:
    """`expected` is where the points should be: in a grid, in a datum's area of use, or anywhere for a site."""
    with np.errstate(all="ignore"):
        if isinstance(expected, Unprojector):
            return _rating_in_grid(block, layout, expected)
        if expected is not None and _at_least_half(expected.degrees_outside(block.east, block.north) <= AREA_MARGIN):
            return Rating.LIKELY
    return Rating.POSSIBLE if _at_least_half(np.isfinite(block.north)) else Rating.IMPOSSIBLE


def _rating_in_grid(block: PointBlock, layout: Layout, unprojector: Unprojector) -> Rating:
    east, north = block.east, block.north
    sign_of_s = MeaningOfS().add(block.zone, north) or 1
    zones = stated_zones(block, layout, unprojector.grid, sign_of_s)
    if zones is None and _at_least_half(unprojector.lacks_zone(east, north)):
        return Rating.LACKS_ZONE
    is_outside_band = outside_band(block.zone, unprojector.positions(east, north, zones).lat).where
    if _at_least_half(unprojector.fits(east, north, zones) & ~is_outside_band):
        return Rating.LIKELY
    if _at_least_half(unprojector.is_plausible(east, north, zones)):
        return Rating.POSSIBLE
    return Rating.IMPOSSIBLE


def _at_least_half(mask: Mask) -> bool:
    return bool(np.count_nonzero(mask) >= len(mask) / 2)

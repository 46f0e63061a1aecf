"""Which of two columns is the northing, where only their values can tell."""

from __future__ import annotations

from enum import IntEnum
from typing import Callable

from ...messages import tr
from .layout import Layout, UnclearColumns


class Rating(IntEnum):
    """Of the positions that a layout gives to most of the first rows."""

    IMPOSSIBLE = 0
    POSSIBLE = 1
    LIKELY = 2  # in the grid's zone and the datum's area of use
    LACKS_ZONE = 3  # as in UTM. Read the other way round, a northing would pass for an easting with a zone prefix


RateLayout = Callable[[Layout], Rating]


def best_in_either_order(layout: Layout, rate: RateLayout) -> Rating:
    return max(rate(layout), rate(layout.swapped()))


def in_likelier_order(layout: Layout, rate: RateLayout) -> Layout:
    """The layout, or its swapped twin. Refuses to guess if both are as good."""
    swapped = layout.swapped()
    rating, swapped_rating = rate(layout), rate(swapped)
    if rating == swapped_rating and rating != Rating.IMPOSSIBLE:
        message = tr(
            "The coordinates make sense in either order, and X and Y mean opposite things to surveyors and to GIS. "
            'Set "Columns" (COLUMNS) to {one} or to {other}.'
        )
        options = [layout.describe(), swapped.describe()]
        raise UnclearColumns(message.format(one=options[0], other=options[1]), options)
    likelier = swapped if swapped_rating > rating else layout
    likelier.is_order_stated = False
    return likelier

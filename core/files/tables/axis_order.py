"""Which of two columns is the northing, where only their values can tell."""

from __future__ import annotations

from enum import IntEnum
from typing import Callable

from ...messages import InputError, tr
from .layout import Layout


class Rating(IntEnum):
    """Of the positions that a layout gives to most of the first rows."""

    IMPOSSIBLE = 0
    POSSIBLE = 1
    LIKELY = 2  # in the grid's zone and the datum's area of use


RateLayout = Callable[[Layout], Rating]


def best_in_either_order(layout: Layout, rate: RateLayout) -> Rating:
    return max(rate(layout), rate(layout.swapped()))


def in_likelier_order(layout: Layout, rate: RateLayout) -> Layout:
    """The layout, or its swapped twin. Refuses to guess if both are as good."""
    swapped = layout.swapped()
    rating, swapped_rating = rate(layout), rate(swapped)
    if rating == swapped_rating and rating != Rating.IMPOSSIBLE:
        message = tr(
            "The coordinates make sense in either order, and X and Y mean opposite things to surveyors and to "
            "GIS. Set COLUMNS to {one} or to {other}."
        )
        raise InputError(message.format(one=layout.describe(), other=swapped.describe()))
    return swapped if swapped_rating > rating else layout

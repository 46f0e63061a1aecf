"""The fields new_north, new_east and new_height."""

from __future__ import annotations

from ....core.maths import Array
from ....core.messages import tr
from ....core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, System
from ...common.crs.vertical import without_markers
from ...common.writing.columns import Column, Kind


def new_columns(end: System) -> list[Column]:
    titles = {GEOGRAPHIC: (tr("Latitude (°)"), tr("Longitude (°)"), tr("New height")), GEOCENTRIC: ("Y", "X", "Z")}
    north, east, height = titles.get(end.kind, (tr("New northing"), tr("New easting"), tr("New height")))
    fineness = Kind.FINE if end.kind == GEOGRAPHIC else Kind.LENGTH
    return [Column("north", north, fineness), Column("east", east, fineness), Column("height", height, optional=True)]


def new_values(points: Array) -> dict[str, Array]:
    """By the columns' keys, from three rows."""
    return dict(zip(("east", "north", "height"), without_markers(points)))

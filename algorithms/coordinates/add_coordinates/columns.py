"""The fields of "Add GK coordinates"."""

from __future__ import annotations

from ....core.messages import tr
from ...common.writing.columns import Column, Kind


def coordinate_columns(surveyors: bool = False) -> list[Column]:
    return [
        Column("north", tr("Northing"), suffix="x" if surveyors else ""),
        Column("east", tr("Easting"), suffix="y" if surveyors else ""),
        Column("zone", tr("Zone"), Kind.INTEGER, optional=True),
    ]


def extra_columns() -> list[Column]:
    return [
        Column("cm", tr("Central meridian (°)"), Kind.FINE),
        Column("scale", tr("Scale factor"), Kind.FINE),
        Column("conv", tr("Convergence (°)"), Kind.FINE),
        Column("epsg", tr("EPSG code"), Kind.INTEGER, optional=True),
        Column("comb", tr("Combined scale factor"), Kind.FINE),
    ]

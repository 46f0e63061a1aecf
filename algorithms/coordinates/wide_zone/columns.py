"""The fields of "Analytic wide-zone TM"."""

from __future__ import annotations

from ....core.messages import tr
from ...common.writing.columns import Column, Kind


def wide_zone_columns() -> list[Column]:
    return [
        Column("north", tr("Northing")),
        Column("east", tr("Easting")),
        Column("scale", tr("Scale factor"), Kind.FINE),
        Column("conv", tr("Convergence (°)"), Kind.FINE),
    ]

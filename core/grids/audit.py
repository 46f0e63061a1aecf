"""Names the mistake in stored coordinates that do not match their positions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..findings import Finding
from ..maths import Array, Mask
from ..messages import tr
from .grid import Easting, Grid
from .zones import GK3, GK6, NTM, UTM

_MATCH = 1.0  # in the grid's unit: stored values are often rounded


def explain_mismatch(grid: Grid, lon: Array, lat: Array, east: Array, north: Array, wrong: Mask) -> list[Finding]:
    """Tries other axes, easting styles and zones on the points that are `wrong`."""
    findings: list[Finding] = []
    unexplained = wrong.copy()
    for other, zone, is_same_zone in _readings(grid, lon, lat):
        for style in dict.fromkeys((grid.style, *Easting)):
            if not unexplained.any():
                return findings
            true_east, true_north = replace(other, style=style).forward(lon, lat, zone)
            for swapped, (one, two) in enumerate(((east, north), (north, east))):
                if swapped or style != grid.style or not is_same_zone:
                    match = unexplained & (np.hypot(one - true_east, two - true_north) < _MATCH)
                    # Styles can coincide, as without a prefix: a small error is then no other reading.
                    if not swapped and is_same_zone:
                        match &= replace(other, style=style).false_easting(zone) != grid.false_easting(zone)
                    unexplained &= ~match
                    findings += _named(match, other, zone, is_same_zone, swapped, style != grid.style)
    message = tr(
        "The stored coordinates differ from the position by more than the tolerance. A few decimetres suggest "
        "rounding; a steady offset of up to some hundred metres, another datum."
    )
    return [*findings, Finding(unexplained, message)]


def _readings(grid: Grid, lon: Array, lat: Array) -> Iterator[tuple[Grid, Array, bool]]:
    grid = replace(grid, method="kruger")
    expected = grid.zone_of(lon, lat)
    yield grid, expected, True
    for zoning in dict.fromkeys((grid.zoning, GK6, GK3, UTM, NTM)):
        if zoning.has_zones:
            own = zoning.zone_of(lon, lat)
            nearby = [own + step for step in (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5)]
            for zone in nearby:
                is_new = (zone != expected) | (zoning is not grid.zoning)
                yield (
                    Grid(grid.ellipsoid, zoning),
                    np.where(np.isin(zone, zoning.numbers()) & is_new, zone, np.nan),
                    False,
                )


def _named(match: Mask, grid: Grid, zone: Array, is_same_zone: bool, swapped: int, restyled: bool) -> list[Finding]:
    findings = []
    if swapped:
        findings.append(Finding(match, tr("The stored northing and easting are swapped. Exchange the two fields.")))
    if is_same_zone and restyled:
        message = tr("The stored easting has another zone prefix or false easting than chosen. Check EASTING.")
        findings.append(Finding(match, message))
    if not is_same_zone:
        message = tr("The stored coordinates are in the wrong zone: they are those of {grid} zone {zone:g}.")
        for number in np.unique(zone[match]).tolist():
            findings.append(Finding(match & (zone == number), message.format(grid=grid.zoning.name, zone=number)))
    return findings

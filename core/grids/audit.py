"""Names the mistake in stored coordinates that do not match their positions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..findings import Finding
from ..maths import Array, Mask
from ..messages import tr
from .grid import Easting, Grid
from .zones import GK3, GK6, NTM, UTM

_MATCH = 1.0  # in the grid's unit: stored values are often rounded
_ZONE_STEPS = (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5)  # from a point's own zone, the likeliest first


class _Candidate(NamedTuple):
    """A grid, and a zone for each point, that the stored coordinates may really be in."""

    grid: Grid
    zone: Array
    is_expected_zone: bool


def explain_mismatch(grid: Grid, lon: Array, lat: Array, east: Array, north: Array, wrong: Mask) -> list[Finding]:
    """Tries other axes, easting styles and zones on the points that are `wrong`."""
    findings: list[Finding] = []
    unexplained = wrong.copy()
    for candidate in _candidates(grid, lon, lat):
        if not unexplained.any():
            return findings
        true_east, true_north = candidate.grid.forward(lon, lat, candidate.zone)
        as_stored = unexplained & (np.hypot(east - true_east, north - true_north) < _MATCH)
        if candidate.is_expected_zone:
            # Styles can coincide, as without a prefix: a small error is then no other style.
            as_stored &= candidate.grid.false_easting(candidate.zone) != grid.false_easting(candidate.zone)
        unexplained &= ~as_stored
        swapped = unexplained & (np.hypot(north - true_east, east - true_north) < _MATCH)
        unexplained &= ~swapped
        findings.append(Finding(swapped, tr("The stored northing and easting are swapped. Exchange the two fields.")))
        findings += _grid_findings(as_stored | swapped, candidate, grid.style)
    message = tr(
        "The stored coordinates differ from the position by more than the tolerance. A few decimetres suggest "
        "rounding; a steady offset of up to some hundred metres, another datum."
    )
    return [*findings, Finding(unexplained, message)]


def _candidates(grid: Grid, lon: Array, lat: Array) -> Iterator[_Candidate]:
    """The expected zone, then the nearby zones of each zone system; each with every style of easting."""
    styles = dict.fromkeys((grid.style, *Easting))
    expected = grid.zone_of(lon, lat)
    for style in styles:
        yield _Candidate(replace(grid, method="kruger", style=style), expected, is_expected_zone=True)
    for zoning in dict.fromkeys((grid.zoning, GK6, GK3, UTM, NTM)):
        if not zoning.has_zones:
            continue
        own = zoning.zone_of(lon, lat)
        for step in _ZONE_STEPS:
            zone = own + step
            is_untried = np.isin(zone, zoning.numbers())
            if zoning is grid.zoning:
                is_untried &= zone != expected
            zone = np.where(is_untried, zone, np.nan)
            for style in styles:
                yield _Candidate(Grid(grid.ellipsoid, zoning, style), zone, is_expected_zone=False)


def _grid_findings(matches: Mask, candidate: _Candidate, chosen_style: Easting) -> list[Finding]:
    """How the candidate differs from the chosen grid."""
    if not candidate.is_expected_zone:
        message = tr("The stored coordinates are in the wrong zone: they are those of {grid} zone {zone:g}.")
        return [
            Finding(matches & (candidate.zone == zone), message.format(grid=candidate.grid.zoning.name, zone=zone))
            for zone in np.unique(candidate.zone[matches]).tolist()
        ]
    if candidate.grid.style != chosen_style:
        message = tr(
            "The stored easting has another zone prefix or false easting than chosen. Check "
            '"Form of the easting" (EASTING).'
        )
        return [Finding(matches, message)]
    return []

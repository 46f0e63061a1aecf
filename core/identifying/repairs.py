"""What must be done to a layer's numbers before they are coordinates of a CRS."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..grids.zones import GK3, GK6, PREFIX, UTM
from ..messages import tr
from ..projection import TransverseMercator

MILLIMETRE, FOOT, US_FOOT = 0.001, 0.3048, 1200 / 3937


class Repair(NamedTuple):
    """In this order: the axes, the signs, the unit, the prefix."""

    exchanges_axes: bool = False
    unit: float = 1.0  # of the layer, in metres
    crs_unit: float = 1.0
    prefix: int = 0  # as the layer has it
    crs_prefix: int = 0
    reverses_signs: bool = False

    @property
    def factor(self) -> float:
        return self.unit / self.crs_unit

    @property
    def step_count(self) -> int:
        return sum([self.exchanges_axes, self.reverses_signs, self.factor != 1, self.prefix != self.crs_prefix])

    def apply(self, points: Any) -> Any:
        if self.exchanges_axes:
            points = points.imag + 1j * points.real
        if self.reverses_signs:
            points = -points
        return points * self.factor + (self.crs_prefix - self.prefix) * PREFIX

    def describe(self) -> str:
        """Empty if there is nothing to do."""
        steps = [tr("exchange the axes")] if self.exchanges_axes else []
        if self.reverses_signs:
            steps.append(tr("reverse the signs of x and y"))
        if self.factor != 1:
            names = {MILLIMETRE: tr("millimetres"), FOOT: tr("feet"), US_FOOT: tr("US survey feet"), 1: tr("metres")}
            text = tr("from {unit}: multiply x, y and any Z by {factor:.10g}")
            steps.append(text.format(unit=names[self.unit], factor=self.factor))
        if self.prefix != self.crs_prefix:
            text = tr("change the zone prefix from {old} to {new}")
            if not self.prefix:
                text = tr("add the zone prefix {new}")
            elif not self.crs_prefix:
                text = tr("drop the zone prefix {old}")
            steps.append(text.format(old=self.prefix, new=self.crs_prefix))
        return "; ".join(steps)


def repairs_for(crs_unit: float | None, prefixes: set[int], crs_prefix: int = 0) -> list[Repair]:
    """All that are worth trying. `crs_unit` is in metres, and None for angles."""
    if crs_unit is None:
        return [Repair(False), Repair(True)]
    others = [unit for unit in (1.0, MILLIMETRE, FOOT, US_FOOT) if abs(unit / crs_unit - 1) > 1e-9]
    return [
        Repair(exchanges_axes, unit, crs_unit, prefix, crs_prefix)
        for unit in (crs_unit, *others)
        for exchanges_axes in (False, True)
        for prefix in sorted(prefixes | {crs_prefix})
    ]


def zone_prefixes(projection: TransverseMercator) -> set[int]:
    """What people write before the eastings of this zone: its number, only the last digit of that, or nothing."""
    if projection.false_easting % PREFIX != UTM.false_easting:
        return set()
    meridian = projection.central_meridian
    zones = {int(projection.false_easting // PREFIX)}
    for zoning in (UTM,) if projection.scale_factor == UTM.scale_factor else (GK3, GK6):
        zone = float(zoning.zone_of(np.array(meridian), np.array(0.0)))
        if abs(zoning.meridian(zone) - meridian) % 360 < 1e-9:
            zones.add(int(zone))
    return {0, *zones, *(zone % 10 for zone in zones)}

"""The operations that can shift positions between two datums: the project's, and those that PROJ knows."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsPointXY,
    QgsReadWriteContext,
)
from qgis.PyQt.QtXml import QDomDocument

from ....core.area import Area
from ....core.maths import SCALARS, Array, Mask
from ....core.messages import InputError
from ..bridge.transform import make_transform, transformed
from .datums import Datum, datum_of
from .definitions import area_of, at_epoch, label_of, reference_from, wkt_of

_EDGE = 1e-9  # degrees of round-off at the edge of an area of use

_Pair = tuple[QgsCoordinateReferenceSystem, QgsCoordinateReferenceSystem]


@dataclass
class Operation:
    source: Datum
    target: Datum
    ends: _Pair  # the CRSs on those datums that `proj` joins
    proj: str
    name: str
    accuracy: float = -1  # metres; negative if unknown
    area: Area = field(default_factory=Area)
    missing_grids: tuple[str, ...] = ()
    backwards: bool = False
    # If the project chose it for other CRSs on these datums: their names, and where they are used.
    chosen_for: str = ""
    chosen_areas: tuple[Area, ...] = ()

    @property
    def has_accuracy(self) -> bool:
        return self.accuracy >= 0

    @property
    def is_ballpark(self) -> bool:
        return "ballpark" in self.name.lower()

    @property
    def needs_epoch(self) -> bool:
        return "t_epoch=" in self.proj or "proj=deformation" in self.proj or "proj=defmodel" in self.proj

    @property
    def areas(self) -> list[Area]:
        """All that `covers` and `is_meant_for` look at."""
        margins = (-_EDGE, -_EDGE, _EDGE, _EDGE)
        return [Area(*np.add(area, margins).tolist()) for area in (self.area, *self.chosen_areas)]

    def covers(self, lon: Array, lat: Array) -> Mask:
        return self.area.degrees_outside(lon, lat) <= _EDGE

    def is_meant_for(self, lon: Array, lat: Array) -> Mask:
        inside = [area.degrees_outside(lon, lat) <= _EDGE for area in self.chosen_areas]
        return np.all(inside, axis=0) if inside else self.covers(lon, lat)

    def apply(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """In degrees from Greenwich."""
        x, y = self.source.from_greenwich(lon, lat)
        for transform in self.transforms:
            x, y = transformed(transform, x, y)
        return self.target.to_greenwich(x, y)

    def apply_to_one(self, lon: float, lat: float) -> tuple[float, float] | None:
        """The same without numpy's overhead; None where it fails."""
        point = QgsPointXY(*self.source.from_greenwich(lon, lat, SCALARS))
        try:
            for transform in self.transforms:
                if not transform.isValid():
                    return None
                point = transform.transform(point)
        except QgsCsException:
            return None
        x, y = point.x(), point.y()
        return self.target.to_greenwich(x, y) if math.isfinite(x + y) else None

    @cached_property
    def transforms(self) -> list[QgsCoordinateTransform]:
        """From the source datum's geographic CRS to the target's."""
        start, end = (at_epoch(crs, None) for crs in self.ends)
        proj, epoch = self.proj, self.source.epoch or self.target.epoch
        if epoch and self.needs_epoch:  # between two frames that move, QGIS would leave it out
            proj = _pipeline_at_epoch(proj, epoch)
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(*((end, start) if self.backwards else (start, end)), proj, False)
        first, last = at_epoch(self.source.crs, None), at_epoch(self.target.crs, None)
        transforms = make_transform(first, start), make_transform(start, end, context), make_transform(end, last)
        return [step for step in transforms if not (step.isValid() and step.isShortCircuited())]


def known_operations(source: Datum, target: Datum) -> list[Operation]:
    """The best rated first."""
    operations = _between(source, target, (source.crs, target.crs))
    return sorted(operations, key=lambda one: (one.is_ballpark, not one.has_accuracy, one.accuracy))


def chosen_operations(source: Datum, target: Datum, context: QgsCoordinateTransformContext) -> list[Operation]:
    """The project's choice for the very CRSs of the run, as in QGIS; else those for any CRSs on these datums."""
    for start in (source.origin, source.crs):
        for end in (target.origin, target.crs):
            for pair in ((start, end), (at_epoch(start, None), at_epoch(end, None))):
                if proj := context.calculateCoordinateOperation(*pair):
                    return [_chosen(source, target, pair, proj, context.mustReverseCoordinateOperation(*pair))]
    return [
        replace(
            _chosen(source, target, pair, proj, backwards),
            chosen_for=" → ".join(map(label_of, pair)),
            chosen_areas=tuple(area_of(reference_from(wkt_of(crs))) for crs in pair),
        )
        for pair, proj, backwards in _choices_in(context)
        if _is_on(pair[0], source) and _is_on(pair[1], target) and proj
    ]


def _chosen(source: Datum, target: Datum, pair: _Pair, proj: str, backwards: bool) -> Operation:
    known = _between(source, target, (pair[1], pair[0]) if backwards else pair, superseded=True)
    chosen = next((one for one in known if one.proj == proj), Operation(source, target, pair, proj, proj))
    return replace(chosen, ends=pair, backwards=backwards)


def _between(source: Datum, target: Datum, ends: _Pair, superseded: bool = False) -> list[Operation]:
    operations = []
    for details in QgsDatumTransform.operations(*ends, superseded):
        box = details.bounds
        has_area = box.yMinimum() < box.yMaximum()  # a CRS's own shift has none
        area = Area(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) if has_area else Area()
        missing = tuple(grid.shortName for grid in details.grids if not grid.isAvailable)
        if details.proj and (details.isAvailable or missing):
            operations.append(
                Operation(source, target, ends, details.proj, details.name, details.accuracy, area, missing)
            )
    return operations


def _choices_in(context: QgsCoordinateTransformContext) -> Iterator[tuple[_Pair, str, bool]]:
    """Both ways round. Only its XML lists the CRSs that have no authority's code."""
    document = QDomDocument()
    root = document.createElement("root")
    context.writeXml(root, QgsReadWriteContext())
    entries = root.elementsByTagName("srcDest")
    for index in range(entries.count()):
        one, other = QgsCoordinateReferenceSystem(), QgsCoordinateReferenceSystem()
        one.readXml(entries.at(index).firstChildElement("src"))
        other.readXml(entries.at(index).firstChildElement("dest"))
        proj = entries.at(index).toElement().attribute("coordinateOp")
        yield from (((one, other), proj, False), ((other, one), proj, True))


def _is_on(crs: QgsCoordinateReferenceSystem, datum: Datum) -> bool:
    try:
        return datum_of(crs) == datum
    except InputError:  # a CRS without a datum, chosen for some other layer
        return False


def _pipeline_at_epoch(proj: str, epoch: float) -> str:
    """The time coordinate is set at both ends, since the pipeline may be run backwards."""
    is_pipeline = proj.startswith("+proj=pipeline")
    steps = proj.removeprefix("+proj=pipeline") if is_pipeline else f"+step {proj}"
    set_epoch = f"+step +proj=set +v_4={epoch!r}"
    return f"+proj=pipeline {set_epoch} {steps} {set_epoch}"

"""A datum shift that says what it did.

The project's choice of operation holds for all points. Without one, each point gets the most accurate
operation that covers it, as in PROJ. QGIS's own default is the first of its list for every point,
which would shift Guangzhou by the parameters of the Tarim basin.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
)

from ....core.area import Area
from ....core.findings import Finding
from ....core.maths import Array, Mask
from ....core.messages import InputError, tr
from ..bridge.transform import make_transform, transformed
from .datums import Datum, datum_of

_EDGE = 1e-9  # degrees of round-off at the edge of an area of use
_ROUGH = 30  # metres of stated accuracy from which an operation is no better than none

_Pair = tuple[QgsCoordinateReferenceSystem, QgsCoordinateReferenceSystem]


class _Operation(NamedTuple):
    name: str
    accuracy: float  # metres; negative if unknown
    area: Area
    proj: str
    missing_grids: list[str]
    backwards: bool = False

    @property
    def is_ballpark(self) -> bool:
        return "ballpark" in self.name.lower()

    @property
    def rank(self) -> tuple[bool, bool, float]:
        return self.is_ballpark, self.accuracy < 0, self.accuracy


class DatumShift:
    def __init__(
        self, layer_crs: QgsCoordinateReferenceSystem, target: Datum, context: QgsCoordinateTransformContext
    ) -> None:
        self._source, self._target = datum_of(layer_crs), target
        self._chosen = _chosen_pair(layer_crs, target, context)
        start, end = self._chosen or (self._source.crs, target.crs)
        self._start, self._end = start, end
        self._before, self._after = make_transform(self._source.crs, start), make_transform(end, target.crs)
        self._transforms: dict[str, QgsCoordinateTransform] = {}
        if self._chosen:
            self._operations = [_chosen_operation(start, end, context)]
        else:
            self._operations = sorted(_operations(start, end), key=lambda operation: operation.rank)

    def apply(self, lon: Array, lat: Array) -> tuple[Array, Array, list[Finding]]:
        x, y = transformed(self._before, *self._source.from_greenwich(lon, lat))
        new_x, new_y = np.full((2, len(x)), np.nan)
        findings = []
        inside = [operation.area.degrees_outside(lon, lat) <= _EDGE for operation in self._operations]
        for must_cover in (True, False):
            for operation, covered in zip(self._operations, inside):
                used = np.isnan(new_x) & ~np.isnan(x) & (covered == must_cover)
                if used.any() and not operation.missing_grids:
                    new_x[used], new_y[used] = transformed(self._transform(operation), x[used], y[used])
                    used &= ~np.isnan(new_x)
                    findings += self._describe(operation, used, must_cover) + self._missed(operation, used, inside)
        new_lon, new_lat = self._target.to_greenwich(*transformed(self._after, new_x, new_y))
        failed = tr(
            "The datum shift to {target} failed, so no result. The position may lie outside its grid file, or "
            "the file is not installed: see Project Properties > Transformations."
        )
        findings.append(Finding(np.isnan(new_lon) & ~np.isnan(lon), failed.format(target=self._target.name)))
        return new_lon, new_lat, findings

    def _describe(self, operation: _Operation, used: Mask, covered: bool) -> list[Finding]:
        names = {"source": self._source.name, "target": self._target.name, "operation": operation.name}
        if operation.is_ballpark:
            message = tr(
                "No transformation from {source} to {target} exists there, so the positions were taken as they are "
                "(a ballpark operation). They may be about 100 m off with an older datum, and a metre or so between "
                "modern ones. Transform the layer first, with your authority's parameters."
            )
            return [Finding(used, message.format(**names), if_mixed=_mixed())]
        accuracy = f"{operation.accuracy:g} m" if operation.accuracy >= 0 else tr("unknown")
        message = tr('Datum shift from {source} to {target} by "{operation}", accuracy {accuracy}.')
        message = message.format(accuracy=accuracy, **names)
        if self._chosen:
            message += " " + tr("It was chosen in the project's settings.")
        if not covered:
            message += " " + tr("The positions lie outside its area of use, where it may be far less accurate.")
        return [
            Finding(used, message, is_warning=not (covered and 0 <= operation.accuracy < _ROUGH), if_mixed=_mixed())
        ]

    def _missed(self, operation: _Operation, used: Mask, inside: list[Mask]) -> list[Finding]:
        message = tr(
            'The more accurate datum shift "{operation}" ({accuracy:g} m) was not used, because its grid file is '
            "missing: {grids}. Install it through Project Properties > Transformations."
        )
        findings = []
        for better, covered in zip(self._operations, inside):
            if better.missing_grids and better.accuracy >= 0 and not 0 <= operation.accuracy <= better.accuracy:
                text = message.format(
                    operation=better.name, accuracy=better.accuracy, grids=", ".join(better.missing_grids)
                )
                findings.append(Finding(used & covered, text))
                used = used & ~covered
        return findings

    def _transform(self, operation: _Operation) -> QgsCoordinateTransform:
        if operation.proj not in self._transforms:
            context = QgsCoordinateTransformContext()
            pair = (self._end, self._start) if operation.backwards else (self._start, self._end)
            context.addCoordinateOperation(*pair, operation.proj, False)
            self._transforms[operation.proj] = make_transform(self._start, self._end, context)
        return self._transforms[operation.proj]


def _mixed() -> str:
    return tr(
        "Different parts of the layer were shifted by different operations, so lengths between them are off. "
        "Choose one operation in Project Properties > Transformations."
    )


def _chosen_operation(
    start: QgsCoordinateReferenceSystem, end: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> _Operation:
    proj, backwards = (
        context.calculateCoordinateOperation(start, end),
        context.mustReverseCoordinateOperation(start, end),
    )
    known = _operations(*((end, start) if backwards else (start, end)), superseded=True)
    unnamed = _Operation(proj, -1, Area(), proj, [])
    chosen = next((operation for operation in known if operation.proj == proj), unnamed)
    return chosen._replace(backwards=backwards)


def _operations(
    start: QgsCoordinateReferenceSystem, end: QgsCoordinateReferenceSystem, superseded: bool = False
) -> list[_Operation]:
    operations = []
    for details in QgsDatumTransform.operations(start, end, superseded):
        box = details.bounds
        area = Area(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        missing = [grid.shortName for grid in details.grids if not grid.isAvailable]
        if details.proj and (details.isAvailable or missing):
            operations.append(_Operation(details.name, details.accuracy, area, details.proj, missing))
    return operations


def _chosen_pair(
    layer_crs: QgsCoordinateReferenceSystem, target: Datum, context: QgsCoordinateTransformContext
) -> _Pair | None:
    """Two CRSs on these datums for which the project names an operation.

    QGIS keeps the choice by pair of CRSs, but a user who made it for one zone means it for the datum.
    """
    source = datum_of(layer_crs)
    pairs = [(layer_crs, target.crs), (source.crs, target.crs)]
    for names in sorted(context.coordinateOperations()):
        one, other = (QgsCoordinateReferenceSystem(name) for name in names)
        pairs += [(one, other), (other, one)]
    for start, end in pairs:
        try:
            if context.calculateCoordinateOperation(start, end) and (datum_of(start), datum_of(end)) == (
                source,
                target,
            ):
                return start, end
        except InputError:  # a CRS without a datum, chosen for some other layer
            continue
    return None

"""Decides every datum shift, and says what it did.

The project's choice of operation goes first. Without one, each point gets the most accurate
operation that covers it, as in PROJ. QGIS's own default is the first of its list for every point,
which would shift Guangzhou by the parameters of the Tarim basin.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, product

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core.findings import Finding
from ....core.maths import Array, Mask, metres_apart
from ....core.messages import tr
from .datums import Datum, datum_of, wgs84
from .operations import Operation, chosen_operations, known_operations

_USELESS_ACCURACY = 30  # metres of stated accuracy from which an operation is no better than none
# Two operations disagree if they are this many metres, and three times their stated accuracies, apart.
_DISAGREEMENT = 50
_MOST_SITUATIONS = 20_000
CELL = 0.25  # degrees: operations are compared once for each such cell


class DatumShift:
    def __init__(
        self, layer_crs: QgsCoordinateReferenceSystem, target: Datum, context: QgsCoordinateTransformContext
    ) -> None:
        self._source, self._target = datum_of(layer_crs), target
        self._chosen = chosen_operations(self._source, target, context)
        self._known = known_operations(self._source, target)
        self._operations = self._chosen or self._known
        self._alternatives = [one for one in self._known if not (one.missing_grids or one.is_ballpark)]
        world = datum_of(wgs84())
        self._is_own = all(datum.own_shift or datum.is_like(world) for datum in (self._source, target))
        every = [*self._operations, *self._alternatives]
        self._areas = list({area for one in every for area in one.areas})
        self._operation_by_situation: dict[tuple[object, ...], Operation] = {}

    def apply_ordinary(self, lon: float, lat: float) -> tuple[float, float] | None:
        """One point, without numpy's overhead. None if `apply` might say something that it has not said before.

        Points in the same cell and the same areas of use get the same operation, and the same findings.
        """
        cell = (lon // CELL, lat // CELL) if len(self._alternatives) > 1 else None
        situation = cell, *[area.contains(lon, lat) for area in self._areas]
        if operation := self._operation_by_situation.get(situation):
            return operation.apply_to_one(lon, lat)
        operation = self._first_choice(np.array([lon]), np.array([lat]))
        if operation and operation.apply_to_one(lon, lat) and len(self._operation_by_situation) < _MOST_SITUATIONS:
            self._operation_by_situation[situation] = operation
        return None

    def operation_at(self, lon: float, lat: float) -> Operation | None:
        return self._first_choice(np.array([lon]), np.array([lat]))

    def _first_choice(self, lon: Array, lat: Array) -> Operation | None:
        """The operation that `apply` tries first on one point."""
        for is_meant, operation in self._attempts():
            used = operation.is_meant_for(lon, lat) == is_meant
            if not used[0]:
                continue
            if self._chosen:
                return operation
            _, outvoted = self._cross_check(operation, lon, lat, used)
            if not outvoted[0]:
                return operation
        return None

    def _attempts(self) -> Iterator[tuple[bool, Operation]]:
        """Each usable operation for the points that it is meant for; then each again, for the points left over."""
        return product((True, False), [operation for operation in self._operations if not operation.missing_grids])

    def apply(self, lon: Array, lat: Array) -> tuple[Array, Array, list[Finding]]:
        new_lon, new_lat = np.full((2, len(lon)), np.nan)
        findings = []
        for is_meant, operation in self._attempts():
            waiting = np.isnan(new_lon) & ~np.isnan(lon)
            if not waiting.any():
                break
            used = waiting & (operation.is_meant_for(lon, lat) == is_meant)
            if not used.any():
                continue
            disputed, outvoted = self._cross_check(operation, lon, lat, used)
            if not self._chosen:
                findings.append(Finding(outvoted, _passed_over(operation)))
                used &= ~outvoted
            new_lon[used], new_lat[used] = operation.apply(lon[used], lat[used])
            used &= ~np.isnan(new_lon)
            findings += self._describe(operation, used, operation.covers(lon, lat), is_meant)
            findings += self._missing_grid_findings(operation, used, lon, lat)
            findings.append(Finding(used & disputed, _disputed(operation)))
        failed = tr(
            "The datum shift to {target} failed, so no result. The position may lie outside its grid file, or "
            "the file is not installed: see Project Properties > Transformations."
        )
        findings.append(Finding(np.isnan(new_lon) & ~np.isnan(lon), failed.format(target=self._target.name)))
        return new_lon, new_lat, findings

    def _cross_check(self, operation: Operation, lon: Array, lat: Array, used: Mask) -> tuple[Mask, Mask]:
        """Where every other operation for the place disagrees with this one; and where two of those agree."""
        disputed, outvoted = np.zeros((2, len(lon)), bool)
        lon, lat = lon[used], lat[used]
        covering = [(one, one.covers(lon, lat)) for one in self._alternatives if one.name != operation.name]
        covering = [(one, inside) for one, inside in covering if inside.any()]
        if operation.is_ballpark or not covering:
            return disputed, outvoted
        cells, cell = np.unique(np.floor(lon / CELL) + 1j * np.floor(lat / CELL), return_inverse=True)
        middles = (cells.real + 0.5) * CELL, np.minimum((cells.imag + 0.5) * CELL, 90)
        every = [operation, *(one for one, _ in covering)]
        x, y = np.array([one.apply(*middles) for one in every]).transpose(1, 0, 2)
        apart = metres_apart(x[:, None], y[:, None], x, y)
        accuracy = np.array([one.accuracy if one.has_accuracy else _USELESS_ACCURACY for one in every])
        allowed = (_DISAGREEMENT + 3 * (accuracy[:, None] + accuracy))[:, :, None]
        agree, differ = apart <= allowed, apart > allowed  # neither where one has no result
        present = np.array([inside for _, inside in covering])
        is_disputed = (present & differ[0, 1:][:, cell]).any(axis=0) & ~(present & agree[0, 1:][:, cell]).any(axis=0)
        disputed[used] = is_disputed
        if not is_disputed.any():
            return disputed, outvoted
        # Row 0 of `agree` is the operation itself, so the others start at 1.
        for one, other in combinations(range(len(covering)), 2):
            outvoted[used] |= is_disputed & present[one] & present[other] & agree[one + 1, other + 1][cell]
        return disputed, outvoted

    def _describe(self, operation: Operation, used: Mask, covered: Mask, is_meant: bool) -> list[Finding]:
        names = {"source": self._source.name, "target": self._target.name, "operation": operation.name}
        if operation.is_ballpark:
            message = tr(
                "No transformation from {source} to {target} exists there, so the positions were taken as they are "
                "(a ballpark operation). They may be about 100 m off with an older datum, and a metre or so between "
                'modern ones. Make a transformation file with "Fit transformation" from common points, or with "Seven '
                'parameters", and give it as TRANSFORMATION.'
            )
            if self._source.own_shift or self._target.own_shift:
                message += " " + tr("A CRS's own +towgs84 was not applied: it leads to WGS 84 only.")
            return [Finding(used, message.format(**names), if_mixed=_mixed())]
        if self._is_own and not self._chosen:
            message = tr("Datum shift from {source} to {target} by the CRS's own parameters.")
            return [Finding(used, message.format(**names), is_warning=False)]
        accuracy = f"{operation.accuracy:g} m" if operation.has_accuracy else tr("unknown")
        message = tr('Datum shift from {source} to {target} by "{operation}", accuracy {accuracy}.')
        message = message.format(accuracy=accuracy, **names)
        is_doubtful = not operation.has_accuracy or operation.accuracy >= _USELESS_ACCURACY
        if self._chosen:
            message += " " + tr("It was chosen in the project's settings.")
        if operation.chosen_for and not is_meant:
            text = tr("That choice was made for {pair}, which is not used there. Choose one for the layer's own CRS.")
            message, is_doubtful = f"{message} {text.format(pair=operation.chosen_for)}", True
        if operation.needs_epoch and self._source.epoch is None and self._target.epoch is None:
            text = tr(
                "It changes with time, by up to 7 cm a year, and the layer has no coordinate epoch, so that accuracy "
                "does not hold. Set the epoch with the layer's CRS."
            )
            message, is_doubtful = f"{message} {text}", True
        outside = tr("The positions lie outside its area of use, where it may be far less accurate.")
        return [
            Finding(used & covered, message, is_doubtful, if_mixed=_mixed()),
            Finding(used & ~covered, f"{message} {outside}", if_mixed=_mixed()),
        ]

    def _missing_grid_findings(self, operation: Operation, used: Mask, lon: Array, lat: Array) -> list[Finding]:
        message = tr(
            'The more accurate datum shift "{operation}" ({accuracy:g} m) was not used, because its grid file is '
            "missing: {grids}. Install it through Project Properties > Transformations."
        )
        findings = []
        for better in self._operations:
            is_better = better.has_accuracy and (not operation.has_accuracy or better.accuracy < operation.accuracy)
            if better.missing_grids and is_better:
                text = message.format(
                    operation=better.name, accuracy=better.accuracy, grids=", ".join(better.missing_grids)
                )
                findings.append(Finding(used & better.covers(lon, lat), text))
                used = used & ~findings[-1].where
        return findings


def _passed_over(operation: Operation) -> str:
    return tr(
        'The datum shift "{operation}" was not used, though it is rated best: it is far from the other operations '
        "for that place, which agree. Check the result at a known point."
    ).format(operation=operation.name)


def _disputed(operation: Operation) -> str:
    return tr(
        'The datum shift "{operation}" is over 50 m from every other operation for that place, so one of them is '
        "faulty. Check the result at a known point, and choose in Project Properties > Transformations."
    ).format(operation=operation.name)


def _mixed() -> str:
    return tr(
        "Different parts of the layer were shifted by different operations, so lengths between them are off. "
        "Choose one operation in Project Properties > Transformations."
    )

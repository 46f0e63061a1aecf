"""From one CRS's coordinates to another's, with the datum shift that `DatumShift` decides."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core.findings import Finding
from ....core.maths import Array
from ..bridge.transform import make_transform, transformed
from .datums import datum_of
from .locator import Locator


class Reprojector:
    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._datum, self._is_same = datum_of(target), source == target
        self._locator = Locator(source, self._datum, context)
        self._project = make_transform(self._datum.crs, target)

    def apply(self, x: Array, y: Array) -> tuple[Array, Array, list[Finding]]:
        if self._is_same:
            return x, y, []
        lon, lat, findings = self._locator.locate(x, y)
        return (*transformed(self._project, *self._datum.from_greenwich(lon, lat)), findings)

"""From a layer's coordinates to longitude and latitude on a datum, with everything that is doubtful."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsUnitTypes

from ...core.findings import Finding
from ...core.messages import tr
from ...core.numeric import Array
from .crs import Datum, datum_of, label_of
from .datum_shift import DatumShift
from .transform import make_transform, transformed

_STRAY = 1.0  # degrees outside the datum's area of use
# Metres by which a projected point may miss itself after a round trip: doubtful, and meaningless.
_INEXACT, _LOST = 0.001, 1000.0


class Locator:
    def __init__(self, crs: QgsCoordinateReferenceSystem, datum: Datum, context: QgsCoordinateTransformContext) -> None:
        self._own = datum_of(crs)
        self._crs, self._label = crs, label_of(crs)
        self._unproject, self._project = make_transform(crs, self._own.crs), make_transform(self._own.crs, crs)
        self._shift = None if datum == self._own else DatumShift(crs, datum, context)

    @property
    def shifts(self) -> bool:
        return self._shift is not None

    def locate(self, x: Array, y: Array) -> tuple[Array, Array, list[Finding]]:
        """Degrees from Greenwich, or NaN."""
        lon, lat, findings = self._from_geographic(x, y) if self._crs.isGeographic() else self._from_projected(x, y)
        stray = tr(
            "Outside the area in which {datum} is used. Check that the layer's CRS is its true one, "
            "and that the axes are not swapped."
        )
        findings.append(Finding(self._own.area.degrees_outside(lon, lat) > _STRAY, stray.format(datum=self._own.name)))
        if self._shift:
            lon, lat, shifted = self._shift.apply(lon, lat)
            findings += shifted
        return lon, lat, findings

    def _from_geographic(self, x: Array, y: Array) -> tuple[Array, Array, list[Finding]]:
        unit = self._own.degrees_per_unit
        metres = np.maximum(np.abs(x), np.abs(y)) * unit > 360
        swapped = ~metres & (np.abs(y) * unit > 90)
        x, y = (np.where(metres | swapped, np.nan, values) for values in (x, y))
        if not self._unproject.isShortCircuited():
            x, y = transformed(self._unproject, x, y)
        too_large = tr(
            "The layer's CRS, {crs}, is geographic, but the coordinates look like metres, so no result. "
            "Set the layer's true, projected CRS."
        )
        beyond_pole = tr("Latitude beyond 90°, so no result. Longitude and latitude are probably swapped.")
        findings = [Finding(metres, too_large.format(crs=self._label)), Finding(swapped, beyond_pole)]
        return (*self._own.to_greenwich(x, y), findings)

    def _from_projected(self, x: Array, y: Array) -> tuple[Array, Array, list[Finding]]:
        lon, lat = transformed(self._unproject, x, y)
        back_x, back_y = transformed(self._project, lon, lat)
        unit = QgsUnitTypes.fromUnitToUnitFactor(self._crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
        miss = np.hypot(back_x - x, back_y - y) * unit
        # On a cylindrical world map, a point at or past 180° comes back one turn of the Earth away.
        miss[(np.abs(back_y - y) * unit < _INEXACT) & (np.abs(miss / 40.05e6 - 1) < 0.002)] = 0
        lost = ~(miss < _LOST) & ~np.isnan(x)
        lon[lost] = lat[lost] = np.nan
        impossible = tr(
            "The coordinates are impossible in the layer's CRS, {crs}, so no result. Check for swapped axes, "
            "a zone prefix too many or too few, or a wrong CRS."
        )
        inexact = tr(
            "QGIS cannot undo the layer's projection, {crs}, to 1 mm there. Use the original positions if you can."
        )
        degrees = tr("The layer's CRS, {crs}, is projected, but the coordinates look like degrees. Check the CRS.")
        small = (np.abs(x) <= 180) & (np.abs(y) <= 90) & ~lost & bool(self._crs.authid().startswith("EPSG"))
        findings = [
            Finding(lost, impossible.format(crs=self._label)),
            Finding(~lost & (miss > _INEXACT), inexact.format(crs=self._label)),
            Finding(small, degrees.format(crs=self._label)),
        ]
        return (*self._own.to_greenwich(lon, lat), findings)

"""From a layer's coordinates to longitude and latitude on a datum, with everything that is doubtful."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ....core.area import Area
from ....core.crs_hint import with_crs_hint
from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import tr
from ..bridge.transform import make_transform, transformed
from .datum_shift import DatumShift
from .datums import AREA_MARGIN, Datum, datum_of
from .definitions import is_geographic, label_of, unit_length
from .file_shift import FileShift, TransformationFile
from .vertical import unmarked, z_unit

# Metres by which a projected point may miss itself after a round trip: doubtful, and meaningless.
_INEXACT, _LOST = 0.001, 1000.0
_TILE = 5000.0  # metres
_MOST_TILES = 10_000
_EQUATOR = 40.05e6  # metres, within 0.2 % on any ellipsoid or sphere


class Locator:
    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        datum: Datum,
        context: QgsCoordinateTransformContext,
        file: TransformationFile | None = None,
    ) -> None:
        self._layer_datum = datum_of(crs)
        self._crs, self._label = crs, label_of(crs)
        self._unproject = make_transform(crs, self._layer_datum.crs)
        self._project = make_transform(self._layer_datum.crs, crs)
        self._by_file = FileShift(file, self._layer_datum, datum) if file else None
        self._shift = None if file or datum.is_like(self._layer_datum) else DatumShift(crs, datum, context)
        self.uses_z = file is not None
        self._z_unit = z_unit(crs) if file else 1
        self.shifts = bool(self._shift or self._by_file)
        self._epochs = self._layer_datum.epoch, datum.epoch
        self._is_geographic, self._is_lon_lat = is_geographic(crs), self._unproject.isShortCircuited()
        self._unit = unit_length(crs)
        self._tile = _TILE / self._unit
        self._checked_tiles: set[tuple[float, float]] = set()

    def plain_area(self) -> Area:
        """Where x and y are the longitude and latitude as they stand. It may be empty."""
        own = self._layer_datum
        if self.shifts or not self._is_lon_lat or own.prime_meridian or own.degrees_per_unit != 1:
            return Area(south=90, north=-90)
        return own.area._replace(east=180) if own.area.west > own.area.east else own.area

    def locate_ordinary(self, point: QgsPointXY, x: float, y: float) -> tuple[float, float] | None:
        """One point, without numpy's overhead. None if `locate` might have something to say."""
        if self._by_file:
            return None
        if not self._is_lon_lat:
            # The way back is tried once for each tile: it holds or fails for whole regions.
            tile = x // self._tile, y // self._tile
            try:
                point = self._unproject.transform(point)
                if tile not in self._checked_tiles:
                    miss = self._project.transform(point).distance(x, y) * self._unit
                    if not miss <= _INEXACT or max(abs(x), abs(y)) < 2 * self._tile:
                        return None
                    if len(self._checked_tiles) < _MOST_TILES:
                        self._checked_tiles.add(tile)
            except QgsCsException:
                return None
            x, y = point.x(), point.y()
        position = self._layer_datum.to_greenwich(x, y)
        if not self._layer_datum.area.contains(*position):
            return None
        return self._shift.apply_ordinary(*position) if self._shift else position

    def locate(
        self, x: Array, y: Array, z: Array | None = None, in_metres: bool = False
    ) -> tuple[Array, Array, list[Finding]]:
        """Degrees from Greenwich, or NaN. Only a transformation file has use for `z`."""
        lon, lat, findings = self._from_geographic(x, y) if self._is_geographic else self._from_projected(x, y)
        outside = tr(
            "Outside the area in which {datum} is used. Check that the layer's CRS is its true one, "
            "and that the axes are not swapped."
        )
        is_outside = self._layer_datum.area.degrees_outside(lon, lat) > AREA_MARGIN
        findings.append(Finding(is_outside, with_crs_hint(outside.format(datum=self._layer_datum.name))))
        if None not in self._epochs and self._epochs[0] != self._epochs[1]:
            message = tr(
                "The positions are of epoch {source:g}, and were not moved to {target:g}: that needs their velocities."
            )
            findings.append(Finding(~np.isnan(lon), message.format(source=self._epochs[0], target=self._epochs[1])))
        if self._shift:
            lon, lat, shifted = self._shift.apply(lon, lat)
            findings += shifted
        elif self._by_file:
            metres_per_unit = 1 if in_metres else self._z_unit
            heights = None if z is None else unmarked(z) * metres_per_unit
            lon, lat, shifted = self._by_file.apply(lon, lat, heights)
            findings += shifted
        return lon, lat, findings

    def _from_geographic(self, x: Array, y: Array) -> tuple[Array, Array, list[Finding]]:
        unit = self._layer_datum.degrees_per_unit
        metres = np.maximum(np.abs(x), np.abs(y)) * unit > 360
        swapped = ~metres & (np.abs(y) * unit > 90)
        x, y = (np.where(metres | swapped, np.nan, values) for values in (x, y))
        if not self._is_lon_lat:
            x, y = transformed(self._unproject, x, y)
        too_large = tr(
            "The layer's CRS, {crs}, is geographic, but the coordinates look like metres, so no result. "
            "Set the layer's true, projected CRS."
        )
        beyond_pole = tr("Latitude beyond 90°, so no result. Longitude and latitude are probably swapped.")
        findings = [
            Finding(metres, with_crs_hint(too_large.format(crs=self._label))),
            Finding(swapped, with_crs_hint(beyond_pole)),
        ]
        return (*self._layer_datum.to_greenwich(x, y), findings)

    def _from_projected(self, x: Array, y: Array) -> tuple[Array, Array, list[Finding]]:
        lon, lat = transformed(self._unproject, x, y)
        back_x, back_y = transformed(self._project, lon, lat)
        unit = self._unit
        miss = np.hypot(back_x - x, back_y - y) * unit
        # On a cylindrical world map, a point at or past 180° comes back one turn of the Earth away.
        miss[(np.abs(back_y - y) * unit < _INEXACT) & (np.abs(miss / _EQUATOR - 1) < 0.002)] = 0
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
        findings = [
            Finding(lost, with_crs_hint(impossible.format(crs=self._label))),
            Finding(~lost & (miss > _INEXACT), inexact.format(crs=self._label)),
        ]
        if self._crs.authid().startswith("EPSG"):  # a site grid may well have its origin among the points
            like_degrees = (np.abs(x) <= 180) & (np.abs(y) <= 90) & ~lost
            findings.append(Finding(like_degrees, with_crs_hint(degrees.format(crs=self._label))))
        return (*self._layer_datum.to_greenwich(lon, lat), findings)

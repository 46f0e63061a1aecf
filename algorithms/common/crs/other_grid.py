"""A grid that is no transverse Mercator. QGIS computes it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ....core.area import Area
from ....core.findings import Finding
from ....core.grids.grid import Grid
from ....core.grids.zones import SingleZone
from ....core.maths import RADIAN, Array, ComplexArray, Values, wrap_longitude
from ....core.messages import InputError, tr
from ....core.missing import nan_where_missing
from ....core.projection import PointFunction
from ..bridge.transform import make_transform, transformed
from .datums import Datum, datum_of
from .definitions import area_of, is_geographic, label_of, parts_of_crs, reference_from, unit_length, wkt_of
from .grids import grid_of

_STEP = 0.001  # degrees, for derivatives
_CONFORMAL = 1e-7  # how far the scale may depend on the direction
_MARGIN = 0.5  # degrees by which a CRS is used beyond its area


class _Transforms(NamedTuple):
    datum: Datum
    project: QgsCoordinateTransform
    unproject: QgsCoordinateTransform


@dataclass(frozen=True)
class _OneArea(SingleZone):
    area: Area = field(default_factory=Area)  # type: ignore[misc]


@dataclass(frozen=True)
class OtherGrid(Grid):
    """It has no zones, no central meridian, and one form of easting."""

    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem, compare=False)
    is_transverse: ClassVar[bool] = False

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> OtherGrid:
        reference, unit = reference_from(wkt_of(crs)), unit_length(crs)
        west, south, east, north = area = area_of(reference)
        wider = (
            area if area.half_width > 179 else Area(west - _MARGIN, south - _MARGIN, east + _MARGIN, north + _MARGIN)
        )
        unit = -unit if sorted(_directions(crs)) == ["south", "west"] else unit
        zoning = _OneArea(area.centre[0], title=label_of(crs), area=wider)
        return cls(datum_of(crs).ellipsoid, zoning, east_unit=unit, north_unit=unit, crs=crs)

    @cached_property
    def _transforms(self) -> _Transforms:
        datum = datum_of(self.crs)
        return _Transforms(datum, make_transform(datum.crs, self.crs), make_transform(self.crs, datum.crs))

    @cached_property
    def has_north_first(self) -> bool:
        """QGIS may leave the southing first where a CRS has it so. A step eastward shows whether it does."""
        if _directions(self.crs) != ["south", "west"]:
            return False
        datum, project, _ = self._transforms
        lon, lat = self.zoning.area.centre
        x, y = transformed(project, *datum.from_greenwich(np.array([lon, lon + 0.01]), np.array([lat, lat])))
        return bool(abs(y[1] - y[0]) > abs(x[1] - x[0]))

    def as_xy(self, east: Array, north: Array) -> tuple[Array, Array]:
        return (north, east) if self.has_north_first else (east, north)

    def forward(self, lon: Any, lat: Any, zone: Any) -> tuple[Any, Any]:
        datum, project, _ = self._transforms
        return self.as_xy(*transformed(project, *datum.from_greenwich(nan_where_missing(lon, zone), lat)))

    def inverse(self, east: Any, north: Any, zone: Any) -> tuple[Any, Any]:
        datum, _, unproject = self._transforms
        lon, lat = datum.to_greenwich(*transformed(unproject, *self.as_xy(east, north)))
        # Some projections answer for any numbers.
        again = self.forward(lon, lat, zone)
        is_true = np.hypot(again[0] - east, again[1] - north) * abs(self.east_unit) < 0.01
        return np.where(is_true, wrap_longitude(lon), np.nan), np.where(is_true, lat, np.nan)

    def factors(self, lon: Any, lat: Any, zone: Any) -> tuple[Any, ...]:
        """NaN where the projection is not conformal, and has no one scale."""
        eastward, northward = self.slopes(lon, lat)
        slope = np.where(np.abs(northward - 1j * eastward) < _CONFORMAL * np.abs(eastward), northward / 1j, np.nan)
        return np.abs(slope), np.degrees(np.angle(slope))

    def slopes(self, lon: Any, lat: Any) -> tuple[ComplexArray, ComplexArray]:
        """The images of a metre eastward and of one northward, by differences."""
        lon, lat = np.atleast_1d(lon), np.clip(np.atleast_1d(lat), _STEP - 90, 90 - _STEP)

        def plane(east: float, north: float) -> ComplexArray:
            x, y = self.forward(lon + east, lat + north, 0)
            return x * self.east_unit + 1j * y * self.north_unit

        e2 = self.ellipsoid.eccentricity_squared
        w = np.sqrt(1 - e2 * np.sin(lat * RADIAN) ** 2)
        prime_vertical_radius = self.ellipsoid.semi_major_axis / w
        meridian_radius = prime_vertical_radius * (1 - e2) / w**2
        angle = 2 * _STEP * RADIAN
        eastward = (plane(_STEP, 0) - plane(-_STEP, 0)) / (angle * prime_vertical_radius * np.cos(lat * RADIAN))
        northward = (plane(0, _STEP) - plane(0, -_STEP)) / (angle * meridian_radius)
        return eastward, northward

    def point_function(self, zone: float) -> tuple[PointFunction, float]:
        def forward(lon: float, lat: float) -> tuple[float, ...]:
            east, north = self.forward(np.array([lon]), np.array([lat]), zone)
            return float(east[0]) * self.east_unit, float(north[0]) * self.north_unit

        return forward, math.inf  # so that every point is reviewed

    def central_meridian(self, zone: Values) -> Values:
        return zone * math.nan

    def natural_easting(self, east: Values, zone: Values) -> Values:
        return nan_where_missing(0.0, east)

    def review_method(self, lon: Array, lat: Array, zone: Array, result: Array) -> list[Finding]:
        message = tr("QGIS cannot project this position in {grid}, so no result.").format(grid=self.zoning.name)
        return [Finding(np.isnan(result) & ~np.isnan(lon + lat), message)]


def _directions(crs: QgsCoordinateReferenceSystem) -> list[str]:
    axes = parts_of_crs(reference_from(wkt_of(crs))).horizontal["coordinate_system"]["axis"]
    return [axis["direction"] for axis in axes[:2]]


def any_grid(crs: QgsCoordinateReferenceSystem, parameter: str) -> Grid:
    if not crs.isValid() or is_geographic(crs):
        message = tr("{parameter}: {crs} is not a projected CRS. Choose one in metres or feet, or another grid.")
        raise InputError(message.format(parameter=parameter, crs=label_of(crs) if crs.isValid() else tr("no CRS")))
    return grid_of(crs) or OtherGrid.of(crs)

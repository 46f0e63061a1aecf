"""A grid and a CRS as an expression names them, worked out once and then used for every row."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace
from functools import cached_property
from typing import Any, Final, NamedTuple

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsMessageLog,
    QgsPointXY,
)

from ...core.area import Area
from ...core.findings import Finding
from ...core.grids.grid import FAR, Easting, Grid
from ...core.grids.unproject import Unprojector
from ...core.grids.zones import GK3, GK6, NTM, UTM, SingleZone
from ...core.maths import SCALARS
from ...core.messages import InputError, tr
from ...core.number_text import to_float
from ...core.projection import PointFunction
from ..common.bridge.compat import is_null
from ..common.bridge.transform import make_transform
from ..common.crs.datum_shift import DatumShift
from ..common.crs.datums import Datum, datum_of, ntm_datum
from ..common.crs.definitions import crs_from_text, epoch_of, wkt_of
from ..common.crs.epsg import look_alike_warning
from ..common.crs.locator import Locator
from ..common.crs.other_grid import any_grid
from ..common.jobs.scale_doubts import MISLEADING_SCALE, misleading_scale
from ..common.reading.centroids import CentroidFinder, repaired_polygon

_ZONINGS = {"gk6": GK6, "gk3": GK3, "ntm": NTM, "utm": UTM}
_STYLES = {"grid": Easting.GRID, "no_prefix": Easting.NO_PREFIX, "natural": Easting.NATURAL}

# A plain tuple, since a named one takes too long to make for every row. These are its indices.
ProjectedPoint = tuple[float, float, float, float, float, Grid]
EAST: Final = 0
NORTH: Final = 1
ZONE: Final = 2
LON: Final = 3
LAT: Final = 4
GRID: Final = 5

_MOST_SETTINGS = 256
_WIDE_REACH = 890_000.0  # metres from the central meridian, within which no scale misleads
_ANYWHERE = Area(-math.inf, -90, math.inf, 90)


class Surroundings(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    context: QgsCoordinateTransformContext
    is_of_layer: bool  # else the CRS was an argument


class _Zone(NamedTuple):
    """A zone's projection, and the limits within which `Grid.review` has nothing to say."""

    forward: PointFunction
    least_easting: float
    most_easting: float
    west: float
    south: float
    east: float
    north: float


def _ordinary_area(grid: Grid, zone: float) -> Area:
    if grid.zoning is UTM:
        return _ANYWHERE._replace(south=0) if zone > 0 else _ANYWHERE._replace(north=0)
    return _ANYWHERE if grid.zoning.area == Area() else grid.zoning.area


class Setting:
    def __init__(self, surroundings: Surroundings, grid: Grid, datum: Datum) -> None:
        self.grid, self._datum = grid, datum
        self._crs, self._context, self._is_of_layer = surroundings
        self._locator, self._centroids = Locator(self._crs, datum, self._context), CentroidFinder(self._crs)
        self.shifts, self._plain_area = self._locator.shifts, tuple(self._locator.plain_area())
        # A user's own CRS, an epoch and the project's datum shifts can change under the same name.
        self.is_settled = not self.shifts and (not self._is_of_layer or self._crs.authid().startswith("EPSG:"))
        self._logged: set[str] = set()
        self._mixed_counts = Counter[str]()
        self._unprojector = Unprojector(grid, datum.area, datum.name)
        self._zones_read: set[float] = set()
        self._zones: dict[float, _Zone] = {}
        if grid.east_unit < 0 or grid.north_unit < 0:
            self.warn(tr("This CRS's axes point west and south: the fields hold westings and southings."))

    def holds_in(self, context: Any) -> bool:
        if self._is_of_layer and _layer_crs(context) != self._crs:
            return False
        return not self.shifts or _transform_context(context) == self._context

    def project(self, geometry: QgsGeometry) -> ProjectedPoint | None:
        """This runs for every row: keep it lean."""
        try:
            point = geometry.asPoint()
            x, y = point.x(), point.y()
        except (TypeError, ValueError):
            x, y, is_repaired = self._centroids.find(geometry)
            if is_repaired:
                self.warn(repaired_polygon())
            point = QgsPointXY(x, y)
        grid, (west, south, east, north) = self.grid, self._plain_area
        if west <= x <= east and south <= y <= north:
            lon, lat = x, y
        else:
            lon, lat = self._locator.locate_ordinary(point, x, y) or self._locate(x, y)
            if math.isnan(lon):
                return None
        zone = grid.zone or grid.zoning.zone_of(lon, lat, SCALARS)
        forward, least_east, most_east, min_lon, min_lat, max_lon, max_lat = self._zones.get(zone) or self._zone(zone)
        east, north = forward(lon, lat)
        if not (least_east < east < most_east and min_lon <= lon <= max_lon and min_lat <= lat <= max_lat):
            self._review(lon, lat, zone, east)
            if math.isnan(east):
                return None
        return east / grid.east_unit, north / grid.north_unit, zone, lon, lat, grid

    def _review(self, lon: float, lat: float, zone: float, east: float) -> None:
        """As the algorithms do. `east` is in metres."""
        grid = self.grid
        point = np.array([[lon], [lat], [zone], [east / grid.east_unit]])
        if grid.method != "analytic":
            self.log(grid.review(*point))
            return
        self.log(grid.review_method(*point))
        if grid.factors(lon, lat, zone)[0] > MISLEADING_SCALE:
            self.warn(misleading_scale())
            # That was all there is to say, since this method holds everywhere.
            self._zones[zone] = _Zone(self._zones[zone].forward, -math.inf, math.inf, *_ANYWHERE)

    def _locate(self, x: float, y: float) -> tuple[float, float]:
        lon, lat, findings = self._locator.locate(np.array([x]), np.array([y]))
        self.log(findings)
        return float(lon[0]), float(lat[0])

    def _zone(self, zone: float) -> _Zone:
        if math.isnan(zone):
            return _Zone(lambda lon, lat: (math.nan, math.nan), 0, 0, *_ANYWHERE)
        if warning := look_alike_warning(self._datum, self.grid, zone):
            self.warn(warning)
        forward, false_easting = self.grid.point_function(zone)
        reach = _WIDE_REACH if self.grid.method == "analytic" else FAR
        eastings = false_easting - reach, false_easting + reach
        return self._zones.setdefault(zone, _Zone(forward, *eastings, *_ordinary_area(self.grid, zone)))

    def point(self, north: float, east: float) -> QgsGeometry:
        """This too runs for every row."""
        found = self._unprojector.ordinary(east, north)
        # The first point of each zone takes the slow way too, which gives the warnings.
        position = found[:2] if found and found[2] in self._zones_read else self._unproject(east, north)
        if self.shifts:
            position = self._shift_back.apply_ordinary(*position) or self._shifted_back(*position)
        own, transform = self._way_to_crs
        try:
            point = transform.transform(QgsPointXY(*own.from_greenwich(*position, SCALARS)))
        except (QgsCsException, ValueError):  # the latter for NaN
            return QgsGeometry()
        return QgsGeometry.fromPointXY(point) if transform.isValid() else QgsGeometry()

    def _unproject(self, east: float, north: float) -> tuple[float, float]:
        with np.errstate(all="ignore"):
            found = self._unprojector.positions(np.array([east]), np.array([north]))
        if math.isnan(found.lon[0]):
            raise InputError(next(finding.message for finding in found.findings if finding.where[0]))
        self.log(found.findings)
        if (zone := float(found.zone[0])) not in self._zones_read:
            self._zones_read.add(zone)
            self._zone(zone)
        return float(found.lon[0]), float(found.lat[0])

    def _shifted_back(self, lon: float, lat: float) -> tuple[float, float]:
        lons, lats, findings = self._shift_back.apply(np.array([lon]), np.array([lat]))
        self.log(findings)
        return float(lons[0]), float(lats[0])

    @cached_property
    def _way_to_crs(self) -> tuple[Datum, QgsCoordinateTransform]:
        own = datum_of(self._crs)
        return own, make_transform(own.crs, self._crs)

    def warn(self, message: str) -> None:
        if message not in self._logged:
            self.log([Finding(np.ones(1, bool), message)])

    def log(self, findings: list[Finding]) -> None:
        """An expression has no log of its own. Each cause goes to QGIS's, once."""
        for finding in findings:
            if finding.where.any() and (finding.key or finding.message) not in self._logged:
                self._logged.add(finding.key or finding.message)
                level = Qgis.MessageLevel.Warning if finding.is_warning else Qgis.MessageLevel.Info
                QgsMessageLog.logMessage(finding.message, "GK Tools", level, finding.is_warning)
                if finding.if_mixed:
                    self._mixed_counts[finding.if_mixed] += 1
                    if self._mixed_counts[finding.if_mixed] > 1:
                        self.warn(finding.if_mixed)

    @cached_property
    def _shift_back(self) -> DatumShift:
        return DatumShift(self._datum.origin, datum_of(self._crs), self._context)


_SETTINGS: dict[tuple[Any, ...], Setting] = {}


def setting_in(context: Any, grid: Any, zone: Any, style: Any, crs: Any, method: str = "kruger") -> Setting:
    """`crs` is the argument of that name; if it is False, the layer's CRS is taken."""
    given = _layer_crs(context) if crs is False else crs
    key = (_key_of(given), crs is False, _key_of(grid), zone, style or "grid", method)
    try:
        setting = _SETTINGS.get(key)
    except TypeError:  # such as an array, which cannot be a key
        raise InputError(tr("grid, zone, style and crs must each be a text or a number.")) from None
    if setting is None or not setting.holds_in(context):
        if len(_SETTINGS) > _MOST_SETTINGS:
            _SETTINGS.clear()
        surroundings = Surroundings(_crs(given), _transform_context(context), crs is False)
        setting = _SETTINGS[key] = _setting(surroundings, grid, zone, style or "grid", method)
    return setting


def forget_settings() -> None:
    _SETTINGS.clear()


def _layer_crs(context: Any) -> Any:
    """The object itself: the project's choice of operation does not know it again by its WKT."""
    if context is None:
        return None
    crs = context.variable("_layer_crs")
    if type(crs) is QgsCoordinateReferenceSystem:
        return crs
    name = context.variable("layer_crs")
    return QgsCoordinateReferenceSystem(name) if isinstance(name, str) else None


def _transform_context(context: Any) -> QgsCoordinateTransformContext:
    chosen = None if context is None else context.variable("_project_transform_context")
    return chosen if type(chosen) is QgsCoordinateTransformContext else QgsCoordinateTransformContext()


def _key_of(value: Any) -> Any:
    if type(value) is not QgsCoordinateReferenceSystem:
        return value
    return value.authid() if value.authid().startswith("EPSG:") else wkt_of(value), epoch_of(value)


def _crs(given: Any) -> QgsCoordinateReferenceSystem:
    is_object = type(given) is QgsCoordinateReferenceSystem
    is_missing = not given.isValid() if is_object else (is_null(given) or given == "")
    if is_missing:
        raise InputError(tr("There is no layer CRS here. Set one, or add the argument crs:='EPSG:4490'."))
    crs = given if is_object else crs_from_text(str(given))
    if not crs.isValid():
        message = tr("{parameter}: {value} is not a known CRS. Give a code such as EPSG:4490.")
        raise InputError(message.format(parameter="crs", value=given))
    return crs


def _setting(surroundings: Surroundings, grid_name: Any, zone: Any, style: Any, method: str) -> Setting:
    grid, datum = _grid(grid_name, datum_of(surroundings.crs))
    if str(style).lower() not in _STYLES:
        raise InputError(tr("Unknown style {value}. Use 'grid', 'no_prefix' or 'natural'.").format(value=style))
    if zone is not None and not grid.zoning.has_zones and zone != grid.fixed_zone:
        raise InputError(tr("This grid has no zones. Leave out the argument zone."))
    zone = None if zone is None else grid.zoning.checked(to_float(zone))
    return Setting(surroundings, replace(grid, style=_STYLES[str(style).lower()], zone=zone, method=method), datum)


def _grid(name: Any, own: Datum) -> tuple[Grid, Datum]:
    zoning = _ZONINGS.get(str(name).strip().lower())
    if zoning is None and not math.isnan(to_float(name)):
        zoning = SingleZone(to_float(name))
    if zoning is not None:
        datum = ntm_datum() if zoning is NTM else own
        return Grid(datum.ellipsoid, zoning), datum
    is_crs_text = isinstance(name, str) and any(mark in name for mark in (":", "[", "+proj"))
    crs = crs_from_text(name) if is_crs_text else name
    if type(crs) is not QgsCoordinateReferenceSystem or not crs.isValid():
        message = tr(
            "Unknown grid {value}. Use 'gk6', 'gk3', 'ntm', 'utm', a central meridian, or a CRS such as 'EPSG:4547'."
        )
        raise InputError(message.format(value=name))
    return any_grid(crs, "grid"), datum_of(crs)

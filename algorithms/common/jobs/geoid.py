"""Geoid heights from the raster GEOID: the metres from the ellipsoid up to the zero of levelled heights."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ....core.area import Area
from ....core.maths import Array, metres_apart
from ....core.messages import InputError, tr
from ....core.transformations.systems import SITE
from ..bridge.compat import gdal_options
from ..crs.datum_shift import DatumShift
from ..crs.datums import Datum, datum_of, wgs84
from ..crs.frames import kind_of
from ..crs.operations import known_operations
from ..crs.vertical import metres_in
from ..running.run import Run
from .geoid_checks import refuse_other_grids, refuse_terrain
from .geoid_nodes import GeoidNodes, Piece
from .raster_band import RasterBand, open_raster

_MOST_NODES = 1_000_000
_LONGEST_HEADER = 16_384  # bytes
_DEGREE_ON_EQUATOR = 111_320  # metres, as `GeoidNodes.spacing` counts them
_RESAMPLING_ERROR = 0.0005  # metres
# Metres by which two datums may differ and still be one for a geoid: in a position, and in the ellipsoid's axis.
_NEAR, _SAME_AXIS = 10, 1.5


class Geoid:
    """Make it in the main thread; it then serves any one thread."""

    def __init__(self, run: Run) -> None:
        self._run, self._label = run, run.label("GEOID")
        self._context = run.context.transformContext()
        layer = run.algorithm.parameterAsRasterLayer(run.parameters, "GEOID", run.context)
        is_file = layer is not None and layer.isValid() and layer.providerType() == "gdal"
        dataset = _open_grid(layer.source() if is_file else "")
        if dataset is None or min(dataset.RasterXSize, dataset.RasterYSize) < 2:
            message = tr("{parameter} cannot be read as a grid. Choose a file such as a GeoTIFF, GTX, ISG or BYN.")
            raise InputError(message.format(parameter=self._label))
        refuse_other_grids(run, dataset)
        self.name: str = layer.name()
        # The EPSG code of the levelled heights that it leads to. Empty if the file does not say.
        self.vertical_code: str = dataset.GetMetadataItem("target_crs_epsg_code") or ""
        crs = self._crs_of(layer, dataset)
        self.datum = datum_of(crs)
        voids = list(layer.dataProvider().userNoDataValues(1))
        subgrids = [_with_geoid_first(one) for one in _subgrids(dataset)]
        unit = self._unit_of(_stated_unit(subgrids[0]))
        grids = [
            GeoidNodes(RasterBand(run, one, voids), one.GetGeoTransform(), crs, self.datum, unit) for one in subgrids
        ]
        refuse_terrain(run, grids[0])
        self._grids = sorted(grids, key=lambda grid: math.prod(grid.spacing))  # the finest goes first, as in PROJ

    def _crs_of(self, layer: QgsRasterLayer, dataset: Any) -> QgsCoordinateReferenceSystem:
        if kind_of(layer.crs()) != SITE:
            return QgsCoordinateReferenceSystem(layer.crs())
        left, step_x, _, top, _, step_y = dataset.GetGeoTransform()
        x, y = left + step_x * (dataset.RasterXSize - 0.5), top + step_y * (dataset.RasterYSize - 0.5)
        if max(abs(left), abs(x)) > 361 or max(abs(top + step_y / 2), abs(y)) > 90.001:
            message = tr("{parameter} has no CRS, and is not in degrees. Set its CRS in Layer Properties > Source.")
            raise InputError(message.format(parameter=self._label))
        message = tr("{parameter} has no CRS, so it was taken to be in degrees on WGS 84.")
        self._run.feedback.pushInfo(message.format(parameter=self._label))
        return wgs84()

    def _unit_of(self, name: str) -> float:
        unit = metres_in(name) if name else 1.0
        if unit is None:
            message = tr('{parameter} has the unit "{unit}", which is not known. It was taken as metres: check that.')
            self._run.warn(message.format(parameter=self._label, unit=name))
        elif unit != 1:
            message = tr('{parameter} has the unit "{unit}". Its values were multiplied by {factor:.10g} for metres.')
            self._run.warn(message.format(parameter=self._label, unit=name, factor=unit))
        return unit or 1.0

    def sample(self, lon: Array, lat: Array) -> Array:
        """At degrees from Greenwich, bilinear as PROJ's vgridshift. NaN outside, and beside a node without data."""
        heights, waiting = np.full(len(lon), np.nan), np.flatnonzero(np.isfinite(lon + lat))
        for grid in self._grids:
            columns, rows, inside = grid.positions(lon[waiting], lat[waiting])
            heights[waiting[inside]] = grid.interpolated(columns[inside], rows[inside])
            waiting = waiting[~inside]
        return heights

    def piece(self, area: Area, most_nodes: int = _MOST_NODES) -> Piece:
        """West, south, the steps in longitude and in latitude, and the heights in rows from the south.

        West lies from -180° to 180°, and the columns may run on past 180°. There are two or more each way.
        """
        if all(grid.is_in_degrees for grid in self._grids):
            piece = self._own_nodes(area, most_nodes)
        else:
            piece = self._resampled(area, most_nodes)
        if piece is None or np.isnan(piece[-1]).all():
            message = tr("{parameter} has no data in the area of the points. Check their CRS, or choose another grid.")
            raise InputError(message.format(parameter=self._label))
        return piece

    def _own_nodes(self, area: Area, most_nodes: int) -> Piece | None:
        grids = [grid for grid in self._grids if min(map(len, grid.lines_around(area))) > 1]
        if not grids:
            return None
        finest = grids[0]
        columns, rows = finest.lines_around(area, clipped=len(grids) == 1)
        self._require_room(len(columns) * len(rows), most_nodes)
        if (len(columns), len(rows)) == tuple(map(len, finest.lines_around(area))):
            return finest.piece(columns, rows)
        # Across the edge of a subgrid, its nodes are continued over the coarser grid.
        layout = finest.layout(columns, rows)
        return (*layout, self._on_lattice(*layout, len(columns), len(rows)))

    def _resampled(self, area: Area, most_nodes: int) -> Piece:
        """Ever finer, until the middle of every cell agrees with the grid."""
        step_lat = min(self._grids[0].spacing) / _DEGREE_ON_EQUATOR
        while True:
            step_lat /= 2
            step_lon = step_lat / max(math.cos(math.radians(area.centre[1])), 0.01)
            columns, rows = int(2 * area.half_width / step_lon) + 2, int((area.north - area.south) / step_lat) + 2
            self._require_room(columns * rows, most_nodes)
            heights = self._on_lattice(area.west, area.south, step_lon, step_lat, columns, rows)
            first_middle = area.west + step_lon / 2, area.south + step_lat / 2
            middles = self._on_lattice(*first_middle, step_lon, step_lat, columns - 1, rows - 1)
            means = (heights[:-1, :-1] + heights[:-1, 1:] + heights[1:, :-1] + heights[1:, 1:]) / 4
            if not (np.abs(means - middles) > _RESAMPLING_ERROR).any():
                return area.west, area.south, step_lon, step_lat, heights

    def _on_lattice(
        self, west: float, south: float, step_lon: float, step_lat: float, columns: int, rows: int
    ) -> Array:
        lon = west + step_lon * np.arange(columns)
        return np.array([self.sample(lon, np.full(columns, south + step_lat * row)) for row in range(rows)])

    def _require_room(self, count: int, most_nodes: int) -> None:
        if count > most_nodes:
            message = tr(
                "{parameter}: the area needs {count} of its nodes, and {limit} is the most. Use a smaller area, or a "
                "coarser grid."
            )
            raise InputError(message.format(parameter=self._label, count=count, limit=most_nodes))

    def shift_from(self, datum: Datum) -> DatumShift:
        """To the grid's datum. Where PROJ has no way to a modern one, such as ETRS89, WGS 84 stands in for it."""
        world = datum_of(wgs84())
        if _has_same_axis(self.datum, world) and not self.datum.is_like(world):
            operations = known_operations(datum, self.datum)
            if all(one.is_ballpark or one.missing_grids for one in operations):
                return DatumShift(datum.crs, world, self._context)
        return DatumShift(datum.crs, self.datum, self._context)

    def datum_doubt(self, datum: Datum, lon: Array, lat: Array) -> str:
        """A warning if these positions' datum is far from the grid's, or nothing."""
        if datum.is_like(self.datum):
            return ""
        # Between some datums no shift is known, but then their ellipsoids differ.
        if _has_same_axis(datum, self.datum):
            new_lon, new_lat, _ = self.shift_from(datum).apply(lon, lat)
            if not (metres_apart(lon, lat, new_lon, new_lat) > _NEAR).any():
                return ""
        message = tr(
            'The positions are on {datum}, but the geoid grid "{name}" is on {own}. Its ellipsoidal heights are those '
            "of {own}; heights above the other ellipsoid can differ from them by tens of metres. Check at a benchmark."
        )
        return message.format(datum=datum.name, name=self.name, own=self.datum.name)


def _has_same_axis(one: Datum, other: Datum) -> bool:
    return abs(one.ellipsoid.semi_major_axis - other.ellipsoid.semi_major_axis) <= _SAME_AXIS


def _stated_unit(dataset: Any) -> str:
    """GDAL does not pass on the unit in an ISG file's header."""
    path = Path(dataset.GetDescription())
    if dataset.GetDriver().ShortName == "ISG" and path.is_file():
        with path.open("rb") as file:
            if match := re.search(rb"(?m)^(?:data )?units\s*:\s*([A-Za-z]+)", file.read(_LONGEST_HEADER)):
                return match[1].decode()
    return str(dataset.GetRasterBand(1).GetUnitType()).strip()


def _open_grid(source: str) -> Any:
    """PROJ's grids may have their rows from the south, which GDAL would by default take for a writer's mistake."""
    with gdal_options({"GTIFF_HONOUR_NEGATIVE_SCALEY": "YES"}):
        return open_raster(source)


def _with_geoid_first(dataset: Any) -> Any:
    """PROJ's GeoTIFF names the band with the geoid, and others may come before it."""
    for number in range(2, dataset.RasterCount + 1):
        if dataset.GetRasterBand(number).GetDescription() == "geoid_undulation":
            return _open_grid(f"vrt://{dataset.GetDescription()}?bands={number}") or dataset
    return dataset


def _subgrids(dataset: Any) -> list[Any]:
    """GDAL opens only the first grid of a GeoTIFF by itself."""
    names = [name for name, _ in dataset.GetSubDatasets()] if dataset.GetDriver().ShortName == "GTiff" else []
    others = [one for one in map(_open_grid, names[1:]) if one and min(one.RasterXSize, one.RasterYSize) > 1]
    return [dataset, *others]

"""The work of "Map sheets"."""

from __future__ import annotations

import re
from itertools import islice, product
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsFillSymbol,
    QgsGeometry,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.area import Area, Span
from ....core.grids.zones import GK3, GK6
from ....core.messages import InputError, tr
from ....core.parcels.sheets import NORTHERN_END, SHEET_SYSTEMS, SheetSeries, no_sheets
from ...common.bridge.wkb import POLYGON, Part, geometry_of
from ...common.crs.datums import Datum, datum_of
from ...common.crs.locator import Locator
from ...common.jobs.grid_choice import read_datum
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.labels import label_by
from ...common.writing.output import Output

MOST_SHEETS = 100_000
_MINUTE = 1 / 60  # the longest step along an edge, which keeps it within 5 cm of its parallel on a map
_FEWEST_STEPS, _PER_BATCH = 4, 256


class MapSheetsJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._series = _read_series(run)
        box, crs = _read_extent(run)
        self._datum = read_datum(run, fallback=datum_of(crs) if crs.isValid() else None)
        area = _area_on_datum(run, box, crs, self._datum)
        self._rows, self._columns = self._series.covering(area)
        self._check_coverage(area)
        self._output = Output(run)

    def _check_coverage(self, area: Area) -> None:
        if not self._rows:
            raise InputError(no_sheets())
        if area.south < -1e-9 or area.north > NORTHERN_END + 1e-9:
            self.run.warn(no_sheets())
        count = len(self._rows) * len(self._columns)
        if count > MOST_SHEETS:
            message = tr(
                "That would be {count} sheets, and the limit is {limit}. Choose a smaller extent, or larger sheets."
            )
            raise InputError(message.format(count=count, limit=MOST_SHEETS))

    def execute(self) -> dict[str, Any]:
        run, output, series = self.run, self._output, self._series
        columns = [
            Column("sheet", tr("Map sheet"), Kind.TEXT),
            Column("zone6", tr("6° zone"), Kind.INTEGER),
            Column("zone3", tr("3° zone"), Kind.INTEGER),
        ]
        output.is_geometry_the_result = True
        output.style = _outlined
        cells, count = product(self._rows, self._columns), len(self._rows) * len(self._columns)
        with output.writing(output.add_columns(QgsFields(), "", columns), QgsWkbTypes.Type.Polygon, self._datum.crs):
            while some := list(islice(cells, _PER_BATCH)):
                boxes = [series.box(*cell) for cell in some]
                zones = (
                    zoning.zone_of(*np.array([box.centre for box in boxes]).T).astype(int).tolist()
                    for zoning in (GK6, GK3)
                )
                output.add_rows(
                    zip((series.name(*cell) for cell in some), *zones), [self._polygon(box) for box in boxes]
                )
                run.progress(100 * output.written / count)
        if series.parts % 4 != 0:
            run.feedback.pushInfo(
                tr("Sheets of this scale can span several 3° zones. zone3 is that of each sheet's middle.")
            )
        return {"OUTPUT": output.id, "FAILED": 0}

    def _polygon(self, box: Area) -> QgsGeometry:
        across, up = (max(round(size / self._series.parts / _MINUTE), _FEWEST_STEPS) for size in (6, 4))
        x, y = np.linspace(box.west, box.east, across + 1), np.linspace(box.south, box.north, up + 1)
        lon = np.concatenate([x[:-1], np.full(up, box.east), x[:0:-1], np.full(up + 1, box.west)])
        lat = np.concatenate([np.full(across, box.south), y[:-1], np.full(across, box.north), y[::-1]])
        ring = np.column_stack([lon - self._datum.prime_meridian, lat]) / self._datum.degrees_per_unit
        return geometry_of([Part(POLYGON, [ring])], multi=False)


def _read_series(run: Run) -> SheetSeries:
    try:
        return SheetSeries(SHEET_SYSTEMS[run.option("SYSTEM")], run.number("SCALE"))
    except InputError as error:
        raise InputError(f"{run.label('SCALE')}: {error}") from error


def _read_extent(run: Run) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem]:
    """The CRS is invalid if the extent names none. QGIS would take the project's."""
    value = run.parameters.get("EXTENT")
    box = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context)
    is_only_numbers = isinstance(value, str) and bool(re.fullmatch(r"[-+\d.eE,\s]+(\[\])?", value))
    if is_only_numbers or type(value) is QgsRectangle:
        crs = QgsCoordinateReferenceSystem()
    else:
        crs = run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
    if not (crs.isValid() or run.given("DATUM")):
        message = tr("The extent has no CRS. Set {parameter}, such as EPSG:4490.")
        raise InputError(message.format(parameter=run.label("DATUM")))
    return box, crs


def _area_on_datum(run: Run, box: QgsRectangle, crs: QgsCoordinateReferenceSystem, datum: Datum) -> Area:
    west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if not np.abs([west, south, east, north]).max() < 1e100:
        raise InputError(tr("The extent is empty. Choose a layer that has features, or draw one."))
    if not crs.isValid():
        if max(abs(west), abs(east)) > 360 or max(abs(south), abs(north)) > 90:
            raise InputError(
                tr("The extent has no CRS, and is not in degrees. Give it with its CRS, as in [EPSG:4547].")
            )
        return Area(west, south, east, north)
    x, y = np.meshgrid(np.linspace(west, east, 65), np.linspace(south, north, 65))
    lon, lat, findings = Locator(crs, datum, run.context.transformContext()).locate(x.ravel(), y.ravel())
    for finding in (one for one in findings if one.where.any()):
        if finding.is_warning:
            run.warn(finding.message)
        else:
            run.feedback.pushInfo(finding.message)
    span = Span()
    span.add(lon, lat)
    area = span.area()
    if area is None:
        raise InputError(tr("The extent is impossible in its CRS. Check both."))
    # Across 180° and across Greenwich at once, it has no shorter way round.
    return area._replace(west=-180, east=180) if area.half_width > 170 else area


def _outlined(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"style": "no", "outline_color": "#0b5c94"})))
    label_by(layer, "sheet")

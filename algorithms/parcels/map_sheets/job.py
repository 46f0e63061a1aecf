"""The work of "Map sheets"."""

from __future__ import annotations

from itertools import islice, product
from typing import Any

import numpy as np
from qgis.core import (
    QgsFields,
    QgsFillSymbol,
    QgsGeometry,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.area import Area
from ....core.grids.zones import GK3, GK6
from ....core.messages import InputError, tr
from ....core.parcels.sheets import NORTHERN_END, SHEET_SYSTEMS, SheetSeries, no_sheets
from ...common.bridge.wkb import POLYGON, Part, geometry_of
from ...common.crs.datums import datum_of
from ...common.jobs.extent import area_on_datum, read_extent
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
        box, crs = read_extent(run)
        if not (crs.isValid() or run.given("DATUM")):
            message = tr("The extent has no CRS. Set {parameter}, such as EPSG:4490.")
            raise InputError(message.format(parameter=run.label("DATUM")))
        self._datum = read_datum(run, fallback=datum_of(crs) if crs.isValid() else None)
        area = area_on_datum(run, box, crs, self._datum)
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


def _outlined(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"style": "no", "outline_color": "#0b5c94"})))
    label_by(layer, "sheet")

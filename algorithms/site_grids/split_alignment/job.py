"""The work of "Split alignment into zones"."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFields,
    QgsLineSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.messages import InputError, tr
from ....core.site.alignment import Alignment
from ....core.site.samples import Points
from ....core.site.splitting import Splitter, Unsplittable, Zone
from ...common.bridge.wkb import LINE, Part, geometry_of
from ...common.html.lengths import length_text
from ...common.html.plot import COLOURS
from ...common.jobs.heights import Heights
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.labels import label_by
from ...common.writing.output import Output
from ...common.writing.text_output import text_destination, title_block, write_text
from ...common.writing.user_crss import save_user_crs
from ..definitions import DEEPEST_PROJECTION_SURFACE
from ..grid_crs import CrsMaker, warn_of_datum_shift_and_epoch
from ..route import Route
from .advice import advice
from .report import SplitSummary, split_report

_CHECKED_POINTS = 50  # of a zone, at which QGIS is asked to confirm its CRS


class SplitJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        if QgsWkbTypes.geometryType(run.source.wkbType()) not in (
            QgsWkbTypes.GeometryType.LineGeometry,
            QgsWkbTypes.GeometryType.PointGeometry,
        ):
            raise InputError(
                tr("{parameter} must hold lines, or points in their order.").format(parameter=run.label("INPUT"))
            )
        self._heights = Heights(run)
        self._limit = run.positive("LIMIT")
        self._overlap = run.number("OVERLAP")
        if self._overlap < 0:
            raise InputError(tr("{parameter} cannot be negative.").format(parameter=run.label("OVERLAP")))
        self._route = Route(run, self._heights)
        self._output = Output(run)
        self._report = text_destination(run, "REPORT")

    def execute(self) -> dict[str, Any]:
        run = self.run
        self._heights.log()
        line = self._route.read()
        self._warn_of_default_heights()
        turns_back = self._warn_of_reversal(line)
        zones = self._zones(line)
        wkts = [self._crs(number, zone, line) for number, zone in enumerate(zones, 1)]
        self._warn_of_projection_heights(line, zones)
        self._write(line, zones, wkts)
        summary = SplitSummary(
            line=line,
            zones=zones,
            wkts=wkts,
            limit=self._limit,
            datum_name=self._route.datum.name,
            heights=self._heights.describe(),
            is_doubtful=self._heights.is_doubtful or run.problems.has_doubts() or turns_back,
        )
        run.feedback.push_verdict(summary.verdict(), summary.passed)
        run.problems.report(run.feedback)
        results = {
            "OUTPUT": self._output.id,
            "FAILED": self._route.failed,
            "ZONES": len(zones),
            "MAX_PPM": summary.worst,
        }
        if self._report:
            results["REPORT"] = write_text(self._report, split_report(summary, run.problems.notes(), title_block(run)))
        return results

    def _zones(self, line: Alignment) -> list[Zone]:
        run, any_kind = self.run, self.run.option("FAMILY") == 1
        try:
            return Splitter(
                line, self._limit, self._overlap, any_kind, lambda done: run.progress(5 + 90 * done)
            ).zones()
        except Unsplittable as failure:
            raise InputError(f"{failure} {advice(run, line, failure)}") from failure

    def _warn_of_default_heights(self) -> None:
        if self._heights.is_default:
            self._heights.is_doubtful = True
            self.run.warn(
                tr("No heights were given, so the zones hold the limit at height 0 only. Give the track's heights.")
            )

    def _warn_of_reversal(self, line: Alignment) -> bool:
        """Whether there is one."""
        chainage = line.first_reversal()
        if chainage is None:
            return False
        message = tr("The line turns back on itself at km {km:.2f}. Check for a duplicate, or the points' order.")
        self.run.warn(message.format(km=chainage / 1000))
        return True

    def _warn_of_projection_heights(self, line: Alignment, zones: list[Zone]) -> None:
        message = tr(
            "To follow the slope, zone {number} has its central line far aside, and a projection height of "
            "{height:.0f} m. Few offices would accept that."
        )
        for number, zone in enumerate(zones, 1):
            lowest = line.stretch(zone.start, zone.end).height.min()
            if zone.projection_height < lowest - DEEPEST_PROJECTION_SURFACE:
                self.run.warn(message.format(number=number, height=zone.projection_height))

    def _crs(self, number: int, zone: Zone, line: Alignment) -> str:
        points, datum = line.stretch(zone.start, zone.end), self._route.datum
        stride = max(len(points.lon) // _CHECKED_POINTS, 1)
        outermost = [pick(values) for values in (points.lon, points.lat) for pick in (np.argmin, np.argmax)]
        checked = np.union1d(np.arange(0, len(points.lon), stride), outermost)
        maker = CrsMaker(zone.grid, datum, Points(*(values[checked] for values in points)))
        name = tr("Zone {number}, km {start:g} to {end:g}").format(
            number=number, start=round(zone.start) / 1000, end=round(zone.end) / 1000
        )
        crs = maker.best(name)
        if not crs.wkt:
            message = tr("{name} has no CRS: QGIS is {error} from it. Use the parameters in the report.")
            self.run.warn(message.format(name=name, error=length_text(crs.error)))
        elif self.run.switch("SAVE_CRS"):
            self.run.afterwards(
                partial(save_user_crs, crs.wkt, f"{self.run.feedback.input_name}: {name}", self.run.feedback)
            )
        warn_of_datum_shift_and_epoch(self.run, maker, crs, datum)
        return crs.wkt

    def _write(self, line: Alignment, zones: list[Zone], wkts: list[str]) -> None:
        columns = [
            Column("zone", tr("Zone"), Kind.INTEGER),
            Column("from_km", tr("From km")),
            Column("to_km", tr("To km")),
            Column("max_ppm", tr("Worst distortion (ppm)")),
            Column("meridian", tr("Central meridian (°)"), Kind.FINE),
            Column("proj_h", tr("Projection height (m)")),
            Column("crs_wkt", tr("The grid's CRS, as WKT"), Kind.TEXT),
        ]
        source, output = self.run.source, self._output
        if output.has_fixed_widths:
            self.run.warn(
                tr(
                    "This format's fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage, or see "
                    "the report."
                )
            )
        rows = [
            (
                number,
                zone.start / 1000,
                zone.end / 1000,
                zone.worst,
                zone.grid.longitude,
                zone.projection_height,
                wkt if wkt and not output.has_fixed_widths else None,
            )
            for number, (zone, wkt) in enumerate(zip(zones, wkts), 1)
        ]
        has_z = QgsWkbTypes.hasZ(source.wkbType())
        axes = self._route.xyz if has_z else self._route.xyz[:2]
        paths = (np.column_stack([line.between(zone.start, zone.end, axis) for axis in axes]) for zone in zones)
        geometries = [geometry_of([Part(LINE, [path])], has_z, multi=False) for path in paths]
        output.style = _alternating
        kind = QgsWkbTypes.Type.LineStringZ if has_z else QgsWkbTypes.Type.LineString
        with output.writing(output.add_columns(QgsFields(), "", columns), kind, source.sourceCrs()):
            output.add_rows(rows, geometries)


def _alternating(layer: QgsVectorLayer) -> None:
    symbols = [QgsLineSymbol.createSimple({"color": colour, "width": "1"}) for colour in (COLOURS[2], COLOURS[0])]
    names = [tr("even zones"), tr("odd zones")]
    categories = [
        QgsRendererCategory(remainder, symbol, name) for remainder, (symbol, name) in enumerate(zip(symbols, names))
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer('"zone" % 2', categories))
    label_by(layer, "zone")

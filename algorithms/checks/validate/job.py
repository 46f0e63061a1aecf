"""The work of "Validate GK coordinates"."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
)

from ....core.findings import Finding
from ....core.grids.audit import explain_mismatch
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.methods import METHODS
from ...common.bridge.compat import is_null
from ...common.bridge.transform import make_transform, transformed
from ...common.crs.definitions import label_of
from ...common.crs.making import crs_of_zone
from ...common.jobs.field_job import Columns, FieldJob
from ...common.jobs.grid_choice import read_grid_for_layer
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch
from ...common.running.options import AUTOMATIC, method_titles
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.text_output import text_destination, title_block, write_text
from ..capitals.sample import LECTURE_ZONE, capitals_layer
from .report import validation_report
from .style import colour_by_error
from .tally import Tally


class ValidationJob(FieldJob):
    def __init__(self, run: Run) -> None:
        is_sample = not run.given("INPUT")
        super().__init__(_with_capitals(run) if is_sample else run)
        run = self.run
        self._projector = ZoneProjector(run, read_grid_for_layer(run))
        self._locator = run.locator(self._projector.datum)
        self._stored = [name for name in (run.field("EAST_FIELD"), run.field("NORTH_FIELD")) if name]
        if len(self._stored) == 1:
            message = tr("To audit stored coordinates, choose both {north} and {east}.")
            raise InputError(message.format(north=run.label("NORTH_FIELD"), east=run.label("EAST_FIELD")))
        if not (self._stored or self._projector.grid.is_transverse):
            run.warn(
                tr("QGIS computes this grid itself, so it is only compared with itself. Choose stored fields to audit.")
            )
        self._tally = Tally(
            self._projector.grid, self._projector.datum.name, run.positive("TOLERANCE"), bool(self._stored), is_sample
        )
        self._name_fields = (
            ["name_en", "name"] if is_sample else [n for n in run.source.fields().names() if n.lower() == "name"]
        )
        self._transforms: dict[float, tuple[QgsCoordinateTransform, float, float]] = {}
        self._report = text_destination(run, "REPORT")
        self.output.style = partial(colour_by_error, names=self.output.names, tolerance=self._tally.tolerance)
        self.columns = [
            Column("north", tr("Northing by QGIS")),
            Column("east", tr("Easting by QGIS")),
            Column("zone", tr("Zone"), Kind.INTEGER, optional=True),
            Column("error", tr("Judged error (m)"), shown_decimals=6),
            *(
                Column(key, tr("Error of: {method} (m)").format(method=name), optional=True, shown_decimals=6)
                for key, name in method_titles().items()
            ),
        ]

    def compute(self, batch: Batch) -> Columns:
        grid = self._projector.grid
        lon, lat = self.run.locate(batch, self._locator)
        own_east, _, _ = self._projector.forward(batch.ids, lon, lat)
        zone = grid.zone_of(lon, lat)
        east, north = self._by_qgis(lon, lat, zone)
        columns = {"north": north, "east": east, "zone": self._projector.zone_field(zone)}

        def miss(other_east: Array, other_north: Array) -> Array:
            return np.hypot(other_east - east, other_north - north) * abs(grid.east_unit)

        for method in METHODS:
            try:
                columns[method] = miss(*replace(grid, method=method).forward(lon, lat, zone))
            except InputError:  # not the chosen method, and not for this ellipsoid
                columns[method] = np.full(len(lon), np.nan)
        columns["error"] = columns[grid.method]
        # PROJ uses the sixth-order series too, so it ends where that does.
        doubtful = np.isnan(east)
        if grid.is_transverse:
            doubtful |= ~replace(grid, method="kruger").projection.in_range(lon - grid.zoning.meridian(zone), lat)
        message = tr(
            "QGIS's own transform is not good to 1 mm this far from the central meridian: it is no yardstick there."
        )
        findings = [Finding(doubtful & ~np.isnan(own_east), message)]
        if self._stored:
            stored_east, stored_north = (batch.numbers(name) for name in self._stored)
            columns["error"] = miss(stored_east, stored_north)
            findings += explain_mismatch(
                grid, lon, lat, stored_east, stored_north, columns["error"] > self._tally.tolerance
            )
            findings.append(
                Finding(
                    np.isnan(stored_east + stored_north),
                    tr("The stored northing or easting is empty, or not a number."),
                )
            )
        self.run.problems.record(batch.ids, findings)
        distance = np.abs(grid.natural_easting(east, zone))
        self._tally.add(batch.ids, self._names(batch), {**columns, "lon": lon, "lat": lat, "distance": distance})
        return columns

    def _names(self, batch: Batch) -> list[str]:
        if not self._name_fields:
            return [""] * len(batch.ids)
        rows = zip(*map(batch.values, self._name_fields))
        return [" ".join(str(name) for name in row if not is_null(name)) for row in rows]

    def _by_qgis(self, lon: Array, lat: Array, zone: Array) -> tuple[Array, Array]:
        if not self._projector.grid.is_transverse:
            self._tally.references.add(self._projector.grid.zoning.name)
            return self._projector.grid.forward(lon, lat, zone)
        east, north = np.full((2, len(lon)), np.nan)
        for number in np.unique(zone[~np.isnan(zone)]).tolist():
            if number not in self._transforms:
                self._transforms[number] = self._transform_to(number)
            (transform, east_unit, north_unit), inside = self._transforms[number], zone == number
            x, y = transformed(transform, *self._projector.datum.from_greenwich(lon[inside], lat[inside]))
            east[inside], north[inside] = x / east_unit, y / north_unit
        return east, north

    def _transform_to(self, zone: float) -> tuple[QgsCoordinateTransform, float, float]:
        """With what to divide its results by. EPSG's own definition is the better check, if there is one."""
        grid, datum, code = self._projector.grid, self._projector.datum, self._projector.code(zone)
        if code:
            crs, units = QgsCoordinateReferenceSystem(f"EPSG:{code}"), (1.0, 1.0)
        else:
            crs, units = crs_of_zone(datum, grid, zone, grid.zoning.name), (grid.east_unit, grid.north_unit)
        self._tally.references.add(label_of(crs))
        return make_transform(datum.crs, crs), *units

    def finish(self) -> dict[str, Any]:
        tally, feedback = self._tally, self.run.feedback
        self._projector.log_zones()
        feedback.push_verdict(tally.verdict(), tally.passed)
        results: dict[str, Any] = {"MAX_ERROR": tally.max_error, "PASSED": tally.passed}
        if path := self._report:
            results["REPORT"] = write_text(path, validation_report(tally, self.run.problems, title_block(self.run)))
        return results


def _with_capitals(run: Run) -> Run:
    layer = capitals_layer()
    run.context.temporaryLayerStore().addMapLayer(layer)
    parameters = {**run.parameters, "INPUT": layer.id()}
    if run.option("GRID") in (0, AUTOMATIC) and not run.given("ZONE"):
        parameters["ZONE"] = LECTURE_ZONE
    run = Run(run.algorithm, parameters, run.context, run.feedback)
    run.feedback.input_name = run.input_name()
    run.problems.expected.add("prefix")  # the exercise forces distant cities into one zone on purpose
    return run

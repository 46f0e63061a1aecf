"""The work of "Boundary points and table"."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsGeometry, QgsWkbTypes

from ....core.messages import InputError, tr
from ....core.parcels.shared_numbers import SharedNumbers
from ....core.paths import indices_within
from ...common.bridge.compat import text_of
from ...common.bridge.wkb import points_at
from ...common.crs.site_units import stated_site_unit
from ...common.jobs.grid_choice import is_taken_as_it_is, read_grid_for_layer
from ...common.jobs.job import Job
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch, feature_batches
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from ...common.writing.output import Output
from ...common.writing.text_output import text_destination, title_block, writing_file
from ..imported_parcels import parcel_field
from ..numbering import CornerFinder, Numbered, log_zones
from .report import BoundaryReport

MOST_PAGES = 5000


class BoundaryPointsJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        if QgsWkbTypes.geometryType(run.source.wkbType()) in (
            QgsWkbTypes.GeometryType.PointGeometry,
            QgsWkbTypes.GeometryType.NullGeometry,
        ):
            raise InputError(tr("{parameter} must hold polygons or lines.").format(parameter=run.label("INPUT")))
        self._projector = None if is_taken_as_it_is(run) else ZoneProjector(run, read_grid_for_layer(run))
        self._finder = CornerFinder(run, self._projector, always_clockwise=False)
        self._name_field = parcel_field(run, "NAME_FIELD", "parcel")
        self._prefix = run.text("POINT_PREFIX")
        self._output = Output(run)
        self._report = text_destination(run, "REPORT")
        self._check_size(run.source.featureCount())

    def _check_size(self, count: int) -> None:
        if self._report and count > MOST_PAGES:
            message = tr("The report takes up to {limit} parcels. Select fewer, or skip {parameter}.")
            raise InputError(message.format(limit=MOST_PAGES, parameter=self.run.label("REPORT")))

    def execute(self) -> dict[str, Any]:
        run, output = self.run, self._output
        columns = [
            Column("parcel", tr("Parcel"), Kind.TEXT),
            Column("part", tr("Part"), Kind.INTEGER),
            Column("ring", tr("Ring"), Kind.INTEGER),
            Column("point", tr("Point"), Kind.TEXT),
            Column("north", tr("Northing")),
            Column("east", tr("Easting")),
            Column("length", tr("Length to the next")),
            Column("bearing", tr("Bearing to the next (°)"), Kind.FINE, shown_decimals=6),
            Column("zone", tr("Zone"), Kind.INTEGER),
        ]
        output.label("point")
        fields = output.add_columns(QgsFields(), "", columns)
        with ExitStack() as stack:
            stack.enter_context(output.writing(fields, QgsWkbTypes.Type.Point, run.source.sourceCrs()))
            shared = stack.enter_context(closing(SharedNumbers())) if run.option("NUMBERING") else None
            report = None
            if self._report:
                file = stack.enter_context(writing_file(self._report, "utf-8"))
                site_unit = stated_site_unit(run.source.sourceCrs()) or 1.0
                report = BoundaryReport(file, self._projector, self._finder.decimals, site_unit, title_block(run))
            self._write(shared, report)
        if self._projector:
            log_zones(self.run, self._projector)
        run.problems.report(run.feedback)
        results = {"OUTPUT": output.id, "FAILED": self._finder.failed}
        if self._report:
            results["REPORT"] = self._report
        return results

    def _write(self, shared: SharedNumbers | None, report: BoundaryReport | None) -> None:
        run, count = self.run, 0
        geometries: list[QgsGeometry] = []
        for batch in run.paced(feature_batches(run.source), 0, 100):
            count += len(batch.ids)
            self._check_size(count)  # some sources do not know their size beforehand
            names = self._names(batch)
            found = self._finder.find(batch, names if self._name_field else [])
            labels = self._labels(found, shared)
            geometries = points_at(found.xy[0], found.xy[1], None, geometries)
            self._output.add_rows(_rows(found, names, labels), geometries)
            if report:
                report.add(found, names, labels, run.stop_if_cancelled)
        if report:
            report.finish([*run.problems.general, *run.problems.messages(warnings=True)])

    def _names(self, batch: Batch) -> list[str]:
        """A parcel without a name goes by its feature's id."""
        ids = [str(number) for number in batch.ids.tolist()]
        if not self._name_field:
            return ids
        return [text_of(value) or number for value, number in zip(batch.values(self._name_field), ids)]

    def _labels(self, found: Numbered, shared: SharedNumbers | None) -> list[str]:
        owner = found.corners.paths.vertex_owner
        numbers = (
            shared.of(found.zone[owner].tolist(), found.corners.keys())
            if shared
            else (indices_within(owner) + 1).tolist()
        )
        return [f"{self._prefix}{number}" for number in numbers]


def _rows(found: Numbered, names: list[str], labels: list[str]) -> Iterator[tuple[Any, ...]]:
    corners, paths = found.corners, found.corners.paths
    owner = paths.vertex_owner
    lengths, bearings = corners.sides()
    return zip(
        [names[index] for index in owner.tolist()],
        (paths.part[paths.path] + 1).tolist(),
        (paths.ring[paths.path] + 1).tolist(),
        labels,
        corners.north.tolist(),
        corners.east.tolist(),
        as_attributes(lengths, Kind.LENGTH),
        as_attributes(bearings, Kind.LENGTH),
        as_attributes(np.where(found.zone == 0, np.nan, found.zone)[owner], Kind.INTEGER),
    )

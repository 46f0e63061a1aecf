"""The work of "Export survey points"."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.files.base.writer import OutputSettings, SurveyPoint
from ....core.files.registry import export_option
from ....core.files.text.line_encoder import LineEncoder
from ....core.findings import Finding
from ....core.maths import Array, Integers, wrap_longitude
from ....core.messages import InputError, tr
from ....core.transformations.plane import HeightSurface
from ....core.transformations.step import bare
from ...common.bridge.compat import text_of
from ...common.bridge.vertices import Vertices
from ...common.crs.definitions import unit_length
from ...common.crs.locator import Locator
from ...common.crs.vertical import height_unit, unmarked
from ...common.jobs.grid_choice import is_taken_as_it_is, own_datum, read_datum, read_grid
from ...common.jobs.job import Job
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import FeatureBatch, feature_batches, is_single_point
from ...common.running.options import FROM_LAYER
from ...common.running.run import Run
from ...common.writing.text_output import text_destination, writing_file


class ExportJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        if QgsWkbTypes.geometryType(run.source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
            message = tr('{parameter} must hold points. "Extract vertices" makes them.')
            raise InputError(message.format(parameter=run.label("INPUT")))
        self._writer = export_option(run.option("FORMAT")).writer(run.decimals())
        self._path = text_destination(run, "OUTPUT")
        self._name, self._code, self._height = (
            run.field_or("NAME_FIELD", "name"),
            run.field_or("CODE_FIELD", "code"),
            run.field("HEIGHT_FIELD")
            if QgsWkbTypes.hasZ(run.source.wkbType())
            else run.field_or("HEIGHT_FIELD", "height"),
        )
        self._encoding = run.text("ENCODING").strip() or self._writer.default_encoding
        try:
            "0".encode(self._encoding)
        except (LookupError, ValueError):
            raise InputError(
                tr("{parameter}: {value} is not a known encoding. Give one such as UTF-8 or GBK.").format(
                    parameter=run.label("ENCODING"), value=self._encoding
                )
            ) from None
        self._projector: ZoneProjector | None = None
        self._locator: Locator | None = None
        self._unit = self._z_unit = 1.0
        if self._writer.takes_degrees or not is_taken_as_it_is(run):
            self._choose_system()
        self._zone: float | None = None
        self._count = self._failed = 0
        self._has_zeros = self._has_heights = False

    def _choose_system(self) -> None:
        run, crs = self.run, self.run.source.sourceCrs()
        if self._writer.takes_degrees:
            datum = read_datum(run, own_datum(run) if run.option("GRID") != FROM_LAYER else None)
            run.feedback.pushInfo(tr("Latitudes and longitudes are on {datum}.").format(datum=datum.name))
        else:
            self._projector = ZoneProjector(run, read_grid(run))
            datum, self._unit = self._projector.datum, abs(self._projector.grid.east_unit)
        self._locator, self._z_unit = run.locator(datum), height_unit(crs) or unit_length(crs)
        steps = run.transformation.transformation.steps if run.transformation else ()
        has_heights = self._height or QgsWkbTypes.hasZ(run.source.wkbType())
        if has_heights and any(isinstance(bare(step), HeightSurface) for step in steps):
            message = tr(
                "{parameter} also changes heights, but they are written as the layer has them. To change them, use "
                '"Apply transformation" first.'
            )
            run.warn(message.format(parameter=run.label("TRANSFORMATION")))
        if not self._height and QgsWkbTypes.hasZ(run.source.wkbType()) and self._z_unit != self._unit:
            message = tr(
                "Z was taken to be in units of {given:.7g} m, and is written in units of {unit:.7g} m, like the "
                "coordinates."
            )
            run.warn(message.format(given=self._z_unit, unit=self._unit))

    def execute(self) -> dict[str, Any]:
        run, writer, encoder = self.run, self._writer, LineEncoder(self._encoding)
        is_started = False
        with writing_file(self._path) as file:
            for batch in run.paced(feature_batches(run.source), 0, 100):
                for feature_id, point in self._points(batch):
                    if not is_started:
                        file.write(encoder.encode(writer.first_lines(self._settings())))
                        is_started = True
                    try:
                        file.write(encoder.encode([writer.point_line(point)]))
                    except InputError as error:
                        message = tr("Point {name} (feature {id}): {reason} No file was written.")
                        raise InputError(message.format(name=point.name, id=feature_id, reason=error)) from error
            if not is_started:
                run.problems.report(run.feedback)
                raise InputError(tr("No feature has a position, so there is nothing to write."))
            file.write(encoder.encode(writer.last_lines()))
        if self._has_zeros and not (self._has_heights or self._height):
            message = tr("Every Z is 0, and was written as the height. To take it from a field, set {parameter}.")
            run.warn(message.format(parameter=run.label("HEIGHT_FIELD")))
        if writer.guarded_count:
            message = tr(
                "{count} name(s) or code(s) start like a spreadsheet's formula, and got an apostrophe before them."
            )
            run.warn(message.format(count=writer.guarded_count))
        if self._projector and writer.can_name_crs and not writer.has_named_crs:
            run.warn(tr("The format has no number for this grid, so the file names no CRS. Pass that on with it."))
        if self._projector:
            self._projector.log_zones()
        run.problems.report(run.feedback)
        return {"OUTPUT": self._path, "FAILED": self._failed}

    def _settings(self) -> OutputSettings:
        code = self._projector.code(self._zone) if self._projector and self._zone is not None else None
        return OutputSettings(code, self._unit, self._encoding)

    def _points(self, batch: FeatureBatch) -> Iterator[tuple[int, SurveyPoint]]:
        """Each point of a multipoint gets a line."""
        vertices = Vertices(batch.geometries, is_single_point(self.run.source.wkbType()))
        points, owner = vertices.points(), vertices.owner
        east, north = self._coordinates(batch, points, owner)
        heights = unmarked(batch.numbers(self._height))[owner] if self._height else unmarked(points[2]) * self._z_unit
        heights /= self._unit
        self._has_zeros |= bool((heights == 0).any())
        self._has_heights |= bool((np.abs(heights) > 0).any())
        is_placed = np.isfinite(east + north)
        lost = (np.bincount(owner, is_placed, len(batch.ids)) == 0) | (
            np.bincount(owner, ~is_placed, len(batch.ids)) > 0
        )
        numbers = range(self._count + 1, self._count + len(batch.ids) + 1)
        names = [text_of(value) for value in (batch.values(self._name) if self._name else numbers)]
        codes = [text_of(value) for value in batch.values(self._code)] if self._code else [""] * len(names)
        self._count, self._failed = self._count + len(names), self._failed + int(lost.sum())
        problems = self.run.problems
        problems.record(
            batch.ids, [Finding(lost, tr("No position, so not in the file."))], names if self._name else None
        )
        if self._height or QgsWkbTypes.hasZ(self.run.source.wkbType()):
            problems.record(
                batch.ids[owner], [Finding(np.isnan(heights) & is_placed, tr("No height, so that column is empty."))]
            )
        rows = zip(*(values[is_placed].tolist() for values in (owner, batch.ids[owner], north, east, heights)))
        return ((feature_id, SurveyPoint(names[place], codes[place], *values)) for place, feature_id, *values in rows)

    def _coordinates(self, batch: FeatureBatch, points: Array, owner: Integers) -> tuple[Array, Array]:
        if self._locator is None:
            return points[0], points[1]
        if self._projector is None:
            lon, lat, findings = self._locator.locate(*points)
            self.run.problems.record(batch.ids[owner], findings)
            return wrap_longitude(lon), lat
        _, _, east, north, _ = self._projector.whole(batch, self._locator, points, owner)
        if self._writer.can_name_crs or not self._projector.grid.writes_prefix:
            self._zone = self._projector.only_zone(
                tr("The points lie in zones {zones}, which this file could not tell apart. Choose one in {parameter}.")
            )
        return east, north

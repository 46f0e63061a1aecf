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
from ....core.maths import Array, Integers, Mask, wrap_longitude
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
        self._has_z = QgsWkbTypes.hasZ(run.source.wkbType())
        self._name_field = run.field_or("NAME_FIELD", "name")
        self._code_field = run.field_or("CODE_FIELD", "code")
        self._height_field = run.field("HEIGHT_FIELD") if self._has_z else run.field_or("HEIGHT_FIELD", "height")
        self._encoding = self._read_encoding()

        self._projector: ZoneProjector | None = None
        self._locator: Locator | None = None
        self._file_unit = 1.0  # metres
        self._z_unit = 1.0
        if self._writer.takes_degrees or not is_taken_as_it_is(run):
            self._choose_system()
            self._warn_of_heights()

        self._zone: float | None = None
        self._feature_count = 0
        self._failed = 0
        self._has_zero_heights = False
        self._has_other_heights = False

    def _read_encoding(self) -> str:
        encoding = self.run.text("ENCODING").strip() or self._writer.default_encoding
        try:
            "0".encode(encoding)
        except (LookupError, ValueError):
            message = tr("{parameter}: {value} is not a known encoding. Give one such as UTF-8 or GBK.")
            raise InputError(message.format(parameter=self.run.label("ENCODING"), value=encoding)) from None
        return encoding

    def _choose_system(self) -> None:
        run, crs = self.run, self.run.source.sourceCrs()
        if self._writer.takes_degrees:
            datum = read_datum(run, own_datum(run) if run.option("GRID") != FROM_LAYER else None)
            run.feedback.pushInfo(tr("Latitudes and longitudes are on {datum}.").format(datum=datum.name))
        else:
            self._projector = ZoneProjector(run, read_grid(run))
            datum = self._projector.datum
            self._file_unit = abs(self._projector.grid.east_unit)
        self._locator = run.locator(datum)
        self._z_unit = height_unit(crs) or unit_length(crs)

    def _warn_of_heights(self) -> None:
        run = self.run
        steps = run.transformation.transformation.steps if run.transformation else ()
        if (self._height_field or self._has_z) and any(isinstance(bare(step), HeightSurface) for step in steps):
            message = tr(
                "{parameter} also changes heights, but they are written as the layer has them. To change them, use "
                '"Apply transformation" first.'
            )
            run.warn(message.format(parameter=run.label("TRANSFORMATION")))
        if self._has_z and not self._height_field and self._z_unit != self._file_unit:
            message = tr(
                "Z was taken to be in units of {given:.7g} m, and is written in units of {unit:.7g} m, like the "
                "coordinates."
            )
            run.warn(message.format(given=self._z_unit, unit=self._file_unit))

    def execute(self) -> dict[str, Any]:
        self._write()
        self._log()
        return {"OUTPUT": self._path, "FAILED": self._failed}

    def _write(self) -> None:
        run, writer, encoder = self.run, self._writer, LineEncoder(self._encoding)
        is_started = False
        with writing_file(self._path) as file:
            for batch in run.paced(feature_batches(run.source), 0, 100):
                for feature_id, point in self._points(batch):
                    if not is_started:  # only now is the zone known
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

    def _log(self) -> None:
        run, writer = self.run, self._writer
        if self._has_zero_heights and not self._has_other_heights and not self._height_field:
            message = tr("Every Z is 0, and was written as the height. To take it from a field, set {parameter}.")
            run.warn(message.format(parameter=run.label("HEIGHT_FIELD")))
        if writer.guarded_count:
            message = tr(
                "{count} name(s) or code(s) start like a spreadsheet's formula, and got an apostrophe before them."
            )
            run.warn(message.format(count=writer.guarded_count))
        if self._projector:
            if writer.can_name_crs and not writer.has_named_crs:
                run.warn(tr("The format has no number for this grid, so the file names no CRS. Pass that on with it."))
            self._projector.log_zones()
        run.problems.report(run.feedback)

    def _settings(self) -> OutputSettings:
        code = self._projector.code(self._zone) if self._projector and self._zone is not None else None
        return OutputSettings(code, self._file_unit, self._encoding)

    def _points(self, batch: FeatureBatch) -> Iterator[tuple[int, SurveyPoint]]:
        """With their features' ids. Each point of a multipoint gets a line."""
        vertices = Vertices(batch.geometries, is_single_point(self.run.source.wkbType()))
        points, owner = vertices.points(), vertices.owner
        east, north = self._coordinates(batch, points, owner)
        heights = self._heights(batch, points[2], owner)
        names, codes = self._names(batch), _texts(batch, self._code_field)
        has_position = np.isfinite(east) & np.isfinite(north)
        self._record_lost_features(batch, names, owner, has_position)
        if self._height_field or self._has_z:
            no_height = Finding(np.isnan(heights) & has_position, tr("No height, so that column is empty."))
            self.run.problems.record(batch.ids[owner], [no_height])
        columns = [values[has_position].tolist() for values in (owner, batch.ids[owner], north, east, heights)]
        for index, feature_id, *north_east_height in zip(*columns):
            yield feature_id, SurveyPoint(names[index], codes[index], *north_east_height)

    def _heights(self, batch: FeatureBatch, z: Array, owner: Integers) -> Array:
        """In the file's unit."""
        if self._height_field:
            metres = unmarked(batch.numbers(self._height_field))[owner]
        else:
            metres = unmarked(z) * self._z_unit
        if (metres == 0).any():
            self._has_zero_heights = True
        if (np.abs(metres) > 0).any():
            self._has_other_heights = True
        return metres / self._file_unit

    def _names(self, batch: FeatureBatch) -> list[str]:
        """Running numbers if there is no field."""
        first_number = self._feature_count + 1
        self._feature_count += len(batch.ids)
        if self._name_field:
            return _texts(batch, self._name_field)
        return [str(number) for number in range(first_number, self._feature_count + 1)]

    def _record_lost_features(self, batch: FeatureBatch, names: list[str], owner: Integers, has_position: Mask) -> None:
        """Those without points, or with any point that has no position."""
        is_lost = np.ones(len(batch.ids), bool)
        is_lost[owner] = False
        is_lost[owner[~has_position]] = True
        self._failed += int(np.count_nonzero(is_lost))
        finding = Finding(is_lost, tr("No position, so not in the file."))
        self.run.problems.record(batch.ids, [finding], names if self._name_field else None)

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


def _texts(batch: FeatureBatch, field: str | None) -> list[str]:
    """Empty ones if there is no field."""
    if not field:
        return [""] * len(batch.ids)
    return [text_of(value) for value in batch.values(field)]

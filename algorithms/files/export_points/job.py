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
from ...common.bridge.compat import text_of
from ...common.bridge.vertices import Vertices
from ...common.crs.locator import Locator
from ...common.crs.site_units import stated_site_unit, unit_name
from ...common.jobs.grid_choice import is_taken_as_it_is, own_datum, read_datum, read_grid_for_layer
from ...common.jobs.job import Job
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import FeatureBatch, feature_batches, is_single_point
from ...common.running.options import FROM_LAYER
from ...common.running.run import Run
from ...common.writing.text_output import sum_up_export, writing_file
from .destination import export_destination
from .heights import ExportHeights
from .imported_grid import may_leave_imported_grid, other_grid_finding


class ExportJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        if QgsWkbTypes.geometryType(run.source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
            message = tr('{parameter} must hold points. "Extract vertices" makes them.')
            raise InputError(message.format(parameter=run.label("INPUT")))
        option = export_option(run.option("FORMAT"))
        self._writer = option.writer(run.decimals())
        self._path = export_destination(run, option)
        # "Boundary points" has its names in the field point.
        self._name_field = run.field_or("NAME_FIELD", "name") or run.field_or("NAME_FIELD", "point")
        self._code_field = run.field_or("CODE_FIELD", "code")
        self._heights = ExportHeights(run)
        self._encoding = self._read_encoding()

        self._projector: ZoneProjector | None = None
        self._locator: Locator | None = None
        self._file_unit = 1.0  # metres
        self._site_to_file = 1.0  # a factor for the coordinates of a site system
        self._may_leave_imported_grid = may_leave_imported_grid(run)
        if self._writer.takes_degrees:
            self._choose_datum()
        elif is_taken_as_it_is(run):
            self._choose_site_unit()
        else:
            self._choose_grid()

        for name in ("DATUM", "GRID_CRS"):  # they are needed in another thread, and may be given as layers
            run.assume(name, run.crs(name))
        self._zone: float | None = None
        self._feature_count = 0
        self._failed = 0

    def _read_encoding(self) -> str:
        encoding = self.run.text("ENCODING").strip() or self._writer.default_encoding
        try:
            "0".encode(encoding)
        except (LookupError, ValueError):
            message = tr("{parameter}: {value} is not a known encoding. Give one such as UTF-8 or GBK.")
            raise InputError(message.format(parameter=self.run.label("ENCODING"), value=encoding)) from None
        return encoding

    def _choose_datum(self) -> None:
        run = self.run
        datum = read_datum(run, own_datum(run) if run.option("GRID") != FROM_LAYER else None)
        run.feedback.pushInfo(tr("Latitudes and longitudes are on {datum}.").format(datum=datum.name))
        self._locator = run.locator(datum)

    def _choose_site_unit(self) -> None:
        unit = stated_site_unit(self.run.source.sourceCrs()) or 1.0
        if unit == 1 or not self._writer.is_in_metres:
            self._file_unit = unit
            return
        self._site_to_file = unit
        message = tr(
            "This format is in metres, so coordinates and heights were converted from the layer's unit: {unit}. To "
            "keep that unit, choose LandXML or PNEZD."
        )
        self.run.warn(message.format(unit=unit_name(unit)))

    def _choose_grid(self) -> None:
        self._projector = ZoneProjector(self.run, read_grid_for_layer(self.run))
        self._locator = self.run.locator(self._projector.datum)
        self._file_unit = abs(self._projector.grid.east_unit)

    def execute(self) -> dict[str, Any]:
        self._write()
        self._log()
        sum_up_export(self.run, self.run.features_read - self._failed)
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
        named_crss = (run.crs("GRID_CRS") if self._projector else None), run.crs("DATUM")
        self._heights.review(self._file_unit, next((crs for crs in named_crss if crs is not None), None))
        self._log_unit()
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

    def _log_unit(self) -> None:
        if self._file_unit == 1:
            return
        unit = unit_name(self._file_unit)
        if self._writer.is_in_metres:
            message = tr("This format is read as metres, but the grid's unit is: {unit}. Choose a grid in metres.")
            self.run.warn(message.format(unit=unit))
        elif not self._writer.names_unit:
            message = tr("The file cannot state its unit, so pass that on with it. Coordinates and heights: {unit}.")
            self.run.feedback.pushInfo(message.format(unit=unit))

    def _settings(self) -> OutputSettings:
        code = self._projector.code(self._zone) if self._projector and self._zone is not None else None
        return OutputSettings(code, self._file_unit, self._encoding)

    def _points(self, batch: FeatureBatch) -> Iterator[tuple[int, SurveyPoint]]:
        """With their features' ids. Each point of a multipoint gets a line."""
        vertices = Vertices(batch.geometries, is_single_point(self.run.source.wkbType()))
        points, owner = vertices.points(), vertices.owner
        metres = self._heights.metres(batch, owner, points[2])
        points[2] = self._heights.z_for_shift(points[2], metres)
        east, north = self._coordinates(batch, points, owner)
        heights = metres / self._file_unit
        names, codes = self._names(batch), _texts(batch, self._code_field)
        has_position = np.isfinite(east) & np.isfinite(north)
        self._record_lost_features(batch, names, owner, has_position)
        self._heights.note_missing(batch.ids[owner], np.isnan(heights) & has_position)
        columns = [values[has_position].tolist() for values in (owner, batch.ids[owner], north, east, heights)]
        for index, feature_id, *north_east_height in zip(*columns):
            yield feature_id, SurveyPoint(names[index], codes[index], *north_east_height)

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
            return points[0] * self._site_to_file, points[1] * self._site_to_file
        if self._projector is None:
            lon, lat, findings = self._locator.locate(*points)
            self.run.problems.record(batch.ids[owner], findings)
            return wrap_longitude(lon), lat
        _, _, east, north, _ = self._projector.whole(batch, self._locator, points, owner)
        if self._may_leave_imported_grid:
            self.run.problems.record(batch.ids[owner], [other_grid_finding(self.run, batch, owner, east, north)])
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

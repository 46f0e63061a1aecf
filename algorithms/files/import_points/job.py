"""The work of "Import survey points"."""

from __future__ import annotations

from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsWkbTypes

from ....core.files.reader import PointFile
from ....core.files.record import Coordinates, Record
from ....core.findings import Finding
from ....core.grids.unproject import Unprojector
from ....core.maths import Array
from ....core.messages import InputError, tr
from ...common.bridge.wkb import points_at
from ...common.jobs.grid_choice import own_datum, read_datum, read_grid
from ...common.jobs.job import Job
from ...common.jobs.stored_coordinates import require_zone
from ...common.jobs.zone_projector import ZoneProjector
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.output import Output

_ROWS_PER_BATCH = 2048


class ImportJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._path = Path(run.algorithm.parameterAsFile(run.parameters, "FILE", run.context))
        self._coordinates, self._output = Coordinates(run.option("COORDINATES")), Output(run)
        if not self._path.is_file():
            raise InputError(
                tr("{parameter}: there is no file {path}.").format(parameter=run.label("FILE"), path=self._path)
            )
        self._projector = ZoneProjector(run, read_grid(run)) if self._coordinates == Coordinates.GRID else None
        self._datum = self._projector.datum if self._projector else read_datum(run, fallback=own_datum(run))
        self._unprojector = self._projector and Unprojector(self._projector.grid, self._datum.area, self._datum.name)
        run.problems.ids_are_lines = True

    def execute(self) -> dict[str, Any]:
        run, output, failed = self.run, self._output, 0
        frame = self._unprojector or self._datum.area
        file = PointFile(
            self._path, self._coordinates, frame, run.text("COLUMNS"), run.text("ENCODING"), run.stop_if_cancelled
        )
        if self._projector and not file.layout.places["zone"]:
            require_zone(run, self._projector.grid)
        fields = output.add_columns(
            QgsFields(), "", self._columns([file.layout.titles[place] for place in file.layout.others])
        )
        with output.writing(fields, QgsWkbTypes.Type.Point, self._datum.crs):
            records = file.records()
            while some := list(islice(records, _ROWS_PER_BATCH)):
                features = self._features(some, fields)
                failed += sum(not feature.hasGeometry() for feature in features)
                output.add(features)
                run.progress(100 * some[-1].line / file.line_count)
        for note in file.notes:
            run.feedback.pushInfo(note)
        for warning in file.warnings:
            run.feedback.pushWarning(warning)
        if self._projector:
            self._projector.log_zones()
        run.problems.report(run.feedback)
        return {"OUTPUT": output.id, "FAILED": failed}

    def _columns(self, others: list[str]) -> list[Column]:
        if self._projector:
            position = [Column("north", tr("Northing")), Column("east", tr("Easting"))]
        else:
            position = [
                Column("lat", tr("Latitude (°)"), Kind.FINE),
                Column("lon", tr("Longitude (°)"), Kind.FINE),
                Column("lat_text", tr("Latitude as written"), Kind.TEXT),
                Column("lon_text", tr("Longitude as written"), Kind.TEXT),
            ]
        return [
            Column("name", tr("Name"), Kind.TEXT),
            Column("code", tr("Code"), Kind.TEXT),
            Column("height", tr("Height (m)")),
            *position,
            Column("line", tr("Line in the file"), Kind.INTEGER),
            Column("problem", tr("Problem"), Kind.TEXT),
            Column("raw", tr("The line, if it has a problem"), Kind.TEXT),
            *(Column(f"other {place}", "", Kind.TEXT, suffix=title) for place, title in enumerate(others)),
        ]

    def _features(self, records: list[Record], fields: QgsFields) -> list[QgsFeature]:
        lines = np.array([record.line for record in records])
        lon, lat, findings = self._positions(records)
        self.run.problems.record(lines, findings)
        problems = [""] * len(records)
        for finding in findings:
            for place in np.flatnonzero(finding.where).tolist() if finding.is_warning and not finding.key else []:
                problems[place] += " " + finding.message
        features = []
        for record, problem, point in zip(records, problems, points_at(*self._datum.from_greenwich(lon, lat))):
            problem = (record.problem + problem).strip()
            texts = () if self._projector else (record.north_text, record.east_text)
            values = (
                record.name,
                record.code,
                record.height,
                record.north,
                record.east,
                *texts,
                record.line,
                problem,
                problem and record.text,
                *record.others,
            )
            feature = QgsFeature(fields)
            feature.setAttributes([None if value == "" or value != value else value for value in values])
            feature.setGeometry(point)
            features.append(feature)
        return features

    def _positions(self, records: list[Record]) -> tuple[Array, Array, list[Finding]]:
        north, east, zone = np.array([(record.north, record.east, record.zone) for record in records]).T
        causes = np.array([record.cause for record in records])
        first = {record.cause: record.problem for record in reversed(records) if record.cause}
        findings = [Finding(causes == cause, problem, key=cause) for cause, problem in first.items()]
        if self._unprojector and self._projector:
            with np.errstate(all="ignore"):
                lon, lat, zone, more = self._unprojector.positions(east, north, zone)
            self._projector.note(zone)
            # A row that could not be read has its reason already.
            return lon, lat, findings + [one._replace(where=one.where & ~np.isnan(north)) for one in more]
        message = tr("Outside the area in which {datum} is used. Check DATUM, and the order of latitude and longitude.")
        outside = Finding(self._datum.area.degrees_outside(east, north) > 1, message.format(datum=self._datum.name))
        return east, north, [*findings, outside]

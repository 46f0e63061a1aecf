"""The work of "Import survey points"."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFields, QgsGeometry, QgsWkbTypes

from ....core.files.points.block import PointBlock
from ....core.files.registry import open_reader
from ....core.files.points.point_file import PointFile
from ....core.files.base.coordinates import Coordinates
from ....core.files.base.reader import Reader
from ....core.messages import tr
from ...common.bridge.wkb import points_at
from ...common.crs.vertical import like_markers, unmarked
from ...common.jobs.file_job import FileJob
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from .degrees_reading import DegreesReading, GeocentricReading
from .grid_reading import GridReading
from .reading import Placed, Reading, SiteReading
from .workbook import Workbook, is_workbook

_READINGS: dict[Coordinates, Callable[[Run, PointFile], Reading]] = {
    Coordinates.GRID: GridReading,
    Coordinates.DEGREES: DegreesReading,
    Coordinates.PACKED: DegreesReading,
    Coordinates.SITE: SiteReading,
    Coordinates.GEOCENTRIC: GeocentricReading,
}


class ImportJob(FileJob):
    def execute(self) -> dict[str, Any]:
        run, output, failed, reader = self.run, self._output, 0, self._open()
        file = PointFile(reader, Coordinates(run.option("COORDINATES")), run.text("COLUMNS"))
        reading = _READINGS[file.coordinates](run, file)
        fields = output.add_columns(
            QgsFields(), "", _columns(reading, file.layout.extra_titles())
        )
        output.label("name")
        geometries: list[QgsGeometry] = []
        with output.writing(fields, QgsWkbTypes.Type.PointZ if reading.has_z else QgsWkbTypes.Type.Point, reading.crs):
            for block in file.blocks():
                placed = reading.place(block)
                marked = np.where(np.isnan(unmarked(block.height)), block.height, placed.height)  # in any unit
                run.problems.record(block.line, [*block.findings(), *placed.findings, like_markers(marked)])
                z = output.storable_z(block.line, placed.x, placed.z) if reading.has_z else None
                geometries = points_at(placed.x, placed.y, z, geometries)
                output.add_rows(_rows(block, placed), geometries)
                failed += int(np.isnan(placed.x + placed.y).sum())
                run.progress(100 * block.line[-1] / max(reader.line_count, block.line[-1]))
        for note in reader.notes:
            run.feedback.pushInfo(note)
        if reader.skipped:
            message = tr("{count} {format} records that are no points, such as lines, were passed over.")
            run.feedback.pushInfo(message.format(count=reader.skipped, format=reader.format_name))
        for warning in reader.warnings:
            run.warn(warning)
        reading.finish()
        run.problems.report(run.feedback)
        return {"OUTPUT": output.id, "FAILED": failed}

    def _open(self) -> Reader:
        run = self.run
        if is_workbook(self._path):
            return Workbook(self._path, run.stop_if_cancelled).sheet(run.text("SHEET").strip())
        if run.given("SHEET"):
            run.warn(tr("{parameter} is not used: the file is no workbook.").format(parameter=run.label("SHEET")))
        return open_reader(self._path, run.text("ENCODING"), run.stop_if_cancelled)


def _columns(reading: Reading, others: list[str]) -> list[Column]:
    return [
        Column("name", tr("Name"), Kind.TEXT),
        Column("code", tr("Code"), Kind.TEXT),
        Column("height", tr("Height (m)")),
        *reading.columns,
        Column("line", tr("Line in the file"), Kind.INTEGER),
        Column("problem", tr("Problem"), Kind.TEXT),
        Column("raw", tr("The line, if it has a problem"), Kind.TEXT),
        *(Column(f"other {place}", "", Kind.TEXT, suffix=title) for place, title in enumerate(others)),
    ]


def _rows(block: PointBlock, placed: Placed) -> Iterator[tuple[Any, ...]]:
    problems = list(block.problem)
    for finding in placed.findings:
        for place in np.flatnonzero(finding.where).tolist() if finding.is_warning and not finding.key else []:
            problems[place] = f"{problems[place]} {finding.message}".lstrip()
    raw = [problem and text for problem, text in zip(problems, block.text)]
    name, code, *texts = (
        [text or None for text in column] for column in (block.name, block.code, problems, raw, *block.extras)
    )
    return zip(name, code, as_attributes(placed.height, Kind.LENGTH), *placed.values, block.line.tolist(), *texts)

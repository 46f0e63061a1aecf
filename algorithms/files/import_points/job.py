"""The work of "Import survey points"."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsGeometry, QgsWkbTypes

from ....core.files.base.reader import Reader
from ....core.files.points.block import PointBlock
from ....core.files.points.point_file import PointFile
from ....core.files.registry import open_reader
from ....core.files.text.code_pages import UnclearEncoding
from ....core.findings import Finding
from ....core.messages import InputError, tr
from ...common.bridge.wkb import points_at
from ...common.jobs.file_job import FileJob
from ...common.jobs.point_files import log_reading, open_point_file
from ...common.running.run import Cancelled, Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from .advice import ImportAdviser
from .reading import ImportedPoints, Reading, as_texts
from .shape_outputs import ShapeOutputs
from .trial import start_reading


class ImportJob(FileJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._shapes = ShapeOutputs(run, self._path.stem)

    def execute(self) -> dict[str, Any]:
        reader = self._open_with_advice()
        file, reading = self._start(reader)
        return self._finish(file, reading, self._write(file, reading))

    def _start(self, reader: Reader) -> tuple[PointFile, Reading]:
        run = self.run
        self._shapes.examine(reader)
        adviser = ImportAdviser(run, reader)
        try:
            file, reading = start_reading(run, reader)
        except Cancelled:
            raise
        except InputError as error:
            raise InputError(adviser.completed(str(error))) from error
        if advice := adviser.on_first_rows():
            run.warn(advice)
        return file, reading

    def _finish(self, file: PointFile, reading: Reading, failed: int) -> dict[str, Any]:
        """After the points, of which `failed` have no position."""
        run = self.run
        shape_layers = self._shapes.write(file, reading)
        log_reading(run, file.reader)
        reading.finish()
        run.problems.report(run.feedback)
        return {"OUTPUT": self._output.id, **shape_layers, "FAILED": failed + self._shapes.failed}

    def _write(self, file: PointFile, reading: Reading) -> int:
        """Returns the number of rows without a point."""
        output = self._output
        fields = output.add_columns(QgsFields(), "", _columns(reading, file.layout.extra_titles()))
        output.label("name")
        failed = 0
        geometries: list[QgsGeometry] = []
        with output.writing(fields, QgsWkbTypes.Type.PointZ if reading.has_z else QgsWkbTypes.Type.Point, reading.crs):
            for block, points in self._points(file, reading):
                z = output.storable_z(block.line, points.x, points.z) if reading.has_z else None
                geometries = points_at(points.x, points.y, z, geometries)
                output.add_rows(_rows(block, points), geometries)
                failed += int(np.count_nonzero(np.isnan(points.x) | np.isnan(points.y)))
        return failed

    def _points(self, file: PointFile, reading: Reading) -> Iterator[tuple[PointBlock, ImportedPoints]]:
        """A pass through the file. What is doubtful is recorded."""
        for block in file.blocks() if file.reader.has_points else ():
            points = reading.points(block)
            findings = [*block.findings(), *points.findings, reading.odd_heights(block, points)]
            self.run.problems.record(block.line, findings)
            yield block, points
            self.run.progress(100 * block.line[-1] / max(file.reader.line_count, block.line[-1]))

    def _open_with_advice(self) -> Reader:
        try:
            return open_point_file(self.run, self._path)
        except UnclearEncoding as error:
            if not error.possible:
                raise
            # The numbers are the same in all of them, so what else the file needs can be said at once.
            reader = open_reader(self._path, error.possible[0], self.run.stop_if_cancelled)
            raise InputError(ImportAdviser(self.run, reader).completed(str(error))) from error


def _columns(reading: Reading, extra_titles: list[str]) -> list[Column]:
    return [
        Column("name", tr("Name"), Kind.TEXT),
        Column("code", tr("Code"), Kind.TEXT),
        Column("height", tr("Height (m)")),
        *reading.columns,
        Column("line", tr("Line in the file"), Kind.INTEGER),
        Column("problem", tr("Problem"), Kind.TEXT),
        Column("raw", tr("The line, if it has a problem"), Kind.TEXT),
        *(Column(f"other {index}", "", Kind.TEXT, suffix=title) for index, title in enumerate(extra_titles)),
    ]


def _rows(block: PointBlock, points: ImportedPoints) -> Iterator[tuple[Any, ...]]:
    """In the order of `_columns`."""
    problems = row_problems(block, points.findings)
    raw_lines = [text if problem else "" for problem, text in zip(problems, block.text)]
    return zip(
        as_texts(block.name),
        as_texts(block.code),
        as_attributes(points.height, Kind.LENGTH),
        *points.values,
        block.line.tolist(),
        as_texts(problems),
        as_texts(raw_lines),
        *map(as_texts, block.extras),
    )


def row_problems(block: PointBlock, findings: list[Finding]) -> list[str]:
    problems = list(block.problem)
    for finding in findings:
        # A finding with a key quotes one row's values, which would be wrong in the others.
        if finding.is_warning and not finding.key:
            for index in np.flatnonzero(finding.where).tolist():
                problems[index] = f"{problems[index]} {finding.message}".lstrip()
    return problems

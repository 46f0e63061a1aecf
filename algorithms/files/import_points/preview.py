"""The import without its layers: what it reads, where the points land, and what it doubts."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingUtils

from ....core.area import Area, Span
from ....core.files.base.coordinates import Coordinates
from ....core.files.base.reader import Reader, RecordReader
from ....core.files.base.table_reader import SheetReader, TableReader
from ....core.files.points.number_kinds import NumberKind, number_kind
from ....core.files.points.point_file import PointFile
from ....core.files.tables.layout import Layout, UnclearColumns
from ....core.files.tables.rows import Row
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.shapes.shape import ShapeKind
from ....core.transformations.step import through
from ....core.transformations.systems import PROJECTED, SITE
from ...common.crs.definitions import label_of, wkt_of
from ...common.crs.frames import frame_of, from_geometry, kind_of
from ...common.jobs.point_files import stated_crs
from ...common.reading.workbook import Workbook, is_workbook
from ...common.running.run import Cancelled, Run
from .job import ImportJob, row_problems
from .reading import Reading

_SHOWN_ROWS = 100
_MOST_MARKS = 2000
_SHAPE_PARAMETERS = {ShapeKind.LINE: "LINES", ShapeKind.POLYGON: "POLYGONS"}


class Landing(NamedTuple):
    """The CRS is text, since a CRS dies with the thread that made it."""

    crs: str  # its code, or WKT; empty for none
    crs_label: str
    area: Area | None  # in degrees; None for a site system
    box: Array  # rows of x and y: the least and the greatest
    marks: Array  # rows of x and y: the points, or an even choice of them


@dataclass
class FilePreview:
    """It is filled as far as the file can be read."""

    sheets: list[str] = field(default_factory=list)
    format_name: str = ""
    notes: list[str] = field(default_factory=list)  # the encoding, the delimiter, the sheet
    stated_crs: str = ""  # its label
    states_grid: bool = False
    numbers: NumberKind | None = None
    is_table: bool = False  # so that any column may have any role
    has_open_order: bool = False  # fixed columns, but north or east may come first
    shape_parameters: list[str] = field(default_factory=list)  # LINES and POLYGONS, if the file has such
    rows: list[Row] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    roles: list[str] = field(default_factory=list)
    problems: dict[int, str] = field(default_factory=dict)  # of `rows`, by their lines
    error: str = ""
    column_options: list[str] | None = None  # values of COLUMNS to choose from, if the error is about the columns
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    landing: Landing | None = None
    is_whole: bool = False  # the rest is known only then
    point_count: int = 0
    failed: int = 0
    shape_counts: dict[str, int] = field(default_factory=dict)
    skipped_count: int = 0
    skipped_kinds: str = ""


class PreviewJob(ImportJob):
    """Give the outputs as memory layers. The points are not written."""

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._preview = FilePreview()

    def preview(self, is_system_chosen: bool, tell_of_start: Callable[[FilePreview], None]) -> FilePreview:
        """Without a system it reads the first rows only. `tell_of_start` gets those before the rest is read."""
        preview = self._preview
        try:
            if is_workbook(self._path):
                preview.sheets = Workbook(self._path, self.run.stop_if_cancelled).sheet_names()
            reader = self._open_with_advice()
            self._describe(reader)
            if is_system_chosen:
                self._read(reader, tell_of_start)
        except Cancelled:
            raise
        except InputError as error:
            preview.error = str(error)
            if isinstance(cause := error.__cause__, UnclearColumns):
                preview.column_options = cause.options
                preview.roles = ["" if role in ("north", "east") else role for role in preview.roles]
        preview.warnings = self._warnings()
        return preview

    def _describe(self, reader: Reader) -> None:
        preview, crs, columns = self._preview, stated_crs(self.run, reader.metadata), self.run.text("COLUMNS")
        preview.format_name, preview.notes = _format_name(reader), list(reader.notes)
        preview.stated_crs, preview.states_grid = "" if crs is None else label_of(crs), kind_of(crs) == PROJECTED
        preview.numbers = number_kind(reader, columns)
        preview.is_table = reader.table is not None
        preview.has_open_order = not preview.is_table and type(reader).use_columns is not RecordReader.use_columns
        preview.shape_parameters = [name for kind, name in _SHAPE_PARAMETERS.items() if kind in reader.shape_kinds]
        preview.titles = list(reader.table.titles) if reader.table else []
        preview.rows = _first_rows(reader)
        with suppress(InputError):  # the reading itself will say why
            self._note_layout(PointFile(reader.unread_copy(), Coordinates(self.run.option("COORDINATES")), columns))

    def _note_layout(self, file: PointFile) -> None:
        self._preview.rows, self._preview.roles = _first_rows(file.reader), list(file.layout.roles)
        if file.reader.table is None:
            self._preview.titles = _titles_of_records(file.layout)

    def _read(self, reader: Reader, tell_of_start: Callable[[FilePreview], None]) -> None:
        preview = self._preview
        file, reading = self._start(reader)
        self._note_layout(file)
        tell_of_start(replace(preview, warnings=self._warnings(), problems={}))

        extent, failed = _PointExtent(reading, reader.line_count), 0
        for block, points in self._points(file, reading):
            if block.line[0] <= preview.rows[-1].line:
                preview.problems.update(zip(block.line.tolist(), row_problems(block, points.findings)))
            placed = extent.add(points.x, points.y)
            preview.point_count += placed
            failed += len(block) - placed
        results = self._finish(file, reading, failed)
        self._note_shapes(results, extent)
        preview.skipped_count, preview.skipped_kinds = len(reader.skipped), reader.skipped.describe()
        preview.failed, preview.landing, preview.is_whole = results["FAILED"], extent.landing(), True
        preview.remarks = self.run.problems.messages(warnings=False)

    def _note_shapes(self, results: dict[str, Any], extent: _PointExtent) -> None:
        for name in filter(results.get, _SHAPE_PARAMETERS.values()):
            layer = QgsProcessingUtils.mapLayerFromString(results[name], self.run.context)
            self._preview.shape_counts[name] = layer.featureCount()
            if self._preview.point_count:
                continue
            for feature in layer.getFeatures():
                vertices = [(vertex.x(), vertex.y()) for vertex in feature.geometry().vertices()]
                extent.add(*np.array(vertices).reshape(-1, 2).T)

    def _warnings(self) -> list[str]:
        return [warning.text for warning in self.run.feedback.warnings]


class _PointExtent:
    def __init__(self, reading: Reading, line_count: int) -> None:
        self._crs, self._span = reading.crs, Span()
        self._is_site = kind_of(self._crs) == SITE
        self._to_degrees = [] if self._is_site else [*from_geometry(self._crs), *frame_of(self._crs).to_degrees()]
        self._stride = line_count // _MOST_MARKS + 1
        self._marks: list[Array] = []

    def add(self, x: Array, y: Array) -> int:
        """Returns how many of them have a position."""
        xy = np.array([x, y])[:, np.isfinite(x + y)]
        if xy.size:
            # The outermost are kept, so that a stray point shows.
            kept = np.unique([*range(0, xy.shape[1], self._stride), *xy.argmin(axis=1), *xy.argmax(axis=1)])
            self._marks.append(xy[:, kept])
        return int(xy.shape[1])

    def landing(self) -> Landing | None:
        if not self._marks:
            return None
        marks, crs = np.hstack(self._marks), self._crs
        if not self._is_site:
            self._span.add(*through(self._to_degrees, np.vstack([marks, np.zeros(marks.shape[1])]))[:2])
        box = np.column_stack([marks.min(axis=1), marks.max(axis=1)])
        if not crs.isValid():
            return Landing("", "", None, box, marks)
        return Landing(crs.authid() or f"WKT:{wkt_of(crs)}", label_of(crs), self._span.area(), box, marks)


def _first_rows(reader: Reader) -> list[Row]:
    """Also those of a table that have no coordinates."""
    return (reader.table.rows if reader.table else reader.unread_copy().first_rows())[:_SHOWN_ROWS]


def _titles_of_records(layout: Layout) -> list[str]:
    return ["" if role else title for role, title in zip(layout.roles, layout.titles)]


def _format_name(reader: Reader) -> str:
    if isinstance(reader, SheetReader):
        return tr("Workbook")
    if isinstance(reader, TableReader):
        return "CASS" if reader.may_be_cass and reader.table.header is None else "CSV"
    return reader.format_name

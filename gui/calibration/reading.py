"""Files and layers into the work, read by the same code as in "Fit transformation"."""

from __future__ import annotations

import math
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsVectorLayer

from ...algorithms.common.jobs.point_files import open_point_file
from ...algorithms.common.running.run import Run
from ...algorithms.transformations.fit.file_sides import FileSide, columns_of_both_sides
from ...algorithms.transformations.fit.pairing import FromLayers, partners_by_name
from ...algorithms.transformations.fit.sides import SidePoints
from ...core.files.base.reader import Reader
from ...core.files.tables.rows import padded
from ...core.messages import InputError, tr
from ...core.number_text import parse_number
from ...core.transformations.systems import GEOGRAPHIC
from .tool_input import crs_parameters, new_run, warnings_of
from .work import EAST, EMPTY, HEIGHT, NORTH, SIDES, SOURCE, TARGET, Cells, PointPair, Work, WorkSide, cell_text

_SIDE_NAMES = "SOURCE", "TARGET"
TITLE_JOINT = " + "  # between the columns of degrees, minutes and seconds
_AXES = "north", "east", "height"


class FileChoice(NamedTuple):
    path: Path
    columns: str = ""  # as COLUMNS; empty if the titles or the format tell
    side: int | None = None  # of a file that has only one
    sheet: str = ""


def reader_of(choice: FileChoice) -> Reader:
    run = new_run({"FILE": str(choice.path), "SHEET": choice.sheet})
    reader = open_point_file(run, run.file("FILE"))
    if not reader.has_points:
        raise InputError(tr("The file holds only lines or polygons. Choose one with the common points."))
    return reader


def column_titles(reader: Reader) -> list[str]:
    """No two are the same. A format with fixed columns has none."""
    titles = padded(reader.table.titles, reader.table.column_count) if reader.table else []
    titles = [" ".join(title.replace("+", " ").split()) for title in titles]
    return [
        title if title and titles.count(title) == 1 else f"{title} [{number}]".strip()
        for number, title in enumerate(titles, 1)
    ]


def with_file(work: Work, choice: FileChoice, reader: Reader) -> Work:
    """A file with both sides replaces the table. One with a single side replaces that, and is matched by name."""
    if choice.side is not None:
        return _with_one_side(work, choice, choice.side, reader)
    run = _file_run(work)
    columns = columns_of_both_sides(reader, choice.columns)
    by_line: dict[int, PointPair] = {}
    for side in SIDES:
        file_side = FileSide(run, _SIDE_NAMES[side], reader, columns[side], is_alone=False)
        points, work = file_side.read(), work.with_side(side, _side_of(file_side, reader))
        for line, name, cells in zip(points.lines, points.names, _cells_of(points, file_side)):
            by_line[line] = by_line.get(line, PointPair(name)).with_cells(side, cells)
    return _with_new_pairs(work, choice.path.stem, [by_line[line] for line in sorted(by_line)], _warnings(run))


def with_layers(work: Work, layers: tuple[QgsVectorLayer, QgsVectorLayer], name_fields: tuple[str, str]) -> Work:
    """Only the points that both layers have: a survey has many more than its control."""
    if layers[SOURCE] is layers[TARGET]:
        raise InputError(tr('Choose two different layers. Open a table that has both sides with "File…".'))
    names = dict(zip(("NAME_FIELD", "TARGET_NAME_FIELD"), name_fields))
    run = new_run({"INPUT": layers[SOURCE], "TARGET": layers[TARGET], **names})
    try:
        points, source, target = FromLayers(run).paired()
    finally:
        run.release()
    if not points.matched.any():
        raise InputError(tr("The two layers have no point name in common. Check the fields of the names."))
    rows = zip(points.names, points.source.T.tolist(), points.target.T.tolist(), points.matched)
    pairs = [PointPair(name, _as_cells(one), _as_cells(other)) for name, one, other, is_matched in rows if is_matched]
    work = work._replace(source=WorkSide().with_crs(source.crs), target=WorkSide().with_crs(target.crs))
    return _with_new_pairs(work, layers[SOURCE].name(), pairs, _warnings(run))


def _with_one_side(work: Work, choice: FileChoice, side: int, reader: Reader) -> Work:
    if reader.metadata.crs or reader.metadata.unit:  # what the file states goes before the CRS of the last points
        work = work.with_side(side, WorkSide())
    run = _file_run(work)
    file_side = FileSide(run, _SIDE_NAMES[side], reader, choice.columns, is_alone=True)
    points = file_side.read()
    cells = _cells_of(points, file_side)
    kept = [pair for pair in work.pairs if pair.has_position(1 - side)]
    partners = partners_by_name(run, [pair.name for pair in kept], points.names)
    pairs = [pair.with_cells(side, cells[index] if index >= 0 else EMPTY) for pair, index in zip(kept, partners)]
    unpaired = sorted(set(range(len(cells))) - set(partners))
    pairs += [PointPair(points.names[index]).with_cells(side, cells[index]) for index in unpaired]
    pairs.sort(key=lambda pair: not pair.has_both_sides)
    warnings = (*(work.reading_warnings if kept else ()), *_warnings(run))
    name = work.name if kept and work.name and side == TARGET else choice.path.stem
    return _with_new_pairs(work.with_side(side, _side_of(file_side, reader)), name, pairs, warnings)


def _with_new_pairs(work: Work, name: str, pairs: list[PointPair], warnings: tuple[str, ...]) -> Work:
    if not any(pair.source[HEIGHT] or pair.target[HEIGHT] for pair in pairs):
        work = work._replace(height_model="none", geoid="")
    return work._replace(name=name, pairs=tuple(pairs), reading_warnings=tuple(dict.fromkeys(warnings)))


def _file_run(work: Work) -> Run:
    run = new_run(crs_parameters(work))
    run.problems.ids_are_lines = True
    return run


def _warnings(run: Run) -> tuple[str, ...]:
    run.problems.report(run.feedback)
    return tuple(warnings_of(run))


def _side_of(file_side: FileSide, reader: Reader) -> WorkSide:
    titles = column_titles(reader)
    indices = (file_side.layout.indices[axis] if titles else [] for axis in _AXES)
    north, east, height = (TITLE_JOINT.join(titles[index] for index in one if index < len(titles)) for one in indices)
    return WorkSide(titles=(north, east, height)).with_crs(file_side.crs)


def _as_cells(point: list[float]) -> Cells:
    east, north, height = map(cell_text, point)
    return north, east, height


def _cells_of(points: SidePoints, file_side: FileSide) -> list[Cells]:
    """What could not be read stays as it was written: to be mended, or to be read in another CRS."""
    rows, are_angles = [], file_side.frame.system.kind == GEOGRAPHIC
    for point, (east, north, height) in zip(points.points.T.tolist(), points.texts):
        cells = _as_cells(point)
        # Numbers that the reader refused have slipped out of their columns, and must not come back.
        if not cells[NORTH] and (are_angles or _is_no_number(north) or _is_no_number(east)):
            rows.append((north, east, cells[HEIGHT] or height))
        else:
            rows.append((cells[NORTH], cells[EAST], height) if _is_no_number(height) else cells)
    return rows


def _is_no_number(text: str) -> bool:
    return math.isnan(parse_number(text))

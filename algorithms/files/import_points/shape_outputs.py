"""The outputs LINES and POLYGONS. Their vertices go through the same `Reading` as the points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsGeometry, QgsWkbTypes

from ....core.files.base.reader import Reader
from ....core.files.linework.vertex_rows import vertex_rows
from ....core.files.points.block import PointBlock
from ....core.files.points.point_file import PointFile
from ....core.files.tables.rows import batched
from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.shapes.shape import Shape, ShapeKind
from ...common.bridge.wkb import LINE, POLYGON, Part, geometry_of
from ...common.crs.vertical import like_markers, unmarked
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.output import Output
from .reading import Reading

_PARAMETERS = {ShapeKind.LINE: "LINES", ShapeKind.POLYGON: "POLYGONS"}
_MOST_VERTICES = 10_000_000  # of one output
_MOST_RINGS = 1000  # of one polygon; each is compared with the others
_VERTICES_PER_BATCH = 8192


@dataclass
class _Contents:
    """What decides a layer's geometry type."""

    count: int = 0
    has_z: bool = False
    is_multi: bool = False


class ShapeOutputs:
    def __init__(self, run: Run, title: str) -> None:
        self._run = run
        self._outputs = {kind: Output(run, name) for kind, name in _PARAMETERS.items() if run.given(name)}
        self._contents: dict[ShapeKind, _Contents] = {}
        self.failed = 0
        for output in self._outputs.values():
            output.title = f"{title}: {run.algorithm.parameterDefinition(output.name).description()}"
            output.is_geometry_the_result = True
            output.label("name")

    def examine(self, reader: Reader) -> None:
        """Before anything is written, and before any question about the grid, so that one run tells all."""
        run = self._run
        for kind, name in _PARAMETERS.items():
            if kind in self._outputs:
                self._contents[kind] = self._contents_of(reader, kind)
                if not self._contents[kind].count:
                    run.warn(tr("{parameter} is empty: the file has none.").format(parameter=run.label(name)))
            elif kind in reader.shape_kinds:
                message = tr("The file holds lines or polygons that were not imported. To get them, set {parameter}.")
                run.warn(message.format(parameter=run.label(name)))

    def write(self, file: PointFile, reading: Reading) -> dict[str, str]:
        """Returns the layers, by their parameters."""
        for kind, output in self._outputs.items():
            layer = _ShapeLayer(self._run, output, kind, self._contents[kind])
            self.failed += layer.write(file, reading)
        return {output.name: output.id for output in self._outputs.values()}

    def _contents_of(self, reader: Reader, kind: ShapeKind) -> _Contents:
        contents, vertex_count = _Contents(), 0
        for shape in reader.shapes(kind):
            self._run.stop_if_cancelled()
            contents.count += 1
            contents.has_z |= any(np.isfinite(path[:, 2]).any() for path in shape.paths)
            contents.is_multi |= len(shape.paths) > 1
            vertex_count += sum(map(len, shape.paths))
            if vertex_count > _MOST_VERTICES:
                message = tr("{parameter} would have more than {limit} vertices. Divide the file.")
                raise InputError(message.format(parameter=self._run.label(_PARAMETERS[kind]), limit=_MOST_VERTICES))
            if kind is ShapeKind.POLYGON and len(shape.paths) > _MOST_RINGS:
                message = tr("The polygon in line {line} has more than {limit} rings. Divide it.")
                raise InputError(message.format(line=shape.line, limit=_MOST_RINGS))
        return contents


class _ShapeLayer:
    def __init__(self, run: Run, output: Output, kind: ShapeKind, contents: _Contents) -> None:
        self._run, self._output, self._kind, self._contents = run, output, kind, contents

    def write(self, file: PointFile, reading: Reading) -> int:
        """Returns the number of shapes without a geometry."""
        output, failed = self._output, 0
        with output.writing(output.add_columns(QgsFields(), "", _columns()), self._wkb_type(), reading.crs):
            for shapes in _batches(file.reader.shapes(self._kind)):
                vertices, warnings = self._placed(shapes, file, reading)
                geometries = list(map(self._geometry, shapes, vertices))
                output.add_rows(map(_row, shapes, warnings), geometries)
                self._record_problems(shapes)
                failed += sum(map(QgsGeometry.isNull, geometries))
                self._run.progress(100 * output.written / self._contents.count)
        return failed

    def _wkb_type(self) -> Any:
        wkb_type = QgsWkbTypes.Type.LineString if self._kind is ShapeKind.LINE else QgsWkbTypes.Type.Polygon
        if self._contents.is_multi:
            wkb_type = QgsWkbTypes.multiType(wkb_type)
        return QgsWkbTypes.addZ(wkb_type) if self._contents.has_z else wkb_type

    def _placed(self, shapes: list[Shape], file: PointFile, reading: Reading) -> tuple[list[Array], list[list[str]]]:
        """For each shape: its vertices as rows of x, y and z in the layer's CRS, and the warnings about them."""
        sizes = [sum(map(len, shape.paths)) for shape in shapes]
        owners = np.repeat(np.arange(len(shapes)), sizes)
        lines = np.array([shape.line for shape in shapes])[owners]
        xyz = np.empty((len(owners), 3))
        findings: dict[str, Finding] = {}  # over all the vertices, so that a shape counts once
        start = 0
        for batch in batched(row for shape in shapes for path in shape.paths for row in vertex_rows(shape, path)):
            self._run.stop_if_cancelled()
            block = PointBlock(batch, file.layout, file.coordinates, None)
            points, rows = reading.points(block), slice(start, start + len(block))
            # Points in degrees have their heights, in metres, only in a field. Vertices have no fields.
            xyz[rows] = np.column_stack([points.x, points.y, points.z if reading.has_z else points.height])
            heights = np.where(np.isnan(unmarked(block.height)), block.height, points.height)
            for finding in (*block.findings(), *points.findings, like_markers(heights)):
                if finding.where.any():
                    nowhere = finding._replace(where=np.zeros(len(owners), bool))
                    findings.setdefault(finding.key or finding.message, nowhere).where[rows] |= finding.where
            start = rows.stop
        self._run.problems.record(lines, findings.values())
        if self._contents.has_z:
            xyz[:, 2] = self._output.storable_z(lines, xyz[:, 0], xyz[:, 2])

        warnings: list[list[str]] = [[] for _ in shapes]
        for finding in findings.values():
            for owner in np.unique(owners[finding.where]).tolist() if finding.is_warning else ():
                warnings[owner].append(finding.message)
        return np.split(xyz, np.cumsum(sizes)[:-1]), warnings

    def _geometry(self, shape: Shape, xyz: Array) -> QgsGeometry:
        """None of it, if a vertex has no place."""
        if not shape.paths or not np.isfinite(xyz[:, :2]).all():
            return QgsGeometry()
        has_z, is_multi = self._contents.has_z, self._contents.is_multi
        paths = np.split(xyz if has_z else xyz[:, :2], np.cumsum([len(path) for path in shape.paths])[:-1])
        if self._kind is ShapeKind.LINE:
            return geometry_of([Part(LINE, [path]) for path in paths], has_z, multi=is_multi)
        geometry = geometry_of(_polygons(paths), has_z, multi=is_multi)
        if not geometry.isGeosValid():
            shape.problems["invalid"] = tr("The boundary crosses or touches itself. Check the order of its points.")
        return geometry

    def _record_problems(self, shapes: list[Shape]) -> None:
        for shape in shapes:
            findings = [Finding(np.ones(1, bool), text, key=f"shape: {key}") for key, text in shape.problems.items()]
            self._run.problems.record(np.array([shape.line]), findings, [shape.name[:60]])


def _polygons(rings: list[Array]) -> list[Part]:
    """A ring inside another is its hole, and a ring inside a hole is an island."""
    if len(rings) == 1:
        return [Part(POLYGON, rings)]
    areas = [geometry_of([Part(POLYGON, [ring[:, :2]])], multi=False) for ring in rings]
    larger: list[int] = []
    parts: dict[int, Part] = {}  # by their outer rings
    for index in sorted(range(len(rings)), key=lambda index: -areas[index].area()):
        box = areas[index].boundingBox()
        near = (other for other in reversed(larger) if areas[other].boundingBox().contains(box))
        around = next((other for other in near if areas[other].contains(areas[index])), None)
        if around is not None and around in parts:
            parts[around].paths.append(rings[index])
        else:
            parts[index] = Part(POLYGON, [rings[index]])
        larger.append(index)
    return [parts[index] for index in sorted(parts)]


def _batches(shapes: Iterator[Shape]) -> Iterator[list[Shape]]:
    batch, size = [], 0
    for shape in shapes:
        batch.append(shape)
        size += 1 + sum(map(len, shape.paths))
        if size >= _VERTICES_PER_BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _columns() -> list[Column]:
    return [
        Column("name", tr("Name"), Kind.TEXT),
        Column("code", tr("Code"), Kind.TEXT),
        Column("line", tr("Line in the file"), Kind.INTEGER),
        Column("problem", tr("Problem"), Kind.TEXT),
    ]


def _row(shape: Shape, warnings: list[str]) -> list[Any]:
    problem = " ".join([*shape.problems.values(), *warnings])
    return [shape.name or None, shape.code or None, shape.line, problem or None]

"""The work of "Import land-boundary file"."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsGeometry, QgsWkbTypes

from ....core.files.boundaries.parcel import Parcel
from ....core.files.boundaries.reader import BoundaryFile, open_text
from ....core.findings import Finding
from ....core.grids.unproject import Positions, Unprojector
from ....core.grids.zones import PREFIX
from ....core.maths import Array, Integers
from ....core.messages import InputError, tr
from ....core.parcels.assembly import stated_number
from ...common.jobs.file_job import FileJob
from ...common.jobs.grid_choice import read_grid
from ...common.jobs.placement import Placer
from ...common.jobs.zone_projector import ZoneProjector
from ...common.writing.columns import Column, Kind
from .file_grid import settle_datum, settle_zone, warn_of_unapplied_header
from .shapes import Ring, shape_of

_CORNERS_PER_BATCH = 8192


class ImportBoundariesJob(FileJob):
    _is_swapped = False

    def execute(self) -> dict[str, Any]:
        run = self.run
        file = BoundaryFile(open_text(self._path, run.text("ENCODING"), run.stop_if_cancelled))
        self._settle_grid(file)
        self._are_lines = all(parcel.is_open_line for parcel in file.parcels())
        self._placer.choose_zone(self._positions(*self._east_north(parcels)).zone for parcels in _batches(file))
        failed = self._write(file)
        self._projector.log_zones()
        run.problems.report(run.feedback)
        return {"OUTPUT": self._output.id, "FAILED": failed}

    def _write(self, file: BoundaryFile) -> int:
        """Returns the number of parcels without a geometry."""
        output, failed = self._output, 0
        fields = output.add_columns(QgsFields(), "", _columns())
        output.is_geometry_the_result = True
        output.label("parcel")
        kind = QgsWkbTypes.Type.MultiLineString if self._are_lines else QgsWkbTypes.Type.MultiPolygon
        with output.writing(fields, kind, self._placer.crs):
            for parcels in _batches(file):
                geometries, problems = self._shapes(parcels)
                output.add_rows(map(_row, parcels, problems), geometries)
                failed += sum(map(QgsGeometry.isNull, geometries))
                self.run.progress(100 * parcels[-1].line / file.line_count)
        return failed

    def _settle_grid(self, file: BoundaryFile) -> None:
        run, first_parcels = self.run, next(_batches(file), None)
        if first_parcels is None:
            raise InputError(tr("The file holds no parcels."))
        self._is_swapped = _look_swapped(*self._east_north(first_parcels))
        if self._is_swapped:
            message = tr(
                "The axes look swapped: the file has the easting before the northing. They were exchanged; check "
                "the result."
            )
            run.warn(message)
        east, _ = self._east_north(first_parcels)
        settle_datum(run, file.header)
        settle_zone(run, file.header, east)
        warn_of_unapplied_header(run, file.header)
        self._projector = ZoneProjector(run, read_grid(run))
        grid, datum = self._projector.grid, self._projector.datum
        self._unprojector = Unprojector(grid, datum.area, datum.name)
        self._placer = Placer(run, datum, self._projector)
        self._stated_zone = file.header.zone() if grid.fixed_zone is None else None

    def _east_north(self, parcels: list[Parcel]) -> tuple[Array, Array]:
        corners = [corner for parcel in parcels for ring in parcel.rings for corner in ring]
        first, second = np.array(corners).reshape(-1, 2).T
        return (first, second) if self._is_swapped else (second, first)

    def _positions(self, east: Array, north: Array) -> Positions:
        """An easting without a prefix among others with one is in the header's zone."""
        zones = np.where(east < PREFIX, self._stated_zone, np.nan) if self._stated_zone else None
        with np.errstate(all="ignore"):
            return self._unprojector.positions(east, north, zones)

    def _shapes(self, parcels: list[Parcel]) -> tuple[list[QgsGeometry], list[str]]:
        """Each parcel's geometry, and the text of its field `problem`."""
        east, north = self._east_north(parcels)
        found = self._positions(east, north)
        self._projector.note(found.zone)
        owner = np.repeat(np.arange(len(parcels)), [sum(map(len, parcel.rings)) for parcel in parcels])
        corner_lines = np.array([parcel.line for parcel in parcels])[owner]
        self.run.problems.record(corner_lines, found.findings)
        problems = _warnings_by_parcel(found.findings, owner, len(parcels))

        x, y = self._placer.place(corner_lines, found, (east, north))
        if self._projector.grid.writes_prefix:
            east = east % PREFIX
        rings = _rings(parcels, Ring(np.column_stack([x, y]), np.column_stack([east, north]), found.zone))
        geometries = []
        for parcel, own_problems in zip(parcels, problems):
            geometry, warnings = shape_of(parcel, list(islice(rings, len(parcel.rings))), self._are_lines)
            findings = [Finding(np.ones(1, bool), text, key=kind) for kind, text in warnings.items()]
            self.run.problems.record(np.array([parcel.line]), findings)
            own_problems += warnings.values()
            geometries.append(geometry)
        return geometries, [" ".join(texts) for texts in problems]


def _look_swapped(east: Array, north: Array) -> bool:
    """In China a northing has seven digits, and an easting six or eight."""
    is_like_northing = (east > 1e6) & (east < 1e7)
    is_like_easting = ((north > 0) & (north < 1e6)) | (north > 1e7)
    return bool(np.count_nonzero(is_like_northing & is_like_easting) > len(east) / 2)


def _warnings_by_parcel(findings: list[Finding], owner: Integers, count: int) -> list[list[str]]:
    """`owner` is the index of each corner's parcel."""
    warnings: list[list[str]] = [[] for _ in range(count)]
    for finding in findings:
        if finding.is_warning:
            for index in np.unique(owner[finding.where]).tolist():
                warnings[index].append(finding.message)
    return warnings


def _rings(parcels: list[Parcel], all_corners: Ring) -> Iterator[Ring]:
    start = 0
    for size in (len(ring) for parcel in parcels for ring in parcel.rings):
        yield Ring(*(values[start : start + size] for values in all_corners))
        start += size


def _batches(file: BoundaryFile) -> Iterator[list[Parcel]]:
    parcels, row_count = [], 0
    for parcel in file.parcels():
        parcels.append(parcel)
        row_count += 1 + sum(map(len, parcel.rings))
        if row_count >= _CORNERS_PER_BATCH:
            yield parcels
            parcels, row_count = [], 0
    if parcels:
        yield parcels


def _columns() -> list[Column]:
    return [
        Column("parcel", tr("Parcel number"), Kind.TEXT),
        Column("name", tr("Parcel name"), Kind.TEXT),
        Column("area_stated", tr("Area as stated"), shown_decimals=4),
        Column("count", tr("Points as stated"), Kind.TEXT),
        Column("type", tr("Kind of figure"), Kind.TEXT),
        Column("sheet", tr("Map sheet"), Kind.TEXT),
        Column("use", tr("Land use"), Kind.TEXT),
        Column("land_class", tr("Land class"), Kind.TEXT),
        Column("more", tr("Further values"), Kind.TEXT),
        Column("line", tr("Line in the file"), Kind.INTEGER),
        Column("problem", tr("Problem"), Kind.TEXT),
    ]


def _row(parcel: Parcel, problem: str) -> list[Any]:
    """In the order of `_columns`. An empty text becomes NULL."""
    count, area, number, name, figure, sheet, use, land_class, *further = parcel.values
    stated_area = None if math.isnan(stated_number(area)) else stated_number(area)
    more = ",".join(further).rstrip(",")
    values = [number, name, stated_area, count, figure, sheet, use, land_class, more, parcel.line, problem]
    return [None if value == "" else value for value in values]

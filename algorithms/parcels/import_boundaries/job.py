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
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.parcels.assembly import stated_number
from ...common.jobs.file_job import FileJob
from ...common.jobs.grid_choice import read_grid
from ...common.jobs.placement import Placer
from ...common.jobs.zone_projector import ZoneProjector
from ...common.writing.columns import Column, Kind
from .file_grid import doubt_header, settle_datum, settle_zone
from .shapes import shape_of

_CORNERS_PER_BATCH = 8192


class ImportBoundariesJob(FileJob):
    _is_swapped = False

    def execute(self) -> dict[str, Any]:
        run, output, failed = self.run, self._output, 0
        file = BoundaryFile(open_text(self._path, run.text("ENCODING"), run.stop_if_cancelled))
        self._settle(file)
        self._are_lines = all(parcel.is_open_line for parcel in file.parcels())
        self._placer.choose_zone(self._positions(some)[0].zone for some in _batches(file))
        fields, kinds = output.add_columns(QgsFields(), "", _columns()), QgsWkbTypes.Type
        output.is_geometry_the_result = True
        output.label("parcel")
        with output.writing(fields, kinds.MultiLineString if self._are_lines else kinds.MultiPolygon, self._placer.crs):
            for some in _batches(file):
                geometries, problems = self._shapes(some)
                output.add_rows(map(_row, some, problems), geometries)
                failed += sum(map(QgsGeometry.isNull, geometries))
                run.progress(100 * some[-1].line / file.line_count)
        self._projector.log_zones()
        run.problems.report(run.feedback)
        return {"OUTPUT": output.id, "FAILED": failed}

    def _settle(self, file: BoundaryFile) -> None:
        run, first = self.run, next(_batches(file), None)
        if first is None:
            raise InputError(tr("The file holds no parcels."))
        east, north = self._numbers(first)
        # In China a northing has seven digits, and an easting six or eight.
        self._is_swapped = 2 * int(
            np.count_nonzero((east > 1e6) & (east < 1e7) & (north > 0) & ((north < 1e6) | (north > 1e7)))
        ) > len(east)
        if self._is_swapped:
            run.warn(
                tr(
                    "The axes look swapped: the file has the easting before the northing. They were exchanged; check "
                    "the result."
                )
            )
        settle_datum(run, file)
        settle_zone(run, file, north if self._is_swapped else east)
        doubt_header(run, file)
        self._projector = ZoneProjector(run, read_grid(run))
        grid, datum = self._projector.grid, self._projector.datum
        self._unprojector, self._placer = Unprojector(grid, datum.area, datum.name), Placer(run, datum, self._projector)
        self._stated_zone = file.header.zone() if grid.zone is None and grid.zoning.has_zones else None

    def _numbers(self, parcels: list[Parcel]) -> tuple[Array, Array]:
        north, east = np.array([row for parcel in parcels for ring in parcel.rings for row in ring]).reshape(-1, 2).T
        return (north, east) if self._is_swapped else (east, north)

    def _positions(self, parcels: list[Parcel]) -> tuple[Positions, tuple[Array, Array]]:
        """An easting without a prefix among others with one is in the header's zone."""
        east, north = self._numbers(parcels)
        zones = np.where(east < PREFIX, self._stated_zone, np.nan) if self._stated_zone else None
        with np.errstate(all="ignore"):
            return self._unprojector.positions(east, north, zones), (east, north)

    def _shapes(self, parcels: list[Parcel]) -> tuple[list[QgsGeometry], list[str]]:
        found, given = self._positions(parcels)
        self._projector.note(found.zone)
        lines, sizes = (
            np.array([parcel.line for parcel in parcels]),
            [len(ring) for parcel in parcels for ring in parcel.rings],
        )
        owner = np.repeat(np.arange(len(parcels)), [sum(map(len, parcel.rings)) for parcel in parcels])
        self.run.problems.record(lines[owner], found.findings)
        problems = [""] * len(parcels)
        for finding in (one for one in found.findings if one.is_warning):
            for place in np.unique(owner[finding.where]).tolist():
                problems[place] = f"{problems[place]} {finding.message}".lstrip()
        x, y = self._placer.place(lines[owner], found, given)
        # Areas are judged in the file's own zone.
        rows = np.column_stack(
            [x, y, given[0] % PREFIX if self._projector.grid.writes_prefix else given[0], given[1], found.zone]
        )
        rings, geometries = iter(np.split(rows, np.cumsum(sizes)[:-1])), []
        for place, parcel in enumerate(parcels):
            geometry, doubts = shape_of(parcel, list(islice(rings, len(parcel.rings))), self._are_lines)
            self.run.problems.record(
                lines[place : place + 1], [Finding(np.ones(1, bool), text, key=key) for key, text in doubts.items()]
            )
            problems[place] = " ".join([problems[place], *doubts.values()]).strip()
            geometries.append(geometry)
        return geometries, problems


def _batches(file: BoundaryFile) -> Iterator[list[Parcel]]:
    some, count = [], 0
    for parcel in file.parcels():
        some.append(parcel)
        count += 1 + sum(map(len, parcel.rings))
        if count >= _CORNERS_PER_BATCH:
            yield some
            some, count = [], 0
    if some:
        yield some


def _columns() -> list[Column]:
    return [
        Column("parcel", tr("Parcel number"), Kind.TEXT),
        Column("name", tr("Parcel name"), Kind.TEXT),
        Column("area_stated", tr("Area as stated")),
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
    count, area, number, name, *rest = parcel.values
    stated = stated_number(area)
    texts = [text or None for text in (number, name, count, *rest[:4], ",".join(rest[4:]).rstrip(","), problem)]
    return [*texts[:2], None if math.isnan(stated) else stated, *texts[2:-1], parcel.line, texts[-1]]

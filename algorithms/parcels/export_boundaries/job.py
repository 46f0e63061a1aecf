"""The work of "Export land-boundary file"."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.boundaries.writer import DATUMS, as_value, header_lines, parcel_lines
from ....core.files.text.line_encoder import LineEncoder
from ....core.findings import Finding
from ....core.grids.grid import FAR, Easting, Grid
from ....core.grids.zones import GK3, GK6
from ....core.messages import InputError, tr
from ....core.parcels.corners import Corners
from ....core.parcels.shared_numbers import SharedNumbers
from ...common.bridge.compat import text_of
from ...common.bridge.wkb import POLYGON, Part, geometry_of
from ...common.crs.datums import Datum, datum_of
from ...common.crs.survey_grids import zones_like
from ...common.jobs.grid_choice import read_grid_for_layer
from ...common.jobs.job import Job
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch, feature_batches
from ...common.running.run import Run
from ...common.writing.text_output import sum_up_export, text_destination, writing_file
from ..imported_parcels import parcel_field
from ..numbering import CornerFinder, Numbered, log_zones, require_polygons

_ENCODING = "GBK"
_MOST_REMEMBERED = 200_000  # parcel numbers, to find those that come twice


class _Description(NamedTuple):
    number: str
    name: str
    use: str


class _Polygon(NamedTuple):
    owner: int  # its feature's index in the batch
    part: int
    rings: list[list[tuple[float, float]]]  # the outer one first, as northings and eastings
    area: float
    corners: list[int]  # the index in the batch of each of its corners


class ExportBoundariesJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        require_polygons(run)
        choice = read_grid_for_layer(run, adds_prefix=True)
        self._projector = ZoneProjector(run, choice._replace(grid=self._standard(choice.grid), crs=None))
        self._datum = self._datum_name(choice.datum)
        self._finder = CornerFinder(run, self._projector, always_clockwise=True)
        self._path = text_destination(run, "OUTPUT")
        self._fields = [
            parcel_field(run, "ID_FIELD", "parcel"),
            parcel_field(run, "NAME_FIELD", "name"),
            parcel_field(run, "USE_FIELD", "use"),
        ]
        self._zone: float | None = None
        self._feature_count = 0
        self._numbers: set[str] = set()

    def _standard(self, grid: Grid) -> Grid:
        """The header can name nothing but a 3° or a 6° zone."""
        if grid.is_transverse and grid.style != Easting.NATURAL:
            if grid.zoning in (GK3, GK6):
                return grid
            zones = {} if grid.zoning.has_zones else zones_like(grid)
            for zoning in (GK3, GK6):
                if zoning in zones:
                    return replace(grid, zoning=zoning, zone=zones[zoning])
        message = tr(
            "This file's header can name only a 3° or 6° Gauss-Krüger zone, with its false easting. Choose such a "
            "{parameter}."
        )
        raise InputError(message.format(parameter=self.run.label("GRID")))

    def _datum_name(self, datum: Datum) -> str:
        names = {name: datum_of(QgsCoordinateReferenceSystem(f"EPSG:{code}")) for name, code in DATUMS.items()}
        name = next((name for name, known in names.items() if known.is_like(datum)), None)
        if name is None:
            message = tr(
                "This file's header has no name for {datum}. Set {parameter} to CGCS2000, Xian 1980 or Beijing 1954."
            )
            raise InputError(message.format(datum=datum.name, parameter=self.run.label("DATUM")))
        if DATUMS[name] == 4326:
            self.run.warn(
                tr(
                    'The file says WGS 84, which land offices do not take. Set "Datum" (DATUM) to EPSG:4490 for '
                    "CGCS2000."
                )
            )
        return name

    def execute(self) -> dict[str, Any]:
        run, encoder = self.run, LineEncoder(_ENCODING)
        with writing_file(self._path) as file, closing(SharedNumbers()) as shared:
            for batch in run.paced(feature_batches(run.source), 0, 100):
                descriptions = self._descriptions(batch)
                found = self._finder.find(batch, [description.number for description in descriptions])
                file.write(encoder.encode(self._header(found)))
                for number, lines in self._parcels(
                    batch, found, descriptions, shared if run.option("NUMBERING") else None
                ):
                    try:
                        file.write(encoder.encode(lines))
                    except InputError as error:
                        raise InputError(f"{tr('Parcel')} {number}: {error}") from error
            if self._zone is None:
                run.problems.report(run.feedback)
                raise InputError(tr("No feature has a position, so there is nothing to write."))
        log_zones(self.run, self._projector)
        run.problems.report(run.feedback)
        sum_up_export(self.run, self.run.features_read - self._finder.failed)
        return {"OUTPUT": self._path, "FAILED": self._finder.failed}

    def _descriptions(self, batch: Batch) -> list[_Description]:
        columns = [map(text_of, batch.values(field)) if field else [""] * len(batch.ids) for field in self._fields]
        descriptions, is_changed = [], []
        for given in zip(*columns):
            self._feature_count += 1
            number, name, use = map(as_value, given)
            is_changed.append((number, name, use) != given)
            number = number or str(self._feature_count)
            descriptions.append(_Description(number, name or f"地块{number}", use))
        message = tr("The file's values cannot hold commas, @ or line breaks, so these became spaces.")
        self.run.problems.record(batch.ids, [Finding(np.array(is_changed), message)])
        return descriptions

    def _header(self, found: Numbered) -> list[str]:
        """Once, when the zone is known."""
        has_header = self._zone is not None
        self._zone = self._projector.only_zone(
            tr("The parcels lie in zones {zones}, and a file has one. Choose it in {parameter}, or export them apart.")
        )
        if self._zone is None:
            return []
        self._refuse_far_corners(found.corners, self._zone)
        if has_header:
            return []
        width = round(2 * self._projector.grid.zoning.half_width)
        producer = as_value(self.run.text("PRODUCER"))
        return header_lines(self._datum, width, int(self._zone), self._finder.decimals, producer)

    def _refuse_far_corners(self, corners: Corners, zone: float) -> None:
        from_meridian = self._projector.grid.natural_easting(corners.east, np.full(len(corners.east), zone))
        if (np.abs(from_meridian) >= FAR).any():
            message = tr(
                "Parcels lie over 500 km from the meridian of zone {zone:g}, so their eastings would name another. "
                "Change {parameter}."
            )
            raise InputError(message.format(zone=zone, parameter=self.run.label("ZONE")))

    def _parcels(
        self, batch: Batch, found: Numbered, descriptions: list[_Description], shared: SharedNumbers | None
    ) -> Iterator[tuple[str, list[str]]]:
        """Each parcel's number and lines."""
        is_repeated, is_spoiled = np.zeros((2, len(batch.ids)), bool)
        zones = found.zone[found.corners.paths.vertex_owner].tolist()
        shared_numbers = shared.of(zones, found.corners.keys()) if shared else None
        for polygon in _polygons(found.corners):
            number, name, use = descriptions[polygon.owner]
            if polygon.part:
                number += f"-{polygon.part + 1}"
            if number in self._numbers:
                is_repeated[polygon.owner] = True
            elif len(self._numbers) < _MOST_REMEMBERED:
                self._numbers.add(number)
            area = polygon.area
            if not _is_valid(polygon):
                area = math.nan
                is_spoiled[polygon.owner] = not found.is_invalid[polygon.owner]
            corner_numbers = [shared_numbers[index] for index in polygon.corners] if shared_numbers else None
            yield number, parcel_lines(number, name, use, area, polygon.rings, self._finder.decimals, corner_numbers)

        paths = found.corners.paths
        has_ring = np.isin(np.arange(len(batch.ids)), paths.owner[paths.is_ring])
        is_line = ~np.isnan(found.zone) & ~has_ring
        self._finder.failed += int(np.count_nonzero(is_line))
        findings = [
            Finding(is_line, tr("Not a polygon, so it is left out.")),
            Finding(is_repeated, tr("An earlier parcel has the same number.")),
            Finding(is_spoiled, tr("Rounding makes the polygon invalid, so no area is stated. Give more decimals.")),
        ]
        self.run.problems.record(batch.ids, findings, [description.number for description in descriptions])


def _polygons(corners: Corners) -> Iterator[_Polygon]:
    paths = corners.paths
    rows = list(zip(corners.north.tolist(), corners.east.tolist()))
    firsts, owners, parts = paths.firsts().tolist(), paths.owner.tolist(), paths.part.tolist()
    areas = np.abs(corners.ring_areas()).tolist()
    rings = [ring for ring in np.flatnonzero(paths.is_ring).tolist() if firsts[ring] < firsts[ring + 1]]
    for (owner, part), group in groupby(rings, lambda ring: (owners[ring], parts[ring])):
        outer, *holes = group
        outlines = [rows[firsts[ring] : firsts[ring + 1]] for ring in (outer, *holes)]
        indices = [index for ring in (outer, *holes) for index in range(firsts[ring], firsts[ring + 1])]
        yield _Polygon(owner, part, outlines, areas[outer] - sum(areas[hole] for hole in holes), indices)


def _is_valid(polygon: _Polygon) -> bool:
    closed_rings = [np.array([*ring, ring[0]]) for ring in polygon.rings]
    return bool(geometry_of([Part(POLYGON, closed_rings)]).isGeosValid())

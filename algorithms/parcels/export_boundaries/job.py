"""The work of "Export land-boundary file"."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.boundaries.writer import DATUMS, as_value, header_lines, parcel_lines
from ....core.files.text.line_encoder import LineEncoder
from ....core.findings import Finding
from ....core.grids.grid import FAR, Easting, Grid
from ....core.grids.zones import GK3, GK6
from ....core.messages import InputError, tr
from ...common.bridge.compat import text_of
from ...common.bridge.wkb import POLYGON, Part, geometry_of
from ...common.crs.datums import Datum, datum_of
from ...common.jobs.grid_choice import read_grid_for_layer
from ...common.jobs.job import Job
from ...common.jobs.zone_projector import ZoneProjector
from ...common.reading.batch import Batch, feature_batches
from ...common.running.run import Run
from ...common.writing.text_output import text_destination, writing_file
from ..numbering import CornerFinder, Numbered, log_zones, require_polygons

_ENCODING = "GBK"
_MOST_REMEMBERED = 200_000  # parcel numbers, to find those that come twice


class ExportBoundariesJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        require_polygons(run)
        choice = read_grid_for_layer(run, adds_prefix=True)
        self._projector = ZoneProjector(run, choice._replace(grid=self._standard(choice.grid), crs=None))
        self._datum = self._datum_name(choice.datum)
        self._finder, self._path = (
            CornerFinder(run, self._projector, always_clockwise=True),
            text_destination(run, "OUTPUT"),
        )
        self._fields = [run.field(name) for name in ("ID_FIELD", "NAME_FIELD", "USE_FIELD")]
        self._zone: float | None = None
        self._count, self._numbers = 0, set[str]()

    def _standard(self, grid: Grid) -> Grid:
        """The header can name nothing but a 3° or a 6° zone."""
        own = grid.zoning.numbers()[0]
        if grid.is_transverse and grid.style != Easting.NATURAL:
            if grid.zoning in (GK3, GK6):
                return grid
            meridian = grid.central_meridian(float(own))
            zoning = GK6 if own == GK6.zone_of(meridian, 0.0) != GK3.zone_of(meridian, 0.0) else GK3
            standard = Grid(grid.ellipsoid, zoning, grid.style, grid.method, float(zoning.zone_of(meridian, 0.0)))
            bare = [
                replace(one, style=Easting.NO_PREFIX).zone_projection(zone)
                for one, zone in ((grid, own), (standard, standard.zone or 0))
            ]
            if bare[0] == bare[1] and not grid.zoning.has_zones and grid.east_unit == 1:
                return standard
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
                tr("The file says WGS 84, which land offices do not take. Set DATUM to EPSG:4490 for CGCS2000.")
            )
        return name

    def execute(self) -> dict[str, Any]:
        run, encoder = self.run, LineEncoder(_ENCODING)
        with writing_file(self._path) as file:
            for batch in run.paced(feature_batches(run.source), 0, 100):
                values = self._values(batch)
                found = self._finder.find(batch, [one[0] for one in values])
                file.write(encoder.encode(self._header(found)))
                for identifier, lines in self._parcels(batch, found, values):
                    try:
                        file.write(encoder.encode(lines))
                    except InputError as error:
                        raise InputError(f"{tr('Parcel')} {identifier}: {error}") from error
            if self._zone is None:
                run.problems.report(run.feedback)
                raise InputError(tr("No feature has a position, so there is nothing to write."))
        log_zones(self.run, self._projector)
        run.problems.report(run.feedback)
        return {"OUTPUT": self._path, "FAILED": self._finder.failed}

    def _values(self, batch: Batch) -> list[tuple[str, str, str]]:
        """Each feature's number, name and use."""
        given = list(
            zip(
                *(
                    [text_of(value) for value in batch.values(field)] if field else [""] * len(batch.ids)
                    for field in self._fields
                )
            )
        )
        clean = [tuple(map(as_value, texts)) for texts in given]
        message = tr("The file's values cannot hold commas, @ or line breaks, so these became spaces.")
        self.run.problems.record(
            batch.ids, [Finding(np.array([one != other for one, other in zip(given, clean)]), message)]
        )
        start, self._count = self._count + 1, self._count + len(clean)
        return [
            (number or str(at), name or f"地块{number or at}", use)
            for at, (number, name, use) in enumerate(clean, start)
        ]

    def _header(self, found: Numbered) -> list[str]:
        """Once, when the zone is known."""
        grid, is_first = self._projector.grid, self._zone is None
        zone = self._zone = self._projector.only_zone(
            tr("The parcels lie in zones {zones}, and a file has one. Choose it in {parameter}, or export them apart.")
        )
        if zone is None:
            return []
        if (np.abs(grid.natural_easting(found.corners.east, 0 * found.corners.east + zone)) >= FAR).any():
            message = tr(
                "Parcels lie over 500 km from the meridian of zone {zone:g}, so their eastings would name another. "
                "Change {parameter}."
            )
            raise InputError(message.format(zone=zone, parameter=self.run.label("ZONE")))
        width, producer = round(2 * grid.zoning.half_width), as_value(self.run.text("PRODUCER"))
        return header_lines(self._datum, width, int(zone), self._finder.decimals, producer) if is_first else []

    def _parcels(
        self, batch: Batch, found: Numbered, values: list[tuple[str, str, str]]
    ) -> Iterator[tuple[str, list[str]]]:
        corners, paths = found.corners, found.corners.paths
        rows, firsts = list(zip(corners.north.tolist(), corners.east.tolist())), paths.firsts().tolist()
        areas, owners, parts = np.abs(corners.ring_areas()).tolist(), paths.owner.tolist(), paths.part.tolist()
        present = [at for at in np.flatnonzero(paths.is_ring).tolist() if firsts[at] < firsts[at + 1]]
        is_line = ~np.isnan(found.zone) & (np.bincount(paths.owner, paths.is_ring, len(values)) == 0)
        is_repeated, is_spoiled = np.zeros((2, len(values)), bool)
        for (owner, part), group in groupby(present, lambda at: (owners[at], parts[at])):
            (outer, *holes), (number, name, use) = group, values[owner]
            number += f"-{part + 1}" if part else ""
            rings, area = (
                [rows[firsts[at] : firsts[at + 1]] for at in (outer, *holes)],
                areas[outer] - sum(areas[at] for at in holes),
            )
            is_repeated[owner] |= number in self._numbers
            if len(self._numbers) < _MOST_REMEMBERED:
                self._numbers.add(number)
            is_valid = geometry_of([Part(POLYGON, [np.array([*ring, ring[0]]) for ring in rings])]).isGeosValid()
            is_spoiled[owner] |= not (is_valid or found.is_invalid[owner])
            yield number, parcel_lines(number, name, use, area if is_valid else math.nan, rings, self._finder.decimals)
        self._finder.failed += int(is_line.sum())
        findings = [
            Finding(is_line, tr("Not a polygon, so it is left out.")),
            Finding(is_repeated, tr("An earlier parcel has the same number.")),
            Finding(is_spoiled, tr("Rounding makes the polygon invalid, so no area is stated. Give more decimals.")),
        ]
        self.run.problems.record(batch.ids, findings, [one[0] for one in values])

"""Degrees, and geocentric coordinates, from a file."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ....core.files.points.block import PointBlock
from ....core.files.points.point_file import PointFile
from ....core.findings import Finding
from ....core.grids.unproject import Positions
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.conversions import Geocentric
from ....core.transformations.step import Inverted, through
from ....core.transformations.systems import PROJECTED
from ...common.crs.definitions import unit_length
from ...common.crs.frames import datum_below, kind_of
from ...common.crs.vertical import height_unit
from ...common.jobs.grid_choice import own_datum, read_datum, read_grid
from ...common.jobs.placement import Placer
from ...common.jobs.zone_projector import ZoneProjector
from ...common.running.options import IN_GRID
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from .file_grid import compare, compare_named_datum, complete_datum
from .reading import Placed, Reading, as_lengths
from .stated_codes import StatedCodes

_FARTHEST_FROM_GROUND = 100_000  # metres


class DegreesReading(Reading):
    def __init__(self, run: Run, file: PointFile) -> None:
        super().__init__(run, file)
        self._projector: ZoneProjector | None = None
        complete_datum(run, self._stated)
        self._datum = read_datum(run, fallback=own_datum(run))
        file.choose_layout(self._datum.area if file.coordinates.are_angles else Area())
        self._warn_of_units()
        if self._stated is not None:
            compare(run, self._stated, self._datum, 0)
        compare_named_datum(run, file.reader.metadata, self._datum)
        self._codes = StatedCodes(file.layout.epsg_column())
        if run.option("PLACE") == IN_GRID:
            own = own_datum(run)
            if own is not None and not own.is_like(self._datum):
                message = tr(
                    'The grid is on {target}, and the file on {source}. Set {parameter} to degrees, and then use "Add '
                    'GK coordinates".'
                )
                raise InputError(message.format(target=own.name, source=self._datum.name, parameter=run.label("PLACE")))
            self._projector = ZoneProjector(run, read_grid(run, datum=self._datum))
        self._placer = Placer(run, self._datum, self._projector)
        self._placer.choose_zone(self._zones(*self._degrees(block)[:2]) for block in file.blocks())
        self.crs, self.has_z = self._placer.crs, self._placer.is_in_grid and file.layout.has("height")
        self.columns = [
            Column("lat", tr("Latitude (°)"), Kind.FINE),
            Column("lon", tr("Longitude (°)"), Kind.FINE),
            *self._as_written(),
        ]

    def finish(self) -> None:
        if self._projector:
            self._projector.log_zones()

    def _as_written(self) -> list[Column]:
        return [
            Column("lat_text", tr("Latitude as written"), Kind.TEXT),
            Column("lon_text", tr("Longitude as written"), Kind.TEXT),
        ]

    def _written(self, block: PointBlock) -> list[list[Any]]:
        return [[text or None for text in texts] for texts in (block.north_text, block.east_text)]

    def _degrees(self, block: PointBlock) -> Array:
        """Longitude, latitude and height."""
        return np.array([block.east, block.north, block.height])

    def _zones(self, lon: Array, lat: Array) -> Array:
        return self._projector.grid.zone_of(lon, lat) if self._projector else lon

    def _is_other_datum(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """A grid's code speaks of other columns."""
        return kind_of(crs) != PROJECTED and not datum_below(crs).is_like(self._datum)

    def place(self, block: PointBlock) -> Placed:
        lon, lat, height = self._degrees(block)
        message = tr("Outside the area in which {datum} is used. Check DATUM, and the order of latitude and longitude.")
        findings = [Finding(self._datum.area.degrees_outside(lon, lat) > 1, message.format(datum=self._datum.name))]
        lost = tr("No point: X, Y and Z are not those of a place on the Earth's surface.")
        findings.append(Finding(np.isnan(lon) & ~np.isnan(block.east), lost))
        findings += self._codes.findings(block, lambda crs, rows: rows[rows] & self._is_other_datum(crs))
        east, north, zone = self._projector.forward(block.line, lon, lat) if self._projector else (lon, lat, lon)
        x, y = self._placer.place(block.line, Positions(lon, lat, zone, []), (east, north))
        z = height / (height_unit(self.crs) or unit_length(self.crs)) if self.has_z else height
        return Placed(x, y, z, height, [*as_lengths(lat, lon), *self._written(block)], findings)


class GeocentricReading(DegreesReading):
    def _as_written(self) -> list[Column]:
        return [Column(axis.lower(), axis) for axis in "XYZ"]

    def _written(self, block: PointBlock) -> list[list[Any]]:
        return as_lengths(block.east, block.north, block.height)

    def _degrees(self, block: PointBlock) -> Array:
        points = through([Inverted(Geocentric(self._datum.ellipsoid))], super()._degrees(block))
        return np.where(np.abs(points[2]) < _FARTHEST_FROM_GROUND, points, np.nan)

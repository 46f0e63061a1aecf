"""Degrees, and geocentric coordinates, from a file."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ....core.files.majority import is_majority
from ....core.files.points.block import PointBlock
from ....core.files.points.layout_rating import AREA_MARGIN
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
from .epsg_column import EpsgColumn
from .file_grid import compare_named_datum, compare_stated_crs, complete_datum
from .reading import ImportedPoints, Reading, as_lengths, as_texts
from .units import warn_of_title_units

_FARTHEST_FROM_GROUND = 100_000  # metres


class DegreesReading(Reading):
    def __init__(self, run: Run, file: PointFile) -> None:
        super().__init__(run, file)
        complete_datum(run, self._stated_crs)
        self._datum = read_datum(run, fallback=own_datum(run))
        file.choose_layout(self._datum.area if file.coordinates.are_angles else Area())
        warn_of_title_units(run, file.layout)
        if self._stated_crs is not None:
            compare_stated_crs(run, self._stated_crs, self._datum)
        compare_named_datum(run, file.reader.metadata, self._datum)
        self._epsg_column = EpsgColumn(file.layout.epsg_column())

        self._projector = self._grid_projector() if run.option("PLACE") == IN_GRID else None
        self._placer = Placer(run, self._datum, self._projector)
        if self._projector is not None:
            grid, positions = self._projector.grid, map(self._lon_lat_height, file.blocks())
            self._placer.choose_zone(grid.zone_of(lon, lat) for lon, lat, _ in positions)
        self.crs = self._placer.crs
        self.has_z = self._placer.is_in_grid and file.layout.has("height")
        self.columns = [
            Column("lat", tr("Latitude (°)"), Kind.FINE),
            Column("lon", tr("Longitude (°)"), Kind.FINE),
            *self._columns_as_written(),
        ]

    def points(self, block: PointBlock) -> ImportedPoints:
        lon, lat, height = self._lon_lat_height(block)
        findings = self._findings(block, lon, lat)
        if self._projector is None:
            east, north, zone = lon, lat, np.full(len(block), np.nan)
        else:
            east, north, zone = self._projector.forward(block.line, lon, lat)
        x, y = self._placer.place(block.line, Positions(lon, lat, zone, []), (east, north))
        z = height
        if self.has_z:
            z = height / (height_unit(self.crs) or unit_length(self.crs))
        return ImportedPoints(x, y, z, height, [*as_lengths(lat, lon), *self._values_as_written(block)], findings)

    def finish(self) -> None:
        if self._projector:
            self._projector.log_zones()

    def may_advise_swapping(self) -> bool:
        return super().may_advise_swapping() or is_majority(np.isnan(self._file.first_rows().north))

    def _grid_projector(self) -> ZoneProjector:
        run, grid_datum = self._run, own_datum(self._run)
        if grid_datum is not None and not grid_datum.is_like(self._datum):
            message = tr(
                'The grid is on {target}, and the file on {source}. Set {parameter} to degrees, and then use "Add '
                'GK coordinates".'
            )
            raise InputError(
                message.format(target=grid_datum.name, source=self._datum.name, parameter=run.label("PLACE"))
            )
        return ZoneProjector(run, read_grid(run, datum=self._datum))

    def _findings(self, block: PointBlock, lon: Array, lat: Array) -> list[Finding]:
        outside = tr(
            'Outside the area in which {datum} is used. Check "Datum" (DATUM), and the order of latitude and longitude.'
        )
        off_the_earth = tr("No point: X, Y and Z are not those of a place on the Earth's surface.")
        return [
            Finding(self._datum.area.degrees_outside(lon, lat) > AREA_MARGIN, outside.format(datum=self._datum.name)),
            Finding(np.isnan(lon) & ~np.isnan(block.east), off_the_earth),
            *self._epsg_column.findings(block, lambda crs, rows: self._is_other_datum(crs)),
        ]

    def _is_other_datum(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """A grid's code speaks of other columns."""
        return kind_of(crs) != PROJECTED and not datum_below(crs).is_like(self._datum)

    def _columns_as_written(self) -> list[Column]:
        return [
            Column("lat_text", tr("Latitude as written"), Kind.TEXT),
            Column("lon_text", tr("Longitude as written"), Kind.TEXT),
        ]

    def _values_as_written(self, block: PointBlock) -> list[list[Any]]:
        return [as_texts(block.north_text), as_texts(block.east_text)]

    def _lon_lat_height(self, block: PointBlock) -> Array:
        return np.array([block.east, block.north, block.height])


class GeocentricReading(DegreesReading):
    """A block has X, Y and Z as its east, north and height."""

    def _columns_as_written(self) -> list[Column]:
        return [Column(axis.lower(), axis) for axis in "XYZ"]

    def _values_as_written(self, block: PointBlock) -> list[list[Any]]:
        return as_lengths(block.east, block.north, block.height)

    def _lon_lat_height(self, block: PointBlock) -> Array:
        xyz = np.array([block.east, block.north, block.height])
        points = through([Inverted(Geocentric(self._datum.ellipsoid))], xyz)
        return np.where(np.abs(points[2]) < _FARTHEST_FROM_GROUND, points, np.nan)

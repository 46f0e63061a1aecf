"""Grid coordinates from a file."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ....core.files.majority import is_majority
from ....core.files.points.block import PointBlock
from ....core.files.points.point_file import PointFile
from ....core.files.points.position_columns import (
    StatedDegrees,
    distance_without_prefix,
    has_zones_as_codes,
    looks_like_a_site,
    other_zone,
    stated_zones,
)
from ....core.files.points.preamble import names_the_south, other_meridian
from ....core.findings import Finding
from ....core.grids.grid import Grid
from ....core.grids.unproject import Positions, Unprojector
from ....core.grids.zone_cells import MeaningOfS, outside_band, unclear_s
from ....core.grids.zones import GK6, PREFIX, UTM
from ....core.maths import Array, Mask
from ....core.messages import InputError, tr
from ....core.transformations.systems import PROJECTED
from ...common.crs.epsg import epsg_code
from ...common.crs.frames import datum_below, kind_of
from ...common.crs.other_grid import any_grid
from ...common.jobs.grid_choice import read_grid
from ...common.jobs.placement import Placer
from ...common.jobs.stored_coordinates import require_zone
from ...common.jobs.zone_projector import ZoneProjector
from ...common.running.run import Run
from .epsg_column import EpsgColumn
from .file_grid import (
    SAME_GRID_TOLERANCE,
    compare_named_datum,
    compare_stated_crs,
    complete_grid,
    refuse_other_kinds,
    site_advice,
)
from .reading import ImportedPoints, Reading, as_lengths, plane_columns
from .units import unit_factors

_LARGEST_NORTHING = 10_100_000  # metres
_NEAR_EQUATOR = 2  # degrees; a grid for the whole world puts a site's small coordinates there


class GridReading(Reading):
    def __init__(self, run: Run, file: PointFile) -> None:
        super().__init__(run, file)
        refuse_other_kinds(run, file, self._stated_crs)
        complete_grid(run, file, self._stated_crs)
        self._projector = ZoneProjector(run, read_grid(run))
        self._grid, self._datum = self._projector.grid, self._projector.datum
        self._unprojector = Unprojector(self._grid, self._datum.area, self._datum.name)

        file.choose_layout(self._unprojector)
        if not file.layout.has("zone") and file.layout.lon_lat_columns() is None:
            require_zone(run, self._grid)
        self._sign_of_s = self._meaning_of_s()
        self._epsg_column = EpsgColumn(file.layout.epsg_column())
        self._factors = unit_factors(run, file, self._projector)
        if not self.may_advise_swapping() and not self._has_any_point():
            self._unprojector = replace(self._unprojector, suspects_swapped_axes=False)
        self._check_first_rows()

        self._placer = Placer(run, self._datum, self._projector)
        self._placer.choose_zone(self._positions(block).zone for block in file.blocks())
        self.crs = self._placer.crs
        self.columns = plane_columns()
        self.has_z = self._placer.is_in_grid and file.layout.has("height")

    def points(self, block: PointBlock) -> ImportedPoints:
        found = self._positions(block)
        self._projector.note(found.zone)
        # A row that could not be read has its reason already.
        findings = [finding._replace(where=finding.where & ~np.isnan(block.north)) for finding in found.findings]
        findings += self._contradictions(block, found)
        east, north = self._in_grid_unit(block)
        x, y = self._placer.place(block.line, found, (east, north))
        z, height = block.height * self._factors.height_to_z, block.height * self._factors.height_to_metres
        return ImportedPoints(x, y, z, height, as_lengths(north, east), findings)

    def finish(self) -> None:
        self._projector.log_zones()

    def may_advise_swapping(self) -> bool:
        """An order that is stated is doubted only where no other zone or grid could be the cure."""
        block = self._file.first_rows()
        if is_majority(self._unprojector.lacks_zone(block.east, block.north)):
            return False
        is_no_northing = is_majority(np.abs(block.north) > _LARGEST_NORTHING)
        is_grid_settled = self._stated_crs is not None or self._run.crs("GRID_CRS") is not None
        has_zone = self._grid.fixed_zone is not None and not self._grid.writes_prefix
        return not self._file.layout.is_order_stated or is_no_northing or is_grid_settled or has_zone

    def _has_any_point(self) -> bool:
        return bool(np.isfinite(self._positions(self._file.first_rows()).lon).any())

    def _in_grid_unit(self, block: PointBlock) -> tuple[Array, Array]:
        """Easting and northing."""
        return block.east * self._factors.to_grid, block.north * self._factors.to_grid

    def _positions(self, block: PointBlock) -> Positions:
        with np.errstate(all="ignore"):
            zones = stated_zones(block, self._file.layout, self._grid, self._sign_of_s)
            return self._unprojector.positions(*self._in_grid_unit(block), zones)

    def _meaning_of_s(self) -> int:
        """After a UTM zone: -1 for the south, 1 for the latitude band; 0 if the file has no UTM zones."""
        grid = self._grid
        if grid.zoning is not UTM or not self._file.layout.has("zone"):
            return 0
        if grid.zone:
            return 1 if grid.zone > 0 else -1
        meaning, sign = MeaningOfS(), 0
        for block in self._file.blocks():
            sign = meaning.add(block.zone, block.north)
        if meaning.rows and not sign:
            raise InputError(unclear_s())
        return sign or 1

    def _check_first_rows(self) -> None:
        block = self._file.first_rows()
        found = self._positions(block)
        if self._stated_crs is not None:
            distances = self._distances_in(self._stated_crs, block, found, np.ones(len(block), bool))
            largest = float(np.nanmax(distances)) if np.isfinite(distances).any() else math.inf
            if self._run.crs("GRID_CRS") == self._stated_crs:  # though no row may fit it
                largest = 0.0
            compare_stated_crs(self._run, self._stated_crs, self._datum, largest)
        elif looks_like_a_site(block):
            if not self._unprojector.fits(block.east, block.north, found.zone).any():
                raise InputError(site_advice())
            is_worldwide = self._grid.zoning.area == Area()
            if is_worldwide and not (np.abs(found.lat) > _NEAR_EQUATOR).any():
                self._run.warn(site_advice())
        compare_named_datum(self._run, self._file.reader.metadata, self._datum)
        self._doubt_default_grid(block)
        if self._file.layout.has("code") and has_zones_as_codes(block, self._grid):
            message = tr(
                "The codes look like zone numbers, but all rows were read in zone {zone:g}. If they are zones, leave "
                '"Zone" (ZONE) empty, and set "Columns" (COLUMNS) to {columns}.'
            )
            columns = self._file.layout.describe().replace("code", "zone", 1)
            self._run.warn(message.format(zone=self._grid.zone, columns=columns))

    def _doubt_default_grid(self, block: PointBlock) -> None:
        """The first option of GRID is easily left standing, and on a worldwide datum every number has its place."""
        zone, names = self._grid.zone, {"datum": self._datum.name}
        if self._grid.zoning is not GK6 or not is_majority(block.east < 10 * PREFIX):
            return
        if zone is None:
            if self._datum.area == Area() and is_majority(block.east >= PREFIX):
                message = tr(
                    "The first digit of the eastings was read as a Gauss-Krüger zone, which is unusual on {datum}. If "
                    'the file has a CRS of its own, set "Grid" (GRID) to "A projected CRS", and give that.'
                )
                self._run.warn(message.format(**names))
                self.is_grid_doubtful = True
        elif is_majority(block.east < PREFIX) and self._is_zone_only_utm(zone):
            message = tr(
                "The file was read in Gauss-Krüger zone {zone:g}, which is not in use on {datum}. UTM zone {zone:g} "
                'is, on the other side of the Earth. If the coordinates are UTM, set "Grid" (GRID) to that.'
            )
            self._run.warn(message.format(zone=zone, **names))

    def _is_zone_only_utm(self, zone: float) -> bool:
        """By the CRSs that EPSG has on the datum."""
        utm = Grid(self._datum.ellipsoid, UTM)
        return self._projector.code(zone) is None and epsg_code(self._datum, utm, zone) is not None

    def _distances_in(
        self, crs: QgsCoordinateReferenceSystem, block: PointBlock, found: Positions, rows: Mask
    ) -> Array:
        """How far those rows' coordinates are from the ones that their points have in the CRS."""
        lon, lat = found.lon[rows], found.lat[rows]
        if kind_of(crs) != PROJECTED:
            return np.zeros(len(lon))
        grid = any_grid(crs, "")
        east, north = grid.forward(lon, lat, np.where(np.isnan(lon), np.nan, grid.zoning.numbers()[0]))
        given_east, given_north = self._in_grid_unit(block)
        return distance_without_prefix(east - given_east[rows], north - given_north[rows])

    def _contradictions(self, block: PointBlock, found: Positions) -> list[Finding]:
        """Between the positions and what the rows, or the lines above them, say."""
        layout, grid, preamble = self._file.layout, self._grid, self._file.reader.metadata.preamble
        has_position = ~np.isnan(found.lon)

        def differs(crs: QgsCoordinateReferenceSystem, rows: Mask) -> Mask:
            if not datum_below(crs).is_like(self._datum):
                return has_position[rows]
            agrees = self._distances_in(crs, block, found, rows) <= SAME_GRID_TOLERANCE
            return has_position[rows] & ~agrees

        findings = self._epsg_column.findings(block, differs)
        if grid.zoning is UTM:
            findings.append(outside_band(block.zone, found.lat))
        if layout.has("zone") and grid.is_transverse and not grid.zoning.has_zones:
            findings.append(other_zone(block, grid))
        lon_lat_columns = layout.lon_lat_columns()
        if lon_lat_columns is not None:
            findings.append(StatedDegrees(block, lon_lat_columns).finding(found.lon, found.lat, grid))
        says_south = block.is_south | names_the_south(preamble)
        message = tr(
            "The row says that it is in the south, but was read in the north. Southern UTM zones are negative."
        )
        findings.append(Finding(says_south & (found.lat > 0), message))
        if preamble:
            findings.append(other_meridian(preamble, np.where(has_position, grid.central_meridian(found.zone), np.nan)))
        return findings

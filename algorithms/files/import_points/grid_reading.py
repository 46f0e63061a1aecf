"""Grid coordinates from a file."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ....core.files.points.block import PointBlock
from ....core.files.column_titles import says_metres
from ....core.files.points.point_file import PointFile
from ....core.files.points.position_columns import StatedDegrees, looks_like_a_site, other_zone, stated_zones
from ....core.files.points.preamble import names_the_south, other_meridian
from ....core.findings import Finding
from ....core.grids.unproject import Positions, Unprojector
from ....core.grids.zone_cells import MeaningOfS, outside_band, unclear_s
from ....core.grids.zones import PREFIX, UTM
from ....core.maths import Array, Mask
from ....core.messages import InputError, tr
from ....core.transformations.systems import PROJECTED
from ...common.crs.frames import datum_below, kind_of
from ...common.crs.other_grid import any_grid
from ...common.crs.vertical import height_unit
from ...common.jobs.grid_choice import read_grid
from ...common.jobs.placement import Placer
from ...common.jobs.stored_coordinates import require_zone
from ...common.jobs.zone_projector import ZoneProjector
from ...common.running.run import Run
from .file_grid import SAME, compare, compare_named_datum, complete_grid, refuse_other_kinds, site_advice
from .reading import Placed, Reading, as_lengths, plane_columns
from .stated_codes import StatedCodes


class GridReading(Reading):
    def __init__(self, run: Run, file: PointFile) -> None:
        super().__init__(run, file)
        refuse_other_kinds(run, file, self._stated)
        complete_grid(run, file, self._stated)
        projector = self._projector = ZoneProjector(run, read_grid(run))
        self._grid, datum = projector.grid, projector.datum
        self._unprojector = Unprojector(self._grid, datum.area, datum.name)
        file.choose_layout(self._unprojector)
        if not (file.layout.has("zone") or file.layout.lon_lat_columns()):
            require_zone(run, self._grid)
        self._sign_of_s = self._meaning_of_s()
        self._codes = StatedCodes(file.layout.epsg_column())
        self._settle_units()
        self._check_first_rows()
        self._placer = Placer(run, datum, projector)
        self._placer.choose_zone(self._positions(block).zone for block in file.blocks())
        self.crs, self.columns = self._placer.crs, plane_columns()
        self.has_z = self._placer.is_in_grid and file.layout.has("height")

    def _meaning_of_s(self) -> int:
        grid = self._grid
        if grid.zoning is not UTM or not self._file.layout.has("zone"):
            return 0
        if grid.zone:
            return int(math.copysign(1, grid.zone))
        meaning, sign = MeaningOfS(), 0
        for block in self._file.blocks():
            sign = meaning.add(block.zone, block.north)
        if meaning.rows and not sign:
            raise InputError(unclear_s())
        return sign or 1

    def _settle_units(self) -> None:
        """One foot is not converted to the other: files seldom say rightly which they have."""
        unit, stated, layout = abs(self._grid.east_unit), self._file.reader.metadata.unit, self._file.layout
        self._to_grid = 1.0 if stated is None or math.isclose(stated, unit, rel_tol=1e-5) else stated / unit
        titles = layout.titles_of("height")
        of_crs = height_unit(self._projector.crs(0.0)) if unit != 1 else None
        self._height_to_metres = (
            1.0 if any(map(says_metres, titles)) else stated if self._to_grid != 1 and stated else of_crs or unit
        )
        self._z_unit = of_crs or unit
        self._warn_of_units(unit)
        for title in filter(says_metres, (layout.titles[place] for place in layout.indices["north"] if unit != 1)):
            self._warn_of_unit(title)
        if stated and self._to_grid == 1 and not math.isclose(stated, unit):
            self._run.warn(tr("The file names another foot than the grid's, 2 ppm apart. It was read in the grid's."))
        if self._to_grid != 1:
            message = tr("The file's unit is {unit:.7g} m. Its coordinates were converted to the grid's.")
            self._run.warn(message.format(unit=stated))
        if self._height_to_metres != 1 and titles:
            message = tr(
                "The heights were taken to be in units of {unit:.7g} m, like the coordinates. The field height is in "
                "metres."
            )
            self._run.warn(message.format(unit=self._height_to_metres))

    def _check_first_rows(self) -> None:
        block = self._file.first_rows()
        found = self._positions(block)
        if looks_like_a_site(block) and self._stated is None:
            if not self._unprojector.fits(block.east, block.north, found.zone).any():
                raise InputError(site_advice())
            if self._grid.zoning.area == Area() and not (np.abs(found.lat) > 2).any():
                self._run.warn(site_advice())
        if self._stated is not None:
            apart = self._misses(self._stated, block, found, np.ones(len(block.line), bool))
            miss = float(np.nanmax(apart)) if np.isfinite(apart).any() else math.inf
            compare(self._run, self._stated, self._projector.datum, miss)
        compare_named_datum(self._run, self._file.reader.metadata, self._projector.datum)

    def _misses(self, crs: QgsCoordinateReferenceSystem, block: PointBlock, found: Positions, rows: Mask) -> Array:
        """How far those rows' coordinates are from the ones that their points have in the CRS."""
        lon, lat = found.lon[rows], found.lat[rows]
        if kind_of(crs) != PROJECTED:
            return np.zeros(len(lon))
        own = any_grid(crs, "")
        east, north = own.forward(lon, lat, 0 * lon + own.zoning.numbers()[0])
        across = (east - block.east[rows] * self._to_grid + PREFIX / 2) % PREFIX - PREFIX / 2
        return np.hypot(across, north - block.north[rows] * self._to_grid)

    def _contradictions(self, block: PointBlock, found: Positions) -> list[Finding]:
        def differs(crs: QgsCoordinateReferenceSystem, rows: Mask) -> Mask:
            is_like = datum_below(crs).is_like(self._projector.datum)
            return ~(is_like & (self._misses(crs, block, found, rows) <= SAME)) & ~np.isnan(found.lon[rows])

        layout, findings = self._file.layout, self._codes.findings(block, differs)
        if self._grid.zoning is UTM:
            findings.append(outside_band(block.zone, found.lat))
        if layout.has("zone") and self._grid.is_transverse and not self._grid.zoning.has_zones:
            findings.append(other_zone(block, self._grid))
        if places := layout.lon_lat_columns():
            findings.append(StatedDegrees(block, places).finding(found.lon, found.lat, self._grid))
        preamble = self._file.reader.metadata.preamble
        southern = tr(
            "The row says that it is in the south, but was read in the north. Southern UTM zones are negative."
        )
        findings.append(Finding((block.is_south | names_the_south(preamble)) & (found.lat > 0), southern))
        if preamble:
            findings.append(other_meridian(preamble, self._grid.central_meridian(found.zone) + 0 * found.lon))
        return findings

    def _positions(self, block: PointBlock) -> Positions:
        with np.errstate(all="ignore"):
            zones = stated_zones(block, self._file.layout, self._grid, self._sign_of_s)
            return self._unprojector.positions(block.east * self._to_grid, block.north * self._to_grid, zones)

    def place(self, block: PointBlock) -> Placed:
        found, given = self._positions(block), (block.east * self._to_grid, block.north * self._to_grid)
        self._projector.note(found.zone)
        # A row that could not be read has its reason already.
        findings = [one._replace(where=one.where & ~np.isnan(block.north)) for one in found.findings]
        findings += self._contradictions(block, found)
        x, y = self._placer.place(block.line, found, given)
        z = block.height * (self._height_to_metres / self._z_unit)
        return Placed(x, y, z, block.height * self._height_to_metres, as_lengths(given[1], given[0]), findings)

    def finish(self) -> None:
        self._projector.log_zones()

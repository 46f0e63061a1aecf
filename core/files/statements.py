"""What a file's own columns and numbers say about where its points are."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..angles import angle_or_nan
from ..ellipsoid import WGS84
from ..findings import Finding
from ..grids.grid import Grid
from ..grids.zone_cells import zone_numbers
from ..grids.zones import GK3, GK6, PREFIX, UTM, Zoning
from ..maths import Array, metres_apart
from ..messages import tr
from .block import Block
from .layout import Layout

_SITE = 100_000  # metres; in a national grid at least one coordinate is larger
_AGREEMENT = 1.0  # metres between a row's grid coordinates and its own degrees
_OTHER_DATUM = 1000  # metres by which those may differ and still name the grid


class StatedDegrees:
    """A table's own longitude and latitude, beside its grid coordinates. They may be decimal or packed."""

    def __init__(self, block: Block, places: tuple[int, int]) -> None:
        self._texts = [block.others[place] for place in places]
        self.lon, self.lat = self._read(packed=False)

    def _read(self, packed: bool) -> Array:
        return np.array([[angle_or_nan(text, packed) for text in column] for column in self._texts])

    def finding(self, lon: Array, lat: Array, grid: Grid) -> Finding:
        apart = metres_apart(lon, lat, self.lon, self.lat)
        wrong = apart > _AGREEMENT
        if wrong.any():
            decimals = np.array([len(re.split("[.,]", f"{text}.")[1]) for text in self._texts[0]])
            allowed = _AGREEMENT + 200_000 * 10.0**-decimals * np.array(
                [text[-1:].isdigit() for text in self._texts[0]]
            )
            wrong = np.fmin(apart, metres_apart(lon, lat, *self._read(packed=True))) > np.where(decimals, allowed, 50)
        if not wrong.any():
            return Finding(wrong, "")
        worst = int(np.where(wrong, apart, 0).argmax())
        message = tr(
            "The row's own longitude and latitude, {lon:.4f}° and {lat:.4f}°, are {apart:.0f} m from its point."
        )
        message = message.format(lon=self.lon[worst], lat=self.lat[worst], apart=apart[worst])
        if apart[worst] > _OTHER_DATUM and grid.zoning.has_zones:
            cure = tr("They lie in zone {zone:g}: check the zone and the grid.").format(
                zone=grid.zoning.zone_of(self.lon, self.lat)[worst]
            )
        else:
            cure = tr("Check the grid and the datum.")
        return Finding(wrong, f"{message} {cure}", key="own degrees")

    def zones(self, grid: Grid, block: Block) -> Array:
        """The zones in which the grid coordinates lie near these positions; NaN where there is none."""
        own, found = grid.zoning.zone_of(self.lon, self.lat), np.full(len(self.lon), np.nan)
        for zone in (own + 1, own - 1, own):
            east, north = grid.forward(self.lon, self.lat, zone)
            across = (east - block.east + PREFIX / 2) % PREFIX - PREFIX / 2
            found = np.where(np.hypot(across, north - block.north) < _OTHER_DATUM, zone, found)
        return found

    def likeliest_zoning(self, block: Block, zonings: Sequence[Zoning]) -> Zoning | None:
        """By the easting, the northing and the prefix alike."""

        def miss(zoning: Zoning) -> float:
            grid = Grid(WGS84, zoning)
            east, north = grid.forward(self.lon, self.lat, self.zones(grid, block))
            east = np.where(block.east < PREFIX, east % PREFIX, east)
            return float(np.median(np.nan_to_num(np.hypot(east - block.east, north - block.north), nan=np.inf)))

        best = min(zonings, key=lambda zoning: round(min(miss(zoning), 1e9)))
        return best if miss(best) < _OTHER_DATUM else None


def stated_zones(block: Block, layout: Layout, grid: Grid, sign_of_s: int) -> Array | None:
    """Each row's zone by its zone column; else, if nothing else gives one, by its own degrees."""
    if layout.places["zone"]:
        return zone_numbers(block.zone, grid.zoning, sign_of_s)
    places, is_open = layout.stated_degrees(), grid.zoning.has_zones and grid.zone is None
    if places and is_open and not (grid.writes_prefix and (block.east >= PREFIX).any()):
        return StatedDegrees(block, places).zones(grid, block)
    return None


def other_zone(block: Block, grid: Grid) -> Finding:
    """For a grid that is one zone of a common system: the rows whose zone column names another, in all of those."""
    meridian, cells = float(grid.central_meridian(float(grid.zoning.numbers()[0]))), set(block.zone)
    own = {zoning.zone_of(meridian, 1.0) for zoning in (GK3, GK6, UTM)} | set(grid.zoning.numbers())
    stated = {cell: int(match[1]) for cell in cells if (match := re.fullmatch(r"-?(\d{1,3})\s?[A-Za-z]?", cell))}
    wrong = {cell for cell, number in stated.items() if number not in own and meridian % 3 == 0}
    message = tr("The row states another zone than that of {grid}, which was used. Check the grid.")
    return Finding(np.array([cell in wrong for cell in block.zone]), message.format(grid=grid.zoning.name))


def looks_like_degrees(block: Block) -> bool:
    """Also as text, such as 30°15′20″."""
    sizes = np.abs([[angle_or_nan(text, False) for text in texts] for texts in (block.north_text, block.east_text)])
    is_fine = np.array([bool(re.search(r"[.,]\d{5}", text)) for text in block.north_text])
    return 2 * int(np.count_nonzero(np.isfinite(sizes.sum(axis=0)) & ((sizes.min(axis=0) <= 90) | is_fine))) > len(
        block.line
    )


def looks_like_a_site(block: Block) -> bool:
    return 2 * int(np.count_nonzero(np.maximum(np.abs(block.north), np.abs(block.east)) < _SITE)) > len(block.line)

"""What a file's own columns and numbers say about where its points are."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...angles import angle_or_nan
from ...ellipsoid import WGS84
from ...findings import Finding
from ...grids.grid import Grid
from ...grids.zone_cells import zone_numbers
from ...grids.zones import GK3, GK6, PREFIX, UTM, Zoning
from ...maths import Array, metres_apart
from ...messages import tr
from ..majority import is_majority
from ..tables.layout import Layout
from .block import PointBlock

_LARGEST_SITE_COORDINATE = 100_000  # metres; in a national grid at least one coordinate is larger
# Metres between a row's grid coordinates and its own degrees.
_TOLERANCE = 1.0  # and the rounding of the degrees
_TOLERANCE_WITHOUT_DECIMALS = 50.0  # as in whole seconds
_LARGEST_DATUM_SHIFT = 1000  # within this, the degrees still name the grid
_ROUNDING_METRES_PER_DEGREE = 200_000  # of both angles' last digit, decimal or packed
_MOST_ZONES_APART = 8  # in one file
_ZONE_CELL = re.compile(r"-?(\d{1,3})\s?[A-Za-z]?")
_FIVE_DECIMALS = re.compile(r"[.,]\d{5}")


class StatedDegrees:
    """A table's own longitude and latitude, beside its grid coordinates. They may be decimal or packed."""

    def __init__(self, block: PointBlock, lon_lat_columns: tuple[int, int]) -> None:
        self._lon_texts, self._lat_texts = (block.extras[index] for index in lon_lat_columns)
        self.lon, self.lat = _angles(self._lon_texts), _angles(self._lat_texts)

    def finding(self, lon: Array, lat: Array, grid: Grid) -> Finding:
        """The rows whose own degrees are not at these positions."""
        apart = metres_apart(lon, lat, self.lon, self.lat)
        is_wrong = apart > _TOLERANCE
        if is_wrong.any():
            packed_lon, packed_lat = _angles(self._lon_texts, True), _angles(self._lat_texts, True)
            least_apart = np.fmin(apart, metres_apart(lon, lat, packed_lon, packed_lat))
            is_wrong = least_apart > np.array([_tolerance_for(text) for text in self._lon_texts])
        if not is_wrong.any():
            return Finding(is_wrong, "")
        worst = int(np.where(is_wrong, apart, 0).argmax())
        message = tr(
            "The row's own longitude and latitude, {lon:.4f}° and {lat:.4f}°, are {apart:.0f} m from its point."
        )
        message = message.format(lon=self.lon[worst], lat=self.lat[worst], apart=apart[worst])
        cure = tr("Check the grid and the datum.")
        if apart[worst] > _LARGEST_DATUM_SHIFT and grid.zoning.has_zones:
            zone = grid.zoning.zone_of(self.lon, self.lat)[worst]
            cure = tr("They lie in zone {zone:g}: check the zone and the grid.").format(zone=zone)
        return Finding(is_wrong, f"{message} {cure}", key="own degrees")

    def zones(self, grid: Grid, block: PointBlock) -> Array:
        """The zones in which the grid coordinates lie near these positions; NaN where there is none."""
        own_zone = grid.zoning.zone_of(self.lon, self.lat)
        found = np.full(len(block), np.nan)
        for zone in (own_zone + 1, own_zone - 1, own_zone):
            east, north = grid.forward(self.lon, self.lat, zone)
            apart = distance_without_prefix(east - block.east, north - block.north)
            found = np.where(apart < _LARGEST_DATUM_SHIFT, zone, found)
        return found

    def likeliest_zoning(self, block: PointBlock, zonings: Sequence[Zoning]) -> Zoning | None:
        """By the easting, the northing and the prefix alike. Of those that agree to a metre, the first."""
        distances = [(self._median_distance(block, zoning), zoning) for zoning in zonings]
        near = [(round(distance), zoning) for distance, zoning in distances if distance < _LARGEST_DATUM_SHIFT]
        return min(near, key=lambda pair: pair[0])[1] if near else None

    def _median_distance(self, block: PointBlock, zoning: Zoning) -> float:
        grid = Grid(WGS84, zoning)
        east, north = grid.forward(self.lon, self.lat, self.zones(grid, block))
        east = np.where(block.east < PREFIX, east % PREFIX, east)
        distances = np.hypot(east - block.east, north - block.north)
        return float(np.median(np.where(np.isnan(distances), np.inf, distances)))


def distance_without_prefix(east_difference: Array, north_difference: Array) -> Array:
    """Whole millions in the easting do not count: one of the two may have a zone prefix."""
    nearest_million = np.round(east_difference / PREFIX) * PREFIX
    return np.hypot(east_difference - nearest_million, north_difference)


def _angles(texts: Sequence[str], are_packed: bool = False) -> Array:
    return np.array([angle_or_nan(text, are_packed) for text in texts])


def _tolerance_for(angle: str) -> float:
    """In metres, by the number of decimals."""
    _, *fractions = re.split("[.,]", angle)
    if not fractions or not fractions[0]:
        return _TOLERANCE_WITHOUT_DECIMALS
    if not angle[-1].isdigit():  # the decimals are those of seconds, as in 30°15′20.5″
        return _TOLERANCE
    return _TOLERANCE + _ROUNDING_METRES_PER_DEGREE * 10.0 ** -len(fractions[0])


def stated_zones(block: PointBlock, layout: Layout, grid: Grid, sign_of_s: int) -> Array | None:
    """Each row's zone by its zone column; else, if nothing else gives one, by its own degrees."""
    if layout.has("zone"):
        return zone_numbers(block.zone, grid.zoning, sign_of_s)
    lon_lat_columns = layout.lon_lat_columns()
    if lon_lat_columns is None or not grid.zoning.has_zones or grid.zone is not None:
        return None
    if grid.writes_prefix and (block.east >= PREFIX).any():
        return None
    return StatedDegrees(block, lon_lat_columns).zones(grid, block)


def other_zone(block: PointBlock, grid: Grid) -> Finding:
    """For a grid that is one zone of a common system: the rows whose zone column names another, in all of those."""
    meridian = float(grid.central_meridian(float(grid.zoning.numbers()[0])))
    wrong_cells = set()
    if meridian % 3 == 0:
        own_numbers = {zoning.zone_of(meridian, 1.0) for zoning in (GK3, GK6, UTM)} | set(grid.zoning.numbers())
        matches = filter(None, map(_ZONE_CELL.fullmatch, set(block.zone)))
        wrong_cells = {match[0] for match in matches if int(match[1]) not in own_numbers}
    message = tr("The row states another zone than that of {grid}, which was used. Check the grid.")
    return Finding(np.array([cell in wrong_cells for cell in block.zone]), message.format(grid=grid.zoning.name))


def has_zones_as_codes(block: PointBlock, grid: Grid) -> bool:
    """Whether the codes are the given zone's number and its neighbours'. Small numbers are everyday codes."""
    codes = set(block.code)
    if grid.zone is None or len(codes) < 2 or not all(code.isdecimal() and len(code) == 2 for code in codes):
        return False
    distances = {abs(int(code) - abs(grid.zone)) for code in codes}
    return min(distances) == 0 and max(distances) <= _MOST_ZONES_APART


def looks_like_degrees(block: PointBlock) -> bool:
    """Also as text, such as 30°15′20″."""
    north, east = np.abs(_angles(block.north_text)), np.abs(_angles(block.east_text))
    are_angles = np.isfinite(north) & np.isfinite(east)
    has_five_decimals = np.array([bool(_FIVE_DECIMALS.search(text)) for text in block.north_text])
    return is_majority(are_angles & ((np.minimum(north, east) <= 90) | has_five_decimals))


def looks_like_a_site(block: PointBlock) -> bool:
    return is_majority(np.maximum(np.abs(block.north), np.abs(block.east)) < _LARGEST_SITE_COORDINATE)

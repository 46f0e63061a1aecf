"""A layer's features as one line, with close points."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.findings import Finding
from ...core.maths import Array, Integers
from ...core.messages import InputError, tr
from ...core.outlines import subdivided, unwrapped
from ...core.site.alignment import JOIN_TOLERANCE, Alignment, PieceEnd, chained, on_ellipsoid
from ...core.site.samples import Points
from ...core.site.stray_heights import StrayHeights
from ..common.bridge.wkb import xyz_parts
from ..common.crs.datums import Datum, datum_of
from ..common.crs.definitions import is_geographic, unit_length
from ..common.jobs.heights import Heights
from ..common.reading.batch import Batch, feature_batches, no_geometry
from ..common.running.run import Run
from .jumps import JumpSearch
from .strays import warn_of_strays

MOST_VERTICES = 1_000_000
_LONGEST = 6_000_000  # metres
# Metres between the checked points: at most, and at least with a DEM.
_LONGEST_STEP, _SHORTEST_STEP = 250.0, 10.0
_POINTS_WITH_DEM = 20_000


class _Piece(NamedTuple):
    feature_id: int
    vertices: Array  # rows of x, y and z in the layer's CRS, and the height


class Route:
    """After `read`, `xyz` holds the alignment's points in the layer's CRS."""

    def __init__(self, run: Run, heights: Heights, datum: Datum | None = None) -> None:
        """With a datum it serves a run that has read the layer before, and reports nothing again."""
        crs = run.source.sourceCrs()
        self._run = run
        self._heights = heights
        self._reports_problems = datum is None
        self.datum = datum or datum_of(crs)
        self._unit = unit_length(crs)
        self._is_geographic = is_geographic(crs)
        self._locator = run.locator(self.datum)
        self._jumps = JumpSearch(run, heights, self._locator, self.datum.ellipsoid)
        self.failed = 0

    def read(self) -> Alignment:
        pieces = self._pieces()
        if self._reports_problems and not self._heights.dem:
            self._warn_of_stray_heights(pieces)
            self._jumps.warn()
        step = self._step(pieces) / self._unit
        pieces = [piece._replace(vertices=subdivided(piece.vertices, step)) for piece in pieces]
        x, y, z, height = np.concatenate([piece.vertices for piece in pieces]).T.copy()
        lon, lat = self._located(pieces, x, y)
        if self._heights.dem:
            height = self._heights.usable(self._heights.dem.sample(x, y))
        height = self._heights.ellipsoidal(height, x, y)
        order = self._order_along_line(pieces, lon, lat)
        line = Alignment(self.datum.ellipsoid, Points(lon[order], lat[order], height[order]))
        _require_heights(line)
        self.xyz = np.array([x, y, z])[:, order]
        if self._is_geographic:
            self.xyz[:2] = unwrapped(self.xyz[:2].T, keep_parallels=False).T
        return line

    def _pieces(self) -> list[_Piece]:
        run = self._run
        pieces: list[_Piece] = []
        first_percent, last_percent = (0, 5) if self._reports_problems else (99, 100)
        room = MOST_VERTICES
        for batch in run.paced(feature_batches(run.source), first_percent, last_percent):
            new = self._pieces_of(batch, room)
            room -= sum(len(piece.vertices) for piece in new)
            pieces += new
        if pieces and QgsWkbTypes.geometryType(run.source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry:
            pieces = [_Piece(pieces[0].feature_id, np.concatenate([piece.vertices for piece in pieces]))]
        if self._is_geographic:
            pieces = [piece._replace(vertices=unwrapped(piece.vertices, keep_parallels=False)) for piece in pieces]
        # A sliver would make a branch of the joint that it lies in.
        pieces = [piece for piece in pieces if not self._is_sliver(piece)]
        if not pieces:
            raise InputError(tr("There is no line: it needs two points or more."))
        return pieces

    def _pieces_of(self, batch: Batch, room: int) -> list[_Piece]:
        """`room` is how many more vertices the line may have."""
        owners, paths = [], []
        for index, geometry in enumerate(batch.geometries):
            for part in xyz_parts(geometry):
                for path in part.paths:
                    owners.append(index)
                    paths.append(path)
        is_empty = ~np.isin(np.arange(len(batch.ids)), owners)
        if self._reports_problems:
            self._run.problems.record(batch.ids, [Finding(is_empty, no_geometry())])
        self.failed += int(np.count_nonzero(is_empty))
        sizes = [len(path) for path in paths]
        if sum(sizes) > room:
            message = tr("The line has more than {limit} vertices. Simplify it first.")
            raise InputError(message.format(limit=MOST_VERTICES))
        if not paths:
            return []
        x, y, z = np.concatenate(paths).T.copy()
        if self._heights.dem:
            height = np.zeros_like(x)  # the DEM is read once the line is subdivided
        else:
            height = self._heights.as_given(batch, np.repeat(owners, sizes), x, y, z)
        vertices = np.split(np.column_stack([x, y, z, height]), np.cumsum(sizes)[:-1])
        if self._reports_problems:
            self._jumps.add(batch)
        return [_Piece(int(batch.ids[owner]), rows) for owner, rows in zip(owners, vertices)]

    def _is_sliver(self, piece: _Piece) -> bool:
        return bool(np.ptp(piece.vertices[:, :2], axis=0).max() * self._unit <= JOIN_TOLERANCE)

    def _warn_of_stray_heights(self, pieces: list[_Piece]) -> None:
        x, y, _, height = np.concatenate([piece.vertices for piece in pieces]).T
        strays = StrayHeights()
        strays.add(height, lambda index: f"({x[index]:.10g}, {y[index]:.10g})")
        warn_of_strays(self._run, self._heights, strays)

    def _step(self, pieces: list[_Piece]) -> float:
        """Metres between the checked points."""
        edges = (np.hypot(*np.diff(piece.vertices[:, :2], axis=0).T) for piece in pieces)
        length = sum(float(lengths.sum()) for lengths in edges) * self._unit
        # Degrees of longitude are counted as on the equator, which overstates a line far from it.
        longest = 3 * _LONGEST if self._is_geographic else _LONGEST
        if not length < longest:
            raise InputError(
                tr("The line is over 6000 km long. Check the layer's CRS and the points' order, or divide it.")
            )
        if not self._heights.dem:
            return _LONGEST_STEP
        return min(_LONGEST_STEP, max(self._heights.dem.pixel_size / 2, length / _POINTS_WITH_DEM, _SHORTEST_STEP))

    def _located(self, pieces: list[_Piece], x: Array, y: Array) -> tuple[Array, Array]:
        lon, lat, findings = self._locator.locate(x, y)
        if self._reports_problems:
            ids = np.repeat([piece.feature_id for piece in pieces], [len(piece.vertices) for piece in pieces])
            self._run.problems.record(ids, findings)
        if np.isnan(lon).any():
            raise InputError(next(finding.message for finding in findings if (finding.where & np.isnan(lon)).any()))
        return lon, lat

    def _order_along_line(self, pieces: list[_Piece], lon: Array, lat: Array) -> Integers:
        """Indices into the vertices of all the pieces."""

        def describe(end: PieceEnd) -> str:
            piece = pieces[end.piece]
            x, y = piece.vertices[end.vertex, :2]
            return tr("{x:.10g}, {y:.10g} (feature {id})").format(x=x, y=y, id=piece.feature_id)

        sizes = [len(piece.vertices) for piece in pieces]
        indices = np.split(np.arange(len(lon)), np.cumsum(sizes)[:-1])
        geocentric = on_ellipsoid(self.datum.ellipsoid, lon, lat)
        chain = chained([geocentric[of_piece] for of_piece in indices], describe)
        return np.concatenate([indices[piece][::direction] for piece, direction in chain])


def _require_heights(line: Alignment) -> None:
    missing_km = line.chainage[np.isnan(line.points.height)] / 1000
    if len(missing_km):
        message = tr("Heights are missing from km {first:.2f} to {last:.2f}, at least in places. Complete them.")
        raise InputError(message.format(first=missing_km[0], last=missing_km[-1]))

"""A layer's features as one line, with close points."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.findings import Finding
from ...core.maths import Array
from ...core.messages import InputError, tr
from ...core.outlines import subdivided, unwrapped
from ...core.site.alignment import JOINED, Alignment, chained, on_ellipsoid
from ...core.site.samples import Points
from ...core.site.stray_heights import StrayHeights
from ..common.bridge.wkb import xyz_parts
from ..common.crs.datums import Datum, datum_of
from ..common.crs.definitions import is_geographic, unit_length
from ..common.jobs.heights import Heights
from ..common.reading.batch import feature_batches, no_geometry
from ..common.running.run import Run
from .strays import warn_of_strays

MOST_VERTICES, _LONGEST = 1_000_000, 6_000_000  # and metres
# Metres between the checked points: at most, and at least with a DEM.
_STEP, _FINEST = 250.0, 10.0
_WITH_DEM = 20_000  # points along the line


class Route:
    """`xyz` holds the alignment's points in the layer's CRS."""

    def __init__(self, run: Run, heights: Heights, datum: Datum | None = None) -> None:
        """With a datum it serves a run that has read the layer before, and reports nothing again."""
        self._is_first = datum is None
        self._run, self._heights, crs = run, heights, run.source.sourceCrs()
        self.datum, self._unit, self._is_geographic = datum or datum_of(crs), unit_length(crs), is_geographic(crs)
        self._locator, self.failed = run.locator(self.datum), 0

    def read(self) -> Alignment:
        pieces, ids = self._pieces()
        if self._is_first and not self._heights.dem:
            given, seen = np.concatenate(pieces), StrayHeights()
            seen.add(given[:, 3], lambda at: f"({given[at, 0]:.10g}, {given[at, 1]:.10g})")
            warn_of_strays(self._run, self._heights, seen)
        length = sum(float(np.hypot(*np.diff(piece[:, :2], axis=0).T).sum()) for piece in pieces) * self._unit
        if not length < _LONGEST * (3 if self._is_geographic else 1):
            raise InputError(
                tr("The line is over 6000 km long. Check the layer's CRS and the points' order, or divide it.")
            )
        dem = self._heights.dem
        step = min(_STEP, max(dem.pixel_size / 2, length / _WITH_DEM, _FINEST)) if dem else _STEP
        pieces = [subdivided(piece, step / self._unit) for piece in pieces]
        sizes = [len(piece) for piece in pieces]
        x, y, z, height = np.concatenate(pieces).T.copy()
        lon, lat, findings = self._locator.locate(x, y)
        if self._is_first:
            self._run.problems.record(np.repeat(ids, sizes), findings)
        if np.isnan(lon).any():
            raise InputError(next(finding.message for finding in findings if (finding.where & np.isnan(lon)).any()))
        if dem:
            height = self._heights.usable(dem.sample(x, y))
        places = np.split(np.arange(len(x)), np.cumsum(sizes)[:-1])
        xyz = on_ellipsoid(self.datum.ellipsoid, lon, lat)

        def place_of(piece: int, end: int) -> str:
            return tr("{x:.10g}, {y:.10g} (feature {id})").format(
                x=pieces[piece][end, 0], y=pieces[piece][end, 1], id=ids[piece]
            )

        order = np.concatenate(
            [places[piece][::way] for piece, way in chained([xyz[some] for some in places], place_of)]
        )
        line = Alignment(self.datum.ellipsoid, Points(lon[order], lat[order], height[order]))
        self.xyz = np.array([x, y, z])[:, order]
        if self._is_geographic:
            self.xyz[:2] = unwrapped(self.xyz[:2].T, keep_parallels=False).T
        if np.isnan(height).any():
            first, last = line.chainage[np.isnan(line.points.height)][[0, -1]] / 1000
            message = tr("Heights are missing from km {first:.2f} to {last:.2f}, at least in places. Complete them.")
            raise InputError(message.format(first=first, last=last))
        return line

    def _pieces(self) -> tuple[list[Array], list[int]]:
        """Rows of x, y, z and the height; and each piece's feature."""
        run, pieces, ids, count = self._run, list[Array](), list[int](), 0
        for batch in run.paced(feature_batches(run.source), *((0, 5) if self._is_first else (99, 100))):
            owned = [
                (owner, path)
                for owner, one in enumerate(batch.geometries)
                for part in xyz_parts(one)
                for path in part.paths
            ]
            empty = ~np.isin(np.arange(len(batch.ids)), [owner for owner, _ in owned])
            if self._is_first:
                run.problems.record(batch.ids, [Finding(empty, no_geometry())])
            self.failed += int(empty.sum())
            sizes = [len(path) for _, path in owned]
            count += sum(sizes)
            if count > MOST_VERTICES:
                raise InputError(
                    tr("The line has more than {limit} vertices. Simplify it first.").format(limit=MOST_VERTICES)
                )
            if owned:
                x, y, z = np.concatenate([path for _, path in owned]).T.copy()
                owner = np.repeat([owner for owner, _ in owned], sizes)
                height = 0 * x if self._heights.dem else self._heights.of_vertices(batch, owner, x, y, z)
                pieces += np.split(np.column_stack([x, y, z, height]), np.cumsum(sizes)[:-1])
                ids += [int(batch.ids[owner]) for owner, _ in owned]
        if pieces and QgsWkbTypes.geometryType(run.source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry:
            pieces, ids = [np.concatenate(pieces)], ids[:1]
        pieces = [unwrapped(piece, keep_parallels=False) if self._is_geographic else piece for piece in pieces]
        # A sliver would make a branch of the joint that it lies in.
        kept = [
            place for place, piece in enumerate(pieces) if not np.ptp(piece[:, :2], axis=0).max() * self._unit <= JOINED
        ]
        if not kept:
            raise InputError(tr("There is no line: it needs two points or more."))
        return [pieces[place] for place in kept], [ids[place] for place in kept]

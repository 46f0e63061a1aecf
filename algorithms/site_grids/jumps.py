"""The warning about heights that jump between two vertices."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.ellipsoid import Ellipsoid
from ...core.maths import Array, Integers
from ...core.messages import tr
from ...core.site.alignment import on_ellipsoid, strands
from ...core.site.height_jumps import SMALLEST_JUMP, jumps_along, jumps_around, jumps_between
from ..common.bridge.wkb import LINE, POINT, POLYGON, xyz_parts
from ..common.crs.locator import Locator
from ..common.jobs.heights import Heights
from ..common.reading.batch import Batch
from ..common.running.run import Run

_NAMED = 5  # the largest jumps
_MOST_HELD = 2_000_000  # vertices; a larger layer is searched part by part
_COST_OF_PATH = 20  # in memory, as a number of vertices
_FOOT = 0.3048
_FOOT_TOLERANCE = 0.03  # of that ratio


class _Path(NamedTuple):
    feature_ids: Integers  # of each vertex
    vertices: Array  # rows of x and y in the layer's CRS, and the height in metres

    def directed(self, direction: int) -> _Path:
        """Reversed if `direction` is -1."""
        return _Path(self.feature_ids[::direction], self.vertices[::direction])


class _Jump(NamedTuple):
    before: float  # the heights
    after: float
    place: str


class JumpSearch:
    """Give it the layer with `add`, then call `warn`."""

    def __init__(self, run: Run, heights: Heights, locator: Locator, ellipsoid: Ellipsoid) -> None:
        self._run = run
        self._heights = heights
        self._locator = locator
        self._ellipsoid = ellipsoid
        self._lines: list[_Path] = []
        self._rings: list[_Path] = []
        self._points: list[_Path] = []
        self._held = 0
        self._is_whole_layer = True
        self._jumps: list[_Jump] = []

    def add(self, batch: Batch) -> None:
        """Points are taken as a line, in their order. A DEM is not searched: its cliffs are real."""
        if not (self._heights.from_z or self._heights.field):
            return
        found = [
            (owner, part.kind, path)
            for owner, geometry in enumerate(batch.geometries)
            for part in xyz_parts(geometry)
            for path in part.paths
        ]
        if not found:
            return
        sizes = [len(path) for _, _, path in found]
        owners = np.repeat([owner for owner, _, _ in found], sizes)
        x, y, z = np.concatenate([path for _, _, path in found]).T
        vertices = np.column_stack([x, y, self._heights.as_given(batch, owners, x, y, z)])
        for (owner, kind, _), rows in zip(found, np.split(vertices, np.cumsum(sizes)[:-1])):
            self._hold(kind, int(batch.ids[owner]), rows[np.isfinite(rows).all(axis=1)])

    def warn(self) -> None:
        self._search()
        if not self._jumps:
            return
        self._heights.is_doubtful = True
        largest = sorted(self._jumps, key=lambda jump: -abs(jump.after - jump.before))[:_NAMED]
        message = tr(
            "The height jumps by {size:.0f} m, from {before:.0f} to {after:.0f} m, at {place}. {cause} The grid is "
            "fitted to this jump. Correct the heights there; if the slope is real, add vertices along it."
        )
        for before, after, place in largest:
            cause = _likely_cause(before, after)
            self._run.warn(
                message.format(size=abs(after - before), before=before, after=after, place=place, cause=cause)
            )
        if len(self._jumps) > _NAMED:
            message = tr("The heights jump at {count} places. Only the largest jumps are named.")
            self._run.warn(message.format(count=len(self._jumps)))

    def _hold(self, kind: int, feature_id: int, vertices: Array) -> None:
        if not len(vertices) or (kind == POLYGON and np.ptp(vertices[:, 2]) < SMALLEST_JUMP):
            return
        if self._held > _MOST_HELD:
            self._is_whole_layer = False
            self._search()
        paths = {POINT: self._points, LINE: self._lines, POLYGON: self._rings}[kind]
        paths.append(_Path(np.full(len(vertices), feature_id), vertices))
        self._held += len(vertices) + _COST_OF_PATH

    def _search(self) -> None:
        if self._points:
            path = _joined(self._points)
            (xyz,) = self._geocentric([path])
            self._note(path, xyz, jumps_along(_lengths(xyz), path.vertices[:, 2]), has_chainage=True)
        if self._lines and np.ptp(_joined(self._lines).vertices[:, 2]) >= SMALLEST_JUMP:
            self._search_lines()
        if self._rings:
            self._search_rings()
        self._lines, self._rings, self._points, self._held = [], [], [], 0

    def _search_lines(self) -> None:
        """Pieces that meet are followed as one line, since heights often jump where two sources meet."""
        positions = self._geocentric(self._lines)
        all_strands = strands(positions, [line.vertices[:, 2] for line in self._lines])
        for strand in all_strands:
            self._run.stop_if_cancelled()
            pieces = [self._lines[piece].directed(direction) for piece, direction in strand]
            path = _joined(pieces)
            xyz = np.concatenate([positions[piece][::direction] for piece, direction in strand])
            if self._heights.field:
                last_vertices = np.cumsum([len(piece.vertices) for piece in pieces]) - 1
                edges = last_vertices[jumps_between(path.vertices[last_vertices, 2])]
            else:
                edges = jumps_along(_lengths(xyz), path.vertices[:, 2])
            self._note(path, xyz, edges, has_chainage=len(all_strands) == 1)

    def _search_rings(self) -> None:
        for ring, xyz in zip(self._rings, self._geocentric(self._rings)):
            heights = ring.vertices[:, 2]
            plan = np.column_stack([ring.vertices[:, :2] - ring.vertices[0, :2], np.ones(len(heights))])
            above_plane = heights - plan @ np.linalg.lstsq(plan, heights, rcond=None)[0]
            self._note(ring, xyz, jumps_around(_lengths(xyz), heights, above_plane), has_chainage=False)

    def _geocentric(self, paths: list[_Path]) -> list[Array]:
        """Lengths between these are in metres, whatever the CRS."""
        x, y, _ = _joined(paths).vertices.T.copy()
        lon, lat, _ = self._locator.locate(x, y)
        return np.split(on_ellipsoid(self._ellipsoid, lon, lat), np.cumsum([len(path.vertices) for path in paths])[:-1])

    def _note(self, path: _Path, xyz: Array, edges: Integers, has_chainage: bool) -> None:
        """A jump is placed at the vertex that follows it."""
        if not len(edges):
            return
        chainage = np.cumsum(_lengths(xyz))
        for edge in edges.tolist():
            x, y, after = path.vertices[edge + 1].tolist()
            location = tr("{x:.10g}, {y:.10g} (feature {id})").format(x=x, y=y, id=path.feature_ids[edge + 1])
            if has_chainage and self._is_whole_layer and np.isfinite(chainage[edge]):
                location = f"km {chainage[edge] / 1000:.2f}: {location}"
            self._jumps.append(_Jump(float(path.vertices[edge, 2]), after, location))


def _joined(paths: list[_Path]) -> _Path:
    return _Path(
        np.concatenate([path.feature_ids for path in paths]), np.concatenate([path.vertices for path in paths])
    )


def _lengths(xyz: Array) -> Array:
    return np.asarray(np.linalg.norm(np.diff(xyz, axis=0), axis=1))


def _likely_cause(before: float, after: float) -> str:
    smaller, larger = sorted((abs(before), abs(after)))
    if smaller < 0.001:
        return tr("A height of 0 usually stands for a missing one.")
    if abs(smaller / larger / _FOOT - 1) < _FOOT_TOLERANCE:
        return tr("One side may be in feet, and the other in metres.")
    return tr(
        "Likely causes are a mistyped height, parts from different sources, or the ground's height at a tunnel or "
        "bridge."
    )

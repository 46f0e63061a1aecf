"""Points at which something made from a transformation is compared with it. Three rows, in the source system."""

from __future__ import annotations

import numpy as np

from ...core.maths import Array, wrap_longitude
from ...core.transformations.spline import Spline
from ...core.transformations.step import inverted, through
from ...core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, SITE, Frame
from ...core.transformations.transformation import Transformation
from ..common.crs.frames import crs_of
from .handover import middle_of


def probes_for(transformation: Transformation, frames: tuple[Frame, Frame], count: int = 20) -> Array:
    """All over a box twice the size of the common points; without any, across the area of its CRSs."""
    if not transformation.area:
        return _across_area_of_use(transformation, frames)
    outline = np.array(transformation.area).T
    is_in_degrees = not frames[0].is_plane
    if is_in_degrees:
        outline[0] = outline[0, 0] + wrap_longitude(outline[0] - outline[0, 0])
    middle, half = (outline.min(axis=1) + outline.max(axis=1))[:, None] / 2, np.ptp(outline, axis=1).max()
    offsets = np.hstack([[[-1, 1, 1, -1], [-1, -1, 1, 1]], np.random.default_rng(0).uniform(-1, 1, (2, count))])
    east, north = np.hstack([outline, middle + half * offsets])
    if is_in_degrees:
        east, north = wrap_longitude(east), np.clip(north, -89, 89)
    points = np.array([east, north, np.zeros(len(east))])
    return through(inverted(frames[0].to_degrees()), points) if transformation.source.kind == GEOCENTRIC else points


def probes_at_spline_nodes(transformation: Transformation, seed: int = 0) -> Array:
    """At and around each point where a spline bends most. None without a spline."""
    for index, step in enumerate(transformation.steps):
        if isinstance(step, Spline):
            nodes, generator = step.positions, np.random.default_rng(seed)
            around = [nodes + generator.normal(0, step.length * share, nodes.shape) for share in (0.0003, 0.003, 0.03)]
            east, north = np.hstack([nodes, *around])
            return through(inverted(transformation.steps[:index]), np.array([east, north, np.zeros(len(east))]))
    return np.empty((3, 0))


def _across_area_of_use(transformation: Transformation, frames: tuple[Frame, Frame]) -> Array:
    """Its middle, and a degree to either side."""
    on_earth = [frame for frame in frames if frame.system.kind != SITE]
    if not on_earth:
        return np.array([[1000.0], [2000.0], [0.0]])
    # A projection says more about the place than a datum does.
    frame = next((one for one in reversed(on_earth) if one.system.kind not in (GEOGRAPHIC, GEOCENTRIC)), on_earth[0])
    degrees = middle_of(*(crs_of(one.system) for one in on_earth)) + np.array([[0, 1, -1], [0, 1, -1], [0, 0, 0]])
    degrees[1] = np.clip(degrees[1], -89, 89)
    points = through(inverted(frame.to_degrees()), degrees)
    return points if frame is frames[0] else through(inverted(transformation.steps), points)

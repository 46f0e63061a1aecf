"""The systems that a transformation joins."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Optional

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import METRES_PER_DEGREE, RADIAN, Array, wrap_longitude
from ..messages import InputError, tr
from .conversions import Geocentric, OtherProjection, Projection, Units
from .step import Inverted, Step, Triple, inverted

SITE, PROJECTED, GEOGRAPHIC, GEOCENTRIC = KINDS = ("site", "projected", "geographic", "geocentric")
DATUMS_APART = 3000  # metres by which no two datums differ


@dataclass(frozen=True)
class System:
    """Geographic coordinates are degrees from Greenwich; the others are in the CRS's own unit."""

    kind: str = SITE
    name: str = ""
    wkt: str = ""  # for a site system: empty, or an engineering CRS that states its unit
    epoch: Optional[float] = None  # noqa: UP045  (Python 3.9 evaluates this to read a file)

    def __post_init__(self) -> None:
        if self.kind not in KINDS:
            raise InputError(tr("Unknown kind of system: {kind}.").format(kind=self.kind))

    @property
    def title(self) -> str:
        return self.name or tr("a site system")

    def footprint(self, points: Array) -> Array:
        """Two rows that say where the points are: east and north, or longitude and latitude."""
        if self.kind != GEOCENTRIC:
            return points[:2]
        return np.degrees([np.arctan2(points[1], points[0]), np.arctan2(points[2], np.hypot(points[0], points[1]))])

    def flattened(self, footprint: Array, middle: Array) -> Array:
        """A rough plane about a place in the footprint, good enough to judge shapes by."""
        east, north = footprint[0] - middle[0], footprint[1] - middle[1]
        if self.kind in (SITE, PROJECTED):
            return np.array([east, north])
        return METRES_PER_DEGREE * np.array([wrap_longitude(east) * math.cos(middle[1] * RADIAN), north])


@dataclass(frozen=True)
class Frame:
    """A system, with the ways from its coordinates to degrees and to metres."""

    system: System = field(default_factory=System)
    ellipsoid: Ellipsoid | None = None
    metres: Triple = (1.0, 1.0, 1.0)  # in a unit of each axis; negative for one that points west, south or down
    projection: Projection | OtherProjection | None = None

    def has_reversed_axes(self) -> bool:
        """As in South Africa's Lo grids and in Krovak's. Plane steps count east and north all the same."""
        return min(self.metres[:2]) < 0

    def with_height_unit(self, metres: float) -> Frame:
        return replace(self, metres=(*self.metres[:2], metres))

    def to_metres(self) -> list[Step]:
        return [] if self.metres == (1, 1, 1) else [Units(self.metres)]

    def to_degrees(self) -> list[Step]:
        """With heights in metres. A site system stays Cartesian."""
        if self.system.kind == GEOCENTRIC and self.ellipsoid:
            return [*self.to_metres(), Inverted(Geocentric(self.ellipsoid))]
        return [*self.to_metres(), *inverted(self.projecting())]

    def projecting(self, ellipsoid: Ellipsoid | None = None) -> list[Step]:
        """From degrees to its plane in metres; on another ellipsoid, if the projection is ours to change."""
        if isinstance(self.projection, Projection):
            return [replace(self.projection, ellipsoid=ellipsoid or self.projection.ellipsoid)]
        return [self.projection, *self.with_height_unit(1.0).to_metres()] if self.projection else []

    @property
    def is_plane(self) -> bool:
        return self.system.kind in (SITE, PROJECTED)

    def is_parallel_to(self, other: Frame) -> bool:
        """Whether a similarity can join the two planes as they are."""
        if isinstance(self.projection, Projection) and isinstance(other.projection, Projection):
            return abs(wrap_longitude(self.projection.central_meridian - other.projection.central_meridian)) < 1e-9
        return self.projection is None or other.projection is None or self.projection == other.projection

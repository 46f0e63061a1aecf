"""A site grid as a CRS. QGIS itself is asked whether that CRS gives the grid's coordinates."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, cast

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.area import area_around
from ...core.maths import Array, wrap_longitude
from ...core.messages import tr
from ...core.site.design import AnyGrid
from ...core.site.domain import Domain
from ...core.site.kristensen import PolynomialGrid
from ...core.site.projections import Lambert, Oblique, Standard, Stereographic, Transverse
from ...core.site.samples import Points
from ..common.bridge.transform import make_transform, transformed
from ..common.crs.datums import Datum
from ..common.crs.definitions import Json
from ..common.crs.making import (
    CLOSE,
    conversion,
    crs_on,
    handover_error,
    prj_texts,
    projected_wkt,
)
from ..common.html.lengths import length_text
from ..common.running.run import Run
from .polynomial_steps import corridor_pipeline, cubic_step

_AREA_MARGIN = 0.01  # degrees
_PROJECTIONS = {Transverse: "tmerc", Lambert: "lcc", Oblique: "omerc", Stereographic: "sterea"}


class SiteCrs(NamedTuple):
    wkt: str  # empty if no CRS passed the check
    projection: Standard | None  # None for a polynomial
    error: float  # metres from the grid's own coordinates


class CrsMaker:
    def __init__(self, grid: AnyGrid, datum: Datum, points: Points, domain: Domain | None = None) -> None:
        """A corridor needs its domain."""
        self._grid = grid
        self._domain = domain
        self._datum = datum
        self._positions = points.lon, points.lat
        east, north = grid.forward(*self._positions)
        self._coordinates = east, north

    def best(self, name: str) -> SiteCrs:
        """A standard projection if one is close enough, else a polynomial on top of the base grid.

        Its area of use is the site's, unless QGIS then picks another datum shift than for the layer.
        """
        least = math.inf
        on_site = _on_site(self._datum, *self._positions)
        for projection, conversions in self._candidates():
            for datum in (on_site, self._datum):
                wkt = projected_wkt(datum, name, *conversions)
                # The way through WGS 84 is slow to find, and no area of use mends a projection that is off.
                if (error := self._direct_error(wkt)) > CLOSE:
                    least = min(least, error)
                    break
                error = self.error_of(wkt)
                if error <= CLOSE:
                    return SiteCrs(wkt, projection, error)
                least = min(least, error)
        return SiteCrs("", None, least)

    def error_of(self, wkt: str, context: QgsCoordinateTransformContext | None = None) -> float:
        return handover_error(crs_on(self._datum, wkt), self._datum, self._positions, self._coordinates, context)

    def _direct_error(self, wkt: str) -> float:
        crs = crs_on(self._datum, wkt)
        if not crs.isValid():
            return math.inf
        found = transformed(make_transform(self._datum.crs, crs), *self._datum.from_greenwich(*self._positions))
        return float(np.nan_to_num(np.hypot(*np.subtract(found, self._coordinates)), nan=np.inf).max())

    def prj_text(self, crs: SiteCrs) -> tuple[str, float]:
        """The first dialect that holds the CRS, else the one that errs least; and its error."""
        texts = prj_texts(crs.wkt) if crs.projection else []
        if not texts:
            texts = [crs.wkt]
        return min(((text, self.error_of(text)) for text in texts), key=lambda pair: max(pair[1], CLOSE))

    def _candidates(self) -> Iterator[tuple[Standard | None, list[Json]]]:
        grid = self._grid
        if isinstance(grid, Standard):
            yield grid, [_standard(grid, self._datum)]
            return
        if isinstance(grid, PolynomialGrid):
            for projection in grid.standard_equivalents():
                yield projection, [_standard(projection, self._datum)]
            steps = cubic_step(grid)
        else:
            steps = corridor_pipeline(grid, cast(Domain, self._domain))
        tm = grid.base
        base = Transverse(
            tm.ellipsoid, tm.central_meridian, tm.origin_latitude, tm.scale_factor, tm.false_easting, tm.false_northing
        )
        polynomial = {"name": "Complex polynomial", "method": {"name": f"PROJ-based operation method: {steps}"}}
        yield None, [_standard(base, self._datum), polynomial]


def _standard(grid: Standard, datum: Datum) -> Json:
    parameters = {
        "lat_0": grid.latitude,
        "k_0": grid.scale_factor,
        "x_0": grid.false_easting,
        "y_0": grid.false_northing,
    }
    if isinstance(grid, Lambert):
        parameters["lat_1"] = grid.latitude
    if isinstance(grid, Oblique):
        parameters.update(alpha=grid.azimuth, gamma=grid.grid_bearing)
    return conversion(datum, _PROJECTIONS[type(grid)], grid.longitude, **parameters)


def _on_site(datum: Datum, lon: Array, lat: Array) -> Datum:
    """With the box around these positions as its area of use."""
    area = area_around(lon, lat)
    if area is None:
        return datum
    box = {
        "west_longitude": wrap_longitude(area.west - _AREA_MARGIN),
        "south_latitude": max(area.south - _AREA_MARGIN, -90),
        "east_longitude": wrap_longitude(area.east + _AREA_MARGIN),
        "north_latitude": min(area.north + _AREA_MARGIN, 90),
    }
    usage = {"scope": "Engineering survey.", "bbox": {side: round(float(value), 3) for side, value in box.items()}}
    return replace(datum, usage=usage)


def warn_of_datum_shift_and_epoch(run: Run, maker: CrsMaker, crs: SiteCrs, datum: Datum) -> None:
    """What the project and the layer have, and the new CRS lacks."""
    error = maker.error_of(crs.wkt, run.context.transformContext()) if crs.wkt else 0
    if error > CLOSE:
        message = tr(
            "The project's datum shift for the layer's CRS does not hold for the new CRS, so through WGS 84 they "
            "are {error} apart. Choose the same shift for it in Project Properties > Transformations."
        )
        run.warn(message.format(error=length_text(error)))
    if datum.epoch is not None:
        message = tr("The grid is of epoch {epoch:g}, which WKT cannot hold. Set it wherever you use the CRS.")
        run.warn(message.format(epoch=datum.epoch))

"""A site grid as a CRS. QGIS itself is asked whether that CRS gives the grid's coordinates."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ....core.maths import ComplexArray, wrap_longitude
from ....core.site.kristensen import PolynomialGrid
from ....core.site.projections import Lambert, Oblique, Standard, Stereographic, Transverse
from ....core.site.samples import Points
from ...common.crs.datums import Datum
from ...common.crs.definitions import Json
from ...common.crs.making import (
    CLOSE,
    conversion,
    crs_on,
    handover_error,
    pipeline_conversion,
    prj_texts,
    projected_wkt,
)

_INVERSE_DEGREE = 12
_PROJECTIONS = {Transverse: "tmerc", Lambert: "lcc", Oblique: "omerc", Stereographic: "sterea"}


class SiteCrs(NamedTuple):
    wkt: str  # empty if no CRS passed the check
    projection: Standard | None  # None for a pipeline
    error: float  # metres from the grid's own coordinates


class CrsMaker:
    def __init__(self, grid: Standard | PolynomialGrid, datum: Datum, points: Points) -> None:
        self._grid, self._datum, self._positions = grid, datum, (points.lon, points.lat)
        east, north = grid.forward(*self._positions)
        self._coordinates = east, north

    def best(self, name: str) -> SiteCrs:
        """A standard projection if one is close enough, else a PROJ pipeline."""
        least = math.inf
        for projection, definition in self._candidates():
            wkt = projected_wkt(self._datum, name, definition)
            error = self.error_of(wkt)
            if error <= CLOSE:
                return SiteCrs(wkt, projection, error)
            least = min(least, error)
        return SiteCrs("", None, least)

    def error_of(self, wkt: str, context: QgsCoordinateTransformContext | None = None) -> float:
        return handover_error(crs_on(self._datum, wkt), self._datum, self._positions, self._coordinates, context)

    def prj_text(self, crs: SiteCrs) -> tuple[str, float]:
        """The first dialect that holds the CRS, else the one that errs least; and its error."""
        texts = (prj_texts(crs.wkt) if crs.projection else []) or [crs.wkt]
        return min(((text, self.error_of(text)) for text in texts), key=lambda pair: max(pair[1], CLOSE))

    def _candidates(self) -> Iterator[tuple[Standard | None, Json]]:
        grid = self._grid
        for projection in grid.standard_twins() if isinstance(grid, PolynomialGrid) else [grid]:
            yield projection, _standard(projection, self._datum)
        if isinstance(grid, PolynomialGrid):
            yield None, _pipeline(grid)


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


def _pipeline(grid: PolynomialGrid) -> Json:
    """PROJ hands such steps longitudes from Greenwich, whatever the prime meridian."""
    base, ellipsoid = grid.base, grid.base.ellipsoid
    powers = np.arange(_INVERSE_DEGREE + 1)
    forward = np.zeros(len(powers), complex)
    forward[:4] = grid.origin, *(grid.multiplier * np.array([1, grid.c2, grid.c3]))
    inverse = grid.inverse_series(_INVERSE_DEGREE) / grid.multiplier**powers
    inverse[0] = grid.centre

    def listed(coefficients: ComplexArray) -> str:
        # PROJ's complex plane is north + i·east, the mirror image of ours.
        mirrored = 1j * coefficients.conj() * np.array([1, -1j, -1, 1j])[powers % 4]
        return ",".join(f"{part + 0.0:.17g}" for value in mirrored for part in (value.real, value.imag))

    steps = (
        f"+proj=pipeline +step +proj=tmerc +lat_0={base.origin_latitude:.17g}"
        f" +lon_0={wrap_longitude(base.central_meridian):.17g} +k={base.scale_factor:.17g}"
        f" +x_0={base.false_easting:.17g} +y_0={base.false_northing:.17g}"
        f" +a={ellipsoid.semi_major_axis:.17g} +f={ellipsoid.flattening:.17g}"
        f" +step +proj=horner +ellps=GRS80 +range=5000000 +deg={_INVERSE_DEGREE}"
        f" +fwd_origin={grid.centre.real:.17g},{grid.centre.imag:.17g} +fwd_c={listed(forward)}"
        f" +inv_origin={grid.origin.real:.17g},{grid.origin.imag:.17g} +inv_c={listed(inverse)}"
    )
    return pipeline_conversion(steps)

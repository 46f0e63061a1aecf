"""A site grid as a CRS. QGIS itself is asked whether that CRS gives the grid's coordinates."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.maths import ComplexArray
from ...core.messages import tr
from ...core.negative_zero import without_negative_zero
from ...core.site.corridor import CorridorGrid
from ...core.site.design import AnyGrid
from ...core.site.kristensen import PolynomialGrid
from ...core.site.projections import Lambert, Oblique, Standard, Stereographic, Transverse
from ...core.site.samples import Points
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

_INVERSE_DEGREE = 12
_PROJECTIONS = {Transverse: "tmerc", Lambert: "lcc", Oblique: "omerc", Stereographic: "sterea"}


class SiteCrs(NamedTuple):
    wkt: str  # empty if no CRS passed the check
    projection: Standard | None  # None for a polynomial
    error: float  # metres from the grid's own coordinates


class CrsMaker:
    def __init__(self, grid: AnyGrid, datum: Datum, points: Points) -> None:
        self._grid = grid
        self._datum = datum
        self._positions = points.lon, points.lat
        east, north = grid.forward(*self._positions)
        self._coordinates = east, north

    def best(self, name: str) -> SiteCrs:
        """A standard projection if one is close enough, else a polynomial on top of the base grid."""
        least = math.inf
        for projection, conversions in self._candidates():
            wkt = projected_wkt(self._datum, name, *conversions)
            error = self.error_of(wkt)
            if error <= CLOSE:
                return SiteCrs(wkt, projection, error)
            least = min(least, error)
        return SiteCrs("", None, least)

    def error_of(self, wkt: str, context: QgsCoordinateTransformContext | None = None) -> float:
        return handover_error(crs_on(self._datum, wkt), self._datum, self._positions, self._coordinates, context)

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
        tm = grid.base
        base = Transverse(
            tm.ellipsoid, tm.central_meridian, tm.origin_latitude, tm.scale_factor, tm.false_easting, tm.false_northing
        )
        yield None, [_standard(base, self._datum), _polynomial(grid)]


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


def _polynomial(grid: PolynomialGrid | CorridorGrid) -> Json:
    def listed(coefficients: ComplexArray) -> str:
        # PROJ's complex plane is north + i·east, the mirror image of ours.
        mirrored = 1j * coefficients.conj() * np.array([1, -1j, -1, 1j])[np.arange(len(coefficients)) % 4]
        return ",".join(
            f"{without_negative_zero(part):.17g}" for value in mirrored for part in (value.real, value.imag)
        )

    if isinstance(grid, CorridorGrid):  # its inverse is no polynomial of that degree, so PROJ iterates
        coefficients = np.array([grid.origin, *grid.coefficients])
        forward = coefficients * (1 / grid.radius) ** np.arange(len(coefficients))
        inverse_options = "+inv_tolerance=0.0001"
    else:
        forward = np.zeros(_INVERSE_DEGREE + 1, complex)
        forward[0] = grid.origin
        forward[1:4] = grid.multiplier * np.array([1, grid.c2, grid.c3])
        inverse = grid.inverse_series(_INVERSE_DEGREE) / grid.multiplier ** np.arange(len(forward))
        inverse[0] = grid.centre
        inverse_options = f"+inv_origin={grid.origin.real:.17g},{grid.origin.imag:.17g} +inv_c={listed(inverse)}"
    steps = (
        f"+proj=horner +ellps=GRS80 +range=5000000 +deg={len(forward) - 1}"
        f" +fwd_origin={grid.centre.real:.17g},{grid.centre.imag:.17g} +fwd_c={listed(forward)} {inverse_options}"
    )
    return {"name": "Complex polynomial", "method": {"name": f"PROJ-based operation method: {steps}"}}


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

"""A site grid as a CRS. QGIS itself is asked whether that CRS gives the grid's coordinates."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.maths import ComplexArray, wrap_longitude
from ....core.site.kristensen import PolynomialGrid
from ....core.site.projections import Lambert, Oblique, Standard, Transverse
from ....core.site.samples import Points
from ...common.bridge.transform import make_transform, transformed
from ...common.crs.datums import Datum
from ...common.crs.definitions import reference_from, wkt_from
from ...common.crs.making import projected_on

CLOSE = 0.00095  # metres: a millimetre, less what may lie between the checked points
_INVERSE_DEGREE = 12


class SiteCrs(NamedTuple):
    wkt: str
    projection: Standard | None  # None for a pipeline
    error: float  # metres from the grid's own coordinates, there and back

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem.fromWkt(self.wkt)

    def file_text(self, path: str) -> str:
        """Programs that read a .prj file expect Esri's dialect."""
        is_esri = path.lower().endswith(".prj") and self.projection is not None
        return str(reference_from(self.wkt).ExportToWkt(["FORMAT=WKT1_ESRI"])) if is_esri else self.wkt


def site_crs(grid: Standard | PolynomialGrid, datum: Datum, points: Points, name: str) -> SiteCrs:
    """A standard projection if one is close enough, else a PROJ pipeline."""
    east, north = grid.forward(points.lon, points.lat)
    for projection, reference in _candidates(grid, datum, name):
        candidate = SiteCrs(wkt_from(reference), projection, 0)
        there = transformed(make_transform(datum.crs, candidate.crs), *datum.from_greenwich(points.lon, points.lat))
        back = datum.to_greenwich(*transformed(make_transform(candidate.crs, datum.crs), east, north))
        misses = [np.hypot(x - east, y - north) for x, y in (there, grid.forward(*back))]
        candidate = candidate._replace(error=float(np.nan_to_num(misses, nan=np.inf, posinf=np.inf).max()))
        if candidate.error <= CLOSE:
            break
    return candidate


def _candidates(
    grid: Standard | PolynomialGrid, datum: Datum, name: str
) -> Iterator[tuple[Standard | None, osr.SpatialReference]]:
    for projection in grid.standard_twins() if isinstance(grid, PolynomialGrid) else [grid]:
        yield projection, _standard(projection, datum, name)
    if isinstance(grid, PolynomialGrid):
        yield None, _pipeline(grid, datum, name)


def _standard(grid: Standard, datum: Datum, name: str) -> osr.SpatialReference:
    reference = projected_on(datum, name)
    origin = grid.latitude, float(wrap_longitude(grid.longitude - datum.prime_meridian))
    rest = grid.scale_factor, grid.false_easting, grid.false_northing
    if isinstance(grid, Transverse):
        reference.SetTM(*origin, *rest)
    elif isinstance(grid, Lambert):
        reference.SetLCC1SP(*origin, *rest)
    elif isinstance(grid, Oblique):
        # GDAL's Python has no setter for variant B.
        text = "+proj=omerc +lat_0={!r} +lonc={!r} +k={!r} +x_0={!r} +y_0={!r} +alpha={!r} +gamma={!r}"
        values = map(float, (*origin, *rest, grid.azimuth, grid.grid_bearing))
        conversion = json.loads(reference_from(text.format(*values)).ExportToPROJJSON())["conversion"]
        return _with_conversion(datum, name, {**conversion, "name": name})
    else:
        reference.SetOS(*origin, *rest)
    return reference


def _pipeline(grid: PolynomialGrid, datum: Datum, name: str) -> osr.SpatialReference:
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
        f" +lon_0={wrap_longitude(base.central_meridian - datum.prime_meridian):.17g} +k={base.scale_factor:.17g}"
        f" +x_0={base.false_easting:.17g} +y_0={base.false_northing:.17g}"
        f" +a={ellipsoid.semi_major_axis:.17g} +f={ellipsoid.flattening:.17g}"
        f" +step +proj=horner +ellps=GRS80 +range=5000000 +deg={_INVERSE_DEGREE}"
        f" +fwd_origin={grid.centre.real:.17g},{grid.centre.imag:.17g} +fwd_c={listed(forward)}"
        f" +inv_origin={grid.origin.real:.17g},{grid.origin.imag:.17g} +inv_c={listed(inverse)}"
    )
    return _with_conversion(datum, name, {"name": name, "method": {"name": f"PROJ-based operation method: {steps}"}})


def _with_conversion(datum: Datum, name: str, conversion: dict[str, object]) -> osr.SpatialReference:
    template = projected_on(datum, name)
    template.SetTM(0, 0, 1, 0, 0)
    definition = json.loads(template.ExportToPROJJSON())
    definition.get("source_crs", definition)["conversion"] = conversion
    return reference_from(json.dumps(definition))

"""A plane transformation as a CRS of standard parts, on top of the other side's projection."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.maths import Array
from ...core.transformations.conversions import OtherProjection, Projection, Units
from ...core.transformations.plane import Plane
from ...core.transformations.step import Step, bare, through
from ...core.transformations.systems import PROJECTED
from ..common.crs.datums import Datum
from ..common.crs.definitions import Json, parts_of_crs, reference_from, unit_length, wkt_of
from ..common.crs.frames import from_geometry, kind_of
from ..common.crs.making import (
    CLOSE,
    conversion,
    projected_wkt,
    transverse_mercator_conversion,
)
from ..common.crs.site_units import linear_unit

_STANDARD = 0.0001  # metres within which a standard projection must hold


def plain_transverse_mercator(
    steps: Sequence[Step], datum: Datum, name: str, unit: float
) -> Iterator[tuple[str, float]]:
    """If the steps from degrees are no more than that projection and a change of unit."""
    in_plan = [step for step in steps if not isinstance(bare(step), Units)]
    if len(in_plan) == 1 and isinstance(in_plan[0], Projection):
        conversion = transverse_mercator_conversion(datum, in_plan[0])
        yield projected_wkt(datum, name, conversion, unit=linear_unit(unit)), _STANDARD


def plane_candidates(
    steps: Sequence[Step], base_crs: QgsCoordinateReferenceSystem, datum: Datum, name: str, latitude: float
) -> Iterator[tuple[str, float]]:
    """`steps` lead from degrees to the site. Each WKT comes with the error that it may have."""
    indices = [index for index, step in enumerate(steps) if isinstance(step, (Projection, OtherProjection))]
    if not indices:
        return
    projection, in_plane = steps[indices[0]], steps[indices[0] + 1 :]
    if not all(isinstance(bare(step), (Plane, Units)) for step in (*steps[: indices[0]], *in_plane)):
        return
    origin, matrix = _as_affine(in_plane)
    if isinstance(projection, Projection):
        yield projected_wkt(datum, name, _oblique_mercator(datum, projection, origin, matrix, latitude)), _STANDARD
        base_conversion = transverse_mercator_conversion(datum, projection)
    elif kind_of(base_crs) == PROJECTED and not from_geometry(base_crs):
        base_conversion = parts_of_crs(reference_from(wkt_of(base_crs))).horizontal["conversion"]
        matrix = matrix / unit_length(base_crs)
    else:
        return
    yield projected_wkt(datum, name, base_conversion, _affine_conversion(name, origin, matrix)), CLOSE


def _as_affine(steps: Sequence[Step]) -> tuple[Array, Array]:
    """Steps within a plane as origin + matrix · (east, north)."""
    span = 1e6
    origin, *ends = through(steps, span * np.array([[0, 1, 0], [0, 0, 1], [0, 0, 0]]))[:2].T
    return origin, (np.array(ends) - origin).T / span


def _oblique_mercator(datum: Datum, projection: Projection, origin: Array, matrix: Array, latitude: float) -> Json:
    """A turned transverse Mercator is very nearly the oblique one along the same meridian."""
    latitude = round(latitude, 2)
    east, north = origin + matrix @ projection.mercator.forward(projection.central_meridian, latitude)
    image_of_east = complex(*matrix[:, 0])
    return conversion(
        datum,
        "omerc",
        projection.central_meridian,
        alpha=0,
        gamma=-math.degrees(cmath.phase(image_of_east)),
        lat_0=latitude,
        k=projection.scale_factor * abs(image_of_east),
        x_0=east,
        y_0=north,
    )


def _affine_conversion(name: str, origin: Array, matrix: Array) -> Json:
    """EPSG's method 9624, with its parameters' codes."""
    parameters = [
        ("A0", 8623, origin[0], "metre"),
        ("A1", 8624, matrix[0, 0], "unity"),
        ("A2", 8625, matrix[0, 1], "unity"),
        ("B0", 8639, origin[1], "metre"),
        ("B1", 8640, matrix[1, 0], "unity"),
        ("B2", 8641, matrix[1, 1], "unity"),
    ]
    return {
        "name": name,
        "method": {"name": "Affine parametric transformation", "id": {"authority": "EPSG", "code": 9624}},
        "parameters": [
            {"name": key, "value": float(value), "unit": unit, "id": {"authority": "EPSG", "code": code}}
            for key, code, value, unit in parameters
        ],
    }

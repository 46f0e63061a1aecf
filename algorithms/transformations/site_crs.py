"""A site's coordinates as a CRS: a plane transformation on top of the other side's projection."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.maths import Array
from ...core.messages import tr
from ...core.transformations.conversions import OtherProjection, Projection, Units
from ...core.transformations.plane import HeightSurface, Plane
from ...core.transformations.step import Step, bare, inverted, simplified, through
from ...core.transformations.systems import PROJECTED, SITE, Frame
from ...core.transformations.transformation import Transformation
from ..common.crs.datums import Datum
from ..common.crs.definitions import Json, parts_of_crs, reference_from, unit_length, wkt_of
from ..common.crs.frames import crs_of, datum_below, from_geometry, kind_of
from ..common.crs.making import CLOSE, conversion, crs_on, handover_error, prj_texts, projected_wkt

_STANDARD = 0.0001  # metres within which a standard projection must hold


class SiteSystem(NamedTuple):
    wkt: str = ""
    is_target: bool = False

    def usage(self) -> str:
        side = tr("target") if self.is_target else tr("source")
        message = tr(
            "CRS_WKT is a CRS for the {side} coordinates. Assign it to such a layer, and QGIS draws it in the right "
            "place."
        )
        return message.format(side=side) if self.wkt else ""


def site_system(transformation: Transformation, frames: tuple[Frame, Frame], probes: Array) -> SiteSystem:
    """Of the target if that is a site system, else of the source. `probes` are in the source system."""
    is_target = frames[1].system.kind == SITE
    source, target = frames
    site, base = (target, source) if is_target else (source, target)
    if base.system.kind == SITE or not site.is_plane or site.metres[:2] != (1, 1):
        return SiteSystem()
    onto_site = transformation.steps if is_target else inverted(transformation.steps)
    steps = simplified([*inverted(base.to_degrees()), *(one for one in onto_site if not _is_vertical(one))])
    coordinates = through(transformation.steps, probes) if is_target else probes
    lon, lat, _ = through(inverted(steps), np.nan_to_num(coordinates))
    if not np.isfinite(lon + lat).all():
        return SiteSystem()
    base_crs = crs_of(base.system)
    datum = datum_below(base_crs)
    for wkt, allowed in _candidates(steps, base_crs, datum, float(np.mean(lat))):
        # A GeoPackage stores a standard projection in the older WKT, which has no area of use.
        forms = [crs_on(datum, text) for text in (wkt, *prj_texts(wkt)[-1:])]
        if all(handover_error(crs, datum, (lon, lat), (coordinates[0], coordinates[1])) <= allowed for crs in forms):
            return SiteSystem(wkt, is_target)
    return SiteSystem()


def _is_vertical(step: Step) -> bool:
    return isinstance(bare(step), HeightSurface)


def _candidates(
    steps: Sequence[Step], base_crs: QgsCoordinateReferenceSystem, datum: Datum, latitude: float
) -> Iterator[tuple[str, float]]:
    """`steps` lead from degrees to the site. Each WKT comes with the error that it may have."""
    indices = [index for index, step in enumerate(steps) if isinstance(step, (Projection, OtherProjection))]
    if not indices:
        return
    projection, in_plane = steps[indices[0]], steps[indices[0] + 1 :]
    if not all(isinstance(bare(step), (Plane, Units)) for step in in_plane):
        return
    name, (origin, matrix) = tr("Site system"), _as_affine(in_plane)
    if isinstance(projection, Projection):
        yield projected_wkt(datum, name, _oblique_mercator(datum, projection, origin, matrix, latitude)), _STANDARD
        base_conversion = _transverse_mercator(datum, projection)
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


def _transverse_mercator(datum: Datum, projection: Projection) -> Json:
    return conversion(
        datum,
        "tmerc",
        projection.central_meridian,
        lat_0=projection.origin_latitude,
        k=projection.scale_factor,
        x_0=projection.false_easting,
        y_0=projection.false_northing,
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


def probes_around(points: Array) -> Array:
    """The points, and the corners of a box twice their size. Three rows in a plane."""
    middle, half = points[:2].mean(axis=1, keepdims=True), np.ptp(points[:2], axis=1).max()
    corners = middle + half * np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]])
    return np.hstack([points, np.vstack([corners, np.zeros(4)])])

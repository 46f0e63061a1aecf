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
from ..common.crs.definitions import parts_of_crs, reference_from, unit_length, wkt_of
from ..common.crs.frames import crs_of, datum_below, from_geometry, kind_of
from ..common.crs.making import CLOSE, conversion, crs_on, handover_error, prj_texts, projected_wkt

_STANDARD = 0.0001  # metres within which a standard projection must hold
_AFFINE = {"A0": 8623, "A1": 8624, "A2": 8625, "B0": 8639, "B1": 8640, "B2": 8641}  # EPSG's method 9624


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
    site, base = frames[::-1] if is_target else frames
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
    first = next((place for place, step in enumerate(steps) if isinstance(step, (Projection, OtherProjection))), None)
    if first is None or not all(isinstance(bare(step), (Plane, Units)) for step in steps[first + 1 :]):
        return
    projection, name, span = steps[first], tr("Site system"), 1e6
    origin, *ends = through(steps[first + 1 :], span * np.array([[0, 1, 0], [0, 0, 1], [0, 0, 0]]))[:2].T
    matrix = (np.array(ends) - origin).T / span
    if isinstance(projection, Projection):
        tm = projection.mercator
        # A turned transverse Mercator is very nearly the oblique one along the same meridian.
        east, north = origin + matrix @ tm.forward(tm.central_meridian, latitude := round(latitude, 2))
        turn = complex(*matrix[:, 0])
        values = {"lat_0": latitude, "k": tm.scale_factor * abs(turn), "x_0": east, "y_0": north}
        oblique = conversion(
            datum, "omerc", tm.central_meridian, alpha=0, gamma=-math.degrees(cmath.phase(turn)), **values
        )
        yield projected_wkt(datum, name, oblique), _STANDARD
        values = {"lat_0": tm.origin_latitude, "k": tm.scale_factor, "x_0": tm.false_easting, "y_0": tm.false_northing}
        below = conversion(datum, "tmerc", tm.central_meridian, **values)
    elif kind_of(base_crs) != PROJECTED or from_geometry(base_crs):
        return
    else:
        below = parts_of_crs(reference_from(wkt_of(base_crs))).horizontal["conversion"]
        matrix = matrix / unit_length(base_crs)
    values = dict(zip(_AFFINE, (origin[0], *matrix[0], origin[1], *matrix[1])))
    parameters = [
        {
            "name": key,
            "value": float(values[key]),
            "unit": "metre" if "0" in key else "unity",
            "id": {"authority": "EPSG", "code": code},
        }
        for key, code in _AFFINE.items()
    ]
    method = {"name": "Affine parametric transformation", "id": {"authority": "EPSG", "code": 9624}}
    yield projected_wkt(datum, name, below, {"name": name, "method": method, "parameters": parameters}), CLOSE


def probes_around(points: Array) -> Array:
    """The points, and the corners of a box twice their size. Three rows in a plane."""
    middle, half = points[:2].mean(axis=1, keepdims=True), np.ptp(points[:2], axis=1).max()
    corners = middle + half * np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]])
    return np.hstack([points, np.vstack([corners, np.zeros(4)])])

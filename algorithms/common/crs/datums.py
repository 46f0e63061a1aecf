"""The datum that a CRS stands on."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ....core.ellipsoid import Ellipsoid
from ....core.maths import Values, wrap_longitude
from ....core.messages import InputError, tr
from .definitions import crs_from, horizontal_part, label_of, reference_from, wkt_of


@dataclass(frozen=True)
class Datum:
    """A geographic CRS. Positions on it are handled in degrees from Greenwich."""

    crs: QgsCoordinateReferenceSystem = field(compare=False)
    name: str = field(compare=False)
    ellipsoid: Ellipsoid
    area: Area = field(compare=False)
    prime_meridian: float
    degrees_per_unit: float
    frame: str
    shift_to_wgs84: tuple[float, ...] | None  # all that tells two nameless datums apart

    def to_greenwich(self, x: Values, y: Values) -> tuple[Values, Values]:
        return x * self.degrees_per_unit + self.prime_meridian, y * self.degrees_per_unit

    def from_greenwich(self, lon: Values, lat: Values) -> tuple[Values, Values]:
        return wrap_longitude(lon - self.prime_meridian) / self.degrees_per_unit, lat / self.degrees_per_unit


def datum_of(crs: QgsCoordinateReferenceSystem) -> Datum:
    if not crs.isValid():
        raise InputError(
            tr("The layer has no CRS, so its positions mean nothing yet. Set one in Layer Properties > Source.")
        )
    return _datum(wkt_of(crs))


@lru_cache(maxsize=64)
def _datum(wkt: str) -> Datum:
    reference = reference_from(wkt)
    if not (reference.IsGeographic() or reference.IsProjected()):
        raise InputError(
            tr("The CRS {name} is neither geographic nor projected. Reproject the layer, or set its true CRS.").format(
                name=reference.GetName()
            )
        )
    part = horizontal_part(reference)
    if "base_crs" in part and reference.IsGeographic():  # a rotated pole, whose own latitudes are not the ellipsoid's
        base = reference_from(json.dumps({**part["base_crs"], "type": "GeographicCRS"}))
    else:
        base = reference.CloneGeogCS()
    crs = crs_from(base)
    known = reference_from(wkt_of(crs))  # as QGIS identified it, with its area of use
    use = known.GetAreaOfUse()
    area = Area(use.west_lon_degree, use.south_lat_degree, use.east_lon_degree, use.north_lat_degree) if use else Area()
    ellipsoid = Ellipsoid(base.GetSemiMajor(), base.GetInvFlattening())
    frame = _frame(known)
    meridian = _degrees(frame.get("prime_meridian", {}).get("longitude", 0))
    unit = round(math.degrees(base.GetAngularUnits()), 12)
    shift = tuple(base.GetTOWGS84()) if base.HasTOWGS84() and not crs.authid() else None
    return Datum(crs, label_of(crs), ellipsoid, area, meridian, unit, frame["name"], shift)


def is_on(reference: osr.SpatialReference, datum: Datum) -> bool:
    """For a CRS from EPSG, where a datum's name identifies it."""
    return bool(
        reference.GetSemiMajor() == datum.ellipsoid.semi_major_axis and _frame(reference)["name"] == datum.frame
    )


def _frame(reference: osr.SpatialReference) -> dict[str, Any]:
    part = horizontal_part(reference)
    geographic = part.get("base_crs", part)
    frame = geographic.get("datum") or geographic["datum_ensemble"]
    return {**frame, "name": frame["name"].removesuffix(" ensemble")}


def _degrees(angle: float | dict[str, Any]) -> float:
    if not isinstance(angle, dict):
        return float(angle)
    unit = angle["unit"]
    return float(angle["value"] if unit == "degree" else math.degrees(angle["value"] * unit["conversion_factor"]))

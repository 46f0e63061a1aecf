"""The datum that a CRS stands on, with all that a CRS made on it must keep."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import lru_cache

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.area import Area
from ....core.crs_hint import with_crs_hint
from ....core.ellipsoid import Ellipsoid
from ....core.maths import ARRAYS, Maths, Values, wrap_longitude
from ....core.messages import InputError, tr
from .definitions import Json, area_of, at_epoch, crs_from, epoch_of, label_of, parts_of_crs, reference_from, wkt_of
from .own_grid_files import require_grid_files

_USAGE = ("scope", "area", "bbox", "usages")
AREA_MARGIN = 1.0  # degrees by which a position may lie outside its datum's area of use


@dataclass(frozen=True)
class Datum:
    """A geographic CRS. Positions on it are handled in degrees from Greenwich."""

    ellipsoid: Ellipsoid
    prime_meridian: float
    degrees_per_unit: float
    frame: str  # empty if it has no name
    own_shift: tuple[float | str, ...]  # to WGS 84: all that tells two nameless datums apart
    crs: QgsCoordinateReferenceSystem = field(compare=False)
    name: str = field(compare=False)
    area: Area = field(compare=False)
    # As PROJJSON: the bare geographic CRS, what binds it to WGS 84, and the area of use of `origin`.
    base: Json = field(compare=False)
    binding: Json | None = field(compare=False)
    usage: Json = field(compare=False)
    origin: QgsCoordinateReferenceSystem = field(compare=False)  # the CRS that it was taken from

    @property
    def epoch(self) -> float | None:
        return epoch_of(self.crs)

    def at(self, epoch: float | None) -> Datum:
        return replace(self, crs=at_epoch(self.crs, epoch), origin=at_epoch(self.origin, epoch))

    def dated_like(self, other: Datum) -> Datum:
        """Positions keep their epoch on another frame that moves."""
        is_undated = self.epoch is None and other.epoch is not None and (self.crs.isDynamic() or self.is_like(other))
        return self.at(other.epoch) if is_undated else self

    def is_like(self, other: Datum) -> bool:
        """Whether positions on one hold on the other. A name goes before a shift, as in PROJ."""
        if not (self.frame and other.frame) and self.own_shift != other.own_shift:
            return False
        return (self.frame, self.ellipsoid) == (other.frame, other.ellipsoid)

    def to_greenwich(self, x: Values, y: Values) -> tuple[Values, Values]:
        return x * self.degrees_per_unit + self.prime_meridian, y * self.degrees_per_unit

    def from_greenwich(self, lon: Values, lat: Values, xp: Maths = ARRAYS) -> tuple[Values, Values]:
        return wrap_longitude(lon - self.prime_meridian, xp) / self.degrees_per_unit, lat / self.degrees_per_unit


def datum_of(crs: QgsCoordinateReferenceSystem) -> Datum:
    if not crs.isValid():
        message = tr("The layer has no CRS, so its positions mean nothing yet. Set one in Layer Properties > Source.")
        raise InputError(with_crs_hint(message))
    wkt = wkt_of(crs)
    require_grid_files(wkt)
    datum = _datum(wkt)
    return replace(datum, crs=at_epoch(datum.crs, epoch_of(crs)), origin=QgsCoordinateReferenceSystem(crs))


def ntm_datum() -> Datum:
    # EPSG has re-based NTM: take whatever it stands on in this installation.
    return datum_of(datum_of(QgsCoordinateReferenceSystem("EPSG:5110")).crs)


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


@lru_cache(maxsize=64)
def _datum(wkt: str) -> Datum:
    reference = reference_from(wkt)
    horizontal, _, binding = parts_of_crs(reference)
    base = _base_of(horizontal)
    if base.get("coordinate_system", {}).get("subtype") != "ellipsoidal":
        message = tr("The CRS {name} is neither geographic nor projected. Reproject the layer, or set its true CRS.")
        if reference.IsLocal():
            message = tr('{name} has no place on the Earth. Tie it to a grid first, with "Apply transformation".')
        raise InputError(message.format(name=reference.GetName()))
    bare = reference_from(base)
    crs = crs_from(reference_from({**binding, "source_crs": base}) if binding else bare)
    known = reference_from(wkt_of(crs))  # as QGIS identified it, with its area of use
    if binding is None:
        base = _base_of(parts_of_crs(known).horizontal)
    frame = _frame(base)
    is_nameless = frame["name"].lower().removeprefix("d_").startswith("unknown")
    return Datum(
        ellipsoid=Ellipsoid(bare.GetSemiMajor(), bare.GetInvFlattening()),
        prime_meridian=_degrees(frame.get("prime_meridian", {}).get("longitude", 0)),
        degrees_per_unit=round(math.degrees(bare.GetAngularUnits()), 12),
        frame="" if is_nameless else frame["name"],
        own_shift=_shift_values(binding),
        crs=crs,
        name=label_of(crs),
        area=area_of(known),
        base=base,
        binding=binding,
        usage={key: horizontal[key] for key in _USAGE if key in horizontal},
        origin=crs,
    )


def is_on(reference: osr.SpatialReference, datum: Datum) -> bool:
    """For a CRS from EPSG, where a datum's name identifies it."""
    return bool(
        reference.GetSemiMajor() == datum.ellipsoid.semi_major_axis
        and _frame(_base_of(parts_of_crs(reference).horizontal))["name"] == datum.frame
    )


def _base_of(part: Json) -> Json:
    """Below a rotated pole too, whose own latitudes are not the ellipsoid's."""
    while "base_crs" in part:
        part = part["base_crs"]
    return {"type": "GeographicCRS", **part}


def _frame(base: Json) -> Json:
    frame = base.get("datum") or base["datum_ensemble"]
    return {**frame, "name": frame["name"].removesuffix(" ensemble")}


def _shift_values(binding: Json | None) -> tuple[float | str, ...]:
    """The same for every spelling of one shift: WKT rounds the scale, and three parameters are seven with zeros."""
    values = [parameter["value"] for parameter in binding["transformation"]["parameters"]] if binding else []
    if not values or any(isinstance(value, str) for value in values):
        return tuple(values)
    padding = [0] * (7 - len(values))
    return (*(round(value, 6) for value in values), *padding)


def _degrees(angle: float | Json) -> float:
    if not isinstance(angle, dict):
        return float(angle)
    unit = angle["unit"]
    return float(angle["value"] if unit == "degree" else math.degrees(angle["value"] * unit["conversion_factor"]))

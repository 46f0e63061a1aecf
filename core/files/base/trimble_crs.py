"""The coordinate system of a Trimble job, where it can be stated truly."""

from __future__ import annotations

import math
import re

from ...ellipsoid import WGS84
from .instrument_reader import is_number

_PARAMETERS = {
    "latitude_of_origin": "Projection/CentralLatitude",
    "central_meridian": "Projection/CentralLongitude",
    "scale_factor": "Projection/Scale",
    "false_easting": "Projection/FalseEasting",
    "false_northing": "Projection/FalseNorthing",
}
_SHIFTS = [f"Datum/{kind}{axis}" for kind in ("Translation", "Rotation") for axis in "XYZ"]
_GRS80 = 'SPHEROID["GRS 1980",6378137,298.257222101]'
_DEGREES = 'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]'
_WGS84 = f'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],{_DEGREES}]'
_ETRS89 = f'GEOGCS["ETRS89",DATUM["European_Terrestrial_Reference_System_1989",{_GRS80}],{_DEGREES}]'
_FLATTENING, _SAME_FLATTENING = 1 / 298.257223563, 1e-10  # GRS 80 is within this, and so is Trimble's rounding


class TrimbleSystem:
    """`values` are the texts in JobXML's element CoordinateSystem, by their paths in it."""

    def __init__(self, values: dict[str, str]) -> None:
        self._values = values
        self.name = " ".join(filter(None, (values.get("SystemName"), values.get("ZoneName"))))

    @property
    def is_local(self) -> bool:
        """Whether a site calibration or a ground scale has moved the coordinates off their grid."""
        return not (self._is("HorizontalAdjustment/Type", "NoAdjustment") and self._is("LocalSite/Type", "Grid"))

    @property
    def counts_north_and_east(self) -> bool:
        return self._is("Projection/GridOrientation", "IncreasingNorthEast")

    def wkt(self) -> str:
        """Empty unless it is a plain transverse Mercator grid, on WGS 84 or ETRS89 without a datum shift."""
        numbers = {name: self._number(path) for name, path in _PARAMETERS.items()}
        is_plain = (
            self._values.get("Projection/Type") in ("TransverseMercator", "UniversalTransverseMercator")
            and all(map(math.isfinite, numbers.values()))
            and self._is("Projection/ShiftGridFileName", "")
            and self.counts_north_and_east
        )
        geographic = self._geographic_wkt()
        if self.is_local or not (is_plain and geographic and self._is_unshifted()):
            return ""
        name = re.sub(r'["\\\s]+', " ", self.name) or "JobXML"
        parameters = ",".join(f'PARAMETER["{key}",{value!r}]' for key, value in numbers.items())
        return f'PROJCS["{name}",{geographic},PROJECTION["Transverse_Mercator"],{parameters},UNIT["metre",1]]'

    def _geographic_wkt(self) -> str:
        """Empty for a datum that is not known here."""
        name = self._values.get("DatumName", "")
        if re.match(r"WGS ?(19)?84", name, re.IGNORECASE):
            return _WGS84
        return _ETRS89 if re.match(r"ETRS ?(19)?89|EUREF ?89", name, re.IGNORECASE) else ""

    def _is_unshifted(self) -> bool:
        return (
            self._values.get("Datum/Type") in ("NoDatum", "ThreeParameter", "SevenParameter")
            and all(self._number(path, 0) == 0 for path in _SHIFTS)
            and self._number("Datum/Scale", 1) == 1
            and self._number("Ellipsoid/EarthRadius") == WGS84.semi_major_axis
            and abs(self._number("Ellipsoid/Flattening") - _FLATTENING) < _SAME_FLATTENING
        )

    def _is(self, path: str, usual: str) -> bool:
        return self._values.get(path, "") in ("", usual)

    def _number(self, path: str, if_absent: float = math.nan) -> float:
        text = self._values.get(path, "")
        if not text:
            return if_absent
        return float(text) if is_number(text) else math.nan

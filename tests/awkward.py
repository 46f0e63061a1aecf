"""CRSs as real offices have them, each with a place where it is used."""

from typing import NamedTuple

import numpy as np
import pyproj
from qgis.core import QgsCoordinateReferenceSystem

MSK = (
    "+proj=tmerc +lat_0=0 +lon_0=38.48333333333 +k=1 +x_0=2250000 +y_0=-5712900.566 +ellps=krass "
    "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22 +units=m"
)
OWN_DATUM = "+proj=longlat +ellps=krass +towgs84=20,-150,-80"
NAMED_AND_BOUND = (
    'PROJCS["City",GEOGCS["Beijing 1954",DATUM["Beijing_1954",SPHEROID["Krassowsky 1940",6378245,298.3],'
    'TOWGS84[20,-150,-80,0,0,0,0]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],'
    'PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",116.35],'
    'PARAMETER["scale_factor",1],PARAMETER["false_easting",500000],PARAMETER["false_northing",-4000000],UNIT["metre",1]]'
)


class Awkward(NamedTuple):
    definition: str
    lon: float  # from Greenwich, on its own datum
    lat: float
    epoch: float = np.nan

    @property
    def crs(self):
        prefix = "PROJ:" if self.definition.startswith("+") else ""
        crs = QgsCoordinateReferenceSystem(prefix + self.definition)
        crs.setCoordinateEpoch(self.epoch)
        return crs

    @property
    def plain(self):
        """By pyproj, without its heights or its shift."""
        crs = pyproj.CRS(self.definition)
        crs = crs.sub_crs_list[0] if crs.is_compound else crs
        return crs.source_crs if crs.is_bound else crs

    @property
    def shape(self):
        ellipsoid = self.plain.ellipsoid
        return f"+a={ellipsoid.semi_major_metre!r} +rf={ellipsoid.inverse_flattening!r}"

    def coordinates(self, lon, lat):
        """Between nameless datums PROJ shifts nothing, but it does mind the prime meridian and the units."""
        return pyproj.Transformer.from_crs(f"+proj=longlat {self.shape}", self.plain, always_xy=True).transform(
            lon, lat
        )


AWKWARD = {
    "bound": Awkward(MSK, 38.0, 55.68),
    "bound geographic": Awkward(OWN_DATUM, 114.4, 30.6),
    "bound, with a name": Awkward(NAMED_AND_BOUND, 116.4, 39.9),
    "several shifts": Awkward("EPSG:21420", 116.3, 39.9),
    "dynamic": Awkward("EPSG:9000", 151.2, -33.9, 2025.0),
    "compound": Awkward("EPSG:5972", 10.6, 59.9),
    "three axes": Awkward("EPSG:4979", 8.5, 47.4),
    "feet": Awkward("EPSG:2236", -81.3, 28.5),
    "Lambert in feet": Awkward("EPSG:2264", -80.8, 35.2),
    "grads": Awkward("EPSG:4807", 2.9, 47.1),
    "Paris": Awkward("EPSG:27572", 2.9, 47.1),
    "Ferro": Awkward("EPSG:31282", 13.5, 47.6),
    "Oslo": Awkward("EPSG:27393", 10.9, 59.9),
    "west and south": Awkward("EPSG:2053", 28.3, -26.1),
    "no id": Awkward("+proj=tmerc +lon_0=114.25 +x_0=500000 +ellps=GRS80", 114.4, 30.6),
}

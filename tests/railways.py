"""Lines to design grids for, and the distortion of a CRS by an independent route."""

import json

import numpy as np
import pyproj
from headless import ROOT
from oracles import published
from qgis.core import QgsCoordinateReferenceSystem
from support import by_qgis, make_layer

GEOD = pyproj.Geod(ellps="WGS84")
# Their heights are modelled from a terrain model, and are smoother than a real track.
RAILWAYS = {
    "west coast": "wcml_london_glasgow",
    "east coast": "ecml_london_edinburgh",
    "beijing": "beijing_shanghai_hsr",
    "lhasa": "qinghai_tibet_golmud_lhasa",
}


def railway(name):
    """Three rows: longitude, latitude and height."""
    if name == "sample":
        (feature,) = json.loads((ROOT / "samples" / "railway.geojson").read_text("utf-8"))["features"]
        return np.array(feature["geometry"]["coordinates"]).T
    if name == "made up":
        along = np.linspace(0, 1, 300)
        return np.array(
            [108 + 3 * along, 34 + 0.8 * along + 0.1 * np.sin(9 * along), 600 + 300 * along + 90 * np.sin(14 * along)]
        )
    rows = published(f"alignments/{RAILWAYS[name]}.csv")
    return np.array([[float(row[key]) for key in ("lon", "lat", "height")] for row in rows]).T


def as_layer(*pieces, crs=4326):
    wkts = [
        "LineStringZ(" + ",".join("{!r} {!r} {!r}".format(*row) for row in piece.T.tolist()) + ")" for piece in pieces
    ]
    return make_layer("LineStringZ", crs, wkts)


def in_crs(line, crs):
    """From WGS 84, with the heights as they are."""
    return np.array([*pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(*line[:2]), line[2]])


def chainage(line):
    return np.append(0, np.cumsum(GEOD.line_lengths(line[0], line[1])))


def moved_aside(line, distance):
    azimuths = GEOD.inv(*line[:2, :-1], *line[:2, 1:])[0]
    return np.array([*GEOD.fwd(*line[:2, :-1], azimuths + 90, 0 * azimuths + distance)[:2], line[2, :-1]])


def measured_ppm(wkt, line, datum=4326, length=100):
    """A plane distance of so many metres through the CRS, against the geodesic scaled to the height."""
    lon, lat, height = line
    ends = [GEOD.fwd(lon, lat, 0 * lon + azimuth, 0 * lon + length / 2)[:2] for azimuth in (30, 210)]
    start, end = (by_qgis(datum, QgsCoordinateReferenceSystem.fromWkt(wkt), *zip(*place)) for place in ends)
    radius = GEOD.a * np.sqrt(1 - GEOD.es) / (1 - GEOD.es * np.sin(np.radians(lat)) ** 2)
    return (np.hypot(*(end - start).T) / (length * (1 + height / radius)) - 1) * 1e6

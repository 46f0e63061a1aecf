"""A shift grid's file, and what PROJ makes of it."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from osgeo import gdal

from ....core.maths import Array, wrap_longitude
from ....core.transformations.conversions import TO_RADIANS
from ....core.transformations.shift_grids import GridDatum, ShiftGrid, write_ntv2
from ...common.bridge.compat import or_none
from ...common.crs.datums import Datum
from ...common.crs.definitions import reference_from, wkt_from
from ...common.crs.frames import run_pipeline
from .sampling import SECONDS


def save_ntv2(path: Path, grid: ShiftGrid, source: Datum, target: Datum) -> None:
    with path.open("wb") as file:
        write_ntv2(file, [grid], *(GridDatum(_short_name(datum), datum.ellipsoid) for datum in (source, target)))


def _short_name(datum: Datum) -> str:
    """Eight letters, with the year if there is one: "China Geodetic Coordinate System 2000" is CGCS2000."""
    words = re.findall(r"[A-Za-z]+|\d+", datum.base.get("name", "")) or ["UNKNOWN"]
    if len("".join(words)) > 8 and len(words) > 2:
        words = [word if word.isdigit() else word[0] for word in words]
    if len("".join(words)) > 8 and words[-1].isdigit():
        words = ["".join(words[:-1])[:6], words[-1][-2:]]
    return "".join(words).upper()


def save_geotiff(path: Path, grid: ShiftGrid, source: Datum, target: Datum) -> None:
    """By PROJ's "Geodetic TIFF grids" profile."""
    _, rows, columns = grid.shifts.shape
    dataset = gdal.GetDriverByName("MEM").Create("", columns, rows, 2, gdal.GDT_Float32)
    spacing = grid.spacing / SECONDS
    # GDAL's geotransform gives the corner of a pixel, also where the file has its middle.
    west, north = grid.west / SECONDS - spacing / 2, grid.north / SECONDS + spacing / 2
    dataset.SetGeoTransform((west, spacing, 0, north, 0, -spacing))
    dataset.SetProjection(_greenwich_wkt(source))
    code = target.base.get("id", {})
    leads_to = (
        {"target_crs_epsg_code": str(code["code"])}
        if code.get("authority") == "EPSG"
        else {"target_crs_wkt": _greenwich_wkt(target)}
    )
    dataset.SetMetadata({"TYPE": "HORIZONTAL_OFFSET", "AREA_OR_POINT": "Point", **leads_to})
    for number, (name, values) in enumerate((("latitude", grid.shifts[1]), ("longitude", grid.shifts[0])), 1):
        band = dataset.GetRasterBand(number)
        band.WriteRaster(0, 0, columns, rows, values[::-1].astype(np.float32).tobytes())
        band.SetDescription(f"{name}_offset")
        band.SetUnitType("arc-second")
    dataset.GetRasterBand(2).SetMetadataItem("positive_value", "east")
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "INTERLEAVE=BAND"]
    or_none(gdal.GetDriverByName("GTiff").CreateCopy, str(path), dataset, options=options)


def _greenwich_wkt(datum: Datum) -> str:
    if datum.prime_meridian or datum.degrees_per_unit != 1:
        ellipsoid = datum.ellipsoid
        return wkt_from(reference_from(f"+proj=longlat +a={ellipsoid.semi_major_axis!r} +f={ellipsoid.flattening!r}"))
    return wkt_from(reference_from(datum.base))


def shifts_by_proj(path: Path, positions: Array) -> Array:
    """In seconds. NaN where PROJ has no result. It caches a grid by its name, so each file needs a new one."""
    quoted = str(path).replace('"', '""')
    lon, lat = wrap_longitude(positions[0] / SECONDS), positions[1] / SECONDS
    steps = [TO_RADIANS, f'+proj=hgridshift +grids="{quoted}"', f"+inv {TO_RADIANS}"]
    new_lon, new_lat, _ = run_pipeline(steps, np.array([lon, lat, np.zeros(len(lon))]))
    return np.array([wrap_longitude(new_lon - lon), new_lat - lat]) * SECONDS

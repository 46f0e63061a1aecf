"""Seeded layers to measure with."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np


def positions(count: int, west: float = 114, east: float = 120) -> tuple[Any, Any]:
    random = np.random.default_rng(1)
    return random.uniform(west, east, count), random.uniform(18, 53, count)


def point_file(folder: Path, count: int, all_zones: bool = False, suffix: str = ".gpkg") -> str:
    """With a name, a code and a height: in CGCS2000 zone 20, or all round the Earth on WGS 84."""
    from osgeo import gdal

    path = folder / f"in_{count}_{'world' if all_zones else 'zone'}{suffix}"
    if not path.exists():
        table = path.with_suffix(".csv")
        lon, lat = positions(count, *((-180, 180) if all_zones else ()))
        with table.open("w") as file:
            file.write("name,code,height,lon,lat\n")
            file.writelines(
                f"P{n},{n % 50},{n % 999 + 0.5},{x!r},{y!r}\n"
                for n, (x, y) in enumerate(zip(lon.tolist(), lat.tolist()))
            )
        columns = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", "KEEP_GEOM_COLUMNS=NO", "AUTODETECT_TYPE=YES"]
        source = gdal.OpenEx(str(table), gdal.OF_VECTOR, open_options=columns)
        gdal.VectorTranslate(str(path), source, dstSRS="EPSG:4326" if all_zones else "EPSG:4490", reproject=False)
    return str(path)


def shape_file(folder: Path, count: int, kind: str) -> str:
    """In CGCS2000 zone 20: parcels of about a hectare with six corners, or lines of 17 vertices and 2 km."""
    from osgeo import gdal

    path = folder / f"in_{count}_{kind}.gpkg"
    if not path.exists():
        random, (lon, lat) = np.random.default_rng(2), positions(count, 114.1, 119.9)
        if kind == "Polygon":
            offsets = (random.uniform(4e-4, 8e-4, (count, 6)) * np.exp(1j * np.arange(6)))[:, [*range(6), 0]]
        else:
            offsets = np.cumsum(1e-3 * np.exp(1j * random.uniform(0, 2, (count, 17))), axis=1)
        template = "Polygon(({}))" if kind == "Polygon" else "LineString({})"
        with path.with_suffix(".csv").open("w") as file:
            file.write("name,WKT\n")
            for number, row in enumerate((lon + 1j * lat)[:, None] + offsets):
                vertices = ",".join(f"{z.real:.9f} {z.imag:.9f}" for z in row.tolist())
                file.write(f'P{number},"{template.format(vertices)}"\n')
        source = gdal.OpenEx(str(path.with_suffix(".csv")), gdal.OF_VECTOR, open_options=["KEEP_GEOM_COLUMNS=NO"])
        gdal.VectorTranslate(str(path), source, dstSRS="EPSG:4490", reproject=False, geometryType=kind.upper())
    return str(path)


def winding_line(folder: Path, count: int) -> str:
    """200 km with heights, in pieces of 1000 vertices."""
    from osgeo import gdal

    along = np.linspace(0, 1, count - count // 1000 + 1)
    vertices = np.column_stack([112 + 2 * along, 34.6 + 0.08 * np.sin(6 * along), 300 + 40 * np.sin(9 * along)])
    features = [
        {"type": "Feature", "geometry": {"type": "LineString", "coordinates": vertices[start : start + 1000].tolist()}}
        for start in range(0, len(along) - 1, 999)
    ]
    path = folder / f"line_{count}.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    gdal.VectorTranslate(str(path.with_suffix(".gpkg")), str(path))
    return str(path.with_suffix(".gpkg"))

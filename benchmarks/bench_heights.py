"""Converting heights against QGIS's reprojection, and the memory that a world grid of a gigabyte costs."""

from __future__ import annotations

import struct
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
from bench_layers import ROUNDS, in_memory, opened, output_of
from bench_scale import measured_apart
from timing import compare
from workloads import point_file, shape_file


def _gtx(path: Path, west: float, south: float, step: float, columns: int, rows: int, is_sparse: bool = False) -> str:
    """A made-up geoid. A sparse one is 0 everywhere, and takes no room on the disk."""
    with path.open("wb") as file:
        file.write(struct.pack(">4d2i", south, west, step, step, rows, columns))
        if is_sparse:
            file.truncate(file.tell() + 4 * columns * rows)
        else:
            lon, lat = np.meshgrid(west + step * np.arange(columns), south + step * np.arange(rows))
            file.write((10 * np.sin(lon / 3) + 20 * np.cos(lat / 5)).astype(">f4").tobytes())
    return str(path)


def _with_z(folder: Path, source: str) -> str:
    return str(output_of("native:setzvalue", source, f"{folder}/z{{}}.gpkg", Z_VALUE=100))


def _agrees_with_proj(grid: str, ours: Any, _: Any) -> bool:
    layer = opened(ours)
    first = [feature.geometry().vertexAt(0) for feature in islice(layer.getFeatures(), 10_000)]
    x, y, z = np.array([(point.x(), point.y(), point.z()) for point in first]).T
    lon, lat = pyproj.Transformer.from_crs(layer.crs().authid(), 4490, always_xy=True).transform(x, y)
    back = pyproj.Transformer.from_pipeline(f"+proj=vgridshift +grids={grid} +multiplier=1").transform(lon, lat, z)[2]
    return bool(np.abs(back - 100).max() < 1e-4)


def run(folder: Path) -> None:
    grid = _gtx(folder / "national.gtx", 113, 17, 2.5 / 60, 193, 889)
    points, lines = (
        _with_z(folder, point_file(folder, 200_000)),
        _with_z(folder, shape_file(folder, 30_000, "LineString")),
    )
    projected = output_of("native:reprojectlayer", points, f"{folder}/gk{{}}.gpkg", TARGET_CRS="EPSG:4498")
    to_file = f"{folder}/out{{}}.gpkg"
    for label, source, place, target in (
        ("200,000 points, memory → memory", in_memory(points), "memory:", "EPSG:4498"),
        ("200,000 points, GeoPackage → GeoPackage", points, to_file, "EPSG:4498"),
        ("200,000 projected points, memory → memory", in_memory(projected), "memory:", "EPSG:4490"),
        ("30,000 lines, GeoPackage → GeoPackage", lines, to_file, "EPSG:4498"),
    ):
        compare(
            f"convert heights, {label}",
            "`reprojectlayer`",
            partial(output_of, "gk:convertheights", source, place, GEOID=grid),
            partial(output_of, "native:reprojectlayer", source, place, TARGET_CRS=target),
            partial(_agrees_with_proj, grid),
            ROUNDS,
        )
    world = _gtx(folder / "world.gtx", -180, -90, 1 / 64, 360 * 64, 180 * 64 + 1, is_sparse=True)
    everywhere = _with_z(folder, point_file(folder, 20_000, all_zones=True))
    print("\n| geoid grid | points in random order | time (s) | memory (MB) |\n|---|---|--:|--:|")
    for geoid, source, label in (
        (grid, points, "200,000 in one zone"),
        (world, points, "200,000 in one zone"),
        (world, everywhere, "20,000 round the Earth"),
    ):
        parameters = {"INPUT": source, "GEOID": geoid, "OUTPUT": str(folder / "heights.gpkg")}
        seconds, memory = measured_apart("gk:convertheights", parameters)
        print(f"| {Path(geoid).stat().st_size / 1e6:.1f} MB | {label} | {seconds:.1f} | {memory:.0f} |", flush=True)

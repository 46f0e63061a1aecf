"""Transforming a raster against gdalwarp, and its memory at ten times the size."""

from __future__ import annotations

import subprocess
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import processing
from bench_scale import measured_apart
from osgeo import gdal, osr
from timing import compare

from gk_tools.algorithms.transformations.raster.geotiff import CREATION_OPTIONS

_SIDE, _ROUNDS = 4000, 3
_ON_GRID, _IN_DEGREES = (38_530_000, 0.2, 0, 3_380_000, 0, -0.2), (114, 1 / 3600, 0, 31, 0, -1 / 3600)


def _raster(path: Path, side: int, is_dem: bool) -> str:
    """Hills with noise: a photo of 0.2 m pixels, or a DEM of 1″."""
    count, kind = (1, gdal.GDT_Float32) if is_dem else (3, gdal.GDT_Byte)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), side, side, count, kind, ["TILED=YES"])
    reference, random = osr.SpatialReference(), np.random.default_rng(1)
    reference.ImportFromEPSG(4490 if is_dem else 4526)
    dataset.SetProjection(reference.ExportToWkt())
    dataset.SetGeoTransform(_IN_DEGREES if is_dem else _ON_GRID)
    for top in range(0, side, 256):
        rows = np.arange(top, min(top + 256, side))[:, None]
        hills = 120 + 100 * np.sin(rows / 170) * np.cos(np.arange(side) / 230)
        values = hills + random.uniform(0, 1 if is_dem else 8, (count, *hills.shape))
        dataset.WriteRaster(0, top, side, len(rows), values.astype("float32" if is_dem else "uint8").tobytes())
    return str(path)


def _ours(parameters: dict[str, Any]) -> str:
    return str(processing.run("gk:transformraster", parameters)["OUTPUT"])


def _gdalwarp(parameters: dict[str, Any], pipeline: str, method: str, output: Path) -> str:
    """Onto the grid of our output, with the same compression. Both CRSs have north first."""
    ours = gdal.Open(parameters["OUTPUT"])
    left, size, _, top, _, _ = ours.GetGeoTransform()
    extent = (left, top - size * ours.RasterYSize, left + size * ours.RasterXSize, top)
    swap = " +step +proj=axisswap +order=2,1"
    operation = pipeline.replace("+proj=pipeline", "+proj=pipeline" + swap) + swap
    command = ["gdalwarp", "-q", "-overwrite", "-r", method, "-ct", operation, "-t_srs", "EPSG:2362", "-et", "0.05"]
    command += ["-te", *map(str, extent), "-tr", str(size), str(size)]
    command += ["-dstnodata", "-9999"] if parameters["IS_DEM"] else ["-dstalpha"]
    command += [word for option in CREATION_OPTIONS for word in ("-co", option)]
    subprocess.run([*command, parameters["INPUT"], str(output)], check=True)
    return str(output)


def _agree(ours: str, theirs: str) -> bool:
    """In the middle, but for the change of height, which gdalwarp leaves out."""
    one, other = (
        np.frombuffer(gdal.Open(path).ReadRaster(1500, 1500, 500, 500, buf_type=gdal.GDT_Float64, band_list=[1]))
        for path in (ours, theirs)
    )
    return bool(np.std(one - other) < 1)


def run(folder: Path) -> None:
    crss = {"SOURCE_CRS": "EPSG:4526", "TARGET_CRS": "EPSG:2362"}
    turn = processing.run("gk:fourparameters", {**crss, "ROTATION": 10, "ORIGIN_NORTH": 3.38e6, "ORIGIN_EAST": 3.853e7})
    seven = {**crss, "SOURCE_CRS": "EPSG:4490", "SHIFT_X": 20, "SHIFT_Y": 120, "HEIGHTS": 0}
    shift = processing.run("gk:sevenparameters", seven)

    def parameters(side: int, is_dem: bool, method: int) -> dict[str, Any]:
        path = folder / f"raster{side}{is_dem}.tif"
        return {
            "INPUT": str(path) if path.exists() else _raster(path, side, is_dem),
            "TRANSFORMATION": (shift if is_dem else turn)["TRANSFORMATION"],
            "OUTPUT": str(folder / "transformed.tif"),
            "NORTH_UP": True,
            "IS_DEM": is_dem,
            "RESAMPLING": method,
        }

    for is_dem, method in ((False, 0), (False, 1), (False, 2), (True, 1)):
        given, name = parameters(_SIDE, is_dem, method), ("near", "bilinear", "cubic")[method]
        work = "DEM from degrees, with heights" if is_dem else "photo turned by 10°"
        peer = partial(_gdalwarp, given, (shift if is_dem else turn)["PIPELINE"], name, folder / "warped.tif")
        compare(
            f"transform raster, 16 million pixels, {work}, {name}",
            "`gdalwarp`",
            partial(_ours, given),
            peer,
            _agree,
            _ROUNDS,
        )
    print("\n| raster | 16 million pixels (s) | 160 million (s) | 16 million (MB) | 160 million (MB) |")
    print("|---|--:|--:|--:|--:|")
    for is_dem in (False, True):
        (short, little), (long, much) = (
            measured_apart("gk:transformraster", parameters(side, is_dem, 1))
            for side in (_SIDE, round(_SIDE * 10**0.5))
        )
        print(f"| {'DEM' if is_dem else 'photo'} | {short:.1f} | {long:.1f} | {little:.0f} | {much:.0f} |", flush=True)

"""Importing a point file against QGIS's own tool."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from bench_layers import SHORT_ROUNDS, opened, output_of, same_geometries
from timing import compare


def survey_file(folder: Path, count: int) -> str:
    random, path = np.random.default_rng(1), folder / f"survey_{count}.csv"
    rows = random.uniform((3_380_000, 38_530_000, 10), (3_390_000, 38_540_000, 90), (count, 3)).tolist()
    with path.open("w") as file:
        file.write("name,north,east,height,code\n")
        file.writelines(f"P{n},{x:.3f},{y:.3f},{h:.3f},C{n % 50}\n" for n, (x, y, h) in enumerate(rows))
    return str(path)


def run(folder: Path) -> None:
    file = survey_file(folder, 100_000)
    native = partial(
        output_of, "native:createpointslayerfromtable", file, XFIELD="east", YFIELD="north", TARGET_CRS="EPSG:4526"
    )
    ours = partial(output_of, "gk:importpoints", None, FILE=file, GRID=1, DATUM="EPSG:4490")
    for label, place in (("memory", "memory:"), ("GeoPackage", f"{folder}/out{{}}.gpkg")):
        compare(
            f"import 100,000 rows in degrees → {label}",
            "`createpointslayerfromtable`",
            partial(ours, place),
            partial(native, place),
            lambda one, other: bool(opened(one).featureCount() == opened(other).featureCount()),
            SHORT_ROUNDS,
        )
    compare(
        "the same in the grid → memory",
        "the same",
        partial(ours, "memory:", PLACE=1),
        partial(native, "memory:"),
        same_geometries,
        SHORT_ROUNDS,
    )

"""Applying a transformation against QGIS's affine one, and the time of a large fit."""

from __future__ import annotations

import time
from functools import partial
from pathlib import Path

import numpy as np
import processing
from bench_layers import ROUNDS, in_memory, output_of, same_geometries
from timing import compare
from workloads import point_file


def run(folder: Path) -> None:
    made = processing.run(
        "gk:fourparameters", {"SHIFT_NORTH": 2000, "SHIFT_EAST": 1000, "ROTATION": 30, "SCALE": 1.001}
    )
    affine = {"DELTA_X": 1000, "DELTA_Y": 2000, "ROTATION_Z": -30, "SCALE_X": 1.001, "SCALE_Y": 1.001}
    file = point_file(folder, 1_000_000)
    for label, source, place in (
        ("memory", in_memory(file), "memory:"),
        ("GeoPackage", file, f"{folder}/out{{}}.gpkg"),
    ):
        compare(
            f"apply transformation, 1 million points, {label} → {label}",
            "`affinetransform`",
            partial(output_of, "gk:applytransformation", source, place, TRANSFORMATION=made["TRANSFORMATION"]),
            partial(output_of, "native:affinetransform", source, place, **affine),
            same_geometries,
            ROUNDS,
        )
    random = np.random.default_rng(1)
    site = random.uniform(0, 50_000, (2000, 2))
    grid = site + (38_500_000, 3_380_000) + 0.3 * np.sin(site / 9000) + random.normal(0, 0.01, site.shape)
    np.savetxt(folder / "common.csv", np.c_[site, grid], "%.4f", ",", header="e,n,te,tn", comments="")
    fields = {"EAST_FIELD": "e", "NORTH_FIELD": "n", "TARGET_EAST_FIELD": "te", "TARGET_NORTH_FIELD": "tn"}
    start = time.perf_counter()
    output_of(
        "gk:fittransformation",
        str(folder / "common.csv"),
        "memory:",
        SPREAD=True,
        REPORT=str(folder / "fit.html"),
        **fields,
    )
    print(f"| fit of 2000 common points, spread, with report | | {time.perf_counter() - start:.3f} | | |")

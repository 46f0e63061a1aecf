"""Runs the benchmarks: all, or the parts that are named."""

from __future__ import annotations

import platform
import sys
import tempfile
from pathlib import Path

from timing import HEADER


def main(wanted: list[str]) -> None:
    import bench_core
    import bench_desktop
    import bench_drawings
    import bench_expressions
    import bench_files
    import bench_heights
    import bench_identify
    import bench_layers
    import bench_rasters
    import bench_scale
    import bench_shapes
    import bench_transformations
    import numpy
    import pyproj
    from qgis.core import Qgis

    versions = f"Python {platform.python_version()}, numpy {numpy.__version__}, PROJ {pyproj.proj_version_str}"
    print(f"QGIS {Qgis.QGIS_VERSION}, {versions}\n\n{HEADER}")
    parts = {
        "core": lambda _: bench_core.run(),
        "expressions": bench_expressions.run,
        "layers": bench_layers.run_layers,
        "shapes": bench_shapes.run,
        "files": bench_files.run,
        "transformations": bench_transformations.run,
        "rasters": bench_rasters.run,
        "drawings": bench_drawings.run,
        "desktop": bench_desktop.run,
        "heights": bench_heights.run,
        "identify": bench_identify.run,
        "identify-sets": bench_identify.run_sets,
        "scale": bench_scale.run,
        "tools": bench_scale.run_tools,
        "loading": bench_scale.run_loading,
    }
    with tempfile.TemporaryDirectory() as folder:
        for name in wanted or parts:
            parts[name](Path(folder))


if __name__ == "__main__":
    sys.path.append(str(Path(__file__).parents[1] / "tools"))
    from headless import start_qgis

    running = start_qgis()
    main(sys.argv[1:])

"""Time and memory as the input grows, cancelling, and loading. Each is measured in a process of its own."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import threading
import time
from pathlib import Path
from statistics import median
from typing import Any

from workloads import point_file


def _apart(*arguments: object, **variables: str) -> Any:
    command = [sys.executable, __file__, json.dumps(arguments)]
    output = subprocess.run(command, env={**os.environ, **variables}, capture_output=True, text=True, check=True)
    return json.loads(output.stdout.splitlines()[-1])


def run(folder: Path) -> None:
    print("\n| format | 300,000 (s) | 3 million (s) | ratio | memory (MB) | `addxyfields` (MB) | cancelled in (s) |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for suffix in (".gpkg", ".shp"):
        small, large = (point_file(folder, count, suffix=suffix) for count in (300_000, 3_000_000))
        out = {"OUTPUT": str(folder / f"scale{suffix}")}
        short = median(_apart("gk:addgkcoordinates", {"INPUT": small, **out})[0] for _ in range(3))
        long, memory = _apart("gk:addgkcoordinates", {"INPUT": large, **out})
        native = _apart("native:addxyfields", {"INPUT": large, "CRS": "EPSG:4498", **out})[1]
        answer = max(
            _apart("gk:addgkcoordinates", {"INPUT": large, **out}, long * part)[0] for part in (0.05, 0.5, 0.85)
        )
        print(
            f"| {suffix} | {short:.1f} | {long:.1f} | {long / short:.1f} |",
            f"{memory:.0f} | {native:.0f} | {answer:.2f} |",
            flush=True,
        )
    print("\n| other work | rows | time (s) | peak memory (MB) |\n|---|--:|--:|--:|")
    for count in (100_000, 1_000_000):
        table = Path(point_file(folder, count)).with_suffix(".csv")
        parameters = {"FILE": str(table), "COORDINATES": 1, "DATUM": "EPSG:4490", "OUTPUT": str(folder / "import.shp")}
        print("| Import survey points | {:,} | {:.1f} | {:.0f} |".format(count, *_apart("gk:importpoints", parameters)))
    site = {
        "INPUT": _winding_line(folder),
        "USE_Z": True,
        "SHAPE": 4,
        "REPORT": str(folder / "site.html"),
        "OUTPUT": "memory:",
    }
    print("| Local grid, all five kinds | 1,000,000 vertices | {:.1f} | {:.0f} |".format(*_apart("gk:localgrid", site)))


def run_loading(folder: Path) -> None:
    """The first start compiles the plugin; later ones find its bytecode."""
    caches = [{"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder / f"bytecode{n}")} for n in range(7)]
    first, later = (median(1000 * _apart("load", {}, **cache)[0] for cache in caches) for _ in range(2))
    print(f"\nLoading the plugin: {first:.0f} ms at the first start, then {later:.0f} ms")


def _winding_line(folder: Path) -> str:
    import numpy as np

    along = np.linspace(0, 1, 1_000_000)
    vertices = np.column_stack(
        [112 + 2 * along, 34.6 + 0.08 * np.sin(6 * along), 300 + 40 * np.sin(9 * along)]
    ).reshape(1000, -1, 3)
    features = [
        {"type": "Feature", "geometry": {"type": "LineString", "coordinates": part}} for part in vertices.tolist()
    ]
    (folder / "site.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    from osgeo import gdal

    gdal.VectorTranslate(str(folder / "site.gpkg"), str(folder / "site.geojson"))
    return str(folder / "site.gpkg")


def _measure(algorithm: str, parameters: dict[str, Any], cancel_after: float = 0) -> tuple[float, float]:
    """Seconds, from the cancelling if there is one; and the peak memory in MB."""
    sys.path.append(str(Path(__file__).parents[1] / "tools"))
    import numpy  # noqa: F401  (not counted in the loading time)
    from headless import register_package, start_qgis

    global _running
    _running = start_qgis(load_plugin=algorithm != "load")
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback

    feedback, start = QgsProcessingFeedback(False), [time.perf_counter()]
    if cancel_after:
        start[0] += cancel_after
        threading.Timer(cancel_after, feedback.cancel).start()
    try:
        if algorithm == "load":
            _running += (register_package().classFactory(None),)
            _running[-1].initProcessing()
        else:
            processing.run(algorithm, parameters, feedback=feedback)
    except QgsProcessingException:
        if not cancel_after:
            raise
    # ru_maxrss would include what the parent process held.
    peak = next(
        line.split()[1] for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM")
    )
    return time.perf_counter() - start[0], int(peak) / 1024


_running: tuple[Any, ...] = ()

if __name__ == "__main__":
    print(json.dumps(_measure(*json.loads(sys.argv[1]))), flush=True)
    os._exit(0)  # QGIS can crash while Python takes it apart

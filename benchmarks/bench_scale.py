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

from workloads import point_file, shape_file, winding_line


def measured_apart(*arguments: object, **variables: str) -> Any:
    command = [sys.executable, __file__, json.dumps(arguments)]
    output = subprocess.run(command, env={**os.environ, **variables}, capture_output=True, text=True, check=True)
    return json.loads(output.stdout.splitlines()[-1])


def run(folder: Path) -> None:
    print("\n| format | points | a tenth (s) | all (s) | memory (MB) | `addxyfields` (MB) | cancelled in (s) |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for suffix, count in ((".gpkg", 3_000_000), (".shp", 1_000_000)):
        small, large = (point_file(folder, size, suffix=suffix) for size in (count // 10, count))
        out = {"OUTPUT": str(folder / f"scale{suffix}")}
        short = measured_apart("gk:addgkcoordinates", {"INPUT": small, **out})[0]
        long, memory = measured_apart("gk:addgkcoordinates", {"INPUT": large, **out})
        native = measured_apart("native:addxyfields", {"INPUT": large, "CRS": "EPSG:4498", **out})[1]
        answer = max(
            measured_apart("gk:addgkcoordinates", {"INPUT": large, **out}, long * part)[0] for part in (0.05, 0.5, 0.85)
        )
        print(
            f"| {suffix} | {count:,} | {short:.1f} | {long:.1f} | {memory:.0f} | {native:.0f} | {answer:.2f} |",
            flush=True,
        )


def run_tools(folder: Path) -> None:
    """Each tool that takes a large input, at two sizes."""
    print("\n| tool | input | a tenth (s) | all (s) | a tenth (MB) | all (MB) |\n|---|---|--:|--:|--:|--:|")
    for (name, _, small), (_, size, large) in zip(_tools(folder, 1), _tools(folder, 10)):
        (short, little), (long, much) = (
            measured_apart(f"gk:{name}", {"OUTPUT": str(folder / f"{name}.gpkg"), **one}) for one in (small, large)
        )
        print(f"| `{name}` | {size} | {short:.1f} | {long:.1f} | {little:.0f} | {much:.0f} |", flush=True)


def _tools(folder: Path, times: int) -> list[tuple[str, str, dict[str, Any]]]:
    import processing

    count, shapes = 20_000 * times, 10_000 * times
    points, parcels, lines = (
        {"INPUT": file}
        for file in (
            point_file(folder, count),
            shape_file(folder, shapes, "Polygon"),
            shape_file(folder, shapes, "LineString"),
        )
    )
    stored = {"INPUT": str(folder / f"stored{times}.gpkg"), "NORTH_FIELD": "gk_north", "EAST_FIELD": "gk_east"}
    processing.run("gk:addgkcoordinates", {**points, "OUTPUT": stored["INPUT"]})
    shift = {"TRANSFORMATION": str(folder / "shift.json")}
    processing.run("gk:sevenparameters", {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:4214", "SHIFT_X": 20, **shift})
    table, boundaries = str(folder / f"points{times}.csv"), str(folder / f"parcels{times}.txt")
    site, sheets = {"INPUT": winding_line(folder, 100_000 * times), "USE_Z": True}, f"114,{114 + 0.6 * times},36,40"
    of_points, of_parcels, of_site = f"{count:,} points", f"{shapes:,} parcels", f"{100_000 * times:,} vertices"
    return [
        ("pointsfromgk", of_points, stored),
        ("changezone", of_points, stored),
        ("addlinereductions", f"{shapes:,} lines", lines),
        ("widezonetm", of_parcels, {**parcels, "CENTRAL_MERIDIAN": 117, "PROJECTED": str(folder / "projected.gpkg")}),
        ("exportpoints", of_points, {**points, "GRID": 0, "OUTPUT": table}),
        ("importpoints", of_points, {"FILE": table, "DATUM": "EPSG:4490"}),
        ("applytransformation", of_points, {**points, **shift}),
        ("boundarypoints", of_parcels, {**parcels, "NUMBERING": 1}),
        ("addareas", of_parcels, parcels),
        ("exportboundaries", of_parcels, {**parcels, "GRID": 0, "OUTPUT": boundaries}),
        ("importboundaries", of_parcels, {"FILE": boundaries}),
        ("mapsheets", "36,864 sheets", {"EXTENT": f"{sheets} [EPSG:4490]", "SCALE": 5000}),
        ("localgrid", of_site, {**site, "SHAPE": 4, "REPORT": str(folder / "site.html")}),
        ("splitalignment", of_site, site),
        ("validate", of_points, points),
    ]


def run_loading(folder: Path) -> None:
    """The first start compiles the plugin; later ones find its bytecode."""
    caches = [{"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder / f"bytecode{n}")} for n in range(7)]
    first, later = (median(1000 * measured_apart("load", {}, **cache)[0] for cache in caches) for _ in range(2))
    print(f"\nLoading the plugin: {first:.0f} ms at the first start, then {later:.0f} ms")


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

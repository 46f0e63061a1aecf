"""How fast "Which CRS is this?" is on a first run, and how often it is right."""

from __future__ import annotations

import subprocess
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyproj
from qgis.core import QgsProcessingFeedback
from spoiled_layers import GEOD, Case, site_system, spoiled

COUNT = 200
SPOILED_SEED, SITE_SEED = 14142, 17320  # after tuning the tool on a seed, measure with a new one
SAMPLES = Path(__file__).parents[1] / "samples"
FIRST_RUNS = {
    "place": ("gk:identifycrs", {"NEAR": "114.3,30.6 [EPSG:4326]"}),
    "reference": ("gk:identifycrs", {"REFERENCE": str(SAMPLES / "xian1980_parcels.geojson")}),
    "peer": ("qgis:findprojection", {"TARGET_AREA": "114.1,114.5,30.4,30.8 [EPSG:4326]"}),
}


class SearchOutcome(NamedTuple):
    group: int  # the number of answers that fit
    is_decided: bool
    rank: int = 0  # of the truth; 0 if it is not among those
    is_wrongly_decided: bool = False


def identified(case: Case, **more: Any) -> dict[str, Any]:
    import processing

    parameters = {"INPUT": case.layer, "OUTPUT": "memory:", **case.evidence, **more}
    return processing.run("gk:identifycrs", parameters, feedback=QgsProcessingFeedback(False))


def outcome_of(case: Case) -> SearchOutcome:
    """The truth is a row on the true datum, whose repaired layer pyproj finds in the true place."""
    result = identified(case, **({"REPAIRED": "memory:"} if case.datum else {}))
    group = [row for row in result["OUTPUT"].getFeatures() if row["fits"]]
    if not (case.datum and group):
        return SearchOutcome(len(group), result["DECIDED"])
    # Two metres, since pyproj may take another of the known datum shifts.
    is_wrong = result["DECIDED"] and abs(_error(case, group[0], result)) > max(case.tolerance, 2)
    for row in group:
        if _datum_name(pyproj.CRS(row["crs_wkt"])) == _datum_name(pyproj.CRS(case.datum)):
            chosen = result if row["rank"] == 1 else identified(case, CHOICE=row["rank"], REPAIRED="memory:")
            error = _error(case, row, chosen)
            if abs(error.real) <= case.tolerance and abs(error.imag) <= 0.01:
                return SearchOutcome(len(group), result["DECIDED"], row["rank"], is_wrong)
    return SearchOutcome(len(group), result["DECIDED"], 0, is_wrong)


def _datum_name(crs: pyproj.CRS) -> str:
    return str(crs.geodetic_crs.name).removesuffix(" (Oslo)")


def _error(case: Case, row: Any, result: dict[str, Any]) -> complex:
    """Metres east and north."""
    vertex = next(result["REPAIRED"].getFeatures()).geometry().vertexAt(0)
    lon, lat = pyproj.Transformer.from_crs(row["crs_wkt"], case.datum, always_xy=True).transform(vertex.x(), vertex.y())
    true_lon, true_lat = case.truth.real, case.truth.imag
    return complex(GEOD.inv(lon, true_lat, true_lon, true_lat)[2], GEOD.inv(true_lon, lat, true_lon, true_lat)[2])


def run_sets(_: Path) -> None:
    print("\n| set | evidence | layers | truth in the first group | in row 1 | group: median, largest | ", end="")
    print("nothing fits | decided | wrongly |\n|---|---|--:|--:|--:|--:|--:|--:|--:|")
    for name, draw, seed in (("spoiled", spoiled, SPOILED_SEED), ("site systems", site_system, SITE_SEED)):
        for first, evidence in enumerate(("rough place", "reference")):
            outcomes = [outcome_of(draw(seed, number)) for number in range(first, COUNT, 2)]
            group, decided, rank, wrong = np.array(outcomes).T
            truth = [(rank > 0).sum(), (rank == 1).sum()] if draw is spoiled else ["–", "–"]
            sizes = f"{np.median(group):g}, {group.max()}"
            counts = [(group == 0).sum(), decided.sum(), (wrong if draw is spoiled else decided).sum()]
            print(
                "| " + " | ".join(map(str, [name, evidence, len(outcomes), *truth, sizes, *counts])) + " |", flush=True
            )


def run(_: Path) -> None:
    """Each in a process of its own, once. The peer takes minutes."""
    seconds = {
        name: float(
            subprocess.run([sys.executable, __file__, name], capture_output=True, check=True).stdout.split()[-1]
        )
        for name in FIRST_RUNS
    }
    peer = seconds.pop("peer")
    for name, own in seconds.items():
        print(f"| which CRS, first run, by a {name} | `findprojection` | {own:.3f} | {peer:.3f} | {peer / own:.2f} |")


def _first_run(name: str) -> float:
    import processing

    algorithm, parameters = FIRST_RUNS[name]
    start = time.perf_counter()
    processing.run(algorithm, {"INPUT": str(SAMPLES / "unknown_crs.csv"), "OUTPUT": "memory:", **parameters})
    return time.perf_counter() - start


if __name__ == "__main__":
    sys.path.append(str(Path(__file__).parents[1] / "tools"))
    from headless import start_qgis

    running = start_qgis()
    print(_first_run(sys.argv[1]))

"""Runs the validation and "Add GK coordinates" from the built ZIP, through qgis_process."""

from __future__ import annotations

import csv
import sys
import tempfile
from pathlib import Path

from package import ROOT, ZIP, install
from throwaway import Profile

TOLERANCE = 1e-6  # metres


def main() -> int:
    results = ROOT / "build" / "demo"
    results.mkdir(parents=True, exist_ok=True)
    capitals, table, report = results / "capitals.gpkg", results / "capitals_gk.csv", results / "validation.html"
    with tempfile.TemporaryDirectory() as home:
        profile = Profile(Path(home))
        install(ZIP, profile.folder)
        check = profile.run("gk:validate", TOLERANCE=TOLERANCE, OUTPUT=results / "residuals.gpkg", REPORT=report)
        profile.run("gk:capitals", OUTPUT=capitals)
        profile.run("gk:addgkcoordinates", INPUT=capitals, EXTRAS=3, OUTPUT=table)

    with table.open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    print(f"\nAdd GK coordinates, the first 5 of {len(rows)} capitals, each in its own zone:")
    print(f"  {'city':10} {'zone':>4} {'northing':>13} {'easting':>14} {'EPSG':>6}")
    for row in rows[:5]:
        north, east = float(row["gk_north"]), float(row["gk_east"])
        print(f"  {row['name_en']:10} {row['gk_zone']:>4} {north:13.3f} {east:14.3f} {row['gk_epsg']:>6}")
    verdict = next(line for lines in check["log"].values() for line in lines if "of QGIS" in line)
    print(f"\nValidation {'PASSED' if check['PASSED'] else 'FAILED'}. {verdict}")
    print(f"Report: {report}\nTable:  {table}")
    return 0 if check["PASSED"] else 1


if __name__ == "__main__":
    sys.exit(main())

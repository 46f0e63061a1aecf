"""Independent sources of expected values."""

import csv
import subprocess
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT.parent / "shared" / "reference"


def geographiclib(ellipsoid, lon, lat):
    """Easting, northing, convergence and scale by GeographicLib's exact projection."""
    text = "".join(f"{y:.20f} {x:.20f}\n" for x, y in zip(lon, lat))
    shape = [str(ellipsoid.semi_major_axis), f"{ellipsoid.flattening:.25f}"]
    command = ["TransverseMercatorProj", "-k", "1", "-p", "10", "-e", *shape]
    output = subprocess.run(command, input=text, text=True, capture_output=True, check=True).stdout
    return np.array(output.split(), float).reshape(-1, 4).T


def angle_between(one, other):
    difference = np.asarray(one) - other
    return np.abs(difference - 360 * np.rint(difference / 360))


def ground_distance(lon, lat, other_lon, other_lat):
    """In metres, on the high side, between positions that are very close."""
    return 111_700 * np.hypot(angle_between(lon, other_lon) * np.cos(np.radians(lat)), np.asarray(lat) - other_lat)


def published(name):
    """Other people's test points, which are not part of this repository."""
    if not REFERENCE.is_dir():
        pytest.skip("the published test points are not beside the checkout")
    with (REFERENCE / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def planimeter(ellipsoid, lon, lat):
    """The area of a ring by GeographicLib, with geodesics between its vertices."""
    text = "".join(f"{y:.15f} {x:.15f}\n" for x, y in zip(lon, lat))
    shape = [str(ellipsoid.semi_major_axis), f"{ellipsoid.flattening:.25f}"]
    command = ["Planimeter", "-p", "10", "-e", *shape]
    return abs(float(subprocess.run(command, input=text, text=True, capture_output=True, check=True).stdout.split()[2]))

"""Each verdict of the validation, just inside and just outside its limit.

The true coordinates are QGIS's, and the errors are put in on purpose.
"""

import math
import re

import pytest
from pytest import approx
from support import by_qgis, points, run

from gk_tools.algorithms.checks.validate import report
from gk_tools.core.methods import METHODS

POSITIONS = [(116.068, 39.892), (114.2, 30.5), (119, 26)]
DIRECTIONS = {"north": (0, 1), "south": (0, -1), "east": (1, 0), "west": (-1, 0), "north-east": (0.6, 0.8)}
SIDES = pytest.mark.parametrize(("share", "is_inside"), [(0.99, True), (1.01, False)])
US_FOOT = 1200 / 3937


def audit(crs, positions, stored, **parameters):
    layer = points(crs, *positions, e=stored[:, 0].tolist(), n=stored[:, 1].tolist())
    return run("validate", layer, NORTH_FIELD="n", EAST_FIELD="e", **parameters)


@SIDES
@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize(("parameters", "tolerance"), [({}, 0.001), ({"TOLERANCE": 0.05}, 0.05)])
def test_a_stored_coordinate(folder, parameters, tolerance, direction, share, is_inside):
    stored = by_qgis(4490, 4498, *POSITIONS)
    stored[1] += [share * tolerance * part for part in DIRECTIONS[direction]]
    result = audit(4490, POSITIONS, stored, REPORT=folder / "report.html", **parameters)
    assert result["PASSED"] is is_inside
    assert result["MAX_ERROR"] == approx(share * tolerance, abs=1e-7)
    assert result.noted("3 of 3") is is_inside
    assert result.warned("2 of 3") is not is_inside
    assert result.warned("more than the tolerance", "id 2]") is not is_inside

    page = (folder / "report.html").read_text(encoding="utf-8")
    assert re.findall("PASSED|FAILED", page) == ["PASSED" if is_inside else "FAILED"]
    red_dots_on_map = re.findall(r'r="3.5" fill="#c62828"><title>(\d+):', page)
    assert red_dots_on_map == ([] if is_inside else ["2"])


@SIDES
def test_the_tolerance_is_in_metres_on_a_grid_in_feet(share, is_inside):
    stored = by_qgis(4269, 2236, (-81, 27))
    stored[0, 0] += share * 0.01 / US_FOOT
    result = audit(4269, [(-81, 27)], stored, GRID=5, GRID_CRS="EPSG:2236", TOLERANCE=0.01)
    assert result["PASSED"] is is_inside
    assert result["MAX_ERROR"] == approx(share * 0.01, abs=1e-7)


@SIDES
@pytest.mark.parametrize(("method", "position"), [("classical", (92, 30)), ("kruger1912", (80, 30))])
def test_the_chosen_method_is_the_one_judged(method, position, share, is_inside):
    """So far from the meridian, each of these series has an error of its own."""
    choice = {"ZONE": 20, "METHOD": list(METHODS).index(method)}
    row = run("addgkcoordinates", points(4490, position), **choice).rows[0]
    error = math.dist((row["gk_east"], row["gk_north"]), by_qgis(4490, 4498, position)[0])
    assert error > 1e-6
    result = run("validate", points(4490, position), TOLERANCE=error / share, **choice)
    assert result["PASSED"] is is_inside
    assert result["MAX_ERROR"] == approx(error, rel=0.005)


@pytest.mark.parametrize(
    ("method", "title"), list(enumerate(["sixth order", "Analytic", "Classical", "1912, fourth order"]))
)
def test_the_log_and_the_verdict_name_the_method(method, title):
    result = run("validate", points(4490, POSITIONS[0]), METHOD=method)
    assert result.noted("Method:", title)
    assert result.noted(title, "1 of 1")


@SIDES
@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize(
    ("crs", "columns", "mistake"), [(4498, [1, 0], "swapped"), (4497, [0, 1], "wrong zone"), (4509, [0, 1], "prefix")]
)
def test_a_mistake_is_named_if_it_explains_the_values_to_a_metre(crs, columns, mistake, axis, share, is_inside):
    stored = by_qgis(4490, crs, POSITIONS[0])[:, columns]
    stored[0, axis] += share
    result = audit(4490, POSITIONS[:1], stored)
    assert result["PASSED"] is False
    assert result.warned(mistake) is is_inside
    assert result.warned("more than the tolerance") is not is_inside


@SIDES
@pytest.mark.parametrize(
    ("key", "limit"), [("pub_north", 1.1), ("pub_east", 1.1), ("pub_lat", 0.0005), ("pub_lon", 0.0005)]
)
def test_a_published_value(folder, monkeypatch, key, limit, share, is_inside):
    (lon, lat), (east, north) = POSITIONS[0], by_qgis(4490, 4498, POSITIONS[0])[0].tolist()
    row = {"lon": lon, "lat": lat, "pub_east": east, "pub_north": north, "pub_lon": lon, "pub_lat": lat}
    row[key] -= share * limit
    monkeypatch.setattr(report, "capital_rows", lambda: [{name: str(value) for name, value in row.items()}])
    run("validate", REPORT=folder / "report.html")

    counts = re.findall(r"<td>(\d) / 1</td>", (folder / "report.html").read_text(encoding="utf-8"))
    judged = "1" if is_inside else "0"
    forward_and_inverse = [judged, "1"] if key in ("pub_north", "pub_east") else ["1", judged]
    assert counts == forward_and_inverse * len(METHODS)

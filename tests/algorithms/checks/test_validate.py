"""The validation. QGIS's transform is the yardstick; the classical series' errors are the lecture notes'."""

import re

import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, points, run

POSITIONS = [(116.068, 39.892), (114.2, 30.5), (119, 26)]


def audit(stored, **parameters):
    east, north = ([value if value is None else float(value) for value in column] for column in zip(*stored))
    layer = points(4490, *POSITIONS, n=north, e=east, name=["<script>", "b", "c"])
    return run("validate", layer, NORTH_FIELD="n", EAST_FIELD="e", **parameters)


def test_the_capitals_pass_and_the_report_stands_alone(folder):
    result = run("validate", TOLERANCE=1e-6, REPORT=folder / "report.html")
    assert result["PASSED"] is True
    assert result["MAX_ERROR"] < 1e-6
    assert [row["v_zone"] for row in result.rows] == [20] * 34
    report = (folder / "report.html").read_text(encoding="utf-8")
    assert report.index("34 of 34") < report.index("<svg")
    assert report.count("<td>22 / 22</td>") >= 6
    assert "EPSG:4498" in report
    assert not re.search(r"(src|href)=|url\(|<script", report)


def test_the_classical_series_fails_far_from_the_zone(folder):
    result = run("validate", METHOD=2, REPORT=folder / "report.html")
    # The 295 m are those of the lecture's series, which has one term fewer than the plugin's.
    assert "Urumqi 乌鲁木齐: 295 m" in (folder / "report.html").read_text(encoding="utf-8")
    errors = {row["name_en"]: row["v_classical"] for row in result.rows}
    assert 10 < errors["Urumqi"] < 295
    assert errors["Beijing"] < 0.001
    assert (result["PASSED"], result["MAX_ERROR"]) == (False, errors["Urumqi"])


@pytest.mark.parametrize(
    "parameters", [{"GRID": 1}, {"GRID": 3}, {"EASTING": 2}, {"GRID": 4, "CENTRAL_MERIDIAN": 105.5}, {"METHOD": 1}]
)
def test_other_grids_pass(parameters):
    assert run("validate", TOLERANCE=1e-6, **parameters)["PASSED"]


def test_a_spoiled_value_fails(folder):
    stored = by_qgis(4490, 4498, *POSITIONS)
    assert audit(stored)["PASSED"]
    stored[1, 1] += 0.002
    result = audit(stored, REPORT=folder / "report.html")
    assert (result["PASSED"], result["MAX_ERROR"]) == (False, approx(0.002, abs=1e-6))
    assert result.warned("more than the tolerance", "id 2]")
    report = (folder / "report.html").read_text(encoding="utf-8")
    assert "FAILED" in report
    assert "<script>" not in report


@pytest.mark.parametrize(
    ("crs", "swap", "words"),
    [
        (4498, True, ["swapped"]),
        (4497, False, ["wrong zone", "6° zone 19"]),
        (4527, False, ["3° zone 39"]),
        (4509, False, ["prefix"]),
    ],
)
def test_the_mistake_is_named(crs, swap, words):
    result = audit(by_qgis(4490, crs, *POSITIONS)[:, :: -1 if swap else 1])
    assert not result["PASSED"]
    assert result.warned(*words, "3 feature(s)")


def test_what_cannot_be_compared_does_not_pass(folder):
    stored = by_qgis(4490, 4498, *POSITIONS).tolist()
    stored[2][0] = None
    result = audit(stored)
    assert (result["PASSED"], result["FAILED"]) == (False, 1)
    for layer in (points(4490), points(4490, None)):
        assert not run("validate", layer, REPORT=folder / "empty.html")["PASSED"]


def test_a_large_layer_gives_a_small_report(folder):
    result = run("validate", points(4490, *((100 + i / 1000, 30) for i in range(9000))), REPORT=folder / "report.html")
    assert result.noted("9000 of 9000")
    assert (folder / "report.html").stat().st_size < 1e6


def test_one_stored_field_alone_is_refused():
    with pytest.raises(QgsProcessingException, match="both"):
        run("validate", points(4490, (116, 40), n=[1.0]), NORTH_FIELD="n")

"""Zones along a line. Distortions are measured through each zone's CRS, against geodesics."""

import re

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from railways import as_layer, chainage, measured_ppm, railway
from support import by_qgis, points, run

LINE = railway("made up")


def split(layer, **parameters):
    return run("splitalignment", layer, **{"USE_Z": True, **parameters})


def assert_holds(result, line, limit):
    along, rows = chainage(line), result.rows
    assert (rows[0]["from_km"], rows[-1]["to_km"], result["ZONES"]) == (
        0,
        approx(along[-1] / 1000, abs=0.001),
        len(rows),
    )
    for row in rows:
        start, end = 1000 * row["from_km"], 1000 * row["to_km"]
        places = np.union1d(np.linspace(start, end, 200), along[(along > start) & (along < end)])
        worst = np.abs(measured_ppm(row["crs_wkt"], np.array([np.interp(places, along, axis) for axis in line]))).max()
        assert worst <= limit
        assert row["max_ppm"] == approx(worst, abs=0.01)
    # A steep climb, as to Tibet, needs meridians far from the track.
    assert [text for text in result.log.warnings if "Few offices" not in text] == []


@pytest.mark.parametrize(
    ("name", "family", "limit", "most"),
    [
        (name, family, limit, most)
        for name, counts in {
            "west coast": (8, 4, 4, 2),
            "east coast": (4, 2, 2, 1),
            "beijing": (9, 5, 4, 3),
            "lhasa": (30, 10, 16, 6),
        }.items()
        for (family, limit), most in zip([(0, 10), (0, 25), (1, 10), (1, 25)], counts)
    ],
)
def test_no_more_zones_than_an_independent_search_needs(name, family, limit, most):
    line = railway(name)
    result = split(as_layer(line), FAMILY=family, LIMIT=limit, OVERLAP=0)
    assert result["ZONES"] <= most
    assert_holds(result, line, limit)


@pytest.mark.parametrize("family", [0, 1])
def test_zones_overlap_and_the_report_ties_them(folder, family):
    result = split(as_layer(LINE), FAMILY=family, OVERLAP=3000, REPORT=folder / "r.html")
    assert_holds(result, LINE, 10)
    assert result.column("to_km")[:-1] - result.column("from_km")[1:] == approx([3] * (result["ZONES"] - 1))
    ties = (folder / "r.html").read_text(encoding="utf-8").split("Tie points")[1]
    _, lat, lon, *both = map(float, re.findall(r"<td>([-\d.]+)</td>", ties)[:9])
    for number, north, east in (both[:3], both[3:]):
        crs = QgsCoordinateReferenceSystem.fromWkt(result.rows[int(number) - 1]["crs_wkt"])
        assert by_qgis(4326, crs, (lon, lat))[0] == approx((east, north), abs=0.0002, rel=0)


def test_a_level_line_gets_even_zones_with_meridians_inside_them():
    line = np.array([[100, 104], [-30, -30], [500, 500.0]])
    result = split(as_layer(line), OVERLAP=0)
    # Within ±10 ppm a level zone is 2·√(2 · 20e-6) R = 80.6 km wide, and the line is 386 km long.
    assert result.column("to_km") - result.column("from_km") == approx([77.2] * 5, abs=0.2)
    assert result.column("meridian") == approx(100.4 + 0.8 * np.arange(5), abs=0.05)
    assert result.column("proj_h") == approx([500 - 58] * 5, abs=10)


def test_pieces_in_any_order_and_direction_and_points():
    whole = split(as_layer(LINE)).column("to_km")
    pieces = as_layer(LINE[:, 100:201], LINE[:, 200:][:, ::-1], LINE[:, :101][:, ::-1])
    assert split(pieces).column("to_km") == approx(whole, abs=0.001)
    in_order = points(4326, *LINE[:2].T, h=LINE[2].tolist())
    assert split(in_order, USE_Z=False, HEIGHT_FIELD="h").column("to_km") == approx(whole, abs=0.001)


SPUR = np.column_stack([LINE[:, 100], (109, 35, 600)])
CLIFF = LINE + np.outer([0, 0, 900], np.arange(300) >= 150)


@pytest.mark.parametrize(
    ("pieces", "words"),
    [
        ([LINE[:, :100], LINE[:, 101:]], r"gap of \d+"),
        ([LINE[:, :101], LINE[:, 100:], SPUR], "branches at 109.00"),
        ([LINE, SPUR], "branches at 109.00"),
        ([CLIFF], r"past km 14\d.*range from"),
        ([np.where(np.arange(300) == 150, [[109.5], [34.3], [-9999]], LINE)], "Heights are missing"),
    ],
)
def test_what_cannot_be_split_says_where(pieces, words):
    with pytest.raises(QgsProcessingException, match=words):
        split(as_layer(*pieces))

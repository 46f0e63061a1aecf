"""Map sheets. Names come from published examples, and from the rule that south and west edges belong to a sheet."""

from fractions import Fraction

import numpy as np
import pyproj
import pytest
from oracles import published
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException
from support import evaluate, points, run


def sheet(lon, lat, scale, system="gb"):
    return evaluate(f"gk_sheet(make_point({lon}, {lat}), {scale}, '{system}', 'EPSG:4490')")


def test_the_published_examples():
    for row in published("map_sheets.csv"):
        is_soviet, lon, lat = row["system"] == "Soviet", row["lon"], row["lat"]
        assert sheet(lon, lat, row["scale"], "soviet" if is_soviet else "gb") == row["published"]
        result = run(
            "mapsheets",
            EXTENT=f"{lon},{float(lon) + 1e-6},{lat},{float(lat) + 1e-6} [EPSG:4490]",
            SYSTEM=int(is_soviet),
            SCALE=int(row["scale"]),
        )
        assert [one["sheet"] for one in result.rows] == [row["published"]]


@pytest.mark.parametrize(("scale", "letter", "parts"), [(100_000, "D", 12), (10_000, "G", 96), (500, "K", 2304)])
def test_a_south_west_corner_belongs_to_its_sheet(scale, letter, parts):
    digits = 4 if parts > 999 else 3
    for up, across in np.random.default_rng(scale).integers(parts, size=(100, 2)).tolist():
        lon, lat = float(114 + Fraction(6 * across, parts)), float(36 + Fraction(4 * up, parts))
        assert sheet(lon, lat, scale) == f"J50{letter}{parts - up:0{digits}}{across + 1:0{digits}}"


def test_soviet_sheets_in_the_south_east_corner():
    scales = [500_000, 200_000, 10_000, 2000]
    names = ["N-37-Г", "N-37-XXXVI", "N-37-144-Г-г-4", "N-37-144-(256)-и"]
    assert [sheet(41.9999, 52, scale, "soviet") for scale in scales] == names


def test_the_function_takes_the_layers_crs():
    x, y = pyproj.Transformer.from_crs(4490, 4547, always_xy=True).transform(114.01, 39.99)
    assert evaluate("gk_sheet($geometry, 10000)", points(4547, (x, y))) == "J50G001001"


def test_the_sheets_tile_the_extent_and_follow_their_parallels():
    result = run("mapsheets", EXTENT="114,120,36,40 [EPSG:4490]", SCALE=500_000)
    assert [(row["sheet"], row["zone6"]) for row in result.rows] == [
        (f"J50B00{r}00{c}", 20) for r in "12" for c in "12"
    ]
    outline = next(run("native:reprojectlayer", result.layer, TARGET_CRS="EPSG:4498").layer.getFeatures()).geometry()
    edge = QgsGeometry(outline.constGet().boundary())
    on_parallel = pyproj.Transformer.from_crs(4490, 4498, always_xy=True).transform(115.508, 40)
    assert edge.distance(QgsGeometry.fromPointXY(QgsPointXY(*on_parallel))) < 0.05


def test_a_projected_extent():
    result = run("mapsheets", EXTENT="38500100,38500200,4429000,4429100 [EPSG:2362]")
    assert (result.layer.crs().authid(), [row["sheet"] for row in result.rows]) == ("EPSG:4610", ["J50G001001"])


def test_where_there_are_no_sheets():
    assert (sheet(114, -1, 10_000), sheet(37, 60, 100_000, "soviet")) == (None, None)
    assert run("mapsheets", EXTENT="30,31,59,61 [EPSG:4284]", SYSTEM=1, SCALE=100_000).warned("north of 60°")
    with pytest.raises(ValueError, match="no sheets of 1:200000"):
        sheet(114, 30, 200_000)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"EXTENT": "70,140,15,55 [EPSG:4490]", "SCALE": 500}, "the limit is 100000"),
        ({"EXTENT": "110,111,-9,-8 [EPSG:4326]"}, "south of the equator"),
        ({"EXTENT": "110,111,8,9"}, "no CRS"),
        ({"EXTENT": "110,111,8,9 [EPSG:4490]", "SCALE": 500, "SYSTEM": 1}, "Choose from"),
    ],
)
def test_refusals(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("mapsheets", **parameters)


def test_the_zones_of_each_sheets_middle():
    """The meridian of 3° zone n is 3n°, so zone 38 ends at 115.5°. 6° zone 20 runs from 114° to 120°."""
    rows = run("mapsheets", EXTENT="114,120,39,40 [EPSG:4490]", SCALE=250_000).rows
    assert [(row["zone6"], row["zone3"]) for row in rows] == [(20, 38), (20, 39), (20, 39), (20, 40)]


def test_an_unknown_system_and_an_empty_extent():
    with pytest.raises(ValueError, match="Unknown sheet system utm"):
        sheet(114, 30, 10_000, "utm")
    with pytest.raises(QgsProcessingException, match="extent is empty"):
        run("mapsheets", EXTENT=points(4490), DATUM="EPSG:4490")
